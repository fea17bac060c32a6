//! What holds for every built-in table.

mod common;

use std::collections::HashSet;

use common::*;
use scmc_dialects::*;

#[test]
fn every_command_is_found_by_its_names_and_its_opcode() {
    for dialect in all_dialects() {
        for command in dialect.commands() {
            for naming in [Naming::Gta3script, Naming::SannyLibrary] {
                let name = dialect
                    .command_name(command.id, naming)
                    .to_ascii_lowercase();
                let found = dialect.commands_named(name.as_bytes(), naming);
                assert_eq!(found.filter(|&id| id == command.id).count(), 1, "{name}");
            }
            assert!(
                dialect
                    .commands_with_opcode(command.opcode)
                    .any(|id| id == command.id)
            );
        }
    }
}

#[test]
fn an_extension_uses_each_opcode_once() {
    for dialect in all_dialects() {
        let mut seen = HashSet::new();
        let is_second_name = |name: &str| ["TRUE", "RETURN_TRUE"].contains(&name);
        for command in dialect.commands().filter(|it| !is_second_name(it.name)) {
            assert!(
                seen.insert((command.extension, command.opcode)),
                "{dialect:?} {}",
                command.name
            );
        }
    }
}

#[test]
fn the_games_own_commands_outrank_extensions() {
    for dialect in all_dialects() {
        let is_own =
            |command: &Command| command.extension.is_none() && command.support != Support::Missing;
        for own in dialect.commands().filter(is_own) {
            assert_eq!(
                command(&dialect, own.name).id,
                own.id,
                "{dialect:?} {}",
                own.name
            );
            assert_eq!(
                dialect.commands_with_opcode(own.opcode).next(),
                Some(own.id)
            );
        }
    }
}

#[test]
fn exactly_the_extensions_need_cleo() {
    for dialect in all_dialects() {
        for command in dialect.commands() {
            assert_eq!(
                command.extension.is_some(),
                command.since_cleo.is_some(),
                "{}",
                command.name
            );
            assert!(
                command
                    .since_cleo
                    .is_none_or(|version| dialect.cleo_versions().contains(&version))
            );
        }
    }
}

#[test]
fn parameters_are_well_formed() {
    for dialect in all_dialects() {
        for command in dialect.commands() {
            for (index, param) in command.params.iter().enumerate() {
                assert!(param.takes_literal || param.takes_global || param.takes_local);
                assert!(
                    !(param.is_output && param.takes_literal),
                    "{}",
                    command.name
                );
                assert!(!param.is_variadic || index + 1 == command.params.len());
                assert!(param.entity.is_none() || param.kind == ParamKind::Int);
            }
        }
    }
}

#[test]
fn every_constant_is_found_and_placeholder_groups_are_empty() {
    for dialect in all_dialects() {
        for constant in dialect.constants() {
            assert!(
                dialect
                    .constants_named(constant.name.as_bytes())
                    .any(|found| found.id == constant.id)
            );
            let kind = dialect.group(constant.group).kind;
            assert!(!matches!(
                kind,
                GroupKind::Models | GroupKind::StreamedScripts
            ));
        }
        let truth = dialect.constants_named(b"true").next().unwrap();
        assert_eq!(
            (truth.value, dialect.group(truth.group).kind),
            (1, GroupKind::Global)
        );
    }
}

#[test]
fn every_game_has_the_roles_of_control_flow() {
    use Role::*;
    for dialect in all_dialects() {
        for role in [
            Nop,
            Wait,
            Goto,
            GotoIfFalse,
            AndOr,
            Gosub,
            Return,
            ScriptName,
            StartScript,
            Terminate,
            LaunchMission,
        ] {
            let id = dialect
                .role(role)
                .unwrap_or_else(|| panic!("{dialect:?} {role:?}"));
            assert_eq!(dialect.command(id).role, Some(role));
        }
    }
}

#[test]
fn arithmetic_covers_every_pair_of_operands() {
    use ArgForm::*;
    use Operator::*;
    for dialect in all_dialects() {
        for operator in [
            Set,
            Add,
            Subtract,
            Multiply,
            Divide,
            Greater,
            GreaterOrEqual,
        ] {
            for ty in [Type::Int, Type::Float] {
                for (target, value) in [Global, Local]
                    .into_iter()
                    .flat_map(|a| [Literal, Global, Local].map(|b| (a, b)))
                {
                    let args = [target, value].map(|form| ArgClass { ty, form });
                    let picked = dialect.pick(dialect.operator(operator).unwrap(), &args);
                    let picked =
                        picked.unwrap_or_else(|| panic!("{dialect:?} {operator:?} {args:?}"));
                    assert_eq!(dialect.operator_of(picked), Some(operator));
                }
            }
        }
    }
}

#[test]
fn syntax_is_not_in_the_tables() {
    for dialect in all_dialects() {
        for name in [
            "VAR_INT",
            "LVAR_FLOAT",
            "WHILE",
            "REPEAT",
            "SWITCH",
            "CONST_INT",
            "SAVE_VAR_INT",
            "{",
        ] {
            assert_eq!(
                dialect.find_command(name.as_bytes(), Naming::Gta3script),
                None,
                "{name}"
            );
        }
    }
}

#[test]
fn the_manual_has_the_counts() {
    let manual = std::fs::read_to_string(concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../docs/reference/dialects.md"
    ))
    .unwrap();
    let row = |dialect: Dialect| {
        let count = |keep: fn(&Command) -> bool| dialect.commands().filter(keep).count();
        let is_model =
            |constant: &Constant| dialect.group(constant.group).kind == GroupKind::DefaultModels;
        let models = dialect.constants().filter(is_model).count();
        format!(
            "| `{}` | {} | {} | {} | {} | {models} |",
            dialect.id(),
            count(|command| command.extension.is_none() && command.support != Support::Missing),
            count(|command| command.extension.is_none() && command.support == Support::Missing),
            count(|command| command.extension.is_some()),
            dialect.constants().count() - models,
        )
    };
    let rows: Vec<String> = Dialect::games().map(row).collect();
    assert!(
        rows.iter().all(|row| manual.contains(row)),
        "\n{}",
        rows.join("\n")
    );
}
