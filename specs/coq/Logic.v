(** A program logic for commands, and the first half of the proof: what a summary promises is derivable. *)

Require Import MSetPositive Bool.
Require Import Semantics Checker.

(** The facts that are known at some moment. *)
Definition known_facts := fact -> Prop.
(** What must be known on each way out of a command. *)
Definition post := way -> known_facts -> Prop.

Definition applied (e : effect) (P : known_facts) : known_facts :=
  fun f => S.In f (gives e) \/ (P f /\ ~ S.In f (kills e)).
Definition among (P P' : known_facts) := forall f, P f -> P' f.

Definition meets (s : summary) (Q : post) (P : known_facts) :=
  (forall f, ~ S.In f (lost s)) /\ (forall f, S.In f (needs s) -> P f) /\
  forall w e P', In (w, e) (ways s) -> among (applied e P) P' -> Q w P'.

Definition continuing (rest : signal -> known_facts -> Prop) (Q : post) : post :=
  fun w => match w with Some s => rest s | None => Q None end.

Definition anything : post := fun _ _ => True.

(** After a call, [kept] is what the caller knew of its instances of [own], and [P] what the callee knows. *)
Definition returned (own : list variable) (kept : variable -> Prop) (P : known_facts) : known_facts :=
  fun f =>
    match f with
    | xO x => if in_dec Pos.eq_dec x own then kept x else P f
    | xI x => ~ In x own /\ P f
    | xH => P f
    end.

Definition resumed (w : way) : way := match w with None => Some Next | _ => w end.

(** * Sets *)

Lemma in_empty f : S.In f S.empty <-> False.
Proof. split; [apply S.empty_spec | easy]. Qed.

Lemma in_facts kind xs f : S.In f (facts kind xs) <-> exists x, f = kind x /\ In x xs.
Proof.
  induction xs as [|y xs IH]; cbn [facts fold_right In].
  - rewrite in_empty. firstorder.
  - rewrite S.add_spec. fold (facts kind xs). rewrite IH. firstorder (subst; eauto).
Qed.

Lemma in_assigned xs f : S.In f (facts assigned xs) <-> match f with xO x => In x xs | _ => False end.
Proof. rewrite in_facts. unfold assigned. split; [now intros (x & -> & X) | destruct f; now eauto]. Qed.

Lemma in_unassigned xs f : S.In f (facts unassigned xs) <-> match f with xI x => In x xs | _ => False end.
Proof. rewrite in_facts. unfold unassigned. split; [now intros (x & -> & X) | destruct f; now eauto]. Qed.

Lemma in_or_not f s : S.In f s \/ ~ S.In f s.
Proof. unfold S.In. destruct (S.mem f s); auto. Qed.

#[export] Hint Rewrite S.union_spec S.inter_spec S.diff_spec in_empty in_assigned in_unassigned : sets.

Ltac sets :=
  unfold applied, followed, meet, nothing, storing, declaring, sharing, blank in *;
  cbn [kills gives lost needs ways] in *; autorewrite with sets in *.

(** * Summaries *)

Lemma same_spec a b : reflect (a = b) (same a b).
Proof.
  destruct a as [[]|], b as [[]|]; cbn [same];
    try destruct (signal_eq _ _); try match goal with |- context [Pos.eqb ?i ?j] => destruct (Pos.eqb_spec i j) end;
    constructor; congruence.
Qed.

Lemma meets_weaken s (Q Q' : post) P : meets s Q P -> (forall w P', Q w P' -> Q' w P') -> meets s Q' P.
Proof. intros (L & N & W) I. repeat split; eauto. Qed.

Lemma among_nothing P : among (applied nothing P) P.
Proof. intro f. sets. tauto. Qed.

Lemma meets_leaves w Q P : meets (leaves w) Q P -> Q w P.
Proof. intros (_ & _ & W). eapply W; [now left | apply among_nothing]. Qed.

Lemma meets_refused Q P : ~ meets refused Q P.
Proof. intros (L & _). now apply (L absurd). Qed.

(** Whether [ws] has the way [w], with an effect that promises no more than [e]. *)
Definition covers (ws : list (way * effect)) w e :=
  exists e', In (w, e') ws /\ forall P, among (applied e' P) (applied e P).

Lemma covers_in ws w e : In (w, e) ws -> covers ws w e.
Proof. exists e. unfold among. auto. Qed.

Lemma covers_insert w e new ws : new = (w, e) \/ In (w, e) ws -> covers (insert new ws) w e.
Proof.
  induction ws as [|[v d] ws IH]; cbn [insert In]; intro H.
  - apply covers_in. cbn. tauto.
  - destruct (same_spec (fst new) v) as [E|E].
    + destruct H as [->|[[= -> ->]|H]]; [cbn in E; subst v | | apply covers_in; now right];
        (eexists; split; [now left|]; intros P f; cbn [snd]; sets; tauto).
    + destruct H as [H|[H|H]]; [ | apply covers_in; now left | ];
        (destruct IH as (e' & I & A); [tauto|]; exists e'; split; [now right | easy]).
Qed.

Lemma covers_all w e xs ws : In (w, e) xs \/ In (w, e) ws -> covers (fold_right insert ws xs) w e.
Proof.
  induction xs as [|x xs IH]; cbn [fold_right In]; intro H.
  - apply covers_in. tauto.
  - destruct H as [[H|H]|H]; [apply covers_insert; auto | | ];
      (destruct IH as (e1 & I1 & A1); [tauto|];
       destruct (covers_insert w e1 x _ (or_intror I1)) as (e2 & I2 & A2);
       exists e2; split; [easy|]; intros P f F; now apply A1, A2).
Qed.

Lemma meets_covers s Q P w e P' : meets s Q P -> covers (ways s) w e -> among (applied e P) P' -> Q w P'.
Proof. intros (_ & _ & W) (e' & I & A) B. apply (W w e' P' I). intros f F. now apply B, A. Qed.

Lemma meets_join a b Q P : meets (join a b) Q P -> meets a Q P /\ meets b Q P.
Proof.
  intro M. pose proof M as (L & N & _). unfold join in L, N.
  split; (split; [|split]); try (intro f; specialize (L f); specialize (N f); sets; tauto);
    intros w e P' I; apply (meets_covers _ _ _ _ _ _ M); cbn [join ways];
    destruct (Nat.leb _ _); apply covers_all; auto.
Qed.

Lemma meets_preceded e s Q P P' : meets (preceded e s) Q P -> among (applied e P) P' -> meets s Q P'.
Proof.
  unfold preceded. intros (L & N & W) A. split; [|split].
  - intro f. specialize (L f). sets. tauto.
  - intros f F. apply A. specialize (L f). specialize (N f). pose proof (in_or_not f (gives e)). sets. tauto.
  - intros w d P2 I B. apply (W w (followed e d)); [apply in_map_iff; now exists (w, d)|].
    intros f F. apply B. specialize (A f). pose proof (in_or_not f (gives d)). clear L N W B. sets. tauto.
Qed.

Lemma meets_bind first rest Q P :
  meets (bind first rest) Q P -> meets first (continuing (fun s => meets (rest s) Q) Q) P.
Proof.
  destruct first as [l n ws]. unfold bind. cbn [lost needs ways].
  induction ws as [|[w e] ws IH]; cbn [fold_right].
  - intros (L & N & _). repeat split; easy.
  - intros [M R]%meets_join. destruct (IH R) as (L & N & W). repeat split; try easy.
    intros v d P' [[= <- <-]|I] A; [|now apply (W v d)].
    pose proof (meets_preceded _ _ _ _ _ M A) as M'. destruct w; [easy | now apply meets_leaves in M'].
Qed.

Lemma meets_within a b Q P : within a b = true -> meets b Q P -> meets a Q P.
Proof.
  unfold within. rewrite !andb_true_iff, !S.subset_spec, forallb_forall. intros [[SL SN] C] (L & N & W).
  split; [|split]; [intros f F; apply (L f); auto | auto |].
  intros w e P' I A. pose proof (C _ I) as E. cbn in E. clear I.
  destruct (find _ _) as [[v d]|] eqn:Found; [|easy]. apply find_some in Found as [I Same]. cbn [fst] in Same.
  destruct (same_spec w v) as [<-|]; [|easy]. rewrite andb_true_iff, !S.subset_spec in E. destruct E as [K G].
  apply (W w d P' I). intros f F. apply A. specialize (K f). specialize (G f). unfold applied in *. tauto.
Qed.

Lemma settle_stable A fuel stable improve : forall guess found : A,
  settle fuel stable improve guess = Some found -> stable found = true.
Proof.
  induction fuel; cbn; [easy|]. intros guess found.
  destruct (stable (improve guess)) eqn:E; [congruence | eauto].
Qed.

Definition is_target (targets : list signal) (w : way) :=
  match w with Some s => if in_dec signal_eq s targets then true else false | None => false end.

Lemma part_at_map (f : signal -> summary) ts w :
  part_at (map (fun s => (s, f s)) ts) w = if is_target ts w then option_map f w else None.
Proof.
  induction ts as [|t ts IH]; cbn [part_at map]; [now destruct w|]. rewrite IH. unfold is_target.
  destruct (same_spec w (Some t)) as [->|Differs].
  - destruct (in_dec signal_eq t (t :: ts)) as [|[]]; [easy | now left].
  - destruct w as [s|]; [|easy].
    destruct (in_dec signal_eq s ts), (in_dec signal_eq s (t :: ts)); cbn in *; intuition congruence.
Qed.

Lemma meets_repeated first (rest : signal -> summary) ts Q P :
  meets (repeated first (map (fun s => (s, rest s)) ts)) Q P ->
  exists I : post,
    meets first I P /\ (forall s P', I (Some s) P' -> In s ts -> meets (rest s) I P') /\
    (forall w P', I w P' -> is_target ts w = false -> Q w P').
Proof.
  unfold repeated.
  destruct (settle _ _ _ _) as [all|] eqn:E; [|now intros ?%meets_refused].
  apply settle_stable, andb_true_iff in E as [First Again]. intros (L & N & W).
  set (I := fun w P' => exists e, In (w, e) (ways all) /\ among (applied e P) P').
  assert (M : meets all I P) by (repeat split; try easy; unfold I; eauto).
  exists I. split; [|split].
  - eapply meets_within; eauto.
  - intros s P' (e & In & A) T. apply (meets_within _ _ _ _ Again), meets_bind in M as (_ & _ & M).
    specialize (M _ _ _ In A). cbn [continuing] in M. rewrite part_at_map in M.
    unfold is_target in M. now destruct (in_dec signal_eq s ts).
  - intros w P' (e & In & A) T. apply (W w e); [|easy]. apply filter_In. now rewrite part_at_map, T.
Qed.

Lemma meets_called own s Q P :
  meets (called own s) Q P -> meets s (fun w P' => Q (resumed w) (returned own (fun x => P (assigned x)) P')) P.
Proof.
  intro M. pose proof M as (L & N & _). repeat split; try easy. intros w e P' I A.
  eapply (meets_covers _ _ _ _ _ _ M).
  - apply covers_all. left. apply in_map_iff. exists (w, e). split; [reflexivity | easy].
  - clear - A. intro f. specialize (A f). unfold returned, assigned. sets.
    destruct f as [x|x|]; try destruct (in_dec Pos.eq_dec x own); tauto.
Qed.

(** * The logic *)

Section Logic.
  Variable once : S.t.
  Variable known : table.

  (** [safe memory c Q P]: if [P] is known, [c] does nothing wrong, and [Q] is known when it ends. *)
  Fixpoint safe (memory : list cell) (c : command) (Q : post) (P : known_facts) : Prop :=
    match c with
    | Exit s => Q (Some s) P
    | Either a b => safe memory a Q P /\ safe memory b Q P
    | MayThrow => Q (Some Next) P /\ Q (Some Thrown) P
    | Load xs => (forall x, In x xs -> P (assigned x)) /\ Q (Some Next) P
    | Store xs => (forall f, S.In f (blank once xs) -> P f) /\ Q (Some Next) (applied (storing once xs) P)
    | Create xs is_assigned =>
        Q (Some Next) (applied (if is_assigned then storing once xs else declaring once xs) P)
    | Bind first rest => safe memory first (continuing (fun s => safe memory (rest s) Q) Q) P
    | Repeat first ts rest =>
        exists I : post,
          safe memory first I P /\ (forall s P', I (Some s) P' -> In s ts -> safe memory (rest s) I P') /\
          (forall w P', I w P' -> is_target ts w = false -> Q w P')
    | Finally body finalizer =>
        safe memory body (continuing (fun s =>
          safe memory finalizer (continuing (fun ended => Q (Some (if signal_eq ended Next then s else ended))) Q)) Q) P
    | Fork body => safe memory body anything (applied (sharing once) P) /\ Q (Some Next) P
    | Invoke name => meets (lookup Pos.eq_dec known refused name) Q P
    | Active own caller body =>
        exists kept : variable -> Prop,
          (forall x, kept x -> In (x, caller x) memory) /\
          safe memory body (fun w P' => Q (resumed w) (returned own kept P')) P
    | Pause => Q (Some Next) (applied (sharing once) P) /\ Q None (applied (sharing once) P)
    | Stray => False
    end.

  Lemma safe_weaken memory memory' c : incl memory memory' ->
    forall (Q Q' : post) P, safe memory c Q P -> (forall w P', Q w P' -> Q' w P') -> safe memory' c Q' P.
  Proof.
    intro More. induction c; cbn [safe]; intros Q Q' P S W; try solve [intuition eauto using meets_weaken].
    - apply (IHc _ _ _ S). intros [s|]; cbn; eauto.
    - destruct S as (I & A & B & C). exists I. repeat split; eauto.
    - apply (IHc1 _ _ _ S). intros [s|] P' F; cbn in *; [|auto]. apply (IHc2 _ _ _ F). intros [t|]; cbn; auto.
    - destruct S as (kept & K & S). exists kept. split; [auto|]. apply (IHc _ _ _ S). auto.
  Qed.

  Lemma safe_post memory c (Q Q' : post) P :
    safe memory c Q P -> (forall w P', Q w P' -> Q' w P') -> safe memory c Q' P.
  Proof. apply safe_weaken, incl_refl. Qed.

  Lemma summarise_safe memory c : forall Q P, meets (summarise once known c) Q P -> safe memory c Q P.
  Proof.
    assert (Same : forall P, among P P) by easy.
    induction c; cbn [summarise safe]; intros Q P M; try now apply meets_refused in M.
    - now apply meets_leaves.
    - apply meets_join in M as []. auto.
    - destruct M as (_ & _ & W). split; eapply W; cbn; eauto using among_nothing.
    - destruct M as (_ & N & W). split; [|eapply W; cbn; eauto using among_nothing].
      intros x X. now apply N, in_assigned.
    - destruct M as (_ & N & W). split; [easy|]. eapply W; cbn; eauto.
    - destruct M as (_ & _ & W). eapply W; cbn; eauto.
    - apply meets_bind, IHc in M. apply (safe_post _ _ _ _ _ M). intros [s|]; cbn; auto.
    - apply meets_repeated in M as (I & A & B & C). exists I. auto.
    - apply meets_bind, IHc1 in M. apply (safe_post _ _ _ _ _ M). intros [s|] P' F; [|easy].
      apply meets_bind, IHc2 in F. apply (safe_post _ _ _ _ _ F). intros [t|] P2 G; [|easy].
      now apply meets_leaves in G.
    - destruct M as (L & N & W). split; [|eapply W; cbn; eauto using among_nothing].
      apply IHc, (meets_preceded (sharing once) _ _ P); [|easy]. now repeat split.
    - easy.
    - destruct M as (_ & _ & W). split; eapply W; cbn; eauto.
  Qed.

  Lemma consistent_call p name Q P :
    consistent once p known = true -> meets (lookup Pos.eq_dec known refused name) Q P ->
    meets (of_call once p known name) Q P.
  Proof.
    unfold consistent. generalize (of_call once p known). intro call.
    induction known as [|[other s] rest IH]; cbn [forallb lookup]; [now intros _ ?%meets_refused|].
    intros [W R]%andb_true_iff. destruct (Pos.eq_dec name other) as [->|]; eauto using meets_within.
  Qed.
End Logic.
