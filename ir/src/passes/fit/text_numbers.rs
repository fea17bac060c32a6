//! Text variables that hold the number of one of the script's own texts. A command that reads one is
//! written once for each text.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Fitter;
use super::code::{Code, number, place_of};
use super::detours::{self, Detour, Lowering};
use super::texts::{Family, takes_address};
use crate::analysis::is_text;
use crate::*;

/// Of one command.
const MOST_COPIES: usize = 64;
const LONGEST_KEY: usize = 7;

pub(super) fn lower(program: &mut Program, fitter: &mut Fitter<'_>, mut families: Vec<Family>) {
    if families.is_empty() {
        return;
    }
    let mut members = FxHashMap::default();
    for (index, family) in families.iter_mut().enumerate() {
        let mut seen = FxHashSet::default();
        family.literals.retain(|&it| seen.insert(it));
        members.extend(family.vars.iter().map(|&it| (it, index)));
    }
    let mut numbers = Numbers {
        families,
        members,
        constants: FxHashMap::default(),
    };
    each_stmt_mut(program, |program, stmt| {
        numbers.convert_operations(program, stmt)
    });
    for family in numbers.families.clone() {
        for text in family.literals {
            numbers.name(program, text);
        }
    }
    detours::apply(program, fitter, &numbers);
    for &var in numbers.members.keys() {
        program.vars[var].typing = Type::Int.into();
    }
}

struct Numbers {
    families: Vec<Family>,
    members: FxHashMap<VarId, usize>,
    constants: FxHashMap<Symbol, ConstId>,
}

impl Numbers {
    fn family_of(&self, operand: &Operand, program: &Program) -> Option<&Family> {
        Some(&self.families[*self.members.get(&place_of(operand, program)?.var)?])
    }

    /// The empty text is 0, as every variable is at first.
    fn name(&mut self, program: &mut Program, text: Symbol) {
        if self.constants.contains_key(&text) || program.symbols[text].is_empty() {
            return;
        }
        let letter = |&byte: &u8| {
            if is_word_byte(byte) {
                byte.to_ascii_uppercase()
            } else {
                b'_'
            }
        };
        let letters: Vec<u8> = program.symbols[text].iter().map(letter).collect();
        let constant = Const {
            name: program.symbols.intern([b"TEXT_", &letters[..]].concat()),
            value: Value::int(self.constants.len() as i32 + 1),
            span: Span::NONE,
        };
        self.constants
            .insert(text, program.constants.push(constant));
    }

    fn number_of(&self, text: Symbol) -> Operand {
        let constant = self.constants.get(&text);
        constant.map_or(number(0), |&it| {
            Value::Const(it, ConstantForm::Number).at(Span::NONE)
        })
    }

    /// Whether all its operands are such variables or literals, and some are variables.
    fn is_among_numbers(&self, operands: &[Operand], program: &Program) -> bool {
        let is_member = |it: &Operand| self.family_of(it, program).is_some();
        let is_literal = |it: &Operand| matches!(program.resolve(it.value), Value::Text(..));
        operands.iter().any(is_member) && operands.iter().all(|it| is_member(it) || is_literal(it))
    }

    fn convert(&mut self, program: &mut Program, operand: &mut Operand) {
        if let Value::Text(text, _) = program.resolve(operand.value) {
            self.name(program, text);
            *operand = self.number_of(text);
        }
    }

    /// Copies, comparisons and switches work on the numbers.
    fn convert_operations(&mut self, program: &mut Program, stmt: &mut Stmt) {
        stmt.each_action_mut(|action| {
            let (ty, operands) = match &mut action.kind {
                ActionKind::Assign(it) => (&mut it.ty, [it.target, it.value]),
                ActionKind::Compare(it) => (&mut it.ty, [it.left, it.right]),
                _ => return,
            };
            if self.is_among_numbers(&operands, program) {
                *ty = Type::Int;
                action.each_operand_mut(|it| self.convert(program, it));
            }
        });
        if let StmtKind::Switch(it) = &mut stmt.kind
            && self.family_of(&it.subject, program).is_some()
        {
            it.ty = Type::Int;
            stmt.each_operand_mut(|it| self.convert(program, it));
        }
    }

