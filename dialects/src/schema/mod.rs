//! The YAML schema of a table. The build script and the run-time reader share it.

mod constants;
mod signature;

use indexmap::IndexMap;
use serde::Deserialize;
use serde::de::{self, Deserializer, Visitor};

pub use constants::{ConstantList, parse_integer};
pub use signature::{CommandSpec, OpcodeRange, ParamSpec, check_name, parse_opcode};

use crate::{Attribute, CleoKind, Operator, Role};

/// Values that replace some fields of `Features` or `Limits`.
pub type Overrides = IndexMap<String, serde_json::Value>;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct TableFile {
    #[serde(rename = "version")]
    _version: Version,
    pub id: Option<String>,
    pub title: Option<String>,
    pub extends: Option<String>,
    #[serde(default)]
    pub include: Vec<String>,
    #[serde(default)]
    pub signatures_from: Vec<String>,
    pub cleo: Option<Vec<u8>>,
    pub cleo_kind: Option<CleoKind>,
    pub level_file: Option<String>,
    pub adhoc_version: Option<u8>,
    #[serde(default)]
    pub features: Overrides,
    #[serde(default)]
    pub limits: Overrides,
    #[serde(default)]
    pub drop_extensions: bool,
    #[serde(default)]
    pub missing: Vec<OpcodeRange>,
    #[serde(default)]
    pub commands: Vec<CommandSpec>,
    #[serde(default)]
    pub extensions: IndexMap<String, Vec<CommandSpec>>,
    #[serde(default)]
    pub roles: IndexMap<Role, Option<String>>,
    #[serde(default)]
    pub attributes: IndexMap<Attribute, Vec<String>>,
    #[serde(default)]
    pub alternators: IndexMap<String, Vec<String>>,
    #[serde(default)]
    pub operators: IndexMap<Operator, String>,
    #[serde(default)]
    pub constants: IndexMap<String, ConstantList>,
    #[serde(default)]
    pub global_constants: IndexMap<String, ConstantList>,
    /// The file's constants give way to a script's own names.
    #[serde(default)]
    pub plugin_constants: bool,
    #[serde(default)]
    pub level_models: Vec<String>,
    /// The first and last number of each range.
    #[serde(default)]
    pub model_kinds: IndexMap<crate::ModelKind, Vec<(u16, u16)>>,
    /// The built-in ones are in `addresses/`, which the build script does not read.
    #[allow(dead_code)]
    pub addresses: Option<AddressLists>,
    /// Read by scmc-port, and only by a port.
    #[serde(default, rename = "porting")]
    _porting: de::IgnoredAny,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct AddressLists {
    pub functions: Vec<String>,
    pub variables: Vec<String>,
    pub fields: Vec<String>,
    pub classes: Vec<String>,
}

#[derive(Debug)]
struct Version;

impl<'de> Deserialize<'de> for Version {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Version, D::Error> {
        parse_scalar(deserializer, "a version number", |text| match text {
            "1" => Ok(Version),
            _ => Err(format!("this scmc reads tables of version 1, not {text}")),
        })
    }
}

/// Parses inside the visitor, so that the YAML reader gives an error the scalar's own place.
fn parse_scalar<'de, D: Deserializer<'de>, T>(
    deserializer: D,
    expected: &'static str,
    parse: fn(&str) -> Result<T, String>,
) -> Result<T, D::Error> {
    struct Scalar<T>(&'static str, fn(&str) -> Result<T, String>);

    impl<T> Visitor<'_> for Scalar<T> {
        type Value = T;

        fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            formatter.write_str(self.0)
        }

        fn visit_str<E: de::Error>(self, text: &str) -> Result<T, E> {
            self.1(text).map_err(E::custom)
        }
    }

    deserializer.deserialize_str(Scalar(expected, parse))
}
