// rule: A read that depends on the fields of a type that is not given has no verdict
// source: C# standard 9.4.1
// equation: one bit for the whole variable, and a doubt on each read that a field store might satisfy

namespace CSharp.OutsideType;

class Rule
{
    static void Use(object value) { }

    static void Whole(Vector3 other)
    {
        Vector3 v;
        v = other;
        Use(v);
    }

    static void FieldByField() // unknown: Vector3
    {
        // reference differs: the compiler needs the type
        Vector3 v;
        v.x = 1;
        v.y = 2;
        v.z = 3;
        Use(v);
    }
}
