"""Streams of bytes in memory. The state has an array, the position, and whether it can grow."""

from daverify.analyses.values.library.builders import close
from daverify.analyses.values.library.table import CALLS, PASSES, SAFE, define, model, require
from daverify.analyses.values.running import numbers
from daverify.analyses.values.running.objects import Array, Long, Object, Value
from daverify.analyses.values.running.run import Run, known
from daverify.ir import kinds
from daverify.ir.kinds import Kind

INPUT, OUTPUT = "java.io.ByteArrayInputStream", "java.io.ByteArrayOutputStream"
MEMORY = "System.IO.MemoryStream"
_JAVA_BYTE, _NET_BYTE = (numbers.wrapper(Kind("integer", "byte", 8, each)) for each in (True, False))


@model(PASSES | SAFE, {f"{OUTPUT} {MEMORY}": "<init>()"})
@model(PASSES, {f"{INPUT} {MEMORY}": "<init>(byte[])"})
def over(run: Run, kind: Kind, array: Array | None = None) -> Object:
    """It shares the array, and only reads that."""
    return Object(kind, [array or Array(kinds.ARRAY, []), 0, array is None], kind.key)


def _held(stream: Object) -> list[Value]:
    held: list[Value] = stream.state[0].state
    return held


def _take(run: Run, stream: Object, count: int) -> list[Value]:
    held, position = _held(stream), stream.state[1]
    run.hint("==", len(held), position, len(held) == position)
    taken = held[position : position + count]
    run.change(stream)[1] += len(taken)
    return taken


@model(CALLS, {INPUT: "read()", MEMORY: "ReadByte()"})
def _read(run: Run, stream: Object) -> int:
    return next((known(each) % 256 for each in _take(run, stream, 1)), -1)


@model(CALLS, {INPUT: "read(byte[],int,int)", MEMORY: "Read(byte[],int,int)"})
def _read_into(run: Run, stream: Object, array: Array, start: int, count: int) -> int:
    require(0 <= start < start + count <= len(array.state))
    taken = _take(run, stream, count)
    run.change(array)[start : start + len(taken)] = taken
    return len(taken) or -run.is_java


define(
    CALLS,
    {INPUT: "read(byte[])"},
    lambda run, stream, array: _read_into(run, stream, array, 0, len(array.state)),
)
define(PASSES, {INPUT: "available()"}, lambda run, stream: len(_held(stream)) - stream.state[1])


@model(PASSES, {OUTPUT: "write(int)", MEMORY: "WriteByte(byte)"})
def _write(run: Run, stream: Object, *written: Value) -> None:
    _, position, can_grow = stream.state
    require(can_grow)
    added = map(_JAVA_BYTE if run.is_java else _NET_BYTE, map(known, written))
    run.change(stream)[:2] = Array(kinds.ARRAY, [*_held(stream), *added]), position + len(written)


@model(PASSES, {OUTPUT: "write(byte[]) write(byte[],int,int)", MEMORY: "Write(byte[],int,int)"})
def _write_from(run: Run, stream: Object, array: Array, start: int = 0, count: int | None = None) -> None:
    end = len(array.state) if count is None else start + count
    require(0 <= start <= end <= len(array.state))
    run.spend((end - start + len(_held(stream))) // 200)
    _write(run, stream, *array.state[start:end])


define(
    PASSES,
    {OUTPUT: "toByteArray()", MEMORY: "ToArray()"},
    lambda run, stream: Array(run.made or kinds.ARRAY, list(_held(stream))),
)
define(PASSES, {OUTPUT: "size()"}, lambda run, stream: len(_held(stream)))
define(PASSES, {MEMORY: "get_Length()"}, lambda run, stream: Long(len(_held(stream))))
define(PASSES, {MEMORY: "get_Position()"}, lambda run, stream: Long(stream.state[1]))
define(PASSES, {MEMORY: "get_CanRead() get_CanWrite() get_CanSeek()"}, lambda run, stream: True)
define(PASSES, {INPUT: "close()", OUTPUT: "flush() close()", MEMORY: "Flush()"}, lambda run, stream: None)
define(PASSES, {MEMORY: "Close() Dispose()"}, close)
