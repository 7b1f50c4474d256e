(** Lemma 6: the factor M(z) for a square Bw. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Nehari Require Import Transfer Remark2 Lemma2 LoopCost OpenLoop.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Lemma6.
Variables (F : rcfType) (n p : nat) (pl : plant F n p n) (P T : 'M[F]_n).
Hypotheses (hpl : standing pl) (hP : stabilising_P pl P) (hT : stabilising_T pl T).
Local Notation Bw := (pBw pl).
Local Notation Q := (pQ pl).
Local Notation RT := (RT pl T).
Local Notation AT := (AT pl T).
Local Notation Y := (Ysq pl T).
Local Notation Mbar := (Mbar pl T).
Local Notation Mbar_inv := (Mbar_inv pl T).
Let dRT := RT_definite hpl hT.
Let uQ := sqrtmx_unit (Q_definite hpl).
Let uRT := sqrtmx_unit dRT.

Lemma Ysq_unit : Y \in unitmx.
Proof. by rewrite unitmx_mul unitmx_inv uQ. Qed.

Lemma Ysq_inv : invmx Y = invmx (sqrtmx RT) *m sqrtmx Q.
Proof.
rewrite -[LHS]mulmx1; apply: (canLR (mulKmx Ysq_unit)).
by rewrite /Ysq; mxring (mulmxV uRT, mulVmx uQ).
Qed.

Lemma Ysq_inv_gram : (invmx Y)^T *m invmx Y = W pl T.
Proof.
apply: toC_inj; rewrite Ysq_inv (W_RT hpl hT) trmx_mul trmx_inv !sqrtmx_sym.
by have := half_inv_half_inv dRT; rewrite /half_inv => e; cring e.
Qed.

Lemma Ysq_gram : Y *m Y^T = invmx (W pl T).
Proof.
rewrite -[RHS]mulmx1; apply: (canRL (mulKmx (definite_unit (W_definite hpl hT)))).
by rewrite -Ysq_inv_gram; mxring (mulVmx Ysq_unit, mulmxV Ysq_unit).
Qed.

Lemma Mbar_X z : `|z| = 1 -> Mbar z = z *: (toC (invmx Y) *m Xz pl T z).
Proof.
by move=> z1; rewrite /Transfer.Mbar /Xz; cring (mul_Omega (stable_no_pole (AT_stable hT) z1)).
Qed.

Lemma Mbar_causal : causal_stable Mbar.
Proof.
exists n, AT, Bw, (invmx Y *m AT), (invmx Y *m Bw).
by split=> [|z _]; [exact: AT_stable | rewrite /Transfer.Mbar; cring].
Qed.

Lemma Mbar_inv_causal : causal_stable Mbar_inv.
Proof.
exists n, 0, Y, (- (invmx Bw *m AT)), (invmx Bw *m Y); split=> [|z _]; first exact: stable0.
by rewrite /Omega toC0 subr0 invmx_scalar /Transfer.Mbar_inv; cring.
Qed.

Lemma Mbar_invK z : `|z| = 1 -> Mbar_inv z *m Mbar z = 1%:M.
Proof.
move=> z1; rewrite Mbar_X // /Transfer.Mbar_inv /Xz circle_inv //.
have e := mul_Omega (stable_no_pole (AT_stable hT) z1).
by cring (circle_conj z1, mulmxV Ysq_unit, e, mulVmx (Bw_unit hpl)).
Qed.

(** YY' = W⁻¹. M(z) = z∇⁻¹G and its inverse are causal and stable, and M(z)*M(z) = T_K0*T_K0.
    At a pole of A the right side is read as the clairvoyant's loop. *)
Theorem lemma_6 :
  [/\ Y *m Y^T = invmx (W pl T), causal_stable Mbar, causal_stable Mbar_inv &
      forall z, `|z| = 1 ->
      let TK0 := TK pl z (K0 pl z) in let loop0 := loop_output pl P z (V0 pl P z) in
      [/\ Mbar_inv z *m Mbar z = 1%:M, (Mbar z)^H *m Mbar z = loop0^H *m loop0 &
          ~~ pole (pA pl) z ->
          Mbar z = z *: (Nabla_inv pl T z *m Gz pl z) /\ (Mbar z)^H *m Mbar z = TK0^H *m TK0]].
Proof.
split=> [|||z z1 /=]; [exact: Ysq_gram | exact: Mbar_causal | exact: Mbar_inv_causal |].
have e : (Mbar z)^H *m Mbar z = (Xz pl T z)^H *m toC (W pl T) *m Xz pl T z.
  by rewrite Mbar_X // -Ysq_inv_gram; cring (circle_conj z1).
rewrite -(loop_clairvoyant hpl hP z1 hT) in e; split=> [||zA]; [exact: Mbar_invK | exact: e |].
split; last by rewrite (K0_loop hpl hP z1 zA) (TK_loop hP z1 zA).
by rewrite (Mbar_X z1) (Nabla_inv_G hpl hT z1 zA) Ysq_inv toCM.
Qed.

End Lemma6.
