//! `tabs`: setting a terminal's tab stops.

use super::initialize::move_right;
use super::modes::untranslated;
use super::options::Grammar;
use super::outcome::{Failure, Outcome, print_version, shown};
use super::terminal::{Device, Terminal};
use crate::sys::env;
use crate::sys::tty::Modes;
use crate::terminfo::cap::*;

/// Only for its messages: `-4`, `-a2` and `+m` are not flags that `getopt` knows.
const GRAMMAR: Grammar = Grammar {
    letters: "",
    lacking: "",
    usage: "tabs [-Vdn] [-T type] [+m[margin]] [-interval | -a | -a2 | -c | -c2 | -c3 | -f | -p | -s | -u | stop,...]",
};

/// POSIX's lists for old languages, longer names first.
const PREDEFINED: [(&str, &str); 9] = [
    ("a2", "1,10,16,40,72"),
    ("a", "1,10,16,36,72"),
    ("c2", "1,6,10,14,49"),
    ("c3", "1,6,10,14,18,22,26,30,34,38,42,46,50,54,58,62,67"),
    ("c", "1,8,12,16,20,55"),
    ("f", "1,7,11,15,19,23"),
    ("p", "1,5,9,13,17,21,25,29,33,37,41,45,49,53,57,61"),
    ("s", "1,10,55"),
    ("u", "1,12,20,44"),
];

const DEFAULT_MARGIN: i32 = 10;

#[derive(Default)]
struct Request {
    terminal: Option<String>,
    /// Stops separated by commas. One number alone is an interval.
    list: String,
    /// Whether further operands add to the list.
    is_listing: bool,
    margin: Option<i32>,
    shows_ruler: bool,
    changes_nothing: bool,
    shows_version: bool,
}

pub fn main(words: &[Vec<u8>]) -> Outcome {
    let request = Request::parse(words)?;
    if request.shows_version {
        return print_version();
    }
    let name = request.terminal.as_deref().or(env::var(c"TERM").is_none().then_some("ansi+tabs"));
    let device = Device::of_streams();
    let mut terminal = Terminal::open(name.map(str::as_bytes), device).map_err(|failure| failure.with_status(1))?;
    if !terminal.has(CLEAR_ALL_TABS) || !terminal.has(SET_TAB) {
        return Err(Failure::new("this type of terminal cannot clear and set tab stops"));
    }
    let has_margins = [SET_LEFT_MARGIN, SET_LEFT_MARGIN_PARM, SET_LR_MARGIN].into_iter().any(|text| terminal.has(text));
    let (margin, shift) = if has_margins { (request.margin, 0) } else { (None, request.margin.unwrap_or(0)) };
    let width = (terminal.columns() - request.margin.unwrap_or(0)).max(1);
    let stops: Vec<_> = stops(&request.list, width)?.into_iter().map(|stop| stop + shift).collect();
    if !request.changes_nothing {
        // The driver could turn the carriage returns into newlines.
        let apply = |change: fn(_) -> _| device.map(|device| Modes::apply(&change(device.modes), device.fd));
        apply(untranslated);
        let outcome = set_stops(&mut terminal, margin, &stops, width + shift).and_then(|()| terminal.flush());
        apply(std::convert::identity);
        outcome?;
    }
    if request.shows_ruler {
        terminal.put(ruler(&request.list, &stops, width + shift).as_bytes());
    }
    terminal.flush()
}

impl Request {
    fn parse(words: &[Vec<u8>]) -> Outcome<Self> {
        let mut request = Self { list: "8".into(), ..Self::default() };
        let mut words = words.iter().map(|word| shown(word)).filter(|word| word != "--");
        while let Some(word) = words.next() {
            if let Some(flags) = word.strip_prefix('-') {
                request.parse_flags(flags, &mut words)?;
            } else if let Some(margin) = word.strip_prefix("+m") {
                request.margin = Some(if margin.is_empty() { DEFAULT_MARGIN } else { number(margin)? });
            } else if std::mem::replace(&mut request.is_listing, true) {
                request.list += &format!(",{word}");
            } else {
                request.list = word;
            }
        }
        Ok(request)
    }

