"""A method's source with its sets between the lines, and answers to questions, for a terminal."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from daverify.analyses.assignment.narration import quote, steps
from daverify.analyses.assignment.prover import Proof
from daverify.analyses.assignment.results import Diagnostic, MethodResult, Step
from daverify.explain.answers import Answer, Spot
from daverify.explain.errors import fix_heading, fixes_of
from daverify.explain.missing import missing_steps
from daverify.explain.sheet import Fact, Sheet, Site, shown_lines
from daverify.ir.method import members
from daverify.ir.tree import Node
from daverify.report.terminal import Style, safe
from daverify.report.text import diagnostic_lines, path_lines, run_time_line
from daverify.source.text import Source

_VERDICT_LOOKS = {"proved": "green", "rejected": "red", "unknown": "yellow"}
_STATES = {
    "assigned": "is definitely assigned",
    "unassigned": "is not assigned (it is definitely unassigned)",
    "neither": "is not definitely assigned (nor definitely unassigned)",
}
_LONGEST_SUBJECT = 24
_WIDEST_COLUMN = 44
_WIDEST_LINE = 400


class _Row(NamedTuple):
    title: str
    subject: str
    sets: list[tuple[str, str]]
    rule: str

    def sets_width(self) -> int:
        return len("  ".join(safe(text) for _, text in self.sets))


def file_lines(
    source: Source, rules: str, proofs: Sequence[Proof], style: Style, expressions: bool
) -> Iterator[str]:
    if not proofs:
        yield safe(f"{source.path} has no methods.")
        return
    yield style("dim", f"Rules: {rules}. The first set of a row is what is definitely assigned there.")
    if rules == "schirmer":
        yield style("dim", "A label with no brk row has UNIV. A bare brk is that of the enclosing loop.")
    for proof in proofs:
        result, analysis = proof.result, proof.analysis
        yield ""
        yield f"{style('bold', result.name)}: {style(_VERDICT_LOOKS[result.verdict], result.verdict)}"
        yield from _listing(result, Sheet(analysis) if analysis else None, source, style, expressions)
        yield from _findings(proof, source, style)


def _findings(proof: Proof, source: Source, style: Style) -> Iterator[str]:
    result = proof.result
    for error in result.diagnostics:
        yield ""
        yield from diagnostic_lines(source.path, error._replace(path=(), run_time_reason=None), style)
        yield from (f"      {line}" for line in path_lines(error.path))
        if error.run_time_reason:
            yield f"      {safe(run_time_line(error))}"
    for variable, branches in fixes_of(proof, source).items():
        assert proof.analysis is not None
        yield ""
        name = proof.analysis.method.variables[next(members(variable))].name
        yield from _fix_lines(name, [branch.step for branch in branches])
    if result.reason:
        yield f"{style('yellow', 'unknown')}: {safe(result.reason)}"
    for assumption in result.assumptions:
        yield f"{style('cyan', 'assumes')}: {safe(assumption)}"


def _fix_lines(name: str, branches: list[Step]) -> Iterator[str]:
    yield safe(fix_heading(name, branches))
    yield from (f"  {line}" for line in path_lines(branches))


def _listing(
    result: MethodResult, sheet: Sheet | None, source: Source, style: Style, expressions: bool
) -> Iterator[str]:
    tracked = sheet and sheet.method.variables
    rows = _rows_by_line(sheet, source, expressions) if sheet and tracked else {}
    every_row = [row for line in rows.values() for row in line]
    title_width = max((len(row.title) for row in every_row), default=0)
    sets_width = max((width for row in every_row if (width := row.sets_width()) <= _WIDEST_COLUMN), default=0)
    for number in shown_lines(result, sheet, source):
        text = source.line_text(number)
        text = safe(text if len(text) <= _WIDEST_LINE else f"{text[:_WIDEST_LINE]}...").expandtabs(4)
        yield f"{style('dim', f'{number:>5} |')} {style('bold', text)}".rstrip()
        indent = " " * (len(text) - len(text.lstrip()) + 2)
        for row in rows.get(number, ()):
            sets = "  ".join(style(look, words) for look, words in row.sets)
            padding = " " * (sets_width - row.sets_width())
            subject = f"{safe(row.subject)} " if row.subject else ""
            yield (
                f"{style('dim', '      :')} {indent}{style('cyan', row.title.ljust(title_width))} "
                f"{sets}{padding}  {subject}{style('dim', f'[{row.rule}]')}"
            )
    if sheet and not tracked:
        yield "It has no variable that could be unassigned."


def _rows_by_line(sheet: Sheet, source: Source, expressions: bool) -> dict[int, list[_Row]]:
    """Each set stands under the line where it holds: `before` at a site's start, the others at its end."""
    placed: dict[int, list[tuple[tuple[int, int, int], Site, Fact]]] = defaultdict(list)
    for site, fact in _shown_facts(sheet, expressions):
        if fact.side == "before":
            placed[source.position(site.start)[0]].append(((site.start, 1, -site.end), site, fact))
        else:
            placed[source.position(site.end - 1)[0]].append(((site.end, 0, -site.start), site, fact))
    rows = {}
    starts = Counter(source.position(site.start)[0] for site in sheet.sites if site.is_statement)
    for line, entries in placed.items():
        entries.sort(key=lambda entry: entry[0])
        rows[line] = [
            _Row(
                fact.title,
                "" if _is_obvious(site, line, starts[line], source) else _subject(source, site),
                _sets(sheet, fact),
                str(fact.rule),
            )
            for _, site, fact in entries
        ]
    return rows


