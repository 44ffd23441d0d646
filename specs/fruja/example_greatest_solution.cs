// rule: Equations with two solutions
// source: Fruja, section 3
// equation: before(β) = {i} ∩ before(β), of which {i} is the greatest solution
namespace Fruja.ExampleGreatestSolution
{
    class Rule
    {
        static void Loop()
        {
            int i = 1;
            L: goto L;
        }

        static void LoopThatReads()
        {
            int i = 1;
            L: System.Console.WriteLine(i);
            goto L;
        }
    }
}
