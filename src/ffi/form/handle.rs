//! From the pointers that programs hold to fields and forms.

use std::ffi::c_int;

use super::layout::{FIELD, FORM};
use crate::eti::Result;
use crate::ffi::eti::report_result;
use crate::form::{Field, Form, Hosted};
use crate::runtime::Call;
use crate::runtime::forms::{self, Kind};

/// A pointer that may be null, stale or foreign.
pub(super) trait Handle: Copy {
    type Object: Default + 'static;

    fn among(self, call: &Call) -> (&'static Kind<Self::Object>, *const ());

    fn find(self, call: &Call) -> Result<&'static Self::Object> {
        let (kind, address) = self.among(call);
        kind.find(&call.permit, address)
    }

    /// Like `find`, with null for the defaults.
    fn find_or_defaults(self, call: &Call) -> Result<&'static Self::Object> {
        let (kind, address) = self.among(call);
        kind.find_or_defaults(&call.permit, address)
    }

    /// Acts on the object and reports the result.
    fn act(self, call: &mut Call, action: impl FnOnce(Hosted<Self::Object>) -> Result) -> c_int {
        report_result(self.find(call).and_then(|object| forms::hosted(call, object, action)))
    }

    /// Like `act`, with null for the defaults.
    fn configure(self, call: &mut Call, action: impl FnOnce(Hosted<Self::Object>) -> Result) -> c_int {
        report_result(self.find_or_defaults(call).and_then(|object| forms::hosted(call, object, action)))
    }

    /// Like `configure`, for a change that cannot fail.
    fn set(self, call: &mut Call, change: impl FnOnce(&Self::Object)) -> c_int {
        report_result(self.find_or_defaults(call).map(change))
    }

    /// Reads a setting, with null for the defaults. A freed object gives zero.
    fn setting<V: Default>(self, call: &Call, read: impl FnOnce(&Self::Object) -> V) -> V {
        self.find_or_defaults(call).map(read).unwrap_or_default()
    }
}

macro_rules! handles {
    ($($pointer:ty => $object:ty, $kind:ident;)+) => {$(
        impl Handle for $pointer {
            type Object = $object;

            fn among(self, call: &Call) -> (&'static Kind<$object>, *const ()) {
                (&call.runtime.forms.$kind, self.cast())
            }
        }
    )+};
}

handles! {
    *const FIELD => Field, fields;
    *mut FIELD => Field, fields;
    *const FORM => Form, forms;
    *mut FORM => Form, forms;
}
