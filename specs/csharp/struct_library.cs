// rule: A struct of .NET that has any private field must be assigned as a whole
// source: The SDK's reference assemblies (dotnet/corefx issue 28870)
// equation: one bit per public leaf field, and one for all the private ones
using System;

namespace CSharp.StructLibrary;

class Rule
{
    static void Use(object value) { }

    static void OnlyAReference()
    {
        // reference differs: only if it is given the runtime's assemblies instead of the SDK's
        System.Threading.CancellationToken token;
        Use(token); // error: CS0165 token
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
