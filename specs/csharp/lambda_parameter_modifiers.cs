// rule: An out parameter of a lambda takes its type from the delegate
// source: Proposal "Simple lambda parameters with modifiers"
// equation: outs ⊆ after(body)
// since: C# 14

namespace CSharp.LambdaParameterModifiers;

class Rule
{
    delegate void Filler(out (int, int) pair);

    static void Filled()
    {
        Filler fill = (out pair) => { pair.Item1 = 1; pair.Item2 = 2; };
    }

    static void HalfFilled()
    {
        Filler fill = (out pair) => { pair.Item1 = 1; }; // error: CS0177 pair
    }
}
