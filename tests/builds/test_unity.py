"""A Unity project's scripts go to the assemblies that the editor would make."""

import json

import pytest

VERSION = "ProjectSettings/ProjectVersion.txt"
GAME, EDITOR, FIRST = (f"{VERSION}:Assembly-CSharp{end}" for end in ("", "-Editor", "-firstpass"))


def definition(name, **rest):
    return json.dumps({"name": name, **rest})


@pytest.fixture
def unity(tree):
    tree.write({VERSION: "m_EditorVersion: 2021.3.5f1\n", "Assembly-CSharp.csproj": "<stale"})
    tree.write(["Assets/Game.cs"])
    return tree


def test_scripts_go_to_the_nearest_definition_or_to_a_predefined_assembly(unity):
    unity.write(
        [f"Assets/{name}.cs" for name in ("Ui/Editor/E", "Plugins/P", "Lib/Editor/L", "More/M", "Old~/O")]
    )
    unity.write(["Library/Copy.cs"])
    unity.write({"Assets/Lib/Lib.asmdef": definition("Lib"), "Assets/Lib/Lib.asmdef.meta": "guid: 12ab"})
    unity.write({"Assets/More/More.asmref": '{"reference": "GUID:12ab",}'})
    assert unity.sources() == {
        "Assets/Lib/Lib.asmdef": ["Assets/Lib/Editor/L.cs", "Assets/More/M.cs"],
        GAME: ["Assets/Game.cs"],
        EDITOR: ["Assets/Ui/Editor/E.cs"],
        FIRST: ["Assets/Plugins/P.cs"],
    }
    assert unity.files_left_out() == ["Assets/Old~/O.cs", "Library/Copy.cs"]
    assert not unity.last.problems
    found = unity.plan()
    assert found[GAME].references == ("Assets/Lib/Lib.asmdef", FIRST)
    assert GAME in found[EDITOR].references
    assert unity.sources("Assets/More") == {"Assets/Lib/Lib.asmdef": ["Assets/More/M.cs"]}


def test_symbols_come_from_the_version_the_settings_and_the_packages(unity):
    rules = [{"name": "pkg", "expression": e, "define": d} for e, d in (("1.2", "NEW"), ("[1.0,1.3)", "OLD"))]
    unity.write(
        {
            "ProjectSettings/ProjectSettings.asset": "P:\n  scriptingDefineSymbols:\n"
            "    7: DROID\n    1: A;B\n  x: 1",
            "Packages/manifest.json": '{"dependencies": {"pkg": "1.3.0"}}',
            "Assets/csc.rsp": "-define:RSP",
            "Assets/Lib/Lib.asmdef": definition("Lib", versionDefines=rules),
            "Assets/Lib/L.cs": "",
        }
    )
    found = unity.plan()["Assets/Lib/Lib.asmdef"]
    assert {"A", "B", "RSP", "NEW", "UNITY_EDITOR", "UNITY_2021_3", "UNITY_5_3_OR_NEWER"} <= set(
        found.symbols
    )
    assert not {"DROID", "OLD", "UNITY_2022_1_OR_NEWER"} & set(found.symbols)
    assert found.language_version == "9"
    symbols = unity.plan(framework="android")["Assets/Lib/Lib.asmdef:android"].symbols
    assert ("DROID" in symbols, "UNITY_EDITOR" in symbols) == (True, False)


@pytest.mark.parametrize(
    ("limits", "is_built"),
    [
        ({"includePlatforms": ["Android"]}, False),
        ({"excludePlatforms": ["Editor"]}, False),
        ({"defineConstraints": ["UNITY_EDITOR", "ABSENT"]}, False),
        ({"defineConstraints": ["ABSENT || !OTHER"], "includePlatforms": ["Editor"]}, True),
    ],
)
def test_an_assembly_that_is_not_built_is_left_out(unity, limits, is_built):
    unity.write({"Assets/Lib/Lib.asmdef": definition("Lib", **limits), "Assets/Lib/L.cs": ""})
    assert ("Assets/Lib/Lib.asmdef" in unity.plan()) == is_built
    assert unity.files_left_out() == ([] if is_built else ["Assets/Lib/L.cs"])


def test_a_package_on_its_own_has_its_references(tree):
    tree.write({"A/A.asmdef": definition("A", references=["B", "Far"]), "B/B.asmdef": definition("B")})
    tree.write(["A/a.cs", "B/b.cs", "tool.cs"])
    found = tree.plan()
    assert (list(found), found["A/A.asmdef"].references) == (
        ["", "A/A.asmdef", "B/B.asmdef"],
        ("B/B.asmdef",),
    )
    assert "`Far`" in tree.said("reference")
    assert tree.plan("A/A.asmdef")["A/A.asmdef"].references == ("B/B.asmdef",)
