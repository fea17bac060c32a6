version: 1
globals:
  - {from: 2, names: [player_char, player_actor, Arena_door_1, Arena_door_2]}
  - {from: 23, names: [default_wait_time]}
  - {from: 124, names: [cut_scene_time]}
  - {from: 135, names: [Lance_Vance]}
  - {from: 224, names: [passed_LAW1_The_Party, passed_LAW2_Back_Alley_Brawl, passed_LAW3_Jury_Fury, passed_LAW4_Riot]}
  - {from: 229, names: [
    passed_COL1_Treacherous_Swine, passed_COL2_Mall_Shootout, passed_COL3_Guardian_Angels, passed_COL4_Sir_Yes_Sir,
    passed_COL5_All_Hands_On_Deck]}
  - {from: 235, names: [
    passed_COK1_The_Chase, passed_COK2_Phnom_Penh_86, passed_COK3_The_Fastest_Boat, passed_COK4_Supply_and_Demand,
    passed_ASS1_Rub_Out]}
  - {from: 242, names: [passed_KENT1_Death_Row]}
  - {from: 244, names: [passed_TEX1_Four_Iron]}
  - {from: 261, names: [
    film_studio_front_gate_open, film_studio_back_gate_open, film_studio_front_gate_closed,
    film_studio_back_gate_closed]}
  - {from: 284, names: [passed_HAT1_Juju_Scramble, passed_HAT2_Bombs_Away, passed_HAT3_Dirty_Lickins]}
  - {from: 288, names: [passed_ROCK1_Love_Juice, passed_ROCK2_Psycho_Killer, passed_ROCK3_Publicity_Tour]}
  - {from: 313, names: [onmission]}
  - {from: 394, names: [current_time_in_ms]}
  - {from: 674, names: [Print_Works_asset, Car_Showroom_asset, Film_Studio_asset, Ice_Cream_Factory_asset]}
