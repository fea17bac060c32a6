//! The decompiler and the printers run their passes together. Each also works by itself.

#![expect(deprecated, reason = "released passes have to keep working")]

use scmc_dialects::Dialect;
use scmc_generator::Config;
use scmc_ir::passes::{self, Exits};
use scmc_ir::{ContinueAt, Program, each_stmt, text};
use scmc_scm::{Detail, RaiseOptions};

use crate::build;

fn raised(bytes: &[u8], dialect: &Dialect, detail: Detail) -> Program {
    let options = RaiseOptions {
        detail,
        is_mission: false,
    };
    scmc_scm::raise(bytes, None, dialect, options)
        .unwrap()
        .program
}

fn bytes_of(program: &Program, dialect: &Dialect) -> Vec<u8> {
    assert_eq!(scmc_ir::verify(program, dialect), []);
    let (image, diagnostics) = scmc_scm::build(program, dialect, &Default::default());
    image.unwrap_or_else(|| panic!("{diagnostics:?}")).main
}

fn count_blocks(program: &Program) -> usize {
    let mut count = 0;
    each_stmt(program, |stmt| stmt.each_block(|_| count += 1));
    count
}

fn generated(seed: u64) -> Vec<u8> {
    let source = scmc_generator::Program::generate(seed, &Config::default()).gta3script();
    build("sa", &[("main.sc", &source)]).bytecode().to_vec()
}

#[test]
fn one_pass_after_another_recovers_what_raising_does() {
    let dialect = &Dialect::builtin("sa").unwrap();
    for bytes in (0..6).map(generated) {
        let mut program = raised(&bytes, dialect, Detail::Jumps);
        passes::infer_types(&mut program, dialect);
        passes::infer_arrays(&mut program, dialect);
        passes::name_constants(&mut program, dialect);
        passes::recover_operators(&mut program, dialect);
        passes::recover_control_flow(&mut program, dialect);
        passes::recover_expressions(&mut program);
        passes::name_labels(&mut program, dialect);
        assert_eq!(
            text::print(&program, dialect),
            text::print(&raised(&bytes, dialect, Detail::Blocks), dialect)
        );
    }
}

#[test]
fn handles_get_the_same_names_during_raising_and_after_it() {
    let dialect = &Dialect::builtin("sa").unwrap();
    let source =
        "VAR_INT taxi\nCREATE_CAR 420 1.0 2.0 3.0 taxi\nDELETE_CAR taxi\nTERMINATE_THIS_SCRIPT\n";
    let built = build("sa", &[("main.sc", source)]);
    let mut after = raised(built.bytecode(), dialect, Detail::Functions);
    passes::name_handles(&mut after, dialect);
    let during = scmc_scm::raise_with(built.bytecode(), None, dialect, Default::default(), true);
    let text = text::print(&during.unwrap().program, dialect);
    assert!(text.contains("$car_2"), "{text}");
    assert_eq!(text, text::print(&after, dialect));
}

#[test]
fn flattening_every_block_keeps_the_bytes() {
    let dialect = &Dialect::builtin("sa").unwrap();
    let exits = Exits {
        continues_at: ContinueAt::Test,
        are_operands: false,
        break_passes_switch: false,
    };
    for bytes in (0..6).map(generated) {
        let mut program = raised(&bytes, dialect, Detail::Blocks);
        assert!(count_blocks(&program) > 0);
        passes::name_opcodes(&mut program, dialect);
        passes::flatten_switches(&mut program, dialect, |_, _| false);
        passes::flatten_loops(&mut program, dialect, exits, |_, _| false);
        passes::flatten_tests(&mut program, dialect, |_| false);
        passes::retype_uses(&mut program, dialect);
        passes::split_scopes(&mut program);
        assert_eq!(count_blocks(&program), 0);
        assert_eq!(bytes_of(&program, dialect), bytes);
    }
}

/// The game searches the table by halves, and a model's number falls as its entry rises.
#[test]
fn a_jump_table_of_level_models_is_sorted_by_their_entries() {
    let source = "scmc-ir 1\ngame sa\nkind main\nscope ~0 in %main\nvar $m int global\n\
        script %main main ~0\nswitch int $m fall-through\n\
        case model\"BARREL\"\nWAIT 1\nbreak-switch\ncase model\"CRATE\"\nWAIT 2\nbreak-switch\nend\n\
        TERMINATE_THIS_SCRIPT\nend\n";
    let files = scmc::MemoryFiles::default().with("main.ir", source);
    let mut wanted = scmc::PortOptions::default();
    wanted.to_syntax = Some(scmc::Syntax::Sanny);
    let port = scmc::port("main.ir", &files, &scmc::Options::for_game("sa"), &wanted).unwrap();
    let text = String::from_utf8_lossy(port.files().next().unwrap().1).into_owned();
    assert_eq!(
        build("sa", &[("main.txt", &text)]).bytecode(),
        build("sa", &[("main.ir", source)]).bytecode(),
        "{text}"
    );
}

#[test]
fn a_text_variable_in_a_float_operation_stays_in_its_command() {
    let copy_float = [0x87, 0x00, 0x03, 6, 0, 0x0B, 0, 0];
    let script = [&copy_float[..], &[0x93, 0x0A]].concat();
    let files = scmc::MemoryFiles::default().with("a.cs", script);
    let mut options = scmc::Options::for_game("sa");
    options.syntax = Some(scmc::Syntax::Sanny);
    let source = scmc::decompile("a.cs", &files, &options, &Default::default()).unwrap();
    assert_eq!(source.is_exact(), Some(true));
}
