"""Two ways to the same sets that use neither Z3 nor the flow graph."""

from collections import defaultdict
from functools import reduce
from operator import and_


def greatest_fixed_point(system):
    """Plain iteration of the equations, down from the universal set."""
    everything = (1 << system.width) - 1
    values = [everything] * len(system.terms)
    while True:
        previous = values.copy()
        for term, (operator, arguments) in enumerate(system.terms):
            first, last = arguments[0], arguments[-1]
            match operator:
                case "set":
                    values[term] = first
                case "unknown":
                    values[term] = values[system.definitions[term]]
                case "add":
                    values[term] = values[first] | last
                case "keep":
                    values[term] = values[first] & last
                case "union":
                    values[term] = values[first] | values[last]
                case "meet":
                    values[term] = reduce(and_, [values[argument] for argument in arguments])
                case "if_reached":
                    values[term] = everything if values[first] & 1 else values[last]
        if values == previous:
            return values


class AllPaths:
    """Runs a method of `random_methods` along every path, keeping apart the sets that they assign.

    A finally block really runs once per way out, and any statement of a try block may throw.
    """

    def __init__(self, body):
        self.before = defaultdict(set)
        self.unassigned_reads = set()
        self.run(body, {frozenset()})

    def read(self, variable, states):
        if any(variable not in state for state in states):
            self.unassigned_reads.add(variable)

    def test(self, condition, states):
        """The states in which it is true, and those in which it is false."""
        match condition:
            case "constant", value:
                return (states, set()) if value else (set(), states)
            case "store", variable:
                states = {state | {variable} for state in states}
            case "read", variable:
                self.read(variable, states)
            case "!", operand:
                return self.test(operand, states)[::-1]
            case "&&", left, right:
                return self.test(("?", left, right, ("constant", False)), states)
            case "||", left, right:
                return self.test(("?", left, ("constant", True), right), states)
            case "?", test, *arms:
                one, other = map(self.test, arms, self.test(test, states))
                return one[0] | other[0], one[1] | other[1]
        return states, states

    def run(self, statement, states):
        """The states after it, by the way it ends: "" for normally, or else the jump."""
        self.before[id(statement)] |= states
        ends = defaultdict(set, {"throw null": set(states)})
        match statement:
            case "assign", variable:
                ends[""] = {state | {variable} for state in states}
            case "use", variable:
                self.read(variable, states)
                ends[""] = set(states)
            case "label", _:
                ends[""] = set(states)
            case "jump", target:
                ends[target] = set(states)
            case "if", test, *arms:
                merge(ends, *map(self.run, arms, self.test(test, states)))
            case "block", statements:
                entries = {f"goto {s[1]}": index for index, s in enumerate(statements) if s[0] == "label"}
                merge(ends, self.sequence(statements, entries, {0: states}))
            case "switch", sections, has_default:
                entries = {f"goto case {index}": index for index in range(len(sections))}
                merge(ends, self.sequence(sections, entries, dict.fromkeys(entries.values(), states)))
                ends[""] |= ends.pop("break", set()) | (set() if has_default else states)
            case "while" | "do" as kind, test, body:
                merge(ends, self.loop(test, body, states, test_first=kind == "while"))
            case "catch", body, handler:
                tried = self.run(body, states)
                merge(ends, tried, self.run(handler, tried["throw null"]))
            case "finally", body, finalizer:
                for way, leaving in self.run(body, states).items():
                    finalized = self.run(finalizer, leaving)
                    merge(ends, {way: finalized.pop("", set())}, finalized)
        return ends

    def sequence(self, statements, entries, starts):
        ends, seen = defaultdict(set), defaultdict(set)
        work = list(starts.items())
        while work:
            index, states = work.pop()
            if index == len(statements):
                ends[""] |= states
            elif states := states - seen[index]:
                seen[index] |= states
                for way, leaving in self.run(statements[index], states).items():
                    if way in entries or not way:
                        work.append((entries.get(way, index + 1), leaving))
                    else:
                        ends[way] |= leaving
        return ends

    def loop(self, test, body, states, test_first):
        ends, seen = defaultdict(set), set()
        if test_first:
            states, leaving = self.test(test, states)
            ends[""] |= leaving
        while states := states - seen:
            seen |= states
            ran = self.run(body, states)
            states, leaving = self.test(test, ran.pop("", set()) | ran.pop("continue", set()))
            merge(ends, {"": leaving | ran.pop("break", set())}, ran)
        return ends


def merge(ends, *others):
    for other in others:
        for way, states in other.items():
            ends[way] |= states
