(** The transfer functions of the paper, as in proofs-notes, for any R ≻ 0. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Nehari Require Export Solutions Spectral Circle.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Roots.
Variables (F : rcfType) (n : nat) (X : 'M[F]_n).

(** X^½ and X^−½, with complex entries. *)
Definition half := toC (sqrtmx X).
Definition half_inv := toC (invmx (sqrtmx X)).

Hypothesis dX : definite X.
Lemma sqrtmx_square_definite : sqrtmx X *m sqrtmx X = X.
Proof. exact/sqrtmxK/definiteW. Qed.
Lemma half_adjoint : half^H = half. Proof. by rewrite ctr_toC sqrtmx_sym. Qed.
Lemma half_inv_adjoint : half_inv^H = half_inv. Proof. by rewrite ctr_toC trmx_inv sqrtmx_sym. Qed.
Lemma half_half : half *m half = toC X. Proof. by rewrite -toCM sqrtmx_square_definite. Qed.
Lemma half_half_inv : half *m half_inv = 1%:M.
Proof. by rewrite -toCM mulmxV ?toC1 ?sqrtmx_unit. Qed.
Lemma half_inv_half : half_inv *m half = 1%:M. Proof. exact/mulmx1C/half_half_inv. Qed.
Lemma half_inv_half_inv : half_inv *m half_inv = toC (invmx X).
Proof.
rewrite toCV -[RHS]mulmx1; apply: (canRL (mulKmx _)); first by rewrite toC_unit definite_unit.
by rewrite -half_half; cring half_half_inv.
Qed.
Lemma half_invmx : half *m toC (invmx X) = half_inv.
Proof. by rewrite -half_inv_half_inv; cring half_half_inv. Qed.

End Roots.

Section Transfer.
Variables (F : rcfType) (n p m : nat) (pl : plant F n p m) (P T M : 'M[F]_n) (z : F[i]).
Local Notation A := (pA pl).
Local Notation Bu := (toC (pBu pl)).
Local Notation Bw := (toC (pBw pl)).
Local Notation Q := (pQ pl).
Local Notation R := (pR pl).
Local Notation H := (H pl P).
Local Notation Klqr := (toC (Klqr pl P)).
Local Notation AK := (AK pl P).
Local Notation AT := (AT pl T).
Local Notation RM := (RM pl T M).
Local Notation KM := (toC (KM pl T M)).
Local Notation AM := (AM pl T M).

(** F, G, the cost operator T_K of u = Kw, and the clairvoyant K₀. *)
Definition Fz := half Q *m Omega A z *m Bu.
Definition Gz := half Q *m Omega A z *m Bw.
Definition TK (K : 'M_(p, m)) := col_mx (Fz *m K + Gz) (half R *m K).
Definition K0 := - (invmx (toC R + Fz^H *m Fz) *m Fz^H *m Gz).

(** Under u = −Klqr x + Vw: the maps from w to x, to u and to [Q^½x; R^½u].
    They do not have the poles of A. *)
Definition loop_state (V : 'M_(p, m)) := Omega AK z *m (Bw + Bu *m V).
Definition loop_input V := V - Klqr *m loop_state V.
Definition loop_output V := col_mx (half Q *m loop_state V) (half R *m loop_input V).

(** Ψ = (I − z AK')⁻¹, and the clairvoyant's V₀. *)
Definition Psi := mirror AK^T z.
Definition V0 := - (toC (Lambda pl P) *m Psi *m toC P *m Bw).

(** Lemma 1. *)
Definition Delta := half H *m (1%:M + Klqr *m Omega A z *m Bu).
Definition Delta_inv := (1%:M - Klqr *m Omega AK z *m Bu) *m half_inv H.

(** Lemma 2. *)
Definition RT := 1%:M + sqrtmx Q *m T *m sqrtmx Q.
Definition KT := A *m T *m sqrtmx Q *m invmx RT.
Definition Nabla := (1%:M + half Q *m Omega A z *m toC KT) *m half RT.
Definition Nabla_inv := half_inv RT *m (1%:M - half Q *m Omega AT z *m toC KT).

(** Lemma 3: X, M(z) and M⁻¹(z). *)
Definition Xz := Omega AT z *m Bw.
Definition Mz := half RM *m (1%:M + KM *m Omega AT z *m Bw).
Definition Mz_inv := (1%:M - KM *m Omega AM z *m Bw) *m half_inv RM.

(** Lemma 4: A(z), C₁ and C₂. *)
Definition Az := - (half_inv H *m Bu^T *m Psi *m toC (E pl P T M) *m half_inv RM).
Definition C1 := - (half_inv H *m Bu^T *m toC P *m toC A *m Omega A z *m Bw *m Mz_inv).
Definition C2 := half_inv H *m Bu^T *m toC (U pl P T M) *m Omega AM z *m Bw *m half_inv RM.

(** Lemmas 6 and 7: Y = Q^−½ RT^½, Ā and C̄. *)
Definition Ysq := invmx (sqrtmx Q) *m sqrtmx RT.
Definition Abar := - (half_inv H *m Bu^T *m Psi *m toC (Ebar pl P T) *m toC Ysq).
Definition Cbar := - (half_inv H *m Bu^T *m toC P *m Omega A z *m toC (A - AT) *m toC Ysq).

End Transfer.

(** Lemma 6: M(z) and M⁻¹(z) for a square Bw. *)
Section Square.
Variables (F : rcfType) (n p : nat) (pl : plant F n p n) (T : 'M[F]_n) (z : F[i]).
Local Notation AT := (AT pl T).
Local Notation Y := (Ysq pl T).

Definition Mbar := toC (invmx Y) *m (1%:M + toC AT *m Omega AT z) *m toC (pBw pl).
Definition Mbar_inv := toC (invmx (pBw pl)) *m (1%:M - z^-1 *: toC AT) *m toC Y.

End Square.
