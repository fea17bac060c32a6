version: 1
globals:
  - {from: 2, names: [one_sixteenth, one_thirtysecond, one_sixtyfourth, mission_trigger_wait_time]}
  - {from: 9, names: [flag_had_luigi_help_message]}
  - {from: 11, names: [scplayer]}
  - {from: 19, names: [explosive_drum1, explosive_drum2]}
  - {from: 31, names: [target1, target2, target3]}
  - {from: 46, names: [plysav_lftdr_lft, plysav_lftdr_rght]}
  - {from: 56, names: [newtowerdoor1]}
  - {from: 60, names: [save_cars1, bombshop1]}
  - {from: 64, names: [special_garage1]}
  - {from: 70, names: [save_cars2, bombshop2, sprayshop2]}
  - {from: 82, names: [loves_garage]}
  - {from: 87, names: [save_cars3, bombshop3]}
  - {from: 93, names: [sprayshop3]}
  - {from: 98, names: [SHOP_COLT45, SHOP_COLT45_2]}
  - {from: 102, names: [SHOP_GRENADE2, SHOP_UZI_2, SHOP_SNIPER_2, SHOP_AK47_2, SHOP_ARMOUR]}
  - {from: 109, names: [
    SHOP_FLAME, SHOP_MOLOTOV, sound_loop1, sound_loop2, sound_loop3, sound_loop4, sound_loop5, sound_loop6]}
  - {from: 123, names: [
    sound_loop13, sound_loop14, sound_loop15, sound_loop16, sound_loop17, sound_loop18, sound_loop19, sound_loop20,
    misty_joey_loop, player1, micky]}
  - {from: 140, names: [miguel]}
  - {from: 143, names: [misty]}
  - {from: 147, names: [love, joeys_ride]}
  - {from: 167, names: [cs_catcar]}
  - {from: 184, names: [flag_failed_luigi1]}
  - {from: 189, names: [cs_phil]}
  - {from: 191, names: [cs_butler]}
  - {from: 197, names: [cs_philhead, cs_butlerhead]}
  - {from: 203, names: [cs_colub1]}
  - {from: 207, names: [flag_player_on_mission]}
  - {from: 224, names: [
    meat_contact_blip, industrail_save_blip, commercial_save_blip, suburban_save_blip, created_ind_blip_before,
    created_com_blip_before, created_sub_blip_before]}
  - {from: 247, names: [flag_eightball_switched_off]}
  - {from: 260, names: [flag_all_joey_missions_passed]}
  - {from: 266, names: [flag_all_toni_missions_passed]}
  - {from: 273, names: [flag_all_frankie_missions_passed, flag_frankie_mission3_part2_launched]}
  - {from: 276, names: [flag_final_mission1_passed, flag_final_mission1_launched]}
  - {from: 282, names: [flag_diablo_switched_off, flag_all_diablo_missions_passed]}
  - {from: 285, names: [
    flag_diablo1_phone_message, flag_diablo2_phone_message, flag_diablo3_phone_message, flag_diablo4_phone_message]}
  - {from: 293, names: [
    flag_meat_phone_ringing, flag_meat1_phone_message, flag_meat2_phone_message, flag_meat3_phone_message,
    flag_meat4_phone_message, Diablo_phone, blip_diablo_created_before]}
  - {from: 301, names: [meat_phone, yardie_phone, pager_yardie_diplayed, blip_yardie_created_before]}
  - {from: 309, names: [
    hood_phone, flag_blip_hood_created, flag_hood1_phone_message, flag_hood2_phone_message, flag_hood3_phone_message,
    flag_hood4_phone_message, flag_hood5_phone_message]}
  - {from: 321, names: [flag_all_asuka_missions_passed]}
  - {from: 328, names: [flag_all_ray_missions_passed]}
  - {from: 334, names: [flag_all_kenji_missions_passed]}
  - {from: 338, names: [flag_love1_launched]}
  - {from: 343, names: [
    flag_yardie_switched_off, flag_all_yardie_missions_passed, flag_yardie1_phone_message, flag_yardie2_phone_message,
    flag_yardie3_phone_message, flag_yardie4_phone_message]}
  - {from: 353, names: [flag_all_love_missions_passed]}
  - {from: 357, names: [flag_asuka_suburban_mission4_passed, flag_all_asuka_suburban_missions_passed]}
  - {from: 364, names: [flag_hood_switched_off, flag_all_hood_missions_passed]}
  - {from: 369, names: [flag_cat_mission2_passed, been_in_ambulance_before]}
  - {from: 372, names: [been_in_a_firetruk_before]}
  - {from: 374, names: [been_in_a_copcar_before]}
  - {from: 376, names: [passed_usj_counter]}
  - {from: 396, names: [been_in_a_taxi_before]}
  - {from: 406, names: [rec_rc5, rec_rc6]}
  - {from: 413, names: [phils_guns_created_before, started_buggy_generator_before]}
  - {from: 419, names: [the_scripts_started_again]}
  - {from: 423, names: [van_once_a_day]}
  - {from: 447, names: [gen_car14]}
  - {from: 459, names: [gen_car26]}
  - {from: 471, names: [gen_car39]}
  - {from: 482, names: [gen_car50]}
  - {from: 517, names: [com_car18]}
  - {from: 575, names: [sub_car26, sub_car27, sub_car28, sub_car29]}
  - {from: 581, names: [sub_car32, sub_car33, sub_car34, sub_car35, sub_car36, sub_car37, sub_car38, sub_car39]}
  - {from: 600, names: [rc_van5, rc_van6]}
  - {from: 627, names: [ind_pickup26]}
  - {from: 1105, names: [robber]}
  - {from: 1111, names: [csbexpos]}
  - {from: 1152, names: [car_x, car_y, car_z]}
  - {from: 1458, names: [taxi_finish_time, taxi_start_time, total_taxi_time_taken]}
  - {from: 1469, names: [taxi_blipz]}
  - {from: 1538, names: [van_8ball]}
  - {from: 1542, names: [radar_blip_ped1_eightball]}
  - {from: 1547, names: [radar_blip_ped2_lm1]}
  - {from: 1599, names: [flag_blip1_on_lm2]}
  - {from: 1760, names: [flag_player_got_joey1_message]}
  - {from: 1883, names: [triad_hates_you]}
  - {from: 1960, names: [Fishbastards]}
  - {from: 1980, names: [fish_fire5]}
  - {from: 2088, names: [radar_blip_coord3_fm2]}
  - {from: 2091, names: [radar_blip_coord1_fm2]}
  - {from: 2094, names: [columbian_fm2]}
  - {from: 2096, names: [flag_player_too_far_message_fm2]}
  - {from: 2182, names: [crate_fm3]}
  - {from: 2197, names: [boat_barrel10, boat_barrel11, boat_barrel12, boat_barrel13, boat_barrel14]}
  - {from: 2232, names: [flag_player_got_frank4_message]}
  - {from: 2240, names: [boat_mar_X, boat_mar_Y, boat_mar_Z]}
  - {from: 2562, names: [tail_car_asuka2]}
  - {from: 2573, names: [blip1_FBI_VAN]}
  - {from: 2594, names: [sniper_asuka]}
  - {from: 2617, names: [spy_blokes_car]}
  - {from: 2619, names: [boat_coord_number]}
  - {from: 2625, names: [timer_frozen]}
  - {from: 2641, names: [test_tanner_health_float]}
  - {from: 2650, names: [mission_car_km1]}
  - {from: 2690, names: [car_to_steal2_km2]}
  - {from: 2693, names: [car_to_steal5_km2]}
  - {from: 2696, names: [radar_blip_car2_km2]}
  - {from: 2699, names: [radar_blip_car5_km2]}
  - {from: 2745, names: [counter_number_of_yardies_dead_km3, radar_blip_yardie_car_km3]}
  - {from: 2750, names: [flag_player_had_repair_message_km3]}
  - {from: 2766, names: [car_km3]}
  - {from: 2768, names: [car2_km3]}
  - {from: 2797, names: [radar_blip_ped_km4]}
  - {from: 3104, names: [stored_wanted_level]}
  - {from: 3259, names: [zed_value]}
  - {from: 3317, names: [car_love1, car_love2]}
  - {from: 3417, names: [random_int_l3]}
  - {from: 3476, names: [x_sum_player, y_sum_player]}
  - {from: 3627, names: [lift]}
  - {from: 3633, names: [player_car_l4]}
  - {from: 3860, names: [yakuza7_as1, yakuza8_as1]}
  - {from: 3954, names: [flag_guard2_created]}
  - {from: 3956, names: [kappa_2_fire]}
  - {from: 3962, names: [kappa_8_fire]}
  - {from: 3965, names: [kappa_11_fire]}
  - {from: 3977, names: [kappa_cartel11]}
  - {from: 4016, names: [blip_kappa2]}
  - {from: 4022, names: [blip_kappa8]}
  - {from: 4025, names: [blip_kappa11]}
  - {from: 4068, names: [test_x, test_y, kappa_test]}
  - {from: 4135, names: [min_x, max_x, min_y, max_y, min_z, max_z]}
  - {from: 4192, names: [carx_hm3, cary_hm3, carz_hm3]}
  - {from: 4200, names: [best_time_hm3]}
  - {from: 4211, names: [radar_blip_car1_hm4]}
  - {from: 4248, names: [car_hm5]}
  - {from: 4307, names: [first_credits_loop, shaggin_waggin, maria_prossie]}
