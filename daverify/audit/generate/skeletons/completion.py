"""How Java's statements can end (JLS 14.22). Code that nothing reaches is an error, so it is never built."""

from collections.abc import Callable

from daverify.audit.generate.skeletons.grammar import Composition, Shape, plain


def jump(target: str = "") -> Composition:
    return lambda *parts: Shape(False, frozenset(target.split()))


def constant(value: Callable[..., bool]) -> Composition:
    """A constant expression, if all its operands are."""

    def compose(*parts: Shape) -> Shape:
        values = [part.value for part in parts]
        return Shape(value=None if None in values else value(*values))

    return compose


def through(*parts: Shape) -> Shape:
    return Shape(all(part.completes for part in parts), plain(*parts).exits)


def either(*parts: Shape) -> Shape:
    """The last two parts are alternatives."""
    return Shape(parts[-1].completes or parts[-2].completes, plain(*parts).exits)


def any_block(*parts: Shape) -> Shape:
    return Shape(any(part.completes for part in parts), plain(*parts).exits)


def _ends(completes: bool, whole: Shape, *targets: str) -> Shape:
    return Shape(completes or targets[0] in whole.exits, whole.exits - set(targets))


def labelled(body: Shape) -> Shape:
    return _ends(body.completes, body, "label")


def while_loop(test: Shape, *others: Shape) -> Shape | None:
    return None if test.value is False else _ends(not test.value, plain(*others), "break", "continue")


def endless_loop(*parts: Shape) -> Shape | None:
    return while_loop(Shape(value=True), *parts)


def each_loop(*parts: Shape) -> Shape | None:
    return while_loop(Shape(), *parts)


def labelled_loop(body: Shape) -> Shape:
    return _ends(True, body, "break", "continue", "label", "outer-loop")


def do_loop(body: Shape, test: Shape) -> Shape:
    return _ends((body.completes or "continue" in body.exits) and not test.value, body, "break", "continue")


def open_switch(*parts: Shape) -> Shape:
    """A value may match no label."""
    return _ends(True, plain(*parts), "break")


def falling_switch(*parts: Shape) -> Shape:
    return _ends(parts[-1].completes, plain(*parts), "break")


def arrow_switch(*parts: Shape) -> Shape:
    return _ends(either(*parts).completes, plain(*parts), "break")


def guarded(compose: Composition) -> Composition:
    """The first part is a guard, which must not be the constant false."""
    return lambda *parts: None if parts[0].value is False else compose(*parts)


def with_finally(*parts: Shape) -> Shape:
    *blocks, finalizer = parts
    if not finalizer.completes:
        return finalizer
    return Shape(any(block.completes for block in blocks), plain(*parts).exits)


def closed(*parts: Shape) -> Shape:
    """No jump leaves it."""
    return Shape()


def must_complete(*parts: Shape) -> Shape | None:
    return Shape() if all(part.completes for part in parts) else None


def first_completes(first: Shape, *others: Shape) -> Shape | None:
    return must_complete(first)


def must_yield(body: Shape) -> Shape | None:
    return Shape() if body.completes or body.exits else None
