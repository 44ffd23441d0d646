// rule: What follows ?. runs only if the receiver is not null
// source: Proposal "Improved Definite Assignment Analysis" (C# 10)
// equation: before(rest) = after(a), after(a?.rest) = after(a)

namespace CSharp.NullConditional;

class Rule
{
    static void Use(object value) { }

    static void WithinTheChain(string s)
    {
        int x;
        s?.Substring(x = 1)?.Substring(x);
    }

    static void AfterTheChain(string s)
    {
        int x;
        s?.Substring(x = 1);
        Use(x); // error: CS0165 x
    }
}
