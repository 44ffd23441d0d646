"""Runs daverify and a compiler in turn on a source folder or file, and prints the ratios of their costs."""

import argparse
import itertools
import os
import re
import shutil
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

from benchmarks.measure import Job, costs
from daverify.source.discovery import walk

DAVERIFY = (sys.executable, "-m", "daverify")
_JAVAC_TO_FLOW = ("-XDshould-stop.ifError=FLOW", "-XDshould-stop.ifNoError=FLOW")


def peer_command(
    peer: str | None, files: list[Path], symbols: str, scratch: Path, is_whole: bool = False
) -> list[str | Path]:
    listing = scratch / "files.rsp"
    listing.write_text("".join(f'"{path.as_posix()}"\n' for path in files), encoding="utf-8")
    if files[0].suffix == ".java" and Path(peer or "").name == "ecj":
        return [peer or "", "-d", "none", "-17", "-encoding", "UTF-8", "-proc:none", "-nowarn", f"@{listing}"]
    if files[0].suffix == ".java":
        flags = [
            "-encoding",
            "UTF-8",
            "-proc:none",
            "-nowarn",
            *_JAVAC_TO_FLOW * (not is_whole),
            "-d",
            str(scratch),
        ]
        return [peer or "javac", *flags, f"@{listing}"]
    flags = ["-t:library", "-unsafe", f"-out:{scratch / 'peer.dll'}", *[f"-define:{symbols}"] * bool(symbols)]
    return [peer or "csc", *flags, f"@{listing}"]


class Editor:
    """Changes the largest file anew on each call, so that no cache has seen it."""

    def __init__(self, files: list[Path]) -> None:
        self._path = max(files, key=lambda path: path.stat().st_size)
        self._text = self._path.read_bytes()
        self._numbers = itertools.count()
        self._statement = self._field = b""

    def edit_method(self) -> None:
        self._statement = b" int edited%d = 0; " % next(self._numbers)
        self._save()

    def add_field(self) -> None:
        self._field = b" private int added%d; " % next(self._numbers)
        self._save()

    def _save(self) -> None:
        text = re.sub(
            rb"\n\s*if \([^\n]*\)\s*\{", lambda found: found[0] + self._statement, self._text, count=1
        )
        text = re.sub(rb"\n[ a-z]* class \w+[^{;]*\{", lambda found: found[0] + self._field, text, count=1)
        if text.count(b" int edited") + text.count(b" int added") < bool(self._statement) + bool(self._field):
            raise SystemExit(f"{self._path.name} has no class with an `if` block to edit")
        self._path.write_bytes(text)


def _move_aside(folder: Path) -> None:
    """Deleting thousands of files would slow the file system down during the timed run."""
    folder.rename(tempfile.mkdtemp(dir=folder.parent))


def compare(source: Path, options: argparse.Namespace, scratch: Path) -> None:
    files = sorted(map(Path, walk(str(source), (), [])))
    if not files:
        raise SystemExit(f"no .cs or .java file in {options.source}")
    out, symbols = scratch / "certificates", ";".join(options.symbols)
    arguments = [str(source), "--out", str(out), "-D", symbols, "--no-builds"]
    if options.check:
        peer = Job(peer_command(options.peer, files, symbols, scratch, is_whole=True), codes=(0,))
        out.mkdir()
        ours = Job([*DAVERIFY, "prove", *arguments, "--no-cache", options.check], partial(_move_aside, out))
        compiler, cost = costs([peer, ours], options.repeats)
        print(f"peer {compiler}; prove {options.check} {cost}; {cost.relative_to(compiler)}")
        return
    editor = Editor(files)
    jobs = {
        "peer": Job(peer_command(options.peer, files, symbols, scratch), codes=(0, 1)),
        "prove, no cache": Job([*DAVERIFY, "prove", *arguments, "--no-cache"], partial(_move_aside, out)),
        "prove, no certificates": Job([*DAVERIFY, "prove", *arguments, "--no-cache", "--no-certificates"]),
        "check": Job([*DAVERIFY, "check", out], codes=(0,)),
        "prove, one method edited": Job([*DAVERIFY, "prove", *arguments], editor.edit_method),
        "prove, a field added": Job([*DAVERIFY, "prove", *arguments], editor.add_field),
        "prove, nothing changed": Job([*DAVERIFY, "prove", *arguments]),
    }
    if len(files) == 1:  # Any edit has all of it proved again.
        del jobs["prove, one method edited"], jobs["prove, a field added"]
    subprocess.run(
        [*DAVERIFY, "prove", *arguments], stdout=subprocess.DEVNULL, check=False
    )  # Fills the cache.
    measured = costs(list(jobs.values()), options.repeats)
    size, written = (sum(path.stat().st_size for path in paths) for paths in (files, out.rglob("*.yaml")))
    print(f"{len(files)} files, {size:,} bytes; certificates {written:,} bytes ({written / size:.2f}x)")
    for name, cost in zip(jobs, measured, strict=True):
        print(f"  {name:<26}{cost!s:<20}{cost.relative_to(measured[0])}", flush=True)
    shutil.rmtree(out)
    subprocess.run([sys.executable, "-m", "benchmarks.stages", *arguments], check=True)


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.compare", description=__doc__)
    parser.add_argument("source", type=Path)
    parser.add_argument("-D", dest="symbols", action="append", default=[], metavar="SYMBOL")
    parser.add_argument("--peer", metavar="COMMAND", help="csc, javac or ecj (default: csc or javac)")
    for check in ("--fields", "--placeholders"):
        purpose = f"only `prove {check}`, beside a whole compilation"
        parser.add_argument(check, dest="check", action="store_const", const=check, help=purpose)
    parser.add_argument("--repeats", type=int, default=5)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["DAVERIFY_CACHE"] = str(Path(scratch, "cache"))
        copy = Path(scratch, options.source.resolve().name)
        try:
            (shutil.copytree if options.source.is_dir() else shutil.copy)(options.source, copy)
            compare(copy, options, Path(scratch))
        except OSError as error:
            raise SystemExit(f"error: {error}") from None


if __name__ == "__main__":
    main()
