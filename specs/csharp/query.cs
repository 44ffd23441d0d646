// rule: A query evaluates its first source and those of its joins; every other expression is a lambda
// source: C# standard 12.20.3, 9.4.4.31
// equation: after(query) = after(sources)
using System.Linq;

namespace CSharp.Query;

class Rule
{
    static void Use(object value) { }
    static bool Set(out int value) => (value = 1) > 0;

    static void Source()
    {
        int x;
        var q = from i in new[] { x = 1 } select i + x;
        Use(x);
    }

    static void Clause(int[] items)
    {
        int x;
        var q = from i in items where Set(out x) select x; // error: CS0165 x
    }
}
