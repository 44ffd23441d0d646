// rule: A section is entered when its pattern matches and its guard is true; a failed guard assigns nothing
// source: C# standard 9.4.4.7
// equation: before(section) = ∩ true(guard), before(guard) = after(e) ∪ vars(pattern)

namespace CSharp.SwitchGuard;

class Rule
{
    static void Use(object value) { }
    static bool Set(out int value) => (value = 1) > 0;

    static void Guarded(object o)
    {
        int x;
        switch (o)
        {
            case string s when s != "" && Set(out x): Use(x); break;
        }
    }

    static void LaterCase(int n)
    {
        int x;
        switch (n)
        {
            case var _ when Set(out x): break;
            default: Use(x); break; // error: CS0165 x
        }
    }

    static void SharedSection(object o)
    {
        switch (o)
        {
            case int n:
            case null:
            Use(n); // error: CS0165 n
            break;
        }
    }
}
