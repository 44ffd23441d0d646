"""What the C# and Java writers share: variables, conditions, blocks and the statements that look alike."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence, Set
from contextlib import contextmanager
from dataclasses import dataclass, replace
from random import Random
from typing import NamedTuple, TypeVar

from daverify.audit.generate.sketch import Sketch

_T = TypeVar("_T")
_MAX_DEPTH = 3
_CONSTANTS = (
    *(("ON", True), ("TWO > 1", True), ("TWO * 2 == 5", False), ("1 > 2", False), ("'a' + 1 == 98", True)),
    *(("1 << 33 == TWO", True), ("-7 % TWO < 0", True), ("0.1 + 0.2 == 0.3", False), ("n * 0 == 0", None)),
    *(('"a" + "b" == "ab"', True), ("(int) 2.5 != TWO", False), ("0.0 / 0.0 != 0.0 / 0.0", True)),
)


class Variable(NamedTuple):
    """`parts` are the int places that it offers: itself, or the fields of a struct. A flag has none."""

    name: str
    parts: tuple[str, ...]
    capturable: bool = True
    writable: bool = True


class Condition(NamedTuple):
    """`constant` is its value if the language folds it. An `atomic` one needs no parentheses."""

    text: str
    constant: bool | None = None
    atomic: bool = False

    def __str__(self) -> str:
        return self.text if self.atomic else f"({self.text})"


class Code(NamedTuple):
    """Statements. `completes` and `jumps` (those that leave them) follow Java's reachability rules."""

    lines: list[str]
    completes: bool = True
    jumps: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Position:
    """What is legal where a statement goes. `jumps` are whole statements; `yields` writes a switch result."""

    depth: int = 0
    jumps: tuple[str, ...] = ("return;",)
    in_closure: bool = False
    is_async: bool = False
    can_await: bool = False
    yields: Callable[[], str] | None = None

    def inner(self, *jumps: str) -> "Position":
        return replace(self, depth=self.depth + 1, jumps=(*self.jumps, *jumps))


class Choice(NamedTuple):
    """A construct and how often to write it. `feature` is the probe that a compiler must pass for it."""

    weight: float
    feature: str = ""


StatementWriter = Callable[[Position], Code]
ConditionWriter = Callable[[int], Condition]


def braced(head: str, body: Code, tail: str = "") -> list[str]:
    return [f"{head} {{".lstrip(), *indented(body.lines), f"}}{tail}"]


def chained(first: list[str], head: str, body: Code) -> list[str]:
    """`first`, continued by a clause such as `else` or `finally`."""
    return [*first[:-1], *braced(f"}} {head}", body)]


def indented(lines: Sequence[str]) -> list[str]:
    return [f"    {line}" for line in lines]


