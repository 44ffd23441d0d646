(** The theorem says something: for each construct, a faulty tree, and an execution of it that goes wrong.

    By [soundness], the checker refuses each of them. *)

Require Import Semantics Checker Soundness Execution.
Open Scope positive_scope.

(** Variables, of which [f] is final, and labels. *)
Definition x := 1.
Definition y := 2.
Definition f := 3.
Definition L := 1.
Definition M := 2.

Definition skip := Block [].
Definition maybe := Operation [].
Definition set v := Assign [v] maybe.
Definition use v := Read [v].
Definition body outputs statements := Method [f] (Routine [] outputs [] (Block (Declare [x; y; f] :: statements))).
Definition nested own statements := Routine own [] [] (Block statements).
Definition while test statement := Loop true L M test statement skip.

Definition sets v := Writes [v] [].
Definition reads v := Reads [v] [].
Definition unassigned v := Reads [v] [v].
Definition twice v := Writes [v] [v].

(** Proves [goes_wrong] by the events of an execution, with or without the numbers of their threads. *)
Ltac threads events := now apply (replayed_fault 400 _ events%nat); vm_compute.
Ltac run events := threads (map (pair O) events).

(** * Expressions *)

Example read : goes_wrong (body [] [use x]).
Proof. run [unassigned x]. Qed.

Example assign_evaluates_its_value_first : goes_wrong (body [] [Evaluate (Assign [x] (use x))]).
Proof. run [unassigned x]. Qed.

Example assign_a_final_twice : goes_wrong (body [] [set f; set f]).
Proof. run [sets f; twice f]. Qed.

Example initialise_a_final : goes_wrong (body [] [Initialise [f]; set f]).
Proof. run [sets f; twice f]. Qed.

Example operation_goes_left_to_right : goes_wrong (body [] [Operation [use x; set x]]).
Proof. run [unassigned x]. Qed.

Example constant : goes_wrong (body [] [If (Constant false) (set x) skip; use x]).
Proof. run [unassigned x]. Qed.

Example and : goes_wrong (body [] [If (And maybe (set x)) skip (use x)]).
Proof. run [unassigned x]. Qed.

Example or : goes_wrong (body [] [If (Or maybe (set x)) (use x) skip]).
Proof. run [unassigned x]. Qed.

Example not : goes_wrong (body [] [If (Not (And maybe (set x))) (use x) skip]).
Proof. run [unassigned x]. Qed.

Example conditional : goes_wrong (body [] [If (Conditional maybe (set x) (Constant true)) (use x) skip]).
Proof. run [unassigned x]. Qed.

Example then_ : goes_wrong (body [] [If (Then (set y) (Constant false)) (set x) skip; use x]).
Proof. run [sets y; unassigned x]. Qed.

Example switch_expression :
  goes_wrong (body [] [If (Yielding L (Yield L (Or maybe (set x)))) (use x) skip]).
Proof. run [unassigned x]. Qed.

(** * Statements *)

Example declare_makes_a_new_variable :
  goes_wrong (body [] [set x; Declare [x]; use x]).
Proof. run [sets x; unassigned x]. Qed.

Example if_ : goes_wrong (body [] [If maybe (set x) skip; use x]).
Proof. run [unassigned x]. Qed.

Example loop_without_a_round : goes_wrong (body [] [while maybe (set x); use x]).
Proof. run [unassigned x]. Qed.

Example loop_that_never_ends : goes_wrong (body [] [while (Constant true) (set f)]).
Proof. run [sets f; twice f]. Qed.

Example break : goes_wrong (body [] [while (Constant true) (Block [If maybe (Break L) skip; set x]); use x]).
Proof. run [unassigned x]. Qed.

Example continue : goes_wrong (body [] [Loop false L M (use x) (Block [If maybe (Continue M) skip; set x]) skip]).
Proof. run [unassigned x]. Qed.

Example breakable : goes_wrong (body [] [Breakable L (Block [If maybe (Break L) skip; set x]); use x]).
Proof. run [unassigned x]. Qed.

Example goto : goes_wrong (body [] [Goto M; Labelled L (use x); set x; Labelled M (Goto L)]).
Proof. run [unassigned x]. Qed.

Example goto_without_a_label : goes_wrong (body [] [Goto L]).
Proof. run [NoTarget]. Qed.

Definition always := [Case None (Constant true)].

Example switch_without_a_match : goes_wrong (body [] [Switch false L maybe [Section always (set x)]; use x]).
Proof. run [unassigned x]. Qed.

Example section_falls_through :
  goes_wrong (body [] [Switch true L maybe [Section always (set f); Section always (set f)]]).
Proof. run [sets f; twice f]. Qed.

