"""The bibliography shared by several modules. Each entry holds only what could be seen of it."""

from notchfad_report.equations.sources import Source

OWN = Source("notchfad_report", "notchfad_report", "Method and verdict", "", "own")

NOTCH_PROCEDURE = Source(
    "notch_procedure",
    "S. Cicero, V. Madrazo, T. García",
    "Un procedimiento básico de evaluación de integridad estructural de componentes entallados",
    "",
    "original",
)
LOW_CONSTRAINT = Source(
    "low_constraint",
    "S. Cicero González",
    "Evaluación de la integridad estructural de componentes sometidos a condiciones de bajo "
    "confinamiento",
    "Tesis doctoral, Universidad de Cantabria, 2007",
    "original",
)
NON_METALS = Source(
    "option1_non_metals",
    "J.D. Fuentes, S. Cicero, F.T. Ibáñez-Gutiérrez, I. Procopio",
    "Uso de la Opción 1 del Diagrama de Fallo propuesto por la British Standard 7910 en "
    "materiales poliméricos y compuestos",
    "",
    "original",
)
SRAWLEY = Source("srawley", "J.E. Srawley", "", "Int. J. Fracture 12 (1976) 475", "both")
TADA = Source(
    "tada",
    "H. Tada, P.C. Paris, G.R. Irwin",
    "The Stress Analysis of Cracks Handbook",
    "2000",
    "both",
)
EPRI_1931 = Source(
    "epri_np1931",
    "V. Kumar, M.D. German, C.F. Shih",
    "An engineering approach for elastic-plastic fracture analysis",
    "EPRI NP-1931, 1981",
    "both",
)
NOTCH_MASTER_CURVE = Source(
    "notch_master_curve",
    "S. Cicero, T. García, V. Madrazo, F.T. Ibáñez-Gutiérrez",
    "Análisis del efecto entalla en la curva de transición dúctil-frágil del acero S690Q",
    "",
    "original",
)
EPRI_AND_R6 = Source(
    "epri_vs_r6",
    "I. Gorrochategui, F. Gutiérrez-Solana, J.M. Varona",
    "Estudio comparativo de métodos elasto-plásticos de cálculo de estructuras agrietadas",
    "",
    "original",
)
BS_7910 = Source(
    "bs7910",
    "British Standards Institution",
    "Guide to methods for assessing the acceptability of flaws in metallic structures",
    "BS 7910:2013",
    "implementations",
)
MILLER = Source(
    "miller",
    "A.G. Miller",
    "Review of limit loads of structures containing defects",
    "Int. J. Pres. Ves. Piping 32 (1988) 197",
    "both",
)
NEWMAN_RAJU = Source("newman_raju", "Newman, Raju", "", "NASA TM-85793, 1984", "implementations")
WILLOUGHBY_DAVEY = Source(
    "willoughby_davey", "Willoughby, Davey", "", "ASTM STP 1020 (1989) 390", "implementations"
)
ZAHOOR_1985 = Source(
    "zahoor_1985", "Zahoor", "", "J. Pres. Ves. Tech. 107 (1985) 203", "implementations"
)
OWN_FITS = Source(
    "notchfad_report_fits",
    "notchfad_report",
    "Finite-element fits of the T-stress",
    "",
    "own",
)
ZAHOOR_1989 = Source("zahoor_1989", "Zahoor", "", "EPRI NP-6301-D, 1989", "both")
ASTM_E1921 = Source(
    "astm_e1921",
    "ASTM International",
    "Test Method for the Determination of Reference Temperature T0 for Ferritic Steels in the "
    "Transition Range",
    "ASTM E1921",
    "implementations",
)
