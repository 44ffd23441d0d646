// rule: The paper takes true || b for a constant, and C# does not
// source: Fruja, section 4
// equation: (true || b) & true is replaced by true
namespace Fruja.ErratumConstant
{
    class Rule
    {
        static void M(bool b)
        {
            // reference differs: C# gives CS0165 here, and so does --rules csharp
            int i;
            if ((true || b) & true) { } else i += 1;
        }
    }
}
