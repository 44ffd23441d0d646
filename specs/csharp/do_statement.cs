// rule: The test of a do loop follows the body and each continue
// source: C# standard 9.4.4.9
// equation: before(e) = after(body) ∩ continue(loop), after = false(e) ∩ break(loop)

namespace CSharp.DoStatement;

class Rule
{
    static void Use(object value) { }

    static void RunsOnce()
    {
        int x;
        do { x = 1; } while (x < 0);
        Use(x);
    }

    static void Continued(bool b)
    {
        int x;
        do { if (b) continue; x = 1; }
        while (x < 0); // error: CS0165 x
    }
}
