// rule: A variable declared in dead code
// source: Fruja, Theorem 2
// equation: after(return) = vars(return) lacks k, yet no path reaches the read
namespace Fruja.ErratumDeadCode
{
    class Rule
    {
        static void M() // unknown: MFP and AP differ
        {
            return;
            { int k; System.Console.WriteLine(k); }
        }
    }
}
