(** * The checks of docs/certificate-format.md, under their names

    A variable such as x is the matrix that picks it from the stacked vector of its line. *)

From Coq Require Import String.
From Coq Require Import QArith_base.
From Bignums Require Import BigZ.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype.
From mathcomp Require Import bigop order ssralg ssrnum zmodp matrix ring.
From Nehari Require Import Exact Factor.
Set Implicit Arguments.
Unset Strict Implicit.

Definition rows := seq (seq Q).

(** ** A certificate *)

Record written_plant := WrittenPlant { wA : rows; wBu : rows; wBw : rows; wQ : rows; wS : rows; wR : rows }.
Record written_law := WrittenLaw { lA : rows; lB : rows; lC : rows; lD : rows; lKx : rows }.
Inductive bound := RatioBound (value epsilon : Q) | RegretBound (value : Q) | HinfBound (value : Q).

Record storage := Storage { sY : scaled; s_mu : Q; s_kappa : Q; s_step : factor; s_tail : factor }.
Record adversary := Adversary {
  a_g : nat; aG : scaled; aW : scaled; a_q0 : scaled;
  a_f : nat; aK : scaled; aJ : scaled; aF : scaled; aV : scaled; a_p0 : scaled;
  aY : scaled; aX : scaled; aB : scaled; aD : scaled; a_mu : Q; a_c : Q;
  a_after : factor; a_after_sign : factor; a_before : factor; a_decay : factor; a_decay_sign : factor;
  a_join : factor; a_floor : factor }.
Record witness := Witness { w_cost : factor; w_storage : storage; w_adversary : option adversary }.

Definition rho_of b : Q :=
  match b with RatioBound v _ => v | RegretBound _ => 1%Q | HinfBound _ => 0%Q end.
Definition gamma_of b : Q :=
  match b with RatioBound v epsilon => ((v - 1) * epsilon)%Q | RegretBound v | HinfBound v => v end.

(** ** The checks *)

Declare Scope exact_scope.
Local Infix "+" := xadd : exact_scope.
Local Infix "-" := xsub : exact_scope.
Local Infix "*" := xmul : exact_scope.
Local Notation "- M" := (xopp M) : exact_scope.
Local Notation "q *: M" := (xscale q M) : exact_scope.

Section Checks.
Variables (n p m : nat) (plant : written_plant).
Local Open Scope exact_scope.

Definition xweight : exact (n + p)%N (n + p)%N :=
  let S := xwritten n p (wS plant) in
  xcol (xtr (xcol (xtr (xwritten n n (wQ plant))) (xtr S))) (xtr (xcol S (xtr (xwritten p p (wR plant))))).
Definition xstage d (x : exact n d) (u : exact p d) := xform xweight (xcol x u).
Definition xnext d (x : exact n d) (u : exact p d) (w : exact m d) :=
  xwritten n n (wA plant) * x + xwritten n p (wBu plant) * u + xwritten n m (wBw plant) * w.

Definition signs b mu := [&& Qle_bool 0 (rho_of b), Qle_bool 0 (gamma_of b) & ~~ Qle_bool mu 0].

Section Controller.
Variables (k : nat) (law : written_law) (upper : bound) (s : storage).
Let Y := xscaled (n + k + n)%N (n + k + n)%N (sY s).

