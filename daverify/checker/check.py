"""Checks daverify certificates of formats 1 and 2. Needs Python 3.11 and PyYAML, and nothing else.

    python check.py                 checks the archive that this file is in
    python check.py PATH...         checks certificates, or folders of them
    python check.py --coq ...       also has Coq check the tree of each proved certificate

A certificate holds a flow graph and a set of variables for each point. This program searches all paths from
point 0, of any length, and accepts the certificate only if

    assigned[p]   = the variables that every path to p assigns,
    unassigned[p] = the finals that no path to p assigns after it last resets them,
    each witness is a path of the graph that shows its read or store to be at fault, and
    the verdict is the one that the reads and stores give under these sets.

It believes no recorded solver result. It cannot tell whether the graph is that of the source.
"""

import os
import sys

if __name__ == "__main__":  # Python would import any file beside this one, such as a yaml.py.
    folder = os.path.split(os.path.realpath(__file__))[0]
    sys.path[:] = [entry for entry in sys.path if os.path.realpath(entry) != folder]
    sys.dont_write_bytecode = True

import heapq
import re
import runpy
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from hashlib import sha256
from itertools import pairwise
from pathlib import Path
from typing import Any, NamedTuple

import yaml

MOST_BYTES = 32 * 2**20
MOST_DEPTH = 6
MOST_VARIABLES = {1: 8_000, 2: 32_000}
MOST_BITS = 6_000_000_000
MOST_STEPS, MORE_STEPS_PER_EDGE = 2_000_000, 60
WITNESS_POINTS = 100_000
WITNESSES = {1: WITNESS_POINTS, 2: 20}
RELATIVE = re.compile(r"@([0-9]{1,9})(?: \+ (.+?))?(?: - (.+))?", re.DOTALL)
RANGE = re.compile(r"(\S+)(?: \.\. (\S+))?")
CLAIMS = {"csharp": "exact", "fruja": "exact", "java": "exact", "schirmer": "safe"}
STEPS = (
    "true false item done case unmatched jump repeat catch throw finally "
    "lambda enter call suspend store declare unreached cautious"
)

# A shape is int, a pattern for a string, [shape] for a list, a tuple of shapes for a list of that length,
# {int: shape} for a mapping from points, or a mapping with these keys, of which `?` marks the optional ones.
TEXT, SET = re.compile(".+", re.DOTALL), re.compile(".*")
HASH, PLACE = re.compile("[0-9a-f]{64}"), re.compile("[0-9]+:[0-9]+")
EDGE_SETS = ("assigns", "grants", "resets", "own")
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
        | {f"{key}?": SET for key in EDGE_SETS}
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
HEADING_2 = {
    "language_version": TEXT,
    "encoding?": TEXT,
    "compilation?": {"name?": TEXT, "file?": TEXT, "framework?": TEXT, "libraries?": HASH},
}
SHAPES = {1: (HEADING, PROOF), 2: (HEADING | HEADING_2, PROOF | HEADING_2 | {"tree": TEXT})}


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
    # libyaml compares each of these with all before it.
    require(data.replace(b"\0", b"").count(b"%TAG") < 1_000, "it has an alias, anchor or tag")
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


