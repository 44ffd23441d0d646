// rule: A lambda starts from where it is written, and nothing flows back
// source: C# standard 9.4.4.31
// equation: before(body) = before(lambda), after(lambda) = before(lambda)
using System;

namespace CSharp.Lambda;

class Rule
{
    static void Use(object value) { }

    static void Captured()
    {
        int x = 1;
        Action act = () => Use(x);
    }

    static void AssignedLater()
    {
        int x;
        Action act = () => Use(x); // error: CS0165 x
        x = 1;
    }

    static void AssignedInside()
    {
        int x;
        Action act = () => x = 1;
        act();
        Use(x); // error: CS0165 x
    }
}
