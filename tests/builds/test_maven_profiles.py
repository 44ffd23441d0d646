"""Which profiles and which executions of the compiler count."""

import pytest

FILES = ["src/main/java/A.java", "src/main/java/Old.java", "src/test/java/T.java"]
WITHOUT_OLD = "<configuration><excludes><exclude>**/Old.java</exclude></excludes></configuration>"


def compiler(settings):
    plugin = f"<plugin><artifactId>maven-compiler-plugin</artifactId>{settings}</plugin>"
    return f"<build><plugins>{plugin}</plugins></build>"


def write(tree, body):
    tree.write({"pom.xml": f"<project><groupId>g</groupId><artifactId>a</artifactId>{body}</project>"})
    tree.write(FILES)


@pytest.mark.parametrize(
    ("activation", "config", "is_active"),
    [
        ("", "-Pchosen", True),
        ("", "--batch-mode\r\n-P\r\nother,?chosen", True),
        ("", "--activate-profiles=chosen", True),
        ("", "# -Pchosen", False),
        ("<activeByDefault>true</activeByDefault>", "-P !chosen", False),
        ("<property><name>mode</name><value>a b</value></property>", '--define mode="a b"', True),
        ("<property><name>!mode</name></property>", "-Dmode", False),
        ("<file><exists>${basedir}/${folder}</exists></file>", "-Dfolder=src", True),
        ("<os><name>!plan 9</name></os>", "", True),
        ("<os><arch>vax</arch></os>", "", False),
    ],
)
def test_a_profile(tree, activation, config, is_active):
    profile = (
        f"<profile><id>chosen</id><activation>{activation}</activation>{compiler(WITHOUT_OLD)}</profile>"
    )
    write(tree, f"<profiles>{profile}</profiles>")
    tree.write({".mvn/maven.config": config})
    assert tree.sources()["pom.xml"] == FILES[: 1 if is_active else 2]
    assert ("is not active" in tree.said()) != is_active


def test_a_profile_for_a_jdk_says_which_is_taken(tree):
    write(
        tree,
        f"<profiles><profile><activation><jdk>[9,)</jdk></activation>{compiler(WITHOUT_OLD)}</profile></profiles>",
    )
    assert tree.sources()["pom.xml"] == FILES[:1]
    assert "depends on the JDK" in tree.said()


def execution(name, settings):
    return f"<execution><id>{name}</id>{settings}</execution>"


def test_a_further_execution_is_a_compilation_that_the_tests_see(tree):
    only_old = WITHOUT_OLD.replace("exclude", "include").replace(
        "</configuration>", "<release>8</release></configuration>"
    )
    both = execution("default-compile", WITHOUT_OLD) + execution(
        "rest", f"<goals><goal>compile</goal></goals>{only_old}"
    )
    write(tree, compiler(f"<executions>{both}</executions>"))
    assert tree.sources() == {
        "pom.xml": FILES[:1],
        "pom.xml:execution:rest": FILES[1:2],
        "pom.xml:test": FILES[2:],
    }
    assert tree.plan()["pom.xml:execution:rest"].language_version == "8"
    assert tree.plan()["pom.xml:test"].references == ("pom.xml", "pom.xml:execution:rest")


def test_an_execution_can_be_switched_off_and_replaced(tree):
    own = execution("own", f"<goals><goal>compile</goal></goals>{WITHOUT_OLD}")
    off = "".join(execution(f"default-{goal}", "<phase>none</phase>") for goal in ("compile", "testCompile"))
    write(tree, compiler(f"<executions>{off}{own}</executions>"))
    assert (tree.sources(), tree.files_left_out()) == ({"pom.xml": FILES[:1]}, FILES[1:])


def test_a_parents_profile_looks_at_the_files_of_each_module(tree):
    activation = "<activation><file><exists>modern</exists></file></activation>"
    profiles = f"<profiles><profile>{activation}{compiler(WITHOUT_OLD)}</profile></profiles>"
    write(
        tree, f"<packaging>pom</packaging><modules><module>x</module><module>y</module></modules>{profiles}"
    )
    for name in "xy":
        parent = "<parent><groupId>g</groupId><artifactId>a</artifactId></parent>"
        tree.write({f"{name}/pom.xml": f"<project>{parent}<artifactId>{name}</artifactId></project>"})
    tree.write(["x/modern", *(f"{name}/{path}" for name in "xy" for path in FILES[:2])])
    assert {name: len(paths) for name, paths in tree.sources().items()} == {"x/pom.xml": 1, "y/pom.xml": 2}
