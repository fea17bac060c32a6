//! A pass on the IR: no WAIT lasts longer than a second, which makes a mission quick to try out.
//!
//! It reads IR text and prints IR text, so it fits between two runs of scmc:
//! `cargo run --example shorten_waits -- slow.ir > quick.ir`.

use std::path::Path;
use std::process::ExitCode;

use scmc_dialects::{Dialect, Role};
use scmc_ir::{ActionKind, Program, StmtKind, Value, text, walk_mut};

const LONGEST_WAIT: i32 = 1000;

fn shorten_waits(program: &mut Program, dialect: &Dialect) {
    for script in program.scripts.ids() {
        // Taken out, so that the rest of the program can be read while it changes.
        let mut body = std::mem::take(&mut program.scripts[script].body);
        walk_mut(&mut body, &mut |stmt| {
            if let StmtKind::Do(action) = &mut stmt.kind
                && let ActionKind::Command { command, args } = &mut action.kind
                && dialect.command(*command).role == Some(Role::Wait)
                && program.int_value(args[0].value, dialect) > Some(LONGEST_WAIT)
            {
                args[0].value = Value::int(LONGEST_WAIT);
            }
        });
        program.scripts[script].body = body;
    }
}

fn rewrite(ir: Vec<u8>) -> Result<String, String> {
    let mut dialect = text::game_of(&ir)
        .and_then(Dialect::builtin)
        .ok_or("the IR names no known game")?;
    let mut read = text::read(Path::new("input.ir"), ir, &mut dialect);
    if let Some(error) = read.diagnostics.iter().find(|it| it.is_error()) {
        return Err(error.message.clone());
    }
    shorten_waits(&mut read.program, &dialect);
    Ok(text::print(&read.program, &dialect))
}

fn main() -> ExitCode {
    let path = std::env::args_os()
        .nth(1)
        .ok_or_else(|| "name a file of IR".to_owned());
    match path
        .and_then(|path| std::fs::read(path).map_err(|cause| cause.to_string()))
        .and_then(rewrite)
    {
        Ok(ir) => print!("{ir}"),
        Err(message) => {
            eprintln!("error: {message}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}

#[test]
fn only_long_waits_change() {
    let before = "scmc-ir 1\ngame vc\nkind main\nscope ~0 in %a\n\nscript %a main ~0\n  WAIT 250\n  while true\n    WAIT 60000\n  end\nend\n";
    insta::assert_snapshot!(rewrite(before.into()).unwrap(), @r"
    scmc-ir 1
    game vc
    kind main
    scope ~0 in %a

    script %a main ~0
      WAIT 250
      while true
        WAIT 1000
      end
    end
    ");
}
