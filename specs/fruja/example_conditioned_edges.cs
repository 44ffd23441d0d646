// rule: Only the goto leads from the finally block to its label
// source: Fruja, section 4
// equation: ThroughFin(α, β) is conditioned by B(α)
namespace Fruja.ExampleConditionedEdges
{
    class Rule
    {
        static void Goto()
        {
            int i;
            try { i = 3 / Zero(); goto L; }
            finally { }
            L: System.Console.WriteLine(i);
        }

        static void UnreachableEnd()
        {
            int i;
            try { goto L; } finally { }
            System.Console.WriteLine(i);
            L: ;
        }

        static int Zero() { return 0; }
    }
}
