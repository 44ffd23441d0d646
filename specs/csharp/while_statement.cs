// rule: A while loop ends when its test is false or at a break
// source: C# standard 9.4.4.8
// equation: before(body) = true(e), after = false(e) ∩ break(loop)

namespace CSharp.WhileStatement;

class Rule
{
    static void Use(object value) { }

    static void Endless()
    {
        int x;
        while (true) { x = 1; break; }
        Use(x);
    }

    static void MayNotRun(bool b)
    {
        int x;
        while (b) { x = 1; }
        Use(x); // error: CS0165 x
    }
}
