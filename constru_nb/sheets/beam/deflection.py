"""Deflection of a beam with its bars, against the limits for floors."""

from typing import Annotated

from constru_nb.calc.worksheet import Worksheet
from constru_nb.codes.aci318 import deflection as aci
from constru_nb.codes.nec_hm import concrete_mix as mix
from constru_nb.codes.nec_hm.materials import STEEL_MODULUS, bar_area
from constru_nb.inputs.fields import Choice, Flag, Measure, Number, field
from constru_nb.inputs.model import InputModel
from constru_nb.sheets.beam.bars import BeamSection, Face
from constru_nb.sheets.material_input import AGGREGATES
from constru_nb.sheets.materials import Materials
from constru_nb.sheets.sheet import Sheet


class DeflectionInput(InputModel):
    luz: Annotated[float, Measure("0,3 m", "20 m")] = field("Luz", help="Entre ejes, o el largo del voladizo.")
    apoyo: Annotated[str, Choice({key: each.description for key, each in aci.SUPPORTS.items()})] = field(
        "Apoyos", help="La continuidad supone luces parecidas y carga uniforme."
    )
    muerta: Annotated[float, Measure("0,1 kN/m", "500 kN/m")] = field(
        "Carga muerta de servicio", help="Uniforme, con el peso propio."
    )
    viva: Annotated[float, Measure("0 kN/m", "500 kN/m")] = field("Carga viva de servicio", help="Uniforme.")
    fraccion_permanente: Annotated[float, Number(0, 1)] = field("Fracción permanente de la carga viva", 0.25)
    paredes_fragiles: Annotated[bool, Flag()] = field(
        "Soporta paredes o acabados frágiles", True, help="El límite a largo plazo es L/480; si no, L/240."
    )

    agregado: Annotated[str | None, AGGREGATES] = field(
        "Agregado", None, help="Da el módulo para deflexiones (NEC-SE-HM, Tabla 11). Sin él se usa 4700 √f′c."
    )

    def modulus(self, sheet: Sheet, materials: Materials) -> float:
        if self.agregado is None:
            sheet.notices.append(
                "Las deflexiones usan Ec = 4700 √f′c. Con agregados blandos, como el de Pifo, son bastante mayores: "
                "indique deflexion.agregado."
            )
            return materials.modulus
        row = mix.aggregates()[self.agregado]
        stone = sheet.value("E_a", row.description, row.modulus, "GPa", mix.AGGREGATES)
        return sheet.step(mix.AGGREGATE_MODULUS, E_a=stone, f_c=materials.f_c)

    @property
    def is_cantilever(self) -> bool:
        return self.apoyo == "voladizo"


def check_deflection(
    sheet: Worksheet, given: DeflectionInput, section: BeamSection, modulus: float, top: Face, bottom: Face
) -> tuple[float, float]:
    """The deflection under live load, and that which the walls must follow."""
    pulled, pushed = (top, bottom) if given.is_cantilever else (bottom, top)
    b, d, area = section.width, pulled.effective_depth, pulled.bars.area
    gross = sheet.step(aci.GROSS_INERTIA, b=b, h=section.depth)
    rupture = sheet.step(aci.RUPTURE, f_c=section.materials.f_c)
    cracking = sheet.step(aci.CRACKING_MOMENT, f_r=rupture, I_g=gross, h=section.depth)
    ratio = sheet.step(aci.MODULAR_RATIO, E_s=STEEL_MODULUS, E_c=modulus)
    axis = sheet.step(aci.NEUTRAL_AXIS, "", f"con {pulled}", n=ratio, A_s=area, b=b, d=d)
    cracked = sheet.step(aci.CRACKED_INERTIA, b=b, k_n=axis, n=ratio, A_s=area, d=d)

    def immediate(symbol: str, note: str, load: float) -> float:
        span = {"w": load, "L": given.luz}
        moment = sheet.step(aci.SERVICE_MOMENT, "", note, n_M=aci.SUPPORTS[given.apoyo].moment_divisor, **span)
        inertia = sheet.step(aci.EFFECTIVE_INERTIA, I_g=gross, I_cr=cracked, M_cr=cracking, M_a=moment)
        if given.is_cantilever:
            return sheet.step(aci.TIP_DEFLECTION, symbol, E_c=modulus, I_e=inertia, **span)
        return sheet.step(aci.SPAN_DEFLECTION, symbol, M_a=moment, E_c=modulus, I_e=inertia, **span)

    dead = immediate("Delta_D", "con la carga muerta", given.muerta)
    total = immediate("Delta_DL", "con la carga muerta y la viva", given.muerta + given.viva)
    live = sheet.step(aci.LIVE_DEFLECTION, Delta_DL=total, Delta_D=dead)
    sheet.check(aci.LIVE, max(live, 0), sheet.step(aci.LIMIT, L=given.luz, n_Delta=aci.LIVE_LIMIT))
    # The other bars of that face may be cut off before they reach this section.
    corners = sum(map(bar_area, pushed.bars.sizes[-2:]))
    creep = sheet.step(aci.CREEP_FACTOR, "", "con las dos varillas que corren", A_s_comp=corners, b=b, d=d)
    late = sheet.step(aci.LATE_DEFLECTION, lambda_d=creep, Delta_D=dead, Delta_L=live, f_sost=given.fraccion_permanente)
    limit = aci.FRAGILE_LIMIT if given.paredes_fragiles else aci.STURDY_LIMIT
    sheet.check(aci.LATE, late, sheet.step(aci.LIMIT, L=given.luz, n_Delta=limit))
    return live, late
