// rule: Any other expression
// source: Fruja, section 2, below Table 2
// equation: before(β1) = before(α), before(βi+1) = after(βi), after(α) = after(βn)
namespace Fruja.Table2LeftToRight
{
    class Rule
    {
        static void Accepted()
        {
            int i;
            int j = (i = 1) * i;
        }

        static void Rejected()
        {
            int i;
            int j = i * (i = 1); // error: CS0165 i
        }
    }
}
