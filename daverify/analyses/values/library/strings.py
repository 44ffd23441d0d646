"""Strings and characters. Whatever depends on a culture or on Unicode's tables is modelled only for ASCII."""

import re
from collections.abc import Callable, Sequence

from daverify.analyses.values.library.containers import CULTURE, listed
from daverify.analyses.values.library.table import (
    CALLS,
    NULLS,
    PASSES,
    PURE,
    READS,
    SAFE,
    TOTAL,
    define,
    model,
    require,
    within,
)
from daverify.analyses.values.running.objects import UNKNOWN, Array, Char, Object, Value
from daverify.analyses.values.running.run import LARGEST, Run, known
from daverify.ir import kinds

JAVA, NET = "java.lang.String", "System.String"
_CHARACTER, _CHAR = "java.lang.Character", "System.Char"
_OUTSIDE = "ArgumentOutOfRangeException", "StringIndexOutOfBoundsException"
_SPACES = " \t\n\r\f\v"
_FORMATS = {
    True: re.compile(r"%(?:(\d*)\$)?([-#+ 0,(<\d.]*)(.?)"),
    False: re.compile(r"\{\{|\}\}|\{(\d+)([,:][^{}]*)?\}|[{}]"),
}


def text_of(run: Run, value: Value) -> str:
    """Of a string, a character or a builder."""
    if isinstance(value, Object):
        require(value.family.endswith("StringBuilder") or value.family.endswith("StringBuffer"))
        return str(known(value.state[0]))
    require(type(value) is str or 0 <= value < 0x10000)
    return value if type(value) is str else chr(value)


def plain(*texts: str) -> None:
    require(all(each.isascii() and each.isprintable() for each in texts))


def characters(run: Run, array: Array, start: int = 0, count: int | None = None) -> str:
    require(count is None or 0 <= start <= start + count <= len(array.state))
    return "".join(map(chr, map(known, array.state[start : None if count is None else start + count])))


define(TOTAL, {JAVA: "length()"}, lambda run, text: len(text))
define(TOTAL, {JAVA: "isEmpty()"}, lambda run, text: run.hint("==", len(text), 0, not text))
define(TOTAL, {JAVA: "toString() intern()", NET: "ToString()"}, lambda run, text: text)
define(PASSES | SAFE, {NET: "Empty(field)"}, lambda run: "")
define(
    PURE, {JAVA: "charAt(int)"}, lambda run, text, at: Char(ord(text[within(run, at, len(text), *_OUTSIDE)]))
)
define(
    PASSES | SAFE,
    {JAVA: "toCharArray()", NET: "ToCharArray()"},
    lambda run, text: Array(run.made or kinds.ARRAY, listed(run, text)),
)
define(
    PASSES,
    {JAVA: "<init>(char[]) <init>(char[],int,int)", NET: "<init>(char[],int,int)"},
    lambda run, kind, *given: characters(run, *given),
)
define(
    PASSES | NULLS, {NET: "<init>(char[])"}, lambda run, kind, array: characters(run, array) if array else ""
)
define(PASSES, {JAVA: "valueOf(char[])"}, characters)
define(PURE, {JAVA: "concat(String)"}, lambda run, text, other: text + other)
define(TOTAL, {JAVA: "valueOf(boolean) valueOf(char) valueOf(int) valueOf(long) valueOf(double)"}, Run.text)
define(CALLS | NULLS, {JAVA: "valueOf(Object)"}, Run.text)


@model(TOTAL, {NET: "IsNullOrEmpty(string)"})
def _is_null_or_empty(run: Run, text: str | None) -> bool:
    return run.hint("==", text, "", not text)


@model(TOTAL, {NET: "IsNullOrWhiteSpace(string)", JAVA: "isBlank()"})
def _is_blank(run: Run, text: str | None) -> bool:
    return run.hint("==", text, "", not (text and _trimmed(run, text)))


@model(TOTAL, {NET: "Trim()", JAVA: "strip()"})
def _trimmed(run: Run, text: str) -> str:
    inner = text.strip(_SPACES)
    plain((inner[:1] + inner[-1:]).replace("\0", ""))
    return inner


