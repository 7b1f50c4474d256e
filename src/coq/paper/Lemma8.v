(** Lemma 8: the nearest strictly causal system for a square Bw. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Nehari Require Export Lemma5 Theorem2.
From Nehari Require Import Lemma6.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Lemma8.
Variables (F : rcfType) (n p : nat) (pl : plant F n p n) (P T : 'M[F]_n).
Local Notation AK := (AK pl P).
Local Notation Z1 := (Z1 pl P).
Local Notation Ebar := (Ebar pl P T).
Local Notation Pibar := (Pibar pl P T).
Local Notation lambda := (lambda_max (Z1 *m Pibar)).
Local Notation Kbar := (Kbar pl P T).
Local Notation Fbar := (Fbar pl P T).

(** K̄'(z) = −H^−½ Bu'Π̄ Ω(F̄γ) K̄γ Y. *)
Definition Kbar_prime z :=
  - (half_inv (H pl P) *m toC ((pBu pl)^T *m Pibar) *m Omega Fbar z *m toC (Kbar *m Ysq pl T)).

Hypotheses (archimedes : Num.archimedean_axiom F) (hpl : standing pl) (n0 : (0 < n)%N).
Hypotheses (hP : stabilising_P pl P) (hT : stabilising_T pl T).

(** Lemma 5 for Ā, with λ = λmax(Z₁Π̄) and the equation (I − AK Z* AK'Π̄) K̄γ = AK Z* Ē. *)
Theorem lemma_8 :
  [/\ nearest (Abar pl P T) Kbar_prime lambda,
      0 < lambda -> forall K, least_solution AK Ebar (lambda^-1 *: Z1) Pibar K <-> K = Kbar,
      lambda = 0 -> Kbar = 0 /\ forall z, `|z| = 1 -> Abar pl P T z = 0 &
      stable Fbar].
Proof.
have gram := square_gramians hpl hP hT.
have := input_factor hpl hP; set c := - _; rewrite /= => cB; have YV := Ysq_gram hpl hT.
have AE z : Abar pl P T z = nehari_symbol AK Ebar c (Ysq pl T) z.
  by rewrite /Abar /nehari_symbol /Psi /half_inv /c; cring.
split=> [|_|l0|]; [| exact: nehari_gainP gram | | exact: nehari_loop_stable gram].
  apply: nearest_eq AE _ (nehari_nearest gram cB YV archimedes n0) => z.
  by rewrite /Kbar_prime /nehari_solution -[nehari_loop _ _ _ _ _]/Fbar /Kbar /half_inv /c; cring.
by split=> [|z z1]; [exact: nehari_gain0 | rewrite AE (nehari_symbol0 gram cB YV)].
Qed.

(** Ē = (I + (P − Q)(T − TWT)) Q, and both P − Q and T − TWT are semidefinite. *)
Lemma Ebar_unit : Ebar \in unitmx.
Proof.
have dQ := Q_definite hpl; have dP := P_definite hpl hP; have dT := T_semidefinite hpl hT.
have sW := (W_definite hpl hT).1; set w := W pl T in sW.
have d1 : semidefinite (P - pQ pl).
  rewrite {1}(P_closed_loop hpl hP) addrA addrAC addrK.
  exact: semidefiniteD (semidefinite_congr _ (definiteW dP))
    (semidefinite_congr _ (definiteW (R_definite hpl))).
have d2 : semidefinite (T - T *m w *m T).
  have := semidefiniteD (semidefinite_congr (1%:M - w *m T) dT)
    (semidefinite_congr (w *m T) (definiteW (definite_inv dQ))).
  have e : w *m invmx (pQ pl) = 1%:M - w *m T by rewrite -(mulVmx (Winv_unit hT)) mulmxDr addrK.
  by congr semidefinite; mxring (dT.1, sW, e).
have eP : AK^T *m P *m pA pl = P - pQ pl by mxring (dP.1, dQ.1, P_mixed hpl hP).
have eW : w *m T *m pQ pl = pQ pl - w by rewrite -{2}(W_TQ hpl hT) -/w; mxring.
suff -> : Ebar = (1%:M + (P - pQ pl) *m (T - T *m w *m T)) *m pQ pl.
  by rewrite unitmx_mul (semidefinite_mul_unit d1 d2) (definite_unit dQ).
by rewrite /Objects.Ebar /AT -/w; mxring (eP, eW).
Qed.

(** So for λ > 0 the printed inverse exists, and K̄γ is the printed formula. *)
Theorem lemma_8_inverse : 0 < lambda ->
  let Zstar := lambda^-1 *: Z1 in let N := 1%:M - AK *m Zstar *m AK^T *m Pibar in
  N \in unitmx /\ Kbar = invmx N *m (AK *m Zstar *m Ebar).
Proof.
move=> _ Zstar N; have gram := square_gramians hpl hP hT.
suff uN : N \in unitmx by split=> //; apply: (canRL (mulKmx uN)); exact: nehari_gain_solves gram.
rewrite -unitmx_tr; apply: unitmx_ker => y Ny.
have := gain_consistent (scaled_gramians gram) (scaled_contraction gram) Ny.
have uE : Ebar^T \in unitmx by rewrite unitmx_tr Ebar_unit.
rewrite -/Zstar trmx_mul -mulmxA => /(canRL (mulKmx uE)); rewrite mulmx0 => Zy.
by rewrite -Ny /N; move: (AK *m Zstar) Zy => G Gy; mxring Gy.
Qed.

End Lemma8.
