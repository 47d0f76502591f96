//! Installing the library, finding it from other build systems, and the programs that ship with it.

#[path = "../support/mod.rs"]
mod support;

mod abis;
mod cargo_alone;
mod discovery;
mod examples;
mod launcher;
mod linking;
mod packages;
mod shell;
