(** The tactic [cring] is [mxring] for complex matrices: it first moves [toC] and the conjugate
    transpose inward. Its equations may be real or complex, and [adjoint e] is the conjugate
    transpose of the equation e. *)
From mathcomp Require Import all_ssreflect all_algebra.
From Nehari Require Export Complexify MxRing.
Local Open Scope ring_scope.

Lemma adjoint {F : rcfType} {m n} {X Y : 'M[F[i]]_(m, n)} : X = Y -> X^H = Y^H.
Proof. by move->. Qed.

Module Inward.
Section Rules.
Context {F : rcfType} {m n k : nat}.
Local Notation CM m n := 'M[F[i]]_(m, n).
Lemma add {X Y X' Y' : CM m n} : X = X' -> Y = Y' -> X + Y = X' + Y'.
Proof. by move=> -> ->. Qed.
Lemma mul {X X' : CM m k} {Y Y' : CM k n} : X = X' -> Y = Y' -> X *m Y = X' *m Y'.
Proof. by move=> -> ->. Qed.
Lemma opp {X X' : CM m n} : X = X' -> - X = - X'. Proof. by move->. Qed.
Lemma scale c {X X' : CM m n} : X = X' -> c *: X = c *: X'. Proof. by move->. Qed.
Lemma tr {X X' : CM m n} : X = X' -> X^T = X'^T. Proof. by move->. Qed.
Lemma sides {X Y X' Y' : CM m n} : X = X' -> Y = Y' -> X = Y -> X' = Y'.
Proof. by move=> <- <-. Qed.
Lemma back {X Y X' Y' : CM m n} : X = X' -> Y = Y' -> X' = Y' -> X = Y.
Proof. by move=> -> ->. Qed.
Lemma lift {X Y : 'M[F]_(m, n)} : X = Y -> toC X = toC Y. Proof. by move->. Qed.
Lemma real_tr (X : 'M[F]_(m, n)) : ((toC X)^T)^H = toC X.
Proof. by rewrite -toCT ctr_toC trmxK. Qed.
End Rules.

(** A proof of t = t', where t' has both operations at the atoms. *)
Ltac move_in t :=
  let by_rule e := lazymatch type of e with _ = ?u => let p := move_in u in constr:(etrans e p) end in
  lazymatch t with
  | ?X + ?Y => let p := move_in X in let q := move_in Y in constr:(add p q)
  | ?X *m ?Y => let p := move_in X in let q := move_in Y in constr:(mul p q)
  | - ?X => let p := move_in X in constr:(opp p)
  | ?c *: ?X => let p := move_in X in constr:(scale c p)
  | ?X^T => let p := move_in X in constr:(tr p)
  | toC (?X + ?Y) => by_rule (toCD X Y)
  | toC (?X *m ?Y) => by_rule (toCM X Y)
  | toC (- ?X) => by_rule (toCN X)
  | toC (?c *: ?X) => by_rule (toCZ c X)
  | toC ?X^T => by_rule (toCT X)
  | @toC ?F ?m ?n 0 => constr:(toC0 F m n)
  | @toC ?F ?n _ 1%:M => constr:(toC1 F n)
  | @toC _ ?n _ ?c%:M => constr:(toC_scalar n c)
  | (?X + ?Y)^H => by_rule (ctrD X Y)
  | (?X *m ?Y)^H => by_rule (ctrM X Y)
  | (- ?X)^H => by_rule (ctrN X)
  | (?c *: ?X)^H => by_rule (ctrZ c X)
  | (?X^H)^H => by_rule (ctrK X)
  | ((toC ?X)^T)^H => by_rule (real_tr X)
  | (toC ?X)^H => by_rule (ctr_toC X)
  | @ctr ?F ?m ?n 0 => constr:(ctr0 F m n)
  | @ctr ?F ?n _ 1%:M => constr:(ctr1 F n)
  | @ctr _ ?n _ ?c%:M => constr:(ctr_scalar n c)
  | _ => constr:(erefl t)
  end.

Ltac equations hs :=
  lazymatch hs with
  | tt => hs
  | (?h, ?k) => let h := equations h in let k := equations k in constr:((h, k))
  | _ =>
    let E := type of hs in
    lazymatch eval hnf in E with @eq ?T ?X ?Y =>
      lazymatch eval hnf in T with
      | matrix ?K _ _ =>
        lazymatch eval hnf in K with
        | complex _ => let p := move_in X in let q := move_in Y in constr:(sides p q hs)
        | _ => let p := move_in (toC X) in let q := move_in (toC Y) in constr:(sides p q (lift hs))
        end
      | _ => hs
      end
    end
  end.

Ltac solve_with hs :=
  lazymatch goal with |- ?X = ?Y =>
    let p := move_in X in let q := move_in Y in refine (back p q _);
    let es := equations hs in mxring es
  end.
End Inward.

Tactic Notation "cring" := Inward.solve_with tt.
Tactic Notation "cring" constr(equations) := Inward.solve_with equations.
