"""The standards cited, each with how far its rules were verified."""

from constru_nb.calc.reference import Standard, Trust

NEC_SE_CG = Standard("NEC-SE-CG", Trust.TEXT)
NEC_SE_DS = Standard("NEC-SE-DS", Trust.SECONDARY)
NEC_SE_HM = Standard("NEC-SE-HM", Trust.SECONDARY)
NEC_SE_GC = Standard("NEC-SE-GC", Trust.SECONDARY)
NEC_SE_MP = Standard("NEC-SE-MP", Trust.SECONDARY)
NEC_SE_VIVIENDA = Standard("NEC-SE-VIVIENDA", Trust.SECONDARY)
NSR_10 = Standard("NSR-10", Trust.SECONDARY)
UNIT_33_91 = Standard("UNIT 33-91", Trust.TEXT)
NCH_3171 = Standard("NCh3171", Trust.TEXT)
REACTIVE_STUDY = Standard("Estudio de carga reactiva", Trust.SECONDARY)
ACI_318_14 = Standard("ACI 318-14", Trust.SECONDARY)
# For rules known from common practice, for which not even a secondary source was opened.
ACI_318_14_PRACTICE = Standard("ACI 318-14", Trust.CRITERION).unnumbered()

FULL_NAMES = {
    NEC_SE_CG.name: "Norma Ecuatoriana de la Construcción (NEC-15): cargas no sísmicas",
    NEC_SE_DS.name: "NEC-15: peligro sísmico y diseño sismorresistente",
    NEC_SE_HM.name: "NEC-15: estructuras de hormigón armado",
    NEC_SE_GC.name: "NEC-15: geotecnia y cimentaciones",
    NEC_SE_MP.name: "NEC-15: mampostería estructural",
    NEC_SE_VIVIENDA.name: "NEC-15: viviendas de hasta dos pisos con luces de hasta 5 m",
    UNIT_33_91.name: "Uruguay: cargas a utilizar en el proyecto de edificios",
    NCH_3171.name: "Chile, 2010: disposiciones generales y combinaciones de cargas",
    REACTIVE_STUDY.name: "Revista Investigación y Desarrollo, vol. 16 (2022), pp. 69 a 91; no es norma",
    NSR_10.name: "Reglamento colombiano de construcción sismo resistente, para las cadenas y la mampostería",
    ACI_318_14.name: "Requisitos de reglamento para concreto estructural, donde la NEC no dispone o es menos exigente",
}
