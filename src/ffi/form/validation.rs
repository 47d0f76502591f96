//! Giving a field a type, and calling the program's functions for it.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::ptr;
use std::rc::Rc;

use super::fieldtype::{ArgumentFunctions, FIELDTYPE, FieldFunction, Kind, Predefined, TypeInUse};
use super::handle::FIELDS;
use super::host::decode;
use super::layout::FIELD;
use crate::eti::Error;
use crate::ffi::old::until_null;
use crate::ffi::varargs::Varargs;
use crate::form::types::{Choices, Range, Rule, Validator};
use crate::form::{Direction, Field, Text};
use crate::sys::regex::Regex;

/// A type with the arguments that one field gave it.
struct Binding {
    argument: Argument,
    fieldtype: TypeInUse,
}

enum Argument {
    Rule(Rc<Rule>),
    /// What the program's function made, or null if the type has none.
    Own(*mut c_void),
    Either(Box<[Binding; 2]>),
}

impl Binding {
    /// # Safety
    ///
    /// `args` are what the type takes.
    unsafe fn new(fieldtype: TypeInUse, args: Varargs) -> Option<Self> {
        // SAFETY: the caller's promise, for each part of the type in turn.
        let argument = unsafe {
            match (&fieldtype.kind, fieldtype.argument_functions.get()) {
                (Kind::Predefined(kind), _) => Argument::Rule(Rc::new(read_rule(*kind, args)?)),
                (Kind::Own { .. }, Some(functions)) => own_argument((functions.make)(args.as_ptr()))?,
                (Kind::Own { .. }, None) => Argument::Own(ptr::null_mut()),
                (Kind::Either([first, second]), _) => {
                    Argument::Either(Box::new([Self::new(first.clone(), args)?, Self::new(second.clone(), args)?]))
                }
            }
        };
        Some(Self { argument, fieldtype })
    }

    fn copy(&self) -> Option<Self> {
        let argument = match (&self.argument, self.fieldtype.argument_functions.get()) {
            (Argument::Rule(rule), _) => Argument::Rule(rule.clone()),
            (&Argument::Own(own), Some(ArgumentFunctions { copy: Some(copy), .. })) if !own.is_null() => {
                // SAFETY: the function is the program's for copying this argument.
                own_argument(unsafe { copy(own) })?
            }
            (&Argument::Own(own), _) => Argument::Own(own),
            (Argument::Either(parts), _) => Argument::Either(Box::new([parts[0].copy()?, parts[1].copy()?])),
        };
        Some(Self { argument, fieldtype: self.fieldtype.clone() })
    }

    fn argument_address(&self) -> *const c_void {
        match &self.argument {
            Argument::Own(own) => *own,
            Argument::Either(parts) if parts.iter().all(|part| part.argument_address().is_null()) => ptr::null(),
            Argument::Either(parts) => parts.as_ptr().cast(),
            Argument::Rule(rule) => match &**rule {
                Rule::Alphabetic { least_width } | Rule::Alphanumeric { least_width } => {
                    ptr::from_ref(least_width).cast()
                }
                Rule::Integer(range) => ptr::from_ref(range).cast(),
                Rule::Numeric(range) => ptr::from_ref(range).cast(),
                Rule::Enumerated(_) | Rule::Pattern(_) => Rc::as_ptr(rule).cast(),
                Rule::Ipv4 => ptr::null(),
            },
        }
    }

    fn call(&self, function: FieldFunction, field: &Field) -> bool {
        // SAFETY: the function is the program's for this type, and a field changes only through its cells.
        unsafe { function(ptr::from_ref(field).cast_mut().cast(), self.argument_address()) }
    }
}

fn own_argument(made: *mut c_void) -> Option<Argument> {
    (!made.is_null()).then_some(Argument::Own(made))
}

impl Validator for Binding {
    fn accepts(&self, field: &Field) -> bool {
        match (&self.argument, &self.fieldtype.kind) {
            (Argument::Rule(rule), _) => rule.accepts(field),
            (Argument::Either(parts), _) => parts.iter().any(|part| part.accepts(field)),
            (_, Kind::Own { check_field: Some(check), .. }) => self.call(*check, field),
            _ => true,
        }
    }

