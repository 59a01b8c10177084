title: Upward flow and the quick condition
skills: [effective-stress-concepts, quick-condition, vertical-seepage]
level: understand
minutes: 13
given:
  L: {value: 1, unit: m, us: {value: 3}}
text: |
  With a sketch, derive the effective stress at the base of a column of sand through which water flows steadily
  upwards. Hence obtain the critical hydraulic gradient in terms of $G_s$ and $e$. Describe what happens to the sand
  at that gradient, and give two ways to prevent it in an excavation.
answer: |
  Let sand of height $L$ lie under water of depth $h_w$, and let the flow lose a head $h$ in it, so that $i = h/L$.
  At the base,
  $$\sigma = \gamma_w h_w + \gamma_{\mathrm{sat}} L, \qquad u = \gamma_w (h_w + L + h)$$
  $$\sigma' = \sigma - u = \gamma' L - \gamma_w h = (\gamma' - i\gamma_w) L$$
  The effective stress vanishes when the seepage force $i\gamma_w$ equals the submerged unit weight. Since
  $\gamma' = (G_s - 1)\gamma_w/(1 + e)$,
  $$i_c = \frac{\gamma'}{\gamma_w} = \frac{G_s - 1}{1 + e}$$
  With $G_s = 2.65$ and $e = 0.65$, $i_c = 1$.

  A sand has only frictional strength, $\sigma'\tan\phi'$, so at this gradient it has none. It loosens, boils, and
  behaves as a heavy liquid that cannot support a load. Quicksand is this condition, not a kind of sand.

  Any two of these prevent it:

  - Lower the water table outside with wells, to reduce the head.
  - Drive the sheet piles deeper, to lengthen the seepage path.
  - Load the floor with a graded filter.
  - Keep water in the excavation and dig under it.
key_figure: {draw: soil-column, lengths: [L], head_loss: 0.6 * L, unknown_head: true, words: {names: [Sand], flow: up, unit: m}, caption: An example}
scheme:
  - {point: 'Sketch showing the sand, both water levels and the head lost', weight: 1}
  - {point: 'Total stress, pore pressure and effective stress at the base', weight: 2}
  - {point: 'Effective stress set to zero, giving $(G_s - 1)/(1 + e)$', weight: 2}
  - {point: The sand loses all its strength and boils, weight: 1}
  - {point: Two remedies, weight: 1}
