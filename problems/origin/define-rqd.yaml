title: Rock quality designation
skills: [rocks-and-weathering, rock-quality]
level: remember
minutes: 2
text: Define the rock quality designation (RQD).
answer: |
  RQD is the total length of the sound pieces of core that are 100 mm (4 in) or longer, as a percentage of the length
  of the run drilled.
scheme:
  - {point: 'Sum of the sound pieces of {% if system == "us" %}4 in{% else %}100 mm{% endif %} or longer', weight: 0.5}
  - {point: 'Divided by the length drilled, not the length recovered', weight: 0.5}
