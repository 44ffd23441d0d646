"""Calls of every member in the libraries' table, with sample receivers and arguments."""
# ruff: noqa: E501

import re
from random import Random
from typing import NamedTuple

from daverify.analyses.values.library.dispatch import MODELS

_TEXTS = r'"" | "a" | "ab" | "b" | "Ab,c,a" | " a\t" | "12" | "-7" | "+3" | " 5 " | "1.5" | "1e3" | "99999999999" | "true" | "a\nb" | "\u00e9\u00df" | "\ud83d\ude00" | "," | null'
_BOTH = {
    "int": "0 | 1 | 2 | 3 | -1 | 97 | -2147483648",
    "long": "0L | 5L | -3L | 4294967296L | -9223372036854775808L",
    "short": "(short) 0 | (short) -300",
    "char": r"'a' | 'Z' | '0' | ' ' | ',' | '\n' | '\u00e9' | '\u00a0' | '\ud83d' | '\ude00' | '\u01c5' | '\u001f'",
    "float": "0f | -1.5f | 0f / 0f | 1f / 0f | 3e9f",
    "double": "0.0 | -0.0 | 2.5 | -1.5 | 3.0 | 0.0 / 0.0 | 1.0 / 0.0 | 1e19",
    "char[]": "new char[0] | new char[] { 'c', 'a', 'b' } | null",
}
_PRIMITIVES = "boolean byte short int long float double"
_STRINGS = 'Arrays.asList("b", "a", "b")'
_JAVA_LISTS = f'new ArrayList<>() | new ArrayList<>({_STRINGS}) | new LinkedList<>({_STRINGS}) | {_STRINGS} | List.of("a")'
# By the name that a type has in the table: its source text if that differs, and its values.
JAVA = {
    **_BOTH,
    **{f"{each}[]": f"new {each}[0] | new {each}[] {{ 3, 1, 2 }} | null" for each in _PRIMITIVES.split()},
    "boolean[]": "new boolean[0] | new boolean[] { true, false } | null",
    "boolean": "true | false",
    "byte": "(byte) 0 | (byte) -5",
    "String": _TEXTS,
    "CharSequence": '"" | "a" | "cab" | new StringBuilder("b") | null',
    "T": 'String: "a" | "b" | "c" | null',
    "T[]": 'String[]: new String[0] | new String[] { "b", null, "a" } | new String[4] | null',
    "Object": '"a" | "b" | 1 | 1L | 2.5 | true | null | new int[] { 1, 2, 3 } | new int[] { 4, 5, 6, 7 } | new Plain()',
    "Object[]": 'new Object[0] | new Object[] { "a", 1 } | null',
    "Integer": "0 | -7 | 300 | null",
    "Long": "0L | 4294967297L",
    "Short": "(short) -300",
    "Byte": "(byte) -5",
    "Character": "'a'",
    "Boolean": "true | false",
    "Double": "2.5 | -0.0 | 0.0 / 0.0 | 1e19 | 300.0",
    "Float": "2.5f | 0f / 0f | -3e9f",
    "Locale": "Locale.ROOT | null",
    "Class": "Class<?>: String.class | int.class | int[].class | Object.class | Colour.class | Runnable.class | Plain.class | Integer.class | Number.class",
    "Enum": "Colour: Colour.RED | Colour.BLUE",
    "Throwable": 'new RuntimeException("a")',
    "StringBuilder": 'new StringBuilder() | new StringBuilder("abc")',
    "StringBuffer": 'new StringBuffer() | new StringBuffer("abc")',
    "StringReader": 'new StringReader("") | new StringReader("abc")',
    "Reader": 'new StringReader("a") | null',
    "BufferedReader": r'new BufferedReader(new StringReader("")) | new BufferedReader(new StringReader("a\nb")) | new BufferedReader(new StringReader("\n"))',
    "StringWriter": "new StringWriter()",
    "PrintStream": "System.out",
    "List": f"List<String>: {_JAVA_LISTS} | null",
    "Collection": f"Collection<String>: {_JAVA_LISTS} | new LinkedHashSet<>({_STRINGS}) | new ArrayDeque<>({_STRINGS}) | null",
    "Iterable": f"Iterable<String>: {_JAVA_LISTS} | null",
    "Deque": f"Deque<String>: new ArrayDeque<>() | new ArrayDeque<>({_STRINGS}) | new LinkedList<>() | new LinkedList<>({_STRINGS})",
    "Set": f'Set<String>: new HashSet<>() | new LinkedHashSet<>({_STRINGS}) | new TreeSet<String>() | Set.of("a") | null',
    "Map": 'Map<String, String>: new HashMap<>() | new HashMap<>(Map.of("a", "b")) | Map.of("a", "c") | new TreeMap<>() | new ConcurrentHashMap<>() | null',
    "Entry": 'Map.Entry<String, String>: Map.of("a", "b").entrySet().iterator().next()',
    "Iterator": f"Iterator<String>: new ArrayList<String>().iterator() | {_STRINGS}.iterator()",
    "Stream": f"Stream<String>: new ArrayList<String>().stream() | {_STRINGS}.stream()",
    "Optional": 'Optional<String>: Optional.empty() | Optional.of("a")',
    "Supplier": 'Supplier<String>: () -> "s" | () -> null | null',
    "Consumer": "Consumer<String>: x -> { } | null",
    "Function": 'Function<String, String>: x -> x + "!" | x -> null | null',
    "Predicate": 'Predicate<String>: x -> true | x -> "a".equals(x) | null',
    "SoftReference": 'SoftReference<String>: new SoftReference<>("a")',
    "WeakReference": 'WeakReference<String>: new WeakReference<>("a")',
    "AtomicReference": 'AtomicReference<String>: new AtomicReference<>() | new AtomicReference<>("a")',
    "AtomicInteger": "new AtomicInteger() | new AtomicInteger(4)",
    "AtomicLong": "new AtomicLong() | new AtomicLong(4)",
    "AtomicBoolean": "new AtomicBoolean() | new AtomicBoolean(true)",
    "ThreadLocal": 'ThreadLocal<String>: new ThreadLocal<>() | ThreadLocal.withInitial(() -> "a")',
    "ReentrantLock": "new ReentrantLock() | locked()",
    "Calendar": "Calendar.getInstance()",
    "TimeZone": "TimeZone.getDefault() | null",
    "Date": "new Date(0) | null",
    "ParsePosition": "java.text.ParsePosition: new java.text.ParsePosition(2)",
    "ByteArrayInputStream": "bytes() | bytes((byte) -5, (byte) 2)",
    "ByteArrayOutputStream": "new ByteArrayOutputStream() | written()",
}  # fmt: skip
_FILLED = '{ "b", "a", "b" }'
_NET_LISTS = f"new List<string>() | new List<string> {_FILLED}"
CSHARP = {
    **_BOTH,
    "bool": "true | false",
    "decimal": "0m | 1.50m | -2m | 79228162514264337593543950335m",
    "string": _TEXTS,
    "T": 'string: "a" | "b" | "c" | null',
    "T[]": f"string[]: new string[0] | new[] {_FILLED} | null",
    "string[]": 'new string[0] | new[] { "b", null, "a" } | null',
    "object": "\"a\" | \"12\" | 1 | 1L | 2.5 | 1.5m | 'a' | true | null | Colour.Red | new Plain()",
    "object[]": 'new object[0] | new object[] { "a", 1 } | null',
    "Array": "int[]: new int[0] | new[] { 1, 2, 3 } | new[] { 4, 5, 6, 7 } | null",
    "SByte": "sbyte: -5", "Byte": "byte: 200", "UInt16": "ushort: 60000", "UInt32": "uint: 4000000000", "UInt64": "ulong: 1",
    "CultureInfo": "CultureInfo.InvariantCulture | null",
    "IFormatProvider": "CultureInfo.InvariantCulture | null",
    "NumberStyles": "NumberStyles.Float | NumberStyles.Integer | NumberStyles.None",
    "StringComparison": "StringComparison.Ordinal | StringComparison.OrdinalIgnoreCase | StringComparison.InvariantCulture",
    "StringSplitOptions": "StringSplitOptions.None | StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries",
    "StringComparer": "StringComparer.Ordinal | StringComparer.OrdinalIgnoreCase",
    "IEqualityComparer": "IEqualityComparer<string>: StringComparer.OrdinalIgnoreCase | EqualityComparer<string>.Default | null",
    "Type": "typeof(string) | typeof(int) | typeof(int?) | typeof(int[]) | typeof(object) | typeof(Colour) | typeof(IDisposable) | typeof(Plain) | typeof(List<int>) | typeof(List<>) | typeof(decimal) | null",
    "Enum": "Colour: Colour.Red | Colour.Blue | (Colour) 3",
    "Nullable": "int?: null | 4",
    "Exception": 'new Exception("a")',
    "StringBuilder": 'new StringBuilder() | new StringBuilder("abc")',
    "StringReader": r'new StringReader("") | new StringReader("abc") | new StringReader("a\nb")',
    "StringWriter": "new StringWriter()",
    "console": "TextWriter: Console.Out",
    "List": f"List<string>: {_NET_LISTS}",
    "IEnumerable": f"IEnumerable<string>: {_NET_LISTS} | new[] {_FILLED} | new Stack<string>(new[] {{ \"a\", \"b\" }}) | null",
    "ICollection": f"ICollection<string>: {_NET_LISTS} | new HashSet<string> {{ \"a\" }}",
    "IEnumerator": f"IEnumerator<string>: Started(new List<string>()) | Started(new List<string> {_FILLED})",
    "Queue": "Queue<string>: new Queue<string>() | new Queue<string>(new[] { \"a\", \"b\" })",
    "Stack": "Stack<string>: new Stack<string>() | new Stack<string>(new[] { \"a\", \"b\" })",
    "HashSet": f"HashSet<string>: new HashSet<string>() | new HashSet<string> {_FILLED}",
    "Dictionary": 'Dictionary<string, string>: new Dictionary<string, string>() | new Dictionary<string, string> { ["a"] = "b" } | new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase) { ["A"] = "c" }',
    "ConcurrentDictionary": "ConcurrentDictionary<string, string>: new ConcurrentDictionary<string, string>()",
    "KeyValuePair": 'KeyValuePair<string, string>: new KeyValuePair<string, string>("a", "b")',
    "Func": 'Func<string, bool>: x => true | x => x == "a" | null',
    "Predicate": 'Predicate<string>: x => true | x => x == "a" | null',
    "Action": "Action<string>: x => { } | null",
    "Task": 'Task<string>: Task.FromResult("a")',
    "CancellationToken": "CancellationToken.None | default",
    "DateTime": "DateTime.Now",
    "Guid": "Guid.NewGuid()",
    "MemoryStream": "new MemoryStream() | Written() | Bytes(250, 2)",
    "byte": "0 | 200",
    "byte[]": "new byte[0] | new byte[] { 3, 1, 200 } | null",
    "uint": "0 | 4000000000",
}  # fmt: skip
_ALIASES = "String:string Object:object Char:char Boolean:bool Int16:short Int32:int Int64:long Single:float Double:double Decimal:decimal any:object"
CSHARP |= {
    name: CSHARP[alias] if ": " in CSHARP[alias][:12] else f"{alias}: {CSHARP[alias]}"
    for name, alias in (each.split(":") for each in _ALIASES.split())
}
JAVA["any"] = f"Object: {JAVA['Object']}"

