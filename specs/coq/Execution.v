(** The semantics as a function, which finds an execution that has given events.

    Faults.v uses it to show that faulty trees go wrong. The tests use it to replay runs of real programs. *)

Require Import PeanoNat Bool.
Require Import Semantics.

(** * Every step that a thread can take *)

Definition move := (action * thread)%type.

Definition inside (context : command -> command) (moves : list move) : list move :=
  map (fun '(a, (e, c)) => (a, (e, context c))) moves.

Definition ending (c : command) (next : signal -> thread) : list move :=
  match c with Exit s => [(Silent, next s)] | _ => [] end.

Definition in_call own caller (m : move) : move :=
  match m with
  | (Pauses, (e, c)) => (Forks (e, c), (override own caller e, Exit Next))
  | (a, (e, c)) => (a, (e, Active own caller c))
  end.

Fixpoint moves (p : program) (new : instance) (e : environment) (c : command) : list move :=
  match c with
  | Exit _ => []
  | Either a b => [(Silent, (e, a)); (Silent, (e, b))]
  | MayThrow => [(Raises, (e, Exit Thrown)); (Silent, (e, Exit Next))]
  | Load xs => [(Loads (cells e xs), (e, Exit Next))]
  | Store xs => [(Stores (cells e xs), (e, Exit Next))]
  | Create xs assigned =>
      [(if assigned then Stores (cells (fun _ => new) xs) else Silent, (override xs (fun _ => new) e, Exit Next))]
  | Fork c => [(Forks (e, c), (e, Exit Next))]
  | Pause => [(Pauses, (e, Exit Next))]
  | Stray => [(Strays, (e, Stray))]
  | Invoke name => [(Silent, (e, Active (fst (callee p name)) e (snd (callee p name))))]
  | Bind c k => ending c (fun s => (e, k s)) ++ inside (fun c => Bind c k) (moves p new e c)
  | Repeat c ts k =>
      ending c (fun s => (e, if in_dec signal_eq s ts then Repeat (k s) ts k else Exit s)) ++
      inside (fun c => Repeat c ts k) (moves p new e c)
  | Finally c f => ending c (fun s => (e, f ;; Exit s)) ++ inside (fun c => Finally c f) (moves p new e c)
  | Active own caller c =>
      ending c (fun s => (override own caller e, Exit s)) ++ map (in_call own caller) (moves p new e c)
  end.

Lemma in_ending c next a t : In (a, t) (ending c next) -> exists s, c = Exit s /\ a = Silent /\ t = next s.
Proof. destruct c; try easy. intros [[= <- <-]|[]]. eauto. Qed.

Theorem moves_are_steps p new e c a t : In (a, t) (moves p new e c) <-> step p new e c a t.
Proof.
  split.
  - revert a t. induction c; intros a t; cbn [moves];
      try solve [intro H; repeat (destruct H as [[= <- <-]|H]; [constructor|]); destruct H];
      (intros [(s & -> & -> & ->)%in_ending|([b [e' c']] & E & M%IHc)%in_map_iff]%in_app_iff ||
       intros [(s & -> & -> & ->)%in_ending|([b [e' c']] & E & M%IHc1)%in_map_iff]%in_app_iff);
      try solve [constructor]; destruct b; injection E as <- <-; now constructor.
  - induction 1; cbn [moves ending In app]; auto; apply in_app_iff; right; apply in_map_iff;
      (eexists; split; [|eassumption]); try easy. now destruct a.
Qed.

(** * What an observer sees *)

Inductive event :=
  | Reads (xs unassigned : list variable)
  | Writes (xs already_assigned : list variable)
  | Exception
  | NewThread
  | NoTarget.

Definition event_eq (a b : event) : {a = b} + {a <> b}.
Proof. repeat decide equality. Defined.

Definition cell_eq (a b : cell) : {a = b} + {a <> b}.
Proof. repeat decide equality. Defined.

Definition those (are_stored : bool) (stored cs : list cell) :=
  map fst (filter (fun c => if in_dec cell_eq c stored then are_stored else negb are_stored) cs).

Definition seen (stored : list cell) (a : action) : option event :=
  match a with
  | Silent | Pauses | Loads [] => None
  | Loads cs => Some (Reads (map fst cs) (those false stored cs))
  | Stores cs => Some (Writes (map fst cs) (those true stored cs))
  | Raises => Some Exception
  | Forks _ => Some NewThread
  | Strays => Some NoTarget
  end.

(** Events, each with the number of its thread. Threads are numbered from 0 in the order of their creation. *)
Definition trace := list (nat * event).

Inductive shows (m : method) : world -> trace -> Prop :=
  | Done w : shows m w []
  | Unseen w i a t ev rest :
      can m w i a t -> seen (stored w) a = None ->
      shows m (after w i a t) ((i, ev) :: rest) -> shows m w ((i, ev) :: rest)
  | Seen w i a t ev rest :
      can m w i a t -> seen (stored w) a = Some ev ->
      shows m (after w i a t) rest -> shows m w ((i, ev) :: rest).

(** [existsb], but it stops at the first hit when it is evaluated. *)
Fixpoint any {A} (f : A -> bool) (xs : list A) :=
  match xs with [] => false | x :: rest => if f x then true else any f rest end.

Lemma any_spec A (f : A -> bool) xs : any f xs = true <-> exists x, In x xs /\ f x = true.
Proof. rewrite <- existsb_exists. induction xs as [|x xs IH]; cbn; [easy | now destruct (f x)]. Qed.

(** Searches the executions of at most [fuel] steps. *)
Fixpoint follows (p : program) (fuel : nat) (w : world) (events : trace) : bool :=
  match events, fuel with
  | [], _ => true
  | _, O => false
  | (i, ev) :: rest, S fuel =>
      match nth_error (threads w) i with
      | None => false
      | Some (e, c) =>
          any (fun '(a, t) =>
            match seen (stored w) a with
            | None => follows p fuel (after w i a t) events
            | Some ev' => if event_eq ev' ev then follows p fuel (after w i a t) rest else false
            end) (moves p (i, time w) e c)
      end
  end.

Definition replays (fuel : nat) (m : method) := follows (program_of m) fuel (start m).

Theorem follows_exactly m w events : (exists fuel, follows (program_of m) fuel w events = true) <-> shows m w events.
Proof.
  split.
  - intros [fuel F]. revert w events F. induction fuel; intros w [|[i ev] rest]; try solve [constructor | easy].
    cbn [follows]. destruct (nth_error _ _) as [[e c]|] eqn:Nth; [|easy].
    intros ([a t] & Step%moves_are_steps & F)%any_spec. assert (Can : can m w i a t) by now exists e, c.
    destruct (seen _ _) as [ev'|] eqn:E; [destruct (event_eq ev' ev) as [->|]; [|easy]|]; eauto using shows.
  - induction 1 as [|w i a t ev rest (e & c & Nth & Step) E _ [fuel F]|w i a t ev rest (e & c & Nth & Step) E _ [fuel F]];
      [now exists 0| |]; exists (S fuel); cbn [follows]; rewrite Nth; apply any_spec; exists (a, t);
      rewrite moves_are_steps, E; [easy | now destruct (event_eq ev ev)].
