// rule: A name that may be inherited from a class outside the sources
// source: javac 25, Resolve.findVar
// equation: the read is demanded, but failing it decides nothing
class OutsideSuperclass {
    Object assignedEitherWay() {
        int DEFAULT_VALUE = 1;
        return new com.sun.source.util.SimpleTreeVisitor<Object, Object>() {
            Object copy = DEFAULT_VALUE;
        };
    }

    Object dependsOnSuperclass() { // unknown: may be a field of com.sun.source.util.SimpleTreeVisitor
        int DEFAULT_VALUE;
        return new com.sun.source.util.SimpleTreeVisitor<Object, Object>() {
            Object copy = DEFAULT_VALUE;
        };
    }
}
