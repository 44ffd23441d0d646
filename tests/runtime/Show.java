import java.util.*;

/** Makes each call of the class Calls, and writes a line of JSON with its outcome and its locals. */
class Show {
    interface Action { void run() throws Exception; }

    static String call(java.util.concurrent.Callable<Object> call) {
        try { return json(call.call()); } catch (Throwable error) { return "{\"threw\": \"" + error.getClass().getName() + "\"}"; }
    }

    static String call(Action action) {
        String outcome = call(() -> { action.run(); return null; });
        return outcome.equals("null") ? "\"void\"" : outcome;
    }

    static String row(String outcome, Object... locals) { return "[" + outcome + ", " + json(locals) + "]"; }

    static String json(Object value) {
        if (value == null) return "null";
        if (value instanceof CharSequence || value instanceof java.io.StringWriter)
            return "\"text " + Arrays.toString(value.toString().chars().toArray()) + "\"";
        if (value instanceof Number || value instanceof Boolean || value instanceof Character) {
            Object plain = value instanceof Character c ? (Object) (int) c : value instanceof Float f ? (Object) (double) f : value;
            return "\"" + value.getClass().getSimpleName() + " " + plain + "\"";
        }
        if (value instanceof Class<?> named) return "\"type " + named.getCanonicalName() + "\"";
        if (value instanceof Optional<?> optional) return json(optional.stream().toList());
        if (value instanceof Map.Entry<?, ?> entry) return json(Arrays.asList(entry.getKey(), entry.getValue()));
        if (value instanceof Map<?, ?> map) return json(map.entrySet());
        List<String> items = new ArrayList<>();
        if (value instanceof Collection<?> all) all.forEach(each -> items.add(json(each)));
        else if (!value.getClass().isArray()) return "\"other\"";
        else for (int i = 0; i < java.lang.reflect.Array.getLength(value); i++) items.add(json(java.lang.reflect.Array.get(value, i)));
        return items.toString();
    }

    public static void main(String[] count) throws Exception {
        try (var out = new java.io.PrintWriter("rows")) {
            for (int i = 0; i < Integer.parseInt(count[0]); i++) out.println(Class.forName("Calls" + i / 200).getDeclaredMethod("t" + i).invoke(null));
        }
    }
}
