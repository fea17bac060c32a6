//! Finds the end of an ordinary instruction without reading its operands.

use scmc_dialects::{Dialect, ParamKind, Role};

use super::{Encoding, NOT, tagged};

/// What the instructions with one opcode have in common.
#[derive(Clone, Copy)]
enum Form {
    NotSeen,
    Plain {
        operands: u8,
    },
    /// One label, to which it may jump.
    Jump {
        ends_flow: bool,
    },
    /// Only the decoder can tell.
    Other,
}

/// An instruction as [`super::Decoder`] would read it.
pub(super) struct Skimmed {
    pub end: u32,
    pub target: Option<i32>,
    pub ends_flow: bool,
}

pub(super) struct Skimmer<'d> {
    dialect: &'d Dialect,
    /// By type byte.
    sizes: [Option<u8>; tagged::LAST_TYPE as usize + 1],
    /// By opcode.
    forms: Vec<Form>,
}

impl<'d> Skimmer<'d> {
    pub fn new(dialect: &'d Dialect) -> Self {
        let encoding = Encoding::of(dialect);
        let size = |tag| tagged::size_of_type(encoding, tag as u8).filter(|_| !encoding.is_packed);
        Self {
            dialect,
            sizes: std::array::from_fn(size),
            forms: Vec::new(),
        }
    }

    /// `None` if the instruction has to be decoded.
    #[inline]
    pub fn skim(&mut self, code: &[u8], offset: u32) -> Option<Skimmed> {
        let mut at = offset as usize;
        let opcode = u16::from_le_bytes(*code.get(at..)?.first_chunk()?) & !NOT;
        at += 2;
        let form = match self.forms.get(usize::from(opcode)) {
            None | Some(Form::NotSeen) => self.learn(opcode),
            Some(&form) => form,
        };
        let size_at = |at: usize| {
            Some(usize::from(
                (*self.sizes.get(usize::from(*code.get(at)?))?)?,
            ))
        };
        let (target, ends_flow) = match form {
            Form::Plain { operands } => {
                for _ in 0..operands {
                    at += size_at(at)?;
                }
                (None, false)
            }
            Form::Jump { ends_flow } if code.get(at) == Some(&tagged::INT32) => {
                let label = i32::from_le_bytes(*code[at + 1..].first_chunk()?);
                at += size_at(at)?;
                (Some(label), ends_flow)
            }
            _ => return None,
        };
        (at <= code.len()).then_some(Skimmed {
            end: at as u32,
            target,
            ends_flow,
        })
    }

    #[cold]
    fn learn(&mut self, opcode: u16) -> Form {
        let (index, form) = (
            usize::from(opcode),
            self.form_of(opcode).unwrap_or(Form::Other),
        );
        self.forms
            .resize(self.forms.len().max(index + 1), Form::NotSeen);
        self.forms[index] = form;
        form
    }

    fn form_of(&self, opcode: u16) -> Option<Form> {
        let command = self
            .dialect
            .command(self.dialect.commands_with_opcode(opcode).next()?);
        // A plugin's command may have the role of its twin.
        if command.extension.is_some()
            || command.is_variadic()
            || matches!(command.role, Some(Role::Call | Role::CallNot))
        {
            return None;
        }
        let ends_flow = command.role.is_some_and(scmc_ir::ends_flow);
        let is_special = |kind| matches!(kind, ParamKind::Label | ParamKind::Buffer);
        match command.params {
            [only] if only.kind == ParamKind::Label => {
                command.role.map(|_| Form::Jump { ends_flow })
            }
            params if ends_flow || params.iter().any(|it| is_special(it.kind)) => None,
            params => Some(Form::Plain {
                operands: params.len().try_into().ok()?,
            }),
        }
    }
}
