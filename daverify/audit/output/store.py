"""Writes a finished run into its folder, in place of the last run of the same programs."""

import json
from collections.abc import Mapping, Sequence, Set
from pathlib import Path

from daverify.audit.output import markdown
from daverify.audit.output.folder import finding_files
from daverify.audit.output.ledger import Ledger, write_sealed
from daverify.audit.output.summary import as_json, as_markdown
from daverify.audit.output.table import catalogue_tables, read_runs, standard_table
from daverify.audit.run import Audit

SUITE = "suite"
_RESULTS = "results.json"


def store(
    audit: Audit,
    ledger: Ledger,
    known: Set[str],
    run_name: str,
    remarks: Mapping[str, str],
    sections: Sequence[str] = (),
) -> None:
    """Other compilers' folders with the same `run_name` give the table its other columns.

    `remarks` go into the reports of the causes that they are listed under.
    """
    folder, language = ledger.folder, audit.compiler.adapter.language
    files = {
        f"{cause.folder}/{name}": text
        for cause in (*audit.causes, *audit.departures)
        for name, text in finding_files(cause, audit.compiler, remarks.get(cause.name, "")).items()
    }
    results = as_json(audit, Path(), known)
    beside = sorted(path for path in folder.parent.glob(f"*-{run_name}/{_RESULTS}") if path.parent != folder)
    runs = sorted([results, *read_runs(beside)], key=lambda run: str(run["compiler"]["name"]))
    tables = [*sections, "## Rules by compiler", standard_table(runs, language)]
    if run_name == SUITE:
        tables += catalogue_tables(
            [run for run in runs if run["compiler"]["language"] == language], "### Catalogue of"
        )
    files[_RESULTS] = json.dumps(results, indent=1) + "\n"
    files["summary.md"] = as_markdown(audit, known, *tables)
    ledger.replace_all(files)
    if run_name == SUITE:
        write_sealed(
            folder.parent / "rules.md",
            markdown.document("# Rules by compiler", *catalogue_tables(runs, "##")),
        )
