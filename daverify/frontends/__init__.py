"""The front ends. Each takes its own input, and gives operations and core trees. None imports another.

front_end("java").parse(source, frozenset()).lower(environment, "java", preview).methods
"""

from daverify.frontends.parsing.nodes import Syntax
from daverify.ir.frontend import FrontEnd


def front_end(language: str) -> FrontEnd[Syntax]:
    """Each is imported on its first use, so a run pays only for its own languages."""
    if language == "csharp":
        from daverify.frontends.csharp import frontend as csharp

        return csharp
    if language == "java":
        from daverify.frontends.java import frontend as java

        return java
    raise ValueError(f"no front end reads {language!r}")
