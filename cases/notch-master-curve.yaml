# T0, L and the Notch Master Curve from notched bend bars at three temperatures.
# All the data are simulated, with T0 = -110 °C and L = 0.012 mm.
kind: campaign
id: notch-master-curve
title:
  en: Notch Master Curve of a simulated steel
  es: Curva Maestra de Entallas de un acero simulado
document:
  number: LAB-002
  revision: A
  date: 2026-09-14
tests: data/simulated-steel.csv
material:
  name: SIM-800
  family: ferritic_steel
  tensile_test:
    curve: data/simulated-tensile-test.csv
    area: 78.54 mm2
    gauge_length: 50 mm
  source: {en: Simulated data, es: Datos simulados}
component:
  width: 30 mm
  thickness: 15 mm
defect:
  depth: 15 mm
