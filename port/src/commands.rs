//! The other game's command of the same meaning.

use scmc_dialects::{Command, CommandId, GroupKind, Param, Role, Support};
use scmc_ir::{
    Action, ActionKind, AssignOp, CompareOp, Diagnostic, Operand, ProgramKind, Span, StmtKind,
    Type, Value, hints,
};

use crate::formulas::Computation;
use crate::lack::Lack;
use crate::meanings::meaning_of;
use crate::pass::Pass;
use crate::player::{CHAR, PLAYER};
use crate::rules::{Argument, Rewrite, Rule, Step};
use crate::signature::{available, entity_of, takes_the_same};
use crate::{Question, codes, layout, similar};

const MOST_CANDIDATES: usize = 3;

impl<'r> Pass<'r> {
    /// What takes the place of a command. A condition gets exactly one action.
    pub(crate) fn command(
        &mut self,
        action: &Action,
        id: CommandId,
        args: &[Operand],
        is_condition: bool,
    ) -> Vec<Action> {
        let source = self.rules.from.command(id);
        let span = action.span;
        let is_traced = self.report_move(span);
        if is_traced && self.is_rejected {
            return Vec::new();
        } else if !is_traced && self.uses_foreign_address(&source, args) {
            self.lack(
                self.foreign_address(&format!("the address given to {}", source.name)),
                span,
            );
            return Vec::new();
        }
        self.report_stray_addresses(&source, args);
        let rules = self.rules.commands.get(source.name).into_iter().flatten();
        let rule = rules.rev().find(|rule| match rule {
            Rule::Rewrite(it) => {
                (it.steps.len() == 1 || !is_condition) && self.matches(it, &source, args)
            }
            Rule::Skip => !is_condition,
            Rule::Manual(_) | Rule::Settled(_) => true,
        });
        let namesake;
        let steps = match rule {
            Some(Rule::Rewrite(rewrite)) => {
                self.is_rewritten |= !self.changes_nothing(rewrite, &source);
                if let Some(note) = &rewrite.note {
                    self.note(codes::LOOK_OVER, note.clone());
                }
                &rewrite.steps[..]
            }
            Some(Rule::Skip) => {
                self.is_rewritten = true;
                return Vec::new();
            }
            Some(&Rule::Settled(truth)) => return vec![self.settled_test(action, truth)],
            Some(Rule::Manual(advice)) => {
                let lack = self.why_not(&source);
                self.lack(
                    Lack {
                        help: Some(advice.clone()),
                        ..lack
                    },
                    span,
                );
                return Vec::new();
            }
            None => match self.counterpart(&source, args) {
                Some(target) => {
                    self.is_rewritten |= target.name != source.name;
                    let args = (0..args.len()).map(Argument::From).collect();
                    namesake = [Step {
                        command: Some(target.id),
                        flips: false,
                        args,
                    }];
                    &namesake[..]
                }
                // The source game did nothing here either.
                None if source.support == Support::Ignored
                    && !is_condition
                    && !source.is_condition =>
                {
                    self.is_rewritten = true;
                    return Vec::new();
                }
                None => {
                    if let Some(call) = self.call_stand_in(action, &source, args, is_condition) {
                        return call;
                    }
                    let lack = self.why_not(&source);
                    self.lack(lack, span);
                    return Vec::new();
                }
            },
        };
        self.note_world(&source, args);
        let mut actions = Vec::new();
        for step in steps {
            let kind = self.step(step, &source, args, action, &mut actions);
            actions.push(Action {
                kind,
                negated: action.negated != step.flips,
                span,
            });
        }
        if is_condition && actions.len() > 1 {
            self.reject_computed_test(&source);
        }
        actions
    }

    /// The games cannot compare two literals.
    fn settled_test(&mut self, action: &Action, truth: bool) -> Action {
        self.is_rewritten = true;
        let span = action.span;
        let unwritten = Span {
            end: span.start,
            ..span
        };
        let zero = Value::var(self.temporary("zero", Type::Int, None)).at(unwritten);
        let clear = ActionKind::assign(AssignOp::Set, Type::Int, zero, Value::int(0).at(unwritten));
        self.prelude.push(StmtKind::Do(clear.at(span)).at(span));
        let other = Value::int(i32::from(!truth)).at(unwritten);
        Action {
            kind: ActionKind::compare(CompareOp::Equal, Type::Int, zero, other),
            ..*action
        }
    }

    fn uses_foreign_address(&self, command: &Command, args: &[Operand]) -> bool {
        let from = self.rules.from;
        let Some(addresses) = self
            .addresses
            .as_ref()
            .filter(|_| self.rules.uses_address.contains(command.name))
        else {
            return false;
        };
        let is_address = |&index: &usize| {
            from.param_name(command.id, index) == Some("address")
                && !command.params[index].is_output
        };
        let address = (0..command.params.len())
            .find(is_address)
            .and_then(|index| args.get(index));
        address.is_none_or(|it| !addresses.is_portable(self.program, it))
    }

