/** Janino 2.7's own command cannot read the classes of a JDK since 9. This one compiles each file in memory. */
public class Janino {
    public static void main(String[] files) throws Exception {
        int errors = 0;
        for (String file : files) {
            if (file.equals("--version")) {
                System.out.println("Janino 2.7");
                continue;
            }
            try {
                new org.codehaus.janino.SimpleCompiler().cookFile(file);
            } catch (org.codehaus.commons.compiler.CompileException error) {
                int line = error.getLocation() == null ? 0 : error.getLocation().getLineNumber();
                System.out.println(file + ":" + line + ": " + error.getMessage().replaceFirst("^File .*?Column \\d+: ", ""));
                errors++;
            }
        }
        System.exit(errors > 0 ? 1 : 0);
    }
}
