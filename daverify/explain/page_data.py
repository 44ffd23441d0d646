"""What the page knows of one method, as plain data. Spans are offsets into the file, in code points."""

from collections.abc import Hashable, Iterator
from typing import Any, Generic, TypeVar

from daverify.analyses.assignment.document import distinct_names
from daverify.analyses.assignment.prover import Proof
from daverify.analyses.assignment.results import Diagnostic
from daverify.analyses.assignment.violations import Violations
from daverify.explain.answers import Answers, place_of
from daverify.explain.diagram import Diagram, Link
from daverify.explain.errors import Leg, errors_of, fix_heading, fixes_of, legs_of_witness
from daverify.explain.layout import TooLargeError, lay_out
from daverify.explain.missing import Branch
from daverify.explain.rows import Row
from daverify.explain.rules import Rule
from daverify.explain.sheet import Sheet, State, shown_lines
from daverify.ir.flow_errors import FLOW_CODES
from daverify.ir.method import members
from daverify.ir.tree import Node
from daverify.source.text import Source

Data = dict[str, Any]
# What an error is called that leaves its method proved.
_OTHER_ERRORS = dict.fromkeys(FLOW_CODES, "flow error") | {"placeholder-read": "placeholder"}
_T = TypeVar("_T", bound=Hashable)


class _Numbering(dict[_T, int], Generic[_T]):
    """Most sets and rules recur, so each is written once and referred to by its number."""

    def __missing__(self, key: _T) -> int:
        self[key] = len(self)
        return self[key]


def method_data(proof: Proof, source: Source) -> Data:
    result, analysis = proof.result, proof.analysis
    sheet = Sheet(analysis) if analysis and analysis.method.variables else None
    data: Data = {
        "name": result.name,
        "line": result.line,
        "verdict": result.verdict,
        "reason": result.reason,
        "assumptions": result.assumptions,
        "lines": shown_lines(result, sheet, source),
        "noGraph": _why_no_graph(proof, sheet),
    }
    data |= _Writer(proof, sheet, source).data() if sheet else {}
    others = [error for error in result.diagnostics if error.code in _OTHER_ERRORS]
    if others:
        lines = {error.line for error in others} | {step.line for error in others for step in error.path}
        data["lines"] = sorted({*data["lines"], *lines})
        data["flags"] = sorted({_OTHER_ERRORS[error.code] for error in others})
        data["findings"] = [*data.get("findings", []), *[_other_finding(error, source) for error in others]]
    return data


def _why_no_graph(proof: Proof, sheet: Sheet | None) -> str:
    """It is shown only if there is none."""
    if sheet:
        return "This graph is too tangled to draw here. `--dot` exports it."
    if proof.result.verdict == "unknown":
        return f"No graph was built, since the method is unknown: {proof.result.reason}"
    return "The method has no variable that could be unassigned, so its proof needs no graph and no sets."


def _other_finding(error: Diagnostic, source: Source) -> Data:
    """An error that is none of definite assignment. Its path is not one of the proof's graph."""
    steps = [
        step_on_line(source, line, column, text)
        for line, column, text in [*error.path, (error.line, error.column, error.message)]
    ]
    return {"code": error.code, "variable": None, "steps": steps}


def step_on_line(source: Source, line: int, column: int, text: str) -> Data:
    """A step that is known only by its position. It spans the rest of its line."""
    start = source.line_starts[line - 1]
    end = start + len(source.line_text(line))
    return {"text": text, "start": start + column - 1, "end": end, "row": None, "links": []}


