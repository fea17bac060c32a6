//! Signatures, and the frames of function bodies.

use rustc_hash::FxHashMap;
use scmc_ir::{
    Convention, Definition, Foreign, ForeignParam, Function, Note, ProgramKind, Refinement,
    Results, Scope, ScopeKind, ScriptId, Slot, Span, StmtKind, Storage, Type, Typing, Value,
};

use super::{Lowerer, each_node};
use crate::codes::BAD_FUNCTION;
use crate::names::{Binding, Frame, Shape};
use crate::syntax::{Item, Node, NodeKind, Param, Signature, Term, TypeName};
use crate::token::{Atom, Keyword, Name};

/// The integer constants of a block. Signatures are read before the block is, and may use them.
pub type Numbers = FxHashMap<Name, Value>;

impl<'a> Lowerer<'a> {
    /// Makes a block's functions visible before their definitions.
    pub(super) fn hoist(&mut self, nodes: &'a [Node], script: ScriptId, numbers: &mut Numbers) {
        let (mut foreigns, mut functions, mut enums) = (Vec::new(), Vec::new(), Vec::new());
        each_node(nodes, false, &mut |node| match &node.kind {
            NodeKind::Function(signature, _) => functions.push(&**signature),
            NodeKind::Foreign(signature) => foreigns.push(&**signature),
            NodeKind::Enum(name, _) => enums.push(**name),
            NodeKind::Import(names, module) => {
                for imported in names {
                    let name = self.spelling(imported.name.span);
                    self.bind(
                        imported.alias.unwrap_or(imported.name),
                        Binding::Imported {
                            name,
                            module: *module,
                        },
                    );
                }
            }
            NodeKind::Consts(declarations) => {
                for declaration in declarations {
                    if let [Item::Term(term)] = &declaration.value[..]
                        && let Some(number) = self.early_number(term, numbers)
                    {
                        numbers.insert(declaration.name.name, number);
                    }
                }
            }
            _ => {}
        });
        for name in enums {
            self.bind(name, Binding::Enum(self.scopes.enums.len()));
            self.scopes.enums.push(FxHashMap::default());
        }
        foreigns
            .into_iter()
            .for_each(|signature| self.declare_foreign(signature, numbers));
        functions
            .into_iter()
            .for_each(|signature| self.declare_function(signature, script, numbers));
    }

    fn early_number(&self, term: &Term, numbers: &Numbers) -> Option<Value> {
        match term.head {
            _ if !term.suffixes.is_empty() => None,
            Atom::Int(value, radix) => Some(Value::Int(value, radix)),
            Atom::Word(name, _) => {
                numbers
                    .get(&name)
                    .copied()
                    .or_else(|| match self.scopes.find(name)? {
                        Binding::Const(id) => Some(self.program.constants[id].value)
                            .filter(|value| matches!(value, Value::Int(..))),
                        _ => None,
                    })
            }
            _ => None,
        }
    }

    /// In a signature a string is the address of its text.
    fn passed_shape(&mut self, ty: &TypeName, numbers: &Numbers) -> Shape {
        let mut typing = self.typing(ty.element);
        if matches!(typing.ty, Type::Text8 | Type::Text16) {
            typing = Typing {
                ty: Type::Int,
                refinement: Refinement::TextPointer,
            };
        }
        let length = ty.length.as_ref().map(|term| {
            let value = self.early_number(term, numbers).unwrap_or(Value::int(0));
            self.checked_length(value, term.span()).unwrap_or(1)
        });
        Shape { typing, length }
    }

    fn param_shape(&mut self, param: &Param, numbers: &Numbers) -> Shape {
        if param.is_rest && param.ty.length.is_none() {
            self.error(
                BAD_FUNCTION,
                param.ty.element.span,
                "a rest parameter needs a length, as in `...values: int[8]`",
            );
        }
        self.passed_shape(&param.ty, numbers)
    }

    fn note_rest(&mut self, signature: &Signature) {
        if signature.params.last().is_some_and(|it| it.is_rest) {
            self.has_rest.insert(signature.name.span);
        }
    }

    fn results(&mut self, signature: &Signature, numbers: &Numbers) -> Results {
        if let [only] = &signature.results[..]
            && only.element.keyword == Some(Keyword::Logical)
        {
            return Results::Logical;
        }
        let mut values = Vec::new();
        for ty in &signature.results {
            let Shape { typing, length } = self.passed_shape(ty, numbers);
            values.extend(std::iter::repeat_n(
                typing,
                length.unwrap_or(1).min(256) as usize,
            ));
        }
        if signature.is_optional {
            Results::Optional(values)
        } else {
            Results::Plain(values)
        }
    }

