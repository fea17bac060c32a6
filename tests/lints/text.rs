use crate::*;

#[test]
fn a_level_model_that_is_nearly_a_default_one_is_a_slip() {
    gta3script_for(
        "vc",
        "REQUEST_MODEL CHEETA //! S1020
        REQUEST_MODEL CHEETA
        REQUEST_MODEL BANHSEE //! S1020
        REQUEST_MODEL AMBULANCE //! S1020
        REQUEST_MODEL PIZZABOX
        REQUEST_MODEL SPECIAL22
        REQUEST_MODEL BRIEFCASE",
    );
}

#[test]
fn a_float_that_gta_iii_rounds_far_is_reported() {
    let source = "VAR_FLOAT x
        x = 0.3 //! S1021
        x *= 1.8 //! S1021
        x += 100.3
        x *= 0.125
        x = 0.01 //! S0411
        x = 1.8
        x = 1.8 // scmc: warn S1023 //! S1023";
    gta3script_for("gta3", source);
    gta3script_for("vc", "VAR_FLOAT x\nx *= 0.1");
}

#[test]
fn utf8_is_reported_unless_it_is_converted_or_wanted() {
    sanny(
        "const NAME = \"João\"
        print_help_string NAME //! S1022
        imgui_text \"João\"
        terminate_this_custom_script",
    );
    let mut options = Options::for_game("sa");
    options.code_page = Some(scmc::CodePage::Cyrillic);
    // In Windows-1251 these two letters happen to be valid UTF-8.
    check("a.txt", &options, "{$CLEO}\nprint_help_string \"Её\"");
}