    /// Such a rule only says that these arguments mean the same in both games.
    fn changes_nothing(&self, rewrite: &Rewrite, source: &Command) -> bool {
        let is_kept = |(index, (arg, wanted)): (usize, (&Argument, &Option<Value>))| match *arg {
            Argument::From(origin) => origin == index,
            Argument::Fixed(value) => matches!(value, Value::Int(..)) && Some(value) == *wanted,
            Argument::Temporary(..) | Argument::Computed(..) => false,
        };
        matches!(&rewrite.steps[..], [Step { command: Some(id), flips: false, args }]
            if self.rules.to.command(*id).name == source.name
                && args.len() == rewrite.pattern.len()
                && args.iter().zip(&rewrite.pattern).enumerate().all(is_kept))
    }

    fn matches(&self, rewrite: &Rewrite, source: &Command, args: &[Operand]) -> bool {
        let from = self.rules.from;
        let number = |value: Value| match value {
            Value::Const(id, _) => self.declared[id],
            other => other,
        };
        let plain = |value: Value| match number(value) {
            Value::Builtin(id, _) => Value::int(from.constant(id).value),
            Value::Int(number, _) => Value::int(number),
            other => other,
        };
        let fits = |((wanted, arg), param): ((&Option<Value>, &Operand), &Param)| match wanted {
            Some(wanted) => plain(*wanted) == plain(arg.value),
            // In a sequence of tasks, -1 stands for whoever performs it later, and elsewhere for anyone.
            None => param.entity.is_none() || plain(arg.value) != Value::int(-1),
        };
        // A PLAYER command only stands for a CHAR command where the character is the player's.
        let has_its_players = |step: &Step| {
            let params = step
                .command
                .map_or(&[][..], |id| self.rules.to.command(id).params);
            params
                .iter()
                .zip(&step.args)
                .all(|(param, arg)| match *arg {
                    Argument::From(origin) if entity_of(self.rules.to, param) == Some(PLAYER) => {
                        entity_of(from, &source.params[origin]) != Some(CHAR)
                            || self.player_of(&args[origin]).is_some()
                    }
                    _ => true,
                })
        };
        args.len() == rewrite.pattern.len()
            && rewrite
                .pattern
                .iter()
                .zip(args)
                .zip(source.params)
                .all(fits)
            && rewrite.steps.iter().all(has_its_players)
    }

