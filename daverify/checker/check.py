"""Checks daverify certificates of formats 1 to 3. Needs Python 3.11 and PyYAML, and nothing else.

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

The file has five parts: reading YAML, the shape of each format, the search of all paths, the claims of a
certificate, and files. To see what a verdict rests on, read `check`, `Proof` and `lacking_on_some_path`.
"""

import os
import sys

if __name__ == "__main__":  # Python would import any file beside this one, such as a yaml.py.
    folder = os.path.split(os.path.realpath(__file__))[0]
    sys.path[:] = [entry for entry in sys.path if os.path.realpath(entry) != folder]
    sys.dont_write_bytecode = True

import heapq
import importlib
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from hashlib import sha256
from itertools import pairwise
from pathlib import Path
from types import ModuleType
from typing import Any, NamedTuple, NoReturn

import yaml

# No file may keep the checker busy for long, or fill its memory. The tables go by format.
MOST_BYTES = 32 * 2**20
MOST_DEPTH = 6
MOST_TAG_DIRECTIVES = 1_000
MOST_VARIABLES = {1: 8_000, 2: 32_000, 3: 32_000}
MOST_BITS = 6_000_000_000
MOST_STEPS = 2_000_000
MORE_STEPS_PER_EDGE = 60
# A fault needs a witness until there are so many, or until they hold so many points together.
WITNESS_POINTS = 100_000
WITNESSES = {1: WITNESS_POINTS, 2: 20, 3: 20}

Document = dict[str, Any]


class InvalidError(Exception):
    pass


def require(condition: object, complaint: str) -> None:
    if not condition:
        raise InvalidError(complaint)


# 1. Reading. Only plain YAML passes, so that every YAML reader sees the document that was checked.


def load(path: Path) -> Document:
    require(path.stat().st_size <= MOST_BYTES, f"it is larger than {MOST_BYTES >> 20} MiB")
    require(path.is_file(), "it is not a regular file")
    return parse(path.read_bytes())


def parse(data: bytes) -> Document:
    # libyaml compares each of these with all before it. In UTF-16 they have zero bytes between their letters.
    directives = data.replace(b"\0", b"").count(b"%TAG")
    require(directives < MOST_TAG_DIRECTIVES, "it has an alias, anchor or tag")
    documents: list[Any] = []
    # The items so far of each list or mapping that is still open.
    open_collections = [documents]
    try:
        parser = getattr(yaml, "CBaseLoader", yaml.BaseLoader)(data)
        for event in iter(parser.get_event, None):
            take_event(event, open_collections)
    except InvalidError as error:
        raise InvalidError(f"line {event.start_mark.line + 1}: {error}") from None
    except (yaml.YAMLError, ValueError) as error:
        raise InvalidError(f"not YAML: {' '.join(str(error).split())}") from None
    require(len(documents) == 1 and type(documents[0]) is dict, "it is not a single mapping")
    document: Document = documents[0]
    return document


def take_event(event: Any, open_collections: list[list[Any]]) -> None:
    kind = type(event)
    if kind is yaml.ScalarEvent and event.tag is None and event.anchor is None:
        is_quoted = event.style
        open_collections[-1].append(event.value if is_quoted else plain_scalar(event.value))
    elif kind is yaml.MappingEndEvent:
        keys_and_values = open_collections.pop()
        open_collections[-1].append(mapping(keys_and_values[::2], keys_and_values[1::2]))
    elif kind is yaml.SequenceEndEvent:
        items = open_collections.pop()
        open_collections[-1].append(items)
    elif isinstance(event, yaml.NodeEvent):  # The start of a list or a mapping, unless it is refused here.
        require(not event.anchor and not getattr(event, "tag", None), "it has an alias, anchor or tag")
        require(len(open_collections) <= MOST_DEPTH, "it is nested too deeply")
        require(len(open_collections) > 1 or kind is yaml.MappingStartEvent, "it is not a mapping")
        open_collections.append([])


