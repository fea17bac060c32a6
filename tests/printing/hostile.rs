//! Names, strings and comments stay text, whatever bytes they hold.

use std::path::{Component, Path};

use scmc_dialects::Dialect;
use scmc_ir::{MemoryFiles, Note, Program, SourceMap, StmtKind, Value, each_stmt_mut};

const MAIN: &str = "\
CONST_INT limit 3
VAR_INT count
REGISTER_STREAMED_SCRIPT shop.sc // a comment
LOAD_AND_LAUNCH_MISSION job.sc
again:
CREATE_OBJECT my_gate 0.0 0.0 0.0 count
SET_TIME_OF_DAY limit count
PRINT_HELP key // it's \"quoted\"
WRITE_STRING_TO_INI_FILE \"a\" \"b\" \"c\" \"d\"
GOTO again
";

const TEXTS: [&[u8]; 12] = [
    b"../../x",
    b"C:\\x\\",
    b"\"\nWAIT",
    b"'\rend",
    b"*/ /*",
    b"} {$I a",
    b"scmc: x",
    b"\\x22\\\"",
    b"\xFF\x1A",
    b"end",
    b"wait",
    b"9",
];

fn program_with(text: &[u8], dialect: &Dialect) -> Program {
    let files = MemoryFiles::default()
        .with("main.sc", MAIN)
        .with(
            "main/job.sc",
            "MISSION_START\n{\nLVAR_INT own\nown = count\n}\nMISSION_END",
        )
        .with("main/shop.sc", "SCRIPT_START\nWAIT 0\nSCRIPT_END");
    let options = scmc_gta3script::Options {
        keep_comments: true,
        ..Default::default()
    };
    let mut program =
        scmc_gta3script::lower(Path::new("main.sc"), &files, dialect, &options).program;
    let name = program.symbols.intern(text);
    program
        .scripts
        .as_mut_slice()
        .iter_mut()
        .for_each(|it| it.name = name);
    program
        .vars
        .as_mut_slice()
        .iter_mut()
        .for_each(|it| it.name = Some(name));
    program
        .labels
        .as_mut_slice()
        .iter_mut()
        .for_each(|it| it.name = Some(name));
    program
        .constants
        .as_mut_slice()
        .iter_mut()
        .for_each(|it| it.name = name);
    program.pins.signature = Some(name);
    let model = program.symbols.intern(text.to_ascii_uppercase());
    each_stmt_mut(&mut program, |_, stmt| {
        if let StmtKind::Note(Note::Comment { text, .. }) = &mut stmt.kind {
            *text = name;
        }
        stmt.each_operand_mut(|operand| match &mut operand.value {
            Value::Text(text, _) => *text = name,
            Value::Model(text) => *text = model,
            _ => {}
        });
    });
    program
}

#[test]
fn no_text_leaves_its_string_its_comment_or_the_folder() {
    let dialect = Dialect::builtin("sa").unwrap();
    let bytes = |program: &Program| {
        scmc_scm::build(program, &dialect, &Default::default())
            .0
            .map(|it| (it.main, it.script_img))
    };
    for (text, is_sanny) in TEXTS.into_iter().flat_map(|it| [(it, false), (it, true)]) {
        let program = program_with(text, &dialect);
        let print = if is_sanny {
            scmc_sanny::print
        } else {
            scmc_gta3script::print
        };
        let printed = print(
            program.clone(),
            &SourceMap::default(),
            &dialect,
            "../out.src",
        );
        let (mut files, mut shown) = (MemoryFiles::default(), String::new());
        for file in &printed.files {
            assert!(
                file.path
                    .components()
                    .all(|it| matches!(it, Component::Normal(_))),
                "{:?}",
                file.path
            );
            files = files.with(&file.path, file.text.clone());
            shown += &String::from_utf8_lossy(&file.text);
        }
        let entry = &printed.files[0].path;
        let lowered = match is_sanny {
            true => scmc_sanny::lower(entry, &files, &mut dialect.clone(), &Default::default()),
            false => scmc_gta3script::lower(entry, &files, &dialect, &Default::default()),
        };
        let errors: Vec<_> = lowered
            .diagnostics
            .iter()
            .chain(&printed.diagnostics)
            .filter(|it| it.is_error())
            .collect();
        assert!(errors.is_empty(), "{errors:?}\n{shown}");
        assert!(
            bytes(&program).is_some() && bytes(&program) == bytes(&lowered.program),
            "{shown}"
        );
    }
}
