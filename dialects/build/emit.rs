//! Writes the compiled tables as Rust. The bulk goes in binary files, which rustc need not parse.

use std::io;
use std::path::Path;

use indexmap::IndexSet;

use crate::Param;
use crate::tables::{Index, Pools, Rows, Settings, Tables};

/// The distinct row arrays. A variant shares with its game those that it leaves alone.
#[derive(Default)]
struct Blobs<'t>(IndexSet<&'t [u8]>);

impl<'t> Blobs<'t> {
    fn rows<const N: usize>(&mut self, rows: &'t Rows<N>) -> String {
        format!(
            "Rows(Cow::Borrowed(&BLOB{}))",
            self.0.insert_full(&rows.0).0
        )
    }

    fn index(&mut self, index: &'t Index) -> String {
        format!(
            "Index {{ buckets: {}, entries: {} }}",
            self.rows(&index.buckets),
            self.rows(&index.entries)
        )
    }

    fn tables(&mut self, tables: &'t Tables) -> String {
        let borrowed = |value: String| format!("Cow::Borrowed({value})");
        let level_file = tables
            .level_file
            .as_ref()
            .map(|name| format!("Some(Cow::Borrowed({name:?}))"));
        let [gta3script_names, library_names] = tables
            .command_names
            .each_ref()
            .map(|index| self.index(index));
        let fields = [
            ("id", borrowed(format!("{:?}", tables.id))),
            ("game", borrowed(format!("{:?}", tables.game))),
            ("title", borrowed(format!("{:?}", tables.title))),
            ("level_file", level_file.unwrap_or("None".into())),
            (
                "cleo_versions",
                borrowed(format!("&{:?}", tables.cleo_versions)),
            ),
            ("cleo_kind", format!("CleoKind::{:?}", tables.cleo_kind)),
            ("adhoc_version", format!("{:?}", tables.adhoc_version)),
            ("layer", "0".into()),
            ("pools", "pools()".into()),
            ("commands", self.rows(&tables.commands)),
            (
                "command_names",
                format!("[{gta3script_names}, {library_names}]"),
            ),
            ("opcodes", self.index(&tables.opcodes)),
            (
                "roles",
                borrowed(format!("&{:?}", tables.roles).replace("((", "((Role::")),
            ),
            ("attribute_rules", self.rows(&tables.attribute_rules)),
            ("alternators", self.rows(&tables.alternators)),
            ("alternator_names", self.index(&tables.alternator_names)),
            (
                "alternatives",
                borrowed(format!("&{:?}", tables.alternatives)),
            ),
            (
                "operators",
                borrowed(format!("&{:?}", tables.operators).replace("((", "((Operator::")),
            ),
            ("constants", self.rows(&tables.constants)),
            ("constant_names", self.index(&tables.constant_names)),
            ("groups", self.rows(&tables.groups)),
            ("model_kinds", self.rows(&tables.model_kinds)),
            ("entities", self.rows(&tables.entities)),
            ("level_models", self.rows(&tables.level_models)),
            ("level_model_names", self.index(&tables.level_model_names)),
        ];
        let fields = fields.map(|(name, value)| format!("    {name}: {value},\n"));
        format!("Tables {{\n{}}}", fields.concat())
    }
}

/// `Debug` prints valid Rust, except that it leaves out the names of enums.
fn qualified(value: &impl std::fmt::Debug, enums: &[(&str, &str)]) -> String {
    let qualify = |code: String, (field, name): &(&str, &str)| {
        code.replace(&format!(" {field}: "), &format!(" {field}: {name}::"))
    };
    enums.iter().fold(format!("{value:?}"), qualify)
}

fn settings(settings: &Settings) -> String {
    let enums = [
        ("machine", "Machine"),
        ("header", "HeaderLayout"),
        ("operands", "OperandEncoding"),
        ("text_literals", "TextLiterals"),
        ("text_variables", "TextVariables"),
    ];
    format!(
        "Settings {{ features: {}, limits: {:?} }}",
        qualified(&settings.features, &enums),
        settings.limits
    )
}

fn params(params: &[Param]) -> String {
    let mut distinct = IndexSet::new();
    let uses: Vec<String> = params
        .iter()
        .map(|param| format!("P{}", distinct.insert_full(param).0))
        .collect();
    let mut code = format!(
        "static PARAMS: [Param; {}] = [{}];\n",
        uses.len(),
        uses.join(",")
    );
    for (number, param) in distinct.iter().enumerate() {
        code += &format!(
            "const P{number}: Param = {};\n",
            qualified(param, &[("kind", "ParamKind")])
        );
    }
    code
}

pub fn write<'t>(
    folder: &Path,
    pools: &Pools,
    dialects: impl Iterator<Item = &'t (Tables, Settings)>,
) -> io::Result<()> {
    let mut blobs = Blobs::default();
    let mut code = String::from("const BUILTINS: &[Builtin] = &[\n");
    for (tables, dialect_settings) in dialects {
        let (id, is_game) = (&tables.id, tables.id == tables.game);
        let (tables, settings) = (blobs.tables(tables), settings(dialect_settings));
        code += &format!(
            "Builtin {{ id: {id:?}, is_game: {is_game}, settings: {settings}, tables: || {tables} }},\n"
        );
    }
    code += "];\nstatic TEXT: &str = include_str!(\"text\");\n";
    std::fs::write(folder.join("text"), &pools.added_text)?;
    for (number, blob) in blobs.0.iter().enumerate() {
        std::fs::write(folder.join(format!("blob{number}")), blob)?;
        code += &format!(
            "static BLOB{number}: [u8; {}] = *include_bytes!(\"blob{number}\");\n",
            blob.len()
        );
    }
    code += &params(&pools.added_params);
    std::fs::write(folder.join("builtin.rs"), code)
}