def mapping(keys: list[Any], values: list[Any]) -> dict[Any, Any]:
    require(set(map(type, keys)) <= {int, str}, "a key is no text and no number")
    pairs = dict(zip(keys, values, strict=True))
    if len(pairs) < len(keys):
        [(repeated, _)] = Counter(keys).most_common(1)
        raise InvalidError(f"duplicate key {repeated!r:.40}")
    return pairs


@lru_cache(maxsize=4096)
def plain_scalar(text: str) -> int | str:
    """Refuses whatever else YAML would make of it, such as a date or a boolean."""
    if re.fullmatch("0|[1-9][0-9]{0,8}", text):
        return int(text)
    resolvers = yaml.SafeLoader.yaml_implicit_resolvers.get(text[:1], ())
    require(not any(pattern.match(text) for _, pattern in resolvers), f"{text!r:.40} is no text or number")
    return text


# 2. The shape of each format. A shape is one of these:
#
#     int               a number                     [shape]        a list
#     a pattern         a text that it matches       (shape, ...)   a list of just that length
#     {int: shape}      a mapping from points        {key: shape}   a mapping; `?` marks an optional key

CLAIMS = {"csharp": "exact", "fruja": "exact", "java": "exact", "schirmer": "safe"}
CLAIMS |= {"cil": "exact", "cil-no-init": "exact"}
STEPS = (
    "true false item done case unmatched jump repeat catch throw finally "
    "lambda enter call suspend store declare unreached cautious"
)
EDGE_SETS = ("assigns", "grants", "resets", "own")
# The answer to each query that a proof needs.
STATUSES = {"solution": "sat", "larger": "unsat", "safe": "unsat", "exact": "sat"}

TEXT = re.compile(".+", re.DOTALL)
SET = re.compile(".*")
HASH = re.compile("[0-9a-f]{64}")
SPAN = (int, int, int, int)
LINE_AND_COLUMN = "[0-9]+:[0-9]+"
# A place may also be an offset in compiled code. `2/` before it says that it is in the second source.
ANY_PLACE = f"(?:[1-9][0-9]{{0,8}}/)?(?:{LINE_AND_COLUMN}|IL_[0-9a-f]+)"


def one_of(words: Iterable[str]) -> re.Pattern[str]:
    return re.compile("|".join(words))


def heading_shape(version: int) -> dict[Any, Any]:
    """What was proved, under which settings, and the verdict."""
    shape: dict[Any, Any] = {
        "format": int,
        "producer": TEXT,
        "source": {"path": TEXT, "sha256": HASH, "span": SPAN},
        "method": TEXT,
        "rules": one_of(CLAIMS),
        "claim": TEXT,
        "symbols": SET,
        "facts?": [HASH],
        "assumptions?": [TEXT],
        "verdict": one_of(["proved", "rejected", "unknown"]),
        "reason?": TEXT,
    }
    if version >= 2:
        shape["language_version"] = TEXT
        shape["encoding?"] = TEXT
        shape["compilation?"] = {"name?": TEXT, "file?": TEXT, "framework?": TEXT, "libraries?": HASH}
    if version >= 3:
        shape["source"] = {"path": TEXT, "sha256": HASH, "span?": SPAN}
        shape["initialisation?"] = one_of(["static", "instance"])
        shape["other_sources?"] = [{"path": TEXT, "sha256": HASH}]
        shape["compilation?"] |= {"symbols?": re.compile("#[0-9a-f]{16}"), "properties?": TEXT}
    return shape


