(** Lemma 4: the decomposition. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Nehari Require Import Transfer Bounded OpenLoop.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Lemma4.
Variables (F : rcfType) (n p m : nat) (pl : plant F n p m) (P T M : 'M[F]_n).
Hypotheses (hpl : regular pl) (hP : stabilising_P pl P) (hM : stabilising_M pl T M).
Local Notation A := (pA pl).
Local Notation Bu := (pBu pl).
Local Notation Bw := (pBw pl).
Local Notation H := (H pl P).
Local Notation AK := (AK pl P).
Local Notation AM := (AM pl T M).
Local Notation KM := (KM pl T M).
Local Notation RM := (RM pl T M).
Local Notation U := (U pl P T M).
Local Notation Az := (Az pl P T M).
Local Notation C1 := (C1 pl P T M).
Local Notation C2 := (C2 pl P T M).
Let sAK := stable_tr (AK_stable hP).

Lemma half_Lambda : half H *m toC (Lambda pl P) = half_inv H *m (toC Bu)^T.
Proof. by rewrite /Lambda; cring (half_invmx (H_definite hpl hP)). Qed.

Lemma Az_anticausal : anticausal_stable Az.
Proof.
exists n, AK^T, (E pl P T M *m invmx (sqrtmx RM)), (- (invmx (sqrtmx H) *m Bu^T)).
by split=> // z _; rewrite /Transfer.Az /Psi /half_inv; cring.
Qed.

Lemma C2_causal : strictly_causal_stable C2.
Proof.
exists n, AM, (Bw *m invmx (sqrtmx RM)), (invmx (sqrtmx H) *m Bu^T *m U).
by split=> [|z _]; [exact: AM_stable | rewrite /Transfer.C2 /half_inv; cring].
Qed.

(** C₁ is the plant in series with M⁻¹. *)
Lemma C1_proper : strictly_proper C1.
Proof.
pose s := invmx (sqrtmx RM); pose a := block_mx A (- (Bw *m KM)) 0 AM.
exists (n + n)%N, a, (col_mx (Bw *m s) (Bw *m s)), (row_mx (- (invmx (sqrtmx H) *m Bu^T *m P *m A)) 0).
move=> z za; have /andP[zA zM] : ~~ pole A z && ~~ pole AM z.
  move: za; rewrite /pole !eigenvalue_unitmx !negbK /toC map_block_mx map_mx0 scalar_mx_block.
  by rewrite opp_block_mx add_block_mx subr0 unitmxE det_ublock unitrM.
rewrite -[RHS]mulmxA.
have <- : col_mx (Omega A z *m toC Bw *m Mz_inv pl T M z) (Omega AM z *m toC (Bw *m s))
          = Omega a z *m toC (col_mx (Bw *m s) (Bw *m s)).
  apply: Omega_solves za _; rewrite [toC a]map_block_mx [toC (col_mx _ _)]map_col_mx.
  rewrite scale_col_mx mul_block_col add_col_mx -![map_mx _ _]/(toC _) /Mz_inv /half_inv -/s.
  by congr col_mx; cring (mul_Omega zA, mul_Omega zM).
rewrite [toC (row_mx _ _)]map_row_mx mul_row_col -![map_mx _ _]/(toC _).
by rewrite /Transfer.C1 /half_inv; cring.
Qed.

Lemma closed_loop_decomposition z : `|z| = 1 ->
  half H *m V0 pl P z *m Mz_inv pl T M z = Az z + C2 z.
Proof.
move=> z1; have e := split_rule (toC U) sAK (AM_stable hM) z1.
have eU : toC U - toC AK^T *m toC U *m toC AM = toC (P *m Bw *m KM).
  by cring (U_equation hP hM).
rewrite eU in e; rewrite /V0 /Mz_inv /Transfer.Az /Transfer.C2 /E /Psi.
by cring (half_Lambda, e).
Qed.

(** U exists and is unique, and Δ K₀ M⁻¹ = A(z) + C₁(z) + C₂(z). *)
Theorem lemma_4 :
  [/\ forall X, X = AK^T *m X *m AM + P *m Bw *m KM <-> X = U,
      anticausal_stable Az /\ bounded_on_circle Az, strictly_causal_stable C2, strictly_proper C1 &
      forall z, `|z| = 1 ->
        half H *m V0 pl P z *m Mz_inv pl T M z = Az z + C2 z /\
        (~~ pole A z -> Delta pl P z *m K0 pl z *m Mz_inv pl T M z = Az z + C1 z + C2 z)].
Proof.
split=> [X||||z z1]; [| | exact: C2_causal | exact: C1_proper |].
- by split=> [|->]; [exact: (sylv_unique sAK (AM_stable hM)) | exact: U_equation].
- by split; last apply: anticausal_bounded; exact: Az_anticausal.
have e := closed_loop_decomposition z1; split=> // zA.
rewrite (K0_loop hpl hP z1 zA) (Delta_loop hP z1 zA); apply: eq_by e _.
by rewrite /Transfer.C1 /Klqr; cring half_Lambda.
Qed.

End Lemma4.
