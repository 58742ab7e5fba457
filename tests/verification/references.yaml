# Published and independent values. `equation` entries call one equation; `case` entries run a whole
# case and look up a path in its record. `expected` is held to half a unit of its last digit,
# unless a `tolerance` is given.
- source: Check values for Srawley's SE(B) solution
  equation: senb.shape_factor
  values: [[0.3, "1.5212"], [0.5, "2.6625"], [0.7, "5.8504"]]
- source: Check values for Srawley's C(T) solution
  equation: ct.shape_factor
  values: [[0.3, "5.6209"], [0.5, "9.6591"], [0.7, "21.552"]]
- source: Check values for Tada's centre-crack solution
  equation: centre_plate.shape_factor
  values: [[0.3, "1.0575"], [0.5, "1.1862"], [0.7, "1.4873"]]
- source: Check values for the EPRI C(T) limit load
  equation: ct.eta
  values: [[0.3, 0.7, "0.2521"], [0.5, 0.5, "0.1623"]]
- source: Check value for the shallow bend bar
  equation: senb.shallow_factor
  values: [[0.1, "1.2011"]]
- source: Check value for the plane stress SE(B) limit load, as P/(B·W·σy)
  equation: senb.plane_stress_load
  values: [[0.5, 1, 1, 4, "0.0670"]]
- source: Check value for the centre-crack limit load, as P/(B·W·σy)
  equation: centre_plate.plane_stress_load
  values: [[1, 0.5, 1, "1.000"]]
- source: Check value for the centre-crack limit load, as P/(B·W·σy)
  equation: centre_plate.plane_strain_load
  values: [[1, "1.155"]]
- source: Check values for BS 7910 Option 1, σy = 400 MPa and E = 207 GPa
  equation: line.continuous
  values: [[0.5, 0.5175, "0.9375"], [1, 0.5175, "0.5856"]]
- source: Check value for the line with a yield plateau
  equation: line.option0
  values: [[0.5, "0.9428"]]

- source: Independent calculation of a notched bend bar
  case:
    id: bar
    material:
      family: ferritic_steel
      yield_strength: 900 MPa
      toughness: {mean: 80 MPa√m, std: 10 MPa√m}
      critical_distance: 0.0123 mm
    component: {geometry: senb, width: 30 mm, thickness: 15 mm, span: 120 mm}
    defect: {depth: 15 mm, root_radius: 0.5 mm}
    loading: {force: 24 kN}
  results:
    tiers.0.k_i: "98.3805"
    tiers.0.lr: "0.6868"
    tiers.0.line: "0.8995"
    tiers.0.toughness: "63.55"
    tiers.0.kr: "1.5481"
    tiers.0.reserve_factor: "0.6186"
    tiers.1.toughness: "212.3236"
    tiers.1.kr: "0.4634"
    tiers.1.reserve_factor: "1.4560"
    tiers.2.toughness: "101.6985"
    tiers.2.kr: "0.9674"
    tiers.2.reserve_factor: "0.9403"
- source: Independent calculation of a component with low constraint
  case:
    id: flange
    material:
      family: ferritic_steel
      yield_strength: 500 MPa
      toughness: {mean: 60 MPa√m, std: 6 MPa√m}
      critical_distance: 0.05 mm
    component: {geometry: custom, stress_intensity: 78 MPa√m, reference_stress: 300 MPa}
    defect: {root_radius: 0.2 mm}
    assessment:
      constraint: {model: alpha_m, alpha: 1.5, m: 1, beta: -0.6}
  results:
    tiers.0.reserve_factor: "0.6215"
    tiers.1.reserve_factor: "0.8545"
    tiers.2.reserve_factor: "0.5963"
    tiers.3.toughness: "109.1776"
    tiers.3.reserve_factor: "1.3666"
- source: Independent calculation at Lr = 0.95 and Kr = 0.78, on both lines
  case:
    id: plateau
    material:
      family: ferritic_steel
      yield_strength: 250 MPa
      toughness: {characteristic: 100 MPa√m}
    component: {geometry: custom, stress_intensity: 78 MPa√m, reference_stress: 237.5 MPa}
    defect: {root_radius: 0 mm}
  results:
    tiers.0.reserve_factor: "1.048"
    warnings.0.value: "0.916"
