"""Has Coq evaluate the proved checker on the tree of each `proved` certificate.

Needs `coqc` 8.16, and the other scripts beside this file. A certificate passes only if Coq itself answers
that `accepts` is true of its tree, and that tree is the one of its graph. Soundness.v proves what follows.
"""

import hashlib
import os
import re
import shutil
import subprocess
import tempfile
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, Literal

from . import coq_tree, tree_graph
from .check import has_nothing_to_track

# What is read of a certificate.
KEYS = ("format", "method", "rules", "verdict", "variables", "finals", "edges", "reads", "stores", "tree")
# The files that the theorem needs, in the order in which they compile.
THEORY = ("Syntax.v", "Semantics.v", "Checker.v", "Logic.v", "Invariant.v", "Soundness.v")
SECONDS = 120.0
_COMPILE_SECONDS = 1800.0
_BATCH_CHARACTERS = 150_000
_CACHE_SLOTS = 8

_INSTALL = (
    "--coq needs coqc, which is not on PATH. Install Coq 8.16: `apt install coq` on Debian 12, "
    "or `opam install coq.8.16.1` elsewhere"
)
_STATEMENT = """\
Require Import Semantics Checker Soundness.
Definition statement : forall m, accepts m = true -> ~ goes_wrong m := soundness.
Print Assumptions statement.
"""
_PRELUDE = """\
Require Import Syntax Checker.
Open Scope positive_scope.
Set Printing Depth 1000.
Definition answer m := if accepts m then None else Some (firstn 3 (S.elements (faults m))).
"""
_ANSWER = re.compile(r"=\s*\((\d+),\s*(?:(None)|Some\s*\[([\d;\s]*)\])\)\s*:")

Documents = Mapping[str, dict[str, Any]]
Failure = tuple[Literal["invalid", "unchecked"], str]
# The facts at fault, as Checker.v numbers them: none if the tree is accepted. Or why there is no answer.
Answer = tuple[int, ...] | str


class CoqError(Exception):
    """Coq cannot be used at all."""


def check_documents(
    documents: Documents,
    theory: Path,
    cache: Path | None = None,
    jobs: int = 1,
    seconds: float = SECONDS,
    advance: Callable[[int], object] = lambda count: None,
) -> dict[str, Failure]:
    """For each valid certificate that does not pass: "invalid" or "unchecked", and why.

    `advance` is told how many more of the `proved` ones are done.
    """
    find_coqc()
    failures: dict[str, Failure] = {}
    places: dict[coq_tree.Term, list[str]] = defaultdict(list)
    for place, document in documents.items():
        if document["verdict"] != "proved":
            continue
        if document["format"] >= 3 and has_nothing_to_track(document):
            advance(1)
            continue
        if document["format"] == 1:
            failures[place] = "unchecked", "not checked by Coq: format 1 has no tree; prove its source again"
            continue
        try:
            places[coq_tree.term_of(document)].append(place)
        except (coq_tree.TreeError, coq_tree.TooLargeError) as error:
            failures[place] = _failure(error)
    advance(len(failures))
    if not places:
        return failures
    with compiled(theory, cache) as library:
        refused: dict[str, tuple[int, ...]] = {}
        for term, answer in answers(list(places), library, jobs, seconds):
            advance(len(places[term]))
            for place in places[term]:
                if isinstance(answer, str):
                    failures[place] = "unchecked", f"not checked by Coq: {answer}"
                elif answer:
                    refused[place] = answer
                elif failure := _compared_with_graph(documents[place]):
                    failures[place] = failure
        rules = _unsound_rules({place: documents[place] for place in refused}, library, jobs, seconds)
    for place, facts in refused.items():
        message = f"Coq refuses its tree: {_describe(facts, documents[place]['variables'].split())}"
        failures[place] = (
            "invalid",
            f"{message} (unsound rule: {rules[place]})" if place in rules else message,
        )
    return failures


def _compared_with_graph(document: dict[str, Any]) -> Failure | None:
    try:
        tree_graph.compare(document)
    except (coq_tree.TreeError, coq_tree.TooLargeError) as error:
        return _failure(error)
    return None


def _failure(error: Exception) -> Failure:
    if isinstance(error, coq_tree.TooLargeError):
        return "unchecked", f"not checked by Coq: {error}"
    return "invalid", str(error)


def _describe(facts: tuple[int, ...], names: list[str]) -> str:
    faults = [
        "a jump or a call has no target"
        if fact == 1
        else f"the final '{names[fact // 2 - 1]}' may be assigned twice"
        if fact % 2
        else f"'{names[fact // 2 - 1]}' may be unassigned where it is needed"
        for fact in sorted(facts)
    ]
    return "; ".join(faults)


def _unsound_rules(refused: Documents, library: Path, jobs: int, seconds: float) -> dict[str, str]:
    """A rule is to blame if Coq accepts the tree without what that rule overlooks."""
    suspects = {
        (place, rule): term
        for place, document in refused.items()
        for rule, rule_set in coq_tree.UNSOUND_RULES.items()
        if document["rules"] == rule_set
        and (term := coq_tree.term_of(document, trusting=rule)) != coq_tree.term_of(document)
    }
    found = dict(answers(list(dict.fromkeys(suspects.values())), library, jobs, seconds))
    return {place: rule for (place, rule), term in suspects.items() if found[term] == ()}


# Running Coq


