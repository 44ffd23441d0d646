// rule: Break
// source: Fruja, Table 3
// equation: after(β) = vars(β), break(α) = ⋂ (before(β) ∪ JoinFin(β, α))
namespace Fruja.Table3Break
{
    class Rule
    {
        static void Accepted(bool a)
        {
            int i;
            while (true)
                try { break; } finally { i = 1; }
            i = i + 1;
        }

        static void Rejected(bool a)
        {
            int i;
            while (true)
            {
                if (a) break;
                i = 1;
            }
            i = i + 1; // error: CS0165 i
        }
    }
}
