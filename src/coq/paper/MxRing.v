(** The tactic [mxring] proves an equation between matrices over a commutative
    ring that are built from sums, products, transposes and scalars.

    [mxring (h1, h2, ...)] also rewrites with the given equations, of matrices
    or of scalars, and with their transposes. Each is first simplified by those
    before it, so symmetries [P^T = P] go first. If its left side is one
    product, that is replaced wherever it occurs; if not, or if it occurs on
    the right too, the longest product is. A failure prints what is left. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype.
From mathcomp Require Import ssralg ssrint matrix.
From Nehari.paper Require Import MxPoly.
Local Open Scope ring_scope.

Module Reify.
Import Free.

(** Equality up to the paths by which structures were inferred. Matrices are
    never unfolded, since that makes a failure slow. *)
Ltac same a b :=
  first [ constr_eq a b
        | lazymatch a with ?f ?x => lazymatch b with ?g ?y => same f g; same_argument x y end end ]
with same_argument x y :=
  first [ constr_eq x y
        | let T := type of x in
          lazymatch eval hnf in T with matrix _ _ _ => same x y | _ => unify x y end ].

Ltac position a l :=
  lazymatch l with
  | ?x :: ?l' =>
    let b := lazymatch x with @Any _ _ _ ?b => b | _ => x end in
    match goal with
    | _ => let _ := match goal with _ => same a b end in constr:(O)
    | _ => let i := position a l' in constr:(S i)
    end
  end.
Ltac extend a x l :=
  match goal with _ => let _ := position a l in l | _ => constr:(x :: l) end.

Ltac scalar_atoms R a ss :=
  lazymatch a with
  | ?x + ?y => let ss := scalar_atoms R x ss in scalar_atoms R y ss
  | ?x * ?y => let ss := scalar_atoms R x ss in scalar_atoms R y ss
  | - ?x => scalar_atoms R x ss
  | ?x *+ _ => scalar_atoms R x ss
  | ?x ^+ 2 => scalar_atoms R x ss
  | 0 => ss
  | 1 => ss
  | _ => extend a a ss
  end.

Ltac atoms R m n A env :=
  lazymatch A with
  | ?X + ?Y => let env := atoms R m n X env in atoms R m n Y env
  | @mulmx _ _ ?k _ ?X ?Y => let env := atoms R m k X env in atoms R k n Y env
  | - ?X => atoms R m n X env
  | ?X *+ _ => atoms R m n X env
  | ?X^T => atoms R n m X env
  | ?a *: ?X => let env := atoms R m m (@scalar_mx R m a) env in atoms R m n X env
  | 0 => env
  | ?a%:M => lazymatch env with (?ss, ?ms) => let ss := scalar_atoms R a ss in constr:((ss, ms)) end
  | _ => lazymatch env with (?ss, ?ms) =>
           let ms := extend A (@Any R m n A) ms in constr:((ss, ms)) end
  end.

Ltac statement h := let T := type of h in eval hnf in T.

Ltac equation_atoms R E env :=
  lazymatch E with @eq ?T ?A ?B =>
    lazymatch eval hnf in T with
    | matrix _ ?m ?n => let env := atoms R m n A env in atoms R m n B env
    | _ => let env := atoms R O O (@scalar_mx R O A) env in atoms R O O (@scalar_mx R O B) env
    end
  end.
Ltac hypothesis_atoms R hs env :=
  lazymatch hs with
  | tt => env
  | (?h, ?k) => let env := hypothesis_atoms R h env in hypothesis_atoms R k env
  | _ => let E := statement hs in equation_atoms R E env
  end.

(** [S] and [M] name the lists of atoms in [env], to keep the proof small. *)
Ltac scalar R S M env a :=
  let go := scalar R S M env in
  lazymatch a with
  | ?x + ?y => let p := go x in let q := go y in constr:(@scalarD R S M _ _ x y p q)
  | ?x * ?y => let p := go x in let q := go y in constr:(@scalarM R S M _ _ x y p q)
  | - ?x => let p := go x in constr:(@scalarN R S M _ x p)
  | ?x *+ ?k => let p := go x in constr:(@scalarMn R S M _ x k p)
  | ?x ^+ 2 => let p := go x in constr:(@scalarX R S M _ x 2 p)
  | 0 => constr:(@scalar0 R S M)
  | 1 => constr:(@scalar1 R S M)
  | _ => lazymatch env with (?ss, _) =>
           let i := position a ss in constr:(@scalar_atomP R S M i) end
  end.

Ltac matrix R S M env m n A :=
  let go := matrix R S M env in
  lazymatch A with
  | ?X + ?Y => let p := go m n X in let q := go m n Y in
               constr:(@denotesD R S M m n _ _ X Y p q)
  | @mulmx _ _ ?k _ ?X ?Y => let p := go m k X in let q := go k n Y in
               constr:(@denotesM R S M m k n _ _ X Y p q)
  | - ?X => let p := go m n X in constr:(@denotesN R S M m n _ X p)
  | ?X *+ ?k => let p := go m n X in constr:(@denotesMn R S M m n _ X k p)
  | ?X^T => let p := go n m X in constr:(@denotesT R S M n m _ X p)
  | ?a *: ?X => let p := scalar R S M env a in let q := go m n X in
               constr:(@denotesZ R S M m n _ _ a X p q)
  | 0 => constr:(@denotes0 R S M m n)
  | ?a%:M => let p := scalar R S M env a in constr:(p n)
  | _ => lazymatch env with (_, ?ms) =>
           let i := position A ms in constr:(@denotes_atom R S M i) end
  end.

Ltac rules R S M env hs ok :=
  lazymatch hs with
  | tt => ok
  | (?h, ?k) => let ok := rules R S M env h ok in rules R S M env k ok
  | _ =>
    lazymatch statement hs with @eq ?T ?A ?B =>
      lazymatch eval hnf in T with
      | matrix.matrix _ ?m ?n =>
        let p := matrix R S M env m n A in let q := matrix R S M env m n B in
        constr:(@sound_both R S M _ m n _ _ A B ok p q hs)
      | _ => let p := scalar R S M env A in let q := scalar R S M env B in
        constr:(@sound_scalar R S M _ _ _ A B ok p q hs)
      end
    end
  end.

Variant signed := plus of nat | minus of nat.
Ltac item i l :=
  lazymatch l with ?x :: ?l' =>
    lazymatch i with O => lazymatch x with @Any _ _ _ ?A => A | _ => x end | S ?j => item j l' end
  end.
Ltac show_factors ss ms s w shown :=
  lazymatch constr:((s, w)) with
  | (?i :: ?s', _) => let a := item i ss in show_factors ss ms s' w (shown, a)
  | (_, (?i, false) :: ?w') => let A := item i ms in show_factors ss ms s w' (shown, A)
  | (_, (?i, true) :: ?w') => let A := item i ms in show_factors ss ms s w' (shown, A^T)
  | _ => shown
  end.
Ltac show ss ms p :=
  lazymatch p with
  | (?c, (?s, ?w)) :: ?q =>
    let k := lazymatch c with Negz ?k => constr:(minus k.+1) | Posz ?k => constr:(plus k) end in
    let t := show_factors ss ms s w k in let r := show ss ms q in constr:((t, r))
  | _ => constr:(tt)
  end.

Ltac solve_with hs :=
  lazymatch goal with |- @eq ?T ?A ?B =>
  lazymatch eval hnf in T with matrix.matrix _ ?m ?n =>
    let R := lazymatch constr:(@Any _ m n A) with @Any ?R _ _ _ => R end in
    let env := equation_atoms R (A = B) (@nil R, @nil (any_matrix R)) in
    let env := hypothesis_atoms R hs env in
    lazymatch env with (?ss, ?ms) =>
      let S := fresh "scalars" in let M := fresh "matrices" in
      pose S := ss; pose M := ms;
      let ok := rules R S M env hs (@sound_nil R S M) in
      let p := matrix R S M env m n A in
      let q := matrix R S M env m n B in
      refine (@equal_by_residue R S M _ m n _ _ A B ok p q _);
      lazymatch goal with |- ?d = _ =>
        let rest := eval vm_compute in d in
        lazymatch rest with
        | [::] => vm_cast_no_check (erefl rest)
        | _ => let t := show ss ms rest in fail "mxring: the sides differ by" t
        end
      end
    end
  end end.

End Reify.

Tactic Notation "mxring" := Reify.solve_with tt.
Tactic Notation "mxring" constr(equations) := Reify.solve_with equations.
