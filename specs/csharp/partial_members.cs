// rule: Only the implementing half of a partial property, event or constructor has a body or a field
// source: Proposals "Partial properties" (C# 13) and "Partial Events and Constructors"
// equation: one bit per leaf field, named or not
// since: C# 14
using System;

namespace CSharp.PartialMembers;

class Rule
{
    static void Use(object value) { }

    partial struct Stateless
    {
        public partial int Size { get; }
        public partial int Size => 0;
        public partial event Action Changed;
        public partial event Action Changed { add { } remove { } }
        public partial Stateless(out int n);
        public partial Stateless(out int n) { } // error: CS0177 n
    }

    static void NoFields()
    {
        Stateless s;
        Use(s);
    }
}