define(TOTAL, {JAVA: "trim()"}, lambda run, text: text.strip("".join(map(chr, range(33)))))
define(TOTAL, {NET: "TrimStart()"}, lambda run, text: text.lstrip(_SPACES) if _trimmed(run, text) else "")
define(TOTAL, {NET: "TrimEnd()"}, lambda run, text: text.rstrip(_SPACES) if _trimmed(run, text) else "")
define(TOTAL, {NET: "Trim(char)"}, lambda run, text, mark: text.strip(chr(mark)))
define(TOTAL, {NET: "TrimStart(char)"}, lambda run, text, mark: text.lstrip(chr(mark)))
define(TOTAL, {NET: "TrimEnd(char)"}, lambda run, text, mark: text.rstrip(chr(mark)))


def _cased(change: Callable[[str], str]) -> Callable[..., str]:
    def cased(run: Run, text: str, *culture: Value) -> str:
        require(text.isascii() and all(getattr(each, "family", "") == CULTURE for each in culture))
        return change(text)

    return cased


define(PURE, {JAVA: "toLowerCase(Locale)"}, _cased(str.lower))
define(PURE, {JAVA: "toUpperCase(Locale)"}, _cased(str.upper))
define(PURE | NULLS, {NET: "ToLower(CultureInfo)"}, _cased(str.lower))
define(PURE | NULLS, {NET: "ToUpper(CultureInfo)"}, _cased(str.upper))
define(TOTAL, {JAVA: "toLowerCase()", NET: "ToLower() ToLowerInvariant()"}, _cased(str.lower))
define(TOTAL, {JAVA: "toUpperCase()", NET: "ToUpper() ToUpperInvariant()"}, _cased(str.upper))


# Comparing and searching


@model(TOTAL, {JAVA: "equals(Object)", NET: "Equals(object) Equals(string) Equals(string,string)"})
def _equals(run: Run, text: Value, other: Value) -> bool:
    return run.hint("==", text, other, type(text) is type(other) and text == other)


@model(TOTAL, {JAVA: "equalsIgnoreCase(String)"})
def _equals_ignoring_case(run: Run, text: str, other: str | None) -> bool:
    require(text.isascii() and (other or "").isascii())
    return run.hint("==", text, other, other is not None and text.lower() == other.lower())


def _as_compared(comparison: int, *texts: str) -> Sequence[str]:
    """By a `StringComparison`, of which the odd ones ignore case and the last two are ordinal."""
    require(0 <= comparison < 6)
    if comparison != 4:
        plain(*texts)
    return [each.upper() if comparison % 2 else each for each in texts]


@model(PURE | NULLS, {NET: "Equals(string,StringComparison) Equals(string,string,StringComparison)"})
def _equals_by(run: Run, text: str | None, other: str | None, comparison: int) -> bool:
    one, two = _as_compared(comparison, text or "", other or "")
    return run.hint("==", text, other, one == two and (text is None) == (other is None))


def _searching(search: Callable[[str, str], int | bool], java: str, ordinal: str, cultural: str = "") -> None:
    """`cultural` has the method that takes a string, and compares by the culture unless told otherwise."""

    def found(run: Run, text: str, sought: Value, comparison: int = 4) -> int | bool:
        result = search(*_as_compared(comparison, text, text_of(run, sought)))
        run.hint("in", text_of(run, sought), text, result is True or (result is not False and result >= 0))
        return result

    define(PURE, {JAVA: java, NET: ordinal + f" {cultural}(string,StringComparison)" * bool(cultural)}, found)
    if cultural and f"{cultural}(string)" not in ordinal:
        define(PURE, {NET: f"{cultural}(string)"}, lambda run, text, sought: found(run, text, sought, 0))


