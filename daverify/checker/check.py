"""Checks daverify certificates of formats 1 and 2. Needs Python 3.11 and PyYAML, and nothing else.

    python check.py                 checks the archive that this file is in
    python check.py PATH...         checks certificates, or folders of them

A certificate holds a flow graph and a set of variables for each point. This program searches all paths from
point 0, of any length, and accepts the certificate only if

    assigned[p]   = the variables that every path to p assigns,
    unassigned[p] = the finals that no path to p assigns after it last resets them,
    each witness is a path of the graph that shows its read or store to be at fault, and
    the verdict is the one that the reads and stores give under these sets.

It believes no recorded solver result. It cannot tell whether the graph is that of the source.
"""

import hashlib
import heapq
import re
import sys
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from functools import cache, lru_cache
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

import yaml

MOST_BYTES = 32 * 2**20
MOST_DEPTH = 6
MOST_VARIABLES = 8_000
WITNESS_POINTS = 100_000
CLAIMS = {"csharp": "exact", "fruja": "exact", "java": "exact", "schirmer": "safe"}
STEPS = (
    "true false item done case unmatched jump repeat catch throw finally "
    "lambda enter call suspend store declare unreached cautious"
)

# A shape is int, a pattern for a string, [shape] for a list, a tuple of shapes for a list of that length,
# {int: shape} for a mapping from points, or a mapping with these keys, of which `?` marks the optional ones.
TEXT, SET = re.compile(".+", re.DOTALL), re.compile(".*")
HASH, PLACE = re.compile("[0-9a-f]{64}"), re.compile("[0-9]+:[0-9]+")
WITNESS = {"variable": TEXT, "path": [int], "detours?": [[int]]}
HEADING = {
    "format": int,
    "producer": TEXT,
    "source": {"path": TEXT, "sha256": HASH, "span": (int, int, int, int)},
    "method": TEXT,
    "rules": re.compile("|".join(CLAIMS)),
    "claim": TEXT,
    "symbols": SET,
    "facts?": [HASH],
    "assumptions?": [TEXT],
    "verdict": re.compile("proved|rejected|unknown"),
    "reason?": TEXT,
}
PROOF = HEADING | {
    "variables": SET,
    "finals?": TEXT,
    "edges": [
        {"from": int, "to": int, "through?": (int, int)}
        | {"why?": re.compile(f"{PLACE.pattern} ({STEPS.replace(' ', '|')})")}
        | dict.fromkeys(["assigns?", "grants?", "resets?", "own?"], SET)
    ],
    "reads": [{"point": int, "needs": SET, "at": PLACE, "doubt?": TEXT, "witness?": WITNESS}],
    "stores?": [{"point": int, "needs": SET, "at": PLACE, "witness?": WITNESS}],
    "assigned": {int: SET},
    "unclaimed?": {int: SET},
    "unassigned?": {int: SET},
    "queries": [
        {"sets": re.compile("assigned|unassigned"), "sweeps": int, "bound": int}
        | {"larger": re.compile("unsat"), "safe": re.compile("unsat"), "exact": re.compile("sat")}
    ],
}
ADDED_BY_FORMAT: dict[Any, dict[str, Any]] = {
    1: {},
    2: {
        "language_version": TEXT,
        "encoding?": TEXT,
        "compilation?": {"name?": TEXT, "file?": TEXT, "framework?": TEXT, "libraries?": HASH},
    },
}


class InvalidError(Exception):
    pass


def require(condition: object, complaint: str) -> None:
    if not condition:
        raise InvalidError(complaint)


# Reading


def load(path: Path) -> dict[str, Any]:
    require(path.stat().st_size <= MOST_BYTES, f"it is larger than {MOST_BYTES >> 20} MiB")
    require(path.is_file(), "it is not a regular file")
    return parse(path.read_bytes())


