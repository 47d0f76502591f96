//! The pointers that programs pass, each kind in a type whose methods are safe.
//!
//! Only an export makes one, from what C gave it, and it cannot outlive that call. So what C promises of each kind is
//! relied on here, once.

use std::cell::Cell;
use std::ffi::{CStr, c_char, c_int, c_short, c_void};
use std::marker::PhantomData;
use std::mem::MaybeUninit;

use libc::{FILE, wchar_t};

use super::types::{OK, WINDOW, attr_t, outcome};
use crate::cell::{Attributes, Rendition, abi};
use crate::runtime::{Call, WindowRef, editing};
use crate::window::{Refused, Result, Window, WindowState};

/// How an export wraps a pointer.
pub(super) trait FromC {
    type Target;

    /// # Safety
    ///
    /// The pointer is null or is what the wrapper's description says, for as long as the wrapper is in use.
    unsafe fn from_c(pointer: *const Self::Target) -> Self;
}

impl<T> FromC for Option<&T> {
    type Target = T;

    #[inline(always)]
    unsafe fn from_c(pointer: *const T) -> Self {
        // SAFETY: the program passes a value to be read, and does not change it during the call.
        unsafe { pointer.as_ref() }
    }
}

/// A `WINDOW *`, which is null or came from this library. The window may have been deleted, since its memory stays.
#[derive(Clone, Copy)]
pub struct WindowPointer(pub(super) Option<WindowRef>);
/// The same, where C has `const`.
pub type ConstWindowPointer = WindowPointer;

impl FromC for WindowPointer {
    type Target = WINDOW;

    #[inline(always)]
    unsafe fn from_c(pointer: *const WINDOW) -> Self {
        // SAFETY: a window's memory is never freed, and all of it is changed only through cells.
        Self(unsafe { pointer.as_ref() })
    }
}

impl WindowPointer {
    #[inline(always)]
    pub(super) fn get(self) -> Result<WindowRef> {
        self.0.ok_or(Refused)
    }

    /// The window's place, cursor and options.
    #[inline(always)]
    pub(super) fn state(self, call: &Call) -> Option<&WindowState> {
        self.0?.state(&call.permit)
    }

    #[inline(always)]
    pub(super) fn state_mut(self, call: &mut Call) -> Option<&mut WindowState> {
        self.0?.state_mut(&mut call.permit)
    }

    /// Changes something of the window other than its cells.
    #[inline(always)]
    pub(super) fn adjust(self, call: &mut Call, change: impl FnOnce(&mut WindowState)) -> c_int {
        outcome(self.state_mut(call).map(change))
    }

    #[inline(always)]
    pub(super) fn view<T>(self, call: &mut Call, read: impl FnOnce(&mut Window) -> T) -> Option<T> {
        editing::view(call, self.0?, read)
    }

    /// Changes the window's cells.
    #[inline(always)]
    pub(super) fn edit(self, call: &mut Call, change: impl FnOnce(&mut Window) -> Result) -> c_int {
        outcome(self.get().and_then(|window| editing::edit(call, window, change)))
    }

    /// [`edit`](Self::edit) for a change that cannot be refused.
    #[inline(always)]
    pub(super) fn draw(self, call: &mut Call, change: impl FnOnce(&mut Window)) -> c_int {
        outcome(self.get().and_then(|window| editing::draw(call, window, change)))
    }

    /// Lends the window to the quick path of an entry point, which cannot panic.
    #[inline(always)]
    pub(super) fn quickly<T>(self, call: &mut Call, work: impl FnOnce(&mut Window) -> Option<T>) -> Option<T> {
        self.0?.lend_as_it_is(&mut call.permit, 0, work)?
    }

    /// Lets `add` try the same, unless the window asks for more after each change.
    #[inline(always)]
    pub(super) fn try_add(self, call: &mut Call, add: impl FnOnce(&mut Window) -> bool) -> Option<c_int> {
        self.quickly(
            call,
            #[inline(always)]
            |window| (!(window.immed_ok | window.sync_ok) && add(window)).then_some(OK),
        )
    }
}

/// A string that ends with a null. The `(char *) -1` with which `tigetstr` fails counts as none.
#[derive(Clone, Copy)]
pub struct Text<'a>(pub(super) Option<&'a CStr>);
/// The same, where C lacks `const`.
pub type MutText<'a> = Text<'a>;

impl FromC for Text<'_> {
    type Target = c_char;

    #[inline(always)]
    unsafe fn from_c(pointer: *const c_char) -> Self {
        // SAFETY: any other address is that of a string.
        Self((!matches!(pointer.addr(), 0 | usize::MAX)).then(|| unsafe { CStr::from_ptr(pointer) }))
    }
}

impl<'a> Text<'a> {
    #[inline(always)]
    pub(super) fn bytes(self) -> Result<&'a [u8]> {
        self.0.map(CStr::to_bytes).ok_or(Refused)
    }
}

/// A termcap name, which need not end after its two characters.
#[derive(Clone, Copy)]
pub struct TermcapId<'a>(pub(super) &'a [u8]);

impl FromC for TermcapId<'_> {
    type Target = u8;

    #[inline(always)]
    unsafe fn from_c(pointer: *const u8) -> Self {
        // SAFETY: nothing past the two characters or past a null is read.
        Self(unsafe { super::arrays::until(pointer, 2, |&byte| byte == 0) }.unwrap_or_default())
    }
}

