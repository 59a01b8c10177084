title: Locating the phreatic line in a dam with a drain
skills: [flow-net-concepts, earth-dam]
level: analyse
minutes: 14
given:
  H: {value: 20, unit: m, us: {value: 66}}
  h: {value: 17, unit: m, us: {value: 56}}
  B: {value: 6, unit: m, us: {value: 20}}
  L: {value: 22, unit: m, us: {value: 72}}
text: |
  A homogeneous earth dam on an impervious base has a horizontal drain at its toe. Explain with a sketch how the
  phreatic line is located, derive the expression for the seepage, and say why the drain is provided.
answer: |
  Over most of its length the line is Kozeny's basic parabola, with its focus at the inner end of the drain. After
  A. Casagrande, the parabola starts on the water surface, $0.3\Delta$ upstream of the water's edge, where $\Delta$ is
  the horizontal projection of the wetted face. That point is $d$ from the focus horizontally, and $H$ above it.

  Measure $x$ upstream from the focus and $y$ upward, with the directrix $y_0$ downstream of the focus. Each point of
  a parabola is as far from the focus as from the directrix, so
  $$\sqrt{x^2 + y^2} = x + y_0, \qquad y^2 = y_0^2 + 2 y_0 x$$
  Putting $x = d$ and $y = H$ gives $y_0 = \sqrt{d^2 + H^2} - d$, and the curve can be plotted. Its upstream end is
  corrected by eye, to leave the water's edge at right angles to the face, which is an equipotential. It enters the
  drain vertically, $y_0/2$ beyond the focus.

  Through a vertical section, the area is $y$ and the gradient is $dy/dx = y_0/y$. So the flow per unit length is
  $$q = k\,y\,\frac{dy}{dx} = k\,y_0$$

  The drain keeps the phreatic line inside the dam. Water then does not emerge on the downstream face to soften and
  erode it, and the lower pore pressures make that slope more stable. The section below is an example.
key_figure:
  {draw: earth-dam, height: H, water_depth: h, crest_width: B, upstream_slope: 2.5, downstream_slope: 2, drain_length: L, words: {phreatic: kozeny}}
scheme:
  - {point: 'Sketch, with the focus and the starting point of the parabola', weight: 2}
  - {point: 'Equation of the parabola, and $y_0$', weight: 1.5}
  - {point: Correction at the upstream face, weight: 1}
  - {point: Derivation of $q = k y_0$, weight: 1.5}
  - {point: Purpose of the drain, weight: 1}
