//! After any calls no half character is left, and an emulator that is fed the output shows exactly `curscr`.

use crate::support::{Attrs, Color, Emulator, Launch, Link, Scratch, Snapshot};
use crate::{driver, seeds};

const ROWS: usize = 10;
const COLS: usize = 32;
const END_OF_FRAME: u8 = 1;

const STANDOUT: u32 = 1 << 16;
const UNDERLINE: u32 = 1 << 17;
const REVERSE: u32 = 1 << 18;
const DIM: u32 = 1 << 20;
const BOLD: u32 = 1 << 21;
const ALTCHARSET: u32 = 1 << 22;
const ITALIC: u32 = 1 << 31;

/// How a terminal's entry shows the attributes that differ among them.
struct Terminal {
    name: &'static str,
    options: &'static str,
    standout: Attrs,
    lacks: u32,
    lacks_in_color: u32,
}

const XTERM: Terminal =
    Terminal { name: "xterm-256color", options: "", standout: Attrs::REVERSE, lacks: 0, lacks_in_color: 0 };

impl Terminal {
    fn attrs(&self, mut attributes: u32, is_colored: bool) -> Attrs {
        attributes &= !(self.lacks | if is_colored { self.lacks_in_color } else { 0 });
        let all = [
            (STANDOUT, self.standout),
            (UNDERLINE, Attrs::UNDERLINE),
            (REVERSE, Attrs::REVERSE),
            (DIM, Attrs::DIM),
            (BOLD, Attrs::BOLD),
            (ITALIC, Attrs::ITALIC),
        ];
        all.into_iter().filter(|(bit, _)| attributes & bit != 0).map(|(_, attrs)| attrs).collect()
    }

    fn check_row(&self, report: &str, screen: &Snapshot, y: usize) -> Result<(), String> {
        let mut cells = report.split_terminator('\t').enumerate();
        while let Some((x, cell)) = cells.next() {
            let [attributes, fg, bg, text] = cell.splitn(4, ',').collect::<Vec<_>>()[..] else { panic!("{cell}") };
            let color = |number: &str| number.parse().map_or(Color::Default, Color::Indexed);
            let (attributes, fg, bg) = (attributes.parse().unwrap(), color(fg), color(bg));
            let attrs = self.attrs(attributes, (fg, bg) != (Color::Default, Color::Default));
            let line = "lqkxmj".chars().zip("┌─┐│└┘".chars()).find(|(key, _)| text.starts_with(*key));
            let text = match line.filter(|_| attributes & ALTCHARSET != 0) {
                Some((_, line)) => format!("{line}{}", &text[1..]),
                None => text.to_owned(),
            };
            let shown = screen.cell(y, x);
            let is_inkless = text == " " && !attrs.intersects(Attrs::REVERSE | Attrs::UNDERLINE);
            if shown.text != text || shown.bg != bg || (!is_inkless && (shown.attrs, shown.fg) != (attrs, fg)) {
                return Err(format!("at {y},{x} curscr has {text:?} {attrs:?} {fg:?} {bg:?}, the terminal {shown:?}"));
            }
            if text.starts_with(|base| base >= '\u{4e00}') {
                cells.next();
            }
        }
        Ok(())
    }

    fn shows_curscr(&self) {
        let (program, scratch) = (driver("frames", Link::Shared), Scratch::new());
        let path = scratch.path().join("report");
        for seed in seeds(8) {
            let launch = Launch::new(&program).args([seed.to_string(), "600".into()]).arg(&path).size(ROWS, COLS);
            let mut session = launch.term(self.name).options(self.options).start();
            assert!(session.wait_exit().success(), "seed {seed}:\n{}", session.screen().text());
            let report = std::fs::read_to_string(&path).unwrap();
            let lines: Vec<&str> = report.lines().collect();
            assert!(lines.len() > 20 * ROWS, "seed {seed} drew too few frames");
            let mut emulator = Emulator::new(ROWS, COLS);
            for (frame, bytes) in lines.chunks(1 + ROWS).zip(session.output().split(|&byte| byte == END_OF_FRAME)) {
                emulator.feed(bytes);
                let screen = emulator.snapshot();
                let context =
                    || format!("seed {seed}, {}\n{:?}\n{}", frame[0], String::from_utf8_lossy(bytes), screen.text());
                for (y, row) in frame[1..].iter().enumerate() {
                    self.check_row(row, &screen, y).unwrap_or_else(|fault| panic!("{fault}\n{}", context()));
                }
                assert!(frame[0].starts_with(&format!("{} {} ", screen.cursor.0, screen.cursor.1)), "{}", context());
            }
        }
    }
}

#[test]
fn xterm_256color() {
    XTERM.shows_curscr();
}

#[test]
fn xterm_256color_by_its_entry_alone() {
    Terminal { options: "strict", ..XTERM }.shows_curscr();
}

#[test]
fn tmux_256color() {
    Terminal { name: "tmux-256color", ..XTERM }.shows_curscr();
}

#[test]
fn screen() {
    Terminal { name: "screen", standout: Attrs::ITALIC, lacks: ITALIC, ..XTERM }.shows_curscr();
}

#[test]
fn linux() {
    Terminal { name: "linux", lacks: ITALIC, lacks_in_color: UNDERLINE | DIM, ..XTERM }.shows_curscr();
}

#[test]
fn vt220() {
    Terminal { name: "vt220", lacks: ITALIC | DIM, ..XTERM }.shows_curscr();
}

#[test]
fn vt100() {
    Terminal { name: "vt100", standout: Attrs::REVERSE | Attrs::BOLD, lacks: ITALIC | DIM, ..XTERM }.shows_curscr();
}

/// It has no scrolling region, and wraps at once, so the last cell has to be inserted.
#[test]
fn ansi() {
    Terminal { name: "ansi", lacks: ITALIC | DIM, lacks_in_color: STANDOUT | UNDERLINE, ..XTERM }.shows_curscr();
}
