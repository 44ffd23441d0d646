// rule: A property that uses field has a hidden field, and field itself is always assigned
// source: Proposal "field keyword in properties"
// equation: one bit per leaf field, named or not
// since: C# 14
using System;

namespace CSharp.FieldKeyword;

class Rule
{
    static void Use(object value) { }
    struct Clamped { public int Value { get => field; set => field = Math.Max(0, value); } }

    static void HiddenField()
    {
        Clamped c;
        Use(c); // error: CS0165 c
    }

    static int Local { get { int @field; return @field; } } // error: CS0165 field
}
