title: The soil that heaves most in frost
skills: [problem-soils]
level: understand
minutes: 1
text: >-
  The water table is {% if system == "us" %}5 ft{% else %}1.5 m{% endif %} below a road in a long, hard winter.
  Which subgrade is likely to heave most?
options:
  - text: Silt
    right: true
    why: Its pores are fine enough to draw water up to the ice lenses, and coarse enough to deliver it quickly.
  - text: Clean gravel
    why: It has almost no capillary rise, so no water reaches the freezing front.
  - text: Clean coarse sand
    why: Its capillary rise is a few {% if system == "us" %}inches{% else %}centimetres{% endif %}, too little to feed ice lenses.
  - text: Intact, highly plastic clay
    why: Its suction is high, but it is so impermeable that little water arrives in one winter.
