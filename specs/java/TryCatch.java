// rule: try with catch
// source: javac 25, Flow.visitTry (for JLS 16.2.15)
// equation: before(catch) = before(try), after = after(body) ∩ after(each catch)
class TryCatch {
    int everyHandler(String text) {
        int v;
        try {
            v = Integer.parseInt(text);
        } catch (NumberFormatException | NullPointerException e) {
            v = 0;
        } catch (final Error e) {
            throw e;
        }
        return v;
    }

    int readInHandler() {
        int v;
        try {
            v = 1;
            return v;
        } catch (RuntimeException e) {
            return v; // error: var.might.not.have.been.initialized v
        }
    }
}
