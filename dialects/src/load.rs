//! Adding users' own tables and model definitions to a dialect.

use std::borrow::Cow;
use std::sync::Arc;

use crate::readers::{gta3sc_xml, ide, library_json, rockstar_constants};
use crate::schema::{CommandSpec, TableFile};
use crate::tables::{Context, Tables};
use crate::text::normalized_text;
use crate::{CommandId, Dialect, DialectError, IdeKind, Param, ParamKind, builtin, yaml};

/// Ten times the largest public table.
const MOST_BYTES: usize = 32 << 20;

enum Format {
    Yaml,
    Xml,
    Json,
    Constants,
}

impl Format {
    /// The content decides, since these files get renamed. The name settles what is left.
    fn detect(file_name: &str, text: &str) -> Format {
        let extension = file_name
            .rsplit('.')
            .next()
            .unwrap_or_default()
            .to_ascii_lowercase();
        let is_remark =
            |line: &str| line.is_empty() || line.starts_with(['#', ';']) || line.starts_with("//");
        let first_line = text
            .lines()
            .map(str::trim)
            .find(|line| !is_remark(line))
            .unwrap_or_default();
        let first_word = first_line.split_whitespace().next().unwrap_or_default();
        match extension.as_str() {
            _ if first_line.starts_with('<') => Format::Xml,
            "yaml" | "yml" => Format::Yaml,
            _ if first_line.starts_with('{') => Format::Json,
            _ if first_word.ends_with(':') || first_word == "---" => Format::Yaml,
            "xml" => Format::Xml,
            "json" => Format::Json,
            _ => Format::Constants,
        }
    }
}

pub(crate) fn table_text(bytes: &[u8]) -> Result<Cow<'_, str>, DialectError> {
    if bytes.len() > MOST_BYTES {
        let message = format!(
            "the file has {} bytes, and the most is {MOST_BYTES}",
            bytes.len()
        );
        return Err(DialectError::new(message));
    }
    let text = normalized_text(bytes);
    match text.lines().position(|line| line.contains('\0')) {
        Some(index) => {
            Err(DialectError::new("this is not a text file: it holds a zero byte").at(index + 1, 1))
        }
        None => Ok(text),
    }
}

impl Dialect {
    /// Reads scmc YAML, gta3sc XML, Sanny Builder Library JSON or Rockstar's `NAME value` constants.
    /// On error the dialect is unchanged.
    pub fn load_table(&mut self, file_name: &str, bytes: &[u8]) -> Result<(), DialectError> {
        let text = table_text(bytes)?;
        let mut changed = self.clone();
        let text_literals = self.features().text_literals;
        match Format::detect(file_name, &text) {
            Format::Yaml => changed.load_yaml(&text)?,
            Format::Xml => gta3sc_xml::read(&text, changed.next_layer())?,
            Format::Json => library_json::read(&text, changed.next_layer(), text_literals)?,
            Format::Constants => rockstar_constants::read(&text, changed.next_layer())?,
        }
        Arc::make_mut(&mut changed.tables).finish();
        *self = changed;
        Ok(())
    }

    /// On error the dialect is unchanged.
    pub fn load_ide(&mut self, bytes: &[u8], kind: IdeKind) -> Result<(), DialectError> {
        let text = table_text(bytes)?;
        let models = ide::models(&text, kind)?;
        let tables = Arc::make_mut(&mut self.tables);
        match kind {
            IdeKind::Level => models
                .iter()
                .for_each(|(name, _)| tables.define_level_model(name)),
            IdeKind::Default => {
                let group = tables
                    .define_group(Tables::DEFAULT_MODELS, false)
                    .map_err(DialectError::new)?;
                // Backwards, so that the first of two lines with one name wins.
                models
                    .iter()
                    .rev()
                    .for_each(|(name, number)| tables.define_constant(group, name, *number));
                tables.rank_constants();
            }
        }
        Ok(())
    }

    /// Adds a command whose operands are all [`ParamKind::Any`], ahead of others with its name or
    /// opcode. `None` operands means a variable-length list.
    pub fn add_untyped_command(
        &mut self,
        name: &str,
        opcode: u16,
        operands: Option<u8>,
    ) -> CommandId {
        let is_variadic = operands.is_none();
        let param = Param {
            is_variadic,
            takes_text: true,
            keeps_case: true,
            ..Param::of_kind(ParamKind::Any)
        };
        let params = vec![param; operands.unwrap_or(1).into()];
        self.next_layer()
            .push_command(&CommandSpec::new(opcode & 0x7FFF, name), params, None)
    }

    fn next_layer(&mut self) -> &mut Tables {
        self.picks = Default::default();
        let tables = Arc::make_mut(&mut self.tables);
        tables.layer += 1;
        tables
    }

    fn load_yaml(&mut self, text: &str) -> Result<(), DialectError> {
        let file: TableFile = yaml::from_text(text)?;
        let context = Context {
            file: &file,
            text,
            lenders: &[],
        };
        if !file.include.is_empty() {
            let message = "`include` is for the built-in tables: pass each file to --commands";
            return Err(context.error("include", "include", message));
        }
        if let Some(base) = &file.extends {
            self.check_base(base)
                .map_err(|message| context.error("extends", base, message))?;
        }
        let mut lenders = Vec::new();
        for id in &file.signatures_from {
            lenders.push(
                known_dialect(id)
                    .map_err(|message| context.error("signatures_from", id, message))?,
            );
        }
        let lenders: Vec<&Tables> = lenders.iter().map(|lender| &*lender.tables).collect();
        let context = Context {
            lenders: &lenders,
            ..context
        };
        if let Some(lists) = &file.addresses {
            self.address_book.add(lists, text)?;
        }
        let wants_newest_cleo = self.cleo == self.cleo_versions().last().copied();
        self.settings.apply(&context)?;
        let tables = self.next_layer();
        tables.apply_heading(&context)?;
        tables.apply_body(&context)?;
        if wants_newest_cleo
            || self
                .cleo
                .is_some_and(|version| !self.cleo_versions().contains(&version))
        {
            self.cleo = self.cleo_versions().last().copied();
        }
        Ok(())
    }

    fn check_base(&self, base: &str) -> Result<(), String> {
        if [self.id(), self.game()]
            .iter()
            .any(|id| id.eq_ignore_ascii_case(base))
        {
            return Ok(());
        }
        known_dialect(base)?;
        Err(format!(
            "this table extends {base}, but the game is {}: pass --game {base}",
            self.id()
        ))
    }
}

fn known_dialect(id: &str) -> Result<Dialect, String> {
    Dialect::builtin(id).ok_or_else(|| {
        let ids: Vec<&str> = builtin::all().map(|builtin| builtin.id).collect();
        format!("unknown game `{id}`: expected one of {}", ids.join(", "))
    })
}
