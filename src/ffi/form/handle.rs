//! From the pointers that programs hold to fields and forms.

use std::ffi::c_int;
use std::marker::PhantomData;
use std::rc::Rc;
use std::sync::OnceLock;

use super::host::Curses;
use super::layout::{FIELD, FORM};
use crate::eti::{Error, Result};
use crate::ffi::eti;
use crate::ffi::registry::Addresses;
use crate::form::{Field, Form, WindowId};

pub(super) static FIELDS: Handles<FIELD, Field> = Handles::new(Field::template);
pub(super) static FORMS: Handles<FORM, Form> = Handles::new(|| Rc::new(Form::new(&Curses, WindowId::NONE)));

/// The live objects of type `T`, which programs know as `C`. The program owns one count of each, so an object that
/// a callback frees lasts until the call that is using it returns.
pub(super) struct Handles<C, T> {
    addresses: Addresses,
    /// The object that a null pointer stands for, whose settings new objects start from.
    template: OnceLock<usize>,
    make_template: fn() -> Rc<T>,
    c_type: PhantomData<fn() -> C>,
}

impl<C, T> Handles<C, T> {
    const fn new(make_template: fn() -> Rc<T>) -> Self {
        Self { addresses: Addresses::new(), template: OnceLock::new(), make_template, c_type: PhantomData }
    }

    pub(super) fn hand_out(&self, object: Rc<T>) -> *mut C {
        let pointer = Rc::into_raw(object);
        self.addresses.insert(pointer.expose_provenance());
        pointer.cast_mut().cast()
    }

    /// Takes away the program's count.
    pub(super) fn take_back(&self, object: Rc<T>) {
        let pointer = Rc::as_ptr(&object);
        if self.addresses.remove(pointer.addr()) {
            // SAFETY: `hand_out` gave up this count, and only one call finds the address to remove.
            unsafe { Rc::decrement_strong_count(pointer) };
        }
    }

    #[inline(never)]
    pub(super) fn get(&self, pointer: *const C) -> Result<Rc<T>> {
        let is_live = self.addresses.contains(pointer.addr());
        // SAFETY: the program still owns a count of an object whose address is listed.
        if is_live { Ok(unsafe { share(pointer.addr()) }) } else { Err(Error::BadArgument) }
    }

    #[inline(never)]
    fn get_or_template(&self, pointer: *const C) -> Result<Rc<T>> {
        if pointer.is_null() { Ok(self.template()) } else { self.get(pointer) }
    }

    pub(super) fn template(&self) -> Rc<T> {
        let address = self.template.get_or_init(|| Rc::into_raw((self.make_template)()).expose_provenance());
        // SAFETY: the count that was given up above is never taken back.
        unsafe { share(*address) }
    }

    /// Acts on an object and reports the result.
    pub(super) fn act(&self, pointer: *const C, action: impl FnOnce(Rc<T>) -> Result) -> c_int {
        eti::report_result(self.get(pointer).and_then(action))
    }

    /// Like `act`, with null for the template.
    pub(super) fn configure(&self, pointer: *const C, action: impl FnOnce(&T) -> Result) -> c_int {
        eti::report_result(self.get_or_template(pointer).and_then(|object| action(&object)))
    }

    /// Like `configure`, for a change that cannot fail.
    pub(super) fn set(&self, pointer: *const C, change: impl FnOnce(&T)) -> c_int {
        eti::report_result(self.get_or_template(pointer).map(|object| change(&object)))
    }

    /// Reads a setting, with null for the template. A freed object gives zero.
    pub(super) fn setting<V: Default>(&self, pointer: *const C, read: impl FnOnce(&T) -> V) -> V {
        self.get_or_template(pointer).map(|object| read(&object)).unwrap_or_default()
    }
}

/// # Safety
///
/// `address` came from `Rc::<T>::into_raw`, and that count has not been taken back.
unsafe fn share<T>(address: usize) -> Rc<T> {
    let pointer = std::ptr::with_exposed_provenance(address);
    // SAFETY: the caller's promise. The new count is the result's own.
    unsafe {
        Rc::<T>::increment_strong_count(pointer);
        Rc::from_raw(pointer)
    }
}
