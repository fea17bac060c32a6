//! Completion: what can stand at the cursor. The client narrows it to what has been typed.

use std::collections::HashSet;

use scmc_dialects::{GroupId, GroupKind, Param, ParamKind};
use scmc_ir::{Refinement, Span, Type, Value as IrValue};
use serde_json::{Value, json};

use super::Cursor;
use crate::lsp::names::{Analysis, Call, Declaration, Kind, Token, TokenKind};

const METHOD: u8 = 2;
const FUNCTION: u8 = 3;
const VARIABLE: u8 = 6;
const CLASS: u8 = 7;
const ENUM: u8 = 13;
const KEYWORD: u8 = 14;
const FILE: u8 = 17;
const LABEL: u8 = 18;
const ENUM_MEMBER: u8 = 20;
const CONSTANT: u8 = 21;

const GTA3SCRIPT_KEYWORDS: &str = "IF IFNOT AND OR NOT ELSE ELSEIF ENDIF WHILE WHILENOT ENDWHILE REPEAT \
    ENDREPEAT SWITCH CASE DEFAULT ENDSWITCH BREAK CONTINUE MISSION_START MISSION_END SCRIPT_START \
    SCRIPT_END VAR_INT VAR_FLOAT VAR_TEXT_LABEL VAR_TEXT_LABEL16 LVAR_INT LVAR_FLOAT \
    LVAR_TEXT_LABEL LVAR_TEXT_LABEL16 SAVE_VAR_INT SAVE_VAR_FLOAT SAVE_VAR_TEXT_LABEL CONST_INT \
    CONST_FLOAT REQUIRE DUMP ENDDUMP";
const SANNY_KEYWORDS: &str = "if and or not then else end while repeat until for switch case \
    default break continue return function export import const var enum hex int float string \
    longstring";
const FILE_COMMANDS: &[&str] = &[
    "LAUNCH_MISSION",
    "LOAD_AND_LAUNCH_MISSION",
    "LOAD_AND_LAUNCH_MISSION_EXCLUSIVE",
    "REGISTER_STREAMED_SCRIPT",
    "REQUIRE",
];

/// Items are sorted in the order in which their groups are added.
struct List<'a> {
    at: Cursor<'a>,
    analysis: &'a Analysis,
    /// What an item replaces.
    typed: Span,
    items: Vec<Value>,
    labels: HashSet<String>,
    group: u8,
}

pub(in crate::lsp) fn completion(at: Cursor) -> Option<Value> {
    let (analysis, file, offset) = (at.analysis, at.file, at.offset);
    let line = analysis.line(file, offset);
    let mut before = &line[..line.partition_point(|it| it.start < offset)];
    let is_typed = |it: &&Token| offset <= it.end && !matches!(it.kind, TokenKind::Sign(_));
    let typed = before.last().filter(is_typed).copied();
    if let Some(quoted) = typed.filter(|it| it.kind == TokenKind::Quoted) {
        return super::addresses::completion(at, quoted, before);
    }
    if at.is_in_comment() || typed.is_some_and(|it| !it.is_named()) {
        return None;
    }
    before = &before[..before.len() - usize::from(typed.is_some())];
    let start = typed.map_or(offset, |it| match it.kind {
        TokenKind::Member => it.name_start,
        // `s$name` keeps its letter.
        TokenKind::Variable => it.name_start - 1,
        _ => it.start,
    });
    let mut list = List {
        at,
        analysis,
        typed: Span::new(file, start.min(offset) as usize..offset as usize),
        items: Vec::new(),
        labels: HashSet::new(),
        group: 0,
    };
    match typed.map(|it| it.kind) {
        Some(TokenKind::Member) => list.members(before),
        Some(TokenKind::Model) => list.models(),
        Some(TokenKind::Variable) => list.after_dollar(),
        Some(TokenKind::Label) if before.is_empty() => return None,
        Some(TokenKind::Label) => list.declared(|it| matches!(it.kind, Kind::Label(_))),
        _ => list.after(before),
    }
    Some(list.items.into())
}

