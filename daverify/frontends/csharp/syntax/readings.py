"""Classifies the tokens on which C# is not LALR(1), by the standard's rules of disambiguation.

The parser runs a test only where its grammar allows the reading, so a test need not know the context.
"""

from collections.abc import Callable, Iterable

from daverify.frontends.csharp.syntax.kinds import (
    CONTEXTUAL,
    EXPRESSION_STARTS,
    OPERAND_STARTS,
    PATTERN_STARTS,
    TYPE_STARTS,
    WORDS,
    kinds,
)
from daverify.frontends.csharp.syntax.lookahead import NAME_BEFORE_ARROW, OPERAND, Lookahead
from daverify.frontends.parsing.driver import Reading

_Test = Callable[[Lookahead, int], bool]

_CONTEXTUAL_MODIFIERS = kinds("async file partial required")
_MODIFIERS = kinds("MODIFIER const event extern fixed new readonly static unsafe")
_LOCAL_MODIFIERS = kinds("const extern static unsafe using")
_TYPE_KEYWORDS = kinds("class struct interface enum")
_AFTER_MODIFIER = _MODIFIERS | _TYPE_KEYWORDS | kinds("delegate explicit implicit ref PREDEFINED")
_AFTER_MEMBER_TYPE = WORDS | {"this", "operator"}
_AFTER_TYPE_ARGUMENTS = kinds("( ) ] } : ; , . ? == != | ^ && || & [ < <= >= is as => FORMAT HOLE_END")
_ARITHMETIC = kinds("+ - * / % << .")
_LOOSE_OPERATORS = kinds("| & ^ && || == != < > <= >= ? ??")
# After the first word of a declaration, and of a lambda with a result type.
_AFTER_TYPE_WORD = WORDS | kinds(". :: < ? * [")
_AFTER_RESULT_WORD = kinds(". :: < ? * [ (")


def _before(followers: Iterable[str]) -> _Test:
    allowed = frozenset(followers)
    return lambda view, at: view.kinds[at + 1] in allowed


# Declarations


def _starts_local(view: Lookahead, at: int) -> bool:
    """A local variable or function: after any attributes and modifiers, a type and then a name."""
    kinds = view.kinds
    if kinds[at] == "IDENTIFIER":
        if kinds[at + 1] not in _AFTER_TYPE_WORD:
            return False
    else:
        at = view.skip_ref(_skip_local_modifiers(view, view.skip_attributes(at)))
        if _starts_expression_with_word(view, at):
            return False
    name = view.after_type(at)
    if not name or kinds[name] not in WORDS:
        return False
    follower = kinds[name + 1]
    if kinds[name - 1] in ("?", "*"):  # Or it is `a ? b : c` or `a * b`.
        is_function = follower in ("(", "<") and view.accepts(("LOCAL", "PREDEFINED", "IDENTIFIER", follower))
        return is_function or follower in ("=", ";", ",")
    if kinds[at] == "await" and name == at + 1:  # Where `async` is forgotten, `await a.F()` still awaits.
        is_function = follower == "(" and kinds[view.after_bracket[name + 1]] in ("{", "=>")
        return is_function or follower in ("=", ";", ",")
    return kinds[name] != "with" or follower != "{"


def _skip_local_modifiers(view: Lookahead, at: int) -> int:
    kinds = view.kinds
    while (
        kinds[at] in _LOCAL_MODIFIERS
        or (kinds[at] == "async" and _is_modifier(view, at))
        or (kinds[at] == "scoped" and _is_scoped(view, at))
        or (kinds[at] == "await" and kinds[at + 1] == "using")
    ):
        at += 1
    return at


def _starts_expression_with_word(view: Lookahead, at: int) -> bool:
    """`await x` and `from x in` would pass for a type and a name."""
    kind = view.kinds[at]
    return (kind == "await" and view.is_in_async(at)) or (kind == "from" and _starts_query(view, at))


def _starts_declaration_expression(view: Lookahead, at: int) -> bool:
    """`T x` after `out`, in a tuple or in a foreach."""
    kinds = view.kinds
    is_alone = kinds[at - 1] == "out" or kinds[at - 2] == "foreach"
    at = view.skip_ref(at + (kinds[at] == "scoped" and _is_scoped(view, at)))
    name = view.after_type(at)
    if not name or kinds[name] not in WORDS or (kinds[at] == "await" and view.is_in_async(at)):
        return False
    if is_alone:
        return True
    follower = kinds[name + 1]
    # In a tuple, `a * b` is a product, and the grammar wants a comma after the first element.
    if kinds[name - 1] == "*" or follower not in (",", ")"):
        return False
    return view.accepts(("DECLARED", "PREDEFINED", "IDENTIFIER", follower))


