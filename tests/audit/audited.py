"""Programs and compilers that the tests of the audit share."""

import json
import shlex
import sys
from pathlib import Path

from daverify.audit.compilers.adapter import load_adapter
from daverify.audit.compilers.selftest import prepare_compiler
from daverify.cli.main import main

VALID = "class {} {{\n    int F(int n) {{\n        int x;\n        x = n;\n        return x;\n    }}\n}}\n"
# The fake compiler sees the error in the first of these, and misses it in the second.
INVALID = VALID.replace("x = n;", "if (n > 0) x = n;")
OVERLOOKED = VALID.replace("x = n;", "n++;\n        while (n > 9) {{ n--; x = 1; }}")


def fake(mode):
    return shlex.join([sys.executable, "-I", "-S", str(Path(__file__).with_name("fake_compiler.py")), mode])


def fake_compiler(mode, seconds=30):
    return prepare_compiler(load_adapter("csc"), fake(mode), seconds)


def write(**programs):
    for name, template in programs.items():
        Path(f"{name}.cs").write_text(template.format(name), "utf-8")
    return [f"{name}.cs" for name in programs]


class Audited:
    """Runs the command in this process. `result` is its JSON."""

    def __init__(self, capsys, compiler, command, *arguments):
        named = ["--command", command] if command else []
        self.code = main(["audit", "--compiler", compiler, *named, "-j1", "--format", "json", *arguments])
        output, self.stderr = capsys.readouterr()
        self.result = json.loads(output or "null")

    @property
    def counts(self):
        return {outcome: count for outcome, count in self.result["counts"].items() if count}

    @property
    def causes(self):
        return [finding["cause"] for finding in self.result["findings"]]

    @property
    def files(self):
        return [finding["file"] for finding in self.result["findings"]]
