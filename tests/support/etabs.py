"""Small tables laid out as ETABS and SAP2000 export them, with invented values, and ways of saving them."""

import csv
import io

import xlsxwriter

LICENCE = "3010-*1SECRET9"


def table(title, header, units, *rows):
    """The rows of a table; `header` and `units` are separated by commas."""
    return [[f"TABLE:  {title}"], header.split(","), units.split(","), *map(list, rows)]


def as_csv(*tables, separator=",", decimal=".", encoding="utf-8", line_end="\r\n"):
    text = io.StringIO()
    writer = csv.writer(text, delimiter=separator, lineterminator=line_end)
    for rows in tables:
        writer.writerows([repr(v).replace(".", decimal) if isinstance(v, float) else v for v in row] for row in rows)
        writer.writerow([])
    return text.getvalue().encode(encoding)


def as_xlsx(*tables):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True, "default_date_format": "d-mmm"}) as book:
        for number, rows in enumerate(tables, 1):
            sheet = book.add_worksheet(f"Hoja{number}")
            for index, row in enumerate(rows):
                sheet.write_row(index, 0, row)
    return content.getvalue()


_CASE = "Output Case,Case Type,Step Type,Step Number"
PROGRAM_CONTROL = table(
    "Program Control", "ProgramName,Version,LicenseNum,CurrUnits", ",,,", ("ETABS", "22.1.0", LICENCE, "kip, in, F")
)
BEAMS = table(
    "Element Forces - Beams",
    f"Story,Beam,Unique Name,{_CASE},Station,P,V2,V3,T,M2,M3,Element,Elem Station,Location",
    ",,,,,,,m,tonf,tonf,tonf,tonf-m,tonf-m,tonf-m,,m,",
    ("Piso 1", "B1", 12, "Dead", "LinStatic", "", "", 0.15, 0, -2.5, 0, 0.01, 0, -1.234, "12-1", 0.15, ""),
    ("Piso 1", "B1", 12, "Dead", "LinStatic", "", "", 2.0, 0, -0.5, 0, 0.01, 0, 1.5, "12-1", 2.0, "Before"),
    ("Piso 1", "B1", 12, "Dead", "LinStatic", "", "", 2.0, 0, 0.5, 0, 0.01, 0, 1.5, "12-1", 2.0, "After"),
    ("Piso 1", "B1", 12, "Modal", "LinModEigen", "Mode", 1, 0.15, 0, 9.0, 0, 0, 0, 9.0, "12-1", 0.15, ""),
    ("Piso 1", "B1", 12, "Envolvente", "Combination", "Max", "", 0.15, 0, 1.0, 0, 0, 0, 2.0, "12-1", 0.15, ""),
    ("Piso 1", "B1", 12, "Envolvente", "Combination", "Min", "", 0.15, 0, -4.0, 0, 0, 0, -5.0, "12-1", 0.15, ""),
    ("Baño", "B1", "V-7", "Dead", "LinStatic", "", "", 0.15, 0, -1.0, 0, 0, 0, -0.75, "V-7", 0.15, ""),
)
COLUMNS = table(
    "Element Forces - Columns",
    "Story,Column,UniqueName,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3",
    ",,,,,,mm,kN,kN,kN,kN-mm,kN-m,kN-m",
    ("Piso 1", "C1", 3, "Dead", "LinStatic", "", 2500, -120.5, 1.0, 2.0, 3.0, 4.0, 5.0),
)
REACTIONS = table(
    "Joint Reactions",
    f"Story,Label,Unique Name,{_CASE},FX,FY,FZ,MX,MY,MZ",
    ",,,,,,,kN,kN,kN,kN-m,kN-m,kN-m",
    ("Base", 1, 5, "Dead", "LinStatic", "", "", 1.5, 2.5, 130.25, 4.0, 5.0, 6.0),
    ("Base", 1, 5, "Modal", "LinModRitz", "Mode", 1, 0.1, 0.1, 0.1, 0, 0, 0),
    *(("Base", 1, 5, "Sismo X", "LinStatic", "Step By Step", n, -10.0 - n, 0, -7.0, 0, -20.0, 0) for n in (1, 2, 3)),
)
DRIFTS = table(
    "Story Drifts",
    f"Story,{_CASE},Direction,Drift,Drift/,Label,X,Y,Z",
    ",,,,,,,,,m,m,m",
    ("Piso 1", "Sismo X", "LinRespSpec", "Max", "", "X", 0.002, "1/500", 4, 0, 4.0, 2.8),
)
DRIFT_RATIOS = table(
    "Story Max Over Avg Drifts",
    f"Story,{_CASE},Direction,Max Drift,Avg Drift,Ratio",
    ",,,,,,mm,mm,",
    ("Piso 1", "Sismo X", "LinRespSpec", "Max", "", "X", 5.6, 5.0, 1.12),
)
STORY_FORCES = table(
    "Story Forces",
    f"Story,{_CASE},Location,P,VX,VY,T,MX,MY",
    ",,,,,,kN,kN,kN,kN-m,kN-m,kN-m",
    ("Piso 1", "Sismo X", "LinRespSpec", "Max", "", "Bottom", 0, 44.5, 1.0, 2.0, 3.0, 124.6),
)
MODES = table(
    "Modal Participating Mass Ratios",
    "Case,Mode,Period,UX,UY,UZ,Sum UX,Sum UY,SumUZ,RX,RY,RZ,SumRX,SumRY,SumRZ",
    ",,sec,,,,,,,,,,,,",
    ("Modal", 1, 0.31, 0.85, 0.01, 0, 0.85, 0.01, 0, 0, 0, 0.04, 0, 0, 0.04),
    ("Modal", 2, 0.28, 0.02, 0.9, 0, 0.87, 0.91, 0, 0, 0, 0.01, 0, 0, 0.05),
)
POINTS = table(
    "Point Object Connectivity",
    "UniqueName,Is Auto Point,Story,PointBay,IsSpecial,X,Y,Z",
    ",,,,,mm,mm,mm",
    (5, "No", "Base", 1, "No", 0, 4000, 0),
    (6, "No", "Piso 1", 1, "No", 0, 4000, 2800),
)
CONNECTIVITY = table(
    "Column Object Connectivity",
    "Unique Name,Story,ColumnBay,UniquePtI,UniquePtJ,Length",
    ",,,,,m",
    (3, "Piso 1", "C1", 5, 6, 2.8),
)
SECTIONS = table(
    "Frame Assignments - Section Properties",
    "Story,Label,UniqueName,Shape,Auto Select List,Section Property",
    ",,,,,",
    ("Piso 1", "C1", "Col A", "Concrete Rectangular", "N.A.", "C30x30"),
)
STORIES = table("Story Definitions", "Tower,Name,Height,Master Story", ",,m,", ("T1", "Piso 1", 2.8, "No"))
UNUSED = table("Base Reactions", "Output Case,Case Type,FX,FY,FZ", ",,kN,kN,kN", ("Dead", "LinStatic", 0, 0, 500.0))
MODEL = (
    PROGRAM_CONTROL, BEAMS, COLUMNS, REACTIONS, UNUSED, DRIFTS, DRIFT_RATIOS, STORY_FORCES, MODES, POINTS,
    CONNECTIVITY, SECTIONS, STORIES,
)  # fmt: skip
