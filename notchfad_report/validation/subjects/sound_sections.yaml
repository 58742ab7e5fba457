# Sections with no defect. The form is that of ../references.yaml.
references:
- equation: sound.bending
  values: [[170, 355, "0.31925"]]
- equation: sound.combined
  values: [[130, 170, 355, "0.55910"]]
- equation: sound.membrane
  values: [[130, 355, "0.36620"]]
- equation: sound.pipe_axial
  values: [[0.27, 0.36, "0.63000"]]
- equation: sound.pipe_bending
  values: [[170, 355, "0.31925"]]
- equation: sound.pipe_membrane
  values: [[130, 355, "0.36620"]]
- equation: sound.pipe_moment
  values: [[300000000, 200, 20, 355, "0.26408"]]
- equation: sound.pipe_wall
  values: [[130, 170, 355, "0.55910"]]
