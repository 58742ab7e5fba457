# Published and independent values. `equation` entries call one equation; `case` entries run a whole
# case and look up a path in its record, or `steps.<equation>@<mark>`.
# A value is held to half a unit of its last digit, unless a `tolerance` is given.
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
  equation: plate.plane_strain_load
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
- source: Check values for Tada's edge-crack solution
  equation: edge_plate.shape_factor
  values: [[0.3, "1.6551"], [0.5, "2.8266"], [0.7, "6.3755"]]
- source: Check values for Rooke and Cartwright's bending solution
  equation: edge_plate.bending_factor
  values: [[0.3, "1.1215"], [0.5, "1.4925"]]
- source: Check values for Tada's bending solution
  equation: edge_plate.deep_bending_factor
  values: [[0.3, "1.0978"], [0.5, "1.4752"], [0.7, "2.7163"]]
- source: Check values for Tada's double-edge solution
  equation: double_edge_plate.shape_factor
  values: [[0.3, "1.1198"], [0.5, "1.1628"], [0.7, "1.3429"]]
- source: Check values for the pinned edge-crack limit load
  equation: edge_plate.eta
  values: [[0.3, 0.7, "0.6594"], [0.5, 0.5, "0.4142"]]
- source: Check value for the pinned edge-crack limit load, as P/(B·W·σy)
  equation: edge_plate.plane_stress_load
  values: [[0.41421, 1, 0.5, 1, "0.2071"]]
- source: Check value for the limit moment in plane strain
  equation: edge_plate.hinge_factor
  values: [[0.1, "1.1414"]]
- source: Check values for the double-edge limit load
  equation: double_edge_plate.plane_strain_factor
  values: [[0.3, "1.3789"], [0.5, "1.6229"]]
- source: Independent finite-element fit of the biaxiality ratio
  equation: senb.biaxiality
  tolerance: 0.02
  values: [[0.3, "-0.122"], [0.5, "0.123"], [0.7, "0.441"]]
- source: Independent finite-element fit of the biaxiality ratio
  equation: edge_plate.bending_biaxiality
  tolerance: 0.02
  values: [[0.3, "-0.069"], [0.5, "0.263"], [0.7, "0.617"]]
- source: Independent finite-element fit of the biaxiality ratio
  equation: edge_plate.biaxiality
  tolerance: 0.02
  values: [[0.3, "-0.366"], [0.5, "-0.152"], [0.7, "0.217"]]
- source: Independent finite-element fit of the biaxiality ratio
  equation: ct.biaxiality
  tolerance: 0.02
  values: [[0.3, "0.273"], [0.5, "0.538"], [0.7, "0.601"]]
- source: Independent finite-element fit of the biaxiality ratio
  equation: centre_plate.biaxiality
  tolerance: 0.02
  values: [[0.3, "-1.016"], [0.5, "-1.058"], [0.7, "-1.219"]]
- source: Independent finite-element fit of the biaxiality ratio
  equation: double_edge_plate.biaxiality
  tolerance: 0.02
  values: [[0.3, "-0.478"], [0.5, "-0.473"], [0.7, "-0.423"]]
- source: Check values for the pipe's limit moment, as M/(4·σy·R²·t)
  equation: pipe.limit_moment
  values: [[0.25, 1, 1, 0.19634954, "0.8976"], [0.25, 1, 1, 0.39269908, "0.7894"], [0.25, 1, 1, 0.78539816, "0.5703"], [0.25, 1, 1, 1.57079633, "0.2071"]]
- source: Check values for the pipe's limit load, as P/(2π·R·t·σy)
  equation: pipe.limit_load
  values: [[0.15915494, 1, 1, 0.19634954, "0.8753"], [0.15915494, 1, 1, 0.39269908, "0.7524"], [0.15915494, 1, 1, 0.78539816, "0.5199"], [0.15915494, 1, 1, 1.57079633, "0.1667"]]
- source: Zahoor's Fb at R/t = 5, 10 and 20
  equation: pipe.bending_factor
  values: [[0.7825423, 0.0625, "1.056"], [0.7825423, 0.125, "1.159"], [0.7825423, 0.25, "1.455"], [0.7825423, 0.5, "2.381"], [1, 0.0625, "1.072"], [1, 0.125, "1.204"], [1, 0.25, "1.582"], [1, 0.5, "2.765"], [1.4953488, 0.0625, "1.107"], [1.4953488, 0.125, "1.304"], [1.4953488, 0.25, "1.870"], [1.4953488, 0.5, "3.639"]]
