// Usage: java25 EarlyReads.java main CLASSPATH MainClass [args]  |  java25 EarlyReads.java sweep JAR_OR_DIR[:DEPENDENCIES]
// Runs rewritten classes and prints each read of a field before the store in its own class's constructor or static initialiser:
//   KIND static|instance CLASS FIELD at METHOD:LINE entry CLASS via CALLERS          (exit code 1 if any line is EARLY)
// EARLY: it saw the default. LOST: a write that the initialising store then overwrote. MAYBE: the run threw before any store.
// `sweep` initialises each class of the first entry in a fresh loader and calls each constructor with simple arguments. It runs that code!
// Not seen: the JDK's own fields, reflection, inlined constants, fields stored before super(), what no run reaches.
import java.lang.classfile.*;
import java.lang.classfile.instruction.*;
import java.lang.constant.*;
import java.lang.reflect.AccessFlag;
import java.lang.reflect.Array;
import module java.base;

public class EarlyReads {
    record Field(String owner, String name, boolean isFinal, boolean isStatic) {}
    record Site(Field field, String where, boolean store, boolean initialises) {}
    static final class State { boolean written, done; final Map<Site, String> pending = new LinkedHashMap<>(); }
    static final Pattern NO_INIT = Pattern.compile("java/net/\\w*(Socket|Connection)|java/net/http|java/lang/Process|javax/naming|java/rmi");
    static final Pattern NO_NEW = Pattern.compile("java/net/|java/io/File|java/nio/(file|channels)|java/lang/(Runtime$|Thread$)|javax/swing|java/sql/Conn");
    static final Map<String, Optional<ClassModel>> models = new ConcurrentHashMap<>();
    static final Map<String, byte[]> rewritten = new ConcurrentHashMap<>();
    static final List<Site> sites = new Vector<>();
    static final Map<Object, Map<Field, State>> heap = new IdentityHashMap<>(); // the key null holds the static fields
    static final Set<String> reported = new HashSet<>();
    static final Thread MAIN = Thread.currentThread();
    static URLClassLoader files;
    static String entry;

