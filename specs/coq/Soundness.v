(** If the checker accepts a method, no execution of it goes wrong.

    To believe this, read Syntax.v and Semantics.v. [daverify check --coq] evaluates [accepts]. *)

Require Import Semantics Checker Invariant.

Theorem soundness : forall m : method, accepts m = true -> ~ goes_wrong m.
Proof.
  intros m (known & Consistent & Invariant)%accepted_invariant (w & i & a & t & Reachable & Can & Wrong).
  exact (invariant_not_wrong m known w i a t (Invariant w Reachable) Can Wrong).
Qed.