def proof_shape(version: int) -> dict[Any, Any]:
    place = ANY_PLACE if version >= 3 else LINE_AND_COLUMN
    edge: dict[str, Any] = {"from": int, "to": int, "through?": (int, int)}
    edge["why?"] = re.compile(f"{place} (?:{one_of(STEPS.split()).pattern})")
    edge |= {f"{key}?": SET for key in EDGE_SETS}
    witness = {"variable": TEXT, "path": [int], "detours?": [[int]]}
    store = {"point": int, "needs": SET, "at": re.compile(place), "witness?": witness}
    query: dict[str, Any] = {"sets": one_of(["assigned", "unassigned"]), "sweeps": int, "bound": int}
    if version >= 3:
        query["by"] = one_of(["check-sat", "evaluation"])
        query |= {f"{name}?": re.compile(status) for name, status in STATUSES.items()}
    else:
        query |= {name: re.compile(STATUSES[name]) for name in ("larger", "safe", "exact")}
    shape = heading_shape(version) | {
        "variables": SET,
        "finals?": TEXT,
        "edges": [edge],
        "reads": [store | {"doubt?": TEXT}],
        "stores?": [store],
        "assigned": {int: SET},
        "unclaimed?": {int: SET},
        "unassigned?": {int: SET},
        "queries": [query],
    }
    if version >= 2:
        shape["tree"] = TEXT
    return shape


FORMATS = (1, 2, 3)
HEADINGS = {version: heading_shape(version) for version in FORMATS}
PROOFS = {version: proof_shape(version) for version in FORMATS}


def check_shape(value: Any, shape: Any, name: str) -> None:
    if shape is int:
        fits = type(value) is int
    elif type(shape) is re.Pattern:
        fits = type(value) is str and shape.fullmatch(value) is not None
    elif type(shape) is dict:
        fits = type(value) is dict
        if fits:
            check_keys(value, shape, name)
    else:
        fits = type(value) is list and (type(shape) is list or len(value) == len(shape))
        if fits:
            for item in value:
                check_shape(item, shape[0], name)
    if not fits:
        raise InvalidError(f"the format does not know {value!r:.60} as a value of {name!r}")


def check_keys(value: dict[Any, Any], shape: dict[Any, Any], name: str) -> None:
    for key, item in value.items():
        if type(key) is int:
            inner, inner_name = shape.get(int), name
        else:
            inner, inner_name = shape.get(key) or shape.get(f"{key}?"), key
        if inner is None or inner_name.endswith("?"):
            raise InvalidError(f"{name} has the unknown key {key!r:.40}")
        check_shape(item, inner, inner_name)
    for key in shape:
        if key not in value and key is not int and not key.endswith("?"):
            raise InvalidError(f"{name} lacks the key {key!r}")


# 3. The search of all paths. A set of variables is a number, with a bit for each of them.

# A first and a last point.
Route = tuple[int, int]


class Edge(NamedTuple):
    """Along it, the variables that a path lacks become (lacking ∪ loses) minus gains.

    With `through`, it takes a *detour*: some path between those two points. It then also gains what that
    path gains outside `own`.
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
    extend one. So the result is exact.

    A detour gets no search of its own: the paths from 0 to its exit stand for those from its entry.
    `check_detours` has the two conditions for that. For one of them, each entry has a bit beyond the `width`
    of the variables, which a path gains by leaving that entry.
    """
    entries = {edge.through[0] for edge in edges if edge.through}
    entry_bits = {entry: 1 << (width + index) for index, entry in enumerate(entries)}
    all_entry_bits = sum(entry_bits.values())
    depending_on: dict[int, list[Edge]] = defaultdict(list)
    for edge in edges:
        depending_on[edge.source].append(edge)
        if edge.through and edge.through[1] != edge.source:
            depending_on[edge.through[1]].append(edge)

    lacking = {0: at_start | all_entry_bits}
    steps_left = MOST_STEPS + MORE_STEPS_PER_EDGE * len(edges)
    changed = Worklist(depending_on)
    for point in changed:
        steps_left -= len(depending_on[point])
        require(steps_left >= 0, "its paths take too many steps to search")
        for source, target, gains, loses, through, own in depending_on[point]:
            if source not in lacking or (through and through[1] not in lacking):
                continue
            along_edge = (lacking[source] | loses) & ~gains & ~entry_bits.get(source, 0)
            if through:
                along_edge &= lacking[through[1]] | own | all_entry_bits
            at_target = lacking.get(target, 0) | along_edge
            if at_target != lacking.get(target):
                lacking[target] = at_target
                changed.add(target)
    check_detours(edges, lacking, entry_bits)
    return lacking


