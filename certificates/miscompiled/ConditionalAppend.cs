// Roslyn 5.9 miscompiles this program. It analyses the call of AppendFormatted as left out, and then emits it.
// It should print nothing.
using System;
using System.Runtime.CompilerServices;

[module: SkipLocalsInit]

[InterpolatedStringHandler]
struct Trace {
    public Trace(int literalLength, int formattedCount) { }

    [System.Diagnostics.Conditional("ABSENT")]
    public void AppendFormatted(long value) => ConditionalAppend.Seen = value;
}

class ConditionalAppend {
    public static long? Seen;

    [MethodImpl(MethodImplOptions.NoInlining)]
    static void Log() {
        long x;
        Trace trace = $"{x}";
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static void Dirty() { Span<byte> stack = stackalloc byte[1024]; stack.Fill(0xAA); }

    static void Main() {
        for (int round = 0; round < 2; round++) { Dirty(); Log(); }
        Console.Write(Seen?.ToString("x"));
    }
}
