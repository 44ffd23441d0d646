// rule: A call of a partial method that has no body and no access modifier is left out, arguments included
// source: C# standard 15.6.9; proposal "Extending partial methods" (C# 9)
// equation: before(arguments) = everything, after(call) = before(call)

namespace CSharp.PartialMethod;

partial class Rule
{
    static void Use(object value) { }
    static partial void Absent(int value);
    static partial void Present(int value);
    static partial void Present(int value) { }

    static void Implemented()
    {
        int x;
        Present(x = 1);
        Use(x);
    }

    static void LeftOut()
    {
        int x;
        Absent(x = 1);
        Use(x); // error: CS0165 x
    }
}
