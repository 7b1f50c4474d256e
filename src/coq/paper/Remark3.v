(** Remark 3: the states suffice. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Nehari Require Export Controller.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section FromStates.
Variables (F : rcfType) (n p m k : nat) (pl : plant F n p m) (L : linear_law F n p m k).
Local Notation Bw := (pBw pl).

(** The state of the law L, driven by w(t) = (Bw'Bw)⁻¹Bw' (x(t+1) − A x(t) − Bu u(t)) with its own u. *)
Fixpoint tracked (x : signal F n) t : 'cV_k :=
  if t is s.+1 then
    let xi := tracked x s in let u := - (cKx L *m x s) + cC L *m xi in
    cA L *m xi + cB L *m (invmx (Bw^T *m Bw) *m Bw^T *m (x s.+1 - pA pl *m x s - pBu pl *m u))
  else 0.
Definition state_feedback (x : signal F n) t := - (cKx L *m x t) + cC L *m tracked x t.

Lemma state_feedback_causal : causal state_feedback.
Proof.
move=> x x' t e; rewrite /state_feedback e //; congr (_ + _ *m _).
elim: t e => [//|t IH e] /=.
by rewrite (e _ (leqnn _)) (e _ (leqnSn _)) (IH (fun s st => e s (leqW st))).
Qed.

Hypotheses (rank_Bw : \rank Bw = m) (no_feedthrough : cD L = 0).

Lemma tracked_loop u w t : (forall s, (s < t)%N -> u s = linear_controller pl L w s) ->
  state_feedback (run pl u w) t = linear_controller pl L w t.
Proof.
have inputE s : linear_controller pl L w s = - (cKx L *m (loop pl L w s).1) + cC L *m (loop pl L w s).2.
  by rewrite /linear_controller /input no_feedthrough mul0mx addr0.
have /definite_unit := definite_congr rank_Bw (definite1 _ _); rewrite mulmx1 => /mulVmx left_inverse.
suff: (forall s, (s < t)%N -> u s = linear_controller pl L w s) ->
    loop pl L w t = (run pl u w t, tracked (run pl u w) t) by move=> h /h; rewrite inputE => ->.
elim: t => // t IH e; have {}IH := IH (fun s st => e s (ltnW st)).
rewrite loopS /= e // inputE IH /=; congr pair; rewrite /next.
by mxring left_inverse.
Qed.

Lemma state_feedback_run u w :
  (forall t, u t = state_feedback (run pl u w) t) <-> u =1 linear_controller pl L w.
Proof.
split=> [fb|e t]; last by rewrite tracked_loop.
by elim/ltn_ind => t IH; rewrite fb tracked_loop.
Qed.

End FromStates.

(** [state_feedback] computes u(t) from the states up to x(t) alone. In a loop with the plant it
    gives the inputs of the optimal controller, and so the same trajectory. *)
Theorem remark_3 (F : rcfType) n p m (pl : plant F n p m) P T M : standing pl ->
  let feedback := state_feedback pl (optimal_law pl P T M) in
  (forall x x' t, (forall s, (s <= t)%N -> x s = x' s) -> feedback x t = feedback x' t) /\
  forall u w, (forall t, u t = feedback (run pl u w) t) <-> u =1 optimal_controller pl P T M w.
Proof.
move=> hpl; split=> [|u w]; first exact: state_feedback_causal.
exact: state_feedback_run (Bw_rank hpl) _ u w.
Qed.
