//! A type with the arguments that one field gave it, and calling the program's functions for it.

use std::ffi::{c_int, c_void};
use std::ptr;
use std::rc::Rc;

use super::{Predefined, Rule, TypeRef};
use crate::form::{Direction, HostedField, Validator};

/// The arguments that the program passed with a type, to be taken in order.
pub trait Arguments {
    /// Takes those of a predefined type. None if they make no sense.
    fn rule(&mut self, kind: Predefined) -> Option<Rule>;
    /// The `va_list *` from which the program's own function takes its own.
    fn list(&mut self) -> *mut c_void;
}

/// A type that cannot be freed while this lasts.
struct TypeInUse(TypeRef);

impl TypeInUse {
    fn new(fieldtype: TypeRef) -> Self {
        fieldtype.count_user(1);
        Self(fieldtype)
    }
}

impl Drop for TypeInUse {
    fn drop(&mut self) {
        self.0.count_user(-1);
    }
}

pub struct Binding {
    argument: Argument,
    fieldtype: TypeInUse,
}

enum Argument {
    Rule(Rc<Rule>),
    /// What the program's function made, or null if the type has none.
    Own(*mut c_void),
    Either(Box<[Binding; 2]>),
}

fn own_argument(made: *mut c_void) -> Option<Argument> {
    (!made.is_null()).then_some(Argument::Own(made))
}

impl Binding {
    pub fn new(fieldtype: TypeRef, arguments: &mut dyn Arguments) -> Option<Self> {
        let in_use = TypeInUse::new(fieldtype);
        let argument = match (fieldtype.predefined, fieldtype.halves.get(), fieldtype.argument_functions.get().make) {
            (Some(kind), ..) => Argument::Rule(Rc::new(arguments.rule(kind)?)),
            (_, [Some(first), Some(second)], _) => {
                Argument::Either(Box::new([Self::new(first, arguments)?, Self::new(second, arguments)?]))
            }
            (.., Some(make)) => own_argument(make(arguments.list()))?,
            (.., None) => Argument::Own(ptr::null_mut()),
        };
        Some(Self { argument, fieldtype: in_use })
    }

    fn copy(&self) -> Option<Self> {
        let argument = match (&self.argument, self.fieldtype.0.argument_functions.get().copy) {
            (Argument::Rule(rule), _) => Argument::Rule(rule.clone()),
            (&Argument::Own(own), Some(copy)) if !own.is_null() => own_argument(copy(own))?,
            (&Argument::Own(own), _) => Argument::Own(own),
            (Argument::Either(parts), _) => Argument::Either(Box::new([parts[0].copy()?, parts[1].copy()?])),
        };
        Some(Self { argument, fieldtype: TypeInUse::new(self.fieldtype.0) })
    }

    fn argument_address(&self) -> *const c_void {
        match &self.argument {
            Argument::Own(own) => *own,
            Argument::Either(parts) if parts.iter().all(|part| part.argument_address().is_null()) => ptr::null(),
            Argument::Either(parts) => parts.as_ptr().cast(),
            Argument::Rule(rule) => rule.address(),
        }
    }
}

impl Validator for Binding {
    fn accepts(&self, field: HostedField) -> bool {
        match &self.argument {
            Argument::Rule(rule) => rule.accepts(field),
            Argument::Either(parts) => parts.iter().any(|part| part.accepts(field)),
            &Argument::Own(own) => self.fieldtype.0.checks.get().field.is_none_or(|check| check(field.object, own)),
        }
    }

    fn accepts_character(&self, code: u32) -> bool {
        match &self.argument {
            Argument::Rule(rule) => rule.accepts_character(code),
            Argument::Either(parts) => parts.iter().any(|part| part.accepts_character(code)),
            &Argument::Own(own) => {
                self.fieldtype.0.checks.get().character.is_none_or(|check| check(code as c_int, own))
            }
        }
    }

    fn choose(&self, field: HostedField, direction: Direction) -> bool {
        let [next, previous] = self.fieldtype.0.choosers.get();
        match (&self.argument, if direction == Direction::Forward { next } else { previous }) {
            (Argument::Either(parts), _) => parts.iter().any(|part| part.choose(field, direction)),
            (_, Some(choose)) => choose(field.object, self.argument_address()),
            (Argument::Rule(rule), None) => rule.choose(field, direction),
            (Argument::Own(_), None) => false,
        }
    }

    fn duplicate(&self) -> Option<Rc<dyn Validator>> {
        Some(Rc::new(self.copy()?))
    }

    fn addresses(&self) -> [*const c_void; 2] {
        [ptr::from_ref(self.fieldtype.0).cast(), self.argument_address()]
    }
}

impl Drop for Binding {
    fn drop(&mut self) {
        if let (&Argument::Own(own), Some(free)) = (&self.argument, self.fieldtype.0.argument_functions.get().free)
            && !own.is_null()
        {
            free(own);
        }
    }
}
