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
            import subprocess

            # Windows cannot end a group, but it can end a process with all that descend from it.
            taskkill = os.path.join(os.environ.get("SYSTEMROOT", r"C:\Windows"), "System32", "taskkill.exe")  # noqa: PTH118
            subprocess.run([taskkill, "/T", "/F", "/PID", str(leader)], capture_output=True, check=False)
        else:
            os.killpg(leader, signal.SIGKILL)
    except OSError:
        return  # It has ended already.


if __name__ == "__main__":
    sys.stdin.buffer.read()
    kill_group(int(sys.argv[1]))
    import shutil

    shutil.rmtree(sys.argv[2], ignore_errors=True)
