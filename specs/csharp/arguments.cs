// rule: An out argument is assigned after all arguments are evaluated; ref and in read theirs
// source: C# standard 9.4.4.24
// equation: after(call) = after(last argument) ∪ outs

namespace CSharp.Arguments;

class Rule
{
    static void Use(object value) { }
    static void Copy(out int to, in int from) => to = from;

    static void Declared()
    {
        Copy(out var x, 1);
        Use(x);
    }

    static void NotYet()
    {
        int x;
        Copy(out x, in x); // error: CS0165 x
    }

    static void ByReference()
    {
        int x;
        System.Threading.Interlocked.Increment(ref x); // error: CS0165 x
    }
}
