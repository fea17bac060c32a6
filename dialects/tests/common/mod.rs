#![allow(dead_code)]

use scmc_dialects::{Command, Dialect, DialectError, Naming};

pub fn game(id: &str) -> Dialect {
    Dialect::builtin(id).unwrap()
}

pub fn all_dialects() -> impl Iterator<Item = Dialect> {
    Dialect::builtin_ids().map(game).filter(Dialect::is_gta)
}

pub fn command<'d>(dialect: &'d Dialect, name: &str) -> Command<'d> {
    let id = dialect.find_command(name.as_bytes(), Naming::Gta3script);
    dialect.command(id.unwrap_or_else(|| panic!("{} has no {name}", dialect.id())))
}

pub fn constant(dialect: &Dialect, name: &str) -> Option<i32> {
    dialect
        .constants_named(name.as_bytes())
        .next()
        .map(|constant| constant.value)
}

pub fn loaded(id: &str, file_name: &str, text: &str) -> Dialect {
    let mut dialect = game(id);
    dialect.load_table(file_name, text.as_bytes()).unwrap();
    dialect
}

#[track_caller]
pub fn assert_error(error: DialectError, line: u32, cause: &str) {
    assert!(error.message.contains(cause), "no `{cause}` in {error:?}");
    assert_eq!(error.line, Some(line), "{error:?}");
}

#[track_caller]
pub fn assert_refused(file_name: &str, text: &str, line: u32, cause: &str) {
    let mut dialect = game("vc");
    assert_error(
        dialect.load_table(file_name, text.as_bytes()).unwrap_err(),
        line,
        cause,
    );
    assert_eq!(dialect.commands().count(), game("vc").commands().count());
    assert_eq!(dialect.constants().count(), game("vc").constants().count());
    assert_eq!(dialect.limits(), game("vc").limits());
}
