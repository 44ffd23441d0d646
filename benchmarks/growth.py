"""Prints the cost of the generated shapes, and of ten copies of a source folder beside that of one."""

import argparse
import re
import shutil
import tempfile
from functools import partial
from pathlib import Path

from benchmarks.compare import DAVERIFY
from benchmarks.generated import SHAPES, WIDENING
from benchmarks.measure import Job, costs
from daverify.source.discovery import walk


def proving(source: Path, scratch: Path, *flags: str, codes: tuple[int, ...] = (0,)) -> Job:
    out = scratch / "certificates"
    command = [*DAVERIFY, "prove", str(source), "--no-cache", "--out", str(out), *flags]
    return Job(command, partial(shutil.rmtree, out, True), codes)


def shapes(scratch: Path) -> None:
    """Proves each shape in one process and checks its certificates, some at ten times the size too."""
    checking = Job([*DAVERIFY, "check", str(scratch / "certificates"), "--jobs", "1"], codes=(0,))
    for name, (write, size, suffixes) in SHAPES.items():
        for path in [scratch / f"Generated{suffix}" for suffix in suffixes]:
            proofs = []
            for count in (size, 10 * size) if name in WIDENING else (size,):
                path.write_text(write(count))
                proof, check = costs([proving(path, scratch, "--jobs", "1"), checking], 1)
                proofs.append(proof)
                growth = f" ({proof.relative_to(proofs[0])})" if count > size else ""
                print(f"{count:>6} {name:<38}{path.suffix:<7}{proof}{growth}; check {check}", flush=True)


def copies(source: Path, scratch: Path, *flags: str) -> None:
    """Each copy gets namespaces or packages of its own, as ten libraries would have."""
    texts = {Path(path): Path(path).read_bytes() for path in walk(str(source), (), [])}
    roots = {
        root for text in texts.values() for root in re.findall(rb"(?m)^(?:namespace|package) (\w+)\.", text)
    }
    rooted = re.compile(rb"\b(%b)(?=\.)" % b"|".join(roots - {b"System", b"java"} or [b"(?!)"]))
    for number in range(10):
        for path, text in texts.items():
            target = scratch / "ten" / str(number) / path.relative_to(source)
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_bytes(rooted.sub(rb"\g<1>%d" % number, text))
    jobs = [proving(scratch / part, scratch, *flags, codes=(0, 1, 3)) for part in ("ten/0", "ten")]
    one, ten = costs(jobs, 3)
    print(f"one copy: {one}; ten: {ten}; {ten.relative_to(one)}")


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.growth", description=__doc__)
    parser.add_argument("source", type=Path, nargs="?", help="a folder (default: the generated shapes)")
    parser.add_argument("-D", dest="symbols", action="append", default=[], metavar="SYMBOL")
    parser.add_argument("--fields", action="store_true", help="with a folder")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        if options.source:
            copies(
                options.source, Path(scratch), "-D", ";".join(options.symbols), *["--fields"] * options.fields
            )
        else:
            shapes(Path(scratch))


if __name__ == "__main__":
    main()
