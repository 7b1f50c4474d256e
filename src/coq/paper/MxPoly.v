(** Polynomials in matrices that do not commute and scalars that do, with
    rewriting by equations. This is the verified core of the tactic [mxring]. *)
From mathcomp Require Import ssreflect ssrfun ssrbool eqtype ssrnat seq fintype.
From mathcomp Require Import bigop path ssralg ssrint matrix.
Set Implicit Arguments.
Unset Strict Implicit.
Import GRing.Theory.
Local Open Scope ring_scope.

Module Free.

(** A letter is the number of a matrix, and whether it is transposed. *)
Definition letter := (nat * bool)%type.
Definition monomial := (seq nat * seq letter)%type.
Definition poly := seq (int * monomial).
Definition rule := (monomial * poly)%type.

Fixpoint insert (c : int) (x : monomial) (p : poly) : poly :=
  if p is (d, y) :: q then
    if x == y then (if c + d == 0 then q else (c + d, y) :: q)
    else (d, y) :: insert c x q
  else [:: (c, x)].
Definition add (p q : poly) := foldr (fun t => insert t.1 t.2) q p.
Definition times (s t : int * monomial) : int * monomial :=
  (s.1 * t.1, (sort leq (s.2.1 ++ t.2.1), s.2.2 ++ t.2.2)).
Definition mul (p q : poly) := foldr (fun s => add (map (times s) q)) [::] p.
Definition opp (p : poly) : poly := [seq (- t.1, t.2) | t <- p].
Definition flip (w : seq letter) := rev [seq (a.1, ~~ a.2) | a <- w].
Definition tr (p : poly) : poly := [seq (t.1, (t.2.1, flip t.2.2)) | t <- p].
Definition zero : poly := [::].
Definition one : poly := [:: (1, ([::], [::]))].
Definition matrix_atom i : poly := [:: (1, ([::], [:: (i, false)]))].
Definition scalar_atom i : poly := [:: (1, ([:: i], [::]))].

Fixpoint find_word (l w : seq letter) : option (seq letter * seq letter) :=
  if take (size l) w == l then Some ([::], drop (size l) w) else
  if w is a :: w' then omap (fun uv => (a :: uv.1, uv.2)) (find_word l w') else None.
Fixpoint without (l s : seq nat) : option (seq nat) :=
  if l is a :: l' then (if a \in s then without l' (rem a s) else None) else Some s.

Fixpoint rewrite_term (rs : seq rule) (t : int * monomial) : option poly :=
  if rs is (l, r) :: rs' then
    if (without l.1 t.2.1, find_word l.2 t.2.2) is (Some s, Some (u, v))
    then Some (mul [:: (t.1, (s, u))] (mul r [:: (1, ([::], v))]))
    else rewrite_term rs' t
  else None.
Definition step rs (p : poly) :=
  foldr (fun t => add (odflt [:: t] (rewrite_term rs t))) [::] p.
Fixpoint steps fuel rs (p : poly) :=
  if fuel is k.+1 then
    if has (rewrite_term rs) p && (size p <= 600)%N then steps k rs (step rs p) else p
  else p.
Definition reduce := steps 60.

(** The term of [d] to eliminate: the left side [l] of the equation, if that
    cannot loop at once, and otherwise a longest term. *)
Definition pivot (l d : poly) : monomial :=
  let weight (x : monomial) := (size x.1 + 8 * size x.2)%N in
  let longest := foldr (fun t x => if (weight x <= weight t.2)%N then t.2 else x) ([::], [::]) d in
  if l is [:: (_, x)] then
    if count (rewrite_term [:: (x, zero)]) d == 1%N then x else longest
  else longest.
Definition residue rs (l r : poly) := reduce rs (add l (opp r)).
Definition eliminate (x : monomial) (d : poly) (rs : seq rule) : seq rule :=
  if (1, x) \in d then rcons rs (x, insert 1 x (opp d))
  else if (-1, x) \in d then rcons rs (x, insert 1 x d) else rs.
Definition learn_scalar l r rs :=
  let d := residue rs l r in eliminate (pivot (reduce rs l) d) d rs.