def _shown_facts(sheet: Sheet, expressions: bool) -> list[tuple[Site, Fact]]:
    """If MFP and AP differ only inside statements, those expressions are shown unasked."""
    facts = [(site, fact) for site in sheet.sites for fact in site.facts.values()]
    if expressions:
        return facts
    is_visible = any(fact.state.differs and _is_of_statement(site, fact) for site, fact in facts)
    return [
        (site, fact)
        for site, fact in facts
        if _is_of_statement(site, fact) or (fact.state.differs and not is_visible)
    ]


def _is_of_statement(site: Site, fact: Fact) -> bool:
    if fact.side in ("true", "false"):
        return site.is_test
    # A block starts with the same set as its first statement.
    return site.is_statement and not (site.is_block and fact.side == "before")


def _is_obvious(site: Site, line: int, statements: int, source: Source) -> bool:
    return site.is_statement and statements == 1 and source.position(site.start)[0] == line


def _subject(source: Source, site: Site) -> str:
    text = quote(source, Node(site.start, site.end))
    return f"`{text}`" if len(text) <= _LONGEST_SUBJECT else f"`{text[: _LONGEST_SUBJECT - 3]}...`"


def _sets(sheet: Sheet, fact: Fact) -> list[tuple[str, str]]:
    def written(variables: int) -> str:
        return f"{{{', '.join(sheet.names(variables))}}}"

    state = fact.state
    sets = [("green", written(state.assigned))]
    if state.unassigned:
        sets.append(("dim", f"unassigned {written(state.unassigned)}"))
    if state.neither:
        sets.append(("yellow", f"neither {written(state.neither)}"))
    if not state.reachable:
        sets.append(("dim", "unreachable"))
    if state.differs:
        sets.append(("red", f"MFP differs from AP {written(state.paths)}"))
    return sets


def answer_lines(
    sheet: Sheet,
    place: Spot,
    answer: Answer,
    source: Source,
    style: Style,
    errors: Sequence[Diagnostic] = (),
) -> Iterator[str]:
    """If the place is one of `errors`, it also says whether that can really happen."""
    line, column = source.position(place.node.end - 1 if place.side == "after" else place.node.start)
    name = _common_name(sheet.names(answer.variables))
    where = f"{place.side} `{quote(source, place.node)}`"
    if place.side == "read":
        where = "where control leaves the body" if place.node in sheet.exit_checks else "where it is read"
    look = "green" if answer.state == "assigned" else "yellow"
    yield (
        f"{style('bold', f'{source.path}({line},{column}):')} '{safe(name)}' "
        f"{style(look, _STATES[answer.state])} {safe(where)}"
    )
    stores = [
        f"line {source.position(node.start)[0]}: `{safe(quote(source, node))}`" for node in answer.stores
    ]
    here = [each for each in errors if (each.line, each.column) == (line, column) and place.side == "read"]
    error = next((each for each in here if each.variable == getattr(place.node, "name", None)), None)
    if answer.witness:
        is_run = error and error.at_run_time == "possible" and error.variable == name
        told = path_lines(error.path if error and is_run else steps(source, answer.witness))
        reason = "this path does not assign it:" if told else "nothing assigns it on the way from the entry."
    elif told := stores:
        reason = f"every path passes {'one of these assignments' if told[1:] else 'this assignment'}:"
    else:
        reason = "no run gets here, so no path misses it."
    rules_differ = (answer.state == "assigned") == bool(answer.witness)
    yield f"  But {reason}" if rules_differ else f"  {reason.capitalize()}"
    yield from (f"    {text}" for text in told)
    if answer.witness and stores:
        yield "  Other runs may assign it:"
        yield from (f"    {text}" for text in stores)
    if error and error.run_time_reason:
        yield f"  {safe(run_time_line(error))}"
    if answer.witness and (
        branches := missing_steps(sheet.analysis, source, answer.variables, [place.point])
    ):
        yield from (f"  {text}" for text in _fix_lines(name, branches))


def _common_name(names: list[str]) -> str:
    """The struct that several fields belong to."""
    columns = zip(*[name.split(".") for name in names], strict=False)
    return ".".join(column[0] for column in takewhile(lambda column: len(set(column)) == 1, columns))