def check_detours(edges: list[Edge], lacking: dict[int, int], entry_bits: dict[int, int]) -> None:
    all_entry_bits = sum(entry_bits.values())
    for edge in edges:
        if edge.through and edge.source in lacking:
            entry, end = edge.through
            complaint = f"the paths from {entry} to {end} are no detour of point {edge.source}"
            # What a path lacks where it takes the detour, some path lacks at the entry. So each path from
            # the entry can be completed to one from 0.
            require(entry in lacking, complaint)
            require(not lacking[edge.source] & ~(lacking[entry] | edge.own | all_entry_bits), complaint)
            # Every path to the exit passes the entry. So each path from 0 can be cut to one from the entry.
            require(entry == end or not lacking.get(end, 0) & entry_bits[entry], complaint)


class Worklist:
    """The points that are still to be looked at, at first only 0.

    The search is right in any order. It is quickest in sweeps through the points in reverse postorder.
    """

    def __init__(self, leaving: dict[int, list[Edge]]) -> None:
        self.rank = {point: rank for rank, point in enumerate(reversed(postorder(leaving)))}
        self.sweep = self.position = 0
        self.heap = [(0, 0, 0)]
        self.waiting = {0}

    def add(self, point: int) -> None:
        if point not in self.waiting:
            self.waiting.add(point)
            sweep = self.sweep if self.rank[point] > self.position else self.sweep + 1
            heapq.heappush(self.heap, (sweep, self.rank[point], point))

    def __iter__(self) -> Iterator[int]:
        while self.heap:
            self.sweep, self.position, point = heapq.heappop(self.heap)
            self.waiting.remove(point)
            yield point


def postorder(leaving: dict[int, list[Edge]]) -> list[int]:
    """The points that 0 leads to, in the order in which a depth-first search is done with them."""
    order, seen, stack = [], {0}, [(0, reversed(leaving[0]))]
    while stack:
        point, untried = stack[-1]
        for edge in untried:
            if edge.target not in seen:
                seen.add(edge.target)
                stack.append((edge.target, reversed(leaving[edge.target])))
                break
        else:
            order.append(point)
            stack.pop()
    return order


# 4. The claims of a certificate


def check(document: Document) -> None:
    """Raises `InvalidError` unless the certificate's verdict follows from the rest of it."""
    version: Any = document.get("format")
    require(version in FORMATS, f"this checker reads formats 1 to 3, not format {version!r:.20}")
    if version >= 3 and document.get("variables") == "":
        check_heading(document, HEADINGS[version] | {"variables": SET})
        verdict = "proved"  # It has no variable that could be unassigned, and so needs no graph.
    elif "variables" not in document and document.get("verdict") == "unknown":
        check_heading(document, HEADINGS[version])
        verdict = "unknown"  # It claims nothing.
    else:
        check_heading(document, PROOFS[version])
        verdict = Proof(document).verdict()
    require(document["verdict"] == verdict, f"the verdict is {document['verdict']}, but {verdict} follows")


def check_heading(document: Document, shape: dict[Any, Any]) -> None:
    check_shape(document, shape, "the certificate")
    require(document["claim"] == CLAIMS[document["rules"]], "its rule set makes another claim")
    require(("reason" in document) == (document["verdict"] == "unknown"), "only unknown has a reason, always")


