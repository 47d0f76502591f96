//! The private names that ncurses's own tools import, and a few that other programs declare for themselves.
//!
//! `tput`, `clear`, `tabs` and `tset` need nothing else. `tic`, `infocmp` and `toe` still use ncurses's libraries
//! for most of their work, and under a preload those libraries call these functions too.

use std::ffi::{c_char, c_int, c_short, c_void};
use std::ptr::{null, null_mut};
use std::sync::OnceLock;

use super::{tparm, tputs};
use crate::ffi::arguments::{MutText, Out, Stream, Text};
use crate::ffi::types::TERMINAL;
use crate::ffi::varargs::Varargs;
use crate::runtime::Call;
use crate::sys::locale;
use crate::sys::shared::Shared;
use crate::terminfo::{Expander, Kind, MAX_PARAMETERS, Signature};

/// Returns the last component of a path.
pub fn _nc_basename(path: MutText) -> *mut c_char {
    let last = path.bytes().ok().and_then(|path| path.rsplit(|&byte| byte == b'/').next());
    last.map_or(null_mut(), |last| last.as_ptr().cast_mut().cast())
}

/// Returns the name of the program at a path.
pub fn _nc_rootname(path: MutText) -> *mut c_char {
    _nc_basename(path)
}

/// Tells whether a path starts at the root.
pub fn _nc_is_abs_path(path: Text) -> bool {
    path.bytes().is_ok_and(|path| path.starts_with(b"/"))
}

/// Tells whether the locale's encoding is UTF-8.
pub fn _nc_unicode_locale() -> c_int {
    locale::is_utf8().into()
}

/// Returns a string between quotes, with escapes for what is not printable. The next call overwrites it.
pub fn _nc_visbuf(call: &mut Call, text: Text) -> *const c_char {
    static REPLY: Shared<Vec<u8>> = Shared::new(Vec::new());
    let Ok(text) = text.bytes() else { return c"(null)".as_ptr() };
    let spelled: String = text.iter().copied().map(visible).collect();
    REPLY.set(&mut call.permit, format!("\"{spelled}\"\0").into_bytes());
    REPLY.get(&call.permit).as_ptr().cast()
}

fn visible(byte: u8) -> String {
    match byte {
        b'"' | b'\\' | b'\n' | b'\r' | b'\t' => byte.escape_ascii().to_string(),
        0x08 => "\\b".into(),
        0x1b => "\\e".into(),
        b' '..=b'~' => char::from(byte).into(),
        ..b' ' | 0x7f => format!("\\^{}", char::from(byte ^ 0x40)),
        _ => format!("\\{byte:03o}"),
    }
}

/// Sends a capability as putp does, without waiting for more.
pub fn _nc_putp_flush(call: &mut Call, _name: Text, value: Text) -> c_int {
    let sent = tputs::putp(call, value);
    Stream::standard_output().flush();
    sent
}

/// Clears the static variables of a terminal's parameterized strings.
pub fn _nc_reset_tparm(call: &mut Call, term: *mut TERMINAL) {
    let expander = call.runtime.terminal_at(term).map_or_else(|| tparm::expander(call), |terminal| &terminal.expander);
    expander.set(&mut call.permit, Expander::new());
}

/// Expands a string that takes at most this many parameters, each an int.
pub unsafe fn _nc_tiparm(call: &mut Call, expected: c_int, str: Text, args: Varargs) -> *mut c_char {
    // SAFETY: no more are read than are expected, and each is an int.
    tparm::expand_at_most(call, expected, str, || unsafe { args.int() })
}

/// Marks a string's string parameters, stores the highest that it names, and returns how many it implies.
pub fn _nc_tparm_analyze(
    _term: *mut TERMINAL,
    str: Text,
    is_string: Out<[*const c_char; 9]>,
    named: Out<c_int>,
) -> c_int {
    let Ok(signature) = str.bytes().map(Signature::of) else { return 0 };
    is_string.set(std::array::from_fn::<_, MAX_PARAMETERS, _>(|at| {
        if signature.is_string(at) { c"".as_ptr() } else { null() }
    }));
    named.set(signature.named as c_int);
    signature.implied as c_int
}

/// ncurses's `struct name_table_entry`.
#[repr(C)]
struct NameRecord {
    name: &'static u8,
    kind: c_int,
    index: c_short,
    link: c_short,
}

/// Finds a standard capability of one type by its terminfo or termcap name.
pub fn _nc_find_type_entry(name: Text, kind: c_int, termcap: bool) -> *const c_void {
    static RECORDS: [[OnceLock<Vec<NameRecord>>; 2]; 3] = [const { [const { OnceLock::new() }; 2] }; 3];
    let find = || {
        let kind = *Kind::ALL.get(usize::try_from(kind).ok()?)?;
        let name = name.bytes().ok()?;
        let index = if termcap { kind.termcap_index(name) } else { kind.terminfo_index(name) }?;
        RECORDS[kind as usize][usize::from(termcap)].get_or_init(|| name_records(kind, termcap)).get(index)
    };
    find().map_or(null(), |record| std::ptr::from_ref(record).cast())
}

fn name_records(kind: Kind, termcap: bool) -> Vec<NameRecord> {
    let records = kind.names().iter().zip(0..).map(|(names, index)| {
        let name = if termcap { &names.termcap[0] } else { &names.terminfo[0] };
        NameRecord { name, kind: kind as c_int, index, link: -1 }
    });
    records.collect()
}
