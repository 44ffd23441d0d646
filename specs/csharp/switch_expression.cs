// rule: A switch expression joins its arms; a value that no arm matches throws
// source: Proposal "Recursive pattern matching" (C# 8)
// equation: after = ∩ after(arm)

namespace CSharp.SwitchExpression;

class Rule
{
    static void Use(object value) { }
    static bool Set(out int value) => (value = 1) > 0;

    static void EveryArm(int n)
    {
        int x;
        Use(n switch { 0 => x = 1, 1 => x = 2 });
        Use(x);
    }

    static void ArmsAreNotConditions(int n)
    {
        int x;
        if (n switch { 0 => Set(out x), _ => false }) Use(x); // error: CS0165 x
    }
}