Definition step_matrix :=
  let z := xone (n + k + n + m + p)%N in
  let v := xbottom z in let w := xbottom (xtop z) in let state := xtop (xtop z) in
  let y := xbottom state in let x := xtop (xtop state) in let xi := xbottom (xtop state) in
  let u := - (xwritten p n (lKx law) * x) + xwritten p k (lC law) * xi + xwritten p m (lD law) * w in
  let xi' := xwritten k k (lA law) * xi + xwritten k m (lB law) * w in
  rho_of upper *: xstage y v + gamma_of upper *: xgram w + xform Y (xcol (xcol (xnext x u w) xi') (xnext y v w))
  - (xstage x u + s_mu s *: (xgram x + xgram xi) + xform Y state).
Definition tail_matrix := s_kappa s *: xgram (xbottom (xone (n + k + n)%N)) - Y.

Definition controller_checks (sees_now : bool) := [::
  ("causality"%string, sees_now || xis_zero (xwritten p m (lD law)));
  ("upperSigns"%string, signs upper (s_mu s));
  ("step"%string, semidefinite step_matrix (s_step s));
  ("tail"%string, semidefinite tail_matrix (s_tail s))].
End Controller.

Section Adversary.
Variables (lower : bound) (a : adversary).
Local Notation g := (a_g a).
Local Notation f := (a_f a).
Let G := xscaled g g (aG a).  Let W := xscaled m g (aW a).  Let q0 := xscaled g 1 (a_q0 a).
Let K := xscaled p n (aK a).  Let J := xscaled p g (aJ a).
Let F := xscaled f f (aF a).  Let V := xscaled p f (aV a).  Let p0 := xscaled f 1 (a_p0 a).
Let Y := xscaled (n + g)%N (n + g)%N (aY a).  Let X := xscaled (n + g)%N (n + g)%N (aX a).
Let B := xscaled (n + f)%N (n + f)%N (aB a).  Let D := xscaled f f (aD a).

Definition after_matrix :=
  let y := xtop (xone (n + g)%N) in let q := xbottom (xone (n + g)%N) in
  let v := - (K * y) + J * q in let w := W * q in
  Y - (rho_of lower *: xstage y v + gamma_of lower *: xgram w + a_mu a *: (xgram y + xgram q)
       + xform Y (xcol (xnext y v w) (G * q))).
Definition before_matrix :=
  let y := xtop (xone (n + f)%N) in let z := xbottom (xone (n + f)%N) in
  let v := - (K * y) + V * z in
  xform B (xcol y (F * z)) - (rho_of lower *: xstage y v + xform B (xcol (xnext y v (xzero _ _)) z)).
Definition decay_matrix := D - (xone f + xform D F).
Definition join_matrix :=
  let y := xtop (xone (n + 1)%N) in let t := xbottom (xone (n + 1)%N) in
  xform B (xcol y (p0 * t)) + a_c a *: xgram t - xform Y (xcol y (q0 * t)).
Definition floor_matrix :=
  let z := xone (n + g + p)%N in
  let u := xbottom z in let x := xtop (xtop z) in let q := xbottom (xtop z) in
  xstage x u + xform X (xcol (xnext x u (W * q)) (G * q)) - xform X (xtop z).
Definition gap_matrix (sees_now : bool) : exact 1 1 :=
  xform X (if sees_now then xcol (xzero n 1) q0 else xcol (xwritten n m (wBw plant) * (W * q0)) (G * q0))
  - a_c a *: xone 1.

Definition adversary_checks (sees_now : bool) := [::
  ("lowerSigns"%string, signs lower (a_mu a));
  ("after"%string, semidefinite after_matrix (a_after a));
  ("afterSign"%string, semidefinite Y (a_after_sign a));
  ("before"%string, semidefinite before_matrix (a_before a));
  ("decay"%string, semidefinite decay_matrix (a_decay a));
  ("decaySign"%string, semidefinite D (a_decay_sign a));
  ("join"%string, semidefinite join_matrix (a_join a));
  ("floor"%string, semidefinite floor_matrix (a_floor a));
  ("gap"%string, ~~ BigZ.leb (entry (gap_matrix sees_now) 0 0) BigZ.zero)].
End Adversary.

Definition trivial_checks (lower : bound) := [::
  ("trivial"%string,
   [&& (0 < m)%N, Qle_bool 0 (rho_of lower), Qle_bool (rho_of lower) 1 & ~~ Qle_bool 0 (gamma_of lower)])].

Definition checks k law sees_now lower upper (w : witness) :=
  ("cost"%string, semidefinite xweight (w_cost w))
  :: controller_checks k law upper (w_storage w) sees_now
  ++ if w_adversary w is Some a then adversary_checks lower a sees_now else trivial_checks lower.

End Checks.

(** The name of the first check that fails, if any does. *)
Fixpoint first_failure (checks : seq (string * bool)) : option string :=
  if checks is (name, passed) :: rest then if passed then first_failure rest else Some name else None.
