"""What the reader makes of samples/Shop.dll, and what the built-in facts say of .NET."""

import subprocess

import pytest

from daverify.formats.assembly.assemblies import builtin, read
from daverify.formats.library import open_library
from tests.support.libraries import SHOP_DLL

MEMBERS, NESTED = 5, 6
LIST_OF = ["@", "System.Collections.Generic.List`1"]


@pytest.fixture(scope="module")
def shop():
    return read(open_library(str(SHOP_DLL), cached=False))


@pytest.fixture(scope="module")
def members(shop):
    return lambda name: shop.type(f"Shop.Orders.{name}")[MEMBERS]


def test_the_summary(shop):
    assert (shop.name, shop.namespaces(), shop.friends()) == ("Shop", {"Shop", "Shop.Orders"}, [])
    assert shop.omissible() == ["Log"]
    assert shop.handler_takers() == ["Note", "Print"]
    for name in ("Twice", "get IsEmpty", "static Of"):
        assert shop.extension_classes(name) == ["Shop.Orders.Extensions"]


def test_a_header(shop):
    bound = ["@", "System.IComparable`1", "T"]
    assert shop.type("Shop.Orders.Basket`1")[:MEMBERS] == [
        "class",
        "Basket",
        ["public"],
        [["T", False, "", [bound], ["class", "new()"]]],
        [[*LIST_OF, "T"], ["@", "System.IDisposable"]],
    ]
    assert shop.type("Shop.Orders.Size")[4] == ["!byte"]
    assert shop.type("Shop.Orders.Parser`1")[:4] == [
        "delegate",
        "Parser",
        ["public"],
        [["T", False, "in", [], []]],
    ]
    assert shop.type("Shop.Orders.Handler")[2] == ["public", "ref", "handler"]
    assert shop.type("Shop.Orders.Three")[-1] == 3


def test_constants(members):
    basket = members("Basket`1")
    values = [basket[name][0][5][1] for name in ("Fee", "Mark", "Tab", "Nothing")]
    assert values == ["-0.050", "é\ud83d\ude00", 9, None]
    assert {name: rows[0][5][1] for name, rows in members("Size").items()} == {"Small": 1, "Large": 200}


def test_members_have_their_names_in_the_language(members):
    assert set(members("Basket`1")) == {
        *("Fee", "Mark", "Tab", "Nothing", "Changed", "this", "Total", "Log", "Copy", "Dispose"),
        *("operator +=", "implicit operator", ".ctor"),
    }
    assert members("Basket`1")["this"] == [
        ["property", ["public", "set only"], "!int", [["name", [], "!string", False]]]
    ]
    assert members("Basket`1")["Total"] == [["property", ["protected", "static"], "!int"]]


def test_what_decides_a_call(members):
    many, one = members("Basket`1")["Log"]
    assert (many[3], many[6]) == (
        [["values", ["params"], ["[", 1, "!int"], False]],
        [["Conditional", "A"], ["Conditional", "B"]],
    )
    assert (one[3], one[6]) == ([["value", [], "!int", True]], [["OverloadResolutionPriority", -1]])
    cart = members("Cart")
    assert cart["Copy"][0][1] == ["public", "override"]
    assert cart["Note"][0][3][1][4] == ["", "level"]
    assert [parameter[0] for parameter in cart["Vary"][0][3]] == ["first", "__arglist"]


def test_types_that_attributes_refine(shop):
    line = shop.type("Shop.Orders.Basket`1")[NESTED]["Line`1"][0][MEMBERS]
    _, labels, *elements = line["Wide"][0][2]
    assert labels == list("abcdefghi")
    assert elements[1] == ["(", [None, "s"], "!dynamic", "!string"]
    assert elements[7:] == [["(", ["x", "y"], "T", "U"], ["[", 1, "!dynamic"]]
    _, _, result, parameters = line["Pass"][0]
    assert result == "!dynamic"
    assert [row[1:3] for row in parameters] == [
        [["in"], ["@", "System.Collections.Generic.Dictionary`2", "!object", "!dynamic"]],
        [["ref", "readonly"], "!int"],
        [["out"], ["[", 2, "!int"]],
    ]


def test_a_type_parameter_hides_no_other(shop):
    (hide,) = shop.type("Shop.Orders.Basket`1")[NESTED]["Line`1"][0][MEMBERS]["Hide"]
    assert hide[3][0][2] == hide[4][0][0] not in ("T", "U")


def test_a_private_field_keeps_whether_it_is_empty(members):
    parcel = {name: rows[0][1:] for name, rows in members("Parcel").items()}
    assert parcel == {
        "label": [["private"], ["@", "System.ValueTuple"]],
        "box": [["private"], "!int"],
        "Code": [["public", "fixed"], "!char"],
    }


def test_a_member_of_an_extension_block_takes_the_receiver(members):
    _, _, result, (receiver, item), (generic,) = members("Extensions")["static Of"][0]
    assert result == receiver[2] == [*LIST_OF, generic[0]]
    assert (receiver[1], item[2]) == (["this"], generic[0])


def test_what_is_internal_counts_only_with_friends(shop, mcs, tmp_path):
    assert shop.type("Shop.Orders.Internal") is None
    (tmp_path / "a.cs").write_text(
        '[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("Tests")]'
        "class Inside { internal const int One = 1; private const int Two = 2; }"
    )
    subprocess.run([mcs, "-target:library", "a.cs"], cwd=tmp_path, check=True, capture_output=True)
    assembly = read(open_library(str(tmp_path / "a.dll")))
    assert assembly.friends() == ["Tests"]
    assert set(assembly.type("Inside")[MEMBERS]) == {"One", ".ctor"}


def test_the_built_in_facts_are_those_of_net_10():
    facts = builtin()
    assert "System.Linq.Enumerable" in facts.extension_classes("LeftJoin")
    assert "Assert" in facts.omissible() and "Assert" in facts.handler_takers()
    assert facts.type("System.Int32")[MEMBERS]["MaxValue"][0][5] == ["=", 2**31 - 1]
    assert facts.type("System.Int3") is facts.type("No.Such") is facts.type("Internal.Console") is None


@pytest.mark.parametrize(
    ("key", "fields"),
    [
        ("System.Threading.CancellationToken", {"_dummyPrimitive": "!int"}),
        ("System.Collections.Immutable.ImmutableArray`1", {"_dummyPrimitive": "!int"}),
        ("System.ValueTuple`2", {"Item1": "T1", "Item2": "T2"}),
        ("System.ValueTuple", {}),
    ],
)
def test_a_struct_of_the_framework_is_as_in_the_reference_assemblies(key, fields):
    rows = {name: first for name, (first, *_) in builtin().type(key)[MEMBERS].items()}
    assert {
        name: row[2] for name, row in rows.items() if row[0] == "field" and "static" not in row[1]
    } == fields
