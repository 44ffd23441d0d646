"""Loads compiled Java classes into a JVM with verification on, through `Harm.java`."""

import os
import re
import shutil
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from daverify.audit.compilers.compiler import Compiler
from daverify.audit.compilers.process import run_process

_LOADER = Path(__file__).with_name("Harm.java")
_RESULT = re.compile(r"^order (\d+) (\S+) ?(.*)", re.MULTILINE)
_OPTIONS = ("-Xmx256m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-Xverify:remote")


def java_runtime(compiler: Compiler) -> str | None:
    beside = Path(compiler.command[0]).resolve().parent
    home = [str(Path(os.environ["JAVA_HOME"], "bin"))] if os.environ.get("JAVA_HOME") else []
    return shutil.which("java", path=os.pathsep.join([str(beside), *home, os.environ.get("PATH", "")]))


def class_names(paths: Iterable[str]) -> list[str]:
    return [path.removesuffix(".class").replace("/", ".") for path in paths if path.endswith(".class")]


def carry_out(
    compiler: Compiler, orders: Sequence[Sequence[str]], classes: Mapping[str, bytes], more_seconds: float
) -> dict[int, tuple[str, str]]:
    """The result and the detail of each order that got one, by its number."""
    if (runtime := java_runtime(compiler)) is None:
        return {}
    files = {
        _LOADER.name: _LOADER.read_text("utf-8"),
        "orders": "".join("\t".join(one) + "\n" for one in orders),
    }
    output = run_process(
        [runtime, *_OPTIONS], files, compiler.seconds + more_seconds, binaries=classes
    ).output
    return {
        int(n): (result, re.sub(r"\baudit\d+[./]", "", detail))
        for n, result, detail in _RESULT.findall(output)
    }
