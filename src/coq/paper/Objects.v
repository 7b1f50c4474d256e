(** The hypotheses and the matrices of Sabag, Lale and Hassibi, "Optimal Competitive-Ratio
    Control", for any R ≻ 0 and with the corrections of proofs-notes/errata.md.
    [sylv a f c] is the solution of X = aXf + c. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Nehari Require Export Lyapunov.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Objects.
Variables (F : rcfType) (n p m : nat) (pl : plant F n p m).
Local Notation A := (pA pl).
Local Notation Bu := (pBu pl).
Local Notation Bw := (pBw pl).
Local Notation Q := (pQ pl).
Local Notation R := (pR pl).

(** Q ≻ 0, R ≻ 0, no cross term, and (A, Bu) is stabilisable. *)
Record regular : Prop := Regular {
  Q_definite : definite Q;
  R_definite : definite R;
  no_cross_term : pS pl = 0;
  stabilisable : exists K, stable (A - Bu *m K) }.

(** The standing hypotheses: moreover Bw has full column rank. *)
Record standing : Prop := Standing { standing_regular :> regular; Bw_rank : \rank Bw = m }.

Variables P T M : 'M[F]_n.

Definition H := R + Bu^T *m P *m Bu.
Definition Lambda := invmx H *m Bu^T.
Definition Klqr := Lambda *m P *m A.
Definition AK := A - Bu *m Klqr.
Record stabilising_P : Prop := StabilisingP {
  P_symmetric : P^T = P;
  H_unit : H \in unitmx;
  P_equation : P = Q + A^T *m P *m A - Klqr^T *m H *m Klqr;
  AK_stable : stable AK }.

Definition W := invmx (invmx Q + T).
Definition AT := A - A *m T *m W.
Record stabilising_T : Prop := StabilisingT {
  T_symmetric : T^T = T;
  Winv_unit : invmx Q + T \in unitmx;
  T_equation : T = A *m T *m A^T + Bu *m invmx R *m Bu^T - A *m T *m W *m T *m A^T;
  AT_stable : stable AT }.

Definition RM := Bw^T *m (W + M) *m Bw.
Definition KM := invmx RM *m Bw^T *m (W + M) *m AT.
Definition AM := AT - Bw *m KM.
Record stabilising_M : Prop := StabilisingM {
  M_symmetric : M^T = M;
  RM_unit : RM \in unitmx;
  M_equation : M = AT^T *m (W + M) *m AT - KM^T *m RM *m KM;
  AM_stable : stable AM }.

(** Z₁ = AK Z₁ AK' + Bu Λ,   U = AK'U AM + P Bw KM,   Π = AK'Π AK + E RM⁻¹E'. *)
Definition Z1 := sylv AK AK^T (Bu *m Lambda).
Definition U := sylv AK^T AM (P *m Bw *m KM).
Definition E := (P - AK^T *m U) *m Bw.
Definition Pi := sylv AK^T AK (E *m invmx RM *m E^T).

(** For a square Bw: Ē, and Π̄ = AK'Π̄ AK + Ē W⁻¹Ē'. *)
Definition Ebar := P - AK^T *m P *m AT.
Definition Pibar := sylv AK^T AK (Ebar *m invmx W *m Ebar^T).

End Objects.
