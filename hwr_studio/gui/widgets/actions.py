"""An action is a record; menus, the toolbar, keys and the sheet of keys are all made from them."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, Flag, auto
from functools import partial

from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QAction, QActionGroup, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QToolBar, QWidget

from hwr_studio.gui.widgets.icons import icon


class Scope(Enum):
    """Where the focus must be for an action's key to work."""

    WINDOW = auto()
    EDITOR = auto()  # the correction field, the scan or the text
    SCAN = auto()
    PAGES = auto()
    GRID = auto()  # the cell editor, which looks these keys up itself, ahead of all others
    REGIONS = auto()  # the tools for regions, likewise


class Needs(Flag):
    NOTHING = 0
    PAGE = auto()
    PICTURE = auto()
    WORD = auto()
    JOB = auto()
    UNDO = auto()
    REDO = auto()
    MODEL = auto()
    GRID = auto()
    CELL = auto()
    TABLE = auto()
    RULE = auto()
    REGION = auto()


#: Why an action cannot be used, by the first thing that it lacks.
_REASONS = {
    Needs.PAGE: "open a scan first",
    Needs.PICTURE: "the page's scan is not on show",
    Needs.WORD: "recognise the page, and select a word",
    Needs.JOB: "nothing is running",
    Needs.UNDO: "there is nothing to undo",
    Needs.REDO: "there is nothing to redo",
    Needs.MODEL: "it is in use",
    Needs.GRID: "this page has no table",
    Needs.CELL: "select a cell",
    Needs.TABLE: "select a cell of a table",
    Needs.RULE: "choose Edit Rules, and click a rule",
    Needs.REGION: "recognise the page, or draw a region",
}


@dataclass(frozen=True)
class Action:
    id: str
    title: str
    run: Callable[[], object]
    keys: str = ""  # separated by spaces; the first is the one shown
    needs: Needs = Needs.NOTHING
    scope: Scope = Scope.WINDOW
    icon: str = ""
    checked: Callable[[], bool] | None = None
    choice: str = ""  # actions that share this exclude each other
    short: str = ""  # its title in the toolbar, if that differs
    repeats: bool = True  # while its key is held down
    #: The platform's own keys for this, which work too where no other action has them.
    standard: QKeySequence.StandardKey | None = None


@dataclass(frozen=True)
class Menu:
    title: str
    entries: Sequence["Action | Menu | None"]  # None is a separator
    #: If its actions differ only in the last key: what the sheet of keys says for them all.
    summary: str = ""


Entries = list[Action | Menu | None]


def arrows_menu(
    name: str, title: str, keys: str, run: Callable[[int, int], None], needs: Needs, scope: Scope
) -> Menu:
    """An action for each arrow, held with ``keys``."""
    steps = {"Left": (-1, 0), "Right": (1, 0), "Up": (0, -1), "Down": (0, 1)}
    actions = [
        Action(f"{name}_{arrow.lower()}", arrow, partial(run, *step), keys + arrow, needs, scope)
        for arrow, step in steps.items()
    ]
    return Menu(title, actions, summary="arrows")


def key_name(event: QKeyEvent) -> str:
    """As an action's keys are spelt."""
    modifiers = event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
    key = Qt.Key.Key_Tab.value if event.key() == Qt.Key.Key_Backtab else event.key()
    return QKeySequence(modifiers.value | key).toString()


def _plain(title: str) -> str:
    return title.replace("&", "").removesuffix("…")


def _key_text(action: Action) -> str:
    first = QKeySequence(action.keys.split()[0])
    return first.toString(QKeySequence.SequenceFormat.NativeText).replace("Return", "Enter")


def _all_keys(menu: Menu) -> Iterator[str]:
    for entry in filter(None, menu.entries):
        yield from _all_keys(entry) if isinstance(entry, Menu) else entry.keys.split()


