// rule: Blank final fields in constructors
// source: javac 25, Flow.visitMethodDef (for JLS 16.9)
// equation: a field starts unassigned, or assigned after this(...); it must be assigned at each return and at the end
class FinalFields {
    final int f;

    FinalFields(int n) {
        if (n < 0) throw new Error();
        this.f = n;
    }

    FinalFields(long n) {
        if (n < 0) return; // error: var.might.not.have.been.initialized f
        f = 1;
    }

    FinalFields(short f) {
        f = f;
    } // error: var.might.not.have.been.initialized f

    FinalFields(char n) {
        int early = this.f; // error: var.might.not.have.been.initialized f
        f = 1;
    }

    FinalFields(FinalFields other) {
        f = other.f + FinalFields.this.f + get();
    }

    FinalFields(byte n) {
        this(1);
        int copy = f;
    }

    FinalFields(float n) {
        this(1);
        f = 2; // error: var.might.already.be.assigned f
    }

    FinalFields(double n) {
        Runnable early = () -> System.out.println(f); // error: var.might.not.have.been.initialized f
        f = 1;
    }

    FinalFields(boolean n) {
        Object inMethod = new Object() {
            int get() { return f; }
        };
        Object inInitialiser = new Object() {
            int copy = f; // error: var.might.not.have.been.initialized f
        };
        f = 1;
    }

    int get() {
        return f;
    }
}
