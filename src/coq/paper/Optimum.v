(** The two halves of Theorem 1 together, in any Archimedean real closed field. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Nehari Require Export Controller.
From Nehari Require Import Attained Unbeaten.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** K is strictly causal and meets the ratio ρ, and no strictly causal controller meets less. *)
Definition optimal (F : realFieldType) n p m (pl : plant F n p m) K rho :=
  [/\ strictly_causal K, meets pl K rho 0 &
      forall K' rho', strictly_causal K' -> meets pl K' rho' 0 -> rho <= rho'].

(** ρ is the ratio of an optimal controller. *)
Definition optimal_ratio (F : realFieldType) n p m (pl : plant F n p m) rho := exists K, optimal pl K rho.

Section Optimal.
Variables (F : realFieldType) (n p m : nat) (pl : plant F n p m).

Lemma optimal_ratio_unique rho rho' : optimal_ratio pl rho -> optimal_ratio pl rho' -> rho = rho'.
Proof.
by move=> [K [cK mK le]] [K' [cK' mK' le']]; apply/eqP; rewrite eq_le (le K') ?(le' K).
Qed.

Lemma optimal_eq K K' rho : (forall w, K w =1 K' w) -> optimal pl K rho -> optimal pl K' rho.
Proof.
move=> e [cK mK least]; split=> // [w w' t /cK|w v sw /(mK w v sw)[sx le]]; first by rewrite !e.
have xE t : run pl (K w) w t = run pl (K' w) w t by apply: run_eq => s _; rewrite ?e.
split=> [|delta N /(le _ N)[L NL]]; first exact: square_summable_eq sx.
by rewrite {1}/cost; under eq_bigr do rewrite xE e; exists L.
Qed.

End Optimal.

Section Optimum.
Variables (F : rcfType) (n p m : nat) (pl : plant F n p m) (P T M : 'M[F]_n).
Hypotheses (archimedes : Num.archimedean_axiom F) (hpl : regular pl) (m0 : (0 < m)%N).
Hypotheses (hP : stabilising_P pl P) (hT : stabilising_T pl T) (hM : stabilising_M pl T M).

Theorem controller_optimal : optimal pl (optimal_controller pl P T M) (1 + lambda pl P T M).
Proof.
split=> [||K rho]; [exact: linear_strictly_causal | exact: optimal_meets | exact: optimal_unbeaten].
Qed.

Lemma regulator_at_lambda0 w : lambda pl P T M = 0 -> optimal_controller pl P T M w =1 regulator pl P w.
Proof.
move/(optimal_law_lambda0 hpl hP hT hM) => /= zero; apply: optimal_regulator => t.
by rewrite -mulNmx -mul_row_col mulmxA zero mul0mx.
Qed.

End Optimum.