    /// The statements that run `action` with the text that its variables stand for.
    fn copies(
        &self,
        code: &mut Code<'_, '_>,
        action: &Action,
        finish: &impl Fn(&Code<'_, '_>, Action) -> Stmt,
    ) -> Block {
        let operands = action.operands();
        let Some(index) = operands
            .iter()
            .position(|it| self.touches(it, code.program))
        else {
            return vec![finish(code, action.clone())];
        };
        let is_key = !takes_address(action, index, code.fitter.games.to);
        let family = self.family_of(&operands[index], code.program);
        let mut texts = family.map(|it| it.literals.clone()).unwrap_or_default();
        // Every variable is empty at first, whether or not the script says so.
        texts.retain(|it| self.constants.contains_key(it));
        texts.push(code.program.symbols.intern(""));
        // A call may change the variable, and an element takes long to reach.
        let is_steady = command_of(action)
            .is_some_and(|_| role_of(action, code.fitter.games.to).is_none())
            && place_of(&operands[index], code.program)
                .is_some_and(|it| it.subscript == Subscript::None);
        let chosen = match is_steady {
            true => operands[index],
            false => code.holder("chosen_text", Type::Int.into()),
        };
        let choose = (!is_steady).then(|| code.set(Type::Int, chosen, operands[index]));
        let copy = |text: Symbol| {
            let literal = match is_key {
                true => Value::Text(key_of(text, code.program), TextForm::Label),
                false => Value::Text(text, TextForm::String),
            };
            let mut action = action.clone();
            action.each_operand_mut(|it| {
                if it.value == operands[index].value {
                    *it = literal.at(Span::NONE);
                }
            });
            let then = self.copies(code, &action, finish);
            code.when(code.equals(chosen, self.number_of(text)), then)
        };
        choose
            .into_iter()
            .chain(texts.into_iter().map(copy))
            .collect()
    }

    fn choose(&self, code: &mut Code<'_, '_>, action: &mut Action, is_tested: bool) -> Detour {
        let plain = Action {
            negated: false,
            ..action.clone()
        };
        let mut before = Vec::new();
        if is_tested {
            let holds = code.holder("text_holds", Type::Int.into());
            before.push(code.set(Type::Int, holds, number(0)));
            let test = |code: &Code<'_, '_>, it| {
                code.when(it, vec![code.set(Type::Int, holds, number(1))])
            };
            before.extend(self.copies(code, &plain, &test));
            action.kind = code.equals(holds, number(1)).kind;
        } else {
            before = self.copies(code, &plain, &|_, it| it.into());
            action.kind = ActionKind::Empty;
        }
        Detour {
            before,
            stands_alone: is_tested,
            ..Detour::default()
        }
    }
}

fn key_of(text: Symbol, program: &mut Program) -> Symbol {
    let key: Vec<u8> = program.symbols[text]
        .iter()
        .copied()
        .take(LONGEST_KEY)
        .collect();
    program.symbols.intern(key)
}

impl Lowering for Numbers {
    fn touches(&self, operand: &Operand, program: &Program) -> bool {
        self.family_of(operand, program).is_some()
    }

    fn action(
        &self,
        code: &mut Code<'_, '_>,
        action: &mut Action,
        is_tested: bool,
    ) -> Result<Detour, String> {
        let is_converted = match &action.kind {
            ActionKind::Assign(it) => !is_text(it.ty),
            ActionKind::Compare(it) => !is_text(it.ty),
            _ => false,
        };
        let mut choices = Vec::new();
        action.each_operand(|operand| {
            choices.extend(
                self.family_of(operand, code.program)
                    .map(|it| it.literals.len()),
            );
        });
        if is_converted || choices.is_empty() {
            return Ok(Detour::default());
        } else if choices.into_iter().fold(1, usize::saturating_mul) > MOST_COPIES {
            let title = code.fitter.games.to.title();
            return Err(format!(
                "{title} has no text variables, and this one can hold too many texts to write the command once for each"
            ));
        }
        Ok(self.choose(code, action, is_tested))
    }

    fn read(&self, _: &mut Code<'_, '_>, _: &mut Operand) -> Result<Block, String> {
        Ok(Vec::new())
    }
}
