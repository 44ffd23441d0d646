// rule: Goto
// source: Fruja, Table 3
// equation: after(α) = vars(α), goto(β) = ⋂ (before(α) ∪ JoinFin(α, β))
namespace Fruja.Table3Goto
{
    class Rule
    {
        static void Accepted(bool a)
        {
            int i;
            if (a) { i = 1; goto L; }
            i = 2;
            L: i = i + 1;
        }

        static void Rejected(bool a)
        {
            int i;
            if (a) goto L;
            i = 2;
            L: i = i + 1; // error: CS0165 i
        }
    }
}