    fn counterpart(&mut self, source: &Command, args: &[Operand]) -> Option<Command<'r>> {
        let to = self.rules.to;
        let is_whole = args.len() == source.params.len()
            || (source.is_variadic() && args.len() >= source.required_args());
        if self.rules.stand_ins.contains_key(&source.id) {
            return None;
        }
        let known = *self.counterparts.entry(source.id).or_insert_with(|| {
            let by_role = || match source.role? {
                Role::TerminateCustom => to.role(Role::Terminate),
                _ => None,
            };
            let namesake = self.rules.namesake(source, self.program.kind);
            namesake.map(|it| it.id).or_else(by_role)
        });
        let mut target = to.command(known.filter(|_| is_whole)?);
        // The games without CLEO's own end of a script use the ordinary one.
        if source.role == Some(Role::Terminate)
            && self.program.kind == ProgramKind::Cleo
            && self.rules.from.role(Role::TerminateCustom).is_none()
            && let Some(custom) = to.role(Role::TerminateCustom)
        {
            target = to.command(custom);
        }
        Some(target)
    }

    fn why_not(&mut self, source: &Command) -> Lack {
        let (to, name) = (self.rules.to, source.name);
        let explain = || {
            let title = to.title();
            let names = || {
                self.command_names
                    .get_or_init(|| similar::CommandNames::of(to))
            };
            let nearest = || similar::offer(&names().nearest(name, MOST_CANDIDATES));
            let (code, message, help) = match available(to, name).first() {
                None => (
                    codes::NO_COMMAND,
                    format!("{title} has no command {name}"),
                    nearest(),
                ),
                Some(it) if it.support == Support::Ignored => (
                    codes::NO_COMMAND,
                    format!("{name} does nothing in {title}"),
                    Some("remove the line if the script can do without it".to_owned()),
                ),
                Some(Command {
                    extension: Some(plugin),
                    ..
                }) if source.extension.is_none() => (
                    codes::NO_COMMAND,
                    format!("{title} only has {name} through {plugin}"),
                    nearest(),
                ),
                Some(it) if takes_the_same(source, it) => (
                    codes::OTHER_MEANING,
                    format!("{name} means something else in {title}"),
                    self.rules.unlike.get(name).cloned(),
                ),
                Some(it) => {
                    let help = format!("there it is `{}`", hints::signature(to, it.id));
                    (
                        codes::OTHER_MEANING,
                        format!("{name} takes other arguments in {title}"),
                        Some(help),
                    )
                }
            };
            Lack {
                question: Some(Question::about_command(source, self.rules.from)),
                code,
                message,
                help: self.rules.offer_plugin(source).or(help),
            }
        };
        self.lacks.entry(source.id).or_insert_with(explain).clone()
    }

    fn step(
        &mut self,
        step: &Step,
        source: &Command,
        args: &[Operand],
        action: &Action,
        earlier: &mut Vec<Action>,
    ) -> ActionKind {
        let target = step.command.map(|id| self.rules.to.command(id));
        // An empty place, in which a printer finds no spelling.
        let unwritten = Span {
            end: action.span.start,
            ..action.span
        };
        let mut ported = Vec::with_capacity(step.args.len());
        for (index, argument) in step.args.iter().enumerate() {
            ported.push(match (argument, &target) {
                (Argument::Fixed(value), _) => value.at(unwritten),
                (Argument::Temporary(name, ty), _) => {
                    Value::var(self.temporary(name, *ty, None)).at(unwritten)
                }
                (Argument::Computed(formula, ty), _) => {
                    let name = target.and_then(|it| self.rules.to.param_name(it.id, index));
                    let work = Computation {
                        ty: *ty,
                        name: name.unwrap_or("converted"),
                        index,
                        args,
                        unwritten,
                        actions: earlier,
                    };
                    self.compute(formula, work)
                }
                (&Argument::From(origin), Some(target)) => {
                    self.argument(args[origin], (source, origin), (target, index))
                }
                (&Argument::From(origin), None) => self.operand(args[origin], None),
            });
        }
        match (target, &mut ported[..]) {
            (None, &mut [target, value]) => {
                let is_float = step.args.iter().any(|it| {
                    matches!(it, Argument::From(origin) if source.params[*origin].kind == scmc_dialects::ParamKind::Float)
                });
                if self.rules.player_is_char
                    && !matches!(value.value, Value::Var(_))
                    && entity_of(self.rules.from, &source.params[0]) == Some(PLAYER)
                {
                    self.no_handle(source.name, value);
                }
                let ty = if is_float { Type::Float } else { Type::Int };
                ActionKind::assign(AssignOp::Set, ty, target, value)
            }
            (None, _) => ActionKind::Invalid,
            (Some(target), operands) => {
                if let (
                    Some(Role::AndOr),
                    [
                        Operand {
                            value: Value::Int(count, _),
                            ..
                        },
                    ],
                ) = (target.role, operands)
                {
                    *count = layout::and_or(*count, self.rules);
                }
                ActionKind::Command {
                    command: target.id,
                    args: ported,
                }
            }
        }
    }

    pub(crate) fn no_handle(&mut self, name: &str, operand: Operand) {
        let message = format!(
            "{name} needs a variable that is known to hold the player in {}",
            self.rules.to.title()
        );
        self.reject(Diagnostic::error(
            codes::OTHER_MEANING,
            operand.span,
            message,
        ));
    }

    /// Each pair is a command and the index of one of its parameters.
    fn argument(
        &mut self,
        mut arg: Operand,
        (source, origin): (&Command, usize),
        (target, index): (&Command, usize),
    ) -> Operand {
        let (from, to) = (self.rules.from, self.rules.to);
        let (Some(own), Some(param)) = (source.param(origin), target.param(index)) else {
            return arg;
        };
        // A main script's negative model is an entry of its table of map objects.
        if let Value::Int(number @ ..0, _) = arg.value
            && own
                .group
                .is_some_and(|it| from.group(it).kind == GroupKind::Models)
            && let Some(&name) = self.pinned_models.get(number.unsigned_abs() as usize - 1)
        {
            arg.value = Value::Model(name);
        }
        arg = self.library(source, origin, arg);
        let wanted_group = param
            .group
            .map(|it| to.group(it))
            .filter(|it| it.kind == GroupKind::Plain);
        let meaning = meaning_of(self.rules, source, origin).or(wanted_group.map(|it| it.name));
        let ported = self.operand(arg, meaning);
        let Some(ported) = self.handle(ported, entity_of(from, own), entity_of(to, param)) else {
            self.no_handle(target.name, arg);
            return ported;
        };
        match self.fit(ported.value, param) {
            Ok(value) => value.at(ported.span),
            // The source is as loose with its own game, which runs it all the same.
            Err(_) if self.fit(ported.value, own).is_err() && own.kind == param.kind => ported,
            Err(wanted) => {
                let message = format!("{} takes {wanted} here in {}", target.name, to.title());
                self.reject(Diagnostic::error(codes::OTHER_MEANING, arg.span, message));
                ported
            }
        }
    }
}
