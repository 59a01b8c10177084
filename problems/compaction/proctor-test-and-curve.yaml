title: The Proctor test and its curve
skills: [compaction-concepts, proctor-curve]
level: understand
minutes: 13
text: >-
  Describe the standard Proctor (light compaction) test. Sketch a typical result with the zero-air-voids line, and
  explain the shape of the curve. Add the curve that a greater effort would give.
answer: |
  **The test.** Air-dried, sieved soil is mixed with water and compacted into a mould of
  {% if system == "us" %}1/30 ft³{% else %}about one litre{% endif %} in three equal layers. Each layer takes 25 blows of a
  {% if system == "us" %}5.5 lb rammer falling 12 in{% else %}2.5 kg rammer falling 305 mm (2.6 kg and
  310 mm in the IS test){% endif %}. The
  collar is removed, the soil is trimmed and weighed, and its water content $w$ is found. A mass $M$ in a volume $V$
  has the dry density

  $$\rho_d = \frac{M}{V(1 + w)}$$

  This is repeated at five or more water contents, until the mass falls. The peak of $\rho_d$ against $w$ gives the
  maximum dry density and the optimum water content.

  **The shape.** Dry soil is stiff: suction holds its lumps together, and they resist the rammer. Added water softens
  them, so the grains pack closer and air is driven out. Near the optimum the remaining air becomes trapped. More
  water then only takes the place of solids, and the curve falls beside the zero-air-voids line,
  $\rho_d = G_s \rho_w/(1 + wG_s)$, which it can never cross.

  **A greater effort** moves the peak up and to the left: a higher maximum at a lower optimum.
key_figure:
  draw: compaction-curve
  water_contents: [10 %, 13 %, 16 %, 19 %, 22 %]
  dry: [1.62 g/cm^3, 1.71 g/cm^3, 1.76 g/cm^3, 1.71 g/cm^3, 1.63 g/cm^3]
  water_contents_b: [7 %, 9.5 %, 12 %, 15 %, 18 %]
  dry_b: [1.78 g/cm^3, 1.87 g/cm^3, 1.92 g/cm^3, 1.85 g/cm^3, 1.76 g/cm^3]
  specific_gravity: 2.7
  curve: true
  words: {unit: g/cm^3|lbm/ft^3}
  caption: Typical curves for one soil
scheme:
  - point: Mould, rammer, layers and blows; trials at several water contents
    weight: 2
  - point: Dry density from the mass, volume and water content
    weight: 1
  - point: Sketch with a peak, lying below the zero-air-voids line
    weight: 1.5
  - point: Why the density rises, and why it then falls
    weight: 1.5
  - point: Greater effort gives a higher peak at a lower water content
    weight: 1
