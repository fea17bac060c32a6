//! Compiles `data/` into static tables, so that the compiler does no work for them at start-up.

// The library's own modules, of which this script needs only a part.
#[path = "../src/attribute.rs"]
mod attribute;
#[allow(dead_code)]
#[path = "../src/cleo.rs"]
mod cleo;
#[allow(dead_code)]
#[path = "../src/command.rs"]
mod command;
#[allow(dead_code)]
#[path = "../src/constant.rs"]
mod constant;
#[allow(dead_code)]
#[path = "../src/error.rs"]
mod error;
#[path = "../src/features.rs"]
mod features;
#[path = "../src/model_kind.rs"]
mod model_kind;
#[path = "../src/role.rs"]
mod role;
#[allow(unused_imports)]
#[path = "../src/schema/mod.rs"]
mod schema;
#[allow(dead_code)]
#[path = "../src/tables/mod.rs"]
mod tables;

mod emit;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use indexmap::IndexMap;

use attribute::Attribute;
use cleo::CleoKind;
use command::*;
use constant::*;
use error::DialectError;
use features::*;
use model_kind::ModelKind;
use role::*;
use schema::TableFile;
use tables::{Context, Pools, Settings, Tables};

type Fallible<T> = Result<T, Box<dyn Error>>;

/// In the order in which they are listed to users. The other files at the top of `data/` follow.
const GAMES: [&str; 5] = ["gta3", "vc", "sa", "lcs", "vcs"];

#[derive(Default)]
struct Compiler {
    files: IndexMap<String, Rc<(TableFile, String)>>,
    dialects: IndexMap<String, (Tables, Settings)>,
    pools: Pools,
}

impl Compiler {
    fn read(&mut self, name: &str) -> Fallible<Rc<(TableFile, String)>> {
        if !self.files.contains_key(name) {
            let path = format!("data/{name}.yaml");
            let text =
                std::fs::read_to_string(&path).map_err(|cause| format!("{path}: {cause}"))?;
            let file = serde_yaml::from_str(&text).map_err(|cause| format!("{path}: {cause}"))?;
            self.files.insert(name.to_owned(), Rc::new((file, text)));
        }
        Ok(self.files[name].clone())
    }

    /// A game's own file gives every feature and limit, unless a file that it includes does.
    fn first_settings(&mut self, file: &TableFile) -> Fallible<Settings> {
        let (mut features, mut limits) = (IndexMap::new(), IndexMap::new());
        for included in &file.include {
            let included = &self.read(included)?.0;
            features.extend(included.features.clone());
            limits.extend(included.limits.clone());
        }
        features.extend(file.features.clone());
        limits.extend(file.limits.clone());
        Ok(Settings {
            features: serde_json::from_value(serde_json::to_value(features)?)?,
            limits: serde_json::from_value(serde_json::to_value(limits)?)?,
        })
    }

    fn compile(&mut self, id: &str) -> Fallible<()> {
        if self.dialects.contains_key(id) {
            return Ok(());
        }
        let file = &self.read(id)?.0;
        let (mut tables, mut settings) = match &file.extends {
            Some(base) => {
                self.compile(base)?;
                self.dialects[base].clone()
            }
            None => (
                Tables {
                    game: id.to_owned().into(),
                    ..Tables::default()
                },
                self.first_settings(file)?,
            ),
        };
        tables.id = id.to_owned().into();
        tables.pools = std::mem::take(&mut self.pools);
        self.apply(id, &mut tables, &mut settings)?;
        tables.finish();
        self.pools = std::mem::take(&mut tables.pools);
        // Later dialects borrow signatures from this one, so it has to stay readable.
        tables.pools.added_text = self.pools.added_text.clone();
        tables.pools.added_params = self.pools.added_params.clone();
        self.dialects.insert(id.to_owned(), (tables, settings));
        Ok(())
    }

    fn apply(&mut self, name: &str, tables: &mut Tables, settings: &mut Settings) -> Fallible<()> {
        let (file, text) = &*self.read(name)?;
        let located =
            |error: DialectError| format!("data/{name}.yaml:{}: {error}", error.line.unwrap_or(1));
        let context = Context {
            file,
            text,
            lenders: &[],
        };
        tables.apply_heading(&context).map_err(located)?;
        for included in &file.include {
            self.apply(included, tables, settings)?;
        }
        // A file's own values win over those of the files that it includes.
        settings.apply(&context).map_err(located)?;
        let lender = |id: &String| self.dialects.get(id).map(|(tables, _)| tables);
        let lenders: Option<Vec<&Tables>> = file.signatures_from.iter().map(lender).collect();
        let lenders = &lenders.ok_or(format!(
            "data/{name}.yaml can only borrow from an earlier game"
        ))?;
        Ok(tables
            .apply_body(&Context { lenders, ..context })
            .map_err(located)?)
    }
}

fn main() -> Fallible<()> {
    println!("cargo::rerun-if-changed=data");
    let mut variants = Vec::new();
    for entry in Path::new("data").read_dir()? {
        let name = entry?.file_name();
        variants.extend(
            name.to_string_lossy()
                .strip_suffix(".yaml")
                .map(String::from),
        );
    }
    variants.sort();
    let mut compiler = Compiler::default();
    for id in GAMES.into_iter().chain(variants.iter().map(String::as_str)) {
        compiler.compile(id)?;
    }
    let folder = PathBuf::from(std::env::var_os("OUT_DIR").ok_or("OUT_DIR is not set")?);
    Ok(emit::write(
        &folder,
        &compiler.pools,
        compiler.dialects.values(),
    )?)
}
