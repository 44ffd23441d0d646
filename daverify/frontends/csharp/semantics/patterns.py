"""What patterns test, which variables they bind, and whether they cover every value of their input."""

import math
from collections.abc import Sequence

from daverify.frontends.csharp.names.answers import NO, YES, Answer, negated
from daverify.frontends.csharp.names.symbols import MaybeType, Outside, Type
from daverify.frontends.csharp.names.types import BOOL, INT, NULL, OBJECT, STRING, VOID, same, stripped
from daverify.frontends.csharp.semantics import protocols
from daverify.frontends.csharp.semantics.conversions import governing_type
from daverify.frontends.csharp.semantics.coverage import (
    LENGTH,
    Formula,
    Path,
    Step,
    Test,
    all_of,
    any_of,
    assuming,
    holds,
    is_satisfiable,
    negation,
    without,
)
from daverify.frontends.csharp.semantics.questions import Call, Questions
from daverify.frontends.csharp.semantics.subtyping import is_subtype
from daverify.frontends.csharp.semantics.values import Constant, Opaque, convert, representation, text_key
from daverify.frontends.csharp.syntax import nodes
from daverify.frontends.csharp.syntax.names import as_type
from daverify.ir.doubt import Doubt

# The classes that a value type derives from.
_ROOTS = ("System.ValueType", "System.Enum")


def input_type(ask: Questions, holder: nodes.Syntax | None) -> MaybeType:
    """The type of what the pattern of an `is`, a switch or one of its cases is tried on."""
    while holder and not isinstance(holder, nodes.Is | nodes.Switch | nodes.SwitchExpression):
        holder = ask.parent(holder)
    assert isinstance(holder, nodes.Is | nodes.Switch | nodes.SwitchExpression)
    value = holder.operand if isinstance(holder, nodes.Is) else holder.value
    kind = ask.type_of(value)
    if isinstance(kind, Type) and kind.kind in ("typeless", "null", "default"):
        return OBJECT
    return (
        governing_type(ask.program, kind)
        if isinstance(holder, nodes.Switch) and isinstance(kind, Type)
        else kind
    )


def pattern_type(ask: Questions, pattern: nodes.Pattern) -> MaybeType | None:
    """The type that a pattern consists of, if it does. An outside name could be a constant, too."""
    if isinstance(pattern, nodes.TypePattern):
        return ask.resolve(pattern.type)
    if not isinstance(pattern, nodes.ConstantPattern) or isinstance(
        ask.constant(pattern.value), Constant | Opaque
    ):
        return None
    syntax = as_type(pattern.value)
    return ask.resolve(syntax) if syntax else None


