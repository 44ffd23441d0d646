"""The space of small programs, and the sweep over it."""

import re
from dataclasses import replace

import pytest

from daverify.audit.compilers.adapter import CRASH, UNASSIGNED, UNRELATED, CompilerError
from daverify.audit.compilers.compiler import Answer, Compiler, Status, status_of
from daverify.audit.compilers.probes import feature_probes
from daverify.audit.findings.compare import ACCEPTS_INVALID, is_valid
from daverify.audit.findings.records import Suspect
from daverify.audit.findings.sweep import Enumeration, representatives, sweep
from daverify.audit.generate.estimate import objections
from daverify.audit.generate.skeletons import csharp, java
from daverify.audit.generate.skeletons.grammar import EMITTED
from daverify.audit.generate.skeletons.space import Space
from daverify.audit.journal import Journal
from daverify.audit.output.summary import as_json
from daverify.audit.program import Program
from daverify.audit.run import Auditor
from daverify.audit.verdicts import verdicts
from daverify.program.workers.pool import open_workers
from tests.audit.audited import fake, fake_compiler

LANGUAGES = ["csharp", "java"]


def space(language, size, flow_errors=False):
    return Space(language, frozenset(probe.feature for probe in feature_probes(language)), size, flow_errors)


def texts(language, size):
    whole = space(language, size)
    return [" ".join(whole.member(number).text.split()) for number in range(whole.count)]


@pytest.mark.parametrize("language", LANGUAGES)
def test_each_program_occurs_once_and_smaller_ones_come_first(language):
    programs = texts(language, 3)
    renamed = {re.sub(r"(?<=[a-zA-Z])\d+\b", "", text) for text in programs}
    assert len(renamed) == len(programs) > 5000
    assert programs[: space(language, 2).count] == texts(language, 2)


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_placement_is_there_but_only_one_of_two_mirror_images(language):
    bodies = {text.partition("{ int x; ")[2][:-2] for text in texts(language, 2)}
    store, read = "x = 1;", "r = x;"
    assert {
        f"{store} if (b) {{ {read} }}",
        f"if (b) {{ {store} {read} }}",
        f"if (b) {{ {read} {store} }}",
        f"if (b) {{ {store} }} {read}",
        f"if (((x = 1) > 0)) {{ }} else {{ {read} }}",
        f"if ((x > 0)) {{ {store} }}",
    } <= bodies
    mirrored = {f"if (b) {{ {one} }} else {{ {other} }}" for one, other in [(store, read), (read, store)]}
    assert len(mirrored & bodies) == 1


@pytest.mark.parametrize(("language", "grammar"), [("csharp", csharp.GRAMMAR), ("java", java.GRAMMAR)])
def test_every_construct_occurs_and_daverify_decides_it(language, grammar):
    constructs = [one for some in grammar.constructs.values() for one in some]
    missing = {
        one.name for one in constructs + [host.construct for host in grammar.hosts] if one.feature != EMITTED
    }
    whole, firsts = space(language, 4, flow_errors=True), {}
    for member in map(
        whole.member, [*range(space(language, 3, True).count), *whole.drawn(range(200_000), 0)]
    ):
        firsts |= dict.fromkeys(missing.intersection(member.constructs), member)
        if not (missing := missing - firsts.keys()):
            break
    assert not missing
    methods = verdicts(whole.pack(list(firsts.values())))
    assert [(method.name, method.reason) for method in methods if method.verdict == "unknown"] == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_iterating_a_shared_file_gives_each_programs_proved_verdict(language):
    whole = space(language, 5)
    members = [whole.member(number) for number in whole.drawn(range(60), 1)]
    rejected = {error.line - 2 for error in objections(whole.pack(members))}
    assert rejected == {
        n for n, member in enumerate(members) if not is_valid(verdicts(whole.program(member)))
    }
    assert 10 < len(rejected) < 55


def test_a_sample_never_repeats_a_program():
    whole = space("java", 2)
    assert sorted(whole.drawn(range(whole.count), 3)) == list(range(whole.count))
    assert whole.drawn(range(9), 3) != whole.drawn(range(9), 5)


def test_the_shares_cover_the_programs_once():
    shares = Enumeration(4, 20_001, 20_001).shares()
    assert [share.start for share in shares] + [20_001] == [0] + [share.stop for share in shares]


class Spoilt(Compiler):
    """Gives daverify's answers, unless a file holds a `continue`."""

    __slots__ = ()

    def errors_by_program(self, programs):
        printed = []
        for program in programs:
            lines = [number for number, line in enumerate(program.text.split("\n"), 1) if "continue" in line]
            if lines and self.version == "dies":
                return [[] for _ in programs]
            if lines and self.version == "stops":
                return printed + [[] for _ in programs[len(printed) :]]
            errors = [CompilerError("", one.line, UNASSIGNED, "x", "") for one in objections(program)]
            spoiled = [
                CompilerError("", line * (self.version == UNRELATED), self.version, "", "oops")
                for line in lines
            ]
            printed.append(spoiled or errors)
        return printed

    def compile_alone(self, program):
        if "continue" in program.text:
            return Answer(Status.CRASH, exit_status=134)
        errors = self.errors_by_program([program])[0]
        return Answer(Status.REJECTED if errors else Status.ACCEPTED, errors)


