//! Every kind of text file gives the same bytes, however it was saved.

use crate::scratch::{NAP, NAP_BYTES, SCMC, Scratch, expect, utf16};

/// Knows only the letters of these tests.
fn code_page(text: &str) -> Vec<u8> {
    let byte = |it: char| match it {
        'А'..='я' => (it as u32 - 'А' as u32 + 0xC0) as u8,
        '“' => 0x93,
        '”' => 0x94,
        _ => u8::try_from(it).unwrap(),
    };
    text.chars().map(byte).collect()
}

fn ways_of_saving(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let mut ends = ["\r\n", "\n", "\r"].into_iter().cycle();
    let mixed = text.lines().flat_map(|it| [it, ends.next().unwrap()]);
    let big_endian = utf16(text)
        .chunks(2)
        .flat_map(|it| [it[1], it[0]])
        .collect();
    let hard = text.replace(' ', "\u{A0}");
    vec![
        ("a byte order mark", format!("\u{FEFF}{text}").into()),
        ("UTF-16", utf16(&text.replace('\n', "\r\n"))),
        ("UTF-16 with no mark", utf16(text)[2..].into()),
        ("UTF-16, big-endian", big_endian),
        ("UTF-16 and Ctrl-Z", [utf16(text), vec![0x1A]].concat()),
        ("Windows-1251", code_page(text)),
        ("Windows-1252", code_page(&text.replace("Привет", "voilà"))),
        ("CR", text.replace('\n', "\r").into()),
        ("mixed line ends", mixed.collect::<String>().into()),
        ("tabs", text.replace(' ', "\t").into()),
        ("hard spaces in a code page", code_page(&hard)),
        ("hard spaces", hard.into()),
        ("trailing blanks", text.replace('\n', "\u{A0} \n").into()),
        ("padding", format!("{text}\x1A\0\0\r\n").into()),
        ("no final newline", text.trim_end().into()),
    ]
}

#[derive(PartialEq)]
enum Case {
    Ignored,
    Matters,
}

/// Saves each of `files` in every way at once. The bytecode must hold `wanted`, and stay the same.
#[track_caller]
fn assert_same(files: &[(&str, &str)], line: &str, case: Case, wanted: &[u8]) {
    let scratch = Scratch::new();
    let build = |way: &str| {
        let output = scratch
            .command(SCMC, &format!("{line} -o -"))
            .output()
            .unwrap();
        let messages = String::from_utf8_lossy(&output.stderr);
        assert!(output.status.success(), "with {way}:\n{messages}");
        output.stdout
    };
    files
        .iter()
        .for_each(|(name, text)| scratch.write(name, text));
    let plain = build("plain text");
    assert!(
        plain.windows(wanted.len()).any(|it| it == wanted),
        "{plain:02X?}"
    );

    let saved = files.iter().map(|(_, text)| {
        let mut ways = ways_of_saving(text);
        if case == Case::Ignored {
            ways.push(("upper case", text.to_uppercase().into()));
            ways.push(("lower case", text.to_lowercase().into()));
        }
        ways
    });
    let saved: Vec<_> = saved.collect();
    for (index, (way, _)) in saved[0].iter().enumerate() {
        for ((name, _), ways) in files.iter().zip(&saved) {
            scratch.write(name, &ways[index].1);
        }
        assert_eq!(build(way), plain, "with {way}");
    }
}

#[test]
fn gta3script() {
    let main = "// Привет\n#pin spare_word 7\nVAR_INT count /* a\nb */\nVAR_FLOAT speed\n\
                top:\nSCRIPT_NAME nap\nGOSUB part\nIF count > 0x1F\nAND NOT speed = 1.5\n\
                count += 2\nENDIF\nDUMP\nAB cd\nENDDUMP\nGOTO top\nREQUIRE Part.sc\n";
    let files = [
        ("main.sc", main),
        ("main/part.sc", "part:\nWAIT 40\nRETURN\n"),
    ];
    assert_same(
        &files,
        "build main.sc --game sa",
        Case::Ignored,
        &NAP_BYTES[..4],
    );
}

#[test]
fn sanny() {
    let main = "// Привет\n// scmc: mode sa\n{$CLEO .cs }\n{$USE ini file}\n// scmc: escapes on\n\
                {$OPCODE 0F00=1,glow %1d%}\nconst Nap = 0x28\n{ a\nb }\nnop\n:Top\n\
                {$INCLUDE lib\\Part.txt }\n0F00: glow 1\n00C5: true\nif and\n0@ > 1\nnot 1@ == 1.5\n\
                then\n0226: 2@ = actor 1@ health\nend\nhex\nAB cd(2)\nend\njump @Top\n";
    let files = [
        ("a.txt", main),
        ("lib/part.txt", "0001: wait the player's Nap ms\n"),
    ];
    assert_same(&files, "build a.txt", Case::Ignored, &NAP_BYTES[..4]);
}