def _starts_deconstruction(view: Lookahead, at: int) -> bool:
    """`var (a, b)`, unless it is a call of a method named var."""
    if view.kinds[at + 1] != "(":
        return False
    follower = view.kinds[view.after_bracket[at + 1]]
    in_tuple = follower in (",", ")") and view.accepts(("DECLARED",))
    return in_tuple or follower in ("=", "in")


def _starts_type_declaration(view: Lookahead, at: int) -> bool:
    """Among top-level statements."""
    kinds = view.kinds
    at = view.skip_attributes(at)
    while kinds[at] in _MODIFIERS or kinds[at] in _CONTEXTUAL_MODIFIERS or kinds[at] == "ref":
        at += 1
    if kinds[at] == "delegate":
        return _starts_typed_member(view, view.skip_ref(at + 1))
    return kinds[at] in _TYPE_KEYWORDS or _is_record(view, at)


def _is_record(view: Lookahead, at: int) -> bool:
    kinds = view.kinds
    if kinds[at] != "record" or view.version < 9:
        return False
    return kinds[at + 1] in ("class", "struct") or (
        kinds[at + 1] in WORDS and kinds[at + 2] not in ("=", ",")
    )


def _is_modifier(view: Lookahead, at: int) -> bool:
    """`async`, `file`, `partial` or `required`, unless it is the member's type."""
    kinds = view.kinds
    for _ in _CONTEXTUAL_MODIFIERS:  # Each can stand once.
        at += 1
        if kinds[at] in _AFTER_MODIFIER or _is_record(view, at) or _starts_typed_member(view, at):
            return True
        if kinds[at - 1] == "partial" and kinds[at] in WORDS and kinds[at + 1] == "(":
            return view.version >= 14  # A partial constructor, or a method with a result of that name.
        if kinds[at] not in _CONTEXTUAL_MODIFIERS:
            break
    return False


def _starts_typed_member(view: Lookahead, at: int) -> bool:
    name = view.after_type(at)
    return name > 0 and view.kinds[name] in _AFTER_MEMBER_TYPE


def _is_scoped(view: Lookahead, at: int) -> bool:
    kinds = view.kinds
    if kinds[at + 1] in ("ref", "in", "out", "readonly", "this", "params"):
        return True
    if kinds[at + 1] in WORDS and kinds[at + 2] in (",", ")"):  # An untyped parameter of a lambda.
        return view.version >= 14 and view.accepts(("scoped", "IDENTIFIER", kinds[at + 2]))
    return _starts_typed_member(view, at + 1)


def _qualifies_member(view: Lookahead, at: int) -> bool:
    """The `<` of `I<T>.M`, not that of `M<T>`."""
    end = view.after_type_list(at)
    return end > 0 and view.kinds[end] == "."


def _is_global_attribute(view: Lookahead, at: int) -> bool:
    return view.kinds[at + 2] == ":" and view.tokens[at + 1].text in ("assembly", "module")


def _is_extern_alias(view: Lookahead, at: int) -> bool:
    return view.tokens[at + 1].text == "alias" and view.kinds[at + 3] == ";"


# Expressions


def _starts_lambda(view: Lookahead, at: int) -> bool:
    kinds = view.kinds
    if kinds[at] == "IDENTIFIER":
        follower = kinds[at + 1]
        if follower not in _AFTER_RESULT_WORD:
            return follower == "=>"
    else:
        at = view.skip_attributes(at)
        while kinds[at] == "static" or (kinds[at] == "async" and kinds[at + 1] != "=>"):
            at += 1
        if _is_lambda_parameters(view, at):
            return True
        at = view.skip_ref(at)
    if kinds[at + 1] == "=>":
        return kinds[at] in WORDS and kinds[at - 1] != "ref"
    end = view.after_type(at)
    if not end or not _is_lambda_parameters(view, end):
        return False
    # `a ? (x) => y : z` is a conditional.
    return kinds[end - 1] != "?" or not view.opens_conditional(end - 1, (OPERAND,))


def _is_lambda_parameters(view: Lookahead, at: int) -> bool:
    return view.kinds[at] == "(" and view.kinds[view.after_bracket[at]] == "=>"


