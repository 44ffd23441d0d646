// rule: Return with a value
// source: Fruja, Table 3
// equation: before(β) = before(α), after(α) = vars(α)
namespace Fruja.Table3ReturnValue
{
    class Rule
    {
        static int Accepted(bool a)
        {
            int i;
            if (a) i = 1; else return 0;
            return i;
        }

        static int Rejected(bool a)
        {
            int i;
            if (a) return i; // error: CS0165 i
            return 0;
        }
    }
}
