"""The C# compiler of an installed .NET SDK: a library for `dotnet` to run, which knows no references."""

import os
import re
import shutil
from collections.abc import Iterable, Sequence
from pathlib import Path

from daverify.audit.compilers.adapter import AuditError

# What a report calls it.
SDK_COMPILER = "csc"
_COMPILERS = "sdk/*/Roslyn/bincore/csc.dll"
_PACKS = "packs/Microsoft.NETCore.App.Ref/*/ref/net*"
_REFERENCE = re.compile(r"@|[-/](?:r|reference):", re.IGNORECASE)


def with_sdk(words: Sequence[str]) -> tuple[list[str], list[str]] | None:
    """The whole command, and the user's flags in it. None unless the words ask for an SDK's compiler.

    They do so as `csc` where PATH has none, as `dotnet`, and as `dotnet csc.dll`.
    """
    first, *flags = words
    is_dotnet = Path(first).stem.lower() == "dotnet"
    named = (
        Path(flags.pop(0)) if is_dotnet and flags and flags[0].lower().endswith(".dll") else Path("csc.dll")
    )
    if not (is_dotnet or (first == "csc" and not shutil.which(first))) or named.name.lower() != "csc.dll":
        return None
    hosts = [shutil.which("dotnet", path=os.environ.get("DOTNET_ROOT", "")), shutil.which("dotnet")]
    if is_dotnet:
        hosts.insert(0, shutil.which(first))
    roots = [Path(host).resolve().parent for host in hosts if host]
    if named.is_file():
        roots[:0] = named.resolve().parents[4:5]
    root = next((one for one in roots if any(one.glob(_PACKS))), None)
    if root is None or not (named.is_file() or (len(named.parts) == 1 and any(root.glob(_COMPILERS)))):
        return None
    library = named.resolve() if named.is_file() else _newest(root.glob(_COMPILERS))
    if (host := shutil.which("dotnet", path=root)) is None:
        raise AuditError(f"the .NET SDK in {root} has no `dotnet`")
    pack = _newest(root.glob(_PACKS))
    references = [f"-lib:{pack}", *[f"-r:{path.name}" for path in sorted(pack.glob("*.dll"))]]
    has_own = any(map(_REFERENCE.match, flags))
    return None if has_own and named.is_file() else ([host, str(library), "-noconfig", *references], flags)


def _newest(paths: Iterable[Path]) -> Path:
    return max(paths, key=lambda path: [int(number) for number in re.findall(r"\d+", str(path))])
