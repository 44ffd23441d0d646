// rule: Operands, arguments and initialisers are evaluated as written, left to right
// source: C# standard 9.4.4.22, 9.4.4.23
// equation: before(e[i+1]) = after(e[i])
using System;

namespace CSharp.OperandOrder;

class Rule
{
    static void Use(object value) { }

    static void Interpolated()
    {
        int x;
        Use($"{x = 1} {x}");
    }

    static void NamedArguments()
    {
        int x;
        Math.Max(val2: x = 1, val1: x);
    }

    static void Collection()
    {
        int x;
        int[] items = [x, x = 1]; // error: CS0165 x
    }
}
