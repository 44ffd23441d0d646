"""Seeded Gradle builds, in Groovy and Kotlin, that declare sources in many ways. Some need Gradle to run."""

from random import Random

_SOURCES = [
    "src/main/java/A.java",
    "src/main/java/old/B.java",
    "src/main/java/Old.java",
    "src/test/java/C.java",
]
_SOURCES += [
    "src/extra/java/D.java",
    "src/checks/java/E.java",
    "shared/F.java",
    "shared/old/G.java",
    "more/H.java",
]
_SOURCES += ["src/testFixtures/java/I.java", "src/main/groovy/J.java"]
_GROOVY = [
    "sourceSets.main.java.srcDir 'shared'",
    "sourceSets { main { java { srcDirs = ['shared', 'more'] } } }",
    "sourceSets {\n  main.java.srcDirs += 'more'\n  test { java.srcDir file('shared') }\n}",
    "sourceSets { extra }",
    'sourceSets { extra { java.srcDir "$projectDir/more" } }',
    "sourceSets.maybeCreate('extra')",
    "def own = sourceSets.maybeCreate('checks')\nown.java.srcDir 'more'",
    "sourceSets.named('main') { set -> set.java.exclude '**/Old.java' }",
    "sourceSets.configureEach { java.exclude 'old/**' }",
    "sourceSets['main'].java.include '**/A.java', '**/F.java'",
    "sourceSets.main.java.excludes = ['**/old/']",
    "tasks.withType(JavaCompile).configureEach { exclude '**/Old.java' }",
    "compileJava.exclude 'old/*'",
    "compileTestJava { source 'more' }",
    "tasks.named('compileJava') { source = fileTree('shared') }",
    "tasks.register('legacy', JavaCompile) { source = fileTree(dir: 'more'); options.release = 8 }",
    "task compileToolJava(type: JavaCompile) { source 'shared'; include '*.java' }",
    "testing { suites { checks(JvmTestSuite) { sources { java { srcDirs = ['more'] } } } } }",
    "apply plugin: 'java-test-fixtures'",
    "ext.folder = 'more'\nsourceSets.test.java.srcDir folder",
    "afterEvaluate { sourceSets.main.java.srcDirs = ['src/main/java', 'more'] }",
    "java { sourceCompatibility = JavaVersion.VERSION_11 }",
    "java.sourceCompatibility = '1.8'",
    "compileJava.options.release = 17",
    "compileTestJava { sourceCompatibility = '21' }",
    "tasks.withType(JavaCompile) { options.release.set(21) }",
    "jar { exclude '**/Old.java' }\njavadoc.exclude 'old/**'",
    "sourceSets.main.resources.srcDir 'more'",
]
_COMPUTED = [
    "if (hasProperty('never'))\n  sourceSets.main.java.srcDir 'more'",
    "['shared', 'more'].each { name -> sourceSets.main.java.srcDir name }",
    "compileJava { exclude { it.name.startsWith('O') } }",
    "def addTo(set) { set.java.srcDir 'more' }\naddTo(sourceSets.test)",
    "['extra'].each { sourceSets.maybeCreate(it) }",
    "def where = 'shared'\nwhere = 'more'\nsourceSets.main.java.srcDir where",
    "[compileJava, compileTestJava].each { it.exclude 'old/**' }",
]
_KOTLIN = [
    'sourceSets["main"].java.srcDir("shared")',
    'sourceSets { main { java { setSrcDirs(listOf("more")) } } }',
    'val extra by sourceSets.creating { java.srcDir("more") }',
    'val other = sourceSets.create("other")\nother.java.srcDirs("shared")',
    'sourceSets {\n  val test by getting { java.srcDir("more") }\n}',
    'sourceSets.getByName(SourceSet.MAIN_SOURCE_SET_NAME) { java.exclude("old/**") }',
    'the<SourceSetContainer>()["test"].java.srcDir("shared")',
    'tasks.withType<JavaCompile>().configureEach { exclude("**/Old.java") }',
    'tasks.named<JavaCompile>("compileJava") { source("more") }',
    'val legacy by tasks.registering(JavaCompile::class) { source("shared") }',
    'testing { suites { register<JvmTestSuite>("checks") {\n'
    'sources { java { setSrcDirs(listOf("more")) } } } } }',
    "tasks.compileJava { options.release.set(11) }",
    "java { sourceCompatibility = JavaVersion.VERSION_17 }",
    'for (name in listOf("more")) { sourceSets.main.get().java.srcDir(name) }',
]
_SCOPES = [
    "subprojects",
    "allprojects",
    "configure(subprojects)",
    "project(':a')",
    "configure([project(':b')])",
]
_SCOPES += ["subprojects.each", "configure(subprojects.findAll { it.name == 'a' })"]


def build(seed: int) -> dict[str, str]:
    random = Random(seed)
    names = ["", *random.choice([[], ["a", "b"]])]
    files = {f"{name or '.'}/{path}": "" for name in names for path in _SOURCES}
    files["settings.gradle"] = "".join(f"include '{name}'\n" for name in names[1:])
    groovy = random.sample(_GROOVY, 12) + random.sample(_COMPUTED, seed % 4 == 3)
    for name in names:
        if seed % 5 == 4 and name == names[-1]:
            files[f"{name or '.'}/build.gradle.kts"] = "\n".join(
                ["plugins { java }", *random.sample(_KOTLIN, 3)]
            )
            continue
        lines = ["plugins { id 'java' }", *(groovy.pop() for _ in range(random.randint(1, 3)))]
        if not name and names[1:]:
            scope = random.choice(_SCOPES)
            body = f"apply plugin: 'java'\n{groovy.pop()}"
            lines.append(
                f"{scope} {{ it.with {{\n{body}\n}} }}" if "each" in scope else f"{scope} {{\n{body}\n}}"
            )
        files[f"{name or '.'}/build.gradle"] = "\n".join(lines)
    return files