class Variables:
    """Reads sets of a certificate's variables."""

    RELATIVE = re.compile(r"@([0-9]{1,9})(?: \+ (.+?))?(?: - (.+))?", re.DOTALL)
    RANGE = re.compile(r"(\S+)(?: \.\. (\S+))?")

    def __init__(self, document: Document) -> None:
        names, most = document["variables"].split(), MOST_VARIABLES[document["format"]]
        require(len(names) <= most, f"it has more than {most} variables")
        self.index = {name: index for index, name in enumerate(names)}
        require(len(self.index) == len(names), "two variables have one name")
        self.count = len(names)
        self.all = (1 << len(names)) - 1
        self.may_abbreviate = document["format"] >= 2
        self.known = {"*": self.all, "": 0}

    def set(self, text: str, earlier: Sequence[int] = ()) -> int:
        """Names, or a mask such as `0x5`, or `@7 + a - f`: the `earlier` set 7, with a and without f."""
        if text in self.known:
            return self.known[text]
        relative = self.RELATIVE.fullmatch(text)
        if relative and self.may_abbreviate and int(relative[1]) < len(earlier):
            point, added, removed = relative.groups("")
            return (earlier[int(point)] | self.named(added)) & ~self.named(removed)
        value = int(text, 16) if re.fullmatch("0x[0-9a-f]+", text) else self.named(text)
        require(value <= self.all, "a mask has an unknown variable")
        self.known[text] = value
        return value

    def named(self, text: str) -> int:
        """`a .. d` stands for all from a to d."""
        value = 0
        for name, up_to in self.RANGE.findall(text):
            first, last = self.index.get(name, -1), self.index.get(up_to or name, -1)
            if not 0 <= first <= last or (up_to and not self.may_abbreviate):
                raise InvalidError(f"the set {text!r:.60} has an unknown variable")
            value |= (2 << last) - (1 << first)
        return value


class Analysis(NamedTuple):
    """Definite assignment or its dual. `table` and `sites` are its keys in the certificate."""

    table: str
    sites: str
    variables: int
    lacking_at_start: int
    edges: list[Edge]


