//! From a word to its declaration, and back to all its uses.

use std::path::Path;

use scmc_dialects::ParamKind;
use scmc_ir::{FileId, Operand, Refinement, Span, Subscript, Value, walk};
use scmc_modes::{Class, Mode};

use super::{Analysis, Declaration, Kind, Token, TokenKind};
use crate::lsp::uri::Key;
use crate::project::disk::folder_of;

impl Analysis {
    /// The operands whose spans hold a token.
    pub fn operands_over(&self, file: FileId, token: Token) -> impl Iterator<Item = &Operand> {
        let all = self.operands.get_or_init(|| {
            let mut all = Vec::new();
            for script in self.program.scripts.as_slice() {
                walk(&script.body, &mut |it| it.each_operand(|it| all.push(*it)));
            }
            all.sort_by_key(|it| it.span);
            all
        });
        let index =
            |offset| all.partition_point(|it| (it.span.file, it.span.start) < (file, offset));
        let line = self.texts.line_around(file, token.start);
        let earlier = all[index(line.start)..index(token.name_start + 1)].iter();
        earlier.rev().filter(move |it| token.end <= it.span.end)
    }

    fn mentions(&self, value: Value, kind: Kind) -> bool {
        let owner = |var| self.program.owner_of(var);
        match (value, kind) {
            (Value::Var(place), Kind::Variable(var)) => {
                owner(place.var) == var
                    || matches!(place.subscript, Subscript::Var(index) if owner(index) == var)
            }
            (Value::Var(place), Kind::Constant(id)) => place.subscript == Subscript::Const(id),
            (Value::Const(used, _), Kind::Constant(id)) => used == id,
            (Value::Label(used), Kind::Label(id)) => used == id,
            (Value::Function(used), Kind::Function(id)) => used == id,
            (Value::Foreign(used), Kind::Foreign(id)) => used == id,
            (Value::ScriptNumber(_), Kind::Script) => true,
            _ => false,
        }
    }

    pub fn resolve(&self, file: FileId, token: Token) -> Option<&Declaration> {
        if token.kind == TokenKind::File {
            return self.file_named(file, token);
        }
        let named = self.named(token.name(self.text(file)));
        named.clone().next().filter(|_| token.is_named())?;
        if let Some(declared) = named.clone().find(|it| it.span == token.name_span(file)) {
            return Some(declared);
        }
        let fitting = named.filter(|it| self.suits_sigil(it, file, token));
        let mut is_something_else = false;
        for operand in self.operands_over(file, token) {
            if let Some(used) = fitting
                .clone()
                .find(|it| self.mentions(operand.value, it.kind))
            {
                return Some(used);
            }
            is_something_else |= !self.is_sanny()
                && operand.span == token.span(file)
                && matches!(
                    operand.value,
                    Value::Text(..) | Value::Model(_) | Value::Builtin(..)
                );
        }
        let visible =
            fitting.filter(|it| !is_something_else && self.is_visible(it, file, token.start));
        // The innermost, then the latest before the word: Sanny Builder can redeclare a constant.
        let nearness = |it: &&Declaration| {
            let is_before = it.span.file == file && it.span.start < token.start;
            let depth = it.within.map(|it| it.start);
            (it.scope.is_some(), depth, is_before.then_some(it.span))
        };
        visible
            .filter(|it| match self.is_sanny() {
                true => self.suits_sanny_line(it, file, token),
                false => self.suits_gta3script_line(it, file, token),
            })
            .max_by_key(nearness)
    }

    fn suits_sigil(&self, declaration: &Declaration, file: FileId, token: Token) -> bool {
        let (kind, sigil) = (declaration.kind, self.sigil(declaration));
        match token.kind {
            TokenKind::Word => sigil != "$" && declaration.owner.is_none(),
            TokenKind::Variable if self.is_sanny() => sigil == "$",
            TokenKind::Variable => matches!(kind, Kind::Variable(_)),
            TokenKind::Label => matches!(kind, Kind::Label(_) | Kind::Function(_)),
            TokenKind::Member => (declaration.owner.as_deref())
                .zip(self.around(file, token).0.last())
                .is_some_and(|(owner, before)| before.is_any(self.text(file), &[owner])),
            _ => false,
        }
    }

    /// One name can be a label, a variable and a text key at once. The parameter decides.
    fn suits_gta3script_line(&self, declaration: &Declaration, file: FileId, token: Token) -> bool {
        let (before, after) = self.around(file, token);
        let is_label = matches!(declaration.kind, Kind::Label(_));
        if token.kind != TokenKind::Word {
            return true;
        } else if before.last().is_some_and(|it| it.is_sign(b'[')) {
            return !is_label;
        } else if self.statement(file, before).is_empty() {
            let is_operand = |it: &Token| matches!(it.kind, TokenKind::Sign(sign) if sign != b'(');
            return !is_label && after.first().is_some_and(is_operand);
        }
        match self.call_at(file, token.end).and_then(|it| it.param()) {
            Some(param) if param.kind == ParamKind::Label => is_label,
            Some(param) if param.kind == ParamKind::TextLabel => false,
            _ => !is_label,
        }
    }

