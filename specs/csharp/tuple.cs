// rule: A tuple is a struct, and each element has two names
// source: C# standard 9.4.1, 8.3.11
// equation: one bit per leaf field

namespace CSharp.Tuple;

class Rule
{
    static void Use(object value) { }

    static void BothNames()
    {
        (int low, int high) t;
        t.low = 1;
        t.Item2 = 2;
        Use(t);
    }

    static void OneElement()
    {
        (int low, int high) t;
        t.low = 1;
        Use(t.high); // error: CS0170 t.high
    }
}
