// rule: Overload resolution decides whether a call is one of a conditional method
// source: C# standard 12.6.4, 22.5.3.2
// equation: after(call) = before(call) if the best method is left out
using System.Diagnostics;

namespace CSharp.ConditionalOverload;

class Rule
{
    static void Use(object value) { }
    static void Note<T>(T value) where T : class { }
    [Conditional("NEVER")] static void Note(long value) { }

    static void ConstraintRemovesThePlainOne()
    {
        int x;
        Note(x = 1);
        Use(x); // error: CS0165 x
    }

    static void PlainOneFits()
    {
        string s;
        Note(s = "");
        Use(s);
    }

    static void DynamicCallIsKept(dynamic value)
    {
        int x;
        Note(value + (x = 1));
        Use(x);
    }
}
