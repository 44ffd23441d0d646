// rule: A construct that the paper skips has no equation
// source: Fruja, section 2
// equation: none
namespace Fruja.OutsideThePaper
{
    class Rule
    {
        static void M(int[] numbers) // unknown: foreach
        {
            foreach (int n in numbers) { }
        }
    }
}
