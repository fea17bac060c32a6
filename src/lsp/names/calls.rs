//! The call that a cursor is in, and at which argument, on a line that need not be complete.

use scmc_dialects::{CommandId, Param};
use scmc_ir::FileId;
use scmc_modes::Mode;

use super::{Analysis, Signature, Token, TokenKind};

/// The words after which a new statement or condition starts.
const GTA3SCRIPT_PREFIXES: &[&str] = &[
    "IF", "IFNOT", "ELSEIF", "WHILE", "WHILENOT", "AND", "OR", "NOT",
];
const SANNY_PREFIXES: &[&str] = &[
    "if", "while", "until", "and", "or", "not", "then", "else", "return",
];

pub(in crate::lsp) struct Call {
    /// The best first. There is at least one.
    pub signatures: Vec<Signature>,
    pub argument: usize,
}

impl Call {
    /// `None` where an alternator leaves it open.
    pub fn param(&self) -> Option<Param> {
        let param = |it: &Signature| it.parameters.get(it.active(self.argument))?.param;
        let first = param(&self.signatures[0])?;
        let agrees = |it| param(it).is_none_or(|it| it.kind == first.kind);
        self.signatures.iter().all(agrees).then_some(first)
    }
}

impl Analysis {
    /// The start of a line, without its label and the keywords that lead up to a statement.
    pub fn statement<'t>(&self, file: FileId, mut tokens: &'t [Token]) -> &'t [Token] {
        let text = self.text(file);
        // `then` and GOTO may also stand in the middle of a line, and GOTO is itself a command.
        let (prefixes, restart_word, skipped) = match self.is_sanny() {
            true => (SANNY_PREFIXES, "then", 1),
            false => (GTA3SCRIPT_PREFIXES, "GOTO", 0),
        };
        if let Some(at) = tokens
            .iter()
            .rposition(|it| it.is_any(text, &[restart_word]))
        {
            tokens = &tokens[at + skipped..];
        }
        let leads_up = |it: &&Token| {
            it.kind == TokenKind::Label
                || it.is_sign(b':')
                || it.is_sign(b'(') && !self.is_sanny()
                || it.is_any(text, prefixes)
        };
        &tokens[tokens.iter().take_while(leads_up).count()..]
    }

    pub fn call_at(&self, file: FileId, offset: u32) -> Option<Call> {
        let line = self.line(file, offset);
        let before = &line[..line.partition_point(|it| it.start < offset)];
        let tokens = self.statement(file, before);
        let call = |name: Token, arguments: &[Token]| {
            let signatures = self.signatures(file, name);
            let argument = self.argument_at(file, name, arguments, offset);
            (name.end < offset && !signatures.is_empty()).then_some(Call {
                signatures,
                argument,
            })
        };
        let mut depth = 0;
        for (index, token) in tokens.iter().enumerate().skip(1).rev() {
            depth += i32::from(token.is_sign(b')')) - i32::from(token.is_sign(b'('));
            if depth < 0 && self.is_sanny() {
                let arguments = &tokens[index + 1..];
                if let Some(mut found) = call(tokens[index - 1], arguments) {
                    found.argument = commas(arguments).unwrap_or(found.argument);
                    return Some(found);
                }
                depth = 0;
            }
        }
        let after_equals = tokens
            .iter()
            .position(|it| it.is_sign(b'='))
            .map(|at| at + 1);
        let is_assigned = tokens.get(1).is_some_and(|it| it.is_sign(b'='));
        let is_numbered = tokens.first()?.kind == TokenKind::Opcode;
        let heads = [
            after_equals.filter(|_| self.is_sanny() && !is_numbered),
            (!is_assigned || is_numbered).then_some(0),
        ];
        heads.into_iter().flatten().find_map(|at| {
            let (name, arguments) = tokens[at..].split_first()?;
            let is_closed =
                (arguments.first()).is_some_and(|it| it.is_sign(b'(') && it.start == name.end);
            call(*name, arguments).filter(|_| !(is_closed && self.is_sanny()))
        })
    }

    fn argument_at(&self, file: FileId, name: Token, tokens: &[Token], offset: u32) -> usize {
        let (mut count, mut depth, mut last_end) = (0_usize, 0_u32, 0);
        for (index, &token) in tokens.iter().enumerate() {
            match token.kind {
                TokenKind::Sign(b'[') => depth += 1,
                TokenKind::Sign(b'(') if self.is_sanny() => depth += 1,
                TokenKind::Sign(b']' | b')') if depth > 0 => depth -= 1,
                TokenKind::Member => {}
                TokenKind::Sign(_) => continue,
                _ if depth > 0 => {}
                TokenKind::Word
                    if name.kind == TokenKind::Opcode && self.is_filler(file, &tokens[index..]) =>
                {
                    continue;
                }
                _ => count += 1,
            }
            last_end = token.end;
        }
        count.saturating_sub(usize::from(depth > 0 || offset <= last_end))
    }

    /// The words that describe the arguments of `0001: wait 0 ms`.
    fn is_filler(&self, file: FileId, from_word: &[Token]) -> bool {
        let (word, text) = (from_word[0], self.text(file));
        let mut named = self.named(word.name(text));
        !(word.is_any(text, &["true", "false", "timera", "timerb"])
            || (from_word.get(1)).is_some_and(|it| it.kind == TokenKind::Member)
            || named.any(|it| self.sigil(it).is_empty() && self.is_visible(it, file, word.start)))
    }

    /// The forms of the command, member or function that a token names.
    pub fn signatures(&self, file: FileId, token: Token) -> Vec<Signature> {
        let (name, (before, after)) = (token.name(self.text(file)), self.around(file, token));
        let has_equals = |tokens: &[Token]| {
            let signs =
                tokens.chunk_by(|a, b| a.end == b.start && matches!(a.kind, TokenKind::Sign(_)));
            signs
                .into_iter()
                .any(|run| run[0].is_sign(b'=') && !run.get(1).is_some_and(|it| it.is_sign(b'=')))
        };
        let is_assigned = self.is_sanny() && has_equals(before);
        let mut found: Vec<Signature> = match token.kind {
            TokenKind::Opcode => {
                let digits = str::from_utf8(&name[..4]).unwrap_or_default();
                // The top bit negates the command.
                let opcode = u16::from_str_radix(digits, 16).unwrap_or_default() & 0x7FFF;
                let found = self.dialect.commands_with_opcode(opcode).take(1);
                found
                    .map(|it| self.numbered(it, self.modes().first(), has_equals(after)))
                    .collect()
            }
            TokenKind::Member => {
                let (classes, is_object) = self.receiver(file, before);
                let forms = classes.iter().flat_map(|(mode, class)| {
                    class.members_named(name).map(move |member| (*mode, member))
                });
                let forms =
                    forms.filter_map(|(mode, it)| self.member_signature(mode, it, is_object));
                forms.map(|it| it.with_results_apart(is_assigned)).collect()
            }
            TokenKind::Word => {
                let mut visible = self
                    .named(name)
                    .filter(|it| self.is_visible(it, file, token.start));
                match visible.find_map(|it| self.function_signature(it)) {
                    Some(function) => vec![function],
                    None => (self.commands_for(name).into_iter())
                        .map(|it| it.with_results_apart(is_assigned))
                        .collect(),
                }
            }
            _ => Vec::new(),
        };
        found.dedup_by_key(|it| it.command);
        found
    }

    fn commands_for(&self, name: &[u8]) -> Vec<Signature> {
        let dialect = &self.dialect;
        let alternator = dialect.find_alternator(name).filter(|_| !self.is_sanny());
        if let Some(alternator) = alternator {
            let all = dialect.alternatives(alternator).iter().copied();
            let available = all.filter(|&it| dialect.is_available(it));
            return available.map(|it| self.command_signature(it)).collect();
        }
        let keyword = self.modes().iter().find_map(|mode| {
            let command = dialect.commands_with_opcode(mode.keyword(name)?).next()?;
            let mut signature = self.numbered(command, Some(mode), false);
            signature.name = String::from_utf8_lossy(name).into_owned();
            Some(signature)
        });
        let named = dialect.find_command(name, self.naming());
        let named = named.map(|it| self.command_signature(it));
        named.or(keyword).into_iter().collect()
    }

    /// A command with its parameters in the order that a mode writes them in after its number.
    pub(super) fn numbered(
        &self,
        id: CommandId,
        mode: Option<&Mode>,
        has_equals: bool,
    ) -> Signature {
        let mut signature = self.command_signature(id);
        let line = mode.and_then(|it| it.opcode(self.dialect.command(id).opcode));
        signature.parameters.sort_by_key(|it| match line {
            Some(line) => line.text_index(it.position),
            None => usize::from(has_equals && !it.is_output()),
        });
        signature
    }
}

/// The number of commas outside brackets, if there are any.
fn commas(tokens: &[Token]) -> Option<usize> {
    let mut depth = 0;
    let is_outer_comma = |token: &&Token| {
        depth += i32::from(token.is_sign(b'(')) - i32::from(token.is_sign(b')'));
        depth == 0 && token.is_sign(b',')
    };
    Some(tokens.iter().filter(is_outer_comma).count()).filter(|&count| count > 0)
}
