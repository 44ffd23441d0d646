// rule: A label after a return, which Mono 0.26 rejected
// source: Fruja, section 2
// equation: before(β) = after(δ) ∩ goto(β) = vars(δ) ∩ before(α)
namespace Fruja.ExampleGotoPastReturn
{
    class Rule
    {
        static void M()
        {
            int i;
            bool b = false;
            if (b) { i = 1; goto L; }
            return;
            L: System.Console.WriteLine(i);
        }
    }
}
