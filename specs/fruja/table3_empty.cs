// rule: The empty statement
// source: Fruja, Table 3
// equation: after(α) = before(α)
namespace Fruja.Table3Empty
{
    class Rule
    {
        static void Accepted()
        {
            int i;
            i = 1;
            ;
            i = i + 1;
        }

        static void Rejected()
        {
            int i;
            ;
            i = i + 1; // error: CS0165 i
        }
    }
}
