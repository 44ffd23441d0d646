// rule: ?: joins its arms, outcome by outcome
// source: C# standard 9.4.4.30; proposal "Improved Definite Assignment Analysis" (C# 10)
// equation: true(c ? a : b) = true(a) ∩ true(b), and so for false

namespace CSharp.ConditionalOperator;

class Rule
{
    static void Use(object value) { }
    static bool Set(out int value) => (value = 1) > 0;

    static void Outcomes(bool b)
    {
        int x;
        if (b ? Set(out x) : false) Use(x);
    }

    static void OneArm(bool b)
    {
        int x;
        Use(b ? x = 1 : 2);
        Use(x); // error: CS0165 x
    }
}
