// rule: The step of a for loop follows the body and each continue; a missing test is true
// source: C# standard 9.4.4.10
// equation: before(step) = after(body) ∩ continue(loop), after = false(e) ∩ break(loop)

namespace CSharp.ForStatement;

class Rule
{
    static void Use(object value) { }

    static void StepAfterBody()
    {
        int x;
        for (int i = 0; i < 9; i += x) x = 1;
    }

    static void NoTest()
    {
        int x;
        for (;;) { x = 1; break; }
        Use(x);
    }

    static void Continued(bool b)
    {
        int x;
        for (int i = 0; i < 9; i += x) { if (b) continue; x = 1; } // error: CS0165 x
    }
}
