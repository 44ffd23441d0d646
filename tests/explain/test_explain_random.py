"""What must hold of every explanation, tried on random methods full of jumps."""

import random
import re
from contextlib import suppress
from functools import cache
from itertools import combinations, pairwise

import pytest

from daverify.analyses.assignment.graph.transfer import assignment_flow
from daverify.analyses.assignment.narration import turns
from daverify.explain.answers import place_of
from daverify.explain.diagram import Diagram
from daverify.explain.layout import Layout
from tests.explain.explained import Explained
from tests.support.random_methods import Generator, Program

pytestmark = pytest.mark.parametrize("seed", range(30))


@cache
def explained_program(seed):
    program = Program(Generator(seed).method())
    return program, Explained(program.text)


class JumpError(Exception):
    pass


class Run:
    """One execution with random choices, which records what is assigned as each statement starts."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.assigned = set()
        self.seen = []

    def test(self, condition):
        match condition:
            case "constant", value:
                return value
            case "!", operand:
                return not self.test(operand)
            case "&&", left, right:
                return self.test(left) and self.test(right)
            case "||", left, right:
                return self.test(left) or self.test(right)
            case "?", test, first, second:
                return self.test(first if self.test(test) else second)
            case "store", variable:
                self.assigned.add(variable)
        return self.random.random() < 0.5

    def until_jump(self, statement, handled):
        try:
            self.run(statement)
        except JumpError as jump:
            if str(jump) not in handled:
                raise
            return str(jump)
        return None

    def run_from(self, statements, index, targets):
        while index < len(statements):
            jump = self.until_jump(statements[index], targets)
            index = targets[jump] if jump else index + 1

    def run(self, statement):
        if len(self.seen) > 300:
            raise TimeoutError
        if statement[0] != "label":  # A goto arrives after the label.
            self.seen.append((statement, set(self.assigned)))
        match statement:
            case "assign", variable:
                self.assigned.add(variable)
            case "use", _ if self.random.random() < 0.2:
                raise JumpError("throw null")
            case "jump", text:
                raise JumpError(text)
            case "block", parts:
                labels = {f"goto {part[1]}": index for index, part in enumerate(parts) if part[0] == "label"}
                self.run_from(parts, 0, labels)
            case "if", test, then, otherwise:
                self.run(then if self.test(test) else otherwise)
            case "while" | "do" as kind, test, body:
                goes_on = kind == "do" or self.test(test)
                while goes_on:
                    goes_on = self.until_jump(body, ("break", "continue")) != "break" and self.test(test)
            case "switch", sections, has_default:
                cases = {f"goto case {index}": index for index in range(len(sections))}
                chosen = self.random.randrange(len(sections) + (not has_default))
                self.run_from(sections, chosen, cases | {"break": len(sections)})
            case "catch", body, handler:
                if self.until_jump(body, ["throw null"]):
                    self.run(handler)
            case "finally", body, finalizer:
                try:
                    self.run(body)
                finally:
                    self.run(finalizer)


def test_no_run_contradicts_a_state(seed):
    program, explained = explained_program(seed)
    sheet = explained.sheet
    before = {
        explained.source.position(site.start)[0]: site.facts["before"].state
        for site in reversed(sheet.sites)
        if site.is_statement
    }
    for attempt in range(20):
        run = Run(attempt)
        with suppress(JumpError, TimeoutError):
            run.run(program.body)
        for statement, assigned in run.seen:
            state = before[program.lines[id(statement)]]
            assert state.reachable
            assert set(sheet.names(state.assigned)) <= assigned
            assert assigned.isdisjoint(sheet.names(state.unassigned))


def test_the_covering_assignments_suffice_alone(seed):
    explained = explained_program(seed)[1]
    graph = explained.proof.analysis.graph
    for demand in graph.demands:
        answer = explained.answers.answer(place_of(demand))
        assert (answer.state == "assigned") == (demand not in explained.proof.violations.reads)
        if not answer.witness:
            others = {edge for edge in graph.edges if edge.assigns and edge.node not in answer.stores}
            assert assignment_flow(graph, others).iterate()[demand.point] & demand.read.needs


def test_a_witness_is_drawn_without_gaps(seed):
    explained = explained_program(seed)[1]
    diagram = Diagram(explained.proof.analysis, explained.source)
    for demand, witness in explained.proof.violations.reads.items():
        if len(list(turns(witness))) > len(witness.path):
            continue  # It leaves for a finally block and comes back.
        row, box = diagram.row_of(demand.read), diagram.boxes[0]
        way = [link for edge in witness.path for link in diagram.links_along(edge)] + diagram.links_up_to(row)
        for link in filter(diagram.links.__contains__, way):
            assert link.source is box
            box = link.target
        assert any(each.node.start == row.node.start for each in box.rows)


def corners(path):
    x = y = 0
    for command, arguments in re.findall(r"([MVHq])([-\d ]+)", path):
        numbers = [int(number) for number in arguments.split()]
        moves = {"M": numbers, "V": (x, numbers[-1]), "H": (numbers[-1], y)}
        x, y = moves.get(command) or (x + numbers[2], y + numbers[3])
        yield x, y


def overlap(frame, left, top, right, bottom):
    return (
        frame.x < right and left < frame.x + frame.width and frame.y < bottom and top < frame.y + frame.height
    )


@pytest.mark.parametrize("is_outline", [False, True])
def test_links_join_their_boxes_and_nothing_runs_through_a_box(seed, is_outline):
    explained = explained_program(seed)[1]
    diagram = Diagram(explained.proof.analysis, explained.source)
    layout = Layout(diagram, is_outline)
    frames = {box: layout.frame(box) for box in diagram.boxes}
    for one, (x, y, width, height) in combinations(frames.values(), 2):
        assert not overlap(one, x, y, x + width, y + height)
    for box in diagram.boxes:
        for link, route in zip(box.leaving, layout.routes(box), strict=True):
            points, source, target = list(corners(route.path)), frames[box], frames[link.target]
            assert points[0][1] == source.y + source.height and 0 <= points[0][0] - source.x <= source.width
            assert points[-1][1] == target.y and 0 <= points[-1][0] - target.x <= target.width
            assert all(0 < x < layout.width and 0 < y < layout.height for x, y in points)
            for (x, y), (next_x, next_y) in pairwise(points):
                bounds = min(x, next_x), min(y, next_y), max(x, next_x), max(y, next_y)
                assert not any(overlap(frame, *bounds) for frame in frames.values())
