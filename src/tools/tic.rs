//! `tic`, `captoinfo` and `infotocap`: source to compiled entries, or to source of another form.

use std::collections::HashSet;

use super::database;
use super::diagnostics::Diagnostics;
use super::job::Job;
use super::listing::{Form, Style};
use super::options::{CommandLine, Grammar};
use super::outcome::{Failure, Outcome, print_version, remark, shown_path};
use super::source_file::SourceFile;
use crate::sys::env;
use crate::terminfo::Search;
use crate::terminfo::source::{Dialect, Report, Resolver, Source};

const GRAMMAR: Grammar = Grammar {
    letters: "01aCcDe:fGgIKLNo:Q::qR:rsTtUVv::Ww::x",
    lacking: "",
    usage: "tic [-01CDGIKLNTUVWacfgqrstx] [-e names] [-o dir] [-Q[n]] [-R subset] [-v[n]] [-w[n]] file",
};

pub fn main(words: &[Vec<u8>]) -> Outcome {
    run(GRAMMAR.parse(words)?)
}

pub fn captoinfo(words: &[Vec<u8>]) -> Outcome {
    translate('I', words)
}

pub fn infotocap(words: &[Vec<u8>]) -> Outcome {
    translate('C', words)
}

fn translate(form: char, words: &[Vec<u8>]) -> Outcome {
    let mut line = GRAMMAR.parse(words)?;
    line.flags.insert(0, (form, b""));
    // The manuals of these two give the width as a word of its own.
    let is_number = |word: &&[u8]| word.iter().all(u8::is_ascii_digit);
    if let (Some(b""), Some(place)) = (line.value('w'), line.operands.iter().position(is_number)) {
        line.flags.push(('w', line.operands.remove(place)));
    }
    if form == 'C' || !line.operands.is_empty() || line.has('V') || line.has('D') {
        return run(line);
    }
    let (termcap, term) = (env::var(c"TERMCAP"), env::var(c"TERM"));
    let file = match &termcap {
        Some(path) if path.starts_with(b"/") => {
            line.flags.splice(..0, term.as_deref().map(|term| ('e', term)));
            SourceFile::read(path)?
        }
        Some(entry) => SourceFile { name: "TERMCAP".into(), bytes: entry.clone() },
        None => SourceFile::read(b"/etc/termcap")?,
    };
    process(&line, &file)
}

fn run(line: CommandLine) -> Outcome {
    match line.operands[..] {
        _ if line.has('V') => print_version(),
        _ if line.has('D') => {
            database::print_folders(&Search::with_environment(|search| database::writable(search, line.value('o')))?)
        }
        [file] => process(&line, &SourceFile::read(file)?),
        _ => Err(GRAMMAR.misuse("name one source file, or - for standard input")),
    }
}

/// Nothing is written or listed until the whole source has proved sound.
fn process(line: &CommandLine, file: &SourceFile) -> Outcome {
    let style = style(line)?;
    let text = Source::decode(&file.bytes);
    let mut diagnostics = Diagnostics::new(&file.name, &text);
    let mut is_malformed = false;
    let report: Report = &mut |problem| {
        is_malformed |= problem.fault.is_error() && !problem.fault.is_in_use();
        diagnostics.report(problem);
    };
    let source = Source::new(&text, report);
    if source.entries.is_empty() {
        remark(&format!("{}: warning: no entry was found\n", file.name));
    }
    let outside = |name: &[u8]| {
        let beside = line.value('o').and_then(|folder| Search::find_in(folder, name));
        Some(beside.or_else(|| Search::with_environment(|search| search.find_exactly(name)))?.entry)
    };
    let literal = line.has('N') || line.has('U');
    let dialect = Dialect { extended: style.extended, commented: line.has('a'), literal, strict_bsd: style.strict_bsd };
    let translates = "CIL".chars().any(|letter| line.has(letter));
    let resolver = (!translates || line.has('r') || line.has('c')).then(|| Resolver::new(&source, dialect, &outside));
    let mut job = Job::new(&source, dialect, resolver, line.value('e').map(chosen_names).transpose()?);
    job.check(!translates, report);
    match diagnostics.finish() {
        // As in ncurses, a check still succeeds when a `use=` does not.
        _ if line.has('c') && !is_malformed => Ok(()),
        true => Err(Failure::silent(1)),
        false if translates => job.list(&style, !line.has('q')),
        false => install(&mut job, line),
    }
}

fn install(job: &mut Job, line: &CommandLine) -> Outcome {
    let folder = &Search::with_environment(|search| database::writable(search, line.value('o')))?[0];
    let summary = match job.install(folder, line.has('v'))? {
        0 => "No entries written\n".into(),
        count => {
            format!("{count} entries written to {}\n", shown_path(folder.canonicalize().as_ref().unwrap_or(folder)))
        }
    };
    if line.has('s') {
        remark(&summary);
    }
    Ok(())
}

fn style(line: &CommandLine) -> Outcome<Style> {
    let mut style = Style::new(Form::Terminfo);
    for &(letter, value) in line.flags.iter().filter(|flag| !matches!(flag, ('w' | 'Q', b""))) {
        style.apply(letter, value)?;
    }
    Ok(style)
}

/// The value of `-e`: names separated by commas, or a file that has them a line each.
fn chosen_names(value: &[u8]) -> Outcome<HashSet<Vec<u8>>> {
    let list = if value.contains(&b'/') { SourceFile::read(value)?.bytes } else { value.to_vec() };
    Ok(Source::decode(&list).split(|byte| b",\r\n".contains(byte)).map(|name| name.trim_ascii().to_vec()).collect())
}
