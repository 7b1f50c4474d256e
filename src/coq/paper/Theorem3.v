(** Theorem 3: scalar plants. *)
From mathcomp Require Import all_ssreflect all_algebra ring.
From Nehari Require Export Theorem2 Scalars.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Theorem3.
Variables (F : rcfType) (pl : plant F 1 1 1) (P T : 'M[F]_1).
Hypotheses (hpl : standing pl) (hP : stabilising_P pl P) (hT : stabilising_T pl T).
Local Notation p := (scalar_of P).
Local Notation t := (scalar_of T).
Local Notation bu := (scalar_of (pBu pl)).
Local Notation q := (scalar_of (pQ pl)).
Local Notation r := (scalar_of (pR pl)).
Local Notation h := (scalar_of (H pl P)).
Local Notation w := (scalar_of (W pl T)).
Local Notation a := (scalar_of (AK pl P)).
Local Notation Pibar := (Pibar pl P T).
Local Notation lambda := (lambda_max (Z1 pl P *m Pibar)).
Local Notation numbers e := (congr1 (@scalar_of F) e).

Let q0 := scalar_of_gt0 (Q_definite hpl).
Let r0 := scalar_of_gt0 (R_definite hpl).
Let h0 := scalar_of_gt0 (H_definite hpl hP).

Lemma scalar_AT : AT pl T = AK pl P.
Proof.
have [_ _ e] := remark_1 hpl hP hT.
have u := semidefinite_mul_unit (T_semidefinite hpl hT) (definiteW (P_definite hpl hP)).
apply: (can_inj (mulmxK u)).
by rewrite e; apply: scalar_of_inj; rewrite scalar_ofM mulrC -scalar_ofM.
Qed.

Lemma scalar_gap : 1 - a ^+ 2 != 0.
Proof.
have /scalar_of_gt0/lt0r_neq0 :=
  definiteD (Q_definite hpl) (semidefinite_congr (Klqr pl P) (definiteW (R_definite hpl))).
have := numbers (P_closed_loop hpl hP); rewrite scalar_ofD; move: (scalar_of (pQ pl + _)) => c; to_numbers => e.
suff <- : (1 - a ^+ 2) * p = c by rewrite mulf_eq0 negb_or => /andP[].
by apply: eq_by e _; algebra.
Qed.

Lemma scalar_Ebar : scalar_of (Ebar pl P T) = p * (1 - a ^+ 2).
Proof. by rewrite /Ebar scalar_AT; to_numbers; algebra. Qed.

Lemma scalar_Pibar : scalar_of Pibar = p ^+ 2 * (1 - a ^+ 2) / w.
Proof.
apply: (mulIf scalar_gap); move: (numbers (Pibar_equation T hP)); to_numbers.
by rewrite scalar_Ebar; move: (w^-1) => v e; apply: eq_by e _; algebra.
Qed.

Lemma scalar_lambda : lambda = bu ^+ 2 * p ^+ 2 * (q^-1 + t) / h.
Proof.
rewrite (lambda_max_scalars (Z1_semidefinite hpl hP) (Pibar_semidefinite hpl hP hT)) scalar_Pibar.
move: (numbers (input_gramian hP)); rewrite /Lambda /W; to_numbers; rewrite invrK.
move: (h^-1) (q^-1 + _) => v c /(congr1 ( *%R (p ^+ 2 * c))) e.
by apply: eq_by (esym e) _; algebra.
Qed.

Lemma scalar_H : h = r * (1 + t * q).
Proof.
have hE : h = r + bu ^+ 2 * p by rewrite /H; to_numbers; algebra.
have [A0|A0] := eqVneq (scalar_of (pA pl)) 0.
  move: (numbers (P_mixed hpl hP)) (numbers (T_mixed hT)); to_numbers; rewrite hE A0 !mul0r mulr0.
  by move=> -> ->; have := lt0r_neq0 r0; move: r q bu => x y b x0; field.
have Aa : scalar_of (pA pl) = a * (1 + t * q).
  by move: (numbers (AT_TQ hpl hT)); rewrite scalar_AT; to_numbers.
have aH : a * h = scalar_of (pA pl) * r.
  move: (numbers (H_Klqr hP)); rewrite /AK; to_numbers => /(congr1 ( *%R bu)) e.
  by apply: eq_by (esym e) _; rewrite hE; algebra.
by move: A0; rewrite Aa mulf_eq0 negb_or => /andP[/mulfI a0 _]; apply: a0; rewrite aH Aa; algebra.
Qed.

(** The extra term of the controller is zero, as Π̄ K̄γ = P AK and F̄γ = 0. *)
Lemma scalar_regulator d : optimal_controller pl P T 0 d =1 regulator pl P d.
Proof.
have [PiE UE KE KKM FE] := square_values hpl hP hT; have hM := M0_stabilising hpl hT.
have [l0|l0] := eqVneq lambda 0.
  by apply: (regulator_at_lambda0 hpl hP hT hM); rewrite /Controller.lambda PiE.
have PK : scalar_of Pibar * scalar_of (Kbar pl P T) = p * a.
  have top : lambda^-1 * (scalar_of (Z1 pl P) * scalar_of Pibar) = 1.
    by rewrite -(lambda_max_scalars (Z1_semidefinite hpl hP) (Pibar_semidefinite hpl hP hT)) mulVf.
  apply: (mulIf scalar_gap); move: (numbers (nehari_gain_solves (square_gramians hpl hP hT))).
  rewrite -/(Kbar pl P T) /gain_matrix; to_numbers; rewrite scalar_Ebar.
  move/(congr1 ( *%R (scalar_of Pibar))) => e; apply: eq_by e _; apply: eq_by
    (congr1 ( *%R (a * p * (1 - a ^+ 2) + a ^+ 2 * scalar_of Pibar * scalar_of (Kbar pl P T))) top) _.
  by move: (lambda^-1) => l; algebra.
have PF : Pibar *m Fbar pl P T = 0.
  apply: scalar_of_inj; rewrite /Fbar; to_numbers; rewrite mulrBr !mulrA PK scalar_Ebar scalar_Pibar.
  by move: (w^-1) => v; algebra.
have {}PK : Pibar *m Kbar pl P T = P *m AT pl T by apply: scalar_of_inj; rewrite scalar_AT; to_numbers.
apply: optimal_regulator => -[|s]; first by rewrite /xi1 /xi2 /=; mxring.
by rewrite xi1_step xi2_step /innovation PiE UE FE; mxring (KKM, KE, PF, PK).
Qed.

(** The regulator u = −Klqr x is optimal, and the ratio is 1 + Bu²P²(Q⁻¹ + T)/H = 1 + Bu²P²/(QR). *)
Theorem theorem_3 : Num.archimedean_axiom F ->
  let ratio := 1 + bu ^+ 2 * p ^+ 2 * (q^-1 + t) / h in
  optimal pl (regulator pl P) ratio /\ ratio = 1 + bu ^+ 2 * p ^+ 2 / (q * r).
Proof.
move=> archimedes /=; split.
  rewrite -scalar_lambda; apply: optimal_eq scalar_regulator _.
  by rewrite /optimal_controller square_lawE //; apply: theorem_2.
move: (lt0r_neq0 h0) (lt0r_neq0 q0); rewrite scalar_H mulf_eq0 negb_or => /andP[].
by move: r q bu p t => x y b k l x0 s0 y0; field; rewrite x0 y0 s0.
Qed.

End Theorem3.
