"""Lets a thread with a large stack recurse deeply under Python 3.12 and 3.13.

These two count the calls that pass through C apart from the others: those of a generator, of `map`, of a
constructor or of `f(*arguments)`. They allow as few as 500 levels of them, whatever the size of the stack and
whatever `sys.setrecursionlimit` says. Python 3.11 has one limit for all calls, and 3.14 measures the stack.
"""

import sys

_HAS_COUNTER = sys.implementation.name == "cpython" and (3, 12) <= sys.version_info < (3, 14)
# The counter is near the start of a thread's state, which is several times as long as this.
_SEARCHED_WORDS = 24


def allow_c_calls(count: int) -> None:
    """Raises this thread's allowance by `count`, as that many calls of `Py_LeaveRecursiveCall` would.

    So many calls would slow down every start. One call shows which word of the thread's state is the counter.
    """
    if not _HAS_COUNTER:
        return
    import ctypes

    leave = ctypes.PYFUNCTYPE(None)(("Py_LeaveRecursiveCall", ctypes.pythonapi))
    address = ctypes.PYFUNCTYPE(ctypes.c_void_p)(("PyThreadState_Get", ctypes.pythonapi))()
    state = (ctypes.c_int * _SEARCHED_WORDS).from_address(address)
    before = state[:]
    leave()
    after = state[:]
    counters = [at for at in range(_SEARCHED_WORDS) if after[at] == before[at] + 1]
    if len(counters) == 1:
        state[counters[0]] += count - 1
    else:
        for _ in range(count - 1):
            leave()
