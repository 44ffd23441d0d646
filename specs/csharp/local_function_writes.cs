// rule: A call assigns what the local function assigns on every return, also through recursion
// source: C# standard 9.4.4.33
// equation: after(call) = before(call) ∪ assigned(function), the greatest solution
using System;

namespace CSharp.LocalFunctionWrites;

class Rule
{
    static void Use(object value) { }

    static void Recursive()
    {
        int x;
        void Down(int n) { if (n == 0) x = 1; else Down(n - 1); }
        Down(3);
        Use(x);
    }

    static void EarlyReturn(bool b)
    {
        int x;
        void Fill() { if (b) return; x = 1; }
        Fill();
        Use(x); // error: CS0165 x
    }

    static void ThroughDelegate()
    {
        int x;
        void Fill() => x = 1;
        Action act = Fill;
        act();
        Use(x); // error: CS0165 x
    }
}
