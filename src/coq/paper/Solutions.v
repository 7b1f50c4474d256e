(** What follows at once from P, T and M being the stabilising solutions. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Nehari Require Export Objects Riccati.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Solutions.
Variables (F : rcfType) (n p m : nat) (pl : plant F n p m).
Local Notation A := (pA pl).
Local Notation Bu := (pBu pl).
Local Notation Bw := (pBw pl).
Local Notation Q := (pQ pl).
Local Notation R := (pR pl).
Local Notation B := (Bu *m invmx R *m Bu^T).

(** The three equations as instances of the general one. *)
Lemma stabilising_PE P : stabilising_P pl P <-> ric_stabilising A Bu Q R P.
Proof. by split; case. Qed.

Lemma stabilising_TE T :
  Q^T = Q -> stabilising_T pl T <-> ric_stabilising A^T 1%:M B (invmx Q) T.
Proof.
move=> sQ; have ew : ric_weight 1%:M (invmx Q) T = invmx Q + T by rewrite /ric_weight; mxring.
suff h : T^T = T -> invmx Q + T \in unitmx ->
    ric_loop A^T 1%:M (invmx Q) T = (AT pl T)^T /\
    ric_map A^T 1%:M B (invmx Q) T = A *m T *m A^T + B - A *m T *m W pl T *m T *m A^T.
  rewrite /ric_stabilising ew; split=> -[sT u e /stable_tr s]; have [el em] := h sT u.
    by rewrite el em.
  by rewrite el em trmxK in e s.
move=> sT u; have sW : (W pl T)^T = W pl T by rewrite trmx_inv linearD /= trmx_inv sQ sT.
rewrite /ric_map /ric_loop /ric_gain ew -/(W pl T) /AT.
have e : (invmx Q + T) *m W pl T = 1%:M by rewrite mulmxV.
by move: (invmx Q + T) e => X e; split; mxring (sT, sW, e).
Qed.

Lemma stabilising_ME T M : (W pl T)^T = W pl T ->
  stabilising_M pl T M <-> ric_stabilising (AT pl T) Bw (W pl T) 0 (W pl T + M).
Proof.
move=> sW; rewrite /ric_stabilising /ric_map /ric_loop /ric_gain /ric_weight add0r.
rewrite -/(RM pl T M) -/(KM pl T M) -/(AM pl T M) -[_ + _ - _]addrA [(_ + M)^T]linearD /= sW.
by split=> [[-> u <- s]|[/addrI s u /addrI e sl]].
Qed.

Hypothesis hpl : regular pl.
Let dQ := Q_definite hpl.
Let dR := R_definite hpl.

Lemma stage_regular x u : stage pl x u = form Q x + form R u.
Proof. by rewrite /stage (no_cross_term hpl) mul0mx dot0r mul0rn addr0. Qed.

Lemma input_weight_semidefinite : semidefinite B.
Proof. exact/semidefinite_congrT/definiteW/definite_inv. Qed.

Section Regulator.
Variables (P : 'M[F]_n) (hP : stabilising_P pl P).
Local Notation H := (H pl P).
Local Notation Lambda := (Lambda pl P).
Local Notation Klqr := (Klqr pl P).
Local Notation AK := (AK pl P).
Local Notation Z1 := (Z1 pl P).
Let rP := (stabilising_PE P).1 hP.

Lemma P_unique P' : stabilising_P pl P' -> P' = P.
Proof. by move/stabilising_PE/(ric_unique dR.1); apply. Qed.

Lemma H_Lambda : H *m Lambda = Bu^T.
Proof. exact/mulKVmx/H_unit. Qed.
Lemma H_Klqr : H *m Klqr = Bu^T *m P *m A.
Proof. exact: ric_weight_gain (H_unit hP). Qed.
Lemma R_Klqr : R *m Klqr = Bu^T *m P *m AK.
Proof. exact: ric_r_gain (H_unit hP). Qed.

Lemma P_closed_loop : P = AK^T *m P *m AK + (Q + Klqr^T *m R *m Klqr).
Proof. exact: ric_closed_loop dR.1 _ rP. Qed.
Lemma P_mixed : P = Q + A^T *m P *m AK.
Proof. by have [s u e _] := rP; rewrite {1}e ric_map_mixed // dR.1. Qed.

Lemma P_definite : definite P.
Proof.
apply: lyapunov_definite (AK_stable hP) _ P_closed_loop.
exact/(definiteD dQ)/semidefinite_congr/definiteW.
Qed.
Lemma H_definite : definite H.
Proof. exact/(definiteD dR)/semidefinite_congr/definiteW/P_definite. Qed.

Lemma Z1_equation : Z1 = AK *m Z1 *m AK^T + Bu *m Lambda.
Proof. exact: sylvE (AK_stable hP) (stable_tr (AK_stable hP)) _. Qed.
Lemma Z1_semidefinite : semidefinite Z1.
Proof.
apply: lyapunov_semidefiniteT (AK_stable hP) _ Z1_equation; rewrite mulmxA.
exact/semidefinite_congrT/definiteW/definite_inv/H_definite.
Qed.

End Regulator.

Section Dual.
Variables (T : 'M[F]_n) (hT : stabilising_T pl T).
Local Notation W := (W pl T).
Local Notation AT := (AT pl T).
Let rT := (stabilising_TE T dQ.1).1 hT.

Lemma T_unique T' : stabilising_T pl T' -> T' = T.
Proof. by move/(stabilising_TE _ dQ.1)/(ric_unique (definite_inv dQ).1); apply. Qed.

Lemma T_semidefinite : semidefinite T.
Proof. exact: ric_semidefinite input_weight_semidefinite (definiteW (definite_inv dQ)) rT. Qed.
Lemma W_definite : definite W.
Proof. exact: definite_inv (definiteD (definite_inv dQ) T_semidefinite). Qed.

(** W (I + TQ) = Q, AT (I + TQ) = A and T = Bu R⁻¹Bu' + AT T A'. *)
Lemma W_TQ : W *m (1%:M + T *m Q) = Q.
Proof. by rewrite -(mulVmx (definite_unit dQ)) -mulmxDl mulKmx // Winv_unit. Qed.
Lemma AT_TQ : AT *m (1%:M + T *m Q) = A.
Proof. by rewrite /Objects.AT; mxring W_TQ. Qed.
Lemma T_mixed : T = B + AT *m T *m A^T.
Proof. by rewrite {1}(T_equation hT) /Objects.AT; mxring. Qed.

Variables (M : 'M[F]_n) (hM : stabilising_M pl T M).
Local Notation RM := (RM pl T M).
Local Notation KM := (KM pl T M).
Local Notation AM := (AM pl T M).
Let rM := (stabilising_ME M W_definite.1).1 hM.

Lemma M_unique M' : stabilising_M pl T M' -> M' = M.
Proof. by move/(stabilising_ME _ W_definite.1)/(ric_unique (trmx0 _ _ _))/(_ rM)/addrI. Qed.

Lemma RM_KM : RM *m KM = Bw^T *m (W + M) *m AT.
Proof. by rewrite /Objects.KM !mulmxA mulmxV ?mul1mx // RM_unit. Qed.
Lemma M_closed_loop : M = AM^T *m (W + M) *m AM.
Proof.
apply: etrans (M_equation hM) _; have := RM_KM; rewrite /Objects.AM /Objects.RM.
have [sS _ _ _] := rM; move: KM (W + M) sS => K S sS e.
by mxring (sS, esym e).
Qed.
Lemma M_semidefinite : semidefinite M.
Proof.
have dW := semidefinite_congr AM (definiteW W_definite).
by apply: lyapunov_semidefinite (AM_stable hM) dW _; rewrite {1}M_closed_loop; mxring.
Qed.
Lemma RM_definite : definite RM.
Proof.
apply: semidefinite_unit (RM_unit hM).
exact/semidefinite_congr/definiteW/(definiteD W_definite)/M_semidefinite.
Qed.

End Dual.

Section Nehari.
Variables P T M : 'M[F]_n.
Hypotheses (hP : stabilising_P pl P) (hT : stabilising_T pl T) (hM : stabilising_M pl T M).
Local Notation AK := (AK pl P).
Local Notation U := (U pl P T M).
Local Notation E := (E pl P T M).
Local Notation Pi := (Pi pl P T M).
Local Notation Ebar := (Ebar pl P T).
Local Notation Pibar := (Pibar pl P T).
Let sAK := AK_stable hP.

Lemma U_equation : U = AK^T *m U *m AM pl T M + P *m Bw *m KM pl T M.
Proof. exact: sylvE (stable_tr sAK) (AM_stable hM) _. Qed.

Lemma Pi_equation : Pi = AK^T *m Pi *m AK + E *m invmx (RM pl T M) *m E^T.
Proof. exact: sylvE (stable_tr sAK) sAK _. Qed.
Lemma Pibar_equation : Pibar = AK^T *m Pibar *m AK + Ebar *m invmx (W pl T) *m Ebar^T.
Proof. exact: sylvE (stable_tr sAK) sAK _. Qed.
Lemma Pibar_semidefinite : semidefinite Pibar.
Proof.
apply: lyapunov_semidefinite sAK _ Pibar_equation.
exact/semidefinite_congrT/definiteW/definite_inv/W_definite.
Qed.

End Nehari.
End Solutions.
