// Constructors of structs that have initialisers. Roslyn 5.9 labelled each line.
using System;
record struct R1(int A) { int b; } // CS0171
record struct R2(int A) { public int A { get; } } // CS0843
record struct R3(int A) { int b = 1; int C { get; } = 2; R3(long k) : this(1) { } }
struct S1 { int a = 1; int b; int C { get; } = 1;
  public S1() { b = a + C; }
  public S1(int k) { } // CS0171
  public S1(long k) : this() { }
}
struct S2 { int P { get; init; } readonly int Q => 0; readonly void M() { }
  S2(int k) { P = 1; }
  S2(long k) { M(); } // CS0188 CS0843
  S2(char k) { _ = Q; } // CS0188 CS0843
}
