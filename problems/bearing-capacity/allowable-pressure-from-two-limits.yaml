title: Choosing an allowable pressure
skills: [capacity-concepts]
level: apply
minutes: 1.5
text: >-
  A footing has a net ultimate bearing capacity of {% if system == "us" %}12000 psf{% else %}600 kPa{% endif %},
  and needs a factor of safety of 3 against shear failure. It reaches its permitted settlement
  under a net pressure of {% if system == "us" %}3000 psf{% else %}150 kPa{% endif %}.
  What is its net allowable bearing pressure?
options:
  - {text: '{% if system == "us" %}3000 psf{% else %}150 kPa{% endif %}', right: true, why: 'It is the smaller of the net safe capacity, {% if system == "us" %}4000 psf{% else %}200 kPa{% endif %}, and the pressure that gives the permitted settlement.'}
  - {text: '{% if system == "us" %}4000 psf{% else %}200 kPa{% endif %}', why: 'That is safe against shear failure, but the footing would settle too much.'}
  - {text: '{% if system == "us" %}1000 psf{% else %}50 kPa{% endif %}', why: The factor of safety applies to shear failure. The permitted settlement is already a working limit.}
  - {text: '{% if system == "us" %}3500 psf{% else %}175 kPa{% endif %}', why: 'Both limits must be met, so take the smaller and not the mean.'}
