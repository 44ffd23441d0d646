// rule: A struct without instance state is always assigned
// source: C# standard 9.4.1
// equation: no leaves, so nothing is demanded

namespace CSharp.StructEmpty;

class Rule
{
    static void Use(object value) { }
    struct Empty { public static int Count; }
    struct Box<T> { public T Item; }

    static void Stateless(out Empty e)
    {
        Box<Empty> box;
        Use(box);
    }

    static void TypeParameter<T>()
    {
        Box<T> box;
        Use(box); // error: CS0165 box
    }
}
