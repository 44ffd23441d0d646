// rule: A handler with an out parameter may skip every hole, and one whose Append methods return bool all but the first part
// source: Proposal "Improved Interpolated Strings" (C# 10)
// equation: after = after(the parts that cannot be skipped)

namespace CSharp.StringHandler;

class Rule
{
    static void Use(object value) { }

    [System.Runtime.CompilerServices.InterpolatedStringHandler]
    struct Lazy
    {
        public Lazy(int length, int holes, out bool enabled) => enabled = false;
        public void AppendFormatted(int value) { }
    }

    static void Plain()
    {
        int x;
        string s = $"{x = 1}";
        Use(x);
    }

    static void Skippable()
    {
        int x;
        Lazy text = $"{x = 1}";
        Use(x); // error: CS0165 x
    }
}
