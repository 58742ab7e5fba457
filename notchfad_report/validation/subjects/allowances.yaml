# Tolerances, corrosion and partial factors, and the sizes and stresses of a changed flaw.
# The form is that of ../references.yaml.
references:
- equation: factored.depth
  values: [[1.5, 4.2, "6.300"]]
- equation: factored.length
  values: [[1.5, 23, "34.50"]]
- equation: factored.height
  values: [[1.4, 3.6, "5.040"]]
- equation: factored.angle
  values: [[1.4, 35, "49.00"]]
- equation: factored.membrane_stress
  values: [[1.25, 132, "165.0"]]
- equation: factored.bending_stress
  values: [[1.25, 58, "72.50"]]
- equation: factored.force
  values: [[1.35, 42000, "5.670e4"]]
- equation: factored.moment
  values: [[1.35, 2400000, "3.240e6"]]
- equation: factored.pressure
  values: [[1.2, 8.4, "10.08"]]
- equation: factored.stress_intensity
  values: [[1.25, 31.6, "39.50"]]
- equation: factored.reference_stress
  values: [[1.25, 212, "265.0"]]
- equation: factored.toughness
  values: [[95, 1.5, "63.33"]]
- equation: factored.yield_strength
  values: [[355, 1.1, "322.7"]]
- equation: with_tolerance.depth
  values: [[4.2, 0.8, "5.000"]]
- equation: with_tolerance.length
  values: [[23, 5, "28.00"]]
- equation: with_tolerance.height
  values: [[3.6, 1.5, "5.100"]]
- equation: with_tolerance.angle
  values: [[35, 4, "39.00"]]
- equation: with_tolerance.ligament
  values: [[6.5, 0.8, "5.700"]]
- equation: with_tolerance.root_radius
  values: [[0.25, 0.05, "0.2000"], [0.03, 0.05, "0.0000"]]
- equation: with_tolerance.about_the_centre
  values: [[6.5, 5.1, 3.6, "5.750"]]
- equation: corroded.thickness
  values: [[18, 1.5, "16.50"]]
- equation: corroded.mean_radius
  values: [[240, 1.5, "240.75"]]
- equation: corroded.membrane_stress
  values: [[130, 18, 16.5, "141.8"]]
- equation: corroded.bending_stress
  values: [[60, 18, 16.5, "71.40"]]
- equation: flaw.inverse_aspect
  values: [[1.6, "0.6250"]]
- equation: flaw.ligament
  values: [[25, 6.5, "18.50"]]
- equation: interaction.reach
  values: [[22, 4, "22.00"], [7, 5, "8.500"]]
- equation: recategorised.primary
  values: [[130, 45, "175.0"]]
- equation: recategorised.secondary
  values: [[80, 35, "115.0"], [80, -35, "115.0"]]
- equation: recategorised.secondary_bending
  values: [[35, "35.00"], [-35, "35.00"]]
- equation: recategorised.root_radius
  values: [["0.0000"]]
- equation: plate.no_stress
  values: [["0.0000"]]
- equation: plate.no_bending_stress
  values: [["0.0000"]]