@pytest.mark.parametrize("trouble", ["dies", "stops", CRASH, UNRELATED])
def test_a_program_that_spoils_its_file_hides_no_other(trouble):
    real = replace(fake_compiler("plain"), features=frozenset(), version=trouble)
    count = Space("csharp", frozenset(), 3, False).count
    enumeration = Enumeration(3, count, 200, 0)
    whole = Space("csharp", frozenset(), 3, False)
    spoiling = sum("continue" in whole.member(number).text for number in whole.drawn(range(200), 0))
    swept = sweep(Spoilt(**vars(real)), enumeration.shares())
    agreed = sum(share.counts["valid"] + share.counts["invalid"] for share in swept)
    blamed = sum(
        share.counts.get("unrelated-error", 0) + sum(one.programs for one in share.suspects)
        for share in swept
    )
    assert (agreed, blamed) == (200 - spoiling, spoiling)
    assert spoiling > 0


def test_a_compiler_that_stops_at_a_program_has_it_cornered_without_halving(monkeypatch):
    compiler = Spoilt(**vars(replace(fake_compiler("plain"), features=frozenset(), version="stops")))
    whole, batches = Space("csharp", frozenset(), 3, False), []
    spoiling = sum("continue" in whole.member(number).text for number in whole.drawn(range(400), 0))
    compile_batch = Spoilt.errors_by_program
    monkeypatch.setattr(
        Spoilt, "errors_by_program", lambda *call: batches.append(call) or compile_batch(*call)
    )
    sweep(compiler, Enumeration(3, whole.count, 400, 0).shares())
    # Each of the two files costs a process as a whole, and one for its members after the last crash.
    assert 0 < spoiling < len(batches) <= spoiling + 4


class Fussy(Compiler):
    """Refuses each `throw` for one reason, and the few programs with a `goto` for another."""

    __slots__ = ()

    def errors_by_program(self, programs):
        return [self.compile_alone(program).errors for program in programs]

    def compile_alone(self, program):
        errors = [CompilerError("", one.line, UNASSIGNED, "x", "") for one in objections(program)]
        for number, line in enumerate(program.text.split("\n"), 1):
            if word := next((word for word in ("goto", "throw") if word in line), None):
                errors = [one for one in errors if one.line != number]
                errors.append(CompilerError("", number, UNRELATED, "", f"no {word} near p{number}"))
        return Answer(status_of(errors), errors)


def test_each_reason_for_not_comparing_is_listed_with_its_count(tmp_path):
    compiler = Fussy(**vars(replace(fake_compiler("plain"), features=frozenset())))
    whole = Space("csharp", frozenset(), 3, False)
    taken = [whole.member(number).text for number in whole.drawn(range(600), 0)]
    gotos = sum("goto" in text for text in taken)
    throws = sum("throw" in text and "goto" not in text for text in taken)
    with open_workers(1, None) as workers:
        auditor = Auditor(compiler, workers, 1, Journal(tmp_path / "journal", ""))
        audit = auditor.audit([], enumeration=Enumeration(3, whole.count, 600, 0))
    listed = as_json(audit, tmp_path, set())["not_compared"]
    assert {one["detail"].split()[1]: one["programs"] for one in listed} == {"goto": gotos, "throw": throws}
    assert min(throws, gotos) > 1


def test_a_difference_stands_only_for_those_that_hold_its_constructs():
    def suspect(constructs, change=""):
        words = tuple(constructs.split())
        return Suspect(
            Program("A.cs", constructs), ACCEPTS_INVALID, UNASSIGNED, change=change, constructs=words
        )

    suspects = [
        suspect("do goto"),
        suspect("do"),
        suspect("for goto"),
        suspect("do if", "known"),
        suspect("do"),
    ]
    chosen = {one.program.text: one.programs for one in representatives(suspects)}
    assert chosen == {"do": 3, "for goto": 1, "do if": 1}


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--sample", "5"], "needs --enumerate"),
        (["--enumerate", "99"], "at most 7"),
        (["--enumerate", "2"], "use --sample"),
        (["--against", "javac"], "another language"),
    ],
)
def test_bad_usage(audit, monkeypatch, arguments, message):
    monkeypatch.setattr("daverify.cli.audit.MOST_PROGRAMS", 10)
    run = audit("csc", fake("plain"), *arguments)
    assert run.code == 2
    assert message in run.stderr
