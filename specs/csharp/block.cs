// rule: A block, checked, unchecked or unsafe passes its state from each statement to the next
// source: C# standard 9.4.4.3, 9.4.4.4
// equation: before(s[i+1]) = after(s[i])

namespace CSharp.Block;

class Rule
{
    static void Use(object value) { }

    static void Nested()
    {
        int x;
        checked { x = 1; }
        unchecked { Use(x); }
    }

    static void FreshInEachRound(bool first)
    {
        while (first)
        {
            int x;
            if (first) x = 1;
            else Use(x); // error: CS0165 x
        }
    }
}
