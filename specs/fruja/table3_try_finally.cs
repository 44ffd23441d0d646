// rule: Try and finally
// source: Fruja, Table 3
// equation: before(β) = before(γ) = before(α), after(α) = after(β) ∪ after(γ)
namespace Fruja.Table3TryFinally
{
    class Rule
    {
        static void Accepted()
        {
            int i;
            int j;
            try { i = 1; } finally { j = 2; }
            i = i + j;
        }

        static void Rejected()
        {
            int i;
            try { i = 1; } finally { i = i + 1; } // error: CS0165 i
        }
    }
}
