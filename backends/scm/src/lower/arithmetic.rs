//! Assignments and operations, by the game's own commands where CLEO's are missing.

use scmc_dialects::{ArgClass, ArgForm, Role};
use scmc_ir::analysis::{Aliases, converted_from};
use scmc_ir::plan::{self, Choice, Computation, Instruction, Missing, Operations};
use scmc_ir::{
    Assign, AssignOp, CompareOp, Compute, ComputeShape, LessShape, Type, Unary, UnaryOp, hints,
};

use super::emitter::Emitter;
use super::operands::Arg;
use crate::codes;

impl<'p> Operations for Emitter<'p> {
    type Term = Arg<'p>;

    #[inline]
    fn store(
        &mut self,
        op: AssignOp,
        ty: Type,
        [target, mut value]: [Arg<'p>; 2],
        is_negated: bool,
    ) {
        if op == AssignOp::Convert && !value.is_var() {
            value = self.copy_to_scratch(value, converted_from(ty));
        }
        let choice = Choice::new(self.dialect, ty, is_negated);
        match (choice.assignment(op, [target.side(), value.side()]), op) {
            (Ok(instruction), _) => self.emit_chosen(&instruction),
            (_, AssignOp::Complement) => plan::complement(target, Some(value), self),
            (_, AssignOp::Update(op)) if ty == Type::Int && op.is_for_integers() => {
                self.build_from_arithmetic(op, target, value);
            }
            (Err(missing), _) => self.report_missing(missing, &[target, value]),
        }
    }

    fn test_equal(&mut self, ty: Type, operands: [Arg<'p>; 2], is_negated: bool) {
        self.compare_args(
            CompareOp::Equal,
            LessShape::Swapped,
            ty,
            operands,
            is_negated,
        );
    }

    fn command(&mut self, role: Role, mut args: Vec<Arg<'p>>, is_negated: bool) {
        self.fit_for_role(role, &mut args);
        let op = self.op_for(role);
        self.emit(op.negated(is_negated), &args);
    }

    fn spare(&mut self, ty: Type) -> Arg<'p> {
        self.scratch(ty)
    }
}

impl<'p> Emitter<'p> {
    #[inline]
    pub fn emit_chosen(&mut self, instruction: &Instruction<Arg<'p>>) {
        let op = self.op_of(instruction.command).negated(instruction.negated);
        if self.commands.get(instruction.command).is_plain {
            return self.emit(op, instruction.args());
        }
        let (mut args, span) = (instruction.args().to_vec(), self.span);
        self.fit_operands(instruction.command, &mut args, |_| span);
        self.emit(op, &args);
    }

    #[cold]
    pub fn report_missing(&mut self, missing: Missing, args: &[Arg<'p>]) {
        let Some(operator) = missing.operator else {
            return self.needs_cleo(Role::IsTextEqual, "comparing text through its address");
        };
        self.skip_invalid();
        if !args.contains(&Arg::Faulty) {
            let operands: Vec<String> = missing.classes().iter().map(describe).collect();
            let (title, operands) = (self.dialect.title(), operands.join(" and "));
            let message = format!("{title} has no command that does this with {operands}");
            self.error(codes::UNSUPPORTED_OPERATION, self.span, message)
                .label = hints::games_with(|game| {
                let alternator = game.operator(operator);
                alternator.is_some_and(|it| game.pick(it, missing.classes()).is_some())
            });
        }
    }

    /// Copies a value as the type that it has.
    pub fn set(&mut self, target: Arg<'p>, value: Arg<'p>) {
        self.store(AssignOp::Set, value.own_type(), [target, value], false);
    }

    pub fn assign(&mut self, it: &Assign, is_negated: bool) {
        let operands = [self.lower(&it.target), self.lower(&it.value)];
        self.store(it.op, it.ty, operands, is_negated);
    }

    pub fn unary(&mut self, it: &Unary, is_negated: bool) {
        let target = self.lower(&it.target);
        match Choice::new(self.dialect, it.ty, is_negated).unary(it.op, target.side()) {
            Ok(instruction) => self.emit_chosen(&instruction),
            Err(_) if it.op == UnaryOp::Complement => plan::complement(target, None, self),
            Err(missing) => self.report_missing(missing, &[target]),
        }
    }

    pub fn compute(&mut self, it: &Compute, is_negated: bool) {
        let (target, spelling) = (
            self.lower(&it.target),
            self.program.resolve(it.target.value),
        );
        // Each lowering may copy a subscript to another local, and the target's is there already.
        let [left, right] = [&it.left, &it.right].map(|operand| {
            if self.program.resolve(operand.value) == spelling {
                target
            } else {
                self.lower(operand)
            }
        });
        let (operands, choice) = (
            [target, left, right],
            Choice::new(self.dialect, it.ty, is_negated),
        );
        if it.shape == ComputeShape::ThreeOperand
            && let Some(instruction) = choice.computation(it.op, operands.map(Arg::side))
        {
            return self.emit_chosen(&instruction);
        }
        let aliases = Aliases::new(self.program, self.dialect, &self.slots.placement);
        Computation::of(it, aliases).carry_out(it, operands, is_negated, self);
    }
}

fn describe(class: &ArgClass) -> String {
    let ty = match class.ty {
        Type::Int => "integer",
        Type::Float => "float",
        Type::Text8 => "text",
        Type::Text16 => "long text",
    };
    match class.form {
        ArgForm::Literal | ArgForm::Constant => format!("a constant {ty}"),
        ArgForm::Global => format!("a global {ty}"),
        ArgForm::Local => format!("a local {ty}"),
    }
}
