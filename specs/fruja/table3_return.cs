// rule: Return
// source: Fruja, Table 3
// equation: after(α) = vars(α)
namespace Fruja.Table3Return
{
    class Rule
    {
        static void Accepted(bool a)
        {
            int i;
            if (a) i = 1; else return;
            i = i + 1;
        }

        static void Rejected(bool a)
        {
            int i;
            if (a) { i = 1; return; }
            i = i + 1; // error: CS0165 i
        }
    }
}
