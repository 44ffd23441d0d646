// rule: Any other condition
// source: Fruja, section 2, below Table 1
// equation: true(α) = false(α) = after(α)
namespace Fruja.Table1Other
{
    class Rule
    {
        static void Accepted(bool a, bool b)
        {
            int i;
            if (a & (i = 1) > 0) { } else i = i + 1;
        }

        static void Rejected(bool a, bool b)
        {
            int i;
            if ((a && (i = 1) > 0) & b) i = i + 1; // error: CS0165 i
        }
    }
}
