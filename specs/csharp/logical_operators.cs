// rule: The right operand of && and || runs only after one outcome of the left; ! swaps the outcomes
// source: C# standard 9.4.4.26 to 9.4.4.28
// equation: true(a && b) = true(b), false(a && b) = false(a) ∩ false(b), and dually for ||

namespace CSharp.LogicalOperators;

class Rule
{
    static void Use(object value) { }
    static bool Set(out int value) => (value = 1) > 0;

    static void And(bool b)
    {
        int x;
        if (b && Set(out x)) Use(x);
    }

    static void NotOr(bool b)
    {
        int x;
        if (!(b || Set(out x))) Use(x);
    }

    static void Or(bool b)
    {
        int x;
        if (b || Set(out x)) Use(x); // error: CS0165 x
    }

    static void Stored(bool b)
    {
        int x;
        if (b = b && Set(out x)) Use(x); // error: CS0165 x
    }
}
