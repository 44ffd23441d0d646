// rule: Two variables of one name
// source: Fruja, section 2
// equation: after(α) = after(βn) ∩ vars(α)
namespace Fruja.ExampleScopes
{
    class Rule
    {
        static void M()
        {
            { int i; i = 1; }
            { int i; i = 2 * i; } // error: CS0165 i
        }
    }
}
