//! The calls on a line, with their arguments as far as they are written.

use scmc_dialects::Naming;
use scmc_ir::index::{CallForm, CallSite, Called, Target};
use scmc_ir::{Refinement, Span};
use scmc_modes::Style;

use crate::forms::{Before, command_form, member_form};
use crate::lower::Lowerer;
use crate::lower::commands::NEGATED;
use crate::lower::readings::Candidate;
use crate::names::Binding;
use crate::parse::LooseLine;
use crate::syntax::{Item, Suffix, Term, Word};
use crate::token::Sign;

impl LooseLine {
    /// What lies between two brackets.
    fn inside(&self, brackets: Span) -> Span {
        let is_closed = !self.unclosed.contains(&brackets.start);
        Span {
            start: brackets.start + 1,
            end: brackets.end - u32::from(is_closed),
            ..brackets
        }
    }
}

/// From past the blank after a name.
fn after(name: Span, end: u32) -> Span {
    Span {
        start: name.end + 1,
        end,
        ..name
    }
}

impl Lowerer<'_> {
    pub(super) fn index_calls(&mut self, line: &LooseLine) {
        match line.opcode {
            Some((number, span)) => self.index_opcode(line, number & !NEGATED, span),
            None if line.is_signature() || line.has_own_words() => {}
            None => self.index_phrase(line, &line.items, line.limit),
        }
    }

    fn index_opcode(&mut self, line: &LooseLine, opcode: u16, span: Span) {
        let modes = &self.modes.active;
        let mut candidates = self.numbered_candidates(opcode).to_vec();
        if line.items.iter().any(|it| it.is(Sign::EQUALS)) {
            candidates.sort_by_key(|it| modes[it.mode].style() != Style::Ini);
        }
        let forms = self.forms_of(candidates, Before::default());
        let mut ends = Vec::new();
        self.value_ends(&line.items, true, &mut ends);
        self.add_call(CallSite::new(span, after(span, line.limit), forms, ends));
    }

    /// A row in which a command's arguments may follow its name, up to `end`.
    fn index_phrase(&mut self, line: &LooseLine, items: &[Item], end: u32) {
        let is_operator = |it: &Item| matches!(it.sign(), Some(Sign::Assign(_) | Sign::Compare(_)));
        let value = match items.iter().position(is_operator) {
            Some(sign) if !self.starts_with_command(items) => sign + 1,
            _ => 0,
        };
        let (left, right) = items.split_at(value);
        let before = Before {
            has_results: !left.is_empty(),
            has_object: false,
        };
        if let [Item::Term(head), rest @ ..] = right
            && let Some(word) = right[0].word().filter(|_| self.starts_with_command(right))
        {
            let mut ends = Vec::new();
            self.value_ends(rest, false, &mut ends);
            let (name, forms) = (head.head_span, self.named_forms(word, before));
            self.add_call(CallSite::new(name, after(name, end), forms, ends));
        }
        self.index_terms(line, left, Before::default());
        self.index_terms(line, right, before);
    }

    /// `before` holds for the first item. Any other gives its result to the expression around it.
    fn index_terms(&mut self, line: &LooseLine, items: &[Item], mut before: Before) {
        for item in items {
            match item {
                Item::Term(term) => {
                    self.index_term(line, term, before);
                    for suffix in term.suffixes.iter() {
                        if let Suffix::Args(inner, _) | Suffix::Index(inner, _) = suffix {
                            let as_value = Before {
                                has_results: true,
                                has_object: false,
                            };
                            self.index_terms(line, inner, as_value);
                        }
                    }
                }
                Item::Group(inner, span) => self.index_phrase(line, inner, line.inside(*span).end),
                Item::Sign(..) => {}
            }
            before.has_results = true;
        }
    }

    fn index_term(&mut self, line: &LooseLine, term: &Term, before: Before) {
        let (owner, list) = match &term.suffixes[..] {
            [owner @ .., Suffix::Args(items, span)] => (owner, Some((items, *span))),
            owner => (owner, None),
        };
        let (name, forms) = match owner.last() {
            Some(&Suffix::Member(member, span)) if self.is_member(term) => {
                let member = self.name(member).to_vec();
                (
                    self.name_span(span),
                    self.member_forms(term, &member, before),
                )
            }
            _ if list.is_some() => (term.head_span, self.called_forms(term, before)),
            _ => return,
        };
        let mut call = CallSite::new(name, Span::NONE, forms, Vec::new());
        if let Some((items, span)) = list {
            let commas = items.iter().filter(|it| it.is(Sign::Comma));
            call.argument_ends.extend(commas.map(|it| it.span().start));
            // Commas may be left out.
            if call.argument_ends.is_empty() && !self.is_calculation(items) {
                self.value_ends(items, false, &mut call.argument_ends);
            }
            call.inside = line.inside(span);
        }
        self.add_call(call);
    }

    fn add_call(&mut self, call: CallSite) {
        let is_member =
            self.sources[call.name.file].text()[..call.name.start as usize].ends_with(b".");
        let Some(recorder) = self.recorder() else {
            return;
        };
        if let Some(Called::Command(command)) = call.forms.first().map(|it| it.called)
            && !is_member
        {
            recorder.refer(call.name, call.name, Target::Command(command));
        }
        recorder.call(call);
    }

    /// In a line by number, parentheses are filler like the words.
    fn value_ends(&self, items: &[Item], is_by_number: bool, ends: &mut Vec<u32>) {
        for item in items {
            match item {
                Item::Term(term) if self.is_value(term) || !is_by_number && self.is_call(term) => {
                    ends.push(term.span().end)
                }
                Item::Term(term) => {
                    if let Some(Suffix::Args(inner, _)) = term.suffixes.last() {
                        self.value_ends(inner, is_by_number, ends);
                    }
                }
                Item::Group(inner, _) if is_by_number => self.value_ends(inner, true, ends),
                Item::Group(_, span) => ends.push(span.end),
                Item::Sign(..) => {}
            }
        }
    }

    /// Of a term that ends in a list, and is no member.
    fn called_forms(&self, term: &Term, before: Before) -> Vec<CallForm> {
        let word = term.head_word();
        let binding = word.and_then(|word| self.scopes.find(word.name));
        let called = match (binding, self.refinement_of_head(term), word) {
            (Some(Binding::Function(function)), ..) => Called::Function(function),
            (Some(Binding::Foreign(function)), ..)
            | (_, Some(Refinement::FunctionPointer(function)), _) => Called::Foreign(function),
            (.., Some(word)) if self.is_command(term, false) => {
                return self.named_forms(word, before);
            }
            _ => return Vec::new(),
        };
        vec![CallForm::new(called)]
    }

    fn named_forms(&self, word: Word, before: Before) -> Vec<CallForm> {
        let mut forms = self.forms_of(self.named_candidates(word.name).candidates.to_vec(), before);
        let name = self.name(word.name);
        if self
            .dialect
            .find_command(name, Naming::SannyLibrary)
            .is_none()
        {
            for form in &mut forms {
                form.title = Some(self.show(word.span).into_owned());
            }
        }
        forms
    }

    /// One form for each command, with the one that the lowering chose first.
    fn forms_of(&self, mut candidates: Vec<Candidate>, before: Before) -> Vec<CallForm> {
        let chosen = self.index.as_ref().map_or(&[][..], |it| &it.chosen);
        candidates.sort_by_key(|it| !chosen.contains(it));
        let mut forms: Vec<CallForm> = Vec::new();
        for Candidate { mode, command, .. } in candidates {
            let is_new = |&id: &_| forms.iter().all(|it| it.called != Called::Command(id));
            if let Some(id) = command.filter(is_new) {
                forms.push(command_form(
                    self.dialect,
                    &self.modes.active[mode],
                    id,
                    before,
                ));
            }
        }
        forms
    }

    fn member_forms(&mut self, term: &Term, name: &[u8], before: Before) -> Vec<CallForm> {
        let Some(receiver) = self.receiver(term) else {
            return Vec::new();
        };
        let before = Before {
            has_object: receiver.is_object,
            ..before
        };
        let chosen = self.index.as_ref().map_or(&[][..], |it| &it.chosen);
        let mut members = Vec::new();
        for (index, mode) in self.modes.active.iter().enumerate() {
            let class = mode.class(&self.program.symbols[receiver.class]);
            for member in class.into_iter().flat_map(|it| it.members_named(name)) {
                let is_chosen =
                    (chosen.iter()).any(|it| (it.mode, it.opcode) == (index, member.opcode));
                members.push((is_chosen, member_form(self.dialect, mode, member, before)));
            }
        }
        members.sort_by_key(|(is_chosen, _)| !is_chosen);
        let mut forms: Vec<CallForm> = members.into_iter().filter_map(|(_, form)| form).collect();
        forms.dedup_by_key(|it| it.called);
        forms
    }
}
