// rule: The constant false
// source: Fruja, Table 1
// equation: false(α) = before(α), true(α) = vars(α)
namespace Fruja.Table1False
{
    class Rule
    {
        static void Accepted(bool a, bool b)
        {
            int i;
            if (false) i = i + 1;
        }

        static void Rejected(bool a, bool b)
        {
            int i;
            if (false) { } else i = i + 1; // error: CS0165 i
        }
    }
}
