"""The methods of an assembly that may run in the place of a virtual method, or behind a delegate."""

import re
from contextlib import suppress
from functools import cached_property

from daverify.frontends.cil.modules import Callee, Definition, Module, TypeDefinition, token_of
from daverify.ir.doubt import Doubt

# `ldftn` or `ldvirtftn` with a token. Other bytes that look so only add a method to look at.
_POINTED_TO = re.compile(rb"\xfe[\x06\x07](?=(...[\x06\x0a\x2b]))", re.DOTALL)


class Overrides:
    def __init__(self, module: Module) -> None:
        self._module = module

    def of(self, callee: Callee, declared: Definition, argument: int) -> list[tuple[Definition, int]]:
        """Each with the number that the argument has there."""
        parameters = [callee.instantiated(each) for each in callee.signature.parameters]
        place = argument - callee.signature.has_this
        if declared.is_of_delegate:
            texts = [each.text for each in parameters]
            return [
                (method, place + method.signature.has_this)
                for method in self._pointed_to
                if len(own := method.signature.parameters) == len(texts)
                and all("!" in a.text + b or a.text == b for a, b in zip(own, texts, strict=True))
                # With `ref` in its place, it is the target of another type of delegate.
                and place + method.signature.has_this in method.promised
            ]
        return [
            (method, argument)
            for method in self._by_name.get(declared.name, ())
            if len(own := method.signature.parameters) == len(parameters)
            and all("!" in a.text + b.text or a.text == b.text for a, b in zip(own, parameters, strict=True))
            and own[place].is_byref
            and self._derives(method.owner, declared.owner.key, set())
        ]

    def _derives(self, one: TypeDefinition, key: str, seen: set[TypeDefinition]) -> bool:
        if one.key == key:
            return True
        seen.add(one)
        bases = map(self._module.modules.definition, filter(None, [one.base, *one.interfaces()]))
        return any(
            self._derives(each, key, seen) for each in bases if not (isinstance(each, Doubt) or each in seen)
        )

    @cached_property
    def _by_name(self) -> dict[str, list[Definition]]:
        """By the name of what they override."""
        found: dict[str, list[Definition]] = {}
        for method in self._module.methods():
            if method.is_virtual:
                found.setdefault(method.name, []).append(method)
        for _, body, declaration in self._module.metadata.table("MethodImpl"):
            if not body & 1 and (method := self._module.method(body >> 1)).has_body:
                found.setdefault(self._module.callee(token_of(declaration)).name, []).append(method)
        return found

    @cached_property
    def _pointed_to(self) -> list[Definition]:
        found: dict[Definition, None] = {}
        for token in dict.fromkeys(_POINTED_TO.findall(self._module.image.data)):
            with suppress(ValueError, LookupError):
                callee = self._module.callee(int.from_bytes(token, "little"))
                if any(each.is_byref for each in callee.signature.parameters):
                    method = callee.definition
                    if isinstance(method, Definition) and method.has_body:
                        found[method] = None
        return list(found)
