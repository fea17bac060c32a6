//! The variables, constants, models and text keys that fit a place.

use gen_lsp_types::CompletionItemKind;
use scmc_dialects::{Group, GroupId, GroupKind, Param, ParamKind};
use scmc_ir::index::{Declaration, Declared};
use scmc_ir::{Refinement, Type, Value};

use super::list::List;
use crate::lsp::project::code_page;

impl List<'_> {
    pub(super) fn values_for(&mut self, param: Param) {
        let (dialect, is_sanny) = (&self.analysis.dialect, self.analysis.is_sanny());
        let ty = match param.kind {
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
                self.declared(|it| matches!(it.kind, Declared::Script(_) | Declared::File(_)));
            }
            Some((_, group)) if is_sanny => self.group_in_sanny(group),
            Some((_, group)) => self.constants(|it| it == group.id),
            None => {}
        }
        self.values(ty, |it| match it.kind {
            Declared::Variable(_) if it.scope.is_some() => param.takes_local,
            Declared::Variable(_) => param.takes_global,
            Declared::Alias(_) => param.takes_local || param.takes_global,
            _ => param.takes_literal,
        });
        if takes_constants && is_sanny {
            self.keywords("true false");
        } else if takes_constants && param.entity.is_none() {
            let takes_any = param.kind == ParamKind::Constant && group.is_none();
            self.constants(|it| takes_any || dialect.group(it).kind == GroupKind::Global);
        }
    }

    /// The source's variables and constants that can be of a type.
    pub(super) fn values(&mut self, wanted: Option<Type>, accept: impl Fn(&Declaration) -> bool) {
        let program = &self.analysis.program;
        let fits = |ty| wanted.is_none_or(|it| it == ty || it == Type::Text8 && ty == Type::Text16);
        let is_fitting = |it: &Declaration| match it.kind {
            Declared::Variable(var) => match program.vars[var].typing {
                typing if typing.refinement == Refinement::Untyped => true,
                typing if typing.refinement == Refinement::TextPointer => fits(Type::Text8),
                typing => fits(typing.ty),
            },
            Declared::Constant(id) => fits(match program.constants[id].value {
                Value::Float(_) => Type::Float,
                Value::Text(..) => Type::Text8,
                _ => Type::Int,
            }),
            kind => matches!(kind, Declared::Alias(_)),
        };
        // In GTA3script, a bare word is text where text is wanted.
        let sigil = (wanted == Some(Type::Text8) && !self.analysis.is_sanny()).then_some("$");
        self.declared_after(sigil, |it| is_fitting(it) && accept(it));
    }

    pub(super) fn constants(&mut self, accept: impl Fn(GroupId) -> bool) {
        let dialect = &self.analysis.dialect;
        let sigil = if self.analysis.is_sanny() { "#" } else { "" };
        for it in dialect.constants().filter(|it| accept(it.group)) {
            let detail = format!("{} = {}", dialect.group(it.group).name, it.value);
            self.add(
                format!("{sigil}{}", it.name),
                CompletionItemKind::Constant,
                detail,
            );
        }
        self.group += 1;
    }

    /// The edit mode's enum of that name. Without one, the number stands with its name in a comment.
    fn group_in_sanny(&mut self, group: Group) {
        let analysis = self.analysis;
        let name = group.name.replace('_', "");
        if analysis
            .modes
            .iter()
            .any(|it| it.enumeration(name.as_bytes()).is_some())
        {
            return self.enum_members(&name, true);
        }
        for constant in analysis.dialect.constants_in(group.id) {
            let (name, value) = (constant.name, constant.value);
            let detail = format!("{} = {value}", group.name);
            if let Some(item) = self.add(name.to_owned(), CompletionItemKind::Constant, detail) {
                item.insert_text = Some(format!("{{{name}}} {value}"));
            }
        }
        self.group += 1;
    }

    pub(super) fn enum_members(&mut self, name: &str, with_owner: bool) {
        let modes = self.analysis.modes.iter();
        for found in modes.filter_map(|it| it.enumeration(name.as_bytes())) {
            for (member, _) in found.members() {
                let label = match with_owner {
                    true => format!("{}.{member}", found.name()),
                    false => member.to_owned(),
                };
                self.add(label, CompletionItemKind::EnumMember, found.name());
            }
        }
        self.group += 1;
    }

    pub(super) fn models(&mut self) {
        let analysis = self.analysis;
        self.constants(|it| analysis.dialect.group(it).kind == GroupKind::DefaultModels);
        for (name, id) in analysis.modes.iter().flat_map(|it| it.models()) {
            self.add(
                format!("#{name}"),
                CompletionItemKind::Constant,
                id.to_string(),
            );
        }
    }

    pub(super) fn after_dollar(&mut self) {
        let analysis = self.analysis;
        if !analysis.is_sanny() {
            return self.values(Some(Type::Text8), |it| {
                matches!(it.kind, Declared::Variable(_))
            });
        }
        self.declared(|it| analysis.sigil(it) == "$");
        for (name, slot) in analysis.modes.iter().flat_map(|it| it.globals()) {
            self.add(
                format!("${name}"),
                CompletionItemKind::Variable,
                format!("${slot}"),
            );
        }
        let whole = analysis.excerpt_of.iter();
        for name in whole.flat_map(|it| &it.undeclared_globals) {
            self.add(format!("${name}"), CompletionItemKind::Variable, "");
        }
    }

    /// Each is written between two of `quote`.
    pub(super) fn text_keys(&mut self, quote: &str) {
        let keys = self.analysis.tables.target.text_keys.iter();
        for (key, text) in keys.flat_map(|it| it.named()) {
            let text = code_page::show(&text.read()).into_owned();
            if let Some(item) = self.add(key.to_owned(), CompletionItemKind::Text, text) {
                item.insert_text = (!quote.is_empty()).then(|| format!("{quote}{key}{quote}"));
            }
        }
        self.group += 1;
    }
}