- source: Zahoor's Ft at R/t = 5, 10 and 20
  equation: pipe.tension_factor
  values: [[0.7825423, 0.0625, "1.065"], [0.7825423, 0.125, "1.187"], [0.7825423, 0.25, "1.563"], [0.7825423, 0.5, "3.252"], [1, 0.0625, "1.083"], [1, 0.125, "1.238"], [1, 0.25, "1.719"], [1, 0.5, "3.878"], [1.4953488, 0.0625, "1.125"], [1.4953488, 0.125, "1.356"], [1.4953488, 0.25, "2.075"], [1.4953488, 0.5, "5.304"]]
- source: Hand calculation of Zahoor's coefficient
  equation: pipe.wall_coefficient
  values: [[5, 1, "0.7825"], [10, 1, "1.0000"], [20, 1, "1.4953"]]
- source: Check value for the bulging factor
  equation: cylinder.folias
  values: [[50, 210, 20, "1.3973"]]
- source: Check value for Zahoor's inner circumferential flaw
  equation: circumferential.internal
  values: [[2, 10, 1, 1.1501325, 0.4, 0.4, "1.0082"]]
- source: Check values for the R6 Rev. 3 line
  equation: line.r6_rev3
  values: [[0.5, "0.9582"], [1, "0.5723"], [1.2, "0.3198"]]
- source: Check value for Option 2 at the proof stress
  equation: line.option2
  values: [[2.035, 1, "0.6622"]]
- source: Check values for the plasticity interaction
  equation: secondary.peak_interaction
  values: [[1, "0.09303"], [2, "0.13699"]]
- source: Check value for the plasticity interaction
  equation: secondary.interaction
  values: [[0.136992, 0.9, "0.08220"]]
- source: Check value for Wallin's shift
  equation: constraint.shifted_toughness
  values: [[100, -200, "136.98"]]
- source: Check values for the lower-shelf Charpy correlation
  equation: charpy.lower_shelf
  values: [[27, 25, "62.35"], [27, 50, "55.62"]]
- source: Check value for T0 from Charpy
  equation: charpy.t0_from_27j
  values: [[-20, "-38.0"]]
- source: Check value for the transition Charpy correlation
  equation: charpy.transition
  values: [[0, -38, 50, "63.85"]]
- source: Check value for the Charpy cap
  equation: charpy.cap
  values: [[100, 27, "69.58"]]
- source: Check value for the minimum of three equivalent
  equation: toughness.minimum_of_three
  values: [[80, 95, 100, 110, 120, 130, "95.0"]]
- source: Check values for BS 7910 Option 1, continuous yielding
  case:
    id: option1-continuous-200
    material:
      family: ferritic_steel
      yield_strength: 400 MPa
      toughness: {characteristic: 100 MPa√m}
      tensile_strength: 550 MPa
      elastic_modulus: 207 GPa
      yielding: continuous
    component: {geometry: custom, stress_intensity: 10 MPa√m, reference_stress: 200 MPa}
    defect: {root_radius: 0 mm}
    assessment: {failure_line: option1}
  results:
    tiers.0.line: "0.9375"
    lr_max: "1.1875"
- source: Check values for BS 7910 Option 1, continuous yielding
  case:
    id: option1-continuous-400
    material:
      family: ferritic_steel
      yield_strength: 400 MPa
      toughness: {characteristic: 100 MPa√m}
      tensile_strength: 550 MPa
      elastic_modulus: 207 GPa
      yielding: continuous
    component: {geometry: custom, stress_intensity: 10 MPa√m, reference_stress: 400 MPa}
    defect: {root_radius: 0 mm}
    assessment: {failure_line: option1}
  results:
    tiers.0.line: "0.5856"
- source: Check values for BS 7910 Option 1, continuous yielding
  case:
    id: option1-continuous-440
    material:
      family: ferritic_steel
      yield_strength: 400 MPa
      toughness: {characteristic: 100 MPa√m}
      tensile_strength: 550 MPa
      elastic_modulus: 207 GPa
      yielding: continuous
    component: {geometry: custom, stress_intensity: 10 MPa√m, reference_stress: 440 MPa}
    defect: {root_radius: 0 mm}
    assessment: {failure_line: option1}
  results:
    tiers.0.line: "0.3430"
