# A whole deliverable: the asset, the inspection, the engineer's text, a picture and an attachment.
# Every value is illustrative, and square brackets stand where names would go.
id: complete-deliverable
title:
  en: Gouge in the shell of a propane drum
  es: Arañazo en la virola de un depósito de propano
document:
  status: draft
  company: {en: "[Company]", es: "[Empresa]"}
  client: {en: "[Client]", es: "[Cliente]"}
  number: FFS-040
  revision: B
  date: 2026-12-18
  prepared_by: {en: "[Author]", es: "[Autor]"}
  checked_by: {en: "[Checker]", es: "[Revisor]"}
  approved_by: {en: "[Approver]", es: "[Aprobador]"}
  revisions:
    - revision: A
      date: 2026-12-11
      description: {en: First draft, es: Primer borrador}
      by: {en: "[Author]", es: "[Autor]"}
    - revision: B
      date: 2026-12-18
      description: {en: Sizing tolerance added, es: Se añade la tolerancia de medida}
      by: {en: "[Author]", es: "[Autor]"}
asset:
  plant: {en: "[Plant]", es: "[Instalación]"}
  tag: D-204
  drawing: D-204-01
  design_code: EN 13445
  service: {en: Liquid propane, es: Propano líquido}
  location: {en: "Second course of the shell, 400 mm from the nearest weld", es: "Segunda virola, a 400 mm de la soldadura más próxima"}
inspection:
  method: {en: Magnetic particles and a silicone replica, es: Partículas magnéticas y réplica de silicona}
  date: 2026-12-03
  report: INS-118
  inspector: "[Inspector]"
  radius_method: {en: "Sections of the replica, on a profile projector", es: "Secciones de la réplica, en un proyector de perfiles"}
  root_is_crack_free: true
text:
  purpose:
    en: The owner asks whether drum D-204 may return to service with the gouge as it is.
    es: El propietario pregunta si el depósito D-204 puede volver al servicio con el arañazo tal como está.
  background:
    en: {file: data/background.en.md}
    es: {file: data/background.es.md}
  assumptions:
    en: |
      - The drum is filled and emptied a few times a year, so fatigue is not assessed.
      - The gouge is far enough from any weld to be free of its residual stress.
    es: |
      - El depósito se llena y se vacía pocas veces al año, por lo que no se evalúa la fatiga.
      - El arañazo está lo bastante lejos de toda soldadura como para no sufrir su tensión residual.
  conclusions:
    en: The drum may return to service at its design pressure and its lowest design temperature.
    es: El depósito puede volver al servicio con su presión de diseño y su temperatura mínima de diseño.
  recommendations:
    en: |
      1. Coat the gouge before the insulation is put back.
      2. Examine its root with magnetic particles at the next shutdown.
    es: |
      1. Pintar el arañazo antes de reponer el aislamiento.
      2. Examinar su fondo con partículas magnéticas en la próxima parada.
figures:
  - image: data/drawn-replica.png
    caption:
      en: A drawing that stands in for a photograph of the replica's section.
      es: Dibujo que sustituye a una fotografía de la sección de la réplica.
attachments: [data/placeholder-certificate.txt]
material:
  name: P355NL1
  family: ferritic_steel
  yield_strength: 365 MPa
  tensile_strength: 510 MPa
  elastic_modulus: 207 GPa
  yielding: discontinuous
  toughness:
    master_curve: {t0: -60 °C}
  source: {en: Illustrative values., es: Valores ilustrativos.}
component:
  geometry: cylinder_axial_surface
  inner_diameter: 2.4 m
  thickness: 24 mm
  corrosion_allowance: 1 mm
  source: {en: Illustrative values., es: Valores ilustrativos.}
defect:
  side: external
  depth: 2.6 mm
  length: 120 mm
  root_radius: 0.5 mm
  tolerance: {depth: 0.5 mm, length: 5 mm}
  source: {en: Illustrative values., es: Valores ilustrativos.}
loading:
  pressure: 22 barg
  temperature: -42 °C
  source: {en: Illustrative values., es: Valores ilustrativos.}
assessment:
  failure_line: option1
  required_reserve_factor: 1.5
