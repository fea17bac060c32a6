//! The command tables of the Sanny Builder Library.

use serde::Deserialize;

use crate::schema::{CommandSpec, ParamSpec, check_name, parse_opcode};
use crate::tables::{Replace, Tables};
use crate::{DialectError, Naming, ParamKind, Support, TextLiterals};

#[derive(Deserialize)]
struct Library {
    extensions: Vec<Extension>,
}

#[derive(Deserialize)]
struct Extension {
    name: String,
    #[serde(default)]
    commands: Vec<Entry>,
}

#[derive(Deserialize)]
struct Entry {
    id: Option<String>,
    name: String,
    num_params: Option<u8>,
    #[serde(default)]
    input: Vec<Operand>,
    #[serde(default)]
    output: Vec<Operand>,
    #[serde(default)]
    attrs: Attributes,
}

#[derive(Deserialize)]
struct Operand {
    #[serde(default)]
    name: String,
    r#type: String,
    source: Option<String>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Attributes {
    is_condition: bool,
    is_nop: bool,
    is_unsupported: bool,
}

pub fn read(
    text: &str,
    tables: &mut Tables,
    text_literals: TextLiterals,
) -> Result<(), DialectError> {
    let library: Library = serde_json::from_str(text).map_err(|cause| {
        let message = format!("invalid Sanny Builder Library JSON: {cause}");
        DialectError::from_parser(&message, cause.line(), cause.column())
    })?;
    let located = |message: String, value: &str| {
        let offset = text.find(&format!("\"{value}\""));
        match offset.map(|offset| &text[..offset]) {
            Some(before) => {
                let column = before.chars().rev().take_while(|&c| c != '\n').count();
                DialectError::new(message).at(before.matches('\n').count() + 1, column + 1)
            }
            None => DialectError::new(message),
        }
    };
    for extension in &library.extensions {
        let name = extension.name.replace(' ', "_");
        let name = check_name(&name).map_err(|message| located(message, &extension.name))?;
        let plugin = (name != "default").then_some(name);
        let string_kind = match (plugin, text_literals) {
            (None, TextLiterals::Bare) => ParamKind::TextLabel,
            _ => ParamKind::String,
        };
        for entry in &extension.commands {
            // An entry with no opcode is for JavaScript only, and braces are syntax.
            let Some(id) = entry.id.as_deref().filter(|id| !id.is_empty()) else {
                continue;
            };
            if entry.attrs.is_unsupported && check_name(&entry.name).is_err() {
                continue;
            }
            let opcode = parse_opcode(id).map_err(|message| located(message, id))?;
            if entry.is_built_in(opcode, tables) {
                continue;
            }
            let spec = entry.to_spec(opcode, tables, string_kind, plugin.is_some());
            let defined =
                spec.and_then(|spec| tables.define_command(&spec, plugin, Replace::SameOpcode));
            defined.map_err(|message| located(message, &entry.name))?;
        }
    }
    Ok(())
}

impl Entry {
    /// The built-in tables hold the Library with its faults corrected, and loading it again must
    /// not undo that. An entry that changes the operand count of a command is the user's own.
    fn is_built_in(&self, opcode: u16, tables: &Tables) -> bool {
        let listed = self.input.len() + self.output.len();
        let count = self.num_params.map_or(listed, usize::from);
        let named = tables.commands_named(self.name.as_bytes(), Naming::SannyLibrary);
        let mut known = named.map(|id| tables.command(id));
        known.any(|it| {
            let is_restored = it.support == Support::Missing && !self.attrs.is_unsupported;
            let is_alike = count == 0 || it.is_variadic() || it.params.len() == count;
            it.opcode == opcode && is_alike && !is_restored && tables.is_built_in(it.id)
        })
    }

    fn to_spec(
        &self,
        opcode: u16,
        tables: &Tables,
        string_kind: ParamKind,
        is_plugin: bool,
    ) -> Result<CommandSpec, String> {
        let mut spec = CommandSpec::new(opcode, check_name(&self.name)?);
        spec.is_condition = Some(self.attrs.is_condition);
        spec.support = match self.attrs {
            Attributes {
                is_unsupported: true,
                ..
            } => Support::Missing,
            Attributes { is_nop: true, .. } => Support::Ignored,
            _ => Support::Implemented,
        };
        let mut params = Vec::new();
        for (index, operand) in self.input.iter().chain(&self.output).enumerate() {
            let mut param = operand.to_spec(tables, string_kind, is_plugin);
            let is_variadic = param.param.is_variadic;
            param.param.is_output = index >= self.input.len();
            param.param.takes_literal &= !param.param.is_output;
            params.push(param);
            // Outputs that follow a list are compiled as part of it.
            if is_variadic {
                break;
            }
        }
        // Sanny Builder goes by `num_params`, and the lists only describe the operands.
        let count = self.num_params.map_or(params.len(), usize::from);
        if count != params.len() && !params.iter().any(|it| it.param.is_variadic) {
            let mut untyped = ParamSpec::new(ParamKind::Any);
            untyped.param.takes_text = true;
            params = vec![untyped; count];
        }
        spec.params = Some(params);
        Ok(spec)
    }
}

impl Operand {
    fn to_spec(&self, tables: &Tables, string_kind: ParamKind, is_plugin: bool) -> ParamSpec {
        let is_placeholder = self
            .name
            .strip_prefix("_p")
            .is_some_and(|rest| rest.parse::<u8>().is_ok());
        let kind = match self.r#type.as_str() {
            "float" => ParamKind::Float,
            "label" => ParamKind::Label,
            "gxt_key" | "zone_key" if !is_plugin => ParamKind::TextLabel,
            "string" | "gxt_key" | "zone_key" => string_kind,
            "string128" => ParamKind::Buffer,
            "any" | "arguments" => ParamKind::Any,
            "int" if is_placeholder => ParamKind::Any,
            _ => ParamKind::Int,
        };
        let mut spec = ParamSpec::new(kind);
        spec.name = self.name.replace(|c: char| !c.is_alphanumeric(), "_");
        match self.r#type.as_str() {
            model if model.starts_with("model_") => spec.group = Some(Tables::MODELS.into()),
            "script_id" => spec.group = Some(Tables::STREAMED_SCRIPTS.into()),
            "Boat" | "Heli" | "Plane" | "Tank" | "Trailer" | "Train" => {
                spec.entity = Some("CAR".into())
            }
            class if tables.find_entity(class).is_some() => spec.entity = Some(class.into()),
            name if kind == ParamKind::Int
                && name != "bool"
                && tables.find_group(name).is_some() =>
            {
                spec.group = Some(name.into());
            }
            _ => {}
        }
        let param = &mut spec.param;
        param.is_variadic = self.r#type == "arguments";
        param.takes_text = kind == ParamKind::Any;
        param.takes_pointer = is_plugin && kind == ParamKind::String;
        param.keeps_case = is_plugin && matches!(kind, ParamKind::String | ParamKind::Any);
        (param.takes_literal, param.takes_global, param.takes_local) = match self.source.as_deref()
        {
            Some("literal") => (true, false, false),
            Some("var_any") => (false, true, true),
            Some("var_global") => (false, true, false),
            Some("var_local") => (false, false, true),
            _ => (true, param.takes_global, param.takes_local),
        };
        spec
    }
}
