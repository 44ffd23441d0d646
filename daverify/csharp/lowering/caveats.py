"""What a method's verdict rests on that is not in the sources."""

from daverify.core import tree
from daverify.csharp.semantics.values import Opaque

NO_CONSTANT = "not a constant"
NOT_CONDITIONAL = "not a conditional method"
NOT_EMPTY = "not an empty struct"
BOOLEAN = "of type bool"
PREDEFINED_EQUALITY = "compared by a predefined operator"
REFUTABLE = "can fail to match"
PLAIN_STRING = "not converted to a handler that skips holes"
UNIMPLEMENTED = "a partial method that no other file implements"


class Caveats:
    """An assumption is ordinary, and is listed. A doubt is not: a read that fails under it is unknown.

    Code under a doubt is lowered in the way that assigns least, so a read that passes is safe either way.
    """

    def __init__(self) -> None:
        self._assumptions: dict[str, dict[str, None]] = {}
        self._doubts: dict[str, int] = {}

    def assume(self, claim: str, subject: str) -> None:
        self._assumptions.setdefault(claim, {})[subject] = None

    def doubt(self, reason: str, variables: int = -1) -> None:
        self._doubts[reason] = self._doubts.get(reason, 0) | variables

    def treat_as_variable(self, value: Opaque) -> None:
        if value.certain:
            self.doubt(f"the value of the constant `{value.name}` is not given")
        else:
            self.assume(NO_CONSTANT, f"`{value.name}`")

    def assumptions(self) -> list[str]:
        return [f"{claim}: {', '.join(subjects)}" for claim, subjects in self._assumptions.items()]

    def mark_doubts(self, routine: tree.Routine) -> None:
        for node in tree.walk(routine) if self._doubts else ():
            if isinstance(node, tree.Read) and node.doubt is None:
                node.doubt = next((why for why, mask in self._doubts.items() if mask & node.needs), None)