class Matcher:
    """Turns the patterns that are tried on one input into formulas."""

    def __init__(self, ask: Questions, kind: MaybeType) -> None:
        self.ask = ask
        self.program = ask.program
        self.kind = kind
        # Those of the patterns' variables.
        self.types: dict[nodes.Identifier, MaybeType] = {}
        # A constant that is not given, and whose value may well decide what the patterns cover.
        self.missing_constant: Doubt | None = None
        # The tests whose meaning depends on what is not given, each with the type of what it tests.
        self._unsure: dict[Test, tuple[Doubt, MaybeType]] = {}
        self._nullable: set[Path] = set()

    def formula(self, pattern: nodes.Pattern) -> Formula:
        return self._match(pattern, (), self.kind)[0]

    def covers(self, formulas: Sequence[Formula]) -> Answer:
        """Does every input match one of them?"""
        escapes = negation(any_of(formulas))
        answer = negated(is_satisfiable(self.program, escapes))
        unsure = {
            t: gap
            for t, (gap, _) in self._unsure.items()
            if t.operator != "not null" or t.path not in self._nullable
        }
        if answer is not NO or not unsure or is_satisfiable(self.program, without(escapes, unsure)) is YES:
            return answer
        return next(iter(unsure.values()))

    def may_well_cover(self, formulas: Sequence[Formula]) -> bool:
        """Do they, if each type that is not given is the very one that the patterns suggest?"""
        suggested: dict[Path, list[Test]] = {}
        for test in self._unsure:
            if test.operator == "is":
                suggested.setdefault(test.path, []).append(test)
        void = set()
        for test, (_, kind) in self._unsure.items():
            types = suggested.get(test.path, [])
            if test.operator == "not null":
                has_reference = any(isinstance(each.type, Type) and each.type.is_reference for each in types)
                if test.path not in self._nullable and not has_reference:
                    void.add(test)
            elif (
                test.operator == "is"
                and len(types) == 1
                and (not isinstance(kind, Outside) or test.path in self._nullable)
            ):
                void.add(test)
        hopeful = assuming(negation(any_of(formulas)), lambda test: test in void or test)
        return is_satisfiable(self.program, hopeful) is NO

    def given(self, formula: Formula, constant: Constant) -> Formula:
        """What is left of `formula` for a constant input. Its members count as unknown."""
        value = constant.value

        def decide(test: Test) -> bool | Test:
            if test.operator == "named":
                self.missing_constant = self._unsure[test][0]
            if test.path or test.operator == "named":
                return test
            if value is None or test.operator == "not null":
                return value is not None
            return test if test.operator == "is" else holds(test, _comparable(value))

        return assuming(formula, decide)

    def _match(self, pattern: nodes.Pattern, path: Path, kind: MaybeType) -> tuple[Formula, MaybeType]:
        """The formula, and the type that a match narrows the input to."""
        match pattern:
            case nodes.ConstantPattern():
                named = pattern_type(self.ask, pattern)
                if named is not None and (isinstance(named, Type) or same(named, stripped(kind)) is YES):
                    return self._type_test(path, kind, named), named
                return self._comparison(path, kind, "==", pattern.value)
            case nodes.RelationalPattern():
                return self._comparison(path, kind, pattern.operator, pattern.value)
            case nodes.TypePattern():
                target = self.ask.resolve(pattern.type)
                self._bind(pattern.designation, target)
                return self._type_test(path, kind, target), target
            case nodes.VarPattern():
                return self._designation(pattern.designation, path, kind), kind
            case nodes.ParenthesizedPattern():
                return self._match(pattern.inner, path, kind)
            case nodes.NotPattern():
                return negation(self._match(pattern.operand, path, kind)[0]), kind
            case nodes.BinaryPattern(operator="and"):
                left, narrowed = self._match(pattern.left, path, kind)
                right, narrowed = self._match(pattern.right, path, narrowed)
                return all_of((left, right)), narrowed
            case nodes.BinaryPattern():
                return self._either(pattern, path, kind)
            case nodes.RecursivePattern():
                return self._recursive(pattern, path, kind)
            case nodes.ListPattern():
                return self._list(pattern, path, kind), stripped(kind)
        return True, kind

    def _either(self, pattern: nodes.Pattern, path: Path, kind: MaybeType) -> tuple[Formula, MaybeType]:
        """`or` narrows to the side that includes the others."""
        sides = []
        while isinstance(pattern, nodes.BinaryPattern) and pattern.operator == "or":
            sides.append(pattern.right)
            pattern = pattern.left
        matches = [self._match(each, path, kind) for each in (pattern, *reversed(sides))]
        formula, kinds = (
            any_of([each for each, _ in matches]),
            list(dict.fromkeys(each for _, each in matches)),
        )
        wide = kinds[0]
        for each in kinds[1:]:
            wide = each if is_subtype(self.program, wide, each) is YES else wide
        if stripped(wide) is not wide or same(wide, kind) is YES:
            return formula, kind
        if all(is_subtype(self.program, each, wide) is YES for each in kinds):
            return formula, wide
        return formula, next(
            (each.derived() for each in kinds if isinstance(each, Doubt) and each != kind), kind
        )

    def _bind(self, name: nodes.Identifier | None, kind: MaybeType) -> None:
        if name:
            self.types[name] = INT if kind == LENGTH else kind

    def _not_null(self, path: Path, kind: MaybeType) -> Formula:
        is_slice = bool(path) and type(path[-1]) is tuple  # A slice is taken to be there.
        if is_slice or (isinstance(kind, Type) and kind.is_never_null):
            return True
        test = Test(path, "not null")
        gap = kind if isinstance(kind, Doubt) else kind.variable.constraints.gap if kind.variable else None
        if gap is not None:
            self._unsure[test] = gap.derived(), kind
        return test

    def _type_test(self, path: Path, kind: MaybeType, target: MaybeType) -> Formula:
        present = self._not_null(path, kind)
        answer = YES if kind == LENGTH else is_subtype(self.program, stripped(kind), target)
        if answer is YES:
            return present
        test = Test(path, "is", target)
        if answer is NO and isinstance(unseen := stripped(kind), Doubt):
            answer = unseen.derived()  # It may be an enum, or convert to the type that a switch tests.
        if isinstance(answer, Doubt):
            self._unsure[test] = answer, kind
            is_class = isinstance(target, Type) and target.kind in ("class", "array", "delegate")
            if is_class and isinstance(target, Type) and target.key not in _ROOTS:
                self._nullable.add(path)
        return all_of((present, test))

    def _comparison(
        self, path: Path, kind: MaybeType, symbol: str, value: nodes.Expression
    ) -> tuple[Formula, MaybeType]:
        folded, domain = self.ask.constant(value), stripped(kind)
        if isinstance(folded, Constant) and representation(domain) and folded.type != NULL:
            folded = convert(folded, INT if domain == LENGTH else domain)
        if not isinstance(folded, Constant) or (isinstance(folded.value, str) and symbol != "=="):
            gap = folded if isinstance(folded, Doubt) else self.ask.unbound(value)
            if symbol != "==" or domain == BOOL:
                self.missing_constant = gap
            is_name = isinstance(value, nodes.Name | nodes.MemberAccess)
            test = Test(path, "named", VOID, f"{symbol} {gap.name} {'' if is_name else value.start}")
            self._unsure[test] = gap.derived(), kind
            return test, kind if representation(domain) or domain == STRING else gap.derived()
        if folded.value is None:
            self._nullable.add(path)
            return negation(self._not_null(path, kind)), kind
        if domain == LENGTH and isinstance(folded.value, int):
            return _length_test(path[:-1], symbol, folded.value), kind
        domain = folded.type
        is_span = domain == STRING and isinstance(kind, Type) and kind.kind == "struct"
        guard = is_span or self._type_test(path, kind, domain)
        number = _comparable(folded.value)
        is_nan = isinstance(number, float) and math.isnan(number)
        test = Test(path, ">=", domain, -math.inf) if is_nan else Test(path, symbol, domain, number)
        if isinstance(unseen := stripped(kind), Doubt):
            self._unsure[test] = unseen.derived(), kind  # It may have fewer values than the constant's type.
        return all_of((guard, negation(test) if is_nan else test)), kind if is_span else domain

    def _designation(self, designation: nodes.Designation, path: Path, kind: MaybeType) -> Formula:
        if isinstance(designation, nodes.Identifier):
            self._bind(designation, kind)
            return True
        elements = [nodes.VarPattern(each.start, each.end, each) for each in designation.elements]
        return all_of([self._not_null(path, kind), self._positional(elements, path, stripped(kind))])

    def _positional(self, patterns: Sequence[nodes.Pattern], path: Path, kind: MaybeType) -> Formula:
        count = len(patterns)
        method, types = protocols.deconstruction(self.ask, kind, count)
        parts: list[Formula] = []
        steps: Sequence[str | int | Step]
        if not isinstance(method, Call):
            steps = [Step(count, kind, index) for index in range(count)]
        elif method.found:
            owner = method.found.owner or (method.targets[0] if method.found.member.variables else None)
            steps = [Step(method.found.member, owner, index) for index in range(count)]
        elif method.result == OBJECT:
            any_tuple = self.program.core_type(protocols.ANY_TUPLE)
            whole, path = path, self._as_list(path, any_tuple)
            parts = [self._type_test(whole, kind, any_tuple), _length_test(path, "==", count)]
            steps = range(count)
        else:
            steps = [f"Item{index + 1}" for index in range(count)]
        for index, pattern in enumerate(patterns):
            parts.append(self._match(pattern, (*path, steps[index]), types[index])[0])
        return all_of(parts)

    def _recursive(
        self, pattern: nodes.RecursivePattern, path: Path, kind: MaybeType
    ) -> tuple[Formula, MaybeType]:
        target = self.ask.resolve(pattern.type) if pattern.type else stripped(kind)
        parts = [self._type_test(path, kind, target) if pattern.type else self._not_null(path, kind)]
        if pattern.positional is not None:
            parts.append(self._positional([each.pattern for each in pattern.positional], path, target))
        for subpattern in pattern.properties or ():
            inner, owner = path, target
            for position, name in enumerate(subpattern.path):
                if position:
                    parts.append(self._not_null(inner, owner))
                inner, owner = self._member(inner, stripped(owner), name)
            parts.append(self._match(subpattern.pattern, inner, owner)[0])
        self._bind(pattern.designation, target)
        return all_of(parts), target

    def _member(self, path: Path, owner: MaybeType, name: str) -> tuple[Path, MaybeType]:
        """A path that is equal for all the names of one member, and the member's type."""
        kind = protocols.member_type(self.ask, owner, name)
        if isinstance(owner, Type) and owner.kind == "tuple":
            return (*path, f"Item{owner.labels.index(name) + 1}" if name in owner.labels else name), kind
        for found in self.ask.context.members(owner, name).members[:1]:
            if (
                name in ("Length", "Count")
                and found == protocols.length_property(self.ask, owner)
                and protocols.is_indexable(self.ask, owner)
            ):
                return (*self._as_list(path, owner), "Length"), LENGTH
            return (*path, Step(found.member, found.owner)), kind
        return (*path, name), kind

    def _as_list(self, path: Path, kind: MaybeType) -> Path:
        """One value is several lists if it has several lengths. A slice belongs to the list that it is of."""
        length = protocols.length_property(self.ask, kind)
        is_slice = bool(path) and type(path[-1]) is tuple
        return path if is_slice else (*path, Step(length.member, length.owner) if length else "list")

    def _list(self, pattern: nodes.ListPattern, path: Path, kind: MaybeType) -> Formula:
        elements, inner = pattern.elements, stripped(kind)
        count = len(elements)
        cut = next((i for i, each in enumerate(elements) if isinstance(each, nodes.SlicePattern)), count)
        parts = [self._not_null(path, kind)]
        path = self._as_list(path, inner)
        length = _length_test(path, ">=", count - 1) if cut < count else _length_test(path, "==", count)
        parts.append(length)
        if isinstance(inner, Doubt):
            self._unsure[length] = inner.derived(), kind
        whole, before, after = _unsliced(path)
        element = protocols.element_type(self.ask, inner, "Index") if elements else VOID
        for index, each in enumerate(elements):
            if not isinstance(each, nodes.SlicePattern):
                position = before + index if index < cut else index - count - after
                parts.append(self._match(each, (*whole, position), element)[0])
            elif each.pattern:
                window = before + cut, after + count - cut - 1
                parts.append(
                    self._match(
                        each.pattern, (*whole, window), protocols.element_type(self.ask, inner, "Range")
                    )[0]
                )
        self._bind(pattern.designation, inner)
        return all_of(parts)


def _unsliced(path: Path) -> tuple[Path, int, int]:
    """The list that `path` is a slice of, and how many elements it leaves out at each end."""
    last = path[-1] if path else None
    return (path[:-1], *last) if isinstance(last, tuple) and not isinstance(last, Step) else (path, 0, 0)


def _length_test(path: Path, symbol: str, length: int) -> Test:
    whole, before, after = _unsliced(path)
    return Test((*whole, "Length"), symbol, LENGTH, before + length + after)


def _comparable(value: int | float | str) -> int | float | bytes:
    return text_key(value) if isinstance(value, str) else value
