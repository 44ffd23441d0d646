"""Objects that hold one value for one thread, locks, and what tells the time."""

from daverify.analyses.values.library.table import CALLS, KEEPS, NULLS, PASSES, SAFE, define, model, require
from daverify.analyses.values.running import numbers
from daverify.analyses.values.running.objects import UNKNOWN, Object, Value, opaque
from daverify.analyses.values.running.run import Run, known
from daverify.analyses.values.world import World
from daverify.ir import kinds
from daverify.ir.kinds import Kind

_ATOMIC = "java.util.concurrent.atomic.Atomic"
_COUNTERS = f"{_ATOMIC}Integer {_ATOMIC}Long"
_REFERENCES = "java.lang.ref.SoftReference java.lang.ref.WeakReference"
_LOCAL, _LAZY, _LOCK = "java.lang.ThreadLocal", "System.Lazy`1", "java.util.concurrent.locks.ReentrantLock"
_CALENDAR, _DATE_TIME = "java.util.Calendar", "System.DateTime"
POSITION = "java.text.ParsePosition"
_FIRST_VALUES = {
    f"{_ATOMIC}Integer": 0,
    f"{_ATOMIC}Long": numbers.wrapper(kinds.LONG)(0),
    f"{_ATOMIC}Boolean": False,
    _LOCK: 0,
}


@model(
    PASSES | SAFE | KEEPS, {f"{_COUNTERS} {_ATOMIC}Boolean {_ATOMIC}Reference {_LOCAL} {_LOCK}": "<init>()"}
)
@model(
    PASSES | SAFE | KEEPS,
    {
        f"{_ATOMIC}Integer {POSITION}": "<init>(int)",
        f"{_ATOMIC}Long": "<init>(long)",
        f"{_ATOMIC}Boolean": "<init>(boolean)",
    },
)
@model(PASSES | SAFE | KEEPS, {f"{_REFERENCES} {_ATOMIC}Reference": "<init>(T)"})
def holding(run: Run, kind: Kind, *given: Value) -> Object:
    """Its state has the value, and the function that is still to give it. No reference is ever cleared."""
    return Object(kind, [given[0] if given else _FIRST_VALUES.get(kind.key), None], kind.key)


@model(PASSES, {_LOCAL: "withInitial(Supplier)"})
def _with_initial(run: Run, function: Value) -> Object:
    made = Object(run.made or kinds.REFERENCE, [None, function], _LOCAL)
    made.is_bound = True
    return made


define(PASSES, {_LAZY: "<init>(Func)"}, lambda run, kind, function: Object(kind, [None, function], _LAZY))


@model(
    CALLS,
    {
        f"{_LOCAL} {_COUNTERS} {_ATOMIC}Boolean {_ATOMIC}Reference {_REFERENCES}": "get()",
        _LAZY: "get_Value()",
        POSITION: "getIndex()",
    },
)
def _get(run: Run, holder: Object) -> Value:
    if function := holder.state[1]:
        _set(run, holder, run.apply(function))
    return holder.state[0]


@model(
    CALLS | KEEPS,
    {
        f"{_LOCAL} {_ATOMIC}Reference": "set(T)",
        f"{_ATOMIC}Integer": "set(int)",
        f"{_ATOMIC}Long": "set(long)",
        f"{_ATOMIC}Boolean": "set(boolean)",
        POSITION: "setIndex(int)",
    },
)
def _set(run: Run, holder: Object, value: Value) -> None:
    run.change(holder)[:] = value, None


@model(PASSES, {_COUNTERS: "incrementAndGet()", _LOCK: "lock()"})
def _increment(run: Run, counter: Object) -> Value:
    require(abs(count := known(counter.state[0])) < 1 << 30)
    _set(run, counter, type(count)(count + 1))
    return counter.state[0]


define(
    PASSES,
    {_COUNTERS: "getAndIncrement()"},
    lambda run, counter: type(now := _increment(run, counter))(now - 1),
)


define(PASSES, {_LOCK: "tryLock()"}, lambda run, lock: bool(_increment(run, lock)))


@model(CALLS | NULLS, {f"{_ATOMIC}Reference": "compareAndSet(T,T)"})
def _compare_and_set(run: Run, holder: Object, expected: Value, value: Value) -> bool:
    require(expected is None or isinstance(expected, Object))
    if is_same := known(holder.state[0]) is expected:
        _set(run, holder, value)
    return is_same


