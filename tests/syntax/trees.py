"""What the tests of both parsers share.

A shape is `Kind(children)`, with the source text in place of a node that has no children.
"""

import re
import sys

import pytest

from daverify.frontends.csharp.syntax import parser as csharp
from daverify.frontends.java.syntax import parser as java
from daverify.frontends.parsing.nodes import children, walk
from daverify.source.text import Source, SourceError

_WRAPPERS = ("Argument", "ConstantPattern")


def whole(unit):
    for error in unit.damage:
        raise error
    return unit


def parsed_csharp(text):
    return whole(csharp.parse(Source("a.cs", text.encode()), frozenset()))


def parsed_java(text):
    return whole(java.parse(Source("A.java", text.encode())))


PARSERS = {".cs": parsed_csharp, ".java": parsed_java}


def shape(node, text):
    kind = type(node).__name__
    below = [shape(child, text) for child in children(node)]
    if kind in _WRAPPERS:
        return below[0]
    return f"{kind}({', '.join(below)})" if below else text[node.start : node.end]


def cases(table):
    return re.findall(r"(\S.*?)\s+==> (.*)", table)


def assert_shape(node, text, code, expected):
    assert (shape(node, text), text[node.start : node.end]) == (expected, code)


def assert_refused(parsed, marked, message):
    """`marked` has a ▶ where the error is."""
    with pytest.raises(SourceError) as raised:
        parsed(marked.replace("▶", ""))
    assert (raised.value.message, raised.value.offset) == (message, marked.index("▶"))


def assert_spans_nest(unit):
    for node in walk(unit):
        assert all(node.start <= child.start <= child.end <= node.end for child in children(node))


def repeated(pattern, count):
    """Each «part» of the pattern stands `count` times."""
    parts = pattern.replace("»", "«").split("«")
    return "".join(part * count if index % 2 else part for index, part in enumerate(parts))


def steps(parsed, text):
    """The lines of Python that parsing runs: unlike time, the same on every machine."""
    count = 0

    def trace(*_event):
        nonlocal count
        count += 1
        return trace

    parsed(text)  # The first time, moves are decoded.
    previous = sys.gettrace()
    sys.settrace(trace)
    try:
        parsed(text)
    finally:
        sys.settrace(previous)
    return count
