// rule: A condition used as a value
// source: Fruja, section 2, below Table 1
// equation: after(α) = true(α) ∩ false(α)
namespace Fruja.Table1After
{
    class Rule
    {
        static void Accepted(bool a, bool b)
        {
            int i;
            b = (i = 1) > 0 && a;
            i = i + 1;
        }

        static void Rejected(bool a, bool b)
        {
            int i;
            b = a && (i = 1) > 0;
            i = i + 1; // error: CS0165 i
        }
    }
}
