"""A research artifact: one ZIP file that can be checked where daverify is absent."""

import hashlib
import io
import zipfile
from importlib import resources

from daverify.certificate.format import VERSION
from daverify.source.specs import specs_folder
from daverify.version import __version__

_README = """\
# Definite-assignment certificates

{summary}. Made by daverify {version}.

To check them you need Python 3.11 or later and PyYAML (`pip install pyyaml`):

    python check.py

It exits with 0 if every file has the hash in `MANIFEST.sha256` and every certificate is valid. Valid is not
proved: its last line counts the certificates by verdict. It also reports any file here that the manifest does
not list, so keep a virtual environment outside this folder.

With Coq 8.16 installed, this also has Coq check that no execution of a proved method's tree goes wrong:

    python check.py --coq

| Path | What it is |
|---|---|
| `sources/` | The files that were analysed, with their build files. |
| `certificates/` | One YAML file per method: a flow graph, the assigned variables at each point, a verdict. |
| `check.py` | The checker, and all that you need to trust. Its first lines say what it establishes. |
| `coq/`, `coq*.py` | The theorem with its proof, and the scripts that hand each tree to Coq. |
| `certificate.schema.json` | The format, with a description of each key. |
| `MANIFEST.sha256` | The hashes, also readable by `sha256sum --check`. |
{absent}
The checker does not read C# or Java, so it cannot tell whether a graph is that of its method. With daverify
{version} installed, this rebuilds each graph from the sources and compares it:

    daverify check certificates --source sources{facts}
"""
_ABSENT = """
The run also read these files from outside the sources, and rebuilding a graph may need them: {names}.
"""


def is_archive(head: bytes) -> bool:
    """The manifest is the first entry, and a ZIP file has that entry's name at byte 30."""
    return head.startswith(b"PK") and head[30:].startswith(b"MANIFEST.sha256")


def build_archive(
    contents: dict[str, bytes], facts: tuple[bytes, ...], summary: str, absent: list[str]
) -> bytes:
    """Depends on nothing but its arguments and the version: no time, no mode, no order.

    `absent` names the inputs that the run read and `contents` lacks.
    """
    package = resources.files("daverify")
    named_facts = {f"facts/{index}.txt": data for index, data in enumerate(facts, 1)}
    flags = "".join(f" --facts {name}" for name in named_facts)
    flags += " --reference references" * any(name.startswith("references/") for name in contents)
    lacking = _ABSENT.format(names=", ".join(f"`{ascii(name)[1:-1]}`" for name in absent)) if absent else ""
    files = contents | named_facts
    files["README.md"] = _README.format(
        summary=summary, version=__version__, facts=flags, absent=lacking
    ).encode()
    for script in (package / "checker").iterdir():
        if script.name.endswith(".py") and script.name != "__init__.py":
            files[script.name] = script.read_text(encoding="utf-8").encode()
    for theory in (specs_folder() / "coq").glob("*.v"):
        files[f"coq/{theory.name}"] = theory.read_text(encoding="utf-8").encode()
    files["certificate.schema.json"] = (
        (package / "certificate" / f"schema-{VERSION}.json").read_text(encoding="utf-8").encode()
    )
    manifest = [f"{hashlib.sha256(data).hexdigest()}  {name}\n" for name, data in sorted(files.items())]
    files["MANIFEST.sha256"] = "".join(manifest).encode()
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, data in sorted(files.items()):
            entry = zipfile.ZipInfo(name)
            entry.create_system, entry.external_attr = 3, 0o100644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return packed.getvalue()
