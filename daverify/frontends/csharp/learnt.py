"""What the front end knows of one body, for the analyses that need more than the core tree.

Each answer is worked out when it is asked for. One that is `None` or a `Doubt` is not known.
"""

from collections.abc import Hashable
from functools import cached_property
from typing import NamedTuple

from daverify.frontends.csharp.lowering.body import Body
from daverify.frontends.csharp.lowering.methods import Lowering
from daverify.frontends.csharp.lowering.variables import place_of
from daverify.frontends.csharp.names.answers import NO, YES
from daverify.frontends.csharp.names.members import Group
from daverify.frontends.csharp.names.symbols import Type
from daverify.frontends.csharp.names.types import DYNAMIC, NULL, TYPELESS, VOID, same, stripped
from daverify.frontends.csharp.semantics import cases, functions, meanings, skipping, targets
from daverify.frontends.csharp.semantics.arguments import convert
from daverify.frontends.csharp.semantics.bodies import Code, bodies_of
from daverify.frontends.csharp.semantics.conversions import Conversion, cast
from daverify.frontends.csharp.semantics.folding import member_value
from daverify.frontends.csharp.semantics.outline import Local, bare
from daverify.frontends.csharp.semantics.questions import Call, Questions, candidates_of
from daverify.frontends.csharp.semantics.subtyping import is_subtype
from daverify.frontends.csharp.semantics.values import Constant, representation
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.doubt import Doubt
from daverify.ir.frontend import Lowered
from daverify.ir.method import Method, UnsupportedError


class Cases(NamedTuple):
    """`exhaustive` says that no value passes all the labels by. A value can enter the `reachable`."""

    exhaustive: bool | Doubt
    reachable: set[nodes.SwitchLabel]


def bodies(lowered: Lowered) -> list["Learnt"]:
    """In the order of `lowered.methods`."""
    codes = bodies_of(lowered.unit, lowered.program)
    return [Learnt(code, lowered, position) for position, code in enumerate(codes)]


def learn(lowered: Lowered, method: Method) -> "Learnt":
    span = method.name, method.start, method.end
    return next(each for each in bodies(lowered) if (each.name, each.span.start, each.span.end) == span)


