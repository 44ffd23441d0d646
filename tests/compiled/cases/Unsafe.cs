// expect Enabled: rejected
// expect Skipped: rejected
// expect Half: rejected
// expect Packet..ctor: rejected
// expect Last: rejected
// expect Filled: unknown
// expect Length: proved
// expect SkippedThenSet: proved
// expect Overlaid: proved
// expect Halves: unknown
// expect Native: unknown
// expect Imported: unknown
// expect Punned: rejected
// expect PunnedBack: unknown
// expect Neighbour: unknown
// expect Beyond: unknown
// expect Stack: unknown
// expect Safely: proved
// expect Dynamic: unknown
using System;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
[module: SkipLocalsInit]

struct Two { public int A, B; }
[StructLayout(LayoutKind.Explicit)] struct Bits { [FieldOffset(0)] public long Whole; [FieldOffset(0)] public int Low; [FieldOffset(4)] public int High; }
[StructLayout(LayoutKind.Sequential, Size = 64)] struct Room { public byte First; }
unsafe struct Packet { public int Size; public fixed long Data[4]; public Packet(int n) { Size = n; } }
unsafe class P {
    static bool Enabled(object o) => o is not bool b || b;
    static long Skipped() { Unsafe.SkipInit(out long v); return v; }
    static long SkippedThenSet() { Unsafe.SkipInit(out long v); Unsafe.As<long, ulong>(ref v) = 1; return v; }
    static Two Half() { Unsafe.SkipInit(out Two t); t.A = 1; return t; }
    static long Last() { var p = new Packet(1); return p.Data[3]; }
    static long Filled() { var p = new Packet(1); p.Data[3] = 1; return p.Data[3]; }
    static int Length() { var p = new Packet(1); return p.Size; }
    static int Overlaid() { Unsafe.SkipInit(out Bits b); b.Whole = 1; return b.High; }
    static long Halves() { Unsafe.SkipInit(out Bits b); b.Low = 1; b.High = 2; return b.Whole; }
    static long Native(delegate* unmanaged<long*, void> fill) { long v; fill(&v); return v; }
    [DllImport("c")] static extern void time(out long t);
    static long Imported() { time(out long t); return t; }
    static long Punned() { long v; *(byte*)&v = 1; return v; }
    static byte PunnedBack() { long v; *(byte*)&v = 1; return *(byte*)&v; }
    static int Neighbour() { Two t; t.A = 1; return MemoryMarshal.CreateSpan(ref t.A, 2)[1]; }
    static int Beyond() { Room r; r.First = 1; return (&r.First)[9]; }
    static int Stack(int n) { Span<int> s = stackalloc int[4]; return s[n]; }
    static long Safely(delegate* unmanaged<long*, void> fill) { long v = 0; fill(&v); return v; }
    static int Dynamic(dynamic d) { d.Fill(out int v); return v; }
}
