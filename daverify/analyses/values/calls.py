"""Which calls a run may pass and still count as real."""

from daverify.analyses.values.interpreter import Interpreter
from daverify.analyses.values.model.methods import program_of
from daverify.analyses.values.model.program import NotModelledError, Rely
from daverify.ir.frontend import Lowered
from daverify.ir.method import Method, UnsupportedError

_DEEPEST_CALL = 4
# In characters. A longer method is not read to see whether it always returns.
_LONGEST_CALLEE = 600


class Calls:
    """Looks into the methods of one file, only to see whether they always return."""

    def __init__(self, lowered: Lowered) -> None:
        self.lowered = lowered
        self._answers: dict[tuple[Method, int], bool] = {}

    def may_pass(self, call: Rely, depth: int = 0) -> bool:
        method = call.callee
        if method is None or depth == _DEEPEST_CALL or method.end - method.start > _LONGEST_CALLEE:
            return False
        if (method, depth) not in self._answers:
            self._answers[method, depth] = self._always_returns(method, depth + 1)
        return self._answers[method, depth]

    def _always_returns(self, method: Method, depth: int) -> bool:
        try:
            program = program_of(method, self.lowered.body(method))
        except (NotModelledError, UnsupportedError):
            return False
        slots = [slot for each in program.inputs for slot in (each.value, each.null) if slot]
        interpreter = Interpreter(program, None, lambda call: self.may_pass(call, depth))
        return interpreter.surely(dict.fromkeys(slots)) is not None
