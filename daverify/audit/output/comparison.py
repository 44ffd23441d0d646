"""The result of --against as JSON, as Markdown, and as terminal text."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from daverify.audit.against import FIXED, NEW, NOT_COMPARABLE, STILL_THERE, Comparison
from daverify.audit.findings.causes import Cause
from daverify.audit.output import markdown
from daverify.audit.output.folder import REPORT
from daverify.audit.output.summary import cause_json, compiler_json, compiler_line
from daverify.audit.run import Audit
from daverify.report.terminal import safe

_STATUSES = (FIXED, NEW, STILL_THERE, NOT_COMPARABLE)
_OF_THE_OTHER = {
    FIXED: "The later compiler, {}, does not have this fault.",
    NEW: "The earlier compiler, {}, does not have this fault.",
    STILL_THERE: "{} has this fault too.",
    NOT_COMPARABLE: "{} is not comparable: it gives no verdict on this program, and may lack its syntax.",
}


class Sorted(NamedTuple):
    comparison: Comparison
    audited: Audit
    folder: Path
    other_folder: Path

    def add_to(self, result: dict[str, Any]) -> None:
        earlier, later, statuses = self.comparison
        result["against"] = {
            "earlier": compiler_json(earlier.compiler),
            "later": compiler_json(later.compiler),
        } | {
            status.replace("-", "_"): [cause_json(cause, folder) for cause, folder in self._with(status)]
            for status in _STATUSES
        }
        own = {cause.name: status for status, audit, cause in statuses if audit is self.audited}
        for finding in result["findings"] + result["known"]:
            finding["status"] = own.get(finding["cause"], STILL_THERE)

    def remarks(self, audit: Audit) -> dict[str, str]:
        """For the report of each of that audit's causes, by its name: what the other compiler does."""
        earlier, later, statuses = self.comparison
        other = (earlier if audit is later else later).compiler
        own = {cause.name: status for status, whose, cause in statuses if whose is audit}
        return {
            cause.name: _OF_THE_OTHER[own.get(cause.name, STILL_THERE)].format(markdown.code(other.version))
            for cause in audit.causes
        }

    def as_text(self) -> Iterator[str]:
        yield safe(f"from {self._span()}:")
        for status in _STATUSES:
            yield f"{len(self._with(status)):>7} {status.replace('-', ' ')}"
            yield from (
                safe(f"{'':10}{folder / cause.folder / REPORT}") for cause, folder in self._with(status)
            )

    def as_markdown(self) -> list[str]:
        rows = [
            (
                status.replace("-", " "),
                markdown.link(cause.name, f"../{folder.name}/{cause.folder}/{REPORT}"),
                cause.basis,
            )
            for status in _STATUSES
            for cause, folder in self._with(status)
        ]
        table = markdown.table(["Status", "Cause", "Basis"], rows) if rows else "Neither has a finding."
        return ["## Beside the other compiler", markdown.text(f"From {self._span()}."), table]

    def _span(self) -> str:
        return f"{compiler_line(self.comparison.earlier)} to {compiler_line(self.comparison.later)}"

    def _with(self, wanted: str) -> list[tuple[Cause, Path]]:
        return [
            (cause, self.folder if audit is self.audited else self.other_folder)
            for status, audit, cause in self.comparison.statuses
            if status == wanted
        ]
