//! Declaring functions, and returning from them.

use rustc_hash::FxHashMap;
use scmc_dialects::Role;
use scmc_ir::{
    Convention, Definition, Diagnostic, Foreign, ForeignParam, Function, Note, ProgramKind,
    Refinement, Results, Return, Scope, ScopeKind, ScriptId, Slot, Span, StmtKind, Storage, Type,
    Typing, Value, codes,
};

use super::{Lowerer, counted, each_node};
use crate::codes::{BAD_FUNCTION, BAD_RETURN};
use crate::names::{Binding, Frame, Shape};
use crate::syntax::{Item, Node, NodeKind, Param, Signature, Term, TypeName};
use crate::token::{Atom, Keyword, Name, Sign};

/// The integer constants of a block. Signatures are read before the block is, and may use them.
pub type Numbers = FxHashMap<Name, Value>;

impl<'a> Lowerer<'a> {
    /// Makes a block's functions visible before their definitions.
    pub(super) fn hoist(&mut self, nodes: &'a [Node], script: ScriptId, numbers: &mut Numbers) {
        let (mut foreigns, mut functions, mut enums) = (Vec::new(), Vec::new(), Vec::new());
        each_node(nodes, false, &mut |node| match &node.kind {
            NodeKind::Function(signature, _) => functions.push(&**signature),
            NodeKind::Foreign(signature) => foreigns.push(&**signature),
            NodeKind::Enum(name, _) => enums.push(*name),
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
        let convention = signature.convention.unwrap_or(Convention::Cdecl);
        let address = signature.address.as_ref().map(|term| {
            let address = self.early_number(term, numbers);
            address
                .or_else(|| {
                    self.fail(
                        BAD_FUNCTION,
                        term.span(),
                        "an address is an integer or an integer constant",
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
        let id = self.program.foreigns.push(Foreign {
            name,
            convention,
            address,
            params,
            result: results.values().first().copied(),
            span,
        });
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
    ) -> Option<StmtKind> {
        let function = self.hoisted.get_mut(&signature.name.span)?.pop_front()?;
        let scope = self.program.functions[function].scope;
        self.scopes.enter(Frame::new(scope, Some(function), 0));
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
        self.scopes.leave();
        Some(StmtKind::Function(Box::new(Definition {
            function,
            body,
            is_jumped_over: false,
        })))
    }

    pub(super) fn return_statement(&mut self, items: &'a [Item], span: Span) -> Option<StmtKind> {
        let Some(id) = self.scopes.frame.function else {
            if !items.is_empty() {
                let error =
                    Diagnostic::error(codes::MISPLACED, span, "only a function can return a value");
                return self.report(error.with_help("a subroutine ends in a bare `return`"));
            }
            return Some(StmtKind::Do(
                self.command_in_role(Role::Return, Vec::new(), "`return`", span)?
                    .at(span),
            ));
        };
        let expected = self.program.functions[id].results.values().to_vec();
        let is_condition = self.truth_of(items).is_some() && items[0].keyword().is_some()
            || items
                .iter()
                .any(|it| matches!(it.sign(), Some(Sign::Compare(_))));
        let way = match &self.program.functions[id].results {
            _ if items.is_empty() => Return::Nothing,
            Results::Logical => self.logical_return(items, span)?,
            // Sanny Builder's manual shows this without `logical`.
            Results::Plain(_) if expected.is_empty() && is_condition => {
                self.program.functions[id].results = Results::Logical;
                self.logical_return(items, span)?
            }
            _ => self.value_return(items, &expected, span)?,
        };
        Some(StmtKind::Return(Box::new(way)))
    }

    fn logical_return(&mut self, items: &'a [Item], span: Span) -> Option<Return> {
        if let Some(truth) = self.truth_of(items) {
            return Some(Return::Bool(truth));
        }
        let (nots, rest) = items.split_at(
            items
                .iter()
                .take_while(|item| item.keyword() == Some(Keyword::Not))
                .count(),
        );
        let opcode = rest
            .first()
            .filter(|item| item.is(Sign::Other))
            .and_then(|item| {
                u16::from_str_radix(self.show(item.span()).strip_suffix(':')?, 16).ok()
            });
        let span = crate::syntax::span_of(items).unwrap_or(span);
        let action = self.action(opcode, rest, nots.len() % 2 == 1, span, true);
        action
            .or_else(|| self.fail(BAD_RETURN, span, "this is not a condition"))
            .map(Return::Condition)
    }

    fn value_return(
        &mut self,
        items: &'a [Item],
        expected: &[Typing],
        span: Span,
    ) -> Option<Return> {
        let values = match expected {
            [only]
                if !items
                    .iter()
                    .any(|item| matches!(item.sign(), Some(Sign::Comma | Sign::Spread)))
                    && (self.is_calculation(items) || self.starts_with_command(items)) =>
            {
                vec![self.evaluate_items(items, Some(only.ty), span)?]
            }
            _ => match items
                .iter()
                .find(|item| matches!(item.sign(), Some(Sign::Compare(_) | Sign::Assign(_))))
            {
                Some(sign) => {
                    return self.fail(
                        BAD_RETURN,
                        sign.span(),
                        "only a `logical` function can return a condition",
                    );
                }
                None => self.listed_values(items)?,
            },
        };
        if values.len() != expected.len() {
            let function = &self.program.functions[self.scopes.frame.function?];
            let name = self.program.symbols.show(function.name);
            let message = format!(
                "`{name}` returns {}, but this gives {}",
                counted(expected.len(), "value"),
                values.len()
            );
            let error = Diagnostic::error(BAD_RETURN, span, message)
                .with_related(function.span, "declared here");
            return self.report(error);
        }
        for (&typing, &value) in expected.iter().zip(&values) {
            self.check_literal(typing, value, "the result");
        }
        Some(Return::Values(values))
    }

    /// `Some` if `cleo_return` gives just the results of the function that it is in.
    pub(super) fn cleo_return(&mut self, items: &'a [Item]) -> Option<Option<StmtKind>> {
        let expected = self.program.functions[self.scopes.frame.function?]
            .results
            .values()
            .len();
        let [
            Item::Term(Term {
                head: Atom::Int(count, _),
                ..
            }),
            values @ ..,
        ] = items
        else {
            return None;
        };
        let is_value = |item: &Item| {
            item.term()
                .is_some_and(|term| term.head_word().is_none_or(|word| self.is_value_word(word)))
        };
        if usize::try_from(*count) != Ok(expected)
            || values.len() != expected
            || !values.iter().all(is_value)
        {
            return None;
        }
        let mut arguments = super::arguments::Arguments::default();
        Some(
            self.gather(values, &mut arguments)
                .map(|()| StmtKind::Return(Box::new(Return::KeepingFlag(arguments.values)))),
        )
    }
}
