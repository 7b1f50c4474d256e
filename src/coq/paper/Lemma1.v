(** Lemma 1: the factor Δ. *)
From mathcomp Require Import all_ssreflect all_algebra reals.
From Nehari Require Import Transfer Existence.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Factor.
Variables (F : rcfType) (n p m : nat) (pl : plant F n p m) (P : 'M[F]_n).
Hypotheses (hpl : regular pl) (hP : stabilising_P pl P).
Let dH := H_definite hpl hP.

Lemma Delta_inv_causal : causal_stable (Delta_inv pl P).
Proof.
pose s := invmx (sqrtmx (H pl P)); exists n, (AK pl P), (pBu pl *m s), (- Klqr pl P), s.
by split=> [|z _]; [exact: AK_stable | rewrite /Delta_inv /half_inv /s; cring].
Qed.

Variable z : F[i].
Hypotheses (z1 : `|z| = 1) (zA : ~~ pole (pA pl) z).

Lemma Delta_factor :
  (Delta pl P z)^H *m Delta pl P z = toC (pR pl) + (Fz pl z)^H *m Fz pl z.
Proof.
have /= e := spectral_factor (P_symmetric hP) dH.1 erefl (H_Klqr hP) (P_equation hP) z1 zA.
apply: eq_by e _; rewrite /Delta /Fz.
by cring (half_adjoint (H pl P), half_half dH, half_adjoint (pQ pl), half_half (Q_definite hpl)).
Qed.

Lemma Delta_invK : Delta_inv pl P z *m Delta pl P z = 1%:M.
Proof.
rewrite mulmxA -(mulmxA _ (half_inv _)) half_inv_half // mulmx1.
exact: loop_inverse zA (stable_no_pole (AK_stable hP) z1).
Qed.

End Factor.

(** P exists, is unique and definite. Δ*Δ = R + F*F, and Δ⁻¹ is causal and stable. *)
Theorem lemma_1 (F : realType) n p m (pl : plant F n p m) : regular pl ->
  (exists! P, stabilising_P pl P) /\
  forall P, stabilising_P pl P ->
  [/\ definite P, causal_stable (Delta_inv pl P) &
      forall z, `|z| = 1 -> ~~ pole (pA pl) z ->
        (Delta pl P z)^H *m Delta pl P z = toC (pR pl) + (Fz pl z)^H *m Fz pl z /\
        Delta_inv pl P z *m Delta pl P z = 1%:M].
Proof.
move=> hpl; split=> [|P hP].
  by have [P hP] := P_exists hpl; exists P; split=> // P' /(P_unique hpl hP).
split=> [||z z1 zA]; [exact: P_definite hP | exact: Delta_inv_causal |].
by split; [exact: Delta_factor | exact: Delta_invK].
Qed.
