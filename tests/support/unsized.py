"""Varied buildings with their sections left out, and feeding the sections found back in."""

import random
import tomllib


def unsized_building(seed):
    """One to eight storeys of ordinary use, anywhere in the country."""
    pick = random.Random(seed)
    count, use = pick.choice([1, 1, 2, 2, 2, 3, 3, 4, 5, 6, 8]), pick.choice(["vivienda", "vivienda", "oficinas"])
    slab, typical = pick.choice(["alivianada", "alivianada", "maciza"]), pick.uniform(3.3, 6)
    storeys = [
        {
            "altura": f"{pick.uniform(2.6, 3.8 if index == 0 else 3.2):.2f} m",
            "uso": "cubierta" if index == count - 1 else use,
            "losa": slab,
            "acabados": f"{pick.uniform(0.8, 1.6):.2f} kN/m2",
            "paredes": f"{pick.uniform(1, 3) * (index < count - 1):.2f} kN/m2",
        }
        for index in range(count)
    ]
    spans = {
        key: [f"{typical * pick.uniform(0.8, 1.15):.2f} m" for _ in range(pick.randint(1 + (count > 3), 4))]
        for key in ("luces_x", "luces_y")
    }
    return {
        "plantilla": "edificio",
        "proyecto": {"nombre": f"Edificio {seed}"},
        "sitio": {
            "ciudad": pick.choice(["Quito", "Manta", "Cuenca", "Guayaquil", "Ambato"]),
            "suelo": pick.choice("BCDE"),
            "q_admisible": f"{pick.choice([150, 200, 300]) + 30 * count} kPa",
        },
        "materiales": {"fc": pick.choice(["210 kgf/cm2", "240 kgf/cm2", "28 MPa"]), "fy": "4200 kgf/cm2"},
        "estructura": {"sistema": "portico_especial", **spans},
        "pisos": storeys,
    }


def with_sizes(data, lines):
    """The input with the printed lines pasted into their storeys."""
    storeys = [dict(each) for each in data["pisos"]]
    for block in "\n".join(lines).split("# Piso ")[1:]:
        number, _, keys = block.partition("\n")
        storeys[int(number) - 1] |= tomllib.loads(keys)
    return data | {"pisos": storeys}
