"""Lowers each body of a file to a `Method`, with no more assumptions than its verdict rests on."""

from collections.abc import Container
from functools import cached_property

from daverify.frontends.csharp.lowering import switches  # noqa: F401 (with its imports, it adds all rules)
from daverify.frontends.csharp.lowering.body import Body, SelfReferenceError
from daverify.frontends.csharp.lowering.caveats import Assumption, Caveats
from daverify.frontends.csharp.lowering.paper import require_paper_language
from daverify.frontends.csharp.lowering.routines import enter, enter_struct, routine
from daverify.frontends.csharp.lowering.warnings import with_warnings
from daverify.frontends.csharp.lowering.watched import Watched
from daverify.frontends.csharp.semantics.bodies import Code
from daverify.frontends.csharp.syntax import nodes
from daverify.ir import operations as op
from daverify.ir import tree
from daverify.ir.frontend import Preview
from daverify.ir.method import Method, UnsupportedError

# Finding out whether an assumption is needed means lowering the method again.
_MOST_TRIALS = 16


class Lowering:
    """Of one body. `body` is the state that gave the last `method`."""

    def __init__(self, code: Code, text: str, symbols: frozenset[str], paper: bool, preview: Preview) -> None:
        self._preview = preview
        self.code = code
        self.symbols = symbols
        self.paper = paper
        self.ask = code.binder(text, short_circuits=paper)
        self.body: Body | None = None
        self._unsure_code = code.unit.unsure_code if code.unit else ()
        owner = code.context.owner
        is_tracked = (
            code.constructs and owner and owner.kind == "struct" and code.context.program.version < 11
        )
        self._struct = owner.type if owner and is_tracked and not paper else None

    @cached_property
    def function(self) -> op.Function:
        """Raises `UnsupportedError`."""
        code = self.code
        return self.ask.builder().function(code.span, code.parameters, code.parts, code.modifiers)

    def method(self) -> Method:
        code, outline = self.code, self.ask.outline
        try:
            if nodes.Damaged in outline.kinds:
                parts = (each for part in code.parts for each in nodes.walk(part))
                damage = next(each for each in parts if isinstance(each, nodes.Damaged))
                raise UnsupportedError(f"its body has a syntax error: {damage.message}")
            for part in code.parts if self.paper else ():
                require_paper_language(part)
            if outline.has_variables or outline.has_jumps or self._struct:
                self.body, method = self._settled(Watched(self.ask))
                if self.body.overlooks and not self.paper:
                    self.body, method = self._warned(self.body, method)
                if method.variables or method.warnings:
                    return method
        except UnsupportedError as error:
            return Method(code.name, code.span.start, code.span.end, (), None, str(error))
        start, end = code.span.start, code.span.end
        assumptions = method.assumptions if self.body else ()
        return Method(
            code.name, start, end, (), tree.Routine(start, end, tree.Block(start, end)), None, assumptions
        )

    def _warned(self, body: Body, method: Method) -> tuple[Body, Method]:
        strict_body, strict = self._settled(body.watched, is_strict=True)
        if not (failing := self._failing(strict_body, strict)):
            return body, method
        levels, pragmas = body.program.surroundings.warnings, self.code.unit.pragmas if self.code.unit else ()
        chosen = with_warnings((method, self._failing(body, method)), (strict, failing), levels, pragmas)
        return (strict_body if chosen is strict else body), chosen

    def _settled(self, watched: Watched, is_strict: bool = False) -> tuple[Body, Method]:
        """Withdraws each assumption without which the same reads fail."""
        body, method = self._lowered(watched, (), is_strict)
        if body.caveats.is_empty and not body.has_synonyms and not self._unsure_code:
            return body, method
        failing = self._failing(body, method)
        errors, made = _errors(failing), list(body.caveats.made)
        withdrawn: set[Assumption] = set()
        trials = [{each} for each in made] if 1 < len(made) <= _MOST_TRIALS else []
        for trial in [set(made), *trials] if made else ():
            cautious = self._lowered(watched, withdrawn | trial, is_strict)
            also_failing = self._failing(*cautious)
            if _errors(also_failing) == errors:
                (body, method), failing, withdrawn = cautious, also_failing, withdrawn | trial
                if len(withdrawn) == len(made):
                    break
        method.assumptions = body.caveats.listed(failing)
        return body, method

    def _failing(self, body: Body, method: Method) -> list[tree.Read]:
        if not (body.watched.risky or body.this):
            return []
        failing = self._preview(method)
        if failing:
            body.caveats.mark_doubts(failing)
        for read in failing:
            if any(start <= read.start < end for start, end in self._unsure_code):
                read.doubt = f"whether the attribute with `{read.name}` is C# or text depends on its element"
        names: dict[tuple[int, int], str] = {}
        for read in sorted(failing, key=lambda each: each.start) if body.has_synonyms else ():
            # One missing assignment is reported under one name.
            read.name = names.setdefault((read.needs, read.name.count(".")), read.name)
        return failing

    def _lowered(
        self, watched: Watched, withdrawn: Container[Assumption], is_strict: bool
    ) -> tuple[Body, Method]:
        code = self.code
        body = Body(self.ask, watched, self.symbols, self.paper, Caveats(withdrawn))
        body.is_strict, body.unsure_elements = is_strict, code.unit.unsure_elements if code.unit else ()
        first = enter(body, self.function)
        first += enter_struct(body, self._struct, code.exit_at) if self._struct else ()
        try:
            lowered = routine(body, self.function, first, code.exit_at)
        except SelfReferenceError:
            watched.risky.update(self.ask.outline.declared.values())
            return self._lowered(watched, withdrawn, is_strict)
        initialisers = [
            each
            for local, each in watched.removable.items()
            if local in body.places and body.places[local].mask
        ]
        initialisers.sort(key=lambda each: each.start)
        method = Method(
            code.name, code.span.start, code.span.end, body.variables, lowered, None, (), initialisers
        )
        return body, method


def _errors(failing: list[tree.Read]) -> set[tuple[int, str, bool]]:
    return {(read.start, read.name, read.doubt is None) for read in failing}
