//! Reading the source that a tool is given.

use std::fs::File;
use std::io::{self, Read};

use super::outcome::{Failure, Outcome, path, shown};
use crate::terminfo::source::MAX_SOURCE_SIZE;

pub struct SourceFile {
    /// What messages call it.
    pub name: String,
    pub bytes: Vec<u8>,
}

impl SourceFile {
    /// `-` is standard input.
    pub fn read(operand: &[u8]) -> Outcome<Self> {
        let name = if operand == b"-" { "<stdin>".into() } else { shown(operand) };
        let read = if operand == b"-" { read_within_limit(io::stdin()) } else { read_file(operand) };
        match read {
            Ok(Some(bytes)) => Ok(Self { name, bytes }),
            Ok(None) => Err(Failure::new(format!("{name} is larger than the limit of {} MB", MAX_SOURCE_SIZE >> 20))),
            Err(error) => Err(Failure::new(format!("cannot read {name}: {error}"))),
        }
    }
}

fn read_file(name: &[u8]) -> io::Result<Option<Vec<u8>>> {
    let file = File::open(path(name))?;
    if file.metadata()?.len() > MAX_SOURCE_SIZE as u64 { Ok(None) } else { read_within_limit(file) }
}

fn read_within_limit(input: impl Read) -> io::Result<Option<Vec<u8>>> {
    let mut bytes = Vec::new();
    input.take(MAX_SOURCE_SIZE as u64 + 1).read_to_end(&mut bytes)?;
    Ok(Some(bytes).filter(|bytes| bytes.len() <= MAX_SOURCE_SIZE))
}