def parse(data: bytes) -> dict[str, Any]:
    """Reads plain YAML only, so that every YAML reader sees the document that was checked."""
    stack: list[list[Any]] = [[]]
    try:
        parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)(data)
        for event in iter(parser.get_event, None):
            kind = type(event)
            if kind is yaml.ScalarEvent and event.tag is None and event.anchor is None:
                stack[-1].append(event.value if event.style else plain_scalar(event.value))
            elif kind is yaml.MappingEndEvent:
                items = stack.pop()
                keys = items[::2]
                require({*map(type, keys)} <= {int, str}, "a key is no text and no number")
                stack[-1].append(dict(zip(keys, items[1::2], strict=True)))
                if len(stack[-1][-1]) < len(keys):
                    raise InvalidError(f"duplicate key {Counter(keys).most_common(1)[0][0]!r:.40}")
            elif kind is yaml.SequenceEndEvent:
                stack[-2].append(stack.pop())
            elif isinstance(event, yaml.NodeEvent):
                require(not (event.anchor or getattr(event, "tag", None)), "it has an alias, anchor or tag")
                require(len(stack) <= MOST_DEPTH, "it is nested too deeply")
                require(len(stack) > 1 or kind is yaml.MappingStartEvent, "it is not a mapping")
                stack.append([])
    except InvalidError as error:
        raise InvalidError(f"line {event.start_mark.line + 1}: {error}") from None
    except (yaml.YAMLError, ValueError) as error:
        raise InvalidError(f"not YAML: {' '.join(str(error).split())}") from None
    require(len(stack[0]) == 1 and type(stack[0][0]) is dict, "it is not a single mapping")
    document: dict[str, Any] = stack[0][0]
    return document


@lru_cache(maxsize=4096)
def plain_scalar(text: str) -> int | str:
    if re.fullmatch("0|[1-9][0-9]{0,8}", text):
        return int(text)
    resolvers = yaml.SafeLoader.yaml_implicit_resolvers.get(text[:1], ())
    require(not any(pattern.match(text) for _, pattern in resolvers), f"{text!r:.40} is no text or number")
    return text


def check_shape(value: Any, shape: Any, name: str) -> None:
    if shape is int:
        fits = type(value) is int
    elif type(shape) is re.Pattern:
        fits = type(value) is str and shape.fullmatch(value) is not None
    elif type(shape) is not dict:
        fits = type(value) is list and (type(shape) is list or len(value) == len(shape))
        for item in value if fits else ():
            check_shape(item, shape[0], name)
    elif fits := type(value) is dict:
        for key, item in value.items():
            inner = shape.get(int) if type(key) is int else shape.get(key) or shape.get(f"{key}?")
            if inner is None or str(key).endswith("?"):
                raise InvalidError(f"{name} has the unknown key {key!r:.40}")
            check_shape(item, inner, key if type(key) is str else name)
        for key in shape:
            if key not in value and key is not int and key[-1] != "?":
                raise InvalidError(f"{name} lacks the key {key!r}")
    if not fits:
        raise InvalidError(f"the format does not know {value!r:.60} as a value of {name!r}")


# Paths

Route = tuple[int, int]


class Edge(NamedTuple):
    """Along it, the variables that a path lacks become (lacking ∪ loses) minus gains.

    With `through`, it is taken along a path between those two points, and also gains what that path gains
    outside `own`.
    """

    source: int
    target: int
    gains: int
    loses: int = 0
    through: Route | None = None
    own: int = 0


def lacking_on_some_path(edges: list[Edge], at_start: int) -> dict[int, int]:
    """For each point that a path from 0 reaches, the variables that at least one such path lacks.

    A variable enters a set only by extending a path that lacks it, and the loop ends only when no edge can
    extend one. So the result is exact. Each detour gets a search of its own, which stops at its end: a path
    that goes on and comes back can only have gained.
    """
    leaving, users = defaultdict(list), defaultdict[Route, set[tuple[Route, int]]](set)
    for edge in edges:
        leaving[edge.source].append(edge)
    whole = (0, -1)
    lacking = {route: {route[0]: at_start} for route in [whole, *(e.through for e in edges if e.through)]}
    work = sorted((route, route[0]) for route in lacking)
    queued = set(work)
    while work:
        route, point = item = heapq.heappop(work)
        queued.remove(item)
        known, grown = lacking[route], set(users[route] if point == route[1] else ())
        for edge in () if point == route[1] else leaving[point]:
            value = (known[point] | edge.loses) & ~edge.gains
            if edge.through:
                users[edge.through].add(item)
                if edge.through[1] not in lacking[edge.through]:
                    continue
                value &= lacking[edge.through][edge.through[1]] | edge.own
            if edge.target not in known or value & ~known[edge.target]:
                known[edge.target] = known.get(edge.target, 0) | value
                grown.add((route, edge.target))
        for item in grown - queued:
            queued.add(item)
            heapq.heappush(work, item)
    return lacking[whole]


