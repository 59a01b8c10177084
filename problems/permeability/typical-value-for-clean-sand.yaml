title: A typical permeability of clean sand
skills: [permeability-concepts]
level: remember
minutes: 1
text: |
  Which is a likely coefficient of permeability for a clean, medium sand?
options:
  - text: '{% if system == "us" %}$10^{-2}$ cm/s{% else %}$10^{-4}$ m/s{% endif %}'
    right: true
    why: >-
      Clean sands lie between about
      {% if system == "us" %}$10^{-3}$ and 1 cm/s{% else %}$10^{-5}$ and $10^{-2}$ m/s{% endif %}.
  - text: '{% if system == "us" %}$10$ cm/s{% else %}$10^{-1}$ m/s{% endif %}'
    why: Only a clean, coarse gravel is as permeable as that.
  - text: '{% if system == "us" %}$10^{-5}$ cm/s{% else %}$10^{-7}$ m/s{% endif %}'
    why: That is typical of a silt.
  - text: '{% if system == "us" %}$10^{-8}$ cm/s{% else %}$10^{-10}$ m/s{% endif %}'
    why: That is typical of an intact clay.
