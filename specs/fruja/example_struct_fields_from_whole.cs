// rule: A struct's fields are assigned with it
// source: Fruja, section 3
// equation: {p} expands to {p, p.x, p.x.y}
namespace Fruja.ExampleStructFieldsFromWhole
{
    struct P { public Q x; }
    struct Q { public int y; }

    class Rule
    {
        static void Fill(out P p)
        {
            p = new P();
        }

        static void M()
        {
            P p;
            Fill(out p);
            System.Console.WriteLine(p.x.y);
        }
    }
}
