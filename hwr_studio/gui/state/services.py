"""What any part of the window may use, so that none needs to know the window itself."""

from dataclasses import dataclass

from PySide6.QtWidgets import QWidget

from hwr_studio.gui.state.choices import Choices
from hwr_studio.gui.state.preferences import Preferences
from hwr_studio.gui.state.session import Session
from hwr_studio.gui.state.worker import Worker
from hwr_studio.gui.widgets.actions import Actions
from hwr_studio.gui.widgets.banner import Banner


@dataclass(frozen=True)
class Services:
    window: QWidget  # the parent of dialogs
    session: Session
    worker: Worker
    preferences: Preferences
    choices: Choices
    banner: Banner
    actions: Actions  # empty until every part has given its menu
