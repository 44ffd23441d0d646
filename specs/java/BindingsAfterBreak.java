// rule: A pattern variable outlasts a loop unless a break leaves that very loop
// source: javac 25, Attr.handleLoopConditionBindings (for JLS 6.3.2.3 and 6.3.2.7)
// equation: where the pattern variable is not in scope, its name is the blank final field
// since: Java 21
class BindingsAfterBreak {
    final String name;

    BindingsAfterBreak(Object o) {
        search: {
            while (!(o instanceof String name)) break search;
            name.length();
        }
        this.name = "";
    }

    BindingsAfterBreak(Object o, int breakOfTheLoop) {
        while (!(o instanceof String name)) break;
        name.length(); // error: var.might.not.have.been.initialized name
        this.name = "";
    }

    BindingsAfterBreak(Object o, long breakOfItsLabel) {
        search: while (!(o instanceof String name)) break search;
        name = "";
    }

    BindingsAfterBreak(Object o, boolean cancelledBreak) {
        while (!(o instanceof String name)) {
            try { break; } finally { throw new Error(); }
        }
        name = "";
    }
}
