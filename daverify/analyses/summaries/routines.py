"""The summary of each routine of a program, made when it is first asked for."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, cached_property
from itertools import islice

from daverify.analyses.summaries import (
    statements,  # noqa: F401 (with its imports, it adds all rules)
    steps,
)
from daverify.analyses.summaries.builder import Builder, Shared
from daverify.analyses.summaries.hierarchy import Hierarchy
from daverify.analyses.summaries.invoking import run
from daverify.analyses.summaries.places import store
from daverify.analyses.summaries.steps import SOME, Function, Variable
from daverify.ir import operations as op
from daverify.ir.classes import INITIALISER, Fetch, Fill, Implied, Part, Routine, Unordered, Written
from daverify.ir.links import ANY, Callee
from daverify.ir.method import UnsupportedError
from daverify.ir.tree import Label

# With more bodies that may hold a lambda, finding all those of one type takes too long to do for a library.
_MANY = 150


class Summaries:
    def __init__(self, hierarchy: Hierarchy) -> None:
        self.hierarchy = hierarchy
        self._shared = Shared(hierarchy, {}, {}, {})
        self.of = cache(self._of)
        self.initialiser = cache(self._initialiser)
        self.functions_of_type = cache(self._functions_of_type)

    def _of(self, routine: Routine) -> Function:
        callee = routine.callee
        function = Function(routine.name, callee.owner, routine.place, routine)
        function.is_implied = not any(isinstance(each, Written) for each in routine.parts or ())
        function.this = None if callee.is_static else Variable(lambda: callee.owner, function)
        builder = Builder(self._shared, function)
        function.parameters = [builder.temporary() for _ in range(routine.arity)]
        function.result = builder.temporary()
        for first in self.hierarchy.classes[callee.owner].started_first if callee.name == INITIALISER else ():
            builder.start(routine.place, first)
        for part in routine.parts or ():
            _part(builder, part)
        return function

    def _initialiser(self, key: str) -> Function:
        """Also of a class that only starts others."""
        owner = self.hierarchy.classes[key]
        empty = Routine(Callee(key, INITIALISER, is_static=True), owner.name, owner.place, 0, [])
        return self.of(next(iter(owner.routines(INITIALISER)), empty))

    def captured_by(self, key: str) -> list[Variable]:
        return [
            each for owner in self.hierarchy.lineage(key) for each in self._shared.captured.get(owner.key, ())
        ]

    def _functions_of_type(self, key: str) -> Sequence[Function]:
        """Every lambda and method group in the sources that a value of this type can be."""
        by_type, found = self._sites, list[Function | None]()
        for type_ in by_type if key == ANY else (key, ANY):
            for routine, site in by_type.get(type_, ()):
                self.of(routine)
                found.append(self._shared.lambdas.get(site))
        return list(dict.fromkeys(filter(None, found)))

    @cached_property
    def has_many_functions(self) -> bool:
        return next(islice(self._written(), _MANY, None), None) is not None

    @cached_property
    def _sites(self) -> dict[str, list[tuple[Routine, tuple[str, int, int]]]]:
        sites = defaultdict(list)
        for routine, part in self._written():
            try:
                function, links, *_ = part.code()
            except UnsupportedError:
                continue
            for each in op.walk(function):
                for key in links.function_types(each, self.hierarchy.declaring):
                    at = each.symbol.node if isinstance(each, op.Local) else each.at
                    sites[key].append((routine, (part.place.source.path, at.start, at.end)))
        return sites

    def _written(self) -> Iterator[tuple[Routine, Written]]:
        for owner in self.hierarchy.classes.values():
            names = owner.names_with_functions(self.hierarchy.declaring)
            for routine in (each for name in owner.names if name in names for each in owner.routines(name)):
                yield from ((routine, part) for part in routine.parts or () if isinstance(part, Written))


def _part(builder: Builder, part: Part) -> None:
    function = builder.top
    if isinstance(part, Unordered):
        with builder.apart() as reordered:
            for each in part.parts:
                _part(builder, each)
        builder.emit(steps.Reordered(function.place, reordered))
        return
    builder.part = at = part.place
    match part:
        case Written():
            _written(builder, part)
        case Implied():
            run(builder, at, part.invocation, function.this, lambda: function.parameters * part.forwards)
        case Fill():
            value = SOME if part.position is None else function.parameters[part.position]
            store(builder, at, part.field, function.this, value, "declared")
        case Fetch():
            if part.field.is_static:
                builder.start(at, part.field.owner, for_field=True)
            builder.result(builder.load(at, part.field, function.this))


def _written(builder: Builder, part: Written) -> None:
    function = builder.top
    try:
        written, builder.links, parameters, _ = part.code()
    except UnsupportedError as error:
        builder.emit(steps.Unread(part.place, str(error)))
        builder.result(SOME)
        return
    function.is_iterator, function.is_deferred, builder.end = (
        written.is_iterator,
        written.is_deferred,
        Label(),
    )
    for declared, given in zip(parameters, function.parameters, strict=False):
        builder.move(builder.declare(declared), given)
    for each in written.parts:
        value = builder.value(each)
        if part.stores:
            store(builder, part.place, part.stores, function.this, value, "declared")
        elif isinstance(each, op.Convert):
            builder.result(value)
    builder.mark(builder.end)
    function.assumptions += [doubt.reason for doubt in builder.links.doubts]
