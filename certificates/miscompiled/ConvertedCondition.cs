// Roslyn 5.9 miscompiles this program. It takes the converted `false` for a constant, but emits both conversions.
// It should not compile.
using System;
using System.Runtime.CompilerServices;

[module: SkipLocalsInit]

struct Logic {
    public static implicit operator Logic(bool value) => default;
    public static implicit operator bool(Logic value) => true;
}

class ConvertedCondition {
    [MethodImpl(MethodImplOptions.NoInlining)]
    static long Read(bool c) {
        long x;
        return (Logic)false && c ? x : 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    static void Dirty() { Span<byte> stack = stackalloc byte[1024]; stack.Fill(0xAA); }

    static void Main() {
        Read(true);
        Dirty();
        Console.WriteLine(Read(true).ToString("x"));
    }
}
