// rule: The paper folds true || b into true
// source: Fruja, section 4
// equation: false(true) = vars(α), and no path reaches that point
namespace Fruja.ExampleConstantCondition
{
    class Rule
    {
        static void M(bool b)
        {
            int i, j;
            if (true || b) i = 1;
            else { j = i; }
        }

        // As printed it declares j in dead code, and so meets the first erratum.
        static void AsPrinted(bool b) // unknown: MFP and AP differ
        {
            int i;
            if (true || b) i = 1;
            else { int j = i; }
        }
    }
}
