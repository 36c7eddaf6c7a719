import math

import numpy as np
import pytest
import sympy
from hypothesis import assume, given
from hypothesis import strategies as st
from support.calculator import assert_checks_by_hand

from constru_nb import Formula, FormulaError, Quantity, Standard, interpolate, look_up
from constru_nb.calc.symbols import symbol_box


def pure(equation, **options):
    symbols = dict.fromkeys([*"abcxyEINSQO", "beta", "lambda", "gamma", "Mu", "Nu", "w_i", "h_i"], "")
    return Formula(equation, title="Prueba", units=symbols, reference="prueba", **options)


def printed(step):
    return " ".join(step.latex()).replace("\xa0", " ")


def shear():
    return Formula(
        "V_c = 0.17 * sqrt(f_c) * b_w * d",
        title="Cortante",
        units={"V_c": "N", "f_c": "MPa", "b_w": "mm", "d": "mm"},
        reference=Standard("ACI 318-14").clause("22.5.5.1"),
        empirical=True,
        valid=["f_c <= 68"],
    )


def moment(**units):
    declared = {"M": "kN*m", "w": "kN/m", "L": "m"} | units
    return Formula("M = w * L^2 / 8", title="Momento", units=declared, reference="Estática")


def test_an_empirical_formula_is_shown_in_its_own_units_then_converted():
    # By hand: 240 kgf/cm² = 23.536 MPa; 0.17 × 4.8514 × 250 × 290 = 59 793 N = 6.097 tf.
    step = shear()(f_c="240 kg/cm2", b_w="25 cm", d="29 cm")
    assert step.to("kN") == pytest.approx(59.793, abs=1e-3)
    assert r"\sqrt{\text{23,54 MPa}} \cdot \text{250 mm} \cdot \text{290 mm}" in printed(step)
    assert printed(step).endswith(r"\text{59 793 N} = \text{6,097 tf}")
    assert printed(step.shown_in("SI")).endswith(r"\text{59,79 kN}")
    assert "ACI 318-14 §22.5.5.1 (de fuentes secundarias)" in step._repr_markdown_()


def test_declared_units_need_not_be_coherent():
    step = moment(w="kgf/m", L="cm")(w=1000, L=400)
    assert step.to("tf*m") == pytest.approx(2)
    assert_checks_by_hand(step)


@pytest.mark.parametrize(
    ("name", "tex"),
    [
        ("f_c", "f'_{c}"),
        ("A_s_min", r"A_{s,\text{min}}"),
        ("phiV_n", r"\phi V_{n}"),
        ("phi_V_n", r"\phi V_{n}"),
        ("phi_P", r"\phi_{P}"),
        ("M_pr_neg", "M_{pr}^{-}"),
        ("Mu", "Mu"),
        ("Nu", "Nu"),
        ("lambda", r"\lambda"),
    ],
)
def test_symbols_read_as_in_the_standard(name, tex):
    assert symbol_box(name).tex == tex


def test_names_that_sympy_claims_are_ordinary_symbols():
    formula = pure("y = E * I + N * S + beta * lambda + gamma + Mu + Nu + Q + O")
    step = formula(E=2, I=3, N=5, S=7, beta=11, lambda_=13, gamma=1, Mu=1, Nu=1, Q=1, O=1)
    assert step.value == 6 + 35 + 143 + 5
    assert len(formula.expression.free_symbols) == 11


def test_order_fractions_and_constants_stay_as_written():
    tex = pure("y = 0.50 * 2 * c - b + (a / b) * (c / a)")(a=1, b=2, c=3).latex()[0]
    assert r"\text{0,50} \cdot \text{2}\, c - b + \frac{a}{b} \cdot \frac{c}{a}" in tex


def test_negatives_get_brackets():
    assert r"\left(\text{−3}\right)^{\text{2}} - \left(\text{−2}\right)" in printed(pure("y = a**2 - b")(a=-3, b=-2))


def test_a_sympy_equation_is_a_declaration_too():
    w, length, m = sympy.symbols("w L M")
    formula = Formula(
        sympy.Eq(m, w * length**2 / 8), title="M", units={"M": "kN*m", "w": "kN/m", "L": "m"}, reference="x"
    )
    assert formula(w=10, L=4).value == pytest.approx(20)


@pytest.mark.parametrize(("x", "value", "row"), [(0.5, 1, 0), (0.5001, 1.00005, 1), (2.5, 2, 1), (2.6, 2, 2)])
def test_the_governing_branch_is_marked(x, value, row):
    step = pure("y = piecewise((1, x <= 0.5), (0.75 + 0.5 * x, 0.5 < x <= 2.5), (2, True))")(x=x)
    assert step.value == pytest.approx(value)
    assert ["rige" in each for each in step.latex()[0].split(r"\\")] == [index == row for index in range(3)]
    assert_checks_by_hand(step)


def test_a_long_sum_breaks_into_lines_and_still_adds_up():
    step = pure("y = a / sum(w_i * h_i**2)")(a=1e6, w_i=[700] * 20, h_i=list(range(1, 21)))
    assert step.value == pytest.approx(1e6 / (700 * 2870))  # 1² + … + 20² = 2870
    assert step.latex()[0].count(r"\\") >= 3
    assert_checks_by_hand(step)


def test_digits_are_added_where_four_would_not_give_the_result():
    assert "1,000012" in printed(pure("y = a - b")(a=1.000012, b=1))


def test_arrays_give_arrays():
    spans = Quantity(np.array([200, 400]), "cm")
    assert moment()(w="10 kN/m", L=spans).value == pytest.approx([5, 20])
    branches = pure("y = piecewise((1, x < 0), (sqrt(x), x >= 0))")
    assert branches(x=np.array([-4, 9])).value == pytest.approx([1, 3])


