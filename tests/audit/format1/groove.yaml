id: groove
title: Groove in a tie plate
material:
  family: ferritic_steel
  yield_strength: 690 MPa
  toughness:
    mean: 60 MPa*m^0.5
    std: 8 MPa*m^0.5
  critical_distance: 0.0123 mm
component:
  geometry: surface_plate
  width: 500 mm
  thickness: 25 mm
defect:
  depth: 8 mm
  length: 60 mm
  root_radius: 1 mm
loading:
  membrane_stress: 300 MPa
