// What no C# compiler writes. Each method's comment has its verdict.
.assembly extern mscorlib {}
.assembly Rules {}
.class public sequential sealed Two extends [mscorlib]System.ValueType {
  .field public int32 A .field public int32 B
  // expect Two..ctor: rejected
  .method public specialname rtspecialname instance void .ctor() { ldarg.0 ldc.i4.1 stfld int32 Two::A ret }
  .method public instance int32 GetB() { ldarg.0 ldfld int32 Two::B ret }
  .method public instance void SetB() { ldarg.0 ldc.i4.1 stfld int32 Two::B ret }
}
.class interface public abstract IFind { .method public abstract virtual instance bool Find([out] int32& v) {} }
.class interface public abstract IKeep { .method public abstract virtual instance void Keep([out] int32& v) {} }
.class public Finder extends [mscorlib]System.Object implements IFind {
  // expect Finder.Other: rejected
  .method private virtual final instance bool Other([out] int32& v) { .override IFind::Find ldc.i4.0 ret }
}
.class public P extends [mscorlib]System.Object {
  .field static int32& kept
  .method static void Work() { ret }
  .method static void Fail() { ldnull throw }
  .method static void FailToo() { call void P::Fail() ret }

  // Handlers
  // expect Finally: proved
  .method static int32 Finally() { .locals (int32 x) .try { leave D } finally { ldc.i4.1 stloc.0 endfinally } D: ldloc.0 ret }
  // expect Fault: rejected
  .method static int32 Fault() { .locals (int32 x) .try { leave D } fault { ldc.i4.1 stloc.0 endfinally } D: ldloc.0 ret }
  // expect Caught: rejected
  .method static int32 Caught() { .locals (int32 x)
    .try { call void P::Work() ldc.i4.1 stloc.0 leave D } catch [mscorlib]System.Object { pop leave D } D: ldloc.0 ret }
  // expect NothingThrows: unknown
  .method static int32 NothingThrows() { .locals (int32 x)
    .try { ldc.i4.1 stloc.0 leave D } catch [mscorlib]System.Object { pop leave D } D: ldloc.0 ret }
  // expect InFinally: rejected
  .method static void InFinally() { .locals (int32 x)
    .try { call void P::Work() ldc.i4.1 stloc.0 leave D } finally { ldloc.0 pop endfinally } D: ret }
  // A filter runs before the finally block inside its try block.
  // expect Filter: rejected
  .method static void Filter() { .locals (int32 x)
    .try { .try { call void P::Work() leave D } finally { ldc.i4.1 stloc.0 endfinally } }
    filter { pop ldloc.0 endfilter } { pop leave D } D: ret }
  // expect FlagSetInTry: rejected
  .method static int32 FlagSetInTry() { .locals (int32 x, int32 flag) ldc.i4.0 stloc.1
    .try { ldc.i4.1 stloc.1 call void P::Work() ldc.i4.1 stloc.0 leave D } catch [mscorlib]System.Object { pop leave D }
    D: ldloc.1 brfalse N ldloc.0 ret N: ldc.i4.0 ret }
  // expect FlagSetInFinally: rejected
  .method static int32 FlagSetInFinally() { .locals (int32 x, bool flag) ldc.i4.0 stloc.1
    .try { leave D } finally { ldc.i4.1 stloc.1 endfinally } D: ldloc.1 brfalse N ldloc.0 ret N: ldc.i4.0 ret }
  // expect Retry: proved
  .method static int32 Retry() { .locals (int32 x)
    .try { nop Again: call void P::Work() ldc.i4.1 stloc.0 leave D } catch [mscorlib]System.Object { pop leave Again } D: ldloc.0 ret }

  // Values
  // expect TestedTwice: proved
  .method static int32 TestedTwice(int32 n) { .locals (int32 x)
    ldarg.0 ldc.i4.5 ble A ldc.i4.1 stloc.0 A: ldarg.0 ldc.i4.7 ble B ldloc.0 ret B: ldc.i4.0 ret }
  // expect TestedOtherwise: rejected
  .method static int32 TestedOtherwise(int32 n) { .locals (int32 x)
    ldarg.0 ldc.i4.5 ble A ldc.i4.1 stloc.0 A: ldarg.0 ldc.i4.7 ble.un B ldloc.0 ret B: ldc.i4.0 ret }
  // expect ChangedBetween: rejected
  .method static int32 ChangedBetween(bool a, bool b) { .locals (int32 x)
    ldarg.0 brfalse A ldc.i4.1 stloc.0 A: ldarg.1 starg a ldarg.0 brfalse B ldloc.0 ret B: ldc.i4.0 ret }
  // expect ChangedByAddress: rejected
  .method static int32 ChangedByAddress() { .locals (int32 x, int32 flag)
    ldc.i4.0 stloc.1 ldloca flag ldc.i4.1 stind.i4 ldloc.1 brfalse B ldloc.0 ret B: ldc.i4.0 ret }
  // expect CutToAByte: rejected
  .method static int32 CutToAByte() { .locals (int32 x, uint8 flag) ldc.i4 256 stloc.1 ldloc.1 brtrue B ldloc.0 ret B: ldc.i4.0 ret }
  // expect NewNumber: rejected
  .method static int32 NewNumber() { .locals (int32 x)
    ldc.i4.0 newobj instance void [mscorlib]System.IntPtr::.ctor(int32) brtrue B ldloc.0 ret B: ldc.i4.0 ret }
  // expect Arithmetic: unknown
  .method static int32 Arithmetic(int32 a, int32 b) { .locals (int32 x)
    ldarg.0 ldarg.1 blt A ldc.i4.1 stloc.0 A: ldarg.1 ldarg.0 bgt B ldloc.0 ret B: ldc.i4.0 ret }
  // expect Helper: proved
  .method static int32 Helper(bool b) { .locals (int32 x) ldarg.0 brtrue A call void P::FailToo() br B A: ldc.i4.1 stloc.0 B: ldloc.0 ret }
  // expect Endless: proved
  .method static void Endless() { .locals (int32 x) A: br B B: br A }

  // Addresses
  // expect Aliased: proved
  .method static int32 Aliased() { .locals (int32 x, int32& p) ldloca x stloc.1 br A A: ldloc.1 ldc.i4.1 stind.i4 ldloc.0 ret }
  // expect EitherOfTwo: rejected
  .method static int32 EitherOfTwo(bool b) { .locals (int32 x, int32 y) ldarg.0 brtrue A ldloca x br B A: ldloca y B: ldc.i4.1 stind.i4 ldloc.0 ret }
  // expect AliasInHandler: unknown
  .method static int32 AliasInHandler() { .locals (int32 x, int32& p) ldc.i4.0 conv.u stloc.1
    .try { ldloca x stloc.1 call void P::Work() leave D } finally { ldloc.1 ldind.i4 pop endfinally } D: ldc.i4.0 ret }
  // expect Stored: unknown
  .method static int32 Stored() { .locals (int32 x) ldloca x stsfld int32& P::kept ldloc.0 ret }
  // expect Zeroed: proved
  .method static int32 Zeroed() { .locals init (int32 x) ldloc.0 ret }

  // Callees
  // expect Lies: rejected
  .method static bool Lies(bool hit, [out] int32& v) { ldarg.0 brtrue A ldc.i4.0 ret A: ldarg.1 ldc.i4.1 stind.i4 ldc.i4.1 ret }
  // expect Trusts: rejected
  .method static int32 Trusts(bool b) { .locals (int32 x) ldarg.0 ldloca x call bool P::Lies(bool, int32&) pop ldloc.0 ret }
  // expect Tests: proved
  .method static int32 Tests(bool b) { .locals (int32 x) ldarg.0 ldloca x call bool P::Lies(bool, int32&) brfalse A ldloc.0 ret A: ldc.i4.0 ret }
  // expect AlwaysHits: unknown
  .method static int32 AlwaysHits() { .locals (int32 x) ldc.i4.1 ldloca x call bool P::Lies(bool, int32&) pop ldloc.0 ret }
  // expect Forwards: rejected
  .method static void Forwards([out] int32& v) { .locals init (int32 unused) ldc.i4.0 ldarg.0 call bool P::Lies(bool, int32&) pop ret }
  // expect ReadsFirst: rejected
  .method static void ReadsFirst([out] int32& v) { ldarg.0 ldarg.0 ldind.i4 stind.i4 ret }
  // expect GivesToReader: rejected
  .method static void GivesToReader() { .locals (int32 x) ldloca x call void P::ReadsFirst(int32&) ret }
  // expect InAndOut: proved
  .method static void InAndOut([in][out] int32& v) { ret }
  // expect HalfBuilt: rejected
  .method static int32 HalfBuilt() { .locals (valuetype Two t) ldloca t call instance void Two::.ctor() ldloca t call instance int32 Two::GetB() ret }
  // expect Completed: proved
  .method static valuetype Two Completed() { .locals (valuetype Two t) ldloca t call instance void Two::.ctor() ldloca t call instance void Two::SetB() ldloc.0 ret }
  // expect Dispatched: rejected
  .method static int32 Dispatched(class IFind f) { .locals (int32 x) ldarg.0 ldloca x callvirt instance bool IFind::Find(int32&) pop ldloc.0 ret }
  // expect Assumed: proved
  .method static int32 Assumed(class IKeep k) { .locals (int32 x) ldarg.0 ldloca x callvirt instance void IKeep::Keep(int32&) ldloc.0 ret }
  // expect Deep: rejected
  .method static void Deep(int32 n, [out] int32& v) { ldarg.0 brfalse A ldc.i4.0 ldarg.1 call void P::Deep(int32, int32&) A: ret }

  // Invalid code
  // expect RunsOff: unknown
  .method static void RunsOff() { .locals (int32 x) nop }
  // expect Underflows: unknown
  .method static void Underflows() { .locals (int32 x) stloc.0 ret }
}
