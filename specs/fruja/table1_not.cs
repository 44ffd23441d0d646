// rule: Negation
// source: Fruja, Table 1
// equation: true(α) = false(β), false(α) = true(β)
namespace Fruja.Table1Not
{
    class Rule
    {
        static void Accepted(bool a, bool b)
        {
            int i;
            if (!(a && (i = 1) > 0)) { } else i = i + 1;
        }

        static void Rejected(bool a, bool b)
        {
            int i;
            if (!(a && (i = 1) > 0)) i = i + 1; // error: CS0165 i
        }
    }
}
