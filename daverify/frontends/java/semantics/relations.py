"""Subtyping and compatibility (JLS 4.10 and 5.3).

A relation that meets an `InferenceVariable` holds, and leaves a bound on it. That is the reduction and the
incorporation of JLS 18.2 and 18.3.
A failed attempt leaves its unknowns spoilt, so each attempt makes its own.
"""

from daverify.frontends.java.names.scopes import Scope
from daverify.frontends.java.semantics.types import (
    NULL,
    Array,
    InferenceVariable,
    Intersection,
    Named,
    NotKnownError,
    Outside,
    Primitive,
    Type,
    TypeVariable,
    Wildcard,
    filled,
    unsolved_in,
    widens,
)
from daverify.frontends.java.semantics.universe import Universe

# Subtyping with wildcards is undecidable, so one question may take only so many steps.
MOST_STEPS = 200_000
_DEEPEST = 200


class Relations(Universe):
    def __init__(self, scope: Scope) -> None:
        super().__init__(scope)
        self.steps = 0
        # Counts the unchecked conversions, after which a call's result is erased.
        self.unchecked = 0
        self._depth = 0

    def compatible(self, source: Type, target: Type, *, boxing: bool) -> bool:
        """JLS 5.3."""
        source, target = filled(source), filled(target)
        if isinstance(source, Primitive):
            if isinstance(target, Primitive):
                return widens(source, target)
            if isinstance(target, Outside):  # Every supertype of a box is in the library.
                return False
            return boxing and source.name != "void" and self.subtype(self.boxed(source), target)
        if isinstance(target, Primitive):
            if isinstance(source, InferenceVariable):
                return boxing and self.subtype(source, self.boxed(target))
            unboxed = self.unboxed(source) if boxing else None
            return unboxed is not None and widens(unboxed, target)
        if self._is_unchecked(source, target):
            self.unchecked += 1
            return True
        return self.subtype(source, target)

    def _is_unchecked(self, source: Type, target: Type) -> bool:
        """JLS 5.1.9."""
        while isinstance(source, Array) and isinstance(target, Array):
            source, target = source.element, target.element
        if not isinstance(target, Named) or not target.arguments or isinstance(source, InferenceVariable):
            return False
        found = self.known_supertype(source, target.declared)
        return found is not None and not found.arguments

    def subtype(self, source: Type, target: Type) -> bool:
        self.steps += 1
        self._depth += 1
        try:
            if self.steps > MOST_STEPS or self._depth > _DEEPEST:
                raise NotKnownError("its types are too involved to compare")
            return self._subtype(filled(source), filled(target))
        finally:
            self._depth -= 1

    def _subtype(self, source: Type, target: Type) -> bool:
        if source == target:
            return True
        if isinstance(source, Primitive) or isinstance(target, Primitive):
            return isinstance(source, Primitive) and isinstance(target, Primitive) and widens(source, target)
        if source == NULL or target == self.object:
            return True
        if isinstance(source, InferenceVariable) or isinstance(target, InferenceVariable):
            return self._bound_below(source, target)
        if isinstance(target, Intersection):
            return all(self.subtype(source, part) for part in target.parts)
        lower = target.wildcard.lower if isinstance(target, TypeVariable) and target.wildcard else None
        if lower and self.subtype(source, lower):
            return True
        if isinstance(source, TypeVariable | Intersection):
            parts = source.parts if isinstance(source, Intersection) else source.bounds()
            return any(self.subtype(part, target) for part in parts)
        if isinstance(source, Array):
            if isinstance(target, Array):
                primitive = isinstance(source.element, Primitive)
                return source == target if primitive else self.subtype(source.element, target.element)
            return isinstance(target, Named) and target.declared.full_name in _ABOVE_ARRAYS
        if isinstance(target, Outside):
            if any(_same_outside(each, target) for each in self.ancestors(source)):
                return True
            self.require_complete(source)
        if not isinstance(target, Named):
            return False
        found = self.supertype(self.capture(source), target.declared)
        if found is None or not target.arguments:
            return found is not None
        return bool(found.arguments) and all(map(self._contained, found.arguments, target.arguments))

    def _contained(self, argument: Type, range_: Type) -> bool:
        """JLS 4.5.1."""
        if not isinstance(range_, Wildcard):
            return self.same(argument, range_)
        if range_.upper:
            return self.subtype(argument, range_.upper)
        return range_.lower is None or self.subtype(range_.lower, argument)

    def same(self, one: Type, other: Type) -> bool:
        one, other = filled(one), filled(other)
        if one == other or _same_outside(one, other):
            return True
        if isinstance(one, InferenceVariable) or isinstance(other, InferenceVariable):
            if isinstance(one, Wildcard | Primitive) or isinstance(other, Wildcard | Primitive):
                return False
            return self._bound_equal(one, other) and self._bound_equal(other, one)
        if isinstance(one, Named) and isinstance(other, Named):
            alike = one.declared is other.declared and len(one.arguments) == len(other.arguments)
            return alike and all(map(self.same, one.arguments, other.arguments))
        if isinstance(one, Array) and isinstance(other, Array):
            return self.same(one.element, other.element)
        if isinstance(one, Wildcard) and isinstance(other, Wildcard):
            if one.lower or other.lower:
                return bool(one.lower and other.lower and self.same(one.lower, other.lower))
            return self.same(one.upper or self.object, other.upper or self.object)
        return (
            isinstance(one, Intersection)
            and isinstance(other, Intersection)
            and {*one.parts} == {*other.parts}
        )

    # Bounds

    def _bound_equal(self, unknown: Type, type_: Type) -> bool:
        if not isinstance(unknown, InferenceVariable) or type_ in unknown.equal:
            return True
        others = unknown.equal.copy()
        unknown.equal.append(type_)
        return (
            all(self.same(other, type_) for other in others)
            and all(self.subtype(lower, type_) for lower in unknown.lower.copy())
            and all(self._below(type_, upper) for upper in unknown.upper.copy())
        )

    def _bound_below(self, source: Type, target: Type) -> bool:
        if isinstance(target, InferenceVariable) and source not in target.lower:
            target.lower.append(source)
            if not all(self._below(source, each) for each in target.equal + target.upper):
                return False
        if isinstance(source, InferenceVariable) and target not in source.upper:
            others = source.upper.copy()
            source.upper.append(target)
            if not all(self._below(each, target) for each in source.equal + source.lower):
                return False
            return all(self._agree(target, other) for other in others)
        return True

    def _below(self, source: Type, target: Type) -> bool:
        """Like javac, incorporation allows an unchecked conversion."""
        return self._is_unchecked(filled(source), filled(target)) or self.subtype(source, target)

    def _agree(self, one: Type, other: Type) -> bool:
        """JLS 18.3.1: two upper bounds give each generic class above them the same arguments."""
        if (
            not isinstance(one, Named)
            or not isinstance(other, Named)
            or not unsolved_in(one) + unsolved_in(other)
        ):
            return True
        for ours in self.ancestors(one):
            if isinstance(ours, Named) and (theirs := self.known_supertype(other, ours.declared)):
                for pair in zip(ours.arguments, theirs.arguments, strict=False):
                    if not any(isinstance(each, Wildcard) for each in pair) and not self.same(*pair):
                        return False
        return True

    def join(self, types: list[Type], depth: int = 0) -> Type:
        """JLS 4.10.4: the least upper bound."""
        types = [each for each in dict.fromkeys(types) if each != NULL] or [NULL]
        if len(types) == 1:
            return types[0]
        for candidate in types:
            if all(self.subtype(each, candidate) for each in types):
                return candidate
        elements = [each.element for each in types if isinstance(each, Array)]
        if len(elements) == len(types) and not any(isinstance(each, Primitive) for each in elements):
            return Array(self.join(elements, depth))
        for each in types:
            self.require_complete(each)
        above = [
            {each.declared: each for each in self.ancestors(one) if isinstance(each, Named)} for one in types
        ]
        least = self.meet([Named(each) for each in above[0] if all(each in other for other in above)])
        parts: list[Type] = []
        for part in self.bounds(least):
            assert isinstance(part, Named)
            columns = zip(*[each[part.declared].arguments for each in above], strict=False)
            parts.append(
                Named(part.declared, tuple([self._containing(list(each), depth) for each in columns]))
            )
        return self.meet(parts)

    def _containing(self, arguments: list[Type], depth: int) -> Type:
        if len(set(arguments)) == 1:
            return arguments[0]
        uppers = [(each.upper or self.object) if isinstance(each, Wildcard) else each for each in arguments]
        return Wildcard(upper=self.join(uppers, depth + 1)) if depth < 2 else Wildcard()


_ABOVE_ARRAYS = ("java.lang.Cloneable", "java.io.Serializable")


def _same_outside(one: Type, other: Type) -> bool:
    """One may be written with its package and the other without."""
    if not isinstance(one, Outside) or not isinstance(other, Outside):
        return False
    return f".{one.name}".endswith(f".{other.name}") or other.name.endswith(f".{one.name}")
