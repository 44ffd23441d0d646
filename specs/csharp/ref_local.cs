// rule: A reference can be taken only of an assigned variable; pointing an out parameter elsewhere is an exit for it
// source: Proposal "Ref Local Reassignment" (C# 7.3)
// equation: ref v reads v

namespace CSharp.RefLocal;

class Rule
{
    static void Assigned()
    {
        int x = 1;
        ref int r = ref x;
    }

    static void Unassigned()
    {
        int x;
        ref int r = ref x; // error: CS0165 x
    }

    static void Repointed(out int x, int[] items)
    {
        x = ref items[0]; // error: CS0177 x
    }
}
