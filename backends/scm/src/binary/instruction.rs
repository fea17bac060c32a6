//! Reads one instruction. It has no length field, so its command says how many operands follow.

use scmc_dialects::{
    Command, CommandId, Dialect, Misreading, Naming, Param, ParamKind, Role, Support, TextLiterals,
};

use super::reader::Reader;
use super::{DecodeError, Encoding, NOT, Operand, TextEncoding, packed, tagged};

#[derive(Clone, Debug, PartialEq)]
pub struct Instruction<'a> {
    pub offset: u32,
    /// The offset of the next instruction.
    pub end: u32,
    /// Without the bit that negates it.
    pub opcode: u16,
    pub is_negated: bool,
    pub command: CommandId,
    /// The command's role, also where CLEO gives the command a second number.
    pub role: Option<Role>,
    /// For a CALL: the three counts as [`Operand::Byte`], the label, the inputs and the outputs.
    pub operands: Vec<Operand<'a>>,
    /// A zero byte closes the operands.
    pub is_terminated: bool,
}

impl Instruction<'_> {
    /// The next instruction only runs if something jumps or returns to it.
    #[inline]
    pub fn ends_flow(&self) -> bool {
        self.role.is_some_and(scmc_ir::ends_flow)
    }

    /// The position of each operand that the game or its CLEO cannot read, and why.
    pub fn misreadings<'s>(
        &'s self,
        dialect: &'s Dialect,
    ) -> impl Iterator<Item = (usize, Misreading)> + 's {
        self.operands.iter().enumerate().filter_map(|(index, it)| {
            Some((index, dialect.misreading(self.command, index, it.form())?))
        })
    }

    /// The position and value of each operand that is a label. See [`super::Binary::resolve`].
    #[inline]
    pub fn labels<'s>(&'s self, dialect: &'s Dialect) -> impl Iterator<Item = (usize, i32)> + 's {
        let params = dialect.command(self.command).params;
        (self.operands.iter().zip(params).enumerate()).filter_map(|(index, (operand, param))| {
            match *operand {
                Operand::Int { value, size: 4 } | Operand::MistypedLabel(value) => {
                    (param.kind == ParamKind::Label).then_some((index, value))
                }
                _ => None,
            }
        })
    }
}

#[derive(Clone, Copy)]
pub struct Decoder<'d> {
    dialect: &'d Dialect,
    encoding: Encoding,
}

impl<'d> Decoder<'d> {
    pub fn new(dialect: &'d Dialect) -> Self {
        Self {
            dialect,
            encoding: Encoding::of(dialect),
        }
    }

