//! Commands and functions as one line of text.

use scmc_dialects::{CommandId, Param, ParamKind};
use scmc_ir::index::{CallForm, Called};
use scmc_ir::{Refinement, Results, Symbol, Type, Typing};

use super::Analysis;

pub(in crate::lsp) struct Signature {
    pub name: String,
    /// `None` for a function of the source.
    pub command: Option<CommandId>,
    /// In the order in which they are written.
    pub parameters: Vec<Parameter>,
    results: Vec<String>,
}

#[derive(Clone)]
pub(in crate::lsp) struct Parameter {
    pub name: Option<String>,
    /// Its type, in a word.
    pub kind: String,
    /// `None` for a function of the source.
    pub param: Option<Param>,
}

impl Parameter {
    pub fn is_output(&self) -> bool {
        self.param.is_some_and(|it| it.is_output)
    }

    pub fn is_variadic(&self) -> bool {
        self.param.is_some_and(|it| it.is_variadic)
    }

    pub fn label(&self) -> String {
        let out = if self.is_output() { "out " } else { "" };
        format!("{out}{}", self.name_and_kind())
    }

    pub(super) fn name_and_kind(&self) -> String {
        let more = if self.is_variadic() { "..." } else { "" };
        match &self.name {
            Some(name) => format!("{name}: {}{more}", self.kind),
            None => format!("{}{more}", self.kind),
        }
    }
}

impl Signature {
    pub fn label(&self) -> String {
        let labels: Vec<String> = self.parameters.iter().map(Parameter::label).collect();
        let colon = if self.results.is_empty() { "" } else { ": " };
        let (parameters, results) = (labels.join(", "), self.results.join(", "));
        format!("{}({parameters}){colon}{results}", self.name)
    }

    /// The parameter for an argument. A variadic one covers every later argument.
    pub fn active(&self, argument: usize) -> usize {
        match self.parameters.last() {
            Some(last) if last.is_variadic() => argument.min(self.parameters.len() - 1),
            _ => argument,
        }
    }
}

impl Analysis {
    /// In the letter case that the syntax usually has.
    pub fn command_name(&self, id: CommandId) -> String {
        let name = self.dialect.command_name(id, self.naming());
        match self.is_sanny() {
            true => name.to_ascii_lowercase(),
            false => name.to_owned(),
        }
    }

    pub fn signature(&self, form: &CallForm) -> Signature {
        let mut signature = self.signature_of(form.called);
        if let Some(title) = &form.title {
            signature.name.clone_from(title);
        }
        if let Some(order) = &form.order {
            let all = std::mem::take(&mut signature.parameters);
            signature.parameters = order.iter().map(|&it| all[it].clone()).collect();
            let left_out = (all.iter().enumerate()).filter(|(at, _)| !order.contains(at));
            let results = left_out.filter(|(_, it)| it.is_output());
            signature.results = results.map(|(_, it)| it.name_and_kind()).collect();
        }
        signature
    }

    /// With its parameters in their own order.
    pub fn signature_of(&self, called: Called) -> Signature {
        let program = &self.program;
        let name_of = |name: Symbol| program.symbols.show(name).into_owned();
        let kind_of = |typing: &Typing| self.type_name(*typing);
        let mut signature = Signature {
            name: String::new(),
            command: None,
            parameters: Vec::new(),
            results: Vec::new(),
        };
        match called {
            Called::Command(id) => {
                let count = self.dialect.params_of(id).len();
                signature.name = self.command_name(id);
                signature.command = Some(id);
                signature.parameters = (0..count).map(|at| self.parameter(id, at)).collect();
            }
            Called::Function(id) => {
                let function = &program.functions[id];
                let params = function.params.iter().map(|&it| &program.vars[it]);
                signature.name = name_of(function.name);
                signature.parameters =
                    (params.map(|it| self.typed(it.name, it.typing, it.length))).collect();
                signature.results = function.results.values().iter().map(kind_of).collect();
                match (&function.results, signature.results.first_mut()) {
                    (Results::Logical, _) => signature.results.push("logical".into()),
                    (Results::Optional(_), Some(first)) => first.insert_str(0, "optional "),
                    _ => {}
                }
            }
            Called::Foreign(id) => {
                let foreign = &program.foreigns[id];
                let params = foreign.params.iter();
                signature.name = name_of(foreign.name);
                signature.parameters =
                    (params.map(|it| self.typed(it.name, it.typing, it.length))).collect();
                signature.results = foreign.result.iter().map(kind_of).collect();
            }
            _ => {}
        }
        signature
    }

    fn parameter(&self, command: CommandId, position: usize) -> Parameter {
        let dialect = &self.dialect;
        let param = dialect.params_of(command)[position];
        let kind = match (param.entity, param.group, param.kind) {
            (Some(entity), ..) => dialect.entity_name(entity),
            (_, Some(group), _) => dialect.group(group).name,
            (.., ParamKind::Int | ParamKind::Constant) => "int",
            (.., ParamKind::Float) => "float",
            (.., ParamKind::Label) => "label",
            (.., ParamKind::TextLabel | ParamKind::TextLabel16) => "text",
            (.., ParamKind::String | ParamKind::Buffer) => "string",
            (.., ParamKind::Any) => "any",
        };
        let name = dialect.param_name(command, position);
        Parameter {
            name: name.filter(|it| !it.is_empty()).map(str::to_owned),
            kind: kind.to_owned(),
            param: Some(param),
        }
    }

    pub(super) fn typed(
        &self,
        name: Option<Symbol>,
        typing: Typing,
        length: Option<u32>,
    ) -> Parameter {
        let length = length.map(|it| format!("[{it}]")).unwrap_or_default();
        Parameter {
            name: name.map(|it| self.program.symbols.show(it).into_owned()),
            kind: self.type_name(typing) + &length,
            param: None,
        }
    }

    fn type_name(&self, typing: Typing) -> String {
        let show = |symbol| self.program.symbols.show(symbol).into_owned();
        let name = match (typing.refinement, typing.ty, self.is_sanny()) {
            (Refinement::Class(class), ..) => return show(class),
            (Refinement::FunctionPointer(it), ..) => return show(self.program.foreigns[it].name),
            (Refinement::Untyped, ..) => "any",
            (Refinement::TextPointer, ..) | (_, Type::Text8, true) => "string",
            (_, Type::Int, _) => "int",
            (_, Type::Float, _) => "float",
            (_, Type::Text8, false) => "text label",
            (_, Type::Text16, true) => "longstring",
            (_, Type::Text16, false) => "text label 16",
        };
        name.to_owned()
    }
}