def lacking_along(witness: dict[str, Any], between: dict[Route, list[Edge]], at_start: int) -> int:
    """What the witness's path lacks at its end. A detour may use only those listed before it."""
    detours: dict[Route, int] = {}
    for path in [*witness.get("detours", []), witness["path"]]:
        require(path, "a witness has an empty path")
        lacking = at_start
        for step in pairwise(path):
            ways = [edge for edge in between[step] if not edge.through or edge.through in detours]
            require(ways, f"a witness steps from {step[0]} to {step[1]}, and no edge allows that")
            before, lacking = lacking, 0
            for edge in ways:
                passed = detours[edge.through] | edge.own if edge.through else -1
                lacking |= (before | edge.loses) & ~edge.gains & passed
        detours[path[0], path[-1]] = detours.get((path[0], path[-1]), 0) | lacking
    return lacking


# The certificate's claims


def check(document: dict[str, Any]) -> None:
    version = document.get("format")
    require(version in (1, 2), f"this checker reads formats 1 and 2, not format {version!r:.20}")
    proof = "variables" in document or document.get("verdict") != "unknown"
    check_shape(document, (PROOF if proof else HEADING) | ADDED_BY_FORMAT[version], "the certificate")
    require(document["claim"] == CLAIMS[document["rules"]], "its rule set makes another claim")
    require(("reason" in document) == (document["verdict"] == "unknown"), "only unknown has a reason, always")
    if proof:
        verdict = Proof(document).verdict()
        require(
            document["verdict"] == verdict, f"the verdict is {document['verdict']}, but {verdict} follows"
        )


