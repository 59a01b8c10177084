title: Light and heavy compaction tests
skills: [compaction-concepts, compaction-energy]
level: remember
minutes: 3
text: >-
  State two ways in which the heavy (modified Proctor) compaction test differs in procedure from the light (standard
  Proctor) test, and how its results differ.
answer: >-
  It has a heavier rammer {% if system == "us" %}(10 against 5.5 lb), a longer drop (18 against 12 in){% else %}(4.9
  against 2.6 kg in the IS tests; 4.54 against 2.5 kg in Proctor's), a longer drop (about 450 against 310 mm){% endif %}
  and five layers in place of three. With about 4.5 times the energy, it gives a higher
  maximum dry density at a lower optimum water content.
scheme:
  - point: Any two of a heavier rammer, a longer drop and more layers
    weight: 1
  - point: Higher maximum dry density and lower optimum water content
    weight: 1
