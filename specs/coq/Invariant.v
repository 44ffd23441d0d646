(** The second half of the proof: every thread stays [safe], and the facts that it knows stay true. *)

Require Import MSetPositive Lia.
Require Import Semantics Checker Logic.

Section Invariant.
  Variable m : method.
  Variable known : table.
  Let once := facts unassigned (finals m).
  Hypothesis Consistent : consistent once (program_of m) known = true.
  Notation safe := (safe once known).

  (** Only the thread that made an instance of a final may store to it. *)
  Definition true_of (me now : nat) (memory : list cell) (e : environment) (f : fact) : Prop :=
    match f with
    | xO x => In (x, e x) memory
    | xI x => In x (finals m) /\ ~ In (x, e x) memory /\ fst (e x) = me /\ snd (e x) < now
    | xH => False
    end.

  Definition holds me now memory e (P : known_facts) := among P (true_of me now memory e).

  Definition fine me now memory (t : thread) :=
    exists P, holds me now memory (fst t) P /\ safe memory (snd t) anything P.

  Definition past now (memory : list cell) := forall x i, In (x, i) memory -> In x (finals m) -> snd i < now.

  Definition written (a : action) memory := match a with Stores cs => cs ++ memory | _ => memory end.

  Lemma written_more a memory : incl memory (written a memory).
  Proof. destruct a; cbn; auto using incl_refl, incl_appr. Qed.

  Lemma in_cells x i e xs : In (x, i) (cells e xs) <-> In x xs /\ i = e x.
  Proof. unfold cells. rewrite in_map_iff. split; [intros (y & [= <- <-] & ?) | intros [? ->]]; eauto. Qed.

  Lemma holds_later me now memory e P : holds me now memory e P -> holds me (S now) memory e P.
  Proof. intros H f F. specialize (H f F). destruct f; cbn in *; intuition. Qed.

  Lemma holds_shared me other now memory e P :
    holds me now memory e P -> holds other (S now) memory e (applied (sharing once) P).
  Proof. intros H f. specialize (H f). unfold once. sets. destruct f; cbn in *; tauto. Qed.

  Lemma holds_returned me now memory e caller own (kept : variable -> Prop) P :
    holds me now memory e P -> (forall x, kept x -> In (x, caller x) memory) ->
    holds me now memory (override own caller e) (returned own kept P).
  Proof.
    intros H K f. specialize (H f). destruct f as [x|x|]; cbn in *; unfold override;
      try destruct (in_dec Pos.eq_dec x own); intuition.
  Qed.

  (** What a step owes to the other threads, given that its own then knows [P]. *)
  Definition polite me now memory (a : action) e (Q : post) P :=
    match a with
    | Stores cs => forall x i, In (x, i) cs -> In x (finals m) -> fst i = me /\ snd i <= now
    | Forks child => forall other, fine other (S now) memory child
    | Pauses => Q None P /\ forall other, holds other (S now) memory e P
    | _ => True
    end.

  Lemma polite_post me now memory a e (Q Q' : post) P :
    polite me now memory a e Q P -> (a = Pauses -> Q None P -> Q' None P) -> polite me now memory a e Q' P.
  Proof. destruct a; cbn; tauto. Qed.

  Lemma step_not_wrong me now memory e c a t :
    step (program_of m) (me, now) e c a t -> past now memory ->
    forall Q P, holds me now memory e P -> safe memory c Q P -> ~ wrong (finals m) memory a.
  Proof.
    intros Step Past. induction Step; cbn [Logic.safe]; intros Q P Holds Safe; try easy; eauto.
    - intros ([x i] & [X ->]%in_cells & Missing). now apply Missing, (Holds (assigned x)), Safe.
    - intros ([x i] & [X ->]%in_cells & Final & Twice). apply (Holds (unassigned x)); [|easy].
      apply Safe. unfold once, unassigned at 1. now sets.
    - destruct assigned; [|easy]. intros ([x i] & [X ->]%in_cells & Final & Twice).
      specialize (Past _ _ Twice Final). cbn in Past. lia.
    - destruct Safe as (I & Safe & _). eauto.
    - destruct Safe as (kept & _ & Safe). eauto.
  Qed.

  Lemma step_keeps me now memory e c a t :
    step (program_of m) (me, now) e c a t -> past now memory ->
    forall Q P, holds me now memory e P -> safe memory c Q P ->
    exists P', holds me (S now) (written a memory) (fst t) P' /\ safe (written a memory) (snd t) Q P' /\
               polite me now memory a (fst t) Q P'.
  Proof.
    intros Step Past.
    induction Step; cbn [Logic.safe fst snd]; intros Q P Holds Safe; pose proof (holds_later _ _ _ _ _ Holds) as Later;
      try solve [exists P; cbn; tauto].
    - (* Store *)
      destruct Safe as [Blank Safe]. eexists. split; [|split; [exact Safe|]].
      + intro f. specialize (Later f). unfold once. sets.
        destruct f as [x|x|]; cbn in *; rewrite ?in_app_iff, ?in_cells; tauto.
      + intros x i [X ->]%in_cells Final. destruct (Holds (unassigned x)) as (_ & _ & ? & ?); [|lia].
        apply Blank. unfold once, unassigned at 1. now sets.
    - (* Create *)
      eexists. split; [|split; [exact Safe|]].
      + assert (Fresh : forall x, In x (finals m) -> ~ In (x, (me, now)) memory).
        { intros x Final Used. specialize (Past _ _ Used Final). cbn in Past. lia. }
        assert (now < S now) by lia. clear Safe Holds.
        intro f. specialize (Later f). unfold once.
        destruct assigned; sets; destruct f as [x|x|]; cbn in *; try tauto; specialize (Fresh x); unfold override;
          destruct (in_dec Pos.eq_dec x xs); rewrite ?in_app_iff, ?in_cells; cbn; tauto.
      + destruct assigned; [|easy]. now intros x i [_ ->]%in_cells.
    - (* Fork *)
      exists P. repeat split; try easy. intro other. eexists. split; [eapply holds_shared, Holds | apply Safe].
    - (* Pause *)
      exists (applied (sharing once) P). cbn. intuition eauto using holds_shared.
    - (* inside Bind *)
      destruct (IHStep _ _ Holds Safe) as (P' & H & S & G). exists P'. split; [easy|]. split.
      + apply (safe_post _ _ _ _ _ _ _ S). intros [s|] P2 K; [|easy].
        eapply safe_weaken; [apply written_more | apply K | easy].
      + now apply (polite_post _ _ _ _ _ _ _ _ G).
    - (* inside Repeat *)
      destruct Safe as (I & Safe & Again & Out).
      destruct (IHStep _ _ Holds Safe) as (P' & H & S & G). exists P'. split; [easy|]. split.
      + exists I. repeat split; eauto using safe_weaken, written_more.
      + apply (polite_post _ _ _ _ _ _ _ _ G). auto.
    - (* the end of a round *)
      destruct Safe as (I & Safe & Again & Out). exists P. repeat split; [easy|].
      pose proof (Out _ _ Safe) as Leaves. cbn in Leaves. destruct (in_dec signal_eq s ts); cbn; eauto.
    - (* inside Finally *)
      destruct (IHStep _ _ Holds Safe) as (P' & H & S & G). exists P'. split; [easy|]. split.
      + apply (safe_post _ _ _ _ _ _ _ S). intros [s|] P2 K; [|easy].
        eapply safe_weaken; [apply written_more | apply K | easy].
      + now apply (polite_post _ _ _ _ _ _ _ _ G).
    - (* the finalizer starts *)
      exists P. repeat split; [easy|]. apply (safe_post _ _ _ _ _ _ _ Safe). intros [ended|] P2; [|easy].
      unfold continuing. now destruct (signal_eq ended Next).
    - (* Invoke *)
      exists P. repeat split; [easy|]. apply (consistent_call _ _ _ _ _ _ Consistent) in Safe.
      unfold of_call in Safe. destruct (callee _ _) as [own body]. exists (fun x => P (assigned x)).
      split; [intro x; apply (Holds (assigned x)) | now apply summarise_safe, meets_called].
    - (* inside a call *)
      destruct Safe as (kept & Kept & Safe).
      destruct (IHStep _ _ Holds Safe) as (P' & H' & S & G). exists P'. split; [easy|]. split.
      + exists kept. split; [|easy]. intros x X. now apply written_more, Kept.
      + now apply (polite_post _ _ _ _ _ _ _ _ G).
    - (* a call pauses *)
      destruct Safe as (kept & Kept & Safe). destruct (IHStep _ _ Holds Safe) as (P' & H & S & Resumes & Shared).
      exists (returned own kept P'). split; [now apply holds_returned|]. split; [easy|].
      intro other. exists P'. split; [apply Shared | now apply (safe_post _ _ _ _ _ _ _ S)].
    - (* a call ends *)
      destruct Safe as (kept & Kept & Safe). exists (returned own kept P). split; [now apply holds_returned | easy].
  Qed.

  Lemma fine_beside me other now memory a e Q P t :
    polite me now memory a e Q P -> other <> me -> fine other now memory t -> fine other (S now) (written a memory) t.
  Proof.
    intros G Differs (R & H%holds_later & S). exists R. split; [|eauto using safe_weaken, written_more].
    destruct a; try easy. intros f F. specialize (H f F). destruct f as [x|x|]; cbn in *; rewrite ?in_app_iff; try tauto.
    specialize (G x (fst t x)). intuition congruence.
  Qed.

  Lemma nth_replaced (ts : list thread) : forall i j old new extra t,
    nth_error ts i = Some old -> nth_error (firstn i ts ++ new :: skipn (S i) ts ++ extra) j = Some t ->
    (j = i /\ t = new) \/ (j <> i /\ nth_error ts j = Some t) \/ In t extra.
  Proof.
    induction ts as [|u ts IH]; intros [|i] [|j] old new extra t Old New; try easy; cbn in Old, New.
    - left. split; congruence.
    - right. destruct (Compare_dec.le_lt_dec (length ts) j).
      + rewrite nth_error_app2 in New by easy. right. eapply nth_error_In, New.
      + rewrite nth_error_app1 in New by easy. now left.
    - right. now left.
    - destruct (IH _ _ _ _ _ _ Old New) as [[-> ->]|[[? ?]|?]]; auto.
  Qed.

  Definition invariant (w : world) :=
    past (time w) (stored w) /\ forall i t, nth_error (threads w) i = Some t -> fine i (time w) (stored w) t.

  Lemma invariant_after w i a t : invariant w -> can m w i a t -> invariant (after w i a t).
  Proof.
    intros [Past Fine] (e & c & Nth & Step). destruct (Fine _ _ Nth) as (P & Holds & Safe).
    destruct (step_keeps _ _ _ _ _ _ _ Step Past _ _ Holds Safe) as (P' & H & S & G).
    split; cbn [after time stored threads]; fold (written a (stored w)).
    - intros x n X Final. specialize (Past x n). destruct a; cbn in X, G; try solve [intuition].
      apply in_app_iff in X as [X|X]; [specialize (G _ _ X Final); lia | intuition].
    - intros j u [[-> ->]|[[Differs Old]|Child]]%(nth_replaced _ _ _ _ _ _ _ Nth).
      + now exists P'.
      + eauto using fine_beside.
      + destruct a; try easy. destruct Child as [<-|[]]. apply G.
  Qed.

  Lemma invariant_not_wrong w i a t : invariant w -> can m w i a t -> ~ wrong (finals m) (stored w) a.
  Proof.
    intros [Past Fine] (e & c & Nth & Step). destruct (Fine _ _ Nth) as (P & Holds & Safe).
    eauto using step_not_wrong.
  Qed.

  Lemma invariant_start :
    meets (summarise once known (activation meaning (main m))) anything (fun f => S.In f once) -> invariant (start m).
  Proof.
    intro M. split; [easy|]. intros [|[|i]] t [= <-]. eexists. split; [|apply summarise_safe, M].
    intro f. unfold once. rewrite in_unassigned. destruct f; cbn; intuition.
  Qed.
End Invariant.

Lemma accepted_invariant m : accepts m = true ->
  exists known,
    consistent (facts unassigned (finals m)) (program_of m) known = true /\
    forall w, reachable m w -> invariant m known w.
Proof.
  unfold accepts, faults. destruct (solve _ _) as [known|] eqn:Solved; [|easy].
  apply settle_stable in Solved. rewrite S.is_empty_spec. intro None. exists known. split; [easy|].
  induction 1; [|now apply invariant_after]. apply invariant_start.
  repeat split; intro f; specialize (None f); rewrite S.union_spec, S.diff_spec in None;
    pose proof (in_or_not f (facts unassigned (finals m))); tauto.
Qed.