def lacking_on_some_path(edges: list[Edge], at_start: int, width: int) -> dict[int, int]:
    """For each point that a path from 0 reaches, the variables that at least one such path lacks.

    A variable enters a set only by extending a path that lacks it, and the loop ends only when no edge can
    extend one. A detour gets no search of its own: the paths from 0 to its exit stand for those from its
    entry. That is exact under two conditions, which are checked. What a path lacks where it takes the detour,
    some path lacks at the entry, so each path from there can be completed. And every path to the exit passes
    the entry, so each can be cut there. To tell, each entry has a bit, which a path gains by leaving it.
    """
    entries = {edge.through[0] for edge in edges if edge.through}
    passed = {entry: 1 << width + index for index, entry in enumerate(entries)}
    every_entry = (1 << len(entries)) - 1 << width
    waiting_for: dict[int, list[Edge]] = defaultdict(list)
    for edge in edges:
        for point in {edge.source, edge.through[1] if edge.through else edge.source}:
            waiting_for[point].append(edge)
    rank, lacking = reverse_postorder(waiting_for), {0: at_start | every_entry}
    work, queued, steps = [(0, 0, 0)], {0}, MOST_STEPS + MORE_STEPS_PER_EDGE * len(edges)
    while work:
        sweep, place, point = heapq.heappop(work)
        queued.remove(point)
        require((steps := steps - len(waiting_for[point])) >= 0, "its paths take too many steps to search")
        for source, target, gains, loses, through, own in waiting_for[point]:
            if source not in lacking or (through and through[1] not in lacking):
                continue
            value = (lacking[source] | loses) & ~(gains | passed.get(source, 0))
            if through:
                value &= lacking[through[1]] | own | every_entry
            if (value := value | lacking.get(target, 0)) != lacking.get(target):
                lacking[target] = value
                if target not in queued:
                    queued.add(target)
                    heapq.heappush(work, (sweep + (rank[target] <= place), rank[target], target))
    for source, _, _, _, through, own in edges:
        if through and source in lacking:
            entry, end = through
            completes = entry in lacking and not lacking[source] & ~(lacking[entry] | own | every_entry)
            cuts = entry == end or not lacking.get(end, 0) & passed[entry]
            require(completes and cuts, f"the paths from {entry} to {end} are no detour of point {source}")
    return lacking


def reverse_postorder(leaving: dict[int, list[Edge]]) -> dict[int, int]:
    """A rank for each point. The search is right in any order, and quickest in this one."""
    rank, stack, finished = {0: 0}, [(0, reversed(leaving[0]))], 0
    while stack:
        if edge := next((edge for edge in stack[-1][1] if edge.target not in rank), None):
            rank[edge.target] = 0
            stack.append((edge.target, reversed(leaving[edge.target])))
        else:
            rank[stack.pop()[0]] = finished = finished - 1
    return rank


# The certificate's claims


def check(document: dict[str, Any]) -> None:
    version: Any = document.get("format")
    require(version in (1, 2), f"this checker reads formats 1 and 2, not format {version!r:.20}")
    proof = "variables" in document or document.get("verdict") != "unknown"
    check_shape(document, SHAPES[version][proof], "the certificate")
    require(document["claim"] == CLAIMS[document["rules"]], "its rule set makes another claim")
    require(("reason" in document) == (document["verdict"] == "unknown"), "only unknown has a reason, always")
    verdict = Proof(document).verdict() if proof else "unknown"
    require(document["verdict"] == verdict, f"the verdict is {document['verdict']}, but {verdict} follows")


