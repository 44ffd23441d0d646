// rule: A block
// source: Fruja, Table 3
// equation: before(βi+1) = after(βi) ∩ goto(βi+1), after(α) = after(βn) ∩ vars(α)
namespace Fruja.Table3Block
{
    class Rule
    {
        static void Accepted()
        {
            int i;
            { int j = 1; i = j; }
            i = i + 1;
        }

        static void Rejected()
        {
            int i;
            { int j = i; i = j; } // error: CS0165 i
        }
    }
}
