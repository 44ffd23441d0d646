// rule: The synchronized statement
// source: javac 25, Flow, which scans its parts in order (for JLS 16.2.14)
// equation: before(body) = after(lock), after = after(body)
class SynchronizedStatement {
    int storeInLock(Object[] locks) {
        int v, w;
        synchronized (locks[v = 0]) {
            w = v;
        }
        return w;
    }

    void lockUnassigned() {
        Object v;
        synchronized (v) { // error: var.might.not.have.been.initialized v
            v = this;
        }
    }
}
