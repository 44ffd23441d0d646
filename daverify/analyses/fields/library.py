"""What the standard libraries do with the objects that they are given, by the binder's names for them.

A method that is not listed here may keep its arguments, and call each method that they override.
"""

import re
from functools import cache

from daverify.ir.classes import Class
from daverify.ir.links import CONSTRUCTOR, Callee


def _pattern(*alternatives: str) -> re.Pattern[str]:
    """A dot stands for itself, `*` for any part of a name, and a space for "or"."""
    words = (word for each in alternatives for word in each.split())
    return re.compile("|".join(word.replace(".", r"\.").replace("*", "[^.]*") for word in words))


_JAVA_CONTAINERS = (
    "java.util.(concurrent.)?*(Collection|List|Set|Map|Queue|Deque|Vector|Stack|Hashtable|Properties)"
)
_NET_CONTAINERS = (
    "System.Collections.(Generic.|Concurrent.)?*(Collection|List|Set|Dictionary|Queue|Stack|Bag|Hashtable)*"
)
_CONTAINERS = _pattern(_JAVA_CONTAINERS, _NET_CONTAINERS)
# They neither keep an argument nor call it, and may return the first.
_QUIET = _pattern(
    "java.lang.Object.(<init>|getClass|hashCode|equals|notify|notifyAll|wait) java.lang.Record.<init>",
    "java.lang.Enum.(<init>|name|ordinal|toString|hashCode|equals|compareTo|getDeclaringClass)",
    "java.lang.String.equals java.lang.System.identityHashCode",
    "java.util.Objects.(requireNonNull|isNull|nonNull)",
    "java.lang.Class.(get*Name|getPackage|getClassLoader|getResource*|is*|desiredAssertionStatus|toString)",
    "System.Object.(<init>|GetType|ReferenceEquals|GetHashCode|ToString) System.ValueType.<init>",
    "System.GC.(KeepAlive|SuppressFinalize) System.Threading.Monitor.*",
    "System.ArgumentNullException.ThrowIfNull System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode",
)
# What they return has the elements of their receiver, or of their argument.
_VIEWING = (
    f"({_JAVA_CONTAINERS}|java.lang.Iterable).(iterator|values|keySet|entrySet|toArray|stream) "
    "java.util.stream.Stream.filter "
    f"({_NET_CONTAINERS}|System.Collections.(Generic.)?IEnumerable*|System.Collections.Generic.*.*Collection)"
    ".(GetEnumerator|get_Values|get_Keys|ToArray|AsReadOnly)"
)
_TAKING_ELEMENTS = (
    f"{_JAVA_CONTAINERS}.(<init>|addAll|putAll) {_NET_CONTAINERS}.(<init>|AddRange) java.util.Arrays.asList"
)
# They give each element to a function, and do nothing else with it.
_VISITING = _pattern("java.util.stream.Stream.(map|mapTo*|filter|forEach|*Match)")
# What they return passes each call on to their argument.
_WRAPPING = _pattern("java.util.Collections.(unmodifiable*|synchronized*)")
# An entry of a map is taken for the map itself.
_GIVING_ENTRIES = "java.util.Iterator.next System.Collections.(Generic.)?(*.)?(*.)?*Enumerator*.get_Current"
# They only put their arguments into their receiver, or into the object that they make.
_KEEPING = _pattern(
    f"{_JAVA_CONTAINERS}.(add|addFirst|addLast|offer|push|put|putIfAbsent|set|get|getOrDefault)",
    f"{_JAVA_CONTAINERS}.(size|isEmpty|clear|contains|containsKey)",
    f"{_NET_CONTAINERS}.(Add|TryAdd|AddFirst|AddLast|Insert|Enqueue|Push|set_this|get_this|TryGetValue)",
    f"{_NET_CONTAINERS}.(get_Count|Clear|Contains|ContainsKey)",
    _VIEWING,
    _TAKING_ELEMENTS,
    _GIVING_ENTRIES,
    "java.util.(Iterator.hasNext|Map.Entry.(getKey|getValue))",
    "System.Collections.(Generic.)?(*.)?(*.)?*Enumerator*.(MoveNext|Dispose) System.IDisposable.Dispose",
    "System.Collections.Generic.KeyValuePair`2.get_(Key|Value)",
    "java.lang.ref.(Weak|Soft)Reference.<init> java.util.concurrent.atomic.AtomicReference.(<init>|set)",
    "java.lang.Thread.(<init>|setName|setDaemon|setPriority) java.lang.ThreadLocal.withInitial",
    "java.util.Collections.singleton* java.beans.(Property|Vetoable)ChangeSupport.<init>",
    "java.util.(List|Set|Map).of java.util.Optional.(of|ofNullable)",
    "System.(Lazy`1|WeakReference*|Threading.Thread|Threading.ThreadLocal`1).<init>",
    "System.Threading.Thread.set_(Name|IsBackground|Priority)",
)
_VIEWS, _TAKES, _ENTRIES = map(_pattern, (_VIEWING, _TAKING_ELEMENTS, _GIVING_ENTRIES))
_HASHING = _pattern(
    "java.util.(concurrent.)?*(Collection|Set|Map|Hashtable|PriorityQueue).*",
    "System.Collections.*.*(Collection|Set|Dictionary|Sorted*)*.* System.Collections.Hashtable.*",
    f"{_JAVA_CONTAINERS}.contains {_NET_CONTAINERS}.Contains",
)
# Of the methods of a collection.
_FINDING = _pattern("(*.)+(get|Get|TryGet|contains|Contains)*")
_READING = _pattern("(*.)+(iterator|GetEnumerator|forEach|ForEach|contains|Contains|clear|Clear)")
_WHEN_HASHING = frozenset(("equals", "hashCode", "compareTo", "Equals", "GetHashCode", "CompareTo"))
_WHEN_PRINTING = frozenset(
    ("toString", "getMessage", "getLocalizedMessage", "formatTo", "ToString", "get_Message", "TryFormat")
)
# What a library can call on an object about whose class it knows nothing.
OF_ANY_OBJECT = _WHEN_HASHING | _WHEN_PRINTING
_PRINTING = _pattern(
    "java.lang.String.(format|formatted|valueOf) java.io.Print(Stream|Writer).(print*|format)",
    "java.util.(Objects|Arrays).toString java.text.MessageFormat.format",
    "java.(lang|io|util).(*Exception|*Error|Throwable).<init> System.(*.)?*Exception.<init>",
    "System.String.Format System.(Console|IO.TextWriter).Write* System.Text.StringBuilder.AppendFormat",
    "System.Diagnostics.(Debug|Trace).*",
)
_COMPARING = _pattern(
    "java.util.(Objects|Arrays).(equals|deepEquals|hash*|deepHashCode)",
    "System.Object.Equals System.HashCode.Combine System.Collections.Generic.EqualityComparer`1.*",
)
# Their constructors call no method that a subclass can override.
_QUIET_BASES = _pattern(
    "java.util.(Abstract*|EventObject|TimerTask|ResourceBundle|ListResourceBundle|TimeZone) java.text.Format",
    "java.lang.(ClassLoader|Number|ThreadLocal|InheritableThreadLocal|ref.*Reference) java.net.URLConnection",
    "java.io.(Filter|Buffered|ByteArray)?(InputStream|OutputStream|Reader|Writer) java.io.File",
    "java.nio.file.SimpleFileVisitor java.nio.channels.FileChannel",
    "System.(Attribute|EventArgs|MarshalByRefObject|IO.Stream|IO.TextReader|IO.TextWriter)",
    "System.Collections.ObjectModel.* System.Collections.Generic.(EqualityComparer|Comparer)`1",
    "System.ComponentModel.TypeConverter System.Dynamic.(DynamicObject|DynamicMetaObject|*Binder)",
)
# A collection's constructor fills it by its own methods only if it is given elements.
_GIVEN_ELEMENTS = re.compile("Collection|Map|Set|Queue|Dictionary")
_READING_EVERY_FIELD = _pattern("java.lang.Object.clone java.lang.Record.* System.Object.MemberwiseClone")
_REFLECTING = _pattern(
    "java.lang.Class.newInstance java.lang.reflect.(Constructor.newInstance|Method.invoke)",
    "java.util.ServiceLoader.load* java.util.ResourceBundle.getBundle java.lang.invoke.MethodHandle.invoke*",
    "System.Activator.CreateInstance System.Reflection.*.Invoke System.Delegate.DynamicInvoke",
    "System.Runtime.CompilerServices.RuntimeHelpers.RunClassConstructor",
)
# They run the function that they are given before they return, if there is anything to run it on.
_RUNNING = _pattern(
    f"({_JAVA_CONTAINERS}|java.lang.Iterable).(forEach|computeIfAbsent|compute|replaceAll|removeIf)",
    "java.util.Optional.(map|ifPresent|orElseGet) java.util.Arrays.setAll",
    f"{_NET_CONTAINERS}.(ForEach|GetOrAdd) System.Array.(ForEach|ConvertAll)",
)
_FUNCTION_TYPES = _pattern(
    "java.util.function.* java.lang.Runnable java.util.Comparator java.util.concurrent.Callable",
    "System.(Action|Func|Predicate|Comparison|Converter|EventHandler)*",
)
_EMPTINESS = {"size": 0, "isEmpty": 1, "get_Count": 0}


