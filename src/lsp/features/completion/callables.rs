//! Commands, opcodes, class members and functions, each with places for its arguments.

use gen_lsp_types::CompletionItemKind;
use scmc_dialects::CommandId;
use scmc_ir::index::outline::{Token, TokenKind};
use scmc_ir::index::{CallForm, Called, Declared, Target};
use scmc_sanny::forms::{Before, command_form, member_form};

use super::list::{List, set_snippet};
use crate::lsp::analysis::{Parameter, Signature};

/// The top bit of an opcode negates its command.
const NEGATED: u16 = 0x8000;

/// A list of any length gets no place, since it may be empty.
fn places(signature: &Signature) -> Vec<String> {
    let place = |(number, parameter): (usize, &Parameter)| {
        let name = parameter.name.as_ref().unwrap_or(&parameter.kind);
        format!("${{{number}:{}}}", name.replace(['$', '}', '\\'], ""))
    };
    let fixed = signature.parameters.iter().filter(|it| !it.is_variadic());
    (1..).zip(fixed).map(place).collect()
}

pub(super) fn in_brackets(name: &str, signature: &Signature) -> String {
    format!("{name}({})", places(signature).join(", "))
}

fn in_a_row(name: &str, signature: &Signature) -> String {
    [vec![name.to_owned()], places(signature)]
        .concat()
        .join(" ")
}

impl List<'_> {
    fn command_signature(&self, id: CommandId, has_results: bool) -> Signature {
        let before = Before {
            has_results,
            has_object: false,
        };
        let form = match self.analysis.modes.first() {
            Some(mode) => command_form(&self.analysis.dialect, mode, id, before),
            None => CallForm::new(Called::Command(id)),
        };
        self.analysis.signature(&form)
    }

    fn add_command(
        &mut self,
        label: String,
        kind: CompletionItemKind,
        signature: &Signature,
        snippet: String,
    ) {
        let (analysis, snippet) = (self.analysis, self.wants_snippets().then_some(snippet));
        let Some(command) = signature.command else {
            return;
        };
        let opcode = analysis.dialect.command(command).opcode;
        if let Some(item) = self.add(label, kind, format!("{opcode:04X}: {}", signature.label())) {
            item.documentation = analysis.description(command).map(|it| it.to_owned().into());
            set_snippet(item, snippet);
        }
    }

    /// `has_results`: the line stores what the command gives.
    pub(super) fn callables(&mut self, conditions_first: bool, has_results: bool) {
        use Declared::{Foreign, Function, Import};
        let (analysis, dialect) = (self.analysis, &self.analysis.dialect);
        self.declared(|it| matches!(it.kind, Function(_) | Foreign(_) | Import(_)));
        let first_group = self.group;
        for command in dialect.commands().filter(|it| dialect.is_available(it.id)) {
            self.group = first_group + u8::from(conditions_first && !command.is_condition);
            let signature = self.command_signature(command.id, has_results);
            let snippet = in_a_row(&signature.name, &signature);
            self.add_command(
                signature.name.clone(),
                CompletionItemKind::Function,
                &signature,
                snippet,
            );
        }
        self.group = first_group + 2;
        for id in dialect.alternators().filter(|_| !analysis.is_sanny()) {
            if (dialect.alternatives(id).iter()).any(|&it| dialect.is_available(it)) {
                let name = dialect.alternator_name(id).to_owned();
                self.add(name, CompletionItemKind::Function, "alternator");
            }
        }
        for (word, opcode) in analysis.modes.iter().flat_map(|it| it.keywords()) {
            if let Some(command) = dialect.commands_with_opcode(opcode).next() {
                let (word, signature) = (
                    word.to_ascii_lowercase(),
                    self.command_signature(command, has_results),
                );
                let snippet = in_a_row(&word, &signature);
                self.add_command(word, CompletionItemKind::Function, &signature, snippet);
            }
        }
        self.types();
    }

    /// Lines such as `0001: wait time`, with the operands in the edit mode's order.
    pub(super) fn opcodes(&mut self, is_negated: bool) {
        let (analysis, dialect) = (self.analysis, &self.analysis.dialect);
        let commands = dialect.commands().filter(|it| dialect.is_available(it.id));
        for command in commands.filter(|it| it.is_condition || !is_negated) {
            let signature = self.command_signature(command.id, false);
            let number = match is_negated {
                true => format!("{:04X}: not", command.opcode | NEGATED),
                false => format!("{:04X}:", command.opcode),
            };
            // The compiler takes a line that opens with the name for one in the Library's order.
            let mut words = places(&signature);
            let line = analysis
                .modes
                .first()
                .and_then(|it| it.opcode(command.opcode));
            let (leading, name) = match line.filter(|it| it.opens_with_operand) {
                Some(line) if line.results > 0 => {
                    (line.results.into(), format!("= {}", signature.name))
                }
                Some(_) => (1, signature.name.clone()),
                None => (0, signature.name.clone()),
            };
            words.insert(words.len().min(leading), name);
            let (label, snippet) = (
                format!("{number} {}", signature.name),
                format!("{number} {}", words.join(" ")),
            );
            self.add_command(label, CompletionItemKind::Function, &signature, snippet);
        }
    }

    pub(super) fn types(&mut self) {
        self.declared(|it| matches!(it.kind, Declared::Enum(_)));
        for mode in &self.analysis.modes {
            for class in mode.classes() {
                self.add(class.name().to_owned(), CompletionItemKind::Class, "class");
            }
            for it in mode.enumerations() {
                self.add(it.name().to_owned(), CompletionItemKind::Enum, "enum");
            }
        }
    }

    /// After a dot. `statement` runs up to it.
    pub(super) fn members(&mut self, statement: &[Token]) {
        let (analysis, file, dot) = (self.analysis, self.at.file, self.typed.start - 1);
        let target_at = |offset| analysis.index.reference_at(file, offset);
        if let Some(Target::Member { class, is_object }) = target_at(dot).map(|it| it.target) {
            let before = Before {
                has_results: statement.iter().any(|it| it.kind == TokenKind::Relation),
                has_object: is_object,
            };
            self.class_members(&analysis.program.symbols[class], before);
        }
        let Some(owner) = target_at(dot.saturating_sub(1)) else {
            return;
        };
        let name = analysis.texts.show(owner.span);
        match owner.target {
            Target::Declared(Declared::Enum(_)) => self.declared_after(Some(""), |it| {
                (it.owner.as_ref()).is_some_and(|it| it.eq_ignore_ascii_case(&name))
            }),
            // One name can be both.
            Target::Enum | Target::Class => self.enum_members(&name, false),
            _ => {}
        }
    }

    fn class_members(&mut self, class: &[u8], before: Before) {
        let analysis = self.analysis;
        for mode in &analysis.modes {
            for member in mode.class(class).into_iter().flat_map(|it| it.members()) {
                if let Some(form) = member_form(&analysis.dialect, mode, member, before) {
                    let signature = analysis.signature(&form);
                    let snippet = in_brackets(member.name, &signature);
                    self.add_command(
                        member.name.to_owned(),
                        CompletionItemKind::Method,
                        &signature,
                        snippet,
                    );
                }
            }
        }
    }
}