    fn accepts_character(&self, code: u32) -> bool {
        match (&self.argument, &self.fieldtype.kind) {
            (Argument::Rule(rule), _) => rule.accepts_character(code),
            (Argument::Either(parts), _) => parts.iter().any(|part| part.accepts_character(code)),
            // SAFETY: the function is the program's for this type.
            (&Argument::Own(own), Kind::Own { check_character: Some(check), .. }) => unsafe {
                check(code as c_int, own)
            },
            _ => true,
        }
    }

    fn choose(&self, field: &Field, direction: Direction) -> bool {
        match (&self.argument, self.fieldtype.choice_functions.get()) {
            (Argument::Either(parts), _) => parts.iter().any(|part| part.choose(field, direction)),
            (_, Some((next, previous))) => {
                self.call(if direction == Direction::Forward { next } else { previous }, field)
            }
            (Argument::Rule(rule), None) => rule.choose(field, direction),
            (Argument::Own(_), None) => false,
        }
    }

    fn duplicate(&self) -> Option<Rc<dyn Validator>> {
        Some(Rc::new(self.copy()?))
    }

    fn addresses(&self) -> [*const c_void; 2] {
        [self.fieldtype.address(), self.argument_address()]
    }
}

impl Drop for Binding {
    fn drop(&mut self) {
        if let Argument::Own(own) = self.argument
            && let Some(free) = self.fieldtype.argument_functions.get().and_then(|functions| functions.free)
            && !own.is_null()
        {
            // SAFETY: the function is the program's for freeing this argument, which is not used again.
            unsafe { free(own) };
        }
    }
}

/// # Safety
///
/// `args` are what the type takes.
unsafe fn read_rule(kind: Predefined, args: Varargs) -> Option<Rule> {
    // SAFETY: the caller's promise. Members are evaluated in the order written.
    unsafe {
        Some(match kind {
            Predefined::Alphabetic => Rule::Alphabetic { least_width: args.int() },
            Predefined::Alphanumeric => Rule::Alphanumeric { least_width: args.int() },
            Predefined::Enumerated => Rule::Enumerated(Choices {
                words: read_words(args.pointer().cast()),
                is_case_sensitive: args.int() != 0,
                must_be_unique: args.int() != 0,
            }),
            Predefined::Integer => Rule::Integer(Range { precision: args.int(), low: args.long(), high: args.long() }),
            Predefined::Numeric => {
                Rule::Numeric(Range { precision: args.int(), low: args.double(), high: args.double() })
            }
            Predefined::Pattern => {
                let pattern = ptr::NonNull::new(args.pointer())?;
                Rule::Pattern(Regex::new(CStr::from_ptr(pattern.as_ptr().cast()))?)
            }
            Predefined::Ipv4 => Rule::Ipv4,
        })
    }
}

/// # Safety
///
/// `list` is null, or C strings that end with a null pointer.
unsafe fn read_words(list: *const *mut c_char) -> Vec<Text> {
    // SAFETY: the caller's promise.
    unsafe { until_null(list).map(|word| decode(CStr::from_ptr(word).to_bytes())).collect() }
}

/// Gives a field a type, which takes the arguments that follow; null takes its type away.
pub unsafe fn set_field_type(field: *mut FIELD, fieldtype: *mut FIELDTYPE, args: Varargs) -> c_int {
    FIELDS.configure(field, |field| {
        let fieldtype = (!fieldtype.is_null()).then(|| TypeInUse::new(fieldtype)).transpose()?;
        field.set_validator(None);
        if let Some(fieldtype) = fieldtype {
            // SAFETY: the arguments are those that the manual gives for the type.
            field.set_validator(Some(Rc::new(unsafe { Binding::new(fieldtype, args) }.ok_or(Error::System)?)));
        }
        Ok(())
    })
}

/// Returns a field's type.
pub fn field_type(field: *const FIELD) -> *mut FIELDTYPE {
    FIELDS.setting(field, |field| field.type_addresses()[0].cast_mut().cast())
}

/// Returns the argument that a field's type made.
pub fn field_arg(field: *const FIELD) -> *mut c_void {
    FIELDS.setting(field, |field| field.type_addresses()[1].cast_mut())
}
