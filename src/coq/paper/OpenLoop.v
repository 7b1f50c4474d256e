(** The cost operator T_K at one frequency that is not a pole of A. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Nehari Require Import Transfer Lemma1 LoopCost.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section OpenLoop.
Variables (F : rcfType) (n p m : nat) (pl : plant F n p m) (P : 'M[F]_n) (z : F[i]).
Hypotheses (hpl : regular pl) (hP : stabilising_P pl P) (z1 : `|z| = 1) (zA : ~~ pole (pA pl) z).
Local Notation Bu := (toC (pBu pl)).
Local Notation Bw := (toC (pBw pl)).
Local Notation R := (toC (pR pl)).
Local Notation Omega := (Omega (pA pl) z).
Local Notation Fz := (Fz pl z).
Local Notation Gz := (Gz pl z).
Local Notation TK := (TK pl z).
Local Notation K0 := (K0 pl z).
Local Notation V0 := (V0 pl P z).
Local Notation Delta := (Delta pl P z).
Local Notation x := (loop_state pl P z).
Local Notation u := (loop_input pl P z).
Let dQ := Q_definite hpl.
Let dR := R_definite hpl.

Lemma normal_unit : R + Fz^H *m Fz \in unitmx.
Proof.
have [_ uD] := mulmx1_unit (Delta_invK hpl hP z1 zA).
by rewrite -(Delta_factor hpl hP z1 zA) unitmx_mul ctr_unit uD.
Qed.

Lemma normal_equations : (R + Fz^H *m Fz) *m K0 = - (Fz^H *m Gz).
Proof. by rewrite mulmxN -mulmxA (mulKVmx normal_unit). Qed.

Lemma loop_state_open V : x V = Omega *m (Bu *m u V + Bw).
Proof. exact: Omega_solves zA (loop_open hP z1 V). Qed.

Lemma TK_loop V : TK (u V) = loop_output pl P z V.
Proof. by congr col_mx; rewrite loop_state_open /Transfer.Fz /Transfer.Gz; cring. Qed.

(** K₀ is the loop of V₀. *)
Lemma K0_loop : K0 = u V0.
Proof.
apply: (can_inj (mulKmx normal_unit)); rewrite normal_equations.
have [l [eu el]] := clairvoyant_costate hpl hP z1.
have eQ : toC (pQ pl) *m x V0 = l - z *: ((toC (pA pl))^T *m l) by exact/esym/(canLR (addrK _)).
have e : Bu^T *m Omega^H *m (toC (pQ pl) *m x V0) = z *: (Bu^T *m l).
  by rewrite eQ; cring (circle_conj z1, adjoint (mul_Omega zA)).
rewrite loop_state_open in e; apply: eq_by (esym e) _; rewrite /Transfer.Fz /Transfer.Gz.
by cring (half_adjoint (pQ pl), half_half dQ, eu).
Qed.

Lemma TK_gram K : (TK K)^H *m TK K = (Fz *m K + Gz)^H *m (Fz *m K + Gz) + K^H *m R *m K.
Proof. by rewrite ctr_col mul_row_col; cring (half_adjoint (pR pl), half_half dR). Qed.

Lemma TK_excess K :
  (TK K)^H *m TK K = (K - K0)^H *m (R + Fz^H *m Fz) *m (K - K0) + (TK K0)^H *m TK K0.
Proof.
have e := canLR opprK normal_equations.
by rewrite [LHS]TK_gram [X in _ = _ + X]TK_gram; cring (dR.1, esym e, adjoint (esym e)).
Qed.

Lemma Delta_loop V : Delta *m u V = half (H pl P) *m (V - toC (Klqr pl P) *m Omega *m Bw).
Proof.
have e : V = u V + toC (Klqr pl P) *m x V by rewrite subrK.
by rewrite loop_state_open in e; move: (u V) e => K ->; rewrite /Transfer.Delta; cring.
Qed.

Lemma Delta_excess V : Delta *m (u V - K0) = half (H pl P) *m (V - V0).
Proof. by rewrite K0_loop [LHS]mulmxBr (Delta_loop V) (Delta_loop V0); cring. Qed.

Lemma inversion_lemma :
  (1%:M + Fz *m toC (invmx (pR pl)) *m Fz^H) *m (1%:M - Fz *m invmx (R + Fz^H *m Fz) *m Fz^H) = 1%:M.
Proof. by cring (mulVmx (definite_unit dR), mulmxV normal_unit). Qed.

Lemma TK0_gram :
  (TK K0)^H *m TK K0 = Gz^H *m invmx (1%:M + Fz *m toC (invmx (pR pl)) *m Fz^H) *m Gz.
Proof.
have e := inversion_lemma.
rewrite -[invmx (1%:M + _)]mulmx1 -[X in invmx _ *m X]e (mulKmx (mulmx1_unit e).1) TK_gram.
have -> : Gz^H *m (1%:M - Fz *m invmx (R + Fz^H *m Fz) *m Fz^H) *m Gz = Gz^H *m (Fz *m K0 + Gz).
  by rewrite /Transfer.K0; cring.
by cring normal_equations.
Qed.

End OpenLoop.