def _starts_cast(view: Lookahead, at: int) -> bool:
    """Standard 12.9.7."""
    kinds = view.kinds
    close = view.after_type(at + 1)
    if not close or kinds[close] != ")":
        return False
    follower, last = kinds[close + 1], kinds[close - 1]
    if follower not in EXPRESSION_STARTS or _continues_expression(view, close + 1):
        return False
    is_aliased = kinds[at + 2] == "::" and "." not in kinds[at:close]
    if last in ("PREDEFINED", "?", "*", "]") or is_aliased or kinds[at + 1] == "delegate":
        return True  # It can only be a type.
    if follower == "[":  # A collection, or else an index.
        return last in (">", ")") or kinds[close + 2] == "]"
    if follower == "!":  # A negation, or else the null-forgiving operator.
        return kinds[close + 2] in OPERAND_STARTS or kinds[close + 2] in ("(", "!")
    return follower in OPERAND_STARTS or follower == "("


def _continues_expression(view: Lookahead, at: int) -> bool:
    """Whether a word like `select` or `when` would be a keyword after an operand read now."""
    kind = view.kinds[at]
    if kind not in _INFIX_WORDS or not view.accepts((OPERAND, kind)):
        return False
    test = _INFIX_WORDS[kind]
    return test is None or test(view, at)


def _starts_type_arguments(view: Lookahead, at: int) -> bool:
    """Standard 6.2.5."""
    end = view.after_type_list(at)
    if not end:
        return False
    follower = view.kinds[end]
    if follower in _AFTER_TYPE_ARGUMENTS or view.kinds[end - 2] in ("PREDEFINED", "?"):
        return True
    return follower in _INFIX_WORDS and view.accepts((follower,))


def _starts_conditional_access(view: Lookahead, at: int) -> bool:
    follower = view.kinds[at + 1]
    return follower == "." or (follower == "[" and not view.opens_conditional(at))


def _is_nullable(view: Lookahead, at: int) -> bool:
    """The `?` after the type of `is` or `as`."""
    follower = view.kinds[at + 1]
    if view.is_rank(at + 1) or (follower in _INFIX_WORDS and view.accepts((follower,))):
        return not view.opens_conditional(at)
    return follower not in EXPRESSION_STARTS


def _is_pointer(view: Lookahead, at: int) -> bool:
    """The `*` after the type of `is` or `as`."""
    return view.is_rank(at + 1) or view.kinds[at + 1] not in EXPRESSION_STARTS


def _is_await(view: Lookahead, at: int) -> bool:
    follower = view.kinds[at + 1]
    if follower in OPERAND_STARTS:
        return not _continues_expression(view, at + 1) or view.is_in_async(at)
    return follower in ("using", "foreach") or (follower in EXPRESSION_STARTS and view.is_in_async(at))


def _starts_query(view: Lookahead, at: int) -> bool:
    kinds = view.kinds
    if kinds[at + 1] in WORDS and kinds[at + 2] == "in":
        return True
    name = view.after_type(at + 1)
    return name > 0 and kinds[name] in WORDS and kinds[name + 1] == "in"


def _creates_tuple_type(view: Lookahead, at: int) -> bool:
    """`new (int, int)[3]`, not `new(a, b)`."""
    end = view.after_type_list(at)
    return end > 0 and view.kinds[end + (view.kinds[end] == "?")] in ("[", "(")


def _is_assigned_index(view: Lookahead, at: int) -> bool:
    return view.kinds[view.after_bracket[at]] == "="


def _joined(*rest: str) -> _Test:
    """A `>` that makes one operator with the tokens after it."""
    return lambda view, at: all(
        view.kinds[at + offset + 1] == kind and view.touches_next(at + offset)
        for offset, kind in enumerate(rest)
    )


# Patterns


def _starts_pattern_type(view: Lookahead, at: int) -> bool:
    """A type, unless it can be the start of a constant."""
    kinds = view.kinds
    end = view.after_element_type(at)
    if not end or (view.tokens[at].text == "nameof" and kinds[at + 1] == "("):
        return False
    follower = kinds[end]
    if view.is_rank(end) or (follower in ("?", "*") and _is_pointer(view, end)):
        return True
    if kinds[at] == "(":
        return False
    if kinds[end - 1] in ("PREDEFINED", ">"):
        return follower != "."
    return follower in WORDS or follower in ("(", "{")


def _starts_subpatterns(view: Lookahead, at: int) -> bool:
    """Not the `(` of a constant like `(int)E.A` or `(1 + 2) * 3`."""
    end = view.after_bracket[at]
    follower = view.kinds[end]
    if follower in _ARITHMETIC or _starts_cast(view, at) or (follower == ">" and _joined(">")(view, end)):
        return False
    # Only after `is` does a loose operator end the pattern.
    return follower not in _LOOSE_OPERATORS or view.accepts(("PATTERN(", ")", follower))


def _starts_var_pattern(view: Lookahead, at: int) -> bool:
    return view.kinds[at + 1] in WORDS or view.kinds[at + 1] == "("


def _precedes_pattern(view: Lookahead, at: int) -> bool:
    return view.kinds[at + 1] in PATTERN_STARTS


