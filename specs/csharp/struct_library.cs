// rule: The private reference fields of a struct from another assembly do not count
// source: Roslyn's compatibility with its predecessor
// equation: one bit per leaf field that Roslyn sees
using System;

namespace CSharp.StructLibrary;

class Rule
{
    static void Use(object value) { }

    static void OnlyAReference()
    {
        System.Threading.CancellationToken token;
        Use(token);
    }

    static void PublicFields()
    {
        System.Numerics.Vector2 v;
        v.X = 1;
        v.Y = 2;
        Use(v);
    }

    static void PrivateValue()
    {
        TimeSpan span;
        Use(span); // error: CS0165 span
    }
}
