"""`tables.xlsx`: bills of materials, fits, checks and purchases, each headed by the name and the verdict."""

import math
import textwrap
import unicodedata
from collections.abc import Callable, Sequence
from io import BytesIO
from pathlib import Path
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.page import PageMargins
from openpyxl.worksheet.properties import PageSetupProperties

from assemblies.bom import Position, total_mass
from hoist.ledger import Check
from hoistcad.model.headings import KEYWORDS, PROSE, printed_heading, translate, worded
from hoistcad.model.order import order_line
from hoistcad.model.purchase import PURCHASE_COLUMNS
from hoistcad.model.rows import BOM_COLUMNS, SEAT_COLUMNS, Cell, Row, position_row, seat_row
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language
from hoistcad.text.titles import title as check_title

CHECK_COLUMNS = ("check", "actual", "sense", "required", "unit", "utilisation", "result", "source")
HEADING_ROW = 4
WIDEST_COLUMN = 46  # letters; longer texts wrap
MOST_LINES = 12  # a column is widened for a text that would take many more
WIDEST = dict.fromkeys(("designation", "joint", "check", "source", "description"), WIDEST_COLUMN)
FORMATS = {"mass_kg": "0.000", "total_mass_kg": "0.000", "utilisation": "0.00"}
LINE, HIGHEST_ROW = 15, 409  # points: a line of the standard font, and Excel's limit
A4 = 9  # its number among the paper sizes
# The indents keep a number apart from the text in the next cell.
WRAPPED, FIGURE = (Alignment(side, "top", wrap_text=True, indent=1) for side in ("left", "right"))
FONT = {"name": "Calibri", "size": 11}  # the workbook's own; a font without a name comes out in another face
RULED = Border(*[Side("thin", color="B0B7BF")] * 4)
BOLD, ALARM = Font(**FONT, bold=True), Font(**FONT, bold=True, color="C00000")


def write_workbook(unit: BuiltUnit, purchases: list[Row], path: Path) -> None:
    book, language = Workbook(), unit.language
    book.remove(book.active)
    book.properties.creator = _printable(unit.outcome.order.author or "hoistcad")

    _parts_sheet(book, unit, "Bill of materials")
    _sheet(book, unit, "Fits", SEAT_COLUMNS, [seat_row(seat) for seat in unit.seats])

    checks = sorted(unit.outcome.ledger.checks.values(), key=lambda check: check.ok)
    rows = [
        _check_row(check, language)
        | {"description": check_title(check.id, Language(language), unit.outcome.ledger)}
        for check in checks
    ]
    sheet = _sheet(book, unit, "Checks", (*CHECK_COLUMNS, "description"), rows)
    for row, check in enumerate(checks, HEADING_ROW + 1):
        if not check.ok:
            for cell in sheet[row]:
                cell.font = ALARM
    if unit.contains_gearbox:
        _parts_sheet(book, unit.gearbox(), "Gearbox parts list")
    _sheet(book, unit, "Purchases", (*PURCHASE_COLUMNS, "kind"), purchases, translate)  # it is no parts list
    book.save(
        packed := BytesIO()
    )  # an archive that fails on the disk fails again, noisily, when it is collected
    path.write_bytes(packed.getvalue())


def _parts_sheet(book: Any, unit: BuiltUnit, title: str) -> None:
    language = unit.language
    positions = [_position_row(position, unit.outcome.quantity) for position in unit.bom.values()]
    columns = (*BOM_COLUMNS, "total_mass_kg", "series_quantity")
    sheet = _sheet(book, unit, title, columns, positions)
    total: Row = {"name": translate("Total", language), "total_mass_kg": round(total_mass(unit.bom), 3)}
    _put(sheet, sheet.max_row + 2, [total.get(column) for column in columns], BOLD)
    sheet.cell(sheet.max_row, columns.index("total_mass_kg") + 1).number_format = "0.0"


def _position_row(position: Position, series: int) -> Row:
    mass = None if position.mass is None else round(position.quantity * position.mass, 4)
    return position_row(position) | {"total_mass_kg": mass, "series_quantity": series * position.quantity}


def _check_row(check: Check, language: str) -> Row:
    actual, required, utilisation = (
        float(f"{value:.6g}") if math.isfinite(value) else None
        for value in (check.actual * check.unit.factor, check.required * check.unit.factor, check.utilisation)
    )
    sense, result = translate(check.sense, language), translate("holds" if check.ok else "FAILS", language)
    cells = (check.id, actual, sense, required, check.unit.shown, utilisation, result, check.source)
    return dict(zip(CHECK_COLUMNS, cells, strict=True))


