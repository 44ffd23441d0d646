"""Which calls a run may pass and still count as real."""

from daverify.analyses.values.interpreter import Interpreter
from daverify.ir.method import Method
from daverify.ir.values import LONGEST_CALLEE, NotModelledError, Reader, Rely

_DEEPEST_CALL = 4


class Calls:
    """Looks into the methods of one file, only to see whether they always return."""

    def __init__(self, reader: Reader) -> None:
        self._reader = reader
        self._answers: dict[tuple[Method, int], bool] = {}

    def may_pass(self, call: Rely) -> bool:
        return call.sink or self._returns(call, 0)

    def _returns(self, call: Rely, depth: int) -> bool:
        is_seen = bool(call.callees) and depth < _DEEPEST_CALL
        return is_seen and all(self._always_returns(callee, depth + 1) for callee in call.callees)

    def _always_returns(self, method: Method, depth: int) -> bool:
        if (method, depth) not in self._answers:
            self._answers[method, depth] = method.end - method.start <= LONGEST_CALLEE and self._try(
                method, depth
            )
        return self._answers[method, depth]

    def _try(self, method: Method, depth: int) -> bool:
        try:
            program = self._reader.read(method, ())
        except NotModelledError:
            return False
        slots = [slot for each in program.inputs for slot in (each.value, each.null) if slot]
        interpreter = Interpreter(program, None, lambda call: self._returns(call, depth))
        return interpreter.surely(dict.fromkeys(slots)) is not None
