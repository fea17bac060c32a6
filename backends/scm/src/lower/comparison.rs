//! Comparisons. The games only have `>`, `>=` and `=`.

use scmc_dialects::{ArgClass, ArgForm, Operator, Role, TextVariables};
use scmc_ir::{Compare, CompareOp, LessShape, Type};

use super::emitter::Emitter;
use super::operands::{Arg, is_text};
use crate::codes;

impl<'p> Emitter<'p> {
    pub fn compare(&mut self, it: &Compare, is_negated: bool) {
        let (left, right) = (self.lower(&it.left), self.lower(&it.right));
        let (operator, args, flips) = match (it.op, it.shape) {
            (CompareOp::Equal | CompareOp::NotEqual, _) => {
                let is_negated = is_negated != (it.op == CompareOp::NotEqual);
                return self.equality(it.ty, [left, right], it.shape, is_negated);
            }
            (CompareOp::Greater, _) => (Operator::Greater, [left, right], false),
            (CompareOp::GreaterOrEqual, _) => (Operator::GreaterOrEqual, [left, right], false),
            (CompareOp::Less, LessShape::Swapped) => (Operator::Greater, [right, left], false),
            (CompareOp::Less, LessShape::Negated) => {
                (Operator::GreaterOrEqual, [left, right], true)
            }
            (CompareOp::LessOrEqual, LessShape::Swapped) => {
                (Operator::GreaterOrEqual, [right, left], false)
            }
            (CompareOp::LessOrEqual, LessShape::Negated) => {
                (Operator::Greater, [left, right], true)
            }
        };
        self.order(operator, it.ty, args, is_negated != flips);
    }

    pub fn order(
        &mut self,
        operator: Operator,
        ty: Type,
        mut args: [Arg<'p>; 2],
        is_negated: bool,
    ) {
        if !args[0].is_var() && !args[1].is_var() && !is_text(ty) && !args.contains(&Arg::Faulty) {
            args[0] = self.copy_to_scratch(args[0], ty);
        }
        self.operate_negated(operator, ty, args, is_negated);
    }

    pub fn equality(&mut self, ty: Type, args: [Arg<'p>; 2], shape: LessShape, is_negated: bool) {
        let [left, right] = args;
        let is_pointer = |arg: Arg<'_>| matches!(arg, Arg::Var(_, Type::Int));
        if is_text(ty)
            && (is_pointer(left) || is_pointer(right))
            && self.dialect.features().text_variables != TextVariables::Offset
        {
            return self.equality_through_pointers(args, is_negated);
        }
        let classes = args.map(|arg| arg.class(ty));
        if classes.map(|it| it.form) == [ArgForm::Local, ArgForm::Global] {
            return self.local_equals_global(args, classes, shape, is_negated);
        }
        let args = if left.is_var() { args } else { [right, left] };
        self.order(Operator::Equal, ty, args, is_negated);
    }

    /// Most games have no command for this. Sanny Builder swaps the operands. gta3sc writes the
    /// command for two globals, which works because each operand's type byte picks its variable.
    fn local_equals_global(
        &mut self,
        [local, global]: [Arg<'p>; 2],
        [local_class, global_class]: [ArgClass; 2],
        shape: LessShape,
        is_negated: bool,
    ) {
        let op = |classes: [ArgClass; 2]| Some(self.op_of(self.pick(Operator::Equal, &classes)?));
        let of_globals = op([global_class, global_class]);
        let swapped = op([global_class, local_class]);
        let is_borrowed = |opcode: u16| {
            of_globals.is_some_and(|it| it.opcode == opcode)
                && swapped.is_some_and(|it| it.opcode != opcode)
        };
        let own = op([local_class, global_class]).filter(|it| !is_borrowed(it.opcode));
        let borrows = shape == LessShape::Swapped && !self.encoding.is_packed;
        match own.or(of_globals.filter(|_| borrows)) {
            Some(op) => self.emit(op.negated(is_negated), &[local, global]),
            None => {
                self.operate_negated(Operator::Equal, local_class.ty, [global, local], is_negated)
            }
        }
    }

    fn equality_through_pointers(&mut self, [left, right]: [Arg<'p>; 2], is_negated: bool) {
        if self.has(Role::IsTextEqual) {
            let (op, ignores_case) = (self.op_for(Role::IsTextEqual), Arg::Int(0));
            self.emit(op.negated(is_negated), &[left, right, ignores_case]);
        } else {
            self.needs_cleo(Role::IsTextEqual, "comparing text through its address");
        }
    }

    /// Reports that `what` cannot be done without the command in `role`.
    pub fn needs_cleo(&mut self, role: Role, what: &str) {
        self.skip_invalid();
        let mut commands = self.dialect.commands();
        let version = commands.find_map(|it| it.since_cleo.filter(|_| it.role == Some(role)));
        let title = self.dialect.title();
        match version.filter(|&it| {
            self.dialect
                .cleo_versions()
                .iter()
                .any(|&known| known >= it)
        }) {
            Some(version) => {
                let message = format!("{what} needs CLEO {version} or later in {title}");
                self.error(codes::NEEDS_CLEO, self.span, message).help =
                    Some("raise --cleo, or leave it out for the newest".to_owned());
            }
            None => {
                let message = format!("{what} needs a CLEO command that {title} does not have");
                self.error(codes::NEEDS_CLEO, self.span, message).label =
                    scmc_ir::hints::games_with(|game| game.role(role).is_some());
            }
        }
    }

    /// Sets the compare flag by comparing a local with itself, which every game can do.
    pub fn set_flag(&mut self, value: bool) {
        let any = Arg::local(0, Type::Int);
        self.operate_negated(Operator::Equal, Type::Int, [any, any], !value);
    }

    pub fn invert_flag(&mut self) {
        let (was_false, done) = (self.fresh(), self.fresh());
        self.goto_if_false(was_false);
        self.set_flag(false);
        self.goto(done);
        self.place(was_false);
        self.set_flag(true);
        self.place(done);
    }
}
