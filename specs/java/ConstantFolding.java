// rule: Constant expressions
// source: javac 25, ConstFold and Attr.condType (for JLS 15.29)
// equation: a constant has the value that the program would compute; a division by zero is no constant
class ConstantFolding {
    int integers() {
        int v;
        if (0x7fffffff + 1 == -2147483648 && -7 / 2 == -3 && -7 % 2 == -1 && 1 << 33 == 2 && -1 >>> 28 == 017) v = 1;
        return v;
    }

    int floating() {
        int v;
        if (0.1f + 0.2f == 0.3f && 0.1 + 0.2 != 0.3 && 0x1.8p1 == 3 && (long) Double.NaN == 0) v = 1;
        return v;
    }

    int text() {
        int v;
        if ("" + 1e7 + 100f + 'a' + (char) 98 + ('a' + 1) + true == "1.0E7100.0ab98true") v = 1;
        return v;
    }

    int divisionByZero() {
        int v;
        if (1 % 0 == 0 | true) v = 1;
        return v; // error: var.might.not.have.been.initialized v
    }
}
