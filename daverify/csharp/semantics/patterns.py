"""What patterns test, which variables they bind, and whether they cover every value of their input."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from daverify.csharp.names.types import BOOL, INT, NULL, OBJECT, STRING, UNKNOWN, Type, same
from daverify.csharp.semantics.binder import Binder
from daverify.csharp.semantics.conversions import is_subtype
from daverify.csharp.semantics.coverage import (
    LENGTH,
    Formula,
    Path,
    Test,
    all_of,
    any_of,
    assuming,
    holds,
    is_satisfiable,
    negation,
)
from daverify.csharp.semantics.inference import deconstructed_types, indexed_type, member_type
from daverify.csharp.semantics.values import Constant, Opaque, convert, representation, text_key
from daverify.csharp.syntax import nodes
from daverify.csharp.syntax.names import as_type


class Binding(NamedTuple):
    """A pattern variable. Under `not` or `or` it is not `definite`: a match does not assign it."""

    name: nodes.Identifier
    type: Type
    definite: bool


class Matcher:
    """Turns the patterns that are tried on one input into formulas."""

    def __init__(self, binder: Binder, kind: Type) -> None:
        self.binder = binder
        self.program = binder.context.program
        self.kind = kind
        self.bindings: list[Binding] = []
        # A constant that is not given, and whose value could decide what the patterns cover.
        self.missing_constant: str | None = None
        # The tests that may be void because a type is not given, with that type.
        self._unsure: dict[Test, Type] = {}
        self._nullable: set[Path] = set()
        self._definite = True

    def formula(self, pattern: nodes.Pattern) -> Formula:
        """Also replaces `bindings` with the variables of this pattern."""
        self.bindings = []
        return self._match(pattern, (), self.kind)[0]

    def covers(self, formulas: Sequence[Formula]) -> bool | None:
        """Does every input match one of them? None if that depends on a type that is not given."""
        escapes = negation(any_of(formulas))
        if not is_satisfiable(self.program, escapes):
            return True
        void = self._possibly_void() if self._unsure else set()
        hopeful = assuming(escapes, lambda test: test in void or test) if void else True
        return False if is_satisfiable(self.program, hopeful) else None

    def _possibly_void(self) -> set[Test]:
        """The tests that always pass if each missing type is the very one that the patterns suggest."""
        suggested: dict[Path, list[Test]] = {}
        for test in self._unsure:
            if test.operator == "is":
                suggested.setdefault(test.path, []).append(test)
        void = set()
        for test, kind in self._unsure.items():
            types = suggested.get(test.path, [])
            if test.operator != "is":
                if test.path not in self._nullable and not any(each.type.is_reference for each in types):
                    void.add(test)
            elif len(types) == 1 and (kind.kind != "outside" or test.path in self._nullable):
                void.add(test)
        return void

    def given(self, formula: Formula, constant: Constant) -> Formula:
        """What is left of `formula` for a constant input. Its members count as unknown."""
        value = constant.value

        def decide(test: Test) -> bool | Test:
            if test.operator == "named":
                self.missing_constant = str(test.value).split()[1]
            if test.path or test.operator == "named":
                return test
            if value is None or test.operator == "not null":
                return value is not None
            return test if test.operator == "is" else holds(test, _comparable(value))

        return assuming(formula, decide)

    def pattern_type(self, pattern: nodes.Pattern) -> Type | None:
        """The type that a pattern consists of, if it does. An outside name could be a constant, too."""
        if isinstance(pattern, nodes.TypePattern):
            return self.binder.context.resolve(pattern.type)
        if not isinstance(pattern, nodes.ConstantPattern):
            return None
        folded = self.binder.constant(pattern.value)
        syntax = (
            None if isinstance(folded, Constant) or (folded and folded.certain) else as_type(pattern.value)
        )
        return self.binder.context.resolve(syntax) if syntax else None

    def _match(self, pattern: nodes.Pattern, path: Path, kind: Type) -> tuple[Formula, Type]:
        """The formula, and the type that a match narrows the input to."""
        match pattern:
            case nodes.ConstantPattern():
                named = self.pattern_type(pattern)
                if named and (not named.is_missing or same(named, kind.stripped)):
                    return self._type_test(path, kind, named), named
                return self._comparison(path, kind, "==", pattern.value)
            case nodes.RelationalPattern():
                return self._comparison(path, kind, pattern.operator, pattern.value)
            case nodes.TypePattern():
                target = self.binder.context.resolve(pattern.type)
                self._bind(pattern.designation, target)
                return self._type_test(path, kind, target), target
            case nodes.VarPattern():
                return self._designation(pattern.designation, path, kind), kind
            case nodes.ParenthesizedPattern():
                return self._match(pattern.inner, path, kind)
            case nodes.NotPattern():
                return negation(self._indefinitely(pattern.operand, path, kind)[0]), kind
            case nodes.BinaryPattern(operator="and"):
                left, narrowed = self._match(pattern.left, path, kind)
                right, narrowed = self._match(pattern.right, path, narrowed)
                return all_of((left, right)), narrowed
            case nodes.BinaryPattern():
                left, first = self._indefinitely(pattern.left, path, kind)
                right, second = self._indefinitely(pattern.right, path, kind)
                return self._either(any_of((left, right)), path, kind, first, second)
            case nodes.RecursivePattern():
                return self._recursive(pattern, path, kind)
            case nodes.ListPattern():
                return self._list(pattern, path, kind), kind.stripped
        return True, kind

    def _either(self, formula: Formula, path: Path, kind: Type, *sides: Type) -> tuple[Formula, Type]:
        """`or` narrows to the side that includes the other. Roslyn then tests for it, so null fails."""
        first, second = sides
        for wide, narrow in ((first, second), (second, first)):
            if wide.kind != "nullable" and is_subtype(self.program, narrow.stripped, wide):
                is_boxed = narrow.kind == "nullable" and wide.is_reference
                if same(wide, kind) or (narrow.kind == "nullable" and not is_boxed):
                    break
                return all_of((self._not_null(path, kind), formula)), wide
        return formula, kind

    def _indefinitely(self, pattern: nodes.Pattern, path: Path, kind: Type) -> tuple[Formula, Type]:
        outer, self._definite = self._definite, False
        result = self._match(pattern, path, kind)
        self._definite = outer
        return result

    def _bind(self, name: nodes.Identifier | None, kind: Type) -> None:
        if name and name.text != "_":
            self.bindings.append(Binding(name, INT if kind == LENGTH else kind, self._definite))

    def _not_null(self, path: Path, kind: Type) -> Formula:
        if kind.is_never_null or (path and isinstance(path[-1], tuple)):  # A slice is taken to be there.
            return True
        test = Test(path, "not null")
        if kind.is_missing:
            self._unsure[test] = kind
        return test

    def _type_test(self, path: Path, kind: Type, target: Type) -> Formula:
        present = self._not_null(path, kind)
        answer = kind == LENGTH or is_subtype(self.program, kind.stripped, target)
        if answer:
            return present
        test = Test(path, "is", target)
        if answer is None and not kind.stripped.is_parameter:
            self._unsure[test] = kind
        return all_of((present, test))

    def _comparison(
        self, path: Path, kind: Type, symbol: str, value: nodes.Expression
    ) -> tuple[Formula, Type]:
        folded = self.binder.constant(value)
        domain = kind.stripped
        if isinstance(folded, Constant) and representation(domain) and folded.type != NULL:
            folded = convert(folded, INT if domain == LENGTH else domain)
        if not isinstance(folded, Constant) or (isinstance(folded.value, str) and symbol != "=="):
            name = folded.name if isinstance(folded, Opaque) else "?"
            if symbol != "==" or domain == BOOL:
                self.missing_constant = name
            is_name = isinstance(value, nodes.Name | nodes.MemberAccess)
            return Test(path, "named", UNKNOWN, f"{symbol} {name} {'' if is_name else value.start}"), kind
        if folded.value is None:
            self._nullable.add(path)
            return negation(self._not_null(path, kind)), kind
        if domain == LENGTH and isinstance(folded.value, int):
            return _length_test(path[:-1], symbol, folded.value), kind
        domain = folded.type
        is_span = domain == STRING and kind.kind == "struct"
        guard = is_span or self._type_test(path, kind, domain)
        number = _comparable(folded.value)
        if isinstance(number, float) and math.isnan(number):
            ordered = Test(path, ">=", domain, -math.inf)
            return all_of((guard, negation(ordered))), domain
        return all_of((guard, Test(path, symbol, domain, number))), kind if is_span else domain

    def _designation(self, designation: nodes.Designation, path: Path, kind: Type) -> Formula:
        if isinstance(designation, nodes.Identifier):
            self._bind(designation, kind)
            return True
        elements = [nodes.VarPattern(each.start, each.end, each) for each in designation.elements]
        return all_of([self._not_null(path, kind), self._positional(elements, path, kind.stripped)])

    def _positional(self, patterns: Sequence[nodes.Pattern], path: Path, kind: Type) -> Formula:
        count = len(patterns)
        parts: list[Formula] = []
        if kind == OBJECT or kind.kind == "dynamic" or kind.name == "ITuple":
            any_tuple = self.program.system_type("Runtime.CompilerServices.ITuple")
            parts = [self._type_test(path, kind, any_tuple), _length_test(path, "==", count)]
        types = deconstructed_types(self.binder, kind, count)
        for index, (pattern, element) in enumerate(zip(patterns, types, strict=True), 1):
            step = f"Item{index}" if kind.kind == "tuple" else f"{index} of {count} in {kind.name}"
            parts.append(self._match(pattern, (*path, step), element)[0])
        return all_of(parts)

    def _recursive(self, pattern: nodes.RecursivePattern, path: Path, kind: Type) -> tuple[Formula, Type]:
        target = self.binder.context.resolve(pattern.type) if pattern.type else kind.stripped
        parts = [self._type_test(path, kind, target) if pattern.type else self._not_null(path, kind)]
        if pattern.positional is not None:
            parts.append(self._positional([each.pattern for each in pattern.positional], path, target))
        for subpattern in pattern.properties or ():
            inner, owner = path, target
            for position, name in enumerate(subpattern.path):
                if position:
                    parts.append(self._not_null(inner, owner))
                step, owner = self._member(owner.stripped, name)
                inner = (*inner, step)
            parts.append(self._match(subpattern.pattern, inner, owner)[0])
        self._bind(pattern.designation, target)
        return all_of(parts), target

    def _member(self, owner: Type, name: str) -> tuple[str, Type]:
        """A step that is equal for all the names of one member, and the member's type."""
        kind = member_type(self.binder, owner, name)
        if owner.kind == "tuple":
            return f"Item{owner.labels.index(name) + 1}" if name in owner.labels else name, kind
        if name in ("Length", "Count") and kind == INT and self._is_indexable(owner):
            return "Length", LENGTH
        found = self.binder.members(owner, name)
        declarer = found[0].member.owner if found else None
        return f"{declarer.key}.{name}" if declarer else name, kind

    def _is_indexable(self, kind: Type) -> bool:
        if kind.kind == "array":
            return kind.name == "1"
        indexers = [found.member.parameters for found in self.binder.members(kind, "this")]
        return any(first.type.name in ("int", "Index") for first, *_ in filter(None, indexers))

    def _list(self, pattern: nodes.ListPattern, path: Path, kind: Type) -> Formula:
        elements = pattern.elements
        count = len(elements)
        cut = next((i for i, each in enumerate(elements) if isinstance(each, nodes.SlicePattern)), count)
        length = _length_test(path, ">=", count - 1) if cut < count else _length_test(path, "==", count)
        parts = [self._not_null(path, kind), length]
        whole, before, after = _unsliced(path)
        element = indexed_type(self.binder, kind.stripped)
        for index, each in enumerate(elements):
            if not isinstance(each, nodes.SlicePattern):
                position = before + index if index < cut else index - count - after
                parts.append(self._match(each, (*whole, position), element)[0])
            elif each.pattern:
                window = before + cut, after + count - cut - 1
                parts.append(self._match(each.pattern, (*whole, window), kind.stripped)[0])
        self._bind(pattern.designation, kind.stripped)
        return all_of(parts)


def _unsliced(path: Path) -> tuple[Path, int, int]:
    """The list that `path` is a slice of, and how many elements it leaves out at each end."""
    last = path[-1] if path else None
    return (path[:-1], *last) if isinstance(last, tuple) else (path, 0, 0)


def _length_test(path: Path, symbol: str, length: int) -> Test:
    whole, before, after = _unsliced(path)
    return Test((*whole, "Length"), symbol, LENGTH, before + length + after)


def _comparable(value: int | float | str) -> int | float | bytes:
    return text_key(value) if isinstance(value, str) else value
