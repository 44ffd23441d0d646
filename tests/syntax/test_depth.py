"""Deep code is proved under every Python, though 3.12 and 3.13 limit recursion through C on their own."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import sly

from tests.support.specs import ROOT
from tests.syntax.trees import repeated

# Python 3.12 allows about 500 levels through C.
LEVELS = 800
BOTH = ["x = «x + »x;", "x = «f(»x«)»;", "x = «b ? 1 : »x;", "«if (b) { »x++;« }»", "s = s«.g(x)»;"]
SHAPES = {
    "a.cs": [*BOTH, "s = s«.Select(a => a + x)»;", "s = s«?.s»;", "b = x is «1 or »2;", "f(«() => »x);"],
    "A.java": [*BOTH, "s = s«.map(a -> a + 1)»;", "f(«() -> »1);"],
}


@pytest.fixture(params=["3.12", "3.13", "3.14"])
def python(request):
    name = f"python{request.param}"
    named = shutil.which(name, path=os.environ.get("DAVERIFY_TEST_PYTHONS"))
    for path in filter(None, [named, *Path.home().glob(f".pyenv/versions/*/bin/{name}")]):
        if subprocess.run([path, "-V"], capture_output=True).returncode == 0:
            return path
    pytest.skip(f"needs {name}")


def run(python, *arguments, cwd=None):
    packages = os.pathsep.join(map(str, (ROOT, Path(sly.__file__).parents[1])))
    command = [python, *["-B"] * sys.dont_write_bytecode, *arguments]
    environment = {**os.environ, "PYTHONPATH": packages}
    return subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True, timeout=300)


def test_recursion_through_c_goes_deep_and_then_raises(python):
    script = """
from daverify.source.limits import with_deep_stack
def down(levels): return sum(map(down, [levels - 1])) + 1 if levels else 0
print(with_deep_stack(lambda: down(50_000)))
try: with_deep_stack(lambda: down(-1))
except RecursionError: print("raised")
"""
    assert run(python, "-c", script).stdout.split() == ["50000", "raised"]


def test_deep_code_is_proved(python, tmp_path):
    for name, shapes in SHAPES.items():
        truth = "bool" if name == "a.cs" else "boolean"
        methods = [
            f"void m{number}({truth} b, A s) {{ int x; x = 1; {repeated(shape, LEVELS)} }}"
            for number, shape in enumerate(shapes)
        ]
        (tmp_path / name).write_text(f"class A {{ {' '.join(methods)} }}")
    options = ["--no-cache", "--jobs", "1", "--format", "json"]
    done = run(python, "-m", "daverify", "prove", *SHAPES, *options, cwd=tmp_path)
    verdicts = [method["verdict"] for method in json.loads(done.stdout)["methods"]]
    assert verdicts == ["proved"] * sum(map(len, SHAPES.values())), done.stdout[-2000:]
