"""The pages of the form of `modelo_externo`."""

from functools import partial

from constru_nb.forms.pages import Page, View

PAGES = (
    Page("Tablas y casos", ("tablas", "casos"), partial(View, "estructura", "combinaciones")),
    Page("Sitio y sismo", ("sitio", "estructura"), partial(View, "modos", "cortante_basal", "derivas")),
    Page("Elementos", ("materiales", "secciones"), partial(View, "vigas", "columnas", "plintos")),
    Page("Resumen", (), partial(View, "sintesis", "veredicto", "supuestos", "no_verificado"), takes_the_rest=True),
)
