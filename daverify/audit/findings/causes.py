"""Merges the findings that one explanation covers."""

import hashlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Set
from dataclasses import dataclass

from daverify.audit.compilers.adapter import FLOW, REASSIGNED
from daverify.audit.emitted.faults import EXPLANATIONS
from daverify.audit.findings.compare import CRASH
from daverify.audit.findings.harm import Harm
from daverify.audit.findings.models.change import Change
from daverify.audit.findings.models.explain import CHANGES, REFERENCE, STANDARD
from daverify.audit.findings.records import Finding

RULE, DEPARTURE = "rule", "departure"
_LONGEST_FOLDER_NAME = 80


@dataclass
class Cause:
    """One bug. The first of its `findings` stands for them all, and `change` explains them all."""

    name: str
    findings: list[Finding]
    change: Change | None = None
    harm: Harm | None = None

    @property
    def example(self) -> Finding:
        return self.findings[0]

    @property
    def basis(self) -> str:
        return self.example.basis

    @property
    def does_harm(self) -> bool:
        return self.harm is not None and self.harm.is_shown

    @property
    def statement(self) -> str:
        """What explains it, if anything does."""
        return self.change.statement if self.change else EXPLANATIONS.get(self.example.topic, "")

    @property
    def origins(self) -> list[str]:
        return list(dict.fromkeys(finding.original.origin for finding in self.findings))

    @property
    def programs(self) -> int:
        return sum({finding.original.origin: finding.programs for finding in self.findings}.values())

    @property
    def forms(self) -> list[Finding]:
        """The first finding under each name. Each used to be a cause of its own."""
        firsts: dict[str, Finding] = {}
        for finding in self.findings:
            firsts.setdefault(cause_name(finding), finding)
        return list(firsts.values())

    @property
    def names(self) -> list[str]:
        """All that a baseline may list it as."""
        explained = [f"{RULE}.{self.change.name}"] if self.change else []
        explained += [f"{RULE}.{self.example.topic}"] if self.example.topic in EXPLANATIONS else []
        vague = [f"{CRASH}.{_digest(topic)}" for one in self.findings for topic in one.vague_topics]
        forms = [cause_name(one) for one in self.findings if not one.is_shared]
        return list(dict.fromkeys([self.name, *forms, *explained, *vague]))

    def is_among(self, known: Set[str]) -> bool:
        return not known.isdisjoint(self.names)

    @property
    def folder(self) -> str:
        """Windows limits the length of a path."""
        is_short = len(self.name) <= _LONGEST_FOLDER_NAME
        return self.name if is_short else f"{self.name[: _LONGEST_FOLDER_NAME - 9]}-{_digest(self.name)}"


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:8]


def cause_name(finding: Finding) -> str:
    """The same for every seed and every version of the compiler, as a baseline needs."""
    if finding.kind == CRASH:
        return f"{CRASH}.{_digest(finding.topic)}"
    traits = set(finding.constructs)
    if finding.topic == REASSIGNED:
        traits = traits - {"final"} | {"second-store"}
    elif finding.topic == FLOW:
        traits.add("flow-error")
    return f"{finding.kind}.{'+'.join(sorted(traits)) or 'plain'}"


def group(findings: Iterable[Finding]) -> list[Cause]:
    """Those on the basis of the standard come first."""
    waiting = sorted(findings, key=_plainness)
    causes = []
    # The change that explains most goes first, so that few are needed. A tie goes to the catalogue's order.
    while explaining := Counter(name for finding in waiting for name in finding.changes):
        best = max(CHANGES, key=explaining.__getitem__)
        covered = [finding for finding in waiting if best in finding.changes]
        waiting = [finding for finding in waiting if best not in finding.changes]
        causes.append(Cause(cause_name(covered[0]), covered, CHANGES[best]))
    for cause in sorted(causes, key=lambda cause: cause.programs):
        if any(_absorb(fault, cause) for fault in causes):
            causes.remove(cause)
    unexplained: dict[tuple[str, str], list[Finding]] = defaultdict(list)
    for finding in waiting:
        shared = finding.topic if finding.topic in EXPLANATIONS else cause_name(finding)
        unexplained[shared, finding.basis].append(finding)
    causes += [Cause(cause_name(members[0]), members) for members in unexplained.values()]
    causes.sort(key=lambda cause: (cause.basis == REFERENCE, cause.name))
    taken: Counter[str] = Counter()
    for cause in causes:
        taken[cause.name] += 1
        cause.name += f"+{taken[cause.name]}" * (taken[cause.name] > 1)
    return causes


def group_departures(findings: Iterable[Finding]) -> list[Cause]:
    causes: dict[str, Cause] = {}
    for finding in sorted(findings, key=_plainness):
        change = CHANGES[finding.changes[0]] if finding.changes else None
        name = f"{DEPARTURE}.{change.name if change else cause_name(finding).replace('.', '+')}"
        causes.setdefault(name, Cause(name, [], change)).findings.append(finding)
    return [causes[name] for name in sorted(causes)]


def _absorb(fault: Cause, other: Cause) -> bool:
    """A rule that fits only programs in which a fault as common is at work shows no second bug."""
    if fault.change is None or (other.basis == STANDARD and other.programs > fault.programs):
        return False
    name = fault.change.name
    departures = [dict(finding.lookalikes).get(name) for finding in other.findings]
    if not all(departures):
        return False
    for finding, departure in zip(other.findings, filter(None, departures), strict=True):
        fault.findings.append(finding._replace(changes=(name,), partners=(departure,)))
    return True


def _plainness(finding: Finding) -> tuple[bool, int, int, int, int, str]:
    text = finding.program.text
    size = len(finding.constructs), text.count("\n"), len(text)
    return finding.basis != STANDARD, len(finding.partners), *size, text
