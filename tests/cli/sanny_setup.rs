//! A user's own Sanny Builder set-up, and what scmc works out without one.

use crate::scratch::Scratch;

const ASM: &str = "build a.txt --emit asm";

const MODE: &str = r#"<mode id="garden" game="sa">
    <opcodes>@sb:\data\garden\GARDEN*.ini</opcodes>
    <keywords>@sb:\data\garden\keywords.txt</keywords>
    <classes>@sb:\data\garden\classes.db</classes>
    <enums>@sb:\data\garden\enums.txt</enums>
    <constants>@sb:\data\garden\constants.txt</constants>
    <variables>@sb:\data\garden\CustomVariables.ini</variables>
    <ide>@game:\data\default.ide</ide>
</mode>"#;

const FILES: [(&str, &str); 6] = [
    ("garden.plants.ini", "3F00=2,%2d% = grow %1d%\n"),
    ("keywords.txt", "0001=nap\n"),
    (
        "classes.db",
        "#DEPRECATED_ENUMS\nPlant.Rest.0 = ^Short^ ^Long\n#CLASSES\n$Plant\n$BEGIN\n\
         ^Height,[3F00,=,2,0,0],(\"Plant%h\")\nRest,0001,0,0,(\"Time%i\")\n$END\n#EOF\n",
    ),
    (
        "enums.txt",
        "enum Season\n\tSpring=2\n\tEnd\n\tSummer\nend\n",
    ),
    (
        "constants.txt",
        "const\ntrue=1\nTIMERA=32@\nROWS=12\nend\nvar\nTIMERA: int\nend\n",
    ),
    ("CustomVariables.ini", "7000=harvest\n"),
];

fn garden() -> Scratch {
    let source = "{$CLEO}\nnap Season.Summer\nnap ROWS\nPlant.Rest(Long)\n\
                  $harvest = Plant.Height(1@)\n0A93:\n";
    let scratch = Scratch::new().with("a.txt", source);
    scratch.write("sb/data/garden/mode.xml", MODE);
    for (name, text) in FILES {
        scratch.write(&format!("sb/data/garden/{name}"), text);
    }
    scratch
}

fn listing(source: &str, options: &str) -> String {
    let scratch = Scratch::new().with("a.txt", source);
    scratch.ok(&format!("{ASM} {options}")).text()
}

#[track_caller]
fn assert_holds(listing: &str, lines: &[&str]) {
    for line in lines {
        assert!(listing.contains(line), "no `{line}` in\n{listing}");
    }
}

#[test]
fn a_mode_file_loads_all_that_it_names() {
    let scratch = garden();
    let built = scratch.ok(&format!("{ASM} --mode sb/data/garden/mode.xml"));
    assert_holds(
        &built.text(),
        &["WAIT 4\n", "WAIT 12\n", "WAIT 2\n", "GROW 1@ $7000"],
    );
    let each = FILES.map(|(name, _)| format!("--commands sb/data/garden/{name}"));
    let by_files = scratch.ok(&format!("{ASM} --mode sa {}", each.join(" ")));
    assert_eq!(by_files.text(), built.text());

    scratch.write(
        "sb/data/shed/mode.xml",
        r#"<mode id="shed" extends="garden"/>"#,
    );
    scratch.write("scmc.yaml", "mode: SB\\data\\shed\n");
    assert_eq!(scratch.ok(ASM).text(), built.text());
    scratch.ok("build a.txt -o a.cs");
    assert_holds(&scratch.ok("disasm a.cs").text(), &["GROW 1@ $7000"]);
}

#[test]
fn a_fault_in_a_set_up_has_its_place() {
    let check = "check a.txt --mode sb/data/garden --message-format short";
    for (name, text, words) in [
        ("keywords.txt", "0001=nap\nxyz=oops", "keywords.txt:2:"),
        ("enums.txt", "enum Season\nSpring", "has no `end`"),
        ("classes.db", "$Plant\n$BEGIN\nRest", "classes.db:3:"),
        ("mode.xml", "<mode>\n<a></mode>", "mode.xml:2:"),
        ("mode.xml", "<mode/>", "names no game"),
        ("mode.xml", &"<a>".repeat(9999), "tags"),
    ] {
        let scratch = garden().with(&format!("sb/data/garden/{name}"), text);
        scratch.exits(1, check).says(words);
    }
    let mode = MODE.replace("</mode>", "<enums>more.txt</enums></mode>");
    let scratch = garden().with("sb/data/garden/mode.xml", mode);
    scratch.ok(check).says("names more.txt, which is not there");
}

