//! Forms: pages of fields that a user fills in.
//!
//! A field keeps its text in a buffer. The current field is edited in a window, and the buffer catches up when it is
//! validated or a request needs it. Hooks and validators may call back in, so fields and forms change through `Cell`s,
//! and no `RefCell` is borrowed across a call to either. What draws takes a field or form that is [`Hosted`].

mod buffer;
mod canvas;
mod connection;
mod display;
mod driver;
mod editing;
mod field;
mod focus;
mod geometry;
mod growth;
mod host;
mod motion;
mod navigation;
mod objects;
mod options;
mod order;
mod request;
mod settings;
mod state;
mod strings;
mod text;
pub mod types;
mod typing;
mod wrapping;

pub use driver::Input;
pub use field::Shape;
pub use geometry::{Direction, Point, Size};
pub use host::{Click, Host, Hosted, WindowId};
pub use objects::{Field, FieldRef, Form, FormRef, Hook, HostedField, HostedForm, Validator};
pub use options::{FieldOptions, FormOptions, Justification};
pub use request::Request;
pub use state::Event;
pub use text::Text;
