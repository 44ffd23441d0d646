"""`StringBuilder`, the readers and writers of strings, and printing. Their text may be unknown."""

from daverify.analyses.values.library.strings import characters, format_each, formatted, substring, text_of
from daverify.analyses.values.library.table import (
    CALLS,
    KEEPS,
    NULLS,
    PASSES,
    SAFE,
    define,
    model,
    require,
    within,
)
from daverify.analyses.values.running.objects import UNKNOWN, Array, Char, Object, Value
from daverify.analyses.values.running.run import LARGEST, Run, known
from daverify.ir import kinds
from daverify.ir.kinds import Kind

JAVA, NET = "java.lang.StringBuilder java.lang.StringBuffer", "System.Text.StringBuilder"
READER, BUFFERED, WRITER = "java.io.StringReader", "java.io.BufferedReader", "java.io.StringWriter"
N_READER, N_WRITER = "System.IO.StringReader", "System.IO.StringWriter"
_PRINTER, _CONSOLE = "java.io.PrintStream", "System.Console"
_OUTSIDE = "IndexOutOfRangeException", "StringIndexOutOfBoundsException"
_SIMPLE = "boolean char int long float double String", "bool char int long float double decimal string"


def _each(name: str, is_java: bool) -> str:
    return " ".join(f"{name}({each})" for each in _SIMPLE[not is_java].split())


@model(PASSES | SAFE, {f"{JAVA} {NET} {WRITER} {N_WRITER}": "<init>()"})
@model(PASSES, {f"{JAVA} {READER}": "<init>(String)", N_READER: "<init>(string)"})
def holding(run: Run, kind: Kind, text: Value = "") -> Object:
    return Object(kind, [text], kind.key)


define(PASSES | NULLS, {NET: "<init>(string)"}, lambda run, kind, text: holding(run, kind, text or ""))
define(PASSES | NULLS, {N_WRITER: "<init>(IFormatProvider)"}, lambda run, kind, culture: holding(run, kind))


@model(PASSES, {f"{JAVA} {NET}": "<init>(int)"})
def _with_capacity(run: Run, kind: Kind, capacity: int) -> Object:
    require(capacity < LARGEST)
    within(run, capacity, LARGEST, java="NegativeArraySizeException")
    return holding(run, kind)


