import multiprocessing
import os
import signal
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from PIL import Image

from hwr_studio.document.page import Page, Source
from hwr_studio.errors import StudioError
from hwr_studio.jobs.batches import cluster
from hwr_studio.jobs.batches.batch import Task, read_in_processes, usual_jobs
from hwr_studio.jobs.reading.reader import Reader
from tests.pages import LETTER, truth_of

LINES = truth_of(LETTER).lines[2:12]


@pytest.fixture
def scans(tmp_path):
    """Ten small pages of one line each."""
    (tmp_path / "scans").mkdir()
    for number, line in enumerate(LINES):
        page = Image.open(LETTER).crop(line.box.grown(60, 25)).reduce(2)
        page.save(tmp_path / "scans" / f"{number}.png")
    return tmp_path / "scans"


def tasks(scans):
    return [Task(Page(Source(path)), path.stem) for path in sorted(scans.iterdir())]


def in_order(results):
    beginnings = [page.text.split()[1] for page in results]
    return sum(a == line.text.split()[1] for a, line in zip(beginnings, LINES, strict=True)) >= 9


def test_two_jobs_print_what_one_does_and_a_bad_file_stops_neither(run, scans):
    (scans / "3b.png").write_bytes((scans / "3.png").read_bytes()[:900])
    status, out, err = run("recognise", scans, "--jobs", 2)
    assert (status, out, err) == run("recognise", scans)
    assert (status, len(out.split("\n\n")), "3b.png" in err) == (1, 10, True)


def test_a_process_that_dies_loses_no_page(scans):
    results = read_in_processes(tasks(scans), Reader(), 2)
    first = next(results)
    multiprocessing.active_children()[0].kill()
    assert in_order([first, *results]) and multiprocessing.active_children() == []


@pytest.mark.skipif(os.name == "nt", reason="sends Ctrl+C to a group of processes")
def test_ctrl_c_leaves_whole_files_only_and_resume_does_the_rest(run, scans, tmp_path, qtbot):
    out = tmp_path / "out"
    flags = [*[str(scans)] * 4, "--format", "json", "--out", str(out)]
    command = [sys.executable, "-m", "hwr_studio", "recognise", *flags, "--jobs", "2"]
    # A test run in the background ignores Ctrl+C, and would hand that down.
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    process = subprocess.Popen(command, stderr=subprocess.PIPE, start_new_session=True)
    signal.signal(signal.SIGINT, before)
    with process:
        qtbot.waitUntil(lambda: any(out.glob("*.json")), timeout=60_000)
        os.killpg(process.pid, signal.SIGINT)
        assert (process.communicate(timeout=30)[1], process.returncode) == (b"", 130)
    done = {path: path.stat().st_mtime_ns for path in out.iterdir()}
    assert 0 < len(done) < 40 and all(path.read_text("utf-8").endswith("}\n") for path in done)
    status, _, err = run("recognise", *flags, "--resume")
    assert (status, "done already" in err, len(list(out.iterdir()))) == (0, True, 40)
    assert all(path.stat().st_mtime_ns == time for path, time in done.items())


def test_a_cluster_reads_without_our_disk_and_a_killed_worker_loses_no_page(
    scans, monkeypatch, tmp_path
):
    from distributed import LocalCluster

    work = [
        Task(Page(Source(task.page.source.path.relative_to(scans))), "") for task in tasks(scans)
    ]
    local = {"host": "127.0.0.1", "dashboard_address": None, "local_directory": str(tmp_path)}
    with LocalCluster(n_workers=2, threads_per_worker=1, silence_logs=50, **local) as dask:
        monkeypatch.chdir(scans)  # the workers stay where these relative paths lead nowhere
        results = cluster.read_on_cluster(work, Reader(), dask.scheduler_address)
        first = next(results)
        os.kill(dask.workers[0].pid, getattr(signal, "SIGKILL", signal.SIGTERM))
        assert in_order([first, *results]) and first.source == work[0].page.source


def test_reading_loads_neither_torch_nor_qt(scans):
    code = f"""if True:
        import sys
        from hwr_studio import api
        api.recognise(api.load({str(scans / "0.png")!r})[0])
        print(sorted({{"torch", "PySide6", "distributed"}} & set(sys.modules)))
    """
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"


@pytest.mark.parametrize("lost", ["workers", "scheduler"])
def test_a_batch_ends_with_a_reason_when_the_cluster_goes(monkeypatch, tmp_path, lost):
    from distributed import LocalCluster

    monkeypatch.setattr(cluster, "_LOOK_SECONDS", 0.1)
    monkeypatch.setattr(cluster, "_CONNECT_SECONDS", 2)
    monkeypatch.setattr(cluster, "use_one_core", lambda: None)  # the worker is in this process
    Image.new("L", (40, 20), 250).save(tmp_path / "a.png")
    work = [Task(Page(Source(tmp_path / "a.png")), "", "word")] * 8
    local = {"host": "127.0.0.1", "dashboard_address": None, "local_directory": str(tmp_path)}
    local |= {"processes": False, "protocol": "tcp://", "silence_logs": 50}
    with LocalCluster(n_workers=1, threads_per_worker=1, **local) as dask:
        results = cluster.read_on_cluster(work, Reader(), dask.scheduler_address)
        next(results)
        if lost == "workers":
            monkeypatch.setattr(cluster, "_WAIT_SECONDS", 0.3)
            dask.sync(dask.workers[0].close)
        else:
            dask.close()
        with pytest.raises(StudioError, match="lost its workers" if lost == "workers" else "gone"):
            list(results)


def test_a_pile_of_pages_gets_a_process_for_each_core_and_a_few_or_single_words_do_not(monkeypatch):
    monkeypatch.setattr("hwr_studio.jobs.batches.batch.cores", lambda: 64)
    page = Task(Page(Source(Path("scan.png"))), "scan")
    assert usual_jobs([page] * 100, Reader()) == 4
    assert usual_jobs([page] * 2, Reader()) == 1
    assert usual_jobs([replace(page, unit="word")] * 100, Reader()) == 1
    assert usual_jobs([page] * 100, Reader(Path("hf:some/checkpoint"))) == 1
