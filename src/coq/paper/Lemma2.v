(** Lemma 2: the factor ∇. *)
From mathcomp Require Import all_ssreflect all_algebra reals.
From Nehari Require Import Transfer Existence.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Factor.
Variables (F : rcfType) (n p m : nat) (pl : plant F n p m) (T : 'M[F]_n).
Hypotheses (hpl : regular pl) (hT : stabilising_T pl T).
Local Notation A := (pA pl).
Local Notation Q := (pQ pl).
Local Notation RT := (RT pl T).
Local Notation KT := (KT pl T).
Local Notation AT := (AT pl T).
Let dQ := Q_definite hpl.

Lemma RT_definite : definite RT.
Proof.
apply: definiteD (definite1 _ _) _; rewrite -[X in X *m T]sqrtmx_sym.
exact/semidefinite_congr/(T_semidefinite hpl).
Qed.
Let uRT := definite_unit RT_definite.

Lemma W_RT : W pl T = sqrtmx Q *m invmx RT *m sqrtmx Q.
Proof.
apply: (can_inj (mulmxK (semidefinite_mul_unit (T_semidefinite hpl hT) (definiteW dQ)))).
rewrite W_TQ //; have := mulVmx uRT; rewrite [X in _ *m X = _]/Transfer.RT.
by move: (sqrtmx_square_definite dQ) => /esym eQ e; mxring (eQ, e).
Qed.

Lemma AT_KT : AT = A - KT *m sqrtmx Q.
Proof. by rewrite /Objects.AT W_RT /Transfer.KT; mxring. Qed.

Lemma Nabla_inv_causal : causal_stable (Nabla_inv pl T).
Proof.
pose s := invmx (sqrtmx RT); exists n, AT, KT, (- (s *m sqrtmx Q)), s.
by split=> [|z _]; [exact: AT_stable | rewrite /Nabla_inv /half_inv /half /s; cring].
Qed.

Variable z : F[i].
Hypotheses (z1 : `|z| = 1) (zA : ~~ pole A z).

Lemma Nabla_factor :
  Nabla pl T z *m (Nabla pl T z)^H = 1%:M + Fz pl z *m toC (invmx (pR pl)) *m (Fz pl z)^H.
Proof.
have sT := T_symmetric hT; have sS := sqrtmx_sym Q; have sR := RT_definite.1.
have sI := (definite_inv RT_definite).1; have RI := mulmxV uRT.
have eh : RT = 1%:M + (sqrtmx Q)^T *m T *m sqrtmx Q by rewrite sS.
have eg : RT *m KT^T = (sqrtmx Q)^T *m T *m A^T by rewrite /Transfer.KT; mxring (sT, sS, sR, sI, RI).
have eX : T = pBu pl *m invmx (pR pl) *m (pBu pl)^T + A^T^T *m T *m A^T - KT^T^T *m RT *m KT^T.
  by apply: etrans (T_equation hT) _; rewrite W_RT /Transfer.KT; mxring (sT, sS, sR, sI, RI).
have zA' : ~~ pole A^T z^* by rewrite pole_tr.
have /= := spectral_factor sT sR eh eg eX (etrans (norm_conjC z) z1) zA'.
rewrite Omega_tr => e; apply: eq_by e _; rewrite /Nabla /Fz [half Q]/half.
by cring (sS, half_adjoint RT, half_half RT_definite).
Qed.

Lemma Nabla_invK : Nabla_inv pl T z *m Nabla pl T z = 1%:M.
Proof.
have := stable_no_pole (AT_stable hT) z1; rewrite /Nabla_inv /Nabla AT_KT => /(loop_inverse zA) e.
by rewrite mulmxA -(mulmxA (half_inv RT)) e mulmx1 (half_inv_half RT_definite).
Qed.

(** ∇⁻¹G = RT^−½ Q^½ X. *)
Lemma Nabla_inv_G : Nabla_inv pl T z *m Gz pl z = half_inv RT *m half Q *m Xz pl T z.
Proof.
have := resolvent zA (stable_no_pole (AT_stable hT) z1).
have -> : A - AT = KT *m sqrtmx Q by rewrite AT_KT; mxring.
by rewrite /Nabla_inv /Gz /Xz /half => e; cring e.
Qed.

End Factor.

(** T exists, is unique and semidefinite. ∇∇* = I + F R⁻¹F*, and ∇⁻¹ is causal and stable. *)
Theorem lemma_2 (F : realType) n p m (pl : plant F n p m) : regular pl ->
  (exists! T, stabilising_T pl T) /\
  forall T, stabilising_T pl T ->
  [/\ semidefinite T, causal_stable (Nabla_inv pl T) &
      forall z, `|z| = 1 -> ~~ pole (pA pl) z ->
        Nabla pl T z *m (Nabla pl T z)^H = 1%:M + Fz pl z *m toC (invmx (pR pl)) *m (Fz pl z)^H /\
        Nabla_inv pl T z *m Nabla pl T z = 1%:M].
Proof.
move=> hpl; split=> [|T hT].
  by have [T hT] := T_exists hpl; exists T; split=> // T' /(T_unique hpl hT).
split=> [||z z1 zA]; [exact: T_semidefinite hT | exact: Nabla_inv_causal |].
by split; [exact: Nabla_factor | exact: Nabla_invK].
Qed.
