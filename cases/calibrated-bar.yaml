# T0 and L taken from a campaign, whose data are simulated. Every other value is illustrative.
id: calibrated-bar
title:
  en: Bend bar with properties from a test campaign
  es: Barra a flexión con propiedades de una campaña de ensayos
document:
  number: FFS-016
  revision: A
  date: 2026-09-21
material:
  name: SIM-800
  family: ferritic_steel
  yield_strength: 790 MPa
  elastic_modulus: 210 GPa
  toughness:
    master_curve:
      campaign: notch-master-curve.yaml
  critical_distance:
    campaign: notch-master-curve.yaml
    use: mean
component:
  geometry: senb
  width: 40 mm
  thickness: 20 mm
  span: 160 mm
defect:
  depth: 20 mm
  root_radius: 0.5 mm
loading:
  force: 28 kN
  temperature: -125 °C
