//! A constant of one group where the parameter takes another.

use scmc_dialects::{Attribute, Constant, Group, GroupKind, ModelKind};

use crate::lints::codes::WRONG_CONSTANT;
use crate::lints::{CommandCall, Context};
use crate::*;

#[inline]
pub(in crate::lints) fn check(context: Context, call: CommandCall, found: &mut Vec<Diagnostic>) {
    let dialect = context.dialect;
    for (param, arg) in call.command.params.iter().zip(call.args) {
        let Some(group) = param.group.filter(|_| !param.is_output) else {
            continue;
        };
        let group = dialect.group(group);
        if let Some(constant) = constant_in(context, arg, group)
            && let Some(warning) = of_another_group(context, constant, group, arg.span)
        {
            found.push(warning);
        } else if takes_models(group) {
            found.extend(of_another_kind(context, call, arg));
        }
    }
}

/// The game's constant that an argument stands for. A member of one of Sanny Builder's enums is a
/// plain number by now, and so is a weapon's model in decompiled code.
fn constant_in<'p>(context: Context<'p>, arg: &Operand, wanted: Group) -> Option<Constant<'p>> {
    let dialect = context.dialect;
    let number = match context.program.resolve(arg.value) {
        Value::Builtin(id, _) => return Some(dialect.constant(id)),
        Value::Int(number, _) => number,
        _ => return None,
    };
    let numbered = |group| dialect.constants_in(group).find(|it| it.value == number);
    let written = source_text(context.sources, arg.span);
    if let Some(dot) = written.iter().position(|&it| it == b'.') {
        let own = dialect.find_group(&String::from_utf8_lossy(&written[..dot]).to_uppercase());
        // Elsewhere one enum may serve several of the game's groups, as Align does.
        let is_distinct = takes_models(wanted) || matches!(wanted.name, "WEAPONTYPE" | "PEDTYPE");
        return numbered(own.filter(|&it| is_distinct && it != wanted.id)?);
    }
    let is_weapon_model = wanted.name == "WEAPONTYPE"
        && dialect.is_model_of_kind(number, ModelKind::Weapon)
        && numbered(wanted.id).is_none();
    let is_its_model = |it: &Constant| it.value == number && takes_models(dialect.group(it.group));
    is_weapon_model.then(|| dialect.constants().find(is_its_model))?
}

pub(in crate::lints) fn takes_models(group: Group) -> bool {
    matches!(group.kind, GroupKind::DefaultModels | GroupKind::Models)
}

pub(in crate::lints) fn of_another_group(
    context: Context,
    constant: Constant,
    wanted: Group,
    span: Span,
) -> Option<Diagnostic> {
    let dialect = context.dialect;
    let own = dialect.group(constant.group);
    let is_wrong = match (own.kind, wanted.kind) {
        (GroupKind::Plain, GroupKind::Plain) => own.id != wanted.id,
        // The model of number 0 is called NULL, and is written for "none".
        (GroupKind::DefaultModels, GroupKind::Plain) => constant.value != 0,
        (GroupKind::Plain, _) => takes_models(wanted),
        _ => false,
    };
    let is_also_wanted = |it: Constant| it.group == wanted.id && it.value == constant.value;
    if !is_wrong
        || dialect
            .constants_named(constant.name.as_bytes())
            .any(is_also_wanted)
    {
        return None;
    }
    let describe = |group: Group| match takes_models(group) {
        true => "a model".to_owned(),
        false => format!("a {} constant", group.name),
    };
    let message = format!(
        "{} is {}, but the parameter takes {}",
        constant.name,
        describe(own),
        describe(wanted)
    );
    // WEAPONTYPE_UZI and UZI differ by the name of the group.
    let stem = constant
        .name
        .strip_prefix(own.name)
        .map_or(constant.name, |it| it.trim_start_matches('_'));
    let meant = match takes_models(wanted) {
        true => dialect
            .default_model(stem.as_bytes())
            .map(|it| dialect.constant(it)),
        false => (dialect.constants_named(format!("{}_{stem}", wanted.name).as_bytes()))
            .find(|it| it.group == wanted.id),
    };
    let help = match meant {
        Some(it) => format!("write {}, which is {}", it.name, it.value),
        None => format!(
            "write {}: the game sees only the number {}",
            describe(wanted),
            constant.value
        ),
    };
    let warning = Diagnostic::warning(WRONG_CONSTANT, span, message).with_help(help);
    // After a `#`, only a model's name can stand.
    let is_bare = span.range().len() == constant.name.len();
    Some(match meant.filter(|_| is_bare || takes_models(wanted)) {
        Some(it) => warning.with_name_fix(constant.name, it.name),
        None => warning,
    })
}

fn of_another_kind(context: Context, call: CommandCall, arg: &Operand) -> Option<Diagnostic> {
    let wanted = match () {
        _ if context.has(call, Attribute::TakesVehicleModel) => ModelKind::Vehicle,
        _ if context.has(call, Attribute::TakesPersonModel) => ModelKind::Person,
        _ => return None,
    };
    let number = context
        .program
        .int_value(arg.value, context.dialect)
        .filter(|&it| it > 0)?;
    let kinds = [ModelKind::Vehicle, ModelKind::Person, ModelKind::Weapon];
    let is_of = |kind| context.dialect.is_model_of_kind(number, kind);
    let own = kinds
        .into_iter()
        .find(|&it| is_of(it))
        .filter(|_| !is_of(wanted))?;
    let [own, wanted] = [own, wanted].map(|kind| match kind {
        ModelKind::Vehicle => "a vehicle",
        ModelKind::Person => "a person",
        _ => "a weapon",
    });
    let (name, command) = (context.quote(arg), call.command.name);
    let message = format!("{name} is the model of {own}, but {command} needs that of {wanted}");
    let help = format!("name the model of {wanted}, or use the command for {own}");
    Some(Diagnostic::warning(WRONG_CONSTANT, arg.span, message).with_help(help))
}
