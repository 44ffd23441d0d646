// rule: An expression statement
// source: Fruja, Table 3
// equation: before(β) = before(α), after(α) = after(β)
namespace Fruja.Table3Expression
{
    class Rule
    {
        static void Accepted()
        {
            int i;
            i = 1;
            int j = i;
        }

        static void Rejected()
        {
            int i;
            int j;
            j = 1;
            j = i; // error: CS0165 i
        }
    }
}