impl List<'_> {
    fn add(&mut self, label: String, kind: u8, detail: impl Into<String>) -> Option<&mut Value> {
        self.labels
            .insert(label.to_ascii_lowercase())
            .then_some(())?;
        let order = format!("{}{label}", char::from(b'a' + self.group));
        let mut item = json!({"label": label, "kind": kind, "sortText": order});
        item["detail"] = detail.into().into();
        // Editors differ on whether a sigil or a dot is part of the word to replace.
        if label.contains(['$', '@', '#', '.']) {
            let range = self.analysis.texts.range(self.typed);
            item["textEdit"] = json!({"range": range, "newText": label});
        }
        self.items.push(item);
        self.items.last_mut()
    }

    fn after(&mut self, before: &[Token]) {
        let (analysis, text) = (self.analysis, self.analysis.text(self.at.file));
        let statement = analysis.statement(self.at.file, before);
        let Some(first) = statement.first() else {
            let follows_keyword = before.last().is_some_and(|it| it.kind == TokenKind::Word);
            return self.statement_start(follows_keyword);
        };
        let count = |sign| statement.iter().filter(|it| it.is_sign(sign)).count();
        let head = first.name(text).to_ascii_uppercase();
        let declares = match analysis.is_sanny() {
            true => {
                first.is_any(text, &["int", "float", "string", "longstring", "const"])
                    && count(b'=') == 0
            }
            false => {
                [&b"VAR_"[..], b"LVAR_", b"SAVE_VAR_"]
                    .iter()
                    .any(|it| head.starts_with(it))
                    && count(b'=') == 0
                    || head.starts_with(b"CONST_") && statement.len() == 1
            }
        };
        let call = analysis.call_at(self.at.file, self.at.offset);
        let argument = call.as_ref().map_or(0, |it| it.argument);
        if count(b'[') > count(b']') {
            self.values(Some(Type::Int), |_| true);
        } else if first.is_any(text, FILE_COMMANDS) || head == b"GOSUB_FILE" && argument == 1 {
            self.declared(|it| matches!(it.kind, Kind::File(_)));
        } else if analysis.is_sanny() && statement.last().is_some_and(|it| it.is_sign(b':')) {
            self.keywords("int float string longstring");
            self.types();
        } else if let Some(param) = call.as_ref().and_then(Call::param) {
            self.argument(param);
        } else if !declares {
            self.expression(call.is_none());
        }
    }

    fn statement_start(&mut self, is_condition: bool) {
        self.keywords([GTA3SCRIPT_KEYWORDS, SANNY_KEYWORDS][usize::from(self.analysis.is_sanny())]);
        self.declared(|it| matches!(it.kind, Kind::Variable(_) | Kind::Alias));
        self.callables(is_condition);
    }

    fn expression(&mut self, may_be_call: bool) {
        self.values(None, |_| true);
        if !self.analysis.is_sanny() {
            self.constants(|_| true);
        } else if may_be_call {
            self.callables(false);
        } else {
            self.types();
        }
    }

    fn argument(&mut self, param: Param) {
        let dialect = &self.analysis.dialect;
        let ty = match param.kind {
            ParamKind::Label => return self.declared(|it| matches!(it.kind, Kind::Label(_))),
            ParamKind::Int | ParamKind::Constant => Some(Type::Int),
            ParamKind::Float => Some(Type::Float),
            ParamKind::Any => None,
            _ => Some(Type::Text8),
        };
        let takes_constants = param.takes_literal && ty == Some(Type::Int);
        let group = param.group.map(|it| dialect.group(it));
        match group.filter(|_| takes_constants).map(|it| (it.kind, it)) {
            Some((GroupKind::Models | GroupKind::DefaultModels, _)) => self.models(),
            Some((GroupKind::StreamedScripts, _)) => {
                self.declared(|it| matches!(it.kind, Kind::Script | Kind::File(_)));
            }
            Some((_, group)) if self.analysis.is_sanny() => {
                self.enum_members(group.name.as_bytes(), true)
            }
            Some((_, group)) => self.constants(|it| it == group.id),
            None => {}
        }
        self.values(ty, |it| match it.kind {
            Kind::Variable(_) if it.scope.is_some() => param.takes_local,
            Kind::Variable(_) => param.takes_global,
            Kind::Alias => param.takes_local || param.takes_global,
            _ => param.takes_literal,
        });
        if takes_constants && self.analysis.is_sanny() {
            self.keywords("true false");
        } else if takes_constants && param.entity.is_none() {
            let takes_any = param.kind == ParamKind::Constant && group.is_none();
            self.constants(|it| takes_any || dialect.group(it).kind == GroupKind::Global);
        }
    }

    /// The source's variables and constants that can be of a type.
    fn values(&mut self, wanted: Option<Type>, accept: impl Fn(&Declaration) -> bool) {
        let program = &self.analysis.program;
        let fits = |ty| wanted.is_none_or(|it| it == ty || it == Type::Text8 && ty == Type::Text16);
        let is_fitting = |it: &Declaration| match it.kind {
            Kind::Variable(var) => match program.vars[var].typing {
                typing if typing.refinement == Refinement::Untyped => true,
                typing if typing.refinement == Refinement::TextPointer => fits(Type::Text8),
                typing => fits(typing.ty),
            },
            Kind::Constant(id) => fits(match program.constants[id].value {
                IrValue::Float(_) => Type::Float,
                IrValue::Text(..) => Type::Text8,
                _ => Type::Int,
            }),
            kind => kind == Kind::Alias,
        };
        // In GTA3script, a bare word is text where text is wanted.
        let sigil = (wanted == Some(Type::Text8) && !self.analysis.is_sanny()).then_some("$");
        self.declared_with(sigil, |it| is_fitting(it) && accept(it));
    }

    fn declared(&mut self, accept: impl Fn(&Declaration) -> bool) {
        self.declared_with(None, accept);
    }

    fn declared_with(&mut self, sigil: Option<&str>, accept: impl Fn(&Declaration) -> bool) {
        let Cursor {
            analysis,
            file,
            offset,
            ..
        } = self.at;
        for it in analysis.declarations() {
            // A half-typed `$na` is itself the first use of a global.
            let is_being_typed =
                it.span.file == file && (it.span.start..=it.span.end).contains(&offset);
            if !accept(it) || is_being_typed || !analysis.is_visible(it, file, offset) {
                continue;
            }
            let kind = match it.kind {
                Kind::Variable(_) | Kind::Alias => VARIABLE,
                Kind::Constant(_) => CONSTANT,
                Kind::Label(_) => LABEL,
                Kind::Function(_) | Kind::Foreign(_) | Kind::Import => FUNCTION,
                Kind::File(_) | Kind::Script => FILE,
                Kind::Enum => ENUM,
            };
            let label = match (sigil, &it.owner) {
                (None, Some(owner)) => format!("{owner}.{}", it.name),
                _ => format!("{}{}", sigil.unwrap_or(analysis.sigil(it)), it.name),
            };
            self.add(label, kind, analysis.summary(it));
        }
        self.group += 1;
    }

    fn keywords(&mut self, words: &str) {
        for word in words.split(' ') {
            self.add(word.to_owned(), KEYWORD, "");
        }
        self.group += 1;
    }

    fn callables(&mut self, conditions_first: bool) {
        let (analysis, dialect) = (self.analysis, &self.analysis.dialect);
        self.declared(|it| matches!(it.kind, Kind::Function(_) | Kind::Foreign(_) | Kind::Import));
        let first_group = self.group;
        for command in dialect.commands().filter(|it| dialect.is_available(it.id)) {
            self.group = first_group + u8::from(conditions_first && !command.is_condition);
            let signature = analysis.command_signature(command.id);
            let detail = format!("{:04X}: {}", command.opcode, signature.label());
            let item = self.add(signature.name, FUNCTION, detail);
            if let Some((item, text)) = item.zip(analysis.description(command.id)) {
                item["documentation"] = text.into();
            }
        }
        self.group = first_group + 2;
        for id in dialect.alternators().filter(|_| !analysis.is_sanny()) {
            if (dialect.alternatives(id).iter()).any(|&it| dialect.is_available(it)) {
                self.add(
                    dialect.alternator_name(id).to_owned(),
                    FUNCTION,
                    "alternator",
                );
            }
        }
        for (word, opcode) in analysis.modes().iter().flat_map(|it| it.keywords()) {
            self.add(word.to_ascii_lowercase(), FUNCTION, format!("{opcode:04X}"));
        }
        self.types();
    }

    fn types(&mut self) {
        self.declared(|it| it.kind == Kind::Enum);
        for mode in self.analysis.modes() {
            for class in mode.classes() {
                self.add(class.name().to_owned(), CLASS, "class");
            }
            for it in mode.enumerations() {
                self.add(it.name().to_owned(), ENUM, "enum");
            }
        }
    }

    fn constants(&mut self, accept: impl Fn(GroupId) -> bool) {
        let dialect = &self.analysis.dialect;
        let sigil = if self.analysis.is_sanny() { "#" } else { "" };
        for it in dialect.constants().filter(|it| accept(it.group)) {
            let detail = format!("{} = {}", dialect.group(it.group).name, it.value);
            self.add(format!("{sigil}{}", it.name), CONSTANT, detail);
        }
        self.group += 1;
    }

    fn models(&mut self) {
        let analysis = self.analysis;
        self.constants(|it| analysis.dialect.group(it).kind == GroupKind::DefaultModels);
        for (name, id) in analysis.modes().iter().flat_map(|it| it.models()) {
            self.add(format!("#{name}"), CONSTANT, id.to_string());
        }
    }

    fn after_dollar(&mut self) {
        let analysis = self.analysis;
        if !analysis.is_sanny() {
            return self.values(Some(Type::Text8), |it| matches!(it.kind, Kind::Variable(_)));
        }
        self.declared(|it| analysis.sigil(it) == "$");
        for (name, slot) in analysis.modes().iter().flat_map(|it| it.globals()) {
            self.add(format!("${name}"), VARIABLE, format!("${slot}"));
        }
    }

    fn enum_members(&mut self, name: &[u8], with_owner: bool) {
        for found in (self.analysis.modes().iter()).filter_map(|it| it.enumeration(name)) {
            for (member, _) in found.members() {
                let label = match with_owner {
                    true => format!("{}.{member}", found.name()),
                    false => member.to_owned(),
                };
                self.add(label, ENUM_MEMBER, found.name());
            }
        }
        self.group += 1;
    }

    fn members(&mut self, before: &[Token]) {
        let (analysis, text) = (self.analysis, self.analysis.text(self.at.file));
        let (classes, is_object) = analysis.receiver(self.at.file, before);
        for (mode, class) in classes {
            for member in class.members() {
                let Some(signature) = analysis.member_signature(mode, member, is_object) else {
                    continue;
                };
                let description = signature.command.and_then(|it| analysis.description(it));
                let item = self.add(member.name.to_owned(), METHOD, signature.label());
                if let Some((item, text)) = item.zip(description) {
                    item["documentation"] = text.into();
                }
            }
        }
        if let Some(owner) = before
            .last()
            .filter(|it| it.kind == TokenKind::Word && !is_object)
        {
            let is_member = |it: &Declaration| {
                (it.owner.as_deref()).is_some_and(|it| owner.is_any(text, &[it]))
            };
            self.declared_with(Some(""), is_member);
            self.enum_members(owner.name(text), false);
        }
    }
}
