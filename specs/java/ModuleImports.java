// rule: A module import brings the classes of the packages that the module exports
// source: javac 25 (for JLS 6.4.1 and 7.5.5)
// equation: a name is a constant iff the field that it leads to is; any other import shadows a module's
// since: Java 25
import module java.base;
import javax.lang.model.element.*;

class ModuleImports {
    int imported() {
        int v;
        if (Spliterator.SIZED > 0) v = 1;
        return v;
    }

    int shadowed() {
        int v;
        if (Modifier.PUBLIC == Modifier.PUBLIC) v = 1;
        return v; // error: var.might.not.have.been.initialized v
    }
}
