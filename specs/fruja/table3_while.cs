// rule: While
// source: Fruja, Table 3
// equation: before(γ) = true(β), after(α) = false(β) ∩ break(α)
namespace Fruja.Table3While
{
    class Rule
    {
        static void Accepted(bool a)
        {
            int i;
            while (a || (i = 1) > 0) { }
            i = i + 1;
        }

        static void Rejected(bool a)
        {
            int i;
            while (a) i = 1;
            i = i + 1; // error: CS0165 i
        }
    }
}
