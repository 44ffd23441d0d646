"""An archive's README."""

import shlex
from collections.abc import Mapping, Sequence

from daverify.certificate.archive.wheel import LICENCE_NAME, WHEEL
from daverify.version import __version__

_TEXT = """\
# {title}

{summary}. Made by daverify {version}.

To read it, open `index.html` in a browser. To check it you need Python 3.11 or later and PyYAML
(`pip install pyyaml`):

    python check.py

It exits with 0 if every file has the hash in `MANIFEST.sha256` and every certificate is valid. Valid is not
proved: its last line counts the certificates by verdict. It also reports any file here that the manifest does
not list, so keep a virtual environment outside this folder.

With Coq 8.16 installed, this also has Coq check that no execution of a proved method's tree goes wrong:

    python check.py --coq

| Path | What it is |
|---|---|
{paths}
| `index.html`, `pages/` | The same for people to read. No verdict rests on these. |
| `check.py` | The checker, and all that you need to trust. Its first lines say what it establishes. |
| `coq/`, `coq*.py` | The theorem with its proof, and the scripts that hand each tree to Coq. |
| `certificate.schema.json` | The format, with a description of each key. |
| `tool/` | The daverify that made this archive. |
| `{licence}` | The licence of the checker, the theorem and the tool. It covers nothing else here. |
| `MANIFEST.sha256` | The hashes, also readable by `sha256sum --check`. |
{sections}
## With daverify

This installs the very daverify that made the archive, and fetches the packages that it needs:

    pip install {wheel}
"""
_REBUILDING = """
The checker does not read C# or Java, so it cannot tell whether a graph is that of its method. This rebuilds
each graph from the sources and compares it:

    {command}
"""
_PATHS = {
    "sources/": "The files that were analysed, with their build files and licences.",
    "certificates/": "One YAML file per method: a flow graph, what is assigned at each point, a verdict.",
    "findings/": "Each audit's summary, and for each finding its report, program, output, script and proof.",
    "references/": "Compiled libraries that the sources use. They have their own licences.",
    "facts/": "Declarations of types that are not in the sources, as the author gave them.",
    "licences/": "Licence and notice files from the folders above the sources.",
    "CITATION.cff": "How to cite this archive.",
}


def readme_text(
    title: str, summary: str, names: Sequence[str], lists: Mapping[str, Sequence[str]], check: Sequence[str]
) -> str:
    """`names` are the archive's files. `lists` has texts under headings. `check` is daverify's command."""
    paths = [
        f"| `{path}` | {what} |" for path, what in _PATHS.items() if any(n.startswith(path) for n in names)
    ]
    sections = [
        f"\n## {heading}\n\n" + "".join(f"- {_code(item)}\n" for item in items)
        for heading, items in lists.items()
        if items
    ]
    text = _TEXT.format(
        title=" ".join(title.split()),
        summary=summary,
        version=__version__,
        paths="\n".join(paths),
        licence=LICENCE_NAME,
        sections="".join(sections),
        wheel=WHEEL,
    )
    return text + _REBUILDING.format(command=shlex.join(["daverify", *check])) * bool(check)


def _code(text: str) -> str:
    shown = "".join(each if each.isprintable() else ascii(each)[1:-1] for each in text)
    return f"`` {shown.replace('``', '` `')} ``" if "`" in shown else f"`{shown}`"
