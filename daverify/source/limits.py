"""The limits on input, which docs/limits.md states, and room for deeply nested code."""

import gc
import sys
import threading
from collections.abc import Callable
from typing import TypeVar

_T = TypeVar("_T")

MOST_FILE_BYTES = 16 * 2**20
SOLVER_SECONDS = 60.0
# A level of nesting takes up to about ten Python frames, and a frame at most 1.5 KiB of the C stack.
_MOST_FRAMES = 150_000
_MOST_C_CALLS = 2 * _MOST_FRAMES  # A frame that is entered from C counts at least twice.
_STACK_BYTES = 255 * 2**20
# CPython maps a block of frames anew whenever a call crosses its end. One large frame makes a large block.
_FIRST_FRAME_WORDS = 2**16
TOO_DEEP = "the code is nested too deeply (the limit is above 10,000 levels)"

_settings_lock = threading.Lock()
_limits_before: list[int] = []


def with_deep_stack(function: Callable[[], _T]) -> _T:
    """Runs `function` on a stack so large that RecursionError comes before a crash."""
    results: list[_T] = []
    errors: list[BaseException] = []

    def run() -> None:
        try:
            _allow_c_calls()
            results.append(function())
        except BaseException as error:
            errors.append(error)

    run.__code__ = run.__code__.replace(co_stacksize=_FIRST_FRAME_WORDS)
    thread = threading.Thread(target=run, daemon=True)
    with _settings_lock:
        _limits_before.append(sys.getrecursionlimit())
        sys.setrecursionlimit(max(_limits_before[-1], _MOST_FRAMES))
        usual = threading.stack_size(_STACK_BYTES)
        try:
            thread.start()
        finally:
            threading.stack_size(usual)
    while thread.is_alive():  # On Windows, Ctrl-C does not end a wait that has no time-out.
        thread.join(0.2 if sys.platform == "win32" else None)
    with _settings_lock:  # The last call to end gives a host program its own limit back.
        sys.setrecursionlimit(_limits_before.pop())
    if errors:
        raise errors[0]
    return results[0]


def _allow_c_calls() -> None:
    """Lets this thread recurse through C: through a generator, `map`, a constructor or `f(*arguments)`.

    Python 3.12 and 3.13 allow as few as 500 levels of such calls, whatever the size of the stack and whatever
    `sys.setrecursionlimit` says. Each call of the C API's `Py_LeaveRecursiveCall` allows one more.
    """
    if sys.implementation.name == "cpython" and (3, 12) <= sys.version_info < (3, 14):
        import ctypes

        leave = ctypes.PYFUNCTYPE(None)(("Py_LeaveRecursiveCall", ctypes.pythonapi))
        for _ in range(_MOST_C_CALLS):
            leave()


def collect_garbage_rarely() -> None:
    """Syntax trees are large, long-lived and free of cycles: the usual schedule mostly walks them in vain."""
    gc.set_threshold(2_000_000, 100, 1_000)