#[test]
fn an_ini_count_holds_for_reading_too() {
    let scratch = Scratch::new()
        .with("a.txt", "{$CLEO}\n0003: 5 6\nwait 7\n")
        .with("own.ini", "0003=2,shake %1d% %2d%\n");
    scratch.ok("build a.txt --mode vc --commands own.ini -o a.cs");
    let read = scratch.ok("disasm a.cs --game vc --commands own.ini");
    assert_holds(&read.text(), &["SHAKE 5 6", "WAIT 7"]);
}

#[test]
fn a_library_entry_does_not_undo_a_built_in_one() {
    let json = r#"{"extensions": [{"name": "default", "commands": [{"id": "03CF",
        "name": "LOAD_MISSION_AUDIO", "num_params": 2, "input": [{"type": "int"}, {"type": "int"}]}]}]}"#;
    let scratch = Scratch::new().with("vc.json", json);
    scratch.write("a.sc", "LOAD_MISSION_AUDIO 1 HORN\nTERMINATE_THIS_SCRIPT\n");
    let built = scratch.ok("build a.sc --game vc --commands vc.json --emit asm");
    assert_holds(&built.text(), &["'HORN'"]);
}

#[test]
fn an_included_file_is_known_by_any_path() {
    let source = "{$CLEO}\n{$INCLUDE_ONCE nap.txt}\n{$INCLUDE_ONCE LIB\\Nap.txt}\n0A93:\n";
    let scratch = Scratch::new().with("a.txt", source);
    scratch.write("lib/nap.txt", "wait 9\n");
    let own_name = scratch.path("").file_name().unwrap().to_owned();
    let folder = format!("../{}/lib", own_name.to_str().unwrap());
    let built = scratch.ok(&format!("{ASM} --game sa -I {folder}")).text();
    assert_eq!(built.matches("WAIT 9").count(), 1);
    scratch.exits(1, &format!("{ASM} --game sa")).says("-I");
}

#[test]
fn a_repeated_opcode_line_is_free_and_still_wins() {
    let swapped = "{$O 3F00=2,%2d% %1d%}\n";
    let source = format!(
        "{{$CLEO}}\n{}{{$O 3F00=2,%1d% %2d%}}\n3F00: 1 2\n{swapped}3F00: 3 4\n",
        swapped.repeat(3000)
    );
    assert_holds(&listing(&source, "--mode sa"), &[" 1 2\n", " 4 3\n"]);
}

#[test]
fn names_are_defined_in_every_spelling_for_both_syntaxes() {
    let scratch = Scratch::new()
        .with(
            "a.txt",
            "{$CLEO}\n{$IFDEF B}\n{$IFDEF C}\nwait 3\n{$ENDIF}\n{$ENDIF}\n",
        )
        .with("a.sc", "#ifdef B\n#ifdef C\nWAIT 3\n#endif\n#endif\n")
        .with("scmc.yaml", "game: vc\ndefine: A, B\n");
    for source in ["a.txt", "a.sc"] {
        let built = scratch.ok(&format!("build {source} -D C=1 --emit asm"));
        assert_holds(&built.text(), &["WAIT 3"]);
    }
}

#[test]
fn sanny_source_is_recognised_in_an_sc_file() {
    let starts = [
        "/* { */\n// note\n",
        "// note\r",
        "{ by:\n me }\n",
        "const\nA = 1\nend\n",
    ];
    for start in starts {
        let scratch = Scratch::new().with("a.sc", format!("{start}{{$CLEO}}\n0001: wait 4 ms\n"));
        let built = scratch.ok("build a.sc --game sa --emit asm");
        assert_holds(&built.text(), &["WAIT 4"]);
    }
    let rockstar = "/* /* */\n0001: wait\n*/\ndefine = 1\nVAR_INT define\n";
    Scratch::new()
        .with("a.sc", rockstar)
        .ok("check a.sc --game sa");
}

#[test]
fn an_error_in_such_a_file_says_how_it_was_read() {
    let files = scmc::MemoryFiles::default().with("a.sc", "{$CLEO}\nwhile true\n");
    let report = scmc::compile("a.sc", &files, &scmc::Options::for_game("sa")).unwrap_err();
    assert_holds(&report.to_string(), &["read as Sanny Builder source"]);
}

