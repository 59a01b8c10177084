title: Describe the oedometer test
skills: [consolidation-concepts, oedometer-reduction]
level: understand
minutes: 12
text: |
  Describe the apparatus and the procedure of the oedometer test. Explain how the void ratio under each load is found by the
  height of solids, and name the properties that the test gives.
answer: |
  **Apparatus.** An undisturbed disc of clay, commonly
  {% if system == "us" %}2 to 3 in across and about 0.75 in{% else %}50 to 75 mm across and about 20 mm{% endif %} high,
  sits in a stiff metal ring that
  prevents lateral strain. Porous stones above and below let it drain, and a water bath keeps it saturated. A lever loads
  it through a cap, and a dial gauge measures its compression.

  **Procedure.** Measure the specimen and apply a small seating load. Add the load in steps, each usually doubling the stress
  and held for 24 hours, and read the dial at set times in each step. Unload in stages, letting the clay swell. Then weigh
  the specimen, dry it in an oven and weigh it again.

  **Void ratios.** From the dry mass $M_s$ and the area $A$, the height of solids and the void ratio at any height $H$ are
  $$H_s = \frac{M_s}{A G_s \rho_w}, \quad e = \frac{H - H_s}{H_s}$$

  **Results.** The void ratios at the ends of the steps give $m_v$, $C_c$, $C_s$ and the preconsolidation stress. The readings
  against time within a step give $c_v$ and $C_\alpha$, and so $k = c_v m_v \gamma_w$.
scheme:
  - {point: 'Ring, porous stones, water bath, loading and dial gauge', weight: 2}
  - {point: 'Load steps, readings against time, unloading and dry mass', weight: 2}
  - {point: Height of solids and void ratio, weight: 1.5}
  - {point: 'Properties from the compression curve, and from the time readings', weight: 1.5}
