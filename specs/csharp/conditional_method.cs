// rule: A call of a conditional method without its symbol is left out, arguments included
// source: C# standard 22.5.3.2
// equation: before(arguments) = everything, after(call) = before(call)

namespace CSharp.ConditionalMethod;

class Rule
{
    static void Use(object value) { }

    [System.Diagnostics.Conditional("SPEC_VERBOSE")]
    static void Log(int value) { }

    static void ReadsNothing()
    {
        int x;
        Log(x);
    }

    static void AssignsNothing()
    {
        int x;
        Log(x = 1);
        Use(x); // error: CS0165 x
    }
}
