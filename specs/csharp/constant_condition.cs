// rule: The other outcome of a constant condition is unreachable
// source: C# standard 9.4.4.21, 12.23
// equation: false(true) = everything, true(false) = everything

namespace CSharp.ConstantCondition;

class Rule
{
    static void Use(object value) { }
    const int Limit = 3;

    static void Arithmetic()
    {
        int x;
        if (Limit * Limit / 2 == 4 && unchecked((byte)260) == 4) x = 1;
        Use(x);
    }

    static void Text()
    {
        int x;
        if ($"{nameof(Limit)}!" == "Limit" + "!") x = 1;
        Use(x);
    }

    static void Rounding()
    {
        int x;
        if (0.1 + 0.2 == 0.3) x = 1;
        Use(x); // error: CS0165 x
    }

    static void Boxed()
    {
        int x;
        if ((bool)(object)true) x = 1;
        Use(x);
    }
}