class Proof:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.variables = Variables(document)
        self.points = range(len(document["assigned"]))
        self.check_size()
        self.check_parts()
        self.witnesses_due = WITNESSES[document["format"]]
        self.witness_points = 0
        self.witness_steps_left = MOST_STEPS + len(document["edges"])

    def check_size(self) -> None:
        tables = ("edges", "reads", "stores", "assigned", "unassigned", "unclaimed")
        edges = self.document["edges"]
        sets = sum(len(self.document.get(key, ())) for key in tables)
        sets += sum(len(row.keys() & EDGE_SETS) for row in edges)
        entries = {row["through"][0] for row in edges if "through" in row}
        bits = sets * (self.variables.count + len(entries))
        require(bits <= MOST_BITS, f"its sets hold more than {MOST_BITS} bits")

    def check_parts(self) -> None:
        """The optional keys fit each other."""
        document = self.document
        present = [key in document for key in ("finals", "stores", "unassigned")]
        require(all(present) or not any(present), "finals, stores and unassigned go together")
        require(("unclaimed" in document) == (document["claim"] == "safe"), "unclaimed goes with claim: safe")
        tables = [key for key in ("assigned", "unassigned") if key in document]
        require([query["sets"] for query in document["queries"]] == tables, "the queries do not fit the sets")
        for query in document["queries"]:
            has_all_answers = query.keys() >= STATUSES.keys()
            require((query.get("by") == "check-sat") == has_all_answers, "check-sat goes with four answers")
        places = [row["at"] for row in document["reads"] + document.get("stores", [])]
        places += [row["why"] for row in document["edges"] if "why" in row]
        last_source = max((int(place.split("/")[0]) for place in places if "/" in place), default=1)
        require(
            last_source <= len(sources_of(document)), f"a place is in source {last_source}, which it lacks"
        )

    def verdict(self) -> str:
        faults = [row for analysis in self.analyses() for row in self.faults(analysis)]
        if not faults:
            return "proved"
        return "unknown" if all("doubt" in row for row in faults) else "rejected"

    def analyses(self) -> list[Analysis]:
        """For `assigned`, a path lacks every variable at first, and gains one by a store.

        For `unassigned`, it lacks none at first, loses a final by a store, and gains it again by a reset.
        """
        assigning, unassigning = [], []
        for row in self.document["edges"]:
            source, target, through = row["from"], row["to"], row.get("through", [])
            require(max(source, target, *through) in self.points, "an edge ends at an unknown point")
            assigns, grants, resets, own = [self.variables.set(row.get(key, "")) for key in EDGE_SETS]
            assigning.append(Edge(source, target, assigns | grants, 0, tuple(through) or None, own))
            unassigning.append(Edge(source, target, gains=resets, loses=assigns))
        analyses = [Analysis("assigned", "reads", self.variables.all, self.variables.all, assigning)]
        if "finals" in self.document:
            finals = self.variables.set(self.document["finals"])
            analyses.append(Analysis("unassigned", "stores", finals, 0, unassigning))
        return analyses

    def faults(self, analysis: Analysis) -> list[Any]:
        """Checks one analysis, and returns the reads or stores that need more than their set has."""
        lacking = lacking_on_some_path(analysis.edges, analysis.lacking_at_start, self.variables.count)
        sets = self.checked_sets(analysis, lacking)
        # What all paths assign, but the rules do not find.
        unclaimed = {}
        for point, text in self.document.get("unclaimed", {}).items():
            unclaimed[point] = self.variables.set(text)
            require(point in self.points and not unclaimed[point] & ~sets[point], "bad unclaimed set")
        edges_between = defaultdict(list)
        for edge in analysis.edges:
            edges_between[edge.source, edge.target].append(edge)

        faults = []
        for row in self.document[analysis.sites]:
            point, needs = row["point"], self.variables.set(row["needs"])
            require(
                point in self.points and not needs & ~analysis.variables, f"bad entry in {analysis.sites}"
            )
            missing = needs & lacking.get(point, 0)
            if missing or needs & unclaimed.get(point, 0):
                faults.append(row)
            if "witness" in row:
                self.check_witness(row, missing, edges_between, analysis.lacking_at_start)
            elif missing and self.witnesses_due > 0 and self.witness_points < WITNESS_POINTS:
                raise InvalidError(f"the fault at {row['at']} has no witness")
        return faults

    def checked_sets(self, analysis: Analysis, lacking: dict[int, int]) -> list[int]:
        """The certificate's set for each point, which must be what no path to that point lacks."""
        table, texts = analysis.table, self.document[analysis.table]
        require(texts and texts.keys() == set(self.points), f"{table} must list the points from 0 on")
        sets: list[int] = []
        for point in self.points:
            sets.append(self.variables.set(texts[point], earlier=sets))
            if sets[point] != analysis.variables & ~lacking.get(point, 0):
                raise InvalidError(f"{table} at point {point} is not what the paths give")
            if table == "assigned" and (texts[point] == "*") == (point in lacking):
                raise InvalidError(f"point {point} must have the set * exactly if no path reaches it")
        return sets

    def check_witness(self, row: Any, missing: int, between: dict[Route, list[Edge]], at_start: int) -> None:
        """Its path may take a detour only along one of the paths that are listed before it."""
        witness, name = row["witness"], f"the witness for {row['at']}"
        detours: dict[Route, int] = defaultdict(int)
        for detour in witness.get("detours", []):
            lacking = self.follow(detour, between, detours, at_start)
            detours[detour[0], detour[-1]] |= lacking
        path = witness["path"]
        lacking = self.follow(path, between, detours, at_start)
        require(path[0] == 0 and path[-1] == row["point"], f"{name} does not lead from the entry to it")
        index = self.variables.index.get(witness["variable"])
        require(
            index is not None and missing & lacking & (1 << index), f"{name} shows no fault in its variable"
        )
        self.witnesses_due -= 1

    def follow(
        self, path: list[int], between: dict[Route, list[Edge]], detours: dict[Route, int], lacking: int
    ) -> int:
        """What the path can lack at its end. `detours` has the same for each detour that it may take."""
        require(path, "a witness has an empty path")
        self.witness_points += len(path)
        for step in pairwise(path):
            ways = [edge for edge in between[step] if not edge.through or edge.through in detours]
            require(ways, f"a witness steps from {step[0]} to {step[1]}, and no edge allows that")
            self.witness_steps_left -= len(between[step])
            require(self.witness_steps_left >= 0, "its witnesses take too many steps to follow")
            before, lacking = lacking, 0
            for edge in ways:
                along_edge = (before | edge.loses) & ~edge.gains
                if edge.through:
                    along_edge &= detours[edge.through] | edge.own
                lacking |= along_edge
        return lacking