class _Writer:
    def __init__(self, proof: Proof, sheet: Sheet, source: Source) -> None:
        self._proof = proof
        self._sheet = sheet
        self._source = source
        self._diagram = Diagram(sheet.analysis, source)
        self._masks = _Numbering[int]()
        self._states = _Numbering[State]()
        self._rules = _Numbering[Rule]()
        self._link_numbers = {link: number for number, link in enumerate(self._diagram.links)}

    def data(self) -> Data:
        violations = self._proof.violations
        data = {
            "variables": [variable.name for variable in self._sheet.method.variables],
            "distinctNames": distinct_names(self._sheet.method),
            "sites": list(self._sites()),
            "reads": list(self._reads()),
            "findings": list(self._findings(violations)) if violations else [],
            "graph": self._graph(),
        }
        states = [[*map(self._masks.__getitem__, state[:-1]), state.reachable] for state in self._states]
        masks = [hex(mask >> 1) for mask in self._masks]
        return data | {"states": states, "masks": masks, "rules": list(self._rules)}

    def _sites(self) -> Iterator[list[Any]]:
        for site in self._sheet.sites:
            facts = [
                [fact.title, self._states[fact.state], self._rules[fact.rule]] for fact in site.facts.values()
            ]
            yield [site.start, site.end, site.is_statement, facts]

    def _reads(self) -> Iterator[list[Any]]:
        """Each read that all paths allow, with the assignments that cover them."""
        answers = Answers(self._sheet, self._source)
        for demand in self._sheet.analysis.graph.demands:
            read = demand.read
            if read.needs and not read.needs & ~self._sheet.paths[demand.point]:
                stores = [[node.start, node.end] for node in answers.stores(place_of(demand))]
                yield [read.start, read.end, read.name, stores]

    def _findings(self, violations: Violations) -> Iterator[Data]:
        fixes, source = fixes_of(self._proof, self._source), self._source
        for error, at, variable, legs in errors_of(self._proof, source):
            finding = self._finding(error.code, error.message, at, variable, legs)
            if error.run_time_reason:
                finding["answer"] = [error.at_run_time, error.run_time_reason]
            if variable in fixes:
                branches = [self._branch(each) for each in fixes[variable]]
                finding["fix"] = [fix_heading(self._sheet.names(variable)[0], fixes[variable]), branches]
            yield finding
        for demand, witness in violations.reads.items():
            if demand.read.doubt:
                message = f"'{demand.read.name}' may be unassigned: {demand.read.doubt}"
                variable = witness.variable if witness else 0
                yield self._finding(
                    "unknown", message, demand.read, variable, legs_of_witness(witness, source)
                )

    def _finding(self, code: str, message: str, at: Node, variable: int, legs: list[Leg]) -> Data:
        """Each step has the links that lead to it from the step before."""
        diagram, start = self._diagram, self._sheet.method.start
        steps = [self._step("the method starts", Node(start, start), diagram.boxes[0].rows[0], [])]
        for edges, text, node in legs:
            links = [link for edge in edges for link in diagram.links_along(edge)]
            if node:
                steps.append(self._step(text, node, diagram.row_on(edges[-1]) if edges else None, links))
            else:
                links += diagram.links_up_to(diagram.row_of(at)) if variable else []
                steps.append(self._step(message, at, diagram.row_of(at), links))
        index = next(members(variable), None)
        return {"code": code, "variable": index, "steps": steps if variable else steps[-1:]}

    def _branch(self, branch: Branch) -> Data:
        links = [link for edge in branch.edges for link in self._diagram.links_along(edge)[-1:]]
        return self._step(branch.step.text, branch.node, self._diagram.row_of(branch.node), links)

    def _step(self, text: str, node: Node, row: Row | None, way: list[Link]) -> Data:
        links = [self._link_numbers[link] for link in way if link in self._link_numbers]
        return {"text": text, "start": node.start, "end": node.end, "row": row and row.order, "links": links}

    def _graph(self) -> Data | None:
        diagram = self._diagram
        try:
            layout = lay_out(diagram)
        except TooLargeError:
            return None
        states = self._sheet.states_by_point()
        numbers = {box: number for number, box in enumerate(diagram.boxes)}
        boxes = [[*layout.frame(box), [self._row(row) for row in box.rows]] for box in diagram.boxes]
        links = [
            [
                *route,
                link.is_indirect,
                self._states[states[link.point]] if link.point in states else None,
                numbers[link.target],
            ]
            for box in diagram.boxes
            for link, route in zip(box.leaving, layout.routes(box), strict=True)
        ]
        return {"width": layout.width, "height": layout.height, "boxes": boxes, "links": links}

    def _row(self, row: Row) -> list[Any]:
        return [row.order, row.text, row.kind, row.node.start, row.node.end, self._masks[row.assigns]]
