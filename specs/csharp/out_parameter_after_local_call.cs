// rule: Calling a local function assigns only what that function assigns
// source: C# standard 9.4.4.33, 9.4.4.13
// equation: after(call) = before(call) ∪ assigned(function)

namespace CSharp.OutParameterAfterLocalCall;

class Rule
{
    static void Use(object value) { }

    static void Unassigned(out string name) // error: CS0177 name
    {
        void Nothing() { }
        Nothing();
    }

    static void ReadTooEarly(out string name)
    {
        void Nothing() { }
        Nothing();
        Use(name); // error: CS0269 name
        name = "";
    }

    static void Assigned(out string name)
    {
        string Make() => "";
        name = Make();
    }
}
