version: 1
globals:
  - {from: 6, names: [flag_taken_money_off_fm3, flag_player_had_gun_message, flag_reached_hideout]}
  - {from: 10, names: [blob_flag]}
  - {from: 12, names: [controlmode, backdoor, playersdoor, dogfood_factory_gate, doggy_door, misty_door1, misty_door2]}
  - {from: 21, names: [
    laundrete_door1, laundrete_door2, fish_factory_gate, Bank_job_door, bankdoor1, bankdoor2, fuzz_door1, fuzz_door2,
    joeys_garage_door2, joeys_garage_door3]}
  - {from: 34, names: [
    subway_gate_industrial, tunnel_gate_industrial, bridge_is_damaged, subway_gate_suburban1, subway_gate_suburban2,
    tunnel_gate_suburban, joeydoor2_X, joeydoor2_Y, joeydoor2_Z, joeydoor3_X, joeydoor3_Y, joeydoor3_Z]}
  - {from: 48, names: [
    police_door_one, police_door_two, colombian_gate, helix_barrier, phils_compnd_gate, flag_player_on_phil_mission,
    inside_fence, outside_fence]}
  - {from: 57, names: [Columbian_gate2, airportdoor1, airportdoor2]}
  - {from: 62, names: [sprayshop1, collect_all_cars1]}
  - {from: 65, names: [hours, minutes, frankie_garage, Garage_bank, garage_lm2]}
  - {from: 73, names: [
    garage_yd3, garage1_love1, garage2_love1, garage3_love1, garage4_love1, garage5_love1, garage_km2,
    rays_prize_garage, witsec_garage]}
  - {from: 83, names: [garage_min_x_yd3, garage_min_y_yd3, garage_max_x_yd3, garage_max_y_yd3]}
  - {from: 89, names: [garage_hm3, garage_hm4, escort_garage, collect_all_cars2]}
  - {from: 94, names: [ammu_shop_bloke1, time_difference, current_time, time_since_murdering_shopkeeper1]}
  - {from: 100, names: [SHOP_UZI, SHOP_UZI2]}
  - {from: 107, names: [out_of_stock_uzi, out_of_stock_pistol]}
  - {from: 117, names: [sound_loop7, sound_loop8, sound_loop9, sound_loop10, sound_loop11, sound_loop12]}
  - {from: 134, names: [luigi, joey, toni, frankie, maria, catalina]}
  - {from: 141, names: [lips, chunky]}
  - {from: 144, names: [asuka, kenji, ray]}
  - {from: 149, names: [
    cs_time, cs_player, cs_eight, cs_micky, cs_luigi, cs_joey, cs_tony, cs_frankie, cs_maria, cs_catalina, cs_miguel,
    cs_misty, cs_ludoor, cs_joedoor, cs_eitdoor, cs_mafia, cs_ship, cs_gangplank]}
  - {from: 168, names: [
    cs_curly, cs_shopdoor, cs_rifle, cs_bomb, cs_note, cs_troll, cs_case, cs_mickyhead, cs_playerhead, cs_eighthead,
    cs_luigihead, cs_joeyhead, cs_tonyhead, cs_mistyhead, cs_frankiehead, cs_mariahead]}
  - {from: 185, names: [cs_asuka, cs_kenji, cs_ray, cs_love]}
  - {from: 190, names: [cs_yakuza]}
  - {from: 192, names: [cs_keeper, cs_asukahead, cs_kenjihead, cs_rayhead, cs_lovehead]}
  - {from: 199, names: [cs_catalinahead, cs_miguelhead, cs_curlyhead, cs_keeperhead]}
  - {from: 204, names: [
    cs_colub2, cs_colub3, cs_colub4, onmission, flag_industrial_passed, flag_commercial_passed, flag_suburban_passed,
    luigi_contact_blip, joey_contact_blip, toni_contact_blip, frankie_contact_blip, diablo_contact_blip,
    asuka_contact_blip, kenji_contact_blip, ray_contact_blip, love_contact_blip, yardie_contact_blip,
    maria_contact_blip, eightball_contact_blip, hood_contact_blip]}
  - {from: 231, names: [
    flag_player_on_eightball_mission, flag_player_on_luigi_mission, flag_player_on_joey_mission,
    flag_player_on_toni_mission, flag_player_on_frankie_mission, flag_player_on_diablo_mission,
    flag_player_on_asuka_mission, flag_player_on_kenji_mission, flag_player_on_love_mission,
    flag_player_on_yardie_mission, flag_player_on_ray_mission, flag_player_on_asuka_suburban_mission,
    flag_player_on_hood_mission, flag_player_on_meat_mission, flag_eightball_mission_passed,
    flag_eightball_mission_launched]}
  - {from: 248, names: [
    flag_luigi_mission1_passed, flag_luigi_mission2_passed, flag_luigi_mission3_passed, flag_luigi_mission4_passed,
    flag_luigi_mission5_passed, flag_all_luigi_missions_passed, flag_joey_mission1_passed, flag_joey_mission2_passed,
    flag_joey_mission3_passed, flag_joey_mission4_passed, flag_joey_mission5_passed, flag_joey_mission6_passed]}
  - {from: 261, names: [
    flag_toni_mission1_passed, flag_toni_mission2_passed, flag_toni_mission3_passed, flag_toni_mission4_passed,
    flag_toni_mission5_passed]}
  - {from: 267, names: [
    flag_frankie_mission1_passed, flag_frankie_mission2_passed, flag_frankie_mission2_1_passed,
    flag_frankie_mission3_passed, flag_frankie_mission4_passed, flag_frankie_switched_off]}
  - {from: 275, names: [flag_player_had_cut1_fm3]}
  - {from: 278, names: [
    flag_diablo_mission1_passed, flag_diablo_mission2_passed, flag_diablo_mission3_passed, flag_diablo_mission4_passed]}
  - {from: 284, names: [switch_gang_diablo_off]}
  - {from: 289, names: [
    flag_meat_mission1_passed, flag_meat_mission2_passed, flag_meat_mission3_passed, flag_meat_mission4_passed]}
  - {from: 300, names: [flag_diablo1_passed_before]}
  - {from: 305, names: [Ray_phone1, Ray_phone2, Ray_phone3, Ray_phone4]}
  - {from: 316, names: [
    flag_asuka_mission1_passed, flag_asuka_mission2_passed, flag_asuka_mission3_passed, flag_asuka_mission4_passed,
    flag_asuka_mission5_passed]}
  - {from: 322, names: [
    flag_ray_mission1_passed, flag_ray_mission2_passed, flag_ray_mission3_passed, flag_ray_mission4_passed,
    flag_ray_mission5_passed, flag_ray_mission6_passed]}
  - {from: 329, names: [
    flag_kenji_mission1_passed, flag_kenji_mission2_passed, flag_kenji_mission3_passed, flag_kenji_mission4_passed,
    flag_kenji_mission5_passed]}
  - {from: 335, names: [flag_love_mission1_passed, flag_love_mission2_passed, flag_love_mission3_passed]}
  - {from: 339, names: [
    flag_yardie_mission1_passed, flag_yardie_mission2_passed, flag_yardie_mission3_passed, flag_yardie_mission4_passed]}
  - {from: 349, names: [
    flag_love_mission4_passed, flag_love_mission5_passed, flag_love_mission6_passed, flag_love_mission7_passed]}
  - {from: 354, names: [
    flag_asuka_suburban_mission1_passed, flag_asuka_suburban_mission2_passed, flag_asuka_suburban_mission3_passed]}
  - {from: 359, names: [
    flag_hood_mission1_passed, flag_hood_mission2_passed, flag_hood_mission3_passed, flag_hood_mission4_passed,
    flag_hood_mission5_passed]}
  - {from: 366, names: [flag_done_drive_by_help, flag_player_on_cat_mission, flag_cat_mission1_passed]}
  - {from: 371, names: [flag_player_on_ambulance_mission]}
  - {from: 373, names: [flag_player_on_fire_mission]}
  - {from: 375, names: [flag_player_on_cop_mission]}
  - {from: 377, names: [
    got_siren_help_before, flag_4x4_mission1_passed, flag_4x4_mission2_passed, flag_4x4_mission3_passed,
    flag_mayhem_mission1_passed, flag_4x4one_trigger, flag_4x4two_trigger, flag_4x4three_trigger, flag_mayhem_trigger,
    record_4x4_one, record_4x4_two, record_4x4_three, record_mayhem, record_temp, flag_intro1_before,
    flag_intro2_before, flag_intro3_before, flag_intro_mayhem_before, taxi_passed]}
  - {from: 397, names: [
    flag_taxi1_mission_launched, been_in_taxi1_before, new_taxi_created_before, spray_taxi, done_taxi_help, rec_rc1,
    rec_rc2, rec_rc3, rec_rc4]}
  - {from: 408, names: [flag_just_done_rc_mission, flag_rc1_passed, flag_rc2_passed, flag_rc3_passed, flag_rc4_passed]}
  - {from: 415, names: [
    flag_joey_mission5_terminated, flag_joey_mission6_terminated, flag_luigi_mission4_terminated,
    flag_luigi_mission5_terminated]}
  - {from: 420, names: [timer_help_message_displayed, nicked_half_a_mil_before, flag_done_radio_8ball]}
  - {from: 424, names: [
    breakout_timer, breakout_timer_start, breakout_diff, maria_exists, barriers_been_added, door_crash_flag,
    door_position_a1, flag_bridge_created_8ball, com_ammu_nation2, com_sprayshop2, ammu2_blip_added, gen_car1,
    gen_car2, gen_car3, gen_car4, gen_car5, gen_car6, gen_car8, gen_car9, gen_car10, gen_car11, gen_car12, gen_car13]}
  - {from: 448, names: [
    gen_car15, gen_car16, gen_car17, gen_car18, gen_car19, gen_car20, gen_car21, gen_car22, gen_car23, gen_car24,
    gen_car25]}
  - {from: 460, names: [
    gen_car28, gen_car29, gen_car30, gen_car31, gen_car32, gen_car33, gen_car34, gen_car35, gen_car36, gen_car37,
    gen_car38]}
  - {from: 472, names: [
    gen_car40, gen_car41, gen_car42, gen_car43, gen_car44, gen_car45, gen_car46, gen_car47, gen_car48, gen_car49]}
  - {from: 483, names: [
    gen_car51, gen_car52, gen_car53, gen_car54, gen_car55, gen_car56, gen_car57, gen_car58, gen_car59, gen_car60,
    gen_car61, gen_car62, gen_car63, gen_car64, joeys_buggy, swank_taxi, com_car1, com_car2, com_car3, com_car4,
    com_car5, com_car6, com_car7, com_car8, com_car9, com_car10, phil_car, com_car11, com_car12, com_car13, com_car14,
    com_car15, com_car16, com_car17]}
  - {from: 518, names: [
    com_car19, com_car20, com_car21, com_car22, com_car23, com_car24, com_car25, com_car26, com_car27, com_car28,
    com_car29, com_car30, com_car31, com_car32, com_car33, com_car34, com_car35, com_car36, com_car37, com_car38,
    com_car39, com_car40, com_car41, com_car42, com_car43, com_car44, com_car45, com_car46, com_car47, com_car48,
    com_car49, special_tank, sub_car1, sub_car2, sub_car3, sub_car4, sub_car5, sub_car6, sub_car7, sub_car8, sub_car9,
    sub_car10, sub_car11, sub_car12, sub_car13, sub_car14, sub_car15, sub_car16, sub_car17, sub_car18, sub_car19,
    sub_car20, sub_car21, sub_car22, sub_car23, sub_car24, sub_car25]}
  - {from: 579, names: [sub_car30, sub_car31]}
  - {from: 589, names: [
    sub_car40, sub_car41, sub_car42, sub_car43, sub_car44, sub_car45, sub_car46, rc_van1, rc_van2, rc_van3, rc_van4]}
  - {from: 602, names: [
    ind_pickup1, ind_pickup2, ind_pickup3, ind_pickup4, ind_pickup5, ind_pickup6, ind_pickup7, ind_pickup8,
    ind_pickup9, ind_pickup10, ind_pickup11, ind_pickup12, ind_pickup13, ind_pickup14, ind_pickup15, ind_pickup16,
    ind_pickup17, ind_pickup18, ind_pickup19, ind_pickup20, ind_pickup21, ind_pickup22, ind_pickup23, ind_pickup24,
    ind_pickup25]}
  - {from: 628, names: [
    ind_pickup27, ind_pickup28, ind_pickup29, ind_pickup30, ind_pickup31, ind_pickup32, ind_pickup33, ind_pickup34,
    ind_pickup35, ind_pickup36, ind_pickup37, ind_pickup38, ind_pickup39, ind_pickup40, info_pickup1, info_pickup2,
    info_pickup3, info_pickup4, info_pickup5, info_pickup6, ind_pickup41, info_pickup7a, info_pickup7b, info_pickup8,
    info_pickup9, info_pickup10a, info_pickup10b, info_pickup10c, FREE_BASEBALLBAT1, FREE_BASEBALLBAT2,
    FREE_BASEBALLBAT3, com_pickup1, com_pickup2, com_pickup3, com_pickup4, com_pickup5, com_pickup6, com_pickup7,
    com_pickup8, com_pickup9, com_pickup10, com_pickup11, com_pickup12, com_pickup13, com_pickup14, com_pickup15,
    com_pickup16, com_pickup17, com_pickup18, com_pickup19, com_pickup20, com_pickup21, com_pickup22, com_pickup23,
    com_pickup24, com_pickup25, com_pickup26, com_pickup27, com_pickup28, com_pickup29, com_pickup30, com_pickup31,
    com_pickup32, com_pickup33, com_pickup34, com_pickup35, com_pickup36, com_pickup37, com_pickup38, com_pickup40,
    com_pickup41, sub_pickup1, sub_pickup2, sub_pickup3, sub_pickup4, sub_pickup6, sub_pickup7, sub_pickup8,
    sub_pickup9, sub_pickup10, sub_pickup11, sub_pickup12, sub_pickup13, sub_pickup14, sub_pickup15, sub_pickup16,
    sub_pickup17, sub_pickup18, sub_pickup19, sub_pickup20, sub_pickup21, sub_pickup22, sub_pickup23, sub_pickup24,
    sub_pickup25, sub_pickup26, sub_pickup27, sub_pickup28, sub_pickup29, sub_pickup30, sub_pickup31, heal_info,
    wanted_info, flag_health_info, flag_wanted_info, heal_info_trip, wanted_info_trip, car_player_is_in_hj,
    flag_takeoff_hj, height_int_hj, flag_wheels_hj, stunt_flags_hj, flag_car_upsidedown_hj, counter_stunt_rolls_hj,
    height_decimals_int_hj, distance_decimals_int_hj, jumpdistance_int_hj, counter_land_on_wheels_hj,
    counter_wheels_hj, total_rotation_int, longest_flight_time, got_flight_start, flight_timer_start, flight_timer_end,
    flight_time, flag_flight_hj, collision_counter, cash_reward, cash_reward_temp, height_float_hj, x_float_hj,
    y_float_hj, z_float_hj, takeoff_x_float_hj, takeoff_y_float_hj, takeoff_z_float_hj, jumpend_x_float_hj,
    jumpend_y_float_hj, difference_x_float_hj, difference_y_float_hj, sum_difference_xy_hj, jumpdistance_float_hj,
    heading_hj, temp_float, old_heading_hj, heading_difference, heading_difference_temp, total_rotation,
    players_car_usj, cash_reward_usj, total_completed_usj, flag_1st_locate_usj, flag_2nd_locate_usj, usj_number,
    collision_counter_usj, flag_usj1_passed, flag_usj2_passed, flag_usj3_passed, flag_usj4_passed, flag_usj5_passed,
    flag_usj6_passed, flag_usj7_passed, flag_usj8_passed, flag_usj9_passed, flag_usj10_passed, flag_usj11_passed,
    flag_usj12_passed, flag_usj13_passed, flag_usj14_passed, flag_usj15_passed, flag_usj16_passed, flag_usj17_passed,
    flag_usj18_passed, flag_usj19_passed, flag_usj20_passed, car_speed_usj, camera_x, camera_y, camera_z, tramp1,
    tramp2, tramp3, tramp4, tramp_is_dead, tramps_been_created, tramp1_dead, tramp2_dead, tramp3_dead, tramp4_dead,
    has_player_been_in_tramp_tunnel_before, flag_sounds_added_redlight, camera_ammu1, camera_ammu2, ammu_sample,
    has_player_been_at_fish_before, flag_need_wall_change_km1, ammu_bloke_kill_player, flag_failed_love1,
    special_ammu_audio, need_to_clear_area_flag, fish_triad1, fish_triad2, fish_triad3, fish_triad4, fish_triad5,
    fish_triad6, flag_sounds_added_dog, second_floor_cars_exist, third_floor_cars_exist, fourth_floor_cars_exist,
    fifth_floor_cars_exist, rampage_reward, frenzy_status, total_rampages_passed, rampage_01, rampage_02, rampage_03,
    rampage_04, rampage_05, rampage_06, rampage_07, rampage_08, rampage_09, rampage_10, rampage_11, rampage_12,
    rampage_13, rampage_14, rampage_15, rampage_16, rampage_17, rampage_18, rampage_19, rampage_20, rampage_01_flag,
    rampage_02_flag, rampage_03_flag, rampage_04_flag, rampage_05_flag, rampage_06_flag, rampage_07_flag,
    rampage_08_flag, rampage_09_flag, rampage_10_flag, rampage_11_flag, rampage_12_flag, rampage_13_flag,
    rampage_14_flag, rampage_15_flag, rampage_16_flag, rampage_17_flag, rampage_18_flag, rampage_19_flag,
    rampage_20_flag, rampage_01_failed, rampage_02_failed, rampage_03_failed, rampage_04_failed, rampage_05_failed,
    rampage_06_failed, rampage_07_failed, rampage_08_failed, rampage_09_failed, rampage_10_failed, rampage_11_failed,
    rampage_12_failed, rampage_13_failed, rampage_14_failed, rampage_15_failed, rampage_16_failed, rampage_17_failed,
    rampage_18_failed, rampage_19_failed, rampage_20_failed, rampage_01_kills, rampage_02_kills, rampage_03_kills,
    rampage_04_kills, rampage_05_kills, rampage_06_kills, rampage_07_kills, rampage_08_kills, rampage_09_kills,
    rampage_10_kills, rampage_11_kills, rampage_12_kills, rampage_13_kills, rampage_14_kills, rampage_15_kills,
    rampage_16_kills, rampage_17_kills, rampage_18_kills, rampage_19_kills, rampage_20_kills, imported_car,
    import_car_been_created_before, import_car_type, imported_car2, import_car_been_created_before2, import_car_type2,
    industrial_garage_slots_filled, create_car_pickups_industrial, changed_industrial_garage_before, industrial_slot1,
    industrial_slot2, industrial_slot3, industrial_slot4, industrial_slot5, industrial_slot6, industrial_slot7,
    industrial_slot8, industrial_slot9, industrial_slot10, industrial_slot11, industrial_slot12, industrial_slot13,
    industrial_slot14, industrial_slot15, industrial_slot16, securicar_pickup, moonbeam_pickup, coach_pickup,
    flatbed_pickup, linerunner_pickup, trashmaster_pickup, patriot_pickup, whoopee_pickup, blista_pickup, mule_pickup,
    yankee_pickup, bobcat_pickup, dodo_pickup, bus_pickup, rumpo_pickup, pony_pickup, securicar_score_off,
    moonbeam_score_off, coach_score_off, flatbed_score_off, linerunner_score_off, trashmaster_score_off,
    patriot_score_off, whoopee_score_off, blista_score_off, mule_score_off, yankee_score_off, bobcat_score_off,
    dodo_score_off, bus_score_off, rumpo_score_off, pony_score_off, suburban_garage_slots_filled,
    create_car_pickups_suburban, changed_suburban_garage_before, suburban_slot1, suburban_slot2, suburban_slot3,
    suburban_slot4, suburban_slot5, suburban_slot6, suburban_slot7, suburban_slot8, suburban_slot9, suburban_slot10,
    suburban_slot11, suburban_slot12, suburban_slot13, suburban_slot14, suburban_slot15, suburban_slot16,
    sentinet_pickup, cheetah_pickup, banshee_pickup, idaho_pickup, infernus_pickup, taxi_pickup, kuruma_pickup,
    stretch_pickup, perennial_pickup, stinger_pickup, manana_pickup, landstalker_pickup, stallion_pickup,
    injection_pickup, cabbie_pickup, esperanto_pickup, sentinet_score_off, cheetah_score_off, banshee_score_off,
    idaho_score_off, infernus_score_off, taxi_score_off, kuruma_score_off, stretch_score_off, perennial_score_off,
    stinger_score_off, manana_score_off, landstalker_score_off, stallion_score_off, injection_score_off,
    cabbie_score_off, esperanto_score_off, military_car, military_car_been_created_before, military_car_type3,
    military_slots_filled, create_military_pickups, cran_activated_before, copcar_pickup, swatvan_pickup, fbi_pickup,
    tank_pickup, firetruck_pickup, ambulance_pickup, barracks_pickup, number_of_packages_collected,
    bonus_weapons_created, earned_free_pistol, earned_free_uzi, earned_free_armour, earned_free_shotgun,
    earned_free_grenades, earned_free_molotovs, earned_free_ak47, earned_free_sniper, earned_free_m16,
    earned_free_launcher, earned_free_flamethrower, bonus_gun1, bonus_gun2, bonus_gun3, bonus_gun4, bonus_gun5,
    bonus_gun6, bonus_gun7, bonus_gun8, bonus_gun9, bonus_gun10, bonus_gunflame, bonus_bribe1, bonus_bribe2,
    bonus_bribe3, bonus_bribe4, bonus_bribe5, bonus_bribe6, bonus_health, bonus_adrenaline, ind_copcar_kills,
    com_copcar_kills, sub_copcar_kills, total_saved_peds, ambulance_pager_flag, play_pager_message1,
    play_pager_message2, play_pager_message3, ind_fires_exting, com_fires_exting, sub_fires_exting, rays_cutscene_flag,
    rays_camera_1, rays_camera_2, rays_camera_3, objectx, objecty, objectz, gate_sfx1_fish, gate_sfx2_fish,
    not_clunked_yet, gate_sfx1_meat, gate_sfx2_meat, gate_sfx1, gate_sfx2, gate2_sfx1, gate2_sfx2, open_phils_gate,
    cs_cathead, cs_robb]}
  - {from: 1106, names: [cs_cs_ban, cs_loot, cs_colt1, cs_colt2, cs_bankd]}
  - {from: 1112, names: [
    skip_flag, text_fading_flag, cs_colombian1, cs_colombian2, cs_cop1, cs_cop2, damagea, damageb, brbomb,
    cs_colombian1head, text_alpha, particle_x, particle_y, particle_z, particle_target_x, particle_target_y,
    particle_target_z, temp_var, amb_info, medic_info, flag_bottom, health_pickup_info, armour_pickup_info,
    info_time_lapsed, info_time_now, info_time_start, flag_info, copcar_info, copcar2_info, swatvan_info, cop_info,
    cop2_info, flag_copcar_progress, swat1_info, swat2_info, flag_swat_progress, bribe_pickup, wanted_level,
    diablocar_info, diablo_info]}
  - {from: 1155, names: [
    counter_RCDD, rc_van, timer_RCDD, reward_RCDD, cam_x, cam_y, cam_z, rc_x, rc_y, rc_z, player_4x4,
    counter_4x4_pickups, timer_4x4, wanted_4x4, flag_timer, intro_time_lapsed, timer_intro_now, timer_intro_start,
    flag_intro, flag_intro_jump, flag_blip_1, flag_blip_2, flag_blip_3, flag_blip_4, flag_blip_5, flag_blip_6,
    flag_blip_7, flag_blip_8, flag_blip_9, flag_blip_10, flag_blip_11, flag_blip_12, flag_blip_13, flag_blip_14,
    flag_blip_15, flag_blip_16, flag_blip_17, flag_blip_18, flag_blip_19, flag_blip_20, blip_1, blip_2, blip_3, blip_4,
    blip_5, blip_6, blip_7, blip_8, blip_9, blip_10, blip_11, blip_12, blip_13, blip_14, blip_15, blip_16, blip_17,
    blip_18, blip_19, blip_20, x_1, y_1, z_1, x_2, y_2, z_2, x_3, y_3, z_3, x_4, y_4, z_4, x_5, y_5, z_5, x_6, y_6,
    z_6, x_7, y_7, z_7, x_8, y_8, z_8, x_9, y_9, z_9, x_10, y_10, z_10, x_11, y_11, z_11, x_12, y_12, z_12, x_13, y_13,
    z_13, x_14, y_14, z_14, x_15, y_15, z_15, x_16, y_16, z_16, x_17, y_17, z_17, x_18, y_18, z_18, x_19, y_19, z_19,
    x_20, y_20, z_20, ped_time_limit, players_ambulance, flag_got_range_message, ped_time_limit_temp, ped_counter,
    number_of_injured_peds, brackets_var, ambulance_health_last, ambulance_health_now, time_drop, max_peds_in_car,
    peds_in_car, player_in_range_flag, score_am, bonus_time_flag, saved_peds, hospital_blip, first_rescue_flag,
    time_chunk, first_chunk_flag, ambulance_level, time_chunk_in_secs, car_full_flag, paramedic_location,
    drop_off_time_bonus, hospital_blip_flag, random_scream, mission_end_button_ambulance, ped_sex_flag,
    players_ambulance_health, saved_peds_this_go, injured_ped_1, injured_ped_1_blip, injured_ped_1_flag, injured_ped_2,
    injured_ped_2_blip, injured_ped_2_flag, injured_ped_3, injured_ped_3_blip, injured_ped_3_flag, injured_ped_4,
    injured_ped_4_blip, injured_ped_4_flag, injured_ped_5, injured_ped_5_blip, injured_ped_5_flag, injured_ped_6,
    injured_ped_6_blip, injured_ped_6_flag, injured_ped_7, injured_ped_7_blip, injured_ped_7_flag, injured_ped_8,
    injured_ped_8_blip, injured_ped_8_flag, injured_ped_9, injured_ped_9_blip, injured_ped_9_flag, injured_ped_10,
    injured_ped_10_blip, injured_ped_10_flag, injured_ped_11, injured_ped_11_blip, injured_ped_11_flag, injured_ped_12,
    injured_ped_12_blip, injured_ped_12_flag, random_x, random_y, hospital_x, hospital_y, hospital_z, player1_a_x,
    player1_a_y, player1_a_z, hospital_door_x, hospital_door_y, ped_coord_x, ped_coord_y, ped_coord_z, sound_x,
    sound_y, sound_z, difference_x_float_a, difference_y_float_a, sum_difference_a_xy, players_distance_from_ped,
    peds_distance_from_hospital, ped_time_limit_float, random_ped_heading, time_chunk_divider, fire_time_limit,
    fire_to_extinguish, fire_to_extinguish_blip, car_on_fire, random_car_model, fires_extinguished,
    car_on_fire_created, player_in_range_fire, flag_got_range_mssg, intermediate_int, score_ft, displayed_timer,
    total_score, displayed_counter, first_fire_flag, mission_end_button_ft, fire_location, dummy_ped_for_zone,
    players_firetruck, players_firetruck_health, car_on_fire_health, random_fire_x, random_fire_y, time_divider,
    time_divider_divider, player1_x, player1_y, player1_z, fire_coord_x, fire_coord_y, fire_coord_z,
    difference_x_float, difference_y_float, sum_difference_xy, players_distance_from_fire, fire_time_limit_float,
    random_car_heading, got_range_message, player_in_range, car_model, criminal_car, range_int, mission_end_button,
    total_criminals_killed, players_cop_car_health, criminal_created_flag, criminal, criminal_blip, random_gun,
    cop_time_limit, got_car_crim_is_in, timer_reset_flag, vigilante_bonus_kills, location, got_cop_breif,
    game_time_flag, game_timer_start, copcar_timer, game_time_present, game_time_difference, timer_in_secs,
    players_cop_car, vigilante, vigilante_score, copcar_cancelled_flag, player_c_x, player_c_y, player_c_z,
    random_crim_x, random_crim_y, criminal_coord_x, criminal_coord_y, criminal_coord_z, diff_x_float, diff_y_float,
    sum_of_diff_xy, players_distance_from_criminal, cop_time_limit_float, criminal_heading, warp_heading_cop,
    blip1_ct1, blip2_ct1, spray_blip_onscreen, taxi_car1, taxi_countdown_already_started, taxi_ped1,
    taxi_passed_this_shot, taxi_fucked_flag, taxi_countdown, taxi_score, taxi_distance_int, taxi_distance_int_old]}
  - {from: 1461, names: [
    taxi_destx1, taxi_desty1, taxi_destz1, taxi_destx2, taxi_desty2, taxi_destz2, taxi_blipx, taxi_blipy]}
  - {from: 1470, names: [
    taxi_ped_x, taxi_ped_y, taxi_ped_z, x_diff, y_diff, x_diff_sq, y_diff_sq, taxi_distance_sq, taxi_distance,
    score_for_this_fare, speedbonus, in_a_row_cash, in_a_row_number, car_meat1, bankmanager_meat1,
    radar_blip_car_meat1, radar_blip_ped1_meat1, radar_blip_coord3_meat1, flag_player_had_car_message_meat1,
    radar_blip_coord2_meat1, flag_bankmanager_in_area, flag_car_crushed_meat1, flag_car_in_area_meat1,
    flag_leave_car_message_meat1, flag_dont_do_car_check_meat1, flag_player_had_crusher_help_hm5,
    flag_bankman_moved_meat1, car_meat2, victim1_meat2, victim2_meat2, radar_blip_car_meat2, radar_blip_ped1_meat2,
    radar_blip_ped2_meat2, flag_player_had_car_message_meat2, radar_blip_coord2_meat2, flag_victim1_in_area,
    flag_victim2_in_area, radar_blip_coord3_meat2, flag_car_in_area_meat2, doorx, doory, doorz,
    flag_remove_blip1_meat2, flag_remove_blip2_meat2, flag_car_in_zone2_meat2, radar_blip_coord4_meat2,
    flag_player_had_out_car_message_meat2, car_meat3, wife_meat3, radar_blip_car_meat3, radar_blip_ped1_meat3,
    flag_player_had_car_message_meat3, radar_blip_coord2_meat3, flag_wife_in_area, car_meat4, loanshark_meat4,
    owner_meat4, radar_blip_car_meat4, radar_blip_ped1_meat4, flag_player_had_car_message_meat4,
    radar_blip_coord2_meat4, flag_owner_dead_meat4, flag_loanshark_in_area, radar_blip_car1_eightball,
    radar_blip_coord1_eightball, radar_blip_coord2_eightball, eightball, car_eightball]}
  - {from: 1539, names: [
    flag_blip_on_eightball, flag_player_got_cops_message_eightball, flag_player_got_car_message1_eightball]}
  - {from: 1543, names: [flag_player_in_area, flag_eightball_in_area, radar_blip_coord1_lm1, radar_blip_ped1_lm1]}
  - {from: 1548, names: [
    girl1_lm1, car_lm1, flag_player_had_car_message_lm1, flag_player_not_in_car_message_lm1, no_of_passengers_car_lm1,
    flag_girl1_in_car_lm1, passenger_count_lm1, total_space_in_car_lm1, flag_blip_on_girl1_lm1, flag_coord_blip_on,
    flag_luigi_coord1_blip_created, flag_luigi_ped1_blip_created, flag_girl1_in_group_lm1,
    flag_player_had_vehicle_message_lm1, flag_player_in_area_lm1, flag_eightball_in_area_lm1, flag_help_8ball1,
    flag_help_8ball2, car_8ball_x, car_8ball_y, car_8ball_z, car_8ball_heading, flag_car_message_8ball, cop_car1_8ball,
    cop_car2_8ball, cop1_8ball, cop2_8ball, flag_brake_message, flag_hbrake_message, flag_look2_8ball,
    flag_look3_8ball, flag_misty_stop, flag_player_had_camera_message_8ball, car_colour1_8ball, car_colour2_8ball,
    flag_girl_in_group_lm1, radar_blip_car1_lm1, flag_timer_stopped_flashing_8ball, fire_sound_8ball,
    radar_blip_ped1_lm2, victim_ped_lm2, flag_player_got_help_message_lm2, flag_victim_ped_lm2_changed, car_lm2,
    radar_blip_car1_lm2, radar_blip_coord1_lm2, radar_blip_coord2_lm2, flag_victim_dead_lm2,
    flag_player_had_car_message_lm2, flag_car_in_garage_lm2, flag_player_had_garage_message_lm2]}
  - {from: 1600, names: [
    flag_blip2_on_lm2, buyer1_lm2, buyer2_lm2, flag_buyer1_dead_lm2, flag_buyer2_dead_lm2, flag_done_looking_bit_lm2,
    bat_lm2, sphere1_lm2, sphere2_lm2, flag_had_spray_help, flag_player_had_bat_message_lm2, bat_blip_lm2,
    flag_had_path_message_lm2, flag_lockup_message_lm2, flag_girl1_running_lm2, flag_girl2_running_lm2,
    flag_player_in_area_lm2, flag_player_in_car_lm2, radar_blip_coord1_lm3, radar_blip_coord2_lm3, misty_lm3, car_lm3,
    flag_player_got_message_lm3, flag_player_got_cops_message_lm3, flag_player_not_in_zone_lm3, door1_position_lm3,
    door2_position_lm3, difference_in_heading_door1_lm3, difference_in_heading_door2_lm3, flag_blip_on_misty_lm3,
    radar_blip_ped1_lm3, flag_had_bus_message_lm3, flag_camera_mode_lm3, cut_car_lm3, cut_car2_lm3, cut_car3_lm3,
    radar_blip_ped1_lm4, radar_blip_coord1_lm4, radar_blip_car1_lm4, rival_pimp_to_kill, car_lm4,
    flag_player_got_message_luigi4, car_health_lm4, flag_car_dead_lm4, flag_pimp_dead_lm4, gun_lm4, car_lm4_x,
    car_lm4_y, car_lm4_z, flag_collected_gun_lm4, flag_gun_message_lm4, flag_pimp2_dead_lm4, pimp_lm4,
    flag_pimp_kill_player_luigi4, radar_blip_ped2_lm4, flag_ped1_not_in_car, flag_ped2_not_in_car,
    flag_player_had_shop_audio_lm4, flag_player_had_message1_lm4, flag_player_had_message2_lm4,
    flag_blokes_get_out_of_car_lm4, flag_car_blip_on_lm4, flag_done_camera_lm4, flag_set_car_driving_lm4, vehicle_lm5,
    flag_blip_on_prossie1_lm5, flag_blip_on_prossie2_lm5, flag_blip_on_prossie3_lm5, flag_blip_on_prossie4_lm5,
    flag_blip_on_prossie5_lm5, flag_blip_on_prossie6_lm5, flag_blip_on_prossie7_lm5, flag_blip_on_prossie8_lm5,
    radar_blip_coord1_lm5, radarped_prossie1_lm5, radarped_prossie2_lm5, radarped_prossie3_lm5, radarped_prossie4_lm5,
    radarped_prossie5_lm5, radarped_prossie6_lm5, radarped_prossie7_lm5, radarped_prossie8_lm5, timer_lm5,
    prossie1_lm5, prossie2_lm5, prossie3_lm5, prossie4_lm5, prossie5_lm5, prossie6_lm5, prossie7_lm5, prossie8_lm5,
    flag_prossie1_at_ball, flag_prossie2_at_ball, flag_prossie3_at_ball, flag_prossie4_at_ball, flag_prossie5_at_ball,
    flag_prossie6_at_ball, flag_prossie7_at_ball, flag_prossie8_at_ball, flag_prossie1_lm5_in_car,
    flag_prossie2_lm5_in_car, flag_prossie3_lm5_in_car, flag_prossie4_lm5_in_car, flag_prossie5_lm5_in_car,
    flag_prossie6_lm5_in_car, flag_prossie7_lm5_in_car, flag_prossie8_lm5_in_car, max_no_of_passengers_lm5,
    room_left_in_car_lm5, no_of_passengers_lm5, flag_had_room_message_lm5, counter_no_of_girls_at_the_ball, score_lm5,
    flag_prossie2_in_car_park, flag_prossie2_told_to_go_into_ball, flag_prossie1_in_car_park,
    flag_prossie1_told_to_go_into_ball, flag_prossie3_in_car_park, flag_prossie3_told_to_go_into_ball,
    flag_prossie4_in_car_park, flag_prossie4_told_to_go_into_ball, flag_prossie5_in_car_park,
    flag_prossie5_told_to_go_into_ball, flag_prossie6_in_car_park, flag_prossie6_told_to_go_into_ball,
    flag_prossie7_in_car_park, flag_prossie7_told_to_go_into_ball, flag_prossie8_in_car_park,
    flag_prossie8_told_to_go_into_ball, fuzzball_sign, number_of_dead_prossies, ball_sounds, flag_moved_door1_lm5,
    flag_moved_door2_lm5, flag_had_car_message1_lm5, flag_had_car_message2_lm5, flag_had_car_message3_lm5,
    flag_had_car_message4_lm5, flag_had_car_message5_lm5, flag_had_car_message6_lm5, flag_had_car_message7_lm5,
    flag_had_car_message8_lm5, sphere_lm5, cop_car1_lm5, cop_car2_lm5, counter_girls_trying_to_get_to_ball,
    flag_timer_prossie1_lm5, flag_timer_prossie2_lm5, flag_timer_prossie3_lm5, flag_timer_prossie4_lm5,
    flag_timer_prossie5_lm5, flag_timer_prossie6_lm5, flag_timer_prossie7_lm5, flag_timer_prossie8_lm5, mike_car,
    mikes_car_heading, blip1_jm1, blip2_jm1, blip3_jm1, blip4_jm1]}
  - {from: 1761, names: [
    flag_car_blip_displayed_jm1, flag_displayed_wanted_message_jm1, countdown_jm1, mission_passed_for_lips_finished,
    chunkys_car, chunkys_car2, blip1_jm2, blip2_jm2, chunky_mate1, chunky_mate2, chunky_mate3, mate1health,
    mate2health, mate3health, chunkyhealth, been_in_shop_before, noodle_stand, gun_chunky, flag_gun_message_jm2,
    has_audio_been_activated, van_jm3, in_the_locate_joey3, blip1_jm3, blip2_jm3, flag_car_blip_displayed_jm3,
    van_man1_jm3, van_man2_jm3, old_van_health, test_van_health_counter, test_van_health_counter2, blip1_jm4,
    blip2_jm4, blip3_jm4, flag_car_blip_displayed_jm4, triads_ojective_passed, ojective_triad1_done_before,
    ojective_triad2_done_before, Toni_abuse1_done_before, tonis_car_created_before, played_tune_before,
    flag_displayed_wanted_message_jm4, flag_displayed_horn_message_jm4, tonis_ride, is_char1_dead_jm4,
    is_char2_dead_jm4, is_char3_dead_jm4, is_char4_dead_jm4, triad1_jm4, triad2_jm4, triad3_jm4, triad4_jm4,
    tonis_audio_all_finished, door1_position_jm4, door2_position_jm4, deadman_car, blip1_j5, blip2_j5,
    lipsbrother1_car, lipsbrother2_car, is_lipsbrother1_car_dead, is_lipsbrother2_car_dead, lipsbrother1, lipsbrother2,
    skunk_message_played_before, flag_car_blip_displayed_j5, flag_car_crushed_joey5, on_new_objective_joey5_1,
    on_new_objective_joey5_2, flag_dont_do_car_check_joey5, flag_leave_car_message_joey5, flag_car_in_area_joey5,
    thug1, thug2, thug3, thugs_score, joey_alarm_loop, flag_not_enough_seats, blip1_jm6, blip2_jm6, blip3_jm6,
    thug1_blip, thug2_blip, thug3_blip, any_car_jm6, maxpassengers, sound_already_created_before,
    flag_displayed_horn_message_jm6, flag_displayed_wanted_message_jm6, thug1_is_dead, thug2_is_dead, thug3_is_dead,
    blip_for_thug_added1, blip_for_thug_added2, blip_for_thug_added3, objective_count, objective_count_done_before1,
    objective_count_done_before2, objective_count_done_before3, bankdoor_X, bankdoor_Y, bankdoor_Z, bankdoor2_X,
    bankdoor2_Y, bankdoor2_Z, t1_triad_van1, t1_triad_van2, t1_triad_van3, blip1_van1, blip2_van2, blip3_van3,
    counter1_toni1, vanman1, vanman2, vanman3, in_van1, in_van2, in_van3, dead_van1, dead_van2, dead_van3,
    grenade_blip, picked_up_grenades]}
  - {from: 1884, names: [
    free_greandes, thong1, thong1B, thong2, thong2B, thong3, thong3B, thong_car, blip1_t2, blip2_t2, thong_blip1,
    thong_blip1B, thong_blip2, thong_blip2B, thong_blip3, thong_blip3B, thong1_dead, thong1B_dead, thong2_dead,
    thong2B_dead, thong3_dead, thong3B_dead, thongs_killed, thongs_killed_message, briefcase_tm2,
    traid_threat_cleared_T2, carry_car, blip1_t3, blip2_t3, blip3_t3, blip4_t3, blip5_t3, cutscene_seen_flag,
    flag_displayed_horn_message_tm3, flag_displayed_wanted_message_tm3, flag_car_blip_displayed, triads1, triads2,
    triads3, triads4, triads5, triads6, triads7, triads8, triads9, triads10, triad_van1, triad_van2, triad_van3,
    triad_van4, triad_van5, triad_van6, blip1_tm4, blip2_tm4, blip3_tm4, triad1_can_leg_it, triad2_can_leg_it,
    triad3_can_leg_it, triad_head1, triad_head2, triad_head3, warlords_dead, triad_grunt1, triad_grunt1B, triad_grunt2,
    triad_grunt2B, triad_grunt3, triad_grunt3B, grunts1_been_created_before, grunts2_been_created_before,
    grunts3_been_created_before, mafia_goon1, mafia_goon2, been_in_fish_factory, clear_triads_threats,
    grabbed_peds_before]}
  - {from: 1961, names: [
    audio_played_tm4, char_already_dead1, char_already_dead2, char_already_dead3, pay_back_for_traids1,
    pay_back_for_traids2, pay_back_for_traids3, blip1_tm5, blip2_tm5, explosive_truck, countdown_tm5,
    fish_factory_destroyed, triads_spot_you, flag_car_blip_displayed_tm5, explosive_truck_health,
    explosive_truck_health2, fish_Fire2, fish_Fire3, fish_fire4]}
  - {from: 1981, names: [
    fish_fire6, fish_fire7, debris1_tm5, debris2_tm5, debris3_tm5, debris4_tm5, debris5_tm5, debris6_tm5, debris7_tm5,
    debris8_tm5, debris9_tm5, debris10_tm5, truck_x, truck_y, truck_z, frankies_limo, chico, chico_message_flag,
    fm1_blip, flag_blip_on_limo, doorman1, doorman2, parked_car1, parked_car2, parked_car3, timera_reset, timerb_reset,
    swatvan_fm1, swatvan2_fm1, cop1_fm1, cop2_fm1, cop3_fm1, cop4_fm1, cop5_fm1, cop6_fm1, cop7_fm1, cop8_fm1,
    clubbers_flee_flag, R, G, R1, G1, R2, G2, R3, G3, R4, G4, R5, G5, shadow_counter, add_sound_flag, camera_mode,
    chico_audio_flag, clubber1_fm1, clubber2_fm1, clubber3_fm1, clubber4_fm1, clubber5_fm1, clubber6_fm1, clubber7_fm1,
    clubber8_fm1, maria_blip, warehouse_rave_loop, clubber3_car1, clubber5_car2, clubber8_car3, flag_blip_on_maria,
    create_more_swat1, create_more_swat2, swat1_exit_car, swat2_exit_car, timerc_reset_flag_f1a, timerc_current_f1a,
    timerc_started_f1a, timerc_f1a, fuckup_flag, fuckup_timer_start, fuckup_timer_current, fuckup_timer,
    timerc_reset_flag_f1b, timerc_current_f1b, timerc_started_f1b, timerc_f1b, locate_dome_flag,
    swat_cam_needs_restoring, skip_cutscene_flag, swat1_stuck_x, swat1_stuck_y, swat1_stuck_z, swat2_stuck_x,
    swat2_stuck_y, swat2_stuck_z, chico_x, chico_y, chico_z, inside_warehouse_x, inside_warehouse_y,
    inside_warehouse_z, outside_warehouse_x, outside_warehouse_y, curley_bob_fm2, hours_fm2, minutes_fm2,
    hours_stuff_happen_fm2, mission_taxi_fm2, radar_blip_coord2_fm2]}
  - {from: 2089, names: [car_fm2, van_driver_fm2]}
  - {from: 2092, names: [radar_blip_ped1_fm2, radar_blip_car1_fm2]}
  - {from: 2095, names: [radar_blip_ped2_fm2]}
  - {from: 2097, names: [
    minutes_stuff_happen_fm2, flag_player_got_car_message_fm2, flag_player_got_cops_message_fm2, time_car_stopped_fm2,
    current_time_fm2, flag_car_has_just_stopped, timer_difference, flag_taxi1_exit_car_fm2, flag_taxi2_exit_car_fm2,
    flag_car_fm2_created, flag_mission_taxi_fm2_created, flag_no_longer_mad, flag_curley_at_point1_fm2,
    flag_curley_at_point2_fm2, flag_curley_bob_fm2_dead, flag_bob_in_position_one, flag_bob_in_position_two,
    flag_bob_in_position_three, baddie_car_fm2, radar_blip_car2_fm2, flag_curley_bob_dead_fm2, car_health_fm2,
    flag_car_fm2_dead, car_fm2_x, car_fm2_y, car_fm2_z, radar_blip_club_fm2, flag_curly_mad_fm2, spooked_counter,
    spooked_check, flag_player_had_warning1_fm2, flag_player_had_warning2_fm2, flag_curly_moved_fm2, ped_8ball_fm3,
    radar_blip_ped2_fm3, radar_blip_coord3_fm3, guard1_fm3, guard2_fm3, guard3_fm3, guard4_fm3, guard5_fm3, guard6_fm3,
    guard7_fm3, guard8_fm3, guard9_fm3, guard10_fm3, guard11_fm3, guard12_fm3, car_fm3, timer_fm3,
    radar_blip_coord2_fm3, flag_bloke_leave_group_fm3, flag_bloke_in_area_fm3, flag_guard1_fm3_dead,
    flag_guard2_fm3_dead, flag_guard3_fm3_dead, flag_guard4_fm3_dead, flag_guard5_fm3_dead, flag_guard6_fm3_dead,
    flag_guard7_fm3_dead, flag_guard8_fm3_dead, flag_guard9_fm3_dead, flag_guard10_fm3_dead, flag_guard11_fm3_dead,
    flag_guard12_fm3_dead, flag_got_message_fm3, flag_on_frankie3, flag_guard3_fm3_created, flag_guard4_fm3_created,
    flag_guard5_fm3_created, flag_guard6_fm3_created, flag_blip_on_eightball_fm3, flag_guard1_looking_for_8ball,
    flag_guard2_looking_for_8ball, flag_guard3_looking_for_8ball, flag_guard4_looking_for_8ball,
    flag_guard5_looking_for_8ball, flag_guard6_looking_for_8ball, flag_guard7_looking_for_8ball,
    flag_guard8_looking_for_8ball, flag_guard9_looking_for_8ball, flag_guard10_looking_for_8ball,
    flag_guard11_looking_for_8ball, flag_guard12_looking_for_8ball, flag_8ball_ordered_area1]}
  - {from: 2183, names: [
    flag_drop_crate_fm3, counter_no_guards_dead_fm3, flag_played_cops_audio_fm3, flag_played_8ball_audio_fm3,
    flag_gun_help1_fm3, flag_gun_help2_fm3, flag_gun_help3_fm3, flag_timer_fm3, flag_timer2_fm3, flag_timer3_fm3,
    flag_timer4_fm3, boat_barrel7, boat_barrel8, boat_barrel9]}
  - {from: 2202, names: [
    boat_barrel15, boat_barrel16, boat_barrel17, eightball_x_fm3, eightball_y_fm3, eightball_z_fm3, car_columb1_fm3,
    car_columb2_fm3, flag_columb_car1_dead, flag_columb_car2_dead, flag_audio_cops_loaded_fm3, flag_timer_set_fm3,
    flag_8ball_moved1, flag_8ball_moved2, flag_8ball_moved3, flag_8ball_moved4, flag_8ball_moved5, flag_8ball_moved6,
    flag_8ball_moved7, flag_8ball_moved8, flag_8ball_moved9, flag_8ball_moved10, flag_8ball_moved11,
    flag_8ball_moved12, flag_car_marked_fm3, flag_8ball_ducking_fm3, blip1_fm4, blip2_fm4, blip3_fm4, boat_blip]}
  - {from: 2233, names: [
    frank4_car1, frank4_car2, boat_mar, bomb_car, flag_car_blip_displayed_fm4, car_dead_once, girls_attack_player]}
  - {from: 2243, names: [
    car1_x, car1_y, car1_z, car2_x, car2_y, car2_z, car3_x, car3_y, car3_z, players_x, players_y, players_z,
    difference_x_float_d, difference_y_float_d, sum_difference_d_xy, ai_car1_locate_size, ai_car2_locate_size,
    ai_car3_locate_size, car2_distance_from_cp, car1_distance_from_cp, car3_distance_from_cp, players_distance_from_cp,
    car1_stuck_x, car1_stuck_y, car1_stuck_z, car2_stuck_x, car2_stuck_y, car2_stuck_z, car3_stuck_x, car3_stuck_y,
    car3_stuck_z, player_x_d1, player_y_d1, player_z_d1, car1_x_d1, car1_y_d1, car1_z_d1, car2_x_d1, car2_y_d1,
    car2_z_d1, car3_x_d1, car3_y_d1, car3_z_d1, blip_2nd_x, blip_2nd_y, blip_2nd_z, cp2_x_d1, cp2_y_d1, cp2_z_d1,
    cp3_x_d1, cp3_y_d1, cp3_z_d1, cp4_x_d1, cp4_y_d1, cp4_z_d1, cp5_x_d1, cp5_y_d1, cp5_z_d1, cp6_x_d1, cp6_y_d1,
    cp6_z_d1, cp7_x_d1, cp7_y_d1, cp7_z_d1, cp8_x_d1, cp8_y_d1, cp8_z_d1, cp9_x_d1, cp9_y_d1, cp9_z_d1, cp10_x_d1,
    cp10_y_d1, cp10_z_d1, cp11_x_d1, cp11_y_d1, cp11_z_d1, cp12_x_d1, cp12_y_d1, cp12_z_d1, cp13_x_d1, cp13_y_d1,
    cp13_z_d1, cp14_x_d1, cp14_y_d1, cp14_z_d1, cp15_x_d1, cp15_y_d1, cp15_z_d1, cp16_x_d1, cp16_y_d1, cp16_z_d1,
    cp17_x_d1, cp17_y_d1, cp17_z_d1, cp18_x_d1, cp18_y_d1, cp18_z_d1, blip_chase_d1, second_blip, blip_car1_d1,
    blip_car2_d1, blip_car3_d1, car1_d1, car2_d1, car3_d1, car1_health, car2_health, car3_health, ped_car1_driver_d1,
    ped_car2_driver_d1, ped_car3_driver_d1, game_timer_start_d1, game_timer_end_d1, player_cpcounter, car1_cpcounter,
    car2_cpcounter, car3_cpcounter, behind_car1, behind_car2, behind_car3, position, timera_reset_flag_d1,
    timerb_reset_flag_d1, timerc, timerc_started, timerc_current, timerc_reset_flag_d1, timerd, timerd_started,
    timerd_current, timerd_reset_flag, timere, timere_started, timere_current, timere_reset_flag, timerf,
    timerf_started, timerf_current, timerf_reset_flag, icecream_van1, flag_car_blip_displayed_dm2, blip1_icecream1,
    blip1_diablo2, blip2_diablo2, creamers_spotted_you, briefcase_diablo2, removed_ice_cream_blip,
    ojective_creamed_guys_passed, icecream_man1, icecreamvan_any, creamed_guy1, creamed_guy2, creamed_guy3,
    creamed_guy4, ojective_creamed_guy1_done_before, ojective_creamed_guy2_done_before,
    ojective_creamed_guy3_done_before, ojective_creamed_guy4_done_before, icecreamx, icecreamy, icecreamz,
    creamed_guy1_health, creamed_guy2_health, creamed_guy3_health, creamed_guy4_health, counter_diablo3, burn_man1,
    burn_man2, burn_man3, burn_man4, burn_man5, burn_man6, dead_burn_man1, dead_burn_man2, dead_burn_man3,
    dead_burn_man4, dead_burn_man5, dead_burn_man6, blip1_diablo3, flamethrower_diablo3, all_gang_created_before,
    traid_threat_cleared_D3, CurrentStatus, given_money_before, counter_diablo4, porn_man, porn_van, blip1_porn_van,
    blip2_porn_shop, blip3_pornman, NumEaten_diablo4, NumEaten_diablo4_total, eaten_all_the_porn,
    diablo_collect_porn_van, audio_loop_diablo4, flag_car_blip_displayed_dm4, found_perv_before, donkeymag1,
    donkeymag2, donkeymag3, pervert1, pervert2, pervert3, pervert4, pervert5, pervert6, pervert7, pervert8, hours_a1,
    mins_a1, time_left_a1, beamer1_a1, beamer2_a1, beamer3_a1, mission_blip_am1, mafia_1X, mafia_2X, mafia_3X,
    mafia_4X, mafia_5X, mafia_6X, mafia_7X, mafia_8X, mafia_9X, mafia_10X, mafia_11X, mafia_12X, mafia_13X, mafia_14X,
    mafia_15X, mafia_8_flag, mafia_9_flag, mafia_10_flag, mafia_11_flag, mafia_12_flag, mafia_13_flag, frankie_flag,
    set_beamer_1_kill_player, set_beamer_2_kill_player, set_beamer_3_kill_player, beamer1_health, beamer2_health,
    beamer3_health, garage_door_close, timera_reset_flag_a1, timerb_reset_flag_a1, timerc_reset_flag_a1,
    timerc_started_a1, timerc_current_a1, timerc_a1, frankies_ride, fuckers_car, beamer_1_dead_flag,
    beamer_2_dead_flag, beamer_3_dead_flag, players_car_a1, kill_player_now_flag, spotted_print, enter_car_flag,
    frankie_exists_flag, mafia_8_kill_player_flag, mafia_9_kill_player_flag, mafia_10_kill_player_flag,
    mafia_11_kill_player_flag, mafia_12_kill_player_flag, mafia_13_kill_player_flag, mafia_5_kill_player_flag,
    mafia_7_kill_player_flag, mafia_15_kill_player_flag, timerx, timerx_started, timerx_current, timerx_reset_flag,
    timery, timery_started, timery_current, timery_reset_flag, timerz, timerz_started, timerz_current,
    timerz_reset_flag, players_car_a1_speed, beamer1_a1_speed, beamer2_a1_speed, beamer3_a1_speed,
    create_char_in_club_x, create_char_in_club_y, create_char_in_club_z, bottom_of_steps_x, bottom_of_steps_y,
    mafia_10_x, mafia_10_y, mafia_11_x, mafia_11_y, mafia_12_x, mafia_12_y, mafia_13_x, mafia_13_y, working_x_a1,
    working_y_a1, working_z_a1, beamer_heading, street_x, street_y, back_of_alley_x, back_of_alley_y, a1_x, a1_y, a1_z,
    diff_heading_door, beamer1_stuck_x, beamer1_stuck_y, beamer1_stuck_z, beamer2_stuck_x, beamer2_stuck_y,
    beamer2_stuck_z, beamer3_stuck_x, beamer3_stuck_y, beamer3_stuck_z]}
  - {from: 2563, names: [
    blip1_FBI1, blip2_FBI2, blip3_FBI3, blip4_FBI4, blip5_FBI5, blip6_FBI6, blip7_FBI7, blip8_FBI8, blip9_FBI9,
    blip10_FBI10]}
  - {from: 2574, names: [
    countdown_as2, FBI1health, FBI2health, FBI3health, FBI4health, FBI7health, FBI8health, FBI9health, FBI10health,
    FBI1, FBI2, FBI3, FBI4, FBI5, FBI6, FBI7, FBI8, FBI9, FBI10, FBI_VAN1]}
  - {from: 2595, names: [
    been_damaged_before, number_of_feds_killed, fed1_already_dead, fed2_already_dead, fed3_already_dead,
    fed4_already_dead, fed5_already_dead, fed6_already_dead, fed7_already_dead, fed8_already_dead, fed9_already_dead,
    fed10_already_dead, fedvan1_already_dead, fbi_spotted_player, fbi_spotted_player2, blip1_as3, blip2_as3, cop_boat,
    been_in_cop_boat_before, spy_boat, spy_bloke, spy_car]}
  - {from: 2618, names: [asuka_boat]}
  - {from: 2620, names: [boat_health, boat_health2, help1_displayed, help2_displayed, blip1_as4]}
  - {from: 2626, names: [
    countdown_as4, phone_1_obj, phone_2_obj, phone_3_obj, phone_4_obj, blip1_as5, blip2_as5, blip3_as5, tanner_car,
    got_to_coord_once, old_tanner_health, tanner, cleared_timer_once_asuka5, test_tanner_health_counter,
    test_tanner_health_counter2]}
  - {from: 2642, names: [
    mission_cop_car_km1, radar_blip_coord1_km1, radar_blip_coord2_km1, radar_blip_coord3_km1,
    flag_player_had_car_message_km1, flag_player_had_bomb_message_km1, flag_player_got_cops_message_km1,
    yakuza_ped1_km1]}
  - {from: 2651, names: [
    flag_player_wanted_level_changed, flag_blip_on_yakuza_ped1_km1, radar_blip_ped1_km1, flag_car_got_bomb_km1,
    total_counter_km1, counter_bomb_km1, counter_police_km1, car_km1, flag_had_bomb_message_km1, flag_blip_on_km1,
    flag_area_bomb_message_km1, police_alarm, spray_blip_km1, flag_spray_blip_on_km1, flag_bomb_km1, cell_beating,
    debris1, debris2, debris3, debris4, debris1_x, debris1_y, debris1_z, debris2_x, debris2_y, debris2_z, debris3_x,
    debris3_y, debris3_z, debris4_x, debris4_y, debris4_z, flag_dojo_blip_on, flag_player_wanted, flag_kanbu_in_group,
    sphere_km1, flag_player_had_dome_message_km1, flag_played_cop_radio_km1, car_to_steal1_km2]}
  - {from: 2691, names: [car_to_steal3_km2, car_to_steal4_km2]}
  - {from: 2694, names: [radar_blip_coord1_km2, radar_blip_car1_km2]}
  - {from: 2697, names: [radar_blip_car3_km2, radar_blip_car4_km2]}
  - {from: 2700, names: [
    timer_km2, flag_player_damage_message_car1_km2, flag_player_damage_message_car2_km2,
    flag_player_damage_message_car3_km2, flag_player_damage_message_car4_km2, flag_player_damage_message_car5_km2,
    flag_car1_in_garage, flag_car2_in_garage, flag_car3_in_garage, flag_car4_in_garage, flag_car5_in_garage,
    counter_number_of_cars_in_garage_km2, flag_blip_car1_on, flag_blip_car2_on, flag_blip_car3_on, flag_blip_car4_on,
    flag_blip_car5_on, flag_car1_destroyed, flag_car2_destroyed, flag_car3_destroyed, flag_car4_destroyed,
    flag_car5_destroyed, flag_garage_no_blip_car1_km2, flag_garage_no_blip_car2_km2, flag_garage_no_blip_car3_km2,
    flag_garage_no_blip_car4_km2, flag_garage_no_blip_car5_km2, flag_spray_blip_on_car1_km2,
    flag_spray_blip_on_car2_km2, flag_spray_blip_on_car3_km2, flag_spray_blip_on_car4_km2, flag_spray_blip_on_car5_km2,
    spray_blip_km2, flag_player_had_garage_car1_message, flag_player_had_garage_car2_message,
    flag_player_had_garage_car3_message, flag_player_had_garage_car4_message, flag_player_had_garage_car5_message,
    colombian_car1_km3, colombian_car2_km3, colombian1_km3, colombian2_km3, colombian5_km3, colombian6_km3,
    yakuza1_km3]}
  - {from: 2747, names: [radar_blip_ped1_km3, radar_blip_coord2_km3, flag_player_had_car_message_km3]}
  - {from: 2751, names: [
    flag_player_been_bad_km3, radar_blip_colombian_car1_km3, radar_blip_colombian_car2_km3, radar_blip_colombian1_km3,
    radar_blip_colombian2_km3, radar_blip_colombian5_km3, radar_blip_colombian6_km3,
    counter_number_of_colombians_killed_km3, counter_all_colombian_cars_dead_km3, flag_colombian1_dead_km3,
    flag_colombian2_dead_km3, flag_colombian5_dead_km3, flag_colombian6_dead_km3, flag_colombian_car1_dead_km3,
    flag_colombian_car2_dead_km3]}
  - {from: 2767, names: [flag_yakuza1_km3_dead]}
  - {from: 2769, names: [
    car3_km3, car_cut_km3, flag_blip_on_yakuza_km3, flag_yakuza_message_km3, flag_bloke_in_car_km3,
    flag_car1_created_km3, flag_car2_created_km3, money_km3, radar_blip_money_km3, money_been_picked_up_km3,
    radar_blip_coord3_km3, flag_money_created_km3, flag_go_for_player_km3, flag_trap_audio_removed_km3,
    flag_helper_not_in_car_km3, briefcase1_km4, briefcase2_km4, briefcase3_km4, hispanic1_km4, hispanic2_km4,
    hispanic3_km4, hispanic4_km4, hispanic5_km4, hispanic6_km4, radar_blip_coord2_km4, radar_blip_coord3_km4,
    radar_blip_coord4_km4, radar_blip_coord5_km4]}
  - {from: 2798, names: [
    radar_blip_coord1_km4, counter_number_of_hispanics_dead, flag_hispanic1_km4_dead, flag_hispanic2_km4_dead,
    flag_hispanic3_km4_dead, flag_hispanic4_km4_dead, flag_hispanic5_km4_dead, flag_hispanic6_km4_dead,
    flag_briefcase3_pickedup_km4, flag_hispanic1_hate_player_km4, flag_hispanic2_hate_player_km4,
    flag_hispanic3_hate_player_km4, flag_hispanic4_hate_player_km4, flag_hispanic5_hate_player_km4,
    radar_blip_diablo1_km4, radar_blip_diablo2_km4, radar_blip_diablo3_km4, radar_blip_diablo4_km4,
    radar_blip_diablo5_km4, radar_blip_dummy1_km4, radar_blip_dummy2_km4, radar_blip_dummy3_km4, radar_blip_dummy4_km4,
    radar_blip_dummy5_km4, flag_player_had_message_km4, car_km4, flag_briefcase1_created_km4,
    flag_briefcase2_created_km4, flag_briefcase3_created_km4, flag_briefcase1_collected_km4,
    flag_briefcase2_collected_km4, flag_briefcase3_collected_km4, radar_blip_coord6_km4, car_cut_km4, number_of_peds,
    ped_2_exists, ped_2_blip, ped_2, delete_oldest_ped_time, on_screen_counter_flag, ped_3_exists, ped_3_blip, ped_3,
    ped_4_exists, ped_4_blip, ped_4, dead_peds, minimum_kills, reward_kills, ped_1_time, ped_2_time, ped_3_time,
    ped_4_time, oldest_ped_time, oldest_ped, random_direction, ped_1_blip, ped_1_exists, ped_1, ped_5_blip,
    ped_5_exists, ped_5, ped_5_time, ped_6_blip, ped_6_exists, ped_6, ped_6_time, ped_7_blip, ped_7_exists, ped_7,
    ped_7_time, cs_yakuza2, ped_8_blip, ped_8_exists, ped_8, ped_8_time, ped_9_blip, ped_9_exists, ped_9, ped_9_time,
    ped_10_blip, ped_10_exists, ped_10, ped_10_time, ped_11_blip, ped_11_exists, ped_11, ped_11_time, ped_12_blip,
    ped_12_exists, ped_12, ped_12_time, ped_13_blip, ped_13_exists, ped_13, ped_13_time, ped_14_blip, ped_14_exists,
    ped_14, ped_14_time, ped_15_blip, ped_15_exists, ped_15, ped_15_time, ped_15_x, ped_15_y, ped_15_z, ped_14_x,
    ped_14_y, ped_14_z, ped_13_x, ped_13_y, ped_13_z, ped_12_x, ped_12_y, ped_12_z, ped_11_x, ped_11_y, ped_11_z,
    ped_10_x, ped_10_y, ped_10_z, ped_9_x, ped_9_y, ped_9_z, ped_8_x, ped_8_y, ped_8_z, ped_7_x, ped_7_y, ped_7_z,
    ped_6_x, ped_6_y, ped_6_z, ped_5_x, ped_5_y, ped_5_z, ped_1_x, ped_1_y, ped_1_z, ped_2_x, ped_2_y, ped_2_z,
    ped_3_x, ped_3_y, ped_3_z, ped_4_x, ped_4_y, ped_4_z, random_commercial_x, random_commercial_y, garbage_x,
    garbage_y, garbage_z, difference_x, difference_y, sum_diff, distance, get_away_car, police_guard1, police_guard2,
    the_witness, ray1_blip, burning_cop, police_guard3, fire_1, fire_2, fire_3, fire_4, wanted_lvl_flag_r1,
    game_timer_r1, game_timer_start_r1, car_moving_stuck_flag, getaway_stuck_flag, get_away_car_health,
    game_timer_current_r1, mfail_timer, mfail_timer_current, mfail_timer_started, mfail_timer_reset_flag, carlock_flag,
    get_away_car_x, get_away_car_y, get_away_car_z, blip_warehouse_rm2, wh_x_rm2, wh_y_rm2, wh2_x_rm2, wh2_y_rm2,
    phils_defcon_x, phils_defcon_y, phils_defcon_z, flag_phil_in_area, flag_phil_arrived, phils_molotov, phils_rocket,
    phils_m16, phils_uzi, phils_shotgun, phils_armour, flag_m16_gone, flag_uzi_gone, flag_rocket_gone,
    flag_shotgun_gone, flag_molotov_gone, m16_x, m16_y, uzi_x, uzi_y, rocket_x, rocket_y, rocket_z, molotov_x,
    molotov_y, molotov_z, shotgun_x, shotgun_y, player_rm2, player_car_rm2, phil, phil_truck_1, phil_truck_2,
    blip_phil, flag_phil_dead, flag_trucks, varmint_1, varmint_2, varmint_3, varmint_4, varmint_5, varmint_6,
    varmint_7, varmint_8, varmint_9, varmint_10, varmint_11, varmint_12, blip_v1, blip_v2, blip_v3, blip_v4, blip_v5,
    blip_v6, blip_v7, blip_v8, blip_v9, blip_v10, blip_v11, blip_v12, flag_v1_dead, flag_v2_dead, flag_v3_dead,
    flag_v4_dead, flag_v5_dead, flag_v6_dead, flag_v7_dead, flag_v8_dead, flag_v9_dead, flag_v10_dead, flag_v11_dead,
    flag_v12_dead, counter_dead_varmints, flag_cartel_arrived, flag_sneaky_1, flag_sneaky_2, sentinel1_rm2,
    stallion1_rm2, perenial1_rm2, stallion_bailout, sentinel_bailout, perenial_bailout, flag_stallion_arrived,
    flag_sentinel_arrived, flag_perenial_arrived, flag_stallion_created, flag_sentinel_created, flag_perenial_created,
    flag_launch_perenial, flag_launch_stallion, blip_stallion1, blip_perenial1, blip_sentinel1, varmint_gen1_x,
    varmint_gen1_y, stage_1_x, stage_1_y, stage_2_x, stage_2_y, stage_3_x, stage_3_y, timer_dif_rm2, timer_now_rm2,
    timer_start_rm2, flag_audio, flag_gate, rays_evidence_blip, timera_reset_flag, evidence_1, evidence_2, evidence_3,
    evidence_4, evidence_5, evidence_6, ia_car_rm3, ia_car_driver_1, wanted_level_change]}
  - {from: 3105, names: [
    ia_have_evidence_flag, players_car, prosecution_car_blip, timer_for_speed, reset_for_timer, temporary_health_var,
    ia_car_previous_health, ia_car_current_health, red, green, red_increase_flag, red_decrease_flag,
    green_increase_flag, green_decrease_flag, amount_of_evidence_player_has, amount_damage_ia_drop_evidence,
    drop_one_flag, drop_evidence, get_coords_flag, timerc_reset_flag_r3, timerc_current_r3, timerc_started_r3,
    timerc_r3, timerd_reset_flag_r3, timerd_current_r3, timerd_started_r3, timerd_r3, ia_start_x, ia_start_y,
    ia_start_z, ia_car_x, ia_car_y, ia_car_z, warp_heading, object_current_coords_x, object_current_coords_y,
    object_current_coords_z, car_stuck_x, car_stuck_y, car_stuck_z, rays_partner, partners_car, partners_boat,
    partners_blip, players_boat_with_guns, players_boat_with_guns_blip, timer_reset_flag_r4, partners_boat_health,
    random_int, gotaway_timer, gotaway_timer_current, gotaway_timer_started, partner_on_foot_counter,
    mine_current_timer, last_mine_dropped_timer, temporary_time_mine, fish_target, barrel2_a, barrel2_b,
    gotaway_timer_reset_flag, boat_speed_flag, boat_node_counter, partners_car_is_dead, shoot_at_player_flag,
    partner_on_foot_flag, fishy_1, fishy_2, fishy_3, fishy_4, fishy_5, fishy_6, fishy_7, fishy_8, fishy_9, fishy_10,
    partners_boat_health2, goto_mission_ray4_failed, timerc_r4, timerc_current_r4, timerc_started_r4,
    timerc_reset_flag_r4, exit_boat_flag, partner_x, partner_y, partner_z, partners_boat_speed, player_X, player_Y,
    player_Z, fish_target_x, fish_target_y, fish_target_z, vector_x, vector_y, temp_vector_x, temp_vector_y,
    temp_distance, distance_between_boats, partners_boat_forward_x, partners_boat_forward_y, temp_dot_product_x,
    temp_dot_product_y, dot_product, temp_x, temp_y, distance_resultA, distance_resultB, sniper_object_a_x,
    sniper_object_a_y, boat_node_x, boat_node_y, node_0_x, node_0_y, node_1_x, node_1_y, node_2_x, node_2_y, node_3_x,
    node_3_y, node_4_x, node_4_y, node_5_x, node_5_y, node_6_x, node_6_y, node_7_x, node_7_y, node_8_x, node_8_y,
    node_9_x, node_9_y, node_10_x, node_10_y, node_11_x, node_11_y, partner_stuck_x, partner_stuck_y, partner_stuck_z,
    ambulance_rc5, ambulance_health, flag_redalert, injured_cop_rc5, cop_driver, bodycast_health, swat1_rc5, swat2_rc5,
    swat3_rc5, swat4_rc5, swatvan1, swatvan2, blip_ambulance_rc5, flag_bodycast_clear, flag_police_trigger,
    blip_injured_cop_rc5]}
  - {from: 3260, names: [
    random_ray5, flag_random_ray5, amb_rc5_x, amb_rc5_y, amb_rc5_z, ic_x, ic_y, ic_z, time_till_flight,
    flag_blip_on_ray, rays_blip, total_cia, player_death_car, airport_door_flag, door1_closed, door2_closed, cia_1,
    cia_1_flag, cia_2, cia_2_flag, cia_3, cia_3_flag, cia_4, cia_4_flag, cia_5, cia_5_flag, cia_6, cia_6_flag, cia_7,
    cia_7_flag, cia_8, cia_8_flag, cia_9, cia_9_flag, cia_10, cia_10_flag, cia_11, cia_11_flag, cia_12, cia_12_flag,
    cia_13, cia_13_flag, cia_14, cia_14_flag, cia_15, cia_15_flag, cia_16, cia_16_flag, cia_17, cia_17_flag,
    rays_prize_car, rays_prize_weapon1, rays_prize_weapon2, rays_prize_weapon3, rays_prize_weapon4, rays_cash,
    pickups_created_rm6]}
  - {from: 3319, names: [
    ojg_love1, baddie1_love1, baddie2_love1, baddie3_love1, baddie4_love1, baddie5_love1, baddie6_love1,
    garage_baddie1_love1, garage_baddie2_love1, garage_baddie3_love1, garage_baddie4_love1, garage_baddie5_love1,
    garage_baddie6_love1, radar_blip_ped1_love1, flag_ojg_in_group, radar_blip_coord1_love1, flag_blip_on_ojg_love1,
    car2_love1, flag_baddie1_dead_love1, flag_baddie2_dead_love1, flag_baddie3_dead_love1, flag_baddie4_dead_love1,
    flag_baddie5_dead_love1, flag_baddie6_dead_love1, flag_garage_baddie1_dead_love1, flag_garage_baddie2_dead_love1,
    flag_garage_baddie3_dead_love1, flag_garage_baddie4_dead_love1, flag_garage_baddie5_dead_love1,
    flag_garage_baddie6_dead_love1, flag_garage1_open, flag_garage2_open, flag_garage3_open, flag_garage4_open,
    flag_garage5_open, radar_blip_coord2_love1, ogg_position, garage_car1_love1, garage_car2_love1,
    flag_had_garage_message_love1, ojg_in_area, flag_ojg_dead, flag_player_in_area_love1,
    flag_player_got_car_message_love1, flag_message_car_again, flag_ojg_in_area, flag_kill_player_love1,
    flag_baddie3_in_area_love1, flag_baddie4_in_area_love1, flag_baddie5_in_area_love1, flag_baddie6_in_area_love1,
    flag_baddie1_in_area_love1, flag_baddie2_in_area_love1, carpark_minx, carpark_miny, carpark_maxx, carpark_maxy,
    carpark_minz, carpark_maxz, blip_carpark, blip_kenji_love2, flag_carpark_blip, flag_kenji_dead,
    flag_yak_created_love2, flag_wanted_love2, flag_kenji_look, flag_message, flag_yak_attack_love2, flag_player_clear,
    flag_kenji_cut, timer_kenji_cut_start, timer_kenji_cut_dif, timer_kenji_cut_now, kenji_car_love2, yak_car_1_love2,
    yak_car_2_love2, yak_1_love2, yak_2_love2, yak_3_love2, yak_4_love2, yak_5_love2, yak_6_love2, yak_7_love2,
    yak_8_love2, counter_kenji_guards_dead, flag_1_dead_love2, flag_2_dead_love2, flag_3_dead_love2, flag_4_dead_love2,
    flag_5_dead_love2, flag_6_dead_love2, flag_7_dead_love2, flag_8_dead_love2, players_boat, players_boat_blip,
    police_boat_flag, police_boat, plane_blip]}
  - {from: 3418, names: [
    counter_display_flag, plane_timer, police_boat_driver, police_rating, float_packge_01, float_packge_02,
    float_packge_03, float_packge_04, float_packge_05, float_packge_06, drug_current_timer, temporary_time_drug,
    last_drug_dropped_timer, package_numbers, cs_ojg, packge_01, packge_02, packge_03, packge_04, packge_05, packge_06,
    packages_collected, PlaneX, PlaneY, PlaneZ, package_1_x, package_1_y, package_2_x, package_2_y, package_3_x,
    package_3_y, package_4_x, package_4_y, package_5_x, package_5_y, package_6_x, package_6_y, hot_rod_1, hot_rod_2,
    hot_rod_3, player_car, wanted_yd1, street_racer_1, street_racer_2, street_racer_3, blip_hot_rod_3, blip_hot_rod_2,
    blip_hot_rod_1, blip_rush_destination, flag_random_yd1, random_yd1, blip_start_yd1, start_x, start_y, finish_x,
    finish_y, x_sum, y_sum]}
  - {from: 3478, names: [
    hot_rod_1_x, hot_rod_1_y, hot_rod_1_z, hot_rod_1_dist, hot_rod_2_x, hot_rod_2_y, hot_rod_2_z, hot_rod_2_dist,
    hot_rod_3_x, hot_rod_3_y, hot_rod_3_z, hot_rod_heading, player_car_x, player_car_y, player_car_z, player_dist,
    counter_rush_start, counter_hotrods, flag_hotrod1_start, flag_hotrod2_start, flag_hotrod3_start, flag_drive_mode_1,
    flag_drive_mode_2, flag_drive_mode_3, flag_leader, counter_player_points, reward_yd1, counter_nonplayer1_points,
    counter_nonplayer2_points, counter_nonplayer3_points, counter_finish, flag_corona_yd1, counter_placing,
    counter_joint_placing, timer_reset_hr1, timer_reset_hr2, timer_reset_hr3, timer_start_hr1, timer_start_hr2,
    timer_start_hr3, timer_current_hr1, timer_current_hr2, timer_current_hr3, hr1_time_dif, hr2_time_dif, hr3_time_dif,
    gang_car_yd2, chaperone_1, chaperone_2, body_count_yd2, player_yd2, wanted_yd2, flag_clear, blip_driveby_yd2,
    flag_upsidedown, "flag_chap_1_n&v", "flag_chap_2_n&v", flag_out_of_car_message, driveby_total_1, driveby_total_2,
    timer_dif_yd2, timer_start_yd2, timer_now_yd2, driveby_x, driveby_y, yd2turf_x, yd2turf_y, y2_x, y2_y, y2_z,
    gangcar_yd3, flag_player_in_diablocar, flag_player_in_mafiacar, flag_player_in_yakuzacar,
    flag_diablo_delivered_yd3, flag_yakuzacar_delivered_yd3, flag_mafia_delivered_yd3, loop_2_passport,
    counter_cars_yd3, blip_garage_yd3, flag_dam_message, flag_garage_message, flag_already_boosted_message,
    flag_messages, blip_x_yd3, blip_y_yd3, abandoned_car_y4, flag_van1_arrived, timer_y4, blip_abandoned_car_y4,
    gen1_van, gen2_van, gen3_van, gen4_van, human_bomb_1, human_bomb_4, human_bomb_7, human_bomb_9, human_bomb_demo,
    blip_bomber_1, blip_bomber_4, blip_bomber_7, blip_bomber_9, flag_bomb1_active, flag_bomb4_active,
    flag_bomb7_active, flag_bomb9_active, gen1_x, gen1_y, gen2_x, gen2_y, gen3_x, gen3_y, gen4_x, gen4_y,
    abandoned_car_x, abandoned_car_y, y4_x, y4_y, y4_z, bomb_x, bomb_y, bomb_z, bomb4_x, bomb4_y, bomb4_z, bomb7_x,
    bomb7_y, bomb7_z, bomb9_x, bomb9_y, bomb9_z, love_4_blip, goon_in_hangar1_blip, goon_in_hangar2_blip,
    goon_in_hangar3_blip, goon_in_hangar4_blip, van1_driver, goon_in_hangar1, goon_in_hangar2, goon_in_hangar3,
    goon_in_hangar4, ducking_flag, car_van1_lm4, car_van2_lm4, car_van3_lm4, wingless_cessna, cs_cat, cs_lift]}
  - {from: 3628, names: [players_vehicle, deadman1, hangar_route, flag_result_1, reset_timera_flag]}
  - {from: 3634, names: [
    cs_whip, goon_at_yard1, goon_at_yard2, goon_at_yard3, goon_at_yard4, goon_at_yard5, goon_at_yard6, goon_at_yard7,
    goon_at_yard8, goon_at_yard9, goon_at_yard10, yard_route1, yard_route2, yard_route3, game_timer_var,
    c_site_area_flag, colombian_car, yakuza_car1, yakuza_car2, yakuza_guard1, yakuza_guard2, yakuza_guard3,
    yakuza_guard4, yakuza_guard5, yakuza_car3, goon_in_hangar1_flag, goon_in_hangar2_flag, goon_in_hangar3_flag,
    goon_in_hangar4_flag, goon_in_hangar1_ducking, goon_in_hangar2_ducking, goon_in_hangar3_ducking,
    goon_in_hangar4_ducking, goon_in_hangar1_waitstate, goon_in_hangar2_waitstate, goon_in_hangar3_waitstate,
    goon_in_hangar4_waitstate, goon_in_hangar1_blip_flag, goon_in_hangar2_blip_flag, goon_in_hangar3_blip_flag,
    goon_in_hangar4_blip_flag, goon_at_yard1_flag, goon_at_yard1_duck, goon_at_yard1_duck_timer, goon_at_yard2_flag,
    goon_at_yard2_duck, goon_at_yard2_duck_timer, goon_at_yard3_flag, goon_at_yard3_duck, goon_at_yard3_duck_timer,
    goon_at_yard4_flag, goon_at_yard4_duck, goon_at_yard4_duck_timer, goon_at_yard5_flag, break_timer,
    break_timer_start, goon_at_yard6_flag, goon_at_yard7_duck, goon_at_yard7_duck_timer, goon_at_yard8_flag,
    goon_at_yard8_duck, goon_at_yard8_duck_timer, goon_at_yard9_flag, goon_at_yard10_flag, goon_at_yard10_duck,
    goon_at_yard10_duck_timer, van3_x, van3_y, van3_z, x_component, y_component, differ_x, differ_y, distance_result1,
    distance_result2, sum_difference, temp_result_x, temp_result_y, result1_x, result1_y, result2_x, result2_y,
    player_lo4_x, player_lo4_y, player_lo4_z, temp_var_x, temp_var_y, escort_truck, truck_driver, escort_truck_blip,
    escort_truck_health, escort_truck_flag, ojg, columbian_humvee1, columbian_humvee2, columbian_humvee3,
    columbian_driver_1, columbian_driver_2, columbian_driver_3, car1_attacking_flag, car2_attacking_flag,
    car3_attacking_flag, tank_weapon, escort_truck_health2, colombian_1, colombian_2, colombian_3, colombian_4,
    colombian_5, colombian_6, colombian_7, colombian_8, colombian_9, colombian_10, colombian_1_flag, colombian_2_flag,
    colombian_3_flag, colombian_4_flag, colombian_5_flag, colombian_6_flag, colombian_7_flag, colombian_8_flag,
    colombian_9_flag, colombian_10_flag, columbian_hitman_1, columbian_hitman_2, columbian_hitman_3,
    columbian_hitman_4, columbian_hitman_5, columbian_hitman_6, columbian_hitman_7, columbian_hitman_8,
    columbian_hitman_9, dummy_health, car4_attacking_flag, columbian_driver_4, columbian_hitman_10,
    columbian_hitman_11, columbian_hitman_12, columbian_humvee4, escort_truck_speed, columbian_humvee1_speed,
    columbian_humvee2_speed, columbian_humvee3_speed, columbian_humvee4_speed, decoy_van, swat_1, swat_2, swat_3,
    swat_4, swat_5, cop_1, cop_2, cop_3, ped_swat_1, ped_swat_2, ped_swat_3, ped_swat_4, ped_swat_5, ped_swat_6,
    ped_swat_7, ped_swat_8, ped_cop_1, ped_cop_2, ped_cop_3, ped_cop_4, ped_cop_5, ped_cop_6, survival_time,
    decoy_van_blip, get_in_van, decoy_van_health, decoy_van_health2, out_of_car_timer_present, out_of_car_timer_start,
    out_of_car_timer, out_of_car_timer_diff, out_of_car_timer_secs, cartel_car_a_as1, cartel_car_b_as1,
    cartel_car_d_as1, cartel1_as1, cartel2_as1, cartel3_as1, cartel4_as1, cartel5_as1, cartel6_as1, cartel7_as1,
    cartel8_as1, cartel13_as1, cartel14_as1, cartel15_as1, cartel16_as1, blip_cartel1, blip_cartel2, blip_cartel3,
    blip_cartel4, blip_cartel5, blip_cartel6, blip_cartel7, blip_cartel8, blip_cartel13, blip_cartel14, blip_cartel15,
    blip_cartel16, blip_cartelcar_a, blip_cartelcar_b, blip_cartelcar_d, cartel1_as1_dead, cartel2_as1_dead,
    cartel3_as1_dead, cartel4_as1_dead, cartel5_as1_dead, cartel6_as1_dead, cartel7_as1_dead, cartel8_as1_dead,
    cartel13_as1_dead, cartel14_as1_dead, cartel15_as1_dead, cartel16_as1_dead, yakuza1_as1, yakuza2_as1, yakuza3_as1,
    yakuza4_as1, yakuza5_as1, yakuza6_as1]}
  - {from: 3862, names: [
    flag_yak1_dead, flag_yak2_dead, flag_yak3_dead, flag_yak4_dead, flag_yak5_dead, flag_yak6_dead, yak1_mission,
    flag_yakuza_created_as1, counter_yakuza_killed_as1, flag_wellybob, yaks_a_killed_by_player,
    yaks_b_killed_by_player, yaks_killed_by_player, flag_a_attack, flag_b_attack, flag_d_attack, blip_cartel_a_as1,
    blip_cartel_b_as1, blip_cartel_d_as1, blip_killzone, flag_cartel_a_created, flag_cartel_b_created,
    flag_cartel_d_created, counter_cartels_killed_as1, counter_asukas_revenge, counter_bailouts, flag_bailout_a,
    flag_bailout_b, flag_bailout_d, cartel_heading, killzone_cent_x, killzone_cent_y, killzone_min_x, killzone_min_y,
    killzone_max_x, killzone_max_y, cartel_a_x, cartel_a_y, cartel_b_x, cartel_b_y, cartel_d_x, cartel_d_y, yak1_x,
    yak1_y, yak2_x, yak2_y, yak3_x, yak3_y, yak4_x, yak4_y, yak5_x, yak5_y, yak6_x, yak6_y, car_a_x_old, car_a_y_old,
    car_a_z_old, car_a_as1_x, car_a_as1_y, car_a_as1_z, car_b_x_old, car_b_y_old, car_b_z_old, car_b_as1_x,
    car_b_as1_y, car_b_as1_z, car_d_x_old, car_d_y_old, car_d_z_old, car_d_as1_x, car_d_as1_y, car_d_as1_z,
    cartel_car_a_as1_x, cartel_car_a_as1_y, cartel_car_a_as1_z, cartel_car_b_as1_x, cartel_car_b_as1_y,
    cartel_car_b_as1_z, cartel_car_d_as1_x, cartel_car_d_as1_y, cartel_car_d_as1_z, kappa_1, kappa_3, kappa_4, kappa_5,
    kappa_6, kappa_7, kappa_9, kappa_10, kappa_12, patriot_1, flag_guard1_created]}
  - {from: 3955, names: [kappa_1_fire]}
  - {from: 3957, names: [kappa_3_fire, kappa_4_fire, kappa_5_fire, kappa_6_fire, kappa_7_fire]}
  - {from: 3963, names: [kappa_9_fire, kappa_10_fire]}
  - {from: 3966, names: [
    kappa_12_fire, kappa_cartel1, kappa_cartel2, kappa_cartel3, kappa_cartel4, kappa_cartel5, kappa_cartel6,
    kappa_cartel7, kappa_cartel8, kappa_cartel9, kappa_cartel10]}
  - {from: 3978, names: [
    kappa_cartel12, flag_kappa1_dead, flag_kappa2_dead, flag_kappa3_dead, flag_kappa4_dead, flag_kappa5_dead,
    flag_kappa6_dead, flag_kappa7_dead, flag_kappa8_dead, flag_kappa9_dead, flag_kappa10_dead, flag_kappa11_dead,
    flag_kappa12_dead, flag_kappa1_created, flag_kappa2_created, flag_kappa3_created, flag_kappa4_created,
    flag_kappa5_created, flag_kappa6_created, flag_kappa7_created, flag_kappa8_created, flag_kappa9_created,
    flag_kappa10_created, flag_kappa11_created, flag_kappa12_created, blip_kappa1_created, blip_kappa2_created,
    blip_kappa3_created, blip_kappa4_created, blip_kappa5_created, blip_kappa6_created, blip_kappa7_created,
    blip_kappa8_created, blip_kappa9_created, blip_kappa10_created, blip_kappa11_created, blip_kappa12_created,
    blip_kappa1]}
  - {from: 4017, names: [blip_kappa3, blip_kappa4, blip_kappa5, blip_kappa6, blip_kappa7]}
  - {from: 4023, names: [blip_kappa9, blip_kappa10]}
  - {from: 4026, names: [
    blip_kappa12, kappa_time, flag_timer_started, timer_as2_dif, timer_as2_now, timer_as2_start, flag_particle_as2,
    particle_time_as2, counter_kappa_dead, counter_kappa_dead_ind, counter_kappa_dead_com, counter_kappa_dead_sub,
    flag_as2_1, flag_as2_2, flag_as2_3, kappa1_x, kappa1_y, kappa2_x, kappa2_y, kappa3_x, kappa3_y, kappa4_x, kappa4_y,
    kappa5_x, kappa5_y, kappa6_x, kappa6_y, kappa7_x, kappa7_y, kappa8_x, kappa8_y, kappa9_x, kappa9_y, kappa10_x,
    kappa10_y, kappa11_x, kappa11_y, kappa12_x, kappa12_y, steam_x, steam_y, steam_z]}
  - {from: 4071, names: [
    timer_as3, player_as3_boat, dodo_as3, bouy_1_as3, bouy_2_as3, bouy_3_as3, bouy_4_as3, bouy_5_as3, bouy_6_as3,
    bouy_7_as3, bouy_8_as3, bouy_9_as3, bouy_10_as3, bouy_point, blip_as3_boat, blip_as3_bouy, blip_as3_dodo,
    blip_stash, blip_charlie_1, blip_charlie_2, blip_charlie_3, blip_charlie_4, blip_charlie_5, blip_charlie_6,
    blip_charlie_7, blip_charlie_8, platform_x, platform_y, dodo_as3_x, dodo_as3_y, dodo_as3_z, charlie_1, charlie_2,
    charlie_3, charlie_4, charlie_5, charlie_6, charlie_7, charlie_8, rocket_as3, charlie_1_x, charlie_1_y,
    charlie_1_z, charlie_2_x, charlie_2_y, charlie_2_z, charlie_3_x, charlie_3_y, charlie_3_z, charlie_4_x,
    charlie_4_y, charlie_4_z, charlie_5_x, charlie_5_y, charlie_5_z, charlie_6_x, charlie_6_y, charlie_6_z,
    charlie_7_x, charlie_7_y, charlie_7_z, charlie_8_x, charlie_8_y, charlie_8_z]}
  - {from: 4141, names: [
    counter_charlie, flag_counter_message, particle_time, flag_particle, flag_boat_message, flag_charlie_1,
    flag_charlie_2, flag_charlie_3, flag_charlie_4, flag_charlie_5, flag_charlie_6, flag_charlie_7, flag_charlie_8,
    flag_commence_approach, flag_runway_blip, flag_boat_blip, flag_bouy_blip, timer_as3_start, timer_as3_now,
    timer_as3_dif, flag_created_baddies, flag_mission_as3_failed, frenzy_state, radar_blip_coord_hm1, flag_blip_on_hm1,
    mission_car_hm2, radar_blip_car1_hm2, target_van1_hm2, target_van2_hm2, target_van3_hm2, van_driver1_hm2,
    van_driver2_hm2, van_driver3_hm2, radar_blip_van1_hm2, radar_blip_van2_hm2, radar_blip_van3_hm2,
    flag_van1_dead_hm2, flag_van2_dead_hm2, flag_van3_dead_hm2, counter_all_vans_dead_hm2,
    counter_no_of_cars_player_had_hm2, flag_player_got_car_hm2, flag_buggy_help2_hm2, flag_buggy_help3_hm2,
    flag_buggy_help1_hm2, buggies_left_hm2, total_buggy_hm2, car_hm3, radar_blip_car1_hm3, timer_hm3,
    radar_blip_coord1_hm3]}
  - {from: 4195, names: [
    radar_blip_coord2_hm3, flag_player_had_repair_message_hm3, flag_player_had_car_message_hm3, flag_blip2_on,
    current_time_hm3]}
  - {from: 4201, names: [
    car_health_hm3, car_damage_hm3, flag_dont_check_stuff_hm3, flag_player_had_out_message_hm3,
    total_no_pills_carried_hm4, radar_blip_coord1_hm4, no_of_pills_carried_hm4, flag_player_in_area_hm4, timer_hm4,
    car_hm4]}
  - {from: 4212, names: [
    flag_player_had_car_message_hm4, flag_blip_added_hm4, radar_blip_coord2_hm4, baddie1_hm5, baddie2_hm5, baddie3_hm5,
    baddie4_hm5, baddie5_hm5, baddie6_hm5, baddie7_hm5, baddie8_hm5, baddie9_hm5, radar_blip_ped1_hm5,
    radar_blip_ped2_hm5, radar_blip_ped3_hm5, radar_blip_ped4_hm5, radar_blip_ped5_hm5, radar_blip_ped6_hm5,
    radar_blip_ped7_hm5, radar_blip_ped8_hm5, radar_blip_ped9_hm5, flag_baddie1_dead_hm5, flag_baddie2_dead_hm5,
    flag_baddie3_dead_hm5, flag_baddie4_dead_hm5, flag_baddie5_dead_hm5, flag_baddie6_dead_hm5, flag_baddie7_dead_hm5,
    flag_baddie8_dead_hm5, flag_baddie9_dead_hm5, counter_no_of_baddies_dead_hm5, radar_blip_goodie_hm5, goodie_hm5,
    bat_hm5, flag_players_buddy_normal, flag_goodie_hm5_dead_hm5]}
  - {from: 4249, names: [
    flag_goodie_message_hm5, flag_bat_created_hm5, flag_bat_collected_hm5, flag_player_in_area_hm5,
    flag_baddie1_mad_hm5, flag_baddie2_mad_hm5, flag_baddie3_mad_hm5, flag_baddie4_mad_hm5, flag_baddie5_mad_hm5,
    flag_baddie6_mad_hm5, flag_baddie7_mad_hm5, flag_baddie8_mad_hm5, flag_baddie9_mad_hm5, blip1_cat1, marias_blip,
    colubian_guard1, colubian_guard2, colubian_guard3, colubian_guard4, colubian_guard5, colubian_guard6,
    colubian_guard7, colubian_guard8, colubian_guard9, colubian_guard10, colubian_guard11, colubian_guard12,
    colubian_guard13, colubian_guard14, colubian_guard15, colubian_guard16, colubian_guard17, colubian_guard18,
    colubian_guard19, colubian_guard20, colubian_guard21, colubian_guard22, colubian_guard23, colubian_guard24,
    colubian_guard25, colubian_guard26, colubian_car1, colubian_car2, colubian_car3, colubian_car4, colubian_car5,
    colubian_car6, colubian_car7, colubian_car8, escape_chopper, set_as_leader_before, been_on_heli_pad,
    Dead_guards_gun, countdown_cat1, rocket_launch, added_the_blip_for_maria, maria_created_before, camera_cut]}
  - {from: 4310, names: [playerx_cat, playery_cat, playerz_cat]}