def _sheet(
    book: Any,
    unit: BuiltUnit,
    title: str,
    columns: Sequence[str],
    rows: list[Row],
    heading_of: Callable[[str, str], str] = printed_heading,
) -> Any:
    outcome, sheet = unit.outcome, book.create_sheet(translate(title, unit.language))
    verdict = "All {total} checks hold."
    if not outcome.ok:
        verdict = "FAILED: {failed} of {total} checks do not hold. Do not manufacture."
        sheet.sheet_properties.tabColor = "C00000"
    counts = {"failed": len(outcome.ledger.failed), "total": len(outcome.ledger.checks)}
    _put(sheet, 1, [f"{outcome.name} ({outcome.concept})"], Font(**FONT | {"size": 14}, bold=True))
    _put(sheet, 2, [translate(verdict, unit.language).format(**counts)], None if outcome.ok else ALARM)
    language = Language(unit.language)
    series = language.say("Units in the series: {count}", count=outcome.quantity)
    remarks = (series if "series_quantity" in columns else "", order_line(outcome.order, language))
    if any(remarks):
        _put(sheet, HEADING_ROW - 1, [" · ".join(filter(None, remarks))])

    rows = [worded(row, unit.language, PROSE + KEYWORDS) for row in rows]
    headings = [heading_of(column, unit.language) for column in columns]
    _put(sheet, HEADING_ROW, headings, BOLD)
    for number, row in enumerate(rows, HEADING_ROW + 1):
        _put(sheet, number, [row[column] for column in columns])
    for number, (column, heading) in enumerate(zip(columns, headings, strict=True), 1):
        sheet.cell(HEADING_ROW, number).fill = PatternFill("solid", fgColor="DDE3EA")
        figures = any(isinstance(row[column], int | float) for row in rows)
        for line in range(HEADING_ROW, HEADING_ROW + len(rows) + 1):
            cell = sheet.cell(line, number)
            cell.alignment, cell.border = FIGURE if figures and line > HEADING_ROW else WRAPPED, RULED
            cell.number_format = FORMATS.get(column, "General")
        longest = min(max((len(str(row[column])) for row in rows), default=0), WIDEST.get(column, 24))
        longest = max(longest, *(len(str(row[column])) // MOST_LINES for row in rows), 0)
        # A heading wraps between its words, and shares its cell with the filter's button.
        width = max(longest + 3, *(len(word) + 4 for word in heading.split()))
        sheet.column_dimensions[get_column_letter(number)].width = width
    _fit_heights(sheet)
    sheet.freeze_panes = f"A{HEADING_ROW + 1}"
    sheet.auto_filter.ref = f"A{HEADING_ROW}:{get_column_letter(len(columns))}{HEADING_ROW + len(rows)}"
    _set_up_page(sheet, language)
    return sheet


def _fit_heights(sheet: Any) -> None:
    """Give each row the height of its wrapped text, since not every reader works it out."""
    for row in sheet.iter_rows(min_row=HEADING_ROW):
        lines = max(_lines(cell.value, sheet.column_dimensions[cell.column_letter].width) for cell in row)
        sheet.row_dimensions[row[0].row].height = min(LINE * lines + 1, HIGHEST_ROW)


def _lines(value: Cell, width: float) -> int:
    """A column's width counts digits. Most letters are narrower, and East Asian ones are twice as wide."""
    if not isinstance(value, str):
        return 1
    spread = "".join(letter * (1 + (unicodedata.east_asian_width(letter) in "WF")) for letter in value)
    return len(textwrap.wrap(spread, int(width) - 3)) or 1


def _set_up_page(sheet: Any, language: Language) -> None:
    setup = sheet.page_setup
    setup.paperSize, setup.orientation, setup.fitToWidth, setup.fitToHeight = A4, "landscape", 1, 0
    sheet.sheet_properties.pageSetUpPr = PageSetupProperties(fitToPage=True)
    sheet.page_margins = PageMargins(left=0.4, right=0.4, top=0.8, bottom=0.6, header=0.45, footer=0.3)
    # The design's name repeats with these rows. In the page's header, an "&" in it would be a command.
    sheet.print_title_rows = f"1:{HEADING_ROW}"
    sheet.oddHeader.left.text, sheet.oddFooter.left.text = "&A", "hoistcad"
    sheet.oddFooter.right.text = language.say("Sheet {page} of {pages}", page="&P", pages="&N")


def _printable(text: str) -> str:
    return "".join(letter if letter.isprintable() else " " for letter in text)


def _put(sheet: Any, row: int, values: Sequence[Cell], font: Any = None) -> None:
    for column, value in enumerate(values, 1):
        cell = sheet.cell(row, column)
        if isinstance(value, str):
            cell.value = _printable(value)
            cell.data_type = "s"  # or a text that begins with "=" would be a formula
        else:
            cell.value = value
        if font:
            cell.font = font
