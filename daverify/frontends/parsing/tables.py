"""LALR(1) tables: built by SLY, then stored under the grammar's hash.

A wheel ships them. A checkout builds them on first use, into the package or else the user's cache.
"""

import marshal
import sys
import zlib
from pathlib import Path

from daverify.frontends.parsing.grammar import Grammar
from daverify.frontends.parsing.tokens import END as END
from daverify.source.storage import cache_folder, opening_with, write_own

_FORMAT = 2
_MARK = b"daverify tables\n"
# Per nonterminal and state: the next state.
Gotos = dict[str, dict[int, int]]
# Per state, its row of `Actions` in marshal's format.
Tables = tuple[list[bytes], Gotos]


class Actions(dict[int, dict[str, int]]):
    """Per state and token kind: n > 0 shifts to state n, n < 0 reduces by production -n, 0 accepts.

    A row is unpacked on first use, since one file needs few.
    """

    def __init__(self, rows: list[bytes]) -> None:
        self._rows = rows
        self.states = len(rows)

    def __missing__(self, state: int) -> dict[str, int]:
        row: dict[str, int] = marshal.loads(self._rows[state])
        self[state] = row
        return row


class GrammarConflictError(Exception):
    """The grammar is not LALR(1), and its precedence declarations do not settle it."""


def file_name(grammar: Grammar) -> str:
    return f"{grammar.name}-{_FORMAT}-{grammar.digest()}.tables"


def load(grammar: Grammar) -> Tables:
    name = file_name(grammar)
    folders = (Path(__file__).parent, cache_folder())
    for folder in folders:
        try:
            tables: Tables = marshal.loads(zlib.decompress((folder / name).read_bytes().removeprefix(_MARK)))
        except (OSError, ValueError, EOFError, zlib.error):
            continue
        return tables
    tables = build(grammar)
    for folder in folders:
        try:
            folder.mkdir(parents=True, exist_ok=True)
            write_own(folder / name, serialise(tables), opening_with(_MARK))
        except OSError:
            continue
        break
    return tables


def serialise(tables: Tables) -> bytes:
    return _MARK + zlib.compress(marshal.dumps(tables, 4))


def build(grammar: Grammar) -> Tables:
    from sly import yacc

    names = {production.name for production in grammar.productions}
    used = {symbol for production in grammar.productions for symbol in production.symbols}
    rules = yacc.Grammar(sorted(used - names))
    for level, (associativity, kinds) in enumerate(grammar.precedence, 1):
        for kind in kinds.split():
            rules.set_precedence(kind, associativity, level)
    for name, symbols, precedence, _ in grammar.productions:
        rules.add_production(name, [*symbols, "%prec", precedence] if precedence else list(symbols))
    rules.set_start(grammar.start)

    limit = sys.getrecursionlimit()
    sys.setrecursionlimit(max(limit, 20_000))  # SLY walks the lookahead relations recursively.
    try:
        table = yacc.LRTable(rules)
    finally:
        sys.setrecursionlimit(limit)
    conflicts = [f"state {state}: shift/reduce on {kind}" for state, kind, _ in table.sr_conflicts]
    conflicts += [f"state {state}: reduce {one} or {other}" for state, one, other in table.rr_conflicts]
    if conflicts:
        states = sorted({conflict[0] for conflict in table.sr_conflicts + table.rr_conflicts})
        described = [table.state_descriptions[state][:1500] for state in states[:3]]
        raise GrammarConflictError("\n".join(list(dict.fromkeys(conflicts))[:40] + described))

    shared: dict[bytes, bytes] = {}
    actions = []
    gotos: Gotos = {name: {} for name in sorted(names)}
    for state in range(len(table.lr_action)):
        row = {sys.intern(kind): move for kind, move in table.lr_action[state].items() if move is not None}
        packed = marshal.dumps(dict(sorted(row.items())), 4)
        actions.append(shared.setdefault(packed, packed))
        for name, target in table.lr_goto[state].items():
            gotos[name][state] = target
    return actions, gotos
