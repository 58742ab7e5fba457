# Welds, stress profiles and interaction. The form is that of ../references.yaml.
steel: &steel
  family: ferritic_steel
  yield_strength: 400 MPa
  tensile_strength: 550 MPa
  elastic_modulus: 207 GPa
  toughness: {characteristic: 200 MPa√m}
plate: &plate {geometry: surface_plate, width: 100 m, thickness: 25 mm}
brief: &brief {margins: none}
peaked: &peaked
  stress_profile:
  - {depth: 0 mm, stress: 300 MPa}
  - {depth: 2 mm, stress: 180 MPa}
  - {depth: 5 mm, stress: 120 MPa}
  - {depth: 10 mm, stress: 90 MPa}
  - {depth: 25 mm, stress: 40 MPa}

references:
- equation: weld.relaxed
  values: [[400, 0.375, 400, 475, "400.0"], [400, 0.75, 400, 475, "307.4"], [400, 1, 400, 475, "223.2"], [400, 1.25, 400, 475, "160.0"]]
- equation: weld.flow_strength
  values: [[400, 400, 550, "475.0"]]
- equation: toe.tension
  values: [[0.01, 0.5, "1.763"], [0.1, 1, "1.172"], [0.02, 3, "2.068"]]
- equation: toe.bending
  values: [[0.01, 0.5, "1.622"], [0.1, 1, "1.053"], [0.02, 3, "1.513"]]
- equation: misalignment.offset
  values: [[1, 20, "0.150"]]
- equation: misalignment.offset_in_shell
  values: [[1, 20, "0.165"]]
- equation: misalignment.ovality
  values: [[10, 10, 2, 500, 207000, "0.278"]]
- equation: interaction.widest_gap
  values: [[20, 30, 4, 6, "25.0"], [4, 4, 3, 6, "6.0"]]
- about:
    en: A peak of 5 mm over 500 mm in a 10 mm plate with fixed ends, by the beam-column equation
    es: Un pico de 5 mm en 500 mm en una chapa de 10 mm con extremos empotrados, por la ecuación de la viga-columna
  case:
    id: peak-fixed
    material: *steel
    component: &thin {geometry: surface_plate, width: 500 mm, thickness: 10 mm}
    defect: &small {depth: 2 mm, length: 20 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
    weld: {condition: stress_relieved, misalignment: {angular: {peak: 5 mm, span: 500 mm, ends: fixed}}}
    assessment: *brief
  results:
    steps.misalignment.fixed_peak@: "1.167"
    steps.weld.relieved_along@: "80.0"
- about:
    en: The same with pinned ends
    es: Lo mismo con extremos articulados
  case:
    id: peak-pinned
    material: *steel
    component: *thin
    defect: *small
    loading: {membrane_stress: 100 MPa}
    weld: {condition: as_welded, misalignment: {angular: {peak: 5 mm, span: 500 mm, ends: pinned}}}
    assessment: *brief
  results:
    steps.misalignment.pinned_peak@: "1.508"
    steps.weld.as_welded@: "400.0"
- about:
    en: A surface flaw at the toe of a misaligned weld. At the deepest point, 16.08 is raised by 0.43 % for a long flaw
    es: Un defecto superficial en el pie de una soldadura desalineada. En el punto más profundo, 16,08 se aumenta un 0,43 % por ser largo
  case:
    id: weld-toe
    material: *steel
    component: {geometry: surface_plate, width: 500 mm, thickness: 25 mm}
    defect: *small
    loading: {membrane_stress: 100 MPa, bending_stress: 50 MPa}
    weld: {condition: as_welded, toe: {attachment_length: 30 mm}, misalignment: {axial: 1.25 mm}}
    assessment: *brief
  results:
    steps.front.combined@A: "16.15"
    steps.front.combined@C: "16.73"
- about:
    en: An edge crack under a peaked stress, by its weight function
    es: Una fisura de borde bajo una tensión con pico, por su función de peso
  case:
    id: profile-edge
    material: *steel
    component: {geometry: edge_plate, width: 25 mm, thickness: 25 mm}
    defect: {depth: 10 mm, root_radius: 0 mm}
    loading: *peaked
    assessment: *brief
  results:
    steps.weights.edge_uniform@: "2.112"
    steps.weights.edge_linear@: "1.064"
    steps.profile.at_tip@: "55.16"
    steps.profile.membrane@: "97.20"
    steps.profile.bending@: "80.69"
- about:
    en: A surface flaw under the same stress, by Wang and Lambert's weight functions
    es: Un defecto superficial bajo la misma tensión, por las funciones de peso de Wang y Lambert
  case:
    id: profile-surface
    material: *steel
    component: *plate
    defect: {depth: 10 mm, length: 50 mm, root_radius: 0 mm}
    loading: *peaked
    assessment: *brief
  results:
    steps.weights.deepest_uniform@A: "1.237"
    steps.weights.deepest_falling@A: "0.4842"
    steps.weights.surface_uniform@C: "0.8945"
    steps.weights.surface_falling@C: "0.7318"
    steps.profile.tip_w1@A: "-0.8517"
    steps.profile.tip_w3@A: "-1.517"
    steps.profile.surface_w2@C: "-1.643"
    steps.profile.at_tip@A: "25.10"
    steps.profile.at_surface@C: "30.65"
- about:
    en: A deep surface flaw, as the through-wall crack that it would leave
    es: Un defecto superficial profundo, como la fisura pasante que dejaría
  case:
    id: leak-before-break
    material: *steel
    component: {geometry: surface_plate, width: 500 mm, thickness: 25 mm}
    defect: {depth: 20.01 mm, length: 51.45 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
  results:
    margins.leak_before_break.length: "76.45"
    steps.front.membrane@‡: "35.1"
