"""Type inference (standard 12.6.3), and whether type arguments satisfy their constraints (8.4.5)."""

from collections.abc import Iterator, Sequence

from daverify.frontends.csharp.names.answers import NO, YES, Answer, every, known
from daverify.frontends.csharp.names.members import ancestry
from daverify.frontends.csharp.names.outline import bare
from daverify.frontends.csharp.names.rows import CONSTRUCTOR
from daverify.frontends.csharp.names.symbols import (
    Bindings,
    MaybeType,
    Outside,
    Type,
    TypeVariable,
    substitute,
)
from daverify.frontends.csharp.names.table import SymbolTable
from daverify.frontends.csharp.names.types import (
    DYNAMIC,
    LISTS,
    READ_ONLY_SPAN,
    SPAN,
    VOID,
    is_typeless,
    same,
    stripped,
)
from daverify.frontends.csharp.semantics import functions
from daverify.frontends.csharp.semantics.arguments import (
    collected_type,
    collected_values,
    inferred_result,
    natural_type,
)
from daverify.frontends.csharp.semantics.conversions import exists, implicit
from daverify.frontends.csharp.semantics.functions import Signature, signature_of
from daverify.frontends.csharp.semantics.questions import Call, Placeholder, Projection, Questions, result_of
from daverify.frontends.csharp.semantics.subtyping import is_ref_like, is_subtype
from daverify.frontends.csharp.syntax import nodes
from daverify.ir.doubt import Doubt

_EXACT, _LOWER, _UPPER = 0, 1, -1


def infer(
    ask: Questions,
    variables: Sequence[TypeVariable],
    arguments: Sequence[nodes.Argument],
    targets: Sequence[MaybeType],
) -> Bindings | None:
    """None if inference fails. A variable whose bounds are not all given is bound to a gap."""
    inference = _Inference(ask, variables)
    for argument, target in zip(arguments, targets, strict=True):
        inference.from_value(argument.value, target, _EXACT if argument.ref_kind else _LOWER)
    return inference.finish()