def test_a_step_feeds_the_next_formula():
    double = Formula("y = 2 * M", title="Doble", units={"y": "tf*m", "M": "tf*m"}, reference="x")
    assert double(M=moment()(w=10, L=4)).to("kN*m") == pytest.approx(40)


@pytest.mark.parametrize(
    ("equation", "x"),
    [
        ("y = sqrt(x)", -1),
        ("y = 1 / x", 0),
        ("y = x**0.9", -1),
        ("y = log(x)", 0),
        ("y = max(1, x)", math.nan),
        ("y = max(1, sqrt(x))", np.array([4, -1])),
        ("y = piecewise((1, x < 0))", 1),
        ("y = piecewise((1, x < 0))", np.array([-1, 1])),
    ],
)
def test_a_maths_error_never_becomes_a_number(equation, x):
    with pytest.raises(FormulaError, match="valor real y finito"):
        pure(equation)(x=x)


def test_the_validity_range_holds_up_to_its_limit():
    assert shear()(f_c="68 MPa", b_w=1, d=1).value == pytest.approx(0.17 * math.sqrt(68))
    with pytest.raises(FormulaError, match="solo vale si f_c <= 68"):
        shear()(f_c="68,1 MPa", b_w=1, d=1)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({"w": 1}, "falta el valor de L"),
        ({"w": 1, "l": 1}, "Quiso decir «L»"),
        ({"w": "3 kN", "L": 1}, "«w».*no corresponde"),
        ({"w": Quantity("3 m"), "L": 1}, "se espera «kN/m»"),
        ({"w": "3", "L": 1}, "falta la unidad"),
        ({"w": None, "L": 1}, "no es un número"),
    ],
)
def test_bad_arguments_are_named(arguments, words):
    with pytest.raises(FormulaError, match=words):
        moment()(**arguments)


@pytest.mark.parametrize(
    ("equation", "words"),
    [
        ("M = w * L", "no dan las de «M».*empirical"),
        ("M = w * L**2 + L", "distinta dimensión"),
        ("M = w * L**2 * sin(L)", "sin dimensión"),
        ("M = piecewise((w * L**2, L > 2), (0, True))", "distinta dimensión"),
        ("M = w * x", "falta la unidad de «x»"),
        ("M = __import__('os')", "no se conoce la función"),
        ("M = w.real", "no se admite"),
        ("w * L", "símbolo = expresión"),
        ("M = w *", "no se entiende"),
    ],
)
def test_bad_declarations_are_refused(equation, words):
    with pytest.raises(FormulaError, match=words):
        Formula(equation, title="M", units={"M": "kN*m", "w": "kN/m", "L": "m"}, reference="x")


EXPRESSIONS = st.recursive(
    st.sampled_from(["a", "b", "c", "2", "0.5"]),
    lambda inner: st.builds(
        str.format,
        st.sampled_from(["({}+{})", "({}-{})", "({}*{})", "({}/{})", "(-{})", "({}**2)", "abs({})", "min({},{})"]),
        inner,
        inner,
    ),
    max_leaves=25,
)


@given(EXPRESSIONS, st.tuples(*[st.sampled_from([-7.318, -0.2, 0.037, 3.0, 1234.5678])] * 3))
def test_any_expression_prints_as_python_evaluates_it(expression, values):
    arguments = dict(zip("abc", values, strict=True))
    try:
        expected = eval(expression, dict(arguments))
    except ZeroDivisionError:
        assume(False)
    formula = pure(f"y = {expression}")
    assume(formula.arguments)
    step = formula(**{name: arguments[name] for name in formula.arguments})
    assert step.value == pytest.approx(expected, abs=1e-6)
    assert_checks_by_hand(step)


@given(st.floats(0.1, 100), st.floats(0.5, 12))
def test_the_result_does_not_depend_on_the_units_typed(load, span):
    in_si = moment()(w=Quantity(load, "kN/m"), L=Quantity(span, "m"))
    in_mks = moment()(w=Quantity(load * 1000 / 9.80665, "kg/m"), L=Quantity(100 * span, "cm"))
    assert in_mks.si == pytest.approx(in_si.si)


POINTS = [(10, 0.90), (20, 0.97)]


def test_an_interpolation_is_a_step_with_its_numbers():
    step = interpolate("sigma", ("h", "1500 cm"), POINTS, title="Corrección", units=("m", ""), reference="Tabla")
    assert step.value == pytest.approx(0.935)
    assert_checks_by_hand(step)


def test_a_table_is_read_up_to_its_ends_and_never_beyond():
    options = {"title": "Corrección", "units": ("m", ""), "reference": "Tabla"}
    assert [interpolate("s", ("h", h), POINTS, **options).value for h in (10, 20)] == [0.90, 0.97]
    for height in (9.99, 20.01):
        with pytest.raises(FormulaError, match=r"de 10\sm a 20\sm"):
            interpolate("s", ("h", height), POINTS, **options)


def test_a_look_up_names_its_row_and_suggests_near_ones():
    table, options = {"Hormigón armado": 24}, {"title": "Peso", "unit": "kN/m3", "reference": "Tabla 8"}
    step = look_up("gamma", "hormigon ARMADO", table, **options)
    assert step.si == 24e3
    assert "Hormigón armado" in step._repr_markdown_()
    with pytest.raises(FormulaError, match="Quiso decir «Hormigón armado»"):
        look_up("gamma", "hormigon amado", table, **options)
