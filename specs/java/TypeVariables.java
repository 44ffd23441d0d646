// rule: A type variable hides a class, and has the constants of its bound
// source: javac 25, Resolve.findType and Attr.visitSelect
// equation: T.name is a constant iff the field of that name in the bound of T is
class TypeVariables {
    static class Flags {
        static final boolean ON = true;
    }

    static class Settings {
        static boolean ON;
    }

    <T extends Flags> int throughBound() {
        int v;
        if (T.ON) v = 1;
        return v;
    }

    <Flags extends Settings> int hiddenClass() {
        int v;
        if (Flags.ON) v = 1;
        return v; // error: var.might.not.have.been.initialized v
    }
}
