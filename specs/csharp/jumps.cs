// rule: A label joins the statement before it and each jump to it; nothing follows a jump
// source: C# standard 9.4.4.11, 9.4.4.12
// equation: before(L) = after(previous) ∩ goto(L), after(jump) = everything
using System;

namespace CSharp.Jumps;

class Rule
{
    static void Use(object value) { }

    static void Backward()
    {
        int x;
        goto fill;
        read: Use(x);
        return;
        fill: x = 1;
        goto read;
    }

    static void Thrown(bool b)
    {
        int x;
        if (b) x = 1;
        else throw new Exception();
        Use(x);
    }

    static void Forward(bool b)
    {
        int x;
        if (b) goto read;
        x = 1;
        read: Use(x); // error: CS0165 x
    }
}
