title: Expansive and collapsing soils
skills: [problem-soils]
level: analyse
minutes: 12
text: |
  Both expansive and collapsing soils damage buildings when they are wetted. Compare their mechanisms, how each is
  recognised, and the damage each does. Give two remedies for each.
answer: |
  An **expansive soil** is a clay rich in montmorillonite. Water is drawn between the layers of the mineral and pushes
  them apart, so the soil swells; on drying it shrinks and cracks. The movement repeats each year within the top
  {% if system == "us" %}10 ft or so{% else %}few metres{% endif %}.

  A **collapsing soil**, such as loess, is a loose, partly saturated silt or fine sand whose grains are propped apart
  by suction and by weak bonds of clay or carbonate. Water removes both, and the grains fall into the voids with no
  added load. The movement happens once and is not reversed.

  The table compares them. On either soil, surface water and leaking drains must be kept away from the foundations.
scheme:
  - {point: 'Expansive soil: montmorillonite takes in and loses water, so it swells and shrinks', weight: 1.5}
  - {point: 'Collapsing soil: an open structure loses its suction and bonds on wetting', weight: 1.5}
  - {point: How each is recognised, weight: 1}
  - {point: Seasonal heave against sudden settlement, weight: 1}
  - {point: Two remedies for each, weight: 2}
key_table:
  header: ['', Expansive soil, Collapsing soil]
  rows:
    - [Signs, 'High plasticity, low shrinkage limit, deep cracks when dry', 'Low dry density, low plasticity, stands in vertical cuts when dry']
    - [Tests, Free swell and swelling pressure, Oedometer specimen flooded under load]
    - [Damage, 'Uneven heave and shrinkage, worst for light buildings and roads', 'Sudden, uneven settlement, worse under heavier loads']
    - - Remedies
      - Under-reamed piles; lime treatment; a cushion of non-swelling soil
      - Flooding before building; heavy compaction; piles through the layer