#[test]
fn android_is_recognised_by_its_extension_or_its_opcodes() {
    let ir = |source: &str, options: &str| {
        let scratch = Scratch::new().with("a.txt", source);
        scratch
            .ok(&format!("build a.txt --emit ir {options}"))
            .text()
    };
    for game in ["gta3", "vc", "sa"] {
        for source in ["{$CLEO .csi}\nwait 0\n", "{$CLEO}\n0DD7: 0@ = base\n"] {
            let built = ir(source, &format!("--game {game}"));
            assert_holds(&built, &[&format!("game {game}-mobile")]);
        }
    }
    assert_holds(&ir("{$CLEO .csa}\nwait 0\n", "--mode sa"), &["game sa\n"]);
    let commented = "{$CLEO .cs}\n/*\n{$CLEO .csa}\n*/\nwait 0\n";
    let many_locals =
        "{$CLEO .csa}\nint a[30]\nf()\na[0] = 1\n004E:\nfunction f\nint b[30]\nb[29] = 1\nend\n";
    for source in [commented, many_locals] {
        assert_holds(&ir(source, "--game sa"), &["game sa\n"]);
    }
}

#[test]
fn one_line_settles_the_mode_of_the_whole_source() {
    let source = "{$CLEO}\n0226: 2@ 1@\n$mine = 1\nActor.Health($PLAYER_ACTOR) = 5\n";
    assert_eq!(listing(source, "--game sa"), listing(source, "--mode sa"));
    assert_ne!(
        listing("{$CLEO}\n0226: 2@ 1@\n", "--mode sa"),
        listing("{$CLEO}\n0226: 2@ 1@\n", "--mode sa_sbl")
    );
}

#[test]
fn android_is_tried_for_an_output_that_is_named_so() {
    let scratch = Scratch::new().with("a.txt", "{$CLEO}\nget_image_base 1@\n004E:\n");
    scratch.ok("build a.txt --game sa -o a.csa");
    assert_eq!(scratch.read("a.csa"), [0xD7, 0x0D, 3, 1, 0, 0x4E, 0]);
    scratch.exits(1, "build a.txt --game sa -o a.cs");
}

#[test]
fn san_andreas_on_phones_has_classes() {
    let source = "{$CLEO .csa}\nActor who\nMemory.Read(1@, 64, 4, 1)\n\
                  2@ = Char.GetHealth(who)\nActor.Health(who) = 9\n";
    assert_holds(
        &listing(source, "--game sa"),
        &[
            "0DD8: READ_MEMORY 1@ 64 4 1",
            "GET_CHAR_HEALTH 0@ 2@",
            "SET_CHAR_HEALTH 0@ 9",
        ],
    );
}

#[test]
fn an_include_path_may_start_above_the_source() {
    let source = "{$CLEO}\n{$I Lib\\one.txt}\n{$I cleo\\parts\\two.txt}\n0A93:\n";
    let scratch = Scratch::new()
        .with("mod/src/a.txt", source)
        .with("mod/lib/one.txt", "wait 1\n")
        .with("mod/src/parts/two.txt", "wait 2\n");
    let build = "build mod/src/a.txt --game sa --emit asm";
    let built = scratch.ok(build).says("is taken to be");
    assert_holds(&built.text(), &["WAIT 1", "WAIT 2"]);
}

#[test]
fn a_stray_equals_sign_drops_the_initialiser() {
    let source = "{$CLEO}\nvar\n1@ = : int = 7\n2@ : int = 8\nend\n";
    let built = listing(source, "--game sa");
    assert!(built.contains("2@ 8") && !built.contains("1@ 7"), "{built}");
}

#[test]
fn a_main_script_with_no_local_left_takes_globals_past_its_own() {
    for line in ["$9 = ($9 + 1) * ($9 + 2)", "float $9 = 5.0 / $9"] {
        let source = format!("int all[31]\n31@ = 0\nall[30] = 0\n{line}\n004E:\n");
        assert_holds(&listing(&source, "--mode sa"), &["$14"]);
    }
}

#[test]
fn a_missing_end_is_not_blamed_on_the_missions_after_it() {
    let source = "DEFINE MISSION 0 AT @job\nwhile true\nwait 0\n:job\n004E:\n";
    let scratch = Scratch::new().with("a.txt", source);
    let failed = scratch.exits(1, "check a.txt --game sa");
    assert_eq!(
        failed.says("has no `end`").stderr.matches("error[").count(),
        1
    );
}

#[test]
fn a_second_else_is_one_error() {
    let source = "{$CLEO}\nif 0@ == 1\nthen\nif 0@ == 2\nthen\nelse\nelse\nend\nelse\nend\n";
    let scratch = Scratch::new().with("a.txt", source);
    let failed = scratch.exits(1, "check a.txt --game sa");
    assert_eq!(
        failed
            .says("an `else` already")
            .stderr
            .matches("error[")
            .count(),
        1
    );
}

#[test]
fn the_first_slot_is_reached_only_by_address() {
    let built = listing("{$CLEO}\n$7000 = 5\n$1 = 6\n&4 = 7\n", "--mode sa_sbl");
    assert_holds(&built, &["$7001 6", "$1 7"]);
}
