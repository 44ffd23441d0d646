// rule: A conditional that is not boolean
// source: Fruja, Table 2
// equation: before(γ) = true(β), before(δ) = false(β), after(α) = after(γ) ∩ after(δ)
namespace Fruja.Table2Conditional
{
    class Rule
    {
        static void Accepted(bool a)
        {
            int i;
            int j = a ? (i = 1) : (i = 2);
            j = i;
        }

        static void Rejected(bool a)
        {
            int i;
            int j = a ? (i = 1) : 2;
            j = i; // error: CS0165 i
        }
    }
}
