// rule: Constant variables
// source: javac 25, Attr.attribLazyConstantValue and Resolve.findVar (for JLS 4.12.4)
// equation: a final variable of a primitive type or String with a constant initialiser is constant, by its simple name or after a class name
class ConstantVariables {
    interface Flags {
        boolean ON = Limits.SIZE > Byte.MAX_VALUE;
    }

    static class Limits {
        static final long SIZE = 1 << 10;
        static final Object TEXT = "a";
    }

    static class Inherits implements Flags {
        int run() {
            int v;
            if (ON) v = 1;
            return v;
        }
        int hidden(boolean ON) {
            int v;
            if (ON) v = 1;
            return v; // error: var.might.not.have.been.initialized v
        }
    }

    int throughSubclass() {
        int v;
        if (ConstantVariables.Inherits.ON) v = 1;
        return v;
    }

    int throughInstance(Inherits Inherits) {
        int v;
        if (Inherits.ON) v = 1;
        return v; // error: var.might.not.have.been.initialized v
    }

    int ofTypeObject() {
        int v;
        if (Limits.TEXT == "a") v = 1;
        return v; // error: var.might.not.have.been.initialized v
    }

    Object throughLocalClass() {
        final char letter = 97;
        class Local {
            final String text = "" + letter;
            int run() {
                int v;
                if (text == "a") v = 1;
                return v;
            }
        }
        return new Local();
    }
}
