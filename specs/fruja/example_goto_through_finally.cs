// rule: A goto through a finally block, which .NET 1.0 and Rotor rejected
// source: Fruja, section 2
// equation: goto(β) = before(α) ∪ JoinFin(α, β)
namespace Fruja.ExampleGotoThroughFinally
{
    class Rule
    {
        static void M()
        {
            int i;
            try { goto L; }
            finally { i = 3; }
            L: System.Console.WriteLine(i);
        }
    }
}