    public static synchronized void hook(Object object, int id) {
        if (Thread.currentThread() != MAIN) return; // a finaliser may meet a class whose state is forgotten
        Site site = sites.get(id);
        if (object == null && !site.field.isStatic || beforeSuper.contains(site.field)) return;
        State state = heap.computeIfAbsent(object, _ -> new HashMap<>()).computeIfAbsent(site.field, _ -> new State());
        if (state.done) return;
        if (site.initialises) {
            state.pending.forEach((early, via) -> report(early.store ? "LOST" : "EARLY", object, early, via));
            state.pending.clear();
            state.done = true;
        } else if ((site.store || !state.written) && !state.pending.containsKey(site)) {
            List<String> stack = StackWalker.getInstance().walk(s -> s.skip(2).map(f -> f.getClassName() + "." + f.getMethodName()).toList());
            if (!site.field.isStatic && !stack.contains(site.field.owner + ".<init>") && !site.where.startsWith(site.field.owner + ".<init>")) {
                state.done = true; // a clone, or a constructor that left the field alone
                return;
            }
            String via = stack.stream().filter(f -> !f.matches("(EarlyReads|jdk\\.internal|java\\.lang\\.(Class\\.|reflect|invoke)).*")).limit(8)
                .map(f -> f.replaceAll("^([a-z]\\w*\\.)+(?=[A-Z])", "")).collect(Collectors.joining(" < "));
            if (site.field.isFinal) report("EARLY", object, site, via); else state.pending.put(site, via);
        }
        state.written |= site.store;
    }
    static void report(String kind, Object object, Site site, String via) {
        Field f = site.field;
        String owner = object == null ? "static " + f.owner : "instance " + object.getClass().getName();
        String line = "%s %s %s at %s".formatted(kind, owner, f.name, site.where);
        if (reported.add(line)) System.out.println(line + " entry " + entry + " via " + via);
    }
    static Optional<ClassModel> model(String name) {
        return models.computeIfAbsent(name, _ -> {
            if (files.getParent().getResource(name + ".class") != null) return Optional.empty(); // the JDK's copy wins
            try (var in = files.findResource(name + ".class") instanceof URL url ? url.openStream() : null) {
                return Optional.ofNullable(in == null ? null : ClassFile.of().parse(in.readAllBytes()));
            } catch (IOException e) { throw new UncheckedIOException(e); }
        });
    }
    static Stream<ClassModel> lineage(String name) { // in the order in which the JVM resolves a field
        return model(name).stream().flatMap(c -> Stream.concat(Stream.of(c),
            Stream.concat(c.interfaces().stream(), c.superclass().stream()).flatMap(s -> lineage(s.asInternalName()))));
    }
    static Field resolve(FieldInstruction i) {
        return lineage(i.owner().asInternalName()).flatMap(c -> c.fields().stream()).filter(f -> f.fieldName().equalsString(i.name().stringValue())).findFirst()
            .filter(f -> !f.flags().has(AccessFlag.SYNTHETIC) && f.findAttribute(Attributes.constantValue()).isEmpty())
            .map(f -> new Field(dotted(f.parent().get()), i.name().stringValue(), f.flags().has(AccessFlag.FINAL), f.flags().has(AccessFlag.STATIC))).orElse(null);
    }
    static String dotted(ClassModel c) { return c.thisClass().asInternalName().replace('/', '.'); }
    static final Set<Field> beforeSuper = ConcurrentHashMap.newKeySet();
    static void instrument(ClassModel c, MethodModel m, CodeModel code, CodeBuilder b) {
        String name = m.methodName().stringValue();
        int line = 0, unbuilt = name.equals("<init>") ? 1 : 0; // `this` cannot go to the hook before super() is called
        for (CodeElement e : code) {
            if (e instanceof LineNumber n) line = n.line();
            if (unbuilt > 0 && e instanceof NewObjectInstruction) unbuilt++;
            if (unbuilt > 0 && e instanceof InvokeInstruction i && i.name().equalsString("<init>")) unbuilt--;
            if (!(e instanceof FieldInstruction i) || !(resolve(i) instanceof Field f)) { b.with(e); continue; }
            boolean store = i.opcode() == Opcode.PUTFIELD || i.opcode() == Opcode.PUTSTATIC;
            if (store && !f.isStatic && unbuilt > 0) { beforeSuper.add(f); b.with(e); continue; }
            int id = sites.size();
            sites.add(new Site(f, dotted(c) + "." + name + ":" + line, store, store && f.owner.equals(dotted(c)) && name.equals(f.isStatic ? "<clinit>" : "<init>")));
            if (f.isStatic) b.with(e).aconst_null(); // afterwards, since the access may run the initialiser
            else if (!store) b.dup();
            else if (TypeKind.from(i.typeSymbol()).slotSize() == 1) b.dup2().pop();
            else b.dup2_x1().pop2().dup_x2();
            b.loadConstant(id).invokestatic(ClassDesc.of("EarlyReads"), "hook", MethodTypeDesc.ofDescriptor("(Ljava/lang/Object;I)V"));
            if (!f.isStatic) b.with(e);
        }
    }
    static synchronized byte[] rewrite(ClassModel c) {
        var types = ClassHierarchyResolver.ofResourceParsing(files).orElse(_ -> ClassHierarchyResolver.ClassHierarchyInfo.ofClass(ConstantDescs.CD_Object));
        return rewritten.computeIfAbsent(dotted(c), _ -> ClassFile.of(ClassFile.ClassHierarchyResolverOption.of(types)).transformClass(c, ClassTransform.transformingMethods(
            (mb, e) -> { if (e instanceof CodeModel code) mb.withCode(b -> instrument(c, code.parent().get(), code, b)); else mb.with(e); })));
    }
    static boolean run(String name, String[] args, boolean construct) {
        var loader = new URLClassLoader(files.getURLs(), ClassLoader.getPlatformClassLoader()) {
            protected Class<?> findClass(String n) throws ClassNotFoundException {
                if (n.equals("EarlyReads")) return EarlyReads.class;
                byte[] bytes = rewrite(model(n.replace('.', '/')).orElseThrow(() -> new ClassNotFoundException(n)));
                return defineClass(n, bytes, 0, bytes.length);
            }
        };
        Thread.currentThread().setContextClassLoader(loader);
        try (loader) {
            Class<?> c = Class.forName(entry = name, true, loader);
            if (args != null) { var m = c.getMethod("main", String[].class); m.setAccessible(true); m.invoke(null, (Object) args); }
            if (construct) for (var k : c.getDeclaredConstructors()) {
                k.setAccessible(true);
                try { k.newInstance(Stream.of(k.getParameterTypes()).map(EarlyReads::sample).toArray()); }
                catch (InvocationTargetException | IllegalArgumentException e) { reportPending(); }
            }
            return true;
        } catch (Throwable t) {
            reportPending();
            while (t.getCause() != null) t = t.getCause();
            System.err.println("threw " + name + ": " + t);
            return false;
        } finally { heap.clear(); }
    }
    static void reportPending() {
        heap.forEach((object, o) -> o.values().forEach(s -> s.pending.forEach((site, via) -> { if (!site.store && !s.written) report("MAYBE", object, site, via); })));
    }
    static Object sample(Class<?> type) {
        if (type.isPrimitive()) return Array.get(Array.newInstance(type, 1), 0);
        if (type.isArray()) return Array.newInstance(type.componentType(), 0);
        Stream<Object> usual = Stream.of("", new ArrayList<>(List.of("a")), new HashMap<>(), List.of("a").iterator(), Object.class, InputStream.nullInputStream());
        return usual.filter(type::isInstance).findFirst().orElse(null);
    }
    static boolean mentions(String name, Pattern p) {
        return lineage(name).flatMap(c -> StreamSupport.stream(c.constantPool().spliterator(), false))
            .anyMatch(e -> e instanceof java.lang.classfile.constantpool.ClassEntry k && p.matcher(k.asInternalName()).find());
    }
    public static void main(String[] a) throws Exception {
        List<URL> urls = new ArrayList<>();
        for (String p : a[1].split(":")) urls.add(Path.of(p).toUri().toURL());
        files = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        if (a[0].equals("main")) run(a[2], Arrays.copyOfRange(a, 3, a.length), false);
        else {
            Path first = Path.of(a[1].split(":")[0]), root = Files.isDirectory(first) ? first : FileSystems.newFileSystem(first).getPath("/");
            Map<String, Integer> count = new TreeMap<>();
            for (String n : Files.walk(root).map(p -> root.relativize(p).toString()).filter(p -> p.matches("[^-]*\\.class")).map(p -> p.replace(".class", "")).sorted().toList()) {
                if (!(model(n).orElse(null) instanceof ClassModel c)) continue;
                boolean construct = !c.flags().has(AccessFlag.ABSTRACT) && !mentions(n, NO_NEW);
                boolean idle = !construct && lineage(n).flatMap(k -> k.methods().stream()).noneMatch(m -> m.methodName().equalsString("<clinit>"));
                count.merge(mentions(n, NO_INIT) ? "skipped" : idle ? "nothing-to-run" : !run(dotted(c), null, construct) ? "threw" : construct ? "constructed" : "initialised", 1, Integer::sum);
            }
            System.err.println("classes " + count);
        }
        System.exit(reported.stream().anyMatch(r -> r.startsWith("EARLY")) ? 1 : 0);
    }
}
