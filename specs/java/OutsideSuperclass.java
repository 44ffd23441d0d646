// rule: A name that may be inherited from a class outside the sources
// source: javac 25, Resolve.findVar
// equation: the read is demanded, but failing it decides nothing
class OutsideSuperclass {
    Object assignedEitherWay() { // reference differs: javac needs the class
        int level = 1;
        return new vendor.Base() {
            int copy = level;
        };
    }

    Object dependsOnSuperclass() { // unknown: may be a field of vendor.Base
        int level;
        return new vendor.Base() {
            int copy = level;
        };
    }
}