/// A wide string that ends with a null.
#[derive(Clone, Copy)]
pub struct WideText<'a>(pub(super) Result<&'a [u32]>);

impl FromC for WideText<'_> {
    type Target = wchar_t;

    #[inline(always)]
    unsafe fn from_c(pointer: *const wchar_t) -> Self {
        // SAFETY: with no limit, the string is read up to the null that it has.
        Self(unsafe { super::arrays::codes(pointer, -1) })
    }
}

/// Room for one result, which the program may not have asked for. Several may be the same place.
pub struct Out<'a, T>(*mut T, PhantomData<&'a MaybeUninit<T>>);

impl<T> FromC for Out<'_, T> {
    type Target = T;

    #[inline(always)]
    unsafe fn from_c(pointer: *const T) -> Self {
        Self(pointer.cast_mut(), PhantomData)
    }
}

impl<T> Out<'_, T> {
    #[inline(always)]
    pub(super) fn is_wanted(&self) -> bool {
        !self.0.is_null()
    }

    /// Stores the result if it is wanted, and says whether it was.
    #[inline(always)]
    pub(super) fn set(&self, value: T) -> bool {
        // SAFETY: there is room for a `T`, and no reference to it is kept.
        self.is_wanted().then(|| unsafe { self.0.write(value) }).is_some()
    }
}

/// A value that is read and may be replaced. Several may be the same place.
pub type InOut<'a, T> = Option<&'a Cell<T>>;

/// The `opts` beside a pair argument: if given, an `int` that stands in for it. ABI 5 gives it no meaning.
#[derive(Clone, Copy, Default)]
pub struct PairOption(Option<c_int>);
/// The same, where C has `const`.
pub type ConstPairOption = PairOption;

impl FromC for PairOption {
    type Target = c_int;

    #[inline(always)]
    unsafe fn from_c(pointer: *const c_int) -> Self {
        if abi::IS_5 {
            return Self((!pointer.is_null()).then_some(0));
        }
        // SAFETY: the option is an `int` to be read.
        Self(unsafe { Option::<&c_int>::from_c(pointer) }.copied())
    }
}

impl PairOption {
    #[inline(always)]
    pub(super) fn or(self, pair: c_short) -> c_int {
        self.0.filter(|_| !abi::IS_5).unwrap_or(abi::pair(pair.into()))
    }

    #[inline(always)]
    pub(super) fn is_given(self) -> bool {
        self.0.is_some()
    }

    /// Whether it is given though the ABI reserves it, which some functions refuse.
    #[inline(always)]
    pub(super) fn is_reserved(self) -> bool {
        abi::IS_5 && self.is_given()
    }

    /// The rendition for separate attribute and pair arguments.
    #[inline(always)]
    pub(super) fn rendition(self, attrs: attr_t, pair: c_short) -> Result<Rendition> {
        Ok(Rendition::new(Attributes::from_bits_truncate(attrs), u16::try_from(self.or(pair)).map_err(|_| Refused)?))
    }
}

/// The `opts` beside a pair result: room for an `int` that gets the whole pair.
pub type PairResult<'a> = Out<'a, c_int>;

/// Gives a pair as a `short`, and through the option beside it.
#[inline(always)]
pub(super) fn give_pair(rendition: Rendition, pair: &Out<c_short>, opts: &PairResult) {
    pair.set(c_short::try_from(rendition.pair()).unwrap_or(c_short::MAX));
    if !abi::IS_5 {
        opts.set(rendition.pair().into());
    }
}

/// An open `FILE`.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Stream<'a>(*mut FILE, PhantomData<&'a c_void>);

impl FromC for Stream<'_> {
    type Target = FILE;

    unsafe fn from_c(pointer: *const FILE) -> Self {
        Self(pointer.cast_mut(), PhantomData)
    }
}

unsafe extern "C" {
    safe static stdin: Stream<'static>;
    safe static stdout: Stream<'static>;
}

impl Stream<'_> {
    pub(super) fn standard_input() -> Self {
        stdin
    }

    pub(super) fn standard_output() -> Self {
        stdout
    }

    /// The stream, unless it is null.
    pub(super) fn given(self) -> Option<Self> {
        (!self.0.is_null()).then_some(self)
    }

    pub(super) fn descriptor(self) -> c_int {
        // SAFETY: a stream that is given is open.
        self.given().map_or(-1, |stream| unsafe { libc::fileno(stream.0) })
    }

    pub(super) fn flush(self) {
        // SAFETY: the stream is open, or null, which stands for all.
        unsafe { libc::fflush(self.0) };
    }

    pub(super) fn read_byte(self) -> Option<u8> {
        // SAFETY: fgetc needs only an open stream.
        u8::try_from(unsafe { libc::fgetc(self.given()?.0) }).ok()
    }

    pub(super) fn write(self, bytes: &[u8]) -> bool {
        // SAFETY: the stream is open, and the pointer and length are those of a slice.
        self.given()
            .is_some_and(|it| unsafe { libc::fwrite(bytes.as_ptr().cast(), 1, bytes.len(), it.0) } == bytes.len())
    }
}
