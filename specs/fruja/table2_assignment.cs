// rule: Assignment
// source: Fruja, Table 2
// equation: before(β) = before(α), after(α) = after(β) ∪ {loc}
namespace Fruja.Table2Assignment
{
    class Rule
    {
        static void Accepted()
        {
            int i;
            int j;
            j = i = 1;
            i = i + j;
        }

        static void Rejected()
        {
            int i;
            i = i; // error: CS0165 i
        }
    }
}
