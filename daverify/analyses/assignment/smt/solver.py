"""Long-lived Z3 contexts, spoken to in SMT-LIB text."""

import ctypes
import importlib.util
import time
from pathlib import Path

_LIBRARY_NAMES = ("libz3.so", "libz3.dylib", "libz3.dll")


class SolverError(Exception):
    """Z3 gave no answer. The message is the reason of an `unknown`."""


class Context:
    """Calls z3-solver's library directly: its Python layer takes longer to import than a small run takes."""

    def __init__(self, logic: str | None = "QF_BV") -> None:
        library = ctypes.CDLL(_library_path())
        handle = ctypes.c_void_p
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
        if logic:
            self.evaluate(f"(set-logic {logic})")

    def evaluate(self, script: str) -> str:
        answer: bytes = self._library.Z3_eval_smtlib2_string(self._context, script.encode())
        return answer.decode()

    def close(self) -> None:
        self._library.Z3_del_context(self._context)


def _library_path() -> str:
    package = importlib.util.find_spec("z3")
    for folder in (package and package.submodule_search_locations) or ():
        for name in _LIBRARY_NAMES:
            if (path := Path(folder, "lib", name)).exists():
                return str(path)
    raise OSError("Z3's library was not found: run `pip install z3-solver`")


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

    def ask(self, script: str) -> str:
        """Everything that Z3 prints for `script`."""
        return self._run(f"(push 1){script}(pop 1)")

    def evaluate(self, *formulas: str) -> list[str]:
        """The value of each formula. None may have a free variable, so Z3 needs no search."""
        return self._run(f"(simplify {')(simplify '.join(formulas)})").split()

    def _run(self, script: str) -> str:
        self.check_time()
        try:
            context = _idle.pop()
        except IndexError:
            context = Context()
        answer = context.evaluate(script)
        if "(error" in answer or "unknown" in answer:
            context.close()
            raise SolverError(f"Z3 failed: {answer[max(0, answer.find('(error')) :].splitlines()[0]}")
        _idle.append(context)
        return answer
