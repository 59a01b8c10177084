title: Foundation for a pier in a river
skills: [foundation-types]
level: apply
minutes: 1
text: >-
  A heavy bridge pier stands in a river whose deep, sandy bed is scoured by
  {% if system == "us" %}tens of feet{% else %}many metres{% endif %} in floods. Which foundation suits it best?
options:
  - {text: A well foundation (open caisson), right: true, why: 'It is sunk below the depth of scour, and is stiff enough to resist large horizontal forces.'}
  - {text: A wide raft on the bed, why: Width does not help once scour has removed the sand beneath it.}
  - {text: A steel grillage footing, why: 'A grillage spreads a heavy load at a shallow depth, where it would be undermined.'}
  - {text: A stepped masonry footing, why: 'It is a shallow foundation, and would lie within the depth of scour.'}
