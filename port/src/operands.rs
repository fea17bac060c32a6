//! Operands in the other game's terms.

use scmc_dialects::{Param, ParamKind};
use scmc_ir::analysis::is_text;
use scmc_ir::{Diagnostic, Operand, Span, Subscript, TextForm, Value, VarId};

use crate::codes;
use crate::constants::group_of;
use crate::lack::Lack;
use crate::pass::Pass;
use crate::signature::{Class, class_of};

impl<'r> Pass<'r> {
    /// Rewrites the constants that the source declares, so that their uses can keep the name.
    pub(crate) fn declared_constants(&mut self) {
        for id in self.program.constants.ids() {
            let (value, meaning) = (self.declared[id], self.meanings.constants.get(&id).copied());
            self.program.constants[id].value = match (self.value(value, meaning), value) {
                (Ok(ported), _) => ported,
                // Each use is reported. The declaration only has to be valid.
                (Err(_), Value::Builtin(constant, _)) => {
                    Value::int(self.rules.from.constant(constant).value)
                }
                (Err(_), _) => value,
            };
        }
    }

    /// `meaning` is that of the parameter, if it has one.
    pub(crate) fn operand(&mut self, operand: Operand, meaning: Option<&'r str>) -> Operand {
        let operand = self.exact_float(operand);
        self.literal_operand(operand, meaning)
    }

    /// As [`Self::operand`], where no variable can take a number's place.
    pub(crate) fn literal_operand(
        &mut self,
        operand: Operand,
        meaning: Option<&'r str>,
    ) -> Operand {
        let span = operand.span;
        if let Some(&group) = self.meanings.untraced.get(&span) {
            self.report_untraced(group, span);
        }
        let meaning = meaning.or_else(|| self.meanings.numbers.get(&span).copied());
        match self.value(operand.value, meaning) {
            Ok(value) => value.at(span),
            Err(lack) => {
                self.lack(lack, span);
                // A `case` or a `return` stays in the code, and has to be valid there.
                let own = match operand.value {
                    Value::Builtin(id, _) => Value::int(self.rules.from.constant(id).value),
                    other => other,
                };
                own.at(span)
            }
        }
    }

    fn report_untraced(&mut self, group: &str, span: Span) {
        if self.constants.is_numbered_alike(group) {
            return;
        }
        let title = self.rules.to.title();
        if self.rules.keeps_numbers(group) {
            let message = format!(
                "a variable keeps its {group} number, though some of those differ in {title}"
            );
            self.note(codes::LOOK_OVER, message);
        } else {
            let message = format!(
                "{title} has other {group} numbers, and the one in this variable cannot be traced"
            );
            let error = Diagnostic::error(codes::UNTRACED, self.place(span), message);
            self.ledger.flag(error);
        }
    }

    pub(crate) fn lack(&mut self, lack: Lack, span: Span) {
        self.is_rejected = true;
        self.ledger.ask(lack, self.place(span));
    }

    fn value(&mut self, value: Value, meaning: Option<&'r str>) -> Result<Value, Lack> {
        let (from, to) = (self.rules.from, self.rules.to);
        let ported = match (value, meaning) {
            (Value::Int(number, _), Some(group)) => self
                .constants
                .numbered(number, group, self.program)?
                .unwrap_or(value),
            (Value::Builtin(id, form), _) => {
                let constant = from.constant(id);
                // A constant of another group, such as FALSE, is only a way to write a number.
                let ported = match meaning.filter(|&group| group != group_of(from, &constant)) {
                    None => self.constants.named(constant, self.program)?,
                    Some(group) => {
                        match self
                            .constants
                            .numbered(constant.value, group, self.program)?
                        {
                            Some(ported) => ported,
                            None => (self.constants.named(constant, self.program).ok())
                                .filter(|&it| {
                                    self.program.int_value(it, to) == Some(constant.value)
                                })
                                .unwrap_or(Value::int(constant.value)),
                        }
                    }
                };
                if let Value::Builtin(other, _) = ported {
                    self.is_rewritten |= to.constant(other).name != constant.name;
                    return Ok(Value::Builtin(other, form));
                }
                self.is_rewritten = true;
                ported
            }
            (Value::Const(id, _), _) => {
                let wanted = self.value(self.declared[id], meaning)?;
                let declared = self.program.constants[id].value;
                let number = |value| self.program.int_value(value, to);
                if wanted == declared
                    || (number(wanted).is_some() && number(wanted) == number(declared))
                {
                    return Ok(value);
                }
                wanted
            }
            (Value::Model(name), _) => {
                let name = self.program.symbols.show(name).into_owned();
                self.constants.object(&name, self.program)?
            }
            (Value::Float(number), _) => return self.float(number).map(|()| value),
            (Value::Foreign(foreign), _) => {
                let stuck = (self.moves.stuck_functions).get(&self.program.foreigns[foreign].span);
                return stuck.cloned().map_or(Ok(value), Err);
            }
            (Value::Var(place), _) => {
                if let Subscript::Var(index) = place.subscript {
                    self.variable(index)?;
                }
                self.variable(place.var)?;
                value
            }
            _ => value,
        };
        self.is_rewritten |= ported != value;
        Ok(ported)
    }

