"""Gives each variable with an error a first value, and makes each fault that can happen end the program."""

import json
import re
from collections.abc import Iterator, Sequence
from itertools import islice

from daverify.analyses.values.reproduction.results import Edit
from daverify.analyses.values.sites import Demanded, Demands, Site
from daverify.analyses.values.survey import root_of
from daverify.analyses.values.world import World
from daverify.ir import operations as op
from daverify.ir.classes import Class, Code
from daverify.ir.kinds import Kind
from daverify.ir.method import members
from daverify.source.text import Source

_JAVA_ZEROS = {"bool": "false", "char": "'\\0'", "long": "0L", "float": "0f", "double": "0d", "int": "0"}
_FINAL = re.compile(r"\bfinal\b")


def helper(world: World, member: str) -> str:
    """A member of the class that comes with the programs."""
    return f"daverify.Fault.{member}" if world.is_java else f"Daverify.Fault.{member[0].upper()}{member[1:]}"


def name_of(path: str, offset: int) -> str:
    """Of a variable or a fault, as a string literal."""
    return json.dumps(f"{path}@{offset}")


class Instrument:
    """The `shown` faults are those that get a program."""

    def __init__(
        self,
        world: World,
        source: Source,
        code: Code,
        demands: Demands,
        owner: Class | None,
        shown: Sequence[Site],
    ) -> None:
        self._world, self._source, self._text, self._code = world, source, source.text, code
        self._demands, self._owner, self._is_java = demands, owner, world.is_java
        self._shown = [each for each in demands.all if each.site in shown]
        self._uses = {site.offset: site for site in demands.sites if site in shown and not demands.all}
        self._parents = op.parents_in(code.function)
        self._every = [each for each in op.walk(code.function) if op.is_within(each.at, demands.method)]
        self._declared = {
            each.symbol: each for each in self._every if isinstance(each, op.Declared) and each.symbol
        }
        self._holders: dict[op.Span, str] = {}

    def edits(self) -> list[Edit]:
        checks = [edit for each in self._every for edit in self._watching(each)]
        checks += self._exits()
        holders = [self._holder(block, name) for block, name in self._holders.items()]
        first_values = list(self._first_values())
        # Of two edits of one stretch, the earlier is the outer.
        return [*holders, *[each for each in first_values if each.after == " }"], *checks, *first_values]

    def _mask(self, place: op.Operation) -> int:
        return self._code.binder.mask(place) if self._demands.all else 0

    def _bits(self, demanded: Sequence[Demanded]) -> int:
        twice = {each.site.name for each in demanded if each.site.twice}
        bits = sum(each.bit for each in self._demands.method.variables if each.name in twice)
        for each in demanded:
            bits |= each.needs
        return bits

    # First values

    def _first_values(self) -> Iterator[Edit]:
        faulty = self._bits(self._demands.all)
        for declared in self._declared.values():
            if self._mask(declared) & faulty:
                yield from self._first_value(declared, self._parents[declared])
        for each in self._demands.method.variables if self._is_java else ():
            if each.bit & faulty and not each.scope_start:
                yield from self._without_final(each.name)
        for site in (each.site for each in self._demands.all if each.site.twice):
            finals = [
                each
                for each in self._declared
                if each.name == site.name and not self._mask(self._declared[each])
            ]
            yield from (
                edit for each in finals for edit in self._without_final(each.name, self._demands.method)
            )

    def _without_final(self, name: str, within: op.Span | None = None) -> Iterator[Edit]:
        """Of a field or a parameter."""
        at = within or (self._owner and self._owner.declaration(self._source.path))
        declaration = re.compile(rf"\bfinal\b(?=[^;=(){{}}]*\b{re.escape(name)}\b[\s\[\]]*[;,)])")
        for found in declaration.finditer(self._text, *(at.start, at.end) if at else ()):
            yield Edit(*found.span(), "     ", replaces=True)

    def _first_value(self, declared: op.Declared, parent: op.Operation) -> Iterator[Edit]:
        symbol, kind = declared.symbol, self._code.binder.kind(declared)
        assert symbol
        if isinstance(parent, op.Function):
            if not self._is_java:
                yield from self._at_start(parent, f"{symbol.name} = {self._presumed(symbol, kind)};")
        elif not isinstance(parent, op.Declarator):
            # No value can be written for the variable of a pattern or an `out` argument.
            reads = (each for each in self._every if isinstance(each, op.Local) and each.symbol is symbol)
            skip = f"({helper(self._world, 'skip')}(out {symbol.name}) ? {symbol.name} : "
            yield from (
                Edit(each.at.start, each.at.end, skip, ")") for each in reads if self._demands.reads(each.at)
            )
        elif switch := self._switch_around(declared):
            yield from self._hoisted(parent, symbol, kind, switch)
        elif parent.value is None and self._is_java:
            yield from self._java_first_value(parent, symbol, kind)
        elif parent.value is None:
            yield Edit(parent.at.end, parent.at.end, f" = {self._presumed(symbol, kind)}")

    def _presumed(self, symbol: op.Symbol, kind: Kind) -> str:
        presumed, name = helper(self._world, "presumed"), self._name(symbol.node)
        if self._is_java:
            zero = "null" if kind.nullable else _JAVA_ZEROS.get(kind.name, f"({kind.name}) 0")
            return f"{presumed}({name}, {zero})"
        type_ = self._world.codebase.spelling(kind, is_full=True)
        has_recipe = type_ and not kind.is_struct and kind.sort not in ("tuple", "unknown")
        return f"{presumed}<{type_}>({name})" if has_recipe else "default"

    def _switch_around(self, declared: op.Declared) -> op.Switch | None:
        """The switch statement in one of whose sections it is declared by itself."""
        match list(islice(self._ancestors(declared), 5)):
            case [
                op.Declarator(),
                op.Declaration(declarators=[_]),
                op.Section(),
                op.Switch() as switch,
                outer,
            ]:
                return None if isinstance(outer, op.SwitchExpression) else switch
        return None

    def _hoisted(
        self, declarator: op.Declarator, symbol: op.Symbol, kind: Kind, switch: op.Switch
    ) -> Iterator[Edit]:
        """A jump to another case would pass its first value by."""
        start, at = self._parents[declarator].at.start, declarator.at
        written = " ".join(_FINAL.sub("", self._text[start : at.start]).split())
        type_ = self._world.codebase.spelling(kind, is_full=True) if written == "var" else written
        yield Edit(
            switch.at.start,
            switch.at.end,
            f"{{ {type_} {symbol.name} = {self._presumed(symbol, kind)}; ",
            " }",
        )
        end = at.start if declarator.value else at.end
        yield Edit(start, end, "\n" * self._text.count("\n", start, end), replaces=True)

    def _java_first_value(self, declarator: op.Declarator, symbol: op.Symbol, kind: Kind) -> Iterator[Edit]:
        statement, at, value = self._parents[declarator], declarator.at, self._presumed(symbol, kind)
        assert isinstance(statement, op.Declaration)
        uses = [each for each in self._every if isinstance(each, op.Local) and each.symbol is symbol]
        is_stored = any(isinstance(self._parents[each], op.Assign | op.Update) for each in uses)
        if is_stored:
            finals = _FINAL.finditer(self._text, statement.at.start, statement.declarators[0].at.start)
            yield from (Edit(*each.span(), "     ", replaces=True) for each in finals)
        if not (is_stored and any(self._is_captured(each, declarator) for each in uses)):
            yield Edit(at.end, at.end, f" = {value}")
            return
        # What a lambda captures must stay effectively final, so the value goes into an array.
        cell = (
            f"{helper(self._world, 'cell')}({self._name(symbol.node)})" if kind.nullable else f"{{ {value} }}"
        )
        yield Edit(at.end, at.end, f"[] = {cell}")
        yield from (Edit(each.at.start, each.at.end, "", "[0]") for each in uses)

    def _is_captured(self, use: op.Operation, declarator: op.Declarator) -> bool:
        around = (each for each in self._ancestors(use) if isinstance(each, op.Function | op.InnerClass))
        return any(not op.is_within(declarator.at, each.at) for each in around)

    def _at_start(self, function: op.Function, statement: str) -> Iterator[Edit]:
        """A body that is an expression becomes a block."""
        body = function.parts[-1]
        if isinstance(body, op.Block):
            yield Edit(body.at.start + 1, body.at.start + 1, f" {statement}")
        elif self._text[function.at.end - 1] == ";":
            arrow = self._text.rfind("=>", 0, body.at.start)
            is_void = self._code.binder.at_end(function) is None
            yield Edit(arrow, arrow + 2, "{", replaces=True)
            yield Edit(arrow + 2, arrow + 2, f" {statement}")
            yield Edit(body.at.start, function.at.end, "" if is_void else "return ", " }")

    def _name(self, at: op.Span) -> str:
        return name_of(self._source.path, at.start)

    # Flags

    def _ancestors(self, operation: op.Operation) -> Iterator[op.Operation]:
        while operation in self._parents:
            yield (operation := self._parents[operation])

    def _flags(self, place: op.Operation | None) -> str:
        """The set of assigned names. Each block that declares a variable gets its own, as each call does."""
        root = place and root_of(place)
        declared = (
            self._declared.get(root.symbol)
            if isinstance(root, op.Local | op.Declared) and root.symbol
            else None
        )
        around = list(self._ancestors(declared)) if declared else []
        if declared and (switch := self._switch_around(declared)):
            return self._holders.setdefault(switch.at, f"assigned{switch.at.start}")
        if around and isinstance(around[0], op.Function):
            around = list(around[0].parts[-1:])
        blocks = (
            each.at for each in around if isinstance(each, op.Block) and self._text[each.at.start] == "{"
        )
        if (block := next(blocks, None)) is None:
            return helper(self._world, "shared")
        return self._holders.setdefault(block, f"assigned{block.start}")

    def _holder(self, block: op.Span, name: str) -> Edit:
        """In Java it has to follow a constructor's call of another."""
        flags = helper(self._world, "Flags")
        if self._text[block.start] != "{":  # A switch.
            return Edit(block.start, block.end, f"{{ {flags} {name} = new {flags}(); ", " }")
        calls = (each for each in self._every if isinstance(each, op.Call) and each.role in ("this", "super"))
        first = next(
            (each for each in calls if self._is_java and block.start < each.at.start < block.end), None
        )
        start = (
            self._parents[first].at.end
            if first and block is self._code.function.parts[-1].at
            else block.start + 1
        )
        return Edit(start, start, f" {flags} {name} = new {flags}();")

    def _names(self, place: op.Operation, mask: int | None = None) -> str:
        """Those of the watched variables that it stands for."""
        if isinstance(place, op.Local) and (placeholder := self._demands.placeholder(place.symbol)):
            return json.dumps(place.symbol.name) if self._uses.keys() & placeholder.uses.keys() else ""
        variables = self._demands.method.variables
        bits = self._mask(place) & self._bits(self._shown) if mask is None else mask
        return ", ".join(json.dumps(variables[index].name) for index in members(bits))

    def _call(self, place: op.Operation | None, method: str, *arguments: str) -> str:
        return f"{self._flags(place)}.{method if self._is_java else method.title()}({', '.join(arguments)})"

    def _check(self, place: op.Operation | None, site: Site, names: str) -> str:
        return self._call(
            place, "forbid" if site.twice else "require", name_of(self._source.path, site.offset), names
        )

    # Reads and stores

    def _watching(self, operation: op.Operation) -> Iterator[Edit]:
        match operation:
            case op.Local() | op.Member():
                yield from self._read(operation)
            case op.Assign() | op.Update():
                target = operation.target
                leaves = (
                    [each for each in op.walk(target) if isinstance(self._parents[each], op.Tuple)]
                    if isinstance(target, op.Tuple)
                    else [target]
                )
                yield from self._after(operation, list(map(op.bare, leaves)))
            case op.Declarator(value=op.Convert()) if names := self._names(operation.declared):
                end = self._parents[operation].at.end
                yield Edit(
                    end,
                    end,
                    f" {self._call(operation.declared, 'add', names)};" * (self._text[end - 1] == ";"),
                )
            case op.Call(role="this") if self._is_java and (names := self._names(operation)):
                end = self._parents[operation].at.end
                yield Edit(end, end, f" {self._call(None, 'add', names)};")
            case op.Call():
                yield from self._after(
                    operation,
                    [op.bare(each.operand) for each in operation.arguments if each.passing == "out"],
                )
            case op.Is():
                bound = [each for each in op.walk(operation.pattern) if isinstance(each, op.Declared)]
                join = " || !" if isinstance(operation.pattern, op.NotPattern) else " && "
                added = [self._call(each, "add", names) for each in bound if (names := self._names(each))]
                yield from (
                    Edit(operation.at.start, operation.at.end, "(", f"{join}{each})") for each in added
                )

    def _read(self, place: op.Local | op.Member) -> Iterator[Edit]:
        parent, at, mask = self._parents[place], place.at, self._mask(place)
        is_whole = not (isinstance(parent, op.Member) and self._mask(parent))
        is_stored = (isinstance(parent, op.Assign) and parent.target is place) or op.passing(parent) == "out"
        reads = [
            each
            for each in self._demands.reads(at)
            if each in self._shown and mask and is_whole and not is_stored
        ]
        needed = self._demands.needed_at(at)
        reads += [each for each in self._shown if each.is_call and each.needs & needed and mask and is_whole]
        checks = [self._check(place, each.site, self._names(place, each.needs)) for each in reads]
        if isinstance(place, op.Local) and at.start in self._uses:
            checks.append(self._check(place, self._uses[at.start], self._names(place)))
        if not checks:
            return
        test, text = " & ".join(checks), self._text[at.start : at.end]
        is_changed = isinstance(parent, op.Update | op.AssignIfNull) and parent.target is place
        if self._is_java and is_changed:
            yield Edit(
                parent.at.start, parent.at.end, f"{helper(self._world, 'between')}({test}, ", ", true)"
            )
        elif is_changed or op.passing(parent) or self._code.binder.kind(place).is_struct:
            yield Edit(at.start, at.end, f"({test} ? ref ", f" : ref {text})")
        else:
            yield Edit(at.start, at.end, f"({test} ? ", f" : {self._zero_or(place, text)})")

    def _zero_or(self, place: op.Operation, text: str) -> str:
        """The arm that is never taken. A variable that went into an array has to be spelt so there too."""
        is_cell = any(each == Edit(place.at.start, place.at.end, "", "[0]") for each in self._first_values())
        return f"{text}[0]" if is_cell else text if self._is_java else "default"

    def _after(self, operation: op.Operation, places: Sequence[op.Operation]) -> Iterator[Edit]:
        calls = []
        for place in places:
            if names := self._names(place):
                calls += [
                    self._check(place, each.site, names)
                    for each in self._demands.stores(place.at)
                    if each in self._shown
                ]
                calls.append(self._call(place, "add", names))
        if not calls:
            return
        statement = self._parents[operation]
        start, end = statement.at.start, statement.at.end
        if not (isinstance(statement, op.Evaluate) and self._text[end - 1] == ";"):
            yield Edit(
                operation.at.start,
                operation.at.end,
                f"{helper(self._world, 'between')}(true, ",
                f", {' & '.join(calls)})",
            )
            return
        # Braces would end the scope of a variable that the statement declares.
        holder = self._parents[statement]
        is_listed = not self._is_java and (
            isinstance(holder, op.Section) or self._text[holder.at.start] == "{"
        )
        added = "".join(f" {each};" for each in calls)
        yield Edit(start, end, "", added) if is_listed else Edit(start, end, "{ ", f"{added} }}")

    def _exits(self) -> Iterator[Edit]:
        returns = {each.at.start: each.at for each in self._every if isinstance(each, op.Return)}
        last = self._code.function.parts[-1].at if self._code.function.parts else self._demands.method
        for each in self._shown:
            place = next(
                (one for one in self._code.function.parameters if self._mask(one) & each.needs), None
            )
            if not each.at_exit or each.is_call:
                continue
            check = self._check(place, each.site, self._names(self._code.function, each.needs))
            if at := returns.get(each.site.offset):
                yield Edit(at.start, at.end, "try { ", f" }} finally {{ {check}; }}")
            elif self._text[last.end - 1] == "}":
                yield Edit(last.end - 1, last.end - 1, f"{check}; ")
            else:
                yield Edit(last.start, last.end, f"{helper(self._world, 'between')}(true, ", f", {check})")
