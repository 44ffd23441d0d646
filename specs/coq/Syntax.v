(** The core tree of daverify/ir/tree.py, node for node, without positions and messages.

    Where the Python tree may lack a part, this one has [Operation []] for a value, [Block []] for a
    statement, and [Constant true] for the test of a case or a catch clause. *)

Require Export PArith List.
Export ListNotations.

Definition variable := positive.
Definition label := positive.

Inductive node :=
  (* Expressions *)
  | Constant (value : bool)
  | Operation (operands : list node)
  | Read (needs : list variable)
  | Assign (targets : list variable) (value : node)
  | Not (operand : node)
  | And (left right : node)
  | Or (left right : node)
  | Conditional (test when_true when_false : node)
  | Then (first result : node)
  | Yielding (target : label) (body : node)
  (* Statements *)
  | Block (statements : list node)
  | Evaluate (expression : node)
  | Declare (variables : list variable)
  | Initialise (variables : list variable) (* a [Declare] and, at once, an [Assign] of the same variables *)
  | If (test when_true otherwise : node)
  | Loop (test_first : bool) (break continue : label) (test body step : node)
  | Switch (exhaustive : bool) (break : label) (value : node) (sections : list section)
  | Labelled (target : label) (body : node)
  | Breakable (target : label) (body : node)
  | Goto (target : label)
  | Break (target : label)
  | Continue (target : label)
  | Yield (target : label) (value : node)
  | Return (value : node) (checks : list variable)
  | Throw (value : node)
  | TryCatch (body : node) (catches : list catch)
  | TryFinally (body finalizer : node)
  (* Bodies inside a body *)
  | Closure (lambda : routine)
  | LocalFunction (name : label) (function : routine)
  | Call (name : label) (returns : bool)
  | Suspend

with section := Section (cases : list case) (body : node)
with case := Case (target : option label) (test : node)
with catch := Catch (test body : node)

(** [outputs] must be assigned at every normal exit: [out] parameters, or a constructor's finals.
    [checks] are what the front end demands when the body runs off its end, as a [Return] has its own. *)
with routine := Routine (own outputs checks : list variable) (body : node).

Record method := Method { finals : list variable; main : routine }.
