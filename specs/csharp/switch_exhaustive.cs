// rule: A switch whose unguarded patterns cover every value of the type cannot be skipped
// source: C# standard 11.4; proposal "Pattern-matching changes for C# 9.0"
// equation: after = break(switch)

namespace CSharp.SwitchExhaustive;

class Rule
{
    static void Use(object value) { }
    enum Light { Off, On }

    static void Ranges(int n)
    {
        int x;
        switch (n)
        {
            case < 0: x = -1; break;
            case >= 0: x = 1; break;
        }
        Use(x);
    }

    static void Lengths(int[] items)
    {
        int x;
        switch (items)
        {
            case null or []: x = 0; break;
            case [var first, ..]: x = first; break;
        }
        Use(x);
    }

    static void UnnamedEnumValues(Light light)
    {
        int x;
        switch (light)
        {
            case Light.Off: x = 0; break;
            case Light.On: x = 1; break;
        }
        Use(x); // error: CS0165 x
    }

    static void NotANumber(double d)
    {
        int x;
        switch (d)
        {
            case < 0: x = -1; break;
            case >= 0: x = 1; break;
        }
        Use(x); // error: CS0165 x
    }
}
