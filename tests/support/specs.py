"""The programs of specs/, with what their comments expect."""

import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SPECS = sorted(path for path in (ROOT / "specs").glob("*/*") if path.suffix in (".cs", ".java"))


def name_of(path):
    return f"{path.parent.name}/{path.name}"


def text_of(path):
    return path.read_text(encoding="utf-8")


def comments(path, marker):
    """The text after `// marker` on each line that has it."""
    found = (re.search(f"// {marker}:? *(.*)", line) for line in text_of(path).split("\n"))
    return {number: match[1].strip() for number, match in enumerate(found, 1) if match}


def expected_errors(path):
    return {
        (line, *error.split()[:2])
        for line, errors in comments(path, "error:").items()
        for error in errors.split("//")[0].split(", ")
    }
