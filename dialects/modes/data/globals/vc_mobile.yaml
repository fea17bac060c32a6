version: 1
globals:
  - {from: 303, names: [player_char, player_actor, Arena_door_1, Arena_door_2]}
  - {from: 324, names: [default_wait_time]}
  - {from: 427, names: [cut_scene_time]}
  - {from: 438, names: [Lance_Vance]}
  - {from: 527, names: [passed_LAW1_The_Party, passed_LAW2_Back_Alley_Brawl, passed_LAW3_Jury_Fury, passed_LAW4_Riot]}
  - {from: 532, names: [
    passed_COL1_Treacherous_Swine, passed_COL2_Mall_Shootout, passed_COL3_Guardian_Angels, passed_COL4_Sir_Yes_Sir,
    passed_COL5_All_Hands_On_Deck]}
  - {from: 538, names: [
    passed_COK1_The_Chase, passed_COK2_Phnom_Penh_86, passed_COK3_The_Fastest_Boat, passed_COK4_Supply_and_Demand,
    passed_ASS1_Rub_Out]}
  - {from: 545, names: [passed_KENT1_Death_Row]}
  - {from: 547, names: [passed_TEX1_Four_Iron]}
  - {from: 564, names: [
    film_studio_front_gate_open, film_studio_back_gate_open, film_studio_front_gate_closed,
    film_studio_back_gate_closed]}
  - {from: 587, names: [passed_HAT1_Juju_Scramble, passed_HAT2_Bombs_Away, passed_HAT3_Dirty_Lickins]}
  - {from: 591, names: [passed_ROCK1_Love_Juice]}
  - {from: 591, names: [passed_ROCK3_Publicity_Tour, passed_ROCK2_Psycho_Killer]}
  - {from: 616, names: [onmission]}
  - {from: 698, names: [current_time_in_ms]}
  - {from: 978, names: [Print_Works_asset, Car_Showroom_asset, Film_Studio_asset, Ice_Cream_Factory_asset]}
