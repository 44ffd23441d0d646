// Shop.dll is this file as Roslyn 5.9 compiles it for .NET 10: csc -target:library -unsafe Shop.cs
using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace Shop.Orders;

public enum Size : byte { Small = 1, Large = 200 }

public delegate bool Parser<in T>(T text, out int value);

public class Basket<T> : List<T>, IDisposable where T : class, IComparable<T>, new()
{
    public const decimal Fee = -0.050m;
    public const string Mark = "é😀";
    public const char Tab = '\t';
    public const object Nothing = null;
    public event Action Changed;
    public int this[string name] { set { } }
    protected static int Total { get; private set; }
    internal int Secret;

    [Conditional("A"), Conditional("B")] public void Log(params int[] values) { }
    [OverloadResolutionPriority(-1)] public void Log(int value = 0) { }
    public virtual Basket<T> Copy() => this;
    public void Dispose() { }
    public void operator +=(int count) { }
    public static implicit operator bool(Basket<T> basket) => true;

    public class Line<U>
    {
        public (int a, (dynamic, string s) b, int c, int d, int e, int f, int g, (T x, U y) h, dynamic[] i) Wide;
        public ref readonly dynamic Pass(in Dictionary<object, dynamic> a, ref readonly int b, out int[,] c) => throw null;
        public void Hide<T>(T inner, U own) { }
    }
}

public class Cart : Basket<Version>
{
    public override Cart Copy() => this;
    public void Note(int level, [InterpolatedStringHandlerArgument("", "level")] Handler text) { }
    public void Print(ref DefaultInterpolatedStringHandler text) { }
    public void Vary(int first, __arglist) { }
}

[InterpolatedStringHandler]
public ref struct Handler
{
    public Handler(int length, int count, Cart cart, int level, out bool enabled) => enabled = true;
}

public unsafe struct Parcel
{
    struct Label { object text; }
    struct Box<X> { X content; }
    Label label;
    Box<string> box;
    public fixed char Code[4];
}

[InlineArray(3)] public struct Three { long element; }

class Internal { }

public static class Extensions
{
    public static int Twice(this int number) => number;

    extension<T>(List<T> list)
    {
        public bool IsEmpty => true;
        public static List<T> Of(T item) => null;
    }
}