(** An equation between matrices says nothing of other dimensions, so only a
    term with a letter, which fixes them, may be eliminated. *)
Definition learn_matrix l r rs :=
  let d := residue rs l r in let x := pivot (reduce rs l) d in
  if x.2 is [::] then rs else eliminate x d rs.
Definition learn_both l r rs := learn_matrix (tr l) (tr r) (learn_matrix l r rs).

Section Meaning.
Variable R : comRingType.
Record any_matrix := Any { rows : nat; cols : nat; entries : 'M[R]_(rows, cols) }.
Variables (scalars : seq R) (matrices : seq any_matrix).

Definition letter_value (a : letter) :=
  let A := nth (@Any 0 0 0) matrices a.1 in if a.2 then Any (entries A)^T else A.
Fixpoint fits m n (w : seq letter) : bool :=
  if w is a :: w' then (rows (letter_value a) == m) && fits (cols (letter_value a)) n w' else m == n.
Fixpoint word_value m n (w : seq letter) : 'M[R]_(m, n) :=
  if w is a :: w' then conform_mx 0 (entries (letter_value a)) *m word_value (cols (letter_value a)) n w'
  else pid_mx n.
Definition term_value m n (t : int * monomial) :=
  (t.1%:~R * \prod_(i <- t.2.1) scalars`_i) *: word_value m n t.2.2.
Definition value m n (p : poly) := \sum_(t <- p) term_value m n t.
Definition typed m n (p : poly) := all (fun t => fits m n t.2.2) p.
Definition denotes (p : poly) m n (A : 'M[R]_(m, n)) := typed m n p /\ value m n p = A.

Lemma fits_cat m k n u v : fits m k u -> fits k n v -> fits m n (u ++ v).
Proof. by elim: u m => [m /eqP-> //|a u IH m /= /andP[-> /IH]]. Qed.

Lemma fits_split m n u v : fits m n (u ++ v) -> exists2 k, fits m k u & fits k n v.
Proof.
elim: u m => [|a u IH] m /=; first by exists m.
by case/andP=> -> /IH[k]; exists k.
Qed.

Lemma word_value_cat m k n u v :
  fits m k u -> word_value m n (u ++ v) = word_value m k u *m word_value k n v.
Proof.
elim: u m => [m /eqP->|a u IH m /= /andP[_ /IH->]]; last exact: mulmxA.
by rewrite /= pid_mx_1 mul1mx.
Qed.

Lemma flip_value m n w :
  fits m n w -> fits n m (flip w) /\ word_value n m (flip w) = (word_value m n w)^T.
Proof.
elim: w m => [m /eqP->|a w IH m /= /andP[/eqP<- /IH[fw vw]]].
  by rewrite /= eqxx tr_pid_mx.
rewrite /flip /= rev_cons -cats1 -/(flip w) (word_value_cat _ _ fw) vw trmx_mul.
split; [apply: fits_cat fw _ => {vw} | congr (_ *m _) => {vw fw}];
  case: a => i []; rewrite /= /letter_value /= ?eqxx //;
  by rewrite pid_mx_1 mulmx1 !conform_mx_id ?trmxK.
Qed.

Lemma denotes0 m n : denotes zero (0 : 'M_(m, n)).
Proof. by split; rewrite // /value big_nil. Qed.

Lemma denotes_cons m n t p (A : 'M_(m, n)) :
  fits m n t.2.2 -> denotes p A -> denotes (t :: p) (term_value m n t + A).
Proof. by move=> ft [tp <-]; split; rewrite /= ?ft // /value big_cons. Qed.

Lemma denotes_term m n t : fits m n t.2.2 -> denotes [:: t] (term_value m n t).
Proof. by move=> ft; rewrite -[term_value _ _ _]addr0; apply: denotes_cons (denotes0 _ _). Qed.

Lemma denotes_ind m n (P : poly -> 'M_(m, n) -> Prop) :
  P [::] 0 ->
  (forall t p A, fits m n t.2.2 -> denotes p A -> P p A -> P (t :: p) (term_value m n t + A)) ->
  forall p A, denotes p A -> P p A.
Proof.
move=> P0 PS p A [tp <-]; elim: p tp => [_|t p IH /andP[ft tp]].
  by rewrite /value big_nil.
by rewrite /value big_cons; apply: PS (IH tp).
Qed.

Lemma denotes_insert m n c x p (A : 'M_(m, n)) :
  fits m n x.2 -> denotes p A -> denotes (insert c x p) (term_value m n (c, x) + A).
Proof.
move=> fx; move: p A; apply: denotes_ind => [|[d y] p A fy pA IH] /=.
  exact: denotes_cons (denotes0 _ _).
case: eqP => [->|_]; last by rewrite addrCA; apply: denotes_cons.
rewrite addrA -scalerDl -mulrDl -intrD /=.
by case: eqP => [->|_]; [rewrite mul0r scale0r add0r | apply: (@denotes_cons _ _ (c + d, y))].
Qed.

Lemma denotesD m n p q (A B : 'M_(m, n)) :
  denotes p A -> denotes q B -> denotes (add p q) (A + B).
Proof.
move=> pA qB; move: p A pA; apply: denotes_ind => [|[c x] p A fx _ IH].
  by rewrite add0r.
by rewrite -addrA; apply: denotes_insert.
Qed.

Lemma denotesN m n p (A : 'M_(m, n)) : denotes p A -> denotes (opp p) (- A).
Proof.
move: p A; apply: denotes_ind => [|t p A ft _ IH]; first by rewrite oppr0; apply: denotes0.
by rewrite opprD -scaleNr -mulNr -mulrNz; apply: (@denotes_cons _ _ (- t.1, t.2)).
Qed.

Lemma denotesT m n p (A : 'M_(m, n)) : denotes p A -> denotes (tr p) A^T.
Proof.
move: p A; apply: denotes_ind => [|t p A /flip_value[ft vt] _ IH].
  by rewrite trmx0; apply: denotes0.
by rewrite linearD linearZ /= -vt; apply: (@denotes_cons _ _ (t.1, (t.2.1, flip t.2.2))).
Qed.

Lemma times_value m k n s t : fits m k s.2.2 ->
  term_value m n (times s t) = term_value m k s *m term_value k n t.
Proof.
move=> fs; rewrite /term_value -scalemxAl -scalemxAr scalerA /= (word_value_cat _ _ fs).
by rewrite (perm_big _ (permEl (perm_sort _ _))) big_cat intrM mulrACA.
Qed.

Lemma denotesM m k n p q (A : 'M_(m, k)) (B : 'M_(k, n)) :
  denotes p A -> denotes q B -> denotes (mul p q) (A *m B).
Proof.
move=> pA qB; move: p A pA; apply: denotes_ind => [|s p A fs _ IH].
  by rewrite mul0mx; apply: denotes0.
rewrite mulmxDl; apply: denotesD IH; move: q B qB.
apply: denotes_ind => [|t q B ft _ IH]; first by rewrite mulmx0; apply: denotes0.
by rewrite mulmxDr -times_value //; apply: denotes_cons IH; apply: fits_cat ft.
Qed.

Lemma denotes_atom i : denotes (matrix_atom i) (entries (nth (@Any 0 0 0) matrices i)).
Proof.
split; first by rewrite /= !eqxx.
by rewrite /value big_seq1 /term_value big_nil mulr1 scale1r /= pid_mx_1 mulmx1 conform_mx_id.
Qed.

(** Scalars stand for multiples of every identity matrix. *)
Definition is_scalar p (a : R) := forall n, denotes p (a%:M : 'M_n).

Lemma scalar_atomP i : is_scalar (scalar_atom i) scalars`_i.
Proof.
move=> n; split; first by rewrite /= eqxx.
by rewrite /value big_seq1 /term_value big_seq1 mul1r /= pid_mx_1 scalemx1.
Qed.
Lemma scalar0 : is_scalar zero 0.
Proof. by move=> n; rewrite raddf0; apply: denotes0. Qed.
Lemma scalar1 : is_scalar one 1.
Proof.
move=> n; split; first by rewrite /= eqxx.
by rewrite /value big_seq1 /term_value big_nil mul1r /= pid_mx_1 scale1r.
Qed.
Lemma scalarD p q a b : is_scalar p a -> is_scalar q b -> is_scalar (add p q) (a + b).
Proof. by move=> pa qb n; rewrite raddfD; apply: denotesD (pa n) (qb n). Qed.
Lemma scalarN p a : is_scalar p a -> is_scalar (opp p) (- a).
Proof. by move=> pa n; rewrite raddfN; apply: denotesN (pa n). Qed.
Lemma scalarM p q a b : is_scalar p a -> is_scalar q b -> is_scalar (mul p q) (a * b).
Proof. by move=> pa qb n; rewrite scalar_mxM; apply: denotesM. Qed.
Lemma scalarMn p a k : is_scalar p a -> is_scalar (iter k (add p) zero) (a *+ k).
Proof. by move=> pa; elim: k => [|k IH]; [apply: scalar0 | rewrite mulrS; apply: scalarD]. Qed.
Lemma scalarX p a k : is_scalar p a -> is_scalar (iter k (mul p) one) (a ^+ k).
Proof. by move=> pa; elim: k => [|k IH]; [apply: scalar1 | rewrite exprS; apply: scalarM]. Qed.

Lemma denotesZ m n p q a (A : 'M_(m, n)) :
  is_scalar p a -> denotes q A -> denotes (mul p q) (a *: A).
Proof. by move=> pa; rewrite -mul_scalar_mx; apply: denotesM. Qed.
Lemma denotesMn m n p (A : 'M_(m, n)) k :
  denotes p A -> denotes (iter k (add p) zero) (A *+ k).
Proof. by move=> pA; elim: k => [|k IH]; [apply: denotes0 | rewrite mulrS; apply: denotesD]. Qed.

(** A rule holds in whatever dimensions its left side has. *)
Definition holds (r : rule) :=
  forall m n, fits m n r.1.2 -> denotes r.2 (term_value m n (1, r.1)).
Definition sound (rs : seq rule) := forall r, r \in rs -> holds r.

Lemma find_wordP l w u v : find_word l w = Some (u, v) -> w = u ++ l ++ v.
Proof.
elim: w u => [|a w IH] u; rewrite /find_word -/find_word.
  by case: eqP => // <- [<- <-].
case: eqP => [e [<- <-]|_]; first by rewrite -{1}e [RHS]cat_take_drop.
by case: (find_word l w) IH => // -[u' v'] IH [<- e]; rewrite /= -IH -?e.
Qed.

Lemma withoutP l s s' : without l s = Some s' ->
  \prod_(i <- s) scalars`_i = \prod_(i <- s') scalars`_i * \prod_(i <- l) scalars`_i.
Proof.
elim: l s => [s [->]|a l IH s /=]; first by rewrite big_nil mulr1.
case: ifP => // /perm_to_rem e /IH el.
by rewrite (perm_big _ e) !big_cons el /= mulrCA.
Qed.

Lemma rewrite_termP rs m n t : sound rs -> fits m n t.2.2 ->
  denotes (odflt [:: t] (rewrite_term rs t)) (term_value m n t).
Proof.
move=> + ft; elim: rs => [_|[l r] rs IH ok]; first exact: denotes_term.
have {}IH := IH (fun x h => ok x (@mem_behead _ (_ :: _) _ h)).
rewrite /rewrite_term -/rewrite_term.
case es: without => [s|] //; case ew: find_word => [[u v]|] //.
move/find_wordP: ew ft => ew; rewrite ew => /fits_split[i fu /fits_split[j fl fv]].
suff -> : term_value m n t = term_value m i (t.1, (s, u)) *m
    (term_value i j (1, l) *m term_value j n (1, ([::], v))).
  apply: denotesM; first exact: denotes_term.
  by apply: denotesM; [apply: (ok _ (mem_head _ _)) | apply: denotes_term].
rewrite /term_value ew (withoutP es) (word_value_cat _ _ fu) (word_value_cat _ _ fl) /=.
by rewrite big_nil !mul1r scale1r -!scalemxAl -scalemxAr scalerA mulrA.
Qed.

Lemma reduceP rs m n p (A : 'M_(m, n)) : sound rs -> denotes p A -> denotes (reduce rs p) A.
Proof.
move=> ok; rewrite /reduce; elim: 60%N p => //= k IH p pA; case: ifP => // _.
apply: IH; move: p A pA; apply: denotes_ind => [|t p A ft _]; first exact: denotes0.
exact/denotesD/rewrite_termP.
Qed.

Lemma sound_nil : sound [::].
Proof. by []. Qed.

Lemma sound_eliminate x d rs : sound rs ->
  (forall c m n, (c, x) \in d -> fits m n x.2 -> denotes d (0 : 'M_(m, n))) ->
  sound (eliminate x d rs).
Proof.
move=> ok d0; rewrite /eliminate; case: ifP => [/d0 h|_]; last case: ifP => [/d0 h|//];
  move=> y; rewrite mem_rcons inE => /orP[/eqP-> m n /= fx|/ok//];
  rewrite -[term_value _ _ _]addr0; apply: (denotes_insert _ fx); last exact: h.
by rewrite -oppr0; apply/denotesN/h.
Qed.

Lemma residueP rs m n l r (A B : 'M_(m, n)) :
  sound rs -> denotes l A -> denotes r B -> denotes (residue rs l r) (A - B).
Proof. by move=> ok lA rB; apply/(reduceP ok)/(denotesD lA)/denotesN. Qed.

Lemma sound_scalar rs l r a b :
  sound rs -> is_scalar l a -> is_scalar r b -> a = b -> sound (learn_scalar l r rs).
Proof.
move=> ok la rb e; have d0 n : denotes (residue rs l r) (0 : 'M_n).
  by rewrite -(subrr b%:M) -{1}e; apply: residueP.
rewrite /learn_scalar; move: (residue _ _ _) d0 => d d0; move: (pivot _ _) => x.
apply: sound_eliminate => // c m n xd; suff: forall k, fits k k x.2.
  by case: x.2 => [_ /eqP-> //|y w /(_ (rows (letter_value y)).+1) /= /andP[/eqP/n_Sn]].
by move=> k; case: (d0 k) => /allP/(_ _ xd).
Qed.

Lemma fits_unique m n m' n' a w :
  fits m n (a :: w) -> fits m' n' (a :: w) -> m' = m /\ n' = n.
Proof.
move=> /= /andP[/eqP-> f] /andP[/eqP-> f']; split=> //.
by elim: w (cols _) f f' => [k /eqP-> /eqP|b w IH k /andP[_ f] /andP[_]] //; apply: IH.
Qed.

Lemma sound_matrix rs m n l r (A B : 'M_(m, n)) :
  sound rs -> denotes l A -> denotes r B -> A = B -> sound (learn_matrix l r rs).
Proof.
move=> ok lA rB e; have := residueP ok lA rB; rewrite e subrr /learn_matrix.
move: (residue _ _ _) => d d0; case: (pivot _ _) => s [|a w] //.
apply: sound_eliminate => // c m' n' xd.
by case: (d0) => /allP/(_ _ xd) f _ /(fits_unique f)[-> ->].
Qed.

Lemma sound_both rs m n l r (A B : 'M_(m, n)) :
  sound rs -> denotes l A -> denotes r B -> A = B -> sound (learn_both l r rs).
Proof.
move=> ok lA rB e.
by apply: sound_matrix (sound_matrix ok lA rB e) (denotesT lA) (denotesT rB) _; rewrite e.
Qed.

Theorem equal_by_residue rs m n l r (A B : 'M_(m, n)) :
  sound rs -> denotes l A -> denotes r B -> residue rs l r = [::] -> A = B.
Proof.
move=> ok lA rB e; apply: subr0_eq; case: (residueP ok lA rB) => _ <-.
by rewrite e /value big_nil.
Qed.

End Meaning.
End Free.
