// rule: What a local function reads from outside is demanded at each call and at each conversion to a delegate
// source: C# standard 9.4.4.33
// equation: before(body) = ∩ before(call)
using System;

namespace CSharp.LocalFunctionReads;

class Rule
{
    static void Use(object value) { }

    static void AssignedFirst()
    {
        int x;
        void Show() => Use(x);
        x = 1;
        Show();
    }

    static void NeverCalled()
    {
        int x;
        void Show() => Use(x);
    }

    static void Called()
    {
        int x;
        void Show() => Use(x);
        Show(); // error: CS0165 x
    }

    static void Converted()
    {
        int x;
        void Show() => Use(x);
        Action act = Show; // error: CS0165 x
        x = 1;
    }
}
