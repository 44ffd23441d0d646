// rule: A method invocation
// source: Fruja, Table 2
// equation: before(βi+1) = after(βi), after(α) = after(βk) ∪ OutParams(arg1, …, argk)
namespace Fruja.Table2Invocation
{
    class Rule
    {
        static void M(int x, int y, out int z) { z = x + y; }

        static void Accepted()
        {
            int i;
            int j;
            M(i = 1, i, out j);
            i = j;
        }

        static void Rejected()
        {
            int i;
            int j;
            M(i, i = 1, out j); // error: CS0165 i
        }
    }
}
