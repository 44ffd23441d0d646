"""One pass over a body's syntax: the parent of each node, and the names that it declares (standard 7.7)."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import cached_property
from operator import attrgetter

from daverify.frontends.csharp.syntax import nodes
from daverify.ir.record import record

# The fields that hold no expression, statement or declared name.
_LEAF_FIELDS = frozenset((
    *("start", "end", "type", "result", "attributes", "modifiers", "constraints", "type_parameters", "text"),
    *("operator", "keyword", "kind", "texts", "format", "ref_kind", "alias", "pointer", "checked", "stack"),
    *("awaits", "path", "label", "message", "offset", "words"),
))  # fmt: skip
_NAMED_BY_TEXT = (nodes.Name, nodes.MemberAccess, nodes.Argument, nodes.MemberInitializer)
_SCOPES = frozenset((
    *(nodes.Block, nodes.While, nodes.Do, nodes.For, nodes.Foreach, nodes.Using, nodes.Fixed),
    *(nodes.Catch, nodes.SwitchArm, nodes.Lambda, nodes.LocalFunction),
))  # fmt: skip
_STATEMENT_LISTS = (nodes.Block, nodes.SwitchSection, nodes.Labelled)
_JUMPS = frozenset((nodes.Goto, nodes.GotoCase, nodes.Break, nodes.Continue, nodes.Labelled))
_START = attrgetter("start")


class _Fields(dict[type, tuple[tuple[str, ...], tuple[str, ...]]]):
    """Of each kind of node: the fields that hold one node, and those that hold several."""

    def __missing__(self, kind: type[nodes.Syntax]) -> tuple[tuple[str, ...], tuple[str, ...]]:
        skipped = {*_LEAF_FIELDS, *["name"] * (kind in _NAMED_BY_TEXT)}
        if kind in (nodes.Name, nodes.MemberAccess):
            skipped.add("arguments")
        hints = {name: str(hint) for base in kind.__mro__[:-1] for name, hint in base.__annotations__.items()}
        lists = {name: "Sequence[" in hint for name, hint in hints.items() if name not in skipped}
        self[kind] = fields = tuple(n for n in lists if not lists[n]), tuple(n for n in lists if lists[n])
        return fields


_FIELDS = _Fields()


@record
class Local:
    """A name that a body declares at `node`, in scope from `start` to `end`. `holder` is its parent.

    `outer` is the nearest local of the same name whose scope holds this one's.
    """

    name: str
    start: int
    end: int
    node: nodes.Identifier
    holder: nodes.Syntax
    outer: "Local | None" = None


class Outline:
    """`parts` are what runs, inside `span`. Each of the `parameters` is in scope in all of them.

    `result` and `modifiers` are those of the member. Code that has no `this` counts as static.
    """

    def __init__(
        self,
        span: nodes.Syntax,
        parameters: Sequence[nodes.Parameter],
        parts: Sequence[nodes.Syntax],
        result: nodes.Type | None = None,
        modifiers: Sequence[str] = (),
    ) -> None:
        self.span = span
        self.result = result
        self.modifiers = modifiers
        self.parents: dict[nodes.Syntax, nodes.Syntax] = {}
        self.declared: dict[nodes.Identifier, Local] = {}
        self._named: dict[str, list[Local]] = {}
        self._nodes = everything = self._walk(parts)
        self.kinds = set(map(type, everything))
        # Can control enter a block in the middle?
        self.has_entries = nodes.Labelled in self.kinds or nodes.LocalFunction in self.kinds
        names = (
            [each for each in everything if type(each) is nodes.Identifier]
            if nodes.Identifier in self.kinds
            else ()
        )
        self._generic: list[Local] = []
        self.has_variables = any("out" in each.modifiers for each in parameters)
        for each in parameters:
            self._add(each.name, each, span.start, span.end)
        for name in names:
            self._declare(name)
        _nest(self._generic)
        for namesakes in self._named.values():
            if len(namesakes) > 1:
                _nest(namesakes)

    @property
    def has_jumps(self) -> bool:
        return not _JUMPS.isdisjoint(self.kinds)

    @cached_property
    def used_names(self) -> set[str]:
        return {each.name for each in self._nodes if type(each) is nodes.Name}

    @cached_property
    def stored_names(self) -> set[str]:
        """The names in the targets of simple assignments, `out` arguments and `&`."""
        pending: list[nodes.Syntax] = []
        for each in self._nodes:
            if type(each) is nodes.Assignment and each.operator == "=":
                pending.append(each.target)
            elif type(each) is nodes.Argument and each.ref_kind == "out":
                pending.append(each.value)
            elif type(each) is nodes.Unary and each.operator == "&":
                pending.append(each.operand)
        for each in pending:
            if isinstance(each, nodes.MemberAccess | nodes.ElementAccess):
                pending.append(each.target)
            elif type(each) is not nodes.Name:
                pending += nodes.children(each)
        return {each.name for each in pending if type(each) is nodes.Name}

    def _walk(self, parts: Sequence[nodes.Syntax]) -> list[nodes.Syntax]:
        parents, everything = self.parents, [*parts]
        for node in everything:
            single, several = _FIELDS[type(node)]
            for field in single:
                if (child := getattr(node, field)) is not None:
                    parents[child] = node
                    everything.append(child)
            for field in several:
                if children := getattr(node, field):
                    for child in children:
                        parents[child] = node
                    everything += children
        return everything

    def _declare(self, name: nodes.Identifier) -> None:
        holder = self.parents[name]
        if isinstance(holder, nodes.LocalFunction) and holder.type_parameters:
            self._generic.append(Local(name.text, holder.start, holder.end, name, holder))
        if isinstance(holder, nodes.QueryClause):
            self._add(name, holder, *self._range_scope(name, holder))
        elif isinstance(holder, nodes.Parameter):
            function = self.parents[holder]
            siblings: Sequence[nodes.Parameter] = getattr(function, "parameters", ())
            has_outputs = "out" in holder.modifiers
            self.has_variables |= has_outputs
            if has_outputs or not is_discard(name) or sum(is_discard(each.name) for each in siblings) < 2:
                self._add(name, holder, function.start, function.end)
        elif not is_discard(name) or isinstance(holder, nodes.Declarator | nodes.LocalFunction | nodes.Catch):
            self.has_variables = True
            self._add(name, holder, *self._scope(holder if isinstance(holder, nodes.LocalFunction) else name))
        elif isinstance(loop := self.parents.get(holder), nodes.Foreach) and loop.variable is holder:
            self.has_variables = True  # Alone in a `foreach`, it is a variable.
            self._add(name, holder, *self._scope(name))

    def _add(self, name: nodes.Identifier, holder: nodes.Syntax, start: int, end: int) -> None:
        self.declared[name] = local = Local(name.text, start, end, name, holder)
        self._named.setdefault(name.text, []).append(local)

    def _scope(self, node: nodes.Syntax) -> tuple[int, int]:
        while parent := self.parents.get(node):
            kind = type(parent)
            if isinstance(node, nodes.Statement) and not isinstance(parent, _STATEMENT_LISTS):
                # What an embedded statement declares does not outlive it.
                is_head = isinstance(node, nodes.LocalDeclaration)
                return (parent.start, parent.end) if is_head else (node.start, node.end)
            if isinstance(parent, nodes.SwitchSection):
                switch = self.parents[parent]
                assert isinstance(switch, nodes.Switch)
                is_label = isinstance(node, nodes.SwitchLabel)
                return (parent.start, parent.end) if is_label else (switch.value.end, switch.end)
            if isinstance(parent, nodes.Foreach) and node is parent.variable:
                return parent.collection.end, parent.end
            if isinstance(parent, nodes.For) and node in parent.steps:
                return parent.steps[0].start, parent.steps[-1].end
            if isinstance(parent, nodes.QueryClause) and not self.is_source(node, parent):
                return node.start, node.end
            if kind in _SCOPES:
                return parent.start, parent.end
            node = parent
        is_shared = isinstance(node, nodes.ConstructorInitializer)
        return (node.start, self.span.end) if is_shared else (node.start, node.end)

    def is_source(self, node: nodes.Syntax, clause: nodes.QueryClause) -> bool:
        """The first source of a query and that of each `join` are arguments. The rest are lambdas."""
        query = self.parents[clause]
        assert isinstance(query, nodes.Query)
        return node is clause.expressions[0] and (clause is query.clauses[0] or clause.keyword == "join")

    def _range_scope(self, name: nodes.Identifier, clause: nodes.QueryClause) -> tuple[int, int]:
        """A range variable is in scope up to the next continuation."""
        query = self.parents[clause]
        assert isinstance(query, nodes.Query)
        later = (each.start for each in query.clauses if each.keyword == "into" and each.start > clause.start)
        is_ranging = name is clause.variable and clause.expressions
        return clause.expressions[0].end if is_ranging else clause.end, next(later, query.end)

    def generic_function_at(self, at: int, besides: nodes.Syntax | None = None) -> nodes.LocalFunction | None:
        """The innermost local function with type parameters around an offset."""
        if not self._generic:
            return None
        found: Local | None = self._generic[max(bisect_right(self._generic, at, key=_START) - 1, 0)]
        while found and (found.holder is besides or not found.start <= at < found.end):
            found = found.outer
        return found.holder if found and isinstance(found.holder, nodes.LocalFunction) else None

    def local(self, node: nodes.Name) -> Local | None:
        namesakes = self._named.get(node.name)
        if namesakes is None or node.alias:
            return None
        if node.name == "field":
            # The keyword means the implied parameter, and `@field` anything else.
            implied = [each for each in namesakes if not each.node.end]
            is_keyword = implied and node.end - node.start == len("field")
            found = (
                implied
                if is_keyword
                else [e for e in namesakes if e.node.end and e.start <= node.start < e.end]
            )
            return found[-1] if found else None
        at = node.start
        local: Local | None = namesakes[0]
        if len(namesakes) > 1:
            local = namesakes[max(bisect_right(namesakes, at, key=_START) - 1, 0)]
        while local:
            if local.start <= at < local.end and (
                not node.arguments or type(local.holder) is nodes.LocalFunction
            ):
                return local
            local = local.outer
        return None


def _nest(namesakes: list[Local]) -> None:
    namesakes.sort(key=lambda local: (local.start, -local.end))
    around: list[Local] = []
    for local in namesakes:
        while around and around[-1].end <= local.start:
            around.pop()
        local.outer = around[-1] if around else None
        around.append(local)


def is_discard(name: nodes.Identifier) -> bool:
    """`@_` is an ordinary name."""
    return name.text == "_" and name.end - name.start <= 1


def bare(node: nodes.Expression) -> nodes.Expression:
    """Without parentheses, `checked` and the null-forgiving `!`, none of which changes the meaning."""
    while True:
        if type(node) is nodes.Parenthesized:
            node = node.inner
        elif type(node) is nodes.Checked or (type(node) is nodes.Postfix and node.operator == "!"):
            node = node.operand
        else:
            return node


def is_interpolation(node: nodes.Expression) -> bool:
    """An interpolated string, or a sum of them, which converts to a handler as one."""
    parts = [bare(node)]
    for part in parts:  # Breadth first, so that an ordinary sum is dismissed at its first operand.
        if isinstance(part, nodes.Binary) and part.operator == "+":
            parts += bare(part.left), bare(part.right)
        elif not isinstance(part, nodes.InterpolatedString):
            return False
    return True


def parts_of(node: nodes.Expression) -> Iterator[nodes.Interpolation | None]:
    """The holes of a sum of interpolated strings, and None for each piece of text."""
    pending = [node]
    while pending:
        current = bare(pending.pop())
        if isinstance(current, nodes.Binary):
            pending += current.right, current.left
        elif isinstance(current, nodes.InterpolatedString):
            for index, text in enumerate(current.texts):
                if text:
                    yield None
                if index < len(current.holes):
                    yield current.holes[index]
