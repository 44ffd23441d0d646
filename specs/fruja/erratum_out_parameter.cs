// rule: The paper does not check out parameters at the exits
// source: Fruja, section 2
// equation: after(α) = vars(α) at a return, and nothing is demanded
namespace Fruja.ErratumOutParameter
{
    class Rule
    {
        static void M(out int x)
        {
            // reference differs: C# gives CS0177 here, and so does --rules csharp
        }
    }
}
