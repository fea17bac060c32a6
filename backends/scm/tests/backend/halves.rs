//! A large program is written on two threads, unless a source map is wanted.

use std::path::Path;

use scmc_dialects::Dialect;
use scmc_ir::MemoryFiles;
use scmc_scm::{Options, build};

/// Each mission brings new models, and uses one of the first mission's.
fn assert_same_as_on_one_thread(game: &str, opening: &str) {
    let mut main = format!("VAR_INT thing n\n{opening}\n");
    let mut files = MemoryFiles::default();
    for mission in 0..8 {
        main += &format!("LOAD_AND_LAUNCH_MISSION job{mission}.sc\n");
        let mut text = format!("MISSION_START\nWAIT 0\nagain{mission}:\n");
        for step in 0..20 {
            text += &format!(
                "IF n = {step}\nCREATE_OBJECT prop{mission}x{step} 1.0 2.0 3.0 thing\n\
                 GOTO again{mission}\nELSE\nCREATE_OBJECT prop0x{step} 1.0 2.0 3.0 thing\n\
                 GOSUB shared\nENDIF\nn = {step} - n\n// {}\n",
                "long ".repeat(500)
            );
        }
        files = files.with(format!("main/job{mission}.sc"), text + "MISSION_END\n");
    }
    files = files.with("main.sc", main + "shared:\nRETURN\n");
    let dialect = Dialect::builtin(game).unwrap();
    let lowered =
        scmc_gta3script::lower(Path::new("main.sc"), &files, &dialect, &Default::default());
    assert!(!lowered.diagnostics.iter().any(|it| it.is_error()));
    let [halves, whole] = [false, true].map(|source_map| {
        let options = Options {
            source_map,
            ..Options::default()
        };
        let (image, diagnostics) = build(&lowered.program, &dialect, &options);
        image.unwrap_or_else(|| panic!("{diagnostics:?}")).main
    });
    assert!(halves == whole, "{game}");
}

#[test]
fn two_halves_give_the_bytes_of_one_pass() {
    for game in ["gta3", "vc", "sa", "lcs", "vcs"] {
        assert_same_as_on_one_thread(game, "");
    }
}

#[test]
fn a_list_left_open_by_the_first_half_changes_nothing() {
    assert_same_as_on_one_thread("vc", "ANDOR 1");
}
