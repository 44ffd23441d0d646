(** The checker. It sums each command up from its parts, and takes no hints.

    A fact is "x is assigned", or "the final x is unassigned, and no other thread may store to it".
    A summary says which facts a command needs at its start, and what it does to facts on each way out. *)

Require Import MSetPositive Bool.
Require Import Semantics.

Module S := PositiveSet.

Definition fact := positive.
Definition assigned (x : variable) : fact := xO x.
Definition unassigned (x : variable) : fact := xI x.
(** Never true. *)
Definition absurd : fact := 1%positive.

Definition facts (kind : variable -> fact) (xs : list variable) :=
  fold_right (fun x => S.add (kind x)) S.empty xs.

Record effect := Effect { kills : S.t; gives : S.t }.

Definition nothing := Effect S.empty S.empty.
Definition followed (a b : effect) :=
  Effect (S.union (S.diff (kills a) (gives b)) (kills b)) (S.union (S.diff (gives a) (kills b)) (gives b)).
Definition meet (a b : effect) := Effect (S.union (kills a) (kills b)) (S.inter (gives a) (gives b)).

(** [None] is the way out of a call that pauses. *)
Definition way := option signal.

(** [signal_eq] builds a proof at each call, which is too slow for a switch of a thousand sections. *)
Definition same (a b : way) : bool :=
  match a, b with
  | Some (Entering i), Some (Entering j) | Some (Jumping i), Some (Jumping j) => Pos.eqb i j
  | Some (Entering _ | Jumping _), _ | _, Some (Entering _ | Jumping _) => false
  | Some s, Some t => if signal_eq s t then true else false
  | None, None => true
  | _, _ => false
  end.

(** [lost] has the facts that some path needs after it has killed them. *)
Record summary := Summary { lost : S.t; needs : S.t; ways : list (way * effect) }.

Definition never := Summary S.empty S.empty [].
Definition leaves (w : way) := Summary S.empty S.empty [(w, nothing)].
Definition does (needed : S.t) (e : effect) := Summary S.empty needed [(Some Next, e)].
Definition refused := Summary (S.singleton absurd) S.empty [].

Fixpoint insert (new : way * effect) (ws : list (way * effect)) :=
  match ws with
  | [] => [new]
  | (w, e) :: rest => if same (fst new) w then (w, meet (snd new) e) :: rest else (w, e) :: insert new rest
  end.

Definition join (a b : summary) :=
  Summary (S.union (lost a) (lost b)) (S.union (needs a) (needs b))
    (if Nat.leb (length (ways a)) (length (ways b)) then fold_right insert (ways b) (ways a)
     else fold_right insert (ways a) (ways b)).

