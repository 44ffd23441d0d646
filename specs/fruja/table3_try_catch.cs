// rule: Try and catch
// source: Fruja, Table 3
// equation: before(γi) = before(α) ∪ {xi}, after(α) = after(β) ∩ ⋂ after(γi)
namespace Fruja.Table3TryCatch
{
    class Rule
    {
        static void Accepted()
        {
            int i;
            try { i = 1; }
            catch (System.Exception e) { object caught = e; i = 2; }
            i = i + 1;
        }

        static void Rejected()
        {
            int i;
            try { i = 1; }
            catch (System.Exception e) { i = i + 1; } // error: CS0165 i
        }
    }
}
