"""A POM gives its modules' sources, release, encoding and class path."""

import pytest

MAIN, TEST = "src/main/java", "src/test/java"


def tags(**values):
    return "".join(f"<{tag}>{value}</{tag}>" for tag, value in values.items())


def named(artifact, version="1", **rest):
    return tags(groupId="g", artifactId=artifact, **({"version": version} if version else {}), **rest)


def pom(artifact, content="", **rest):
    return tags(project=named(artifact, **rest) + content)


def needs(*dependencies):
    return tags(dependencies="".join(tags(dependency=each) for each in dependencies))


def plugin(name, **rest):
    return tags(build=tags(plugins=tags(plugin=tags(artifactId=name, **rest))))


@pytest.fixture
def reactor(tree):
    settings = tags(
        **{"maven.compiler.release": "${jdk}", "jdk": "11", "project.build.sourceEncoding": "GBK"}
    )
    tree.write(
        {
            "pom.xml": pom(
                "all", packaging="pom", modules=tags(module="a") + tags(module="b"), properties=settings
            ),
            "a/pom.xml": pom("a", parent=named("all"), properties=tags(jdk="1.8"), name="Bj&oslash;rn"),
            "b/pom.xml": pom("b", needs(named("a")), parent=named("all")),
            "a/src/main/resources/archetype/pom.xml": "#set($x = 1)",
        }
    )
    tree.write(
        [
            f"a/{MAIN}/p/A.java",
            f"a/{TEST}/T.java",
            f"b/{MAIN}/B.java",
            f"a/src/main/resources/archetype/{MAIN}/X.java",
        ]
    )
    return tree


@pytest.mark.parametrize("path", [".", "pom.xml"])
def test_each_module_has_main_and_test_sources_and_inherits_settings(reactor, path):
    found = reactor.plan(path)
    assert {name: (each.language_version, each.references) for name, each in found.items()} == {
        "a/pom.xml": ("8", ()),
        "a/pom.xml:test": ("8", ("a/pom.xml",)),
        "b/pom.xml": ("11", ("a/pom.xml",)),
    }
    assert found["b/pom.xml"].sources[0].encoding == "gbk"
    assert reactor.files_left_out() == [f"a/src/main/resources/archetype/{MAIN}/X.java"]
    assert not reactor.last.problems


@pytest.mark.parametrize("path", ["b", "b/pom.xml", f"b/{MAIN}"])
def test_one_module_sees_its_siblings(reactor, path):
    assert {name: each.proved for name, each in reactor.plan(path).items()} == {
        "a/pom.xml": False,
        "b/pom.xml": True,
    }


@pytest.mark.parametrize(
    ("content", "sources"),
    [
        (tags(build=tags(sourceDirectory="${project.basedir}/more")), ["more/C.java"]),
        (
            plugin("maven-compiler-plugin", configuration=tags(excludes=tags(exclude="**/old/"))),
            [f"{MAIN}/A.java"],
        ),
        (
            plugin(
                "build-helper-maven-plugin",
                executions=tags(
                    execution=tags(
                        goals=tags(goal="add-source"), configuration=tags(sources=tags(source="more"))
                    )
                ),
            ),
            ["more/C.java", f"{MAIN}/A.java", f"{MAIN}/old/B.java"],
        ),
        (
            tags(
                profiles=tags(profile=tags(activation=tags(jdk="[9,)"), build=tags(sourceDirectory="more")))
            ),
            ["more/C.java"],
        ),
    ],
)
def test_source_roots(tree, content, sources):
    tree.write([f"{MAIN}/A.java", f"{MAIN}/old/B.java", "more/C.java"])
    tree.write({"pom.xml": pom("a", content)})
    assert tree.sources() == {"pom.xml": sources}
    assert len(tree.files_left_out()) == 3 - len(sources)


def test_a_source_root_that_is_not_known_leaves_nothing_out(tree):
    tree.write({"pom.xml": pom("a", build=tags(sourceDirectory="${far}")), "code/A.java": ""})
    assert tree.sources() == {"": ["code/A.java"]}
    assert "${far}" in tree.said()


def test_libraries_come_from_the_local_repository(tree):
    def install(artifact, version, content=""):
        stem = f"../home/.m2/repository/g/{artifact}/{version}/{artifact}-{version}"
        tree.write({f"{stem}.jar": "", f"{stem}.pom": pom(artifact, content, version=version)})

    install("list", "1", tags(dependencyManagement=needs(named("outer", "2"), named("inner", "3"))))
    install("outer", "2", needs(named("inner"), named("unwanted"), named("own", scope="test")))
    for artifact, version in (
        ("inner", "1"),
        ("inner", "3"),
        ("unwanted", "1"),
        ("own", "1"),
        ("junit", "1"),
    ):
        install(artifact, version)
    outer = named("outer", "", exclusions=tags(exclusion=named("unwanted")))
    content = needs(outer, named("junit", scope="test"), named("lombok"))
    tree.write({"pom.xml": pom("a", content, dependencyManagement=needs(named("list", scope="import")))})
    tree.write([f"{MAIN}/A.java", f"{TEST}/T.java"])
    found = tree.plan()
    assert tree.libraries(found["pom.xml"]) == ["outer-2.jar", "inner-3.jar"]
    assert "junit-1.jar" in tree.libraries(found["pom.xml:test"])
    assert found["pom.xml"].generators == ("lombok",)
    assert "`g:lombok:1`" in tree.said("reference")


def test_a_module_with_only_tests_gives_one_compilation(tree):
    tree.write({"pom.xml": pom("a"), f"{TEST}/T.java": ""})
    assert {name: each.references for name, each in tree.plan().items()} == {"pom.xml:test": ()}


def test_sources_that_an_absent_parent_may_have_moved_are_not_left_out(tree):
    tree.write({"pom.xml": pom("a", parent=named("far")), "src/A.java": ""})
    assert tree.sources() == {"": ["src/A.java"]}
    assert "`g:far:1`" in tree.said("reference")
