// rule: A catch block starts from before the try, and the end joins all blocks
// source: C# standard 9.4.4.14
// equation: before(catch) = before(try), after = after(try) ∩ after(catch)

namespace CSharp.TryCatch;

class Rule
{
    static void Use(object value) { }

    static void Rethrows()
    {
        int x;
        try { x = 1; }
        catch { throw; }
        Use(x);
    }

    static void InHandler()
    {
        int x;
        try { x = 1; }
        catch { Use(x); } // error: CS0165 x
    }
}
