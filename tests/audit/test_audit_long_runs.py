"""Interruption, resumption, local workers and a cluster."""

import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from daverify.audit import run
from daverify.audit.journal import Journal
from tests.audit.audited import INVALID, OVERLOOKED, VALID, fake, write

ENVIRONMENT = {**os.environ, "PYTHONPATH": str(Path(__file__).parents[2])}


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def calls():
    return [line.split() for line in Path("log").read_text().splitlines()] if Path("log").exists() else []


def is_running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", pid], capture_output=True, text=True).stdout
    return bool(state.strip()) and "Z" not in state


def written(folder):
    return {path.relative_to(folder): path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


@pytest.mark.parametrize(("stop", "code"), [(signal.SIGINT, 130), (signal.SIGKILL, -signal.SIGKILL)])
def test_an_interrupted_run_leaves_no_compiler_and_resumes(audit, monkeypatch, stop, code):
    # Two tasks, of which the second hangs.
    write(**{f"A{n:03}": VALID for n in range(run.PROGRAMS_PER_TASK + 1)}, Marked=OVERLOOKED)
    command = [sys.executable, "-m", "daverify", "audit", "--compiler", "csc", "-j1", "."]
    environment = ENVIRONMENT | {"FAKE_LOG": str(Path("log").absolute())}
    with subprocess.Popen([*command, "--command", fake("hang-marked")], env=environment) as first:
        wait_until(lambda: any(call[2:] == ["1"] for call in calls()))
        first.send_signal(stop)
    assert first.returncode == code
    pid, folder, _ = calls()[-1]
    wait_until(lambda: not is_running(pid) and not Path(folder).exists())

    monkeypatch.setenv("FAKE_MODE", "plain")
    resumed = audit("csc", fake("hang-marked"), ".")
    assert "resuming with 126 of 252 done" in resumed.stderr
    assert resumed.counts == {"valid": 251, "differs": 1}
    assert not list(Path("findings").rglob("journal*"))


def test_a_journal_keeps_only_whole_entries_of_its_own_audit(tmp_path):
    path = tmp_path / "journal"
    Journal(path, "one").record("stage", {3: "done"})
    path.write_bytes(path.read_bytes() + b'[1]\n\xff\n{"key": "one", "stage": "stage", "resu')
    Journal(path, "one").record("stage", {4: "too"})
    assert Journal(path, "one").results("stage", str) == {3: "done", 4: "too"}
    assert Journal(path, "another").results("stage", str) == {}


def test_workers_and_a_cluster_write_the_same_findings(audit, cli, monkeypatch):
    distributed = pytest.importorskip("distributed")
    files = write(A=OVERLOOKED, B=INVALID, Marked=VALID)
    arguments = ["csc", fake("reject-marked"), *files]
    assert len(audit(*arguments, "--out", "alone").causes) == 2
    cli("audit", "--compiler", "csc", "--command", *arguments[1:], "-j2", "--out", "local")
    assert written("local") == written("alone")

    Path("remote").mkdir()
    with distributed.LocalCluster(n_workers=0, host="127.0.0.1", dashboard_address=None) as cluster:
        address = cluster.scheduler_address
        command = [sys.executable, "-m", "distributed.cli.dask_worker", address, "--host", "127.0.0.1"]
        command += ["--nthreads", "1", "--no-nanny", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
        environment = ENVIRONMENT | {"FAKE_LOG": str(Path("log").absolute())}
        with subprocess.Popen(command, cwd="remote", env=environment, stderr=subprocess.DEVNULL) as worker:
            try:
                wait_until(lambda: cluster.scheduler.workers)
                remote = audit(*arguments, "--scheduler", address, "--out", "cluster")
                monkeypatch.setenv("FAKE_VERSION", "fake 2.0")
                unlike = audit(*arguments, "--scheduler", address, "--out", "unlike")
            finally:
                worker.kill()
    assert remote.code == 1
    assert calls(), "the worker ran the compiler"
    assert written("cluster") == written("alone")
    assert unlike.code == 2
    assert "it has fake 1.0, not fake 2.0" in unlike.stderr
