version: 1
arrays:
  Girl_Weapons: {slot: 803, len: 12}
  Airport_Gates: {slot: 1195, len: 8}
