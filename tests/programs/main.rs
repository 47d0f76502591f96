//! Programs that were written for ncurses, run unchanged on oxcurses and compared with ncurses.

#[path = "../support/mod.rs"]
mod support;

mod bindings;
mod files;
mod scenario;
mod script;
mod view;

mod applications;
mod examples;
mod harness;
mod ncurses_pages;
mod preloaded;
mod python;
mod rebuilt;
mod relinked;
mod survey;
mod tools;
