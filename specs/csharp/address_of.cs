// rule: Taking an address needs no value, and counts as assigning one
// source: C# standard 23.6.5
// equation: after(&v) = before(&v) ∪ {v}

namespace CSharp.AddressOf;

class Rule
{
    static void Use(object value) { }

    static void Address()
    {
        int x;
        unsafe { int* p = &x; }
        Use(x);
    }

    static void Pointer()
    {
        unsafe { int* p; *p = 1; } // error: CS0165 p
    }
}
