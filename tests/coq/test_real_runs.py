"""Real runs of Java and C# are executions of the semantics, with the same variables assigned at each step.

DAVERIFY_TEST_REAL_METHODS sets the number of methods in each language.
"""

import os
import re
import subprocess
from collections import Counter
from itertools import takewhile
from pathlib import Path

import pytest

from benchmarks.sdk import built_by_sdk
from daverify.checker import coq_tree
from tests.coq import csharp_programs, java_programs
from tests.coq.csharp_programs import EARLY_FILTER
from tests.coq.support import as_proved, certificates, printed_by

METHODS = int(os.environ.get("DAVERIFY_TEST_REAL_METHODS", "20"))
RUNS, SEED = 5, 1
PROGRAMS = {"java": java_programs, "cs": csharp_programs}


@pytest.fixture(scope="module", params=PROGRAMS)
def suffix(request):
    return request.param


@pytest.fixture(scope="module")
def methods(suffix):
    found = certificates(PROGRAMS[suffix].plain_class(METHODS, SEED), f"Plain.{suffix}")
    return [found[f"Plain.m{index}()"] for index in range(METHODS)]


@pytest.fixture(scope="module")
def whole_runs(suffix, request, tmp_path_factory):
    """Each run's method, and its events as lists of words."""
    folder = tmp_path_factory.mktemp(suffix)
    (folder / f"Twins.{suffix}").write_text(PROGRAMS[suffix].twin_class(METHODS, SEED), encoding="utf-8")
    if suffix == "java":
        javac = request.getfixturevalue("javac")
        subprocess.run([javac, "Twins.java"], cwd=folder, check=True, timeout=600)
        run = [Path(javac).resolve().with_name("java"), "-cp", ".", "Twins"]
    else:
        run = built_by_sdk(request.getfixturevalue("dotnet"), folder / "Twins.cs")
    command = [*run, str(METHODS), str(RUNS)]
    output = subprocess.run(command, cwd=folder, check=True, timeout=600, stdout=subprocess.PIPE, text=True)
    lines = [line.split(";") for line in output.stdout.splitlines()]
    return [(int(method), [event.split() for event in events]) for method, *events in lines]


@pytest.fixture(scope="module")
def runs(whole_runs):
    """Up to where .NET runs a filter earlier than the semantics does: see docs/trust.md."""
    return [
        (method, list(takewhile(lambda event: event[1] != EARLY_FILTER, events)))
        for method, events in whole_runs
    ]


def written(event, document):
    thread, kind, *rest = event
    if not rest:
        return f"({thread}%nat, {'Exception' if kind == 'exception' else 'NewThread'})"
    number, assigned = document["variables"].split().index(rest[0]) + 1, rest[1] == "true"
    constructor, listed = ("Reads", not assigned) if kind == "read" else ("Writes", assigned)
    return f"({thread}%nat, {constructor} [{number}] [{number if listed else ''}])"


def replayed(runs, methods, executable, library):
    lines = [
        "Require Import Semantics Execution. Open Scope positive_scope. Definition fuel := Nat.pow 2 13."
    ]
    for index in sorted({method for method, _ in runs}):
        term = coq_tree.term_of(methods[index])
        parts = [f"Definition p{number} := {part}." for number, part in enumerate(term.parts)]
        lines += [f"Module M{index}.", *parts, f"Definition m := {term.method}.", f"End M{index}."]
    for method, events in runs:
        trace = "; ".join(written(event, methods[method]) for event in events)
        lines.append(f"Eval vm_compute in replays fuel M{method}.m [{trace}].")
    answers = re.findall(r"= (true|false)", printed_by("\n".join(lines), executable, library))
    assert len(answers) == len(runs)
    return [answer == "true" for answer in answers]


def is_fault(event, document):
    if event[1] == "store":
        return event[3] == "true" and event[2] in document.get("finals", "").split()
    return event[1] == "read" and event[3] == "false"


def test_each_real_run_is_an_execution(suffix, runs, whole_runs, methods, executable, library):
    assert len(runs) == METHODS * RUNS
    answers = replayed(runs, methods, executable, library)
    assert [run for run, answer in zip(runs, answers, strict=True) if not answer] == []
    kinds = Counter(event[1] for _, events in runs for event in events)
    cut_short = sum(run != whole for run, whole in zip(runs, whole_runs, strict=True))
    print(f"{len(runs)} runs, {cut_short} cut short, {kinds.total()} events: {kinds}")
    assert kinds.keys() == {"read", "store", "exception", *["thread"] * (suffix == "java")}


def test_the_csharp_methods_have_what_java_lacks():
    trees = [one["tree"] for one in certificates(csharp_programs.plain_class(20, SEED), "Plain.cs").values()]
    for form in (r"\(goto ", r"\(case \d", r"\(function ", r"\(call ", r"\(catch\s+\(or"):
        assert any(re.search(form, tree) for tree in trees), form


def test_a_run_with_one_false_observation_is_no_execution(runs, methods, executable, library):
    changed = []
    for method, events in runs[::RUNS]:
        last = max(index for index, event in enumerate(events) if len(event) == 4)
        flipped = [*events[last][:3], "true" if events[last][3] == "false" else "false"]
        changed.append((method, [*events[:last], flipped]))
    assert not any(replayed(changed, methods, executable, library))


def test_a_method_whose_real_run_goes_wrong_is_refused(whole_runs, methods, failures):
    wrong = {method for method, events in whole_runs if any(is_fault(one, methods[method]) for one in events)}
    refused = failures({str(index): as_proved(document) for index, document in enumerate(methods)})
    print(f"{len(wrong)} methods went wrong, {len(refused)} of {METHODS} are refused")
    assert wrong
    assert wrong <= set(map(int, refused))
    assert all(methods[int(index)]["verdict"] == "rejected" for index in refused)