#[test]
fn listings() {
    let listing = "; Привет\n.listing 1\n.game sa\n.main\n  0001: WAIT 0x28\ntop:\n\
                   NOT IS_PLAYER_PLAYING $2[3@,4,f]\nSET_TIME_SCALE 1.5e2\n.bytes AB\nGOTO @top\n";
    assert_same(
        &[("a.asm", listing)],
        "asm a.asm",
        Case::Ignored,
        &NAP_BYTES[..4],
    );
}

#[test]
fn a_listing_keeps_the_case_of_its_labels_and_text() {
    let listing = ".LISTING 1\n.MAIN\n.TEXT \"a\\\"B\\XFF\"\nTop:\nGOTO @top\ntop:\n";
    let scratch = Scratch::new().with("a.asm", listing);
    let built = scratch.ok("asm a.asm --game sa -o -");
    assert_eq!(built.stdout, b"a\"B\xFF\x02\0\x01\xF5\xFF\xFF\xFF");
}

#[test]
fn ir() {
    let ir = "// Привет\nscmc-ir 1\ngame sa\nkind cleo\nscope ~0 in %a\nscript %a main ~0\n  WAIT 40\nend\n";
    assert_same(
        &[("a.ir", ir)],
        "build a.ir",
        Case::Matters,
        &NAP_BYTES[..4],
    );
}

const GLOW: (&str, &str) = ("a.sc", "SCRIPT_START\nGLOW RED_GLOW\nSCRIPT_END\n");
const GLOW_BYTES: [u8; 4] = [0x00, 0x0F, 0x04, 9];

#[test]
fn yaml() {
    let table = "# Привет\nversion: 1\ncommands:\n  - 0F00 GLOW(int<GLOW> colour)\n\
                 constants:\n  GLOW: RED_GLOW=9\n";
    let project = "# Привет\ngame: sa\nsource: a.sc\ncommands: [ t.yaml ]\n";
    let files = [GLOW, ("t.yaml", table), ("scmc.yaml", project)];
    assert_same(&files, "build", Case::Matters, &GLOW_BYTES);
}

#[test]
fn xml() {
    let table = "<?xml version='1.0' encoding='utf-8'?>\n<!-- Привет -->\n<GTA3Script>\n\
                 <Constants><Enum Name='GLOW' Global='false'>\n  <Constant Name='RED_GLOW' Value='9'/>\n\
                 </Enum></Constants>\n<Commands><Command ID='0xF00' Name='GLOW'>\n\
                 <Args><Arg Type='INT' Enum='GLOW'/></Args></Command></Commands>\n</GTA3Script>\n";
    let line = "build a.sc --game sa --commands t.xml";
    assert_same(&[GLOW, ("t.xml", table)], line, Case::Ignored, &GLOW_BYTES);
}

#[test]
fn json() {
    let table = "{ \"note\": \"Привет\",\n  \"extensions\": [{ \"name\": \"default\", \"commands\": [\n\
                 { \"id\": \"0F00\", \"name\": \"GLOW\", \"class\": \"Neon\", \"member\": \"Glow\",\n\
                 \"input\": [{ \"type\": \"int\" }] }\n] }] }\n";
    let files = [("a.txt", "{$CLEO}\nNeon.Glow(9)\n"), ("t.json", table)];
    let line = "build a.txt --mode sa_sbl --commands t.json";
    assert_same(&files, line, Case::Matters, &GLOW_BYTES);
}

#[test]
fn ini() {
    let files = [
        ("a.txt", "{$CLEO}\n0F00: $Shine = glow 9\n"),
        (
            "t.ini",
            "; Привет\n[OPCODES]\nDate = today\n0F00 = 2, %2d% = glow %1d%\n",
        ),
        (
            "g.ini",
            "; Привет\narray 85f $4014-$4098\n3 = Shine ; note\n",
        ),
    ];
    let line = "build a.txt --mode sa --commands t.ini --globals g.ini";
    assert_same(
        &files,
        line,
        Case::Ignored,
        &[0x00, 0x0F, 0x04, 9, 0x02, 12, 0],
    );
}

#[test]
fn models_and_constants() {
    let files = [
        (
            "a.sc",
            "SCRIPT_START\nREQUEST_MODEL hovercar\nWAIT Nap\nSCRIPT_END\n",
        ),
        ("data/default.dat", "# Привет\nIDE data\\Default.ide\n"),
        ("data/gta.dat", "# maps\n"),
        (
            "data/default.ide",
            "# Привет\ncars\n77, hovercar, hovercar\nend\n",
        ),
        ("t.txt", "// Привет\nNAP 0x28\n"),
    ];
    let line = "build a.sc --game sa --data-dir data --commands t.txt";
    assert_same(
        &files,
        line,
        Case::Ignored,
        &[0x47, 0x02, 0x04, 77, 0x01, 0x00, 0x04, 40],
    );
}

