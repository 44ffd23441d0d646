"""Identifiers have the characters that Java 25 gives them."""

import subprocess
from pathlib import Path

from daverify.frontends.java.syntax.characters import role_of

PRINTER = """void main() {
    var roles = new StringBuilder();
    for (int c = 128; c <= Character.MAX_CODE_POINT; c++) {
        roles.append(Character.isJavaIdentifierStart(c) ? 'l' : Character.isIdentifierIgnorable(c) ? 'i'
            : Character.isJavaIdentifierPart(c) ? 'p' : 'o');
    }
    IO.print(roles);
}"""


def test_every_character_has_the_role_that_java_gives_it(new_javac, tmp_path):
    (tmp_path / "Roles.java").write_text(PRINTER)
    java = Path(new_javac).resolve().with_name("java")
    theirs = subprocess.run(
        [java, tmp_path / "Roles.java"], capture_output=True, text=True, check=True
    ).stdout
    assert [hex(code) for code, role in enumerate(theirs, 128) if role_of(chr(code))[0] != role] == []
    assert len(theirs) == 0x110000 - 128
