//! Compiles `data/` into tables that need no work at start-up.

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

use indexmap::{IndexMap, IndexSet};
use serde::Deserialize;
use serde::de::DeserializeOwned;

#[path = "src/store/facts.rs"]
mod facts;
#[path = "src/store/layout.rs"]
mod layout;
#[path = "src/store/pack.rs"]
mod pack;

const VERSION: u32 = 1;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Catalog {
    version: u32,
    modes: IndexMap<String, Mode>,
    defaults: IndexMap<String, Vec<String>>,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
struct Mode {
    extends: Option<String>,
    dialect: Option<String>,
    style: Option<Style>,
    cleo_extensions: Option<Vec<String>>,
    #[serde(default)]
    tables: Vec<String>,
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Style {
    Ini,
    Sbl,
}

fn read<T: DeserializeOwned>(name: &str, version: fn(&T) -> u32) -> Result<T, String> {
    let path = format!("data/{name}.yaml");
    let text = fs::read_to_string(&path).map_err(|error| format!("{path}: {error}"))?;
    let value = serde_yaml::from_str(&text).map_err(|error| format!("{path}: {error}"))?;
    match version(&value) {
        VERSION => Ok(value),
        _ => Err(format!("{path}: `version` must be {VERSION}")),
    }
}

fn with_inherited(catalog: &Catalog, mode: &Mode) -> Result<Mode, String> {
    let Some(parent) = &mode.extends else {
        return Ok(mode.clone());
    };
    let base = catalog
        .modes
        .get(parent)
        .filter(|base| base.extends.is_none());
    let base = base
        .ok_or(format!(
            "`extends: {parent}` must name a mode that extends no other"
        ))?
        .clone();
    let mode = mode.clone();
    Ok(Mode {
        extends: None,
        dialect: mode.dialect.or(base.dialect),
        style: mode.style.or(base.style),
        cleo_extensions: mode.cleo_extensions.or(base.cleo_extensions),
        tables: [base.tables, mode.tables].concat(),
    })
}

/// Writes a table's two files, and returns the expression that includes them.
fn compile_table(name: &str, out_dir: &Path) -> Result<String, Box<dyn Error>> {
    let facts = read(name, |facts: &facts::Facts| facts.version)?;
    let (pool, words) = pack::pack(&facts).map_err(|cause| format!("data/{name}.yaml: {cause}"))?;
    let stem = name.replace('/', ".");
    fs::write(out_dir.join(format!("{stem}.pool")), pool)?;
    fs::write(out_dir.join(format!("{stem}.words")), words)?;
    Ok(format!(
        r#"Table::builtin(include_str!("{stem}.pool"), include_bytes!("{stem}.words"))"#
    ))
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=data");
    let out_dir = PathBuf::from(env::var_os("OUT_DIR").ok_or("OUT_DIR is not set")?);
    let catalog = read("modes", |catalog: &Catalog| catalog.version)?;

    let mut tables = IndexSet::new();
    let mut code = String::from("pub static MODES: &[Builtin] = &[\n");
    for (id, mode) in &catalog.modes {
        let mode = with_inherited(&catalog, mode)?;
        let (Some(dialect), Some(style)) = (mode.dialect, mode.style) else {
            return Err(format!("mode {id} needs a `dialect` and a `style`").into());
        };
        let extensions = mode.cleo_extensions.unwrap_or_default();
        let positions: Vec<usize> = mode
            .tables
            .into_iter()
            .rev()
            .map(|name| tables.insert_full(name).0)
            .collect();
        writeln!(
            code,
            "Builtin {{ id: {id:?}, dialect: {dialect:?}, style: Style::{style:?}, \
             cleo_extensions: &{extensions:?}, tables: &{positions:?} }},"
        )?;
    }
    code += "];\npub static DEFAULTS: &[(&str, &[&str])] = &[\n";
    for (dialect, modes) in &catalog.defaults {
        writeln!(code, "({dialect:?}, &{modes:?}),")?;
    }
    writeln!(code, "];\npub static TABLES: [Table; {}] = [", tables.len())?;
    for name in &tables {
        writeln!(code, "{},", compile_table(name, &out_dir)?)?;
    }
    code += "];\n";
    Ok(fs::write(out_dir.join("builtin.rs"), code)?)
}
