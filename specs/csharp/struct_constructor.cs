// rule: A struct's constructor need not assign the fields
// source: Proposal "Auto-default structs" (C# 11)
// equation: this is not tracked

namespace CSharp.StructConstructor;

class Rule
{
    struct Pair
    {
        int first, second;
        public Pair(int n) { first = second; }
        public Pair(out int n) { first = 1; } // error: CS0177 n
    }
}
