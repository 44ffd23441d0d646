// rule: Where ==, !=, is or ?? shows that a chain's result is not null, the whole chain ran
// source: Proposal "Improved Definite Assignment Analysis" (C# 10)
// equation: true(a?.rest == c) = after(rest) where c is not null

namespace CSharp.NullConditionalTested;

class Rule
{
    static void Use(object value) { }

    static void Equal(string s)
    {
        int x;
        if (s?.IndexOf('a', x = 1) == 0) Use(x);
    }

    static void Pattern(string s)
    {
        int x;
        if (s?.Substring(x = 1) is { Length: 0 }) Use(x);
    }

    static void Coalesced(string s)
    {
        int x;
        if (s?.Equals(x = 1) ?? false) Use(x);
    }

    static void MayBeNull(string s, int? n)
    {
        int x;
        if (s?.IndexOf('a', x = 1) == n) Use(x); // error: CS0165 x
    }

    static void CastToInterface(string s)
    {
        int x;
        if ((System.IComparable)s?.Substring(x = 1) != null) Use(x); // error: CS0165 x
    }

    static void Relational(string s)
    {
        int x;
        if (s?.IndexOf('a', x = 1) > 0) Use(x); // error: CS0165 x
    }
}
