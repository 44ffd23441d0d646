// rule: A constructor initialiser runs before the body; each field initialiser is a body of its own
// source: C# standard 9.4.4.24, 15.5.6
// equation: before(body) = after(initialiser)

namespace CSharp.Initialisers;

class Rule
{
    static void Use(object value) { }
    static bool Set(out int value) => (value = 1) > 0;
    Rule(bool b) { }
    Rule(out int x) : this(Set(out x)) { }
    Rule(string s) : this(s != null && Set(out int x)) { Use(x); } // error: CS0165 x
    static int Field = Set(out int x) ? x : 0;
}
