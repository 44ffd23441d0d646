// rule: A catch block is entered when its filter is true; a failed filter assigns nothing
// source: C# standard 9.4.4.14
// equation: before(filter) = before(try), before(catch) = true(filter)
using System;

namespace CSharp.CatchFilter;

class Rule
{
    static void Use(object value) { }
    static bool Set(out int value) => (value = 1) > 0;

    static void Passed(bool b)
    {
        int x;
        try { }
        catch (Exception e) when (b && Set(out x)) { Use(e); Use(x); }
    }

    static void NeverEntered()
    {
        int x;
        try { x = 1; }
        catch when (false) { }
        Use(x);
    }

    static void NextClause()
    {
        int x;
        try { }
        catch when (Set(out x)) { }
        catch { Use(x); } // error: CS0165 x
    }
}
