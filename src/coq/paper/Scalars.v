(** Matrices of size 1×1 as numbers. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Nehari Require Export Spectral.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Scalars.
Variable F : rcfType.
Implicit Types X Y : 'M[F]_1.

(** A 1×1 matrix as a number. *)
Definition scalar_of X : F := X 0 0.

Lemma scalar_of_inj : injective scalar_of.
Proof. by move=> X Y e; rewrite [X]mx11_scalar [Y]mx11_scalar; congr (_%:M). Qed.
Lemma scalar_of0 : scalar_of 0 = 0. Proof. exact: mxE. Qed.
Lemma scalar_of_scalar c : scalar_of c%:M = c. Proof. exact: mxE. Qed.
Lemma scalar_ofD X Y : scalar_of (X + Y) = scalar_of X + scalar_of Y. Proof. exact: mxE. Qed.
Lemma scalar_ofN X : scalar_of (- X) = - scalar_of X. Proof. exact: mxE. Qed.
Lemma scalar_ofZ c X : scalar_of (c *: X) = c * scalar_of X. Proof. exact: mxE. Qed.
Lemma scalar_ofT X : scalar_of X^T = scalar_of X. Proof. exact: mxE. Qed.
Lemma scalar_ofM X Y : scalar_of (X *m Y) = scalar_of X * scalar_of Y. Proof. by rewrite /scalar_of mxE big_ord1. Qed.
Lemma scalar_ofV X : scalar_of (invmx X) = (scalar_of X)^-1.
Proof. by rewrite {1}[X]mx11_scalar invmx_scalar scalar_of_scalar. Qed.

Lemma form_scalar_of X : form X 1%:M = scalar_of X.
Proof. by rewrite /form /dot trmx1 mul1mx mulmx1. Qed.
Lemma scalar_of_gt0 X : definite X -> 0 < scalar_of X.
Proof. by case=> _ pos; rewrite -form_scalar_of pos ?oner_neq0. Qed.

Lemma lambda_max_scalars X Y : semidefinite X -> semidefinite Y -> lambda_max (X *m Y) = scalar_of X * scalar_of Y.
Proof.
move=> dX dY; have [+ _] := lambda_maxP dX dY isT; rewrite eigenvalue_unitmx unitmxE det_mx11.
by rewrite unitfE negbK -/(scalar_of _) scalar_ofD scalar_ofN scalar_of_scalar scalar_ofM subr_eq0 => /eqP.
Qed.

End Scalars.

(** Moves [scalar_of] to the atoms, without unfolding any of them. *)
Ltac to_numbers :=
  repeat match goal with
    | |- context [scalar_of (?X + ?Y)] => rewrite (scalar_ofD X Y)
    | |- context [scalar_of (?X *m ?Y)] => rewrite (scalar_ofM X Y)
    | |- context [scalar_of (- ?X)] => rewrite (scalar_ofN X)
    | |- context [scalar_of (?c *: ?X)] => rewrite (scalar_ofZ c X)
    | |- context [scalar_of ?X^T] => rewrite (scalar_ofT X)
    | |- context [scalar_of (invmx ?X)] => rewrite (scalar_ofV X)
    | |- context [scalar_of ?c%:M] => rewrite (scalar_of_scalar c)
    | |- context [@scalar_of ?F 0] => rewrite (scalar_of0 F)
    end.