def find_coqc() -> Path:
    if found := shutil.which("coqc"):
        return Path(found).absolute()
    raise CoqError(_INSTALL)


def run_coqc(folder: Path, name: str, library: Path, seconds: float) -> tuple[str, str | None]:
    """What Coq prints for a file of `folder`, and what stopped it early."""
    command = [str(find_coqc()), "-q", "-noglob", "-w", "none", "-Q", str(library), "", name]
    # COQPATH could put another file in the place of one of the theory.
    environment = {key: value for key, value in os.environ.items() if key != "COQPATH"}
    try:
        done = subprocess.run(
            command,
            cwd=folder,
            env=environment,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=seconds,
        )
    except subprocess.TimeoutExpired as late:
        return (late.stdout or b"").decode(errors="replace"), f"no answer within {seconds:g} s"
    except OSError as error:
        raise CoqError(f"coqc cannot be run: {error}") from None
    complaint = " ".join(done.stderr.decode(errors="replace").split())[-300:]
    stopped = f"coqc stopped: {complaint or f'exit code {done.returncode}'}" if done.returncode else None
    return done.stdout.decode(errors="replace"), stopped


def answers(
    terms: Sequence[coq_tree.Term], library: Path, jobs: int = 1, seconds: float = SECONDS
) -> Iterator[tuple[coq_tree.Term, Answer]]:
    batches: list[list[coq_tree.Term]] = []
    room = 0
    for term in terms:
        size = 100 + len(term.method) + sum(map(len, term.parts))
        if size > room:
            batches.append([])
            room = _BATCH_CHARACTERS
        batches[-1].append(term)
        room -= size
    pool = ThreadPoolExecutor(max(1, jobs))
    try:
        found = pool.map(lambda batch: _answer_batch(batch, library, seconds), batches)
        for batch, batch_answers in zip(batches, found, strict=True):
            yield from zip(batch, batch_answers, strict=True)
    finally:
        pool.shutdown(cancel_futures=True)


def _answer_batch(terms: list[coq_tree.Term], library: Path, seconds: float) -> list[Answer]:
    """If Coq stops, a new process goes on. A tree is given up only once it has had a process to itself."""
    found: list[Answer] = []
    while len(found) < len(terms):
        before, lines = len(found), [_PRELUDE]
        for number, term in enumerate(terms[before:], before + 1):
            definitions = [f"Definition p{index} := {part}." for index, part in enumerate(term.parts)]
            query = f"Eval vm_compute in ({number}, answer {term.method})."
            lines += (
                [f"Module M{number}.", *definitions, query, f"End M{number}."] if definitions else [query]
            )
        with tempfile.TemporaryDirectory(prefix="daverify-coq-") as folder:
            Path(folder, "Trees.v").write_text("\n".join(lines) + "\n", encoding="ascii")
            output, stopped = run_coqc(Path(folder), "Trees.v", library, seconds)
        for answer in _ANSWER.finditer(output):
            if int(answer[1]) != len(found) + 1:
                break
            found.append(() if answer[2] else tuple(map(int, answer[3].split(";"))))
        if len(found) == before:
            found.append(stopped or "coqc gave no answer")
    return found


# The compiled theory


@contextmanager
def compiled(theory: Path, cache: Path | None) -> Iterator[Path]:
    """A folder with the compiled theory. Without a cache that can be written, it is a temporary one."""
    try:
        sources = {name: (theory / name).read_bytes() for name in THEORY}
    except OSError as error:
        raise CoqError(f"the Coq theory cannot be read: {error}") from None
    library = None
    if cache:
        with suppress(OSError):
            library = _cached(sources, cache.absolute())
    if library:
        yield library
    else:
        with tempfile.TemporaryDirectory(prefix="daverify-coq-") as folder:
            _compile(sources, Path(folder))
            yield Path(folder)


def _cached(sources: dict[str, bytes], cache: Path) -> Path | None:
    """A folder appears whole, by renaming, and is never changed. A damaged one is passed over."""
    coqc = find_coqc().resolve()
    identity = repr((sources, str(coqc), coqc.stat().st_size, coqc.stat().st_mtime_ns))
    key = hashlib.sha256(identity.encode()).hexdigest()[:24]
    for slot in range(_CACHE_SLOTS):
        library = cache / f"{key}-{slot}"
        if not os.path.lexists(library):
            cache.mkdir(parents=True, exist_ok=True)
            with tempfile.TemporaryDirectory(prefix="partial-", dir=cache) as folder:
                built = Path(folder, "theory")
                built.mkdir()
                _compile(sources, built)
                (built / "seal").write_bytes(_seal(built))
                with suppress(OSError):  # Another run was first.
                    built.rename(library)
        with suppress(OSError):
            if (library / "seal").read_bytes() == _seal(library):
                return library
    return None


def _seal(library: Path) -> bytes:
    return b"".join(hashlib.sha256((library / f"{name}o").read_bytes()).digest() for name in THEORY)


def _compile(sources: dict[str, bytes], folder: Path) -> None:
    for name, data in (sources | {"Statement.v": _STATEMENT.encode()}).items():
        (folder / name).write_bytes(data)
        output, stopped = run_coqc(folder, name, folder, _COMPILE_SECONDS)
        if stopped:
            raise CoqError(f"{name} of the Coq theory, which is for Coq 8.16, does not compile: {stopped}")
    if output.strip() != "Closed under the global context":
        raise CoqError(f"the Coq theorem rests on assumptions: {' '.join(output.split())[:300]}")
