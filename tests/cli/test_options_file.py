"""`daverify.toml`."""

import json
import os

import pytest

from tests.builds.real import project

NEEDS_X = "class A { int F() { int v;\n#if X\nv = 1;\n#endif\nreturn v; } }"


@pytest.fixture
def repository(tmp_path):
    (folder := tmp_path / "repository").joinpath(".git").mkdir(parents=True)
    (folder / "src").mkdir()
    (folder / "src/A.cs").write_text(NEEDS_X)
    (folder / "src/Broken.cs").write_text("class {")
    return folder


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_its_options_count_and_the_summary_says_so(repository, cli, encoding):
    text = 'define = ["X"]\nexclude = "Broken.cs"\nout = "proofs"\nfields = false\n[citation]\ntitle = "T"\n'
    (repository / "daverify.toml").write_text(text, encoding, newline="\r\n")
    done = cli("prove", ".", cwd=repository)
    assert (done.returncode, done.stdout.endswith("; options from daverify.toml\n")) == (0, True)
    assert cli("check", "proofs", "--source", ".", cwd=repository).returncode == 0
    assert cli("explain", "A.cs", cwd=repository / "src").returncode == 0
    assert cli("prove", ".", "--no-toml", cwd=repository).returncode == 2


def test_it_is_found_from_inside_and_outside_but_not_above_the_repository(repository, cli):
    (repository.parent / "daverify.toml").write_text('define = "X"')
    assert cli("prove", "src/A.cs", cwd=repository).returncode == 1
    (repository / "daverify.toml").write_text('define = "X"\nout = "proofs"')
    assert cli("prove", "A.cs", cwd=repository / "src").returncode == 0
    assert (repository / "proofs/A.cs").is_dir()
    found = json.loads(cli("prove", "repository/src/A.cs", "--format", "json").stdout)
    assert found["options_file"] == os.path.join("repository", "daverify.toml")  # noqa: PTH118


def test_the_command_line_overrules_a_value_and_adds_to_a_list(repository, cli):
    (repository / "P.csproj").write_text(project("<DefineConstants>$(A);$(B)</DefineConstants>"))
    (repository / "daverify.toml").write_text(
        'configuration = "Debug"\ndefine = ["D"]\nproperty = {A = "X", B = "Y"}'
    )
    done = cli(
        "prove", ".", "--format", "json", "--configuration", "Release", "-p", "B=Z", "-D", "E", cwd=repository
    )
    symbols = json.loads(done.stdout)["compilations"][0]["symbols"]
    assert [each for each in symbols if not each.startswith("NET")] == ["D", "E", "RELEASE", "X", "Z"]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ('scheduler = "tcp://127.0.0.1:1"', "(2,1): scheduler: only the command line"),
        ('command = "touch ran"', "(2,1): command: `prove` has no such option"),
        ("flow_errors = true", "(did you mean flow-errors?)"),
        ('out = "../elsewhere"', "(2,1): out: '../elsewhere' is outside the repository"),
        ('reproduce = "/elsewhere"', "is outside the repository"),
        ('out = ".git/hooks"', "is outside the repository"),
        ('fields = "yes"', "its value is true or false"),
        ('framework = ["a", "b"]', "its value is a string or a number"),
        ('rules = "pascal"', "(2,1): rules: invalid choice"),
        ("timeout = -1", "is not a positive number"),
        ("fields = ", "(2,10): not valid TOML"),
        pytest.param(f"# {'x' * 2**20}", "larger than the limit of 1 MiB", id="large"),
    ],
)
def test_what_it_cannot_hold_is_refused_with_its_place(repository, cli, line, message):
    (repository / "daverify.toml").write_text(f"# Options\n{line}\n")
    done = cli("prove", ".", cwd=repository)
    assert (done.returncode, done.stdout) == (2, "")
    assert done.stderr.startswith("daverify: error: daverify.toml")
    assert message in done.stderr


@pytest.mark.skipif(os.name == "nt", reason="making a link needs a privilege on Windows")
def test_a_link_does_not_lead_out_of_the_repository(repository, cli):
    (repository / "link").symlink_to(repository.parent)
    (repository / "daverify.toml").write_text('out = "link/proofs"')
    assert "is outside the repository" in cli("prove", ".", cwd=repository).stderr
