// rule: A declarator with an initialiser assigns its variable after the initialiser has run
// source: C# standard 9.4.4.5
// equation: after(T v = e) = after(e) ∪ {v}

namespace CSharp.Declaration;

class Rule
{
    static void Use(object value) { }

    static void InOrder()
    {
        int x = 1, y = x;
        Use(y);
    }

    static void OwnInitialiser()
    {
        int x = x + 1; // error: CS0165 x
    }

    static void JumpedOver(bool skip)
    {
        if (skip) goto end;
        int x = 1;
        end: Use(x); // error: CS0165 x
    }
}