Definition preceded (e : effect) (s : summary) :=
  Summary (S.union (lost s) (S.inter (needs s) (kills e))) (S.diff (needs s) (gives e))
    (map (fun '(w, e') => (w, followed e e')) (ways s)).

Definition onward (rest : signal -> summary) (w : way) :=
  match w with Some s => rest s | None => leaves None end.

Definition bind (first : summary) (rest : signal -> summary) :=
  fold_right (fun '(w, e) => join (preceded e (onward rest w))) (Summary (lost first) (needs first) [])
    (ways first).

(** Whether [b] allows for all that [a] does. *)
Definition within (a b : summary) :=
  S.subset (lost a) (lost b) && S.subset (needs a) (needs b) &&
  forallb (fun '(w, e) =>
    match find (fun other => same w (fst other)) (ways b) with
    | Some (_, e') => S.subset (kills e) (kills e') && S.subset (gives e') (gives e)
    | None => false
    end) (ways a).

(** Loops and recursion. [improve] only proposes: the proof rests on [stable] alone. *)
Fixpoint settle {A} (fuel : nat) (stable : A -> bool) (improve : A -> A) (guess : A) : option A :=
  match fuel with
  | O => None
  | S fuel => let better := improve guess in if stable better then Some better else settle fuel stable improve better
  end.

Definition rounds := 100 * 100.

(** Forwards, then backwards, so that a chain of jumps or calls in either direction takes one round. *)
Definition both_ways {A} (xs : list A) := xs ++ tl (rev_append xs []).

Fixpoint part_at (parts : list (signal * summary)) (w : way) : option summary :=
  match parts with
  | [] => None
  | (s, part) :: rest => if same w (Some s) then Some part else part_at rest w
  end.

Definition repeated (first : summary) (parts : list (signal * summary)) :=
  let rest s := match part_at parts (Some s) with Some part => part | None => never end in
  let enter all '(s, part) :=
    match find (fun '(w, _) => same w (Some s)) (ways all) with
    | Some (_, e) => join (preceded e part) all
    | None => all
    end in
  let stable all := within first all && within (bind all rest) all in
  match settle rounds stable (fold_left enter (both_ways parts)) first with
  | Some all => Summary (lost all) (needs all) (filter (fun '(w, _) => if part_at parts w then false else true) (ways all))
  | None => refused
  end.

(** A caller has its own instances of the callee's [own] variables, and goes on if the callee pauses. *)
Definition called (own : list variable) (s : summary) :=
  let hidden := S.union (facts assigned own) (facts unassigned own) in
  let seen e := Effect (S.union (S.diff (kills e) hidden) (facts unassigned own)) (S.diff (gives e) hidden) in
  Summary (lost s) (needs s)
    (fold_right insert [] (map (fun '(w, e) => (match w with None => Some Next | _ => w end, seen e)) (ways s))).

Definition table := list (label * summary).

Section Summaries.
  (** [unassigned x] for each final [x]. *)
  Variable once : S.t.

  Definition blank (xs : list variable) := S.inter (facts unassigned xs) once.
  Definition storing xs := Effect (blank xs) (facts assigned xs).
  Definition declaring xs := Effect (facts assigned xs) (blank xs).
  (** What is left of the facts in another thread. *)
  Definition sharing := Effect once S.empty.

  Fixpoint summarise (known : table) (c : command) : summary :=
    match c with
    | Exit s => leaves (Some s)
    | Either a b => join (summarise known a) (summarise known b)
    | MayThrow => Summary S.empty S.empty [(Some Next, nothing); (Some Thrown, nothing)]
    | Load xs => does (facts assigned xs) nothing
    | Store xs => does (blank xs) (storing xs)
    | Create xs is_assigned => does S.empty (if is_assigned then storing xs else declaring xs)
    | Bind first rest => bind (summarise known first) (fun s => summarise known (rest s))
    | Repeat first targets rest =>
        repeated (summarise known first) (map (fun s => (s, summarise known (rest s))) targets)
    | Finally body finalizer =>
        let last := summarise known finalizer in
        bind (summarise known body) (fun s =>
          bind last (fun ended => leaves (Some (if signal_eq ended Next then s else ended))))
    | Fork body =>
        let child := preceded sharing (summarise known body) in
        Summary (lost child) (needs child) [(Some Next, nothing)]
    | Invoke name => lookup Pos.eq_dec known refused name
    | Pause => Summary S.empty S.empty [(Some Next, sharing); (None, sharing)]
    | Active _ _ _ | Stray => refused
    end.

  Definition of_call (p : program) (known : table) (name : label) :=
    let (own, body) := callee p name in called own (summarise known body).

  Definition consistent (p : program) (known : table) :=
    forallb (fun '(name, s) => within (of_call p known name) s) known.

  Definition solve (p : program) : option table :=
    let update known name :=
      map (fun '(other, s) => (other, if Pos.eq_dec name other then join (of_call p known name) s else s)) known in
    settle rounds (consistent p) (fold_left update (both_ways (map fst p))) (map (fun f => (fst f, never)) p).
End Summaries.

(** The facts that some path needs and may not have. At the start, every variable is unassigned. *)
Definition faults (m : method) : S.t :=
  let once := facts unassigned (finals m) in
  match solve once (program_of m) with
  | Some known =>
      let s := summarise once known (activation meaning (main m)) in S.union (lost s) (S.diff (needs s) once)
  | None => S.singleton absurd
  end.

Definition accepts (m : method) : bool := S.is_empty (faults m).
