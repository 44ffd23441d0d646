"""The errors that csc or javac reports, called once for each compilation of a plan."""

import os
import re
import subprocess
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from daverify.builds.model import Compilation
from daverify.source.languages import is_razor
from daverify.source.text import Source

_JAVAC_MESSAGES = {
    r"variable (\S+) might not have been initialized": "var.might.not.have.been.initialized",
    r"variable (\S+) might already have been assigned": "var.might.already.be.assigned",
    r"variable (\S+) might be assigned in loop": "var.might.be.assigned.in.loop",
    r"variable (\S+) not initialized in the default": "var.not.initialized.in.default.constructor",
    r"missing return statement()": "missing.ret.stmt",
    r"unreachable statement()": "unreachable.stmt",
    r"initializer must be able to complete normally()": "initializer.must.be.able.to.complete.normally",
    r"local variables referenced .* effectively final()": "cant.ref.non.effectively.final.var",
}
_JAVAC_FLAGS = (
    "-J-Duser.language=en -proc:none -nowarn -Xmaxerrs 1000000 "
    "-XDshould-stop.ifError=FLOW -XDshould-stop.ifNoError=FLOW"
)


class Error(NamedTuple):
    file: Path
    line: int
    code: str
    variable: str


class Compilers:
    """A referenced C# project is passed as an assembly. Where none comes out, its sources stand in."""

    def __init__(self, compilations: Sequence[Compilation], csc: str, javac: str, scratch: Path) -> None:
        self._by_name = {each.name: each for each in compilations if each.name}
        self._csc, self._javac, self._scratch = csc, javac, scratch
        self._assemblies: dict[str, Path | None] = {}

    @property
    def stand_ins(self) -> list[str]:
        return sorted(name for name, assembly in self._assemblies.items() if assembly is None)

    def errors(self, compilation: Compilation) -> list[Error]:
        if compilation.language == "java":
            return self._of_javac(compilation)
        output = self._run_csc(compilation, self._folder() / f"{compilation.assembly or 'loose'}.dll")
        found = re.findall(r"(?m)^(.+)\((\d+),\d+\): error (CS\d+): (?:[^'\n]*'([^'\n]*)')?", output)
        return [Error(Path(file).resolve(), int(line), code, name) for file, line, code, name in found]

    def _folder(self) -> Path:
        folder = self._scratch / str(len(list(self._scratch.iterdir())))
        folder.mkdir()
        return folder

    def _assembly(self, name: str) -> Path | None:
        if name not in self._assemblies:
            self._assemblies[name], compilation = None, self._by_name[name]
            out = self._folder() / f"{compilation.assembly}.dll"
            self._run_csc(compilation, out, "-refonly")
            self._assemblies[name] = out if out.is_file() and out.stat().st_size else None
        return self._assemblies[name]

    def _run_csc(self, compilation: Compilation, out: Path, *more: str) -> str:
        files, libraries = _paths(compilation), list(compilation.libraries)
        if compilation.implied:
            files.append(self._written(out.parent, "implied", compilation.implied))
        for name in compilation.references:
            other = self._by_name[name]
            if assembly := self._assembly(name):
                libraries.append(str(assembly))
                continue
            head = [f"#undef {symbol}\n" for symbol in set(compilation.symbols).difference(other.symbols)]
            head += [f"#define {symbol}\n" for symbol in other.symbols]
            texts = [
                Source(f.label, f.data, f.encoding).text
                for f in other.sources
                if Path(f.shown).resolve() not in files
            ]
            usings = "".join(line for line in other.implied.splitlines(True) if line.startswith("global"))
            folder = self._folder()
            files += [
                self._written(folder, str(n), "".join(head) + text) for n, text in enumerate([usings, *texts])
            ]
        flags = ["-t:library", "-unsafe", f"-out:{out}", *more, *(f"-r:{path}" for path in libraries)]
        flags += [f"-define:{symbol}" for symbol in compilation.symbols] + [
            "-checked"
        ] * compilation.checks_overflow
        flags += [f"-langversion:{compilation.language_version}"] * bool(compilation.language_version)
        return _run([self._csc, *flags], files, out.parent)

    @staticmethod
    def _written(folder: Path, name: str, text: str) -> Path:
        (path := folder / f"{name}.cs").write_text(text, encoding="utf-8")
        return path

    def _of_javac(self, compilation: Compilation) -> list[Error]:
        others = [path for name in compilation.references for path in _paths(self._by_name[name])]
        files = [path for path in (*_paths(compilation), *others) if path.name != "module-info.java"]
        folder, encoding = self._folder(), compilation.sources[0].encoding or "UTF-8"
        flags = [*_JAVAC_FLAGS.split(), "-encoding", encoding, "-d", str(folder)]
        flags += ["-cp", os.pathsep.join(compilation.libraries) or str(folder)]
        flags += ["-source", compilation.language_version] if compilation.language_version else []
        found = re.findall(r"(?m)^(.+\.java):(\d+): error: (.*)", _run([self._javac, *flags], files, folder))
        return [Error(Path(file).resolve(), int(line), *_javac_code(text)) for file, line, text in found]


def _paths(compilation: Compilation) -> list[Path]:
    files = (*compilation.sources, *compilation.context)
    return [Path(file.shown).resolve() for file in files if not is_razor(file.label)]


def _javac_code(message: str) -> tuple[str, str]:
    for pattern, code in _JAVAC_MESSAGES.items():
        if found := re.match(pattern, message):
            return code, found[1]
    return message, ""


def _run(command: list[str], files: list[Path], folder: Path) -> str:
    listing = folder / "files.rsp"
    listing.write_text("".join(f'"{path.as_posix()}"\n' for path in dict.fromkeys(files)), encoding="utf-8")
    done = subprocess.run(
        [*command, f"@{listing}"], capture_output=True, text=True, errors="replace", check=False
    )
    output = done.stdout + done.stderr
    if done.returncode not in (0, 1) or (done.returncode and "error" not in output):
        raise SystemExit(f"{command[0]} failed: {output[-500:]}")
    return output
