// rule: Each branch starts from its outcome of the test, and the end joins both
// source: C# standard 9.4.4.6
// equation: before(s1) = true(e), before(s2) = false(e), after = after(s1) ∩ after(s2)

namespace CSharp.IfStatement;

class Rule
{
    static void Use(object value) { }

    static void Both(bool b)
    {
        int x;
        if (b) x = 1;
        else x = 2;
        Use(x);
    }

    static void One(bool b)
    {
        int x;
        if (b) x = 1;
        Use(x); // error: CS0165 x
    }
}
