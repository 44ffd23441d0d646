// rule: The right operand of ?? and ??= runs only if the left is null
// source: C# standard 9.4.4.29
// equation: after(a ?? b) = after(a), or after(b) where a is the constant null

namespace CSharp.NullCoalescing;

class Rule
{
    static void Use(object value) { }

    static void NullConstant()
    {
        string t;
        Use((string)null ?? (t = ""));
        Use(t);
    }

    static void MayBeSkipped(string s)
    {
        string t;
        s ??= t = "";
        Use(t); // error: CS0165 t
    }
}
