// rule: A struct is assigned when each of its instance fields is
// source: C# standard 9.4.1
// equation: one bit per leaf field; v stands for all of its leaves

namespace CSharp.StructFields;

class Rule
{
    static void Use(object value) { }
    struct Pair<T> { public T First, Second; }

    static void BothWays(bool b)
    {
        Pair<int> p;
        if (b) p = default;
        else { p.First = 1; p.Second = 2; }
        Use(p);
    }

    static void Whole()
    {
        Pair<Pair<int>> p;
        p.First = default;
        p.Second.First = 1;
        Use(p); // error: CS0165 p
    }

    static void Field()
    {
        Pair<int> p;
        p.First = 1;
        Use(p.Second); // error: CS0170 p.Second
    }
}
