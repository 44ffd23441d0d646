// rule: Only a const is a constant, and the nearest declaration of a name decides
// source: C# standard 12.8.4, 12.23
// equation: false(c) = everything where c names the constant true

namespace CSharp.ConstantNames;

class Rule
{
    static void Use(object value) { }
    const bool On = true;
    static readonly bool Loaded = true;

    static void Constant()
    {
        int x;
        if (On) x = 1;
        Use(x);
    }

    static void Hidden(bool On)
    {
        int x;
        if (On) x = 1;
        Use(x); // error: CS0165 x
    }

    static void ReadOnly()
    {
        int x;
        if (Loaded) x = 1;
        Use(x); // error: CS0165 x
    }
}
