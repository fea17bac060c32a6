//! Named constants, default models among them.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ConstantId(pub u32);

/// A set of related constants, such as WEAPONTYPE.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct GroupId(pub u16);

#[derive(Clone, Copy, Debug)]
pub struct Constant<'d> {
    pub id: ConstantId,
    pub name: &'d str,
    pub value: i32,
    pub group: GroupId,
}

#[derive(Clone, Copy, Debug)]
pub struct Group<'d> {
    pub id: GroupId,
    pub name: &'d str,
    pub kind: GroupKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GroupKind {
    /// For the parameters that name the group.
    Plain,
    /// Valid wherever an integer is, such as TRUE and ON.
    Global,
    /// The models with a fixed number: vehicles, pedestrians and weapons.
    DefaultModels,
    /// Has no members. Its parameters take a default model or the name of any level model.
    Models,
    /// Has no members. Its parameters take the name of one of the project's streamed scripts.
    StreamedScripts,
}
