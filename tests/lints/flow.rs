use crate::*;

#[test]
fn a_loop_that_waits_for_the_game_has_to_let_it_run() {
    sanny(
        "int now, i
        repeat
            now = get_game_timer
        until now > 5000 //! S1010
        while TIMERA < 100 //! S1010
        end
        for i = 400 to 410
            request_model i
            while not has_model_loaded i //! S1010
                note()
            end
        end
        :again
        if is_key_pressed 65 //! S1010
        jf @again
        while true //! S1010
            if is_key_pressed 66
            then break
            end
        end
        while true //! S1010
            i += 1
        end
        function note()
            print_help_string \"Loading\"
        end",
    );
    gta3script(
        "main_loop:
        IF IS_PLAYER_PLAYING 0 //! S1010
            WAIT 0
        ENDIF
        GOTO main_loop",
    );
    gta3script("WHILE TRUE //! S1010\nIF IS_KEY_PRESSED 65\nSET_TIME_OF_DAY 9 0\nENDIF\nENDWHILE");
}

#[test]
fn a_loop_that_waits_elsewhere_or_ends_by_itself_is_fine() {
    sanny(
        "int i, line
        float x
        while not is_key_pressed 65
            pause()
        end
        while not is_key_pressed 66
            gosub @pause
        end
        while not has_model_loaded #TAXI
            request_model #TAXI
            load_all_models_now
        end
        while not is_key_pressed i
            i += 1
        end
        repeat
            x = generate_random_float_in_range 0.0 100.0
        until not is_point_on_screen x 0.0 0.0 5.0
        File list = open_file \"list.txt\" \"rt\"
        line = allocate_memory 64
        while read_string_from_file list line 64
        end
        while true
            if i == 0
            then wait 0
            end
            if i <> 0
            then wait 10
            end
        end
        :pause
        wait 0
        return
        function pause()
            wait 0
        end",
    );
}

#[test]
fn a_model_has_to_be_requested_somewhere() {
    sanny(
        "int wanted = #BUS
        request_model wanted
        10@ = create_car #BUS 0.0 0.0 0.0
        10@ = create_car #TAXI 0.0 0.0 0.0 //! S1011
        10@ = create_car #TAXI 5.0 0.0 0.0
        11@ = create_char 4 #MALE01 0.0 0.0 0.0
        11@ = create_char 4 #SPECIAL01 0.0 0.0 0.0
        11@ = create_char_inside_car 10@ 4 #SWAT //! S1011
        terminate_this_custom_script",
    );
}

#[test]
fn a_handle_is_gone_after_its_delete() {
    gta3script(
        "{
        LVAR_INT me cars[2] i
        GET_PLAYER_CHAR 0 me
        STORE_CAR_CHAR_IS_IN me cars[0]
        STORE_CAR_CHAR_IS_IN me cars[1]
        DELETE_CAR cars[0]
        MARK_CAR_AS_NO_LONGER_NEEDED cars[0]
        SET_CAR_HEALTH cars[1] 5
        WHILE NOT IS_KEY_PRESSED 65
            WAIT 0
        ENDWHILE
        SET_CAR_HEALTH cars[0] 5 //! S1012
        DELETE_CAR cars[i]
        i += 1
        SET_CAR_HEALTH cars[i] 5
        IF IS_KEY_PRESSED 66
            DELETE_CHAR me
        ENDIF
        SET_CHAR_HEALTH me 5 //! S1012
        }",
    );
}

#[test]
fn a_function_gets_a_deleted_handle_only_if_it_tests_for_that() {
    let source = "Car ride = store_car_char_is_in $scplayer
        delete_car ride
        CALL
        terminate_this_custom_script
        function repair(ride: Car)
            set_car_health ride 1000
        end
        function repair_if_there(ride: Car)
            if does_vehicle_exist ride
            then set_car_health ride 1000
            end
        end";
    sanny(&source.replace("CALL", "repair(ride) //! S1012"));
    sanny(&source.replace("CALL", "repair_if_there(ride)"));
}

#[test]
fn a_handle_that_a_test_or_a_flag_guards_is_left_alone() {
    sanny(
        "Car ride = store_car_char_is_in $scplayer
        int is_gone = false
        while true
            wait 0
            if is_key_pressed 65
            then
                delete_car ride
                is_gone = true
                if not is_car_dead ride
                then set_car_health ride 1
                end
            end
            if is_gone == false
            then set_car_health ride 5
            end
        end",
    );
}

#[test]
fn a_handle_has_to_be_set_first() {
    sanny(
        "Car ride, spare
        Char who
        Player first
        set_player_control first true
        set_car_health ride 5 //! S1013
        ride = store_car_char_is_in $scplayer
        set_char_health who 5 //! S1013
        set_char_health who 6
        if does_vehicle_exist spare
        then set_car_health spare 5
        end
        terminate_this_custom_script",
    );
    gta3script_for(
        "vc",
        "VAR_INT me nobody
        GET_PLAYER_CHAR 0 me
        START_NEW_SCRIPT watch me
        SET_CHAR_HEALTH nobody 5 //! S1013
        TERMINATE_THIS_SCRIPT
        {
        watch:
        LVAR_INT given missing
        SET_CHAR_HEALTH given 5
        SET_CHAR_HEALTH missing 5 //! S1013
        TERMINATE_THIS_SCRIPT
        }",
    );
}

#[test]
fn nothing_divides_by_zero() {
    sanny(
        "const PARTS = 0
        int n = 5
        float f = 1.0
        n = n / PARTS //! S1014
        n %= 0 //! S1014
        f /= 0.0 //! S1014
        0016: n /= 0 //! S1014
        n *= 0
        terminate_this_custom_script",
    );
}

#[test]
fn a_script_that_only_another_can_start_may_get_handles() {
    let source = |extension: &str, mark: &str| {
        format!(
            "{{$CLEO .{extension}}}\nint ride\nexplode_car ride {mark}\nterminate_this_custom_script"
        )
    };
    sanny_for("sa_sbl", &source("s", ""));
    sanny_for("sa_sbl", &source("cs", "//! S1013"));
}

#[test]
fn a_test_before_a_loop_may_rule_out_its_idle_round() {
    let source = |between: &str, mark: &str| {
        format!(
            "int i
            wait 0
            if is_key_pressed 65
            then
                {between}
                repeat
                    if is_key_pressed 65 {mark}
                    then i += 1
                    end
                until i == 5
            end
            terminate_this_custom_script"
        )
    };
    sanny(&source("i = 0", ""));
    sanny(&source("wait 0", "//! S1010"));
}
