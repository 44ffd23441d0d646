// rule: A struct is assigned with its last field
// source: Fruja, section 3
// equation: {p.y.u, p.y.v, p.x} expands to hold p.y and p
namespace Fruja.ExampleStructWholeFromFields
{
    struct P { public int x; public Q y; }
    struct Q { public int u; public int v; }

    class Rule
    {
        static void Accepted()
        {
            P p;
            p.y.u = 1;
            p.y.v = 1;
            p.x = 1;
            P r = p;
        }

        static void Rejected()
        {
            P p;
            p.y.u = 1;
            p.x = 1;
            P r = p; // error: CS0165 p
        }
    }
}
