import java.util.*;
import java.util.stream.*;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.lang.model.util.*;
import javax.tools.ToolProvider;
import com.sun.source.util.JavacTask;

/** Prints daverify/java/names/library.facts from the JDK that runs it. */
class WriteLibraryFacts {
    static final Elements ELEMENTS = ((JavacTask) ToolProvider.getSystemJavaCompiler()
            .getTask(null, null, null, null, null, null)).getElements();

    public static void main(String[] arguments) {
        System.out.println("// The standard library of Java " + Runtime.version().feature()
                + ", as far as it bears on definite assignment. See docs/java.md.");
        ELEMENTS.getTypeElement("java.lang.Object"); // Loads the modules.
        ELEMENTS.getAllModuleElements().stream()
                .filter(module -> module.getQualifiedName().toString().startsWith("java."))
                .flatMap(module -> ElementFilter.exportsIn(module.getDirectives()).stream())
                .filter(export -> export.getTargetModules() == null)
                .map(ModuleElement.ExportsDirective::getPackage)
                .sorted(Comparator.comparing(Object::toString))
                .forEach(each -> {
                    System.out.println("package " + each + ";");
                    classes(each).forEach(System.out::println);
                });
    }

    static Stream<String> classes(Element owner) {
        boolean inJavaLang = owner.toString().equals("java.lang");
        return ElementFilter.typesIn(owner.getEnclosedElements()).stream()
                .filter(type -> isVisible(type) && (canExtend(type) || inJavaLang || !members(type).isEmpty()))
                .sorted(Comparator.comparing(Object::toString))
                .map(WriteLibraryFacts::declaration);
    }

    static String declaration(TypeElement type) {
        String supertypes = supertypes(type).distinct().collect(Collectors.joining(", "));
        return "public class " + type.getSimpleName() + (supertypes.isEmpty() ? "" : " extends " + supertypes)
                + " {" + members(type) + "}";
    }

    /** The nearest visible supertypes that have members to hand down. */
    static Stream<String> supertypes(TypeElement type) {
        return Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
                .filter(each -> each.getKind() == TypeKind.DECLARED)
                .map(each -> (TypeElement) ((DeclaredType) each).asElement())
                .flatMap(each -> isVisible(each) && hasMembers(each) ? Stream.of(each.toString()) : supertypes(each));
    }

    static boolean hasMembers(TypeElement type) {
        return methods(type).findAny().isPresent() || ELEMENTS.getAllMembers(type).stream()
                .anyMatch(member -> isVisible(member) && !(member instanceof ExecutableElement));
    }

    static String members(TypeElement type) {
        Map<String, List<String>> fields = new TreeMap<>();
        for (VariableElement field : ElementFilter.fieldsIn(ELEMENTS.getAllMembers(type))) {
            Element owner = field.getEnclosingElement();
            Object constant = field.getConstantValue();
            boolean matters = constant != null || canExtend(type) || typeName(field.asType()).equals("Boolean");
            if (isVisible(field) && matters && (owner == type || !isVisible(owner))) {
                String head = "public " + (field.getModifiers().contains(Modifier.STATIC) ? "static " : "")
                        + (constant != null ? "final " : "") + typeName(field.asType());
                String value = constant != null ? " = " + ELEMENTS.getConstantExpression(constant) : "";
                fields.computeIfAbsent(head, key -> new ArrayList<>()).add(field.getSimpleName() + value);
            }
        }
        Stream<String> declarations = fields.entrySet().stream()
                .map(each -> each.getKey() + " " + String.join(", ", each.getValue()) + ";");
        return Stream.of(declarations, methods(type), classes(type))
                .flatMap(each -> each).collect(Collectors.joining(" "));
    }

    /** The methods whose result may be a Boolean, with their overloads. */
    static Stream<String> methods(TypeElement type) {
        List<ExecutableElement> all = ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .filter(WriteLibraryFacts::isVisible).toList();
        Set<String> boxing = all.stream().filter(each -> mayBeBoxed(each.getReturnType()))
                .map(WriteLibraryFacts::heading).collect(Collectors.toSet());
        return all.stream().filter(each -> boxing.contains(heading(each)))
                .map(each -> typeName(each.getReturnType()) + " " + heading(each) + ";").distinct().sorted();
    }

    static String heading(ExecutableElement method) {
        return method.getSimpleName() + IntStream.range(0, method.getParameters().size())
                .mapToObj(index -> "T " + (char) ('a' + index)).collect(Collectors.joining(", ", "(", ")"));
    }

    static boolean mayBeBoxed(TypeMirror type) {
        return type instanceof TypeVariable variable
                ? variable.getUpperBound().toString().equals("java.lang.Object") : typeName(type).equals("Boolean");
    }

    static String typeName(TypeMirror type) {
        String name = type.toString().replace("java.lang.", "");
        return type.getKind().isPrimitive() || name.equals("String") || name.equals("Boolean") ? name : "T";
    }

    static boolean isVisible(Element element) {
        return element.getModifiers().contains(Modifier.PUBLIC) || element.getModifiers().contains(Modifier.PROTECTED);
    }

    static boolean canExtend(TypeElement type) {
        return type.getKind() != ElementKind.ENUM && !type.getModifiers().contains(Modifier.FINAL);
    }
}
