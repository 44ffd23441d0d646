"""A project's variants, one for each configuration and target framework, and which of them are proved."""

import re
from typing import NamedTuple

from daverify.builds.disk import folder_of, name_of
from daverify.builds.model import CONTENT, Unproved, unproved_reason
from daverify.builds.msbuild import frameworks, razor
from daverify.builds.msbuild.compiler import fill, note_doubts
from daverify.builds.msbuild.evaluation import Evaluation
from daverify.builds.msbuild.item_list import Item
from daverify.builds.msbuild.items import Items
from daverify.builds.msbuild.references import Exports, add_references, referenced_file
from daverify.builds.msbuild.sdks import COMPILE_NOTHING
from daverify.builds.msbuild.solution_files import Member
from daverify.builds.reading import BuildError, Reading, Target

_ITEM_TYPES = ("Compile", "Using", "ProjectReference", "Reference", "PackageReference")
_MOST_CONFIGURATIONS = 100


class Variant(NamedTuple):
    """`configuration` is as on MSBuild's command line, and so empty for the default."""

    file: str
    configuration: str
    framework: str = ""


class _Draft(NamedTuple):
    """A target that lacks its references."""

    target: Target
    evaluation: Evaluation
    items: Items
    projects: list[tuple[Item, Variant]]


class Projects:
    """The projects of a run. `members` has what its solution says of each."""

    def __init__(self, reading: Reading) -> None:
        self._reading = reading
        self.members: dict[str, Member] = {}
        self._given = {name.lower(): (name, value) for name, value in reading.request.properties}
        _, configuration = self._given.pop("configuration", ("", ""))
        self._wanted = reading.request.configuration or configuration
        self._wants_all = (reading.request.configuration or "").lower() == "all"
        self._spellings: dict[str, str] = {}
        self._evaluations: dict[Variant, Evaluation] = {}
        self._drafts: dict[Variant, _Draft] = {}
        self._exports: dict[Variant, Exports] = {}

    def enter(self, members: dict[str, Member]) -> None:
        """The first solution that lists a project counts."""
        new = members.keys() - self.members.keys()
        self.members |= {file: members[file] for file in new}
        self._evaluations = {key: each for key, each in self._evaluations.items() if key.file not in new}

    def chosen(self, file: str, *, named: bool = False) -> list[Target]:
        """The variants that the user wants. The others are noted."""
        if not self.evaluation(Variant(file, self._first)).is_app:
            self._reading.claim(folder_of(file), "csharp", f"{name_of(file)} does not compile it")
        outers = [Variant(file, name) for name in self._chosen_configurations(file)]
        return [
            self._target(outer._replace(framework=name), named=named)
            for outer in outers
            for name in self._chosen_frameworks(outer)
        ]

    def any_evaluation(self, file: str) -> Evaluation:
        outer = Variant(file, self._first)
        return self._inner(outer._replace(framework=frameworks.newest(self._frameworks(outer))))

    @property
    def _first(self) -> str:
        return "" if self._wants_all else self._wanted

    def _chosen_configurations(self, file: str) -> list[str]:
        offered = self._configurations(file)
        if self._wants_all:
            return [self._spellings.setdefault(name.lower(), name) for name in offered]
        known = [*offered, *self.evaluation(Variant(file, self._wanted)).mentioned]
        if self._wanted and self._wanted.lower() not in map(str.lower, known):
            reason = f"it has no configuration {self._wanted}, only {', '.join(offered)}"
            self._reading.notes.append((file, reason, "setting"))
        return [self._wanted]

    def _configurations(self, file: str) -> list[str]:
        """Those of its solution, and its own. An older project has them only in its conditions."""
        evaluation = self.evaluation(Variant(file, ""))
        text = evaluation.properties.text
        own = text("Configurations").split(";") if evaluation.uses_sdk else evaluation.mentioned
        names = (
            [*self.members[file].configurations, *own]
            if file in self.members
            else [*own, text("Configuration")]
        )
        distinct = {name.strip().lower(): name.strip() for name in reversed(names) if name.strip()}
        if len(distinct) > _MOST_CONFIGURATIONS:
            raise BuildError(file, f"it has more than {_MOST_CONFIGURATIONS} configurations")
        return sorted(distinct.values()) or ["Debug"]

    def _chosen_frameworks(self, outer: Variant) -> list[str]:
        reading, file = self._reading, outer.file
        offered, wanted = self._frameworks(outer), (reading.request.framework or "").lower()
        reading.frameworks.update(name.lower() for name in offered)
        chosen = [name for name in offered if wanted in ("all", name.lower())]
        if not chosen:
            fitting = frameworks.nearest(frameworks.parse_framework(wanted), offered)
            chosen = [fitting or frameworks.newest(offered)]
            if wanted:
                reading.notes.append(
                    (file, f"it does not target {wanted}, so {chosen[0]} is proved", "setting")
                )
        for name in (name for name in offered if name not in chosen):
            reading.notes.append((file, f"the framework {name} is not proved (use --framework)", "framework"))
            if any(rule.element.tag == "Compile" for rule in self.evaluation(outer).rules):
                listed = Items(self.evaluation(outer._replace(framework=name))).of("Compile")
                self._claim(
                    file, [reading.disk.locate(folder_of(file), item.name) for item in listed], "framework"
                )
        return chosen

    def _claim(self, file: str, sources: list[str], option: str) -> None:
        """What only another variant compiles is under a build, wherever it lies."""
        for path in sources:
            self._reading.claim(
                path, "csharp", f"{name_of(file)} compiles it only for another {option} (use --{option})"
            )

    def evaluation(self, variant: Variant) -> Evaluation:
        if variant not in self._evaluations:
            fixed = self._from_response_file(variant.file) | {
                key: value for key, (_, value) in self._given.items()
            }
            if variant.configuration:
                fixed["configuration"] = variant.configuration
            if member := self.members.get(variant.file):
                fixed |= member.properties(fixed.get("configuration", ""), fixed.get("platform", ""))
            if variant.framework:
                fixed["targetframework"] = variant.framework
            self._evaluations[variant] = Evaluation(self._reading, variant.file, fixed)
        return self._evaluations[variant]

    def _inner(self, variant: Variant) -> Evaluation:
        outer = self.evaluation(variant._replace(framework=""))
        is_direct = not outer.uses_sdk or outer.properties.text("TargetFramework") == variant.framework
        return outer if is_direct else self.evaluation(variant)

    def _from_response_file(self, file: str) -> dict[str, str]:
        """The properties that Directory.Build.rsp puts on every command line."""
        found = self._reading.disk.above(folder_of(file), "Directory.Build.rsp")
        text = re.sub(r'(?m)^\s*#.*|"', "", self._reading.text(found)) if found else ""
        lists = re.findall(r"(?i)(?:^|\s)(?:/|--?)p(?:roperty)?:(\S+)", text)
        return {name.lower(): value for name, value in re.findall(r"([\w-]+)=([^;,]*)", ";".join(lists))}

    def _frameworks(self, variant: Variant) -> list[str]:
        outer = self.evaluation(variant._replace(framework=""))
        if not outer.uses_sdk:
            return [outer.framework().short_name]
        return _declared_frameworks(outer) or [frameworks.NEWEST]

    def _target(self, variant: Variant, *, named: bool) -> Target:
        """A loop, since a chain of projects can be longer than the stack."""
        if variant not in self._drafts:
            self._drafts[variant] = self._draft(variant, named=named)
        pending, entered = [variant], set[Variant]()
        while pending:
            if (top := pending[-1]) in entered or top in self._exports:
                if pending.pop() in self._drafts and top not in self._exports:
                    self._finish(top)
                continue
            entered.add(top)
            with self._reading.attempt(top.file, "csharp"):
                self._drafts[top] = self._drafts.get(top) or self._draft(top)
                pending += [other for _, other in self._drafts[top].projects if other not in entered]
        return self._drafts[variant].target

    def _draft(self, variant: Variant, *, named: bool = False) -> _Draft:
        file, configuration, framework = variant
        outer, evaluation = self.evaluation(variant._replace(framework="")), self._inner(variant)
        parts = [framework] * (len(self._frameworks(variant)) > 1)
        parts += [configuration] * (configuration.lower() not in ("", "debug"))
        target, items = Target(file, "csharp", ":".join(parts)), Items(evaluation)
        target.framework = framework
        given = [("Configuration", configuration)] * bool(configuration) + sorted(self._given.values())
        target.properties = ";".join(f"{name}={value}" for name, value in given)
        if COMPILE_NOTHING.intersection(evaluation.sdks):
            return _Draft(target, evaluation, items, [])
        with outer.properties.listening() as doubts:
            if outer.uses_sdk and not _declared_frameworks(outer):
                target.note(f"its target framework is not known, so {framework} is used")
        note_doubts(target, "the target framework", doubts)
        fill(evaluation, items, target, named=named)
        projects = [
            (item, other)
            for item in items.of("ProjectReference")
            if (other := self._referenced(variant, item, target))
        ]
        return _Draft(target, evaluation, items, projects)

    def _referenced(self, variant: Variant, item: Item, target: Target) -> Variant | None:
        evaluation = self._inner(variant)
        if file := referenced_file(evaluation, item, target):
            with self._reading.attempt(file, "csharp"):
                offered = self._frameworks(other := Variant(file, variant.configuration))
                forced = item.get("SetTargetFramework").partition("=")[2]
                fitting = forced if forced in offered else frameworks.nearest(evaluation.framework(), offered)
                return other._replace(framework=fitting or frameworks.newest(offered))
        return None

    def _finish(self, variant: Variant) -> None:
        draft = target, evaluation, items, projects = self._drafts[variant]
        reading, nothing = self._reading, Exports({}, {}, {})
        self._exports[variant] = nothing
        for path in () if target.sources else items.content():
            reading.claim(path, "csharp", CONTENT)
        if COMPILE_NOTHING.intersection(evaluation.sdks):
            reading.disclaim(evaluation.folder, "csharp")
            return
        for file in {
            rule.element.file for rule in evaluation.rules if rule.element.file.endswith(".projitems")
        }:
            reading.claim(folder_of(file), "csharp", f"{name_of(file)} does not list it")
        is_unsure = items.doubts["compile"] or (evaluation.has_unread_imports and not target.sources)
        if is_unsure and not evaluation.is_app:
            reading.disclaim(evaluation.folder, "csharp")
        if not self._wants_all:
            self._notice_configurations(variant, draft)
        others = [
            (item, self._drafts[other].target, self._exports.get(other, nothing))
            for item, other in projects
            if other in self._drafts
        ]
        self._exports[variant] = add_references(evaluation, items, target, others)
        for kind in (*_ITEM_TYPES, *razor.ITEM_TYPES * bool(target.preambles)):
            note_doubts(target, f"the list of {kind} items", items.doubts.get(kind.lower(), set()))
        for note in evaluation.notes:
            target.note(note)

    def _notice_configurations(self, variant: Variant, own: _Draft) -> None:
        """Whether other symbols change any code is for the compiler's passes to say."""
        target, member = own.target, self.members.get(variant.file)
        current = variant.configuration or (member and member.default) or target.configuration or ""
        for name in self._configurations(variant.file):
            if name.lower() == current.lower():
                continue
            other = variant._replace(configuration=name)
            if self._frameworks(other) != self._frameworks(variant):
                target.note(unproved_reason(name, "has other target frameworks"), "configuration")
            elif difference := _difference(own, draft := self._draft(other)):
                target.note(unproved_reason(name, difference), "configuration")
                self._claim(variant.file, draft.target.sources, "configuration")
            elif draft.target.symbols != target.symbols:
                target.unproved.append(Unproved(name, frozenset(draft.target.symbols)))


def _declared_frameworks(outer: Evaluation) -> list[str]:
    written = outer.properties.text("TargetFramework") or outer.properties.text("TargetFrameworks")
    return list(dict.fromkeys(name for name in re.split(r"[;\s]+", written) if name[:1].isalpha()))


def _difference(own: _Draft, other: _Draft) -> str | None:
    def aspects(draft: _Draft) -> dict[str, object]:
        target = draft.target
        return {
            "other sources": (set(target.sources), target.encoding, target.implied, target.preambles),
            "another language version": target.language_version,
            "other references": {variant._replace(configuration="") for _, variant in draft.projects},
        }

    def unread(draft: _Draft) -> set[str]:
        notes = [reason for reason, kind in draft.target.notes if kind == "setting"]
        return {*notes, *draft.evaluation.notes, *draft.items.doubts["compile"]}

    if not unread(other) <= unread(own):
        return "has settings that need MSBuild"
    ours, theirs = aspects(own), aspects(other)
    return next((f"has {name}" for name in ours if ours[name] != theirs[name]), None)
