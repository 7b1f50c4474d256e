(** The fundamental identity: what a controller pays beyond the clairvoyant. *)
From mathcomp Require Import all_ssreflect all_algebra reals.
From Nehari Require Import Transfer OpenLoop Trajectories.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section FundamentalIdentity.
Variables (F : realType) (n p m : nat) (pl : plant F n p m) (P : 'M[F]_n).
Hypotheses (hpl : regular pl) (hP : stabilising_P pl P).
Local Notation H := (H pl P).
Local Notation Klqr := (Klqr pl P).

Theorem fundamental_identity :
  (** (1) Exactly one trajectory has the least cost O(w). It has u + Klqr x = r₀ = V₀w, and any
      other pays O(w) + ‖H^½ (r − r₀)‖². *)
  (forall w, l2 w -> exists x0 u0, let r0 t := u0 t + Klqr *m x0 t in
     [/\ trajectory pl w x0 u0, least_cost pl w (total_cost pl x0 u0), previews pl P w r0 &
         forall x u, trajectory pl w x u -> let r t := u t + Klqr *m x t in
         [/\ l2 (fun t => r t - r0 t),
             total_cost pl x u = total_cost pl x0 u0 + zsum (fun t => form H (r t - r0 t)) &
             total_cost pl x u = total_cost pl x0 u0 -> x =1 x0 /\ u =1 u0]]) /\
  (** Its map from w to u is K₀ = −(R + F*F)⁻¹F*G. Then (2) for any K, and (3) for the loop K of V. *)
  forall z, `|z| = 1 -> ~~ pole (pA pl) z ->
    let N := toC (pR pl) + (Fz pl z)^H *m Fz pl z in
    [/\ N \in unitmx, loop_input pl P z (V0 pl P z) = K0 pl z,
        forall K, (TK pl z K)^H *m TK pl z K =
          (K - K0 pl z)^H *m N *m (K - K0 pl z) + (TK pl z (K0 pl z))^H *m TK pl z (K0 pl z) &
        forall V, let K := loop_input pl P z V in
          Delta pl P z *m K = half H *m (V - toC Klqr *m Omega (pA pl) z *m toC (pBw pl)) /\
          Delta pl P z *m (K - K0 pl z) = half H *m (V - V0 pl P z)].
Proof.
split=> [w /(clairvoyant_trajectory hpl hP)[x0 [u0 [l [t0 hl hr]]]]|z z1 zA].
  exists x0, u0; split=> [||//|x u tx]; [exact: t0 | exact: (optimal_least hpl hP t0 hl) |].
  split; [exact: (deviation_l2 P hpl t0 tx) | exact: (excess_cost hpl hP t0 hl tx) |].
  exact: (optimal_unique hpl hP t0 hl tx).
split=> [||K|V]; [exact: (normal_unit hpl hP z1 zA) | exact: esym (K0_loop hpl hP z1 zA) | |].
  exact: (TK_excess hpl hP z1 zA).
by split; [exact: (Delta_loop hP z1 zA) | exact: (Delta_excess hpl hP z1 zA)].
Qed.

End FundamentalIdentity.
