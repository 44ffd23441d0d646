// rule: A ref argument
// source: Fruja, Table 2
// equation: before(β) = before(α), after(α) = after(β)
namespace Fruja.Table2Ref
{
    class Rule
    {
        static void M(ref int x) { }

        static void Accepted()
        {
            int i;
            i = 1;
            M(ref i);
        }

        static void Rejected()
        {
            int i;
            M(ref i); // error: CS0165 i
        }
    }
}
