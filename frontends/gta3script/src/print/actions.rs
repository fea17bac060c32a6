//! One line of code: an expression where that reads back as the same instruction, else a command.

use rustc_hash::FxHashSet;
use scmc_dialects::{Command, CommandId, Dialect, Naming, Operator, Param, ParamKind, Role};
use scmc_ir::passes::{is_text, operator_command, type_of};
use scmc_ir::printing::source_text;
use scmc_ir::{
    Action, ActionKind, Assign, AssignOp, BinaryOp, Call, Callee, Compare, CompareOp, Compute,
    LabelId, LessShape, Operand, Program, ProgramKind, ScriptKind, StmtKind, Type, UnaryOp, Value,
    role_of, walk,
};

use super::Printer;
use crate::lower::ANY;
use crate::syntax::Keyword;

/// What a line depends on elsewhere in the program.
#[derive(Default)]
pub struct Facts {
    /// The labels that SKIP_CUTSCENE_START and SKIP_CUTSCENE_END stand for.
    pub cutscene_ends: FxHashSet<LabelId>,
    /// The compiler would replace a total of 0.
    counts_totals: bool,
}

impl Facts {
    pub fn gather(program: &Program, dialect: &Dialect) -> Self {
        let mut facts = Self::default();
        let mut shared = FxHashSet::default();
        for script in program.scripts.as_slice() {
            let (mut open, mut placed, mut pairs, mut is_paired) = (None, None, Vec::new(), true);
            walk(&script.body, &mut |stmt| {
                let before = std::mem::take(&mut placed);
                let role = match &stmt.kind {
                    StmtKind::Do(action) => role_of(action, dialect),
                    StmtKind::Label(label) => return placed = Some(*label),
                    StmtKind::Goto(label) => return shared.extend([*label]),
                    _ => None,
                };
                stmt.each_operand(|operand| match (operand.value, role) {
                    (Value::Label(label), Some(Role::SkipCutsceneStart)) => {
                        is_paired &= open.replace(label).is_none()
                    }
                    (Value::Label(label), _) => shared.extend([label]),
                    _ => {}
                });
                if role == Some(Role::SkipCutsceneEnd)
                    && let Some(label) = open.take()
                {
                    is_paired &= before == Some(label);
                    pairs.push(label);
                }
                facts.counts_totals |= matches!(
                    role,
                    Some(
                        Role::AddProgress
                            | Role::AddRespect
                            | Role::PassMission
                            | Role::PassOddJob
                            | Role::CreateCollectable
                    )
                );
            });
            if is_paired && open.is_none() {
                facts.cutscene_ends.extend(pairs);
            }
        }
        facts.cutscene_ends.retain(|label| !shared.contains(label));
        facts
    }
}

fn line(head: &str, args: impl IntoIterator<Item = Vec<u8>>) -> Vec<u8> {
    let mut line = head.as_bytes().to_vec();
    for arg in args {
        line.push(b' ');
        line.extend(arg);
    }
    line
}

fn negated(text: Vec<u8>, is_negated: bool) -> Vec<u8> {
    if is_negated {
        line("NOT", [text])
    } else {
        text
    }
}

fn sign(op: BinaryOp) -> (&'static str, &'static str) {
    match op {
        BinaryOp::Add => ("+", "+="),
        BinaryOp::Subtract => ("-", "-="),
        BinaryOp::Multiply => ("*", "*="),
        BinaryOp::Divide => ("/", "/="),
        BinaryOp::AddTimed => ("+@", "+=@"),
        BinaryOp::SubtractTimed => ("-@", "-=@"),
        BinaryOp::Remainder => ("%", "%="),
        BinaryOp::BitAnd => ("&", "&="),
        BinaryOp::BitOr => ("|", "|="),
        BinaryOp::BitXor => ("^", "^="),
        BinaryOp::ShiftLeft => ("<<", "<<="),
        BinaryOp::ShiftRight => (">>", ">>="),
    }
}

