// rule: Where no path arrives every variable is assigned, but a lambda's own locals are still checked
// source: C# standard 9.4.4.2
// equation: before(unreachable) = everything
using System;

namespace CSharp.DeadCode;

class Rule
{
    static void Use(object value) { }

    static void Declared()
    {
        return;
        int x;
        Use(x);
    }

    static void InsideLambda()
    {
        return;
        Action act = () => { int x; Use(x); }; // error: CS0165 x
    }
}
