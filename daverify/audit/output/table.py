"""The tables of rules by compiler, from the results of runs on the same programs."""

import json
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from daverify.audit.findings.models.explain import REFERENCE, STANDARD
from daverify.audit.findings.records import Outcome
from daverify.audit.generate.sources import rule_of, suite
from daverify.audit.output import markdown
from daverify.audit.output.rules import all_rules
from daverify.audit.program import LANGUAGE_NAMES
from daverify.report.terminal import plural
from daverify.source.discovery import read_bytes

_AGREES = "ok"


def read_runs(paths: Iterable[Path]) -> list[Any]:
    """The runs' JSON files. One that cannot be read is left out."""
    runs = []
    for path in paths:
        with suppress(OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
            run = json.loads(read_bytes(str(path)))
            if run["compiler"]["language"] in LANGUAGE_NAMES and _title(run):
                dict(_cells(run))
                _by_rule(run)
                runs.append(run)
    return runs


def _title(run: Any) -> str:
    return markdown.text(f"{run['compiler']['name']} ({run['compiler']['version']})")


def standard_table(runs: Sequence[Any], language: str) -> str:
    """A row for each rule of the standard. A finding counts under each rule that its program needs."""
    columns = {_title(run): _by_rule(run) for run in runs if run["compiler"]["language"] == language}
    rows = [
        [markdown.text(rule.title), rule.source(language)]
        + [_counted(column[rule.title]) for column in columns.values()]
        for rule in all_rules(language)
    ]
    return markdown.table(["Rule", "Section", *columns], rows)


def _by_rule(run: Any) -> dict[str, list[str]]:
    bases = defaultdict(list)
    for finding in run["findings"] + run["known"]:
        for title in finding.get("rules", ()):
            bases[title].append(finding["basis"])
    return bases


def _counted(bases: Sequence[str]) -> str:
    by_standard, by_reference = bases.count(STANDARD), bases.count(REFERENCE)
    parts = [f"**{plural(by_standard, 'finding')}**"] * bool(by_standard) + [
        f"{by_reference} by reference"
    ] * bool(by_reference)
    return ", ".join(parts) or "no finding"


def catalogue_tables(runs: Sequence[Any], heading: str) -> list[str]:
    """For each language, a row for each program of the built-in suite."""
    parts = []
    for language, name in LANGUAGE_NAMES.items():
        columns = {_title(run): dict(_cells(run)) for run in runs if run["compiler"]["language"] == language}
        rows = [
            [markdown.text(rule_of(program)), markdown.text(program.origin)]
            + [cells.get(program.origin, _AGREES) for cells in columns.values()]
            for program in (suite(language) if columns else ())
        ]
        parts += [f"{heading} {name}", markdown.table(["Rule", "Program", *columns], rows)] * bool(rows)
    return parts


def _cells(run: Any) -> Iterator[tuple[str, str]]:
    """For the programs on which the compiler does not simply agree."""
    for entry in run["not_compared"]:
        yield entry["program"], Outcome(entry["outcome"]).value
    kinds: dict[str, set[str]] = {}
    for finding in run["findings"] + run["known"]:
        for origin in finding["origins"]:
            kinds.setdefault(origin, set()).add(
                markdown.text(finding["kind"]) + " (reference)" * (finding.get("basis") == REFERENCE)
            )
    yield from ((origin, f"**{', '.join(sorted(found))}**") for origin, found in kinds.items())
