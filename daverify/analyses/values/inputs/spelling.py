"""Recipes as source text."""

import math
import re
from collections.abc import Sequence
from decimal import Decimal

from daverify.analyses.values.inputs.recipes import Alias, Filling, Lambda, Plain, Recipe, Template
from daverify.analyses.values.inputs.steps import name_of
from daverify.analyses.values.running.objects import Value
from daverify.analyses.values.world import World
from daverify.ir.classes import Routine, Signature, Stored
from daverify.ir.kinds import Kind
from daverify.ir.links import CONSTRUCTOR

_ESCAPES = {"\n": "\\n", "\r": "\\r", "\t": "\\t", "\\": "\\\\"}
_SUFFIXES = {"long": "L", "uint": "U", "ulong": "UL", "float": "f", "decimal": "m"}
_PACKAGE = re.compile("«(.*?)»")


class UnspeltError(Exception):
    """Source text cannot name a type."""


class Spelling:
    """With `is_full` the text compiles anywhere. Otherwise it is short, and for the method's own file.

    `names` are those of the inputs.
    """

    def __init__(self, world: World, names: Sequence[str], is_full: bool) -> None:
        self._world = world
        self._is_java = world.is_java
        self._names = names
        self._is_full = is_full

    def type(self, kind: Kind) -> str:
        if (text := self._world.codebase.spelling(kind, self._is_full)) is None:
            raise UnspeltError
        return text

    def statements(self, name: str, recipe: Recipe) -> list[str]:
        """Its expression, and then the steps that no expression can hold."""
        inner = self._inner_steps(recipe)
        return [
            self._expression(recipe, inner),
            *[f"{name}.{self._step(each)}" for each in recipe.steps[inner:]],
        ]

    def _inner_steps(self, recipe: Recipe) -> int:
        """How many of the first steps go into an object initialiser."""
        is_new = isinstance(recipe.maker, Plain) or (
            isinstance(recipe.maker, Routine) and recipe.maker.callee.name == CONSTRUCTOR
        )
        count = 0
        while is_new and count < len(recipe.steps) and is_initialiser(self._world, recipe.steps[count].maker):
            count += 1
        return count

    def _expression(self, recipe: Recipe, inner: int | None = None) -> str:
        match maker := recipe.maker:
            case Plain():
                text = self._literal(maker.kind, maker.value, maker.kind.type != recipe.kind.type)
            case Template():
                text = self._template(maker, recipe.arguments)
            case Lambda():
                body = self._expression(recipe.arguments[0]) if recipe.arguments else "{ }"
                names = ", ".join(
                    f"{'p' * self._is_full}_{number}"
                    if self._is_full
                    else "xyzuvw"[number % 6] * (number // 6 + 1)
                    for number in range(maker.arity)
                )
                text = f"({names}) {'->' if self._is_java else '=>'} {body}"
            case Alias():
                text = self._names[maker.position]
            case Stored():
                text = f"{self.owner(maker.field.owner)}.{maker.field.name}"
            case Routine():
                text = self._call(maker, recipe.arguments)
        if steps := recipe.steps[:inner]:
            text = f"{text.removesuffix('()')} {{ {', '.join(map(self._initialiser, steps))} }}"
        return text

    def owner(self, key: str) -> str:
        if (kind := self._world.classes[key].kind) is None:
            raise UnspeltError
        return self.type(kind)

    def arguments(self, routine: Routine, given: Sequence[Recipe]) -> list[str]:
        """A cast chooses among overloads."""
        others = self._world.hierarchy.lineage(routine.callee.owner)
        rivals = [
            each
            for owner in others[: 1 if routine.callee.name == CONSTRUCTOR else None]
            for each in owner.routines(routine.callee.name)
        ]
        is_overloaded = sum(each.arity == routine.arity for each in rivals) > 1
        return [
            self.exactly(each)
            if self._is_full or (is_overloaded and each.is_null)
            else self._expression(each)
            for each in given
        ]

    def exactly(self, recipe: Recipe) -> str:
        text, maker = self._expression(recipe), recipe.maker
        made = maker.kind if isinstance(maker, Plain | Template) else None
        if isinstance(maker, Routine) and maker.callee.name == CONSTRUCTOR:
            made = self._world.classes[maker.callee.owner].kind
        is_exact = (
            made and made.type == recipe.kind.type and made.name not in ("byte", "sbyte", "short", "ushort")
        )
        is_lifted = recipe.kind.nullable and not recipe.kind.is_reference and not recipe.kind.is_closed
        return (
            text if is_exact and not (recipe.is_null or is_lifted) else f"({self.type(recipe.kind)}) ({text})"
        )

    def type_arguments(self, signature: Signature) -> str:
        return f"<{', '.join(map(self.type, signature.type_arguments))}>" if signature.type_arguments else ""

    def _call(self, routine: Routine, given: Sequence[Recipe]) -> str:
        signature, owner = routine.signature(), self._world.classes[routine.callee.owner]
        assert signature
        name, arguments = self.owner(owner.key), self.arguments(routine, given)
        if signature.form == "getter":
            return f"{name}.{signature.name}"
        if signature.form != "constructor":
            return f"{name}.{signature.name}{self.type_arguments(signature)}({', '.join(arguments)})"
        diamond = "<>" * bool(self._is_java and not self._is_full and owner.kind and owner.kind.arguments)
        if owner.is_inner:
            return f"({arguments[0]}).new {name.rpartition('.')[2]}({', '.join(arguments[1:])})"
        return f"new {name}{diamond}({', '.join(arguments)})"

    def _template(self, template: Template, given: Sequence[Recipe]) -> str:
        is_cast = self._is_java and not template.kind.is_array
        texts = [self.exactly(each) if is_cast and each.is_null else self._expression(each) for each in given]
        if len(template.items) == 2 and not self._is_java:
            texts = [f"[{key}] = {value}" for key, value in zip(texts[::2], texts[1::2], strict=True)]
        name, item = self.type(template.kind), self.type(template.items[0]) if template.items else ""
        if (
            template.kind.is_array
            and template.items
            and len(set(texts)) < 2
            and set(texts) <= {"0", "null", "false"}
        ):
            element, _, ranks = name.partition("[]")
            if "<" not in name:
                return f"new {element}[{len(given)}]{ranks}"
        form = template.text if given or not template.when_empty else template.when_empty
        return _PACKAGE.sub(r"\1" if self._is_full else "", form).format(name, ", ".join(texts), item)

    def _initialiser(self, step: Recipe) -> str:
        assert isinstance(step.maker, Routine | Stored | Filling)
        [value] = step.arguments
        items = f"{{ {', '.join(map(self._expression, value.arguments))} }}"
        return (
            f"{name_of(step.maker)} = {items if isinstance(step.maker, Filling) else self._expression(value)}"
        )

    def _step(self, step: Recipe) -> str:
        maker = step.maker
        assert isinstance(maker, Routine | Stored | Filling)
        name = name_of(maker)
        if isinstance(maker, Filling):
            is_method = (
                isinstance(maker.member, Routine)
                and getattr(maker.member.signature(), "form", "") == "method"
            )
            if not self._is_java:
                return f"{name}{'()' * is_method}.Add({self._expression(step.arguments[0].arguments[0])})"
            return f"{name}{'()' * is_method}.addAll({self._expression(step.arguments[0])})"
        if (
            isinstance(maker, Stored)
            or (signature := maker.signature()) is None
            or signature.form != "method"
        ):
            return self._initialiser(step)
        return f"{name}{self.type_arguments(signature)}({', '.join(self.arguments(maker, step.arguments))})"

    def _literal(self, kind: Kind, value: Value, is_boxed: bool) -> str:
        """Where it `is_boxed`, its text has to give its type."""
        if value is None:
            return "null" if kind.nullable else f"new {self.type(kind)}()"
        if kind.is_string or kind.sort == "char":
            return _quoted(value, '"') if kind.is_string else _quoted(chr(value), "'")
        if kind.sort == "boolean":
            return "true" if value else "false"
        if kind.sort == "enum":
            name = self.type(kind._replace(nullable=False))
            member = next((each for each, number in kind.members if number == value), None)
            return (
                f"{name}.{member}" if member else f"({name}){value}" if value >= 0 else f"({name})({value})"
            )
        if kind.sort == "real" and not math.isfinite(value):
            return self._infinite(kind, value)
        if kind.sort != "integer":
            text = f"{value:f}" if isinstance(value, Decimal) else repr(float(value))
            return text + _SUFFIXES.get(kind.name, "")
        is_typed = is_boxed or self._is_full or (self._is_java and kind.nullable)
        if kind.width and kind.width < 32:
            return f"({kind.name}) {value}" if is_typed else str(int(value))
        is_wide = self._is_java and not -(2**31) <= value < 2**31
        return f"{int(value)}{_SUFFIXES.get(kind.name, '') * (is_typed or is_wide)}"

    def _infinite(self, kind: Kind, value: float) -> str:
        if self._is_java:
            name = "NaN" if value != value else "POSITIVE_INFINITY" if value > 0 else "NEGATIVE_INFINITY"
            return f"{kind.name.title()}.{name}"
        name = "NaN" if value != value else "PositiveInfinity" if value > 0 else "NegativeInfinity"
        return f"{kind.name}.{name}"


def is_initialiser(world: World, step: object) -> bool:
    """Can it stand in an object initialiser?"""
    member = step.member if isinstance(step, Filling) else step
    signature = member.signature() if isinstance(member, Routine) else None
    return not world.is_java and (signature is None or signature.form != "method")


def _quoted(text: str, quote: str) -> str:
    """It reads the same in both languages. Java would take `\\u000a` for a line break."""
    escapes = _ESCAPES | {quote: f"\\{quote}"}
    parts = (escapes.get(each) or (each if " " <= each <= "~" else f"\\u{ord(each):04x}") for each in text)
    return f"{quote}{''.join(parts)}{quote}"