_REFLECTED = "MemberInfo MethodBase MethodInfo ConstructorInfo FieldInfo PropertyInfo"
# For what the samples cannot spell, or seldom hit.
WRITTEN = {
    "java": [
        *("new int[] { 1 }.clone()", "new Plain().copy()", "String.class", '"b,a,,".split(",")', '"a".split("")'),
        *('String.format("%s and %d", "a", 1)', 'String.format("%d", "a")', '"%s".formatted("a")', 'System.out.printf("%s%n", 1)'),
        *("System.arraycopy(new int[2], 0, new int[2], 1, 1)", "new Plain().equals(null)", "new Plain().toString()", "new Plain().hashCode()"),
        *('"abc".regionMatches(true, 1, "BC", 0, 2)', 'Map.of("a", "b", "c", "d", "e", "f")', 'Set.of("a", "b", "c")', 'Map.of("a", "b", "c", "d")'),
        *("new AtomicReference<String>().compareAndSet(null, null)", "new java.net.CookieManager()", "Object.class.getInterfaces()"),
        *(f"new HashSet<>(List.of(new Key(1))).contains(new Key({n}))" for n in (1, 2, 3)),
        *('List.of("a", "b", "c", "d", "e")', 'List.of("a", "b", "c", "d")', 'Stream.of("a", "b")'),
    ],
    "csharp": [
        *("typeof(int)", "typeof(int) == typeof(long)", "typeof(int) != typeof(long)", "new Plain().Copy()", "new Pair(1) with { }"),
        *('Awaited(Task.FromResult("a"))', "new Plain().Equals(null)", "new Plain().ToString()", "new Plain().GetHashCode()"),
        *("Array.Empty<int>()", "Enumerable.Empty<int>()", "EqualityComparer<string>.Default"),
        *("((IList<int>) new int[2]).Count", "((IList<int>) new[] { 4 })[0]", "((IList<int>) new int[2])[2]", "new int[2].Clone()"),
        *(f"new {each}.{name}()" for each in ("int[0]", "[] { 3, 1 }", "[] { int.MaxValue, 1 }") for name in ("Sum", "Max", "Min")),
        *(f"ArgumentOutOfRangeException.ThrowIf{name}({n})" for name in ("Negative", "NegativeOrZero", "Zero") for n in (-1, 0, 1)),
        *('new Lazy<string>(() => "a").Value', 'new Lazy<string>(() => "a")', "((int?) null).GetValueOrDefault(3)", "((int?) 1).GetValueOrDefault(3)"),
        *("\"a,b;c\".Split(',', ';')", 'new ConcurrentDictionary<string, string>().GetOrAdd("a", x => x + "!")', 'new[] { 1, 2 }.Select(x => x + 1)'),
        *('string.Format("{0} {1}", "a", 1)', 'string.Format("{0}{2}", "a", 1, true)', 'string.Format("{1}", "a")', 'Console.WriteLine("{0}", 1)'),
        *("Buffer.BlockCopy(new byte[2], 0, new byte[2], 1, 1)", "new StringWriter().Write(new char[3], 1, 2)", 'Array.IndexOf(new[] { "a", "b" }, "b", 1, 1)'),
        *('"abc".CopyTo(1, new char[3], 1, 2)', "(int[]) [1, 2]", "Compared(StringComparer.Ordinal)"),
        *("typeof(int).IsDefined(typeof(Mark), true)", "typeof(object).GetCustomAttributes(typeof(Mark), true)"),
        *(f"(System.Reflection.{each}) null {symbol} null" for each in _REFLECTED.split() for symbol in ("==", "!=")),
        *("(System.Reflection.MemberInfo) typeof(int) == typeof(int)", 'new object[] { "a" }.Cast<string>()', "new object[] { 1 }.Cast<string>().Count()"),
        *("Enum.GetNames(typeof(Colour))", "Enum.GetUnderlyingType(typeof(Colour))", "typeof(object).GetInterfaces()", 'Guid.NewGuid().ToString("N")'),
        *(f'{each}.TryParse("{text}", NumberStyles.Float, CultureInfo.InvariantCulture, out var n)' for each in ("double", "decimal") for text in ("1.5", " -2 ", "1,5", "x")),
        *("Made<Plain>()", "Made<int>()", "Made<object>()", "new StringBuilder().Append(\"abc\", 1, 2)", "default(KeyValuePair<int, string>).Value"),
    ],
}  # fmt: skip