- source: Check values for BS 7910 Option 1, discontinuous yielding
  case:
    id: option1-discontinuous-200
    material:
      family: ferritic_steel
      yield_strength: 400 MPa
      toughness: {characteristic: 100 MPa√m}
      tensile_strength: 550 MPa
      elastic_modulus: 207 GPa
      yielding: discontinuous
    component: {geometry: custom, stress_intensity: 10 MPa√m, reference_stress: 200 MPa}
    defect: {root_radius: 0 mm}
    assessment: {failure_line: option1}
  results:
    tiers.0.line: "0.9428"
    steps.line.luders_strain: "0.0225"
    steps.line.plateau_length: "12.644"
- source: Check values for BS 7910 Option 1, discontinuous yielding
  case:
    id: option1-discontinuous-400
    material:
      family: ferritic_steel
      yield_strength: 400 MPa
      toughness: {characteristic: 100 MPa√m}
      tensile_strength: 550 MPa
      elastic_modulus: 207 GPa
      yielding: discontinuous
    component: {geometry: custom, stress_intensity: 10 MPa√m, reference_stress: 400 MPa}
    defect: {root_radius: 0 mm}
    assessment: {failure_line: option1}
  results:
    tiers.0.line: "0.2808"
- source: Check values for BS 7910 Option 1, discontinuous yielding
  case:
    id: option1-discontinuous-440
    material:
      family: ferritic_steel
      yield_strength: 400 MPa
      toughness: {characteristic: 100 MPa√m}
      tensile_strength: 550 MPa
      elastic_modulus: 207 GPa
      yielding: discontinuous
    component: {geometry: custom, stress_intensity: 10 MPa√m, reference_stress: 440 MPa}
    defect: {root_radius: 0 mm}
    assessment: {failure_line: option1}
  results:
    tiers.0.line: "0.1645"
- source: Check values for a surface flaw
  case:
    id: surface-restrained
    material:
      family: ferritic_steel
      yield_strength: 400 MPa
      toughness: {characteristic: 100 MPa√m}
    component: {geometry: surface_plate, width: 500 mm, thickness: 25 mm, restraint: restrained}
    defect: {depth: 10 mm, length: 50 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa, bending_stress: 50 MPa}
  results:
    steps.plate.reference_stress: "153.73"
- source: Check values for a surface flaw
  case:
    id: surface-pinned
    material:
      family: ferritic_steel
      yield_strength: 400 MPa
      toughness: {characteristic: 100 MPa√m}
    component: {geometry: surface_plate, width: 500 mm, thickness: 25 mm, restraint: pinned}
    defect: {depth: 10 mm, length: 50 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa, bending_stress: 50 MPa}
  results:
    steps.plate.reference_stress: "194.80"
    steps.front.combined@A: "23.96"
    steps.front.combined@C: "19.83"
    steps.flaw.lost_area: "0.2000"
- source: Newman and Raju's factors in a wide plate
  case:
    id: surface-shape-1
    material:
      family: ferritic_steel
      yield_strength: 400 MPa
      toughness: {characteristic: 100 MPa√m}
    component: {geometry: surface_plate, width: 1000 m, thickness: 25 mm}
    defect: {depth: 5 mm, length: 10 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa, bending_stress: 50 MPa}
  results:
    steps.flaw.shape_factor@A: "0.6676"
    steps.flaw.bending_factor@A: "0.4879"
    steps.flaw.shape_factor@C: "0.7437"
    steps.flaw.bending_factor@C: "0.6767"
- source: Newman and Raju's factors in a wide plate
  case:
    id: surface-shape-2
    material:
      family: ferritic_steel
      yield_strength: 400 MPa
      toughness: {characteristic: 100 MPa√m}
    component: {geometry: surface_plate, width: 1000 m, thickness: 25 mm}
    defect: {depth: 10 mm, length: 50 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa, bending_stress: 50 MPa}
  results:
    steps.flaw.shape_factor@A: "1.0724"
    steps.flaw.bending_factor@A: "0.5526"
    steps.flaw.shape_factor@C: "0.7840"
    steps.flaw.bending_factor@C: "0.6636"
- source: Newman and Raju's factors in a wide plate
  case:
    id: surface-shape-3
    material:
      family: ferritic_steel
      yield_strength: 400 MPa
      toughness: {characteristic: 100 MPa√m}
    component: {geometry: surface_plate, width: 1000 m, thickness: 25 mm}
    defect: {depth: 10 mm, length: 10 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa, bending_stress: 50 MPa}
  results:
    steps.flaw.shape_factor@A: "0.4222"
    steps.flaw.bending_factor@A: "0.1425"
    steps.flaw.shape_factor@C: "0.6735"
    steps.flaw.bending_factor@C: "0.5957"
