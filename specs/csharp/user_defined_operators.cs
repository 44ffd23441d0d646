// rule: A dynamic or user-defined && or || can give either result after either operand
// source: C# standard 12.14.3, as Roslyn applies it
// equation: true(a && b) = false(a && b) = false(a) ∩ after(b)

namespace CSharp.UserDefinedOperators;

class Rule
{
    static void Use(object value) { }
    static bool Set(out int value) => (value = 1) > 0;

    class Maybe
    {
        public static bool operator true(Maybe m) => true;
        public static bool operator false(Maybe m) => false;
        public static Maybe operator &(Maybe a, Maybe b) => a;
        public static Maybe Of(int n) => null;
    }

    static void Cast(dynamic d)
    {
        int x;
        if ((bool)d && Set(out x)) Use(x);
    }

    static void Dynamic(dynamic d)
    {
        int x;
        if (d && Set(out x)) Use(x); // error: CS0165 x
    }

    static void UserDefined(Maybe m)
    {
        int x;
        if (m && Maybe.Of(x = 1)) Use(x); // error: CS0165 x
    }
}