@model(PASSES, {_LOCK: "unlock()"})
def _unlock(run: Run, lock: Object) -> None:
    require(lock.state[0])
    _set(run, lock, lock.state[0] - 1)


# The time is never known.


def something(run: Run, kind: Kind | None = None) -> Object:
    return opaque(kind or run.made or kinds.REFERENCE)


define(
    PASSES | SAFE,
    {
        _DATE_TIME: "get_Now() get_UtcNow() get_Today()",
        _CALENDAR: "getInstance()",
        "java.util.TimeZone": "getDefault()",
        "java.lang.Thread": "currentThread()",
        "System.Guid": "NewGuid()",
        "System.Text.Encoding": "get_UTF8() get_ASCII()",
    },
    something,
)
define(PASSES, {_CALENDAR: "getInstance(TimeZone)"}, lambda run, zone: something(run))
define(PASSES | SAFE, {_CALENDAR: "getTime() getTimeZone()"}, lambda run, calendar: something(run))
define(
    PASSES | SAFE, {"java.util.Date": "<init>() <init>(long)"}, lambda run, kind, *time: something(run, kind)
)
define(
    PASSES | SAFE,
    {"java.net.CookieManager System.Runtime.Serialization.StreamingContext": "<init>()"},
    something,
)
define(PASSES, {_CALENDAR: "setTime(Date) setTimeInMillis(long)"}, lambda run, calendar, time: None)
define(
    PASSES | SAFE,
    {
        _DATE_TIME: "get_Year() get_Month() get_Day() get_Hour() get_Minute() "
        "get_Second() get_DayOfWeek() get_Ticks()",
        _CALENDAR: "getTimeInMillis()",
        "java.util.Date": "getTime() getYear() getMonth() getDate() getHours() getMinutes() getSeconds()",
        "java.util.TimeZone": "getID()",
    },
    lambda run, time: UNKNOWN,
)


@model(
    PASSES,
    {
        "java.time.Duration": "ofSeconds(long) ofMillis(long)",
        "System.TimeSpan": "FromSeconds(long) FromSeconds(double)",
    },
)
def _duration(run: Run, count: float) -> Object:
    require(abs(count) < 1 << 31)
    return something(run)


define(PASSES | SAFE, {_CALENDAR: "clone()"}, lambda run, calendar: something(run, calendar.kind))


@model(PASSES | NULLS, {"System.Guid": "ToString() ToString(string)"})
def _guid_text(run: Run, guid: Object, form: str | None = None) -> Value:
    require(form in (None, "N", "D"))
    return UNKNOWN


@model(PASSES, {_CALENDAR: "get(int) getActualMaximum(int)"})
def _calendar_field(run: Run, calendar: Object, field: int) -> Value:
    require(0 <= field <= 16)
    return UNKNOWN


define(
    PASSES | SAFE,
    {"System.Runtime.CompilerServices.RuntimeHelpers": "EnsureSufficientExecutionStack()"},
    lambda run: None,
)


# Nor are the surroundings of the program.


@model(PASSES, {"java.lang.System": "getenv(String) getProperty(String)"})
@model(PASSES, {"System.Environment": "GetEnvironmentVariable(string)"})
@model(PASSES | NULLS, {"System.IO.File System.IO.Directory": "Exists(string)"})
def _asked_about(run: Run, name: str | None) -> Value:
    require(name)
    return UNKNOWN


define(
    PASSES | SAFE,
    {"java.nio.charset.Charset": "defaultCharset()", "java.nio.charset.StandardCharsets": "UTF_8(field)"},
    something,
)
define(
    PASSES | SAFE,
    {
        "System.Runtime.CompilerServices.RuntimeFeature": "get_IsDynamicCodeCompiled() "
        "get_IsDynamicCodeSupported()"
    },
    lambda run: UNKNOWN,
)


class _Singletons(dict[str, Object]):
    def __init__(self, world: World) -> None:
        super().__init__()


@model(PASSES | SAFE, {"System.DBNull": "Value(field)"})
def _only_object(run: Run) -> Object:
    kind = run.made or kinds.REFERENCE
    made = run.world.part(_Singletons).setdefault(kind.key, something(run, kind))
    made.is_shared = True
    return made
