//! Files as people really have them, and what is inferred from them.

use crate::scratch::{NAP, NAP_BYTES, SCMC, Scratch, expect, utf16};

#[test]
fn every_way_of_saving_gives_the_same_bytes() {
    for (name, source) in [
        ("nap.sc", NAP),
        (
            "nap.txt",
            "{$CLEO}\nwait 40\nterminate_this_custom_script\n",
        ),
    ] {
        let variants = [
            format!("\u{FEFF}{source}").into_bytes(),
            utf16(&source.replace('\n', "\r\n")),
            source.replace('\n', "\r").into(),
            source.replace(' ', "\t").into(),
            source.replace(' ', "\u{A0}").into(),
            source.trim_end().into(),
            source.to_lowercase().into(),
            format!("{source}\x1A\0\0").into(),
            [b"// \xCF\xF0\xE8\xE2\xE5\xF2\n", source.as_bytes()].concat(),
        ];
        for variant in variants {
            let built = Scratch::new()
                .with(name, &variant)
                .ok(&format!("build {name} --game sa -o -"));
            assert_eq!(built.stdout, NAP_BYTES, "{}", variant.escape_ascii());
        }
    }
}

#[test]
fn a_path_may_have_spaces_other_scripts_any_case_and_either_slash() {
    let scratch = Scratch::new().with("мои моды/Nap.SC", NAP);
    expect(
        0,
        scratch
            .command(SCMC, "build --game SA")
            .arg(r"мои моды\nap.sc"),
    );
    assert_eq!(scratch.read("мои моды/Nap.cs"), NAP_BYTES);
}

#[test]
fn content_tells_the_language_where_the_name_does_not() {
    let scratch = Scratch::new().with("a", NAP).with("b", "WAIT 0\n");
    assert_eq!(scratch.ok("build a --game sa -o -").stdout, NAP_BYTES);
    scratch.exits(2, "check b --game vc").says("--syntax");
    scratch.ok("check b --game vc --syntax gta3script");
}

#[test]
fn the_output_s_name_is_a_hint_only_where_the_source_is_silent() {
    let scratch = Scratch::new()
        .with("bare.txt", "wait 40\n")
        .with("nap.sc", NAP);
    scratch.ok("build bare.txt --game sa -o a.cs");
    assert_eq!(scratch.read("a.cs"), NAP_BYTES[..4]);
    scratch.ok("build bare.txt --game vc --kind main -o b.cs");
    assert_eq!(scratch.read("b.cs")[..2], [0x02, 0x00]);
    scratch.ok("build nap.sc --game sa -o c.cm");
    assert_eq!(scratch.read("c.cm"), NAP_BYTES);
}

#[test]
fn printed_ir_builds_and_names_its_own_game() {
    let scratch = Scratch::new().with("nap.sc", NAP);
    scratch.ok("build nap.sc --game sa --emit ir -o other.ir");
    scratch.ok("build other.ir");
    assert_eq!(scratch.read("other.cs"), NAP_BYTES);
    scratch
        .exits(1, "build other.ir --game vc")
        .says("not for Vice City");
}

#[test]
fn wrong_usage_is_2_and_a_bad_input_is_1() {
    let scratch = Scratch::new()
        .with("nap.sc", NAP)
        .with("nap.cs", [1, 0, 4, 0, 1, 0, 4, 0]);
    scratch.exits(2, "build nap.sc").says("no game is chosen");
    scratch
        .exits(2, "build nap.sc --game gta4")
        .says("the games are");
    scratch
        .exits(2, "build nap.sc --game vc --mode sa_sbl")
        .says("the edit mode is for San Andreas");
    scratch
        .exits(2, "build nap.sc --game vc --cleo 5")
        .says("CLEO");
    scratch.exits(2, "build nap.sc --fast").says("--fast");
    scratch.exits(2, "build").says("no source is named");
    scratch
        .exits(1, "build gone.sc --game sa")
        .says("cannot read gone.sc");
    scratch
        .exits(1, "build nap.cs --game sa")
        .says("is not a source file");
}

#[test]
fn the_data_folder_is_read_as_on_windows() {
    let scratch = Scratch::new()
        .with("Game/Data/Default.DAT", "IDE DATA\\DEFAULT.IDE\r\n")
        .with(
            "Game/Data/default.ide",
            utf16("cars\r\n77, hovercar, hovercar\r\nend\r\n"),
        )
        .with("Game/Data/GTA.dat", "# maps\nIDE data\\MAPS\\town.IDE\n")
        .with(
            "Game/Data/maps/Town.ide",
            "objs\n3000, lamp, generic, 1, 100, 0\nend\n",
        )
        .with("a.sc", "SCRIPT_START\nREQUEST_MODEL hovercar\nSCRIPT_END\n");
    for folder in ["game/data", "Game"] {
        let built = scratch.ok(&format!("build a.sc --game sa --data-dir {folder} -o -"));
        assert_eq!(built.stdout[..4], [0x47, 0x02, 0x04, 77]);
    }
    scratch
        .exits(1, "check a.sc --game vc --data-dir Game")
        .says("has no gta_vc.dat");
    let models = scratch.ok("gta3sc query-models level --config=gtasa --datadir=Game/Data");
    assert_eq!(models.text(), "=LEVEL\nLAMP 3000\n");
}

#[test]
fn a_fault_in_a_table_has_its_place() {
    let scratch = Scratch::new()
        .with("nap.sc", NAP)
        .with("t.json", "{\n  \"extensions\": [,]\n}");
    let line = "check nap.sc --game sa --commands t.json --message-format short";
    scratch.exits(1, line).says("t.json:2:").says("[S0006]");
}

#[test]
fn unreadable_code_is_listed_only_on_request() {
    let scratch = Scratch::new().with("a.cs", [0x01, 0x00, 0x04, 40, 0x00, 0x7F, 0x55]);
    scratch
        .exits(1, "disasm a.cs --game sa")
        .says("a.cs, byte 4");
    scratch
        .ok("disasm a.cs --game sa --keep-going -o a.asm")
        .says("warning[");
    assert_eq!(
        scratch.ok("asm a.asm --game sa -o -").stdout,
        scratch.read("a.cs")
    );
}

#[test]
fn a_binary_s_game_is_guessed_aloud_and_its_listing_names_it() {
    let scratch = Scratch::new().with("main.sc", "top:\nSCRIPT_NAME a\nGOTO top");
    scratch.ok("build main.sc --game gta3");
    scratch
        .ok("disasm main.scm -o main.asm")
        .says("read as a script of GTA III");
    assert_eq!(
        scratch.ok("asm main.asm -o -").stdout,
        scratch.read("main.scm")
    );
}

#[test]
fn an_empty_source_is_a_warning() {
    Scratch::new()
        .with("a.sc", "\r\n")
        .ok("check a.sc --game vc")
        .says("a.sc is empty");
}

#[test]
fn a_source_that_is_named_like_a_compiled_script_is_called_a_source() {
    let scratch = Scratch::new().with("nap.cs", "{$CLEO .cs}\nwait 40\n");
    scratch.exits(1, "decompile nap.cs").says("it is a source");
}
