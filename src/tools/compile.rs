//! Writing the compiled form of an entry, term(5), byte for byte as ncurses does.

use crate::terminfo::{
    Capability, Description, Id, Kind, MAGIC_LONG_NUMBERS, MAGIC_SHORT_NUMBERS, MAX_FILE_SIZE, Setting,
};

const ABSENT: i32 = -1;
const CANCELLED: i32 = -2;

/// Most entries fit.
const USUAL_SIZE: usize = 2048;

/// `None` if the entry is too large. Without `extended` it has only the capabilities of X/Open.
pub fn compile(entry: &Description, extended: bool) -> Option<Vec<u8>> {
    let standard = Kind::ALL.map(|kind| standard_settings(entry, kind, extended));
    let extensions: Vec<_> = entry.fields().iter().filter(|field| extended && field.0.is_extended()).collect();
    let settings = || standard.iter().flatten().copied().chain(extensions.iter().map(|field| &field.1));
    let has_long_numbers = settings().any(|setting| matches!(setting, Setting::Number(0x8000..)));

    let mut writer = Writer { file: Vec::with_capacity(USUAL_SIZE), number_size: if has_long_numbers { 4 } else { 2 } };
    let (offsets, table) = string_table(&standard[Kind::Text as usize]);
    let magic = if has_long_numbers { MAGIC_LONG_NUMBERS } else { MAGIC_SHORT_NUMBERS };
    writer.counts([magic, entry.names.len() + 1]);
    writer.counts(standard.iter().map(Vec::len).chain([table.len()]));
    writer.file.extend(entry.names.iter().chain([&0]));
    writer.values(&standard, &offsets);
    writer.file.extend(table);
    if extensions.iter().any(|(capability, setting)| is_stored(capability.kind, setting)) {
        writer.extensions(&extensions);
    }
    writer.file.shrink_to_fit();
    Some(writer.file).filter(|file| file.len() <= MAX_FILE_SIZE)
}

/// Spells constants such as `%{65}` as `%'A'`, in each standard string that this makes shorter.
pub fn shorten_constants(entry: &mut Description) {
    let shortened = |(capability, setting): &(Capability, Setting)| match setting {
        Setting::Text(text) if !capability.is_extended() && text.contains(&b'{') => {
            Some((capability.clone(), with_quoted_constants(text))).filter(|(_, short)| short.len() < text.len())
        }
        _ => None,
    };
    for (capability, text) in entry.fields().iter().filter_map(shortened).collect::<Vec<_>>() {
        entry.set(capability, Setting::Text(text.into()));
    }
}

fn with_quoted_constants(mut text: &[u8]) -> Vec<u8> {
    let mut short = Vec::with_capacity(text.len());
    while let Some(&byte) = text.split_off_first() {
        short.push(byte);
        match (byte, (byte == b'%').then(|| printable_constant(text)).flatten()) {
            (b'\\', _) => short.extend(text.split_off_first()),
            (_, Some((character, rest))) if character != b'\\' => {
                short.extend([b'\'', character, b'\'']);
                text = rest;
            }
            _ => {}
        }
    }
    short
}

/// The character whose code is in braces at the start of `text`, and what follows.
pub fn printable_constant(text: &[u8]) -> Option<(u8, &[u8])> {
    let text = text.strip_prefix(b"{")?;
    let (digits, rest) = text.split_at(text.iter().take_while(|byte| byte.is_ascii_alphanumeric()).count());
    let code = u8::try_from(super::options::integer(digits)?).ok().filter(|code| (b' '..=b'~').contains(code))?;
    Some((code, rest.strip_prefix(b"}")?))
}

/// A flag that is cancelled is only false.
fn is_stored(kind: Kind, setting: &Setting) -> bool {
    setting.has_value() || *setting == Setting::Cancelled && kind != Kind::Flag
}

/// By index, up to the last that is stored.
fn standard_settings(entry: &Description, kind: Kind, extended: bool) -> Vec<&Setting> {
    let mut settings = Vec::with_capacity(kind.names().len());
    for (capability, setting) in entry.fields().iter().filter(|field| field.0.kind == kind && is_stored(kind, &field.1))
    {
        match capability.id {
            Id::Standard(index) if extended || index < kind.portable_count() => {
                settings.resize(index, &Setting::Absent);
                settings.push(setting);
            }
            _ => break,
        }
    }
    settings
}

fn string_table(settings: &[&Setting]) -> (Vec<i32>, Vec<u8>) {
    let mut table = Vec::with_capacity(USUAL_SIZE);
    let place = |setting: &&Setting| match setting {
        Setting::Text(text) => append(&mut table, text),
        other => number(other),
    };
    (settings.iter().map(place).collect(), table)
}

/// Returns the string's offset.
fn append(table: &mut Vec<u8>, text: &[u8]) -> i32 {
    let offset = table.len() as i32;
    table.extend_from_slice(text);
    table.push(0);
    offset
}

fn number(setting: &Setting) -> i32 {
    match setting {
        Setting::Number(value) => *value,
        Setting::Cancelled => CANCELLED,
        _ => ABSENT,
    }
}

/// A count or an offset that is cut short belongs to a file that is refused for its size.
struct Writer {
    file: Vec<u8>,
    number_size: usize,
}

impl Writer {
    fn extensions(&mut self, fields: &[&(Capability, Setting)]) {
        let of_kind = |kind| fields.iter().filter(|field| field.0.kind == kind).map(|field| &field.1).collect();
        let settings: [Vec<_>; 3] = Kind::ALL.map(of_kind);
        let (mut offsets, table) = string_table(&settings[Kind::Text as usize]);
        let items = offsets.iter().filter(|&&offset| offset >= 0).count() + fields.len();
        let mut names = Vec::new();
        offsets.extend(fields.iter().map(|field| append(&mut names, field.0.name())));
        self.align();
        self.counts(settings.iter().map(Vec::len).chain([items, table.len() + names.len()]));
        self.values(&settings, &offsets);
        self.file.extend(table);
        self.file.extend(names);
    }

    fn values(&mut self, [flags, numbers, _]: &[Vec<&Setting>; 3], offsets: &[i32]) {
        self.file.extend(flags.iter().map(|&flag| u8::from(*flag == Setting::True)));
        self.align();
        for setting in numbers {
            self.file.extend(&number(setting).to_le_bytes()[..self.number_size]);
        }
        let shorts: Vec<_> = offsets.iter().map(|&offset| (offset as i16).to_le_bytes()).collect();
        self.file.extend(shorts.as_flattened());
    }

    fn counts(&mut self, counts: impl IntoIterator<Item = usize>) {
        self.file.extend(counts.into_iter().flat_map(|count| (count as u16).to_le_bytes()));
    }

    fn align(&mut self) {
        self.file.resize(self.file.len().next_multiple_of(2), 0);
    }
}
