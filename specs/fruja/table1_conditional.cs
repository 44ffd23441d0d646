// rule: A boolean conditional
// source: Fruja, Table 1
// equation: true(α) = true(γ) ∩ true(δ), false(α) = false(γ) ∩ false(δ)
namespace Fruja.Table1Conditional
{
    class Rule
    {
        static void Accepted(bool a, bool b)
        {
            int i;
            if (a ? b && (i = 1) > 0 : (i = 2) > 0) i = i + 1;
        }

        static void Rejected(bool a, bool b)
        {
            int i;
            if (a ? b && (i = 1) > 0 : (i = 2) > 0) { } else i = i + 1; // error: CS0165 i
        }
    }
}
