(** Stable matrices: every complex eigenvalue is inside the unit circle. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Nehari Require Export Complexify.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Definition stable (F : rcfType) n (a : 'M[F]_n) : Prop :=
  forall z : F[i], eigenvalue (toC a) z -> `|z| < 1.

Section Eigenvalues.
Variable K : fieldType.

Lemma eigenvalue_unitmx n (a : 'M[K]_n) z : eigenvalue a z = (z%:M - a \notin unitmx).
Proof.
by rewrite /eigenvalue /eigenspace kermx_eq0 row_free_unit -opprB -scaleN1r unitmxZ ?unitrN1.
Qed.

Lemma eigenvalue_trmx n (a : 'M[K]_n) z : eigenvalue a^T z = eigenvalue a z.
Proof. by rewrite !eigenvalue_unitmx -[in RHS]unitmx_tr [in RHS]linearB /= tr_scalar_mx. Qed.

Lemma eigenvalue_colP n (a : 'M[K]_n) z :
  reflect (exists2 v : 'cV_n, a *m v = z *: v & v != 0) (eigenvalue a z).
Proof.
rewrite -eigenvalue_trmx; apply: (iffP eigenvalueP) => -[v e v0].
  by exists v^T; rewrite ?trmx_eq0 // -[a]trmxK -trmx_mul e linearZ.
by exists v^T; rewrite ?trmx_eq0 // -trmx_mul e linearZ.
Qed.

End Eigenvalues.

Section Stable.
Variable F : rcfType.
Local Notation C := F[i].

Lemma stableP n (a : 'M[F]_n) :
  stable a <-> forall z (v : 'cV[C]_n), toC a *m v = z *: v -> 1 <= `|z| -> v = 0.
Proof.
split=> [sa z v e z1|h z /eigenvalue_colP[v e v0]].
  apply/eqP; apply: contraT => v0.
  have /sa/(le_lt_trans z1) : eigenvalue (toC a) z by apply/eigenvalue_colP; exists v.
  by rewrite ltxx.
by rewrite real_ltNge ?normr_real ?real1 //; apply: contra v0 => /(h _ _ e)->.
Qed.

(** zI − a is invertible on and outside the circle. *)
Lemma stable_unit n (a : 'M[F]_n) z : stable a -> 1 <= `|z| -> z%:M - toC a \in unitmx.
Proof.
move=> sa z1; apply: contraT; rewrite -eigenvalue_unitmx => /sa/(le_lt_trans z1).
by rewrite ltxx.
Qed.

(** I − za is invertible on and inside the circle. *)
Lemma stable_unit_in n (a : 'M[F]_n) z :
  stable a -> `|z| <= 1 -> 1%:M - z *: toC a \in unitmx.
Proof.
move=> sa z1; have [->|z0] := eqVneq z 0; first by rewrite scale0r subr0 unitmx1.
rewrite -(mulfV z0) -scale_scalar_mx -scalerBr unitmxZ ?unitfE //.
by apply: stable_unit => //; rewrite normfV invf_ge1 ?normr_gt0.
Qed.

Lemma stable_tr n (a : 'M[F]_n) : stable a -> stable a^T.
Proof. by move=> sa z; rewrite toCT eigenvalue_trmx; exact: sa. Qed.

Lemma stable0 n : stable (0 : 'M[F]_n).
Proof.
apply/stableP => z v /esym/eqP; rewrite toC0 mul0mx scaler_eq0 => /orP[]/eqP-> //.
by rewrite normr0 ler10.
Qed.

(** ab and ba have the same eigenvalues, apart from 0. *)
Lemma stable_mulC m n (a : 'M[F]_(m, n)) b : stable (a *m b) -> stable (b *m a).
Proof.
move=> /stableP sab; apply/stableP => z v; rewrite toCM -mulmxA => e z1.
have av : toC a *m v = 0 by apply: (sab z) => //; rewrite toCM -mulmxA e scalemxAr.
move/esym/eqP: e z1; rewrite av mulmx0 scaler_eq0 => /orP[]/eqP-> //.
by rewrite normr0 ler10.
Qed.

Lemma stable_similar n (a b s : 'M[F]_n) :
  s \in unitmx -> b *m s = s *m a -> stable a -> stable b.
Proof.
move=> us e sa; rewrite -(mulmxK us b) e -mulmxA; apply: stable_mulC.
by rewrite mulmxKV.
Qed.

Lemma stable_ublock m n (a : 'M[F]_m) b (d : 'M[F]_n) :
  stable a -> stable d -> stable (block_mx a b 0 d).
Proof.
move=> sa sd z; rewrite eigenvalue_unitmx /toC map_block_mx map_mx0 scalar_mx_block.
rewrite opp_block_mx add_block_mx subr0 unitmxE det_ublock unitrM -!unitmxE negb_and.
by rewrite -!eigenvalue_unitmx => /orP[/sa|/sd].
Qed.

Lemma stable_lblock m n (a : 'M[F]_m) c (d : 'M[F]_n) :
  stable a -> stable d -> stable (block_mx a 0 c d).
Proof.
move=> /stable_tr sa /stable_tr sd; have /stable_tr := stable_ublock (b := c^T) sa sd.
by rewrite tr_block_mx trmx0 !trmxK.
Qed.

(** Induction on the linear factors of the characteristic polynomial, whose
    product vanishes at a by the theorem of Cayley and Hamilton. *)
Lemma stable_ind k n (a : 'M[F]_n) (holds : 'M[C]_(k, n) -> Prop) :
  stable a -> holds 0 ->
  (forall X z, `|z| < 1 -> holds (X *m (toC a - z%:M)) -> holds X) -> forall X, holds X.
Proof.
case: n a holds => [|n] a holds sa h0 step X; first by rewrite thinmx0.
have [r] := closed_field_poly_normal (char_poly (toC a)).
rewrite (monicP (char_poly_monic _)) scale1r => e.
have inside : all (fun z : C => `|z| < 1) r.
  by apply/allP => z zr; apply: sa; rewrite eigenvalue_root_char e root_prod_XsubC.
have : X *m horner_mx (toC a) (\prod_(z <- r) ('X - z%:P)) = 0.
  by rewrite -e Cayley_Hamilton mulmx0.
elim: r {e} X inside => [|z r IH] X; first by rewrite big_nil rmorph1 mulmx1 => _ ->.
case/andP=> z1 r1; rewrite big_cons rmorphM rmorphB /= horner_mx_X horner_mx_C mulmxA.
by move/(IH _ r1); exact: step.
Qed.

End Stable.
