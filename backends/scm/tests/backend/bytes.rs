//! The layout of whole files, and instructions whose bytes are known from real ones.

use scmc_ir::MemoryFiles;
use scmc_scm::binary::{Cell, Location, Stream, UnitId, read_archive};

use crate::support::*;

#[test]
fn the_smallest_main_script_of_vice_city() {
    let expected = format!(
        "02 00 01 0C 00 00 00 6D 00 00 00 00 02 00 01 30 00 00 00 00 01 00 00 00 {}\
        02 00 01 44 00 00 00 00 4B 00 00 00 00 00 00 00 00 00 00 00 04 00 02 08 00 04 01",
        "00 ".repeat(24)
    );
    assert_eq!(
        hex(&gta3script("vc", "VAR_INT a\na = 1").image().main),
        expected
    );
}

#[test]
fn literals_take_the_shortest_encoding_of_each_game() {
    let source = "{\nLVAR_FLOAT f\nWAIT 0\nWAIT 1000\nf = 811.875\nf = 0.5\nSCRIPT_NAME abc\n}";
    let name = "41 42 43 00 00 00 00 00";
    let expected = [
        format!(
            "01 00 04 00 01 00 05 E8 03 07 00 03 00 00 06 BE 32 07 00 03 00 00 06 08 00 A4 03 {name}"
        ),
        format!(
            "01 00 04 00 01 00 05 E8 03 07 00 03 00 00 06 00 F8 4A 44 07 00 03 00 00 06 00 00 00 3F A4 03 {name}"
        ),
        format!(
            "01 00 04 00 01 00 05 E8 03 07 00 03 00 00 06 00 F8 4A 44 07 00 03 00 00 06 00 00 00 3F A4 03 09 {name}"
        ),
        format!("01 00 01 01 00 08 E8 03 07 00 0C 05 F8 4A 44 07 00 0C 03 3F A9 03 {name}"),
        "01 00 01 01 00 08 E8 03 05 00 0D 05 F8 4A 44 05 00 0D 03 3F 38 02 0A 41 42 43 00"
            .to_owned(),
    ];
    assert_eq!(GAMES.map(|game| gta3script(game, source).code()), expected);
}