    fn parse_flags(&mut self, mut flags: &str, words: &mut dyn Iterator<Item = String>) -> Outcome {
        while let Some(letter) = flags.chars().next() {
            let (mut length, mut list) = (letter.len_utf8(), None);
            match (letter, PREDEFINED.iter().find(|(name, _)| flags.starts_with(name))) {
                (_, Some(&(name, stops))) => (length, list) = (name.len(), Some(stops)),
                ('0'..='9', _) => (length, list) = (flags.len(), Some(flags)),
                ('d', _) => self.shows_ruler = true,
                ('n', _) => self.changes_nothing = true,
                ('V', _) => self.shows_version = true,
                ('T', _) => {
                    let name = if flags.len() > 1 { Some(flags[1..].into()) } else { words.next() };
                    self.terminal = Some(name.ok_or_else(|| GRAMMAR.misuse("option -T needs a value"))?);
                    length = flags.len();
                }
                _ => return Err(GRAMMAR.misuse(&format!("there is no option -{letter}"))),
            }
            if let Some(list) = list {
                (self.list, self.is_listing) = (list.into(), false);
            }
            flags = &flags[length..];
        }
        Ok(())
    }
}

fn number(text: &str) -> Outcome<i32> {
    text.parse::<u16>()
        .map(i32::from)
        .map_err(|_| Failure::new(format!("expected the number of a column, not '{text}'")))
}

/// The columns, counted from 1. An interval goes one stop past the width.
fn stops(list: &str, width: i32) -> Outcome<Vec<i32>> {
    let items: Vec<_> = list.split([',', ' ', '\t']).filter(|item| !item.is_empty()).collect();
    if let [interval] = items[..] {
        let interval = number(interval)?.min(width);
        let count = if interval == 0 { 0 } else { (width + interval - 2) / interval + 1 };
        return Ok((0..count).map(|index| 1 + index * interval).collect());
    }
    let mut stops = Vec::new();
    for item in items {
        let previous = stops.last().copied().unwrap_or(0);
        let stop = number(item)?.saturating_add(if item.starts_with('+') { previous } else { 0 });
        if stop <= previous {
            return Err(Failure::new(format!("expected tab stops in increasing order, not {stop} after {previous}")));
        }
        stops.push(stop);
    }
    Ok(stops.into_iter().map(|stop| stop.min(width)).collect())
}

fn set_stops(terminal: &mut Terminal, margin: Option<i32>, stops: &[i32], width: i32) -> Outcome {
    // Only ECMA-48's string is known to clear the stops to the left of the cursor too.
    if !matches!(terminal.entry.string(CLEAR_ALL_TABS), Some(b"\x1b[3g" | b"\x9b3g")) {
        terminal.put(b"\r");
    }
    terminal.send(CLEAR_ALL_TABS)?;
    terminal.put(b"\r");
    if let Some(margin) = margin {
        set_margin(terminal, margin)?;
    }
    let mut column = 1;
    for &stop in stops {
        terminal.repeat(b' ', stop.min(width) - column);
        column = stop;
        if stop <= width {
            terminal.send(SET_TAB)?;
        }
    }
    terminal.repeat(b'\r', (!stops.is_empty()).into());
    Ok(())
}

fn set_margin(terminal: &mut Terminal, margin: i32) -> Outcome {
    if terminal.send(CLEAR_MARGINS)? {
        terminal.put(b"\r");
    }
    let (left, right) = (margin - 1, terminal.columns());
    match () {
        () if margin == 0 => return Ok(()),
        () if terminal.has(SET_LEFT_MARGIN) => {
            move_right(terminal, left)?;
            terminal.send(SET_LEFT_MARGIN)?;
        }
        () if terminal.has(SET_LEFT_MARGIN_PARM) => terminal.send_with(SET_LEFT_MARGIN_PARM, &[left, right])?,
        () => terminal.send_with(SET_LR_MARGIN, &[left, right])?,
    }
    terminal.put(b"\r");
    Ok(())
}

/// The list, a ruler, where the stops should be, and a row of tabs that shows where they are.
fn ruler(list: &str, stops: &[i32], width: i32) -> String {
    let mark = |column: i32| match column % 10 {
        0 => char::from_digit((column / 10).cast_unsigned() % 36, 36).unwrap_or('0').to_ascii_uppercase(),
        5 => '+',
        _ => '-',
    };
    let scale: String = (1..=width).map(mark).collect();
    let expected: String = (1..=width).map(|column| if stops.contains(&column) { '*' } else { '-' }).collect();
    let actual: String =
        stops.iter().filter(|&&stop| stop <= width).map(|&stop| if stop == 1 { "*" } else { "\t*" }).collect();
    let beyond = if stops.last().is_none_or(|&stop| stop <= width) { "\t+" } else { "" };
    format!("tabs {list}\n{scale}\n{expected}\n{actual}{beyond}\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_list_has_columns_steps_or_one_interval() {
        assert_eq!(stops("3, +4,30", 20), Ok(vec![3, 7, 20]));
        assert_eq!(stops("8", 20), Ok(vec![1, 9, 17, 25]));
        assert_eq!(stops("0", 20), Ok(vec![]));
        assert!(stops("5,3", 20).is_err() && stops("5,x", 20).is_err());
    }
}
