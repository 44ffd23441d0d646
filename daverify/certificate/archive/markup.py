"""HTML without scripts, in which every text stays text."""

import html
import posixpath
from collections.abc import Iterable, Sequence
from urllib.parse import quote

_POLICY = "default-src 'none'; style-src 'unsafe-inline'"
_STYLE = """
:root { color-scheme: light dark; }
:root { --rule: light-dark(#dcdfe5, #303643); --faint: light-dark(#626b7a, #98a2b3); }
body { margin: 0 auto; padding: 8px 24px 48px; max-width: 1400px; font: 15px/1.45 system-ui, sans-serif; }
h1, h2, td:first-child, li { overflow-wrap: anywhere; }
h1 { font-size: 22px; }
h2 { margin: 28px 0 6px; font-size: 17px; }
table { border-collapse: collapse; }
th, td { padding: 3px 18px 3px 0; border-bottom: 1px solid var(--rule); text-align: left; }
td { min-width: 5em; vertical-align: top; }
pre { margin: 0; padding: 8px; max-height: 70vh; overflow: auto; border: 1px solid var(--rule); tab-size: 4; }
pre { font: 12.5px/1.45 ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace; }
.beside { display: grid; gap: 12px; grid-template-columns: repeat(auto-fit, minmax(min(420px, 100%), 1fr)); }
.beside > div { min-width: 0; }
.line { color: var(--faint); user-select: none; }
.proved { color: light-dark(#12763c, #5bcf8b); }
.rejected { color: light-dark(#c42b2b, #ff8480); }
.unknown { color: light-dark(#9c5a00, #f0b24d); }
"""


class Html(str):
    """Markup. Any other string is text, and is escaped where it is used."""

    __slots__ = ()


def tag(name: str, *children: str, **attributes: str) -> Html:
    """An attribute is named without a trailing `_`."""
    written = "".join(f' {key.rstrip("_")}="{html.escape(value)}"' for key, value in attributes.items())
    inner = "".join(each if isinstance(each, Html) else html.escape(each, quote=False) for each in children)
    return Html(f"<{name}{written}>{inner}</{name}>")


def link(label: str, page: str, target: str, anchor: str = "") -> Html:
    """`page` and `target` are names in the archive."""
    path = quote(posixpath.relpath(f"/{target}", posixpath.dirname(f"/{page}")))
    return tag("a", label, href=path + f"#{anchor}" * bool(anchor))


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> Html:
    lines = [tag("tr", *[tag("td", cell) for cell in row], "\n") for row in rows]
    return tag("table", tag("tr", *[tag("th", cell) for cell in head]), *lines)


def document(title: str, *parts: Html) -> bytes:
    head = [
        '<!doctype html>\n<html lang="en">\n<meta charset="utf-8">',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        tag("title", title),
        f"<style>{_STYLE}</style>",
        tag("h1", title),
    ]
    return "\n".join([*head, *parts, "</html>\n"]).encode(errors="replace")
