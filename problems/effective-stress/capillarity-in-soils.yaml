title: Capillary rise and its effect on stress
skills: [effective-stress-concepts, capillary-rise, capillary-zone]
level: understand
minutes: 13
given:
  z: {value: [0, 2, 5], unit: m, us: {value: [0, 6, 16]}}
  gamma_sat: {value: 20, unit: kN/m^3, us: {value: 125}}
  gamma_w: {value: 9.81, unit: kN/m^3}
text: |
  Derive the height to which water rises in a fine tube. Use the result to compare the capillary rise in sand and in
  silt. Then sketch and explain the total stress, pore pressure and effective stress against depth in a soil that
  capillarity keeps saturated up to the ground surface.
answer: |
  The surface tension $T$ pulls round the rim of a tube of diameter $d$, at the contact angle $\alpha$ to the wall.
  Its vertical part carries the column of water:
  $$\pi d\,T\cos\alpha = \frac{\pi d^2}{4}\,\gamma_w h_c, \qquad h_c = \frac{4T\cos\alpha}{\gamma_w d}$$
  The pores of a soil act as irregular tubes whose size goes with $D_{10}$, so the rise is greater in finer soil:
  usually less than {% if system == "us" %}3 ft{% else %}a metre{% endif %} in sand, but
  {% if system == "us" %}3 ft to 20 ft or more{% else %}a metre to several metres{% endif %} in silt.

  The water is continuous and at rest, so its pressure is hydrostatic. It is zero at the water table, and
  $u = -\gamma_w h$ at a height $h$ above it. The total stress starts from zero at the surface and grows as
  $\gamma_{\mathrm{sat}} z$. With the water table at a depth $z_w$,
  $$\sigma' = \gamma_{\mathrm{sat}} z - \gamma_w (z - z_w) = \gamma' z + \gamma_w z_w$$
  So the effective stress is $\gamma_w z_w$ even at the surface, and exceeds the total stress everywhere above the
  water table. This extra stress, and the strength that it gives, are lost if the ground floods.
key_figure:
  draw: stress-profile
  depths: z
  total: gamma_sat * z
  pore: gamma_w * (z - z[1])
  effective: gamma_sat * z - gamma_w * (z - z[1])
  caption: An example. The pore pressure passes through zero at the water table.
scheme:
  - {point: 'Surface tension balanced against the weight of the column, giving $h_c$', weight: 2}
  - {point: 'Finer pores lift water higher, so silt more than sand', weight: 1}
  - {point: 'Pore pressure negative above the water table, and linear with depth', weight: 1.5}
  - {point: 'Effective stress above total stress in the zone, and not zero at the surface', weight: 1}
  - {point: The three graphs, weight: 1.5}
