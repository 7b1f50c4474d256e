(** Real matrices read as complex ones, and the conjugate transpose. *)
From mathcomp Require Import all_ssreflect all_algebra.
From mathcomp Require Export complex.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** The same matrix, with its entries in F[i]. *)
Definition toC (F : rcfType) m n (X : 'M[F]_(m, n)) : 'M[F[i]]_(m, n) :=
  map_mx (real_complex F) X.

(** The paper's X*. *)
Definition ctr (F : rcfType) m n (X : 'M[F[i]]_(m, n)) : 'M[F[i]]_(n, m) :=
  (map_mx conjC X)^T.
Notation "X ^H" := (ctr X) (at level 8, format "X ^H") : ring_scope.

Section Complexify.
Variable F : rcfType.
Local Notation C := F[i].

Lemma toC0 m n : toC (0 : 'M[F]_(m, n)) = 0. Proof. exact: map_mx0. Qed.
Lemma toC1 n : toC (1%:M : 'M[F]_n) = 1%:M. Proof. exact: map_mx1. Qed.
Lemma toC_scalar n c : toC (c%:M : 'M[F]_n) = (real_complex F c)%:M.
Proof. exact: map_scalar_mx. Qed.
Lemma toCD m n (X Y : 'M[F]_(m, n)) : toC (X + Y) = toC X + toC Y.
Proof. exact: map_mxD. Qed.
Lemma toCN m n (X : 'M[F]_(m, n)) : toC (- X) = - toC X. Proof. exact: map_mxN. Qed.
Lemma toCB m n (X Y : 'M[F]_(m, n)) : toC (X - Y) = toC X - toC Y.
Proof. exact: map_mxB. Qed.
Lemma toCZ m n c (X : 'M[F]_(m, n)) : toC (c *: X) = real_complex F c *: toC X.
Proof. exact: map_mxZ. Qed.
Lemma toCM m n k (X : 'M[F]_(m, n)) (Y : 'M_(n, k)) : toC (X *m Y) = toC X *m toC Y.
Proof. exact: map_mxM. Qed.
Lemma toCT m n (X : 'M[F]_(m, n)) : toC X^T = (toC X)^T.
Proof. by rewrite /toC map_trmx. Qed.
Lemma toCV n (X : 'M[F]_n) : toC (invmx X) = invmx (toC X).
Proof. exact: map_invmx. Qed.
Lemma toC_unit n (X : 'M[F]_n) : (toC X \in unitmx) = (X \in unitmx).
Proof. exact: map_unitmx. Qed.
Lemma toC_inj m n : injective (@toC F m n). Proof. exact: map_mx_inj. Qed.

Lemma conj_real (c : F) : (real_complex F c)^* = real_complex F c.
Proof. exact: conjc_real. Qed.

Lemma ctr0 m n : (0 : 'M[C]_(m, n))^H = 0. Proof. by rewrite /ctr map_mx0 trmx0. Qed.
Lemma ctr_scalar n c : (c%:M : 'M[C]_n)^H = (c^*)%:M.
Proof. by rewrite /ctr map_scalar_mx tr_scalar_mx. Qed.
Lemma ctr1 n : (1%:M : 'M[C]_n)^H = 1%:M. Proof. by rewrite ctr_scalar conjC1. Qed.
Lemma ctrD m n (X Y : 'M[C]_(m, n)) : (X + Y)^H = X^H + Y^H.
Proof. by rewrite /ctr map_mxD linearD. Qed.
Lemma ctrN m n (X : 'M[C]_(m, n)) : (- X)^H = - X^H.
Proof. by rewrite /ctr map_mxN linearN. Qed.
Lemma ctrB m n (X Y : 'M[C]_(m, n)) : (X - Y)^H = X^H - Y^H.
Proof. by rewrite ctrD ctrN. Qed.
Lemma ctrZ m n c (X : 'M[C]_(m, n)) : (c *: X)^H = c^* *: X^H.
Proof. by rewrite /ctr map_mxZ linearZ. Qed.
Lemma ctrM m n k (X : 'M[C]_(m, n)) (Y : 'M_(n, k)) : (X *m Y)^H = Y^H *m X^H.
Proof. by rewrite /ctr map_mxM trmx_mul. Qed.
Lemma ctrV n (X : 'M[C]_n) : (invmx X)^H = invmx X^H.
Proof. by rewrite /ctr map_invmx trmx_inv. Qed.
Lemma ctr_unit n (X : 'M[C]_n) : (X^H \in unitmx) = (X \in unitmx).
Proof. by rewrite unitmx_tr map_unitmx. Qed.
Lemma ctrK m n (X : 'M[C]_(m, n)) : X^H^H = X.
Proof. by apply/matrixP => i j; rewrite !mxE conjCK. Qed.
Lemma ctr_toC m n (X : 'M[F]_(m, n)) : (toC X)^H = toC X^T.
Proof. by apply/matrixP => i j; rewrite !mxE conj_real. Qed.
Lemma ctr_col m1 m2 n (X : 'M[C]_(m1, n)) (Y : 'M_(m2, n)) :
  (col_mx X Y)^H = row_mx X^H Y^H.
Proof. by rewrite /ctr map_col_mx tr_col_mx. Qed.

(** Real and imaginary parts. *)
Lemma toC_parts m n (X : 'M[C]_(m, n)) : exists Y Z, X = toC Y + 'i *: toC Z.
Proof.
exists (map_mx (@complex.Re F) X), (map_mx (@complex.Im F) X).
by apply/matrixP => i j; rewrite !mxE; exact: complexE.
Qed.

End Complexify.
