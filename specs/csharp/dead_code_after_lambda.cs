// rule: A lambda does not make the dead code after it reachable
// source: C# standard 9.4.4.2 and 9.4.4.31
// equation: after(lambda) = before(lambda)
using System;

namespace CSharp.DeadCodeAfterLambda;

class Rule
{
    static void Use(object value) { }

    static void InLaterBlock()
    {
        // reference differs: Roslyn 4.8 goes on from the lambda's end, which it takes as reachable
        return;
        Action act = () => { };
        { int x; Use(x); }
    }
}
