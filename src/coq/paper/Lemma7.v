(** Lemma 7: the decomposition for a square Bw. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Nehari Require Import Transfer Bounded Remark2 OpenLoop Lemma4.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Lemma7.
Variables (F : rcfType) (n p : nat) (pl : plant F n p n) (P T : 'M[F]_n).
Hypotheses (hpl : standing pl) (hP : stabilising_P pl P).
Local Notation A := (pA pl).
Local Notation Bu := (pBu pl).
Local Notation H := (H pl P).
Local Notation AT := (AT pl T).
Local Notation Y := (Ysq pl T).
Local Notation Abar := (Abar pl P T).
Local Notation Cbar := (Cbar pl P T).
Let sAK := stable_tr (AK_stable hP).

Lemma Abar_anticausal : anticausal_stable Abar.
Proof.
exists n, (AK pl P)^T, (Ebar pl P T *m Y), (- (invmx (sqrtmx H) *m Bu^T)).
by split=> // z _; rewrite /Transfer.Abar /Psi /half_inv; cring.
Qed.

Lemma Cbar_proper : strictly_proper Cbar.
Proof.
exists n, A, ((A - AT) *m Y), (- (invmx (sqrtmx H) *m Bu^T *m P)) => z _.
by rewrite /Transfer.Cbar /half_inv; cring.
Qed.

(** Δ K₀ M⁻¹ = Ā(z) + C̄(z), with the M(z) of Lemma 6. *)
Theorem lemma_7 :
  [/\ anticausal_stable Abar /\ bounded_on_circle Abar, strictly_proper Cbar &
      forall z, `|z| = 1 ->
        half H *m V0 pl P z *m Mbar_inv pl T z
          = Abar z + z^-1 *: (half_inv H *m toC (Bu^T *m P *m AT *m Y)) /\
        (~~ pole A z -> Delta pl P z *m K0 pl z *m Mbar_inv pl T z = Abar z + Cbar z)].
Proof.
split=> [||z z1]; [| exact: Cbar_proper |].
  by split; last apply: anticausal_bounded; exact: Abar_anticausal.
have eL := half_Lambda hpl hP; have eB := mulmxV (Bw_unit hpl).
set closed := _ = _; have e : closed; last split=> // zA.
  rewrite /closed /V0 /Mbar_inv /Transfer.Abar /Ebar /Psi (circle_inv z1).
  by cring (eL, eB, mirror_mul sAK z1).
rewrite (K0_loop hpl hP z1 zA) (Delta_loop hP z1 zA); apply: eq_by e _.
rewrite /Transfer.Cbar /Klqr /Mbar_inv (circle_inv z1).
by cring (circle_conj z1, eL, eB, mul_Omega zA, Omega_mul zA).
Qed.

End Lemma7.
