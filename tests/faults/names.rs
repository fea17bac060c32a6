//! Names in a binary stay names, in the paths and the text that the decompiler writes.

use std::collections::BTreeSet;

use scmc::{DecompileOptions, MemoryFiles, Options, Syntax};

use crate::scratch::Scratch;

const NAMES: [&str; 16] = [
    "../../x",
    "..\\x",
    "/x",
    "C:x",
    "a:b",
    "..",
    "CON",
    "nul.sc",
    "LPT1",
    "x. ",
    "Twin!",
    "TWIN?",
    "'\"\nNOP\n",
    "*/}//{",
    "{$I x}",
    "\r\x1A",
];

fn escaped(name: &str) -> String {
    name.bytes().map(|it| format!("\\x{it:02X}")).collect()
}

/// Each name is that of a model, a streamed script and a mission.
fn listing() -> String {
    let (mut header, mut main, mut missions, mut streams) =
        <(String, String, String, String)>::default();
    for (number, name) in NAMES.iter().enumerate() {
        // Every compiler writes the header's names in capitals.
        let (upper, name) = (escaped(&name.to_uppercase()), escaped(name));
        header += &format!(".model '{upper}'\n.stream '{upper}'\n");
        main += &format!("REQUEST_MODEL -{}\n0417: ? {number}\n", number + 1);
        missions += &format!(".mission {number}\nSCRIPT_NAME '{name}'\nTERMINATE_THIS_SCRIPT\n");
        streams += &format!(".streamed {number}\nPRINT_HELP \"{name}\"\nTERMINATE_THIS_SCRIPT\n");
    }
    format!(
        ".listing 1\n.game sa\n.header\n.model ''\n{header}.archive\n.main\n{main}\
         TERMINATE_THIS_SCRIPT\n{missions}{streams}"
    )
}

#[test]
fn no_name_leaves_its_folder_or_its_quotes() {
    let scratch = Scratch::new().with("a.asm", listing());
    scratch.ok("asm a.asm -o main.scm");
    let files = MemoryFiles::default()
        .with("main.scm", scratch.read("main.scm"))
        .with("script.img", scratch.read("script.img"));
    for syntax in [Syntax::Gta3script, Syntax::Sanny] {
        let mut options = Options::for_game("sa");
        options.syntax = Some(syntax);
        let wanted = DecompileOptions::default();
        let source = scmc::decompile("main.scm", &files, &options, &wanted).unwrap();
        // A name that had become code would build to other bytes.
        assert!(source.warnings().is_empty(), "{}", source.warnings());

        let mut stems = BTreeSet::new();
        for (path, _) in source.files().skip(1) {
            assert_eq!(path.parent().unwrap().as_os_str(), "main");
            let stem = path.file_stem().unwrap().to_str().unwrap().to_uppercase();
            assert!(
                stem.bytes()
                    .all(|it| it.is_ascii_alphanumeric() || it == b'_'),
                "{stem}"
            );
            assert!(!["CON", "NUL", "LPT1"].contains(&&*stem));
            assert!(stems.insert(stem), "{} twice", path.display());
        }
        assert!(stems.len() >= 2 * NAMES.len());
    }
}

#[test]
fn an_unknown_subscript_after_bytes_of_a_code_page_is_an_error() {
    let source = [
        b"VAR_INT ".as_slice(),
        &[0xFF; 9],
        b"[2]\n",
        &[0xFF; 9],
        b"[i] = 0",
    ]
    .concat();
    let files = MemoryFiles::default().with("a.sc", source);
    let report = scmc::compile("a.sc", &files, &Options::for_game("sa")).unwrap_err();
    assert!(
        report.to_string().contains("no variable or constant I"),
        "{report}"
    );
}
