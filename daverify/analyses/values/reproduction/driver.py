"""The statements that make the inputs and call the method."""

from collections.abc import Sequence
from zlib import crc32

from daverify.analyses.values.inputs.search import Found
from daverify.analyses.values.inputs.spelling import Spelling, UnspeltError
from daverify.analyses.values.inputs.trials import Trials
from daverify.analyses.values.reproduction.instrument import helper, name_of
from daverify.analyses.values.reproduction.results import Edit
from daverify.analyses.values.sites import Site
from daverify.ir import operations as op
from daverify.ir.classes import INITIALISER, Class, Signature
from daverify.ir.kinds import Kind

# Those of C# that are also common names, which an `@` allows.
_KEYWORDS = frozenset((
    *("base", "bool", "byte", "char", "checked", "class", "decimal", "default", "delegate", "double", "enum"),
    *("event", "fixed", "in", "int", "interface", "lock", "long", "namespace", "new", "object", "operator"),
    *("out", "params", "ref", "return", "string", "struct"),
))  # fmt: skip
_TOP_LEVEL = (
    'typeof(Program).GetMethod("<Main>$", (System.Reflection.BindingFlags) 40)'
    ".Invoke(null, new object[] {{ {} }})"
)


class NoProgramError(Exception):
    """Its message says why no other code can call the method."""


