// rule: Throw without a value
// source: Fruja, Table 3
// equation: after(α) = vars(α)
namespace Fruja.Table3Rethrow
{
    class Rule
    {
        static void Accepted(bool a)
        {
            int i;
            try { i = 1; }
            catch (System.Exception e) { throw; }
            i = i + 1;
        }

        static void Rejected(bool a)
        {
            int i;
            try { i = 1; }
            catch (System.Exception e) { if (a) throw; }
            i = i + 1; // error: CS0165 i
        }
    }
}
