// rule: A struct assigned whole on one path and by fields on another
// source: Fruja, section 3
// equation: {p} ∩ {p.x, p.y} = ∅, yet every path assigns p
namespace Fruja.ErratumStructJoin
{
    struct P { public int x, y; }

    class Rule
    {
        static void M(bool b) // unknown: MFP and AP differ
        {
            P p;
            if (b) p = new P(); else { p.x = 1; p.y = 1; }
            P q = p;
        }
    }
}
