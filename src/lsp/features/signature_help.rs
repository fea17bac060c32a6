//! The parameters of the call that the cursor is in.

use gen_lsp_types::{ParameterInformation, SignatureHelp, SignatureInformation};
use scmc_ir::index::outline::TokenKind;
use scmc_ir::index::{CallSite, Called, Declared, Target};

use super::Cursor;
use crate::lsp::analysis::{Analysis, Signature};

pub(in crate::lsp) fn signature_help(at: Cursor) -> Option<SignatureHelp> {
    let call = at
        .call()
        .filter(|_| at.inside(TokenKind::Comment).is_none())?;
    let (signatures, argument) = (
        signatures_of(at.analysis, call),
        call.argument_at(at.offset),
    );
    let has_room = |it: &Signature| it.active(argument) < it.parameters.len();
    let active = signatures.iter().position(has_room).unwrap_or(0);
    let described = signatures.iter().map(|it| describe(at, call, it));
    Some(SignatureHelp {
        signatures: described.collect(),
        active_signature: Some(active as u32),
        active_parameter: Some((signatures[active].active(argument) as u32).into()),
    })
}

/// The one that the compiler has chosen comes first.
pub(super) fn signatures_of(analysis: &Analysis, call: &CallSite) -> Vec<Signature> {
    let chosen = analysis.index.reference_at(call.name.file, call.name.start);
    let chosen = chosen.map(|it| it.target);
    let mut signatures: Vec<_> = call.forms.iter().map(|it| analysis.signature(it)).collect();
    signatures.sort_by_key(|it| it.command.map(Target::Command) != chosen);
    signatures
}

fn describe(at: Cursor, call: &CallSite, signature: &Signature) -> SignatureInformation {
    let width = |text: &str| text.encode_utf16().count() as u32;
    let mut start = width(&signature.name) + width("(");
    let parameters = signature.parameters.iter().map(|parameter| {
        let label = parameter.label();
        let offsets = (start, start + width(&label));
        start = offsets.1 + width(", ");
        match at.client.label_offsets {
            true => ParameterInformation::new(offsets.into(), None),
            false => ParameterInformation::new(label.into(), None),
        }
    });
    let documentation = match signature.command {
        Some(command) => at.analysis.description(command).map(str::to_owned),
        None => documentation_of_function(at.analysis, call),
    };
    SignatureInformation {
        parameters: Some(parameters.collect()),
        label: signature.label(),
        documentation: documentation.map(Into::into),
        active_parameter: None,
    }
}

fn documentation_of_function(analysis: &Analysis, call: &CallSite) -> Option<String> {
    let declared = match call.forms.first()?.called {
        Called::Function(function) => Declared::Function(function),
        Called::Foreign(function) => Declared::Foreign(function),
        _ => return None,
    };
    analysis.documentation(analysis.index.declaration(Target::Declared(declared))?)
}
