// rule: Conditional or
// source: Fruja, Table 1
// equation: before(γ) = false(β), false(α) = false(γ), true(α) = true(β) ∩ true(γ)
namespace Fruja.Table1Or
{
    class Rule
    {
        static void Accepted(bool a, bool b)
        {
            int i;
            if (a || (i = 1) > 0 || i > 0) { } else i = i + 1;
        }

        static void Rejected(bool a, bool b)
        {
            int i;
            if (a || (i = 1) > 0) i = i + 1; // error: CS0165 i
        }
    }
}
