//! Commands, functions and declarations as one line of text.

use scmc_dialects::{CommandId, Param, ParamKind};
use scmc_ir::{Refinement, Results, Storage, Symbol, Type, Typing, VarId};
use scmc_modes::{Member, Mode};

use super::{Analysis, Declaration, Kind};

pub(in crate::lsp) struct Signature {
    pub name: String,
    /// `None` for a function of the source.
    pub command: Option<CommandId>,
    /// In the order in which they are written.
    pub parameters: Vec<Parameter>,
    results: Vec<String>,
}

pub(in crate::lsp) struct Parameter {
    pub label: String,
    pub param: Option<Param>,
    /// Among the compiled operands.
    pub position: usize,
}

impl Parameter {
    pub fn is_output(&self) -> bool {
        self.param.is_some_and(|it| it.is_output)
    }
}

impl Signature {
    pub fn label(&self) -> String {
        let labels: Vec<&str> = self.parameters.iter().map(|it| &*it.label).collect();
        let colon = if self.results.is_empty() { "" } else { ": " };
        let (parameters, results) = (labels.join(", "), self.results.join(", "));
        format!("{}({parameters}){colon}{results}", self.name)
    }

    /// The parameter for an argument. A variadic one covers every later argument.
    pub fn active(&self, argument: usize) -> usize {
        match self.parameters.last().and_then(|it| it.param) {
            Some(last) if last.is_variadic => argument.min(self.parameters.len() - 1),
            _ => argument,
        }
    }

    /// For `results = command arguments`.
    pub(super) fn with_results_apart(mut self, is_assigned: bool) -> Self {
        let outputs = (self.parameters).extract_if(.., |it| is_assigned && it.is_output());
        let labels = outputs.map(|it| it.label.trim_start_matches("out ").to_owned());
        self.results.extend(labels);
        self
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

    pub fn command_signature(&self, id: CommandId) -> Signature {
        let dialect = &self.dialect;
        let parameter = |(position, param): (usize, &Param)| {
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
            let name = dialect.param_name(id, position).filter(|it| !it.is_empty());
            let name = name.map(|it| format!("{it}: ")).unwrap_or_default();
            let out = if param.is_output { "out " } else { "" };
            let more = if param.is_variadic { "..." } else { "" };
            Parameter {
                label: format!("{out}{name}{kind}{more}"),
                param: Some(*param),
                position,
            }
        };
        let params = dialect.command(id).params.iter().enumerate();
        Signature {
            name: self.command_name(id),
            command: Some(id),
            parameters: params.map(parameter).collect(),
            results: Vec::new(),
        }
    }

    /// An object is its own first argument.
    pub fn member_signature(
        &self,
        mode: &Mode,
        member: Member,
        is_object: bool,
    ) -> Option<Signature> {
        let dialect = &self.dialect;
        let named = dialect.find_command(member.command.as_bytes(), self.naming());
        let command = (named.filter(|&it| dialect.command(it).opcode == member.opcode))
            .or_else(|| dialect.commands_with_opcode(member.opcode).next())?;
        let mut signature = self.numbered(command, Some(mode), false);
        signature.name = format!("{}.{}", member.class, member.name);
        let own = signature.parameters.iter().position(|it| !it.is_output());
        if let Some(own) = own.filter(|_| is_object) {
            signature.parameters.remove(own);
        }
        Some(signature)
    }

    pub fn function_signature(&self, declaration: &Declaration) -> Option<Signature> {
        let program = &self.program;
        let type_name = |typing: &Typing| self.typed(None, *typing, None);
        let (labels, results): (Vec<String>, Vec<String>) = match declaration.kind {
            Kind::Function(id) => {
                let function = &program.functions[id];
                let mut results: Vec<_> = function.results.values().iter().map(type_name).collect();
                match (&function.results, results.first_mut()) {
                    (Results::Logical, _) => results.push("logical".into()),
                    (Results::Optional(_), Some(first)) => first.insert_str(0, "optional "),
                    _ => {}
                }
                let params = function.params.iter().map(|&it| self.variable(it));
                (params.collect(), results)
            }
            Kind::Foreign(id) => {
                let foreign = &program.foreigns[id];
                let params = foreign.params.iter();
                let params = params.map(|it| self.typed(it.name, it.typing, it.length));
                (
                    params.collect(),
                    foreign.result.iter().map(type_name).collect(),
                )
            }
            _ => return None,
        };
        let parameters = labels
            .into_iter()
            .enumerate()
            .map(|(position, label)| Parameter {
                label,
                param: None,
                position,
            });
        Some(Signature {
            name: declaration.name.clone(),
            command: None,
            parameters: parameters.collect(),
            results,
        })
    }

    fn variable(&self, var: VarId) -> String {
        let var = &self.program.vars[var];
        self.typed(var.name, var.typing, var.length)
    }

    fn typed(&self, name: Option<Symbol>, typing: Typing, length: Option<u32>) -> String {
        let show = |symbol| self.program.symbols.show(symbol);
        let kind = match (typing.refinement, typing.ty) {
            (Refinement::Class(class), _) => show(class),
            (Refinement::FunctionPointer(it), _) => show(self.program.foreigns[it].name),
            (Refinement::Untyped, _) => "any".into(),
            (Refinement::TextPointer, _) => "string".into(),
            (_, Type::Int) => "int".into(),
            (_, Type::Float) => "float".into(),
            (_, Type::Text8) => ["text label", "string"][usize::from(self.is_sanny())].into(),
            (_, Type::Text16) => {
                ["text label 16", "longstring"][usize::from(self.is_sanny())].into()
            }
        };
        let name = name.map(|it| format!("{}: ", show(it))).unwrap_or_default();
        let length = length.map(|it| format!("[{it}]")).unwrap_or_default();
        format!("{name}{kind}{length}")
    }

    pub fn summary(&self, declaration: &Declaration) -> String {
        use scmc_ir::Value;
        let (name, program) = (&declaration.name, &self.program);
        let Declaration { span, .. } = declaration;
        let written = || {
            let line = self.texts.line_around(span.file, span.start);
            self.texts.show(line).trim().to_owned()
        };
        match declaration.kind {
            Kind::Variable(var) => match program.vars[var].storage {
                Storage::Local { .. } => format!("local {}", self.variable(var)),
                _ => format!("global {}{}", self.sigil(declaration), self.variable(var)),
            },
            Kind::Constant(id) => {
                let value = program.constants[id].value;
                match (value, program.int_value(value, &self.dialect)) {
                    (_, Some(number)) => format!("const {name} = {number}"),
                    (Value::Float(number), _) => format!("const {name} = {number:?}"),
                    _ => written(),
                }
            }
            Kind::Function(_) | Kind::Foreign(_) => {
                let signature = self.function_signature(declaration);
                format!(
                    "function {}",
                    signature.map(|it| it.label()).unwrap_or_default()
                )
            }
            Kind::Label(_) => format!("label {name}"),
            Kind::File(file) => self.texts.sources[file].path.display().to_string(),
            Kind::Script | Kind::Alias | Kind::Enum | Kind::Import => written(),
        }
    }
}
