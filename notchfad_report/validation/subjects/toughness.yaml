# The routes to a toughness. Entries are shaped as in ../references.yaml, and no expected value
# comes from this program. The campaigns' results are invented. 227472.5 MPa is 207 GPa in plane strain.
references:
- equation: specimen.toughness_from_j
  values: [[100, 227472.5, "150.8"]]
- equation: ctod.factor
  values: [[400, 550, "1.679"], [200, 700, "1.500"], [495, 500, "1.500"]]
- equation: cautious.weakest_link
  values: [[120, 12.5, 50, "90.71"]]
- equation: charpy.sub_size_shift
  values: [[7.5, "7.680"], [5, "19.69"], [2.5, "45.30"]]
- equation: charpy.rolfe_novak_barsom
  values: [[100, 400, "157.8"]]
- equation: asme.lower_bound
  values: [[-50, 0, "40.27"], [0, 0, "59.28"], [40, 0, "132.7"]]
- about:
    en: A CTOD of 0.2 mm converted to K
    es: Un CTOD de 0,2 mm convertido a K
  case:
    id: toughness-from-ctod
    material:
      <<: &steel
        family: ferritic_steel
        yield_strength: 400 MPa
        tensile_strength: 550 MPa
        elastic_modulus: 207 GPa
      toughness: {ctod: 0.2 mm}
    component: &plate {geometry: surface_plate, width: 1000 mm, thickness: 50 mm}
    defect: &flaw {depth: 5 mm, length: 30 mm, root_radius: 0 mm}
    loading: &load {membrane_stress: 100 MPa, temperature: 20 °C}
    assessment: {margins: none}
  results:
    steps.ctod.toughness: "174.8"
- about:
    en: An upper-shelf Charpy energy of 100 J
    es: Una energía Charpy de 100 J en la zona dúctil
  case:
    id: toughness-on-upper-shelf
    material:
      <<: *steel
      toughness: {charpy: {energy: 100 J, temperature: 20 °C, shelf: upper}}
    component: *plate
    defect: *flaw
    loading: *load
    assessment: {margins: none}
  results:
    steps.charpy.upper_shelf_from_j: "147.7"
    steps.charpy.upper_shelf: "147.7"
- about:
    en: The Master Curve held 50 °C above its reference temperature
    es: La Curva Maestra mantenida a 50 °C por encima de su temperatura de referencia
  case:
    id: master-curve-held
    material:
      <<: *steel
      toughness: {master_curve: {t0: -110 °C}}
    component: *plate
    defect: *flaw
    loading: *load
    assessment: {margins: none}
  results:
    steps.master_curve.held_temperature: "-60.0"
    tiers.0.toughness: "112.9"
- about:
    en: Eight results that pass the screening for inhomogeneity
    es: Ocho resultados que superan el cribado de heterogeneidad
  case:
    id: screening-passes
    kind: campaign
    material: {family: ferritic_steel, yield_strength: 500 MPa, elastic_modulus: 207 GPa}
    component: {thickness: 12.7 mm, width: 25.4 mm}
    defect: {depth: 12.7 mm, root_radius: 0 mm}
    tests:
    - {temperature: -80 °C, toughness: 62 MPa√m}
    - {temperature: -80 °C, toughness: 85 MPa√m}
    - {temperature: -80 °C, toughness: 101 MPa√m}
    - {temperature: -60 °C, toughness: 78 MPa√m}
    - {temperature: -60 °C, toughness: 112 MPa√m}
    - {temperature: -60 °C, toughness: 135 MPa√m}
    - {temperature: -40 °C, toughness: 140 MPa√m}
    - {temperature: -40 °C, toughness: 260 MPa√m}
  results:
    steps.t0.solution: "-62.21"
    steps.t0.screened: "-57.28"
    steps.t0.screening_limit: "9.797"
- about:
    en: Ten results that fail the screening for inhomogeneity
    es: Diez resultados que no superan el cribado de heterogeneidad
  case:
    id: screening-fails
    kind: campaign
    material: {family: ferritic_steel, yield_strength: 500 MPa, elastic_modulus: 207 GPa}
    component: {thickness: 25.4 mm, width: 50.8 mm}
    defect: {depth: 25.4 mm, root_radius: 0 mm}
    tests:
    - {temperature: -60 °C, toughness: 48 MPa√m}
    - {temperature: -60 °C, toughness: 55 MPa√m}
    - {temperature: -60 °C, toughness: 61 MPa√m}
    - {temperature: -60 °C, toughness: 68 MPa√m}
    - {temperature: -60 °C, toughness: 74 MPa√m}
    - {temperature: -60 °C, toughness: 120 MPa√m}
    - {temperature: -60 °C, toughness: 135 MPa√m}
    - {temperature: -60 °C, toughness: 150 MPa√m}
    - {temperature: -60 °C, toughness: 165 MPa√m}
    - {temperature: -60 °C, toughness: 180 MPa√m}
  results:
    steps.t0.solution: "-75.21"
    steps.t0.screened: "-35.53"
    steps.t0.screening_limit: "8.197"
