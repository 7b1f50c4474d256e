(** The tactic [formring] proves an equation between sums of multiples of
    [form M x], [dot x y] and [sqnorm x]. It takes equations as [mxring] does. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype.
From mathcomp Require Import ssralg ssrnum zmodp matrix.
From Nehari Require Import Definitions Forms.
From Nehari.paper Require Export MxRing.
Import GRing.Theory Num.Theory.
Local Open Scope ring_scope.

Module Entry.
Section Entry.
Context {F : realFieldType}.
Definition of_matrix (a : F) (A : 'M[F]_1) := A 0 0 = a.

Lemma add {a b A B} : of_matrix a A -> of_matrix b B -> of_matrix (a + b) (A + B).
Proof. by move=> <- <-; rewrite /of_matrix mxE. Qed.
Lemma opp {a A} : of_matrix a A -> of_matrix (- a) (- A).
Proof. by move=> <-; rewrite /of_matrix mxE. Qed.
Lemma scale c {a A} : of_matrix a A -> of_matrix (c * a) (c *: A).
Proof. by move=> <-; rewrite /of_matrix mxE. Qed.
Lemma times k {a A} : of_matrix a A -> of_matrix (a *+ k) (A *+ k).
Proof. by move=> <-; rewrite /of_matrix mulmxnE. Qed.
Lemma of_dot {d} (x y : 'cV_d) : of_matrix (dot x y) (x^T *m y).
Proof. by []. Qed.
Lemma of_scalar a : of_matrix a a%:M.
Proof. by rewrite /of_matrix mxE. Qed.

(** Adding the transpose makes x'My and y'M'x the same. *)
Lemma equal {a b A B} : of_matrix a A -> of_matrix b B -> A + A^T = B + B^T -> a = b.
Proof.
move=> <- <- /matrixP/(_ 0 0); rewrite !mxE -!mulr2n.
by apply: pmulrnI.
Qed.
End Entry.

Ltac lift F a :=
  lazymatch a with
  | ?x + ?y => let p := lift F x in let q := lift F y in constr:(add p q)
  | - ?x => let p := lift F x in constr:(opp p)
  | ?c * ?x => let p := lift F x in constr:(scale c p)
  | ?x *+ ?k => let p := lift F x in constr:(times k p)
  | dot ?x ?y => constr:(@of_dot F _ x y)
  | sqnorm ?x => constr:(@of_dot F _ x x)
  | form ?M ?x => constr:(@of_dot F _ x (M *m x))
  | _ => constr:(@of_scalar F a)
  end.
Ltac start :=
  lazymatch goal with |- @eq ?T ?a ?b =>
    let F := lazymatch goal with
      | |- context [@form ?F] => F | |- context [@dot ?F] => F | |- context [@sqnorm ?F] => F end in
    let p := lift F a in let q := lift F b in refine (equal p q _)
  end.
End Entry.

Tactic Notation "formring" := Entry.start; mxring.
Tactic Notation "formring" constr(equations) := Entry.start; mxring equations.
