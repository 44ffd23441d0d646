"""Removes some types from a code base with planted errors, and looks for verdicts that change in silence.

A verdict must stay, or become unknown, or carry a new assumption that names something which was removed.
"""

import random
import re
import tempfile
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import daverify
from benchmarks.planted import planting_options
from benchmarks.planted_errors import blanked, planted_copy
from daverify.builds.model import Request
from daverify.builds.plan import plan
from daverify.frontends import front_end
from daverify.frontends.csharp.syntax import nodes as cs
from daverify.frontends.java.syntax import nodes as java
from daverify.frontends.parsing.nodes import Syntax, children
from daverify.source.text import Source, SourceError

OUTCOMES = ("same", "unknown", "assumed", "silent")
# What is left of an assumption without these words are its names.
_CLAIM = re.compile(r"\b(?:a|an|the|is|are|has|no|not|of|that|field|constant)\b")
_NO_DIRECTIVE = re.compile(r"^(?![ \t]*#[ \t]*(?:if|elif|else|endif|region|endregion)\b).*", re.MULTILINE)
_TYPES = (cs.TypeDeclaration, cs.Enum, cs.Delegate, java.ClassDeclaration)
_BODIES = (cs.Statement, cs.Expression, java.Statement, java.Expression)


class Declared(NamedTuple):
    """A type. `words` are the names outside its bodies: its own and its members'."""

    name: str
    start: int
    end: int
    words: frozenset[str]


def types_of(
    source: Source, language: str, symbols: Iterable[str] = (), *, nested: bool = False
) -> list[Declared]:
    def below(node: Syntax) -> Iterator[Declared]:
        if isinstance(node, _TYPES):
            name = node.name if isinstance(node.name, str) else node.name.text
            yield Declared(name, node.start, node.end, frozenset(_names(node)))
        if not isinstance(node, _BODIES) and (nested or not isinstance(node, _TYPES)):
            for child in children(node):
                yield from below(child)

    return list(below(front_end(language).parse(source, frozenset(symbols)).tree))


def _names(node: Syntax) -> Iterator[str]:
    name = getattr(node, "name", None)
    if isinstance(name := getattr(name, "text", name), str):
        yield name
    for child in children(node):
        if not isinstance(child, _BODIES):
            yield from _names(child)


def without(text: str, types: Iterable[Declared]) -> str:
    """Everything else keeps its position. Directives stay, since an `#endif` may lie outside the type."""
    for each in types:
        gone = _NO_DIRECTIVE.sub(lambda line: blanked(line[0]), text[each.start : each.end])
        text = text[: each.start] + gone + text[each.end :]
    return text


def outcomes(
    whole: daverify.Report, rest: daverify.Report, removed: Iterable[Declared]
) -> Iterator[tuple[str, daverify.Method, daverify.Method]]:
    """One of `OUTCOMES` for each method that is left and had a verdict, with its old and its new result."""
    words = {word for each in removed for word in each.words}
    before = {(each.compilation, each.file, each.line, each.name): each for each in whole.methods}
    for new in rest.methods:
        old = before.get((new.compilation, new.file, new.line, new.name))
        if old is None or old.verdict == "unknown":
            continue
        assumed = " ".join(set(new.assumptions).difference(old.assumptions))
        if (old.verdict, _blamed(old)) == (new.verdict, _blamed(new)):
            yield "same", old, new
        elif new.verdict == "unknown":
            yield "unknown", old, new
        else:
            named = re.findall(r"\w+", " ".join(re.findall("`([^`]*)`", assumed)) or _CLAIM.sub("", assumed))
            yield "silent" if words.isdisjoint(named) else "assumed", old, new


def _blamed(method: daverify.Method) -> set[str]:
    """`p.x` counts as `p`, since the fields of a removed struct cannot be named."""
    return {(each.variable or "").removeprefix("this.").partition(".")[0] for each in method.diagnostics}


def withhold(copy: Path, symbols: tuple[str, ...], seed: int, share: float) -> list[Declared]:
    """A type is chosen by its name, so that all the parts of a partial one go."""
    compilations = plan(Request((str(copy),), symbols=symbols)).compilations
    removed: list[Declared] = []
    defined = {file: each.symbols for each in compilations for file in each.sources}
    for file in defined:
        source = Source(file.label, file.data, file.encoding)
        try:
            types = types_of(source, file.language, defined[file])
        except SourceError:
            continue
        if chosen := [one for one in types if random.Random(f"{seed} {one.name}").random() < share]:
            encoding = "utf-8-sig" if file.language == "csharp" else source.encoding
            Path(file.shown).write_text(without(source.text, chosen), encoding, "replace")
            removed += chosen
    return removed


def main(arguments: Sequence[str] | None = None) -> int:
    parser = planting_options("withholding", __doc__)
    parser.add_argument(
        "--share", type=float, default=0.3, help="the share of types to remove (default: 0.3)"
    )
    options, counts = parser.parse_args(arguments), Counter[str]()
    for seed in options.seeds:
        with tempfile.TemporaryDirectory() as copies:
            copy = Path(options.keep or copies, f"seed-{seed}").resolve()
            try:
                planted_copy(options.source, copy, seed, options.rate)
                whole = daverify.prove(copy, symbols=options.symbols, jobs=options.jobs, run_time=False)
                removed = withhold(copy, tuple(options.symbols), seed, options.share)
                rest = daverify.prove(copy, symbols=options.symbols, jobs=options.jobs, run_time=False)
            except (OSError, ValueError) as error:
                raise SystemExit(f"error: {error}") from None
        counts["types removed"] += len(removed)
        for fault in sorted(set(rest.errors).difference(whole.errors)):
            counts["unread"] += 1
            print(f"{Path(fault.file).relative_to(copy).as_posix()}:{fault.line}: unread: {fault.message}")
        for outcome, old, new in outcomes(whole, rest, removed):
            counts.update({"methods": 1, "rejected": old.verdict == "rejected", outcome: 1})
            if outcome == "silent":
                was, now = (" ".join([each.verdict, *sorted(_blamed(each))]) for each in (old, new))
                place = f"{Path(new.file).relative_to(copy).as_posix()}:{new.line}"
                print(f"{place}: {new.name} was {was}, and is {now}", *new.assumptions, sep="; ")
    columns = ("types removed", "methods", "rejected", *OUTCOMES, "unread")
    print(", ".join(f"{counts[column]:,} {column}" for column in columns))
    return int(not counts["types removed"] or bool(counts["silent"] or counts["unread"]))


if __name__ == "__main__":
    raise SystemExit(main())
