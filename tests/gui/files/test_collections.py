from hwr_studio.errors import StudioError
from hwr_studio.gui.widgets.picture_rows import HEADING_ROLE
from tests.archives import png, tree


def test_subfolders_are_offered_and_get_headings(start, tmp_path):
    user = start()
    user.open(tree(tmp_path / "in", {"0.png": png(), "a/1.png": png(), "a/2.png": png()}))
    assert "left out 1 subfolder" in user.window.banner.label.text()
    user.window.banner.button.click()
    user.wait()
    rows = user.space.page_list.model()
    assert [rows.index(n).data(HEADING_ROLE) for n in range(3)] == [None, "a", None]


def test_a_manifests_pages_come_as_needed_and_a_new_run_asks_again(start, server, tmp_path, qtbot):
    user = start(tmp_path / "work.hwr")
    dialog = user.dialog("open_address")
    dialog.setTextValue(f"{server.address}/v3/manifest")
    user.accept(dialog)
    user.wait()
    assert user.session.picture.width == 100 and len(server.pictures) <= 2
    assert user.session.page.source.path.is_relative_to(tmp_path / "Fetched pages")
    user.window.close()

    user, asked = start(tmp_path / "work.hwr"), len(server.asked)
    user.session.show_page(user.session.project.order[3])
    user.wait()
    assert isinstance(user.session.picture, StudioError) and len(server.asked) == asked
    assert user.session.page.source.rights == "Held by: A & B; CC0"
    assert user.window.banner.button.text() == "Fetch as Needed"
    user.window.banner.button.click()
    qtbot.waitUntil(lambda: getattr(user.session.picture, "width", 0) == 100)
