//! CLEO's commands that call into the executable, as calls of declared functions.

use rustc_hash::FxHashMap;
use scmc_dialects::{Dialect, Role};

use super::flat::{command_in, int_in, is_var};
use crate::analysis::{CallCommand, is_text, type_of};
use crate::parallel::map_bodies;
use crate::passes::driver::rewrite::rewrite;
use crate::*;

const MAX_ARGUMENTS: usize = 32;

/// The address, the convention, the types of the parameters and that of the result.
type Key = (Option<i32>, u8, Vec<Type>, Option<Type>);

/// Leaves conditions alone, since their lowering depends on the version of CLEO.
pub fn recover_foreign_calls(program: &mut Program, dialect: &Dialect) {
    if !map_bodies(program, |_, body| has_foreign_calls(body, dialect)).contains(&true) {
        return;
    }
    let mut declared: FxHashMap<Key, ForeignId> = FxHashMap::default();
    let mut convert = |program: &mut Program, stmt: &Stmt, float: Option<Operand>| {
        let mut raw =
            RawCall::of(stmt, dialect).filter(|it| float.is_none() || it.result.is_none())?;
        let result = float.map(|_| Type::Float).or(raw.result.map(|_| Type::Int));
        raw.result = raw.result.or(float);
        let types = raw
            .args
            .iter()
            .map(|it| type_of(it.value, program))
            .collect();
        let key = (int_in(&raw.address), raw.convention as u8, types, result);
        let function = *declared
            .entry(key)
            .or_insert_with_key(|key| declare(program, dialect, key, raw.convention));
        let callee = Callee::Foreign {
            function,
            pointer: Some(raw.address).filter(is_var),
        };
        let call = Call {
            callee,
            args: raw.args,
            results: raw.result.into_iter().collect(),
        };
        Some(Stmt::from(ActionKind::Call(Box::new(call)).at(stmt.span)))
    };
    // A float result is fetched by the next instruction, so those pairs go first.
    rewrite(program, |program, _, stmt, block| {
        let float = match plain_command(&stmt, dialect) {
            Some((Role::PopFloat, &[target])) if is_var(&target) => Some(target),
            _ => None,
        };
        match float.and_then(|_| convert(program, block.last()?, float)) {
            Some(call) => block
                .last_mut()
                .into_iter()
                .for_each(|it| *it = call.clone()),
            None => block.push(stmt),
        }
    });
    rewrite(program, |program, _, stmt, block| {
        block.push(convert(program, &stmt, None).unwrap_or(stmt))
    });
    let notes = program
        .foreigns
        .ids()
        .map(|id| StmtKind::Note(Note::Foreign(id)).at(Span::NONE));
    program.scripts[ScriptId(0)].body.splice(0..0, notes);
}

/// Whether [`recover_foreign_calls`] would find one.
pub(crate) fn has_foreign_calls(body: &Block, dialect: &Dialect) -> bool {
    dialect.role(Role::CallFunction).is_some()
        && has_stmt(body, &|stmt| RawCall::of(stmt, dialect).is_some())
}

/// Its role, if it is not negated and is the very command that the role is lowered to.
#[inline]
fn plain_command<'s>(stmt: &'s Stmt, dialect: &Dialect) -> Option<(Role, &'s [Operand])> {
    let (command, args) =
        command_in(stmt).filter(|_| matches!(&stmt.kind, StmtKind::Do(it) if !it.negated))?;
    let role = dialect.role_of(command)?;
    (dialect.role(role) == Some(command)).then_some((role, args))
}

struct RawCall {
    address: Operand,
    convention: Convention,
    /// In the order of the C declaration.
    args: Vec<Operand>,
    result: Option<Operand>,
}

impl RawCall {
    #[inline]
    fn of(stmt: &Stmt, dialect: &Dialect) -> Option<Self> {
        let (role, operands) = plain_command(stmt, dialect)?;
        let call = CallCommand::with(role, operands, int_in)?;
        let is_method = call.this.is_some();
        let convention = match call.popped {
            0 if is_method => Convention::Thiscall,
            popped if popped as usize == call.pushed.len() && !is_method => Convention::Cdecl,
            0 => Convention::Stdcall,
            _ => return None,
        };
        let is_regular = (is_var(call.address) || int_in(call.address).is_some())
            && call.pushed.len() <= MAX_ARGUMENTS
            && call.result.is_none_or(is_var);
        is_regular.then(|| Self {
            address: *call.address,
            convention,
            args: call.arguments().copied().collect(),
            result: call.result.copied(),
        })
    }
}

fn declare(
    program: &mut Program,
    dialect: &Dialect,
    (address, _, types, result): &Key,
    convention: Convention,
) -> ForeignId {
    let known = address.and_then(|it| dialect.address_book().function_at(it as u32));
    let name = match (known, address) {
        (Some(entry), _) => entry.identifier(),
        (None, Some(address)) => format!("native_{address:X}"),
        (None, None) => format!("Native{}", program.foreigns.len() + 1),
    };
    let signature = known.and_then(|it| it.signature);
    let signature = signature.filter(|it| it.params().count() == types.len());
    let mut names = signature
        .into_iter()
        .flat_map(|it| it.params().map(|(_, name)| name));
    let param = |&ty: &Type| ForeignParam {
        name: (names.next().filter(|it| !it.is_empty())).map(|it| program.symbols.intern(it)),
        typing: if is_text(ty) {
            Typing {
                ty: Type::Int,
                refinement: Refinement::TextPointer,
            }
        } else {
            ty.into()
        },
        length: None,
    };
    let params = types.iter().map(param).collect();
    program.foreigns.push(Foreign {
        name: program.symbols.intern(name),
        convention,
        address: address.map(|it| Value::Int(it, Radix::Hexadecimal)),
        params,
        result: result.map(Typing::from),
        span: Span::NONE,
    })
}