Example goto_case_skips_the_test :
  goes_wrong (body [] [Switch true L maybe [Section always (Goto M); Section [Case (Some M) (set x)] (use x)]]).
Proof. run [unassigned x]. Qed.

(** The rules start each case from the switch's value, and so miss this. Java forbids such a guard outright. *)
Example guard_fails_after_a_store :
  goes_wrong (body [] [Switch true L maybe [Section [Case None (set f)] (Break L); Section always (set f)]]).
Proof. run [sets f; twice f]. Qed.

(** Fruja's rules demand nothing at an exit, and so miss these two. *)
Example out_parameter_at_the_end : goes_wrong (body [x] []).
Proof. run [unassigned x]. Qed.

Example out_parameter_at_a_return : goes_wrong (body [x] [If maybe (Return maybe []) skip; set x]).
Proof. run [unassigned x]. Qed.

Example out_parameter_of_a_local_function :
  goes_wrong (body [] [LocalFunction L (Routine [y] [y] [] (Return maybe [])); Call L true]).
Proof. run [unassigned y]. Qed.

Example out_parameter_of_a_lambda : goes_wrong (body [] [Closure (Routine [y] [y] [] skip)]).
Proof. threads [(0, NewThread); (1, NewThread); (2, unassigned y)]%nat. Qed.

Example check_of_a_return : goes_wrong (body [] [Return maybe [x]]).
Proof. run [unassigned x]. Qed.

(** * Exceptions *)

Definition handler statement := Catch (Constant true) statement.

Example throw : goes_wrong (body [] [TryCatch (Throw (set y)) [handler (use x)]]).
Proof. run [sets y; unassigned x]. Qed.

Example exception_before_a_store : goes_wrong (body [] [TryCatch (set x) [handler skip]; use x]).
Proof. run [Exception; unassigned x]. Qed.

Example exception_after_a_store : goes_wrong (body [] [TryCatch (set f) [handler (set f)]]).
Proof. run [sets f; Exception; twice f]. Qed.

Example filter_fails :
  goes_wrong (body [] [TryCatch skip [Catch (And (set y) (set x)) skip; handler (use x)]]).
Proof. run [Exception; sets y; unassigned x]. Qed.

Example finally_after_an_exception : goes_wrong (body [] [TryFinally (set x) (use x)]).
Proof. run [Exception; unassigned x]. Qed.

Example jump_through_finally : goes_wrong (body [] [TryFinally (Goto L) (set f); Labelled L (set f)]).
Proof. run [sets f; twice f]. Qed.

Example finally_replaces_a_return :
  goes_wrong (body [] [Breakable L (TryFinally (Return maybe []) (Break L)); use x]).
Proof. run [unassigned x]. Qed.

(** * Lambdas and local functions *)

Example lambda_runs_before_the_store : goes_wrong (body [] [Closure (nested [] [use x]); set x]).
Proof. threads [(0, NewThread); (1, NewThread); (2, unassigned x)]%nat. Qed.

Example lambda_need_not_run : goes_wrong (body [] [Closure (nested [] [set x]); use x]).
Proof. run [NewThread; unassigned x]. Qed.

Example lambda_runs_later_and_twice : goes_wrong (body [] [Closure (nested [] [set f]); set y]).
Proof. threads [(0, NewThread); (0, sets y); (1, NewThread); (2, sets f); (1, NewThread); (3, twice f)]%nat. Qed.

Example lambda_keeps_its_instance : goes_wrong (body [] [Closure (nested [] [use x]); Initialise [x]; use x]).
Proof. threads [(0, NewThread); (0, sets x); (0, reads x); (1, NewThread); (2, unassigned x)]%nat. Qed.

Example call : goes_wrong (body [] [Call L true; set x; LocalFunction L (nested [] [use x])]).
Proof. run [unassigned x]. Qed.

Example call_as_a_delegate : goes_wrong (body [] [LocalFunction L (nested [] [set x]); Call L false; use x]).
Proof. run [NewThread; unassigned x]. Qed.

(** The inner call assigns its own [y], and not that of the outer call. *)
Example recursion :
  goes_wrong (body [] [LocalFunction L (nested [y] [If maybe (set y) (Block [set x; Call L true; use y])]); Call L true]).
Proof. run [sets x; sets y; unassigned y]. Qed.

Example suspend : goes_wrong (body [] [LocalFunction L (nested [] [Suspend; set x]); Call L true; use x]).
Proof. run [NewThread; unassigned x]. Qed.

Corollary refused m : goes_wrong m -> accepts m = false.
Proof. intro Wrong. destruct (accepts m) eqn:Accepted; [now destruct (soundness m) | easy]. Qed.
