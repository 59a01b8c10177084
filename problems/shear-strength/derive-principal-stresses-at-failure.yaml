title: Principal stresses at failure
skills: [strength-concepts, failure-criterion]
level: analyse
minutes: 12
given:
  c: {value: 20, unit: kPa, us: {value: 400}}
  sigma_3: {value: 100, unit: kPa, us: {value: 2000}}
  sigma_1: {value: 369.3, unit: kPa, us: {value: 7386}}
text: >-
  A soil obeys the Mohr-Coulomb criterion with parameters $c'$ and $\phi'$. With a sketch of Mohr's circle, derive
  $\sigma'_1$ at failure in terms of $\sigma'_3$, and the inclination of the failure plane. What does the relation become
  for a clean sand, and for an unconfined test on a saturated clay in terms of total stress?
answer: |
  At failure the circle touches the envelope $\tau_f = c' + \sigma'\tan\phi'$. Produced backwards, the envelope meets the
  stress axis at $c'\cot\phi'$ to the left of the origin. The radius to the point of contact is at right angles to the
  envelope, so

  $$\sin\phi' = \frac{(\sigma'_1 - \sigma'_3)/2}{c'\cot\phi' + (\sigma'_1 + \sigma'_3)/2}$$

  Multiplying out gives $\sigma'_1(1 - \sin\phi') = \sigma'_3(1 + \sin\phi') + 2c'\cos\phi'$. Now
  $(1 + \sin\phi')/(1 - \sin\phi') = \tan^2(45^\circ + \phi'/2)$ and $\cos\phi'/(1 - \sin\phi') = \tan(45^\circ + \phi'/2)$, so

  $$\sigma'_1 = \sigma'_3\tan^2(45^\circ + \phi'/2) + 2c'\tan(45^\circ + \phi'/2)$$

  The same radius makes an angle $2\theta = 90^\circ + \phi'$ with the stress axis. The failure plane therefore lies at
  $\theta = 45^\circ + \phi'/2$ to the major principal plane.

  For a clean sand $c' = 0$, and $\sigma'_1 = \sigma'_3\tan^2(45^\circ + \phi'/2)$. For the unconfined clay $\sigma_3 = 0$ and
  $\phi_u = 0$, so $\sigma_1 = q_u = 2c_u$.
key_figure:
  draw: mohr-circles
  majors: [sigma_1]
  minors: [sigma_3]
  effective: true
  cohesion: c
  friction_angle: 30
  plane: 60
  caption: An example. The line from the pole P to the point of contact is parallel to the failure plane.
scheme:
  - {point: Sketch of the circle touching the envelope, weight: 1.5}
  - {point: '$\sin\phi''$ from the right-angled triangle', weight: 1.5}
  - {point: Rearranged to give $\sigma'_1$, weight: 2}
  - {point: Failure plane at $45^\circ + \phi'/2$ to the major principal plane, weight: 1}
  - {point: The two special cases, weight: 1}
