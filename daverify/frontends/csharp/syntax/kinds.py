"""The kinds of token. A keyword or a punctuator is its own kind, unless the grammar treats several alike."""


def kinds(names: str) -> frozenset[str]:
    return frozenset(names.split())


# Identifiers that are keywords in some places. Others, like `get` and `nameof`, are known by their text.
CONTEXTUAL = kinds(
    "allows and ascending async await by descending equals extension file from global group into join let "
    "not on or orderby partial record required scoped select var when where with yield"
)
WORDS = CONTEXTUAL | {"IDENTIFIER"}
LITERALS = kinds("INTEGER REAL CHAR STRING UTF8 true false null")

_OWN_KIND = CONTEXTUAL | kinds(
    "as base break case catch checked class const continue default delegate do else enum event explicit "
    "extern false finally fixed for foreach goto if implicit in interface is lock namespace new null "
    "operator out params readonly ref return sizeof stackalloc static struct switch this throw true try "
    "typeof unchecked unsafe using while __arglist __makeref __reftype __refvalue "
    "{ } [ ] ( ) . , : ; + - * / % & | ^ ! ~ = < > ? ?? :: ++ -- && || -> == != <= >= << => .."
)
_SHARED_KIND = {
    "PREDEFINED": "bool byte char decimal double float int long object sbyte short string uint ulong ushort "
    "void",
    "MODIFIER": "abstract internal override private protected public sealed virtual volatile",
    "COMPOUND": "+= -= *= /= %= &= |= ^= <<= ??=",
}
KIND_OF_TEXT = {text: text for text in _OWN_KIND} | {
    text: kind for kind, texts in _SHARED_KIND.items() for text in texts.split()
}
# An ASCII word or a punctuator: nearly every token.
PLAIN_TOKEN = (
    r"[A-Za-z_][A-Za-z0-9_]*+(?![^\x00-\x5b\x5d-\x7f])|[(),;{}\[\]~]|\.(?![0-9])\.?|=[=>]?|::?"
    r"|\+[+=]?|-[-=>]?|&[&=]?|\|[|=]?|<<?=?|\?(?:\?=?)?|[!>*%^]=?|/(?!\*)=?"
)

# What can start an operand and cannot follow one.
OPERAND_STARTS = (
    WORDS
    | LITERALS
    | kinds(
        "PREDEFINED STRING_START base checked default delegate new sizeof stackalloc static this typeof "
        "unchecked __arglist __makeref __reftype __refvalue ~"
    )
)
EXPRESSION_STARTS = OPERAND_STARTS | kinds("( [ + - ! ++ -- & * ^ .. ref throw")
PATTERN_STARTS = EXPRESSION_STARTS | kinds("{ < <= > >=")
TYPE_STARTS = WORDS | kinds("PREDEFINED ( delegate")
