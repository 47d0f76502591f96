//! Field types: what a field may hold, and the choices that it offers.

mod binding;
mod choices;
mod fieldtype;
mod number;
mod reading;
mod rule;

pub use binding::{Arguments, Binding};
pub use choices::Choices;
pub use fieldtype::{ArgumentFunctions, Checks, FieldFunction, FieldType, Predefined, TypeRef};
pub use number::Range;
pub use rule::Rule;
