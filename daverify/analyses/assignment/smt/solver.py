"""Long-lived Z3 contexts, spoken to in SMT-LIB text."""

import ctypes
import importlib.util
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Literal, Protocol

Status = Literal["sat", "unsat"]

_LIBRARY_NAMES = ("libz3.so", "libz3.dylib", "libz3.dll")


class SolverError(Exception):
    """Z3 gave no answer. The message is the reason of an `unknown`."""


class Context(Protocol):
    def evaluate(self, script: str) -> str:
        """Everything that Z3 prints for it."""

    def close(self) -> None: ...


def new_context() -> Context:
    path = _bundled_library()
    return _LibraryContext(path) if path else _PackageContext()


def _bundled_library() -> Path | None:
    """The wheel of z3-solver has it in the package's folder."""
    package = importlib.util.find_spec("z3")
    folders = (package and package.submodule_search_locations) or ()
    paths = [Path(folder, "lib", name) for folder in folders for name in _LIBRARY_NAMES]
    return next(filter(Path.exists, paths), None)


class _LibraryContext:
    """Calls the library directly: the `z3` package takes longer to import than a small run takes."""

    def __init__(self, path: Path) -> None:
        library, handle = ctypes.CDLL(str(path)), ctypes.c_void_p
        library.Z3_mk_config.restype = library.Z3_mk_context.restype = handle
        library.Z3_mk_context.argtypes = library.Z3_del_context.argtypes = [handle]
        library.Z3_set_error_handler.argtypes = [handle, handle]
        library.Z3_eval_smtlib2_string.argtypes = [handle, ctypes.c_char_p]
        library.Z3_eval_smtlib2_string.restype = ctypes.c_char_p
        self._library = library
        self._context = library.Z3_mk_context(library.Z3_mk_config())
        library.Z3_set_error_handler(self._context, None)
        # Z3 would swallow Ctrl-C and answer "unknown".
        library.Z3_global_param_set(b"ctrl_c", b"false")

    def evaluate(self, script: str) -> str:
        answer: bytes = self._library.Z3_eval_smtlib2_string(self._context, script.encode())
        return answer.decode()

    def close(self) -> None:
        self._library.Z3_del_context(self._context)


class _PackageContext:
    """A Z3 from elsewhere has its library in another place, which its package knows."""

    def __init__(self) -> None:
        import z3

        self._z3 = z3
        self._context = z3.Context()
        z3.set_param("ctrl_c", False)

    def evaluate(self, script: str) -> str:
        try:
            return str(self._z3.Z3_eval_smtlib2_string(self._context.ref(), script))
        except self._z3.Z3Exception as error:  # It holds all that was printed.
            return bytes(error.value).decode()

    def close(self) -> None:
        del self._context


_idle: list[Context] = []


class Session:
    """The queries about one method, which share a time limit. Each call leaves the context as it was.

    The limit is tested between queries, which are all small. Z3's own timer would cost more than they do.
    """

    def __init__(self, seconds: float) -> None:
        self.seconds = seconds
        self._deadline = time.monotonic() + seconds

    def check_time(self) -> None:
        if time.monotonic() >= self._deadline:
            raise SolverError(f"the solver found no answer within {self.seconds:g} seconds")

    def check(self, assertions: str) -> Status:
        """What `check-sat` answers."""
        return _status(self._run(f"(push 1){assertions}(check-sat)(pop 1)"))

    def solve(self, assertions: str, names: Sequence[str]) -> tuple[Status, str]:
        """What `check-sat` answers, and the values that its model gives to these names."""
        answer = self._run(f"(push 1){assertions}(check-sat)(get-value ({' '.join(names)}))(pop 1)")
        status, _, values = answer.partition("\n")
        return _status(status), values

    def evaluate(self, *formulas: str) -> list[str]:
        """The value of each formula. None may have a free variable, so Z3 needs no search."""
        return self._run(f"(simplify {')(simplify '.join(formulas)})").split()

    def _run(self, script: str) -> str:
        self.check_time()
        try:
            context = _idle.pop()
        except IndexError:
            context = new_context()
            # Compacting each model would take nearly as long as all the searches.
            context.evaluate("(set-option :model.compact false)(set-logic QF_BV)")
        answer = context.evaluate(script)
        if "(error" in answer or "unknown" in answer:
            context.close()
            raise SolverError(f"Z3 failed: {answer[max(0, answer.find('(error')) :].splitlines()[0]}")
        _idle.append(context)
        return answer


def _status(answer: str) -> Status:
    match answer.strip():
        case "sat" | "unsat" as status:
            return status
    raise SolverError(f"Z3 answered {answer.strip()!r:.60} to check-sat")
