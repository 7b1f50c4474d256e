(** The controller of Theorem 1. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Nehari Require Export Completion NehariGain.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** The matrix that takes (x, ξ) one step on when w = 0. *)
Definition loop_matrix (F : realFieldType) n p m k (pl : plant F n p m) (L : linear_law F n p m k) :=
  block_mx (pA pl - pBu pl *m cKx L) (pBu pl *m cC L) 0 (cA L).

Section Controller.
Variables (F : rcfType) (n p m : nat) (pl : plant F n p m) (P T M : 'M[F]_n).
Local Notation Bu := (pBu pl).
Local Notation Bw := (pBw pl).
Local Notation Lambda := (Lambda pl P).
Local Notation Klqr := (Klqr pl P).
Local Notation AK := (AK pl P).
Local Notation Z1 := (Z1 pl P).
Local Notation AT := (AT pl T).
Local Notation RM := (RM pl T M).
Local Notation KM := (KM pl T M).
Local Notation U := (U pl P T M).
Local Notation E := (E pl P T M).
Local Notation Pi := (Pi pl P T M).

(** λ = λmax(Z₁Π). By [lemma_5], Kγ is the solution of least Kγ'ΠKγ of
    (I − AK Z* AK'Π) Kγ = AK Z* E with Z* = Z₁/λ, and 0 if λ = 0. *)
Definition lambda := lambda_max (Z1 *m Pi).
Definition Kgamma := nehari_gain AK E Z1 Pi.
Definition Fgamma := AK - Kgamma *m invmx RM *m E^T.

(** ξ₁⁺ = AT ξ₁ + Bw w,  ξ₂⁺ = Fγ ξ₂ + Kγ (KM ξ₁ + w),  u = −Klqr x + Λ (U ξ₁ − Π ξ₂). *)
Definition optimal_law : linear_law F n p m (n + n) :=
  {| cA := block_mx AT 0 (Kgamma *m KM) Fgamma; cB := col_mx Bw Kgamma;
     cC := Lambda *m row_mx U (- Pi); cD := 0; cKx := Klqr |}.
Definition optimal_controller := linear_controller pl optimal_law.

(** u = −Klqr x. *)
Definition regulator_law : linear_law F n p m 0 :=
  {| cA := 0; cB := 0; cC := 0; cD := 0; cKx := Klqr |}.
Definition regulator := linear_controller pl regulator_law.

Definition xi2 w := response Fgamma Kgamma (innovation pl T M w).

Lemma xi2_step w t : xi2 w t.+1 = Fgamma *m xi2 w t + Kgamma *m innovation pl T M w t.
Proof. by []. Qed.

Lemma optimal_state w t : (loop pl optimal_law w t).2 = col_mx (xi1 pl T w t) (xi2 w t).
Proof.
elim: t => [|t IH]; first by rewrite col_mx0.
rewrite loopS /= IH mul_block_col mul_col_mx add_col_mx.
by congr col_mx; rewrite ?xi1_step ?xi2_step /innovation; mxring.
Qed.

Lemma optimal_input w t : optimal_controller w t =
  - (Klqr *m run pl (optimal_controller w) w t) + Lambda *m (U *m xi1 pl T w t - Pi *m xi2 w t).
Proof.
rewrite run_linear /optimal_controller /linear_controller /input optimal_state /=.
by rewrite -(mulmxA Lambda (row_mx _ _)) mul_row_col; mxring.
Qed.

Lemma regulator_input w t : regulator w t = - (Klqr *m run pl (regulator w) w t).
Proof. by rewrite run_linear /regulator /linear_controller /input /= !mul0mx !addr0. Qed.

(** If the extra term of the controller vanishes, what is left is the regulator. *)
Lemma optimal_regulator w :
  (forall t, Lambda *m (U *m xi1 pl T w t - Pi *m xi2 w t) = 0) -> optimal_controller w =1 regulator w.
Proof.
move=> zero; elim/ltn_ind => t IH; rewrite optimal_input regulator_input zero addr0.
by rewrite (run_eq pl IH (fun _ _ => erefl)).
Qed.

Hypotheses (hpl : regular pl) (hP : stabilising_P pl P).

Lemma input_gramian_semidefinite : semidefinite (Bu *m Lambda).
Proof. by rewrite mulmxA; apply/semidefinite_congrT/definiteW/definite_inv/H_definite. Qed.

Hypotheses (hT : stabilising_T pl T) (hM : stabilising_M pl T M).

Lemma plant_gramians : gramians AK (Bu *m Lambda) E RM Z1 Pi.
Proof.
split; [exact: AK_stable | exact: input_gramian_semidefinite | exact: RM_definite |
        exact: Z1_equation | exact: Pi_equation].
Qed.

Lemma Fgamma_stable : stable Fgamma.
Proof. exact: nehari_loop_stable plant_gramians. Qed.

Lemma optimal_loop_stable : stable (loop_matrix pl optimal_law).
Proof. exact: stable_ublock (AK_stable hP) (stable_lblock (AT_stable hT) Fgamma_stable). Qed.

(** For λ = 0, Z₁ sees neither Π nor U. *)
Lemma optimal_law_lambda0 : lambda = 0 -> cC optimal_law = 0.
Proof.
move=> l0; have dZ := Z1_semidefinite hpl hP; have dB := input_gramian_semidefinite.
have blind (Y : 'M_n) : Z1 *m Y = 0 -> Lambda *m Y = 0.
  move=> ZY; have dH := H_definite hpl hP.
  rewrite -[LHS](mulKmx (H_unit hP)) (semidefinite_kernelmx (definiteW dH)) ?mulmx0 //.
  apply: semidefinite_antisym (semidefinite_congr _ (definiteW dH)) _.
  have := psd_congruence (AK^T *m Y) dZ.2; congr psd.
  by mxring (dH.1, dZ.1, H_Lambda hP, input_gramian hP, ZY).
rewrite /= mul_mx_row mulmxN !blind ?oppr0 ?row_mx0 //.
  exact: lambda_max_eq0 dZ (observe_semidefinite plant_gramians) l0.
have UE : AK^T *m U *m AT = U - E *m KM by rewrite {2}(U_equation hP hM) /E /AM; mxring.
apply: (semidefinite_kernelmx dZ); apply: semidefinite_antisym (semidefinite_congr _ dZ) _.
apply: (proj2 (lyapunov_semidefinite (AT_stable hT) (semidefinite_congr (U *m AT) dB) _)).
by mxring (dZ.1, input_gramian hP, UE, nehari_unreached plant_gramians l0).
Qed.

End Controller.
