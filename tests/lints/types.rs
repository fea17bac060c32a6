use crate::*;

#[test]
fn integers_and_floats_do_not_mix() {
    sanny(
        "int n = 2.5 //! S0121
        float f = 0
        f = 0x3F800000
        f = n //! S0121
        n =# f
        wait f //! S0121
        set_time_scale n //! S0121
        set_time_scale 2 //! S0121
        n = get_char_heading $scplayer //! S0121
        f = get_game_timer //! S0121
        f = read_memory 0xB7CB64 4 false
        write_memory 0xB7CB64 4 f false
        n = half(f) //! S0121
        f = half(n) //! S0121
        Scale(n) //! S0121
        terminate_this_custom_script
        function half(of: float): float
            int whole = 1
            return whole //! S0121
        end
        function Scale<cdecl, 0x401000>(by: float)",
    );
}

#[test]
fn a_numbered_local_holds_what_it_was_last_given() {
    sanny(
        "0@ = get_char_heading $scplayer
        0@ += 90 //! S0121
        0@ = 5
        while not is_key_pressed 65
            wait 0@
        end
        set_time_scale 0@ //! S0121
        0@ = 1.5
        0085: 1@ = 0@
        set_time_scale 1@
        gosub @change
        wait 0@
        terminate_this_custom_script
        :change
        0@ = 3
        return",
    );
}

#[test]
fn text_and_numbers_do_not_mix() {
    sanny(
        r#"float f = 1.0
        int address = allocate_memory 16
        greet(2.5) //! S0121
        greet(7) //! S0121
        greet(address)
        int further = address + 4
        greet(further)
        int count = 4
        count += 1
        print_formatted_now "%s" 100 count //! S0121
        greet("you")
        print_help_string f //! S0121
        wait "long" //! S0121
        pause("long") //! S0121
        int word
        word = "a" //! S0121
        terminate_this_custom_script
        function greet(name: string)
            print_help_string name
        end
        function pause(time: int)
            wait time
        end"#,
    );
}

#[test]
fn a_handle_keeps_its_kind_through_copies_and_functions() {
    sanny(
        "int ride = own_car()
        int copy = ride
        set_char_health copy 5 //! S0240
        heal(ride) //! S0240
        hurt(ride)
        Char who = store_car_char_is_in_no_save $scplayer //! S0240
        terminate_this_custom_script
        function own_car(): int
            int found = store_car_char_is_in_no_save $scplayer
            return found
        end
        function heal(who: Char)
            who.SetHealth(100)
        end
        function hurt(who: int)
            set_char_health who 1 //! S0240
        end",
    );
    gta3script(
        "{
        LVAR_INT me thing
        GET_PLAYER_CHAR 0 me
        STORE_CAR_CHAR_IS_IN_NO_SAVE me thing
        SET_CAR_HEALTH thing 5
        CLEO_CALL heal 0 thing
        GET_DRIVER_OF_CAR thing thing
        SET_CHAR_HEALTH thing 5
        SET_CAR_HEALTH thing 5 //! S0240
        CLEO_CALL repair 0 me
        TERMINATE_THIS_CUSTOM_SCRIPT
        }
        {
        LVAR_INT either
        heal:
        SET_CAR_HEALTH either 1000
        CLEO_RETURN 0
        }
        {
        LVAR_INT ride
        repair:
        SET_CAR_HEALTH ride 1000 //! S0240
        CLEO_RETURN 0
        }",
    );
}

#[test]
fn a_variable_that_branches_fill_differently_is_left_alone() {
    sanny(
        "if 1@ == 0
        then 0@ = store_car_char_is_in_no_save $scplayer
        else 0@ = get_player_char 0
        end
        if 1@ == 0
        then set_car_health 0@ 5
        else set_char_health 0@ 5
        end
        terminate_this_custom_script",
    );
}

