"""Gradle's conventions, and the plain statements of its scripts in Groovy and in Kotlin."""

import pytest

MAIN = "src/main/java"


def test_the_settings_say_which_projects_there_are(tree):
    tree.write(
        {
            "settings.gradle": "include 'app',\n  ':libs:core', 'moved'\n// include 'old'\n"
            "project(':moved').projectDir = new File(rootDir, 'far/away')",
            "build.gradle": "ext { jdk = 11 }\nsubprojects {\n sourceCompatibility = jdk\n"
            " tasks.withType(JavaCompile) { options.encoding = 'windows-1251' } }",
            "app/build.gradle": "dependencies { implementation project(':libs:core') }",
            "libs/core/build.gradle.kts": 'dependencies {\n api(project(":moved"))\n}',
            "old/build.gradle": "",
        }
    )
    tree.write([f"{folder}/{MAIN}/A.java" for folder in ("app", "libs/core", "far/away", "old")])
    tree.write(["app/src/test/java/T.java", "app/build/tmp/X.java"])
    found = tree.plan()
    assert {name: each.references for name, each in found.items()} == {
        "app/build.gradle": ("libs/core/build.gradle.kts", "settings.gradle:moved"),
        "app/build.gradle:test": ("app/build.gradle", "libs/core/build.gradle.kts", "settings.gradle:moved"),
        "libs/core/build.gradle.kts": ("settings.gradle:moved",),
        "settings.gradle:moved": (),
    }
    assert {(each.language_version, each.sources[0].encoding) for each in found.values()} == {
        ("11", "cp1251")
    }
    assert tree.files_left_out() == ["app/build/tmp/X.java", f"old/{MAIN}/A.java"]
    assert list(tree.sources("libs")) == ["libs/core/build.gradle.kts"]


def test_includes_that_need_gradle_take_every_script(tree):
    tree.write(
        {
            "settings.gradle": "rootDir.eachDir { include it.name }",
            "a/build.gradle": "",
            f"a/{MAIN}/A.java": "",
        }
    )
    assert list(tree.plan()) == ["a/build.gradle"]
    assert "needs Gradle" in tree.said()


@pytest.mark.parametrize(
    ("script", "sources"),
    [
        ("sourceSets { main { java { srcDirs = ['code'] } } }", ["code/B.java"]),
        ('sourceSets.main.java.srcDir "$projectDir/code"', ["code/B.java", f"{MAIN}/A.java"]),
        ('sourceSets["main"].java.setSrcDirs(listOf("code"))', ["code/B.java"]),
        (
            'sourceSets {\n getByName("main") {\n java.srcDirs("code")\n }\n}',
            ["code/B.java", f"{MAIN}/A.java"],
        ),
        (
            "def d = 'co'\nsourceSets.main.java { srcDirs += file(d + 'de'); exclude '**/A*' }",
            ["code/B.java"],
        ),
        ("sourceSets.main.resources.srcDirs = ['code'] /* { */", [f"{MAIN}/A.java"]),
    ],
)
def test_source_sets(tree, script, sources):
    tree.write({"build.gradle": script, f"{MAIN}/A.java": "", "code/B.java": ""})
    assert tree.sources() == {"build.gradle": sources}
    assert not tree.said()


def test_a_source_folder_that_needs_gradle_leaves_nothing_out(tree):
    tree.write(
        {"build.gradle": "\nsourceSets.main.java.srcDir chosen()", f"{MAIN}/A.java": "", "code/B.java": ""}
    )
    assert tree.sources() == {"": ["code/B.java"], "build.gradle": [f"{MAIN}/A.java"]}
    assert "build.gradle:2 needs Gradle" in tree.said()


@pytest.mark.parametrize(
    ("script", "version"),
    [
        ("sourceCompatibility = 1.8", "8"),
        ("sourceCompatibility = '17'", "17"),
        ("android { compileOptions { sourceCompatibility JavaVersion.VERSION_1_8 } }", "8"),
        ("java { toolchain { languageVersion.set(JavaLanguageVersion.of(21)) } }", "21"),
        (
            "sourceCompatibility = 21\ntasks.withType<JavaCompile>().configureEach { options.release = 11 }",
            "11",
        ),
        ("java {\n val level = 11\n sourceCompatibility = JavaVersion.toVersion(level)\n}", "11"),
        ("compileTestJava { sourceCompatibility = 11 }", None),
    ],
)
def test_the_release(tree, script, version):
    tree.write({"build.gradle": script, f"{MAIN}/A.java": ""})
    assert tree.plan()["build.gradle"].language_version == version


def test_android_compiles_one_variant_with_main(tree):
    tree.write({"build.gradle": "android { productFlavors { paid { }\n free { } } }"})
    tree.write([f"src/{name}/java/A.java" for name in ("main", "debug", "release", "free", "paid")])
    assert tree.sources() == {
        "build.gradle": [f"src/{name}/java/A.java" for name in ("debug", "free", "main")],
        "build.gradle:paid": ["src/paid/java/A.java"],
        "build.gradle:release": ["src/release/java/A.java"],
    }


def test_libraries_come_from_files_the_catalogue_and_the_cache(tree):
    cache = "../home/.gradle/caches/modules-2/files-2.1/g"
    tree.write([f"{cache}/a/1/ff/a-1.jar", f"{cache}/b/2/ff/b-2.jar", "libs/own.jar", f"{MAIN}/A.java"])
    tree.write(
        {
            "gradle.properties": "aVersion=1",
            "gradle/libs.versions.toml": 'versions.b = "2"\nlibraries.my-b = {module="g:b", version.ref="b"}',
            "build.gradle": """dependencies {
                implementation "g:a:${aVersion}"
                compileOnly libs.my.b
                implementation fileTree(dir: 'libs', include: ['*.jar'])
                api group: 'g', name: 'far', version: '3'
                annotationProcessor 'org.projectlombok:lombok:1'
            }""",
        }
    )
    found = tree.plan()["build.gradle"]
    assert (sorted(tree.libraries(found)), found.generators) == (
        ["a-1.jar", "b-2.jar", "own.jar"],
        ("lombok",),
    )
    assert "`g:far:3`" in tree.said("reference")


def test_applied_scripts_and_own_plugins_count(tree):
    tree.write(
        {"build.gradle": "plugins { id 'own.rules' }\napply from: 'more.gradle'", f"{MAIN}/A.java": ""}
    )
    tree.write({"more.gradle": "[compileJava, compileTestJava]*.options*.encoding = 'GBK'"})
    tree.write({"buildSrc/src/main/groovy/own.rules.gradle": "sourceCompatibility = 17"})
    found = tree.plan()["build.gradle"]
    assert (found.language_version, found.sources[0].encoding) == ("17", "gbk")


def test_a_folder_is_a_source_set_only_if_something_can_declare_it(tree):
    tree.write({"build.gradle": "plugins { id 'java' }\nsourceSets { extra }"})
    tree.write([f"src/{name}/java/A.java" for name in ("extra", "stale")])
    assert list(tree.plan()) == ["build.gradle:extra"]
    assert tree.files_left_out() == ["src/stale/java/A.java"]


def test_a_script_of_any_name_can_be_named(tree):
    tree.write({"other.gradle": "sourceCompatibility = 11", f"{MAIN}/A.java": ""})
    assert tree.plan("other.gradle")["other.gradle"].language_version == "11"


def test_sources_that_a_plugin_may_have_moved_are_not_left_out(tree):
    tree.write({"build.gradle": "plugins { id 'far.away' }", "src/A.java": ""})
    assert tree.sources() == {"": ["src/A.java"]}
