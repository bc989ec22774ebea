import random
import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path

from hypothesis import given, settings
from hypothesis import strategies as st

from hwr_studio.document import edits
from hwr_studio.document.page import Place
from hwr_studio.project.project import Project
from hwr_studio.project.store import Store
from tests.random_edits import edit_project, state


def on_disk(path):
    with closing(Store(path)) as store:
        return state(store)


@settings(max_examples=30)
@given(st.integers(), st.integers(1, 60))
def test_any_run_of_edits_undoes_to_the_start_redoes_to_the_end_and_is_in_the_file(seed, count):
    with (
        tempfile.TemporaryDirectory() as folder,
        closing(Store(Path(folder, "a.hwr"), edit=True)) as store,
    ):
        project, rng, seen = Project(store), random.Random(seed), [[]]
        for _ in range(count):
            edit_project(project, rng)
            if rng.random() < 0.1:
                project.undo()
            seen.append(state(store))
        assert on_disk(store.path) == seen[-1]
        steps = 0
        while project.undo_label:
            project.undo()
            steps += 1
            assert all(any(page in pages for pages in seen) for page in state(store))
        assert on_disk(store.path) == state(store) == []
        for _ in range(steps):
            project.redo()
        assert on_disk(store.path) == state(store) == seen[-1]


def test_edits_of_one_group_are_one_step_until_another_edit_comes_between(project):
    page_id = project.order[0]
    for text, group in [("a", "typing"), ("ab", "typing"), ("x", None), ("xy", "typing")]:
        project.edit(
            "Typing", {page_id: edits.type_text(project.page(page_id), Place(0, 0), text)}, group
        )
    undone = []
    for _ in range(3):
        project.undo()
        undone.append(project.page(page_id).word(Place(0, 0)).text)
    assert undone == ["x", "ab", "Herr"]


def test_killed_fifty_times_while_editing_the_project_has_every_finished_edit(tmp_path):
    path, twin, chance = tmp_path / "killed.hwr", tmp_path / "twin.hwr", random.Random(0)
    Store(path, edit=True).close()
    for seed in range(50):
        shutil.copy(path, twin)
        command = [sys.executable, "-m", "tests.random_edits", path, str(seed)]
        with subprocess.Popen(
            command, stdout=subprocess.PIPE, cwd=Path(__file__).parents[2]
        ) as editor:
            assert editor.stdout.readline()
            time.sleep(chance.uniform(0, 0.05))
            assert editor.poll() is None
            editor.kill()
            finished = 1 + len(editor.stdout.readlines())
        with closing(Store(twin, edit=True)) as store, closing(Store(path, edit=True)) as survivor:
            replay, rng = Project(store), random.Random(seed)
            for _ in range(finished):
                edit_project(replay, rng)
            if state(survivor) != state(store):  # one more was stored, but not yet reported
                edit_project(replay, rng)
            assert state(survivor) == state(store)


def test_a_bulk_job_and_typing_on_another_page_stay_one_step_each_however_they_interleave(project):
    before = state(project.store)
    for text in ("a", "ab", "abc"):
        for page_id, group in zip(project.order, ("job", "typing"), strict=True):
            project.edit(
                group, {page_id: edits.type_text(project.page(page_id), Place(0, 0), text)}, group
            )
    project.undo()
    assert [page.word(Place(0, 0)).text for page in state(project.store)] == ["abc", "the"]
    project.undo()
    assert state(project.store) == before
