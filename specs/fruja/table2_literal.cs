// rule: A literal
// source: Fruja, Table 2
// equation: after(α) = before(α)
namespace Fruja.Table2Literal
{
    class Rule
    {
        static void Accepted()
        {
            int i;
            int j = (i = 1) + 2 + i;
        }

        static void Rejected()
        {
            int i;
            int j = 2 + i; // error: CS0165 i
        }
    }
}
