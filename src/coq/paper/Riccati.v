(** The Riccati equation X = q + a'Xa − a'Xb (r + b'Xb)⁻¹ b'Xa has at most one stabilising
    solution, and that is semidefinite. Those of P, T and W + M are instances. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Nehari Require Export Lyapunov MxRing.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** An equation follows from another with the same difference of sides. *)
Lemma eq_by (V : zmodType) (a b c d : V) : c = d -> a + d = b + c -> a = b.
Proof. by move-> => /addIr. Qed.

Section Riccati.
Variables (F : rcfType) (n k : nat) (a : 'M[F]_n) (b : 'M[F]_(n, k)) (q : 'M[F]_n) (r : 'M[F]_k).
Implicit Types X Y : 'M[F]_n.

Definition ric_weight X := r + b^T *m X *m b.
Definition ric_gain X := invmx (ric_weight X) *m b^T *m X *m a.
Definition ric_loop X := a - b *m ric_gain X.
Definition ric_map X := q + a^T *m X *m a - (ric_gain X)^T *m ric_weight X *m ric_gain X.
Definition ric_stabilising X :=
  [/\ X^T = X, ric_weight X \in unitmx, X = ric_map X & stable (ric_loop X)].

(** The cost of one step under u = −Kx, followed by X. *)
Definition ric_step X K := (a - b *m K)^T *m X *m (a - b *m K) + (q + K^T *m r *m K).

Lemma ric_weight_gain X : ric_weight X \in unitmx -> ric_weight X *m ric_gain X = b^T *m X *m a.
Proof. by move=> u; rewrite /ric_gain !mulmxA mulmxV // mul1mx. Qed.

Lemma ric_r_gain X : ric_weight X \in unitmx -> r *m ric_gain X = b^T *m X *m ric_loop X.
Proof. by move/ric_weight_gain; rewrite /ric_loop /ric_weight => e; mxring e. Qed.

Hypothesis sr : r^T = r.

Lemma ric_complete_square X K : X^T = X -> ric_weight X \in unitmx ->
  ric_step X K = ric_map X + (K - ric_gain X)^T *m ric_weight X *m (K - ric_gain X).
Proof.
by move=> sX /ric_weight_gain; rewrite /ric_step /ric_map /ric_weight => e; mxring (sX, sr, e).
Qed.

Lemma ric_map_step X : X^T = X -> ric_weight X \in unitmx -> ric_map X = ric_step X (ric_gain X).
Proof. by move=> sX u; rewrite ric_complete_square // subrr mulmx0 addr0. Qed.

Lemma ric_map_mixed X : X^T = X -> ric_weight X \in unitmx ->
  ric_map X = q + a^T *m X *m ric_loop X.
Proof.
by move=> sX /ric_weight_gain; rewrite /ric_loop /ric_map /ric_weight => /esym e; mxring (sX, sr, e).
Qed.

Lemma ric_closed_loop X : ric_stabilising X -> X = ric_step X (ric_gain X).
Proof. by case=> sX u e _; rewrite -ric_map_step. Qed.

Theorem ric_unique X Y : ric_stabilising X -> ric_stabilising Y -> X = Y.
Proof.
move=> [sX uX eX lX] [sY uY eY lY]; apply/subr0_eq/(sylvester_homogeneous (stable_tr lX) lY).
rewrite {1}eX {1}eY /ric_map /ric_loop; move: (ric_weight_gain uX) (ric_weight_gain uY).
by rewrite /ric_weight => /esym gX /esym gY; mxring (sX, sY, sr, gX, gY).
Qed.

End Riccati.

Lemma ric_semidefinite (F : rcfType) n k a (b : 'M[F]_(n, k)) q r X :
  semidefinite q -> semidefinite r -> ric_stabilising a b q r X -> semidefinite X.
Proof.
move=> dq dr hX; have [_ _ _ sl] := hX.
apply: lyapunov_semidefinite sl _ (ric_closed_loop dr.1 hX).
exact/(semidefiniteD dq)/semidefinite_congr.
Qed.
