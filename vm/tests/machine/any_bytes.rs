//! No input makes a run panic, hang or differ from the last time.

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use scmc_dialects::Dialect;
use scmc_scm::Image;
use scmc_scm::binary::{Cell, Element, Encoding, Operand, TextEncoding, Variable, Width};

use crate::bench::*;

const EDGES: [i32; 14] = [
    0,
    1,
    2,
    4,
    -1,
    -2,
    -12,
    33,
    0x1_0000,
    0x2000_0000,
    0x3000_0000,
    0x1FFF_FFFF,
    i32::MAX,
    i32::MIN,
];
const TEXTS: [&[u8]; 6] = [b"", b"%s%d", b"%*.*g", b"%[a-", b"f@a.s", b"1 2"];

fn operand(choice: u16, encoding: Encoding) -> Operand<'static> {
    let (number, slot) = (usize::from(choice / 8), choice / 8 % 36);
    let variable = |width, element| {
        Operand::Var(Variable {
            cell: Cell::Local(slot),
            width,
            element,
        })
    };
    let element = Element {
        subscript: Cell::Local(slot / 8),
        length: number as u8 % 3,
        type_code: 0,
    };
    match choice % 8 {
        0 | 1 => encoding.int(EDGES[number % EDGES.len()]),
        2 => Operand::Text {
            bytes: TEXTS[number % TEXTS.len()],
            form: TextEncoding::Counted,
        },
        3 => variable(Width::Text16, None),
        4 => variable(Width::Cell, Some(element)),
        _ => variable(Width::Cell, None),
    }
}

/// Instructions that decode, with operands of any kind, which random bytes would seldom give.
fn instructions(dialect: &Dialect, choices: &[(u16, [u16; 8])]) -> Vec<u8> {
    let is_the_machine_s = |it: &scmc_dialects::Command<'_>| {
        it.role.is_some()
            || it.opcode < 0x98
            || matches!(it.extension, Some("CLEO" | "math" | "memory" | "text"))
    };
    let commands: Vec<_> = dialect.commands().filter(is_the_machine_s).collect();
    let (encoding, mut bytes) = (Encoding::of(dialect), Vec::new());
    for (choice, operands) in choices {
        let command = &commands[usize::from(*choice) % commands.len()];
        bytes.extend(command.opcode.to_le_bytes());
        let count =
            command.required_args() + usize::from(command.is_variadic()) * usize::from(choice % 3);
        for &choice in operands.iter().cycle().take(count) {
            let mut written = Vec::new();
            match encoding.write(operand(choice, encoding), &mut written) {
                Ok(()) => bytes.extend(written),
                Err(_) => encoding.write(encoding.int(1), &mut bytes).unwrap(),
            }
        }
        bytes.extend(command.is_variadic().then_some(0));
    }
    bytes
}

fn runs_the_same_twice(game: &str, main: Vec<u8>) -> bool {
    let bench = on(game)
        .scenario("{steps: 500, frames: 4, world: busy}")
        .file("a.s", main.clone());
    let image = Image {
        main,
        ..Image::default()
    };
    let run = || bench.try_run(&image).map(|it| (it.outcome, it.calls));
    run() == run()
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Config::default() })]

    #[test]
    fn random_instructions(game in 0..7_usize, choices in prop::collection::vec(any::<(u16, [u16; 8])>(), 1..6)) {
        let game = GAMES.get(game).unwrap_or(&"sa");
        prop_assert!(runs_the_same_twice(game, instructions(&on(game).dialect, &choices)));
    }

    #[test]
    fn a_damaged_main_script(game in 0..5_usize, damage in prop::collection::vec(any::<(usize, u8)>(), 1..4)) {
        let mut main = on(GAMES[game]).assemble(
            ".header | .globals 8 | .main | again: | START_NEW_SCRIPT @child 1 END | GOSUB @work
             LOAD_AND_LAUNCH_MISSION_INTERNAL 0 | WAIT 0 | GOTO @again | child: | STOP
             work: | ANDOR 1 | IS_CHAR_DEAD $2 | RETURN | .mission 0 | GOSUB @work | STOP",
        ).main;
        for (at, byte) in damage {
            let at = at % main.len();
            main[at] = byte;
        }
        prop_assert!(runs_the_same_twice(GAMES[game], main));
    }
}