class Proof:
    def __init__(self, document: dict[str, Any]) -> None:
        self.document = document
        names = document["variables"].split()
        require(len(names) <= MOST_VARIABLES, f"it has more than {MOST_VARIABLES} variables")
        self.bits = {name: 1 << index for index, name in enumerate(names)}
        require(len(self.bits) == len(names), "two variables have one name")
        self.everything = (1 << len(names)) - 1
        self.masks = {"*": self.everything, "": 0}
        self.points = range(len(document["assigned"]))
        self.witness_points = 0

    def mask(self, text: str) -> int:
        if text not in self.masks:
            if re.fullmatch("0x[0-9a-f]+", text):
                self.masks[text] = int(text, 16)
            else:
                self.masks[text] = sum({self.bits.get(name, self.everything + 1) for name in text.split()})
            require(self.masks[text] <= self.everything, f"the set {text!r:.60} has an unknown variable")
        return self.masks[text]

    def verdict(self) -> str:
        document, mask = self.document, self.mask
        keys = {key in document for key in ("finals", "stores", "unassigned")}
        require(len(keys) == 1, "finals, stores and unassigned go together")
        require(("unclaimed" in document) == (document["claim"] == "safe"), "unclaimed goes with claim: safe")
        solved = [key for key in ("assigned", "unassigned") if key in document]
        require([query["sets"] for query in document["queries"]] == solved, "the queries do not fit the sets")
        forward, dual = [], []
        for row in document["edges"]:
            source, target, through = row["from"], row["to"], tuple(row.get("through", ())) or None
            require(max(source, target, *through or ()) in self.points, "an edge ends at an unknown point")
            assigns, grants, resets, own = (
                mask(row.get(k, "")) for k in ("assigns", "grants", "resets", "own")
            )
            forward.append(Edge(source, target, assigns | grants, 0, through, own))
            dual.append(Edge(source, target, resets, assigns))
        faults = self.faults("assigned", "reads", forward, self.everything, self.everything)
        if "finals" in document:
            faults += self.faults("unassigned", "stores", dual, 0, mask(document["finals"]))
        return "proved" if not faults else "unknown" if all("doubt" in row for row in faults) else "rejected"

    def faults(self, sets: str, sites: str, edges: list[Edge], at_start: int, variables: int) -> list[Any]:
        """Checks one analysis, and returns the reads or stores that need more than their set has."""
        written, unclaimed = self.document[sets], self.document.get("unclaimed", {})
        require(written and written.keys() == set(self.points), f"{sets} must list the points from 0 on")
        lacking = lacking_on_some_path(edges, at_start)
        for point in self.points:
            if self.mask(written[point]) != variables & ~lacking.get(point, 0):
                raise InvalidError(f"{sets} at point {point} is not what the paths give")
            if sets == "assigned" and (written[point] == "*") == (point in lacking):
                raise InvalidError(f"point {point} must have the set * exactly if no path reaches it")
        for point, names in unclaimed.items():
            require(
                point in written and not self.mask(names) & ~self.mask(written[point]), "bad unclaimed set"
            )
        between = defaultdict(list)
        for edge in edges:
            between[edge.source, edge.target].append(edge)
        faults = []
        for row in self.document[sites]:
            point, needs = row["point"], self.mask(row["needs"])
            require(point in self.points and not needs & ~variables, f"bad entry in {sites}")
            missing = needs & lacking.get(point, 0)
            if missing or needs & self.mask(unclaimed.get(point, "")):
                faults.append(row)
            if "witness" in row:
                self.check_witness(row, missing & lacking_along(row["witness"], between, at_start))
            elif missing and self.witness_points < WITNESS_POINTS:
                raise InvalidError(f"the fault at {row['at']} has no witness")
        return faults

    def check_witness(self, row: dict[str, Any], shown: int) -> None:
        witness, name = row["witness"], f"the witness for {row['at']}"
        path = witness["path"]
        require(path[0] == 0 and path[-1] == row["point"], f"{name} does not lead from the entry to it")
        require(shown & self.bits.get(witness["variable"], 0), f"{name} shows no fault in its variable")
        self.witness_points += sum(map(len, [path, *witness.get("detours", [])]))


# Files


def certificates_in(paths: list[Path]) -> list[Path]:
    found = [path.rglob("*.yaml") if path.is_dir() else [path] for path in paths]
    return sorted({file for files in found for file in files if not file.is_dir()})


def summary(verdicts: Counter[str], invalid: int) -> str:
    counts = ", ".join(f"{verdicts[verdict]} {verdict}" for verdict in ("proved", "rejected", "unknown"))
    return f"{verdicts.total()} valid ({counts}), {invalid} invalid"


def archive_faults(root: Path, digest: Callable[[Path], str]) -> Iterator[str]:
    rows = (root / "MANIFEST.sha256").read_text(encoding="utf-8").splitlines()
    listed = {root / row[66:]: row[:64] for row in rows}
    held = {
        path for part in ("certificates", "sources") for path in (root / part).rglob("*") if path.is_file()
    }
    for path in sorted(held | listed.keys()):
        if listed.get(path) != digest(path):
            yield f"{path}: missing, changed or not in the manifest"


def main(arguments: list[str]) -> int:
    @cache
    def digest(path: Path) -> str:
        return hashlib.sha256(path.read_bytes()).hexdigest() if path.is_file() else "missing"

    root = None if arguments else Path(__file__).parent
    verdicts: Counter[str] = Counter()
    try:
        faults = list(archive_faults(root, digest)) if root else []
        for path in certificates_in([root / "certificates"] if root else list(map(Path, arguments))):
            try:
                check(document := load(path))
                source = document["source"]
                same = not root or digest(root / "sources" / source["path"]) == source["sha256"]
                require(same, "its source has another hash")
                verdicts[document["verdict"]] += 1
            except InvalidError as error:
                faults.append(f"{path}: {error}")
    except (OSError, UnicodeError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    scope = "source hashes checked, graphs not rebuilt" if root else "sources were not checked"
    print(*[ascii(fault)[1:-1] for fault in faults], f"{summary(verdicts, len(faults))}; {scope}", sep="\n")
    return 1 if faults else 0 if verdicts else 2


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
