title: Factors that affect permeability
skills: [permeability-concepts]
level: understand
minutes: 12
text: |
  Explain how the properties of a soil and of its pore water affect the coefficient of permeability. Give typical
  values for gravel, sand, silt and clay.
answer: |
  Treating the pores as fine tubes with laminar flow gives
  $$k = C\,D^2\,\frac{e^3}{1 + e}\,\frac{\gamma_w}{\eta}$$
  where $D$ is an effective grain size, $\eta$ is the viscosity and $C$ depends on the shape of the pores.

  - **Grain size.** $k$ goes with the square of the size of the finer grains, which set the width of the pores. A
    little silt or clay lowers it greatly.
  - **Void ratio.** A denser soil has narrower pores. In sands $k$ goes with $e^3/(1 + e)$; in clays $\log k$ is
    nearly linear in $e$.
  - **Pore water.** $k$ goes with $\gamma_w/\eta$. Warm water is less viscous, so results are quoted at a standard
    temperature.
  - **Saturation.** Trapped air blocks pores and lowers $k$.
  - **Fabric.** Layering makes $k$ greater along the beds than across them. Fissures raise it, and a flocculated clay
    is more permeable than a dispersed one at the same void ratio.
  - **Adsorbed water.** Water held on clay particles hardly moves, and so narrows the pores.

  Books differ by about a power of ten on the limits below.
key_table:
  header: [Soil, 'Typical $k$ (m/s{% if system == "us" %}; × 100 for cm/s{% endif %})']
  rows:
    - [Clean gravel, 'above $10^{-2}$']
    - [Clean sand, '$10^{-5}$ to $10^{-2}$']
    - [Silt and silty sand, '$10^{-8}$ to $10^{-5}$']
    - [Intact clay, 'below $10^{-8}$']
scheme:
  - {point: 'Grain size, with the square law or the effect of fines', weight: 1.5}
  - {point: Void ratio, weight: 1}
  - {point: 'Viscosity of the water, and so temperature', weight: 1}
  - {point: Degree of saturation, weight: 1}
  - {point: 'Fabric, layering or adsorbed water', weight: 1}
  - {point: 'Typical values, with units, in the right order', weight: 1.5}
