# Conditional: the Line Method passes and the conservative envelope does not.
# The critical distance is the mean that Cicero, García, Madrazo and Ibáñez-Gutiérrez give for
# S690Q between -140 and -100 °C. Every other value is illustrative.
format: 1
id: bend-bar
title:
  en: Notched bend bar
  es: Barra entallada a flexión
document:
  number: FFS-001
  revision: A
  date: 2026-03-02
material: materials/s690q.yaml
component:
  geometry: senb
  width: 30 mm
  thickness: 15 mm
  span: 120 mm
  source: {en: Illustrative dimensions, es: Dimensiones ilustrativas}
defect:
  depth: 15 mm
  root_radius: 0.5 mm
loading:
  force: 24 kN
  source: {en: Illustrative load, es: Carga ilustrativa}