class Writer(ABC):
    """Writes one class with one method. Every part is written in source order, as scopes require."""

    use: str
    throw: str
    boolean: str
    constants: tuple[tuple[str, bool | None], ...]

    def __init__(self, random: Random, features: Set[str]) -> None:
        self.random = random
        self.features = features
        self.sketch = Sketch()
        self.variables: list[Variable] = []
        self.exit_needs: list[Variable] = []
        self._names = 0
        self._budget = random.randint(6, 14)
        self._compound = self.swarm(self.compound_statements())
        self._simple = self.swarm(self.simple_statements())
        self._operators = self.swarm(self.operators())
        self._atoms = self.swarm(self.atoms())

    @abstractmethod
    def write(self, class_name: str) -> Sketch: ...

    @abstractmethod
    def block(self, place: Position) -> Code:
        """The statements between a pair of braces."""

    @abstractmethod
    def declaration(self, place: Position) -> Code: ...

    def compound_statements(self) -> dict[StatementWriter, Choice]:
        return {self.if_statement: Choice(5)}

    def simple_statements(self) -> dict[StatementWriter, Choice]:
        return {
            self.store_statement: Choice(7),
            self.use_statement: Choice(5),
            self.jump_statement: Choice(3),
            self.conditional_jump: Choice(4),
            self.evaluation: Choice(1),
            self.declaration: Choice(1.5),
            self.sequence: Choice(1),
            self.flag_update: Choice(0.4),
        }

    def operators(self) -> dict[ConditionWriter, Choice]:
        return {
            self.short_circuit: Choice(8),
            self.negation: Choice(2),
            self.conditional: Choice(2),
            self.strict_operator: Choice(1.5),
            self.cast: Choice(0.5),
        }

    def atoms(self) -> dict[ConditionWriter, Choice]:
        return {
            self.opaque: Choice(7),
            self.literal: Choice(2),
            self.folded: Choice(1),
            self.storing_test: Choice(4),
            self.reading_test: Choice(2),
        }

    def swarm(self, choices: Mapping[_T, Choice]) -> Callable[[], _T]:
        """Each program has its own mix, which makes rare constructs meet more often than one fixed mix."""
        known = [(write, choice) for write, choice in choices.items() if self.knows(choice.feature)]
        weights = [choice.weight * self.random.choice((0.15, 1, 1, 2.5)) for _, choice in known]
        return lambda: self.random.choices(known, weights)[0][0]

    def knows(self, feature: str) -> bool:
        return not feature or feature in self.features

    def chance(self, probability: float) -> bool:
        return self.random.random() < probability

    def pick(self, *options: _T) -> _T:
        return self.random.choice(options)

    def fresh(self, prefix: str) -> str:
        self._names += 1
        return f"{prefix}{self._names}"

    # Variables

    @contextmanager
    def scope(self, visible: Sequence[Variable] | None = None) -> Iterator[None]:
        outer = self.variables
        self.variables = list(outer if visible is None else visible)
        yield
        self.variables = outer

    def read(self) -> str:
        """An int expression."""
        if candidates := [variable for variable in self.variables if variable.parts]:
            variable = self.pick(*candidates)
            return self.sketch.slot("read", variable.name, self.pick(*variable.parts), "n")
        return "n"

    def target(self) -> str:
        """An int place to assign."""
        if candidates := [variable for variable in self.variables if variable.parts and variable.writable]:
            variable = self.pick(*candidates)
            return self.sketch.slot("store", variable.name, self.pick(*variable.parts), "sink")
        return "sink"

    def whole_read(self, variable: Variable) -> str:
        return self.sketch.slot("read", variable.name, variable.name, "n")

    def whole_store(self, variable: Variable) -> str:
        return f"{variable.name} = {'1' if variable.parts else 'b'};"

    def guards(self, ending: str = "") -> list[str]:
        return [
            self.sketch.slot("guard", variable.name, self.whole_store(variable) + ending, "")
            for variable in self.exit_needs
        ]

    def value(self) -> str:
        """An int expression for the right of `=`."""
        if self.chance(0.1):
            return f"{self.condition(1)} ? ({self.target()} = 1) : {self.read()}"
        return self.read() if self.chance(0.15) else str(self.random.randint(1, 9))

    # Conditions

    def condition(self, depth: int | None = None) -> Condition:
        depth = self.pick(0, 0, 1, 1, 2) if depth is None else depth
        write = self._operators() if depth and self.chance(0.85) else self._atoms()
        return write(max(depth - 1, 0))

    def opaque(self, _depth: int) -> Condition:
        return Condition(self.pick("b", "c"), atomic=True)

    def literal(self, _depth: int) -> Condition:
        value = self.chance(0.5)
        return Condition(str(value).lower(), value, atomic=True)

    def folded(self, _depth: int) -> Condition:
        """A constant, or what only looks like one."""
        text, value = self.pick(*self.pick(_CONSTANTS, self.constants))
        return Condition(text, value, atomic=text.isalpha())

    def storing_test(self, _depth: int) -> Condition:
        flags = [variable for variable in self.variables if not variable.parts and variable.writable]
        if flags and self.chance(0.4):
            name = self.pick(*flags).name
            target = self.sketch.slot("store", name, name, "flag")
            return Condition(f"({target} = {self.condition(self.pick(0, 1)).text})", atomic=True)
        return Condition(f"({self.target()} = n) > 0")

    def reading_test(self, _depth: int) -> Condition:
        flags = [variable for variable in self.variables if not variable.parts]
        if flags and self.chance(0.4):
            flag = self.pick(*flags)
            return Condition(self.sketch.slot("read", flag.name, flag.name, "b"), atomic=True)
        return Condition(f"{self.read()} > 0")

    def negation(self, depth: int) -> Condition:
        operand = self.condition(depth)
        return Condition(
            f"!{operand}", None if operand.constant is None else not operand.constant, atomic=True
        )

    def cast(self, depth: int) -> Condition:
        operand = self.condition(depth)
        return Condition(f"({self.boolean}) ({operand.text})", operand.constant)

    def short_circuit(self, depth: int) -> Condition:
        return self._binary(self.pick("&&", "||"), depth)

    def strict_operator(self, depth: int) -> Condition:
        return self._binary(self.pick("&", "|", "^", "==", "!="), depth)

    def _binary(self, operator: str, depth: int) -> Condition:
        left, right = self.condition(depth), self.condition(depth)
        constant = None
        if left.constant is not None and right.constant is not None:
            both, either = left.constant and right.constant, left.constant or right.constant
            constant = {"&": both, "|": either, "=": both == either}.get(operator[0], both != either)
        return Condition(f"{left} {operator} {right}", constant)

    def conditional(self, depth: int) -> Condition:
        test, first, second = self.condition(0), self.condition(depth), self.condition(self.pick(depth, 1))
        folds = None not in (test.constant, first.constant, second.constant)
        chosen = first if test.constant else second
        return Condition(f"{test} ? {first} : {second}", chosen.constant if folds else None)

    # Statements

    def statement(self, place: Position) -> Code:
        self._budget -= 1
        nests = self._budget > 0 and place.depth < _MAX_DEPTH and self.chance(0.8 - 0.22 * place.depth)
        return (self._compound() if nests else self._simple())(place)

    def statement_count(self, place: Position) -> int:
        return (
            self.pick(2, 3, 3, 4) if place.depth == 0 else self.pick(1, 1, 2, 2, 3) if self._budget > 0 else 1
        )

    def closing_uses(self) -> list[str]:
        return [f"{self.use}({self.whole_read(variable)});" for variable in self.variables]

    def store_statement(self, _place: Position) -> Code:
        writable = [variable for variable in self.variables if variable.writable]
        if writable and self.chance(0.3):
            variable = self.pick(*writable)
            return Code([self.sketch.slot("store", variable.name, self.whole_store(variable), "sink = 1;")])
        return Code([f"{self.target()} = {self.value()};"])

    def use_statement(self, _place: Position) -> Code:
        if self.variables and self.chance(0.3):
            return Code([f"{self.use}({self.whole_read(self.pick(*self.variables))});"])
        return Code([f"{self.use}({self.read()});"])

    def evaluation(self, _place: Position) -> Code:
        return Code([f"{self.use}({self.condition(self.pick(1, 2)).text});"])

    def read_or_store(self, store: str) -> str:
        return self.read() if self.pick(True, False) else store.format(self.target())

    def sequence(self, _place: Position) -> Code:
        """Stores and reads in one expression, where only the order of evaluation decides."""
        first, second = (self.read_or_store("({} = 1)") for _ in range(2))
        forms = ("a[{}] = {};", "a[{}] += {};", "sink = {} + {};", "sink = new int[] {{ {}, {} }}[0];")
        return Code([self.pick(*forms).format(first, second)])

    def flag_update(self, _place: Position) -> Code:
        return Code([f"flag {self.pick('&=', '|=', '=')} {self.condition(1).text};"])

    def initialiser(self) -> str:
        """For the variable just declared. A jump may pass over it."""
        variable = self.variables[-1]
        on = self.whole_store(variable).removeprefix(variable.name).removesuffix(";")
        return self.sketch.slot("store", variable.name, on, "") if self.chance(0.4) else ""

    def jump_statement(self, place: Position) -> Code:
        """Any legal jump. At the top of a method it would mostly make dead code, so there it is rare."""
        if place.depth == 0 and self.chance(0.8):
            return self.conditional_jump(place)
        return self.jump(place)

    def jump(self, place: Position) -> Code:
        options = (self.throw, *place.jumps)
        text = self.random.choices(
            options, [1 if jump in (self.throw, "return;") else 3 for jump in options]
        )[0]
        guards = self.guards(" ") if text == "return;" and not place.in_closure else []
        return Code(["".join(guards) + text], completes=False, jumps=frozenset([text]))

    def conditional_jump(self, place: Position) -> Code:
        test = self.condition()
        store = f"{self.target()} = 1; " if self.chance(0.4) else ""
        jump = self.jump(place)
        body = f"{{ {store}{jump.lines[0]} }}" if store or self.exit_needs else jump.lines[0]
        return Code([f"if ({test.text}) {body}"], jumps=jump.jumps)

    def if_statement(self, place: Position) -> Code:
        test = self.condition()
        then = self.block(place.inner())
        lines = braced(f"if ({test.text})", then)
        if self.chance(0.45):
            return Code(lines, jumps=then.jumps)
        otherwise = self.block(place.inner())
        completes = then.completes or otherwise.completes
        return Code(chained(lines, "else", otherwise), completes, then.jumps | otherwise.jumps)

    def loop_test(self) -> Condition:
        return Condition("true", True) if self.chance(0.25) else self.condition()

    def class_around(self, head: str, helpers: Mapping[str, str], member: list[str]) -> Sketch:
        """The finished sketch, with those `helpers` whose names `member` uses."""
        used = self.sketch.mentions(member)
        body = [line for name, text in helpers.items() if name in used for line in text.split("\n")] + member
        self.sketch.lines = braced(head, Code(body))
        return self.sketch

    def parameters(self, types: Mapping[str, str], body: Code) -> list[str]:
        used = self.sketch.mentions(body.lines)
        return [f"{type_name} {name}" for name, type_name in types.items() if name in used]
