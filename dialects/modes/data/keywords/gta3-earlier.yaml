# Names that the Library has since changed.
version: 1
keywords: {
  bitwise_mod_thing_by_thing: 0x0B1B, get_weapon_model: 0x0604, make_object_targetable: 0x035D}