impl Printer<'_> {
    /// `None` for an action with no code. One that cannot be written leaves a comment.
    pub(super) fn action(&mut self, action: &Action, is_condition: bool) -> Option<Vec<u8>> {
        let text = match &action.kind {
            ActionKind::Empty => return None,
            ActionKind::Invalid => {
                self.out.commented_out(action.span);
                return None;
            }
            ActionKind::Command { command, args } => Some(
                self.launch(action)
                    .or_else(|| self.with_model(*command, args, is_condition))
                    .unwrap_or_else(|| self.command(*command, args)),
            ),
            ActionKind::Opcode(it) => {
                Some(self.by_number(it.number, it.is_variadic, &it.args, it.command))
            }
            ActionKind::Call(call) => self.call(call),
            _ => {
                let spelled = || {
                    operator_command(action, self.program, self.dialect)
                        .map(|it| negated(self.command(it.command, &it.args), it.negated))
                };
                match self.expression(action, is_condition).or_else(spelled) {
                    Some(text) => return Some(text),
                    None => None,
                }
            }
        };
        if text.is_none() {
            self.cannot_say(action.span, "this operation");
            self.out.commented_out(action.span);
        }
        Some(negated(text?, action.negated))
    }

    fn expression(&self, action: &Action, is_condition: bool) -> Option<Vec<u8>> {
        match &action.kind {
            ActionKind::Compare(it) => self.comparison(action, it, is_condition),
            _ if is_condition || action.negated => None,
            ActionKind::Assign(it) => self.assignment(action, it),
            ActionKind::Compute(it) => self.computation(action, it),
            ActionKind::Unary(it) if it.op == UnaryOp::Abs => {
                Some(line("ABS", [self.typed(&it.target, it.ty, true)?.0]))
            }
            _ => None,
        }
    }

    /// An operand that has to be of type `ty`, and what it will be read as.
    fn typed(&self, operand: &Operand, ty: Type, is_left: bool) -> Option<(Vec<u8>, Operand)> {
        let own = type_of(operand.value, self.program);
        if is_text(ty) && !is_left {
            let kind = if ty == Type::Text8 {
                ParamKind::TextLabel
            } else {
                ParamKind::TextLabel16
            };
            return Some((self.argument(operand, &Param { kind, ..ANY }), *operand));
        }
        let (text, value) = self.term(operand, is_left).filter(|_| own == ty)?;
        Some((text.into_bytes(), value.at(operand.span)))
    }

    fn is_same(&self, action: &Action, read: &Action) -> bool {
        let key = |action| {
            let it = operator_command(action, self.program, self.dialect)?;
            let is_first_a_variable = matches!(it.args[0].value, Value::Var(_));
            Some((
                it.command,
                it.negated,
                is_first_a_variable.then_some(it.args[0].value),
            ))
        };
        action == read || key(action) == key(read)
    }

    fn is_streamed(&self) -> bool {
        matches!(
            self.program.scripts[self.program.head_of(self.script)].kind,
            ScriptKind::Streamed { .. }
        )
    }

    /// In a streamed script, `=` takes a level model for a named constant.
    fn with_model(
        &self,
        command: CommandId,
        args: &[Operand],
        is_condition: bool,
    ) -> Option<Vec<u8>> {
        let [
            left,
            right @ Operand {
                value: Value::Model(_),
                ..
            },
        ] = args
        else {
            return None;
        };
        let operator = if is_condition {
            Operator::Equal
        } else {
            Operator::Set
        };
        let [variable, constant] = self.dialect.command(command).params else {
            return None;
        };
        let is_global = matches!(left.value, Value::Var(it) if self.program.is_global(it.var));
        let fits = self.is_streamed()
            && self.dialect.operator_of(command) == Some(operator)
            && constant.kind == ParamKind::Constant
            && variable.takes_global == is_global;
        let (left, right) = (
            self.typed(left, Type::Int, true).filter(|_| fits)?,
            self.typed(right, Type::Int, false)?,
        );
        Some([left.0, right.0].join(&b" = "[..]))
    }

    fn assignment(&self, action: &Action, it: &Assign) -> Option<Vec<u8>> {
        let (sign, from) = match (it.op, it.ty) {
            (AssignOp::Set, _)
                if self.is_streamed() && matches!(it.value.value, Value::Model(_)) =>
            {
                return None;
            }
            (AssignOp::Set, ty) => ("=", ty),
            (AssignOp::Convert, Type::Int) => ("=#", Type::Float),
            (AssignOp::Convert, _) => ("=#", Type::Int),
            // gta3sc has the commands, but not these operators.
            (AssignOp::Update(op), _)
                if op.is_for_integers()
                    && operator_command(action, self.program, self.dialect).is_some() =>
            {
                return None;
            }
            (AssignOp::Update(op), ty) => (sign(op).1, ty),
            (AssignOp::Complement, _) => return None,
        };
        let ((left, target), (right, value)) = (
            self.typed(&it.target, it.ty, true)?,
            self.typed(&it.value, from, false)?,
        );
        let read = ActionKind::Assign(Box::new(Assign {
            target,
            value,
            ..*it
        }))
        .at(action.span);
        let written = source_text(self.sources, action.span);
        let step = ["++", "--"].into_iter().find(|step| {
            step[..1] == sign[..1] && written.windows(2).any(|it| it == step.as_bytes())
        });
        self.is_same(action, &read).then(|| {
            match step.filter(|_| value.value == Value::int(1) && sign.len() == 2) {
                Some(step) => [&left[..], step.as_bytes()].concat(),
                None => [&left[..], sign.as_bytes(), &right].join(&b' '),
            }
        })
    }

    fn computation(&self, action: &Action, it: &Compute) -> Option<Vec<u8>> {
        if operator_command(action, self.program, self.dialect).is_some() {
            return None;
        }
        let mut left = it.left;
        let (target, right) = (
            self.typed(&it.target, it.ty, true)?.0,
            self.typed(&it.right, it.ty, false)?.0,
        );
        if self.as_read(left.value) != left.value
            && let Some(number) = self.number(left.value)
        {
            left.value = Value::int(number);
        }
        Some(
            [
                &target[..],
                b"=",
                &self.typed(&left, it.ty, false)?.0,
                sign(it.op).0.as_bytes(),
                &right,
            ]
            .join(&b' '),
        )
    }

    fn comparison(&self, action: &Action, it: &Compare, is_condition: bool) -> Option<Vec<u8>> {
        let (op, flips) = match (it.op, it.shape) {
            (CompareOp::NotEqual, _) => (CompareOp::Equal, true),
            (CompareOp::Less, LessShape::Negated) => (CompareOp::GreaterOrEqual, true),
            (CompareOp::LessOrEqual, LessShape::Negated) => (CompareOp::Greater, true),
            (op, _) => (op, false),
        };
        let is_variable = |operand: &Operand| matches!(operand.value, Value::Var(_));
        let has_model =
            matches!(it.right.value, Value::Model(_)) || matches!(it.left.value, Value::Model(_));
        if !is_variable(&it.left) && !is_variable(&it.right)
            || op == CompareOp::Equal && has_model && self.is_streamed()
        {
            return None;
        }
        let orders = [(it.left, it.right), (it.right, it.left)];
        orders[..1 + usize::from(op == CompareOp::Equal)]
            .iter()
            .find_map(|(left, right)| {
                let ((left_text, left), (right_text, right)) = (
                    self.typed(left, it.ty, true)?,
                    self.typed(right, it.ty, false)?,
                );
                let kind = ActionKind::Compare(Box::new(Compare {
                    op,
                    ty: it.ty,
                    left,
                    right,
                    shape: LessShape::Swapped,
                }));
                let read = Action {
                    kind,
                    negated: action.negated != flips,
                    span: action.span,
                };
                let sign: &[u8] = match op {
                    CompareOp::Less => b"<",
                    CompareOp::LessOrEqual => b"<=",
                    CompareOp::Greater => b">",
                    CompareOp::GreaterOrEqual => b">=",
                    _ => b"=",
                };
                // Outside a condition, `=` would assign.
                let text = match (op, is_condition) {
                    (CompareOp::Equal, false) => {
                        line("IS_THING_EQUAL_TO_THING", [left_text, right_text])
                    }
                    _ => [&left_text[..], sign, &right_text].join(&b' '),
                };
                self.is_same(action, &read)
                    .then(|| negated(text, read.negated))
            })
    }

    /// The commands that name a file.
    fn launch(&self, action: &Action) -> Option<Vec<u8>> {
        let id = self.files.launched(action, self.program, self.dialect)?;
        let mut label = None;
        let word = match self.program.scripts[id].kind {
            ScriptKind::Extension => {
                action.each_operand(|it| {
                    label = Some(self.argument(
                        it,
                        &Param {
                            kind: ParamKind::Label,
                            ..ANY
                        },
                    ))
                });
                Keyword::GosubFile
            }
            ScriptKind::Mission {
                exclusive: true, ..
            } if !self.files.are_declared => Keyword::LoadExclusiveMission,
            ScriptKind::Mission { .. } => Keyword::LoadMission,
            ScriptKind::Streamed { .. } => Keyword::RegisterStreamedScript,
            _ => Keyword::LaunchMission,
        };
        Some(line(
            word.text(),
            label
                .into_iter()
                .chain([self.files.names[id].clone().into_bytes()]),
        ))
    }

    fn command(&self, id: CommandId, args: &[Operand]) -> Vec<u8> {
        let command = self.dialect.command(id);
        let first = args.first().map(|it| it.value);
        let is_total = matches!(
            command.role,
            Some(
                Role::SetProgressTotal
                    | Role::SetMissionTotal
                    | Role::SetCollectableTotal
                    | Role::SetRespectTotal
            )
        );
        if matches!(first, Some(Value::Label(label)) if self.facts.cutscene_ends.contains(&label)) {
            return line(Keyword::SkipCutsceneStart.text(), []);
        }
        let total = first.filter(|_| is_total).and_then(|it| self.number(it));
        if total.is_some_and(|it| it != 0) && source_text(self.sources, args[0].span) == b"0" {
            return line(command.name, [b"0".to_vec()]);
        }
        let is_refused = total == Some(0) && self.facts.counts_totals
            || command.role == Some(Role::StartScript) && self.program.kind != ProgramKind::Main;
        if is_refused || !self.has_own_name(&command, args.is_empty()) {
            return self.by_number(command.opcode, command.is_variadic(), args, Some(id));
        }
        // With a raw first argument, the compiler leaves these to the author.
        let is_special = matches!(
            command.role,
            Some(Role::CleoCall | Role::CleoReturn | Role::Call | Role::CallNot)
        ) || command.role == Some(Role::Goto)
            && !matches!(first, Some(Value::Label(_)));
        let args = args
            .iter()
            .enumerate()
            .map(|(index, arg)| match command.param(index) {
                Some(param) if index > 0 || !is_special => self.argument(arg, param),
                _ => self.raw(arg).into_bytes(),
            });
        line(command.name, args)
    }

    fn has_own_name(&self, command: &Command, has_no_args: bool) -> bool {
        let name = command.name.as_bytes();
        let is_word = |keyword: &Keyword| {
            keyword.text() == command.name && (has_no_args || !keyword.is_command())
        };
        self.dialect.is_available(command.id)
            && self
                .dialect
                .find_command(name, Naming::Gta3script)
                .is_some_and(|it| {
                    self.dialect.command(it).opcode == command.opcode
                        && self.dialect.command(it).params == command.params
                })
            && self.dialect.find_alternator(name).is_none()
            && !Keyword::ALL.iter().any(is_word)
    }

    fn by_number(
        &self,
        number: u16,
        is_variadic: bool,
        args: &[Operand],
        command: Option<CommandId>,
    ) -> Vec<u8> {
        let word = if is_variadic {
            Keyword::OpcodeList
        } else {
            Keyword::Opcode
        };
        let name = command
            .or_else(|| self.with_tables.commands_with_opcode(number).next())
            .map(|it| self.with_tables.command(it).name)
            .filter(|it| super::names::is_name(it.as_bytes()));
        let name = name.map(|it| format!(" /* {it} */")).unwrap_or_default();
        line(
            &format!("{} 0x{number:04X}{name}", word.text()),
            args.iter().map(|it| self.passed(it)),
        )
    }

    fn has_native_call(&self) -> bool {
        self.dialect.role(Role::CleoCall).is_none()
    }

    fn call(&self, call: &Call) -> Option<Vec<u8>> {
        let Callee::Routine(Operand {
            value: Value::Label(label),
            ..
        }) = call.callee
        else {
            return None;
        };
        let word = if self.has_native_call() {
            Keyword::Call
        } else {
            Keyword::CleoCall
        };
        let values = call
            .args
            .iter()
            .chain(&call.results)
            .map(|it| self.passed(it));
        Some(line(
            &format!("{} {} 0", word.text(), self.names.labels[label]),
            values,
        ))
    }

    pub(super) fn routine_return(&self, values: &[Operand]) -> Vec<u8> {
        let word = if self.has_native_call() {
            Keyword::CallReturn
        } else {
            Keyword::CleoReturn
        };
        line(
            &format!("{} 0", word.text()),
            values.iter().map(|it| self.passed(it)),
        )
    }
}
