// rule: Nothing follows a throw expression
// source: C# standard 9.4.4.32
// equation: after(throw e) = everything
using System;

namespace CSharp.ThrowExpression;

class Rule
{
    static void Use(object value) { }

    static void OtherArm(bool b)
    {
        int x;
        Use(b ? x = 1 : throw new Exception());
        Use(x);
    }

    static void Operand(string s)
    {
        Exception e;
        Use(s ?? throw e); // error: CS0165 e
    }
}
