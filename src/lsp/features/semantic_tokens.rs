//! Colours by what each word stands for.

use gen_lsp_types::{
    Position, SemanticToken, SemanticTokenModifiers as Modifier, SemanticTokenTypes as Class,
    SemanticTokens, SemanticTokensLegend,
};
use scmc_ir::index::outline::{Token, TokenKind};
use scmc_ir::index::{Declaration, Declared, Reference, Target};
use scmc_ir::{ScopeKind, Span};

use super::Cursor;

const CLASSES: [Class; 15] = [
    Class::Keyword,
    Class::Comment,
    Class::String,
    Class::Number,
    Class::Operator,
    Class::Macro,
    Class::Function,
    Class::Method,
    Class::Class,
    Class::Enum,
    Class::EnumMember,
    Class::Variable,
    Class::Parameter,
    Class::Label,
    Class::Namespace,
];
const MODIFIERS: [Modifier; 4] = [
    Modifier::Declaration,
    Modifier::Readonly,
    Modifier::DefaultLibrary,
    Modifier::Static,
];
/// Finding a column takes time that grows with the line, and editors leave such lines plain too.
const LONGEST_LINE: usize = 5000;

struct Colour {
    class: Class,
    modifiers: Vec<Modifier>,
}

impl Colour {
    fn new(class: Class, modifiers: &[Modifier]) -> Self {
        Self {
            class,
            modifiers: modifiers.to_vec(),
        }
    }

    fn token(&self, previous: Position, start: Position, length: u32) -> SemanticToken {
        let bits = (MODIFIERS.iter().enumerate()).filter(|(_, it)| self.modifiers.contains(it));
        let column = if start.line == previous.line {
            previous.character
        } else {
            0
        };
        SemanticToken {
            delta_line: start.line - previous.line,
            delta_start: start.character - column,
            length,
            token_type: CLASSES.iter().take_while(|it| **it != self.class).count() as u32,
            token_modifiers_bitset: bits.map(|(bit, _)| 1 << bit).sum(),
        }
    }
}

pub(in crate::lsp) fn legend() -> SemanticTokensLegend {
    SemanticTokensLegend {
        token_types: CLASSES.iter().map(ToString::to_string).collect(),
        token_modifiers: MODIFIERS.iter().map(ToString::to_string).collect(),
    }
}

pub(in crate::lsp) fn semantic_tokens(at: Cursor, asked: Span) -> SemanticTokens {
    let texts = &at.analysis.texts;
    let source = &texts.sources[at.file];
    let lines = source.line_of(asked.start)..=source.line_of(asked.end);
    let lines = lines
        .map(|it| source.line_range(it))
        .filter(|it| it.len() <= LONGEST_LINE);
    let (mut data, mut previous) = (Vec::new(), Position::default());
    for line in lines.filter(|it| !it.is_empty()) {
        for token in at.analysis.tokens_in(Span::new(at.file, line.clone())) {
            let Some(colour) = colour_of(at, token) else {
                continue;
            };
            // Not every client takes a token of several lines.
            let part = token.range.start.max(line.start)..token.range.end.min(line.end);
            let range = texts.range(Span::new(at.file, part));
            let length = range.end.character - range.start.character;
            data.push(colour.token(previous, range.start, length));
            previous = range.start;
        }
    }
    SemanticTokens {
        result_id: None,
        data,
    }
}

fn colour_of(at: Cursor, token: &Token) -> Option<Colour> {
    let mut references = at.analysis.index.references_in(at.span_of(token)).iter();
    let reference = references.find(|it| it.whole.range().start < token.range.end);
    let is_name = !matches!(token.kind, TokenKind::Directive | TokenKind::Keyword);
    if let Some(reference) = reference.filter(|_| is_name) {
        return colour_of_name(at, reference);
    }
    let class = match token.kind {
        TokenKind::Keyword => Class::Keyword,
        TokenKind::Comment | TokenKind::Inactive => Class::Comment,
        TokenKind::String => Class::String,
        TokenKind::Number => Class::Number,
        TokenKind::Operator | TokenKind::Relation => Class::Operator,
        TokenKind::Directive => Class::Macro,
        TokenKind::Opcode => Class::Function,
        TokenKind::Variable => Class::Variable,
        TokenKind::Label | TokenKind::LabelDefinition => Class::Label,
        TokenKind::Model => Class::EnumMember,
        _ => return None,
    };
    Some(Colour::new(class, &[]))
}

fn colour_of_name(at: Cursor, reference: &Reference) -> Option<Colour> {
    let built_in = |class| Colour::new(class, &[Modifier::DefaultLibrary]);
    Some(match reference.target {
        Target::Command(_) => built_in(Class::Function),
        Target::Member { .. } => built_in(Class::Method),
        Target::Constant(_) | Target::LevelModel | Target::Number(_) => built_in(Class::EnumMember),
        Target::Timer => built_in(Class::Variable),
        Target::Class => built_in(Class::Class),
        Target::Enum => built_in(Class::Enum),
        Target::Text => Colour::new(Class::String, &[]),
        target => {
            let declaration = at.analysis.index.declaration(target)?;
            let mut colour = colour_of_declared(at, declaration);
            if declaration.span == reference.span {
                colour.modifiers.push(Modifier::Declaration);
            }
            colour
        }
    })
}

fn colour_of_declared(at: Cursor, declaration: &Declaration) -> Colour {
    let program = &at.analysis.program;
    let is_parameter = |var| match declaration.scope.map(|it| &program.scopes[it].kind) {
        Some(&ScopeKind::Function(function)) => program.functions[function].params.contains(&var),
        _ => false,
    };
    let class = match declaration.kind {
        Declared::Variable(var) if is_parameter(var) => Class::Parameter,
        Declared::Variable(var) if program.is_global(var) => {
            return Colour::new(Class::Variable, &[Modifier::Static]);
        }
        Declared::Variable(_) | Declared::Alias(_) => Class::Variable,
        Declared::Constant(_) if declaration.owner.is_some() => Class::EnumMember,
        Declared::Constant(_) => return Colour::new(Class::Variable, &[Modifier::Readonly]),
        Declared::Label(_) => Class::Label,
        Declared::Enum(_) => Class::Enum,
        Declared::File(_) | Declared::Script(_) => Class::Namespace,
        _ => Class::Function,
    };
    Colour::new(class, &[])
}
