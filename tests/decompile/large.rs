//! A large script is read, restructured, printed and saved on several threads.

use scmc::{MemoryFiles, Syntax};

use crate::scratch::{SCMC, Scratch, expect};
use crate::{SYNTAXES, build, decompile_bytes, round_trip};

/// Over 64 KiB, 2,000 labels and 32 files, from which the threads start. Each mission uses its
/// first local at another type than the one before, has loops that both syntaxes have to flatten,
/// and is the only way into a subroutine of main code.
fn project() -> scmc::Compilation {
    let (mut main, mut helpers) = (String::from("VAR_INT n\nWAIT 0\n"), String::new());
    let mut files = Vec::new();
    for mission in 0..34 {
        main += &format!("LOAD_AND_LAUNCH_MISSION job{mission}.sc\n");
        helpers += &format!("help{mission}:\nn += {mission}\nRETURN\n");
        let ty = ["INT", "FLOAT"][mission % 2];
        let mut text = format!("MISSION_START\nGOSUB help{mission}\n{{\nLVAR_{ty} a b\n");
        for step in 0..24 {
            text += &format!(
                "WHILE a > b\na -= b\nIF n = {step}\nCONTINUE\nENDIF\nENDWHILE\n\
                 top{mission}x{step}:\nWAIT {step}\nIF n > 1000\nn = {step}\nELSE\nb += a\nENDIF\n\
                 IF n = 7\nGOTO top{mission}x0\nENDIF\n"
            );
        }
        files.push((format!("main/job{mission}.sc"), text + "}\nMISSION_END\n"));
    }
    files.insert(
        0,
        (
            "main.sc".to_owned(),
            main + "TERMINATE_THIS_SCRIPT\n" + &helpers,
        ),
    );
    let files: Vec<(&str, &str)> = files.iter().map(|(a, b)| (&a[..], &b[..])).collect();
    let built = build("sa", &files);
    assert!(built.bytecode().len() > 64 << 10);
    built
}

#[test]
fn a_large_script_comes_back_whole() {
    let built = project();
    for syntax in SYNTAXES {
        let text = round_trip("sa", &built, syntax).to_ascii_lowercase();
        assert!(!text.contains("goto_if_false"), "{text}");
        // Only a declaration that the mission before has changed is written again.
        let retypings = text.lines().filter(|it| it.trim() == "float 34@").count();
        assert_eq!(retypings, if syntax == Syntax::Sanny { 17 } else { 0 });
    }
}

#[test]
fn the_source_is_the_same_on_any_number_of_threads() {
    let scratch = Scratch::new().with("main.scm", project().bytecode());
    for entry in ["a.sc", "a.txt"] {
        let [one, three] = ["1", "3"].map(|threads| {
            let folder = format!("{threads}-{entry}");
            let line = format!("decompile main.scm --game sa -o {folder}/{entry}");
            let mut command = scratch.command(SCMC, &line);
            expect(0, command.env("RAYON_NUM_THREADS", threads));
            let names = scratch.names_in(&format!("{folder}/a"));
            let paths = names.iter().map(|name| format!("a/{name}"));
            let read = |path: String| (scratch.read(&format!("{folder}/{path}")), path);
            paths
                .chain([entry.to_owned()])
                .map(read)
                .collect::<Vec<_>>()
        });
        assert!(one.len() > 34 && one == three, "{entry}");
    }
}

#[test]
fn an_input_of_any_size_is_checked() {
    let script = [&[0x93, 0x0A][..], &vec![0; 3 << 20]].concat();
    let files = MemoryFiles::default().with("input", script);
    let source = decompile_bytes("sa", &files, Syntax::Sanny).unwrap();
    assert_eq!(source.is_exact(), Some(true));
}
