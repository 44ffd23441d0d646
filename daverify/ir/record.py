"""Plain classes of fields. `dataclass` takes 0.2 ms a class, which is too long for the hundreds we define."""

from functools import cache
from types import CodeType, FunctionType
from typing import TypeVar, dataclass_transform

_T = TypeVar("_T")


@dataclass_transform(eq_default=False)
def record(cls: type[_T]) -> type[_T]:
    """Like `dataclass(slots=True, eq=False, repr=False)`, for fields with plain defaults or none."""
    body = {name: value for name, value in vars(cls).items() if name not in ("__dict__", "__weakref__")}
    own = tuple(cls.__annotations__)
    fields = (*getattr(cls, "__match_args__", ()), *own)
    defaults = getattr(cls.__init__, "__defaults__", None) or ()
    defaults += tuple(body.pop(name) for name in own if name in body)
    code = _initialiser(len(fields)).replace(co_varnames=("self", *fields), co_names=fields)
    initialiser = FunctionType(code, {}, "__init__", defaults)
    initialiser.__qualname__ = f"{cls.__qualname__}.__init__"
    body.update(__slots__=own, __match_args__=fields, __init__=initialiser, __qualname__=cls.__qualname__)
    return type(cls.__name__, cls.__bases__, body)


@cache
def _initialiser(count: int) -> CodeType:
    """Compiling is the slow part, so classes with as many fields share the code and only rename them."""
    names = [f"field{number}" for number in range(count)]
    stores = "; ".join(f"self.{name} = {name}" for name in names) or "pass"
    module = compile(f"def __init__(self, {', '.join(names)}): {stores}", "<record>", "exec")
    return next(constant for constant in module.co_consts if isinstance(constant, CodeType))
