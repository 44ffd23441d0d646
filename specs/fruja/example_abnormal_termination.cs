// rule: A branch that returns
// source: Fruja, section 2
// equation: after(δ) = vars(δ), the identity of ∩
namespace Fruja.ExampleAbnormalTermination
{
    class Rule
    {
        static void M(bool b)
        {
            int i;
            if (b) { i = 1; } else return;
            System.Console.WriteLine(i);
        }
    }
}
