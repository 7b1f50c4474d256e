(** Remark 2: M vanishes for a square Bw. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Nehari Require Import Solutions.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Remark2.
Variables (F : rcfType) (n p : nat) (pl : plant F n p n) (P T : 'M[F]_n).
Hypotheses (hpl : standing pl) (hP : stabilising_P pl P) (hT : stabilising_T pl T).
Local Notation Bw := (pBw pl).
Local Notation W := (W pl T).
Local Notation AT := (AT pl T).

Lemma Bw_unit : Bw \in unitmx.
Proof. by rewrite -row_free_unit /row_free (Bw_rank hpl). Qed.

Let uRM : RM pl T 0 \in unitmx.
Proof. by rewrite /RM addr0; exact/definite_unit/(definite_congr (Bw_rank hpl))/(W_definite hpl). Qed.

Let KM0 : KM pl T 0 = invmx Bw *m AT.
Proof.
by rewrite /KM -!mulmxA; apply: (canLR (mulKmx uRM)); rewrite /RM; mxring (mulmxV Bw_unit).
Qed.

Let AM0 : AM pl T 0 = 0.
Proof. by rewrite /AM KM0 mulKVmx ?Bw_unit // subrr. Qed.

Lemma M0_stabilising : stabilising_M pl T 0.
Proof.
split=> //; [exact: trmx0 | | by rewrite AM0; exact: stable0].
by rewrite KM0 /RM; mxring (mulmxV Bw_unit).
Qed.

(** M = 0 is the stabilising solution, and KM = Bw⁻¹AT, AM = 0, U = P AT, E = Ē Bw, Π = Π̄. *)
Theorem remark_2 M : (stabilising_M pl T M <-> M = 0) /\
  (stabilising_M pl T M ->
   [/\ KM pl T M = invmx Bw *m AT, AM pl T M = 0, U pl P T M = P *m AT,
       E pl P T M = Ebar pl P T *m Bw & Pi pl P T M = Pibar pl P T]).
Proof.
have zero := M_unique hpl hT M0_stabilising.
split=> [|/zero->]; first by split=> [/zero|->] //; exact: M0_stabilising.
have U0 : U pl P T 0 = P *m AT.
  by rewrite (U_equation hP M0_stabilising) AM0 KM0; mxring (mulmxV Bw_unit).
have E0 : E pl P T 0 = Ebar pl P T *m Bw by rewrite /E U0 mulmxA.
split=> //; congr sylv; rewrite E0.
suff <- : Bw *m invmx (RM pl T 0) *m Bw^T = invmx W by mxring.
rewrite -[RHS]mulmx1; apply: (canRL (mulKmx (definite_unit (W_definite hpl hT)))).
apply: (can_inj (@mulKmx _ _ _ Bw^T _)); first by rewrite unitmx_tr Bw_unit.
by rewrite mulmx1 !mulmxA -[W]addr0 -/(RM pl T 0) mulmxV ?mul1mx.
Qed.

End Remark2.
