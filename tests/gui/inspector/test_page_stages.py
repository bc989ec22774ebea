import pyqtgraph as pg

from tests.pages import LETTER, truth_of


def test_each_stage_of_a_page_is_shown_before_it_has_been_read(start, tmp_path):
    user = start(tmp_path / "work.hwr")
    user.open(LETTER)
    user.press("Ctrl+I")
    panel = user.space.inspector_dock.widget()
    panel.tabs.setCurrentWidget(panel.page_stages)
    view = panel.page_stages
    user.qtbot.waitUntil(lambda: view.inspection is not None, timeout=60_000)
    assert view.isVisible()

    def shown(stage, kind):
        view.stage.setCurrentIndex(stage)
        return [item for item in view.plot.items() if isinstance(item, kind)]

    assert len(shown(0, pg.ImageItem)) == 4
    assert shown(1, pg.PlotCurveItem)
    assert "1 body" in [label.toPlainText() for label in shown(2, pg.TextItem)]
    assert len(shown(3, pg.ImageItem)) == len(truth_of(LETTER).lines)
    assert view.caption.text().startswith("14 lines")