def sources_of(document: Document) -> list[Any]:
    return [document["source"], *document.get("other_sources", [])]


def has_nothing_to_track(document: Document) -> bool:
    """Such a method is proved, but there was nothing to prove."""
    return document["verdict"] == "proved" and not document["variables"].split()


# 5. Files

HERE = Path(__file__).parent
MANIFEST = "MANIFEST.sha256"
SETTINGS = ("rules", "language_version", "symbols", "facts")
MOST_SYMBOL_CHARACTERS = 100


def certificates_in(paths: list[Path]) -> list[Path]:
    """Raises `OSError` if a folder cannot be read."""

    def stop(error: OSError) -> NoReturn:
        raise OSError(f"cannot read the folder {error.filename}: {error.strerror}")

    found = {path for path in paths if not path.is_dir()}
    for top in filter(Path.is_dir, paths):
        for parent, _, names in os.walk(top, onerror=stop):
            found.update(Path(parent, name) for name in names if name.endswith(".yaml"))
    return sorted(found)


def finding_of(path: Path) -> Path | None:
    """The folder of an audit's finding, if the certificate is in one. That folder also holds its source."""
    is_named = re.fullmatch(r"(certificate|emitted)(-[0-9]+)?\.yaml", path.name)
    is_apart = is_named and HERE / "certificates" not in path.parents
    return path.parent if is_apart and (path.parent / "original.txt").is_file() else None


def summary(verdicts: Counter[str], invalid: int, nothing_to_track: int) -> str:
    counts = ", ".join(f"{verdicts[verdict]} {verdict}" for verdict in ("proved", "rejected", "unknown"))
    return f"{verdicts.total()} valid ({counts}), {invalid} invalid{counted_apart(nothing_to_track)}"


def counted_apart(nothing_to_track: int) -> str:
    return f"; {nothing_to_track} of the proved with no variable to track" if nothing_to_track else ""


def read_manifest() -> dict[Path, str]:
    """The hash of each file. A line has 64 digits, two spaces and the path."""
    return {HERE / line[66:]: line[:64] for line in (HERE / MANIFEST).read_text("utf-8").splitlines()}


def archive_faults(root: Path, manifest: dict[Path, str]) -> Iterator[str]:
    """Each file that is not as the manifest says. A folder that it does not know is named once."""
    folders = {folder for path in manifest for folder in path.parents}
    held = {path for path in root.rglob("*") if path.parent in folders} - folders - {root / MANIFEST}
    for path in sorted(held | manifest.keys()):
        is_plain_file = path in held and path.is_file() and not path.is_symlink()
        if not is_plain_file or manifest.get(path) != sha256(path.read_bytes()).hexdigest():
            yield f"{path}: missing, changed or not in the manifest"


class Valid(NamedTuple):
    """What is kept of a certificate once it is checked. `for_coq` has the keys that Coq needs."""

    verdict: str
    setting: str
    assumes: bool
    nothing_to_track: bool
    for_coq: Document