    fn declare_function(&mut self, signature: &'a Signature, script: ScriptId, numbers: &Numbers) {
        let (id, span) = (self.program.functions.next_id(), signature.name.span);
        if let Err(earlier) = self
            .scopes
            .bind(signature.name.name, Binding::Function(id), span)
        {
            self.duplicate(span, earlier);
        }
        self.note_rest(signature);
        let scope = self.program.scopes.push(Scope {
            kind: ScopeKind::Function(id),
            script,
        });
        let mut params = Vec::new();
        for param in &signature.params {
            let shape = match param.name {
                Some(_) => self.param_shape(param, numbers),
                None => self
                    .fail(
                        BAD_FUNCTION,
                        param.ty.element.span,
                        "a parameter is written `name: type`",
                    )
                    .unwrap_or(Shape::UNTYPED),
            };
            params.push(self.named_local(
                param.name.unwrap_or(param.ty.element),
                shape,
                Storage::Local {
                    scope,
                    slot: Slot::Next,
                },
            ));
        }
        let is_exported = signature.is_exported && self.program.kind != ProgramKind::Main;
        if signature.is_exported && !is_exported {
            self.error(
                BAD_FUNCTION,
                span,
                "only a CLEO script can export a function: add {$CLEO}",
            );
        }
        let (name, results) = (self.spelling(span), self.results(signature, numbers));
        self.program.functions.push(Function {
            name,
            scope,
            params,
            results,
            is_exported,
            span,
        });
        self.hoisted.entry(span).or_default().push_back(id);
    }

    fn declare_foreign(&mut self, signature: &'a Signature, numbers: &Numbers) {
        let span = signature.name.span;
        self.note_rest(signature);
        let convention = signature.convention.unwrap_or(Convention::Cdecl);
        let by_name = signature.address.as_ref().and_then(|term| match term.head {
            Atom::LongText(name) | Atom::ShortText(name) => Some((name, term.span())),
            _ => None,
        });
        let by_number = signature.address.as_ref().filter(|_| by_name.is_none());
        let address = by_number.map(|term| {
            let address = self.early_number(term, numbers);
            address
                .or_else(|| {
                    self.fail(
                        BAD_FUNCTION,
                        term.span(),
                        "an address is an integer, an integer constant or a function's name in quotes",
                    )
                })
                .unwrap_or(Value::int(0))
        });
        let params = signature.params.iter().map(|param| {
            let Shape { typing, length } = self.param_shape(param, numbers);
            ForeignParam {
                name: param.name.map(|name| self.spelling(name.span)),
                typing,
                length,
            }
        });
        let params: Vec<_> = params.collect();
        let results = self.results(signature, numbers);
        if results.values().len() > 1 {
            self.error(
                BAD_FUNCTION,
                span,
                "a foreign function has at most one result",
            );
        }
        if convention == Convention::Thiscall && params.is_empty() {
            self.error(
                BAD_FUNCTION,
                span,
                "a thiscall function needs a first parameter for the object",
            );
            return self.bind(signature.name, Binding::Faulty);
        }
        let name = self.spelling(span);
        let mut foreign = Foreign {
            name,
            convention,
            address,
            params,
            result: results.values().first().copied(),
            span,
        };
        if let Some((name, span)) = by_name {
            let address = self.address_by_name(&foreign, name, span);
            foreign.address = address.or(Some(Value::int(0)));
        }
        let id = self.program.foreigns.push(foreign);
        self.bind(signature.name, Binding::Foreign(id));
    }

    pub(super) fn foreign_definition(&mut self, signature: &Signature) {
        if let Some(Binding::Foreign(id)) = self.scopes.find(signature.name.name) {
            self.note(Note::Foreign(id), signature.name.span);
        }
    }

    pub(super) fn function(
        &mut self,
        signature: &'a Signature,
        nodes: &'a [Node],
        head: Span,
    ) -> Option<StmtKind> {
        let function = self.hoisted.get_mut(&signature.name.span)?.pop_front()?;
        let scope = self.program.functions[function].scope;
        self.scopes.enter(Frame::new(scope, Some(function), 0));
        self.index_up_to(head.file, signature.name.span.end);
        for (param, var) in signature
            .params
            .iter()
            .zip(self.program.functions[function].params.clone())
        {
            self.scopes.frame.add_named(var, &self.program.vars[var]);
            if let Some(name) = param.name {
                self.bind(name, Binding::Local(var));
            }
        }
        self.hoist(
            nodes,
            self.program.scopes[scope].script,
            &mut Numbers::default(),
        );
        let body = self.inner_block(nodes);
        self.finish_frame();
        let extent = self.index_function(function, head, signature.end);
        self.scopes.leave();
        self.index_up_to(extent.file, extent.end + 1);
        Some(StmtKind::Function(Box::new(Definition {
            function,
            body,
            is_jumped_over: false,
        })))
    }
}
