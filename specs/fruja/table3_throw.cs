// rule: Throw
// source: Fruja, Table 3
// equation: before(β) = before(α), after(α) = vars(α)
namespace Fruja.Table3Throw
{
    class Rule
    {
        static System.Exception Failure(int code) { return null; }

        static void Accepted(bool a)
        {
            int i;
            if (a) i = 1; else throw Failure(0);
            i = i + 1;
        }

        static void Rejected(bool a)
        {
            int i;
            throw Failure(i); // error: CS0165 i
        }
    }
}
