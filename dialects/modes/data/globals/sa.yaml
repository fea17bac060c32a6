version: 1
globals:
  - {from: 2, names: [PLAYER_CHAR, PLAYER_ACTOR]}
  - {from: 11, names: [PLAYER_GROUP]}
  - {from: 14, names: [
    DEFAULT_WAIT_TIME, Phone_Ringing_Flag, Current_Time_in_ms2, Move_Axis_X, Move_Axis_Y, Special_Axis_X,
    Special_Axis_Y, Help_Bicycle_1_Shown, Marker_Trucking_Mission]}
  - {from: 24, names: [Mission_Intro_Passed, STAT_Unlocked_Cities_Number, Shooting_Available, Tags_Painted_Percentage]}
  - {from: 29, names: [Mission_Running_Dog_Failed]}
  - {from: 31, names: [Marker_Emmets_Gun, Pickup_Emmets_Colt45, STAT_Lung_Capacity, Time_Hours, Time_Mins]}
  - {from: 39, names: [Time_From_Last_Call_Got_Flag, Weekday]}
  - {from: 42, names: [Flight_School_Intro_Flag, Active_Interior]}
  - {from: 45, names: [Selected_Menu_Item]}
  - {from: 48, names: [tempvar_Actor_Car, tempvar_Car_Type, Help_Valet_Shown, Help_Denise_Shown, Help_Stealth_Shown]}
  - {from: 54, names: [Help_INTRO_Shown]}
  - {from: 57, names: [LS_Final_Missions_Started]}
  - {from: 62, names: [Help_Trucker_MIssions_Shown]}
  - {from: 64, names: [
    Catalina_Total_Passed_Missions, Help_Groove_Shown, Marker_Wang_Cars, AMMU_Icons_Shown, Distance_Between_Points,
    tempvar_X_coord, tempvar_Y_coord, tempvar_Z_coord, tempvar_Angle, tempvar_Float_1, tempvar_Float_2,
    tempvar_Float_3]}
  - {from: 82, names: [
    Help_Bicycle_2_Shown, Help_DriveBy_Shown, Help_Follow_Icon_Shown, Help_Camera_and_Radio_Shown,
    Mission_Back_to_School_Passed, Mission_Learning_to_Fly_Passed]}
  - {from: 90, names: [Mission_Kickstart_Passed]}
  - {from: 106, names: [Help_SF_Photos_Shown]}
  - {from: 119, names: [Help_Wasted_Shown]}
  - {from: 121, names: [
    Custom_Tournament_Flag, LSGym_Icon, STAT_Cycling_Skill, Pickup_Info_Conversation, Help_Chat_Shown,
    Help_Busted_Shown]}
  - {from: 128, names: [Show_Shop_Sphere]}
  - {from: 130, names: [
    Actor_Smoke, Actor_Sweet, Actor_Ryder, Actor_Cesar, Actor_OG_Loc, Smoke_Car, Sweet_Car, Ryder_Car]}
  - {from: 146, names: [Actor_Truth, Actor_Catalina, ONMISSION_Paramedic, ONMISSION_Firefighter, Help_Firetruck_Shown]}
  - {from: 152, names: [
    ONMISSION_Stunt_BMX, ONMISSION_Stunt_NRG500, Current_Language, SECOND_PLAYER, SECOND_PLAYER_ACTOR]}
  - {from: 165, names: [ONMISSION_Burglary]}
  - {from: 175, names: [ONMISSION_Chiliad]}
  - {from: 180, names: [Total_Passengers_DroppedOff, Help_Toggle_OddJob_Shown, ONMISSION_TAXI]}
  - {from: 184, names: [Current_Time_in_ms, TempVar_Call_Time, Time_From_Last_Call, STAT_Stamina]}
  - {from: 189, names: [ONMISSION_Courier]}
  - {from: 194, names: [LOWR_CONT_Script_Launched, Mission_Cesar_Vialpando_Passed]}
  - {from: 199, names: [Help_Croupier_Uniform_Shown]}
  - {from: 248, names: [Help_Swim_Shown]}
  - {from: 271, names: [Current_Flight_Record]}
  - {from: 352, names: [Race_Index, Girl_Desired_Progress_To_Invite]}
  - {from: 359, names: [Girl_Progress]}
  - {from: 365, names: [Girl_Desired_SexAppeal]}
  - {from: 389, names: [Girlfriend]}
  - {from: 393, names: [Girl_Dated_Now]}
  - {from: 398, names: [GirlMarker]}
  - {from: 406, names: [Girls_Gifts_bitmask, GYM_STAT_Fat, Garage_BODLAWN_Icon, ONMISSION, Help_SprayCan_Shown]}
  - {from: 414, names: [Garage_MODLAST_Icon]}
  - {from: 417, names: [BCESAR2_Script_Launched, BCESAR3_Script_Launched]}
  - {from: 422, names: [X_Pershing_Square_LS, Y_Pershing_Square_LS, Z_Pershing_Square_LS]}
  - {from: 435, names: [Marker_Sweet_House]}
  - {from: 438, names: [Marker_Crash_LS]}
  - {from: 440, names: [
    Marker_Cesar_LS, icon_CJ, icon_Sweet, icon_Ryder, icon_Crash, icon_Big_Dmoke, icon_OG_Loc, icon_Cesar,
    Intro_Total_Passed_Missions]}
  - {from: 452, names: [
    Sweet_Total_Passed_Missions, Ryder_Total_Passed_Missions, Smoke_Total_Passed_Missions,
    OG_Loc_Total_Passed_Missions, CRASH_LS_Total_Passed_Missions, Mission_Lowrider_Passed,
    LS_FINAL_Total_Passed_Missions, X_Johnson_house, Y_Johnson_house, Z_Johnson_house, X_Sweet_House, Y_Sweet_House,
    Z_Sweet_House, X_Ryder_House, Y_Ryder_House, Z_Ryder_house, X_Big_Smoke_House, Y_Big_Smoke_House,
    Z_Big_Smoke_House, X_OG_Loc_Work, Y_OG_Loc_Work, Z_OG_Loc_Work, X_OG_Loc_House, Y_OG_Loc_House, Z_OG_Loc_House,
    X_CRASH_LS, Y_CRASH_LS, Z_CRASH_LS, X_Cesar_house, Y_Cesar_house, Z_Cesar_house, Marker_Catalina]}
  - {from: 485, names: [Marker_Cesar_Montgomery, Marker_Truth_Farm, icon_Catalina, icon_Truth]}
  - {from: 491, names: [
    Truth_Total_Passed_Missions, Cesar_Total_Passed_Missions, Mission_Badlands_Passed, X_Angel_Pine, Y_Angel_Pine,
    Z_Angel_Pine, X_Truth_Farm, Y_Truth_Farm, Z_Truth_Farm, X_Angel_Pine_Motel, Y_Angel_Pine_Motel, Z_Angel_Pine_Motel,
    X_Montgomery, Y_Montgomery, Z_Montgomery, X_Catalina_House, X_Local_Liquor_Store, X_Small_Town_Bank,
    X_Tanker_Commander, X_Against_All_Odds, X_Meeting_Catalina, Y_Catalina_House, Y_Local_Liquor_Store,
    Y_Small_Town_Bank, Y_Tanker_Commander, Y_Against_All_Odds, Y_Meeting_Catalina, Z_Catalina_House,
    Z_Local_Liquor_Store, Z_Small_Town_Bank, Z_Tanker_Commander, Z_Against_All_Odds, Z_Meeting_Catalina]}
  - {from: 533, names: [
    Marker_Triads_SF_Garage, icon_Woozie, icon_LocoSyndicate, icon_Cesar_2, icon_Triads, icon_Race, icon_Zero]}
  - {from: 541, names: [
    Garage_Total_Passed_Missions, Zero_Total_Passed_Missions, Wuzimu_Total_Passed_Missions,
    Steal_Total_Passed_Missions, Syndicate_Total_Passed_Missions, CRASH_SF_Total_Passed_Missions, X_SF_garage,
    Y_SF_garage, Z_SF_garage, X_Zero_RC_shop, Y_Zero_RC_shop, Z_Zero_RC_shop, X_Woozie_House, Y_Woozie_House,
    Z_Woozie_House, X_SF_garage_2, Y_SF_garage_2, Z_SF_garage_2, X_Jizzy_Club, Y_Jizzy_Club, Z_Jizzy_Club,
    X_Race_Tournament_Point]}
  - {from: 566, names: [Y_Race_Tournament_Point]}
  - {from: 570, names: [Z_Race_Tournament_Point]}
  - {from: 574, names: [
    X_SF_Garage_3, Y_SF_Garage_3, Z_SF_Garage_3, X_Driving_School, Y_Driving_School, Z_Driving_School]}
  - {from: 586, names: [
    icon_Toreno, icon_Airyard, icon_Triads_Casino, icon_MadDog, icon_Mafia_Casino, icon_School, Marker_Pilot_School,
    Toreno_Total_Passed_Missions, icon_Cash]}
  - {from: 597, names: [Casino_Total_Passed_Missions]}
  - {from: 600, names: [
    Heist_Total_Passed_Missions, X_Tierra_Robada_Ranch, Y_Tierra_Robada_Ranch, Z_Tierra_Robada_Ranch, X_Old_Airport,
    Y_Old_Airport, Z_Old_Airport, X_The_Four_Dragons_Casino, Y_The_Four_Dragons_Casino, Z_The_Four_Dragons_Casino,
    X_The_Four_Dragons_Casino_2, Y_The_Four_Dragons_Casino_2, Z_The_Four_Dragons_Casino_2, X_Prickle_Pine_LV,
    Y_Prickle_Pine_LV, Z_Prickle_Pine_LV, X_Royal_Casino, Y_Royal_Casino, Z_Royal_Casino, X_Caligula_Palace,
    Y_Caligula_Palace, Z_Caligula_Palace]}
  - {from: 624, names: [
    icon_CJ_2, icon_Sweet_2, Mansion_Total_Passed_Missions, Grove_Total_Passed_Missions, Marker_Quarry_Mission,
    Riot_Total_Passed_Missions]}
  - {from: 631, names: [Help_Gimp_Suit_Shown]}
  - {from: 633, names: [X_Madd_Dogg_Crib, Y_Madd_Dogg_Crib, Z_Madd_Dogg_Crib]}
  - {from: 669, names: [Pickup_Info_Hospital, Pickup_Info_Hospital_2, Pickup_Info_Police]}
  - {from: 673, names: [parked_Hydra, Total_Food_Eaten]}
  - {from: 677, names: [
    FOOD_Player_Aggressive_Flag, X_Buy_Marker, Y_Buy_Marker, Z_Buy_Marker, X_Start_Anim_Food, Y_Start_Anim_Food,
    Z_Start_Anim_Food]}
  - {from: 686, names: [X_Camera, Y_Camera, Z_Camera, AMMU_X_Seller, AMMU_Y_Seller, AMMU_Z_Seller]}
  - {from: 706, names: [Current_Shop_GXT_Name]}
  - {from: 708, names: [Video_Game]}
  - {from: 710, names: [
    GS_Gang_Money_Pickup, GS_Gang_Turf_Controlled, GS_Gang_Cash, Script_Status, Mission_Local_Liquor_Store_Passed,
    Mission_Small_Town_Bank_Passed, Mission_Tanker_Commander_Passed, All_Catalina_missions_passed,
    Catalina_Selected_Mission]}
  - {from: 720, names: [
    GymFight_Interior, STAT_Driving_Skill, Help_TRI_Cycling_Shown, Help_TRI_Stamina_Shown, Help_BMX_Cycling_Shown,
    Help_TRI_NoCock_Shown, STUNT_Mission_Type, BUY_Index, Property_Bought_Flags]}
  - {from: 760, names: [Property_Indexes]}
  - {from: 798, names: [
    Collected_Oysters, Collected_Horshoes, STAT_Taken_Photos, STAT_Tags_Sprayed, _100_Percent_Complete]}
  - {from: 815, names: [STAT_Percentage_Completed, GS_Money_Pickup_Exists, Pickup_Keycard, Pickup_Keycard_Collected]}
  - {from: 865, names: [Save_Pickups]}
  - {from: 883, names: [Save_Pickups_Index, Save_Pickups_Exist, Total_Available_Save_Pickups, Save_Pickups_X]}
  - {from: 904, names: [Save_Pickups_Y]}
  - {from: 922, names: [Save_Pickups_Z]}
  - {from: 940, names: [Save_Points_X]}
  - {from: 958, names: [Save_Points_Y]}
  - {from: 976, names: [Save_Points_Z]}
  - {from: 994, names: [Save_Points_Angle]}
  - {from: 1018, names: [LOWR_Player_Points, LOWR_Opposition_Points]}
  - {from: 1030, names: [LOWR_Last_Displayed_Text_ID, Audio_Line_Is_Active, Actor_Speech_GXT_Reference]}
  - {from: 1034, names: [Actor_Speech_WAV_File]}
  - {from: 1049, names: [Current_Wanted_List, Car_Models_To_Export]}
  - {from: 1060, names: [Export_Cars_Status]}
  - {from: 1070, names: [Import_Cars_Model]}
  - {from: 1076, names: [Unlocked_Import_Cars]}
  - {from: 1118, names: [Import_Car, Import_Car_Price, WantedCrossOFF_Objects]}
  - {from: 1147, names: [Wanted_List_Object]}
  - {from: 1149, names: [Import_Panel_Row]}
  - {from: 1151, names: [Import_Model_Name]}
  - {from: 1154, names: [Import_Car_Panel, Import_Car_Names]}
  - {from: 1167, names: [Import_Days]}
  - {from: 1182, names: [Import_New_Available_Cars_Number, Help_Import_Shown, All_Cars_Collected_Flag]}
  - {from: 1186, names: [
    Import_Price_Multiplier, Export_Price_Multiplier, Export_Price_Health_Multiplier, Import_Car_Handles]}
  - {from: 1203, names: [Airport_Open_Flag, GirlRespect]}
  - {from: 1212, names: [GF_WAIT_TIME]}
  - {from: 1217, names: [GFSEX_Excitement, GFSEX_Power, GF_Censore_Flag, GF_Anim_Time]}
  - {from: 1242, names: [GirlDoors]}
  - {from: 1249, names: [PLAYER_IN_INTERIOR]}
  - {from: 1252, names: [Active_Interior_Name]}
  - {from: 1256, names: [Interior_Decision_Maker_A, Interior_Decision_Maker_B]}
  - {from: 1259, names: [Player_Wanted_Level]}
  - {from: 1289, names: [HJ_Bonus, HJ_Player_Car, HJ_Begin_Stunt_Flag, HJ_Stunt_Height]}
  - {from: 1294, names: [
    HJ_Stunt_Bonus_Mult, HJ_Stunt_Flipping_Flag, HJ_Stunt_Flips, HJ_Stunt_Height_Rem, HJ_Stunt_Distance_Max_Rem,
    HJ_Stunt_Distance_Max_Int, HJ_Stunt_Rotation_Int]}
  - {from: 1302, names: [
    HJ_Stunt_Bonus, HJ_Stunt_Bonus_Temp, HJ_Car_Z_Max, HJ_Car_X, HJ_Car_Y, HJ_Car_Z, HJ_Car_X_Begin_Stunt,
    HJ_Car_Y_Begin_Stunt, HJ_Car_Z_Begin_Stunt, HJ_Car_X_End_Stunt, HJ_Car_Y_End_Stunt, HJ_Stunt_Distance_Max_Float,
    HJ_Car_Angle_Begin_Stunt, HJ_Car_Angle]}
  - {from: 1318, names: [
    HJ_Stunt_Rotation_Float, HJ_TwoWheels_Time, HJ_TwoWheels_Distance_Meters_Int, HJ_TwoWheels_Distance_Meters_Rem,
    HJ_TwoWheels_Distance_Feet, HJ_TwoWheels_Distance_Float, HJ_TwoWheels_Distance_Meters_Float,
    HJ_TwoWheels_Distance_Feet_Float, HJ_Wheelie_Time, HJ_Wheelie_Distance_Meters_Int, HJ_Wheelie_Distance_Meters_Rem,
    HJ_Wheelie_Distance_Feet, HJ_Wheelie_Distance_Float, HJ_Wheelie_Distance_Meters_Float,
    HJ_Wheelie_Distance_Feet_Float, HJ_Stoppie_Time, HJ_Stoppie_Distance_Meters_Int, HJ_Stoppie_Distance_Meters_Rem,
    HJ_Stoppie_Distance_Feet, HJ_Stoppie_Distance_Float, HJ_Stoppie_Distance_Meters_Float,
    HJ_Stoppie_Distance_Feet_Float]}
  - {from: 1341, names: [HJ_Temp_Float]}
  - {from: 1412, names: [Cellphone_Call_ID, Call_Time_Stored_Flag, Call_Answered]}
  - {from: 1418, names: [
    Help_SkipCall_Shown, STAT_Progress_With_Millie, Recall_Time, Dialog_Index, Dialog_Array_Size, Dialog_WAV_Id,
    Dialog_WAV]}
  - {from: 1445, names: [Dialog_Subtitles]}
  - {from: 1485, names: [STAT_Fat]}
  - {from: 1488, names: [Mission_Vigilante_Passed]}
  - {from: 1490, names: [Mission_Burglary_Passed, Mission_Taxi_Passed, Mission_Trucking_Passed, Mission_Quarry_Passed]}
  - {from: 1497, names: [Parachute_Creation_Stage]}
  - {from: 1513, names: [FreeFall_Stage]}
  - {from: 1516, names: [All_Ousters_Collected, All_Horseshoes_Collected, All_Photos_Taken, All_Tags_Sprayed]}
  - {from: 1524, names: [X_Property_To_Buy]}
  - {from: 1556, names: [Y_Property_To_Buy]}
  - {from: 1588, names: [Z_Property_To_Buy]}
  - {from: 1620, names: [Zero_RCShop_Bought]}
  - {from: 1685, names: [Buy_Asset_Pickups]}
  - {from: 1735, names: [
    Property_Buying_Now, Marker_Idlewood_Barber, Marker_Idlewood_Pizzeria, Marker_Ganton_Clothes_Shop]}
  - {from: 1792, names: [BURGLARY_Noise_f, BURGLARY_Detected_Flag]}
  - {from: 1800, names: [ONMISSION_Mike_Toreno, Mission_Chiliad_Challenge_Passed]}
  - {from: 1805, names: [Help_Chiliad_Cycling_Shown, Mission_BeatTheCock_Passed]}
  - {from: 1812, names: [Mission_BeatTheCock_Type]}
  - {from: 1848, names: [VALET_Parked_Cars_Number, Shooting_X]}
  - {from: 1853, names: [Shooting_Y]}
  - {from: 1857, names: [Shooting_Z]}
  - {from: 1862, names: [
    Shooting_Index, ONMISSION_Shooting, Shooting_Index_2, IMPOUND_Town_Number, Current_Town_Number]}
  - {from: 1910, names: [flag_Player_In_Crane]}
  - {from: 1941, names: [Mission_BloodRing_Passed, Flight_School_Records]}
  - {from: 1952, names: [
    Flight_School_Contests_Passed, Flight_School_Current_Contest, Flight_School_Brief_Played, Pilot_License_Obtained,
    parked_Rustler, parked_Stunt, parked_Hunter, parked_Rustler_Exists, parked_Stunt_Exists, parked_Hunter_Exists]}
  - {from: 1969, names: [Mission_Boat_School_Passed]}
  - {from: 1985, names: [
    parked_Marquis_Exists, parked_Squalo_Exists, parked_Jetmax_Exists, parked_Marquis, parked_Squalo, parked_Jetmax,
    Mission_Pimping_Passed, Mission_Courier_LS_Passed, Mission_Courier_LV_Passed, Mission_Courier_SF_Passed]}
  - {from: 2189, names: [
    parked_Freeway_Exists, parked_FCR900_Exists, parked_NRG500_Exists, parked_Freeway, parked_FCR900, parked_NRG500,
    BCESAR2_Times_Passed, Mission_WuZiMu_Started_Flag]}
  - {from: 2198, names: [BCESAR2_Passed_Once]}
  - {from: 2201, names: [Mission_Driving_School_Passed]}
  - {from: 2205, names: [Help_Respect_Shown]}
  - {from: 2209, names: [Current_Tournament, Races_Best_Result]}
  - {from: 2240, names: [Races_Current_Best_Time]}
  - {from: 2270, names: [Races_New_Best_Time]}
  - {from: 2300, names: [Races_Won]}
  - {from: 2330, names: [
    Races_Won_Number, All_Races_Won_Prize_Flag, CARMOD_Disabled_Flag, Catalina_Dialog_Liquor_Store_Played,
    Catalina_Dialog_Betting_Shop_Played, Leviathan_Parked]}
  - {from: 2412, names: [ONMISSION_GYMFIGHT]}
  - {from: 2415, names: [Seller_Model, Gyms_Accessible_Flag]}
  - {from: 2510, names: [ShoppingItem_ModelCRC, ShoppingItem_BodyPart]}
  - {from: 2555, names: [
    Gimp_Suit_Available, Valet_Uniform_Available, Croupier_Uniform_Available, Cop_Uniform_Available,
    Rural_Clothes_Available, Racing_Suit_Available, Medic_Uniform_Available, Pimp_Suit_Available]}
  - {from: 2630, names: [SFGym_Icon, LVGym_Icon]}
  - {from: 2667, names: [Object_M_A51_BLASTDOORR, Object_M_A51_BLASTDOORL]}
  - {from: 2729, names: [Crane_Magnet]}
  - {from: 2748, names: [flag_Player_Attack_Food_Seller]}
  - {from: 2754, names: [Shops_Player_Cash]}
  - {from: 2777, names: [parked_Rhino]}
  - {from: 2795, names: [Mission_BMX_Stunt_Passed, Mission_NRG500_Stunt_Passed, STUNT_Missions_BestTime]}
  - {from: 2799, names: [
    parked_BMX_Glen_Park, X_STUNT_Mission_BMX, Y_STUNT_Mission_BMX, Z_STUNT_Mission_BMX, parked_NRG500_Easter_Basin,
    X_STUNT_Mission_NRG500, Y_STUNT_Mission_NRG500, Z_STUNT_Mission_NRG500]}
  - {from: 2818, names: [parked_Girlfriend_Cars]}
  - {from: 2824, names: [parked_Girlfriend_Cars_numplate]}
  - {from: 2830, names: [parked_IMPEXPM_cars]}
  - {from: 3397, names: [Color_Red, Color_Green, Gambles_CashWin]}
  - {from: 3929, names: [X_BCE2_Checkpoints]}
  - {from: 4014, names: [Y_BCE2_Checkpoints]}
  - {from: 4099, names: [Z_BCE2_Checkpoints]}
  - {from: 4184, names: [X_BCE2_Patriot_Checkpoints]}
  - {from: 4300, names: [Y_BCE2_Patriot_Checkpoints]}
  - {from: 4416, names: [Z_BCE2_Patriot_Checkpoints]}
  - {from: 5177, names: [Object_M_A51_VENTCOVERB]}
  - {from: 5189, names: [parked_Planes]}
  - {from: 5217, names: [parked_SF_planes]}
  - {from: 5293, names: [BURGLARY_Noise_i]}
  - {from: 5296, names: [DANCE_SCORE]}
  - {from: 5299, names: [DANCE_ANIM]}
  - {from: 5307, names: [DANCE_ANIM_IFP]}
  - {from: 5345, names: [
    Current_Month_Day, Current_Month, GYM_Month_Day_When_Limit_Reached, GYM_Month_When_Limit_Reached, GYM_Day_Limit]}
  - {from: 5993, names: [SHTR_characters]}
  - {from: 6473, names: [BeefyBaron_Time, BeefyBaron_Score]}
  - {from: 6959, names: [CPRACE_Debug_Checkpoint_Index]}
  - {from: 6987, names: [CAT1_Pickups_Collected]}
  - {from: 7263, names: [STAT_Lung_Capacity_for_wuzi]}
  - {from: 7300, names: [SYN2_Time_Until_Backup]}
  - {from: 7432, names: [ZERO4_Time, ZERO4_Car_Health]}
  - {from: 8159, names: [Trucking_Total_Passed_Missions]}
  - {from: 8171, names: [Quarry_Missions_Passed]}
  - {from: 8181, names: [Quarry_Stage]}
  - {from: 8211, names: [Paramedic_Mission_Level]}
  - {from: 8228, names: [BUGRLARY_Cash, Burglary_Garages]}
  - {from: 8235, names: [BURGLARY_Daylight, BURGLARY_Escape_Time_Sec, BURGLARY_Time_left]}
  - {from: 8269, names: [Pickup_Parachute]}
  - {from: 8395, names: [BCE_Checkpoints_Index]}
  - {from: 8550, names: [ROULETE_Cash_Won]}
  - {from: 8559, names: [ROULETE_Player_Cash, STAT_Gambling_Skill, ROULETE_Chips]}
  - {from: 8717, names: [GYM_GymBike_Power, GYM_GymBike_Level, GYM_GymBike_Distance]}
  - {from: 8739, names: [GYM_Bench_Weight, GYM_STAT_Bench_Heaviest_Weight]}
  - {from: 8759, names: [GYM_Dumbbells_Panel]}
  - {from: 8764, names: [GYM_Dumbbells_Panel_Selected_Index]}
  - {from: 8770, names: [GYM_STAT_Dumbbells_Heaviest_Weight, GYM_Dumbbells_Weight]}
  - {from: 8868, names: [High_Cards_Number]}
  - {from: 8873, names: [POKER_X_Card]}
  - {from: 8878, names: [POKER_Y_Card]}
  - {from: 8883, names: [POKER_X_Bet_One, POKER_Y_Bet_One, POKER_X_Deal, POKER_Y_Deal, POKER_X_Col]}
  - {from: 8893, names: [POKER_Y_Row]}
  - {from: 8907, names: [POKER_Counter, POKER_X_screen]}
  - {from: 8916, names: [POKER_Y_screen]}
  - {from: 8924, names: [
    POKER_Card_Height, POKER_Card_Width, POKER_Hold_Button_Offset, POKER_Hold_Width, POKER_Hold_Height,
    POKER_Border_Thickness]}
  - {from: 8932, names: [POKER_Deal_Width, POKER_Deal_Height, POKER_Bet_One_Width, POKER_Bet_One_Height, POKER_X_Line]}
  - {from: 8945, names: [POKER_Y_Line]}
  - {from: 8954, names: [POKER_Line_Width]}
  - {from: 8963, names: [POKER_Line_Height]}
  - {from: 8972, names: [POKER_X_Text_Scale]}
  - {from: 8978, names: [POKER_Y_Text_Scale]}
  - {from: 8984, names: [POKER_Text_Color_R]}
  - {from: 8990, names: [POKER_Text_Color_G]}
  - {from: 8996, names: [POKER_Text_Color_B]}
  - {from: 9002, names: [POKER_Text_Font]}
  - {from: 9008, names: [POKER_Text_Centre]}
  - {from: 9014, names: [POKER_Text_Edge]}
  - {from: 9020, names: [POKER_Text_Edge_R]}
  - {from: 9026, names: [POKER_Text_Edge_G]}
  - {from: 9032, names: [POKER_Text_Edge_B]}
  - {from: 9038, names: [
    POKER_Button_Text_Offset, POKER_Tile_Type, POKER_Table_X, POKER_Table_Y, POKER_Table_Width, POKER_Table_Height]}
  - {from: 9067, names: [POKER_Tile_Width, POKER_Tile_Height]}
  - {from: 9071, names: [BJACK_X_Player_Sprite]}
  - {from: 9079, names: [BJACK_Y_Player_Sprite]}
  - {from: 9135, names: [BJACK_Card_Width, BJACK_Card_Height]}
  - {from: 9138, names: [BJACK_Border_Width]}
  - {from: 9140, names: [BJACK_Card_ID]}
  - {from: 9165, names: [
    BJACK_Player_cannot_Split, BJACK_Player_has_split, BJACK_Player_cannot_double, BJACK_Player_has_doubled1,
    BJACK_Player_has_doubled2, BJACK_Player_has_stucked1, BJACK_Player_has_stucked2, BJACK_Player_has_hit1,
    BJACK_Dealer_has_stuck, BJACK_Player_has_quit, BJACK_Player_has_won1, BJACK_Player_has_won2,
    BJACK_Player_has_input, BJACK_Dealer_wins_by_default, BJACK_Player_total1, BJACK_Player_total1_B,
    BJACK_Player_total2, BJACK_Player_total2_B, BJACK_Dealer_total, BJACK_Dealer_total2, BJACK_Dealer_got_ace,
    BJACK_Player_got_ace1, BJACK_Player_got_ace2, BJACK_Player_got_BJACK]}
  - {from: 9190, names: [BJACK_Player_cash, BJACK_last_bet, BJACK_Bet1, BJACK_Bet2, BJACK_Bet_Step]}
  - {from: 9196, names: [BJACK_Half_Bet, BJACK_Refund, BJACK_Initial_Stake, BJACK_Payout, Max_Wager]}
  - {from: 9228, names: [BJACK_Cheat_Card_ID, BJACK_X_Screenpos]}
  - {from: 9256, names: [BJACK_Y_Screenpos]}
  - {from: 9283, names: [BJACK_X_Chip_offset]}
  - {from: 9291, names: [BJACK_Y_Chip_offset]}
  - {from: 9299, names: [BJACK_Z_Chip_offset]}
  - {from: 9310, names: [BJACK_Flag_Card_Cheat]}
  - {from: 9480, names: [PLANES_DayNames]}
  - {from: 9496, names: [PLANES_Weekday, PLANES_STAT_Unlocked_Cities_Number, PLANES_Conversation_YES]}
  - {from: 9507, names: [PLAINS_Plane_Flyway]}
  - {from: 9523, names: [TRAINS_Text_Shown, TRAINS_Train_Handle, TRAINS_Train_Speed]}
  - {from: 9540, names: [AMMU_Seller, AMMU_Weapon_Cost, AMMU_Available_Weapons]}
  - {from: 9545, names: [AMMU_Weapon_Name]}
  - {from: 9547, names: [AMMU_Interior_Name]}
  - {from: 9551, names: [AMMU_Selected_Weapon_Weapon_Group, AMMU_Selected_Weapon, AMMU_Selected_Weapon_Model]}
  - {from: 9562, names: [AMMU_Seller_Animation]}
  - {from: 9579, names: [
    AMMU_Stage, flag_AMMU_Seller_Attack_Player, AMMU_Seller_Animation_Time, AMMU_Seller_Angle, AMMU_Player_Angle]}
  - {from: 9588, names: [
    AMMU_X_Offset, AMMU_Y_Offset, AMMU_Z_Offset, AMMU_X_Aim_Camera, AMMU_Y_Aim_Camera, AMMU_Z_Aim_Camera]}
  - {from: 9710, names: [TATOO_Selected_Torso_Part]}
  - {from: 10032, names: [Food_Seller, Food_Seller_Exists]}
  - {from: 10037, names: [JFUD_Selected_Food]}
  - {from: 10046, names: [JFUD_Stage]}
  - {from: 10053, names: [JFUD_STAT_Fat, JFUD_Player_Health]}
  - {from: 10057, names: [
    JFUD_X_Food_Seller, JFUD_Y_Food_Seller, JFUD_Z_Food_Seller, JFUD_Food_Seller_Angle, JFUD_X_Offset, JFUD_Y_Offset,
    JFUD_Z_Offset]}
  - {from: 10065, names: [
    JFUD_X_Camera, JFUD_Y_Camera, JFUD_Z_Camera, JFUD_X_Aim_Camera, JFUD_Y_Aim_Camera, JFUD_Z_Aim_Camera,
    JFUD_LOW_Food_Model, JFUD_MED_Food_Model, JFUD_HIGH_Food_Model, JFUD_HEALTHY_Food_Model]}
  - {from: 10426, names: [CARMOD_Menu_Colors]}
  - {from: 10431, names: [CARMOD_Car]}
  - {from: 10496, names: [Crane_Rope_Length]}
  - {from: 10746, names: [VALET_Car_Driver]}
  - {from: 10751, names: [VALET_Car]}
  - {from: 10941, names: [VALET_Stage]}
