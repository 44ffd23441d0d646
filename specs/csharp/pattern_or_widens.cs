// rule: An or pattern matches null if one of its sides does, whatever type it narrows to
// source: Proposal "Pattern-matching changes for C# 9.0"
// equation: false(e is p) is unreachable if p covers every value

namespace CSharp.PatternOrWidens;

class Rule
{
    static void Use(object value) { }
    class Base { }
    class Derived : Base { }

    static void Covers(Derived value)
    {
        int x;
        if (value is null or Base) x = 1;
        Use(x);
    }

    static void LeavesNull(Derived value)
    {
        int x;
        if (value is Derived or Base) x = 1;
        Use(x); // error: CS0165 x
    }
}
