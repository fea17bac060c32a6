//! The type at which a statement reads or writes each of its operands.

use rustc_hash::FxHashMap;
use scmc_dialects::{Attribute, Command, CommandId, Dialect, Param, ParamKind};

use super::{is_text, label_scopes, next_slots, slot_of, type_of, width_of};
use crate::*;

/// What may stand as an operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Expected {
    Anything,
    /// An integer or a float.
    Number,
    Int,
    Float,
    Text,
    /// A variable that is filled with up to 15 characters.
    LongText,
    /// Text, or an integer that is its address.
    TextOrAddress,
}

/// How a statement uses one operand.
#[derive(Clone, Copy, Debug)]
pub(crate) struct OperandUse {
    pub expected: Expected,
    /// It goes to a command or a call, which gets its bits as they are. Otherwise scmc picks an
    /// instruction for its type.
    pub is_handed_over: bool,
}

impl Expected {
    fn of_type(ty: Type) -> Self {
        match ty {
            Type::Int => Self::Int,
            Type::Float => Self::Float,
            Type::Text8 | Type::Text16 => Self::Text,
        }
    }

    /// For a value that a call hands over in a cell.
    fn of_typing(typing: Typing) -> Self {
        match typing.refinement {
            Refinement::Untyped => Self::Anything,
            Refinement::TextPointer => Self::TextOrAddress,
            _ if is_text(typing.ty) => Self::TextOrAddress,
            _ => Self::of_type(typing.ty),
        }
    }

    /// CLEO and its plugins read text wherever they take an address, and the other way round.
    fn of_param(param: &Param, is_extension: bool) -> Self {
        match param.kind {
            ParamKind::Any if param.takes_text || is_extension => Self::Anything,
            ParamKind::Any => Self::Number,
            ParamKind::Float => Self::Float,
            ParamKind::Int | ParamKind::Label | ParamKind::Constant => Self::Int,
            _ if param.takes_pointer || is_extension => Self::TextOrAddress,
            ParamKind::TextLabel16 if param.is_output => Self::LongText,
            _ => Self::Text,
        }
    }

    pub(crate) fn admits(self, value: Value, program: &Program, dialect: &Dialect) -> bool {
        if let Value::Var(place) = program.resolve(value)
            && program.vars[place.var].typing.refinement == Refinement::Untyped
        {
            return true;
        }
        let ty = type_of(value, program);
        match self {
            Self::Anything => true,
            Self::Number => !is_text(ty),
            // The other machines' cells know their type, and convert.
            Self::Int | Self::Float if !dialect.is_gta() => !is_text(ty),
            Self::Int => ty == Type::Int,
            Self::Float => ty == Type::Float,
            Self::Text => is_text(ty),
            Self::LongText => {
                is_text(ty) && width_of(ty, dialect) == width_of(Type::Text16, dialect)
            }
            Self::TextOrAddress => ty != Type::Float,
        }
    }
}

/// Knows the routines of one program.
pub(crate) struct Expectations<'d> {
    dialect: &'d Dialect,
    /// Empty if there are no routines.
    label_scopes: IdVec<LabelId, Option<ScopeId>>,
    /// By the routine and the slot.
    inputs: FxHashMap<(ScopeId, u32), Expected>,
}

impl<'d> Expectations<'d> {
    /// For a program that has none. It reads no code.
    pub(crate) fn without_routines(dialect: &'d Dialect) -> Self {
        Self {
            dialect,
            label_scopes: IdVec::default(),
            inputs: FxHashMap::default(),
        }
    }

    pub(crate) fn of(program: &Program, dialect: &'d Dialect) -> Self {
        let mut expectations = Self::without_routines(dialect);
        let is_routine = |scope: &Scope| matches!(scope.kind, ScopeKind::Routine { .. });
        if !program.scopes.as_slice().iter().any(is_routine) {
            return expectations;
        }
        expectations.label_scopes = label_scopes(program);
        let fixed = (program.vars.iter()).filter_map(|(id, var)| Some((id, slot_of(var)?)));
        for (id, slot) in fixed.chain(next_slots(program, dialect).0) {
            let var = &program.vars[id];
            if let Storage::Local { scope, .. } = var.storage
                && matches!(program.scopes[scope].kind, ScopeKind::Routine { inputs, .. } if slot < inputs)
            {
                let expected = Expected::of_typing(var.typing);
                let known = expectations.inputs.entry((scope, slot)).or_insert(expected);
                if *known != expected {
                    *known = Expected::Anything;
                }
            }
        }
        expectations
    }

    /// Visits the operands in the order of [`Stmt::each_operand`]. The statement stands in `scope`.
    /// `all` is only room to work in.
    pub(crate) fn each_use(
        &self,
        stmt: &Stmt,
        scope: ScopeId,
        program: &Program,
        all: &mut Vec<Expected>,
        mut visit: impl FnMut(&Operand, OperandUse),
    ) {
        // The other machines' backends convert or refuse what is handed over.
        let is_checked = |is_handed_over: bool| !is_handed_over || self.dialect.is_gta();
        let mut visit = |operand: &Operand, expected: Option<&Expected>, is_handed_over| {
            let expected = expected.filter(|_| is_checked(is_handed_over));
            let expected = match expected.copied().unwrap_or(Expected::Anything) {
                // CLEO passes the address of the text.
                Expected::Int if is_handed_over && is_text_literal(operand, program) => {
                    Expected::TextOrAddress
                }
                expected => expected,
            };
            visit(
                operand,
                OperandUse {
                    expected,
                    is_handed_over,
                },
            );
        };
        stmt.each_action(|action| {
            use ActionKind::{Call, Command, Opcode};
            let is_handed_over = matches!(action.kind, Command { .. } | Opcode(_) | Call(_));
            all.clear();
            self.of_action(action, program, all);
            let mut all = all.iter();
            action.each_operand(|operand| visit(operand, all.next(), is_handed_over));
        });
        let mut all_at =
            |ty| stmt.each_operand(|it| visit(it, Some(&Expected::of_type(ty)), false));
        match &stmt.kind {
            StmtKind::Repeat(_) => all_at(Type::Int),
            StmtKind::For(it) => all_at(it.ty),
            StmtKind::Switch(it) => all_at(it.ty),
            StmtKind::Return(exit) if !matches!(**exit, Return::Condition(_)) => {
                all.clear();
                results_of(scope, program, all);
                let mut all = all.iter();
                stmt.each_operand(|operand| visit(operand, all.next(), true));
            }
            _ => {}
        }
    }

