(** Inclusions between kernels, and how they pass to complex vectors. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Nehari Require Export Lyapunov Spectral.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Kernels.
Variable F : rcfType.

Definition kernel_within r s n (X : 'M[F]_(r, n)) (Y : 'M[F]_(s, n)) :=
  forall v : 'cV_n, X *m v = 0 -> Y *m v = 0.

Lemma kernel_factor r s n (X : 'M_(r, n)) (Y : 'M_(s, n)) :
  kernel_within X Y -> exists C, Y = C *m X.
Proof.
move=> XY; apply/submxP; rewrite submxE; apply/eqP/matrixP => i j.
have := XY (cokermx X *m delta_mx j 0); rewrite mulmxA mulmx_coker mul0mx mulmxA => /(_ erefl).
by rewrite -colE => /colP/(_ i); rewrite !mxE.
Qed.

Lemma kernel_toC r s n (X : 'M_(r, n)) (Y : 'M_(s, n)) (v : 'cV_n) :
  kernel_within X Y -> toC X *m v = 0 -> toC Y *m v = 0.
Proof. by case/kernel_factor=> C -> Xv; rewrite toCM -mulmxA Xv mulmx0. Qed.

Lemma form_kernel n (X : 'M[F]_n) v : X *m v = 0 -> form X v = 0.
Proof. by rewrite /form => ->; rewrite dot0r. Qed.

(** What X + b'Yb does not see, Yb does not see. *)
Lemma kernel_summand n k (X : 'M[F]_n) (Y : 'M_k) (b : 'M_(k, n)) :
  semidefinite X -> semidefinite Y -> kernel_within (X + b^T *m Y *m b) (Y *m b).
Proof.
move=> dX dY v /form_kernel/eqP; rewrite formDm form_congruence paddr_eq0 ?dX.2 ?dY.2 //.
by case/andP=> _ /eqP/(semidefinite_kernel dY); rewrite mulmxA.
Qed.

Lemma semidefiniteZ n c (X : 'M[F]_n) : 0 <= c -> semidefinite X -> semidefinite (c *: X).
Proof. by move=> c0 [sX pX]; split; [mxring sX | exact: psdZ]. Qed.

(** Pythagoras, for a K that is orthogonal under X to the kernel of N. *)
Lemma orthogonal_excess n m (X N : 'M[F]_n) C (K K2 : 'M_(n, m)) :
  X^T = X -> K^T *m X = C *m N -> N *m K2 = N *m K ->
  K2^T *m X *m K2 - K^T *m X *m K = (K2 - K)^T *m X *m (K2 - K).
Proof.
move=> sX KX same; have e : K^T *m X *m K2 = K^T *m X *m K by rewrite KX -!(mulmxA C) same.
by mxring (sX, e).
Qed.

Lemma singular_kernel n (X : 'M[F]_n) : X \notin unitmx -> exists2 v : 'cV_n, X *m v = 0 & v != 0.
Proof.
move=> sX; have /eigenvalue_colP[v] : eigenvalue X 0.
  by rewrite eigenvalue_unitmx raddf0 sub0r -scaleN1r unitmxZ ?unitrN1.
by rewrite scale0r; exists v.
Qed.

(** The Gramian X = a'Xa + c does not see an invariant subspace that c does not see. *)
Lemma unobserved_subspace n (a c X D : 'M[F]_n) :
  stable a -> X = a^T *m X *m a + c ->
  kernel_within D (D *m a) -> kernel_within D c -> kernel_within D X.
Proof.
move=> sa XE Da Dc v Dv; apply: toC_inj; rewrite toCM toC0.
move/(congr1 (@toC _ _ _)): Dv; rewrite toCM toC0 -[toC v]trmxK.
move: (toC v)^T; apply: (stable_ind (stable_tr sa)) => [|y z z1 IH Dy].
  by rewrite trmx0 !mulmx0.
have := kernel_toC Da Dy; rewrite toCM => Day.
have /subr0_eq Xay : toC X *m toC a *m y^T - z *: (toC X *m y^T) = 0.
  by rewrite -IH toCT; [mxring | mxring (Day, Dy)].
rewrite -[LHS](mulKmx (stable_unit_in (stable_tr sa) (ltW z1))) [_ *m (toC X *m _)](_ : _ = 0) ?mulmx0 //.
rewrite mulmxBl mul1mx {1}XE toCD !toCM; mxring (Xay, kernel_toC Dc Dy).
Qed.

End Kernels.
