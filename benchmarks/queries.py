"""Runs `daverify prove` with these arguments in one process, and counts what Z3 is really asked."""

import contextlib
import io
import re
import sys
import tempfile
from collections import Counter
from pathlib import Path

from daverify.analyses.assignment.smt.solver import Session
from daverify.cli.main import main as daverify


def main(arguments: list[str]) -> None:
    calls: Counter[str] = Counter()
    run = Session._run

    def counted(session: Session, script: str) -> str:
        calls["simplify"] += script.count("(simplify")
        part = "equations" if "(declare-const m" in script else "paths"
        calls[f"check-sat on {part}"] += script.count("(check-sat)")
        return run(session, script)

    Session._run = counted  # type: ignore[method-assign,assignment]
    with tempfile.TemporaryDirectory() as out, contextlib.redirect_stdout(io.StringIO()) as printed:
        daverify(["prove", "--jobs", "1", "--no-cache", "--out", out, *arguments])
        texts = [path.read_text("utf-8") for path in Path(out).rglob("*.yaml")]
    ways = [set(re.findall(r"^- \{sets: \w+, by: ([\w-]+)", text, re.MULTILINE)) for text in texts]
    tracking, searched = sum(map(bool, ways)), ways.count({"check-sat"})
    print(printed.getvalue().splitlines()[-1])
    print(f"{tracking:,} have a variable; {searched:,} ({searched / max(tracking, 1):.1%}) say by: check-sat")
    print("calls:", ", ".join(f"{count:,} {name}" for name, count in sorted(calls.items())))


if __name__ == "__main__":
    main(sys.argv[1:])
