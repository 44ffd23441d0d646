"""Names, types, annotations and modifiers: JLS chapters 4 and 6, and 9.7."""

from collections.abc import Sequence

from daverify.frontends.java.syntax import nodes as n
from daverify.frontends.java.syntax.grammar.base import (
    GRAMMAR,
    Enclosed,
    after_keyword,
    list_with_last_comma,
    optional_list,
    rule,
)
from daverify.frontends.parsing.driver import Token
from daverify.source.text import SourceError

# Names. They are expressions until what follows shows them to be something else.


@rule("name : IDENTIFIER")
def simple_name(word: Token) -> n.Name:
    return n.Name(word.start, word.end, word.text)


@rule("name : name . IDENTIFIER", "primary : primary . IDENTIFIER")
def select(target: n.Expression, dot: Token, word: Token) -> n.Select:
    return n.Select(target.start, word.end, target, word.text, dot.start)


def dotted(name: n.Expression) -> str:
    if type(name) is n.Name:
        return name.name
    parts = []
    while isinstance(name, n.Select):
        parts.append(name.name)
        name = name.target
    return ".".join([dotted(name), *reversed(parts)])


# Types. Annotations before a `type` belong to the modifiers or to an `annotated_type`.

GRAMMAR.choice("type", "primitive_type class_type")
GRAMMAR.choice("class_type", "generic_type")
GRAMMAR.choice("annotated_type", "type")
GRAMMAR.choice("type_argument", "annotated_type wildcard")
GRAMMAR.choice("close_angle", "> JOINED")
GRAMMAR.repeated("types", "annotated_type", separator=",")
GRAMMAR.repeated("intersection", "annotated_type", separator="&")
GRAMMAR.repeated("type_argument_list", "type_argument", separator=",")
GRAMMAR.repeated("dimensions", "dimension")
optional_list("optional_dimensions", "dimensions")
rule("type_arguments : < type_argument_list close_angle")(Enclosed)


@rule("primitive_type : PRIMITIVE", "void_type : void")
def primitive_type(word: Token) -> n.PrimitiveType:
    return n.PrimitiveType(word.start, word.end, word.text)


@rule("class_type : name %prec LOWEST")
def class_type(name: n.Expression) -> n.ClassType:
    return n.ClassType(name.start, name.end, dotted(name))


@rule("class_type : member_type %prec LOWEST")
def plain_member_type(member: n.ClassType) -> n.ClassType:
    return member


@rule("generic_type : name type_arguments")
def generic_type(name: n.Expression, arguments: Enclosed[n.Type]) -> n.ClassType:
    return n.ClassType(name.start, arguments.end, dotted(name), arguments, (), not arguments)


@rule("generic_type : member_type type_arguments")
def generic_member_type(raw: n.ClassType, arguments: Enclosed[n.Type]) -> n.ClassType:
    everything = [*raw.arguments, *arguments]
    return n.ClassType(raw.start, arguments.end, raw.name, everything, raw.annotations, not arguments)


@rule(
    "member_type : generic_type . optional_annotations IDENTIFIER",
    "member_type : member_type . optional_annotations IDENTIFIER",
)
def member_type(outer: n.ClassType, _dot: Token, marks: Sequence[n.Annotation], word: Token) -> n.ClassType:
    name = f"{outer.name}.{word.text}"
    return n.ClassType(outer.start, word.end, name, outer.arguments, [*outer.annotations, *marks])


@rule("member_type : name . annotations IDENTIFIER")
def annotated_member_type(outer: n.Expression, dot: Token, marks: list[n.Annotation], word: Token) -> n.Type:
    return member_type(class_type(outer), dot, marks, word)


@rule("type : type dimension")
def array_type(element: n.Type, dimension: n.Dimension) -> n.ArrayType:
    return n.ArrayType(element.start, dimension.end, element, dimension)


@rule("dimension : DIMENSION ]")
def dimension(opening: Token, closing: Token) -> n.Dimension:
    return n.Dimension(opening.start, closing.end)


@rule("dimension : annotations DIMENSION ]")
def annotated_dimension(marks: list[n.Annotation], _open: Token, closing: Token) -> n.Dimension:
    return n.Dimension(marks[0].start, closing.end, marks)


