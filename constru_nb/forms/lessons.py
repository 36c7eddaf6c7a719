"""The controls of a lesson: sliders that move a plot, and exercises that check an answer."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import ipywidgets as widgets
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from constru_nb.calc.blocks import Block, Paragraph
from constru_nb.calc.numbers import significant
from constru_nb.calc.quantity import Quantity, parse
from constru_nb.calc.step import Step
from constru_nb.calc.text import escape
from constru_nb.calc.units import System, for_reader
from constru_nb.figures.canvas import chart, png
from constru_nb.forms.display import Live, Panel, button, frame, marked
from constru_nb.report.markdown import to_markdown
from constru_nb.report.outputs import picture_bundle

_TOLERANCE = 0.01


def explore(
    draw: Callable[..., object], x_label: str, y_label: str, /, **sliders: tuple[str, Sequence[Any], Any]
) -> Live:
    """Calls `draw(axes, **values)` whenever a slider moves. Each slider is (label, its values, the first one shown)."""
    controls = {
        name: widgets.SelectionSlider(
            options=[(value if isinstance(value, str) else significant(value), value) for value in values],
            value=first,
            description=label,
            continuous_update=False,
            style={"description_width": "14em"},
            layout={"width": "40em"},
        )
        for name, (label, values, first) in sliders.items()
    }
    panel = Panel()

    def on_figure(figure: Figure) -> None:
        axes: Axes = chart(figure.add_axes((0.10, 0.15, 0.87, 0.81)), x_label, y_label)
        draw(axes, **{name: control.value for name, control in controls.items()})
        if axes.get_legend_handles_labels()[0]:
            axes.legend()

    def redraw(_change: object) -> None:
        try:
            panel.show_bundles([picture_bundle(png(on_figure, 7.0))])
        except ValueError as error:
            panel.show([Paragraph(str(error))])

    still = picture_bundle(png(on_figure, 7.0))
    panel.show_bundles([still])
    for control in controls.values():
        control.observe(redraw, "value")
    return Live(frame(*controls.values(), panel.widget), *still)


class Exercise(Live):
    def __init__(self, question: str, solution: Sequence[Step], hint: str) -> None:
        self._answer, self._hint = solution[-1], hint
        self._unit = for_reader(self._answer.unit, self._answer.system)
        system: System = self._answer.system
        worked: list[Block] = list(solution)
        self._box = widgets.Text(
            placeholder=f"Su respuesta, en {self._unit.label}" if self._unit.name else "Su respuesta"
        )
        self._reply, statement, panel = widgets.HTML(), Panel(), Panel()
        self._box.observe(lambda _: setattr(self._reply, "value", ""), "value")
        statement.show([Paragraph(question)])
        actions = (button("Comprobar", self._check), button("Ver la solución", lambda: panel.show(worked, system)))
        steps = "\n\n".join(to_markdown(step, system) for step in worked)
        still = f"{escape(question)}\n\n<details><summary>Ver la solución</summary>\n\n{steps}\n\n</details>"
        widget = frame(statement.widget, widgets.HBox([self._box, *actions]), self._reply, panel.widget)
        super().__init__(widget, {"text/markdown": still})

    def _check(self) -> None:
        text = self._box.value.strip()
        is_bare = not text.strip("0123456789.,+-− ")
        try:
            number, typed = parse(f"{text} {self._unit.label}" if is_bare else text, self._unit)
        except ValueError as error:
            self._reply.value = marked(f"No se entiende la respuesta: {error}.", "error")
            return
        if math.isclose(Quantity(number, typed.name).si, self._answer.si, rel_tol=_TOLERANCE, abs_tol=1e-12):
            self._reply.value = marked("Correcto.", "cumple")
        else:
            self._reply.value = marked(f"Todavía no. {self._hint}", "error")


def exercise(question: str, *solution: Step, hint: str = "") -> Exercise:
    """The last step of `solution` is the answer, accepted within 1 % and in any unit."""
    return Exercise(question, solution, hint)
