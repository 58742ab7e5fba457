# Through-wall cracks in pipes, cylinders and spheres. The form is that of ../references.yaml.
references:
- equation: axial_through_wall.bending_factor
  values: [["1.0000"]]
- equation: axial_through_wall.long
  values: [[7.5, "8.6190"]]
- equation: axial_through_wall.reference_stress_with_bending
  values: [[1.4, 130, 70, "265.07"]]
- equation: pipe.at_radius
  values: [[1.23, 1.65, "2.0295"]]
- equation: pipe.at_radius_in_bending
  values: [[1.21, 1.48, "1.7908"]]
- equation: pipe.bending_stress
  values: [[300000000, 200, 20, "119.37"]]
- equation: pipe.end_force
  values: [[12, 190, "1.3609e6"]]
- equation: pipe.length
  values: [[42.5, "85.000"]]
- equation: pipe.ligament
  values: [[200, 40, "588.32"]]
- equation: pipe.moment
  values: [[0.65, 840000000, "5.4600e8"]]
- equation: pipe.nearest_wall_coefficient
  values: [[60, 20, "0.78254"], [600, 12, "1.4953"]]
- equation: pipe.radius_ratio
  values: [[200, 16, "12.500"]]
- equation: pipe.ratio_with_wall_bending
  values: [[0.45, 70, 0.15, 355, "0.60465"]]
- equation: pipe.surface_over_average_in_bending
  values: [[5.5, 0.4, "1.182"], [10.5, 0.1, "1.117"], [10.5, 0.3, "1.131"], [20.5, 0.2, "1.084"]]
- equation: pipe.total_force
  values: [[450000, 1361000, "1.8110e6"]]
- equation: pipe.with_wall_bending
  values: [[130, 70, 1.35, "181.85"]]
- equation: pipe.worse_surface_bending
  values: [[1.117, 1.152, "1.2868"]]
- equation: pipe_radius.bending
  values: [[0.1, 3, "1.018"], [0.2, 50, "1.326"]]
- equation: pipe_radius.tension
  values: [[0.1, 3, "0.976"], [0.2, 50, "1.316"]]
- equation: shell.other_surface
  values: [[1.074, "-1.0740"]]
- equation: sphere.bending
  values: [[0.8, "1.0936"], [2.1, "1.2068"]]
- equation: sphere.ligament
  values: [[500, 30, "755.40"]]
- equation: sphere.long
  values: [[4.2, "6.7529"]]
