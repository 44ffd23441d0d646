"""The rule-by-compiler table, from the runs of the built-in suite in one output folder."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from daverify.audit.findings.records import Outcome
from daverify.audit.generate.sources import rule_of, suite
from daverify.audit.output import markdown
from daverify.audit.program import LANGUAGE_NAMES

_AGREES = "ok"


def rule_table(results: list[Path]) -> str:
    """`results` are the runs' JSON files. One that cannot be read has no column."""
    columns: dict[str, dict[str, dict[str, str]]] = {language: {} for language in LANGUAGE_NAMES}
    for path in results:
        try:
            run = json.loads(path.read_bytes())
            title = markdown.text(f"{run['compiler']['name']} ({run['compiler']['version']})")
            columns[run["compiler"]["language"]][title] = dict(_cells(run))
        except (OSError, ValueError, LookupError, TypeError):
            continue
    parts = ["# Rules by compiler"]
    for language, runs in columns.items():
        rows = [
            [markdown.text(rule_of(program)), markdown.text(program.origin)]
            + [cells.get(program.origin, _AGREES) for cells in runs.values()]
            for program in (suite(language) if runs else ())
        ]
        parts += [f"## {LANGUAGE_NAMES[language]}", markdown.table(["Rule", "Program", *runs], rows)] * bool(
            rows
        )
    return markdown.document(*parts)


def _cells(run: Any) -> Iterator[tuple[str, str]]:
    """For the programs on which the compiler does not simply agree."""
    for entry in run["not_compared"]:
        yield entry["program"], Outcome(entry["outcome"]).value
    kinds: dict[str, set[str]] = {}
    for finding in run["findings"] + run["known"]:
        for origin in finding["origins"]:
            kinds.setdefault(origin, set()).add(markdown.text(finding["kind"]))
    yield from ((origin, f"**{', '.join(sorted(found))}**") for origin, found in kinds.items())
