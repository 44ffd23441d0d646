"""Local processes and a Dask cluster give what one process gives, also when a worker dies."""

import json
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from daverify.cli.main import main
from daverify.program import tasks
from daverify.program.workers import processes
from tests.support.outputs import contents
from tests.support.random_methods import Generator, Program
from tests.support.specs import ROOT

FILES = 40


@pytest.fixture(autouse=True)
def project(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("src").mkdir()
    for seed in range(FILES):
        text = Program(Generator(seed).method()).text.replace("class A", f"class A{seed}")
        Path(f"src/m{seed}.cs").write_text(text + "\n// Large enough for workers." * 150)


def prove(out, *flags):
    return main(["prove", "src", "--no-cache", "--out", out, *flags])


def test_a_small_input_starts_no_worker(monkeypatch):
    monkeypatch.setattr(processes, "Processes", None)
    assert main(["prove", str(ROOT / "examples"), "--jobs", "8"]) == 1


def test_spawned_workers_give_the_same_certificates():
    """That is how they start on Windows and macOS."""
    script = "import multiprocessing as m, os; m.set_start_method('spawn'); os.fork = None; "
    script += "from daverify.cli.main import run; run()"
    for arguments, code in [("prove src --no-cache", 1), ("check certificates --source src", 0)]:
        command = [sys.executable, "-c", script, *arguments.split(), "--jobs", "2"]
        run = subprocess.run(command, env={**os.environ, "PYTHONPATH": str(ROOT)}, capture_output=True)
        assert (run.returncode, run.stderr) == (code, b"")
    prove("local", "--jobs", "1")
    assert contents("certificates") == contents("local")


@pytest.mark.skipif(sys.platform != "linux", reason="workers inherit the patch only where they are forked")
def test_a_worker_that_dies_costs_only_its_file(monkeypatch, capsys):
    lower = tasks.lower

    def fatal(program, reading):
        if reading.file.label == "src/m7.cs":
            os.kill(os.getpid(), signal.SIGKILL)
        return lower(program, reading)

    assert prove("alone", "--jobs", "1") == 1
    capsys.readouterr()
    monkeypatch.setattr(tasks, "lower", fatal)
    assert prove("shared", "--jobs", "2", "--format", "json") == 2
    [error] = json.loads(capsys.readouterr().out)["errors"]
    assert (error["file"], "died" in error["message"]) == ("src/m7.cs", True)
    assert contents("shared") == {
        name: data for name, data in contents("alone").items() if "/m7.cs/" not in name
    }


@pytest.fixture
def cluster(tmp_path):
    """A scheduler on loopback, and two worker processes whose folder has no sources."""
    distributed = pytest.importorskip("distributed")
    (tmp_path / "remote").mkdir()
    with distributed.LocalCluster(n_workers=0, host="127.0.0.1", dashboard_address=None) as local:
        address = local.scheduler_address
        command = [sys.executable, "-m", "distributed.cli.dask_worker", address, "--host", "127.0.0.1"]
        command += ["--nthreads", "1", "--no-nanny", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
        environment = {**os.environ, "PYTHONPATH": str(ROOT)}
        workers = [
            subprocess.Popen(command, cwd="remote", env=environment, stderr=subprocess.DEVNULL) for _ in "12"
        ]
        try:
            with distributed.Client(address) as client:
                client.wait_for_workers(2, timeout=120)
            yield address, workers
        finally:
            for worker in workers:
                worker.kill()
                worker.wait()


def test_a_cluster_that_loses_a_worker_gives_the_same_certificates(cluster):
    address, workers = cluster
    command = [sys.executable, "-m", "daverify", "prove", "src", "--no-cache", "--scheduler", address]
    with subprocess.Popen(
        command, env={**os.environ, "PYTHONPATH": str(ROOT)}, stdout=subprocess.DEVNULL
    ) as run:
        while run.poll() is None and not Path("certificates/src").exists():
            time.sleep(0.005)
        workers[0].kill()
        assert len(list(Path("certificates/src").iterdir())) < FILES, "it must die in mid-run"
        assert run.wait(timeout=200) == 1
    prove("local", "--jobs", "1")
    assert contents("certificates") == contents("local")


def test_a_cluster_gives_the_same_certificates_of_initialisations(cluster):
    Path("src/Early.java").write_text("class Early { static int a = Early.b, b = 1; }")
    assert prove("far", "--fields", "--scheduler", cluster[0]) == prove("near", "--fields", "--jobs", "1")
    assert contents("far") == contents("near")
    assert "verdict: rejected" in Path("far/src/Early.java/Early~fields.yaml").read_text()


def test_an_unusable_scheduler_is_a_usage_error(capsys):
    assert prove("out", "--scheduler", "nonsense://") == 2
    assert capsys.readouterr().err.startswith("daverify: error: ")