class Proof:
    def __init__(self, document: dict[str, Any]) -> None:
        self.document, self.abbreviates = document, document["format"] > 1
        names, most = document["variables"].split(), MOST_VARIABLES[document["format"]]
        require(len(names) <= most, f"it has more than {most} variables")
        self.places = {name: index for index, name in enumerate(names)}
        require(len(self.places) == len(names), "two variables have one name")
        tables = ("edges", "reads", "stores", "assigned", "unassigned", "unclaimed")
        sets = sum(len(document.get(key, ())) for key in tables)
        sets += sum(len(row.keys() & EDGE_SETS) for row in document["edges"])
        entries = {row["through"][0] for row in document["edges"] if "through" in row}
        require(sets * (len(names) + len(entries)) <= MOST_BITS, f"its sets hold more than {MOST_BITS} bits")
        self.everything = (1 << len(names)) - 1
        self.masks = {"*": self.everything, "": 0}
        self.points = range(len(document["assigned"]))
        self.witnesses_due, self.witness_points = WITNESSES[document["format"]], 0
        self.witness_steps = MOST_STEPS + len(document["edges"])

    def mask(self, text: str, earlier: Sequence[int] = ()) -> int:
        """A mask, or names. Format 2 also knows `@7 + a .. d - f`: as at point 7, with a to d, without f."""
        if text not in self.masks:
            if self.abbreviates and (parts := RELATIVE.fullmatch(text)) and int(parts[1]) < len(earlier):
                return (earlier[int(parts[1])] | self.named(parts[2] or "")) & ~self.named(parts[3] or "")
            self.masks[text] = int(text, 16) if re.fullmatch("0x[0-9a-f]+", text) else self.named(text)
            require(self.masks[text] <= self.everything, "a mask has an unknown variable")
        return self.masks[text]

    def named(self, text: str) -> int:
        value = 0
        for name, up_to in RANGE.findall(text):
            first, last = self.places.get(name, -1), self.places.get(up_to or name, -1)
            if not 0 <= first <= last or (up_to and not self.abbreviates):
                raise InvalidError(f"the set {text!r:.60} has an unknown variable")
            value |= (2 << last) - (1 << first)
        return value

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
            assigns, grants, resets, own = [mask(row.get(key, "")) for key in EDGE_SETS]
            forward.append(Edge(source, target, assigns | grants, 0, through, own))
            dual.append(Edge(source, target, resets, assigns))
        faults = self.faults("assigned", "reads", forward, self.everything, self.everything)
        if "finals" in document:
            faults += self.faults("unassigned", "stores", dual, 0, mask(document["finals"]))
        return "proved" if not faults else "unknown" if all("doubt" in row for row in faults) else "rejected"

    def faults(self, sets: str, sites: str, edges: list[Edge], at_start: int, variables: int) -> list[Any]:
        """Checks one analysis, and returns the reads or stores that need more than their set has."""
        written = self.document[sets]
        unclaimed = {point: self.mask(text) for point, text in self.document.get("unclaimed", {}).items()}
        require(written and written.keys() == set(self.points), f"{sets} must list the points from 0 on")
        lacking, masks = lacking_on_some_path(edges, at_start, len(self.places)), list[int]()
        for point in self.points:
            masks.append(self.mask(written[point], masks))
            if masks[point] != variables & ~lacking.get(point, 0):
                raise InvalidError(f"{sets} at point {point} is not what the paths give")
            if sets == "assigned" and (written[point] == "*") == (point in lacking):
                raise InvalidError(f"point {point} must have the set * exactly if no path reaches it")
        for point, value in unclaimed.items():
            require(point in written and not value & ~masks[point], "bad unclaimed set")
        between = defaultdict(list)
        for edge in edges:
            between[edge.source, edge.target].append(edge)
        faults = []
        for row in self.document[sites]:
            point, needs = row["point"], self.mask(row["needs"])
            require(point in self.points and not needs & ~variables, f"bad entry in {sites}")
            missing = needs & lacking.get(point, 0)
            if missing or needs & unclaimed.get(point, 0):
                faults.append(row)
            if "witness" in row:
                self.check_witness(row, missing, between, at_start)
                self.witnesses_due -= 1
            elif missing and self.witnesses_due > 0 and self.witness_points < WITNESS_POINTS:
                raise InvalidError(f"the fault at {row['at']} has no witness")
        return faults

    def check_witness(self, row: Any, missing: int, between: dict[Route, list[Edge]], at_start: int) -> None:
        """Follows its path, which may take a detour only along one of the paths listed before."""
        witness, name = row["witness"], f"the witness for {row['at']}"
        detours: dict[Route, int] = {}
        for path in [*witness.get("detours", []), witness["path"]]:
            require(path, "a witness has an empty path")
            lacking = at_start
            for step in pairwise(path):
                ways = [edge for edge in between[step] if not edge.through or edge.through in detours]
                require(ways, f"a witness steps from {step[0]} to {step[1]}, and no edge allows that")
                self.witness_steps -= len(between[step])
                require(self.witness_steps >= 0, "its witnesses take too many steps to follow")
                before, lacking = lacking, 0
                for edge in ways:
                    passed = detours[edge.through] | edge.own if edge.through else -1
                    lacking |= (before | edge.loses) & ~edge.gains & passed
            detours[path[0], path[-1]] = detours.get((path[0], path[-1]), 0) | lacking
            self.witness_points += len(path)
        require(path[0] == 0 and path[-1] == row["point"], f"{name} does not lead from the entry to it")
        place = self.places.get(witness["variable"], len(self.places))
        require((missing & lacking) >> place & 1, f"{name} shows no fault in its variable")


# Files

HERE, MANIFEST = Path(__file__).parent, "MANIFEST.sha256"
SETTINGS = ("rules", "language_version", "symbols", "facts")
Results = tuple[dict[str, dict[str, Any]], list[str]]


