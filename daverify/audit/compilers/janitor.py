"""Ends a compiler and removes its folder if the process that started it dies first.

It runs as a script beside each compiler. Its input is a pipe, which closes however that process ends.
"""

import os
import signal
import sys


def kill_group(leader: int) -> None:
    """Most compilers are scripts around a runtime, so the whole process group goes."""
    try:
        if sys.platform == "win32":
            os.kill(leader, signal.SIGTERM)
        else:
            os.killpg(leader, signal.SIGKILL)
    except OSError:
        return  # It has ended already.


if __name__ == "__main__":
    sys.stdin.buffer.read()
    kill_group(int(sys.argv[1]))
    import shutil

    shutil.rmtree(sys.argv[2], ignore_errors=True)
