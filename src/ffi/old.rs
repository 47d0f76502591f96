//! What the panel, menu and form libraries still reach windows through, until they move into the runtime.
#![allow(clippy::undocumented_unsafe_blocks, unsafe_op_in_unsafe_fn)]

use std::ffi::c_int;
use std::ptr::null_mut;

use super::arguments::FromC;
use super::curses;
use super::home::begin;
pub(crate) use super::types::{SCREEN, WINDOW};
use crate::cell::Charset;
use crate::runtime::{Call, WindowRef, editing};
use crate::window::{Window, WindowState};

fn call() -> &'static mut Call {
    static CALL: crate::sys::shared::Shared<Option<Call>> = crate::sys::shared::Shared::new(None);
    unsafe { (*CALL.as_ptr()).insert(begin()) }
}

pub(crate) unsafe fn live(win: *const WINDOW) -> Option<WindowRef> {
    win.as_ref().filter(|it| it.is_live(&call().permit))
}

pub(crate) unsafe fn state_of<'a>(win: *const WINDOW) -> Option<&'a mut WindowState> {
    live(win)?.state_mut(&mut call().permit)
}

pub(crate) unsafe fn draw(win: *mut WINDOW, change: impl FnOnce(&mut Window)) -> c_int {
    super::types::outcome(live(win).and_then(|it| editing::draw(&mut begin(), it, change).ok()))
}

pub(crate) unsafe fn view<T>(win: *mut WINDOW, read: impl FnOnce(&mut Window) -> T) -> Option<T> {
    editing::view(&mut begin(), live(win)?, read)
}

macro_rules! forward {
    ($($module:ident::$name:ident($($argument:ident),*) -> $result:ty;)*) => {$(
        pub(crate) unsafe fn $name(win: *mut WINDOW, $($argument: c_int),*) -> $result {
            curses::$module::$name(&mut begin(), FromC::from_c(win), $($argument),*)
        }
    )*};
}

forward! {
    cursor::wmove(y, x) -> c_int;
    touch::untouchwin() -> c_int;
    window::delwin() -> c_int;
    window::derwin(a, b, y, x) -> *mut WINDOW;
    window::wcursyncup() -> ();
    window::wsyncup() -> ();
}

#[allow(clippy::too_many_arguments)]
pub(crate) unsafe fn copywin(
    from: *const WINDOW,
    to: *mut WINDOW,
    a: c_int,
    b: c_int,
    c: c_int,
    d: c_int,
    e: c_int,
    f: c_int,
    g: c_int,
) -> c_int {
    curses::overlay::copywin(&mut begin(), FromC::from_c(from), FromC::from_c(to), a, b, c, d, e, f, g)
}

pub(crate) fn charset() -> Charset {
    Charset::current()
}

pub(crate) fn tab_size() -> c_int {
    call().tab_size()
}

pub(crate) unsafe fn screen_of(win: *const WINDOW) -> Option<*mut SCREEN> {
    Some(call().screen_of(live(win)?)?.as_ptr())
}

pub(crate) fn screen_or_current(sp: *mut SCREEN) -> Option<*mut SCREEN> {
    let call = call();
    call.choose(sp).then(|| Some(call.screen()?.as_ptr()))?
}

pub(crate) fn standard_of(sp: *mut SCREEN) -> *mut WINDOW {
    let screen = call().runtime.screen_at(sp);
    screen.and_then(|it| it.parts(&call().permit).stdscr).map_or(null_mut(), |it| it.as_ptr())
}

pub(crate) fn standard() -> *mut WINDOW {
    screen_or_current(null_mut()).map_or(null_mut(), standard_of)
}

pub(crate) unsafe fn new_pad_beside(win: *mut WINDOW, lines: c_int, columns: c_int) -> Option<*mut WINDOW> {
    let call = &mut begin();
    call.choose(screen_of(win)?);
    Some(curses::pad::newpad(call, lines, columns))
}

pub(crate) unsafe fn until_null<T>(array: *const *mut T) -> impl Iterator<Item = *mut T> {
    super::arrays::until(array, usize::MAX, |it| it.is_null()).unwrap_or_default().to_vec().into_iter()
}

pub(crate) unsafe fn store_each(results: &[(*mut c_int, c_int)]) {
    results.iter().filter(|it| !it.0.is_null()).for_each(|&(place, value)| place.write(value));
}

pub(crate) unsafe fn bytes<'a>(text: *const std::ffi::c_char, n: c_int) -> crate::window::Result<&'a [u8]> {
    super::arrays::bytes(text, n)
}

pub(crate) use super::input::mouse::MEVENT;

pub(crate) unsafe fn getmouse(event: *mut MEVENT) -> c_int {
    super::input::mouse::getmouse(&mut begin(), FromC::from_c(event))
}

pub(crate) unsafe fn ungetmouse(event: *mut MEVENT) -> c_int {
    super::input::mouse::ungetmouse(&mut begin(), FromC::from_c(event.cast()))
}

pub(crate) unsafe fn wenclose(win: *const WINDOW, y: c_int, x: c_int) -> bool {
    super::input::mouse::wenclose(&begin(), FromC::from_c(win), y, x)
}

pub(crate) unsafe fn wmouse_trafo(win: *const WINDOW, y: *mut c_int, x: *mut c_int, to_screen: bool) -> bool {
    super::input::mouse::wmouse_trafo(
        &begin(),
        FromC::from_c(win),
        FromC::from_c(y.cast()),
        FromC::from_c(x.cast()),
        to_screen,
    )
}
