"""`check --coq`: the theory of this installation, the cache, and progress."""

from collections.abc import Mapping
from typing import Any

from daverify.checker import coq
from daverify.cli.options import UsageError
from daverify.program.checking import Fault
from daverify.report.progress import Progress
from daverify.source.specs import specs_folder
from daverify.source.storage import cache_folder


def coq_faults(documents: Mapping[str, dict[str, Any]], jobs: int) -> list[Fault]:
    """`documents` are the valid certificates by their paths. Only the keys in `coq.KEYS` are read."""
    proved = sum(document["verdict"] == "proved" for document in documents.values())
    try:
        with Progress("checking in Coq", proved) as progress:
            failures = coq.check_documents(
                documents, specs_folder() / "coq", cache_folder() / "coq", jobs, advance=progress.advance
            )
    except coq.CoqError as error:
        raise UsageError(str(error)) from None
    return [Fault(place, message, kind) for place, (kind, message) in failures.items()]
