// rule: The constant true
// source: Fruja, Table 1
// equation: true(α) = before(α), false(α) = vars(α)
namespace Fruja.Table1True
{
    class Rule
    {
        static void Accepted(bool a, bool b)
        {
            int i;
            if (true) { } else i = i + 1;
        }

        static void Rejected(bool a, bool b)
        {
            int i;
            if (true) i = i + 1; // error: CS0165 i
        }
    }
}
