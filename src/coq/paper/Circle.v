(** Transfer functions on the unit circle, and the rules of proofs-notes/README.md. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Nehari Require Export Riccati ComplexRing.
Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import Order.TTheory GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Section Circle.
Variable F : rcfType.
Local Notation C := F[i].
Implicit Type z : C.

(** Ω(a) = (zI − a)⁻¹, away from the poles of a, and its mirror image (I − za)⁻¹. *)
Definition pole n (a : 'M[F]_n) z : bool := eigenvalue (toC a) z.
Definition Omega n (a : 'M[F]_n) z := invmx (z%:M - toC a).
Definition mirror n (a : 'M[F]_n) z := invmx (1%:M - z *: toC a).

(** On the circle, f is d + cΩ(a)b, or cΩ(a)b, or c(I − za)⁻¹b, with real matrices and a stable a.
    So its impulse response decays and lies in t ≥ 0, or in t ≥ 1, or in t ≤ 0. *)
Definition causal_stable r s (f : C -> 'M[C]_(r, s)) :=
  exists k (a : 'M_k) b c d,
    stable a /\ forall z, `|z| = 1 -> f z = toC d + toC c *m Omega a z *m toC b.
Definition strictly_causal_stable r s (f : C -> 'M[C]_(r, s)) :=
  exists k (a : 'M_k) b c, stable a /\ forall z, `|z| = 1 -> f z = toC c *m Omega a z *m toC b.
Definition anticausal_stable r s (f : C -> 'M[C]_(r, s)) :=
  exists k (a : 'M_k) b c, stable a /\ forall z, `|z| = 1 -> f z = toC c *m mirror a z *m toC b.

(** Away from the poles of a, f is cΩ(a)b: the series in 1/z of the c aᵏ b, from 1/z on. *)
Definition strictly_proper r s (f : C -> 'M[C]_(r, s)) :=
  exists k (a : 'M_k) b c, forall z, ~~ pole a z -> f z = toC c *m Omega a z *m toC b.

Definition bounded_on_circle r s (f : C -> 'M[C]_(r, s)) :=
  forall i j, exists c, forall z, `|z| = 1 -> `|f z i j| <= c.

Lemma circle_conj z : `|z| = 1 -> z * z^* = 1.
Proof. by move=> z1; rewrite -normCK z1 expr1n. Qed.

Lemma circle_inv z : `|z| = 1 -> z^-1 = z^*.
Proof. by move=> z1; rewrite invC_norm z1 expr1n invr1 mul1r. Qed.

Lemma stable_no_pole n (a : 'M[F]_n) z : stable a -> `|z| = 1 -> ~~ pole a z.
Proof. by move=> sa z1; apply/negP => /sa; rewrite z1 ltxx. Qed.

Lemma pole_unit n (a : 'M[F]_n) z : ~~ pole a z -> z%:M - toC a \in unitmx.
Proof. by rewrite /pole eigenvalue_unitmx negbK. Qed.

Lemma pole_tr n (a : 'M[F]_n) z : pole a^T z^* = pole a z.
Proof. by rewrite /pole !eigenvalue_unitmx -ctr_toC -ctr_scalar -ctrB ctr_unit. Qed.

Lemma Omega_tr n (a : 'M[F]_n) z : Omega a^T z^* = (Omega a z)^H.
Proof. by rewrite /Omega -ctr_toC -ctr_scalar -ctrB ctrV. Qed.

Lemma mul_Omega n (a : 'M[F]_n) z : ~~ pole a z -> toC a *m Omega a z = z *: Omega a z - 1%:M.
Proof. by move/pole_unit/mulmxV; rewrite -/(Omega a z) => e; cring e. Qed.

Lemma Omega_mul n (a : 'M[F]_n) z : ~~ pole a z -> Omega a z *m toC a = z *: Omega a z - 1%:M.
Proof. by move/pole_unit/mulVmx; rewrite -/(Omega a z) => e; cring e. Qed.

(** Ω(a)b is the only solution of zx = ax + b. *)
Lemma Omega_solves n k (a : 'M[F]_n) z (x b : 'M_(n, k)) :
  ~~ pole a z -> z *: x = toC a *m x + b -> x = Omega a z *m b.
Proof.
by move=> /pole_unit u e; apply: (canRL (mulKmx u)); rewrite mulmxBl mul_scalar_mx e; cring.
Qed.

Lemma mirror_Omega n (a : 'M[F]_n) z : stable a -> `|z| = 1 -> mirror a z = z^* *: Omega a z^*.
Proof.
move=> sa z1; have np : ~~ pole a z^* by rewrite stable_no_pole ?norm_conjC.
rewrite -[LHS]mulmx1; apply: (canLR (mulKmx _)); first by rewrite stable_unit_in ?z1.
by cring (circle_conj z1, mul_Omega np).
Qed.

Lemma mul_mirror n (a : 'M[F]_n) z : stable a -> `|z| = 1 ->
  toC a *m mirror a z = z^* *: (mirror a z - 1%:M).
Proof.
move=> sa z1; have np : ~~ pole a z^* by rewrite stable_no_pole ?norm_conjC.
by rewrite mirror_Omega //; cring (mul_Omega np).
Qed.

Lemma mirror_mul n (a : 'M[F]_n) z : stable a -> `|z| = 1 ->
  mirror a z *m toC a = z^* *: (mirror a z - 1%:M).
Proof.
move=> sa z1; have np : ~~ pole a z^* by rewrite stable_no_pole ?norm_conjC.
by rewrite mirror_Omega //; cring (Omega_mul np).
Qed.

(** Rule (R). *)
Lemma resolvent n (a f : 'M[F]_n) z : ~~ pole a z -> ~~ pole f z ->
  Omega f z *m toC (a - f) *m Omega a z = Omega a z - Omega f z.
Proof. by move=> /mul_Omega ea /Omega_mul ef; cring (ea, ef). Qed.

(** Rule (I). *)
Lemma loop_inverse n k (a : 'M[F]_n) (b : 'M_(n, k)) c z :
  ~~ pole a z -> ~~ pole (a - b *m c) z ->
  (1%:M - toC c *m Omega (a - b *m c) z *m toC b) *m (1%:M + toC c *m Omega a z *m toC b) = 1%:M.
Proof. by move=> pa /(resolvent pa) e; cring e. Qed.

(** Rule (S'). *)
Lemma split_rule m n (a : 'M[F]_m) (f : 'M[F]_n) X z : stable a -> stable f -> `|z| = 1 ->
  mirror a z *m (X - toC a *m X *m toC f) *m Omega f z = X *m Omega f z + mirror a z *m toC a *m X.
Proof.
move=> sa sf z1.
by cring (circle_conj z1, mirror_mul sa z1, mul_Omega (stable_no_pole sf z1)).
Qed.

(** The spectral factor of a solution of Riccati's equation, with the weight h and the gain g. *)
Lemma spectral_factor n k (a q X : 'M[F]_n) (b : 'M_(n, k)) r h g z :
  X^T = X -> h^T = h -> h = r + b^T *m X *m b -> h *m g = b^T *m X *m a ->
  X = q + a^T *m X *m a - g^T *m h *m g -> `|z| = 1 -> ~~ pole a z ->
  let Y := Omega a z *m toC b in
  (1%:M + toC g *m Y)^H *m toC h *m (1%:M + toC g *m Y) = toC r + Y^H *m toC q *m Y.
Proof.
move=> sX sh eh eg eX z1 /mul_Omega ea Y.
have aY : toC a *m Y = z *: Y - toC b by rewrite /Y; cring ea.
have -> : q = X - a^T *m X *m a + g^T *m h *m g by apply: eq_by (esym eX) _; mxring.
have -> : r = h - b^T *m X *m b by rewrite eh addrK.
have S : Y^H *m toC (X - a^T *m X *m a) *m Y =
    toC (b^T *m X *m b) + Y^H *m toC (b^T *m X *m a)^T + toC (b^T *m X *m a) *m Y.
  by clearbody Y; cring (circle_conj z1, sX, aY, adjoint aY).
by rewrite -eg in S; apply: eq_by (esym S) _; clearbody Y; cring sh.
Qed.

End Circle.