@cache
def _is(pattern: re.Pattern[str], callee: Callee) -> bool:
    return pattern.fullmatch(f"{callee.owner}.{callee.name}") is not None


def is_quiet(callee: Callee) -> bool:
    return _is(_QUIET, callee)


def visits(callee: Callee) -> bool:
    return _is(_VISITING, callee)


def wraps(callee: Callee) -> bool:
    return _is(_WRAPPING, callee)


def only_keeps(callee: Callee) -> bool:
    return _is(_KEEPING, callee)


def called_by_keeper(callee: Callee) -> frozenset[str] | None:
    """On its first argument."""
    return _WHEN_HASHING if _is(_HASHING, callee) else None


def may_call_back(called: Callee, heir: Class, overridden: Callee) -> bool:
    """Can a method that a class inherits from a library call one that the class overrides?"""
    if called.owner == "java.lang.Object":
        return (called.name, overridden.name) == ("toString", "hashCode")
    if called.name != CONSTRUCTOR:
        return True
    if "java.lang.Throwable" in heir.superclasses:
        return overridden.name == "fillInStackTrace"
    is_quiet_base = "System.Exception" in heir.superclasses or _QUIET_BASES.fullmatch(called.owner)
    if is_quiet_base or (is_container(called.owner) and not _GIVEN_ELEMENTS.search(called.signature or "")):
        return False
    return overridden.owner in heir.superclasses and overridden.name not in ("clone", "finalize")


