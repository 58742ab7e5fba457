# Round bars, bolts, corner flaws and flaws at holes. The values were worked from the published
# formulas, apart from this program, and are good to 0.1 %. A `tolerance` is that share.
steel: &steel
  family: ferritic_steel
  yield_strength: 400 MPa
  toughness: {characteristic: 100 MPa√m}

references:
- equation: bar_groove.shape_factor
  values: [[0.9, "1.153"], [0.7, "1.353"], [0.5, "1.901"]]
- equation: bar_groove.bending_factor
  values: [[0.9, "1.209"], [0.7, "1.644"], [0.5, "3.005"]]
- equation: bolt.shape_factor
  values: [[0.02, "1.754"], [0.1, "0.8089"], [0.4, "1.273"]]
- equation: hole_through.one_crack
  tolerance: 0.001
  values: [[0.1, "2.775"], [0.5, "1.722"], [1, "1.305"], [2, "1.032"]]
- about:
    en: Two through cracks at a hole
    es: Dos fisuras pasantes en un agujero
  case:
    id: hole-two-cracks-1
    material: *steel
    component: {geometry: hole_through, width: 500 mm, thickness: 10 mm, hole_diameter: 20 mm}
    defect: {length: 1 mm, count: 2, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
    assessment: {margins: none}
  results:
    steps.hole_through.two_cracks: "2.790"
- about:
    en: Two through cracks at a hole
    es: Dos fisuras pasantes en un agujero
  case:
    id: hole-two-cracks-2
    material: *steel
    component: {geometry: hole_through, width: 500 mm, thickness: 10 mm, hole_diameter: 20 mm}
    defect: {length: 5 mm, count: 2, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
    assessment: {margins: none}
  results:
    steps.hole_through.two_cracks: "1.830"
- about:
    en: Two through cracks at a hole
    es: Dos fisuras pasantes en un agujero
  case:
    id: hole-two-cracks-3
    material: *steel
    component: {geometry: hole_through, width: 500 mm, thickness: 10 mm, hole_diameter: 20 mm}
    defect: {length: 10 mm, count: 2, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
    assessment: {margins: none}
  results:
    steps.hole_through.two_cracks: "1.473"
- about:
    en: Two through cracks at a hole
    es: Dos fisuras pasantes en un agujero
  case:
    id: hole-two-cracks-4
    material: *steel
    component: {geometry: hole_through, width: 500 mm, thickness: 10 mm, hole_diameter: 20 mm}
    defect: {length: 20 mm, count: 2, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
    assessment: {margins: none}
  results:
    steps.hole_through.two_cracks: "1.246"
- about:
    en: A semicircular flaw in a round bar
    es: Defecto semicircular en una barra redonda
  case:
    id: bar-semicircular-1
    material: *steel
    component: {geometry: bar_surface, diameter: 50 mm}
    defect: {depth: 5 mm, front: semicircular, root_radius: 0 mm}
    loading: {force: 100 kN, moment: 0.5 kN·m}
    assessment: {margins: none}
  results:
    steps.bar_surface.shape_factor: "0.7003"
    steps.bar_surface.deepest_bending_factor: "0.6096"
- about:
    en: A semicircular flaw in a round bar
    es: Defecto semicircular en una barra redonda
  case:
    id: bar-semicircular-2
    material: *steel
    component: {geometry: bar_surface, diameter: 50 mm}
    defect: {depth: 10 mm, front: semicircular, root_radius: 0 mm}
    loading: {force: 100 kN, moment: 0.5 kN·m}
    assessment: {margins: none}
  results:
    steps.bar_surface.shape_factor: "0.8004"
    steps.bar_surface.deepest_bending_factor: "0.6065"
    steps.bar_flaw.pinned_factor: "1.398"
    steps.bar_flaw.moment_share: "0.7249"
- about:
    en: A semicircular flaw in a round bar
    es: Defecto semicircular en una barra redonda
  case:
    id: bar-semicircular-3
    material: *steel
    component: {geometry: bar_surface, diameter: 50 mm}
    defect: {depth: 20 mm, front: semicircular, root_radius: 0 mm}
    loading: {force: 100 kN, moment: 0.5 kN·m}
    assessment: {margins: none}
  results:
    steps.bar_surface.shape_factor: "1.235"
    steps.bar_surface.deepest_bending_factor: "0.7230"
- about:
    en: A flaw in a round bar whose ends cannot rotate
    es: Defecto en una barra redonda con el giro de los extremos impedido
  case:
    id: bar-restrained
    material: *steel
    component: {geometry: bar_surface, diameter: 50 mm, restraint: restrained}
    defect: {depth: 10 mm, root_radius: 0 mm}
    loading: {force: 100 kN}
    assessment: {margins: none}
  results:
    steps.bar_flaw.restrained_factor: "1.166"
- about:
    en: A corner flaw that is longer than it is deep
    es: Defecto de esquina más largo que profundo
  tolerance: 0.009
  case:
    id: corner-wide
    material: *steel
    component: {geometry: corner_plate, width: 100 mm, thickness: 20 mm}
    defect: {depth: 5 mm, length: 10 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
    assessment: {margins: none}
  results:
    steps.front.membrane@A: "12.76"
    steps.front.membrane@C: "9.150"
- about:
    en: A corner flaw that is deeper than it is long
    es: Defecto de esquina más profundo que largo
  case:
    id: corner-deep
    material: *steel
    component: {geometry: corner_plate, width: 100 mm, thickness: 20 mm}
    defect: {depth: 8 mm, length: 4 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
    assessment: {margins: none}
  results:
    steps.corner_plate.at_deepest@A: "0.4860"
    steps.corner_plate.at_surface@C: "0.6937"
- about:
    en: Two corner flaws at a hole
    es: Dos defectos de esquina en un agujero
  case:
    id: hole-corner-2
    material: *steel
    component: {geometry: hole_corner, width: 100 mm, thickness: 10 mm, hole_diameter: 20 mm}
    defect: {depth: 3 mm, length: 4 mm, count: 2, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
    assessment: {margins: none}
  results:
    steps.front.membrane@A: "20.70"
    steps.front.membrane@C: "13.38"
- about:
    en: One corner flaw at a hole
    es: Un defecto de esquina en un agujero
  case:
    id: hole-corner-1
    material: *steel
    component: {geometry: hole_corner, width: 100 mm, thickness: 10 mm, hole_diameter: 20 mm}
    defect: {depth: 3 mm, length: 4 mm, count: 1, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa}
    assessment: {margins: none}
  results:
    steps.front.membrane@A: "20.19"
    steps.front.membrane@C: "13.05"