class _Inference:
    def __init__(self, ask: Questions, variables: Sequence[TypeVariable]) -> None:
        self.ask = ask
        self.program = ask.program
        self.bounds: dict[TypeVariable, list[tuple[MaybeType, int]]] = {each: [] for each in variables}
        self.fixed: dict[TypeVariable, MaybeType] = {}
        # The lambdas and method groups whose results have not been used yet.
        self.functions: list[tuple[nodes.Expression, Signature]] = []

    def unfixed(self, *kinds: MaybeType) -> Iterator[TypeVariable]:
        for kind in kinds:
            if isinstance(kind, Type) and kind.variable in self.bounds:
                yield kind.variable
            elif isinstance(kind, Type | Outside):
                yield from self.unfixed(*kind.arguments)

    def from_value(self, node: nodes.Expression, target: MaybeType, direction: int) -> None:
        ask, node = self.ask, bare(node)
        if not any(self.unfixed(target)) or (isinstance(node, Placeholder) and node.type is None):
            return
        inner = stripped(target)
        if isinstance(node, nodes.Tuple) and isinstance(inner, Type) and inner.kind == "tuple":
            for element, kind in zip(node.elements, inner.arguments, strict=False):
                self.from_value(element.value, kind, direction)
        elif isinstance(node, nodes.Collection):
            element_type = collected_type(ask, target)
            for value in collected_values(ask, node) if element_type is not None else ():
                self.from_value(value, VOID if element_type is None else element_type, _LOWER)
        elif not is_typeless(source := ask.type_of(node)):
            self.add(source, target, direction)
        elif functions.is_function(ask, node):
            self._from_function(node, target)

    def _from_function(self, node: nodes.Expression, target: MaybeType) -> None:
        signature = signature_of(target)
        if signature is None:
            natural = target.derived() if isinstance(target, Doubt) else natural_type(self.ask, node)
            if natural is not None:
                is_tree = isinstance(target, Type) and target.key == functions.EXPRESSION_TREE
                self.add(
                    natural, target.arguments[0] if is_tree and isinstance(target, Type) else target, _LOWER
                )
            return
        if isinstance(node, nodes.Lambda):
            written = functions.written_parameters(self.ask, node)
            for given, wanted in zip(written or (), signature.parameters, strict=False):
                self.add(given, wanted, _EXACT)
            if node.result:
                self.add(self.ask.resolve(node.result), signature.result, _EXACT)
        self.functions.append((node, signature))

    def add(self, source: MaybeType, target: MaybeType, direction: int) -> None:
        if isinstance(target, Type) and target.variable in self.bounds:
            self.bounds[target.variable].append((source, direction))
        elif not any(self.unfixed(target)):
            return
        elif isinstance(source, Outside) and isinstance(target, Outside) and source.name == target.name:
            for given, wanted in zip(source.arguments, target.arguments, strict=False):
                self.add(given, wanted, _EXACT)
        elif isinstance(source, Doubt):
            self._give_up(target, source)
        elif isinstance(target, Doubt):
            self._give_up(target, target)
        elif isinstance(inner := source.stripped, Doubt) and target.kind != "nullable":
            self._give_up(target, inner)
        else:
            self._by_shape(source, target, direction)

    def _give_up(self, target: MaybeType, gap: Doubt) -> None:
        for variable in self.unfixed(target):
            self.bounds[variable].append((gap.derived(), _EXACT))

    def _by_shape(self, source: Type, target: Type, direction: int) -> None:
        narrow, wide = (target, source) if direction == _UPPER else (source, target)
        if direction and self._share_elements(narrow, wide):
            is_exact = wide.key == SPAN
            self._element(source.arguments[0], target.arguments[0], _EXACT if is_exact else direction)
        elif source.kind == target.kind and not target.definition:
            if (source.name, len(source.arguments)) == (target.name, len(target.arguments)):
                for given, wanted in zip(source.arguments, target.arguments, strict=True):
                    self.add(given, wanted, _EXACT if source.kind in ("array", "pointer") else direction)
        elif wide.definition:
            bases = ancestry(self.program, narrow) if direction else None
            options = [
                each for each in (bases.types if bases else [narrow]) if each.definition is wide.definition
            ]
            if options and (options[0] is narrow or len(options) == 1):
                given_type, wanted_type = (wide, options[0]) if direction == _UPPER else (options[0], wide)
                for given, wanted, variable in zip(
                    given_type.arguments, wanted_type.arguments, wide.definition.variables, strict=False
                ):
                    self._element(given, wanted, direction * {"out": 1, "in": -1, "": 0}[variable.variance])
            elif bases and bases.gap is not None and not options:
                self._give_up(target, bases.gap)

    def _share_elements(self, narrow: Type, wide: Type) -> bool:
        has_spans = self.program.version >= 14
        if narrow.kind != "array":
            return (
                has_spans
                and narrow.key in (SPAN, READ_ONLY_SPAN)
                and wide.key in (narrow.key, READ_ONLY_SPAN)
            )
        if wide.kind == "array":
            return narrow.name == wide.name
        return narrow.name == "1" and (
            wide.key in LISTS or (has_spans and wide.key in (SPAN, READ_ONLY_SPAN))
        )

    def _element(self, source: MaybeType, target: MaybeType, direction: int) -> None:
        self.add(source, target, direction if isinstance(source, Doubt) or source.is_reference else _EXACT)

    def finish(self) -> Bindings | None:
        while self.bounds:
            self._from_results()
            waiting = {each for _, s in self.functions for each in self.unfixed(s.result)}
            needed = {each for _, s in self.functions for each in self.unfixed(*s.parameters)}
            bounded = [variable for variable, bounds in self.bounds.items() if bounds]
            ready = [each for each in bounded if each not in waiting]
            ready = ready or [each for each in bounded if each in needed]
            if not ready:
                return None
            for variable in ready:
                kind = _fix(self.program, self.bounds.pop(variable))
                if kind is None:
                    return None
                self.fixed[variable] = kind
        return self.fixed

    def _from_results(self) -> None:
        """Output type inference, from each function whose parameters have their types by now."""
        pending, self.functions = self.functions, []
        for node, signature in pending:
            if not any(self.unfixed(signature.result)):
                continue
            is_typed = isinstance(node, nodes.Lambda) and all(each.type for each in node.parameters)
            if any(self.unfixed(*signature.parameters)) and not is_typed:
                self.functions.append((node, signature))
                continue
            parameters = [substitute(each, self.fixed) for each in signature.parameters]
            result, wanted = self._result(node, signature._replace(parameters=parameters)), signature.result
            if isinstance(node, nodes.Lambda) and "async" in node.modifiers and isinstance(result, Type):
                awaited = functions.task_result(wanted)
                if awaited is not None and result.arguments:
                    result, wanted = result.arguments[0], awaited
            if result is not None and result != VOID and not is_typeless(result):
                self.add(result, wanted, _LOWER)

    def _result(self, node: nodes.Expression, signature: Signature) -> MaybeType | None:
        if isinstance(node, Projection):
            return node.result() if node.arity == len(signature.parameters) else None
        if isinstance(node, nodes.Lambda):
            fits = len(node.parameters) == len(signature.parameters) or functions.takes_any_parameters(
                self.ask, node
            )
            return inferred_result(self.ask, node, signature.parameters) if fits else None
        resolution = self.ask.method_group(node, signature.arguments())
        has_none = not isinstance(resolution, Call) and resolution.is_closed and not resolution.candidates
        return None if has_none else result_of(resolution)


