"""What SARIF viewers show about each kind of result."""

from daverify.analyses.assignment.narration import ALREADY_ASSIGNED, ASSIGNED_IN_LOOP
from daverify.analyses.assignment.results import PLACEHOLDER_READ
from daverify.ir.warnings import WARNING_OF

_ASSIGN_IT = "Assign it on the path shown, or give it a value where it is declared."
_ASSIGN_ONCE = "The path shown passes two assignments. Remove one, or drop `final`."
_OLD_STRUCT = "Assign every field first, call `this()`, or move to C# 11."
_RETURN = "End the path shown with `return` or `throw`."
_BREAK = "End the section with `break`, `return`, `throw` or `goto`."
# Per rule: its level, what it means, and what to do about it.
RULES = {
    "CS0165": ("error", "A local variable is read before it is definitely assigned.", _ASSIGN_IT),
    "CS0170": ("error", "A field of a struct variable is read before it is definitely assigned.", _ASSIGN_IT),
    "CS0177": (
        "error",
        "An out parameter is not definitely assigned at an exit.",
        "Assign it before that exit.",
    ),
    "CS0269": ("error", "An out parameter is read before it is definitely assigned.", "Assign it first."),
    "var.might.not.have.been.initialized": (
        "error",
        "A variable is not definitely assigned where it must be.",
        _ASSIGN_IT,
    ),
    "var.not.initialized.in.default.constructor": (
        "error",
        "A final field is never assigned.",
        "Assign it in an initialiser or a constructor.",
    ),
    ALREADY_ASSIGNED: ("error", "A final variable may be assigned twice.", _ASSIGN_ONCE),
    ASSIGNED_IN_LOOP: ("error", "A final variable may be assigned in two rounds of a loop.", _ASSIGN_ONCE),
    "CS0171": ("error", "A struct's constructor leaves a field unassigned.", _OLD_STRUCT),
    "CS0843": ("error", "A struct's constructor leaves an auto-property unassigned.", _OLD_STRUCT),
    "CS0188": (
        "error",
        "A struct's constructor uses `this` before it has assigned every field.",
        _OLD_STRUCT,
    ),
    "CS9014": ("error", "A struct's constructor reads an auto-property before assigning it.", _OLD_STRUCT),
    "CS9015": ("error", "A struct's constructor reads a field before assigning it.", _OLD_STRUCT),
    "CS0161": ("error", "A method can end without returning a value.", _RETURN),
    "CS1643": ("error", "A lambda can end without returning a value.", _RETURN),
    "CS0163": ("error", "A switch section can run on into the next one.", _BREAK),
    "CS8070": ("error", "The last section of a switch can run off its end.", _BREAK),
    "missing.ret.stmt": ("error", "A method can end without returning a value.", _RETURN),
    "unreachable.stmt": ("error", "No path reaches a statement.", "Remove it, or the jump before it."),
    "initializer.must.be.able.to.complete.normally": (
        "error",
        "An initialiser can never reach its end.",
        "Make the `throw` or the endless loop conditional.",
    ),
    "cannot.assign.not.declared.guard": (
        "error",
        "A guard assigns a variable that is declared outside it.",
        "Assign it in the case's own statements.",
    ),
    "cant.ref.non.effectively.final.var": (
        "error",
        "A lambda, an inner class or a guard uses a local that is assigned again.",
        "Copy it into a local that is assigned once.",
    ),
    "unassigned-read": (
        "error",
        "Compiled code reads a variable that nothing has assigned or zeroed.",
        "Give it a value where it is declared, or remove SkipLocalsInit from the method.",
    ),
    "unassigned-out": (
        "error",
        "A compiled method returns without assigning an out parameter, or a field of its struct.",
        "Assign it before that return.",
    ),
    "early-read": (
        "error",
        "A field is read before the store that initialises it.",
        "Move the store before the first step shown, or the step after the store.",
    ),
    PLACEHOLDER_READ: (
        "error",
        "A local is used while it still has the null that it was declared with.",
        "Assign it on the path shown, or test it before this use.",
    ),
    "guarded-read": (
        "note",
        "A field is tested for its default value, which it may still have.",
        "Nothing needs to change if the test is there for that case.",
    ),
    "unknown": (
        "warning",
        "A method or an initialisation is neither proved nor rejected.",
        "The message gives the reason. Missing types can be supplied with --reference or --facts.",
    ),
    "redundant-initialiser": (
        "note",
        "No path reads a variable's initial value.",
        "Remove the initialiser, so that a forgotten assignment becomes an error.",
    ),
}
RULES |= {
    warning: ("error", f"{RULES[error][1]} Only a struct's private references make it so.", RULES[error][2])
    for error, warning in WARNING_OF.items()
}
