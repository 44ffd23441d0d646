"""Short methods, and the answer for the last error of each."""

from daverify.program.single import proofs_of_text

CSHARP_PARAMETERS = "bool a, bool b, int n, int m"
JAVA_PARAMETERS = "boolean a, boolean b, int n, int m"
_CSHARP_MEMBERS = """
    enum E { A, B } struct P { public int u, v; } class Box { public int Size; public bool Ready => true; }
    static bool field; static volatile bool flag; static int sum;
    static void Use(int value) { sum += value; } static void Work() { }
    static bool Ask() => Environment.TickCount > 0;
    static void Stop() => throw new Exception(); static void Spin() { while (field) { } }
    static void Flip(ref bool flag) { } static bool Try(out int value) { value = 0; return field; }
"""
_JAVA_MEMBERS = """
    enum E { A, B } static boolean field; static volatile boolean flag; static int sum;
    static void use(int value) { sum += value; } static void work() { }
    static boolean ask() { return System.nanoTime() > 0; }
    static void stop() { throw new Error(); } static void spin() { while (field) { } }
"""


def csharp_text(body, parameters=CSHARP_PARAMETERS, members=""):
    method = f"static void M({parameters}) {{ int x;\n{body}\n}}"
    return f"using System; class A {{ {method} {_CSHARP_MEMBERS} {members} }}"


def java_text(body, parameters=JAVA_PARAMETERS, members=""):
    return f"class A {{ static void m({parameters}) {{ int x;\n{body}\n}} {_JAVA_MEMBERS} {members} }}"


def errors_in(text, path):
    proofs = proofs_of_text(text, path, run_time=True, certificates=False)
    return [error for proof in proofs for error in proof.result.diagnostics]


def csharp(*parts):
    return errors_in(csharp_text(*parts), "A.cs")[-1]


def java(*parts):
    return errors_in(java_text(*parts), "A.java")[-1]


def answer(error):
    """The inputs of a `possible`, as in "a=true n=3", and otherwise the answer's name."""
    if error.at_run_time != "possible":
        assert error.inputs is None
        return error.at_run_time
    return " ".join(f"{name}={value}" for name, value in error.inputs.items())
