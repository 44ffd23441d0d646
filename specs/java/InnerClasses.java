// rule: Captures by anonymous and local classes
// source: javac 25, Flow.visitClassDef and visitMethodDef; JLS 16.2.2, 16.2.3
// equation: before(each body of the class) = before(the class); dead code in a body does not make captured locals assigned
class InnerClasses {
    static class Base {
        int inherited;
        private int secret;
    }

    Object storeInArgument() {
        int v;
        return new java.util.ArrayList<String>(v = 1) {
            int copy = v;
        };
    }

    Object storeAfterDeclaration() {
        int v;
        class Box {
            class Lid {
                int get() { return v; } // error: var.might.not.have.been.initialized v
            }
        }
        v = 1;
        return new Box();
    }

    Object hiddenByInheritedField() {
        int inherited;
        return new Base() {
            int get() { return inherited; }
        };
    }

    Object privateFieldIsNotInherited() {
        int secret;
        return new Base() {
            int get() { return secret; } // error: var.might.not.have.been.initialized secret
        };
    }

    Object hiddenByLibraryField() {
        int count;
        return new java.io.ByteArrayOutputStream() {
            int get() { return count; }
        };
    }

    Object underFalseInInitialiser() { // reference differs: javac accepts, and the JVM refuses the class
        int v;
        return new Object() {
            int copy = false ? v : 0; // error: var.might.not.have.been.initialized v
        };
    }

    Object underFalseInMethod() {
        int v;
        return new Object() {
            int get() { return false ? v : 0; } // error: var.might.not.have.been.initialized v
        };
    }

    Object afterBreakInMethod() { // reference differs: javac accepts, and the JVM refuses the class
        int v;
        return new Object() {
            void print() { for (;; System.out.println(v)) break; } // error: var.might.not.have.been.initialized v
        };
    }

    Object ownLocals() {
        int v = 1;
        return new Object() {
            int get() {
                int v;
                return v; // error: var.might.not.have.been.initialized v
            }
        };
    }
}