def check_files(
    paths: list[Path], manifest: dict[Path, str] | None, coq_keys: Sequence[str]
) -> tuple[dict[str, Valid], list[str]]:
    """The valid certificates by their paths, and the faults of the others."""
    valid, faults, first_of_method = {}, [], dict[str, Path]()
    for path in certificates_in(paths):
        try:
            document = load(path)
            check(document)
            if manifest is not None:
                for source in sources_of(document):
                    listed = manifest.get((finding_of(path) or HERE / "sources") / source["path"])
                    require(listed == source["sha256"], "its source has another hash")
            setting = setting_of(document)
            compilation = document.get("compilation", {}).get("name")
            name = document["method"], document.get("initialisation")
            method = repr([sorted(document["source"].items()), name, compilation, setting, finding_of(path)])
            first = first_of_method.setdefault(method, path)
            require(first == path, f"it repeats the method of {first}")
        except InvalidError as error:
            faults.append(f"{path}: {error}")
            continue
        valid[str(path)] = Valid(
            verdict=document["verdict"],
            setting=setting,
            assumes=bool(document.get("assumptions")) and document["verdict"] != "unknown",
            nothing_to_track=has_nothing_to_track(document),
            for_coq={key: document[key] for key in coq_keys if key in document},
        )
    return valid, faults


def setting_of(document: Document) -> str:
    """What its verdict depends on, apart from its source."""
    values = {key: document.get(key) for key in SETTINGS}
    values["symbols"] = short_symbols(document["symbols"])
    return ", ".join(f"{key.replace('_', ' ')} {value}" for key, value in values.items() if value)


def short_symbols(symbols: str) -> str:
    """Format 3 names a long list by its hash, in all but one certificate of each source."""
    return (
        symbols if len(symbols) <= MOST_SYMBOL_CHARACTERS else f"#{sha256(symbols.encode()).hexdigest()[:16]}"
    )


def coq_runner() -> Any:
    """coq.py, as a module of a package that is this folder. The folder itself stays off Python's path."""
    package = sys.modules["archived_checker"] = ModuleType("archived_checker")
    package.__path__ = [str(HERE)]
    return importlib.import_module("archived_checker.coq")


def main(arguments: list[str]) -> int:
    paths = [Path(argument) for argument in arguments if argument != "--coq"]
    with_coq = "--coq" in arguments
    try:
        is_archive = not paths or (with_coq and (HERE / MANIFEST).exists())
        manifest = read_manifest() if is_archive else {}
        faults = list(archive_faults(HERE, manifest)) if is_archive else []
        coq = coq_runner() if with_coq and not faults else None  # Only what the manifest vouches for may run.
        is_audit = not paths and any(HERE / "findings" in path.parents for path in manifest)
        own = [HERE / ("findings" if is_audit else "certificates")]
        valid, invalid = check_files(paths or own, None if paths else manifest, coq.KEYS if coq else ())
        faults += invalid
        if coq:
            documents = {path: one.for_coq for path, one in valid.items()}
            for path, (kind, message) in coq.check_documents(documents, HERE / "coq").items():
                faults.append(f"{path}: {kind}: {message}")
                del valid[path]
    except Exception as error:  # A file that cannot be read, too little memory, or no Coq.
        print(f"error: {printable(str(error) or repr(error))}", file=sys.stderr)
        return 2
    for line in [*faults, last_line(list(valid.values()), len(faults), not paths, bool(coq))]:
        print(printable(line))
    if faults:
        return 1
    return 0 if valid or is_audit else 2  # An audit may have found nothing.


def last_line(valid: list[Valid], invalid: int, with_sources: bool, with_coq: bool) -> str:
    verdicts = Counter(one.verdict for one in valid)
    nothing_to_track = sum(one.nothing_to_track for one in valid)
    parts = [summary(verdicts, invalid, nothing_to_track)]
    parts.append("source hashes checked, graphs not rebuilt" if with_sources else "sources were not checked")
    if with_coq:
        parts.append(f"{verdicts['proved'] - nothing_to_track} proved certificates checked by Coq")
    parts.append(f"verdicts that rest on assumptions: {sum(one.assumes for one in valid)}")
    settings = Counter(one.setting for one in valid)
    parts += [f"{count} made with {setting}" for setting, count in sorted(settings.items())]
    return "; ".join(parts)


def printable(text: str) -> str:
    return ascii(text)[1:-1]


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
