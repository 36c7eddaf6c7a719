"""A column's P-M diagram against concreteproperties, and a beam's design against mento."""

from collections.abc import Iterator
from dataclasses import replace

import mento
import numpy as np
from concreteproperties_check import SQUARE, their_section
from timing import Row, alternate, require_close

from constru_nb import calculate
from constru_nb.sheets.column.section import ColumnSection


def _column(number: int) -> ColumnSection:
    return replace(SQUARE, sides=(0.4 + number / 1e5, 0.4))


def our_diagram(number: int) -> np.ndarray:
    """Rows of axial load and moment: 240 points."""
    return _column(number).nominal.curve(0).actions[:, :2]


def their_diagram(number: int) -> np.ndarray:
    """Its default of 24 points and 3 control points, and its default outline of 4 points for a bar."""
    section = their_section(_column(number), bar_points=4)
    diagram = section.moment_interaction_diagram(theta=-np.pi / 2, progress_bar=False)
    return np.array([(point.n, point.m_y / 1000) for point in diagram.results])


def _same_diagram(ours: np.ndarray, theirs: np.ndarray) -> None:
    require_close("the diagram's moments", np.interp(theirs[:, 0], *ours.T), theirs[:, 1], 0.01)


def _beam(number: int) -> tuple[float, ...]:
    """f'c in MPa, the depth in mm, both moments in kN·m and the shear in kN."""
    scale = 1 + number / 1e4
    return 25 * scale, 500 * scale, 90 * scale, 130 * scale, 150 * scale


def our_beam(number: int) -> list[float]:
    """From the input's text to the bars, the stirrups and every check. Returns the steel that each action needs."""
    f_c, depth, sagging, hogging, shear = _beam(number)
    given = {"plantilla": "viga", "sismica": False, "fc": f"{f_c:.5f} MPa", "fy": "420 MPa", "recubrimiento": "40 mm"}
    given |= {"b": "300 mm", "h": f"{depth:.5f} mm", "Vu": f"{shear:.5f} kN"}
    result = calculate(given | {"Mu": f"{sagging:.5f} kN*m", "Mu_negativo": f"{hogging:.5f} kN*m"})
    if not result.passes:
        raise SystemExit("Our beam fails a check.")
    return [result.values[name].si for name in ("As_requerido_positivo", "As_requerido_negativo", "Av_s_requerido")]


def their_beam(number: int) -> list[float]:
    f_c, depth, sagging, hogging, shear = _beam(number)
    beam = mento.RectangularBeam(
        label="V",
        concrete=mento.Concrete_ACI_318_19(name="hormigón", f_c=f_c * mento.MPa),
        steel_bar=mento.SteelBar(name="acero", f_y=420 * mento.MPa),
        width=300 * mento.mm,
        height=depth * mento.mm,
        c_c=40 * mento.mm,
    )
    forces = [mento.Forces(M_y=moment * mento.kNm, V_z=shear * mento.kN) for moment in (sagging, -hogging)]
    mento.Node(section=beam, forces=forces).design()
    flexure, stirrups = beam.flexure_design, beam.shear_design
    needed = (flexure.bottom.A_s_req, flexure.top.A_s_req, stirrups.A_v_req)
    return [each.to_base_units().magnitude for each in needed]


def _same_steel(ours: list[float], theirs: list[float]) -> None:
    """Each side picks its own bars, so the effective depths differ a little."""
    for what, own, peer in zip(("bottom steel", "top steel", "stirrups"), ours, theirs, strict=True):
        require_close(f"the {what} required", own, peer, 0.05)


def rows() -> Iterator[Row]:
    times = alternate(5, _same_diagram, (our_diagram, 100), (their_diagram, 1))
    yield Row("P-M diagram, against concreteproperties", *times, 500, faster=True)
    yield Row("Beam, against mento", *alternate(5, _same_steel, (our_beam, 30), (their_beam, 1)), 100, faster=True)