def certificates_in(paths: list[Path]) -> list[Path]:
    found = [path.rglob("*.yaml") if path.is_dir() else [path] for path in paths]
    return sorted({file for files in found for file in files if not file.is_dir()})


def summary(verdicts: Counter[str], invalid: int) -> str:
    counts = ", ".join(f"{verdicts[verdict]} {verdict}" for verdict in ("proved", "rejected", "unknown"))
    return f"{verdicts.total()} valid ({counts}), {invalid} invalid"


def archive_faults(root: Path, listed: dict[Path, str]) -> Iterator[str]:
    """Each file that is not as the manifest says. A folder that it does not know is named once."""
    folders = {folder for path in listed for folder in path.parents}
    held = {path for path in root.rglob("*") if path.parent in folders} - folders - {root / MANIFEST}
    for path in sorted(held | listed.keys()):
        is_plain = path in held and path.is_file() and not path.is_symlink()
        if not is_plain or path not in listed or listed[path] != sha256(path.read_bytes()).hexdigest():
            yield f"{path}: missing, changed or not in the manifest"


def check_files(paths: list[Path], listed: dict[Path, str] | None, keys: Sequence[str]) -> Results:
    """For each file its fault, or else its verdict, what that depends on, and the values of `keys`."""
    valid, faults, methods = {}, [], dict[str, Path]()
    for path in certificates_in(paths):
        try:
            check(document := load(path))
            source, compilation = document["source"], document.get("compilation", {}).get("name")
            same = listed is None or listed.get(HERE / "sources" / source["path"]) == source["sha256"]
            require(same, "its source has another hash")
            setting = [f"{key} {document[key]}" for key in SETTINGS if document.get(key)]
            method = repr([sorted(source.items()), document["method"], compilation, setting])
            require(methods.setdefault(method, path) == path, f"it repeats the method of {methods[method]}")
            kept = {key: document[key] for key in {"verdict", "assumptions", *keys} & document.keys()}
            valid[str(path)] = kept | {"setting": ", ".join(setting).replace("language_v", "language v")}
        except InvalidError as error:
            faults.append(f"{path}: {error}")
    return valid, faults


def main(arguments: list[str]) -> int:
    paths, with_coq = [Path(path) for path in arguments if path != "--coq"], "--coq" in arguments
    listed, damage = {}, []
    try:
        if not paths or (with_coq and (HERE / MANIFEST).exists()):
            listed = {HERE / row[66:]: row[:64] for row in (HERE / MANIFEST).read_text("utf-8").splitlines()}
            damage = list(archive_faults(HERE, listed))
        with_coq &= not damage  # Only what the manifest vouches for may run.
        coq: dict[str, Any] = runpy.run_path(str(HERE / "coq.py")) if with_coq else {"KEYS": ()}
        valid, faults = check_files(paths or [HERE / "certificates"], None if paths else listed, coq["KEYS"])
        refused = coq["check_documents"](valid, HERE / "coq") if with_coq else {}
    except Exception as error:  # A file that cannot be read, too little memory, or no Coq.
        print(f"error: {ascii(str(error) or repr(error))[1:-1]}", file=sys.stderr)
        return 2
    faults = damage + faults + [f"{place}: {kind}: {message}" for place, (kind, message) in refused.items()]
    passed = [document for place, document in valid.items() if place not in refused]
    verdicts, settings = (Counter(document[key] for document in passed) for key in ("verdict", "setting"))
    assuming = sum(bool(one.get("assumptions")) and one["verdict"] != "unknown" for one in passed)
    notes = ["sources were not checked" if paths else "source hashes checked, graphs not rebuilt"]
    notes += [f"{verdicts['proved']} proved certificates checked by Coq"] if with_coq else []
    notes += [f"verdicts that rest on assumptions: {assuming}"]
    notes += [f"{count} made with {setting}" for setting, count in sorted(settings.items())]
    for line in [*faults, "; ".join([summary(verdicts, len(faults)), *notes])]:
        print(ascii(line)[1:-1])
    return 1 if faults else 0 if verdicts else 2


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
