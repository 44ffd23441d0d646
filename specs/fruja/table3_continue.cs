// rule: Continue
// source: Fruja, Table 3
// equation: after(α) = vars(α)
namespace Fruja.Table3Continue
{
    class Rule
    {
        static void Accepted(bool a, bool b)
        {
            int i;
            while (a)
            {
                if (b) continue; else i = 1;
                i = i + 1;
            }
        }

        static void Rejected(bool a, bool b)
        {
            int i;
            while (a)
            {
                if (b) { i = 1; continue; }
                i = i + 1; // error: CS0165 i
            }
        }
    }
}