    fn suits_sanny_line(&self, declaration: &Declaration, file: FileId, token: Token) -> bool {
        let (text, (before, after)) = (self.text(file), self.around(file, token));
        let is_next = |kind| after.first().is_some_and(|it| it.kind == kind);
        if token.kind != TokenKind::Word {
            return true;
        }
        let is_signature =
            (before.first()).is_some_and(|it| it.is_any(text, &["function", "export"]));
        let is_type = before
            .last()
            .is_some_and(|it| it.is_sign(b':') || it.is_any(text, &["of"]))
            || before.is_empty() && (is_next(TokenKind::Word) || is_next(TokenKind::Variable));
        match declaration.kind {
            // A foreign function's parameter declares nothing.
            _ if is_signature && is_next(TokenKind::Sign(b':')) => false,
            Kind::Label(_) => is_next(TokenKind::Sign(b'(')),
            // As in `int car = Car.Create(…)`.
            Kind::Variable(_) | Kind::Alias if self.class_named(token.name(text)).is_some() => {
                !is_type
                    && (!is_next(TokenKind::Member) || self.declared_class(file, token).is_some())
            }
            _ => true,
        }
    }

    fn file_named(&self, file: FileId, token: Token) -> Option<&Declaration> {
        let key = |path: &Path| Key::folding_case(path, true);
        let sources = &self.texts.sources;
        let written = self.texts.show(token.span(file)).replace('\\', "/");
        let beside = key(&folder_of(&sources[file].path).join(written));
        let named = self.named(self.texts.show(token.name_span(file)).as_bytes());
        let mut files = named.filter(|it| matches!(it.kind, Kind::File(_)));
        let exact = (files.clone()).find(|it| key(&sources[it.span.file].path) == beside);
        exact.or(files.next())
    }

    /// The spans of its name, the declaration's own among them.
    pub fn uses(&self, declaration: &Declaration) -> Vec<Span> {
        let mut found = Vec::new();
        for file in self.texts.sources.ids() {
            let is_use = |token: &&Token| {
                let name = token.name(self.text(file));
                (token.kind == TokenKind::File
                    || name.eq_ignore_ascii_case(declaration.name.as_bytes()))
                    && (self.resolve(file, **token)).is_some_and(|it| it.span == declaration.span)
            };
            let tokens = self.scan(file).tokens.iter();
            found.extend(tokens.filter(is_use).map(|it| it.name_span(file)));
        }
        found
    }

    pub fn class_named(&self, name: &[u8]) -> Option<Class<'_>> {
        self.modes().iter().find_map(|mode| mode.class(name))
    }

    /// The name of the class that a variable was declared with.
    pub(super) fn declared_class(&self, file: FileId, variable: Token) -> Option<&[u8]> {
        let (text, program) = (self.text(file), &self.program);
        let class_of = |it: &Declaration| match it.kind {
            Kind::Variable(var) => match program.vars[var].typing.refinement {
                Refinement::Class(name) => Some(&program.symbols[name]),
                _ => None,
            },
            _ => None,
        };
        let mut visible = self.named(variable.name(text)).filter(|it| {
            self.suits_sigil(it, file, variable) && self.is_visible(it, file, variable.start)
        });
        // `var 3@: Car` gives a type to what has no declaration.
        let typed = |run: &[Token]| {
            let is_same = run[0].kind == variable.kind
                && run[0].name(text).eq_ignore_ascii_case(variable.name(text));
            let name = run[2].name(text);
            (is_same && run[1].is_sign(b':') && self.class_named(name).is_some()).then_some(name)
        };
        let earlier = self.scan(file).within(0, variable.start);
        (visible.find_map(class_of)).or_else(|| earlier.windows(3).rev().find_map(typed))
    }

    /// What the tokens before a dot stand for, in each mode, and whether it is an object.
    pub fn receiver(&self, file: FileId, before: &[Token]) -> (Vec<(&Mode, Class<'_>)>, bool) {
        // `cars[i].` and `Car(handle).`
        let opener = match before.last().map(|it| it.kind) {
            Some(TokenKind::Sign(b']')) => before.iter().rposition(|it| it.is_sign(b'[')),
            Some(TokenKind::Sign(b')')) => before.iter().rposition(|it| it.is_sign(b'(')),
            _ => None,
        };
        let Some(&head) = before[..opener.unwrap_or(before.len())].last() else {
            return (Vec::new(), false);
        };
        let declared = self.declared_class(file, head);
        let word = (head.kind == TokenKind::Word).then(|| head.name(self.text(file)));
        let classes =
            (self.modes().iter()).filter_map(|it| Some((it, it.class(declared.or(word)?)?)));
        (classes.collect(), declared.is_some() || opener.is_some())
    }
}
