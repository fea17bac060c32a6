//! Writes a frame of version 12 again, with the instructions and slots of version 5, 7 or 10.
//!
//! Only what lowering emits is known here. Lowering itself orders the operands of an assignment.

use scmc_dialects::Dialect;
use scmc_ir::Span;

use crate::binary::{Frame, Instruction, Op, Operand, Sym, Symbols, state};

/// Each operator's name in version 12, and before.
const SPELLINGS: [(&str, &str); 20] = [
    ("__add__", "+"),
    ("__sub__", "-"),
    ("__mul__", "*"),
    ("__div__", "/"),
    ("__mod__", "%"),
    ("__and__", "&"),
    ("__or__", "|"),
    ("__xor__", "^"),
    ("__lshift__", "<<"),
    ("__rshift__", ">>"),
    ("__invert__", "~"),
    ("__not__", "!"),
    ("__eq__", "=="),
    ("__ne__", "!="),
    ("__lt__", "<"),
    ("__le__", "<="),
    ("__gt__", ">"),
    ("__ge__", ">="),
    ("__post_incr__", "@++"),
    ("__post_decr__", "@--"),
];

#[derive(Clone, Copy)]
pub struct Version(pub u8);

impl Version {
    pub fn of(dialect: &Dialect) -> Self {
        Self(dialect.adhoc_version().unwrap_or(12))
    }

    /// Up to 10, an assignment takes its destination first, and the game has no `Thread::Sleep`.
    pub fn is_older(self) -> bool {
        self.0 <= 10
    }

    pub fn has_parameter_defaults(self) -> bool {
        self.0 >= 7
    }

    /// VARIABLE_EVAL and ATTRIBUTE_EVAL.
    fn has_direct_reads(self) -> bool {
        self.0 >= 7
    }

    fn own_form(self, op: Op) -> Op {
        match op {
            Op::Assign if self.0 < 10 => Op::AssignOld,
            Op::Pop if self.0 < 10 => Op::PopOld,
            Op::SetState if self.0 < 10 => Op::SetStateOld,
            _ => op,
        }
    }
}

/// Its elements stay on the stack until all are there.
struct OpenArray {
    length: i32,
    pushed: i32,
}

struct Rewriter<'a> {
    version: Version,
    symbols: &'a mut Symbols,
    parameters: i32,
    locals: i32,
    array: Option<OpenArray>,
    follows_void: bool,
    code: Vec<Instruction>,
}

/// `spans` has one for each instruction, before and after.
pub fn rewrite(frame: &mut Frame, spans: &mut Vec<Span>, version: Version, symbols: &mut Symbols) {
    let mut rewriter = Rewriter {
        version,
        symbols,
        parameters: frame.parameters.len() as i32,
        locals: frame.locals,
        array: None,
        follows_void: false,
        code: Vec::new(),
    };
    let mut new_indices = Vec::new();
    for (instruction, span) in frame.code.drain(..).zip(std::mem::take(spans)) {
        new_indices.push(rewriter.code.len() as i32);
        rewriter.instruction(instruction);
        spans.resize(rewriter.code.len(), span);
    }
    new_indices.push(rewriter.code.len() as i32);
    frame.code = rewriter.code;
    for jump in frame.code.iter_mut().filter(|it| it.op.is_jump()) {
        jump.operands = vec![Operand::int(new_indices[jump.number() as usize])];
    }
    frame.locals += std::mem::take(&mut frame.statics);
}

impl Rewriter<'_> {
    fn emit(&mut self, op: Op, operands: Vec<Operand>) {
        let op = self.version.own_form(op);
        self.code.push(Instruction::new(op, operands));
    }

    fn op(&mut self, op: Op) {
        self.emit(op, Vec::new());
    }

    fn with_symbol(&mut self, op: Op, text: &str) {
        let symbol = self.symbols.intern(text);
        self.emit(op, vec![Operand::Symbol(symbol)]);
    }

    fn instruction(&mut self, it: Instruction) {
        let follows_void = std::mem::replace(&mut self.follows_void, it.op == Op::VoidConst);
        match it.op {
            Op::Leave | Op::VoidConst => {}
            Op::BoolConst => self.emit(Op::IntConst, it.operands),
            Op::StringPush => self.with_symbol(Op::StringConst, ""),
            Op::VariablePush | Op::VariableEval => self.variable(it.op, it.path(), it.number()),
            Op::AttributeEval if !self.version.has_direct_reads() => {
                self.emit(Op::AttributePush, vec![Operand::Symbol(it.path()[0])]);
                self.op(Op::Eval);
            }
            Op::ElementPush => self.with_symbol(Op::BinaryOperator, "[]"),
            Op::ElementEval => {
                self.with_symbol(Op::BinaryOperator, "[]");
                self.op(Op::Eval);
            }
            Op::ArrayConst => {
                let length = it.number();
                self.array = Some(OpenArray { length, pushed: 0 });
            }
            Op::ArrayPush => self.add_element(),
            Op::AssignPop => {
                self.op(Op::Assign);
                self.op(Op::Pop);
            }
            Op::BinaryOperator
            | Op::BinaryAssignOperator
            | Op::UnaryOperator
            | Op::UnaryAssignOperator => self.operator(it),
            Op::LogicalAnd => {
                self.emit(Op::LogicalAndOld, it.operands);
                self.op(Op::Pop);
            }
            Op::LogicalOr => {
                self.emit(Op::LogicalOrOld, it.operands);
                self.op(Op::Pop);
            }
            Op::Call => {
                self.emit(Op::Call, it.operands);
                self.op(Op::Eval);
            }
            // A function gives the value that it popped last.
            Op::SetState if it.number() == state::RETURN && !follows_void => {
                self.op(Op::Pop);
                self.emit(Op::SetState, it.operands);
            }
            op => self.emit(op, it.operands),
        }
    }

    /// The parameters come before the slot of `self`, and the statics follow the locals.
    fn variable(&mut self, op: Op, path: &[Sym], slot: i32) {
        let slot = match path {
            [_] if slot <= self.parameters => slot - 1,
            [_] => slot,
            _ => self.locals + slot,
        };
        let operands = vec![Operand::Path(path.to_vec()), Operand::int(slot)];
        if op == Op::VariableEval && !self.version.has_direct_reads() {
            self.emit(Op::VariablePush, operands);
            self.op(Op::Eval);
        } else {
            self.emit(op, operands);
        }
    }

    fn add_element(&mut self) {
        if let Some(array) = &mut self.array {
            array.pushed += 1;
        }
        if let Some(array) = self.array.take_if(|it| it.pushed == it.length) {
            self.emit(Op::ArrayConstOld, vec![Operand::int(array.length)]);
        }
    }

    fn operator(&mut self, it: Instruction) {
        let name = &self.symbols[it.path()[0]];
        match SPELLINGS.iter().find(|(new, _)| new.as_bytes() == name) {
            Some((_, old)) => self.with_symbol(it.op, old),
            None => self.emit(it.op, it.operands),
        }
    }
}
