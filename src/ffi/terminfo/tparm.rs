//! Expanding parameterized strings.

use std::ffi::{c_char, c_int};
use std::ptr::null_mut;

use crate::ffi::arguments::{FromC, Out, Text};
use crate::ffi::replies::REPLIES;
use crate::ffi::types::outcome;
use crate::ffi::varargs::Varargs;
use crate::runtime::Call;
use crate::sys::memory;
use crate::sys::shared::Shared;
use crate::terminfo::{Expander, MAX_PARAMETERS, Signature, Value};

type Template<'a> = Option<(&'a [u8], Signature)>;

/// Expands a string with up to nine parameters, each a long or a string.
pub unsafe fn tparm(call: &mut Call, str: Text, args: Varargs) -> *mut c_char {
    let template = trusted(call, str);
    // SAFETY: the arguments are those that the string asks for, and its numbers are longs.
    unsafe { expand(call, template, || args.long() as c_int, || string(args)) }
}

/// Expands a string with up to nine parameters, each an int or a string.
pub unsafe fn tiparm(call: &mut Call, str: Text, args: Varargs) -> *mut c_char {
    let template = trusted(call, str);
    // SAFETY: the arguments are those that the string asks for, and its numbers are ints.
    unsafe { expand(call, template, || args.int(), || string(args)) }
}

/// Expands a string only if it takes this many parameters, with strings where the mask has a bit.
pub unsafe fn tiparm_s(call: &mut Call, expected: c_int, mask: c_int, str: Text, args: Varargs) -> *mut c_char {
    let template = parse(str, Signature::of).filter(|&(_, signature)| describe(signature) == (expected, mask));
    // SAFETY: the string has just been seen to ask for the arguments that the caller described.
    unsafe { expand(call, template, || args.int(), || string(args)) }
}

/// Tells how many parameters a string takes, and in a mask which of them are strings.
pub fn tiscan_s(expected: Out<c_int>, mask: Out<c_int>, str: Text) -> c_int {
    outcome(
        parse(str, Signature::of)
            .map(|(_, signature)| describe(signature))
            .map(|(count, strings)| (expected.set(count), mask.set(strings))),
    )
}

/// Expands a string only if it takes no more than `limit` parameters, all of them numbers.
pub(super) fn expand_at_most(call: &mut Call, limit: c_int, str: Text, number: impl FnMut() -> c_int) -> *mut c_char {
    let fits = |(count, strings)| count <= limit && strings == 0;
    expand(
        call,
        parse(str, Signature::for_arguments).filter(|&(_, signature)| fits(describe(signature))),
        number,
        || None,
    )
}

#[inline]
fn parse(str: Text, signature: impl Fn(&[u8]) -> Signature) -> Template {
    str.bytes().ok().map(|template| (template, signature(template)))
}

/// The expander that has the static variables of the current terminal.
pub(super) fn expander(call: &Call) -> &'static Shared<Expander> {
    call.terminal().map_or(&REPLIES.expander, |terminal| &terminal.expander)
}

fn describe(signature: Signature) -> (c_int, c_int) {
    (signature.count() as c_int, signature.strings.into())
}

/// Takes the types of the arguments from the template, unless the entry gives a capability the wrong ones.
fn trusted<'a>(call: &Call, str: Text<'a>) -> Template<'a> {
    parse(str, Signature::for_arguments).filter(|&(text, signature)| {
        signature.strings == 0 || call.description().is_none_or(|it| !it.entry().mistypes(text, signature))
    })
}

/// The next argument as a string. Nothing says what an extended capability takes, so a number that was passed for
/// its `%s` is caught here.
///
/// # Safety
///
/// There is such an argument, and if it is a mapped address, it is that of a string which outlives the result.
unsafe fn string<'a>(args: Varargs) -> Option<&'a [u8]> {
    // SAFETY: an address is followed only if it is mapped.
    unsafe {
        let pointer = args.pointer();
        (pointer.is_null() || memory::is_mapped(pointer.addr()))
            .then(|| Text::from_c(pointer.cast()).bytes().unwrap_or_default())
    }
}

fn expand<'a>(
    call: &mut Call,
    template: Template,
    mut number: impl FnMut() -> c_int,
    mut string: impl FnMut() -> Option<&'a [u8]>,
) -> *mut c_char {
    let Some((template, signature)) = template else { return null_mut() };
    let mut params = [Value::Number(0); MAX_PARAMETERS];
    for (index, param) in params.iter_mut().enumerate().take(signature.count()) {
        let Some(value) =
            (if signature.is_string(index) { string().map(Value::String) } else { Some(Value::Number(number())) })
        else {
            return null_mut();
        };
        *param = value;
    }
    store_result(call, template, &params)
}

fn store_result(call: &mut Call, template: &[u8], params: &[Value]) -> *mut c_char {
    // The buffer is moved out whole, so a call from a signal handler meanwhile finds an empty one.
    let mut buffer = REPLIES.spare_expansion.replace(&mut call.permit, Vec::new());
    buffer.clear();
    if expander(call).get_mut(&mut call.permit).expand(template, params, &mut buffer).is_err() {
        return null_mut();
    }
    buffer.push(0);
    let result = buffer.as_mut_ptr().cast();
    let previous = REPLIES.expansion.replace(&mut call.permit, buffer);
    REPLIES.spare_expansion.set(&mut call.permit, previous);
    result
}
