// rule: The value of a?.b = e is evaluated only if a is not null
// source: Proposal "Null-conditional assignment"
// equation: before(e) = after(a), after(a?.b = e) = after(a)
// since: C# 14

namespace CSharp.NullConditionalAssignment;

class Rule
{
    static void Use(object value) { }
    class Cell { public int Value; }

    static void Tested(Cell cell)
    {
        int x;
        if ((cell?.Value = x = 1) != null) Use(x);
    }

    static void MayBeSkipped(Cell cell)
    {
        int x;
        cell?.Value = x = 1;
        Use(x); // error: CS0165 x
    }
}
