//! Text that is known by its address: a `string` parameter, or a function's `string` result.

use rustc_hash::FxHashSet;
use scmc_dialects::{CommandId, Naming, Role, TextVariables};
use scmc_ir::{
    ActionKind, Announce, AssignOp, BinaryOp, Call, Callee, CompareOp, Datum, FunctionId, Join,
    LoopTest, Operand, Refinement, Return, Span, Stmt, StmtKind, Test, Type, Until, Value, VarId,
    each_stmt, walk,
};

use super::Lowerer;
use super::operations::compare;

/// A temporary that takes one of a function's results.
pub(super) struct TextResult {
    pub var: VarId,
    function: FunctionId,
}

/// The commands that compare text byte by byte.
struct Peeking {
    read: CommandId,
    label_address: CommandId,
    variable_address: CommandId,
}

impl Lowerer<'_> {
    /// Those of the game that will run the code.
    fn text_variables(&self) -> TextVariables {
        let ported_to = self.options.ported_to.as_ref();
        ported_to.unwrap_or(self.dialect.features()).text_variables
    }

    /// For a call whose results are temporaries. CLEO copies returned text into a string variable,
    /// but would take a plain one for the address of a buffer. VCS takes either.
    pub(super) fn make_room_for_text(&mut self, call: &mut Call) {
        let (&Callee::Function(function), TextVariables::Inline | TextVariables::Offset) =
            (&call.callee, self.text_variables())
        else {
            return;
        };
        let typings = self.program.functions[function].results.values().to_vec();
        for (result, typing) in call.results.iter_mut().zip(typings) {
            if typing.refinement == Refinement::TextPointer {
                let var = self.text_temporary(typing, result.span);
                self.text_results.push(TextResult { var, function });
                result.value = Value::var(var);
            }
        }
    }

    /// Makes string variables of those temporaries, unless the function only hands out addresses
    /// of its own, whose text may be longer than any variable.
    pub(super) fn settle_text_results(&mut self) {
        if self.text_results.is_empty() {
            return;
        }
        let program = &self.program;
        // The text of an argument lasts no longer than the call.
        let params = program
            .functions
            .as_slice()
            .iter()
            .flat_map(|it| &it.params);
        let is_text =
            |var: &&VarId| program.vars[**var].typing.refinement == Refinement::TextPointer;
        let mut borrowed: FxHashSet<VarId> = params.filter(is_text).copied().collect();
        borrowed.extend(self.text_results.iter().map(|it| it.var));
        let gives_text = |operand: &Operand| {
            matches!(
                self.type_of(operand.value),
                Some(Type::Text8 | Type::Text16)
            ) || matches!(operand.value, Value::Var(place) if borrowed.contains(&place.var))
        };
        let mut copied = FxHashSet::default();
        each_stmt(program, |stmt| {
            let StmtKind::Function(definition) = &stmt.kind else {
                return;
            };
            walk(&definition.body, &mut |stmt| {
                if let StmtKind::Return(way) = &stmt.kind
                    && let Return::Values(values) | Return::KeepingFlag(values) = &**way
                    && values.iter().any(gives_text)
                {
                    copied.insert(definition.function);
                }
            });
        });
        for it in &self.text_results {
            if copied.contains(&it.function) {
                self.program.vars[it.var].typing = Type::Text16.into();
            }
        }
    }

    /// Whether two texts are the same, where one or both are addresses.
    pub(super) fn text_equality(&mut self, sides: [Operand; 2], span: Span) -> Option<ActionKind> {
        let [left, right] = sides;
        // There a string variable is such an address. A port picks the commands of its target later.
        let is_built_in = self.dialect.features().text_variables == TextVariables::Offset;
        if is_built_in || self.options.ported_to.is_some() {
            return Some(compare(CompareOp::Equal, Type::Text16, left, right));
        }
        match (self.dialect.role(Role::IsTextEqual), self.peeking()) {
            (None, Some(commands)) => Some(self.equality_by_bytes(&commands, sides, span)),
            _ => {
                let args = vec![left, right, Value::int(0).at(span)];
                self.command_in_role(
                    Role::IsTextEqual,
                    args,
                    "comparing a string parameter",
                    span,
                )
            }
        }
    }

    fn peeking(&self) -> Option<Peeking> {
        let find = |name: &str| {
            let command = (self.dialect).find_command(name.as_bytes(), Naming::SannyLibrary)?;
            self.dialect.is_available(command).then_some(command)
        };
        Some(Peeking {
            read: find("READ_MEMORY")?,
            label_address: find("GET_LABEL_POINTER")?,
            variable_address: find("GET_VAR_POINTER")?,
        })
    }

    fn equality_by_bytes(
        &mut self,
        commands: &Peeking,
        sides: [Operand; 2],
        span: Span,
    ) -> ActionKind {
        let int = |value| Value::int(value).at(span);
        let bytes = [(); 2].map(|()| Value::var(self.temporary(Type::Int, span)).at(span));
        let cursors = self.text_cursors(span);
        for (cursor, side) in cursors.into_iter().zip(sides) {
            let aim = self.address_of_text(commands, side, cursor);
            self.prelude.push(aim.at(span).into());
        }
        let mut body: Vec<Stmt> = Vec::new();
        for (cursor, byte) in cursors.into_iter().zip(bytes) {
            let (command, args) = (commands.read, vec![cursor, int(1), int(0), byte]);
            let advance = AssignOp::Update(BinaryOp::Add);
            body.push(ActionKind::Command { command, args }.at(span).into());
            body.push(
                ActionKind::assign(advance, Type::Int, cursor, int(1))
                    .at(span)
                    .into(),
            );
        }
        let [left, right] = bytes;
        let test = LoopTest::When(Test {
            join: Join::Or,
            conditions: vec![
                compare(CompareOp::NotEqual, Type::Int, left, right).at(span),
                compare(CompareOp::Equal, Type::Int, left, int(0)).at(span),
            ],
            inverted: false,
            announce: Announce::Always,
        });
        self.prelude
            .push(StmtKind::Until(Box::new(Until { body, test })).at(span));
        compare(CompareOp::Equal, Type::Int, left, right)
    }

    /// A literal is laid down in the code, with a jump over it.
    fn address_of_text(&mut self, commands: &Peeking, text: Operand, into: Operand) -> ActionKind {
        let span = text.span;
        // The code for a result cannot wait until `settle_text_results` knows its type.
        if let Value::Var(place) = text.value
            && self.is_text_temporary(place.var)
        {
            self.program.vars[place.var].typing = Type::Text16.into();
        }
        if self.refinement_of(text.value) == Refinement::TextPointer {
            return self.plain_copy(into, text);
        }
        let (command, source) = match self.program.resolve(text.value) {
            Value::Text(literal, _) => {
                let bytes = [&self.program.symbols[literal], &[0][..]].concat();
                let (start, past) = (self.nameless_label(span), self.nameless_label(span));
                let code = [
                    StmtKind::Goto(past),
                    StmtKind::Label(start),
                    StmtKind::Data(vec![Datum::Bytes(bytes)]),
                    StmtKind::Label(past),
                ];
                self.prelude.extend(code.map(|kind| kind.at(span)));
                (commands.label_address, Value::Label(start).at(span))
            }
            _ => (commands.variable_address, text),
        };
        let args = vec![source, into];
        ActionKind::Command { command, args }
    }
}
