// rule: Pinning an array or a string reads it
// source: C# standard 9.4.4.1 and 23.7
// equation: before(body) = after(initialisers)

namespace CSharp.FixedStatement;

unsafe class Rule
{
    static void Assigned()
    {
        byte[] data;
        fixed (byte* first = data = new byte[1]) *first = data[0];
    }

    static void Unassigned()
    {
        // reference differs: Roslyn 4.8 treats the array like the operand of &
        byte[] data;
        fixed (byte* first = data) *first = 1; // error: CS0165 data
    }
}
