// rule: An out argument
// source: Fruja, Table 2
// equation: before(β) = before(α), after(α) = after(β)
namespace Fruja.Table2Out
{
    class Rule
    {
        static void M(out int x, int y) { x = y; }

        static void Accepted()
        {
            int i;
            M(out i, 1);
        }

        static void Rejected()
        {
            int i;
            M(out i, i); // error: CS0165 i
        }
    }
}
