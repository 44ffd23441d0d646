"""From an archive's contents to its bytes, which have passed the commands in its own README."""

import argparse
import io
import os
import subprocess
import sys
import tempfile
import tomllib
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from daverify.certificate.archive.citation import CITATION, citation_text
from daverify.certificate.archive.markup import Html, tag
from daverify.certificate.archive.pages import pages
from daverify.certificate.archive.readme import readme_text
from daverify.certificate.archive.zipping import build_archive
from daverify.checker.check import InvalidError
from daverify.cli.options import UsageError
from daverify.source.discovery import read_bytes
from daverify.source.text import Source

_MOST_FAULTS = 3


class FailedCheckError(Exception):
    """The archive would fail its reviewer. The message says how."""


class Draft(NamedTuple):
    """`lists` has texts under headings, for the README and the index. `check` has daverify's arguments."""

    title: str
    summary: str
    files: Mapping[str, bytes]
    lists: Mapping[str, Sequence[str]]
    check: Sequence[str]
    opening: Sequence[Html] = ()


class Citation(NamedTuple):
    title: str
    text: str


def add_citation_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("CITATION.cff (or the table [citation] of daverify.toml)").add_argument
    add("--title", metavar="TEXT", help="of the archive")
    add(
        "--author", dest="authors", metavar="NAME", action="append", help="'Family, Given', or a group's name"
    )
    add("--doi", metavar="DOI", help="of the archive")
    add("--license", "--licence", metavar="ID", help="of the archive, as an SPDX identifier")


def citation_of(options: argparse.Namespace) -> Citation | None:
    """An option replaces the key of the same name in `daverify.toml`, which is known to be TOML by now."""
    file = getattr(options, "options_file", None)
    given = tomllib.loads(Source(file, read_bytes(file)).text).get("citation", {}) if file else {}
    if not isinstance(given, dict):
        raise UsageError(f"{file}: citation must be a table, as in [citation]")
    place = f"{file}: " * bool(given)
    given |= {
        key: value for key in ("title", "authors", "doi", "license") if (value := getattr(options, key))
    }
    try:
        return Citation(str(given.get("title")), citation_text(given)) if given else None
    except ValueError as error:
        raise UsageError(f"{place}{error}") from None


def first_that_checks(
    drafts: Iterable[Draft], citation: Citation | None, jobs: int | None
) -> tuple[int, bytes]:
    """Its number among the drafts, and its archive. Raises the last one's `FailedCheckError`."""
    failed: list[tuple[Draft, FailedCheckError]] = []
    for number, draft in enumerate(drafts):
        if all((draft.files, draft.check) != (other.files, other.check) for other, _ in failed):
            try:
                return number, _checked_archive(draft, citation, jobs)
            except FailedCheckError as error:
                failed.append((draft, error))
    raise failed[-1][1]


def _checked_archive(draft: Draft, citation: Citation | None, jobs: int | None) -> bytes:
    title, files = citation.title if citation else draft.title, dict(draft.files)
    for name in files:
        if not name.isprintable():
            raise FailedCheckError(f"a manifest cannot list the name {name!a}: rename the file")
    try:
        files |= pages(title, files, draft.lists, [tag("p", f"{draft.summary}."), *draft.opening])
    except (InvalidError, LookupError, TypeError) as error:
        raise FailedCheckError(f"a .yaml file among the findings is no certificate ({error})") from None
    if citation:
        files[CITATION] = citation.text.encode(errors="replace")
    readme = readme_text(title, draft.summary, list(files), draft.lists, draft.check)
    data = build_archive(files | {"README.md": readme.encode(errors="replace")})
    with tempfile.TemporaryDirectory(prefix="daverify-") as folder:
        zipfile.ZipFile(io.BytesIO(data)).extractall(folder)
        _require_success(["check.py"], folder)
        if draft.check:
            _require_success(["-P", "-m", "daverify", *draft.check, *[f"--jobs={jobs}"] * bool(jobs)], folder)
    return data


def _require_success(arguments: Sequence[str], folder: str) -> None:
    """In a process of its own, since the current folder must not lead a check back to the originals."""
    packages = os.pathsep.join(os.path.abspath(entry) for entry in sys.path if entry)  # noqa: PTH100
    environment = os.environ | {"PYTHONPATH": packages, "PYTHONIOENCODING": "utf-8"}
    done = subprocess.run([sys.executable, *arguments], cwd=folder, env=environment, capture_output=True)
    if done.returncode:
        lines = (
            (done.stdout + done.stderr).decode(errors="replace").replace(f"{folder}{os.sep}", "").splitlines()
        )
        faults = "; ".join(lines[:_MOST_FAULTS])
        advice = "If the build uses files above the root, name their folder with --root." * (
            "sources" in arguments
        )
        raise FailedCheckError(f"it would fail the check in its own README: {faults}. {advice}".strip())