    /// Reads a command whether or not the game or the chosen CLEO version implements it.
    pub fn decode<'a>(&self, code: &'a [u8], offset: u32) -> Result<Instruction<'a>, DecodeError> {
        self.decode_reusing(code, offset, Vec::new())
    }

    /// The same, without allocating: pass the operands of an instruction that is done with.
    #[inline]
    pub fn decode_reusing<'a>(
        &self,
        code: &'a [u8],
        offset: u32,
        mut operands: Vec<Operand<'a>>,
    ) -> Result<Instruction<'a>, DecodeError> {
        let word = Reader::new(code, offset as usize).u16()?;
        let opcode = word & !NOT;
        let mut first_error = None;
        // Plugins reuse opcodes, so the operands decide between the commands that have this one.
        for id in self.dialect.commands_with_opcode(opcode) {
            let command = self.dialect.command(id);
            if first_error.is_some() && command.support == Support::Missing {
                continue;
            }
            let role = self.role_of(&command);
            let mut reader = Reader::new(code, offset as usize + 2);
            operands.clear();
            match self.operands(&command, role, &mut reader, &mut operands) {
                Ok(is_terminated) => {
                    return Ok(Instruction {
                        offset,
                        end: reader.at as u32,
                        opcode,
                        is_negated: word & NOT != 0,
                        command: id,
                        role,
                        operands,
                        is_terminated,
                    });
                }
                Err(mut error) => {
                    error.message = format!("{} in {} ({opcode:04X})", error.message, command.name);
                    first_error.get_or_insert(error);
                }
            }
        }
        Err(first_error.unwrap_or_else(|| {
            let message = format!("{} has no opcode {opcode:04X}", self.dialect.title());
            DecodeError::new(offset as usize, message)
                .with_help("it may be a plugin's, whose table --commands can load")
        }))
    }

    /// Reads an operand of III, VC or SA that has a type byte, and moves `at` past it.
    #[inline(always)]
    pub(crate) fn tagged_operand<'a>(&self, code: &'a [u8], at: &mut usize) -> Option<Operand<'a>> {
        let mut reader = Reader::new(code, *at);
        let operand = tagged::read(self.encoding, &mut reader).ok()?;
        *at = reader.at;
        Some(operand)
    }

    #[inline]
    fn role_of(&self, command: &Command<'_>) -> Option<Role> {
        if command.role.is_some() || command.extension.is_none() {
            return command.role;
        }
        (self
            .dialect
            .commands_named(command.name.as_bytes(), Naming::Gta3script))
        .map(|twin| self.dialect.command(twin))
        .find_map(|twin| twin.role.filter(|_| twin.extension == command.extension))
    }

    /// Gives whether they ended in a terminator.
    #[inline]
    fn operands<'a>(
        &self,
        command: &Command<'_>,
        role: Option<Role>,
        reader: &mut Reader<'a>,
        out: &mut Vec<Operand<'a>>,
    ) -> Result<bool, DecodeError> {
        match role {
            Some(Role::Call | Role::CallNot) => {
                let counts @ [inputs, outputs, _] = reader.array::<3>()?;
                out.extend(counts.map(Operand::Byte));
                for _ in 0..=usize::from(inputs) + usize::from(outputs) {
                    out.push(self.typed(reader)?);
                }
                return Ok(false);
            }
            Some(Role::Goto | Role::GotoIfFalse | Role::GotoIfTrue)
                if self.encoding.is_packed && reader.rest().first() == Some(&packed::ZERO) =>
            {
                reader.at += 1;
                out.push(Operand::MistypedLabel(reader.int(4)?));
                return Ok(false);
            }
            _ => {}
        }
        // CLEO's lists may also end before their leading operands, such as a count of zero.
        let is_variadic = command.is_variadic();
        while let Some(param) = command.param(out.len()) {
            if is_variadic && reader.rest().first() == Some(&0) {
                reader.at += 1;
                return Ok(true);
            }
            let follows_text =
                self.encoding.is_packed && matches!(out.last(), Some(Operand::Text { .. }));
            out.push(self.operand(command, param, follows_text, reader)?);
        }
        Ok(false)
    }

    #[inline(always)]
    fn operand<'a>(
        &self,
        command: &Command<'_>,
        param: &Param,
        follows_text: bool,
        reader: &mut Reader<'a>,
    ) -> Result<Operand<'a>, DecodeError> {
        let form = if param.kind == ParamKind::Buffer {
            TextEncoding::Buffer
        } else if self.encoding.text == TextLiterals::Bare
            && self.is_bare(command, param, follows_text, reader)
        {
            TextEncoding::Bare
        } else {
            return self.typed(reader);
        };
        let bytes = reader.take(form.capacity())?;
        Ok(Operand::Text { bytes, form })
    }

    /// Whether text with no type byte comes next.
    fn is_bare(
        &self,
        command: &Command<'_>,
        param: &Param,
        follows_text: bool,
        reader: &Reader<'_>,
    ) -> bool {
        let wants_text = matches!(
            param.kind,
            ParamKind::TextLabel | ParamKind::TextLabel16 | ParamKind::String
        );
        if self.encoding.is_packed {
            return wants_text && !param.is_variadic
                || param.takes_text && !follows_text && looks_like_text(reader.rest());
        }
        // CLEO's commands tell text from a typed operand by its first byte.
        match reader.rest().first() {
            Some(0) => wants_text,
            Some(&first) if first > tagged::LAST_TYPE => wants_text || command.extension.is_some(),
            _ => false,
        }
    }

    #[inline(always)]
    fn typed<'a>(&self, reader: &mut Reader<'a>) -> Result<Operand<'a>, DecodeError> {
        if self.encoding.is_packed {
            packed::read(self.encoding, reader)
        } else {
            tagged::read(self.encoding, reader)
        }
    }
}

/// A foreign call in LCS pairs each value with a word for its kind. A letter is also the type byte
/// of a high local or a local array, so this is a guess.
fn looks_like_text(bytes: &[u8]) -> bool {
    bytes.first_chunk::<8>().is_some_and(|field| {
        let text = super::until_zero(field);
        (1..8).contains(&text.len()) && text.iter().all(u8::is_ascii_alphabetic)
    })
}
