"""Open a collection on the web, and ask before any of its pages is fetched."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QInputDialog, QWidget

from hwr_studio import fetching
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.widgets.banner import Banner
from hwr_studio.gui.widgets.dialogs import show_dialog
from hwr_studio.imaging.remote import hosts_of, is_unfetched
from hwr_studio.wording import counted


class FetchCommands:
    def __init__(
        self,
        window: QWidget,
        session: Session,
        banner: Banner,
        open_address: Callable[[str], object],
    ) -> None:
        self._window, self._session, self._banner = window, session, banner
        self._open_address = open_address

    def ask_for_address(self) -> None:
        dialog = QInputDialog(self._window)
        dialog.setWindowTitle("Open a IIIF Manifest")
        dialog.setLabelText(
            "The web address of the manifest, from the archive's IIIF link.\n"
            "Its pages are fetched as they are needed, and kept in the project's folder."
        )
        dialog.setOkButtonText("Fetch")
        dialog.textValueSelected.connect(self._open)
        show_dialog(dialog)

    def offer(self) -> bool:
        """Returns whether any page waits for the user's agreement."""
        summaries = self._session.project.store.summaries.values()
        waiting = [s.bare.source for s in summaries if is_unfetched(s.bare.source)]
        hosts = hosts_of(source.remote for source in waiting)
        if new := [host for host in hosts if not fetching.is_allowed(host)]:
            self._banner.offer(
                f"Not on this computer yet: {counted(len(waiting), 'page')} at {', '.join(new)}.",
                "Fetch as Needed",
                partial(self._allow, new),
            )
        return bool(new)

    def try_again(self) -> None:
        self.offer()
        self._session.reload_pictures()

    def _open(self, address: str) -> None:
        if host := fetching.host_of(address := address.strip()):
            fetching.allow([host])
            self._open_address(address)
        else:
            self._session.failed.emit(f"{address}: not an address that starts with http or https")

    def _allow(self, hosts: list[str]) -> None:
        fetching.allow(hosts)
        self._session.reload_pictures()

    def begin_afresh(self) -> None:
        """What was agreed to for one project does not hold for the next."""
        fetching.withdraw()
        self.offer()
