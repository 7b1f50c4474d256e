(** The cost of the loop u = −Klqr x + Vw at one frequency, poles of A included. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Nehari Require Import Transfer.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section LoopCost.
Variables (F : rcfType) (n p m : nat) (pl : plant F n p m) (P : 'M[F]_n) (z : F[i]).
Hypotheses (hpl : regular pl) (hP : stabilising_P pl P) (z1 : `|z| = 1).
Local Notation A := (toC (pA pl)).
Local Notation Bu := (toC (pBu pl)).
Local Notation Bw := (toC (pBw pl)).
Local Notation Q := (toC (pQ pl)).
Local Notation R := (toC (pR pl)).
Local Notation AK := (AK pl P).
Local Notation Klqr := (Klqr pl P).
Local Notation V0 := (V0 pl P z).
Local Notation x := (loop_state pl P z).
Local Notation u := (loop_input pl P z).
Local Notation y := (loop_output pl P z).
Let dQ := Q_definite hpl.
Let dR := R_definite hpl.
Let sP := P_symmetric hP.
Let zz := circle_conj z1.
Let eA : pA pl = AK + pBu pl *m Klqr. Proof. by rewrite subrK. Qed.
Let eP : AK^T *m P *m AK = P - (pQ pl + Klqr^T *m pR pl *m Klqr).
Proof. exact/esym/(canLR (addrK _))/P_closed_loop. Qed.

Lemma loop_closed V : z *: x V = toC AK *m x V + Bu *m V + Bw.
Proof. by rewrite /loop_state; cring (mul_Omega (stable_no_pole (AK_stable hP) z1)). Qed.

Lemma loop_open V : z *: x V = A *m x V + (Bu *m u V + Bw).
Proof. by rewrite loop_closed /loop_input; cring eA. Qed.

Lemma loop_output_gram V : (y V)^H *m y V = (x V)^H *m Q *m x V + (u V)^H *m R *m u V.
Proof.
rewrite ctr_col mul_row_col.
by cring (half_adjoint (pQ pl), half_half dQ, half_adjoint (pR pl), half_half dR).
Qed.

(** The clairvoyant's loop meets the conditions of optimality, with a costate l. *)
Lemma clairvoyant_costate :
  exists l, R *m u V0 = - (z *: (Bu^T *m l)) /\ l = Q *m x V0 + z *: (A^T *m l).
Proof.
pose s := Psi pl P z *m toC P *m Bw.
have es : toC P *m Bw = s - z *: (toC AK^T *m s).
  by rewrite /s /Psi; cring (zz, mul_mirror (stable_tr (AK_stable hP)) z1).
have eV : V0 = - (toC (Lambda pl P) *m s) by rewrite /Transfer.V0 /s; cring.
pose l := toC P *m x V0 + toC AK^T *m s.
have zl : z *: l = toC P *m (toC AK *m x V0 + Bu *m V0) + s.
  by rewrite scalerDr scalemxAr loop_closed; clearbody s; cring es.
have := H_Lambda hP; rewrite /H => eL; have eK := esym (R_Klqr hP).
exists l; rewrite !scalemxAr zl /l /loop_input; clearbody s.
by split; cring (sP, dR.1, eV, eA, eK, eL, eP).
Qed.

(** Any other loop pays (V − V₀)*H(V − V₀) more. *)
Lemma loop_excess V :
  (y V)^H *m y V = (y V0)^H *m y V0 + (V - V0)^H *m toC (H pl P) *m (V - V0).
Proof.
have [l [eu el]] := clairvoyant_costate; rewrite [LHS]loop_output_gram (loop_output_gram V0).
pose d := V - V0; pose dx := x V - x V0; pose du := d - toC Klqr *m dx.
have -> : u V = u V0 + du by rewrite /du /d /dx /loop_input; cring.
have -> : x V = x V0 + dx by rewrite /dx; cring.
have edx : z *: dx = toC AK *m dx + Bu *m d by rewrite scalerBr (loop_closed V) (loop_closed V0) /dx /d; cring.
rewrite -/d; clearbody d dx.
have cross : dx^H *m (Q *m x V0) + du^H *m (R *m u V0) = 0.
  have -> : Q *m x V0 = l - z *: (A^T *m l) by exact/esym/(canLR (addrK _)).
  have e : toC AK *m dx = z *: dx - Bu *m d by rewrite edx addrK.
  by rewrite eu /du; cring (zz, eA, adjoint e).
have square : dx^H *m Q *m dx + du^H *m R *m du = d^H *m toC (H pl P) *m d.
  have e : (z *: dx)^H *m toC P *m (z *: dx) = dx^H *m toC P *m dx by cring zz.
  rewrite edx in e; apply: eq_by (esym e) _; rewrite /du /H.
  by cring (sP, dR.1, esym (R_Klqr hP), eP).
apply: eq_by square _; apply: eq_by (adjoint cross) _; apply: eq_by cross _.
by clearbody du; cring (dQ.1, dR.1).
Qed.

(** The clairvoyant pays X*WX, since X is its state plus T times its costate. *)
Lemma loop_clairvoyant T : stabilising_T pl T ->
  (y V0)^H *m y V0 = (Xz pl T z)^H *m toC (W pl T) *m Xz pl T z.
Proof.
move=> hT; have [l [eu el]] := clairvoyant_costate; rewrite loop_output_gram.
have ex := loop_open V0; move: (x V0) (u V0) eu el ex => x0 u0; rewrite !scalemxAr.
have same : (z *: l)^H *m toC T *m (z *: l) = l^H *m toC T *m l by cring zz.
have next : z *: (x0 + toC T *m l) = z *: x0 + toC T *m (z *: l) by cring.
move: (z *: l) same next => l' same next eu el ex.
have sT := T_symmetric hT; have sW := (W_definite hpl hT).1; have eW := W_TQ hpl hT.
have eT := T_equation hT; have RI := mulVmx (definite_unit dR); have sI := (definite_inv dR).1.
have {}eu : u0 = - (toC (invmx (pR pl)) *m Bu^T *m l').
  by rewrite -mulmxA -mulmxN -eu; cring RI.
have <- : x0 + toC T *m l = Xz pl T z.
  apply: Omega_solves (stable_no_pole (AT_stable hT) z1) _; rewrite next ex el eu /AT.
  by cring (sT, sW, dQ.1, sI, eW, eT).
by apply: eq_by same _; rewrite el eu; cring (sT, sW, dQ.1, dR.1, sI, RI, eW, eT).
Qed.

End LoopCost.