@rule("annotated_type : annotations type", "type_argument : annotations wildcard")
def annotated_type(marks: Sequence[n.Annotation], plain: n.Type) -> n.AnnotatedType:
    return n.AnnotatedType(marks[0].start, plain.end, marks, plain)


@rule("wildcard : ?")
def wildcard(mark: Token) -> n.Wildcard:
    return n.Wildcard(mark.start, mark.end)


@rule("wildcard : ? extends annotated_type", "wildcard : ? super annotated_type")
def bounded_wildcard(mark: Token, relation: Token, bound: n.Type) -> n.Wildcard:
    return n.Wildcard(mark.start, bound.end, relation.text, bound)


@rule("type_arguments : < close_angle")
def diamond(opening: Token, closing: Token) -> Enclosed[n.Type]:
    return Enclosed(opening, (), closing)


GRAMMAR.repeated("type_parameter_list", "type_parameter", separator=",")
optional_list("optional_type_parameters", "type_parameters")
optional_list("optional_bounds", "bounds")
rule("type_parameters : < type_parameter_list close_angle")(Enclosed)
rule("bounds : extends intersection")(after_keyword)


@rule("type_parameter : optional_annotations IDENTIFIER optional_bounds")
def type_parameter(marks: Sequence[n.Annotation], word: Token, bounds: Sequence[n.Type]) -> n.TypeParameter:
    start, end = marks[0].start if marks else word.start, bounds[-1].end if bounds else word.end
    return n.TypeParameter(start, end, marks, word.text, bounds)


# Annotations

GRAMMAR.repeated("annotations", "annotation")
GRAMMAR.repeated("element_values", "element_value", separator=",")
GRAMMAR.choice("element_value", "expression annotation element_array")
list_with_last_comma("element_items", "element_values")
optional_list("optional_annotations", "annotations")
optional_list("optional_element_values", "element_values")


@rule("annotation : @ name")
def marker(at: Token, name: n.Expression) -> n.Annotation:
    return n.Annotation(at.start, name.end, dotted(name))


@rule("annotation : @ name ( optional_element_values )")
def annotation(
    at: Token, name: n.Expression, _open: Token, elements: Sequence[n.Expression], closing: Token
) -> n.Annotation:
    return n.Annotation(at.start, closing.end, dotted(name), elements)


@rule("element_value : expression = annotation", "element_value : expression = element_array")
def element_pair(name: n.Expression, _equals: Token, value: n.Expression) -> n.Assignment:
    """A pair whose value is an expression already parses as an assignment."""
    return n.Assignment(name.start, value.end, name, "=", value)


@rule("element_array : { element_items }", "array_initialiser : { initialiser_items }")
def array_initialiser(opening: Token, elements: Sequence[n.Expression], closing: Token) -> n.ArrayInitialiser:
    return n.ArrayInitialiser(opening.start, closing.end, elements)


# Modifiers. In a block, `default` and `synchronized` start something else.

GRAMMAR.choice("local_modifier", "final abstract static strictfp")
GRAMMAR.choice("modifier", "public protected private final abstract static strictfp")
GRAMMAR.choice("modifier", "default synchronized native transient volatile sealed")


@rule("modifier : non - sealed")
def non_sealed(non: Token, _minus: Token, sealed: Token) -> Token:
    return Token("non-sealed", "non-sealed", non.start, sealed.end)


@rule("modifiers : modifier", "local_modifiers : local_modifier")
def first_word(word: Token) -> n.Modifiers:
    return n.Modifiers(word.start, word.end, (word.text,), [])


@rule("modifiers : annotation", "local_modifiers : annotation")
def first_annotation(mark: n.Annotation) -> n.Modifiers:
    return n.Modifiers(mark.start, mark.end, (), [mark])


@rule("modifiers : modifiers modifier", "local_modifiers : local_modifiers local_modifier")
def next_word(modifiers: n.Modifiers, word: Token) -> n.Modifiers:
    if word.text in modifiers.words:
        raise SourceError(f"repeated modifier '{word.text}'", word.start)
    modifiers.words += (word.text,)
    modifiers.end = word.end
    return modifiers


@rule("modifiers : modifiers annotation", "local_modifiers : local_modifiers annotation")
def next_annotation(modifiers: n.Modifiers, mark: n.Annotation) -> n.Modifiers:
    modifiers.annotations.append(mark)
    modifiers.end = mark.end
    return modifiers
