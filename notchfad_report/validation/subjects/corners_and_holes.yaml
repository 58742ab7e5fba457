# Flaws at a plate's corner and at an open hole. The form is that of ../references.yaml.
references:
- equation: corner.front_length
  values: [[21.2, "10.600"]]
- equation: corner.two_quarters
  values: [[4, 9, "21.183"], [6, 4, "15.865"]]
- equation: corner_plate.m3
  values: [[0.25, 4, "-0.23972"], [1.6, 0.625, "-0.097656"]]
- equation: corner_plate.mirrored_width
  values: [[85, "170.00"]]
- equation: corner_plate.width_share
  values: [[12, 85, 0.35, "0.083521"]]
- equation: hole.net_stress
  values: [[130, 150, 124, "157.26"]]
- equation: hole.net_width
  values: [[150, 26, "124.00"]]
- equation: hole.one_flaw
  values: [["1.0000"]]
- equation: hole.two_flaws
  values: [["2.0000"]]
- equation: hole_corner.known_error
  values: [[1.03, 1.16, 1.11, 0.96, "1.1212"]]
- equation: hole_corner.slenderness
  values: [[26, 12, "1.0833"]]
- equation: hole_corner.through_correction
  values: [[26, 1, 9, 110, "1.1200"], [26, 2, 9, 110, "1.1517"]]
- equation: hole_corner.wide_hole
  values: [[26, 110, "1.0000"], [26, 95, "1.0300"]]
- equation: hole_through.known_error
  values: [[26, 110, "1.0000"], [26, 95, "1.0300"]]
- equation: hole_through.ligament
  values: [[150, 26, 4, "58.000"]]
- equation: hole_through.reference_stress
  values: [[130, 150, 58, "168.10"]]
- equation: hole_through.width_correction
  values: [[26, 1, 9, 110, "1.1200"], [26, 2, 9, 110, "1.1517"]]
