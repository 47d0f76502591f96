//! The notation for what a user does: characters are typed one by one, and `<...>` names all else.
//!
//! | Step | Meaning |
//! |---|---|
//! | `<down>`, `<enter>`, `<lt>`, `<^X>` | one key |
//! | `<paste text>` | several characters at once |
//! | `<click 3 10>` | the first mouse button, at a row and column |
//! | `<resize 30 100>` | a new number of rows and columns |
//! | `<see text>` | wait for the text to be shown |
//! | `<frame>` | let a program that `steady.c` has paused go on to its next pause |
//! | `<kill>` | end the program where it stands |
//! | `<down*3>`, `<j*3>` | a step three times |
//! | `<frame*>` | a step again and again until the program ends |

use crate::support::{Random, Session, keys};

#[derive(Clone, Debug)]
pub enum Step {
    Type(String),
    Resize(usize, usize),
    See(String),
    Frame,
    Kill,
    UntilTheEnd(Box<Step>),
}

const NAMED_KEYS: [(&str, &str); 22] = [
    ("up", keys::UP),
    ("down", keys::DOWN),
    ("left", keys::LEFT),
    ("right", keys::RIGHT),
    ("home", keys::HOME),
    ("end", keys::END),
    ("ins", keys::INSERT),
    ("del", keys::DELETE),
    ("pgup", keys::PAGE_UP),
    ("pgdn", keys::PAGE_DOWN),
    ("btab", keys::BACK_TAB),
    ("bs", keys::BACKSPACE),
    ("enter", keys::ENTER),
    ("esc", keys::ESCAPE),
    ("f1", keys::F1),
    ("f2", keys::F2),
    ("f3", keys::F3),
    ("f4", keys::F4),
    ("f5", keys::F5),
    ("f10", keys::F10),
    ("tab", "\t"),
    ("lt", "<"),
];

impl Step {
    fn named(name: &str) -> Self {
        let pair = |text: &str| {
            let (first, second) = text.split_once(' ').expect("two numbers");
            (first.parse().expect("a number"), second.parse().expect("a number"))
        };
        match name.split_once(' ') {
            Some(("see", text)) => Self::See(text.into()),
            Some(("paste", text)) => Self::Type(text.into()),
            Some(("click", place)) => Self::Type(keys::click(pair(place).0, pair(place).1)),
            Some(("resize", size)) => Self::Resize(pair(size).0, pair(size).1),
            _ if name == "frame" => Self::Frame,
            _ if name == "kill" => Self::Kill,
            _ => Self::Type(match name.chars().collect::<Vec<_>>()[..] {
                [character] => character.into(),
                ['^', letter] => keys::control(letter),
                _ => NAMED_KEYS.iter().find(|key| key.0 == name).unwrap_or_else(|| panic!("no key {name}")).1.into(),
            }),
        }
    }

    pub fn perform(&self, session: &mut Session) {
        match self {
            Self::Type(text) => session.send(text),
            Self::Resize(rows, columns) => session.resize(*rows, *columns),
            Self::See(text) => session.wait_for_text(text),
            Self::Frame => session.signal(libc::SIGCONT),
            Self::Kill => session.signal(libc::SIGKILL),
            Self::UntilTheEnd(step) => return step.perform(session),
        };
        session.settle();
    }
}

pub fn parse(script: &str) -> Vec<Step> {
    let mut steps = Vec::new();
    let mut rest = script;
    while let Some(first) = rest.chars().next() {
        rest = &rest[first.len_utf8()..];
        if first != '<' {
            steps.push(Step::Type(first.into()));
            continue;
        }
        let (inside, after) = rest.split_once('>').expect("a closing >");
        match inside.rsplit_once('*').unwrap_or((inside, "1")) {
            (name, "") => steps.push(Step::UntilTheEnd(Box::new(Step::named(name)))),
            (name, count) => steps.extend(std::iter::repeat_n(Step::named(name), count.parse().expect("a count"))),
        }
        rest = after;
    }
    steps
}

/// The same `count` steps on every run, drawn from those of `choices`.
pub fn random(choices: &str, count: usize) -> Vec<Step> {
    let choices = parse(choices);
    let mut random = Random::new(count as u64);
    (0..count).map(|_| random.pick(&choices).clone()).collect()
}
