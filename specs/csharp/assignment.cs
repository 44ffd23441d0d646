// rule: The target is evaluated, then the value, and then the variable is assigned; a compound assignment reads it first
// source: C# standard 9.4.4.25
// equation: after(v = e) = after(e) ∪ {v}

namespace CSharp.Assignment;

class Rule
{
    static void TargetFirst(int[] items)
    {
        int x;
        items[x = 0] = x;
    }

    static void Compound()
    {
        int x;
        x += 1; // error: CS0165 x
    }

    static void Increment()
    {
        int x;
        x++; // error: CS0165 x
    }
}
