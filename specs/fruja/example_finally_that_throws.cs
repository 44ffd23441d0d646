// rule: A goto through a finally block that never ends
// source: Fruja, section 2
// equation: before(β) = after(δ) ∩ (before(α) ∪ after(γ1) ∪ after(γ2))
namespace Fruja.ExampleFinallyThatThrows
{
    class Rule
    {
        static void M()
        {
            int i = 1;
            L: ;
            try
            {
                int j = 2;
                try { goto L; }
                finally { int k = 3; throw new System.Exception(); }
            }
            finally { }
        }
    }
}
