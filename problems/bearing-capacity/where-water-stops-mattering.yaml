title: Depth at which groundwater may be ignored
skills: [capacity-concepts, water-table-capacity]
level: apply
minutes: 1
text: >-
  A strip footing {% if system == "us" %}7 ft wide is founded 5 ft{% else %}2 m wide is founded 1.5 m{% endif %} deep in sand.
  By the usual rule, what is the least depth of the water table below the
  ground for which the bearing capacity needs no correction?
options:
  - {text: '{% if system == "us" %}12 ft{% else %}3.5 m{% endif %}', right: true, why: The failure zone is taken to reach one width below the base.}
  - {text: '{% if system == "us" %}5 ft{% else %}1.5 m{% endif %}', why: Water at the base still submerges all the soil that gives the self-weight term.}
  - {text: '{% if system == "us" %}7 ft{% else %}2.0 m{% endif %}', why: 'The width is measured down from the base, not from the ground.'}
  - {text: '{% if system == "us" %}10 ft{% else %}3.0 m{% endif %}', why: 'The depth of the failure zone below the base is set by the width, not by the depth of founding.'}
