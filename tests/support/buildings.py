"""Inputs for the building tests."""

import random

import tomlkit


def storey(**changes):
    return {
        "altura": "3 m",
        "uso": "vivienda",
        "losa": "alivianada 20 cm",
        "acabados": "1 kN/m2",
        "paredes": "2 kN/m2",
        "columnas": "40x40 cm",
        "vigas": "25x40 cm",
    } | changes


def house(*, storeys=None, every_storey=None, **tables):
    """Two storeys on 9 m by 7,5 m. A table's entries are added to the usual ones; None removes one."""
    data = {
        "plantilla": "edificio",
        "proyecto": {"nombre": "Casa de prueba"},
        "sitio": {"ciudad": "Quito", "suelo": "D", "altitud": "2800 m", "q_admisible": "200 kPa"},
        "materiales": {"fc": "25 MPa", "fy": "420 MPa"},
        "estructura": {"sistema": "portico_especial", "luces_x": ["4 m", "5 m"], "luces_y": ["4 m", "3,5 m"]},
        "pisos": storeys or [storey(), storey(uso="cubierta", paredes="0 kN/m2")],
    }
    data["pisos"] = [each | (every_storey or {}) for each in data["pisos"]]
    for name, changes in tables.items():
        merged = data.get(name, {}) | changes if isinstance(changes, dict) else changes
        data[name] = {k: v for k, v in merged.items() if v is not None} if isinstance(merged, dict) else merged
    return data


def random_building(seed):
    """Anything from a sound building to a hopeless one."""
    pick = random.Random(seed)
    count = pick.choice([1, 2, 2, 3, 5])
    columns = f"{pick.choice([25, 30, 40, 55, 70])}x{pick.choice([25, 35, 45, 60])} cm"
    beams = f"{pick.choice([20, 25, 30, 40])}x{pick.choice([25, 35, 45, 60])} cm"
    floors = [
        storey(altura=f"{pick.uniform(2.4, 4.5):.2f} m", uso=pick.choice(["vivienda", "oficinas", "bodega_pesada"]))
        for _ in range(count)
    ]
    return house(
        storeys=floors,
        every_storey={"columnas": columns, "vigas": beams, "losa": pick.choice(["alivianada 25 cm", "maciza 15 cm"])},
        sitio={"ciudad": pick.choice(["Manta", "Cuenca"]), "q_admisible": f"{pick.choice([60, 150, 400])} kPa"},
        materiales={"fc": pick.choice(["210 kg/cm2", "28 MPa", "45 MPa"])},
        estructura={
            key: [f"{pick.uniform(2, 7):.2f} m" for _ in range(pick.randint(1, 3))] for key in ("luces_x", "luces_y")
        },
    )


def write(path, data):
    path.write_text(tomlkit.dumps(data), "utf-8")
    return path


def failed_ids(result):
    return {check.id for check in result.checks if not check.passes}


def step_values(calculation):
    """The SI values of a calculation's steps, by symbol, in order."""
    values = {}
    for block in calculation.blocks:
        if hasattr(block, "symbol"):
            values.setdefault(block.symbol, []).append(block.si)
    return values


def shaped_house(**tables):
    """An L on three bays by two, with a smaller upper floor and one of everything."""
    lower = storey(
        sin_vanos=["C2-D3"],
        huecos=[{"vano": "A2-B3", "medidas": "2x3 m", "esquina": "A3", "escalera": "A3-B3"}],
        volados=[{"borde": "A1-C1", "longitud": "1,2 m", "fachada": "4 kN/m"}],
        muros=[{"viga": "B1-B3", "carga": "5 kN/m"}],
        secciones=[{"elemento": "B2", "seccion": "45x50 cm"}, {"elemento": "A2-B2", "seccion": "30x45 cm"}],
    )
    upper = storey(uso="cubierta", paredes="0 kN/m2", sin_vanos=["C1-D3"], tanques=[{"sobre": "B2", "peso": "11 kN"}])
    frame = {"luces_x": ["4 m", "3,5 m", "3 m"], "luces_y": ["4 m", "3,5 m"]} | tables.pop("estructura", {})
    return house(storeys=[lower, upper], estructura=frame, **tables)


def roofed_storey(**roof):
    """Under a light roof with its ridge along X."""
    given = {"peso": "0,3 kN/m2", "pendiente": "25 %", "cumbrera": "x", "paredes_debajo": "4 kN/m"} | roof
    bare = {key: value for key, value in storey(uso="cubierta", paredes="0 kN/m2").items() if key != "losa"}
    return bare | {"acabados": "0,1 kN/m2", "vigas": "25x30 cm", "techo": given}