@model(
    PASSES | SAFE | KEEPS,
    {JAVA: _each("append", True), NET: _each("Append", False), N_WRITER: "Write(char) Write(string)"},
)
def _append(run: Run, builder: Object, value: Value) -> Object:
    state, text = run.change(builder), value if value is UNKNOWN else run.text(value)
    state[0] = UNKNOWN if UNKNOWN in (state[0], text) else state[0] + text
    run.spend(0 if state[0] is UNKNOWN else len(state[0]) // 2000)
    return builder


define(
    CALLS | NULLS,
    {JAVA: "append(Object)", NET: "Append(object)"},
    lambda run, builder, value: _append(run, builder, run.text(value)),
)
define(
    CALLS | NULLS,
    {f"{JAVA} {WRITER}": "append(CharSequence)"},
    lambda run, builder, text: _append(run, builder, text and text_of(run, text)),
)
define(PASSES | SAFE | KEEPS, {WRITER: "append(char) write(String)"}, _append)
define(
    PASSES | SAFE, {WRITER: "write(int)"}, lambda run, writer, code: _append(run, writer, chr(code % 0x10000))
)
define(
    PASSES | SAFE | KEEPS,
    {NET: "AppendLine() AppendLine(string)"},
    lambda run, builder, text="": _append(run, _append(run, builder, text), "\n"),
)
define(
    PASSES | SAFE,
    {f"{JAVA} {WRITER}": "toString()", f"{NET} {N_WRITER}": "ToString()"},
    lambda run, builder: builder.state[0],
)
define(
    PASSES | SAFE, {JAVA: "length()", NET: "get_Length()"}, lambda run, builder: len(known(builder.state[0]))
)
define(PASSES | SAFE, {JAVA: "isEmpty()"}, lambda run, builder: not known(builder.state[0]))
define(
    PASSES,
    {JAVA: "substring(int) substring(int,int)"},
    lambda run, builder, *range_: substring(run, known(builder.state[0]), *range_),
)
define(PASSES | SAFE, {f"{WRITER}": "flush() close()", N_WRITER: "Flush()"}, lambda run, writer: None)


@model(
    PASSES | NULLS,
    {
        JAVA: "append(char[]) append(char[],int,int)",
        WRITER: "write(char[]) write(char[],int,int)",
        NET: "Append(char[],int,int)",
        N_WRITER: "Write(char[],int,int)",
    },
)
def _append_characters(run: Run, builder: Object, array: Array | None, *range_: int) -> Object:
    require(array)
    assert array
    return _append(run, builder, characters(run, array, *range_))


@model(PASSES | NULLS, {JAVA: "append(CharSequence,int,int)"})
def _append_part(run: Run, builder: Object, text: Value, start: int, end: int) -> Object:
    require(text is not None and 0 <= start <= end <= len(text_of(run, text)))
    return _append(run, builder, text_of(run, text)[start:end])


@model(PASSES, {NET: "Append(char,int)"})
def _append_repeated(run: Run, builder: Object, mark: int, count: int) -> Object:
    require(count < LARGEST)
    return _append(run, builder, chr(mark) * within(run, count, LARGEST))


define(
    PASSES | NULLS,
    {NET: "Append(string,int,int)"},
    lambda run, builder, text, start, count: _append_part(run, builder, text, start, start + count),
)


@model(PASSES, {JAVA: "charAt(int)", NET: "get_this(int)"})
def _char_at(run: Run, builder: Object, at: int) -> Char:
    text = known(builder.state[0])
    return Char(ord(text[within(run, at, len(text), *_OUTSIDE)]))


@model(PASSES, {JAVA: "setLength(int)", NET: "set_Length() Clear()"})
def _set_length(run: Run, builder: Object, length: int = 0) -> Object:
    require(0 <= length < LARGEST)
    run.change(builder)[0] = known(builder.state[0])[:length].ljust(length, "\0") if length else ""
    return builder


@model(
    PASSES | NULLS, {JAVA: "insert(int,char) insert(int,String)", NET: "Insert(int,char) Insert(int,string)"}
)
def _insert(run: Run, builder: Object, at: int, value: Value) -> Object:
    text = known(builder.state[0])
    within(run, at, len(text) + 1, java=_OUTSIDE[1])
    run.change(builder)[0] = text[:at] + run.text(value) + text[at:]
    return builder


@model(PASSES, {JAVA: "deleteCharAt(int)"})
def _delete_char_at(run: Run, builder: Object, at: int) -> Object:
    _char_at(run, builder, at)
    run.change(builder)[0] = builder.state[0][:at] + builder.state[0][at + 1 :]
    return builder


@model(PASSES | SAFE, {JAVA: "reverse()"})
def _reverse(run: Run, builder: Object) -> Object:
    require(known(builder.state[0]).isascii())
    run.change(builder)[0] = builder.state[0][::-1]
    return builder


# Readers. The state has the text that is left.


@model(PASSES, {READER: "read()", N_READER: "Read()"})
def _read(run: Run, reader: Object) -> int:
    text = known(reader.state[0])
    run.change(reader)[0] = text[1:]
    return -1 if run.hint("==", len(text), 0, not text) else ord(text[0])


@model(CALLS, {READER: "read(char[],int,int)", N_READER: "Read(char[],int,int)"})
def read_into(run: Run, reader: Object, array: Array, start: int, count: int) -> int:
    require(0 <= start <= start + count <= len(array.state))
    part, run.change(reader)[0] = known(reader.state[0])[:count], reader.state[0][count:]
    run.change(array)[start : start + len(part)] = map(Char, map(ord, part))
    return -1 if run.is_java and count and not part else len(part)


define(
    CALLS,
    {READER: "read(char[])"},
    lambda run, reader, array: read_into(run, reader, array, 0, len(array.state)),
)


@model(PASSES, {BUFFERED: "<init>(Reader)"})
def _buffered(run: Run, kind: Kind, reader: Object) -> Object:
    """It reads ahead, so what is left in the other reader is not known."""
    require(reader.family == READER)
    text, run.change(reader)[0] = reader.state[0], UNKNOWN
    return holding(run, kind, text)


@model(CALLS, {BUFFERED: "readLine()", N_READER: "ReadLine()"})
def _read_line(run: Run, reader: Object) -> str | None:
    text = known(reader.state[0])
    require("\r" not in text)
    line, _, run.change(reader)[0] = text.partition("\n")
    return None if run.hint("==", len(text), 0, not text) else str(line)


@model(CALLS, {N_READER: "ReadToEnd()"})
def _read_to_end(run: Run, reader: Object) -> Value:
    text, run.change(reader)[0] = reader.state[0], ""
    return text


@model(PASSES | SAFE, {f"{READER} {BUFFERED}": "close()", f"{N_READER} {N_WRITER}": "Close() Dispose()"})
def close(run: Run, stream: Object) -> None:
    """Nothing that it does afterwards is modelled."""
    stream.family = "closed"


# Printing


@model(PASSES | SAFE, {"java.lang.System": "out(field) err(field)", _CONSOLE: "get_Out() get_Error()"})
def _stream(run: Run) -> Object:
    made = Object(run.made or kinds.REFERENCE, [], _PRINTER if run.is_java else "console")
    made.is_bound = True
    return made


_PRINTS = {
    _PRINTER: f"println() flush() {_each('print', True)} {_each('println', True)}",
    f"{_CONSOLE} console": f"WriteLine() {_each('Write', False)} {_each('WriteLine', False)}",
}
define(PASSES | SAFE | KEEPS, _PRINTS, lambda run, *given: None)


@model(
    CALLS | NULLS,
    {_PRINTER: "print(Object) println(Object)", f"{_CONSOLE} console": "Write(object) WriteLine(object)"},
)
def _print(run: Run, *given: Value) -> None:
    run.text(given[-1])


@model(CALLS | NULLS, {_PRINTER: "printf(String,Object[])"})
def _print_formatted(run: Run, stream: Object, *given: Value) -> Object:
    formatted(run, *given)
    return stream


define(CALLS | NULLS, {_CONSOLE: "WriteLine(string,object) WriteLine(string,object,object)"}, format_each)
