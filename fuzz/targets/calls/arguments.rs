//! Arguments drawn from the fuzzer's bytes. Each type has the layout of the C type that it stands for.

use std::ffi::{CStr, c_char, c_int, c_short, c_uint, c_void};
use std::ptr::{null, null_mut};

use curses::cell::{ComplexChar, Rendition};

pub const WINDOW: usize = 0;
pub const PANEL: usize = 1;
pub const ITEM: usize = 2;
pub const MENU: usize = 3;
pub const FIELD: usize = 4;
pub const FORM: usize = 5;

const TEXTS: [&CStr; 12] = [
    c"",
    c"a",
    c"two words",
    c"a line that is longer than the screen is wide",
    c"日本語のテキスト",
    c"x日",
    c"e\u{301}\u{302}\u{303}\u{304}\u{305}\u{306}",
    c"\u{301}",
    c"\t\n\r\x08",
    c"\n\n\n",
    c"\x1b[2J\x7f\u{9b}",
    c"\xe6\x97\xff",
];

const CODES: [u32; 13] = [0, 8, 9, 10, 0x1b, 0x20, 0x61, 0x9b, 0x301, 0x20d0, 0x65e5, 0x1f600, u32::MAX];

/// What is left of the input, and what the calls so far have made.
pub struct Script<'a> {
    bytes: &'a [u8],
    /// By kind. Freed objects stay, to be passed again.
    pub objects: [Vec<*mut c_void>; 6],
    /// Memory that the library may hold on to.
    lists: Vec<Vec<*mut c_void>>,
    words: Vec<u32>,
    characters: Vec<ComplexChar>,
}

impl<'a> Script<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { bytes, objects: Default::default(), lists: Vec::new(), words: Vec::new(), characters: Vec::new() }
    }

    pub fn is_finished(&self) -> bool {
        self.bytes.is_empty()
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[usize::from(self.byte()) % choices.len()]
    }

    pub fn byte(&mut self) -> u8 {
        self.bytes.split_off_first().copied().unwrap_or(0)
    }

    /// Mostly a number on or near the screen.
    fn number(&mut self, extremes: &[c_int]) -> c_int {
        match self.byte() {
            ..128 => c_int::from(self.byte() % 8),
            128..240 => c_int::from(self.byte() % 36) - 3,
            _ => self.pick(extremes),
        }
    }

    fn chtype(&mut self) -> u32 {
        u32::from_le_bytes([self.byte(), self.byte() % 4, self.byte(), 0])
    }

    fn character(&mut self) -> ComplexChar {
        let codes = [self.pick(&CODES), self.pick(&[0, 0, 0x301, 0x20d0, 0x1b])];
        ComplexChar::new(&codes, Rendition::from_chtype(self.chtype()))
    }
}

pub trait Argument {
    fn draw(script: &mut Script) -> Self;
}

/// A result, which may be an object for later calls.
pub trait Outcome: Sized {
    fn keep(self, _script: &mut Script) {}
}

impl Outcome for () {}

macro_rules! arguments {
    ($($(#[$doc:meta])* $name:ident($layout:ty) = |$script:ident| $value:expr;)*) => {$(
        $(#[$doc])*
        #[repr(transparent)]
        pub struct $name(pub $layout);

        impl Argument for $name {
            fn draw($script: &mut Script) -> Self {
                Self($value)
            }
        }
    )*};
}

arguments! {
    Int(c_int) = |script| script.number(&[c_int::MIN, c_int::MAX, -32768, 32767, 32768, 65536, 300]);
    Short(c_short) = |script| Int::draw(script).0 as c_short;
    /// A number of rows or columns. None is both large and allowed, since that would only be slow.
    Side(c_int) = |script| script.number(&[c_int::MIN, c_int::MAX, 32768, 70]);
    Switch(bool) = |script| script.byte() % 2 == 1;
    Chtype(c_uint) = |script| script.chtype();
    Options(c_int) = |script| c_int::from(script.byte()) << (script.byte() % 5);
    /// A request or a character for `menu_driver` or `form_driver`.
    Request(c_int) = |script| c_int::from(script.byte()) % 60 + script.pick(&[0, 60, 512, 512]);
    Null(*const c_void) = |_script| null();
    Text(*const c_char) = |script| script.pick(&TEXTS).as_ptr();
    /// Wide characters or `chtype`s that end with a zero.
    Words(*const u32) = |script| {
        script.words = (0..script.byte() % 8).map(|_| script.pick(&CODES)).chain([0]).collect();
        script.words.as_ptr()
    };
    /// One `cchar_t`, or several that end with a null one.
    Characters(*const ComplexChar) = |script| {
        script.characters = (0..=script.byte() % 6).map(|_| script.character()).chain([ComplexChar::NULL]).collect();
        script.characters.as_ptr()
    };
    /// Room for whatever one row is read into.
    Buffer(*mut u32) = |script| {
        script.words = vec![0; 2048];
        script.words.as_mut_ptr()
    };
}

/// An object of one kind that an earlier call returned, or null.
#[repr(transparent)]
pub struct Object<const KIND: usize>(pub *mut c_void);

impl<const KIND: usize> Argument for Object<KIND> {
    fn draw(script: &mut Script) -> Self {
        let choice = usize::from(script.byte());
        let made = &script.objects[KIND];
        Self(if made.is_empty() || choice == 255 { null_mut() } else { made[choice % made.len()] })
    }
}

impl<const KIND: usize> Outcome for Object<KIND> {
    fn keep(self, script: &mut Script) {
        script.objects[KIND].extend(Some(self.0).filter(|object| !object.is_null()));
    }
}

/// The newest objects of one kind, then a null.
#[repr(transparent)]
pub struct List<const KIND: usize>(*mut *mut c_void);

impl<const KIND: usize> Argument for List<KIND> {
    fn draw(script: &mut Script) -> Self {
        let count = usize::from(script.byte() % 12);
        Self::of_newest(count, script)
    }
}

impl<const KIND: usize> List<KIND> {
    pub fn of_newest(count: usize, script: &mut Script) -> Self {
        let mut list: Vec<_> = script.objects[KIND].iter().rev().take(count).copied().chain([null_mut()]).collect();
        let pointer = list.as_mut_ptr();
        script.lists.push(list);
        Self(pointer)
    }
}
