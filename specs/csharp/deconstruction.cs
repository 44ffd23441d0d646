// rule: A deconstruction evaluates all targets and the value before it assigns any
// source: C# standard 9.4.4.25
// equation: after((v, w) = e) = after(e) ∪ {v, w}

namespace CSharp.Deconstruction;

class Rule
{
    static void Use(object value) { }

    static void Nested()
    {
        int x;
        (x, var (y, _)) = (1, (2, 3));
        Use(x + y);
    }

    static void Swap(int a)
    {
        int x;
        (a, x) = (x, a); // error: CS0165 x
    }
}