class Actions:
    def __init__(self, window: QMainWindow, scopes: Mapping[Scope, Sequence[QWidget]]) -> None:
        self._window, self._scopes = window, scopes
        self._table: Sequence[Menu] = ()
        self._made: dict[str, tuple[Action, QAction]] = {}
        self._lacking: dict[str, Needs] = {}
        self._choices: dict[str, QActionGroup] = {}
        self.menus: dict[str, QMenu] = {}

    def install(self, table: Sequence[Menu]) -> None:
        """Make the menu bar, and give each action its keys."""
        self._table = table
        self._taken = [QKeySequence(key) for menu in table for key in _all_keys(menu)]
        for menu in table:
            self._fill(self._window.menuBar().addMenu(menu.title), menu)

    def __getitem__(self, name: str) -> QAction:
        return self._made[name][1]

    def add_to(self, target: QMenu | QToolBar, ids: str) -> None:
        """``ids`` has actions' ids and submenus' titles, with ``|`` for a separator."""
        for name in ids.split():
            if name == "|":
                target.addSeparator()
            elif name in self.menus:
                target.addAction(self.menus[name].menuAction())
            else:
                target.addAction(self[name])

    def offer_on_right_click(self, widget: QWidget, ids: Callable[[], str]) -> None:
        menu = QMenu(widget, toolTipsVisible=True)

        def show(point: QPoint) -> None:
            menu.clear()
            self.add_to(menu, ids())
            menu.popup(widget.mapToGlobal(point))

        widget.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        widget.customContextMenuRequested.connect(show)

    def refresh(self, available: Needs) -> None:
        for action, made in self._made.values():
            lacking = action.needs & ~available
            if made.isEnabled() == bool(lacking) or self._lacking.get(action.id) != lacking:
                self._lacking[action.id] = lacking
                reason = f": {_REASONS[next(iter(lacking))]}" if lacking else ""
                key = f" ({_key_text(action)})" if action.keys else ""
                made.setEnabled(not lacking)
                made.setToolTip(_plain(action.title) + key + reason)
            if action.checked:
                made.setChecked(action.checked())

    def redraw_icons(self) -> None:
        for action, made in self._made.values():
            if action.icon:
                made.setIcon(icon(action.icon))

    def editor_keys(self) -> list[QKeySequence]:
        scopes = (Scope.WINDOW, Scope.EDITOR)
        return [
            key for a, made in self._made.values() if a.scope in scopes for key in made.shortcuts()
        ]

    def by_key(self, names: Iterable[str]) -> dict[str, Callable[[], object]]:
        """What the keys of some actions do, for a widget that looks them up itself."""
        actions = map(self.__getitem__, names)
        return {key.toString(): action.trigger for action in actions for key in action.shortcuts()}

    def in_scope(self, scope: Scope) -> list[str]:
        return [name for name, (action, _) in self._made.items() if action.scope is scope]

    def keys_in(self, title: str) -> Iterator[tuple[str, str, Scope]]:
        """The title, key and scope of each action of a menu that has a key."""
        return self._keys(next(menu for menu in self._table if _plain(menu.title) == title))

    def _keys(self, menu: Menu) -> Iterator[tuple[str, str, Scope]]:
        keyed = [entry for entry in menu.entries if isinstance(entry, Action) and entry.keys]
        if menu.summary:
            yield (
                _plain(menu.title),
                _key_text(keyed[0]).removesuffix(keyed[0].keys.split("+")[-1]).rstrip("←")
                + menu.summary,
                keyed[0].scope,
            )
            return
        for entry in menu.entries:
            if isinstance(entry, Menu):
                yield from self._keys(entry)
            elif entry and entry.keys:
                yield _plain(entry.title), _key_text(entry), entry.scope

    def _fill(self, made: QMenu, menu: Menu) -> None:
        self.menus[_plain(menu.title)] = made
        made.setToolTipsVisible(True)
        for entry in menu.entries:
            if entry is None:
                made.addSeparator()
            elif isinstance(entry, Menu):
                self._fill(made.addMenu(entry.title), entry)
            else:
                made.addAction(self._make(entry))

    def _make(self, action: Action) -> QAction:
        made = QAction(action.title, self._window, checkable=action.checked is not None)
        made.setIconText(action.short or _plain(action.title))
        made.setIconVisibleInMenu(False)
        made.setAutoRepeat(action.repeats)
        keys = [QKeySequence(key) for key in action.keys.split()]
        usual = QKeySequence.keyBindings(action.standard) if action.standard else []
        made.setShortcuts(keys + [key for key in usual if key not in self._taken])
        made.triggered.connect(lambda: action.run())
        if action.choice:
            self._choices.setdefault(action.choice, QActionGroup(self._window)).addAction(made)
        if action.scope is not Scope.WINDOW:
            made.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        for widget in self._scopes.get(action.scope, [self._window]):
            widget.addAction(made)
        self._made[action.id] = action, made
        return made
