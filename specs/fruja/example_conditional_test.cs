// rule: A test that assigns only when it is true, which Mono 0.26 accepted
// source: Fruja, section 2
// equation: i ∈ true(α) and i ∉ false(α)
namespace Fruja.ExampleConditionalTest
{
    class Rule
    {
        static bool And(bool b)
        {
            int i;
            return (b && (i = 1) >= 0) ? true : i > 0; // error: CS0165 i
        }

        static bool Or(bool b)
        {
            int i;
            return (b || (i = 1) >= 0) ? i > 0 : true; // error: CS0165 i
        }
    }
}
