import json

import pytest

METHOD = """class A {{ int F() {{ return 1; }} int M({} b) {{
    int spare = 0;
    int needed = 0;
    int effect = F();
    if (b) {{ spare = 1; needed = 1; effect = 1; }} else {{ spare = 2; effect = 2; }}
    return spare + needed + effect;
}} }}"""


@pytest.mark.parametrize(("name", "boolean"), [("A.cs", "bool"), ("A.java", "boolean")])
def test_only_an_unread_initialiser_without_effects_is_noted(cli, tmp_path, name, boolean):
    text = METHOD.format(boolean)
    (tmp_path / name).write_text(text)
    run = cli("prove", name, "--redundant-initialisers", "--format", "json")
    [note] = json.loads(run.stdout)["methods"][1]["notes"]
    assert run.returncode == 0
    assert (note["variable"], note["line"], note["end_line"]) == ("spare", 2, 2)

    lines = text.split("\n")
    lines[1] = lines[1][: note["column"] - 1] + lines[1][note["end_column"] - 1 :]
    assert lines[1].strip() == "int spare;"
    (tmp_path / name).write_text("\n".join(lines))
    assert cli("prove", name, "--redundant-initialisers").stdout.startswith("2 methods in 1 file: 2 proved")
