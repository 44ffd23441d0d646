"""A method of a string, ready to be explained."""

from daverify.explain.answers import Answers
from daverify.explain.sheet import Sheet
from daverify.program.single import proofs_of_text
from daverify.source.text import Source


class Explained:
    """The last method of `text`."""

    def __init__(self, text, path="A.cs", rules=None):
        self.source = Source(path, text.encode())
        self.proof = proofs_of_text(text, path, rules, run_time=True)[-1]
        self.sheet = Sheet(self.proof.analysis)
        self.answers = Answers(self.sheet, self.source)

    def text_of(self, span):
        return self.source.text[span.start : span.end]

    def facts(self, code):
        [site] = [site for site in self.sheet.sites if self.text_of(site) == code]
        return site.facts

    def states(self, code, title="before"):
        """Each variable in scope, with its state."""
        state = self.facts(code)[title].state
        return {
            name: word
            for word in ("assigned", "unassigned", "neither")
            for name in self.sheet.names(getattr(state, word))
        }


def csharp(body, parameters="bool b, int n"):
    return Explained(f"struct P {{ public int x, y; }} class A {{ void M({parameters}) {{\n{body}\n}} }}")


def java(body, rules=None):
    return Explained(f"class A {{ void m(boolean b, int n) {{\n{body}\n}} }}", "A.java", rules)
