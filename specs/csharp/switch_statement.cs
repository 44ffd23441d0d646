// rule: A section starts from the value and from each goto case that names it
// source: C# standard 9.4.4.7
// equation: before(section) = after(e) ∩ goto(section), after = break(switch) ∩ (after(e) unless exhaustive)

namespace CSharp.SwitchStatement;

class Rule
{
    static void Use(object value) { }

    static void WithDefault(int n)
    {
        int x;
        switch (n)
        {
            case 0: x = 1; break;
            case 1: goto case 2 - 2;
            default: x = 2; break;
        }
        Use(x);
    }

    static void WithoutDefault(int n)
    {
        int x;
        switch (n)
        {
            case 0: x = 1; break;
        }
        Use(x); // error: CS0165 x
    }

    static void LocalOfAnotherSection(int n)
    {
        switch (n)
        {
            case 0: int x = 1; goto default;
            default: Use(x); break; // error: CS0165 x
        }
    }
}
