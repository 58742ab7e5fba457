# The real tests behind each family of materials and each route to a toughness. `tested` is what
# this project has run itself, and `quoted` is what it takes from others.
- of: family
  covers: [ferritic_steel]
  name:
    en: "Ferritic steel"
    es: "Acero ferrítico"
  tested:
    en: "Cracked specimens only: 574 cleavage results of one pressure-vessel steel, from M. Yankova's data set fracture-fea-laf. No notched specimen."
    es: "Solo probetas fisuradas: 574 resultados de clivaje de un acero de recipientes a presión, del conjunto de datos fracture-fea-laf de M. Yankova. Ninguna probeta entallada."
  quoted:
    en: "Cicero, Madrazo and García report 95 tests of four structural steels at −120 °C or colder, with radii up to 2 mm. Cicero, García, Madrazo and Ibáñez-Gutiérrez report 84 tests of S690Q for the Notch Master Curve."
    es: "Cicero, Madrazo y García presentan 95 ensayos de cuatro aceros estructurales a −120 °C o menos, con radios de hasta 2 mm. Cicero, García, Madrazo e Ibáñez-Gutiérrez presentan 84 ensayos de S690Q para la Curva Maestra de Entallas."
- of: family
  covers: [austenitic_steel]
  name:
    en: "Austenitic steel"
    es: "Acero austenítico"
  quoted:
    en: "No notched tests. The tearing of a cracked pipe reproduces the calculations of Gorrochategui, Gutiérrez-Solana and Varona, which are not tests."
    es: "Ningún ensayo con entalla. El desgarro de una tubería fisurada reproduce los cálculos de Gorrochategui, Gutiérrez-Solana y Varona, que no son ensayos."
- of: family
  covers: [aluminium]
  name:
    en: "Aluminium"
    es: "Aluminio"
  quoted:
    en: "Cicero, Madrazo and García report 23 tests of Al7075-T651, with radii up to 2 mm."
    es: "Cicero, Madrazo y García presentan 23 ensayos de Al7075-T651, con radios de hasta 2 mm."
- of: family
  covers: [pmma]
  name:
    en: "PMMA"
    es: "PMMA"
  tested:
    en: "Three cracked specimens of Fuentes, Cicero, Ibáñez-Gutiérrez and Procopio, with assumed dimensions. No notched specimen."
    es: "Tres probetas fisuradas de Fuentes, Cicero, Ibáñez-Gutiérrez y Procopio, con dimensiones supuestas. Ninguna probeta entallada."
  quoted:
    en: "Cicero, Madrazo and García report 32 tests, with radii up to 2.5 mm."
    es: "Cicero, Madrazo y García presentan 32 ensayos, con radios de hasta 2,5 mm."
- of: family
  covers: [rock]
  name:
    en: "Rock"
    es: "Roca"
  quoted:
    en: "Cicero, Madrazo and García report 82 tests of granite and limestone, with radii up to 10 mm."
    es: "Cicero, Madrazo y García presentan 82 ensayos de granito y caliza, con radios de hasta 10 mm."
- of: family
  covers: [polymer, composite]
  name:
    en: "Other polymers, and composites"
    es: "Otros polímeros y materiales compuestos"
  tested:
    en: "The 30 cracked specimens of plain and glass-filled polyamide of Fuentes and co-authors, with assumed dimensions. None is unsafe on Option 1. The same specimens give the toughness, so this is no independent test."
    es: "Las 30 probetas fisuradas de poliamida, con y sin fibra de vidrio, de Fuentes y coautores, con dimensiones supuestas. Ninguna es insegura con la Opción 1. La tenacidad sale de las mismas probetas, por lo que no es una prueba independiente."
  quoted:
    en: "No notched tests. Credit for a notch is a reservation."
    es: "Ningún ensayo con entalla. El beneficio de la entalla es una salvedad."
- of: family
  covers: [printed_polymer]
  name:
    en: "Printed polymers"
    es: "Polímeros impresos"
  tested:
    en: "14 cracked and notched bend bars of Arrieta, Cicero and Álvarez. They do not determine a critical distance, and the program says so."
    es: "14 barras de flexión fisuradas y entalladas de Arrieta, Cicero y Álvarez. No permiten determinar una distancia crítica, y el programa lo indica."
  quoted:
    en: "Nothing more. Every tier has a reservation."
    es: "Nada más. Todos los métodos llevan una salvedad."
- of: family
  covers: [other_metal, other]
  name:
    en: "Other materials"
    es: "Otros materiales"
  quoted:
    en: "No tests. Credit for a notch is a reservation."
    es: "Ningún ensayo. El beneficio de la entalla es una salvedad."
- of: route
  covers: [values, campaign]
  name:
    en: "Results as K, and campaigns"
    es: "Resultados de K y campañas"
  tested:
    en: "On the 574 cleavage results, the toughness from three results passes 4.2 % of their sister specimens at the K that broke them. That from the thinnest specimens passes 0.3 % of the thicker ones."
    es: "Con los 574 resultados de clivaje, la tenacidad obtenida de tres resultados da por aceptable el 4,2 % de las probetas de su grupo con el K que las rompió. La obtenida de las probetas más delgadas da por aceptable el 0,3 % de las más gruesas."
  quoted:
    en: "The minimum of three is the rule of BS 7910, and was not tried on those results."
    es: "El mínimo de tres es la regla de BS 7910, y no se ha probado con esos resultados."
- of: route
  covers: [mean, characteristic]
  name:
    en: "A mean, or a characteristic value"
    es: "Una media o un valor característico"
  quoted:
    en: "The value is taken as the user gives it. The factor 0.73 on a mean is that of Cicero, Madrazo and García."
    es: "El valor se toma tal como lo da el usuario. El factor 0,73 sobre la media es el de Cicero, Madrazo y García."
- of: route
  covers: [master_curve]
  name:
    en: "Master Curve"
    es: "Curva Maestra"
  tested:
    en: "The reference temperature of 161 of the cleavage results agrees with an independent fit. Verdicts from it were not tried on specimens."
    es: "La temperatura de referencia de 161 de los resultados de clivaje coincide con un ajuste independiente. Los dictámenes basados en ella no se han probado con probetas."
  quoted:
    en: "The curve and its scatter are those of ASTM E1921."
    es: "La curva y su dispersión son las de ASTM E1921."
- of: route
  covers: [ctod, j]
  name:
    en: "CTOD and J"
    es: "CTOD y J"
  quoted:
    en: "The conversion of CTOD is that of BS 7910, and that of J is the elastic identity. Only their arithmetic is checked."
    es: "La conversión del CTOD es la de BS 7910, y la de J es la identidad elástica. Solo se comprueba su aritmética."
- of: route
  covers: [charpy]
  name:
    en: "Charpy tests"
    es: "Ensayos Charpy"
  quoted:
    en: "The correlations are published ones, and only their arithmetic is checked. The verdict is conditional at best."
    es: "Las correlaciones están publicadas, y solo se comprueba su aritmética. El dictamen es como mucho aceptable con condiciones."
- of: route
  covers: [rt_ndt]
  name:
    en: "Reference nil-ductility temperature"
    es: "Temperatura de referencia de ductilidad nula"
  quoted:
    en: "The curve is the ASME lower bound. Only its arithmetic is checked."
    es: "La curva es la cota inferior de ASME. Solo se comprueba su aritmética."
