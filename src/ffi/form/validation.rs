//! Giving a field a type.

use std::ffi::{CStr, c_char, c_int, c_void};

use super::buffer::decode;
use super::fieldtype::find_type;
use super::handle::Handle;
use super::layout::{FIELD, FIELDTYPE};
use crate::ffi::eti::report_result;
use crate::ffi::layouts::objects;
use crate::ffi::varargs::Varargs;
use crate::form::types::{Arguments, Choices, Predefined, Range, Rule};
use crate::runtime::Call;
use crate::runtime::forms::lives;
use crate::sys::regex::Regex;

/// What `set_field_type` was given after a type, which is what the manual says that type takes.
struct TypeArguments {
    args: Varargs,
    tab_size: c_int,
}

impl Arguments for TypeArguments {
    fn rule(&mut self, kind: Predefined) -> Option<Rule> {
        let Self { args, tab_size } = *self;
        // SAFETY: these are the arguments of each type, and members are evaluated in the order written. The words are
        // null, or strings that end with a null pointer.
        unsafe {
            let word = |word: *mut c_char| Ok(decode(CStr::from_ptr(word), tab_size));
            Some(match kind {
                Predefined::Alphabetic => Rule::Alphabetic { least_width: args.int() },
                Predefined::Alphanumeric => Rule::Alphanumeric { least_width: args.int() },
                Predefined::Enumerated => Rule::Enumerated(Choices {
                    words: objects(args.pointer().cast(), word).ok()?,
                    is_case_sensitive: args.int() != 0,
                    must_be_unique: args.int() != 0,
                }),
                Predefined::Integer => {
                    Rule::Integer(Range { precision: args.int(), low: args.long(), high: args.long() })
                }
                Predefined::Numeric => {
                    Rule::Numeric(Range { precision: args.int(), low: args.double(), high: args.double() })
                }
                Predefined::Pattern => {
                    let pattern = std::ptr::NonNull::new(args.pointer())?;
                    Rule::Pattern(Regex::new(CStr::from_ptr(pattern.as_ptr().cast()))?)
                }
                Predefined::Ipv4 => Rule::Ipv4,
            })
        }
    }

    fn list(&mut self) -> *mut c_void {
        self.args.as_ptr().cast()
    }
}

/// Gives a field a type, which takes the arguments that follow; null takes its type away.
pub unsafe fn set_field_type(call: &mut Call, field: *mut FIELD, fieldtype: *mut FIELDTYPE, args: Varargs) -> c_int {
    let arguments = &mut TypeArguments { args, tab_size: call.tab_size() };
    let fieldtype = (!fieldtype.is_null()).then(|| find_type(call, fieldtype)).transpose();
    report_result(field.find_or_defaults(call).and_then(|field| lives::set_type(call, field, fieldtype?, arguments)))
}

/// Returns a field's type.
pub fn field_type(call: &Call, field: *const FIELD) -> *mut FIELDTYPE {
    field.setting(call, |field| field.type_addresses()[0].cast_mut().cast())
}

/// Returns the argument that a field's type made.
pub fn field_arg(call: &Call, field: *const FIELD) -> *mut c_void {
    field.setting(call, |field| field.type_addresses()[1].cast_mut())
}
