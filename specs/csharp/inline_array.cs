// rule: Storing elements never assigns an inline array that is longer than one
// source: Proposal "Inline Arrays" (C# 12)
// equation: after(a[i] = e) = after(e)

namespace CSharp.InlineArray;

class Rule
{
    static void Use(object value) { }

    [System.Runtime.CompilerServices.InlineArray(2)]
    struct Two { int element; }

    static void Whole()
    {
        Two a = default;
        Use(a[1]);
    }

    static void ElementByElement()
    {
        Two a;
        a[0] = 1;
        a[1] = 2;
        Use(a); // error: CS0165 a
    }
}
