// rule: A params span is a candidate, so it can take a call from a conditional method
// source: Proposal "params collections"
// equation: after(call) = before(call) if the best method is left out
// since: C# 13
using System;
using System.Diagnostics;

namespace CSharp.ParamsCollection;

class Rule
{
    static void Use(object value) { }
    static void Note(params ReadOnlySpan<int> values) { }
    [Conditional("NEVER")] static void Note(params int[] values) { }

    static void Expanded()
    {
        int x;
        Note(x = 1, 2);
        Use(x);
    }

    static void Array()
    {
        int x;
        Note(new[] { x = 1 });
        Use(x); // error: CS0165 x
    }
}
