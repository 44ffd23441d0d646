// rule: A finally block starts from before the try, and adds its assignments to whatever leaves the try
// source: C# standard 9.4.4.15, 9.4.4.16
// equation: before(finally) = before(try), after = after(try) ∪ after(finally)

namespace CSharp.TryFinally;

class Rule
{
    static void Use(object value) { }

    static void ThroughFinally()
    {
        int x;
        try { goto read; }
        finally { x = 1; }
        read: Use(x);
    }

    static void InFinally()
    {
        int x;
        try { x = 1; }
        finally { Use(x); } // error: CS0165 x
    }
}
