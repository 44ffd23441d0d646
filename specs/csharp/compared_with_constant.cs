// rule: Comparing a condition with true or false keeps its outcomes
// source: Proposal "Improved Definite Assignment Analysis" (C# 10)
// equation: true(e == true) = true(e is true) = true(e), true(e == false) = false(e)

namespace CSharp.ComparedWithConstant;

class Rule
{
    static void Use(object value) { }
    static bool Set(out int value) => (value = 1) > 0;

    static void Equal(bool b)
    {
        int x;
        if ((b && Set(out x)) == true) Use(x);
    }

    static void Pattern(bool b)
    {
        int x;
        if ((b && Set(out x)) is not false) Use(x);
    }

    static void ExclusiveOr(bool b)
    {
        int x;
        if ((b && Set(out x)) ^ false) Use(x); // error: CS0165 x
    }
}