    pub(crate) fn foreign_address(&self, what: &str) -> Lack {
        let message = format!(
            "{what} belongs to the executable of {}",
            self.rules.from.title()
        );
        Lack::new(codes::ADDRESS, message)
    }

    fn variable(&self, var: VarId) -> Result<(), Lack> {
        [var, self.program.owner_of(var)]
            .iter()
            .find_map(|it| self.unusable.get(it))
            .cloned()
            .map_or(Ok(()), Err)
    }

    fn float(&mut self, number: f32) -> Result<(), Lack> {
        let (from, to) = (self.rules.from, self.rules.to);
        let title = to.title();
        let (was_cut, is_cut) = (
            from.features().fixed_point_floats,
            to.features().fixed_point_floats,
        );
        if was_cut && !is_cut && from.stored_float(number) != number {
            let message = format!(
                "{} cut floats to a multiple of 0.0625, and {title} takes them as they are written",
                from.title()
            );
            self.note(codes::LOOK_OVER, message);
        }
        if was_cut || !is_cut {
            return Ok(());
        }
        let stored = to.stored_float(number);
        let message = if !to.holds_float(stored) {
            format!("{number:?} is outside the floats of {title}, -2048 to 2047.9375")
        } else if stored == 0.0 && number != 0.0 {
            format!("{number:?} would become 0.0, as the floats of {title} step by 0.0625")
        } else {
            if stored != number {
                self.note(
                    codes::LOOK_OVER,
                    format!("{title} cuts floats to a multiple of 0.0625"),
                );
            }
            return Ok(());
        };
        Err(Lack::new(codes::FLOAT, message))
    }

    /// The value in the form that the target's parameter takes, or why it does not fit.
    pub(crate) fn fit(&self, value: Value, param: &Param) -> Result<Value, String> {
        let class = class_of(param);
        match self.program.resolve(value) {
            // The variables are fitted to the target later.
            Value::Var(place)
                if is_text(self.program.vars[place.var].typing.ty) && class == Class::Text =>
            {
                Ok(value)
            }
            Value::Var(place) => match (
                self.program.is_global(place.var),
                param.takes_global,
                param.takes_local,
            ) {
                (true, true, _) | (false, _, true) => Ok(value),
                (_, false, false) => Err("a literal".to_owned()),
                (true, ..) => Err("a local".to_owned()),
                (false, ..) => Err("a global".to_owned()),
            },
            _ if !param.takes_literal => Err("a variable".to_owned()),
            Value::Text(text, own_form) => {
                let (form, most) = match param.kind {
                    ParamKind::TextLabel => (TextForm::Label, 7),
                    ParamKind::TextLabel16 => (TextForm::String, 15),
                    ParamKind::Buffer => (TextForm::Buffer, 127),
                    ParamKind::String => (TextForm::String, 255),
                    ParamKind::Any => (own_form, 255),
                    _ => return Err("a number".to_owned()),
                };
                if self.program.symbols[text].len() > most {
                    return Err(format!("at most {most} characters"));
                }
                Ok(if matches!(value, Value::Text(..)) {
                    Value::Text(text, form)
                } else {
                    value
                })
            }
            Value::Int(..) if class == Class::Text && !param.takes_pointer => {
                Err("text".to_owned())
            }
            _ => Ok(value),
        }
    }
}
