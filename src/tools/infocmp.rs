//! `infocmp`: compiled entries as source, and how they differ.

use super::comparison::{Comparison, Wanted};
use super::database;
use super::listing::{Form, Listing, Style, Subset, sort_character_map};
use super::options::{CommandLine, Grammar};
use super::outcome::{Failure, Outcome, print, print_version, remark, shown, shown_path};
use crate::sys::env;
use crate::terminfo::{Description, Found, Kind, Origin, Search, Setting};

const GRAMMAR: Grammar = Grammar {
    letters: "01A:aB:CcDdfGgIKLlnpQ:qR:rs:TtUuVWw:x",
    lacking: "EeFiv",
    usage: "infocmp [-01CDGIKLTUVWacdfglnpqrtux] [-A dir] [-B dir] [-Q n] [-R subset] [-s d|i|l|c] [-w width] [name...]",
};

pub fn main(words: &[Vec<u8>]) -> Outcome {
    let line = GRAMMAR.parse(words)?;
    let style = style(&line)?;
    if line.has('V') {
        return print_version();
    }
    if line.has('D') {
        return database::print_folders(&Search::with_environment(database::searched));
    }
    let mode = line.flags.iter().map(|flag| flag.0).rfind(|letter| "cdnu".contains(*letter));
    let term = env::var(c"TERM");
    let mut names = line.operands.clone();
    while names.len() < 1 + usize::from(mode.is_some()) {
        names.push(term.as_deref().ok_or_else(|| Failure::new("name a terminal, or set TERM"))?);
    }
    let folders = [line.value('A')].into_iter().chain(std::iter::repeat(line.value('B')));
    let found = names.iter().zip(folders).map(|(name, folder)| find(name, folder)).collect::<Outcome<Vec<_>>>()?;
    let mut entries: Vec<_> = found.iter().map(|found| describe(found, &style)).collect();
    let wanted = match mode {
        None if names.len() == 1 => {
            let heading = if line.has('q') { String::new() } else { heading(&found[0].origin) };
            return print_listing(&heading, Listing { entry: entries.remove(0), uses: &[], inherited: None }, &style);
        }
        Some('u') => return print_relative(entries, &names[1..], &style),
        Some('c') => Wanted::Common,
        Some('n') => Wanted::InNeither,
        _ if names.len() > 2 => return Err(Failure::new("too many names to compare: -d takes two")),
        _ => Wanted::Different,
    };
    let comparison =
        Comparison { entries: &entries, wanted, style: &style, terse: line.has('q'), ignores_delays: line.has('p') };
    let others = names[1..].iter().map(|name| shown(name)).collect::<Vec<_>>().join(", ");
    print(format!("comparing {} to {others}.\n{}", shown(names[0]), comparison.report()).as_bytes())
}

fn style(line: &CommandLine) -> Outcome<Style> {
    let mut style = Style::new(Form::Terminfo);
    // The first flag that implies an order gives it, unless -s does.
    let mut order = None;
    for &(letter, value) in &line.flags {
        style.apply(letter, value)?;
        match letter {
            'C' | 'K' => (style.form, style.subset) = (Form::Termcap, Subset::Bsd),
            'I' | 'r' => style.subset = Subset::All,
            'l' => style.form = Form::Terminfo,
            _ => {}
        }
        order = order.or(match letter {
            'C' | 'K' => Some(Form::Termcap),
            'I' | 'L' => Some(Form::Long),
            _ => None,
        });
    }
    style.order = match line.value('s') {
        None => order.or(Some(Form::Terminfo)),
        Some([b'd', ..]) => None,
        Some([b'i', ..]) => Some(Form::Terminfo),
        Some([b'l', ..]) => Some(Form::Long),
        Some([b'c', ..]) => Some(Form::Termcap),
        Some(other) => return Err(Failure::new(format!("option -s needs d, i, l or c, not '{}'", shown(other)))),
    };
    // ncurses shows them whenever it sorts by the long names, and so with -I.
    style.obsolete = style.order == Some(Form::Long);
    Ok(style)
}

/// Scripts ask `infocmp` whether a name is known, so no related name stands in for it.
fn find(name: &[u8], folder: Option<&[u8]>) -> Outcome<Found> {
    let missing = |places: String| Failure::new(format!("there is no entry for '{}' in {places}", shown(name)));
    match folder {
        Some(folder) => Search::find_in(folder, name).ok_or_else(|| missing(shown(folder))),
        None => Search::with_environment(|search| {
            let places =
                || database::searched(search).iter().map(|folder| shown_path(folder) + ", ").collect::<String>();
            search.find_exactly(name).ok_or_else(|| missing(places() + "or the library"))
        }),
    }
}

fn describe(found: &Found, style: &Style) -> Description {
    let mut entry = Description::from(&found.entry);
    entry.retain(|capability, _| style.extended || !capability.is_extended());
    sort_character_map(&mut entry);
    entry
}

fn heading(origin: &Origin) -> String {
    let place = match origin {
        Origin::File(path) => format!("file: {}", shown_path(path)),
        Origin::Environment(variable) => format!("${variable}"),
        Origin::BuiltIn => "the entries built into oxcurses".into(),
    };
    format!("#\tReconstructed via infocmp from {place}\n")
}

/// The first entry, as one that uses the others.
fn print_relative(mut entries: Vec<Description>, uses: &[&[u8]], style: &Style) -> Outcome {
    let entry = entries.remove(0);
    let mut inherited = Description::default();
    for used in &mut entries {
        // Here ncurses lets the cancel of a string hide those of later entries, but not that of a number.
        used.retain(|capability, setting| capability.kind == Kind::Text || setting.has_value());
        inherited.fill_from(used);
    }
    let lost = inherited
        .fields()
        .iter()
        .filter(|(flag, setting)| *setting == Setting::True && !entry.setting(flag).has_value() && !style.hides(flag));
    let cancels: String = lost.map(|(flag, _)| format!(" {}@,", shown(flag.name()))).collect();
    if !cancels.is_empty() {
        remark(&format!("infocmp: -u cancels no flag, as in ncurses; to be exact, add{cancels}\n"));
    }
    print_listing("", Listing { entry, uses, inherited: Some(&inherited) }, style)
}

fn print_listing(heading: &str, listing: Listing, style: &Style) -> Outcome {
    let text = listing.text(style).ok_or_else(|| Failure::new("the entry is too large to compile"))?;
    print(&[heading.as_bytes(), &text].concat())
}
