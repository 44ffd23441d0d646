// rule: A static field
// source: Fruja, Table 2
// equation: after(α) = before(α)
namespace Fruja.Table2Field
{
    class Rule
    {
        static int f;

        static void Accepted()
        {
            int i;
            i = Rule.f;
            Rule.f = i;
        }

        static void Rejected()
        {
            int i;
            int j = Rule.f + i; // error: CS0165 i
        }
    }
}
