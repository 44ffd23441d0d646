(** What a core tree does when it runs. This file knows no analysis.

    Part 1 is a small language of commands, part 2 says what each node means as a command, and part 3 runs
    commands in small steps. There are no values: a condition that is no constant goes either way. *)

Require Export Syntax.

(** * 1. Commands *)

(** How a command ends. *)
Inductive signal :=
  | Next                                (* normally *)
  | Yes | No                            (* a condition's outcomes *)
  | Choosing | Entering (section : positive) (* inside a switch *)
  | Jumping (target : label)
  | Yielded (target : label) (outcome : bool)
  | Returning (checks : list variable)
  | Thrown.

Definition signal_eq (a b : signal) : {a = b} + {a <> b}.
Proof. repeat decide equality. Defined.

(** Each time a declaration runs, it makes new instances of its variables. A lambda keeps the instances that
    it captured. An instance is named by the thread that made it, and the time. *)
Definition instance := (nat * nat)%type.
Definition environment := variable -> instance.

Inductive command :=
  | Exit (s : signal)
  | Either (one other : command)
  | MayThrow
  | Load (xs : list variable)
  | Store (xs : list variable)
  | Create (xs : list variable) (assigned : bool)
  (** Runs [first], then [rest] of the signal that it ends with. *)
  | Bind (first : command) (rest : signal -> command)
  (** Like [Bind], again and again, until the signal is none of [targets]. *)
  | Repeat (first : command) (targets : list signal) (rest : signal -> command)
  | Finally (body finalizer : command)
  (** Starts a thread. It may run at any later time, or never. *)
  | Fork (body : command)
  | Invoke (name : label)
  (** A call in progress, with the environment of its caller. *)
  | Active (own : list variable) (caller : environment) (body : command)
  (** The rest of the innermost call becomes a thread, and its caller goes on. *)
  | Pause
  (** A jump or a call that has no target. *)
  | Stray.

Definition on (s : signal) (first handler : command) :=
  Bind first (fun ended => if signal_eq ended s then handler else Exit ended).
Definition rename (s s' : signal) (c : command) := on s c (Exit s').
Infix ";;" := (on Next) (at level 61, right associativity).
Definition sequence (cs : list command) := fold_right (on Next) (Exit Next) cs.
Definition branch (test yes no : command) :=
  Bind test (fun s => match s with Yes => yes | No => no | _ => Exit s end).
Definition forever (c : command) := Repeat (Exit Next) [Next] (fun _ => c).
Definition any_of (cs : list command) (default : command) := fold_right Either default cs.

(** A lambda may be run any number of times, by any thread, from its creation on. *)
Definition delegate (c : command) := Fork (forever (Fork c)).

Fixpoint lookup {K V} (eq : forall a b : K, {a = b} + {a <> b}) (table : list (K * V)) (default : V) key :=
  match table with
  | [] => default
  | (k, v) :: rest => if eq key k then v else lookup eq rest default key
  end.

(** A block is a list of lines. A signal from any of them goes on at its [Mark], if the block has that. *)
Inductive line := Do (c : command) | Mark (s : signal).

Fixpoint segments (lines : list line) : command * list (signal * command) :=
  match lines with
  | [] => (Exit Next, [])
  | Do c :: rest => let (first, marked) := segments rest in (c ;; first, marked)
  | Mark s :: rest => let (first, marked) := segments rest in (Exit s, (s, first) :: marked)
  end.

Definition block (lines : list line) :=
  match segments lines with
  | (first, []) => first
  | (first, marked) => Repeat first (map fst marked) (lookup signal_eq marked Stray)
  end.

(** * 2. The meaning of each node *)

Section Parts.
  Variable meaning : signal -> signal -> node -> command.
  Let run := meaning Next Next.
  Let test := meaning Yes No.

  Fixpoint lines (n : node) : list line :=
    match n with
    | Block statements => flat_map lines statements
    | Labelled l body => Mark (Jumping l) :: lines body
    | _ => [Do (run n)]
    end.

  (** Cases are tried in any order. What a failed test has done, stays done. *)
  Fixpoint attempts (i : positive) (sections : list section) : list command :=
    match sections with
    | [] => []
    | Section cases _ :: rest =>
        map (fun '(Case _ t) => meaning (Entering i) Choosing t) cases ++ attempts (Pos.succ i) rest
    end.

  Definition case_marks (c : case) := match c with Case (Some l) _ => [Mark (Jumping l)] | _ => [] end.

  Fixpoint section_lines (i : positive) (sections : list section) : list line :=
    match sections with
    | [] => []
    | Section cases body :: rest =>
        Mark (Entering i) :: flat_map case_marks cases ++ lines body ++ section_lines (Pos.succ i) rest
    end.

  (** A clause may not fit the exception's type. A filter that throws counts as false. *)
  Fixpoint clauses (catches : list catch) : command :=
    match catches with
    | [] => Exit Thrown
    | Catch filter body :: rest =>
        branch (Either (Exit No) (rename Thrown No (test filter))) (run body) (clauses rest)
    end.

  (** The outputs are demanded at every normal exit, after every finalizer on the way. *)
  Definition activation (r : routine) : command :=
    let 'Routine own outputs checks body := r in
    Create own false ;;
    Bind (run body) (fun s =>
      match s with
      | Next => Load checks ;; Load outputs
      | Returning xs => Load xs ;; Load outputs
      | Thrown => Exit Thrown
      | _ => Stray
      end).
End Parts.

(** [meaning yes no n] ends with [yes] or [no] if [n] ends normally, as true or as false.
    An exception may come before any node, and after any node that is not made of conditions. *)
Fixpoint meaning (yes no : signal) (n : node) {struct n} : command :=
  let run := meaning Next Next in
  let test := meaning Yes No in
  let either_way c := c ;; MayThrow ;; if signal_eq yes no then Exit yes else Either (Exit yes) (Exit no) in
  MayThrow ;;
  match n with
  | Constant value => Exit (if value then yes else no)
  | Not operand => meaning no yes operand
  | And l r => branch (test l) (meaning yes no r) (Exit no)
  | Or l r => branch (test l) (Exit yes) (meaning yes no r)
  | Conditional t a b => branch (test t) (meaning yes no a) (meaning yes no b)
  | Then first result => run first ;; meaning yes no result
  | Yielding l body =>
      Bind (run body ;; Stray) (fun s =>
        if signal_eq s (Yielded l true) then Exit yes
        else if signal_eq s (Yielded l false) then Exit no else Exit s)

  | Operation operands => either_way (sequence (map run operands))
  | Read xs => either_way (Load xs)
  | Assign xs value => either_way (run value ;; Store xs)
  | Declare xs => either_way (Create xs false)
  | Initialise xs => either_way (Create xs true)
  | Evaluate expression => either_way (run expression)
  | Block statements => either_way (block (flat_map (lines meaning) statements))
  | Labelled l body => either_way (block (Mark (Jumping l) :: lines meaning body))
  | Breakable l body => either_way (rename (Jumping l) Next (run body))
  | If t a b => either_way (branch (test t) (run a) (run b))
  | Loop test_first break continue t body step =>
      let turn := rename (Jumping continue) Next (run body) ;; run step in
      let go_on := meaning Next No t in
      either_way (rename (Jumping break) Next (rename No Next
        (forever (if test_first then go_on ;; turn else turn ;; go_on))))
  | Switch exhaustive break value sections =>
      let choose := any_of (attempts meaning 1 sections) (Exit (if exhaustive then Thrown else No)) in
      either_way (run value ;; rename (Jumping break) Next (rename No Next
        (block (Mark Choosing :: Do choose :: section_lines meaning 1 sections))))
  | TryCatch body catches => either_way (on Thrown (run body) (clauses meaning catches))
  | TryFinally body finalizer => either_way (Finally (run body) (run finalizer))

  | Goto l | Break l | Continue l => Exit (Jumping l)
  | Yield l value => meaning (Yielded l true) (Yielded l false) value
  | Return value checks => run value ;; Exit (Returning checks)
  | Throw value => run value ;; Exit Thrown

  | Closure lambda => either_way (delegate (activation meaning lambda))
  | LocalFunction _ _ => either_way (Exit Next)
  | Call name returns => either_way (if returns then Invoke name else delegate (Invoke name))
  | Suspend => either_way (Either (Exit Next) Pause)
  end.

(** The local functions, wherever they are declared. *)
Fixpoint functions (n : node) : list (label * routine) :=
  match n with
  | LocalFunction name (Routine _ _ _ body as r) => (name, r) :: functions body
  | Operation ns | Block ns => flat_map functions ns
  | Assign _ a | Not a | Yielding _ a | Evaluate a | Labelled _ a | Breakable _ a | Yield _ a | Return a _
  | Throw a | Closure (Routine _ _ _ a) => functions a
  | And a b | Or a b | Then a b | TryFinally a b => functions a ++ functions b
  | Conditional a b c | If a b c | Loop _ _ _ a b c => functions a ++ functions b ++ functions c
  | Switch _ _ value sections =>
      functions value ++
      flat_map (fun '(Section cases body) => flat_map (fun '(Case _ t) => functions t) cases ++ functions body)
        sections
  | TryCatch body catches => functions body ++ flat_map (fun '(Catch t b) => functions t ++ functions b) catches
  | Constant _ | Read _ | Declare _ | Initialise _ | Goto _ | Break _ | Continue _ | Call _ _ | Suspend => []
  end.

(** Each function's name, its own variables, and its command. *)
Definition program := list (label * (list variable * command)).

Definition program_of (m : method) : program :=
  let 'Routine _ _ _ body := main m in
  map (fun '(name, (Routine own _ _ _) as r) => (name, (own, activation meaning r))) (functions body).

Definition callee (p : program) := lookup Pos.eq_dec p ([], Stray).

(** * 3. Steps *)

Definition cell := (variable * instance)%type.
Definition cells (e : environment) (xs : list variable) : list cell := map (fun x => (x, e x)) xs.
Definition override (xs : list variable) (new old : environment) : environment :=
  fun x => if in_dec Pos.eq_dec x xs then new x else old x.

Definition thread := (environment * command)%type.

Inductive action :=
  | Silent | Raises | Loads (cs : list cell) | Stores (cs : list cell) | Forks (t : thread) | Pauses | Strays.

(** One step of one thread. [new] is an instance that has never been used. *)
Inductive step (p : program) (new : instance) (e : environment) : command -> action -> thread -> Prop :=
  | EitherOne a b : step p new e (Either a b) Silent (e, a)
  | EitherOther a b : step p new e (Either a b) Silent (e, b)
  | DoesNotThrow : step p new e MayThrow Silent (e, Exit Next)
  | DoesThrow : step p new e MayThrow Raises (e, Exit Thrown)
  | Loading xs : step p new e (Load xs) (Loads (cells e xs)) (e, Exit Next)
  | Storing xs : step p new e (Store xs) (Stores (cells e xs)) (e, Exit Next)
  | Creating xs (assigned : bool) :
      step p new e (Create xs assigned) (if assigned then Stores (cells (fun _ => new) xs) else Silent)
        (override xs (fun _ => new) e, Exit Next)
  | Forking c : step p new e (Fork c) (Forks (e, c)) (e, Exit Next)
  | Pausing : step p new e Pause Pauses (e, Exit Next)
  | Straying : step p new e Stray Strays (e, Stray)

  | BindInside c k a e' c' : step p new e c a (e', c') -> step p new e (Bind c k) a (e', Bind c' k)
  | BindEnds s k : step p new e (Bind (Exit s) k) Silent (e, k s)

  | RepeatInside c ts k a e' c' :
      step p new e c a (e', c') -> step p new e (Repeat c ts k) a (e', Repeat c' ts k)
  | RepeatEnds s ts k :
      step p new e (Repeat (Exit s) ts k) Silent (e, if in_dec signal_eq s ts then Repeat (k s) ts k else Exit s)

  | FinallyInside c f a e' c' : step p new e c a (e', c') -> step p new e (Finally c f) a (e', Finally c' f)
  | FinallyEnds s f : step p new e (Finally (Exit s) f) Silent (e, f ;; Exit s)

  | Invoking name :
      step p new e (Invoke name) Silent (e, Active (fst (callee p name)) e (snd (callee p name)))
  | CallInside own caller c a e' c' :
      step p new e c a (e', c') -> a <> Pauses ->
      step p new e (Active own caller c) a (e', Active own caller c')
  | CallPauses own caller c e' c' :
      step p new e c Pauses (e', c') ->
      step p new e (Active own caller c) (Forks (e', c')) (override own caller e', Exit Next)
  | CallEnds own caller s : step p new e (Active own caller (Exit s)) Silent (override own caller e, Exit s).

(** The threads share the cells that have been stored to. Any thread can take the next step. *)
Record world := World { threads : list thread; stored : list cell; time : nat }.

Definition start (m : method) := World [(fun _ => (0, 0), activation meaning (main m))] [] 1.

Definition after (w : world) (i : nat) (a : action) (t : thread) :=
  World
    (firstn i (threads w) ++ t :: skipn (S i) (threads w) ++ match a with Forks child => [child] | _ => [] end)
    (match a with Stores cs => cs ++ stored w | _ => stored w end)
    (S (time w)).

Definition can (m : method) (w : world) (i : nat) (a : action) (t : thread) :=
  exists e c, nth_error (threads w) i = Some (e, c) /\ step (program_of m) (i, time w) e c a t.

(** The worlds after finitely many steps, so also those of a run that never ends. *)
Inductive reachable (m : method) : world -> Prop :=
  | AtStart : reachable m (start m)
  | Stepped w i a t : reachable m w -> can m w i a t -> reachable m (after w i a t).

Definition wrong (finals : list variable) (stored : list cell) (a : action) : Prop :=
  match a with
  | Loads cs => exists c, In c cs /\ ~ In c stored
  | Stores cs => exists c, In c cs /\ In (fst c) finals /\ In c stored
  | Strays => True
  | _ => False
  end.

Definition goes_wrong (m : method) : Prop :=
  exists w i a t, reachable m w /\ can m w i a t /\ wrong (finals m) (stored w) a.