def reads_every_field(callee: Callee) -> bool:
    return _is(_READING_EVERY_FIELD, callee) or callee.owner == "System.ValueType"


def loads_class(callee: Callee) -> bool:
    return (callee.owner, callee.name) == ("java.lang.Class", "forName")


def reflects(callee: Callee) -> bool:
    return _is(_REFLECTING, callee)


def runs_at_once(callee: Callee) -> bool:
    return _is(_RUNNING, callee)


def is_container(key: str) -> bool:
    return _CONTAINERS.fullmatch(key) is not None


def answer_if_empty(callee: Callee) -> int | None:
    return _EMPTINESS.get(callee.name)


def is_of_object(callee: Callee) -> bool:
    return callee.owner in ("java.lang.Object", "System.Object")


def is_function_type(key: str) -> bool:
    return _FUNCTION_TYPES.fullmatch(key) is not None


def only_reads(callee: Callee) -> bool:
    return _is(_READING, callee)


def gives_view(callee: Callee) -> bool:
    return _is(_VIEWS, callee)


def takes_elements(callee: Callee) -> bool:
    return _is(_TAKES, callee)


def gives_entries(callee: Callee) -> bool:
    return _is(_ENTRIES, callee)


def only_finds(callee: Callee) -> bool:
    return _is(_FINDING, callee)


def called_on_arguments(callee: Callee) -> frozenset[str] | None:
    """None if it may call anything."""
    return _WHEN_PRINTING if _is(_PRINTING, callee) else _WHEN_HASHING if _is(_COMPARING, callee) else None


def answer_of_text(callee: Callee, text: str) -> int | None:
    return {"length": len(text), "get_Length": len(text), "isEmpty": int(not text)}.get(callee.name)
