// rule: A pattern's variables are assigned when it matches
// source: C# standard 9.4.4.34
// equation: true(e is p) = after(e) ∪ vars(p), false(e is p) = after(e); not swaps them

namespace CSharp.PatternVariables;

class Rule
{
    static void Use(object value) { }

    static void Negated(object o)
    {
        if (o is not string { Length: var n }) return;
        Use(n);
    }

    static void Unmatched(object o)
    {
        if (o is int n) return;
        Use(n); // error: CS0165 n
    }
}