def _fix(program: SymbolTable, bounds: Sequence[tuple[MaybeType, int]]) -> MaybeType | None:
    """Standard 12.6.3.12."""
    kinds = list(dict.fromkeys(kind for kind, _ in bounds))
    if len(kinds) == 1:
        return None if kinds[0] == VOID else kinds[0]
    exact = [kind for kind, direction in bounds if direction == _EXACT and type(kind) is not Doubt]
    if exact:  # Whether the other arguments fit it is asked afterwards.
        return exact[0]

    def allows(candidate: MaybeType, bound: MaybeType, direction: int) -> Answer:
        pair = (bound, candidate) if direction == _LOWER else (candidate, bound)
        return exists(implicit(program, *pair)) if direction else same(*pair)

    answers = {kind: every([allows(kind, *bound) for bound in bounds]) for kind in kinds}
    gaps = [each for each in (*kinds, *answers.values()) if type(each) is Doubt]
    if gaps:
        return gaps[0]
    left = [kind for kind, answer in answers.items() if answer is YES]
    best = [kind for kind in left if all(exists(implicit(program, other, kind)) is YES for other in left)]
    if not best or any(same(best[0], other) is not YES for other in best):
        return None
    return DYNAMIC if DYNAMIC in best else best[0]


def satisfies(ask: Questions, variable: TypeVariable, bindings: Bindings) -> Answer:
    kind, (is_value, keywords, bounds, _) = bindings[variable], variable.constraints
    if isinstance(kind, Type) and kind.kind == "pointer":
        return NO
    if isinstance(kind, Type) and is_ref_like(kind):
        return known("allows ref struct" in keywords and "class" not in keywords)
    answers: list[Answer] = []
    inner = stripped(kind)
    if isinstance(inner, Doubt):
        answers += [inner.derived()] * bool(is_value or {"class", "new()"}.intersection(keywords))
    elif isinstance(kind, Type):
        answers.append(known(kind.is_never_null or not is_value))
        answers.append(known(kind.is_reference or "class" not in keywords))
        answers.append(_can_be_created(ask, kind) if "new()" in keywords else YES)
        answers.append(_is_unmanaged(kind, set()) if "unmanaged" in keywords else YES)
    for bound in bounds:
        wanted = substitute(bound, bindings)
        # Here a nullable value does not count as the value that it holds.
        is_nullable = inner is not kind and isinstance(inner, Type) and isinstance(wanted, Type)
        is_root = isinstance(wanted, Type) and (wanted.key == "System.ValueType" or wanted.name == "object")
        answers.append(
            same(kind, wanted) if is_nullable and not is_root else is_subtype(ask.program, kind, wanted)
        )
    return every(answers)


def _can_be_created(ask: Questions, kind: Type) -> Answer:
    if kind.is_never_null or kind.kind in ("nullable", "dynamic"):
        return YES
    if kind.variable:
        return known("new()" in kind.variable.constraints.keywords)
    definition = ask.program.definition_of(kind)
    if kind.kind != "class" or definition is None or kind.has("abstract"):
        return NO
    constructors = [each for each in definition.members(CONSTRUCTOR) if "synthetic" not in each.modifiers]
    if not constructors:
        return known(definition.origin.role != "library")
    return known(any("public" in each.modifiers and not each.data.parameters for each in constructors))


def _is_unmanaged(kind: MaybeType, seen: set[object]) -> Answer:
    if isinstance(kind, Doubt):
        return kind.derived()
    if kind.variable:
        return known("unmanaged" in kind.variable.constraints.keywords)
    if kind.is_reference:
        return NO
    # The built-in facts do not list private fields, which mostly hold the type arguments.
    is_opaque = not kind.definition or kind.definition.origin.role == "library"
    parts = list(kind.arguments) if is_opaque and kind.kind != "pointer" else []
    if kind.kind == "struct" and kind.definition and kind.definition not in seen:
        stored = [m for m in kind.definition.all_members() if m.kind == "field" or "stored" in m.modifiers]
        parts += [substitute(each.type, kind.bindings()) for each in stored if not each.is_static]
    return every([_is_unmanaged(each, {*seen, kind.definition}) for each in parts])
