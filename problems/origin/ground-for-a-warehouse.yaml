title: Choosing ground for shallow footings
skills: [soil-deposits]
level: evaluate
minutes: 1
text: |
  A warehouse is to stand on shallow footings. On which deposit, {% if system == "us" %}15 ft{% else %}5 m{% endif %} thick,
  would it settle most over the years?
options:
  - text: Fibrous peat
    right: true
    why: Peat has a very high void ratio, and it goes on creeping and decaying long after loading.
  - text: Loose dune sand
    why: Loose sand does settle, but far less than peat, and mostly during construction.
  - text: Stiff boulder clay
    why: Ice has already compressed it under far more than the weight of a warehouse.
  - text: River terrace gravel
    why: Gravel is stiff, and the little settlement it has comes at once.
