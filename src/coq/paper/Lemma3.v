(** Lemma 3: the factor M(z). *)
From mathcomp Require Import all_ssreflect all_algebra reals.
From Nehari Require Import Transfer Existence LoopCost OpenLoop.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Factor.
Variables (F : rcfType) (n p m : nat) (pl : plant F n p m) (T M : 'M[F]_n).
Hypotheses (hpl : regular pl) (hT : stabilising_T pl T) (hM : stabilising_M pl T M).
Local Notation RM := (RM pl T M).
Let dRM := RM_definite hpl hT hM.

Lemma Mz_causal : causal_stable (Mz pl T M).
Proof.
exists n, (AT pl T), (pBw pl), (sqrtmx RM *m KM pl T M), (sqrtmx RM).
by split=> [|z _]; [exact: AT_stable | rewrite /Mz /half; cring].
Qed.

Lemma Mz_inv_causal : causal_stable (Mz_inv pl T M).
Proof.
pose s := invmx (sqrtmx RM); exists n, (AM pl T M), (pBw pl *m s), (- KM pl T M), s.
by split=> [|z _]; [exact: AM_stable | rewrite /Mz_inv /half_inv /s; cring].
Qed.

Variable z : F[i].
Hypothesis z1 : `|z| = 1.

Lemma Mz_factor :
  (Mz pl T M z)^H *m Mz pl T M z = (Xz pl T z)^H *m toC (W pl T) *m Xz pl T z.
Proof.
have [sS _ e _] := (stabilising_ME M (W_definite hpl hT).1).1 hM.
rewrite /ric_map /ric_gain /ric_weight add0r in e.
have /= := spectral_factor sS dRM.1 (esym (add0r _)) (RM_KM hM) e z1 (stable_no_pole (AT_stable hT) z1).
by move=> f; apply: eq_by f _; rewrite /Mz /Xz; cring (half_adjoint RM, half_half dRM).
Qed.

Lemma Mz_invK : Mz_inv pl T M z *m Mz pl T M z = 1%:M.
Proof.
rewrite mulmxA -(mulmxA _ (half_inv _)) half_inv_half // mulmx1.
exact: loop_inverse (stable_no_pole (AT_stable hT) z1) (stable_no_pole (AM_stable hM) z1).
Qed.

End Factor.

(** M exists and is unique, M ⪰ 0 and RM ≻ 0. M(z) and its inverse are causal and stable, and
    M(z)*M(z) = T_K0*T_K0. At a pole of A the right side is read as the clairvoyant's loop. *)
Theorem lemma_3 (F : realType) n p m (pl : plant F n p m) P T :
  standing pl -> stabilising_P pl P -> stabilising_T pl T ->
  (exists! M, stabilising_M pl T M) /\
  forall M, stabilising_M pl T M ->
  [/\ semidefinite M, definite (RM pl T M), causal_stable (Mz pl T M), causal_stable (Mz_inv pl T M) &
      forall z, `|z| = 1 ->
      let TK0 := TK pl z (K0 pl z) in let loop0 := loop_output pl P z (V0 pl P z) in
      [/\ Mz_inv pl T M z *m Mz pl T M z = 1%:M,
          (Mz pl T M z)^H *m Mz pl T M z = loop0^H *m loop0 &
          ~~ pole (pA pl) z -> (Mz pl T M z)^H *m Mz pl T M z = TK0^H *m TK0]].
Proof.
move=> hpl hP hT; split=> [|M hM].
  by have [M hM] := M_exists hpl hT; exists M; split=> // M' /(M_unique hpl hT hM).
split=> [||||z z1 /=]; [exact: (M_semidefinite hpl hT) | exact: (RM_definite hpl hT) |
                       exact: Mz_causal | exact: Mz_inv_causal |].
have e := etrans (Mz_factor hpl hT hM z1) (esym (loop_clairvoyant hpl hP z1 hT)).
split=> [||zA]; [exact: (Mz_invK hpl) | exact: e |].
by rewrite (K0_loop hpl hP z1 zA) (TK_loop hP z1 zA).
Qed.
