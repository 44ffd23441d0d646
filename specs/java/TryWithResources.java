// rule: try with resources
// source: javac 25, Flow.visitTry
// equation: the resources are the start of the try block
class TryWithResources {
    int storeInResource(AutoCloseable[] all) throws Exception {
        int v;
        try (AutoCloseable first = all[v = 0]; AutoCloseable second = all[v]) { }
        return v;
    }

    int readInHandler(AutoCloseable[] all) {
        int v;
        try (AutoCloseable first = all[v = 0]) {
            return 0;
        } catch (Exception e) {
            return v; // error: var.might.not.have.been.initialized v
        }
    }

    void namedResource() throws Exception {
        final AutoCloseable v;
        try (v) { } // error: var.might.not.have.been.initialized v
    }
}
