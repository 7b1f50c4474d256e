(** Lemma 5: the nearest strictly causal system. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Nehari Require Export Transfer Controller NehariProblem.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

(** −H^−½Bu' is a factor of BuΛ. *)
Lemma input_factor (F : rcfType) n p m (pl : plant F n p m) P : regular pl -> stabilising_P pl P ->
  let c := - (invmx (sqrtmx (H pl P)) *m (pBu pl)^T) in c^T *m c = pBu pl *m Lambda pl P.
Proof.
move=> hpl hP /=; apply: toC_inj; have := half_inv_half_inv (H_definite hpl hP).
have := half_inv_adjoint (H pl P); rewrite /half_inv /Lambda ctr_toC => sym square.
by cring (sym, square).
Qed.

Section Lemma5.
Variables (F : rcfType) (n p m : nat) (pl : plant F n p m) (P T M : 'M[F]_n).
Local Notation H := (H pl P).
Local Notation AK := (AK pl P).
Local Notation Z1 := (Z1 pl P).
Local Notation RM := (RM pl T M).
Local Notation E := (E pl P T M).
Local Notation Pi := (Pi pl P T M).
Local Notation lambda := (lambda pl P T M).
Local Notation Kgamma := (Kgamma pl P T M).
Local Notation Fgamma := (Fgamma pl P T M).

(** K'(z) = −H^−½ Bu'Π Ω(Fγ) Kγ RM^−½. *)
Definition Kprime z :=
  - (half_inv H *m toC ((pBu pl)^T *m Pi) *m Omega Fgamma z *m toC Kgamma *m half_inv RM).

Hypotheses (archimedes : Num.archimedean_axiom F) (hpl : regular pl) (m0 : (0 < m)%N).
Hypotheses (hP : stabilising_P pl P) (hT : stabilising_T pl T) (hM : stabilising_M pl T M).

(** The least squared peak distance from A(z) to a strictly causal, stable system is λ, and K'(z)
    attains it at every frequency. For λ > 0, Kγ is the one solution of least Kγ'ΠKγ of
    (I − AK Z* AK'Π) Kγ = AK Z* E. For λ = 0, A(z) and Kγ vanish. Fγ is stable. *)
Theorem lemma_5 :
  [/\ nearest (Az pl P T M) Kprime lambda,
      0 < lambda -> forall K, least_solution AK E (lambda^-1 *: Z1) Pi K <-> K = Kgamma,
      lambda = 0 -> Kgamma = 0 /\ forall z, `|z| = 1 -> Az pl P T M z = 0 &
      stable Fgamma].
Proof.
have gram := plant_gramians hpl hP hT hM; have := input_factor hpl hP.
set c := - _; rewrite /= => cB; pose Y := invmx (sqrtmx RM).
have YV : Y *m Y^T = invmx RM.
  by apply: toC_inj; rewrite trmx_inv sqrtmx_sym toCM half_inv_half_inv //; apply: RM_definite.
have AzE z : Az pl P T M z = nehari_symbol AK E c Y z.
  by rewrite /Az /nehari_symbol /Psi /half_inv /c /Y; cring.
split=> [|_|l0|]; [| exact: nehari_gainP gram | | exact: Fgamma_stable].
  apply: nearest_eq AzE _ (nehari_nearest gram cB YV archimedes m0) => z.
  by rewrite /Kprime /nehari_solution -[nehari_loop _ _ _ _ _]/Fgamma /Kgamma /half_inv /c /Y; cring.
by split=> [|z z1]; [exact: nehari_gain0 | rewrite AzE (nehari_symbol0 gram cB YV)].
Qed.

End Lemma5.