# The table

_INFIX_WORDS: dict[str, _Test | None] = {
    **dict.fromkeys(kinds("ascending by descending equals group into join let on orderby select when where")),
    "and": _precedes_pattern,
    "or": _precedes_pattern,
    "from": _starts_query,
    "with": _before("{"),
}
_KEYWORD_TESTS: dict[str, _Test | None] = {
    **_INFIX_WORDS,
    **dict.fromkeys(_CONTEXTUAL_MODIFIERS, _is_modifier),
    "allows": _before(["ref"]),
    "await": _is_await,
    "extension": lambda view, at: (
        view.kinds[at + 1] == "<" or (view.kinds[at + 1] == "(" and view.version >= 14)
    ),
    "global": _before(["using"]),
    "record": _is_record,
    "scoped": _is_scoped,
    "var": _starts_deconstruction,
    "yield": _before(["return", "break"]),
}
_DECLARATION_STARTS = _MODIFIERS | _CONTEXTUAL_MODIFIERS | _TYPE_KEYWORDS | kinds("[ delegate record ref")
# In order of priority: the kinds of token, and a reading that they have.
_READINGS: list[tuple[Iterable[str], Reading]] = [
    (["["], Reading("GLOBAL[", _is_global_attribute)),
    (["extern"], Reading("EXTERN_ALIAS", _is_extern_alias)),
    (_DECLARATION_STARTS, Reading("TYPE_DECLARATION", _starts_type_declaration, marker=True)),
    (TYPE_STARTS | _LOCAL_MODIFIERS | {"[", "ref"}, Reading("LOCAL", _starts_local, marker=True)),
    (TYPE_STARTS | {"ref"}, Reading("DECLARED", _starts_declaration_expression, marker=True)),
    (TYPE_STARTS | {"[", "ref", "static"}, Reading("LAMBDA", _starts_lambda, marker=True)),
    (["not"], Reading("not", _precedes_pattern)),
    (["var"], Reading("VAR_PATTERN", _starts_var_pattern)),
    (TYPE_STARTS, Reading("PATTERN_TYPE", _starts_pattern_type, marker=True)),
    (WORDS, Reading("MEMBER", _before("="))),
    (["async"], Reading("LAMBDA_ASYNC", lambda view, at: view.kinds[at + 1] != "=>")),
    (["async"], Reading("DELEGATE_ASYNC", _before(["delegate", "static"]))),
    (["await"], Reading("AWAIT_USING", _before(["using"]))),
    (["ref"], Reading("REF_MODIFIER", _before(["struct", "partial"]))),
    (["__arglist"], Reading("ARGLIST_CALL", _before("("))),
    (["default"], Reading("DEFAULT_OF", _before("("))),
    ([";"], Reading("TRAILING;")),  # After the brace of a type, it is no top-level statement.
    (["("], Reading("LAMBDA(", _is_lambda_parameters)),
    (["("], Reading("PATTERN(", _starts_subpatterns)),
    (["("], Reading("CAST(", _starts_cast)),
    (["("], Reading("NEW(", lambda view, at: not _creates_tuple_type(view, at))),
    (["["], Reading("PATTERN[")),
    (["["], Reading("RANK[", Lookahead.is_rank)),
    (["["], Reading("INDEX[", _is_assigned_index)),
    (["<"], Reading("GENERIC<", _starts_type_arguments)),
    (["<"], Reading("QUALIFIER<", _qualifies_member)),
    ([">"], Reading(">>>=", _joined(">", ">="))),
    ([">"], Reading(">>>", _joined(">", ">"))),
    ([">"], Reading(">>=", _joined(">="))),
    ([">"], Reading(">>", _joined(">"))),
    (["?"], Reading("NULLABLE", _is_nullable)),
    (["?"], Reading("ACCESS", _starts_conditional_access)),
    (["*"], Reading("POINTER", _is_pointer)),
    ([".."], Reading("SPREAD")),
    *[([word], Reading(word, test)) for word, test in _KEYWORD_TESTS.items()],
]


def readings() -> dict[str, list[Reading]]:
    """Per kind of token. The last reading is the plain one."""
    table: dict[str, list[Reading]] = {}
    for token_kinds, reading in _READINGS:
        for kind in token_kinds:
            table.setdefault(kind, []).append(reading)
    for kind, options in table.items():
        options.append(Reading("IDENTIFIER" if kind in CONTEXTUAL else kind))
    table[NAME_BEFORE_ARROW] = table["IDENTIFIER"]
    table["IDENTIFIER"] = [reading for reading in table["IDENTIFIER"] if reading.kind != "LAMBDA"]
    return table
