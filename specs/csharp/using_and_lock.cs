// rule: The body of using, lock and fixed runs once, after the head
// source: C# standard 9.4.4.18, 9.4.4.19
// equation: before(body) = after(e), after = after(body)
using System;

namespace CSharp.UsingAndLock;

class Rule
{
    static void Use(object value) { }

    static void Bodies(IDisposable resource)
    {
        int x, y;
        using (resource) x = 1;
        lock (resource) y = x;
        Use(y);
    }

    static void Head()
    {
        IDisposable resource;
        using (resource) { } // error: CS0165 resource
    }
}
