(** * The test of semidefiniteness

    Z ⪰ 0 if it is symmetric and T'ZT − LL' is diagonally dominant, with T unit upper triangular. *)

From Coq Require Import QArith_base.
From Bignums Require Import BigZ.
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype.
From mathcomp Require Import bigop order ssralg ssrnum zmodp matrix ring.
From Nehari Require Import Definitions Forms Signals Exact.
Set Implicit Arguments.
Unset Strict Implicit.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** L has [width] columns. No T means the identity. *)
Record factor := Factor { width : nat; root : scaled; turn : option scaled }.

Definition xsub r c (M N : exact r c) := xadd M (xopp N).
(** M'YM, the matrix of z ↦ Y(Mz), and M'M, that of z ↦ |Mz|². *)
Definition xform r c (Y : exact r r) (M : exact r c) := xmul (xtr M) (xmul Y M).
Definition xgram r c (M : exact r c) := xmul (xtr M) M.

Definition all_entries r c (test : nat -> nat -> bool) := all (fun i => all (test i) (iota 0 c)) (iota 0 r).
Definition xis_zero r c (M : exact r c) := all_entries r c (fun i j => BigZ.eqb (entry M i j) BigZ.zero).
Definition xsymmetric d (Z : exact d d) := all_entries d d (fun i j => BigZ.eqb (entry Z i j) (entry Z j i)).
Definition xunit_triangular d (T : exact d d) := all_entries d d (fun i j =>
  if (i < j)%N then true else BigZ.eqb (entry T i j) (if i == j then denominator T else BigZ.zero)).
Definition xdominant d (E : exact d d) :=
  let slack i := foldr (fun j => BigZ.add (if i == j then entry E i j else BigZ.opp (BigZ.abs (entry E i j))))
                       BigZ.zero (iota 0 d) in
  all (fun i => BigZ.leb BigZ.zero (slack i)) (iota 0 d).

Definition semidefinite d (Z : exact d d) (f : factor) :=
  let square := xgram (xtr (xscaled d (width f) (root f))) in
  xsymmetric Z &&
  if turn f is Some T then let T := xscaled d d T in xunit_triangular T && xdominant (xsub (xform Z T) square)
  else xdominant (xsub Z square).

Section Sound.
Variable F : realFieldType.
Local Notation value := (value F).

Lemma dominant_psd d (E : 'M[F]_d) :
  E^T = E -> (forall i, 0 <= \sum_j if i == j then E i j else - `|E i j|) -> psd E.
Proof.
move=> /matrixP symmetric dominant x; pose N i j := if i == j then E i j else - `|E i j|.
have NC i j : N i j = N j i by rewrite /N eq_sym -[E i j]symmetric mxE.
pose half := \sum_i \sum_j N i j * x i 0 ^+ 2.
have half0 : 0 <= half by apply: sumr_ge0 => i _; rewrite -mulr_suml mulr_ge0 ?sqr_ge0 ?dominant.
rewrite -(pmulrn_lge0 _ (isT : 0 < 2)%N); apply: le_trans (addr_ge0 half0 half0) _.
rewrite {2}/half exchange_big -big_split formE -sumrMnl; apply: ler_sum => i _ /=.
rewrite -big_split -sumrMnl; apply: ler_sum => j _ /=; rewrite (NC j i) /N.
case: eqP => [<-|_]; first by rewrite mulr2n.
case: (ger0P (E i j)) => [sign|/ltW]; last rewrite -oppr_ge0 => sign.
  by apply: le_by (mulr_ge0 sign (sqr_ge0 (x i 0 + x j 0))) _; algebra.
by apply: le_by (mulr_ge0 sign (sqr_ge0 (x i 0 - x j 0))) _; algebra.
Qed.

Lemma value_sub r c (M N : exact r c) : value (xsub M N) = value M - value N.
Proof. by rewrite value_add value_opp. Qed.
Lemma value_form r c (Y : exact r r) (M : exact r c) : value (xform Y M) = (value M)^T *m value Y *m value M.
Proof. by rewrite 2!value_mul value_tr mulmxA. Qed.
Lemma value_gram r c (M : exact r c) : value (xgram M) = (value M)^T *m value M.
Proof. by rewrite value_mul value_tr. Qed.

Lemma all_entriesP r c test : all_entries r c test -> forall (i : 'I_r) (j : 'I_c), test i j.
Proof.
have inside d (i : 'I_d) : (i : nat) \in iota 0 d by rewrite mem_iota add0n ltn_ord.
by move=> /allP rows i j; apply: (allP (rows _ (inside _ i))).
Qed.

Lemma xis_zeroP r c (M : exact r c) : xis_zero M -> value M = 0.
Proof. by move/all_entriesP=> M0; apply/matrixP => i j; rewrite !mxE (of_big_eq F (M0 i j)) of_big0 mul0r. Qed.

Lemma xsymmetricP d (Z : exact d d) : xsymmetric Z -> (value Z)^T = value Z.
Proof. by move/all_entriesP=> ZC; apply/matrixP => i j; rewrite !mxE (of_big_eq F (ZC i j)). Qed.

Lemma xunit_triangularP d (T : exact d d) : xunit_triangular T -> value T \in unitmx.
Proof.
move/all_entriesP=> lower; rewrite -unitmx_tr unitmxE det_trig.
  rewrite big1 ?unitr1 // => i _; have := lower i i; rewrite ltnn eqxx !mxE => /(of_big_eq F)->.
  by rewrite divff // gt_eqF ?denominator_gt0.
apply/is_trig_mxP => i j ij; have := lower j i; rewrite ltnNge (ltnW ij) (gtn_eqF ij) !mxE.
by move=> /(of_big_eq F)->; rewrite of_big0 mul0r.
Qed.

Lemma xdominantP d (E : exact d d) : (value E)^T = value E -> xdominant E -> psd (value E).
Proof.
move=> symmetric /allP rows; apply: dominant_psd => // i; have d0 := denominator_gt0 F E.
have /rows : (i : nat) \in iota 0 d by rewrite mem_iota add0n ltn_ord.
have foldE (a : nat -> bigZ) js :
    of_big F (foldr (fun j => BigZ.add (a j)) BigZ.zero js) = \sum_(j <- js) of_big F (a j).
  by elim: js => [|j js IH]; rewrite ?big_nil ?of_big0 // big_cons -IH -of_bigD.
rewrite (of_big_le F) of_big0 foldE -{1}[d in iota _ d]subn0 -/(index_iota 0 d) big_mkord.
move=> /divr_ge0/(_ (ltW d0))/le_trans; apply; rewrite mulr_suml; apply: ler_sum => j _.
rewrite mxE -[_ == _ :> nat]/(i == j); case: eqP => // _.
by rewrite of_bigN of_big_abs normrM normfV (gtr0_norm d0) mulNr.
Qed.

Theorem semidefiniteP d (Z : exact d d) f : semidefinite Z f -> psd (value Z).
Proof.
have rest (E : exact d d) w (L : exact w d) :
    (value E)^T = value E -> xdominant (xsub E (xgram L)) -> psd (value E).
  move=> symmetric /xdominantP; rewrite value_sub value_gram linearB /= trmx_mul trmxK symmetric.
  by move=> /(_ erefl)/psdD/(_ (psd_gram (value L))); rewrite subrK.
case/andP=> /xsymmetricP symmetric; case: (turn f) => [T|]; last exact: rest.
case/andP=> /xunit_triangularP unit /rest; rewrite value_form !trmx_mul trmxK symmetric mulmxA.
by move=> /(_ erefl) turned x; rewrite -(mulKVmx unit x) -form_congruence.
Qed.

End Sound.
