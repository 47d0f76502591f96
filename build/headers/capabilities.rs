//! The names of the standard capabilities: the table that `src/terminfo/cap.rs` includes, and the macros of term.h.
//!
//! They come from the `terminfo` crate, and only what that lacks is written here.

use std::path::Path;

use terminfo::names;

use crate::write_if_changed;

/// One type of capability.
struct Kind {
    /// Its type in `cap.rs`.
    name: &'static str,
    /// Its array in term.h, and the prefix of its counts there.
    array: &'static str,
    prefix: &'static str,
    /// How many X/Open has. The rest come from termcap, with names like `memory_lock` that programs use for other things.
    portable: usize,
    long_name: fn(u16) -> Option<&'static str>,
}

const KINDS: [Kind; 3] = [
    Kind {
        name: "Flag",
        array: "Booleans",
        prefix: "BOOL",
        portable: 37,
        long_name: |at| names::BOOLEAN.get(&at).copied(),
    },
    Kind {
        name: "Number",
        array: "Numbers",
        prefix: "NUM",
        portable: 33,
        long_name: |at| names::NUMBER.get(&at).copied(),
    },
    Kind {
        name: "Text",
        array: "Strings",
        prefix: "STR",
        portable: 394,
        long_name: |at| names::STRING.get(&at).copied(),
    },
];

/// The termcap names that the crate lacks, but for the function keys.
#[rustfmt::skip]
const TERMCAP_NAMES: [(&str, &str); 52] = [
    ("backspaces_with_bs", "bs"), ("crt_no_scrolling", "ns"), ("no_correctly_working_cr", "nc"),
    ("gnu_has_meta_key", "MT"), ("linefeed_is_newline", "NL"), ("has_hardware_tabs", "pt"),
    ("return_does_clr_eol", "xr"), ("magic_cookie_glitch_ul", "ug"), ("carriage_return_delay", "dC"),
    ("new_line_delay", "dN"), ("backspace_delay", "dB"), ("horizontal_tab_delay", "dT"),
    ("number_of_function_keys", "kn"), ("key_beg", "@1"), ("key_cancel", "@2"), ("key_close", "@3"),
    ("key_command", "@4"), ("key_copy", "@5"), ("key_create", "@6"), ("key_end", "@7"), ("key_enter", "@8"),
    ("key_exit", "@9"), ("key_find", "@0"), ("create_window", "CW"), ("set_lr_margin", "ML"),
    ("enter_horizontal_hl_mode", "Xh"), ("enter_left_hl_mode", "Xl"), ("enter_low_hl_mode", "Xo"),
    ("enter_right_hl_mode", "Xr"), ("enter_top_hl_mode", "Xt"), ("enter_vertical_hl_mode", "Xv"),
    ("set_a_attributes", "sA"), ("termcap_init2", "i2"), ("termcap_reset", "rs"), ("linefeed_if_not_lf", "nl"),
    ("backspace_if_not_bs", "bc"), ("other_non_function_keys", "ko"), ("arrow_key_map", "ma"),
    ("acs_ulcorner", "G2"), ("acs_llcorner", "G3"), ("acs_urcorner", "G1"), ("acs_lrcorner", "G4"),
    ("acs_ltee", "GR"), ("acs_rtee", "GL"), ("acs_btee", "GU"), ("acs_ttee", "GD"), ("acs_hline", "GH"),
    ("acs_vline", "GV"), ("acs_plus", "GC"), ("memory_lock", "ml"), ("memory_unlock", "mu"), ("box_chars_1", "bx"),
];

/// The terminfo names that it lacks, but for the function keys and those that are `OT` and the termcap name.
const TERMINFO_NAMES: [(&str, &str); 3] = [("memory_lock", "meml"), ("memory_unlock", "memu"), ("box_chars_1", "box1")];

/// A capability's long name, terminfo name and termcap name.
type Row = (&'static str, String, String);

/// Writes `out/capabilities.rs`.
pub fn write_table(out: &Path) {
    let block = |kind: &Kind| {
        let row = |(long, terminfo, termcap): Row| format!("    {} {terminfo:?} {termcap:?}\n", long.to_uppercase());
        let rows: String = kind.rows().map(row).collect();
        format!("capabilities! {{ {} {}_NAMES {}\n{rows}}}\n", kind.name, kind.name.to_uppercase(), kind.portable)
    };
    write_if_changed(&out.join("capabilities.rs"), &KINDS.iter().map(block).collect::<String>());
}

pub fn macros() -> String {
    KINDS.iter().map(Kind::macros).collect()
}

impl Kind {
    /// In the order of a compiled entry.
    fn rows(&self) -> impl Iterator<Item = Row> {
        (0..).map_while(self.long_name).map(|long| function_key(long).unwrap_or_else(|| row(long)))
    }

    fn macros(&self) -> String {
        let Self { array, prefix, portable, .. } = self;
        let define = |(index, (name, short_name, _)): (usize, Row)| {
            format!("#define {name} CUR {array}[{index}] /* The capability {short_name}. */\n")
        };
        let macros: Vec<String> = self.rows().enumerate().map(define).collect();
        format!(
            "#define {prefix}COUNT {} /* How many {array} have a fixed place. */\n\
             #define {prefix}WRITE {portable} /* How many of those X/Open defines. */\n\
             {}#ifdef __INTERNAL_CAPS_VISIBLE\n{}#endif\n\n",
            macros.len(),
            macros[..*portable].concat(),
            macros[*portable..].concat(),
        )
    }
}

fn row(long: &'static str) -> Row {
    let in_table = |table: &[(&str, &'static str)]| table.iter().find(|row| row.0 == long).map(|row| row.1);
    let termcap = names::TERMCAP.get(long).copied().or(in_table(&TERMCAP_NAMES));
    let termcap = termcap.unwrap_or_else(|| panic!("{long} has no termcap name"));
    let terminfo = names::TERMINFO.get(long).copied().or(in_table(&TERMINFO_NAMES));
    (long, terminfo.map_or_else(|| format!("OT{termcap}"), String::from), termcap.into())
}

/// Termcap counts these `k0` to `k9`, `k;`, and then `F1` on through the digits and both alphabets.
fn function_key(long: &'static str) -> Option<Row> {
    let number: usize = long.strip_prefix("key_f")?.parse().ok()?;
    let termcap = match number {
        0..10 => format!("k{number}"),
        10 => "k;".into(),
        _ => format!("F{}", ('1'..='9').chain('A'..='Z').chain('a'..='z').nth(number - 11)?),
    };
    Some((long, format!("kf{number}"), termcap))
}