_searching(str.startswith, "startsWith(String)", "StartsWith(char)", "StartsWith")
_searching(str.endswith, "endsWith(String)", "EndsWith(char)", "EndsWith")
_searching(str.__contains__, "contains(CharSequence)", "Contains(char) Contains(string)", "Contains")
_searching(
    str.find, "indexOf(int) indexOf(String)", "IndexOf(char) IndexOf(char,StringComparison)", "IndexOf"
)
_searching(str.rfind, "lastIndexOf(int) lastIndexOf(String)", "LastIndexOf(char)")


@model(PURE, {JAVA: "indexOf(int,int) indexOf(String,int)", NET: "IndexOf(char,int)"})
def _index_from(run: Run, text: str, sought: Value, start: int) -> int:
    start = min(max(start, 0), len(text)) if run.is_java else within(run, start, len(text) + 1)
    run.hint("in", text_of(run, sought), text, (position := text.find(text_of(run, sought), start)) >= 0)
    return position


@model(READS, {NET: "IndexOfAny(char[]) IndexOfAny(char[],int)"})
def _index_of_any(run: Run, text: str, marks: Array, start: int = 0) -> int:
    within(run, start, len(text) + 1)
    found = [_index_from(run, text, known(each), start) for each in marks.state]
    return min((each for each in found if each >= 0), default=-1)


@model(PURE, {JAVA: "lastIndexOf(int,int) lastIndexOf(String,int)"})
def _last_index_from(run: Run, text: str, sought: Value, start: int) -> int:
    part = text_of(run, sought)
    return -1 if start < 0 else text.rfind(part, 0, start + len(part))


@model(PURE, {JAVA: "regionMatches(boolean,int,String,int,int)"})
def _region_matches(
    run: Run, text: str, ignores_case: bool, start: int, other: str, at: int, count: int
) -> bool:
    if min(start, at) < 0 or start + count > len(text) or at + count > len(other):
        return False
    one, two = text[start : start + max(count, 0)], other[at : at + max(count, 0)]
    return _equals_ignoring_case(run, one, two) if ignores_case else _equals(run, one, two)


define(
    PURE,
    {JAVA: "startsWith(String,int)"},
    lambda run, text, part, at: _region_matches(run, text, False, at, part, 0, len(part)),
)


@model(PURE, {JAVA: "compareTo(String)"})
def _compare_to(run: Run, text: str, other: str) -> int:
    differences = (ord(one) - ord(two) for one, two in zip(text, other, strict=False) if one != two)
    run.hint("==", text, other, text == other)
    return next(differences, len(text) - len(other))


@model(TOTAL, {JAVA: "hashCode()"})
def _hash_code(run: Run, text: str) -> int:
    code = 0
    for each in text:
        code = (31 * code + ord(each)) % (1 << 32)
    return kinds.signed(code, 32)


@model(PURE, {JAVA: "codePointAt(int)"})
def _code_point_at(run: Run, text: str, at: int) -> int:
    require((code := ord(text[within(run, at, len(text), *_OUTSIDE)])) < 0xD800)
    return code


# Parts


@model(PURE, {JAVA: "substring(int) substring(int,int) subSequence(int,int)", NET: "Substring(int)"})
def substring(run: Run, text: str, start: int, end: int | None = None) -> str:
    end = len(text) if end is None else within(run, end, len(text) + 1, *_OUTSIDE)
    return text[within(run, start, end + 1, *_OUTSIDE) : end]


define(
    PURE,
    {NET: "Substring(int,int)"},
    lambda run, text, start, count: substring(run, text, start, start + count),
)


