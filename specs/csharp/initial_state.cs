// rule: A local and an out parameter start unassigned; any other parameter starts assigned
// source: C# standard 9.4.2, 9.4.3
// equation: before(body) = {}

namespace CSharp.InitialState;

class Rule
{
    static void Use(object value) { }

    static void Parameters(int a, ref int b, in int c)
    {
        Use(a + b + c);
    }

    static void Local()
    {
        int x;
        Use(x); // error: CS0165 x
    }

    static void Output(out int x)
    {
        Use(x); // error: CS0269 x
        x = 1;
    }
}