    fn of_action(&self, action: &Action, program: &Program, all: &mut Vec<Expected>) {
        match &action.kind {
            ActionKind::Command { command, args } => {
                of_command(*command, args.len(), self.dialect, all)
            }
            ActionKind::Opcode(it) => {
                // With another count, the source knows the opcode as something else.
                let known = it.command.map(|id| self.dialect.command(id));
                let fits =
                    |known: &Command| known.is_variadic() || known.params.len() == it.args.len();
                if let Some(command) = known.filter(fits) {
                    of_command(command.id, it.args.len(), self.dialect, all);
                }
            }
            ActionKind::Assign(it) => all.extend(match (it.op, it.ty) {
                (AssignOp::Convert, Type::Float) => [Expected::Float, Expected::Int],
                (AssignOp::Convert, _) => [Expected::Int, Expected::Float],
                (AssignOp::Set, ty) if is_text(ty) => {
                    [Expected::of_type(ty), Expected::TextOrAddress]
                }
                (_, ty) => [Expected::of_type(ty); 2],
            }),
            ActionKind::Compute(it) => all.extend([Expected::of_type(it.ty); 3]),
            // A text parameter holds an address.
            ActionKind::Compare(it) if is_text(it.ty) => all.extend([Expected::TextOrAddress; 2]),
            ActionKind::Compare(it) => all.extend([Expected::of_type(it.ty); 2]),
            ActionKind::Unary(it) => all.push(Expected::of_type(it.ty)),
            ActionKind::Call(call) => self.of_call(call, program, all),
            ActionKind::Empty | ActionKind::Invalid => {}
        }
    }

    fn of_call(&self, call: &Call, program: &Program, all: &mut Vec<Expected>) {
        let spread = |typing: Typing, length: Option<u32>| {
            std::iter::repeat_n(Expected::of_typing(typing), length.unwrap_or(1) as usize)
        };
        let count = call.args.len();
        match &call.callee {
            Callee::Function(function) => {
                let function = &program.functions[*function];
                let params = function.params.iter().map(|&it| &program.vars[it]);
                all.extend(
                    params
                        .flat_map(|it| spread(it.typing, it.length))
                        .take(count),
                );
                results_of(function.scope, program, all);
            }
            Callee::Foreign { function, pointer } => {
                let foreign = &program.foreigns[*function];
                all.extend(pointer.map(|_| Expected::Int));
                let params = foreign.params.iter();
                all.extend(
                    params
                        .flat_map(|it| spread(it.typing, it.length))
                        .take(count),
                );
                all.extend(foreign.result.map(Expected::of_typing));
            }
            Callee::Routine(target) => {
                all.push(Expected::Int);
                if let Value::Label(label) = program.resolve(target.value)
                    && let Some(&Some(scope)) = self.label_scopes.get(label)
                {
                    let input = |slot| self.inputs.get(&(scope, slot)).copied();
                    all.extend((0..count as u32).map(|it| input(it).unwrap_or(Expected::Anything)));
                    results_of(scope, program, all);
                }
            }
            Callee::Imported { .. } => {}
        }
    }
}

fn of_command(id: CommandId, count: usize, dialect: &Dialect, all: &mut Vec<Expected>) {
    // Which of its operands are there only shows at run time.
    if dialect.has_attribute(id, Attribute::OptionalOperands) {
        return;
    }
    let (params, is_extension) = (dialect.params_of(id), dialect.is_extension(id));
    let repeated = params.last().filter(|it| it.is_variadic);
    let params = params
        .iter()
        .chain(repeated.into_iter().cycle())
        .take(count);
    all.extend(params.map(|param| Expected::of_param(param, is_extension)));
}

fn is_text_literal(operand: &Operand, program: &Program) -> bool {
    matches!(program.resolve(operand.value), Value::Text(..))
}

/// The variable or constant that picks the element.
pub(crate) fn index_of(value: Value, program: &Program) -> Option<Value> {
    match program.resolve(value) {
        Value::Var(place) => match place.subscript {
            Subscript::None | Subscript::Fixed(_) => None,
            Subscript::Const(constant) => Some(program.constants[constant].value),
            Subscript::Var(index) => Some(Value::var(index)),
        },
        _ => None,
    }
}

fn results_of(scope: ScopeId, program: &Program, all: &mut Vec<Expected>) {
    match &program.scopes[scope].kind {
        ScopeKind::Script => {}
        ScopeKind::Function(function) => {
            let results = program.functions[*function].results.values();
            all.extend(results.iter().map(|&it| Expected::of_typing(it)));
        }
        ScopeKind::Routine { outputs, .. } => {
            all.extend(outputs.iter().map(|&it| Expected::of_typing(it.into())))
        }
    }
}
