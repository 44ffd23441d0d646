// rule: Auto-properties, events, captured parameters and the other parts of a partial struct add fields
// source: C# standard 9.4.1; proposal "Primary constructors" (C# 12)
// equation: one bit per leaf field, named or not

namespace CSharp.StructHiddenFields;

class Rule
{
    static void Use(object value) { }
    struct Automatic { public int A; public int B { get; set; } }
    struct Computed { public int A; public int B => A; }
    struct Capturing(int seed) { public int Next => seed + 1; }
    partial struct Halves { public int A; }
    partial struct Halves { public int B; }

    static void NoHiddenField()
    {
        Computed s;
        s.A = 1;
        Use(s);
    }

    static void Property()
    {
        Automatic s;
        s.A = 1;
        Use(s); // error: CS0165 s
    }

    static void Parameter()
    {
        Capturing s;
        Use(s); // error: CS0165 s
    }

    static void Partial()
    {
        Halves s;
        s.A = 1;
        Use(s); // error: CS0165 s
    }
}