- source: Check values for an embedded flaw
  case:
    id: embedded
    material:
      family: ferritic_steel
      yield_strength: 400 MPa
      toughness: {characteristic: 100 MPa√m}
    component: {geometry: embedded_plate, width: 1000 m, thickness: 25 mm}
    defect: {height: 6 mm, length: 30 mm, ligament: 5 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa, bending_stress: 50 MPa}
  results:
    steps.flaw.shape_factor@D: "1.0029"
    steps.flaw.shape_factor@E: "0.4418"
    steps.embedded.bending@D: "0.4828"
    steps.flaw.lost_area: "0.0900"
    steps.plate.reference_stress: "137.71"
- source: Check value for a through-thickness flaw, as σref/σy
  case:
    id: through-thickness
    material:
      family: ferritic_steel
      yield_strength: 400 MPa
      toughness: {characteristic: 100 MPa√m}
    component: {geometry: centre_plate, width: 100 mm, thickness: 10 mm}
    defect: {length: 20 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
  results:
    tiers.0.lr: "0.31250"
- source: Check value for an axial through-wall flaw
  case:
    id: axial-through-wall
    material:
      family: ferritic_steel
      yield_strength: 400 MPa
      toughness: {characteristic: 100 MPa√m}
    component: {geometry: cylinder_axial_through_wall, mean_radius: 210 mm, thickness: 20 mm}
    defect: {length: 100 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
  results:
    steps.cylinder.reference_stress: "169.71"
- source: Check values for an axial surface flaw
  case:
    id: axial-surface
    material:
      family: ferritic_steel
      yield_strength: 400 MPa
      toughness: {characteristic: 100 MPa√m}
    component: {geometry: cylinder_axial_surface, mean_radius: 210 mm, thickness: 20 mm}
    defect: {side: internal, depth: 8 mm, length: 40 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
  results:
    steps.axial_surface.bulging: "1.0456"
    steps.front.membrane@A: "17.78"
    steps.cylinder.reference_stress: "125.72"
- source: Check values for a circumferential surface flaw
  case:
    id: circumferential
    material:
      family: ferritic_steel
      yield_strength: 400 MPa
      toughness: {characteristic: 100 MPa√m}
    component: {geometry: cylinder_circumferential_surface, mean_radius: 210 mm, thickness: 20 mm}
    defect: {side: internal, depth: 8 mm, length: 40 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
  results:
    steps.circumferential.reference_stress: "105.58"
    steps.circumferential.worse@A: "1.0724"
- source: Independent calculation of the Master Curve shift
  case:
    id: shift
    material:
      family: ferritic_steel
      yield_strength: 500 MPa
      toughness: {mean: 60 MPa√m, std: 6 MPa√m}
      critical_distance: 0.05 mm
    component: {geometry: custom, stress_intensity: 78 MPa√m, reference_stress: 300 MPa}
    defect: {root_radius: 0.2 mm}
    assessment:
      constraint: {model: t_stress_shift, beta: -0.6}
  results:
    tiers.3.toughness: "88.2693"
    tiers.3.reserve_factor: "1.0455"
- source: Independent calculation of the Notch Master Curve
  case:
    id: notch-master-curve
    material:
      family: ferritic_steel
      yield_strength: 900 MPa
      toughness: {master_curve: {t0: -110.8 °C}}
      critical_distance: 0.0123 mm
    component: {geometry: senb, width: 30 mm, thickness: 15 mm, span: 120 mm}
    defect: {depth: 15 mm, root_radius: 0.5 mm}
    loading: {force: 24 kN, temperature: -120 °C}
  results:
    tiers.1.toughness: "203.22"
    steps.master_curve.notch_lower: "203.22"
    steps.master_curve.notch_median: "327.90"
    steps.master_curve.notch_upper: "444.74"
- source: Check value for the EPRI effective crack
  equation: epri.effective_size
  values: [[10, 5, 100, 400, 0.5, "15.305"]]
- source: Zahoor's table converted to the EPRI form
  equation: pipe.h1
  values: [[5, 0.0625, 3, "6.04"], [10, 0.25, 5, "3.97"], [20, 0.125, 7, "8.46"], [20, 0.5, 1, "4.86"]]
  tolerance: 0.01
