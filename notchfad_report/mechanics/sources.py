"""The bibliography shared by several modules. Each entry holds only what could be seen of it."""

from notchfad_report.equations.sources import Source

OWN = Source("notchfad_report", "notchfad_report", "Method and verdict", "docs/method.md", "own")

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