@model(PURE, {JAVA: "replace(char,char) replace(CharSequence,CharSequence)", NET: "Replace(char,char)"})
def _replace(run: Run, text: str, old: Value, new: Value) -> str:
    run.spend(len(text) * len(text_of(run, new)) // 200)
    return text.replace(text_of(run, old), text_of(run, new))


@model(PURE | NULLS, {NET: "Replace(string,string)"})
def _replace_text(run: Run, text: str, old: str | None, new: str | None) -> str:
    require(old)
    return _replace(run, text, old, new or "")


@model(PURE, {JAVA: "repeat(int)"})
def _repeat(run: Run, text: str, count: int) -> str:
    require(len(text) * count < LARGEST)
    return text * within(run, count, 1 << 31, java="IllegalArgumentException")


define(PASSES, {NET: "<init>(char,int)"}, lambda run, kind, mark, count: _repeat(run, chr(mark), count))


@model(PASSES, {JAVA: "split(String)"})
def _split_at_pattern(run: Run, text: str, pattern: str) -> Array:
    mark = pattern.removeprefix("\\")
    require(len(mark) == 1 and (mark not in ".$|()[]{}^?*+\\" if mark == pattern else not mark.isalnum()))
    run.hint("in", mark, text, mark in text)
    return Array(
        run.made or kinds.ARRAY, text.rstrip(mark).split(mark) if text.rstrip(mark) or not text else []
    )


@model(PASSES | NULLS, {NET: "Split(char,StringSplitOptions) Split(char[]) Split(ReadOnlySpan)"})
def _split(run: Run, text: str, marks: Value, options: int | None = None) -> Array:
    require(marks is not None and options in (None, 0, 1))
    given = characters(run, marks) if isinstance(marks, Array) else chr(marks)
    require(given)
    run.hint("in", given[0], text, given[0] in text)
    parts = re.split(f"[{re.escape(given)}]", text)
    return Array(run.made or kinds.ARRAY, list(filter(None, parts)) if options else parts)


@model(CALLS, {JAVA: "getChars(int,int,char[],int)"})
def _get_chars(run: Run, text: str, start: int, end: int, array: Array, at: int) -> None:
    require(0 <= start <= end <= len(text) and 0 <= at <= len(array.state) - (end - start))
    run.change(array)[at : at + end - start] = listed(run, text[start:end])


define(
    CALLS,
    {NET: "CopyTo(int,char[],int,int)"},
    lambda run, text, start, array, at, count: _get_chars(run, text, start, start + count, array, at),
)


def joined(run: Run, separator: str, values: Sequence[Value]) -> Value:
    texts = [run.text(each) for each in values]
    return UNKNOWN if UNKNOWN in texts else separator.join(texts)


@model(
    CALLS | NULLS,
    {JAVA: "join(CharSequence,Iterable)", NET: "Join(string,IEnumerable) Join(string,string[])"},
)
def _join(run: Run, separator: Value, source: Value) -> Value:
    require(separator is not None and source is not None)
    return joined(run, text_of(run, separator), listed(run, source))


define(
    TOTAL,
    {NET: "Concat(string,string) Concat(string,string,string)"},
    lambda run, *texts: joined(run, "", texts),
)


@model(CALLS | NULLS, {JAVA: "format(String,Object[]) formatted(Object[])", NET: "Format(string,object[])"})
def formatted(run: Run, form: str | None, array: Array | None) -> Value:
    """The result is known only if no hole has a format of its own."""
    require(form is not None and array is not None)
    assert form is not None and array is not None
    values, taken, texts = array.state, iter(range(len(array.state) + 1)), list[Value]()

    def fill(hole: re.Match[str]) -> str:
        if hole[0] in ("%%", "%n", "{{", "}}"):
            return "\n" if hole[0] == "%n" else hole[0][0]
        position = next(taken) if run.is_java else int(hole[1] or len(values))
        require(position < len(values) and not (run.is_java and hole[1]))
        value = values[position]
        is_integer = isinstance(value, int) and not isinstance(value, bool | Char)
        if run.is_java:
            is_fit = {"s": True, "d": is_integer, "f": isinstance(value, float)}.get(hole[3])
            require(is_fit and (not hole[2] or (hole[3] == "f" and re.fullmatch(r"\.\d", hole[2]))))
        require(not hole[2] or run.is_java)
        texts.append(UNKNOWN if run.is_java and hole[3] == "f" else run.text(value))
        return str(texts[-1])

    text = _FORMATS[run.is_java].sub(fill, form)
    return UNKNOWN if UNKNOWN in texts else text


@model(
    CALLS | NULLS,
    {NET: "Format(string,object) Format(string,object,object) Format(string,object,object,object)"},
)
def format_each(run: Run, form: str | None, *values: Value) -> Value:
    return formatted(run, form, Array(kinds.ARRAY, list(values)))


define(
    CALLS | NULLS,
    {NET: "Format(IFormatProvider,string,object[])"},
    lambda run, culture, *rest: formatted(run, *rest) if is_usual(culture) else known(UNKNOWN),
)


define(
    CALLS | NULLS,
    {NET: "Format(IFormatProvider,string,object) Format(IFormatProvider,string,object,object)"},
    lambda run, culture, *rest: format_each(run, *rest) if is_usual(culture) else known(UNKNOWN),
)


def is_usual(culture: Value) -> bool:
    return culture is None or getattr(culture, "family", "") == CULTURE


# Characters


def _classifying(test: Callable[[str], bool], java: str, net: str) -> None:
    def classify(run: Run, code: int) -> bool:
        require(0 <= code < 128)
        example = next(each for each in "a1A " if test(each) != test(chr(code)))
        return run.hint("==", code, Char(ord(example)), test(chr(code)))

    define(
        TOTAL,
        {_CHARACTER: f"{java}(char) {java}(int)" * bool(java), _CHAR: f"{net}(char)" * bool(net)},
        classify,
    )


_classifying(str.isdigit, "isDigit", "IsDigit")
_classifying(str.isdigit, "", "IsNumber")
_classifying(str.isalpha, "isLetter", "IsLetter")
_classifying(str.isalnum, "isLetterOrDigit", "IsLetterOrDigit")
_classifying(str.isupper, "isUpperCase", "IsUpper")
_classifying(str.islower, "isLowerCase", "IsLower")
_classifying(_SPACES.__contains__, "", "IsWhiteSpace")
_classifying(str.isspace, "isWhitespace", "")


def _recased(change: Callable[[str], str]) -> Callable[[Run, int], int]:
    def recased(run: Run, code: int) -> int:
        require(0 <= code < 128)
        return type(code)(ord(change(chr(code))))

    return recased


define(
    TOTAL,
    {
        _CHARACTER: "toUpperCase(char) toUpperCase(int) toTitleCase(char) toTitleCase(int)",
        _CHAR: "ToUpper(char) ToUpperInvariant(char)",
    },
    _recased(str.upper),
)
define(
    TOTAL,
    {_CHARACTER: "toLowerCase(char) toLowerCase(int)", _CHAR: "ToLower(char) ToLowerInvariant(char)"},
    _recased(str.lower),
)
define(
    TOTAL,
    {_CHARACTER: "isHighSurrogate(char)", _CHAR: "IsHighSurrogate(char)"},
    lambda run, code: run.hint("==", code, Char(0xD800), 0xD800 <= code < 0xDC00),
)
define(
    TOTAL,
    {_CHARACTER: "isLowSurrogate(char)", _CHAR: "IsLowSurrogate(char)"},
    lambda run, code: 0xDC00 <= code < 0xE000,
)
define(TOTAL, {_CHARACTER: "charCount(int)"}, lambda run, code: 1 + (code >= 0x10000))
define(
    PURE,
    {_CHARACTER: "codePointAt(CharSequence,int)"},
    lambda run, text, at: _code_point_at(run, text_of(run, text), at),
)
define(
    PURE,
    {_CHARACTER: "codePointAt(char[],int)"},
    lambda run, array, at: _code_point_at(run, characters(run, array, at, 1), 0),
)
define(
    TOTAL,
    {_CHAR: "IsControl(char)", _CHARACTER: "isISOControl(char)"},
    lambda run, code: run.hint("==", code, Char(0), code < 32 or 127 <= code < 160),
)
define(
    TOTAL,
    {_CHARACTER: "isTitleCase(char) isTitleCase(int)"},
    lambda run, code: False if 0 <= code < 128 else UNKNOWN,
)
define(
    TOTAL,
    {_CHAR: "IsSurrogate(char)", _CHARACTER: "isSurrogate(char)"},
    lambda run, code: 0xD800 <= code < 0xE000,
)
