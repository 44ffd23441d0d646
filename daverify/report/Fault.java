// Written by daverify to reproduce a fault. The sources and the programs beside it use it.
package daverify;

import java.util.*;
import java.util.function.Supplier;

public final class Fault {
    private static final Map<String, Supplier<Object>> presumed = new HashMap<>();
    private static String expected;
    public static Flags shared = new Flags();

    public static final class Flags {
        private final Set<String> assigned = new HashSet<>();

        public boolean add(String... names) {
            Collections.addAll(assigned, names);
            return true;
        }

        public boolean require(String fault, String name) {
            return assigned.contains(name) || fail(fault, name + " is not assigned");
        }

        public boolean forbid(String fault, String name) {
            return !assigned.contains(name) || fail(fault, name + " is assigned already");
        }
    }

    // It ends the process, since the code around the fault might catch an exception.
    private static boolean fail(String fault, String message) {
        if (fault.equals(expected)) {
            System.err.println("reproduced: " + message);
            StackTraceElement[] calls = new Throwable().getStackTrace();
            for (int at = 2; at < calls.length; at++) System.err.println("\tat " + calls[at]);
            Runtime.getRuntime().halt(1);
        }
        return true;
    }

    public static void expect(String fault) {
        expected = fault;
        shared = new Flags();
    }

    public static void presume(String variable, Supplier<Object> value) { presumed.put(variable, value); }

    @SuppressWarnings("unchecked")
    public static <T> T presumed(String variable, T otherwise) {
        Supplier<Object> value = presumed.remove(variable); // Making the value may declare the variable again.
        if (value == null) return otherwise;
        try { return (T) value.get(); } finally { presumed.put(variable, value); }
    }

    @SafeVarargs
    public static <T> T[] cell(String variable, T... none) {
        T[] cell = Arrays.copyOf(none, 1);
        cell[0] = presumed(variable, null);
        return cell;
    }

    public static <T> T between(boolean before, T value, boolean after) { return value; }
    public static boolean between(boolean before, boolean value, boolean after) { return value; }
    public static byte between(boolean before, byte value, boolean after) { return value; }
    public static char between(boolean before, char value, boolean after) { return value; }
    public static short between(boolean before, short value, boolean after) { return value; }
    public static int between(boolean before, int value, boolean after) { return value; }
    public static long between(boolean before, long value, boolean after) { return value; }
    public static float between(boolean before, float value, boolean after) { return value; }
    public static double between(boolean before, double value, boolean after) { return value; }

    // An object that no constructor has run on, for a method that has its fault whatever the fields hold.
    public static <T> T blank(Class<T> type) throws ReflectiveOperationException {
        java.lang.reflect.Field unsafe = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
        unsafe.setAccessible(true);
        return type.cast(unsafe.getType().getMethod("allocateInstance", Class.class).invoke(unsafe.get(null), type));
    }

    public static void initialise(Class<?> type) throws ClassNotFoundException { Class.forName(type.getName()); }

    public interface Program { void run() throws Throwable; }

    public static void run(Program program) {
        try { program.run(); } catch (Throwable error) { error.printStackTrace(System.out); }
        System.out.println("the fault did not happen");
    }
}
