"""Writes a CSV book in each other container, beside it: python3 repack.py ORDERS"""

import csv
import gzip
import json
import sys
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def zipped(path: str, files: dict[str, str]) -> None:
    with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=1) as archive:
        for name, text in files.items():
            archive.writestr(name, text)


def link(kind: str, target: str) -> str:
    return f'<Relationships><Relationship Id="a" Type="{OFFICE}/{kind}" Target="{target}"/></Relationships>'


def xml_rows(rows: list[list[str]], row: str, cell: str) -> str:
    return "".join(row % "".join(cell % text for text in cells) for cells in rows)


def main(path: str) -> None:
    text = Path(path).read_text()
    rows = list(csv.reader(text.splitlines()))
    orders = [dict(zip(rows[0], cells)) for cells in rows[1:]]

    Path(f"{path}.gz").write_bytes(gzip.compress(text.encode(), 1))
    zipped(f"{path}.zip", {"orders.csv": text})
    Path(f"{path}.json").write_text(json.dumps({"results": orders}))
    Path(f"{path}.jsonl").write_text("\n".join(map(json.dumps, orders)))
    message = "8=FIX.4.2|35=D|11={id}|55={symbol}|54={code}|38={size}|40=2|44={price}|59=1|10=000|\n"
    Path(f"{path}.fix").write_text("".join(message.format(code=1 if it["side"] == "buy" else 2, **it) for it in orders))

    sheet = xml_rows(rows, "<row>%s</row>", '<c t="inlineStr"><is><t>%s</t></is></c>')
    workbook = {
        "_rels/.rels": link("officeDocument", "xl/workbook.xml"),
        "xl/workbook.xml": '<workbook xmlns:r="r"><sheets><sheet name="A" sheetId="1" r:id="a"/></sheets></workbook>',
        "xl/_rels/workbook.xml.rels": link("worksheet", "worksheets/sheet1.xml"),
        "xl/worksheets/sheet1.xml": f"<worksheet><sheetData>{sheet}</sheetData></worksheet>",
    }
    zipped(f"{path}.xlsx", workbook)

    cell = '<table:table-cell office:value-type="string"><text:p>%s</text:p></table:table-cell>'
    table = xml_rows(rows, "<table:table-row>%s</table:table-row>", cell)
    content = f'<office:spreadsheet><table:table table:name="A">{table}</table:table></office:spreadsheet>'
    spreadsheet = {
        "mimetype": "application/vnd.oasis.opendocument.spreadsheet",
        "META-INF/manifest.xml": "<manifest:manifest/>",
        "content.xml": content,
    }
    zipped(f"{path}.ods", spreadsheet)


if __name__ == "__main__":
    main(*sys.argv[1:])
