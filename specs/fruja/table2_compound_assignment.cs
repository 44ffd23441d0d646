// rule: Compound assignment
// source: Fruja, Table 2
// equation: before(β) = before(α), after(α) = after(β)
namespace Fruja.Table2CompoundAssignment
{
    class Rule
    {
        static void Accepted()
        {
            int i;
            int j = 0;
            j += (i = 1);
            i += j;
        }

        static void Rejected()
        {
            int i;
            i += 1; // error: CS0165 i
        }
    }
}