#[test]
fn a_constant_has_to_be_of_the_parameter_s_group() {
    gta3script_for(
        "vc",
        "VAR_INT me ride
        GET_PLAYER_CHAR 0 me
        REQUEST_MODEL TAXI
        GIVE_WEAPON_TO_CHAR me WEAPONTYPE_UZI 1
        GIVE_WEAPON_TO_CHAR me WEATHER_RAINY 1 //! S1000
        CREATE_CHAR PEDTYPE_CIVMALE TAXI 0.0 0.0 0.0 me //! S1000
        CREATE_CAR WEAPONTYPE_UZI 0.0 0.0 0.0 ride //! S1000
        CREATE_CAR TAXI 0.0 0.0 0.0 ride",
    );
    sanny(
        "const MODEL = #M4
        request_model MODEL
        0@ = create_car MODEL 0.0 0.0 0.0 //! S1000
        0@ = create_car 7 0.0 0.0 0.0 //! S1000
        request_model WeaponType.M4 //! S1000
        give_weapon_to_char $scplayer PedType.Cop 1 //! S1000
        give_weapon_to_char $scplayer 356 1 //! S1000
        give_weapon_to_char $scplayer WeaponType.M4 1
        give_weapon_to_char $scplayer 31 1
        terminate_this_custom_script",
    );
    gta3script_for("sa", "REQUEST_MODEL WEAPONTYPE_M4 //! S1000");
}

#[test]
fn a_format_has_to_fit_its_values() {
    sanny(
        r#"int n = 1
        float f = 1.0
        int buffer = allocate_memory 64
        print_formatted_now "%d%% %5.1f %s %s %X" 100 n f "a" buffer f
        print_formatted_now "%*d" 100 4 n
        print_formatted_now "100%" 100
        print_formatted_now "%f" 100 n //! S1001
        print_formatted_now "%s" 100 5 //! S1001
        print_formatted_now "%d" 100 "a" //! S1001
        print_formatted_now "%d" 100 n n //! S1001
        string_format buffer "%d" f //! S1001
        scan_string "1 2 3" "%d %*d %f" 20@ n f
        scan_string "1" "%d" 20@ f //! S1001
        21@ = 2.5
        print_formatted_now "%d" 100 21@ //! S0121
        terminate_this_custom_script"#,
    );
}

#[test]
fn a_raw_call_has_to_count_right() {
    sanny(
        "cleo_call @pair 1 5 1@ 2@
        cleo_call @pair 1 5 1@ //! S1002
        cleo_call @pair 2 5 //! S1002
        call_function_return 0x401000 1 1 5 1@
        call_function_return 0x401000 1 1 5 //! S1002
        call_method 0x401000 1@ 1 0 5 6 //! S1002
        terminate_this_custom_script
        :pair
        if 0@ == 0
        then cleo_return 0
        end
        cleo_return 2 0@ 0@",
    );
}

#[test]
fn only_a_condition_can_be_tested() {
    sanny(
        "int a
        while a += 1 //! S1003
            wait 0
        end
        if and
            a == 1
            set_time_of_day 9 0 //! S1003
        then wait 0
        end
        if
            a = 2 //! S1003
        jf @done
        if gosub @done
        then wait 0
        end
        :done
        terminate_this_custom_script",
    );
}

#[test]
fn an_operator_between_arguments_is_not_dropped_in_silence() {
    sanny(
        "int n = 1
        set_time_of_day n + 1 //! S0327
        set_time_of_day n -1
        set_time_of_day (n + 1) 0
        terminate_this_custom_script",
    );
}

#[test]
fn the_player_s_two_globals_are_told_apart() {
    sanny(
        "set_char_health $scplayer 100
        set_player_control $player1 true
        set_char_health $player1 100 //! S0240
        set_player_control $scplayer true //! S0240
        terminate_this_custom_script",
    );
}

#[test]
fn a_numbered_local_is_calculated_with_by_what_it_holds() {
    sanny(
        "float 6@
        6@ = 1200
        6@ /= 100
        6@ = 1.5
        6@ /= 100 //! S0121
        TIMERA *= 1.5 //! S0121
        terminate_this_custom_script",
    );
}

#[test]
fn what_rockstar_tests_in_san_andreas_is_a_condition() {
    sanny(
        "float x, y, z, angle
        if x, y, z, angle = get_closest_car_node_with_heading 0.0 0.0 0.0
        then
            int door = create_object 1337 x y z
            if play_object_anim door \"a\" \"b\" 4.0 0 0
            then wait 0
            end
        end
        terminate_this_custom_script",
    );
}
