// Roslyn 5.9 miscompiles this program. It turns `||` into `or`, which loads b where the pattern has not assigned it.
// It should print True.
using System;
using System.Runtime.CompilerServices;

[module: SkipLocalsInit]

class Setting {
    [MethodImpl(MethodImplOptions.NoInlining)]
    static bool Enabled(object o) => o is not bool b || b;

    [MethodImpl(MethodImplOptions.NoInlining)]
    static void Dirty() { Span<byte> stack = stackalloc byte[1024]; stack.Fill(0xAA); }

    static void Main() {
        bool yes = Enabled(true);
        Dirty();
        Dirty();
        Console.WriteLine(Enabled("text") == yes);
    }
}
