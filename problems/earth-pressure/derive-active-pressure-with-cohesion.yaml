title: Derive the active pressure of a cohesive soil
skills: [earth-pressure-concepts, cohesive-backfill]
level: apply
minutes: 14
given:
  H: {value: 6, unit: m, us: {value: 20}}
  gamma: {value: 18, unit: kN/m^3, us: {value: 115}}
  c: {value: 10, unit: kPa, us: {value: 200}}
text: >-
  A smooth, vertical wall retains level soil of unit weight $\gamma$, cohesion $c'$ and friction angle $\phi'$, with no pore pressure.
  From the Mohr circle at failure, derive Rankine's active pressure at a depth $z$. Sketch its distribution, and derive the depth of the
  tension zone and the critical height of an unsupported cut.
answer: |
  The wall is smooth, so the vertical and horizontal stresses are principal stresses. As the wall yields, $\sigma'_1 = \gamma z$ stays the
  same and $\sigma'_3 = p_a$ falls until the circle touches the envelope. The envelope cuts the stress axis at $-c'\cot\phi'$, so
  $$\sin\phi' = \frac{(\sigma'_1 - \sigma'_3)/2}{c'\cot\phi' + (\sigma'_1 + \sigma'_3)/2}$$
  $$\sigma'_3 = \sigma'_1\frac{1 - \sin\phi'}{1 + \sin\phi'} - 2c'\frac{\cos\phi'}{1 + \sin\phi'}$$
  Call the first fraction $K_a$. Since $\cos^2\phi' = (1 - \sin\phi')(1 + \sin\phi')$, the second is $\sqrt{K_a}$, and
  $$p_a = K_a\gamma z - 2c'\sqrt{K_a}$$
  This is linear in $z$. It is a tension of $2c'\sqrt{K_a}$ at the surface, and is zero at
  $$z_0 = \frac{2c'}{\gamma\sqrt{K_a}}$$
  With the tension counted, the thrust on a height $H$ is $K_a\gamma H^2/2 - 2c' H\sqrt{K_a}$. It is zero at the critical height
  $$H_c = \frac{4c'}{\gamma\sqrt{K_a}} = 2z_0$$
  A real cut stands less high, because the soil cracks.
key_figure:
  draw: retaining-wall
  thicknesses: [H]
  depths: '[0 m, earth_pressure.crack_depth(1 / 3, gamma, c), H]'
  pressures: '[earth_pressure.active_pressure(1 / 3, 0 kPa, c), 0 kPa, earth_pressure.active_pressure(1 / 3, gamma * H, c)]'
  caption: An example of the distribution
scheme:
  - {point: 'Principal stresses identified, with the circle touching the envelope', weight: 1.5}
  - {point: Expression for the active pressure derived, weight: 2.5}
  - {point: 'Sketch, with tension at the top', weight: 1}
  - {point: Depth of the tension zone, weight: 1}
  - {point: Critical height, weight: 1}
