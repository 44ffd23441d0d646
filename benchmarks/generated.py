"""Generated code of the shapes that strain an analyser. Each is correct, as C# and most as Java."""

import random
from collections.abc import Callable, Iterable


def method(lines: Iterable[str]) -> str:
    body = "\n".join(lines)
    return (
        f"class Generated {{\nstatic int F(int n) {{ return n; }}\nstatic int M(int n) {{\n{body}\n}}\n}}\n"
    )


def statements(count: int) -> str:
    names = count // 20
    lines = [f"int v{index};" for index in range(names)]
    lines += [f"if (n > {index}) v{index} = 1; else v{index} = 2;" for index in range(names)]
    for index in range(count - 2 * names):
        step = f"v{index % names} = v{index * 7 % names} + 1;"
        lines.append(f"if (n > {index}) {step}" if index % 3 else step)
    return method([*lines, "return v0;"])


def cases(count: int) -> str:
    labels = [f"case {index}: x = F({index}); break;" for index in range(count)]
    return method(["int x;", "switch (n) {", *labels, "default: x = 0; break;", "}", "return x;"])


def arms(count: int) -> str:
    return method(
        ["int x;", *[f"if (n == {index}) x = {index}; else" for index in range(count)], "x = 0;", "return x;"]
    )


def terms(count: int) -> str:
    parts = " + ".join("x" if index % 2 else f'"{index}"' for index in range(count))
    return method(["int x;", "x = n;", f"var text = {parts};", "return x;"])


def labels(count: int) -> str:
    lines = ["int x, y;", "x = 0;"]
    for index in range(count):
        first, second = (index * 37 + 11) % count, (index * 101 + 3) % count
        lines.append(f"L{index}: if (n > {index}) goto L{first}; y = x; if (y < n) goto L{second};")
    return method([*lines, "return x + y;"])


def finalizers(depth: int) -> str:
    """Nested both in the try blocks, which jumps leave, and in the finally blocks."""
    inside = "v0 = 1;"
    for level in range(1, depth):
        inside = f"try {{ v{level} = F(n); }} finally {{ {inside} }}"
    outside = "if (n > 0) break;"
    for level in range(depth):
        outside = f"try {{ {outside} if (n > {level}) break; }} finally {{ w{level} = 1; }}"
    names = [f"{letter}{level}" for letter in "vw" for level in range(depth)]
    return method(
        [f"int {', '.join(names)};", inside, f"while (true) {{ {outside} }}", f"return v0 + w{depth - 1};"]
    )


def functions(count: int) -> str:
    return method(
        [*[f"int x{i}; G{i}(); F(x{i}); void G{i}() {{ x{i} = 1; }}" for i in range(count)], "return 0;"]
    )


def calling_functions(count: int) -> str:
    lines = [f"int x{index};" for index in range(count)]
    lines += [f"G{index}(); F(x{index});" for index in range(count)]
    for index in range(count):
        first, second = (index * 37 + 11) % count, (index * 101 + 3) % count
        calls = f"if (n > {index}) G{first}(); if (n < {index}) G{second}();"
        lines.append(f"void G{index}() {{ x{index} = 1; {calls} }}")
    return method([*lines, "return 0;"])


def loops(count: int) -> str:
    loop = "while (n > 1) { final int f; if (n > 0) f = 1; else f = 2; n -= f; }"
    return method([*[loop] * count, "return n;"])


def fields(count: int, constructors: int = 30) -> str:
    """Each constructor assigns them in an order of its own."""
    lines = [f"final int f{index};" for index in range(count)]
    for number in range(constructors):
        parameters = ", ".join(f"int p{index}" for index in range(number + 1))
        stores = [f"f{index} = p0;" for index in random.Random(number).sample(range(count), count)]
        lines += [f"Generated({parameters}) {{", *stores, "}"]
    return "\n".join(["class Generated {", *lines, "}\n"])


# A shape with its size, and the suffixes of the languages that have it.
Shape = tuple[Callable[[int], str], int, tuple[str, ...]]

# These add variables as they add code, so their sets grow in both number and width.
WIDENING: dict[str, Shape] = {
    "local functions, each with a local": (functions, 200, (".cs",)),
    "local functions that call each other": (calling_functions, 200, (".cs",)),
    "loops, each with a blank final": (loops, 1_000, (".java",)),
    "final fields, with 30 constructors": (fields, 600, (".java",)),
}
SHAPES: dict[str, Shape] = {
    "statements, with a local per 20": (statements, 10_000, (".cs", ".java")),
    "cases of a switch": (cases, 5_000, (".cs", ".java")),
    "arms of else if": (arms, 2_000, (".cs", ".java")),
    "terms of a concatenation": (terms, 10_000, (".cs", ".java")),
    "labels in a tangle of gotos": (labels, 200, (".cs",)),
    "levels of finally": (finalizers, 20, (".cs", ".java")),
    **WIDENING,
}
