title: Settlement after a pipe leaks
skills: [problem-soils]
level: analyse
minutes: 1
text: |
  A house in a dry region has stood for years on a light, porous silt. A water main leaks, and within days one corner
  drops by {% if system == "us" %}6 in{% else %}150 mm{% endif %}. What is the most likely cause?
options:
  - text: Collapse of the soil's structure
    right: true
    why: >-
      Water destroys the suction and the weak bonds that held the open structure up, so it falls in under the same
      load.
  - text: Swelling of clay minerals in the soil
    why: Swelling would lift the wetted corner.
  - text: Consolidation of the soil
    why: >-
      Consolidation is the squeezing of water out of saturated soil after a rise in effective stress. Here water went
      in.
  - text: Liquefaction of the soil
    why: Liquefaction needs a saturated soil that is shaken or loaded quickly.
