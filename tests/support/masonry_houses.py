"""Small masonry houses, with sizes that are easy to measure by hand."""

BLOCK = {"tipo": "armada", "unidad": "hormigon", "pieza": "hueca", "fm": "10 MPa"}


def box(*south, length=6):
    """Four walls round `length` by 4 m. The south one has the openings."""
    ends = {"S": ("0; 0", f"{length}; 0"), "N": ("0; 4", f"{length}; 4"), "O": ("0; 0", "0; 4")}
    ends["E"] = f"{length}; 0", f"{length}; 4"
    walls = [{"nombre": name, "desde": f"{a} m", "hasta": f"{b} m"} for name, (a, b) in ends.items()]
    walls[0]["vanos"] = list(south)
    return walls


def masonry_house(*storeys, materials=None, footing="40x40 cm"):
    """Storeys of 2.5 m, walls and ring beams of 20 cm, and footings whose bottom is 80 cm down."""
    floor = {"altura": "2,5 m", "losa": "maciza 10 cm", "acabados": "1 kN/m2", "paredes": "0 kN/m2"}
    floors = [floor | {"uso": "vivienda", "muros": walls} for walls in storeys]
    floors[-1]["uso"] = "cubierta"
    brick = {"tipo": "confinada", "unidad": "arcilla", "pieza": "maciza", "fm": "4 MPa"}
    return {
        "plantilla": "vivienda_mamposteria",
        "proyecto": {"nombre": "Prueba"},
        "sitio": {"z": 0.15, "region": "sierra", "suelo": "B", "altitud": "1000 m", "q_admisible": "200 kPa"},
        "materiales": (materials or brick) | {"fc": "21 MPa", "fy": "420 MPa", "peso_mamposteria": "18 kN/m3"},
        "estructura": {"espesor": "20 cm", "cimiento": footing},
        "pisos": floors,
    }
