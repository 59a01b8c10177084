title: Properties of a flow net, and the flow that it gives
skills: [flow-net-concepts, sheet-pile-flow-net]
level: understand
minutes: 13
given:
  D: {value: 6, unit: m, us: {value: 20}}
  h_1: {value: 4, unit: m, us: {value: 13}}
  h_2: {value: 1, unit: m, us: {value: 3}}
text: |
  Sketch the flow net for a sheet pile driven halfway through an isotropic sand that rests on impervious rock. State
  the boundary conditions and the properties of the net, and derive the expression for the flow.
answer: |
  The upstream and downstream beds are equipotentials. The faces of the pile form one flow line, and the rock another.

  - Flow lines and equipotentials are smooth, and cross at right angles.
  - The fields are curvilinear squares.
  - Each channel carries the same flow, and the same head is lost between each pair of equipotentials.
  - The smaller a field, the greater the gradient and velocity in it.

  With a head loss $H$ and $N_d$ drops, each field loses $\Delta h = H/N_d$. For a field of width $b$ and length $l$,
  Darcy's law gives the flow in its channel, per unit length of wall:
  $$\Delta q = k\,\frac{\Delta h}{l}\,b$$
  In a square $b = l$, so $\Delta q = kH/N_d$. With $N_f$ channels,
  $$q = kH\,\frac{N_f}{N_d}$$
  For a pile driven halfway, $N_f/N_d = 1/2$. The net below has dimensions only as an example.
key_figure: {draw: sheet-pile, penetration: D, thickness: 2 * D, upstream_depth: h_1, downstream_depth: h_2, net: true, numbered: true, channels: 4, drops: 8}
scheme:
  - {point: 'A symmetrical net of squares, with about twice as many drops as channels', weight: 2}
  - {point: The four boundary conditions, weight: 1}
  - {point: 'Properties: right angles, squares, equal flows and equal drops', weight: 2}
  - {point: "Darcy's law for one field, summed to $q = kH N_f/N_d$", weight: 2}
