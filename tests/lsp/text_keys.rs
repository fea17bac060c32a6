//! The keys in a project's .fxt and .gxt files.

use crate::assistance::offers;
use crate::editor::Editor;

fn block(tag: &str, data: &[u8]) -> Vec<u8> {
    [tag.as_bytes(), &(data.len() as u32).to_le_bytes(), data].concat()
}

/// A table with one text.
fn table(key: &[u8], text: &[u8]) -> Vec<u8> {
    [block("TKEY", &[&[0; 4], key].concat()), block("TDAT", text)].concat()
}

/// A list of two tables, the second a mission's.
fn with_list(version: &[u8], main: &[u8], mission: &[u8]) -> Vec<u8> {
    let first = version.len() as u32 + 8 + 2 * 12;
    let second = first + main.len() as u32;
    let list = [
        &b"MAIN\0\0\0\0"[..],
        &first.to_le_bytes(),
        b"RACE\0\0\0\0",
        &second.to_le_bytes(),
    ];
    [
        version,
        &block("TABL", &list.concat()),
        main,
        b"RACE\0\0\0\0",
        mission,
    ]
    .concat()
}

fn project(game: &str, gxt: &[u8]) -> Editor {
    let options = format!("game: {game}\ntexts: [text\\game.gxt, mod.fxt]");
    let editor = Editor::new(&[
        ("scmc.yaml", &options),
        ("mod.fxt", "# Ours\r\nhello Hello, ~1~!\r\n"),
    ]);
    editor.write("text/game.gxt", gxt);
    editor
}

fn of_gta3() -> Vec<u8> {
    table(b"WON\0\0\0\0\0", b"Y\0e\0s\0\0\0")
}

#[test]
fn keys_are_completed_and_shown() {
    let editor = &mut project("gta3", &of_gta3());
    offers(editor.set("a.sc", "PRINT_HELP |"), "HELLO WON", "WAIT");
    assert_eq!(editor.completion("WON")["detail"], "Yes");
    assert!(
        editor
            .set("a.sc", "SCRIPT_NAME |")
            .completion("WON")
            .is_null()
    );
    assert_eq!(
        editor.set("a.sc", "PRINT_HELP hel|lo").hover(),
        "Hello, ~1~!\n\nhello in mod.fxt"
    );

    assert_eq!(
        editor.set("a.txt", "print_help |").completion("WON")["insertText"],
        "'WON'"
    );
    offers(editor.set("a.txt", "print_help 'W|"), "WON", "wait");
    offers(editor.set("a.txt", "00BC: text 'W|' 100 1"), "WON", "wait");
    assert_eq!(
        editor.set("a.txt", "print_help 'W|ON'").hover(),
        "Yes\n\nWON in game.gxt"
    );
}

#[test]
fn a_key_that_no_file_has_is_reported_and_corrected() {
    let editor = &mut project("gta3", &of_gta3());
    let source = "{$CLEO}\nscript_name 'OTHER'\nadd_text_label 'MINE' \"Mine\"\n\
        print_help 'mine'\nprint_help 'HELO'\nterminate_this_custom_script\n";
    assert_eq!(editor.set("a.txt", source).problems(), ["a.txt 4:11"]);
    assert_eq!(editor.fixes()[0].1, source.replace("HELO", "HELLO"));
}

#[test]
fn the_tables_of_missions_and_the_checksums_of_san_andreas_are_read() {
    let with_names = with_list(b"", &of_gta3(), &table(b"LAP\0\0\0\0\0", b"L\0a\0p\0\0\0"));
    // The checksum of "123456789" is the usual test of CRC-32/JAMCRC.
    let (other, digits) = (
        table(&[1; 4], b"No\0"),
        table(&0x340B_C6D9_u32.to_le_bytes(), b"Lap\0"),
    );
    let with_sums = with_list(&[4, 0, 8, 0], &other, &digits);
    for (game, gxt, key) in [
        ("vc", &with_names, "lap"),
        ("lcs", &with_names, "LAP"),
        ("sa", &with_sums, "123456789"),
    ] {
        let text = project(game, gxt)
            .set("a.txt", &format!("print_help '|{key}'"))
            .hover();
        assert_eq!(text, format!("Lap\n\n{key} in game.gxt"));
    }
}

#[test]
fn texts_are_shown_in_the_letters_of_their_file() {
    let editor = &mut project("gta3", &table(b"WON\0\0\0\0\0", b"S\0\xA2\0\0\0"));
    editor.write(
        "mod.fxt",
        b"RU \xC4\xEE\xEC\r\nFR Caf\xE9\r\nGAME Caf\x9E\r\nBLANK \r\n",
    );
    for (key, text) in [
        ("WON", "Sí"),
        ("RU", "Дом"),
        ("FR", "Café"),
        ("GAME", "Café"),
        ("BLANK", ""),
    ] {
        let hover = editor.set("a.txt", &format!("print_help '|{key}'")).hover();
        assert!(hover.starts_with(&format!("{text}\n\n{key} in")), "{hover}");
    }
}

#[test]
fn a_gxt_file_that_is_cut_short_is_an_error() {
    let whole = with_list(b"", &of_gta3(), &of_gta3());
    for length in 0..whole.len() {
        let files = scmc::MemoryFiles::default()
            .with("a.sc", "WAIT 0")
            .with("a.gxt", &whole[..length]);
        let mut options = scmc::Options::for_game("vc");
        options.texts.push("a.gxt".into());
        let report = scmc::compile("a.sc", &files, &options).err().unwrap();
        assert_eq!(report.messages().next().unwrap().code, "S0031", "{length}");
    }
}