Qed.

(** * Going wrong *)

Definition is_fault (finals : list variable) (ev : event) : bool :=
  match ev with
  | Reads _ (_ :: _) | NoTarget => true
  | Writes _ again => any (fun x => if in_dec Pos.eq_dec x finals then true else false) again
  | _ => false
  end.

Lemma in_those x (b : bool) stored cs :
  In x (those b stored cs) -> exists c, In c cs /\ fst c = x /\ if b then In c stored else ~ In c stored.
Proof.
  intros (c & E & [I F]%filter_In)%in_map_iff. exists c. now destruct (in_dec cell_eq c stored), b.
Qed.

Lemma fault_is_wrong finals stored a ev : seen stored a = Some ev -> is_fault finals ev = true -> wrong finals stored a.
Proof.
  destruct a as [| |[|c cs]|cs| | |]; try easy; intros [= <-]; try easy; cbn [is_fault wrong].
  - destruct (those _ _ _) as [|x xs] eqn:E; [easy|]. destruct (in_those x false stored (c :: cs)) as (d & ?).
    + rewrite E. now left.
    + now exists d.
  - intros (x & (c & I & <- & Old)%in_those & Final)%any_spec. exists c. now destruct (in_dec Pos.eq_dec (fst c) finals).
Qed.

Theorem replayed_fault fuel m events :
  replays fuel m events && any (fun '(_, ev) => is_fault (finals m) ev) events = true -> goes_wrong m.
Proof.
  intros [Follows Fault]%andb_true_iff. assert (Shows : shows m (start m) events) by (apply follows_exactly; eauto).
  clear Follows. generalize (AtStart m). induction Shows; intro Reachable; [easy | eauto using reachable |].
  cbn [any] in Fault. destruct (is_fault _ ev) eqn:E; [|eauto using reachable].
  exists w, i, a, t. eauto using fault_is_wrong.
Qed.
