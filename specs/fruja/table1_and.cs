// rule: Conditional and
// source: Fruja, Table 1
// equation: before(γ) = true(β), true(α) = true(γ), false(α) = false(β) ∩ false(γ)
namespace Fruja.Table1And
{
    class Rule
    {
        static void Accepted(bool a, bool b)
        {
            int i;
            if (a && (i = 1) > 0 && i > 0) i = i + 1;
        }

        static void Rejected(bool a, bool b)
        {
            int i;
            if (a && (i = 1) > 0) { } else i = i + 1; // error: CS0165 i
        }
    }
}
