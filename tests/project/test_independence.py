"""The proof means something only while these parts stay apart."""

import ast
import re
import sys

import pytest

from tests.support.specs import ROOT


def imports(folder):
    for path in (ROOT / "daverify" / folder).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                yield "." * node.level + (node.module or "")


@pytest.mark.parametrize("folder", ["equations", "graph"])
def test_equations_and_graph_share_only_the_core_tree(folder):
    ours = {name for name in imports(f"analyses/assignment/{folder}") if name.startswith(("daverify", "."))}
    others = {name for name in ours if not name.startswith(f"daverify.analyses.assignment.{folder}")}
    assert {name.split(".")[1] for name in others} == {"ir"}


def test_the_checker_imports_only_pyyaml():
    packages = {name.partition(".")[0] for name in imports("checker") if not re.match(r"\.(?!\.)", name)}
    assert packages - sys.stdlib_module_names == {"yaml"}
