//! The schema of a table in `data/`. The readers of users' files produce it too.

use indexmap::IndexMap;
use serde::Deserialize;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Facts {
    pub version: u32,
    pub opcodes: IndexMap<u16, Opcode>,
    pub keywords: IndexMap<String, u16>,
    pub classes: IndexMap<String, Class>,
    pub enums: IndexMap<String, IndexMap<String, EnumValue>>,
    pub constants: IndexMap<String, Constant>,
    pub globals: Vec<Run>,
    pub arrays: IndexMap<String, Array>,
    pub models: Vec<Run>,
    pub level_models: Vec<Run>,
}

#[derive(Deserialize)]
#[serde(untagged)]
pub enum Opcode {
    Plain(Operands),
    Shaped(Shape),
}

#[derive(Clone, Copy, Deserialize)]
#[serde(untagged)]
pub enum Operands {
    Count(u8),
    Variable(Any),
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Any {
    Any,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Shape {
    pub operands: Operands,
    /// The binary position of each argument in the text, from 1.
    #[serde(default)]
    pub order: Vec<u8>,
    #[serde(default)]
    pub results: u8,
    /// Opens with an operand that is not a result.
    #[serde(default)]
    pub infix: bool,
    #[serde(skip)]
    pub name: String,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Class {
    pub extends: String,
    pub methods: IndexMap<String, Calls>,
    pub conditions: IndexMap<String, Calls>,
    pub properties: IndexMap<String, Vec<Accessor>>,
    pub bare_enums: IndexMap<String, BareEnum>,
}

/// The commands behind a member, best first.
#[derive(Deserialize)]
#[serde(untagged)]
pub enum Calls {
    Opcode(u16),
    Several(Vec<Calls>),
    Command { opcode: u16, command: String },
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Accessor {
    pub opcode: u16,
    pub operator: PropertyOperator,
    pub side: Side,
    #[serde(default)]
    pub callable: bool,
}

/// The operator that a property is used with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub enum PropertyOperator {
    #[serde(rename = "=")]
    Assign,
    #[serde(rename = "+=")]
    Add,
    #[serde(rename = "==")]
    Equal,
    #[serde(rename = ">")]
    Greater,
    #[serde(rename = ">=")]
    GreaterOrEqual,
}

/// The side of the operator that a property stands on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Side {
    Left,
    Right,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct BareEnum {
    pub argument: u8,
    pub members: IndexMap<String, EnumValue>,
}

#[derive(Deserialize)]
#[serde(untagged)]
pub enum EnumValue {
    Int(i32),
    Text(String),
}

#[derive(Deserialize)]
#[serde(untagged)]
pub enum Constant {
    Int(i32),
    Local { local: i32 },
}

/// Names with consecutive numbers.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Run {
    pub from: u32,
    pub names: Vec<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Array {
    pub slot: u32,
    pub len: u32,
}
