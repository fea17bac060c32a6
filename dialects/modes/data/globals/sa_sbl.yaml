version: 1
globals:
  - {from: 2, names: [
    player1, scplayer, statbikestamina_ctr, statbikelowmuscle_ctr, statbike_temp, stattreadstamina_ctr,
    stattreadlowmuscle_ctr, stattread_temp, gf_game_timer, Players_Group, button_pressed, controlmode,
    mission_trigger_wait_time, flag_cell_nation, game_timer, LStickX, LStickY, RStickX, RStickY, been_in_a_bmx,
    tucking_contact_blip, launch_shit_for_debug_build, game_starts_from_scratch, Return_cities_passed,
    flag_dont_start_shooting_range, tag_percentage, cj_vomits_for_menace, trigger_phonecall_failed, recording,
    emmets_shop_blip, emmets_gun, swim_stamina_check_main, hours, minutes, LA_hub_activity,
    keycard_aquired_from_millie, player_is_completely_safe, player_is_completely_safe_for_mobile, weekday,
    activate_mobile_phone, played_scipted_airscript_cut, main_visible_area, trigger_final_synd_mission, model_index,
    trigger_scrash2_mission, returned_respect, car, car_class, oddjob_help_flag, girlfried_help_flag,
    stealth_help_flag, f1_which_missions_are_open_flag, voice_over_at_hub, airstrip_contact_blip, stop_gargae_for_neil,
    trigger_final_LA1_missions, trigger_final_LA2_missions, trigger_ice_cold_mission, intro_bmx, intro_bmx_blip,
    trucking_help_flag, R3_player_car, cat_counter, funeral_mission_finished, showroom_contact_blip,
    add_all_ammu_blips, distance, player_x, player_y, player_z, heading, x, "y", z, on_footX, on_footY, on_footZ,
    in_carX, in_carY, in_carZ, bike_help, drive_by_help, print_first_help, car_help_played, driving_test_passed,
    pilot_test_passed, flag_menace_buyfood, courier_timer, flag_kickstart_passed_1stime, f1_the90_best_score,
    f1_spinrightgo_best_score, f1_spinleftgo_best_score, f1_burnlapright_best_score, f1_burnlapleft_best_score,
    f1_popcontrol_best_score, f1_cityslicking_best_score, f1_whiprightterminate_best_score,
    f1_whipleftterminate_best_score, f1_alleyoop_best_score, f1_wheelieweave_best_score, f1_pittechnique_best_score,
    f1_conecoilright_best_score, f1_conecoilleft_best_score, f1_the180_best_score, camera_secret_help,
    f1_the360_best_score, one_sixteenth, one_thirtysecond, one_sixtyfourth, coord_1_x, coord_1_y, coord_1_z, coord_2_x,
    coord_2_y, coord_c1_x, coord_c1_y, coord_c1_z, wasted_help, wanted_star_help, show_race_selection,
    gym_contact_blip, stat_read_skill_temp, chat_help1, chat_help1_flag, busted_help, blob_flag, blob_flag_shop,
    cs_time, big_smoke, sweet, ryder, cesar, mc_strap, big_smoke_car, sweet_car, ryder_car, sweet_carX, sweet_carY,
    sweet_carZ, sweet_carH, ryder_carX, ryder_carY, ryder_carZ, ryder_carH, truth, catalina,
    flag_player_on_ambulance_mission, flag_player_on_fire_mission, got_siren_help_before,
    finaleB_played_first_time_round, flag_bmx_trigger, flag_nrg500_trigger, current_Language, player2, p2,
    gym_at_beach, flag_hhiker_trigger, flag_pimping_trigger, been_in_freight_before, flag_player_on_freight_mission,
    flag_player_on_pimp_mission, ft_train_level, race_debug, flag_player_on_burglary_mission, LA_ShootX, LA_ShootY,
    LA_ShootZ, flag_player_on_menace_mission, opened_badlands_up, opened_sanfran_up, opened_vegas_up, opened_desert_up,
    opened_la2_up, flag_mtbike_trigger, flag_kickstart_mission1_passed, bmx_1_x, bmx_1_y, bmx_1_z, taxi_passed,
    R3_mission_help, flag_taxiodd_mission_launched, done_taxi_help, timer_mobile_start, timer_mobile_now,
    timer_mobile_diff, stat_stamina_temp, flag_courier_mission_passed, flag_courier_trigger,
    flag_airrace_mission_passed, been_in_a_coastguard_before, flag_player_on_coastguard_mission, courier_type,
    lowrider_mission_flag, lowrider_minigame_unlocked, dummy_car1, dummy_car2, instructor_car, croupier_help,
    trafficcone_counter, trafficcones]}
  - {from: 247, names: [
    mission_selection, swimming_help, car_started, instructor_car_speed, instructor_car_heading,
    instructor_car_heading_int, car_timer, lap_counter, perfect_positionx, perfect_positiony, perfect_positionz,
    perfect_heading, players_distance_from_perfectpos, instructor_car_health, dummy_car1_health, dummy_car2_health,
    total_instructor_car_health, total_dummy_car1_health, total_dummy_car2_health, heading_score, position_score,
    player_car_damage, other_car_damage, time_score, overall_score, total_car_damage, variablea, variablec, variabled,
    variableb, car_posx, car_posy, where_to_place_cones, circle_start_x, circle_start_y, cone_coords_x, cone_coords_y,
    cone_coords_z, cone_circle_radius, lap1_secs, lap1_millisecs, overall_lap1, lap2_secs, lap2_millisecs,
    overall_lap2, lap3_secs, lap3_millisecs, overall_lap3, lap4_secs, lap4_millisecs, overall_lap4, lap5_secs,
    lap5_millisecs, overall_lap5, overall_secs, overall_millisecs, finish_leftx, finish_lefty, finish_rightx,
    finish_righty, start_coordsx, start_coordsy, area_check1ax, area_check1ay, area_check1bx, area_check1by,
    area_check2ax, area_check2ay, area_check2bx, area_check2by, area_check3ax, area_check3ay, area_check3bx,
    area_check3by, area_check4ax, area_check4ay, area_check4bx, area_check4by, instructor_car_dead_flag,
    finished_watching_scores, noticeboard_x, noticeboard_y, noticeboard_z, camera_positionx, camera_positiony,
    camera_positionz, camera_position_int, race1_best_position_airrace, race1_best_time_airrace,
    race2_best_position_airrace, race2_best_time_airrace, race3_best_position_airrace, race3_best_time_airrace,
    race4_best_position_airrace, race4_best_time_airrace, race5_best_position_airrace, race5_best_time_airrace,
    race6_best_position_airrace, race6_best_time_airrace, done_race1_progress_airrace, done_race2_progress_airrace,
    done_race3_progress_airrace, done_race4_progress_airrace, done_race5_progress_airrace, done_race6_progress_airrace,
    race_selection, iGFSelfRespect]}
  - {from: 359, names: [iGFLikesPlayer]}
  - {from: 365, names: [iGFDesiredSexAppeal]}
  - {from: 371, names: [iGFLikesPlayerTraits]}
  - {from: 377, names: [iGFLikesOnDate]}
  - {from: 383, names: [iGFDiaryOfBusyHours]}
  - {from: 389, names: [iGFidx, iDateReport, iAgentFlags, iPhoneState, iCaller, iGFBonusPickupID]}
  - {from: 398, names: [iGFHomeBlips]}
  - {from: 404, names: [txtCurrZone]}
  - {from: 406, names: [iActiveGF, fatstat_gym, mod_garage1, flag_player_on_mission]}
  - {from: 409, names: [
    onmission, spray_help, flag_player_on_oddjob, total_saved_peds, weapon_shop1_blip, mod_garage_blip, wuzi,
    task_status, bcesar2_mission_flag, bcesar3_mission_flag, chickX, chickY, chickZ, shooter1X, shooter1Y, shooter1Z,
    gravX, gravY, gravZ, wheeloX, wheeloY, wheeloZ, spaceX, spaceY, spaceZ, smoke_contact_blip, sweet_contact_blip,
    ryder_contact_blip, strap_contact_blip, crash_contact_blip, intro_contact_blip, cesar_contact_blip,
    intro_blip_icon, sweet_blip_icon, ryder_blip_icon, crash_blip_icon, smoke_blip_icon, strap_blip_icon,
    cesar_blip_icon, flag_intro_mission_counter, spray_shop1, spray_shop2, spray_shop4, flag_sweet_mission_counter,
    flag_ryder_mission_counter, flag_smoke_mission_counter, flag_strap_mission_counter, flag_crash_mission_counter,
    flag_cesar_mission_counter, flag_la1fin1_mission_counter, introX, introY, introZ, sweetX, sweetY, sweetZ, ryderX,
    ryderY, ryderZ, smokeX, smokeY, smokeZ, strapX, strapY, strapZ, strap2X, strap2Y, strap2Z, crashX, crashY, crashZ,
    cesarX, cesarY, cesarZ, cat_contact_blip, bcrash_contact_blip, bcesar_contact_blip, truth_contact_blip,
    cat_blip_icon, truth_blip_icon, flag_cat_mission_counter, flag_catcutscene_counter, flag_truth_mission_counter,
    flag_bcesar_mission_counter, flag_bcrash_mission_counter, bcrashX, bcrashY, bcrashZ, truthX, truthY, truthZ,
    truth2X, truth2Y, truth2Z, bcesarX, bcesarY, bcesarZ, catX]}
  - {from: 512, names: [catY]}
  - {from: 518, names: [catZ]}
  - {from: 524, names: [
    wuzi_contact_blip, steal_contact_blip, synd_contact_blip, zero_contact_blip, trace_contact_blip]}
  - {from: 532, names: [
    scrash_contact_blip, garage_contact_blip, wuzi_blip_icon, synd_blip_icon, steal_blip_icon, garage_blip_icon,
    trace_blip_icon, zero_blip_icon, trace_contact_blip2, flag_garage_mission_counter, flag_zero_mission_counter,
    flag_wuzi_mission_counter, flag_steal_mission_counter, flag_synd_mission_counter, flag_scrash_mission_counter,
    garageX, garageY, garageZ, zeroX, zeroY, zeroZ, wuziX, wuziY, wuziZ, stealX, stealY, stealZ, syndX, syndY, syndZ,
    traceX]}
  - {from: 566, names: [traceY]}
  - {from: 570, names: [traceZ]}
  - {from: 574, names: [
    scrashX, scrashY, scrashZ, testsX, testsY, testsZ, desert_contact_blip, desert2_contact_blip, casino_contact_blip,
    vcrash_contact_blip, doc_contact_blip, heist_contact_blip, desert_blip_icon, desert2_blip_icon, casino_blip_icon,
    doc_blip_icon, heist_blip_icon, pilot_blip_icon, pilot_contact_blip, flag_desert_mission_counter,
    Theheist_blip_icon, Theheist_contact_blip, dschool_contact_blip, flag_casino_mission_counter,
    flag_vcrash_mission_counter, flag_doc_mission_counter, flag_heist_mission_counter, desertX, desertY, desertZ,
    desert2X, desert2Y, desert2Z, casinoX, casinoY, casinoZ, TheheistX, TheheistY, TheheistZ, vcrashX, vcrashY,
    vcrashZ, docX, docY, docZ, heistX, heistY, heistZ, mansion_contact_blip, grove_contact_blip, mansion_blip_icon,
    grove_blip_icon, flag_mansion_mission_counter, flag_grove_mission_counter, quarry_contact_blip,
    flag_riot_mission_counter, boat_school_blip, got_gimp_suit, bike_school_blip, mansionX, mansionY, mansionZ, groveX,
    groveY, groveZ, RouletteX, RouletteY, RouletteZ, otbX, otbY, otbZ, blackjackX, blackjackY, blackjackZ,
    driving_schoolx, driving_schooly, driving_schoolz, basketballx, basketbally, basketballz, limox, limoy, limoz,
    directorx, directory, directorz, valetx, valety, valetz, banditx, bandity, banditz, pilotx, piloty, pilotz,
    wasted_help1, wasted_help2, busted_help1, flag_store_day_food, hyfra_gen1, total_food_bought_per_day_shops,
    skip_shopping_wait, flag_changed_hair_intro2, iSetPizzaPanic, keep_offX, keep_offY, keep_offZ, tray_offX,
    tray_offY, tray_offZ, keep_off_dirX, keep_off_dirY, cam_offx, cam_offy, cam_offz, ammuX, ammuY, ammuZ,
    SHOPS_TEXT_SCALEX, SHOPS_TEXT_SCALEY, TEXT_COL_SELECT_R, TEXT_COL_SELECT_G, TEXT_COL_SELECT_B, TEXT_COL_SELECT_A,
    TEXT_COL_DULL_R, TEXT_COL_DULL_G, TEXT_COL_DULL_B, TEXT_COL_DULL_A, TEXT_COL_NA_R, TEXT_COL_NA_G, TEXT_COL_NA_B,
    TEXT_COL_NA_A, shop_name]}
  - {from: 708, names: [
    load_and_launch_mission_if_poss, open_gate_now_flag, territory_pickup, player_territory_owned, territory_cash,
    number_of_instances_of_streamed_script, flag_cat_mission1_passed, flag_cat_mission2_passed,
    flag_cat_mission3_passed, flag_cat_mission4_passed, load_and_launch_catalina_mission, flag_trigger_trailor_cut,
    main_visible_area_char, stat, flag_cycling_skill_help_tri, flag_stamina_skill_help_tri, flag_cycling_skill_help2,
    map_opened_tri, stunt_course, save_house_index, already_bought_house]}
  - {from: 760, names: [prorerty_switch]}
  - {from: 792, names: [created_marker]}
  - {from: 795, names: [airport_marker]}
  - {from: 798, names: [
    Returned_oysters, Returned_shoehorses, Returned_snapshots, Returned_tags, game_complete, all_tags_pickup1,
    all_tags_pickup2, all_tags_pickup3, all_tags_pickup4, all_photos_pickup1, all_photos_pickup2, all_photos_pickup3,
    all_photos_pickup4, all_horse_pickup1, all_horse_pickup2, all_horse_pickup3, all_horse_pickup4,
    Return_progress_Percentage, terminted_territory_pickup, millies_keycard_pickup, millies_keycard_pickup_flag,
    not_entered_millies_house, millies_double_ender, millie_marker]}
  - {from: 823, names: [created_millie_marker, Tplayer_pickup]}
  - {from: 840, names: [recreate_tplay_pickup, recreate_gfriend_pickup]}
  - {from: 847, names: [remove_grove_pickup]}
  - {from: 865, names: [grove_save_pickup]}
  - {from: 883, names: [save_index, created_save_blips, number_of_save_icons, save_pickupX]}
  - {from: 904, names: [save_pickupY]}
  - {from: 922, names: [save_pickupZ]}
  - {from: 940, names: [save_playerX]}
  - {from: 958, names: [save_playerY]}
  - {from: 976, names: [save_playerZ]}
  - {from: 994, names: [save_playerH]}
  - {from: 1012, names: [entry_exit_area, entry_exit_status, entry_exit_name]}
  - {from: 1016, names: [
    bball_r3_is_pressed, lowrider_game_is_active, lowrider_pscore, lowrider_oscore, lowrider_level,
    lowrider_last_level, lowrider_opposition_skill, wheel_fl, wheel_bl, wheel_fr, wheel_br, lowr_perfect_beat_counter,
    lowr_good_beat_counter, lowr_bad_beat_counter, lowr_overall_state, audio_line_is_active, audio_string]}
  - {from: 1034, names: [
    audio_sound_file, audio_line_terminate_all, bd_future_time_shown, bd_past_time_shown, bd_x, bd_y, bd_width,
    bd_sprite_height, bd_sprite_width, BD_RenderHit, bd_terminate_script, debug_show_beat_position, time_of_first_beat,
    time_since_first_beat, beat_display_script_started, current_wanted_list, current_wanted_car_list]}
  - {from: 1060, names: [current_wanted_car_status]}
  - {from: 1070, names: [current_import_car_list]}
  - {from: 1076, names: [unlocked_import_cars]}
  - {from: 1118, names: [imported_car, current_vehicle_cost, cross_out]}
  - {from: 1130, names: [export_name]}
  - {from: 1140, names: [import_name]}
  - {from: 1146, names: [
    restore_mobile_for_filshie, wanted_list_object, impexp_selected_day, impexp_selected_car, impexp_door_rotation,
    impexp_text_label]}
  - {from: 1153, names: [impexp_menu, impexp_panel, impexp_menu_text_label]}
  - {from: 1167, names: [impexp_day]}
  - {from: 1181, names: [
    impexp_has_been_initialised, impexp_new_cars, explain_import_help, impexp_is_complete, steal4_flag,
    import_price_multiplier, export_price_multiplier, export_damage_multiplier, imported_cars]}
  - {from: 1194, names: [
    import_car_list_input, iAPgateSF1, iAPgateSF2, iAPgateSF1b, iAPgateSF2b, iAPgateLA1, iAPgateLA2, iAPgateLV1,
    iAPgateLV2, iFlagOpenAirportGates, iGFRespectGiven]}
  - {from: 1210, names: [
    iGFAvailableFor2Player, iTransitionStages, iGFTimeStep, GF_left_stick_x, GF_left_stick_y, GF_right_stick_x,
    GF_right_stick_y, excitement, power, iCensoredVersion, GF_anim_time, GF_txtConsoleIn]}
  - {from: 1225, names: [GF_txtConsoleCheck]}
  - {from: 1229, names: [
    iGF_GlobalDM_Tough, iGF_GlobalDM_Weak_Gang, iDanceGirlfriend, iGFSpeechStatus, iGFSayContext, iCJSayContext,
    iGFContextVariation, iGF_TT_Status, iGF_TT_driver, iGF_TT_Car, iGF_TT_PedModel, iGF_TT_CarModel, iGF_TT_Blip,
    iGFdoor]}
  - {from: 1249, names: [iTerminateAllAmbience, iAreaCode, iStoredAreaCode, txtEntryExit]}
  - {from: 1256, names: [
    iGlobalPedPanicDM, iGlobalShopkeeperDM, iSetClothesPanic, iWantedOnEntry, iCheckForWeapons, iCreateDecisionMakers,
    SLOT_play_status]}
  - {from: 1264, names: [SLOT_priority]}
  - {from: 1266, names: [SLOT_ped]}
  - {from: 1268, names: [SLOT_X]}
  - {from: 1270, names: [SLOT_Y]}
  - {from: 1272, names: [SLOT_Z]}
  - {from: 1274, names: [SLOT_sample]}
  - {from: 1276, names: [load_sample, SLOT_text]}
  - {from: 1281, names: [load_text]}
  - {from: 1283, names: [actual_SLOT]}
  - {from: 1285, names: [SLOT_status]}
  - {from: 1287, names: [
    current_slot, preload_slot, cash, car_player_is_in_hj, flag_takeoff_hj, height_int_hj, flag_wheels_hj,
    stunt_flags_hj, flag_car_upsidedown_hj, counter_stunt_rolls_hj, height_decimals_int_hj, distance_decimals_int_hj,
    jumpdistance_int_hj, total_rotation_int, collision_counter, cash_reward, cash_reward_temp, height_float_hj,
    x_float_hj, y_float_hj, z_float_hj, takeoff_x_float_hj, takeoff_y_float_hj, takeoff_z_float_hj, jumpend_x_float_hj,
    jumpend_y_float_hj, jumpdistance_float_hj, heading_hj, old_heading_hj, heading_difference, heading_difference_temp,
    total_rotation, CarTwoWheelsTime, CarTwoWheelsDistanceMeterInt, CarTwoWheelsDistanceDecimalInt,
    CarTwoWheelsDistanceFeetInt, CarTwoWheelsDistance, CarTwoWheelsDistanceMeter, CarTwoWheelsDistanceFeet,
    BikeWheelieTime, BikeWheelieDistanceMeterInt, BikeWheelieDistanceDecimalInt, BikeWheelieDistanceFeetInt,
    BikeWheelieDistance, BikeWheelieDistanceMeter, BikeWheelieDistanceFeet, BikeStoppieTime,
    BikeStoppieDistanceMeterInt, BikeStoppieDistanceDecimalInt, BikeStoppieDistanceFeetInt, BikeStoppieDistance,
    BikeStoppieDistanceMeter, BikeStoppieDistanceFeet, passenger_said_jump, temp_float_hj, flag_mob_la1]}
  - {from: 1352, names: [flag_mob_LA2]}
  - {from: 1356, names: [flag_mob_cat]}
  - {from: 1366, names: [flag_mob_random]}
  - {from: 1378, names: [flag_mob_vegas]}
  - {from: 1395, names: [flag_mob_sanfran]}
  - {from: 1407, names: [
    loan_shark_reminder, loan_shark_hitmen, ring_a_ding_ding, mobile_pause, terminate_cat_calls, call_number,
    flag_mobile_timer, flag_player_answered_phone, Thekeycard_contact_blip, flag_new_cont, players_skipping_the_call,
    skip_the_mobile_call, millies_like_stat, call_delay, cell_index_start, cell_index_end, audio_slot_mobile,
    mobile_audio_labels]}
  - {from: 1444, names: [current_visible_area_cell, mobile_print_labels]}
  - {from: 1485, names: [
    Returnedfat, flag_had_taxi_jump_help, done_ambulance_progress, done_copcar_progress, done_firetruck_progress,
    done_burglary_progress, done_taxiodd_progress, done_truck_progress, done_quarry_progress, nascar_best_lap_time,
    nascar_best_time, best_nascar_result, player_has_parachute, player_landed, japcar_mod_garage_open, para_float_Vy,
    para_float_Vz, para_flare_Vy, para_flare_Vz, para_freefall_Vz, para_freefall_Vy, para_default_Vy, para_Vx, para_Vy,
    para_Vz, para_pickup_flag, para_control_off, para_force_chute_open, player_fall_state, can_skip_smoking_cutscene,
    bcesar3_passed_mission, returned_oysters_flag, flag_returned_shoehorses, flag_returned_snapshots,
    flag_returned_tags, cat_getaway_dialogue, gate_stay_open, tlf_underway, total_roulette_tables, propertyX]}
  - {from: 1556, names: [propertyY]}
  - {from: 1588, names: [propertyZ]}
  - {from: 1620, names: [zeros_property_bought, prop_save_house_blip]}
  - {from: 1653, names: [save_houseprice]}
  - {from: 1685, names: [save_housepickup]}
  - {from: 1717, names: [save_house_blip]}
  - {from: 1735, names: [
    buying_property_switch, barber_shop1, food_shop1, clothes_shop1, stadium_blip1, stadium_blip2, stadium_blip3,
    kickX, kickY, kickZ, bloodX, bloodY, bloodZ, hotringX, hotringY, hotringZ, lowrideX, lowrideY, lowrideZ,
    tag_target]}
  - {from: 1764, names: [fire_la_levels_completed]}
  - {from: 1770, names: [fire_sf_levels_completed]}
  - {from: 1776, names: [fire_vg_levels_completed]}
  - {from: 1782, names: [
    fire_total_la_completed, fire_total_sf_completed, fire_total_vg_completed, fire_total_levels_completed,
    fire_temp_counter, fire_people_created, pros_active, player_in_otb_flag, burglary_total_made, burglary_total_items,
    burglary_noise, burglary_player_spotted, flag_end_guy_audio_crash4, counter_robbery_cat4, timer_countdown_farlie3,
    int_distance_player_girl, flag_otb_robbing_peds_panic, mtbikerace_selection, flag_is_farlie3_running,
    flag_mtbike_passed_1stime, flag_dozer_passed_1stime, flag_dumper_passed_1stime, current_highest_score_kickstart,
    flag_cycling_skill_help, flag_triathalon_passed_1stime, mtbikerace_best_times]}
  - {from: 1812, names: [
    triathalon_selection, animstate_flag, playernextset_flag, tread_helpflag, animframe, upperbodymusclestat_gym,
    powerbar, animvalue, bar_animvalue, diffgym, tempfloat_gym, animationtobeplayed, animframe_bppickup,
    animframe_bpgetoff, animframe_freepickup, animframe_freegetoff, lowerbodymusclestat_gym, are_anims_loaded,
    playerexercising_flag, starttreadmill_flag, incline_tread_flag, inclinebutton_flag, reptread_flag,
    buttonpressgymtread_flag, playerstarttread_flag, playwalkanim_flag, playjoganim_flag, playsprintanim_flag,
    finishedtread_flag, ram_2p_level, bike_2p_level, heli_2p_level, cars_2p_level, peds_2p_level, failed_cesar_race,
    flag_stage_of_bcesar_race, total_cars_parked, Srange_X]}
  - {from: 1853, names: [Srange_Y]}
  - {from: 1857, names: [Srange_Z]}
  - {from: 1861, names: [
    SR_skill_award_given, sr_i, flag_shooting_range_mission, SR_range_id, impound_area, im_players_city,
    sc3_missioncar, valet_mission_terminate, valet_oddjob_opened, player_on_valet_mission, playing_scrash1,
    valet_unlocked, force_valet_cleanup, valet]}
  - {from: 1877, names: [valet_pickup_car, valet_car]}
  - {from: 1881, names: [
    drop_off_car, a_pickup_car, can_script_be_cleaned, val_Area, create_drop_off_car_now, force_valet_on_mission,
    valet_can_be_created]}
  - {from: 1890, names: [freeze_creating_drop_off_cars, debug_this, valet_task]}
  - {from: 1895, names: [valet_event, valet_scene_running, valet_mission_dead]}
  - {from: 1900, names: [
    valet_mission_completed, sc3_missioncar_alive, player_fall_safe, bball_unlocked, disable_debug,
    syn2_mission_attempts, lowrider_meeting_is_loaded, zero_revenue, zero_cash_pickup, import_export_is_active,
    player_is_in_crane, reset_crane_camera, disable_crane, disable_crane_exit, finish_crane_loading_script,
    remove_player_from_crane, disable_crane_slide, disable_crane_rotate, disable_manual_control, magno_camera_type,
    sw6_mission_attempts, bball_challenge_active, bball_challenge_high_score, bball_challenge_timer,
    bball_challenge_score, bball_help, bball_shot_dist, bball_shot_dist_decimal, bball_active, points_scored,
    bball_throw_active, g_Quarry_CashPickupKM, g_Quarry_CashPickupValueKM, g_Truck_CashPickupKM,
    g_Truck_CashPickupValueKM, d2_num_packages_collected, d6_door_health, showroom_revenue, showroom_cash_pickup,
    strap4_mission_passed_once_flag, blood_attempt, blood_passed_once, d5_best_scores]}
  - {from: 1952, names: [
    d5_total_missions_open, d5_last_played, d5_watched_first_cutscene, d5_pilot_licence_obtained, d5_bronze_generator,
    d5_silver_generator, d5_gold_generator, d5_bronze_generator_unlocked, d5_silver_generator_unlocked,
    d5_gold_generator_unlocked, boat_which_missions_are_open_flag, boat_accelerate_best_score,
    boat_simplecircuit_best_score, boat_slalom_best_score, boat_skijump_best_score, boat_hover_best_score,
    boat_cut_watched, boat_passed_once, boat_accelerate_bronzeachieved, boat_accelerate_silverachieved,
    boat_accelerate_goldachieved, boat_simplecircuit_bronzeachieved, boat_simplecircuit_silverachieved,
    boat_simplecircuit_goldachieved, boat_slalom_bronzeachieved, boat_slalom_silverachieved, boat_slalom_goldachieved,
    boat_skijump_bronzeachieved, boat_skijump_silverachieved, boat_skijump_goldachieved, boat_hover_bronzeachieved,
    boat_hover_silverachieved, boat_hover_goldachieved, boat_bronze_rewardgiven, boat_silver_rewardgiven,
    boat_gold_rewardgiven, boat_bronze_generator, boat_silver_generator, boat_gold_generator, pimp_passed_once,
    courierLA_passed_once, courierLV_passed_once, courierSF_passed_once, courierLA_revenue, courierLA_cash_pickup,
    courierSF_revenue, courierSF_cash_pickup, courierLV_revenue, courierLV_cash_pickup, ca3_driven_to_factory,
    shtr_hi_1]}
  - {from: 2022, names: [shtr_hi_2]}
  - {from: 2042, names: [shtr_hi_3]}
  - {from: 2062, names: [shtr_hi_s]}
  - {from: 2072, names: [shtr_hi_l]}
  - {from: 2082, names: [grav_hi_1]}
  - {from: 2102, names: [grav_hi_2]}
  - {from: 2122, names: [grav_hi_3]}
  - {from: 2142, names: [grav_hi_s]}
  - {from: 2152, names: [grav_hi_l]}
  - {from: 2162, names: [
    bs_open_tests, flag_trailor_cutscene, bs_wheelie_best_score, bs_stoppie_best_score, bs_the360_best_score,
    bs_the180_best_score, bs_jumpstop_best_score, bs_jumpstoppie_best_score, bs_passed, bs_the360_bronzeachieved,
    bs_the360_silverachieved, bs_the360_goldachieved, bs_the180_bronzeachieved, bs_the180_silverachieved,
    bs_the180_goldachieved, bs_wheelie_bronzeachieved, bs_wheelie_silverachieved, bs_wheelie_goldachieved,
    bs_jumpstop_bronzeachieved, bs_jumpstop_silverachieved, bs_jumpstop_goldachieved, bs_stoppie_bronzeachieved,
    bs_stoppie_silverachieved, bs_stoppie_goldachieved, bs_jumpstoppie_bronzeachieved, bs_jumpstoppie_silverachieved,
    bs_jumpstoppie_goldachieved, bs_bronze_rewardgiven, bs_silver_rewardgiven, bs_gold_rewardgiven,
    bs_bronze_generator, bs_silver_generator, bs_gold_generator, bce2_played, start_the_bcesar_race, cs1_player_car,
    flag_bce2_passed_1stime, flag_syn1_passed_1stime, flag_cas1_passed_1stime, flag_bikeschool_passed_1stime,
    flag_shtr_passed_1stime, flag_grav_passed_1stime, flag_on_courier_mission, respect_help_played, flag_syn1_skip1,
    flag_syn1_skip2, flag_bcr1_skip, menu_mode, cprace_best_position]}
  - {from: 2240, names: [cprace_best_times]}
  - {from: 2270, names: [cprace_best_lap_times]}
  - {from: 2300, names: [got_race_made_progress]}
  - {from: 2330, names: [
    total_races_completed, got_race_mission_complete, disable_mod_garage, cat_liquor_banter, cat_otb_banter,
    hm5_car_gen, cs1_race_is_go, pimpX, pimpY, pimpZ, hitchX, hitchY, hitchZ, cour1X, cour1Y, cour1Z, cour2X, cour2Y,
    cour2Z, cour3X, cour3Y, cour3Z, quarryX, quarryY, quarryZ, mountbX, mountbY, mountbZ, carcraneX, carcraneY,
    carcraneZ, demoX, demoY, demoZ, poolX, poolY, poolZ, boatsX, boatsY, boatsZ, bikesX, bikesY, bikesZ, truckX,
    truckY, truckZ, danceX, danceY, danceZ, kill2pX, kill2pY, kill2pZ, bike_2pX, bike_2pY, bike_2pZ, cars_2pX,
    cars_2pY, cars_2pZ, heli_2pX, heli_2pY, heli_2pZ, peds_2pX, peds_2pY, peds_2pZ, run_2pX, run_2pY, run_2pZ,
    demo_2pX, demo_2pY, demo_2pZ, tagX, tagY, tagZ, boxingX, boxingY, boxingZ, surviveX, surviveY, surviveZ, sumoX,
    sumoY, sumoZ, gym_is_running, played_cut1_before_crash4, played_cut2_before_crash4, shopkeeper_model_shops,
    switch_the_gym_interiors_off, cost_menu_shops, cost_menu_drawn_shops, main_menu_shops, main_menu_drawn_shops,
    bought_menu_shops, bought_menu_drawn_shops, sub_menu_shops, sub_menu_drawn_shops, price_counter, item_price]}
  - {from: 2438, names: [item_model_index]}
  - {from: 2450, names: [item_text_label]}
  - {from: 2474, names: [item_modelid]}
  - {from: 2486, names: [item_component]}
  - {from: 2498, names: [item_hilight_shops]}
  - {from: 2510, names: [
    modelid_shops, component_shops, special_camera, area_looked_for_shops, item_no_shops, temp_var_shops,
    shop_main_item_picked_shops, shop_sub_item_picked_shops, ITEM1]}
  - {from: 2520, names: [ITEM2]}
  - {from: 2522, names: [ITEM3]}
  - {from: 2524, names: [ITEM4]}
  - {from: 2526, names: [ITEM5]}
  - {from: 2528, names: [ITEM6]}
  - {from: 2530, names: [ITEM7]}
  - {from: 2532, names: [ITEM8]}
  - {from: 2534, names: [ITEM9]}
  - {from: 2536, names: [ITEM10]}
  - {from: 2538, names: [ITEM11]}
  - {from: 2540, names: [ITEM12]}
  - {from: 2542, names: [
    player_item_texture_shops, player_item_model_shops, flag_no_money_shops, flag_bought_item_already_shops,
    flag_player_owned_item_shops, area_to_look_at_shops, flag_on_neil_lowrider_mission, flag_bought_from_binco,
    flag_bought_from_prolapse, flag_bought_from_suburban, flag_bought_from_zip, flag_bought_from_victim,
    flag_bought_from_didiessachs, flag_player_got_gimp_suit, flag_player_got_valet_uniform,
    flag_player_got_casino_uniform, flag_player_got_police_uniform, flag_player_got_country_clothes,
    flag_got_mechanic_clothes, flag_got_medic_clothes, flag_got_pimp_clothes, sample_name_shop, flag_6weapons_open,
    flag_7weapons_open, flag_8weapons_open, flag_9weapons_open, flag_10weapons_open, flag_11weapons_open,
    flag_12weapons_open, flag_13weapons_open, flag_14weapons_open, flag_15weapons_open, flag_16weapons_open,
    flag_bought_gun_for_doberman, flag_on_doberman_mission, flag_gang_war_active, ammu_shop_blip]}
  - {from: 2588, names: [mod_garage_blips]}
  - {from: 2591, names: [barbers_blips]}
  - {from: 2596, names: [pizza_blips]}
  - {from: 2604, names: [burger_blips]}
  - {from: 2614, names: [chicken_blips]}
  - {from: 2626, names: [tattoo_blips]}
  - {from: 2630, names: [gym_blips]}
  - {from: 2632, names: [clothes_blips]}
  - {from: 2649, names: [spray_shop]}
  - {from: 2655, names: [
    added_all_food_blips_before, added_all_clothes_blips_before, init_ped_density, fourdragons_door, advert_f1,
    pc_door]}
  - {from: 2664, names: [
    ca3_loadingbay, g_BD_DOOR, china_town_gate, frontdoorr_a51, frontdoorl_a51, trapdoor_a51, launchdoor_a51,
    init_portakabin]}
  - {from: 2677, names: [init_portakabin_x]}
  - {from: 2683, names: [init_portakabin_y]}
  - {from: 2689, names: [init_portakabin_z]}
  - {from: 2695, names: [init_portakabin_h]}
  - {from: 2701, names: [portakabin_num, w5_storm_freighter_door, h9_door_c, tw7_trip_skip_flag]}
  - {from: 2706, names: [riot2_door]}
  - {from: 2721, names: [
    carterwall, sf_crane1_base, sf_crane1_arm, sf_crane1_trolley, sf_crane1_base_LOD, sf_crane1_arm_LOD, magno_base,
    magno_cabin, magno_arm, magno_base_LOD, magno_cabin_LOD, magno_arm_LOD, magno_base_x, magno_base_y, magno_base_z,
    magno_cabin_h, magno_arm_h, magno_arm_rotate_y, arm_rotate_y, quarry_base, quarry_stand, quarry_arm, lv_base,
    lv_arm, lv_trolley, lv_base_LOD, lv_arm_LOD, flag_attacked_keeper_food, flag_attacked_barber, flag_food_message,
    shop_item_price, shop_item_label]}
  - {from: 2754, names: [
    players_money, temp_shopX, temp_shopY, temp_shopZ, flag_1st_time_nitro_shop, gen_car1, gen_car2, gen_car3,
    gen_car4, gen_car5, gen_car6, gen_car7, gen_car8, gen_car9, gen_car10, gen_car12, gen_car13, gen_car14, gen_car15,
    gen_car17, gen_car18, gen_car19, gen_car20, tank_gen1, gen_car21, gen_car22, gen_car51, badlands_car_gen,
    highstakes_car_gen, farm_gen1, farm_gen2, farm_gen3, nascar_reward_cargen1, nascar_reward_cargen2,
    dirtrack_reward_cargen, sw6_car_gen1, steal_car_cargen1, steal_car_cargen2, steal_car_cargen3, steal_car_cargen4,
    steal_car_cargen5, done_bmx_stunt_progress, done_nrg500_stunt_progress, stunt_best_time]}
  - {from: 2799, names: [
    stunt_bmx1_cargen, stunt_bmx1_x, stunt_bmx1_y, stunt_bmx1_z, stunt_nrg500_cargen, stunt_nrg500_x, stunt_nrg500_y,
    stunt_nrg500_z, fire_truck1, fire_truck1b, fire_truck2, fire_truck3, ambulance_1, ambulance_2, ambulance_3,
    ambulance_4, ambulance_5, ambulance_6, catalinas_cargen, iGFLockedCarGenerator]}
  - {from: 2824, names: [iGFUnlockedCarGenerator]}
  - {from: 2830, names: [impexp_car_gen]}
  - {from: 2860, names: [iFieldTractor]}
  - {from: 2865, names: [iFieldHarvester]}
  - {from: 2873, names: [
    gun_toreno1, gun_toreno2, gun_toreno3, gun_toreno4, hunter_created, played_casino4_before, played_vcrash1_before,
    played_ryder1_before, iSetOTBPanic, pickup_horseshoe]}
  - {from: 2932, names: [location_photo]}
  - {from: 2982, names: [pickup_oyster]}
  - {from: 3032, names: [pickup_weapon]}
  - {from: 3249, names: [goggle_pickups]}
  - {from: 3257, names: [pickup_flowers]}
  - {from: 3297, names: [pickup_armour]}
  - {from: 3345, names: [pickup_bribe]}
  - {from: 3395, names: [
    sequence_task_obj, temp_integer_1, temp_integer_2, temp_integer_3, temp_integer_4, an, temp_float_1, temp_float_2,
    temp_float_3, x_temp, y_temp, z_temp, cherry, grape, r_69, bell, bar1_o, bar2_o, reel1_winnings]}
  - {from: 3431, names: [reel2_winnings]}
  - {from: 3449, names: [reel3_winnings]}
  - {from: 3467, names: [reel_sprite_x]}
  - {from: 3472, names: [reel_sprite_y]}
  - {from: 3477, names: [rou_text_x]}
  - {from: 3481, names: [rou_text_y]}
  - {from: 3485, names: [rou_x_scale]}
  - {from: 3487, names: [rou_y_scale]}
  - {from: 3489, names: [
    roulette_triggered, spot1_topleft_x, spot1_topleft_y, spot36_bottomright_x, spot36_bottomright_y, spot_size_x,
    spot_size_y, spot1_x, spot1_y, spot1_z, spot_selection_x, spot_selection_y, chip_position_x, chip_position_y,
    spot_increment_x, spot_increment_y, roulette_flag, wheel_rotation_timer, selected_spot_x]}
  - {from: 3658, names: [selected_spot_y]}
  - {from: 3809, names: [sprite_x, sprite_y, no_more_bets_b]}
  - {from: 3814, names: [no_money_b]}
  - {from: 3817, names: [gambling_stat_too_low_b]}
  - {from: 3820, names: [player_wins_b]}
  - {from: 3826, names: [player_leaves_b]}
  - {from: 3828, names: [place_bets_b]}
  - {from: 3830, names: [roulette_result_b]}
  - {from: 3867, names: [player_gets_credit_b]}
  - {from: 3870, names: [no_more_bets_w]}
  - {from: 3873, names: [no_money_w]}
  - {from: 3876, names: [gambling_stat_too_low_w]}
  - {from: 3879, names: [player_wins_w]}
  - {from: 3885, names: [player_leaves_w]}
  - {from: 3887, names: [place_bets_w]}
  - {from: 3889, names: [roulette_result_w]}
  - {from: 3926, names: [player_gets_credit_w]}
  - {from: 3929, names: [bce2_CHECKPOINTS_x]}
  - {from: 4014, names: [bce2_CHECKPOINTS_y]}
  - {from: 4099, names: [bce2_CHECKPOINTS_z]}
  - {from: 4184, names: [bce2_route1_x]}
  - {from: 4300, names: [bce2_route1_y]}
  - {from: 4416, names: [bce2_route1_z]}
  - {from: 4532, names: [bce2_route2_x]}
  - {from: 4630, names: [bce2_route2_y]}
  - {from: 4728, names: [bce2_route2_z]}
  - {from: 4826, names: [bce2_route3_x]}
  - {from: 4943, names: [bce2_route3_y]}
  - {from: 5060, names: [bce2_route3_z]}
  - {from: 5177, names: [a51ventcover, f1_bronze_car_gen, area51_gen]}
  - {from: 5183, names: [
    f1_silver_car_gen, f1_gold_car_gen, f1_chunky, f1_dbp, f1_scripted_cut, f1_blood_car_gen, gen_car_flying]}
  - {from: 5217, names: [car_gen_locked_sf_planes]}
  - {from: 5229, names: [gen_car_film_studio_LA]}
  - {from: 5237, names: [pickups_film_studio]}
  - {from: 5244, names: [car_gen_mtchiliad]}
  - {from: 5248, names: [car_gen_go_kart]}
  - {from: 5263, names: [car_gen_hover]}
  - {from: 5269, names: [
    car_gen_sparrow, car_gen_desert1_pcj, valet_cash_pickup, player_has_fast_reload, range_weapons_open,
    trigger_new_range_level, car_gen_duneride_kickstart, car_gen_low_rider_near_cesars, car_gen_pine]}
  - {from: 5283, names: [
    timer_wil, game_timer_wil, stored_shop_time, tell_player_to_kill_valet, range_cuts_watched, lf2_skip_allowed,
    displayed_sniper_help_text, g_VB_REAR_DOOR, g_VB_SMALL_LIFT, g_VB_BIG_LIFT, burglary_player_stealth,
    d6_trip_skips_available, iDanceReport, iDanceScore, iSwitchOffDanceMiniGame, iTerminateDanceMiniGame,
    txtCURR_DANCE_MOVE]}
  - {from: 5303, names: [txtCURR_DANCE_MOVE_P]}
  - {from: 5307, names: [txtCURR_DANCE_BLOCK]}
  - {from: 5311, names: [txtString]}
  - {from: 5315, names: [fDanceCameraX]}
  - {from: 5320, names: [fDanceCameraY]}
  - {from: 5325, names: [fDanceCameraZ]}
  - {from: 5330, names: [fDanceTargetX]}
  - {from: 5335, names: [fDanceTargetY]}
  - {from: 5340, names: [fDanceTargetZ]}
  - {from: 5345, names: [
    gym_day, gym_month, gym_final_day, gym_final_month, gym_day_fitness, burglary_male_decision,
    burglary_female_decision, burglary_gang_decision, cutscene_skip_CUT, played_none_before, none_hiscore]}
  - {from: 5365, names: [none_letter1]}
  - {from: 5385, names: [none_letter2]}
  - {from: 5405, names: [none_letter3]}
  - {from: 5425, names: [played_dual_before, dark_hiscore]}
  - {from: 5436, names: [light_hiscore]}
  - {from: 5446, names: [dark_letter1]}
  - {from: 5466, names: [dark_letter2]}
  - {from: 5486, names: [dark_letter3]}
  - {from: 5506, names: [light_letter1]}
  - {from: 5526, names: [light_letter2]}
  - {from: 5546, names: [light_letter3]}
  - {from: 5566, names: [
    ship_velocity_x, ship_velocity_y, unk_5566, shtr_lstickx, shtr_lsticky, shtr_rstickx, shtr_rsticky, shtr_temp,
    shtr_tempF, shtr_plyr_x, shtr_plyr_y, shtr_plyr_col_x, shtr_plyr_col_y, shtr_button1, shtr_player_alive,
    shtr_heat_bar, shtr_reload_start, shtr_reload_end, shtr_reload_diff, shtr_enemy_col_x, shtr_enemy_col_y,
    shtr_layer_x, shtr_origin, shtr_layer_scroll_speed_top, shtr_layer_scroll_speed_bottom, shtr_fire_speed,
    shtr_background_pos, shtr_sprite, shtr_start_time, shtr_end_time, shtr_time_diff, shtr_exp_start]}
  - {from: 5613, names: [shtr_exp_end]}
  - {from: 5629, names: [shtr_exp_diff]}
  - {from: 5645, names: [
    shtr_start_time_hit, shtr_end_time_hit, shtr_time_diff_hit, shtr_front_end, shtr_lives, shtr_score, shtr_hi_score,
    shtr_button_pressed, shtr_range_start, shtr_range_end, shtr_respawn, shtr_respawn_time, shtr_current_projectile,
    shtr_current_projectile_fired, shtr_projectile_alive]}
  - {from: 5675, names: [shtr_projectile_x]}
  - {from: 5691, names: [shtr_projectile_y]}
  - {from: 5707, names: [shtr_projectile_origin]}
  - {from: 5723, names: [shtr_projectile_col_x, shtr_projectile_col_y, shtr_up_projectile_alive]}
  - {from: 5741, names: [shtr_up_projectile_x]}
  - {from: 5757, names: [shtr_up_projectile_y]}
  - {from: 5773, names: [shtr_up_projectile_origin]}
  - {from: 5789, names: [shtr_down_projectile_alive]}
  - {from: 5805, names: [shtr_down_projectile_x]}
  - {from: 5821, names: [shtr_down_projectile_y]}
  - {from: 5837, names: [shtr_down_projectile_origin]}
  - {from: 5853, names: [
    shtr_projectile_size, shtr_shot_angle, shtr_sin_shot_angle, shtr_cos_shot_angle, shtr_x_add, shtr_y_add,
    shtr_current_enemy, shtr_enemy_alive]}
  - {from: 5876, names: [shtr_random, shtr_enemy_x]}
  - {from: 5893, names: [shtr_enemy_y]}
  - {from: 5909, names: [shtr_enemy_origin]}
  - {from: 5925, names: [shtr_enemy_speed]}
  - {from: 5941, names: [
    shtr_sin_multiplier, shtr_sin_cycle_range, shtr_sin_degree_input, shtr_sin_degree_output, shtr_initial_y,
    shtr_gen_y, shtr_gen_lo_y, shtr_gen_hi_y, shtr_amplitude, shtr_pickup_counter, shtr_pickup_collected,
    shtr_pickup_current, shtr_pickup_move_switch, shtr_pickup_x, shtr_pickup_y, shtr_speed_pickup, shtr_auto_pickup,
    shtr_multi_pickup, unk_5957, shtr_fire_alive, unk_5960, unk_5961, unk_5962, shtr_enemy_shot_speed,
    shtr_enemy_shot_x]}
  - {from: 5973, names: [shtr_enemy_shot_y]}
  - {from: 5981, names: [shtr_enemy_shot_alive]}
  - {from: 5989, names: [shtr_shot, shtr_help_diff, shtr_help_end, shtr_help_start, shtr_char]}
  - {from: 6067, names: [shtr_chars, shtr_press, shtr_draw_highlight, shtr_hi_loop, shtr_hi_1_x]}
  - {from: 6081, names: [shtr_hi_2_x]}
  - {from: 6091, names: [shtr_hi_3_x]}
  - {from: 6101, names: [shtr_hi_4_x]}
  - {from: 6111, names: [shtr_hi_1_y]}
  - {from: 6121, names: [shtr_hi_2_y]}
  - {from: 6131, names: [shtr_hi_3_y]}
  - {from: 6141, names: [shtr_hi_4_y]}
  - {from: 6151, names: [
    shtr_ranking, shtr_score_update, shtr_score_check, shtr_destination_slot, shtr_source_slot, shtr_on_table,
    shtr_level, shtr_write, shtr_played_before, shtr_current, shtr_num_gen, shtr_used]}
  - {from: 6192, names: [unk_6190]}
  - {from: 6202, names: [
    grav_plyr_x, grav_plyr_y, grav_speed_x, grav_speed_y, grav_dead_x, grav_dead_y, nGameState, grav_ground,
    grav_next_level, grav_pickups, grav_total_pickups, grav_level, grav_temp1, grav_temp2, grav_pickups_display,
    grav_buzz, grav_velocity_x, grav_velocity_y, grav_temp_1, grav_temp_2, grav_velocity_mag_sqr, grav_velocity_mag,
    grav_plyr_dead_speed, grav_fire_heading, grav_countdown, grav_countdown_temp, grav_countdown_secs,
    grav_countdown_end, grav_countdown_diff, grav_countdown_start, grav_countdown_max, grav_help_end, grav_help_diff,
    grav_help_start, grav_char]}
  - {from: 6310, names: [
    grav_chars, grav_press, grav_temp, grav_draw_highlight, grav_time_diff, grav_end_time, grav_start_time,
    grav_hi_loop, grav_hi_1_x]}
  - {from: 6328, names: [grav_hi_2_x]}
  - {from: 6338, names: [grav_hi_3_x]}
  - {from: 6348, names: [grav_hi_4_x]}
  - {from: 6358, names: [grav_hi_1_y]}
  - {from: 6368, names: [grav_hi_2_y]}
  - {from: 6378, names: [grav_hi_3_y]}
  - {from: 6388, names: [grav_hi_4_y]}
  - {from: 6398, names: [
    grav_ranking, grav_score_update, grav_score_check, grav_destination_slot, grav_source_slot, grav_on_table,
    grav_write, grav_played_before, grav_current, grav_num_gen, grav_used]}
  - {from: 6438, names: [grav_screen_x, grav_screen_y, grav_temp_x, grav_temp_y, grav_screen_temp_y, pool_view_debug]}
  - {from: 6451, names: [pool_view_debug2]}
  - {from: 6459, names: [
    debug_char_health, cam_x1, cam_y1, cam_z1, cam_x2, cam_y2, cam_z2, cam_nvec_x, cam_rvec_x, cam_nvec_y, cam_rvec_y,
    cam_dist, lowr_timer, lowr_track_to_play, timer_time_limit_zero5, van_death_counter_zero5, intro1_chat]}
  - {from: 6503, names: [intro2_chat]}
  - {from: 6537, names: [spray_can_pickup, sweet1_audio_chat]}
  - {from: 6546, names: [
    sweet1_audio_is_playing, sweet1_index, sweet1_chat_switch, sweet1_cutscene_flag, get_in_counter_swee1, sweet1_chat]}
  - {from: 6567, names: [sweet1b_chat]}
  - {from: 6583, names: [sweet3_chat]}
  - {from: 6609, names: [sweet2_chat]}
  - {from: 6637, names: [sw4_stage, sw4_hood_acc, sw4_ammo, sw4_hood_dead]}
  - {from: 6658, names: [sw4_spray_marker, sw4_blipped, sw4_cut, sw4_attack]}
  - {from: 6665, names: [sw4_hood_create]}
  - {from: 6669, names: [
    sw4_text_timer_start, sw4_text_timer_end, sw4_text_timer_diff, sw4_text_timer_flag, sw4_health_display, sw4_health,
    sw5_target]}
  - {from: 6681, names: [sw5_sweet_health, SWEET6_view_debug]}
  - {from: 6690, names: [
    sweet6_contact_blip, sw7_kanehealth, sw7_kanefuckedhealth, sw7_funeraltimer, g_Crash1_counterKM1,
    Crash1_view_debug]}
  - {from: 6703, names: [tripskip_c3flag, ryd1_time_to_daylight, ryd1_noise_bar, ryd1_text]}
  - {from: 6870, names: [r3_rnd, collected_guns, r3_total_guns, box_timer, throw_power_bar, ry2_view_debug]}
  - {from: 6883, names: [ry2_view_debug_f]}
  - {from: 6891, names: [
    ryder_health, loaded_boxes_neg, s2_meet_x, s2_meet_y, s2_meet_z, s2_random_int, smokehealth_s4, smokeshoot_s4flag,
    bikehealth_s4, m1_random_int, m1_random_int2, tripskip_s2flag, x_hud_pos]}
  - {from: 6917, names: [y_hud_pos]}
  - {from: 6931, names: [x_hud_scale]}
  - {from: 6945, names: [y_hud_scale]}
  - {from: 6959, names: [
    coords, races_timer, cs1_random_dialogue, sweethealth_f1, carhealth_f1, l1f2_sweet_health, bc1_stage, bc1_in_water,
    bc1_cut, bc1_route, bc1_route_nx, bc1_final_dest, CAT1_view_debug]}
  - {from: 6979, names: [CAT1_view_debug_f]}
  - {from: 6987, names: [
    cat1_pickups_collected, c3_trailer_health_display, c3_rand_escort, flag_has_safe_been_robbed_cat4,
    game_timer1_cat4, game_timer2_cat4, catcut_chat]}
  - {from: 7009, names: [
    tripskip_t2flag, recordflag, t2_total_weed_burnt, t2_cop_timer, flag_is_zero_on_bike, garage1_text]}
  - {from: 7226, names: [DECON_view_debug]}
  - {from: 7234, names: [portacabin_timer, sc3_countdown, cunt_x, cunt_y, g_SCrash2_spookKM, SCrash2_view_debug]}
  - {from: 7247, names: [
    wz1_health_bar, play_audio_global, f4_rnd, f4_car_damage, d6_player_in_ravine, d6_player_in_tunnel,
    d6_player_reached_first_creation_pt, d6_player_reached_second_creation_pt, d6_player_reached_fifth_creation_pt,
    d6_player_reached_sixth_creation_pt, pointer_W2, pointer2_W2, pointer3_W2, pointer4_W2, guard_pointer_W2,
    guard_limit_W2, swim_stamina_check, help_text_switch_W2, help_text_flag_W2, guard_status_W2]}
  - {from: 7268, names: [guard_timer_W2]}
  - {from: 7270, names: [
    square_attack_status_W2, attack_status_W2, p_current_square, p_last_square, x_grid_pos_W2, y_grid_pos_W2,
    player_status_W2, player_breath_W2, player_first_spot_W2, sy1_cesar_car_x, sy1_cesar_car_y, sy1_cesar_car_z,
    sy1_cesar_car_h, syn2_view_debug_f]}
  - {from: 7291, names: [syn2_view_debug]}
  - {from: 7299, names: [
    syn2_timer, syn2_time_until_backup, girl2_timer, girl_health, off1_X, off_X, off1_Y, off_Y, syn4_offsetX,
    syn4_offsetY, syn4_rnd, s4_has_phone, s4_j_health, s4_limo_hlth, s4_event, the_area_name, health_counter, s7_rnd,
    s7_velocity, s7_timer, s7_in_compound, s7_rnd_1, flag_phone_dialog_driv3, farlie3_text]}
  - {from: 7402, names: [st1_route, st1_route_nx, st1_final_dest, st1_cruise_speed, STEAL4_view_debug]}
  - {from: 7414, names: [
    st4_mission_attempts, buddy_health, s5_stingers_left, f1_bronze_award, f1_silver_award, f1_gold_award,
    fleet_destroyed_counter, transmitter_overallhealth, mission_countdown_zero1, timer_time_limit_converted_int,
    ZERO4_view_debug]}
  - {from: 7432, names: [zero4_timer, z4_pcar_health, des1_board_name]}
  - {from: 7444, names: [des1_text]}
  - {from: 7478, names: [desert3_mission_attempts, DES3_view_debug]}
  - {from: 7487, names: [DES3_view_debug_f]}
  - {from: 7495, names: [
    pheli_health, des3_heat, g_Desert6_visibilityKM, g_Desert6_failureKM, g_Desert6_timerKM, Desert6_view_debug]}
  - {from: 7508, names: [
    cut_timerr, start_timerr, d9_counting, pilot_revenue, pilot_cash_pickup, d5_cur_pitch, d5_last_pitch,
    d5_pitch_diff, d5_pitch_progress, d5_cur_roll, d5_last_roll, d5_roll_diff, d5_roll_progress, d5_negative_progress,
    d5_plane_up_component, d5_plane_reached_takeoff_point, d5_plane_taken_off, d5_plane_reached_required_altitude,
    d5_mission_plane_speed, ca1_test, ca1_spooked, ca1_random_dialogue, ca1_random_dialogue_last, c2_time_left, c2_cp,
    cas4_text]}
  - {from: 7761, names: [rosenbergs_health_C6, casino10_chat]}
  - {from: 7796, names: [doc2_heal, doc2_rnd, d2_rnd, d2_instance_health, d2_anim_rnd, hei3_spook, hei3_text]}
  - {from: 7890, names: [hei2_height, hei2_text]}
  - {from: 7927, names: [
    hst4_deliverytimer, bankvan1_health_heist5, bankvan1_upright_value_heist5, driver_gate_car_heist5,
    gate_drive_car_heist5, gate_drive_car_ai_heist5, h9_health, h9_safe_timer, h9_player_in_casino, h9_offset, h9_z1,
    h9_calculus, h9_under_door, h9_TIMERC, h9_can_see, h9_fuck_off, Mansion2_view_debug]}
  - {from: 7951, names: [
    has_seen_this_cutscene, m3_in_the_zone, m3_sweets_health, trip_skip_M5, sweets_health_grove1, grove1_chat]}
  - {from: 7990, names: [g2_sweet_hlth, g2_idlewood_off, g2_rnd, g2_lab]}
  - {from: 7995, names: [
    r1_sweets_car, r1_cesars_car, r1_mothership, r1_empty_decision_maker, r1_seq, smokehealth_fa, camx_fb, camy_fb,
    camz_fb, lookcamx_fb, lookcamy_fb, lookcamz_fb, escapetimer_fb, escapetimer_fc, gripbar_fc, fgripbardisplay_fc,
    igripbardisplay_fc, health_fc, carhealth_fc, finalerails_fcflag, rails_fcflag, rioters_fcflag, Schallenge_X]}
  - {from: 8021, names: [Schallenge_Y]}
  - {from: 8025, names: [SR_range_level]}
  - {from: 8028, names: [SR_ped_weapon]}
  - {from: 8032, names: [SR_target_state]}
  - {from: 8035, names: [sr_destroyed_elements]}
  - {from: 8038, names: [target_offset_x]}
  - {from: 8046, names: [target_offset_z]}
  - {from: 8054, names: [sr_target_rotation]}
  - {from: 8057, names: [sr_object_name]}
  - {from: 8065, names: [sr_obj, sr_target_advance_time]}
  - {from: 8069, names: [sr_Dec, SR_mission_state, SR_targets_created]}
  - {from: 8074, names: [
    sr_area, SR_flag, SR_time_check, sr_int1, sr_int2, sr_seq, sr_direction, sr_float1, sr_float2, sr_float3,
    sr_float4, sr_yoffset, SR_ped_state]}
  - {from: 8089, names: [SR_ped_can_be_created]}
  - {from: 8092, names: [sr_j, sr_obj_number, SR_ped]}
  - {from: 8097, names: [sr_target]}
  - {from: 8121, names: [sr_time_to_new_target]}
  - {from: 8124, names: [SR_skill_won, sr_Score]}
  - {from: 8128, names: [SR_temp_target]}
  - {from: 8131, names: [ammo]}
  - {from: 8135, names: [WeaponType]}
  - {from: 8139, names: [ModelForWeaponType]}
  - {from: 8143, names: [this_Watch]}
  - {from: 8152, names: [ls_has_the_knuckle_duster, gym_ls_defeated, gym_sf_defeated, player_been_taught_move]}
  - {from: 8158, names: [
    gym_lv_defeated, g_nTruckMissionsPassed, g_Truck_cashKM, g_Truck_damageKM, g_Truck_timedKM, Truck_view_debug]}
  - {from: 8171, names: [g_nQuarryMissionsPassed, g_Quarry_timerKM, g_Quarry_damageKM, g_Quarry_recordsKM]}
  - {from: 8181, names: [Quarry_view_debug]}
  - {from: 8189, names: [
    boat_mission_selection, boat_introcutscene, boatpb_flag, boat_control_flag, boat_fade_flag, boat_alpha,
    boat_which_medal_displayed, boat_which_score_displayed, boat_timer, g_Taxiodd_faresKM, g_Taxiodd_timerKM,
    g_Taxiodd_bonusKM, nHoldModGarageState, Taxiodd_view_debug]}
  - {from: 8210, names: [
    ped_time_limit, db_ambulance_level, amb_free_seats, db_firetruck_level, db_fires_extinguished, fire_time_limit,
    fire_zone_name]}
  - {from: 8218, names: [fire_zone_name2]}
  - {from: 8220, names: [
    car_or_ped_flag, car_numer_flag, cop_time_limit, total_criminals_killed, random_seed, criminal_zone]}
  - {from: 8227, names: [copcar_print_level, burglary_session_made, burglary_garage]}
  - {from: 8235, names: [
    burglary_time_to_daylight, burglary_time_to_get_out, burglary_time_to_lockup, freight_remaining,
    flag_freight_passed_1stime, flag_freight_passed_0stime, ft_distance, ft_speed, ft_help_been_displayed,
    freight_player_location, pimp_bikeostimer, pimp_runtimer, blood_players_current_time, blood_time_to_beat,
    blood_best_time, player_checkpoint_kickstart, time_now_ks, time_off_bike_ks, time_bailed_ks,
    time_left_to_find_bike_ks, time_left_to_find_bike_secs_ks, race_timer_kickstart, race_timer_seconds_kickstart,
    race_timer_mins_kickstart, race_timer_seconds2_kickstart, player_taken_too_long_kickstart,
    number_of_checkpoints_kickstart, score_kickstart, bcou_bikeostimer, bcou_timelimit, bags_on_bike,
    random_number_mtbike, stunt_timer, para_max_Vz, para_pickup, play_open_timer, ai_target_x, ai_target_y,
    ai_target_z, para_anim_time, has_freefall_started, tempf1, tempf2, tempf3, tempf4, tempf5, para_turny_rate, tempv1,
    tempv2, tempv3, tempv4, left_angle_check, right_angle_check, para_vel_change, ai_landed, player_freefall,
    initial_y, initial_z, start_cam_z, start_cam_y, para_cam_z_change, para_cam_y_change, end_cam_z, end_cam_y,
    force_chute_open, para_give_speed, para_give_heading, p_in_air, x_car_speed, y_car_speed, bce2_crate_blip]}
  - {from: 8311, names: [bce2_random, bce2_response, bce2_track_x, bce2_track_y, bce2_track_z, bce2_crate]}
  - {from: 8322, names: [bce2_crate_status]}
  - {from: 8328, names: [bce2_random_rot, bce2_crate_x]}
  - {from: 8335, names: [bce2_crate_y]}
  - {from: 8341, names: [bce2_crate_z]}
  - {from: 8347, names: [bce2_text]}
  - {from: 8371, names: [bce2_audio]}
  - {from: 8383, names: [
    bce2_text_timer_diff, bce2_text_timer_end, bce2_text_timer_start, bce2_audio_playing, bce2_counter, bce2_mobile,
    bce2_ahead_counter, bce2_audio_slot, bce2_alt_slot, phone_conversation_choice, phone_conversation_answer,
    checked_coke_pickup_z, bce_point_to_edit, start_line_point, end_line_point, spot_bets]}
  - {from: 8549, names: [
    i, winnings_this_round, total_stake_this_round, chips_stack, text_positionn_x, text_positionn_y, pad1_left_stick_x,
    pad1_left_stick_y, pad1_right_stick_x, pad1_right_stick_y, temp_int_roulette, gambling_stat, placed_chips]}
  - {from: 8712, names: [
    main_menu_bike, bike_txt, gym_TIMERC, ply_exbikex, ply_exbikey, speedbar_bike, levelbar_bike, distanceon_bike,
    distancetoaddbike_gym, distanceon_bikefloat, bike_TIMERC, temp_ply_z, bike_pedals, bike_speed_level,
    levelbar_bike_1, bike_has_KD, expedalsx, expedalsy, bike_pedals_z, bike_shake_speed, bike_start_sound,
    bike_show_stat, main_menu_bench, bench_txt, weightbp, bpress_resistance, reps_bpress, bench_weight,
    temp_bench_weight, bench_has_KD, bench_audio, bench_playing, play_bench_once, bench_sfx, bench_show_stat,
    temp_muscle_stat, main_menu_tread, tread_txt, levelbar_tread, speed_treadbar, incline_tread, distanceon_tread,
    tread_has_KD, tread_TIMERC, tread_shake_speed, tread_start_sound, tread_show_stat, main_menu_bell, sub_menu_bell,
    DUMBELL_TXT, weightdb, reps_dumbell, weight_dumbell, dumbell_resistance, powerdumbell, reps_dumbellfloat,
    incmusclestatdb, dumb_has_KD, temp_dumb_weight, dumb_weight, dumb_front_back, dumbell_player_heading,
    dumbell_player_heading1, dumbellx1, dumbelly1, dumbellcamx1, dumbellcamy1, temp_muscle_stat_dumb, dumb_sfx,
    dumb_show_stat, char_obj, release_time, anim_release_time, bball_frame_count, bball_camera_type, bball_is_active,
    bball_stored_weapon, bball_player_has_brassknuckle, bball_court_z, hoop_direction, roll_along_back_flag,
    spin_on_finger_flag, walk_with_ball_flag, walk_with_ball_start_position, run_with_ball_flag,
    run_with_ball_start_position, dunk_slide_distance, bb_cam_vec_x, bb_cam_vec_y, bb_cam_vec_z, bb_new_camera_x,
    bb_new_camera_y, bb_new_camera_z, bb_new_look_x, bb_new_look_y, bb_new_look_z, p_desired_heading, bb_desired_x,
    bb_desired_y, bb_desired_z, dunc_glide_percent, intrp_dest_x, intrp_dest_y, intrp_dest_z, intrp_start_x,
    intrp_start_y, intrp_start_z, intrp_speed, bb_vec_x, bb_vec_y, bb_vec_z, bb_vec2_x, bb_vec2_y, bb_temp_float3,
    no_of_coins, card_value]}
  - {from: 8832, names: [hold_status]}
  - {from: 8837, names: [hold_value]}
  - {from: 8842, names: [
    bet_one_value, deal_value, highlighted_button, hand_is_royal_flush, hand_is_straight_flush, hand_is_four_of_kind,
    hand_is_full_house, hand_is_flush, hand_is_straight, hand_is_three_of_kind, hand_is_two_pairs,
    hand_is_jacks_or_better, pair1, pair2, card_value_number]}
  - {from: 8861, names: [card_value_suit]}
  - {from: 8866, names: [
    hand_result, active_vidpok_machine, high_cards_held, vp_cross_is_pressed, vp_triangle_is_pressed,
    vp_dpad_is_pressed, vp_initial_stake, card_x]}
  - {from: 8878, names: [card_y]}
  - {from: 8883, names: [bet_one_x, bet_one_y, deal_x, deal_y, col_x]}
  - {from: 8893, names: [row_y]}
  - {from: 8903, names: [VIDPOK_view_debug]}
  - {from: 8905, names: [vp_yellow, vp_edit_mode, vp_edit_counter, vp_screen_x]}
  - {from: 8916, names: [vp_screen_y]}
  - {from: 8924, names: [
    vp_card_height, vp_card_width, vp_hold_button_offset, vp_hold_width, vp_hold_height, vp_border_thickness,
    vp_border_width, vp_border_height, vp_deal_width, vp_deal_height, vp_bet_one_width, vp_bet_one_height, vp_line_x]}
  - {from: 8945, names: [vp_line_y]}
  - {from: 8954, names: [vp_line_width]}
  - {from: 8963, names: [vp_line_height]}
  - {from: 8972, names: [text_scale_x]}
  - {from: 8978, names: [text_scale_y]}
  - {from: 8984, names: [text_colour_r]}
  - {from: 8990, names: [text_colour_g]}
  - {from: 8996, names: [text_colour_b]}
  - {from: 9002, names: [text_font]}
  - {from: 9008, names: [text_centre]}
  - {from: 9014, names: [text_edge]}
  - {from: 9020, names: [text_edge_r]}
  - {from: 9026, names: [text_edge_g]}
  - {from: 9032, names: [text_edge_b]}
  - {from: 9038, names: [
    button_text_offset, vp_tile_type, vp_table_x, vp_table_y, vp_table_width, vp_table_height, vp_highl_x]}
  - {from: 9049, names: [vp_highl_y]}
  - {from: 9054, names: [vp_highl_width]}
  - {from: 9059, names: [vp_highl_height]}
  - {from: 9064, names: [
    vphud_int, vp_selected_colour, vp_selected_colour_direction, TILE_WIDTH, TILE_HEIGHT, vp_in_card_value,
    vp_out_card_value, dealer_sprite_x]}
  - {from: 9079, names: [dealer_sprite_y]}
  - {from: 9087, names: [player_sprite1_x]}
  - {from: 9095, names: [player_sprite1_y]}
  - {from: 9103, names: [player_sprite1b_x]}
  - {from: 9111, names: [player_sprite1b_y]}
  - {from: 9119, names: [player_sprite2_x]}
  - {from: 9127, names: [player_sprite2_y]}
  - {from: 9135, names: [card_width, card_height, spacing_x, border_width, multiplier, next_card, dealers_cards]}
  - {from: 9149, names: [players_cards1]}
  - {from: 9157, names: [players_cards2]}
  - {from: 9165, names: [
    player_cannot_split, player_has_split, player_cannot_double, player_has_doubled1, player_has_doubled2,
    player_has_stuck1, player_has_stuck2, player_has_hit, dealer_has_stuck, player_has_quit, player_has_won1,
    player_has_won2, player_has_input, dealer_wins_by_default, player_total1, player_total1_b, player_total2,
    player_total2_b, dealer_total, dealer_total2, dealer_got_ace, player_got_ace1, player_got_ace2, player_got_bj,
    dealer_got_bj, bj_players_cash, bj_last_bet, bj_bet1, bj_bet2, bj_bet_step, bj_half_bet_f, bj_half_bet, bj_refund,
    bj_initial_stake, bj_payout, casino_credit, colour_r, colour_g, colour_b, colour_a, bj_initial_last_bet,
    bj_offering_credit, total_bj_tables, bj_chip_set]}
  - {from: 9216, names: [bj_chip_set_default_z, active_bj_table, active_bj_croupier, BLACKJ_view_debug]}
  - {from: 9228, names: [card_cheat_value, screen_pos_x]}
  - {from: 9256, names: [screen_pos_y]}
  - {from: 9283, names: [bj_chip_off_x]}
  - {from: 9291, names: [bj_chip_off_y]}
  - {from: 9299, names: [bj_chip_off_z]}
  - {from: 9307, names: [
    bj_chip_num, screen_pos, bj_adjust_mode, card_cheat_on, counter_disp, ct_temp_int, ct_this_card_value,
    in_card_value, out_card_value, bj_x2, bj_y2, bj_z2, bj_vec_x, bj_vec_y, bj_vec_z, bj_vec2_x, bj_vec2_y,
    bj_temp_float3, winning_streak, win_dialogue, current_bet]}
  - {from: 9333, names: [
    total_bet, current_bet_type, betting_step, wheel_position, wheel_position_value, wof_winnings, chip_set_1]}
  - {from: 9345, names: [chip_set_2]}
  - {from: 9351, names: [chip_set_3]}
  - {from: 9357, names: [chip_set_4]}
  - {from: 9363, names: [chip_set_5]}
  - {from: 9369, names: [chip_set_6]}
  - {from: 9375, names: [chip_set_7]}
  - {from: 9381, names: [chip_set_8]}
  - {from: 9387, names: [chip_set_z, chip_set_1_z]}
  - {from: 9394, names: [chip_set_2_z]}
  - {from: 9400, names: [chip_set_3_z]}
  - {from: 9406, names: [chip_set_4_z]}
  - {from: 9412, names: [chip_set_5_z]}
  - {from: 9418, names: [chip_set_6_z]}
  - {from: 9424, names: [chip_set_7_z]}
  - {from: 9430, names: [chip_set_8_z]}
  - {from: 9436, names: [
    marker, wof_betting_menu, wof_initial_stake, wof_refund, active_wheel, wof_x2, wof_y2, wof_z2, wof_vec_x,
    wof_vec_y, wof_vec_z, wof_vec2_x, wof_vec2_y, wof_temp_float3, total_wof_tables, txtGlobalDealerZoneName]}
  - {from: 9453, names: [
    iMyDM, homeless_brain_flag, homeless_number, homeless_waiting_flag, active_pool_table, active_pool_opponent,
    active_initial_cue, pool_min_bet, pool_max_bet, active_pool_script, txtEntryExitName]}
  - {from: 9467, names: [
    iFun, fFun, fFunTemp, iSetCasinoPanic, iBouncerAction, iSetBarPanic, iSetSTRIPPanic, iPrintStripperHelp,
    iThrowMoneyState, iLapDancesWatched, iStripperPed, iPlayerMoney, pl_plane, pl_days]}
  - {from: 9496, names: [
    pl_days_flag, pl_city_open, pl_which_city_select, pl_which_car_recording, pl_ticket_price, pl_players_money,
    pl_denied_flag, pl_control_flag, pl_game_timer_start, pl_game_timer_end, pl_game_timer_diff, pl_which_recording,
    pl_has_player_skipped, pl_undercarriage_flag, pl_undercarriage_up_time, pl_undercarriage_down_time,
    pl_print_flag_11, pl_playerx, pl_playery, pl_playerz, pl_player_heading, pl_planex, pl_planey, pl_planez,
    pl_plane_heading, pl_skip_in_how_much, pl_stop_player_skipping_flag, train_control_flag, train_car, train_speed,
    iSetRCPanic, iDance_SpeechRequest, iDance_SpeechState, iDance_SpeechCounter, d_lstickx, d_lsticky, d_rstickx,
    d_rsticky, d_player_stick_position, d_temp_float, d_vec_x, d_vec_y, iBouncerDM, iCopDM, shop_keep_ammunation,
    weapon_price, num_of_weapons, weapon_obj, created_this_weapon, weapon_name]}
  - {from: 9547, names: [stored_weapon_shop]}
  - {from: 9549, names: [section_selected_ammu]}
  - {from: 9551, names: [what_slot, weapon_ammu, model_index_ammu, anim_name_lift_ammu]}
  - {from: 9558, names: [anim_name_lift_end_ammu]}
  - {from: 9562, names: [anim_name_return_start_ammu]}
  - {from: 9566, names: [anim_name_return_ammu]}
  - {from: 9570, names: [
    shop_alarm_ammu, shop_item_ammu, player_weapontype, player_ammo, player_weapon_model, weapon_offX, weapon_offY,
    weapon_offZ, temp_slot, flag_ammu, flag_attacked_ammu_keeper, return_animation_time_ammunation,
    shop_keep_heading_ammunation, player_heading_ammunation, shop_progress_ammunation, weapon_on_counterX_shops,
    weapon_on_counterY_shops, weapon_on_counterZ_shops, ammu_offX, ammu_offY, ammu_offZ, ammu_camera_pointX,
    ammu_camera_pointY, ammu_camera_pointZ, player_armour, player_max_armour, flag_buy_ammo_flag, weapon_count_ammu,
    no_of_pistols, no_of_shotguns, no_of_microSMG, no_of_SMG, no_of_assault, no_of_thrown, no_of_rifle, no_of_armour,
    no_of_heavy, pistol_name_menu, shotgun_name_menu, microSMG_name_menu, SMG_name_menu, assault_name_menu,
    rifle_name_menu, thrown_name_menu, armour_name_menu, heavy_name_menu, no_of_different_type_weapons, pistol_array]}
  - {from: 9620, names: [shotgun_array]}
  - {from: 9623, names: [microSMG_array]}
  - {from: 9625, names: [SMG_array, assault_array]}
  - {from: 9628, names: [rifle_array]}
  - {from: 9630, names: [thrown_array]}
  - {from: 9632, names: [armour_array, second_menu_weapon]}
  - {from: 9636, names: [
    temp_var_ammu, main_menu_selection_ammu, sub_menu_selection_ammu, shop_keep_tattooX, shop_keep_tattooY,
    shop_keep_tattooZ, shop_keep_heading_tattoo, tattoo_name]}
  - {from: 9645, names: [shop_keep_tattoo, tattoo_price, stored_tattoo_shop]}
  - {from: 9649, names: [
    shopkeeper_attacked_tattoo, player_in_view_mode_tattoo, tattoo_needle, flag_tattoo, tattoo_needleX, tattoo_needleY,
    tattoo_needleZ, tattoo_needle_heading, return_animation_time_tattoo, object_animation_time_tattoo,
    shop_keep_animation_time_tattoo, tattoo_heading, cam_point_tattooX, cam_point_tattooY, cam_point_tattooZ,
    shop_progress_tattoo, tex_tattoo, model_tattoo, tex_tattoo2, model_tattoo2, name_of_player_in_anim_tattoo]}
  - {from: 9673, names: [name_of_shop_in_anim_tattoo]}
  - {from: 9677, names: [name_of_object_in_anim_tattoo]}
  - {from: 9681, names: [name_of_player_pose_anim_tattoo]}
  - {from: 9685, names: [name_of_shop_pose_anim_tattoo]}
  - {from: 9689, names: [name_of_object_pose_anim_tattoo]}
  - {from: 9693, names: [name_of_player_out_anim_tattoo]}
  - {from: 9697, names: [name_of_shop_out_anim_tattoo]}
  - {from: 9701, names: [name_of_object_out_anim_tattoo]}
  - {from: 9705, names: [
    stored_item_picked_shops, number_of_tats_in_shop, number_of_tattoos_in_area, menu_two_item_hilighted,
    previous_menu_two_item_hilighted, temp_var_shops2, number_of_tats_player_has, player_has_tattoo_in_area]}
  - {from: 9721, names: [
    flag_in_remove_tattoo_section, remove_tats_menu_drawn, remove_menu_tattoo, menu_item_no_tats,
    remove_menu_item_selected, tattoo_offsetX, tattoo_offsetY, tattoo_offsetZ, num_of_hairstyles, unk9728,
    shop_keep_barbers, hair_price, model_index_barbers, haircut_picked_barbers, modelid_barber, component_barber,
    barber_movein_barbers, return_animation_time_barbers, random_number_barbers, stored_barbers_shop]}
  - {from: 9742, names: [hairstyle_name]}
  - {from: 9744, names: [
    flag_barber, barberX, barberY, barberZ, barber_heading, unk9747, flag_viewed_hair, player_walk_barbers,
    player_task_progress_barber, player_heading_barbers, name_of_anim_barbers]}
  - {from: 9758, names: [
    getin_chaircam_offX, getin_chaircam_offY, getin_chaircam_offZ, getin_chaircam_lookat_offX,
    getin_chaircam_lookat_offY, getin_chaircam_lookat_offZ, chaircam_offX, chaircam_offY, chaircam_offZ,
    chaircam_lookat_offX, chaircam_lookat_offY, chaircam_lookat_offZ, hairstyle_cam_offX, hairstyle_cam_offY,
    hairstyle_cam_offZ, hairstyle_cam_lookat_offX, hairstyle_cam_lookat_offY, hairstyle_cam_lookat_offZ,
    getout_chair_cam_offX, getout_chair_cam_offY, getout_chair_cam_offZ, getout_chair_cam_lookat_offX,
    getout_chair_cam_lookat_offY, getout_chair_cam_lookat_offZ, leave_barb_cam_offX, leave_barb_cam_offY,
    leave_barb_cam_offZ, leave_barb_cam_lookat_offX, leave_barb_cam_lookat_offY, leave_barb_cam_lookat_offZ,
    walk_offX_barbers, walk_offY_barbers, walk_offZ_barbers, walk2_offX_barbers, walk2_offY_barbers,
    walk2_offZ_barbers, barber_shop_offsetX, barber_shop_offsetY, barber_shop_offsetZ, control_flag_barbers,
    player_item_texture_audio_shops, player_item_model_audio_shops, item_no_hairstyles, number_of_hairstyles_in_area,
    barber_look_shops, visible_area_shops, flag_restored_camera_barbers, cut_hair_flag_barber, wardrobe_name]}
  - {from: 9808, names: [
    number_of_items_wardrobe, player_in_view_mode_wardrobe, flag_player_use_changing_room_wardrobe,
    changing_room_door_wardrobe, flag_wardrobe, return_animation_time_wardrobe, object_animation_time_wardrobe,
    flag_player_in_changing_room_wardrobe, name_of_anim_wardrobe]}
  - {from: 9864, names: [current_name_of_anim_wardrobe]}
  - {from: 9868, names: [
    shop_progress_wardrobe, shop_door_model_wardrobe, main_menu_drawn_wardrobe, main_menu_wardrobe,
    shop_main_item_picked_wardrobe, number_of_wardrobe_in_shop, number_of_wardrobe_in_area, wardrobe_offX,
    wardrobe_offY, wardrobe_offZ, wardrobe_door_heading, wardrobe_locateX, wardrobe_locateY, wardrobe_locateZ,
    wardrobe_heading, wardrobe_camX, wardrobe_camY, wardrobe_camZ, wardrobe_cam_pointX, wardrobe_cam_pointY,
    wardrobe_cam_pointZ, wardrobe_hat_camX, wardrobe_hat_camY, wardrobe_hat_camZ, wardrobe_hat_cam_pointX,
    wardrobe_hat_cam_pointY, wardrobe_hat_cam_pointZ, visible_area_wardrobe, row_number_wardrobe, menu_item]}
  - {from: 9921, names: [shop_section]}
  - {from: 9945, names: [
    number_of_torso_wardrobe, number_of_legs_wardrobe, number_of_feet_wardrobe, number_of_chains_wardrobe,
    number_of_watches_wardrobe, number_of_glasses_wardrobe, number_of_hats_wardrobe, number_of_special_wardrobe,
    body_part_wardrobe]}
  - {from: 9965, names: [
    second_menu_drawn_wardrobe, second_menu_wardrobe, second_menu_item_picked_wardrobe, number_bought_items_in_area,
    third_menu_wardrobe, third_menu_drawn_wardrobe, third_menu_item_picked_wardrobe, flag_got_special_clothes_wardrobe,
    flag_remove_menu_drawn_wardrobe, remove_menu_wardrobe, draw_remove_option_wardrobe, player_in_changeroom_wardrobe,
    player_using_wardrobe, flag_bought_something_wardrobe, clothes_name]}
  - {from: 9981, names: [shop_keep_clothes, clothes_price, number_of_items_clothes, stored_clothes_shop]}
  - {from: 9986, names: [
    shopkeeper_attacked_clothes, player_in_view_mode, flag_player_use_changing_room, changing_room_door, flag_clothes,
    return_animation_time_clothes, object_animation_time_clothes, flag_player_in_changing_room, name_of_anim_clothes]}
  - {from: 9998, names: [
    shop_progress_clothes, number_of_clothes_in_shop, number_of_clothes_in_area, change_doorX, change_doorY,
    change_doorZ, clothes_offX, clothes_offY, clothes_offZ, change_room_door_heading, clothes_locateX, clothes_locateY,
    clothes_locateZ, clothes_heading, clothes_camX, clothes_camY, clothes_camZ, clothes_cam_pointX, clothes_cam_pointY,
    clothes_cam_pointZ, clothes_hat_camX, clothes_hat_camY, clothes_hat_camZ, clothes_hat_cam_pointX,
    clothes_hat_cam_pointY, clothes_hat_cam_pointZ, shop_keep_clothX, shop_keep_clothY, shop_keep_clothZ,
    shop_keep_heading_clothes, shop_door_model_clothes, player_in_changeroom_clothes, flag_bought_something_clothes,
    hash_key_clothes, shop_keep_junkfud, jfud_keep_created, food_price, found_a_food_shop, num_of_food_stuffs,
    ffood_obj, created_this_food, food_name]}
  - {from: 10041, names: [pish_flag, current_food_item, stored_shop]}
  - {from: 10045, names: [
    flag_ate_too_much_food, flag_food, flag_bought_some_food, vomit_foodshop, vomitX, vomitY, vomitZ,
    return_animation_time_food, players_fat, players_health, food_heading, flag_vomit_playing_food, junkfudX, junkfudY,
    junkfudZ, junkfud_heading, junkfud_offsetX, junkfud_offsetY, junkfud_offsetZ, junkfud_heading_offset,
    junkfud_cam_offX, junkfud_cam_offY, junkfud_cam_offZ, cam_point_junkfudX, cam_point_junkfudY, cam_point_junnkfudZ,
    foodsmall_junkfud, foodmed_junkfud, foodlarge_junkfud, foodhealthy_junkfud, vomit_camX, vomit_camY, vomit_camZ,
    vomit_cam_point_junkfudX, vomit_cam_point_junkfudY, vomit_cam_point_junnkfudZ, sample_name_shops, mod_flag,
    control_flag_mod, number_of_colours, stored_paintjob_number, paintjob_number, paintjob_number_menu,
    cam_general_modX, cam_general_modY, cam_general_modZ, cam_general_look_at_modX, cam_general_look_at_modY,
    cam_general_look_at_modZ, wheel_cam_modX, wheel_cam_modY, wheel_cam_modZ, wheel_cam_look_at_modX,
    wheel_cam_look_at_modY, wheel_cam_look_at_modZ, spoiler_cam_modX, spoiler_cam_modY, spoiler_cam_modZ,
    spoiler_cam_look_at_modX, spoiler_cam_look_at_modY, spoiler_cam_look_at_modZ, wing_cam_modX, wing_cam_modY,
    wing_cam_modZ, wing_cam_look_at_modX, wing_cam_look_at_modY, wing_cam_look_at_modZ, roof_cam_modX, roof_cam_modY,
    roof_cam_modZ, roof_cam_look_at_modX, roof_cam_look_at_modY, roof_cam_look_at_modZ, bonnet_cam_modX,
    bonnet_cam_modY, bonnet_cam_modZ, bonnet_cam_look_at_modX, bonnet_cam_look_at_modY, bonnet_cam_look_at_modZ,
    exhaust_cam_modX, exhaust_cam_modY, exhaust_cam_modZ, exhaust_look_at_cam_modX, exhaust_look_at_cam_modY,
    exhaust_look_at_cam_modZ, front_fender_cam_modX, front_fender_cam_modY, front_fender_cam_modZ,
    front_fender_look_at_cam_modX, front_fender_look_at_cam_modY, front_fender_look_at_cam_modZ, rear_fender_cam_modX,
    rear_fender_cam_modY, rear_fender_cam_modZ, rear_fender_look_at_cam_modX, rear_fender_look_at_cam_modY,
    rear_fender_look_at_cam_modZ, lights_cam_modX, lights_cam_modY, lights_cam_modZ, lights_look_at_cam_modX,
    lights_look_at_cam_modY, lights_look_at_cam_modZ, front_bullbar_cam_modX, front_bullbar_cam_modY,
    front_bullbar_cam_modZ, front_bullbar_look_at_cam_modX, front_bullbar_look_at_cam_modY,
    front_bullbar_look_at_cam_modZ, rear_bullbar_cam_modX, rear_bullbar_cam_modY, rear_bullbar_cam_modZ,
    rear_bullbar_look_at_cam_modX, rear_bullbar_look_at_cam_modY, rear_bullbar_look_at_cam_modZ, nitro_cam_modX,
    nitro_cam_modY, nitro_cam_modZ, nitro_look_at_modX, nitro_look_at_modY, nitro_look_at_modZ, custom_paint_cam_modX,
    custom_paint_cam_modY, custom_paint_cam_modZ, custom_paint_cam_look_at_modX, custom_paint_cam_look_at_modY,
    custom_paint_cam_look_at_modZ, misc_cam_modX, misc_cam_modY, misc_cam_modZ, misc_cam_look_at_modX,
    misc_cam_look_at_modY, misc_cam_look_at_modZ, mod_garage_offsetX, mod_garage_offsetY, mod_garage_offsetZ,
    mod_swap_camX, mod_swap_camY, mod_swap_camZ, mod_swap_look_at_camX, mod_swap_look_at_camY, mod_swap_look_at_camZ,
    no_of_mods_for_vehicle, new_mod_index_wil, upgradetype_mod, wing_mod_counter, roof_mod_counter,
    exhaust_mod_counter, nitro_mod_counter, spolier_mod_counter, bonnet_mod_counter, bonnetLR_mod_counter,
    wheel_mod_counter, front_bumper_mod_counter, rear_bumper_mod_counter, lights_mod_counter,
    front_bullbar_mod_counter, rear_bullbar_mod_counter, misc_mod_counter, paintjob_mod_counter, stereo_mod_counter,
    hydraulics_mod_counter, wing_mod_model_index]}
  - {from: 10219, names: [roof_mod_model_index]}
  - {from: 10231, names: [exhaust_mod_model_index]}
  - {from: 10243, names: [nitro_mod_model_index]}
  - {from: 10255, names: [spolier_mod_model_index]}
  - {from: 10267, names: [bonnet_mod_model_index]}
  - {from: 10279, names: [bonnetLR_mod_model_index]}
  - {from: 10291, names: [front_bumper_mod_model_index]}
  - {from: 10303, names: [rear_bumper_mod_model_index]}
  - {from: 10315, names: [lights_mod_model_index]}
  - {from: 10327, names: [front_bullbar_mod_model_index]}
  - {from: 10339, names: [rear_bullbar_mod_model_index]}
  - {from: 10351, names: [misc_mod_model_index]}
  - {from: 10363, names: [wheel_mod_model_index]}
  - {from: 10375, names: [stereo_mod_model_index]}
  - {from: 10387, names: [hydraulics_mod_model_index]}
  - {from: 10399, names: [upgradetype]}
  - {from: 10411, names: [
    upgrade_meun1_selected, upgrade_meun2_selected, mod_counter, number_of_mods_in_section, mod_model_index,
    flag_cant_mod, flag_car_same_colour, unk10416, unk10417, just_replaced_car_mod, original_car_mod,
    stored_car_colour1, stored_car_colour2, third_menu_shops, third_menu_drawn_shops, colour_menu_shops,
    colour_menu_drawn_shops, car_locate_modX, car_locate_modY, car_locate_modZ, stored_mod_garage_car,
    forth_menu_item1]}
  - {from: 10434, names: [forth_menu_item2]}
  - {from: 10436, names: [
    forth_menu_shops, forth_menu_drawn_shops, upgrade_meun4_selected, selected_car_colour_mods,
    upgrade_colour_selected, car_colour1_change_mods, car_colour2_change_mods, flag_no_of_car_colours, car_name_mod,
    shop_counter, number_of_paintjobs, flag_car_lowrider_carmods, car_lock_state_mod_garage, car_mod_number]}
  - {from: 10465, names: [can_car_have_mod]}
  - {from: 10481, names: [
    can_car_be_modded_counter, car_name_mod_garage, flag_car_normal_carmod, flag_car_lowrider_carmod,
    flag_car_racer_carmod, car_model_carmod1, cammy_off_X, cammy_off_Y, cammy_off_Z, crane_help1, crane_help2,
    crane_help3, disable_all_cranes, do_not_update_camera_crane1, crane1_cam_mode, crane_rope_length, cam_pos_x,
    cam_pos_y, cam_pos_z, new_cam_look_x, new_cam_look_y, new_cam_look_z, cam_look_x, cam_look_y, cam_look_z,
    cam_vec_x, cam_vec_y, cam_vec_z, crane_arm_length, dock_crane_speed, dock_crane_accel, dock_crane_max_speed,
    dock_crane_travel_vec_x, dock_crane_travel_vec_y, crane2_sound_flag, imp_cop]}
  - {from: 10524, names: [alarm_on, last_cop_task]}
  - {from: 10533, names: [cop_task_flag]}
  - {from: 10541, names: [cop_timer]}
  - {from: 10549, names: [player_is_threat]}
  - {from: 10557, names: [activate_doors, cop_territory_xa1]}
  - {from: 10562, names: [cop_territory_ya1]}
  - {from: 10566, names: [cop_territory_za1]}
  - {from: 10570, names: [cop_territory_xb1]}
  - {from: 10574, names: [cop_territory_yb1]}
  - {from: 10578, names: [cop_territory_zb1]}
  - {from: 10582, names: [cop_territory_xa2]}
  - {from: 10586, names: [cop_territory_ya2]}
  - {from: 10590, names: [cop_territory_za2]}
  - {from: 10594, names: [cop_territory_xb2]}
  - {from: 10598, names: [cop_territory_yb2]}
  - {from: 10602, names: [cop_territory_zb2]}
  - {from: 10606, names: [imp_barrier_x1]}
  - {from: 10610, names: [imp_barrier_y1]}
  - {from: 10614, names: [imp_barrier_z1]}
  - {from: 10618, names: [imp_barrier_h1]}
  - {from: 10622, names: [imp_barrier_x2]}
  - {from: 10626, names: [imp_barrier_y2]}
  - {from: 10630, names: [imp_barrier_z2]}
  - {from: 10634, names: [imp_barrier_h2]}
  - {from: 10638, names: [imp_shutter_x1]}
  - {from: 10642, names: [imp_shutter_y1]}
  - {from: 10646, names: [imp_shutter_z1]}
  - {from: 10650, names: [imp_shutter_h1]}
  - {from: 10654, names: [imp_shutter_x2]}
  - {from: 10658, names: [imp_shutter_y2]}
  - {from: 10662, names: [imp_shutter_z2]}
  - {from: 10666, names: [imp_shutter_h2]}
  - {from: 10670, names: [cop_x]}
  - {from: 10680, names: [cop_y]}
  - {from: 10690, names: [cop_z]}
  - {from: 10700, names: [cop_h]}
  - {from: 10710, names: [cop_model, car_model, imp_f, player_in_impound, i_see_you, imp_sequence, cop_event]}
  - {from: 10724, names: [blah, cop_car]}
  - {from: 10729, names: [impound_cops_created, door_control]}
  - {from: 10734, names: [door_rotation]}
  - {from: 10738, names: [door_height]}
  - {from: 10742, names: [
    imp_seq2, last_player_x, last_player_y, last_player_z, a_ped, a_driver, a_thief, a_char, play_was_on_valet_oddjob,
    a_Car, force_a_one_off_car, pause_valet_script, steal_this_car, val_h, valet_la_x]}
  - {from: 10759, names: [valet_la_y]}
  - {from: 10762, names: [valet_la_z]}
  - {from: 10765, names: [valet_la_h]}
  - {from: 10768, names: [valet_sf_x]}
  - {from: 10771, names: [valet_sf_y]}
  - {from: 10774, names: [valet_sf_z]}
  - {from: 10777, names: [valet_sf_h]}
  - {from: 10780, names: [valet_vg_x]}
  - {from: 10783, names: [valet_vg_y]}
  - {from: 10786, names: [valet_vg_z]}
  - {from: 10789, names: [valet_vg_h]}
  - {from: 10792, names: [valet_drop_off_area_x1]}
  - {from: 10796, names: [valet_drop_off_area_x2]}
  - {from: 10800, names: [valet_drop_off_area_y1]}
  - {from: 10804, names: [valet_drop_off_area_y2]}
  - {from: 10808, names: [car_park_area_x1]}
  - {from: 10812, names: [car_park_area_x2]}
  - {from: 10816, names: [car_park_area_y1]}
  - {from: 10820, names: [car_park_area_y2]}
  - {from: 10824, names: [car_park_area_z1]}
  - {from: 10828, names: [car_park_area_z2]}
  - {from: 10832, names: [valet_exit_x]}
  - {from: 10836, names: [valet_exit_y]}
  - {from: 10840, names: [valet_exit_z]}
  - {from: 10844, names: [find_drop_off_car_x1]}
  - {from: 10848, names: [find_drop_off_car_y1]}
  - {from: 10852, names: [find_drop_off_car_x2]}
  - {from: 10856, names: [find_drop_off_car_y2]}
  - {from: 10860, names: [find_drop_off_car_h1]}
  - {from: 10864, names: [find_drop_off_car_x3]}
  - {from: 10868, names: [find_drop_off_car_y3]}
  - {from: 10872, names: [find_drop_off_car_x4]}
  - {from: 10876, names: [find_drop_off_car_y4]}
  - {from: 10880, names: [find_drop_off_car_h2]}
  - {from: 10884, names: [drop_off_point_x]}
  - {from: 10888, names: [drop_off_point_y]}
  - {from: 10892, names: [drop_off_point_z]}
  - {from: 10896, names: [valet_spawn_x]}
  - {from: 10900, names: [valet_spawn_y]}
  - {from: 10904, names: [valet_spawn_z]}
  - {from: 10908, names: [valet_spawn_h]}
  - {from: 10912, names: [valet_spawn_x2]}
  - {from: 10916, names: [valet_spawn_y2]}
  - {from: 10920, names: [valet_spawn_z2]}
  - {from: 10924, names: [valet_spawn_h2]}
  - {from: 10928, names: [
    this_a, this_b, area_visible, frozen_peds, dont_clear_valets, valet_cars_to_park, valet_mission_car,
    valet_countdown, valet_mission_flag, valet_time_bonus, distance_bonus, angle_bonus, parking_bonus, a_int,
    parking_x, parking_y, parking_z, blahb, mission_drop_off_car, last_steal_Car, txtArse]}
