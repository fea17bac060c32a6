//! The modes and the dialects are separate data, and must agree.

use scmc_dialects::{Dialect, Naming};
use scmc_modes::*;

fn modes() -> impl Iterator<Item = (Mode, Dialect)> {
    mode_ids().map(|id| {
        let mode = Mode::builtin(id).unwrap();
        let dialect = Dialect::builtin(mode.dialect()).unwrap();
        (mode, dialect)
    })
}

#[test]
fn every_dialect_has_a_default_mode_of_its_game() {
    for id in Dialect::builtin_ids() {
        let default = modes_of_dialect(id)
            .next()
            .and_then(dialect_of_mode)
            .unwrap();
        assert_eq!(
            Dialect::builtin(default).unwrap().game(),
            Dialect::builtin(id).unwrap().game()
        );
    }
}

#[test]
fn every_library_member_is_a_command() {
    let mut unknown = Vec::new();
    for (mode, dialect) in modes().filter(|(mode, _)| mode.style() == Style::Sbl) {
        for member in mode.classes().flat_map(|class| class.members()) {
            let is_known = match member.command {
                "" => dialect.commands_with_opcode(member.opcode).next().is_some(),
                name => dialect
                    .commands_named(name.as_bytes(), Naming::SannyLibrary)
                    .any(|id| {
                        dialect
                            .commands_with_opcode(member.opcode)
                            .any(|other| other == id)
                    }),
            };
            if !is_known {
                unknown.push(format!("{} {member:?}", mode.id()));
            }
        }
    }
    assert_eq!(unknown, [""; 0]);
}

#[test]
fn no_model_repeats_a_default_one() {
    for (mode, dialect) in modes() {
        for (name, _) in mode.models() {
            assert!(
                dialect.default_model(name.as_bytes()).is_none(),
                "{mode:?} {name}"
            );
        }
    }
}

#[test]
fn cleo_enables_extensions_that_exist() {
    for (mode, dialect) in modes() {
        for name in mode.cleo_extensions() {
            assert!(
                dialect
                    .commands()
                    .any(|command| command.extension == Some(name)),
                "{mode:?} {name}"
            );
        }
    }
}
