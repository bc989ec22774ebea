"""Draw a table's rules, its header and the selected cells on the scan."""

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPen

from hwr_studio.document.geometry import Outline
from hwr_studio.document.table_rules import Rule
from hwr_studio.document.tables import Address, Cell, Table
from hwr_studio.gui.scan.overlay import draw_outline
from hwr_studio.gui.scan.tool import Sheet
from hwr_studio.gui.state.grids import outline_at
from hwr_studio.gui.state.session import Session

_RULE, _FAINT_RULE, _HELD = QColor("#c2185b"), QColor(194, 24, 91, 120), QColor("#e65100")
_HEADER = QColor(194, 24, 91, 26)
_HANDLE = 2.5  # screen pixels from a crossing to its mark's edge


def is_drawn(table: Table, rule: Rule, along: int) -> bool:
    """Whether a rule parts two cells in a row or column, or is hidden in one there."""
    if rule.number in (0, table.shape[rule.down]):
        return True
    address = Address(along, rule.number) if rule.down else Address(rule.number, along)
    return table.cell(address)[rule.down] == rule.number


def draw_tables(session: Session, sheet: Sheet) -> None:
    """A layer of the scan."""
    painter, grid = sheet.painter, session.grid
    for region in sheet.page.regions:
        if (table := region.table) and not region.left_out:
            if table.header_rows:
                painter.setPen(Qt.PenStyle.NoPen)
                painter.setBrush(_HEADER)
                header = Cell(0, 0, table.header_rows, table.shape[1])
                painter.drawPolygon(sheet.points(table.outline_of(header)))
            draw_rules(sheet, table, strong=False)
    if grid and session.page and session.cell and session.anchor and not sheet.dragging:
        whole = grid.block(session.cell, session.anchor)
        if grid.table:
            draw_outline(painter, sheet.points(grid.table.outline_of(whole)))
        else:
            for home in grid.homes_in(whole):
                draw_outline(painter, sheet.points(outline_at(session.page, home)))


def draw_rules(sheet: Sheet, table: Table, strong: bool) -> None:
    """Each stretch once: the top and left of every cell, and the table's bottom and right."""
    points, (rows, columns) = [sheet.points(rule) for rule in table.crossings], table.shape
    across = [(rows, j) for j in range(columns)]
    down = [(i, columns) for i in range(rows)]
    for cell in table.cells:
        across += [(cell.row, cell.column + n) for n in range(cell.columns)]
        down += [(cell.row + n, cell.column) for n in range(cell.rows)]
    lines = [QLineF(points[i][j], points[i][j + 1]) for i, j in across]
    lines += [QLineF(points[i][j], points[i + 1][j]) for i, j in down]
    sheet.painter.setPen(QPen(_RULE, 1.5) if strong else QPen(_FAINT_RULE, 1))
    sheet.painter.drawLines(lines)


def draw_held(sheet: Sheet, rule: Outline) -> None:
    painter, points = sheet.painter, sheet.points(rule)
    painter.setPen(QPen(_HELD, 3))
    painter.drawPolyline(points)
    painter.setPen(QPen(_HELD, 1))
    painter.setBrush(QColor("white"))
    for point in points:
        painter.drawRect(QRectF(point.x() - _HANDLE, point.y() - _HANDLE, 2 * _HANDLE, 2 * _HANDLE))
