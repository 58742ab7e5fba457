# Through, buried and surface flaws in plates. The form is that of ../references.yaml.
references:
- equation: centre_plate.biaxiality
  relative_tolerance: 0.005
  values: [[0.2, "-1.005"], [0.7, "-1.214"]]
- equation: centre_plate.h1_plane_strain
  basis: published
  source: epri_np1931
  values: [[0.25, 5, "3.29"], [0.625, 10, "0.863"]]
- equation: centre_plate.h1_plane_stress
  basis: published
  source: epri_np1931
  values: [[0.25, 5, "3.20"], [0.625, 7, "1.22"]]
- equation: centre_plate.relative_half_length
  values: [[17, 200, "0.17000"]]
- equation: centre_plate.relative_length
  values: [[34, 150, "0.22667"]]
- equation: double_edge_plate.biaxiality
  relative_tolerance: 0.005
  values: [[0.2, "-0.4734"], [0.7, "-0.4221"]]
- equation: double_edge_plate.plane_strain_load
  values: [[1.379, 12, 35, 355, "4.1122e5"]]
- equation: double_edge_plate.widest_ligament
  values: [[12, "12.000"]]
- equation: edge_plate.bending_biaxiality
  relative_tolerance: 0.005
  values: [[0.7, "0.6152"]]
- equation: edge_plate.biaxiality
  relative_tolerance: 0.005
  values: [[0.2, "-0.4307"], [0.4, "-0.2737"]]
- equation: edge_plate.interpolated_moment
  values: [[1900000, 1400000, 0.3, "1.7500e6"]]
- equation: edge_plate.known_error
  values: [[0.55, "1.0000"], [0.65, "1.0230"]]
- equation: edge_plate.moment
  values: [[170, 12, 50, "8.5000e5"]]
- equation: edge_plate.plane_strain_moment
  values: [[1.261, 12, 35, 355, "1.8996e6"]]
- equation: edge_plate.t_stress
  values: [[-0.366, 1.655, 130, -0.069, 1.122, 70, "-84.164"]]
- equation: embedded.bending_at_ends
  values: [[0.36, 0.44, "0.15840"]]
- equation: embedded.bending_factor
  values: [[1.04, 0.483, "0.50232"]]
- equation: embedded.centre_share
  values: [[5, 3, 25, "0.36000"]]
- equation: embedded.far_tip_bending
  values: [[0.36, 1.05, 0.504, "0.25200"]]
- equation: embedded.front_length
  values: [[31.5, "63.000"]]
- equation: embedded.half_front
  values: [[4, 9, "21.183"], [6, 4, "15.865"]]
- equation: embedded.near_tip_bending
  values: [[0.483, 1.05, 0.36, 3, 25, "0.50400"], [0.483, 0.95, 0.36, 3, 25, "0.48300"]]
- equation: embedded.surface_depth
  values: [[6, 3.5, "9.5000"]]
- equation: embedded.surface_length
  values: [[30, 9.5, "39.500"]]
- equation: master_curve.upper
  values: [[-40, -65, 60, "162.52"], [-100, -65, 15, "95.668"]]
- equation: surface.bending_on_front
  values: [[0.85, 0.52, 35, 0.4, 0.4, 2.5, "0.64311"], [0.88, 0.34, 35, 0.4, 1.6, 0.625, "0.58126"]]
- equation: surface.endless
  values: [[0.3, "1.6551"], [0.7, "6.3755"]]
- equation: surface.linear_factor
  values: [[0.52, 1.07, 0.4, "0.64200"]]
- equation: surface.on_front
  values: [[1.07, 0.4, 0.4, 2.5, 35, "0.89432"], [0.62, 0.4, 1.6, 0.625, 35, "0.60066"]]
- equation: surface.raised_on_front
  values: [[1.1, 1.48, 1.4, 35, "1.1361"]]
- equation: surface.under_endless
  values: [[1.45, 1.37, "1.3700"], [1.25, 1.37, "1.2500"]]
- about:
    en: A surface flaw in tension and bending, whose K is greatest between the ends of its front
    es: Un defecto superficial en tracción y flexión, cuyo K es máximo entre los extremos del frente
  case:
    id: peak-between-the-ends
    material: {family: ferritic_steel, yield_strength: 400 MPa, toughness: {characteristic: 100 MPa√m}}
    component: {geometry: surface_plate, width: 500 mm, thickness: 20 mm}
    defect: {depth: 14 mm, length: 112 mm, root_radius: 0 mm}
    loading: {membrane_stress: 100 MPa, bending_stress: 150 MPa}
    assessment: {margins: none}
  results:
    steps.surface.worst_angle@B1: "57.00"
