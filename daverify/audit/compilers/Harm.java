import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Carries out the orders in a file, one a line with tabs between its words, and prints a line for each:
 * "verify CLASS", which runs none of its code, or "run CLASS METHOD VALUE...".
 */
public class Harm extends ClassLoader {
    static final int RUN_MILLISECONDS = 1000;

    Harm() {
        super(ClassLoader.getPlatformClassLoader()); // The class path would find the files as they are.
    }

    public static void main(String[] arguments) throws Exception {
        List<String> orders = Files.readAllLines(Path.of(arguments[0]));
        for (int number = 0; number < orders.size(); number++) {
            String result = carryOut(orders.get(number).split("\t", -1));
            System.out.println("order " + number + " " + result.replaceAll("\\s+", " "));
        }
        Runtime.getRuntime().halt(0); // A program may still be in its endless loop.
    }

    static String carryOut(String[] order) {
        try {
            Class<?> loaded = Class.forName(order[1], false, new Harm());
            loaded.getDeclaredMethods(); // This links the class, and so verifies it, but does not initialise it.
            return order[0].equals("run") ? run(loaded, order) : "verified";
        } catch (VerifyError error) {
            return "verify-error " + error.getMessage().lines().findFirst().orElse("");
        } catch (Exception | LinkageError error) {
            return "not-loaded " + error;
        }
    }

    static String run(Class<?> loaded, String[] order) throws Exception {
        boolean constructs = order[2].equals(loaded.getSimpleName());
        for (Executable member : constructs ? loaded.getDeclaredConstructors() : loaded.getDeclaredMethods()) {
            if (member.getParameterCount() == order.length - 3 && (constructs || member.getName().equals(order[2]))) {
                FutureTask<String> task = new FutureTask<>(() -> call(member, order));
                new Thread(task).start();
                try {
                    return task.get(RUN_MILLISECONDS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException error) {
                    return "time-out";
                }
            }
        }
        return "verified";
    }

    static String call(Executable member, String[] order) throws Exception {
        Object[] values = new Object[member.getParameterCount()];
        for (int n = 0; n < values.length; n++) values[n] = value(member.getParameterTypes()[n], order[n + 3]);
        member.setAccessible(true);
        try {
            if (member instanceof Constructor<?>) {
                ((Constructor<?>) member).newInstance(values);
            } else if (Modifier.isStatic(member.getModifiers())) {
                ((Method) member).invoke(null, values);
            } else {
                Constructor<?> plain = member.getDeclaringClass().getDeclaredConstructor();
                plain.setAccessible(true);
                ((Method) member).invoke(plain.newInstance(), values);
            }
            return "returns";
        } catch (InvocationTargetException error) {
            return "throws " + error.getCause().getClass().getName();
        }
    }

    /** An empty text stands for any value. */
    static Object value(Class<?> type, String text) {
        if (type == boolean.class) return text.equals("true");
        if (type == int.class) return text.isEmpty() ? 0 : Integer.parseInt(text);
        if (type == long.class) return text.isEmpty() ? 0 : Long.parseLong(text.replace("L", ""));
        if (text.equals("null")) return null;
        if (type == Object.class || type == String.class) return "";
        if (type.isArray()) return java.lang.reflect.Array.newInstance(type.getComponentType(), 1);
        if (text.isEmpty() && !type.isPrimitive()) return null;
        throw new IllegalArgumentException("no value of " + type + " from " + text);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        try {
            byte[] data = Files.readAllBytes(Path.of(name.replace('.', '/') + ".class"));
            // A compiler may be newer than this machine. The rules of verification are the same since Java 7.
            int newest = (int) Double.parseDouble(System.getProperty("java.class.version"));
            data[4] = data[5] = 0;
            data[7] = (byte) Math.min(data[7], newest);
            return defineClass(name, data, 0, data.length);
        } catch (java.io.IOException error) {
            throw new ClassNotFoundException(name);
        }
    }
}
