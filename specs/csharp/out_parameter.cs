// rule: An out parameter is assigned at every exit, once each finally on the way has run
// source: C# standard 9.4.4.13
// equation: outs ⊆ after(body) ∩ JoinFin(return)
using System;

namespace CSharp.OutParameter;

class Rule
{
    static void InFinally(out int x)
    {
        try { return; }
        finally { x = 1; }
    }

    static void Throws(out int x)
    {
        throw new Exception();
    }

    static void EarlyReturn(bool b, out int x)
    {
        if (b) return; // error: CS0177 x
        x = 1;
    }

    static void RunsOffTheEnd(bool b, out int x) // error: CS0177 x
    {
        if (b) x = 1;
    }
}
