import java.util.ArrayList;
import java.util.List;

class Registry {
    static final Registry ONLY = new Registry();
    static final List<String> TRACE = new ArrayList<>();

    private Registry() {
        TRACE.add("created");
    }
}
