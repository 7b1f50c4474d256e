(** Theorem 2: a square Bw. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Nehari Require Export Optimum Remark2.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Theorem2.
Variables (F : rcfType) (n p : nat) (pl : plant F n p n) (P T : 'M[F]_n).
Local Notation Bw := (pBw pl).
Local Notation AK := (AK pl P).
Local Notation Z1 := (Z1 pl P).
Local Notation W := (W pl T).
Local Notation AT := (AT pl T).
Local Notation Ebar := (Ebar pl P T).
Local Notation Pibar := (Pibar pl P T).

(** K̄γ, which [lemma_8] characterises, and F̄γ. *)
Definition Kbar := nehari_gain AK Ebar Z1 Pibar.
Definition Fbar := AK - Kbar *m invmx W *m Ebar^T.

(** ξ₁⁺ = AT ξ₁ + Bw w,  ξ₂⁺ = F̄γ ξ₂ + K̄γ (AT ξ₁ + Bw w),  u = −Klqr x + Λ (P AT ξ₁ − Π̄ ξ₂). *)
Definition square_law : linear_law F n p n (n + n) :=
  {| cA := block_mx AT 0 (Kbar *m AT) Fbar; cB := col_mx Bw (Kbar *m Bw);
     cC := Lambda pl P *m row_mx (P *m AT) (- Pibar); cD := 0; cKx := Klqr pl P |}.

Hypotheses (hpl : standing pl) (hP : stabilising_P pl P) (hT : stabilising_T pl T).

Lemma square_gramians : gramians AK (pBu pl *m Lambda pl P) Ebar W Z1 Pibar.
Proof.
exact: Gramians (AK_stable hP) (input_gramian_semidefinite hpl hP) (W_definite hpl hT)
  (Z1_equation hP) (Pibar_equation T hP).
Qed.

Lemma square_values :
  [/\ Pi pl P T 0 = Pibar, U pl P T 0 = P *m AT, Kgamma pl P T 0 = Kbar *m Bw,
      Kgamma pl P T 0 *m KM pl T 0 = Kbar *m AT & Fgamma pl P T 0 = Fbar].
Proof.
have [_ /(_ (M0_stabilising hpl hT))[KME _ UE EE PiE]] := remark_2 hpl hP hT 0.
have uB := Bw_unit hpl; have uW := definite_unit (W_definite hpl hT).
have KE : Kgamma pl P T 0 = Kbar *m Bw.
  by rewrite /Kgamma /Kbar /nehari_gain /least_gain PiE EE !mulmxA.
split=> //; first by rewrite KE KME mulmxA mulmxK.
have RME : Bw *m invmx (RM pl T 0) *m Bw^T = invmx W.
  apply: (can_inj (mulmxK uW)); apply: (can_inj (mulmxK uB)); rewrite mulVmx // mul1mx.
  have RMW : Bw^T *m W *m Bw = RM pl T 0 by rewrite /RM addr0.
  by mxring (RMW, mulVmx (RM_unit (M0_stabilising hpl hT))).
by rewrite /Fgamma /Fbar KE EE; mxring RME.
Qed.

Lemma square_lawE : optimal_law pl P T 0 = square_law.
Proof. by rewrite /optimal_law; case: square_values => -> -> KE -> ->; rewrite KE. Qed.

(** This controller is strictly causal and meets 1 + λmax(Z₁Π̄), and none meets less. *)
Theorem theorem_2 : Num.archimedean_axiom F -> (0 < n)%N ->
  optimal pl (linear_controller pl square_law) (1 + lambda_max (Z1 *m Pibar)).
Proof.
move=> archimedes n0; have [<- _ _ _ _] := square_values; rewrite -square_lawE.
exact: controller_optimal archimedes hpl n0 hP hT (M0_stabilising hpl hT).
Qed.

End Theorem2.
