"""`index.html`, and for each source a page with its methods beside their certificates.

The tables are made from the archive's own certificates, so they say what the checker confirms.
"""

import posixpath
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from daverify.certificate.archive.markup import Html, document, link, table, tag
from daverify.checker.check import Document, has_nothing_to_track, parse, setting_of, short_symbols
from daverify.source.text import Source
from daverify.version import __version__

INDEX = "index.html"
_VERDICTS = ("proved", "rejected", "unknown")


class _Method(NamedTuple):
    """`source`, `page` and `certificate` are names in the archive. `says` has the certificate's heading."""

    says: Document
    certificate: str
    source: str
    page: str
    anchor: str

    @property
    def title(self) -> str:
        return (
            f"the initialisation by {self.says['method']}"
            if "initialisation" in self.says
            else self.says["method"]
        )

    def link(self, page: str = INDEX) -> Html:
        return link(self.title, page, self.page, self.anchor)

    def verdict(self) -> Html:
        return tag("b", self.says["verdict"], class_=self.says["verdict"])


def pages(
    title: str, files: Mapping[str, bytes], lists: Mapping[str, Sequence[str]], first: Sequence[Html] = ()
) -> dict[str, bytes]:
    """`lists` has texts under headings. The parts in `first` open the index."""
    by_source = _methods(files)
    methods = [method for each in by_source.values() for method in each]
    index = [*first, *(_overview(methods) if methods else ())]
    for heading, items in lists.items():
        index += [tag("h2", heading), tag("ul", *[tag("li", item) for item in items])] if items else []
    rows = [[link(source, INDEX, each[0].page), *_counts(each)] for source, each in by_source.items()]
    index += [tag("h2", "Files"), table(["Source", *map(str.capitalize, _VERDICTS)], rows)] if rows else []
    opening = tag(
        "p",
        f"Made by daverify {__version__}. ",
        link("README.md", INDEX, "README.md"),
        " says how to check it, which these pages do not do.",
    )
    return {INDEX: document(title, opening, *index)} | {
        each[0].page: _source_page(each, files) for each in by_source.values()
    }


def _methods(files: Mapping[str, bytes]) -> dict[str, list[_Method]]:
    found = defaultdict(list)
    for name in sorted(name for name in files if name.startswith(("certificates/", "findings/"))):
        if name.endswith(".yaml"):
            says = parse(files[name])
            home = "sources" if name.startswith("certificates/") else posixpath.dirname(name)
            heading = {key: value for key, value in says.items() if key not in ("edges", "assigned", "tree")}
            found[f"{home}/{says['source']['path']}"].append((heading, name))
    return {
        source: [
            _Method(says, name, source, f"pages/{number}.html", f"m{position}")
            for position, (says, name) in enumerate(
                sorted(found[source], key=lambda each: each[0]["source"].get("span", [])), 1
            )
        ]
        for number, source in enumerate(sorted(found), 1)
    }


def _counts(methods: Sequence[_Method]) -> list[str]:
    verdicts = Counter(method.says["verdict"] for method in methods)
    return [str(verdicts[verdict]) for verdict in _VERDICTS]


def _overview(methods: Sequence[_Method]) -> Iterator[Html]:
    idle = sum(has_nothing_to_track(method.says) for method in methods)
    yield tag("h2", "Totals")
    yield table(["Certificates", *map(str.capitalize, _VERDICTS)], [[str(len(methods)), *_counts(methods)]])
    yield tag("p", f"Of the proved methods, {idle} have no variable that could be unassigned.")

    in_full = {short_symbols(each.says["symbols"]): each.says["symbols"] for each in _longest_last(methods)}
    settings = defaultdict(list)
    for method in methods:
        setting = setting_of(method.says)
        if symbols := short_symbols(method.says["symbols"]):
            setting = setting.replace(symbols, in_full[symbols]) if symbols.startswith("#") else setting
        compilation = method.says.get("compilation", {})
        setting += f", properties {compilation['properties']}" if "properties" in compilation else ""
        settings[compilation.get("name", "no build"), setting].append(method)
    yield tag("h2", "Configurations")
    rows = [[*key, *_counts(each)] for key, each in sorted(settings.items())]
    yield table(["Compilation", "Settings", *map(str.capitalize, _VERDICTS)], rows)

    assuming = [
        [assumption, method.link()]
        for method in methods
        for assumption in method.says.get("assumptions", ())
        if method.says["verdict"] != "unknown"
    ]
    yield tag("h2", "Assumptions")
    yield (
        table(["Assumption", "Method"], sorted(assuming))
        if assuming
        else tag("p", "No verdict rests on one.")
    )
    if others := [method for method in methods if method.says["verdict"] != "proved"]:
        yield tag("h2", "Not proved")
        rows = [[each.link(), each.verdict(), _why(each.says)] for each in others]
        yield table(["Method", "Verdict", "Why"], rows)


def _longest_last(methods: Sequence[_Method]) -> list[_Method]:
    """So that a list of symbols replaces its hash."""
    return sorted(methods, key=lambda method: len(method.says["symbols"]))


def _why(says: Document) -> str:
    faults = [
        f"{row['witness']['variable']} {fault} at {row['at']}"
        for key, fault in (("reads", "may be unassigned"), ("stores", "may already be assigned"))
        for row in says.get(key, ())
        if "witness" in row
    ]
    return says.get("reason") or "; ".join(faults)


def _source_page(methods: Sequence[_Method], files: Mapping[str, bytes]) -> bytes:
    says, _, name, page, _ = methods[0]
    has_text = name in files and any("span" in method.says["source"] for method in methods)
    source = Source(name, files[name], says.get("encoding")) if has_text else None
    parts = [
        tag("p", link("Index", page, INDEX), " · ", link("the whole file", page, name)),
        table(["Method", "Verdict"], [[method.link(page), method.verdict()] for method in methods]),
    ]
    for method in methods:
        compilation = method.says.get("compilation", {}).get("name")
        remarks = [
            *filter(None, [_why(method.says)]),
            *[f"Assumes: {each}" for each in method.says.get("assumptions", ())],
        ]
        parts += [
            tag(
                "h2",
                method.title,
                f" in {compilation}: " if compilation else ": ",
                method.verdict(),
                id=method.anchor,
            ),
            *[tag("p", remark) for remark in remarks],
            tag(
                "div",
                tag("div", "Source", _listing(method.says["source"].get("span"), source)),
                tag(
                    "div",
                    link("Certificate", page, method.certificate),
                    tag("pre", files[method.certificate].decode()),
                ),
                class_="beside",
            ),
        ]
    return document(name, *parts)


def _listing(span: Sequence[int] | None, source: Source | None) -> Html:
    if not (span and source):
        return tag("pre", "It is compiled code. `daverify explain` lists its instructions.")
    lines = []
    for line in range(span[0], min(span[2], len(source.line_starts)) + 1):
        # Many methods may share one long line.
        text = source.line_text(line)[: span[3] if line == span[2] else None]
        text = text[span[1] - 1 :] if line == span[0] and text[: span[1] - 1].strip() else text
        lines += [tag("span", f"{line:>{len(str(span[2]))}}  ", class_="line"), text, "\n"]
    return tag("pre", *lines)
