// rule: The body of a foreach may not run; its variables are assigned inside it
// source: C# standard 9.4.4.17
// equation: before(body) = after(e) ∪ vars, after = after(e)

namespace CSharp.ForeachStatement;

class Rule
{
    static void Use(object value) { }

    static void Variables((int, int)[] pairs)
    {
        foreach (var (a, b) in pairs) Use(a + b);
    }

    static void MayBeEmpty(int[] items)
    {
        int x;
        foreach (int item in items) x = item;
        Use(x); // error: CS0165 x
    }
}
