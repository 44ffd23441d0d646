// rule: A pattern that covers every value of its input cannot be false
// source: C# standard 11.4, as Roslyn applies it
// equation: false(e is p) = everything

namespace CSharp.PatternAlwaysMatches;

class Rule
{
    static void Use(object value) { }

    static void Var(string s)
    {
        Use(s is var t);
        Use(t);
    }

    static void WholeRange(byte b)
    {
        int x;
        if (b is <= 127 or >= 128) x = 1;
        Use(x);
    }

    static void MayBeNull(string s)
    {
        Use(s is string t);
        Use(t); // error: CS0165 t
    }
}
