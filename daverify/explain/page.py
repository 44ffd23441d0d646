"""One self-contained HTML page about a file. Source text is only ever in its JSON, never in its markup."""

import base64
import hashlib
import html
import json
from collections.abc import Sequence
from importlib.resources import files
from string import Template

from daverify.analyses.assignment.prover import Proof
from daverify.analyses.fields.results import InitialisationResult
from daverify.explain.colours import colour_runs
from daverify.explain.initialisations import initialisation_data
from daverify.explain.page_data import method_data
from daverify.ir.rules import RuleSet
from daverify.report.terminal import safe
from daverify.source.text import Source

_SCRIPTS = (
    "dom.js",
    "method.js",
    "source.js",
    "graph.js",
    "sets.js",
    "path.js",
    "list.js",
    "address.js",
    "main.js",
)


def page_text(
    source: Source,
    rules: RuleSet,
    proofs: Sequence[Proof],
    initialisations: Sequence[InitialisationResult] = (),
) -> str:
    colour_starts, colour_classes = colour_runs(source, rules.language)
    data = {
        "path": source.path,
        "rules": rules.name,
        "text": source.text,
        "lineStarts": source.line_starts,
        "colourStarts": colour_starts,
        "colourClasses": colour_classes,
        "methods": [method_data(proof, source) for proof in proofs]
        + [initialisation_data(each, source) for each in initialisations],
    }
    style = _asset("page.css")
    script = "\n".join(['"use strict";', *map(_asset, _SCRIPTS)])
    return Template(_asset("page.html")).substitute(
        title=html.escape(safe(source.path)),
        policy=f"default-src 'none'; style-src {_digest(style)}; script-src {_digest(script)}; img-src data:",
        style=style,
        script=script,
        # With no "<" in it, nothing can end the script element or open a comment.
        data=json.dumps(data, separators=(",", ":")).replace("<", "\\u003c"),
    )


def _asset(name: str) -> str:
    return files("daverify.explain").joinpath("assets", name).read_text(encoding="utf-8")


def _digest(text: str) -> str:
    return f"'sha256-{base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()}'"
