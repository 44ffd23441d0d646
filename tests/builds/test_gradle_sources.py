"""The ways in which a Gradle script chooses sources. `test_real_tools.py` puts most of them to Gradle."""

import pytest

FILES = {"A": "src/main/java/A.java", "Old": "src/main/java/Old.java", "More": "more/More.java"}
MAIN = "build.gradle"


def built(tree, script):
    tree.write({"settings.gradle": "", MAIN: f"plugins {{ id 'java' }}\n{script}"})
    tree.write(list(FILES.values()))
    names = {path: name for name, path in FILES.items()}
    return {name.removeprefix(MAIN): sorted(map(names.get, paths)) for name, paths in tree.sources().items()}


@pytest.mark.parametrize(
    ("script", "expected"),
    [
        ('val extra by sourceSets.creating { java.srcDir("more") }', {"": ["A", "Old"], ":extra": ["More"]}),
        ("def own = sourceSets.create('x')\nown.java.srcDir 'more'", {"": ["A", "Old"], ":x": ["More"]}),
        ("sourceSets.named('main') { set -> set.java.srcDirs = ['more'] }", {"": ["More"]}),
        ("sourceSets.all { java.exclude '**/Old.java' }", {"": ["A"]}),
        (
            "testing.suites { x(JvmTestSuite) { sources.java.srcDir 'more' } }",
            {"": ["A", "Old"], ":x": ["More"]},
        ),
        ("tasks.withType<JavaCompile> { exclude('O*') }", {"": ["A"]}),
        ("compileTestJava.exclude 'O*'\njar { exclude 'A*' }", {"": ["A", "Old"]}),
        ("compileJava { source 'more'; include 'A*', 'M*' }", {"": ["A", "More"]}),
        ("tasks.named('compileJava') { source = fileTree('more') }", {"": ["More"]}),
        ("task old(type: JavaCompile) { source 'more' }", {"": ["A", "Old"], ":old": ["More"]}),
        (
            "afterEvaluate { sourceSets.main.java.srcDirs = ['more'] }\nsourceSets.main.java.srcDirs = []",
            {"": ["More"]},
        ),
    ],
)
def test_what_is_read(tree, script, expected):
    assert built(tree, script) == expected
    assert tree.said() == ""


@pytest.mark.parametrize(
    "script",
    [
        "if (big)\n  sourceSets.main.java.srcDir 'more'",
        "names.each { sourceSets.create(it) }",
        "def add(set) { set.java.srcDir 'more' }",
        "compileJava.exclude { it.name == 'Old.java' }",
        "compileJava.doFirst { source 'more' }",
        "def where = 'a'\nif (big) where = 'more'\nsourceSets.main.java.srcDir where",
        "sourceSets.matching { it.name == 'main' }.all { java.srcDir 'more' }",
        "sourceSets.main.java.srcDirs.clear()",
        'sourceSets."$name".java.srcDir "more"',
        "apply from: scriptOfTheDay()",
    ],
)
def test_what_needs_gradle_is_said_and_no_file_is_left_out(tree, script):
    built(tree, script)
    assert {path for paths in tree.sources().values() for path in paths} == set(FILES.values())
    assert "needs Gradle" in tree.said()


def test_a_file_is_in_no_source_set_only_if_that_is_known(tree):
    built(tree, "")
    assert tree.said("file") == "it is in none of Gradle's source sets"
    built(tree, "apply plugin: 'org.example.layout'")
    assert "a plugin may add it" in tree.said("file")


def test_an_included_build_stands_in_for_its_module(tree):
    script = "plugins { id 'java' }\ndependencies { implementation 'me:core:1'; implementation 'x:y:1' }"
    substitution = "dependencySubstitution { substitute module('x:y') using project(':') }"
    tree.write(
        {"settings.gradle": f"includeBuild 'one'\nincludeBuild('two') {{ {substitution} }}", MAIN: script}
    )
    tree.write({"one/settings.gradle": "rootProject.name = 'core'", "one/build.gradle": "group = 'me'"})
    tree.write(
        [
            "two/settings.gradle",
            "two/build.gradle",
            *(f"{top}/src/main/java/A.java" for top in (".", "one", "two")),
        ]
    )
    assert tree.plan(MAIN)[MAIN].references == ("one/build.gradle", "two/build.gradle")
    assert tree.said("reference") == ""
