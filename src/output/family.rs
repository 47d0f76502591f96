//! What a terminal is known to do beyond its entry. `docs/terminals.md` has the evidence.

use crate::sys::env;
use crate::terminfo::Entry;

bitflags::bitflags! {
    /// What every terminal that goes by some name can be trusted with, also those that only borrow the name.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Traits: u8 {
        /// A parameter of 1 may be left out, and renditions may share one sequence.
        const SHORT_FORMS = 1;
        /// SGR 22, 25 and 28, which terminfo has no names for.
        const RENDITION_EXITS = 1 << 1;
        /// `rep` works. That is not so of the many terminals that call themselves xterm.
        const REPEAT = 1 << 2;
        /// `COLORTERM` may have been set by this terminal, and not by one around it.
        const TRUE_COLOR = 1 << 3;
        /// xterm's mouse modes 1002, 1003 and 1006 are heeded or ignored.
        const MOUSE_MODES = 1 << 4;
        /// So are its saving and restoring of modes.
        const SAVED_MODES = 1 << 5;
    }
}

const XTERM: Traits = Traits::all().difference(Traits::REPEAT);
const SCREEN: Traits = Traits::SHORT_FORMS.union(Traits::MOUSE_MODES);
const TMUX: Traits = SCREEN.union(Traits::RENDITION_EXITS).union(Traits::TRUE_COLOR);

impl Traits {
    /// Those that the entry's name vouches for.
    pub fn of(entry: &Entry) -> Self {
        let mut words = entry.names().split(|byte| matches!(byte, b'-' | b'.' | b'+' | b'|'));
        match (words.next().unwrap_or_default(), words.next().unwrap_or_default()) {
            (b"alacritty" | b"contour" | b"foot" | b"ghostty" | b"kitty" | b"wezterm", _) => Self::all(),
            (b"xterm", b"ghostty" | b"kitty") => Self::all(),
            (b"xterm", _) => XTERM,
            (b"tmux", _) => TMUX,
            (b"screen", _) => SCREEN,
            (b"linux", _) => Self::SHORT_FORMS | Self::RENDITION_EXITS,
            (b"vt100" | b"vt102" | b"vt220", _) => Self::SHORT_FORMS,
            (b"gnome" | b"iTerm2" | b"konsole" | b"mintty" | b"mlterm" | b"putty" | b"rxvt" | b"st" | b"vte", _) => {
                Self::TRUE_COLOR | Self::MOUSE_MODES
            }
            _ => Self::empty(),
        }
    }
}

/// What the environment says about the terminal, apart from its name.
#[derive(Clone, Copy, Debug, Default)]
pub struct Surroundings {
    pub is_in_gnu_screen: bool,
    pub is_in_tmux: bool,
    pub announces_true_color: bool,
    pub needs_no_padding: bool,
    /// Whether the alternate character set fails along with UTF-8, if the user has said.
    pub needs_unicode_lines: Option<bool>,
}

impl Surroundings {
    pub fn from_env() -> Self {
        let is_nonzero =
            |value: Vec<u8>| value.iter().take_while(|byte| byte.is_ascii_digit()).any(|&byte| byte != b'0');
        Self {
            is_in_gnu_screen: env::var(c"STY").is_some(),
            is_in_tmux: env::var(c"TMUX").is_some(),
            announces_true_color: env::has_true_color(),
            needs_no_padding: env::var(c"NCURSES_NO_PADDING").is_some(),
            needs_unicode_lines: env::var(c"NCURSES_NO_UTF8_ACS").map(is_nonzero),
        }
    }

    /// What the terminal can be trusted with here.
    pub fn traits(&self, entry: &Entry) -> Traits {
        let mut traits = Traits::of(entry);
        if self.is_in_gnu_screen {
            traits &= SCREEN;
        } else if self.is_in_tmux && traits == SCREEN {
            traits |= Traits::TRUE_COLOR;
        }
        if self.announces_true_color { traits } else { traits - Traits::TRUE_COLOR }
    }

    /// Whether the entry is that of another terminal than the GNU screen which the program runs in.
    pub fn contradicts(&self, entry: &Entry) -> bool {
        self.is_in_gnu_screen && !entry.names().starts_with(b"screen")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn traits(names: &str, surroundings: Surroundings) -> Traits {
        surroundings.traits(&Entry::empty(names.as_bytes()))
    }

    #[test]
    fn a_name_counts_by_its_first_words() {
        let of = |names| traits(names, Surroundings::default());
        assert!(of("xterm-kitty|KovIdTTY").contains(Traits::REPEAT) && of("foot|foot").contains(Traits::REPEAT));
        assert!(!of("xterm-256color|xterm").contains(Traits::REPEAT));
        assert_eq!(of("screen.xterm-256color|GNU Screen"), SCREEN);
        assert_eq!([of("eterm-color|like xterm"), of("stv52|MiNT"), of("")], [Traits::empty(); 3]);
    }

    #[test]
    fn colorterm_is_believed_only_where_24_bits_get_through() {
        let announced = Surroundings { announces_true_color: true, ..Surroundings::default() };
        let is_believed = |names, surroundings| traits(names, surroundings).contains(Traits::TRUE_COLOR);
        assert!(is_believed("tmux-256color", announced) && !is_believed("tmux-256color", Surroundings::default()));
        assert!(is_believed("screen-256color", Surroundings { is_in_tmux: true, ..announced }));
        assert!(!is_believed("screen-256color", announced) && !is_believed("eterm-color", announced));
        assert!(!is_believed("xterm", Surroundings { is_in_gnu_screen: true, is_in_tmux: true, ..announced }));
    }
}
