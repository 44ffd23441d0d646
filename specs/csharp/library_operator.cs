// rule: Only the && of bool keeps its outcomes apart, and a comparison need not give a bool
// source: C# standard 9.4.4.26, 12.14.3
// equation: true(a && b) = false(a && b) = after(a) if the operator is user-defined
using System.Data.SqlTypes;

namespace CSharp.LibraryOperator;

class Rule
{
    static void Use(object value) { }
    static bool Find(out int value) { value = 0; return true; }

    static void Plain(int n)
    {
        int x;
        if (n > 1 && Find(out x)) Use(x);
    }

    static void ThreeValued(SqlInt32 n)
    {
        int x;
        if (n > 1 && Find(out x)) Use(x); // error: CS0165 x
    }
}
