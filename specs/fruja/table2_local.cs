// rule: Reading a local
// source: Fruja, Table 2
// equation: after(α) = before(α), and loc must be in before(α)
namespace Fruja.Table2Local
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
            int j = i; // error: CS0165 i
        }
    }
}