#[test]
fn a_file_name_is_found_from_any_code_page() {
    for name in ["Сон", "Sueño"] {
        for save in [code_page, utf16, |text: &str| text.into()] {
            let scratch = Scratch::new()
                .with(
                    "мой мод/scmc.yaml",
                    save(&format!("game: sa\nsource: {name}.sc")),
                )
                .with(
                    &format!("мой мод/{name}.sc"),
                    save(&format!("SCRIPT_START\nSCRIPT_END\nREQUIRE {name}2.sc")),
                )
                .with(&format!("мой мод/{name}/{name}2.sc"), "WAIT 40")
                .with(
                    "мой мод/a.txt",
                    save(&format!("{{$CLEO}}\n{{$I my {name}\\b.txt}}")),
                )
                .with(&format!("мой мод/my {name}/b.txt"), "wait 40");
            for source in ["мой мод", "мой мод/a.txt"] {
                let built = expect(0, scratch.command(SCMC, "build -o -").arg(source));
                assert!(
                    built.stdout.ends_with(&NAP_BYTES[..4]),
                    "{name} in {source}"
                );
            }
        }
    }
}

#[test]
fn a_string_keeps_its_bytes_and_utf_16_counts_as_utf_8() {
    for (name, text) in [
        (
            "a.sc",
            "SCRIPT_START\nPRINT_STRING_NOW \"да\" 1\nSCRIPT_END\n",
        ),
        ("a.txt", "{$CLEO}\n0ACD: \"да\" 1\n"),
    ] {
        for (saved, wanted) in [
            (code_page(text), &b"\x0E\x02\xE4\xE0"[..]),
            (text.into(), "\x0E\x04да".as_bytes()),
            (utf16(text), "\x0E\x04да".as_bytes()),
        ] {
            let scratch = Scratch::new().with(name, saved);
            let built = scratch.ok(&format!("build {name} --game sa -o -"));
            assert!(built.stdout[2..].starts_with(wanted), "{name}");
        }
    }
}

#[test]
fn joined_files_may_have_a_byte_order_mark_in_the_middle() {
    let scratch = Scratch::new().with("a.sc", NAP.replace("WAIT", "\u{FEFF}WAIT\u{200B}"));
    assert_eq!(scratch.ok("build a.sc --game sa -o -").stdout, NAP_BYTES);
}

#[test]
fn data_that_starts_like_text_is_not_a_source() {
    let data: Vec<u8> = (0..=250).rev().cycle().take(1 << 16).collect();
    let scratch = Scratch::new().with("a.txt", data);
    scratch
        .exits(1, "check a.txt --game sa")
        .says("is not a source file");
}

#[test]
fn pasted_punctuation_is_named() {
    let ir = "scmc-ir 1\ngame sa\nkind cleo\nscope ~0 in %a\nscript %a main ~0\n";
    let (table, asm) = ("check ok.txt --commands", "asm -o a.cs");
    for (line, name, text, cause) in [
        ("check", "a.sc", "PRINT_STRING “да” 1", "curly quote"),
        ("check", "a.sc", "SET_TIME_SCALE 0,5", "decimal point"),
        ("check", "a.txt", "{$CLEO}\n0AD1: “да” 1", "curly quote"),
        ("check", "a.txt", "0@ = 0,5", "with a point"),
        (
            "check --deny-warnings",
            "a.txt",
            "0007: 0@ = 0,5",
            "with a point",
        ),
        (
            "check",
            "a.ir",
            &format!("{ir}SET_TIME_SCALE 0,5\nend"),
            "decimal point",
        ),
        (asm, "a.asm", ".listing 1\n.main\n.text “a”", "curly quote"),
        (asm, "a.asm", ".listing 1\n.main\nWAIT 0,5", "decimal point"),
        (table, "t.json", "{“extensions”: []}", "curly quote"),
        (table, "t.xml", "<GTA3Script a=“1”/>", "curly quote"),
        (table, "t.yaml", "version: 1\nextends: “sa”", "curly quote"),
        (table, "t.yaml", "version: 1,0", "decimal point"),
        (table, "t.ini", "“0F00”=0,glow", "curly quote"),
        (
            "check ok.txt --ide",
            "t.ide",
            "cars\n“77”, car",
            "curly quote",
        ),
        (
            "check ok.txt --ide",
            "t.ide",
            "cars\n77, “car”",
            "curly quote",
        ),
    ] {
        for saved in [text.into(), code_page(text)] {
            let scratch = Scratch::new().with("ok.txt", "wait 0").with(name, saved);
            scratch
                .exits(1, &format!("{line} {name} --game sa"))
                .says(cause);
        }
    }
}
