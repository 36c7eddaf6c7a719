"""One function per command. Each imports what it needs when it runs, and returns the exit status."""

import json
import sys
from argparse import Namespace

from constru_nb import registry
from constru_nb.workflow.lean import load_nbformat
from constru_nb.workflow.received import opened_input

PASSES, FAILS = 0, 1


def memoria(options: Namespace) -> int:
    from constru_nb.calc.check import verdict
    from constru_nb.report.formats import WORD, formats_named
    from constru_nb.report.record import RESULTS
    from constru_nb.workflow.agreement import about_the_drawings
    from constru_nb.workflow.memoria import NOTEBOOK, write_memoria

    formats = formats_named(options.formato)
    notices: list[str] = []
    with opened_input(options.archivo, options.con) as source:
        record = write_memoria(
            options.archivo,
            options.salida,
            options.cuaderno,
            progress=True,
            formats=formats,
            on_set_aside=lambda old, new: notices.append(f"El {old.name} anterior se guardó como {new}"),
            text=source.text,
            linked=source.linked,
        )
    checks = record.results["verificaciones"]
    failed = [check for check in checks if not check["cumple"]]
    if checks:
        print(f"{verdict(not failed)}: se satisfacen {len(checks) - len(failed)} de {len(checks)} verificaciones.")
    if failed:
        print("Qué falla y qué cambiar está en el resumen de la memoria; «constru calcular» lo muestra aquí.")
    for notice in record.results["avisos"]:
        print(f"Aviso: {notice}")
    if sizes := record.results["textos"].get("dimensiones"):
        print("Secciones halladas, para pegar en cada [[pisos]]:", *sizes, sep="\n")
    for name in (*(each.file_name for each in formats), NOTEBOOK, RESULTS, *record.files):
        print(f"  {options.salida / name}")
    if WORD in formats:
        print("En Word, actualice el índice (clic en él y F9) para que muestre las páginas.")
    for notice in notices:
        print(notice)
    if warning := about_the_drawings(options.salida, record):
        print(warning, file=sys.stderr)
    return FAILS if failed else PASSES


def planos(options: Namespace) -> int:
    from constru_nb.workflow.agreement import about_the_memoria
    from constru_nb.workflow.drawings import OUTPUTS, write_drawings

    with opened_input(options.archivo, options.con) as source:
        passes = write_drawings(options.archivo, options.salida, source.text).passes
    if passes:
        print("CUMPLE. Los planos necesitan la revisión y la firma del ingeniero responsable.")
    else:
        print("NO CUMPLE: cada lámina dice que no es apta para construcción. «constru calcular» muestra la causa.")
    for name in OUTPUTS:
        print(f"  {options.salida / name}")
    if warning := about_the_memoria(options.salida):
        print(warning, file=sys.stderr)
    return PASSES if passes else FAILS


def calcular(options: Namespace) -> int:
    with opened_input(options.archivo, options.con) as source:
        result = source.job().run()
    if options.json:
        # ASCII with escapes is the same JSON in every console encoding.
        json.dump(result.to_json(), sys.stdout, allow_nan=False, indent=1)
        print()
    else:
        from constru_nb.cli.summary import summary_lines

        print(*summary_lines(result), sep="\n")
    return PASSES if result.passes else FAILS


def lote(options: Namespace) -> int:
    from constru_nb.cli import batch

    return batch.run(options)


def comparar(options: Namespace) -> int:
    from constru_nb.cli.comparison import comparison_lines
    from constru_nb.report.comparison.document import FILE_NAME
    from constru_nb.workflow.compare import write_comparison

    comparison = write_comparison(options.antes, options.despues, options.salida)
    print(*comparison_lines(comparison), f"\nEl detalle está en {options.salida / FILE_NAME}", sep="\n")
    return PASSES if comparison.after.passes else FAILS


def verificar(options: Namespace) -> int:
    from constru_nb.workflow.received import extract_input, read_memoria

    received = read_memoria(options.memoria)
    extracted = extract_input(received, options.extraer) if options.extraer else []

    load_nbformat()
    from constru_nb.cli.verification import verification_lines
    from constru_nb.workflow.verify import verify

    verification = verify(received)
    print(*verification_lines(verification), sep="\n")
    for path in extracted:
        print(f"Se extrajo {path}")
    return PASSES if verification.is_faithful else FAILS


def nuevo(options: Namespace) -> int:
    from constru_nb.calc.text import listing
    from constru_nb.workflow.scaffold import new_project

    name = options.ejemplo or registry.template_named(options.plantilla).name
    data, *others = new_project(options.carpeta, *registry.example_named(name))
    print(f'Se crearon {listing(map(str, (data, *others)))}.\nEdite los datos y ejecute: constru memoria "{data}"')
    return PASSES


def manual(options: Namespace) -> int:
    from constru_nb.report.pocket_manual import FILE_NAME, pocket_manual
    from constru_nb.workflow.outputs import write_together

    write_together(options.salida, {FILE_NAME: pocket_manual()})
    print(f"Se escribió {options.salida / FILE_NAME}. Imprímalo en A5, o como folleto en A4.")
    return PASSES


def lab(options: Namespace) -> int:
    from constru_nb.workflow.lab import run_lab

    return run_lab(options.carpeta, options.puerto, open_browser=not options.sin_navegador)


def plantillas(_options: Namespace) -> int:
    width = max(map(len, registry.TEMPLATES))
    for template in registry.TEMPLATES.values():
        print(f"{template.name:{width}}  {template.description}")
    return PASSES
