//! Expanding parameterized strings.

use std::ffi::{c_char, c_int};
use std::ptr::null_mut;

use super::{c_string, terminal};
use crate::ffi::pointers::store_each;
use crate::ffi::types::{ERR, OK};
use crate::ffi::varargs::Varargs;
use crate::sys::memory;
use crate::terminfo::{Expander, MAX_PARAMETERS, Signature, Value};

/// The latest result, and a buffer for the next: a result may be the template or an argument of the next call.
static mut RESULT: Vec<u8> = Vec::new();
static mut SPARE: Vec<u8> = Vec::new();

/// The static variables while there is no terminal to hold them.
static mut EXPANDER: Expander = Expander::new();

/// Expands a string with up to nine parameters, each a long or a string.
pub unsafe fn tparm(str: *const c_char, args: Varargs) -> *mut c_char {
    // SAFETY: the entry point's contract.
    unsafe { expand_trusted(str, args, || args.long() as c_int) }
}

/// Expands a string with up to nine parameters, each an int or a string.
pub unsafe fn tiparm(str: *const c_char, args: Varargs) -> *mut c_char {
    // SAFETY: the entry point's contract.
    unsafe { expand_trusted(str, args, || args.int()) }
}

/// Expands a string only if it takes this many parameters, with strings where the mask has a bit.
pub unsafe fn tiparm_s(expected: c_int, mask: c_int, str: *const c_char, args: Varargs) -> *mut c_char {
    // SAFETY: the entry point's contract, and the arguments are read as the caller described them.
    unsafe {
        let template = parse(str).filter(|&(_, signature)| describe(signature) == (expected, mask));
        expand(template, || args.int(), || args.pointer().cast())
    }
}

/// Tells how many parameters a string takes, and in a mask which of them are strings.
pub unsafe fn tiscan_s(expected: *mut c_int, mask: *mut c_int, str: *const c_char) -> c_int {
    // SAFETY: the entry point's contract.
    unsafe {
        let Some((count, strings)) = parse(str).map(|(_, signature)| describe(signature)) else { return ERR };
        store_each(&[(expected, count), (mask, strings)]);
    }
    OK
}

/// Expands a string only if it takes no more than `limit` parameters, all of them numbers.
pub(super) unsafe fn expand_at_most(limit: c_int, str: *const c_char, number: impl FnMut() -> c_int) -> *mut c_char {
    let fits = |(count, strings)| count <= limit && strings == 0;
    // SAFETY: the caller passes null or a C string, and no string parameter is read.
    unsafe { expand(parse(str).filter(|&(_, signature)| fits(describe(signature))), number, null_mut) }
}

pub(super) unsafe fn parse<'a>(str: *const c_char) -> Option<(&'a [u8], Signature)> {
    // SAFETY: the caller passes null or a C string.
    let template = unsafe { c_string(str) }?.to_bytes();
    Some((template, Signature::of(template)))
}

/// The expander that has the static variables of the current terminal.
pub(super) fn expander<'a>() -> &'a mut Expander {
    let fallback = &raw mut EXPANDER;
    // SAFETY: these functions return a static buffer, so a program cannot run two of them at once.
    terminal::current().map_or_else(|| unsafe { &mut *fallback }, |terminal| &mut terminal.expander)
}

fn describe(signature: Signature) -> (c_int, c_int) {
    (signature.count() as c_int, signature.strings.into())
}

/// Takes the types of the arguments from the template, unless the entry gives a capability the wrong ones.
unsafe fn expand_trusted(str: *const c_char, args: Varargs, number: impl FnMut() -> c_int) -> *mut c_char {
    let is_mistyped =
        |template, signature| terminal::current().is_some_and(|it| it.loaded.mistypes(template, signature));
    // SAFETY: the caller passes null or a C string, and the arguments that it asks for.
    unsafe {
        let template = parse(str).filter(|&(template, signature)| !is_mistyped(template, signature));
        expand(template, number, || args.pointer().cast())
    }
}

unsafe fn expand(
    template: Option<(&[u8], Signature)>,
    mut number: impl FnMut() -> c_int,
    mut string: impl FnMut() -> *mut c_char,
) -> *mut c_char {
    let Some((template, signature)) = template else { return null_mut() };
    let mut params = [Value::Number(0); MAX_PARAMETERS];
    for (index, param) in params.iter_mut().enumerate().take(signature.count()) {
        if signature.is_string(index) {
            // SAFETY: the caller passes a string where the template takes one.
            let Some(value) = (unsafe { string_value(string()) }) else { return null_mut() };
            *param = value;
        } else {
            *param = Value::Number(number());
        }
    }
    store_result(template, &params)
}

/// Nothing says what an extended capability takes, so a number that was passed for its `%s` is caught here.
unsafe fn string_value<'a>(pointer: *const c_char) -> Option<Value<'a>> {
    // SAFETY: a mapped address that the caller passed as a string is one.
    let bytes = || unsafe { c_string(pointer) }.unwrap_or_default().to_bytes();
    (pointer.is_null() || memory::is_mapped(pointer.addr())).then(|| Value::String(bytes()))
}

fn store_result(template: &[u8], params: &[Value]) -> *mut c_char {
    // SAFETY: the buffer is moved out whole, so a call from a signal handler meanwhile finds an empty one.
    let mut buffer = unsafe { (&raw mut SPARE).replace(Vec::new()) };
    buffer.clear();
    if expander().expand(template, params, &mut buffer).is_err() {
        return null_mut();
    }
    buffer.push(0);
    let result = buffer.as_mut_ptr().cast();
    // SAFETY: as above, and moving a vector leaves its bytes where they are.
    unsafe { SPARE = (&raw mut RESULT).replace(buffer) };
    result
}