class Driver:
    """For one fault of the method in the file at `path`."""

    def __init__(self, trials: Trials, path: str, site: Site, found: Found, is_iterator: bool) -> None:
        self._trials, self._path, self._site, self._found = trials, path, site, found
        self._world, self._owner, self._is_iterator = trials.world, trials.owner, is_iterator
        # The method of an enum constant's body is called through the enum.
        receiver = found.inputs[0]
        if self._owner.is_anonymous and receiver and receiver.kind.is_closed:
            enum, callee = self._world.classes[receiver.kind.key], trials.routine.callee
            named = (
                each for one in self._world.hierarchy.lineage(enum.key) for each in one.routines(callee.name)
            )
            self._owner = (
                enum if any(each.callee.signature == callee.signature for each in named) else self._owner
            )
        given = [each.name for each in trials.parameters]
        escaped = [f"@{each}" if each in _KEYWORDS and not trials.world.is_java else each for each in given]
        self._names = ["self" + "_" * ("self" in given), *escaped]
        self._spelling = Spelling(trials.world, self._names, is_full=True)

    def program(self) -> tuple[list[str], list[Edit]]:
        """What is private is called from a class inside the method's own. The edits add that."""
        try:
            statements = self._statements()
            signature = self._trials.routine.signature()
            is_open = self._is_visible() and (signature is None or signature.reach != "class")
            return (statements, []) if is_open else self._from_inside(statements)
        except UnspeltError:
            raise NoProgramError("no source text can name one of its types") from None

    def _is_visible(self) -> bool:
        kinds, catalogue = [each.kind for each in self._trials.parameters], self._trials.catalogue
        is_top_level = not self._owner.superclasses
        return is_top_level or (
            self._owner.reach != "class" and not catalogue.inside and all(map(catalogue.can_name, kinds))
        )

    def _statements(self) -> list[str]:
        world, trials, spelling = self._world, self._trials, self._spelling
        arrow, presume = "->" if world.is_java else "=>", helper(world, "presume")
        statements = [
            f"{presume}({name_of(each.path, each.start)}, () {arrow} {spelling.exactly(recipe)});"
            for each, recipe in self._found.presumes.items()
            if recipe
        ]
        receiver = trials.receiver
        kinds = [receiver.kind if receiver else None, *[each.kind for each in trials.parameters]]
        for position, (name, kind, recipe) in enumerate(
            zip(self._names, kinds, self._found.inputs, strict=True)
        ):
            if recipe and kind:
                first, *steps = spelling.statements(name, recipe)
                declared = recipe.kind if not recipe.steps else self._exact(recipe.maker) or recipe.kind
                statements += [
                    f"{spelling.type(declared)} {name} = {first};",
                    *[f"{each};" for each in steps],
                ]
            elif position or receiver:
                statements.append(self._any(name, kind, receiver if not position else None))
        return [
            *statements,
            f"{helper(world, 'expect')}({name_of(self._path, self._site.offset)});",
            f"{self._call()};",
        ]

    def _exact(self, maker: object) -> Kind | None:
        """Its steps may be those of a subclass."""
        callee = getattr(maker, "callee", None)
        return self._world.classes[callee.owner].kind if callee and not callee.is_static else None

    def _any(self, name: str, kind: Kind | None, receiver: Class | None) -> str:
        if kind is None or (receiver and receiver.is_abstract):
            raise NoProgramError("no object of its class can be made")
        type_, is_java = self._spelling.type(kind), self._world.is_java
        if receiver:
            arguments = f"({type_}.class)" if is_java else f"<{type_}>()"
            return f"{type_} {name} = {helper(self._world, 'blank')}{arguments};"
        zero = "null" if kind.nullable else "false" if kind.sort == "boolean" else "0"
        return f"{type_} {name} = {zero if is_java else 'default'};"

    def _call(self) -> str:
        routine, is_java, this = self._trials.routine, self._world.is_java, self._names[0]
        if not self._owner.superclasses:
            return _TOP_LEVEL.format(self._names[1])
        owner, signature = self._spelling.owner(self._owner.key), routine.signature()
        if routine.callee.name == INITIALISER:
            return (
                f"{helper(self._world, 'initialise')}({f'{owner}.class' if is_java else f'typeof({owner})'})"
            )
        if signature is None or signature.form in ("none", "initialiser"):
            raise NoProgramError("no plain statement can call it")
        arguments = self._arguments(signature)
        if signature.form == "constructor":
            if self._owner.is_abstract or self._owner.kind is None or self._owner.kind.sort == "enum":
                raise NoProgramError("no other code can call this constructor")
            made = f"{this}.new {owner.rpartition('.')[2]}" if self._owner.is_inner else f"new {owner}"
            return f"{made}({', '.join(arguments)})"
        if signature.through or (self._found.inputs[0] and self._found.inputs[0].steps):
            this = f"(({self._spelling.type(signature.through) if signature.through else owner}) {this})"
        call = self._member(signature, owner if routine.callee.is_static else this, arguments)
        return (
            f"{helper(self._world, 'drain')}({call})"
            if self._is_iterator
            else call
            if signature.form in ("method", "setter")
            else f"_ = {call}"
        )

    def _arguments(self, signature: Signature) -> list[str]:
        """Each has just the type of its parameter, so that no other overload is chosen."""
        arguments = []
        for name, parameter, recipe in zip(
            self._names[1:], signature.parameters, self._found.inputs[1:], strict=True
        ):
            is_cast = recipe and recipe.steps and not parameter.passing
            arguments.append(
                f"({self._spelling.type(parameter.kind)}) {name}"
                if is_cast
                else f"{parameter.passing} {name}".strip()
            )
        return arguments

    def _member(self, signature: Signature, receiver: str, arguments: Sequence[str]) -> str:
        name = signature.name.rpartition(".")[2]
        if signature.form == "method":
            return f"{receiver}.{name}{self._spelling.type_arguments(signature)}({', '.join(arguments)})"
        if signature.form == "cast" and signature.result:
            return f"({self._spelling.type(signature.result)}) {arguments[0]}"
        if signature.form == "operator":
            symbol = name.split()[-1]
            return (
                f" {symbol} ".join(arguments)
                if arguments[1:]
                else f"{arguments[0]} ? 0 : 1"
                if symbol.isalpha()
                else f"{symbol}{arguments[0]}"
            )
        *indices, value = [*arguments, ""] if signature.form == "getter" else arguments
        place = f"{receiver}[{', '.join(indices)}]" if indices else f"{receiver}.{name}"
        return f"{place} = {value}" if value else place

    def _from_inside(self, statements: Sequence[str]) -> tuple[list[str], list[Edit]]:
        """Java's outermost class sees all inside it. In C# each class hands the call on to the next."""
        inner, path = self._owner.declaration(self._path), self._path
        spans = {each: at for each in self._world.codebase.classes_in(path) if (at := each.declaration(path))}
        around = sorted(
            (each for each, at in spans.items() if inner and op.is_within(inner, at)),
            key=lambda each: spans[each].start,
        )
        # A class can have parts in several files, and one place several faults.
        name, edits = f"Reproduce{crc32(f'{path} {self._site}'.encode(errors='replace'))}", []
        for each in reversed(around[:1] if self._world.is_java else around):
            head = (
                "; public static class {} {{ public static void run() throws Throwable"
                if self._world.is_java
                else "internal static class {} {{ internal static void Run()"
            )
            end = spans[each].end - 1
            edits.append(Edit(end, end, f"{head.format(name)} {{ {' '.join(statements)} }} }} "))
            statements = [
                f"{self._spelling.owner(each.key)}.{name}.{'run' if self._world.is_java else 'Run'}();"
            ]
        return list(statements), edits
