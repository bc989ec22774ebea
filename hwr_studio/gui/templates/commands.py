"""Save the page on show as a template, apply one to the pile, and the menu for both."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QFileDialog

from hwr_studio.bundled import SAMPLE_PAGES
from hwr_studio.document.page import Page
from hwr_studio.document.proposals import accept_page
from hwr_studio.gui.files.scans import FileCommands
from hwr_studio.gui.reading.commands import ReadingCommands
from hwr_studio.gui.reading.rereading import Rereading
from hwr_studio.gui.regions.choice import RegionChoice
from hwr_studio.gui.scan.scan_view import ScanView
from hwr_studio.gui.state.services import Services
from hwr_studio.gui.state.worker import Task
from hwr_studio.gui.templates.dialog import TemplateDialog
from hwr_studio.gui.templates.field_tool import NAME, FieldTool
from hwr_studio.gui.widgets.actions import Action, Menu, Needs
from hwr_studio.gui.widgets.dialogs import show_dialog
from hwr_studio.gui.widgets.labels import agreed
from hwr_studio.imaging.scans import load_page
from hwr_studio.jobs.progress import Job
from hwr_studio.jobs.reading.recognise import Recogniser
from hwr_studio.jobs.reading.templating import Draft, draft_of, read_by_template
from hwr_studio.templates.file import read_template, write_template
from hwr_studio.templates.fitting import accept_fitting
from hwr_studio.templates.making import NOTHING_SET_UP, is_set_up
from hwr_studio.templates.template import SUFFIX, Template
from hwr_studio.wording import counted

_FILES = f"Templates (*{SUFFIX})"
_SAMPLES = {"register": "&Register", "form": "&Forms", "cheque": "&Cheques"}
_NAMED = 3  # of the pages that do not fit


class Templates:
    def __init__(
        self,
        services: Services,
        scan: ScanView,
        reading: ReadingCommands,
        files: FileCommands,
        regions: RegionChoice,
        chosen_pages: Callable[[], list[int]],
        review: Callable[[], object],
    ) -> None:
        self._window, self._session = services.window, services.session
        self._worker, self._banner = services.worker, services.banner
        self._preferences, self._scan, self._reading = services.preferences, scan, reading
        self._files, self._regions = files, regions
        self._chosen_pages, self._review = chosen_pages, review
        self._toggle_tool = partial(scan.toggle_tool, NAME)
        rereading = Rereading(reading, services.worker)
        self.tool = FieldTool(self._window, self._session, rereading, scan.put_tool_down)
        scan.tools[NAME] = self.tool
        files.template_opened = self.apply_file

    # fmt: off
    def menu(self) -> Menu:
        return Menu("&Forms and Templates", [
            Action("tool_fields", "Draw &Fields", self._toggle_tool, "Ctrl+Shift+F", Needs.PICTURE,
                   checked=lambda: self._scan.tool == NAME),
            Action("region_to_field", "&Make the Region a Field…", self._name_region,
                   needs=Needs.PICTURE | Needs.REGION),
            None,
            Action("save_template", "&Save the Page as a Template…", self.save,
                   needs=Needs.PICTURE),
            Action("apply_template", "&Apply a Template…", self.choose, needs=Needs.PAGE),
            Action("forget_template", "F&orget the Template", self.forget, needs=Needs.PAGE),
            None,
            Menu("&Try a Sample", [
                Action(f"sample_{kind}", title, partial(self._open_sample, kind))
                for kind, title in _SAMPLES.items()
            ]),
        ])
    # fmt: on

    def save(self) -> None:
        page, project = self._session.page, self._session.project
        if not (page and is_set_up(page)):
            self._banner.offer(NOTHING_SET_UP, "Draw Fields", self._toggle_tool)
            return
        at = project.order.index(self._session.page_id or 0)
        others = (*project.order[at + 1 :], *project.order[:at])
        bare = [project.store.summaries[i].bare for i in others]
        task = Task("Looking for the print", lambda: draft_of(page, bare), self._ask_to_save)
        self._worker.submit([task], first=True)

    def choose(self) -> None:
        """For the selected pages, if there are several; or else for all."""
        title, chosen = "Apply a Template", self._chosen_pages()
        if name := QFileDialog.getOpenFileName(self._window, title, self._folder(), _FILES)[0]:
            self._preferences.set("templates", str(Path(name).parent))
            self.apply_file(Path(name), chosen if chosen[1:] else None)

    def apply_file(self, path: Path, pages: list[int] | None = None) -> None:
        if not self._session.project.order:
            self._banner.offer(f"{path.name} is a template. Open the scans for it first.")
        else:
            self._session.attempt(lambda: self.apply(read_template(path), pages))

    def apply(self, template: Template, pages: list[int] | None = None) -> None:
        """As one step, which reads the pages too."""
        pages, step = pages or list(self._session.project.order), object()

        def read(page: Page, recogniser: Recogniser) -> Job[tuple[Page, Page, Page]]:
            fitted, proposed = yield from read_by_template(
                load_page(page), page, template, recogniser
            )
            return page, fitted, proposed

        def accept(page: Page, result: tuple[Page, Page, Page]) -> Page:
            asked, fitted, proposed = result
            if page.framing != asked.framing:  # it was turned meanwhile
                return page
            return accept_page(accept_fitting(page, fitted), proposed)

        task = partial(self._reading.task, label="Apply template", read=read, accept=accept)
        report = Task("Applying the template", partial(self._report, template.name, pages))
        self._worker.submit([*(task(i, group=step) for i in pages), report])

    def forget(self) -> None:
        """The selected pages keep their fields and text, but are no longer flagged or cleaned."""
        project, chosen = self._session.project, self._chosen_pages()
        pages = {i: replace(project.page(i), fit=None) for i in chosen}
        self._session.attempt(lambda: project.edit("Forget template", pages))

    def _report(self, name: str, pages: list[int]) -> None:
        summaries = self._session.project.store.summaries
        done = {i: summaries[i].bare for i in pages if i in summaries}
        fitting = sum(
            bool(p.fit and p.fit.template == name and not p.misfit) for p in done.values()
        )
        misfits = [i for i, page in done.items() if page.misfit]
        told = f"“{name}” fits {fitting} of {counted(len(done), 'page')}."
        if misfits:
            causes = (f"{done[i].source.title} {done[i].misfit}." for i in misfits[:_NAMED])
            more = [f"The list of pages marks all {len(misfits)}."] * (len(misfits) > _NAMED)
            show = partial(self._show, misfits[0])
            self._banner.offer(" ".join([told, *causes, *more]), "Show the First", show)
        else:
            self._banner.offer(told, "Review Doubts", self._review)

    def _show(self, page_id: int) -> None:
        if page_id in self._session.project.order:
            self._session.show_page(page_id)

    def _ask_to_save(self, draft: Draft) -> None:
        dialog = TemplateDialog(self._window, draft, len(self._session.project.order))
        dialog.accepted.connect(lambda: self._session.attempt(lambda: self._write(dialog)))
        show_dialog(dialog)

    def _write(self, dialog: TemplateDialog) -> None:
        folder = Path(self._folder())
        dialog.template("")  # so that a page with no print is refused before a name is asked for
        suggestion = str(folder / f"{folder.name or 'form'}{SUFFIX}")
        name = QFileDialog.getSaveFileName(self._window, "Save as Template", suggestion, _FILES)[0]
        if not name:
            return
        path = Path(name if name.lower().endswith(SUFFIX) else name + SUFFIX)
        question = f"This would replace {path.name}. Go on?"
        if path != Path(name) and path.exists() and not agreed(self._window, "Replace", question):
            return
        write_template(path, template := dialog.template(path.stem))
        self._preferences.set("templates", str(path.parent))
        self._session.told.emit(f"Saved {path}")
        self._scan.put_tool_down()
        if dialog.apply.isChecked():
            self.apply(template)

    def _open_sample(self, kind: str) -> None:
        folder = SAMPLE_PAGES / kind
        self._files.open_paths([folder, folder / f"{kind}{SUFFIX}"], with_layouts=False)

    def _name_region(self) -> None:
        for region in self._regions.regions[-1:]:
            self.tool.name_region(region.id)

    def _folder(self) -> str:
        page = self._session.page
        beside = page.source.path.parent if page else ""
        return str(self._preferences.get("templates", "") or beside)
