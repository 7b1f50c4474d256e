(** Remark 4: the ratio depends only on the range of Bw. *)
From mathcomp Require Import all_ssreflect all_algebra reals.
From Nehari Require Export Theorem1.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** The same plant with another Bw. *)
Definition with_Bw (F : realFieldType) n p m k (pl : plant F n p m) (B : 'M[F]_(n, k)) :=
  Plant (pA pl) (pBu pl) B (pQ pl) (pS pl) (pR pl).

Section Range.
Variables (F : realFieldType) (n p m : nat) (pl : plant F n p m).

(** A controller for B, fed Sw, is one for BS. *)
Lemma controller_for_subrange k l (B1 : 'M_(n, k)) (B2 : 'M_(n, l)) K rho : (B2^T <= B1^T)%MS ->
  strictly_causal K -> meets (with_Bw pl B1) K rho 0 ->
  exists2 K2, strictly_causal K2 & meets (with_Bw pl B2) K2 rho 0.
Proof.
case/submxP=> S /(congr1 trmx); rewrite trmx_mul !trmxK => -> cK mK.
pose fed (w : signal F l) t := S^T *m w t; set pl1 := with_Bw pl B1; set pl2 := with_Bw pl _.
exists (fun w => K (fed w)) => [w w' t e|w v sw [sy finite]].
  by apply: cK => s /e; rewrite /fed => ->.
have xE u t : run pl2 u w t = run pl1 u (fed w) t by elim: t => //= t ->; rewrite /next /= mulmxA.
have costE u N : cost pl2 u w N = cost pl1 u (fed w) N by apply: eq_bigr => t _; rewrite xE.
have [|sx le] := mK (fed w) v (square_summable_mulmx _ sw).
  by split; [apply: square_summable_eq sy | apply: bounded_le finite => N; rewrite costE].
split=> [|delta N /(le _ N)[L NL]]; first exact: square_summable_eq (fsym (xE _)) sx.
by rewrite mul0r => ?; exists L; rewrite // !costE mul0r.
Qed.

Lemma optimal_ratio_range k l (B1 : 'M_(n, k)) (B2 : 'M_(n, l)) rho : (B1^T == B2^T)%MS ->
  optimal_ratio (with_Bw pl B1) rho -> optimal_ratio (with_Bw pl B2) rho.
Proof.
case/andP=> s12 s21 [K [cK mK least]]; have [K2 cK2 mK2] := controller_for_subrange s21 cK mK.
by exists K2; split=> // K' rho' cK' /(controller_for_subrange s12 cK')[K1]; apply: least.
Qed.

End Range.

(** Two plants that differ only in Bw ≠ 0, of any rank and with the same column space, have
    the same optimal ratio. *)
Theorem remark_4 (F : realType) n p m k (pl : plant F n p m) (B : 'M[F]_(n, k)) :
  regular pl -> pBw pl != 0 -> ((pBw pl)^T == B^T)%MS ->
  exists rho, optimal_ratio pl rho /\ optimal_ratio (with_Bw pl B) rho.
Proof.
move=> hpl B0 same; pose basis := (row_base (pBw pl)^T)^T.
have hb : standing (with_Bw pl basis).
  by split; [case: hpl | rewrite /= mxrank_tr eq_row_base].
have [|[P [T [M [hP hT hM]]]] /(_ P T M hP hT hM)[_ best _ _ _]] := theorem_1 hb.
  by rewrite lt0n mxrank_eq0 trmx_eq0.
move: (1 + _) (linear_controller _ _) best => rho K best.
have own : optimal_ratio (with_Bw pl (pBw pl)) rho.
  by apply: (optimal_ratio_range (B1 := basis)); [rewrite trmxK !eq_row_base submx_refl | exists K].
by exists rho; split; [case: (pl) own | apply: optimal_ratio_range same own].
Qed.

(** The case that the paper states. *)
Corollary remark_4_square (F : realType) n p (pl : plant F n p n) (B : 'M[F]_n) :
  standing pl -> (0 < n)%N -> B \in unitmx ->
  exists rho, optimal_ratio pl rho /\ optimal_ratio (with_Bw pl B) rho.
Proof.
move=> hpl n0 uB; apply: (remark_4 hpl); first by rewrite -mxrank_eq0 (Bw_rank hpl) -lt0n.
by rewrite !submx_full // /row_full mxrank_tr ?(Bw_rank hpl) ?mxrank_unit.
Qed.
