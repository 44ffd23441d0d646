// rule: If
// source: Fruja, Table 3
// equation: before(γ) = true(β), before(δ) = false(β), after(α) = after(γ) ∩ after(δ)
namespace Fruja.Table3If
{
    class Rule
    {
        static void Accepted(bool a)
        {
            int i;
            if (a) i = 1; else i = 2;
            i = i + 1;
        }

        static void Rejected(bool a)
        {
            int i;
            if (a) i = 1;
            i = i + 1; // error: CS0165 i
        }
    }
}