#[test]
fn andor_counts_as_each_game_does() {
    let source =
        "VAR_INT a\nIF a = 1\nENDIF\nIF a = 1\nAND a = 2\nENDIF\nIF a = 1\nOR a = 2\nENDIF";
    let andors = |game| {
        let steps = gta3script(game, source).steps();
        steps
            .split("; ")
            .filter_map(|it| it.strip_prefix("ANDOR "))
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(
        GAMES.map(andors),
        ["0 1 21", "0 1 21", "0 1 21", "2 22", "2 22"]
    );
}

#[test]
fn a_local_is_compared_with_a_global_as_each_compiler_does() {
    let rockstar = |game| {
        gta3script(
            game,
            "VAR_INT g\n{\nLVAR_INT l\nIS_THING_EQUAL_TO_THING l g\n}",
        )
        .code()
    };
    assert_eq!(rockstar("vc"), "3A 00 03 00 00 02 08 00");
    assert_eq!(rockstar("sa"), "D6 07 03 00 00 02 08 00");
    assert_eq!(rockstar("lcs"), "3C 00 CC 02 0C");
    assert_eq!(
        sanny("vc", "int l\nint $2\nl == $2").code(),
        "3C 00 02 08 00 03 00 00"
    );
}

#[test]
fn a_switch_table_ascends_and_is_filled_up() {
    let cases = each(8, |n| format!("CASE {}\nWAIT {n}\nBREAK\n", 8 - n));
    let steps = gta3script("sa", &format!("VAR_INT a\nSWITCH a\n{cases}ENDSWITCH")).steps();
    let table = format!(
        "SWITCH_START $2 8 0 @ 1 @ 2 @ 3 @ 4 @ 5 @ 6 @ 7 @; SWITCH_CONTINUED 8 @{};",
        " -1 @".repeat(8)
    );
    assert!(steps.starts_with(&table), "{steps}");
}

#[test]
fn a_switch_with_no_values_needs_no_table() {
    let source = "VAR_INT a\nSWITCH a\nDEFAULT\nWAIT 1\nBREAK\nENDSWITCH";
    assert_eq!(gta3script("sa", source).steps(), "WAIT 1; GOTO @");
}

#[test]
fn a_mission_has_relative_labels_and_its_own_locals() {
    let mission = "{\nLVAR_INT n\nWAIT n\nagain:\nGOSUB shared\nGOTO again\n}";
    let built = project(dialect("sa"), "shared:\nRETURN", &["WAIT 0", mission]);
    let (binary, start) = (built.binary(), built.binary().units[0].entry);
    let header = binary.header.as_ref().unwrap();
    assert_eq!(header.missions, [header.main_size, header.main_size + 6]);
    assert_eq!((header.largest_mission, header.mission_locals), (21, 35));
    let shared = hex(&start.to_le_bytes());
    let expected = format!("01 00 03 22 00 50 00 01 {shared} 02 00 01 FB FF FF FF 4E 00");
    assert_eq!(
        hex(binary.unit(UnitId::Mission(1)).unwrap().bytes),
        expected
    );
}

#[test]
fn models_are_listed_in_order_of_first_use_after_the_pinned_ones() {
    let source = "DEFINE OBJECTS 2\nDEFINE OBJECT x\nDEFINE OBJECT gate_c\n\
        request_model #GATE_B\nrequest_model #GATE_C\nrequest_model #GATE_A\nrequest_model #GATE_B";
    let built = sanny("vc", source);
    assert_eq!(
        built.steps(),
        "REQUEST_MODEL -2 ; GATE_B; REQUEST_MODEL -1 ; GATE_C; REQUEST_MODEL -3 ; GATE_A; REQUEST_MODEL -2 ; GATE_B"
    );
}

#[test]
fn missions_share_the_globals_that_nothing_else_uses() {
    let missions = ["VAR_INT a b told\nb = 1", "VAR_INT c\nc = told"];
    let built = project(
        dialect("lcs"),
        "VAR_INT plain\nSAVE_VAR_INT kept[2]",
        &missions,
    );
    let header = built.binary().header.unwrap();
    assert_eq!(header.saved_globals, [12, 16]);
    assert_eq!(
        (
            header.permanent_globals,
            header.mission_globals,
            header.globals.len()
        ),
        (4, 2, 24)
    );
    assert!(
        built
            .steps()
            .contains("SET_VAR_INT $7 1; TERMINATE_THIS_SCRIPT; SET_VAR_INT_TO_VAR_INT $6 $5")
    );
    let prefix = [header.main_size, header.largest_mission]
        .map(u32::to_le_bytes)
        .concat();
    assert_eq!(
        hex(&built.image().main[..16]),
        hex(&prefix) + " 02 00 06 20 00 00 00 6D"
    );
}

#[test]
fn streamed_scripts_go_to_an_archive_sorted_by_name() {
    let script = "SCRIPT_START\n{\nWAIT 0\n}\nSCRIPT_END";
    let main = "REGISTER_STREAMED_SCRIPT bar_staff.sc\nREGISTER_STREAMED_SCRIPT barguy.sc";
    let files = MemoryFiles::default()
        .with("main.sc", main)
        .with("main/bar_staff.sc", script)
        .with("main/barguy.sc", script);
    let built = project_of(dialect("sa"), files);
    let (header, end) = (
        built.binary().header.unwrap(),
        built.image().main.len() as u32,
    );
    let table: Vec<_> = header
        .streams
        .iter()
        .map(|it| (it.offset, it.size))
        .collect();
    assert_eq!(table, [(end, 6), (end + 6, 6), (0, 8)]);
    assert_eq!(header.streams[2], Stream::DUMMY);
    let entries = read_archive(built.image().script_img.as_ref().unwrap()).unwrap();
    let directory: Vec<_> = entries.iter().map(|it| (it.name, it.offset)).collect();
    assert_eq!(
        directory,
        [
            (&b"aaa.scm"[..], 2048),
            (b"barguy.scm", 4096),
            (b"bar_staff.scm", 6144)
        ]
    );
    assert_eq!(hex(&entries[0].bytes[..8]), "00 00 00 00 3E 02 00 00");
}

#[test]
fn the_source_map_leads_from_bytes_to_lines_and_functions() {
    let source =
        "{$CLEO}\nint a, b\nf()\nterminate_this_custom_script\nfunction f()\nwait 250\nend";
    let built = sanny("sa", source);
    let info = built.image().debug_info.as_ref().unwrap();
    let at = |offset| Location {
        unit: UnitId::Main,
        offset,
    };
    assert_eq!(
        &source[info.origin_of(at(14)).unwrap().span.range()],
        "wait 250"
    );
    assert_eq!(
        (
            info.function_at(at(11)),
            info.function_at(at(12)).map(|it| it.0)
        ),
        (None, Some(0))
    );
    assert!(
        info.variables
            .as_slice()
            .ends_with(&[Cell::Local(0), Cell::Local(1)])
    );
}