class Call(NamedTuple):
    """`locals` has the type, the name and the value of each."""

    locals: tuple[tuple[str, str, str], ...]
    expression: str
    is_written: bool = False


def members(language):
    return [key for key in MODELS if key[0].startswith("java.") == (language == "java")]


def calls(language, per_member=5):
    """Some of them do not compile, since the table does not say whether a member is static."""
    samples = JAVA if language == "java" else CSHARP
    for owner, name, overload in sorted(members(language)):
        # A seed for each, so that a new model leaves the samples of the others alone.
        chance = Random(f"{owner} {name} {overload}")
        taken = [] if overload in ("", "field") else overload.split(",")
        taken += ["int" if name == "set_Length" else "T"] * name.startswith("set_")
        receiver = re.sub(r".*\.|`.*", "", owner)
        for names in [taken, [receiver, *taken]][: 1 if name == "<init>" or overload == "field" else 2]:
            types = [each.split()[-1] for each in names]
            if all(each in samples for each in types) and name not in ("exit", "Exit", "FailFast"):
                passing = [each[: -len(bare)] for each, bare in zip(names, types, strict=True)]
                expression = _expression(owner, name, overload, passing, len(names) > len(taken))
                options = [_locals(samples, each, at) for at, each in enumerate(types)]
                # The second values fit together, so that each member also succeeds.
                chosen = [tuple(each[1 % len(each)] for each in options)]
                chosen += [tuple(map(chance.choice, options)) for _ in range(per_member)]
                for each in dict.fromkeys(chosen):
                    if len(names) == len(taken) or each[0][2] != "null":
                        yield Call(each, expression)
    yield from (Call((), each, True) for each in WRITTEN[language])


def _locals(samples, name, position):
    written, values = re.fullmatch(r"(?:([\w.<>, ?\[\]]+): )?(.*)", samples[name]).groups()
    return [(written or name, f"v{position}", each) for each in values.split(" | ")]


def _expression(owner, name, overload, passing, has_receiver):
    arguments = [f"{how}v{at}" for at, how in enumerate(passing)]
    written = re.sub(r"`(\d)", lambda count: f"<{', '.join(['string'] * int(count[1]))}>", owner)
    subject = arguments.pop(0) if has_receiver else written
    if name == "<init>":
        return f"new {written}({', '.join(arguments)})"
    if overload == "field" or name.startswith(("get_", "set_")):
        value = f" = {arguments.pop()}" if name.startswith("set_") else ""
        member = name if overload == "field" else name[4:]
        return (f"{subject}[{arguments[0]}]" if arguments else f"{subject}.{member}") + value
    return f"{subject}.{name}({', '.join(arguments)})"