class Learnt:
    """`parts` are what runs, in order: statements, expressions and a `ConstructorInitializer`."""

    def __init__(self, code: Code, lowered: Lowered, position: int) -> None:
        self.name = code.name
        self.span = code.span
        self.parameters = code.parameters
        self.parts = code.parts
        self.result = code.result
        self._code = code
        self._lowered = lowered
        self._position = position
        self._targets: dict[nodes.Switch, cases.Targets] = {}

    @cached_property
    def _lowering(self) -> Lowering:
        return Lowering(self._code, self._lowered.source.text, self._lowered.unit.symbols, paper=False)

    @cached_property
    def _ask(self) -> Questions:
        return self._lowering.ask

    @cached_property
    def _body(self) -> Body | None:
        self._lowering.method()
        return self._lowering.body

    @cached_property
    def _whole_variables(self) -> dict[tuple[str, int, int], int] | None:
        """The bit of each by its name and scope, unless one has fields. It spares a second lowering."""
        variables = self._lowered.methods[self._position].variables
        bits = {(each.name, each.scope_start, each.scope_end): each.bit for each in variables}
        is_plain = all(each.name.isidentifier() and each.name != "this" for each in variables)
        return bits if is_plain and 0 < len(bits) == len(variables) else None

    def syntax(self) -> list[nodes.Syntax]:
        """Each statement, expression, pattern and declared name of its parts, after the one around it."""
        return [*self.parts, *self._ask.outline.parents]

    def local(self, node: nodes.Name | nodes.Identifier) -> Hashable | None:
        """One identity for a declaration and its uses."""
        outline = self._ask.outline
        return outline.local(node) if isinstance(node, nodes.Name) else outline.declared.get(node)

    def mask(self, node: nodes.Expression | nodes.Identifier) -> int:
        """The bits of a variable or a field among the method's variables, or 0."""
        if (bits := self._whole_variables) is not None:
            name = node if isinstance(node, nodes.Identifier) else bare(node)
            found = self.local(name) if isinstance(name, nodes.Name | nodes.Identifier) else None
            return bits.get((found.name, found.start, found.end), 0) if isinstance(found, Local) else 0
        body = self._body
        if body is None:
            return 0
        if isinstance(node, nodes.Identifier):
            local = body.outline.declared.get(node)
            place = body.places.get(local) if local else None
        else:
            place = place_of(body, node)
        return place.mask if place else 0

    def type_of(self, node: nodes.Expression | nodes.Identifier | nodes.Type) -> Type | None:
        ask = self._ask
        if isinstance(node, nodes.Identifier):
            kind = ask.local_type(local) if (local := ask.outline.declared.get(node)) else TYPELESS
        else:
            kind = ask.resolve(node) if isinstance(node, nodes.Type) else ask.type_of(node)
        return kind if isinstance(kind, Type) and kind != TYPELESS else None

    def same(self, first: Type, second: Type) -> bool:
        return same(first, second) is YES

    def converts_plainly(self, source: Type, target: Type) -> bool:
        """Surely by an identity, reference or boxing conversion."""
        return is_subtype(self._ask.program, source, target) is YES

    def enum(self, kind: Type) -> tuple[str, dict[str, int]] | None:
        """The keyword of its underlying type, and the values of its members."""
        if kind.kind != "enum" or kind.definition is None:
            return None
        members = [each for each in kind.definition.all_members() if each.kind == "constant"]
        folded = {each.name: member_value(self._ask, each) for each in members}
        values = {name: each.value for name, each in folded.items() if isinstance(each, Constant)}
        return representation(kind), {name: value for name, value in values.items() if isinstance(value, int)}

    def constant(self, node: nodes.Expression) -> tuple[int | float | str | None, Type] | None:
        folded = self._ask.constant(node)
        return (folded.value, folded.type) if isinstance(folded, Constant) else None

    def truth(self, condition: nodes.Expression) -> bool | Doubt | None:
        """None if it is no constant."""
        return cases.truth(self._ask, condition)

    def is_builtin(self, node: nodes.Binary | nodes.Unary | nodes.Cast) -> bool:
        """Does it surely use no user-defined or dynamic operator or conversion?"""
        ask = self._ask
        if isinstance(node, nodes.Cast):
            source, target = ask.type_of(node.operand), ask.type_of(node)
            converted = convert(ask, node.operand, target) or cast(ask.program, source, target)
            return source != DYNAMIC and isinstance(converted, Conversion) and not converted.operator
        if isinstance(node, nodes.Unary) and node.operator in ("++", "--"):
            return bool(representation(ask.type_of(node.operand)))
        if isinstance(node, nodes.Binary) and node.operator == "??":
            pairs = [(node.right, ask.type_of(node))]
            if same(stripped(ask.type_of(node.left)), stripped(ask.type_of(node))) is not YES:
                return False
        else:
            operator = ask.resolution(node)
            if not isinstance(operator, Call) or operator.found or operator.result == DYNAMIC:
                return False
            pairs = [
                (each.value, kind)
                for each, kind in zip(operator.arguments, operator.targets, strict=True)
                if kind != NULL
            ]
        conversions = [convert(ask, *each) for each in pairs]
        return all(isinstance(each, Conversion) and not each.operator for each in conversions)

    def is_omitted(self, node: nodes.Invocation) -> bool | None:
        """A method that is not given counts as one that is called."""
        ask, target = self._ask, node.target
        is_local = isinstance(target, nodes.Name) and ask.outline.local(target)
        if not is_local and not ask.program.may_be_omitted(getattr(target, "name", "")):
            return False
        calls = candidates_of(ask.resolution(node))
        answers = {skipping.is_omitted(ask, each, self._lowered.unit.symbols) for each in calls}
        return False if answers <= {NO} else True if answers == {YES} else None

    def is_nameof(self, node: nodes.Invocation) -> bool:
        return meanings.is_nameof(self._ask, node)

    def is_field(self, node: nodes.Name | nodes.MemberAccess) -> str | None:
        """Whether it is "static" or "instance", if it surely is a field or a property that runs no code."""
        found = self._ask.meaning(node)
        if not isinstance(found, Group):
            return None
        member = found.members[0].member
        is_final = {"virtual", "abstract", "override", "extern"}.isdisjoint(member.modifiers)
        is_automatic = (
            "automatic" in member.modifiers and is_final and member.owner and member.owner.kind != "interface"
        )
        if member.kind != "field" and not is_automatic:
            return None
        return "static" if member.is_static else "instance"

    def cases(self, node: nodes.Switch) -> Cases:
        labels = [label for section in node.sections for label in section.labels]
        try:
            known = cases.cases_of(self._ask, node)
        except UnsupportedError as error:
            known = cases.Cases(Doubt("the patterns", str(error)))
        reachable = {
            e for e in labels if e not in known.unreachable and (e.pattern or known.covered is not YES)
        }
        if known.covered is YES or any(each.pattern is None for each in labels):
            return Cases(True, reachable)
        gap = known.covered if known.doubt is None else known.doubt
        return Cases(gap if isinstance(gap, Doubt) else False, reachable)

    def goto_target(self, switch: nodes.Switch, jump: nodes.GotoCase) -> nodes.SwitchLabel | None:
        if switch not in self._targets:
            self._targets[switch] = cases.Targets(self._ask, switch)
        return self._targets[switch].of(jump)

    def returns_value(self, function: nodes.Lambda | nodes.LocalFunction | None) -> bool | Doubt:
        """With no function, of the body itself. An iterator and an `async Task` return none."""
        roots = self.parts if function is None else [function.body] if function.body else []
        statements = (each for root in roots for each in functions.own_statements(root))
        if any(isinstance(each, nodes.YieldReturn | nodes.YieldBreak) for each in statements):
            return False
        kind = targets.declared_result(self._ask, function)
        if "async" in (function or self._code).modifiers:
            result = functions.task_result(kind)
            return (
                result
                if isinstance(result, Doubt) and isinstance(kind, Doubt)
                else result not in (VOID, None)
            )
        return kind if type(kind) is Doubt else kind != VOID
