"""What lowering a file has made so far, and how it deals with doubt."""

from collections.abc import Callable, Collection, Mapping
from typing import TypeVar

from daverify.frontends.java.operations.reading import FileOperations
from daverify.ir import method, tree
from daverify.ir import operations as op
from daverify.ir.doubt import Doubt, Likely, assume
from daverify.ir.frontend import Preview
from daverify.source.text import SourceError

NOT_INITIALISED = "var.might.not.have.been.initialized"

_T = TypeVar("_T")


class Output:
    """An `ordinary` one gives each doubt its ordinary answer, and any other the most cautious.

    The locals in `as_final` count as declared `final`, to find out whether they are effectively so.
    """

    def __init__(
        self,
        reading: FileOperations,
        preview: Preview,
        *,
        schirmer: bool = False,
        ordinary: bool = False,
        as_final: Collection[op.Symbol] = (),
    ) -> None:
        self.reading = reading
        self.preview = preview
        self.lombok = reading.describer.lombok
        self.schirmer = schirmer
        self.ordinary = ordinary
        self.as_final = as_final

        self.methods: list[method.Method] = []
        # For each of `methods`, the assumptions that its ordinary answers are.
        self.doubts: list[Mapping[str, None]] = []
        # Whether an ordinary pass would make other trees.
        self.was_cautious = False
        # The operations of each method, by its name and start.
        self.functions: dict[tuple[str, int], Callable[[], op.Function]] = {}
        self.errors: list[SourceError] = []
        self._bits: list[int] = []

    def add_idle(self, name: str, at: op.Span, body: op.Span) -> None:
        routine = tree.Routine(body.start, body.end, tree.Block(body.start, body.end))
        self.methods.append(method.Method(name, at.start, at.end, [], routine))
        self.doubts.append({})

    def bit(self, index: int) -> int:
        """Methods share their bits, which are long integers where a class has thousands of fields."""
        if index == len(self._bits):
            self._bits.append(2 << index)
        return self._bits[index]


class Draft:
    """A method in the making. Its lambdas share it."""

    unknown: str | None = None
    has_finals = False
    # Counts the nodes that matter to the analysis. An expression that adds none can be left out.
    effects = 0
    # Counts the stores and constants. Only they can set a condition's outcomes, or a switch's cases, apart.
    turns = 0

    def __init__(self, output: Output) -> None:
        self.output = output
        self.variables: list[method.Variable] = []
        self.initialisers: list[method.Initialiser] = []
        # These are listed only if the cautious answers do not prove the method.
        self.doubts: dict[str, None] = {}
        # These have no cautious answer, so they are always listed.
        self.assumptions: dict[str, None] = {}

    def settle(self, answer: _T | Likely[_T], cautious: _T) -> _T:
        """A method that is proved with the `cautious` answer is proved with every other."""
        if not isinstance(answer, Likely):
            return answer
        doubts: list[Doubt] = []
        ordinary = assume(answer, doubts)
        self.doubts |= {doubt.reason: None for doubt in doubts}
        self.output.was_cautious |= ordinary != cautious
        return ordinary if self.output.ordinary else cautious

    def rest_on(self, other: "Draft") -> None:
        """For a method that takes over part of another's tree."""
        if other is not self:
            self.doubts |= other.doubts
            self.assumptions |= other.assumptions

    def refuse(self, message: str, offset: int) -> None:
        """An error that costs only this method."""
        self.unknown = self.unknown or f"its body has an error: {message}"
        self.output.errors.append(SourceError(message, offset))

    def track(self, name: str, start: int, end: int, final: bool) -> method.Variable:
        final = final and not self.output.schirmer  # His rules know no definite unassignment.
        bit = self.output.bit(len(self.variables))
        variable = method.Variable(bit, name, NOT_INITIALISED, start, end, final)
        self.variables.append(variable)
        self.has_finals |= final
        return variable

    def finish(self, name: str, start: int, end: int, routine: tree.Routine) -> None:
        if not self.variables:
            routine = tree.Routine(routine.start, routine.end, tree.Block(routine.start, routine.end))
        body = None if self.unknown and not self.output.as_final else routine
        matters = self.variables and body
        assumptions = list(self.assumptions) if matters and self.assumptions else ()
        self.output.doubts.append(self.doubts if matters else {})
        self.output.methods.append(
            method.Method(
                name, start, end, self.variables, body, self.unknown, assumptions, self.initialisers
            )
        )
