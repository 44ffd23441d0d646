"""The fields of the structs that games assign one by one, for when the engine's library is not given.

They are no facts: a verdict that uses them lists an assumption.
"""

_AXES = {"2": "x y", "3": "x y z", "4": "x y z w"}
_UNITY = {f"Vector{size}": axes for size, axes in _AXES.items()} | {
    "Quaternion": "x y z w",
    "Color": "r g b a",
    "Matrix4x4": " ".join(f"m{row}{column}" for column in range(4) for row in range(4)),
}
_MATHEMATICS = {f"{kind}{size}": axes for kind in ("float", "int") for size, axes in _AXES.items()}
_UPPER_CASE = {f"Vector{size}": axes.upper() for size, axes in _AXES.items()} | {"Quaternion": "X Y Z W"}
_XNA = _UPPER_CASE | {
    "Point": "X Y",
    "Rectangle": "X Y Width Height",
    "Matrix": " ".join(f"M{row}{column}" for row in range(1, 5) for column in range(1, 5)),
}
_NAMESPACES = {
    "UnityEngine": _UNITY,
    "Unity.Mathematics": _MATHEMATICS,
    "Microsoft.Xna.Framework": _XNA,
    "Godot": _UPPER_CASE,
}

PRESUMED_FIELDS = {
    f"{namespace}.{name}": fields.split()
    for namespace, types in _NAMESPACES.items()
    for name, fields in types.items()
}


def presumed_names(name: str) -> list[str]:
    """The full names that a simple name may stand for."""
    return [f"{namespace}.{name}" for namespace, types in _NAMESPACES.items() if name in types]
