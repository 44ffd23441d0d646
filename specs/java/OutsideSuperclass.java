// rule: A name that may be inherited from a class outside the sources
// source: javac 17, Resolve.findVar
// equation: the read is demanded, but failing it decides nothing
class OutsideSuperclass {
    Object assignedEitherWay() {
        int changeEvent = 1;
        return new javax.swing.DefaultButtonModel() {
            Object copy = changeEvent;
        };
    }

    Object dependsOnSuperclass() { // unknown: may be a field of javax.swing.DefaultButtonModel
        int changeEvent;
        return new javax.swing.DefaultButtonModel() {
            Object copy = changeEvent;
        };
    }
}
