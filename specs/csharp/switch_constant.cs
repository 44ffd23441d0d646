// rule: With a constant value, only the matching section is entered
// source: C# standard 13.8.3
// equation: before(section) = everything, unless its label matches

namespace CSharp.SwitchConstant;

class Rule
{
    static void Use(object value) { }

    static void Matching()
    {
        int x;
        switch (1 + 1)
        {
            case 2: x = 1; break;
            case 3: Use(x); break;
        }
        Use(x);
    }

    static void Unmatched()
    {
        int x;
        switch (4)
        {
            case 2: x = 1; break;
        }
        Use(x); // error: CS0165 x
    }
}
