// rule: nameof reads nothing, nor does a local that stands for the type of the same name
// source: C# standard 12.8.7.2, 12.8.23
// equation: after(nameof(e)) = before(nameof(e))

namespace CSharp.NotARead;

class Rule
{
    static void Use(object value) { }
    class Colour { public static Colour Red = null; public int Depth = 0; }

    static void Name()
    {
        string s;
        Use(nameof(s.Length));
    }

    static void StaticMember()
    {
        Colour Colour;
        Use(Colour.Red);
    }

    static void InstanceMember()
    {
        Colour Colour;
        Use(Colour.Depth); // error: CS0165 Colour
    }
}
