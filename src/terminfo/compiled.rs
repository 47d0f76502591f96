//! The compiled form of an entry, term(5), with 16-bit or 32-bit numbers.

use super::cap::{Flag, Number, Text};
use super::entry::{ABSENT, CANCELLED, CANCELLED_NUMBER, Entry, Offset, head};

/// The largest compiled entry that is read. `tic` writes none larger.
pub const MAX_FILE_SIZE: usize = 32 * 1024;

pub const MAGIC_SHORT_NUMBERS: usize = 0o432;
pub const MAGIC_LONG_NUMBERS: usize = 0o1036;
const EXTENDED_HEADER_SIZE: usize = 10;

/// The bytes are not a compiled entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Damaged;

impl Entry {
    /// Reads a compiled entry, which keeps `file` as its storage.
    ///
    /// A section that is cut short is an error. A string that lies outside its table is only absent.
    pub fn from_compiled(file: Vec<u8>) -> Result<Self, Damaged> {
        if file.len() > MAX_FILE_SIZE {
            return Err(Damaged);
        }
        let mut reader = Reader { file: &file, position: 0, number_size: 2 };
        reader.number_size = match reader.counts()? {
            [MAGIC_SHORT_NUMBERS] => 2,
            [MAGIC_LONG_NUMBERS] => 4,
            _ => return Err(Damaged),
        };
        let mut entry = reader.standard_part()?;
        reader.align();
        if file.len() >= reader.position + EXTENDED_HEADER_SIZE {
            reader.extended_part(&mut entry)?;
        }
        entry.text = file;
        Ok(entry)
    }
}

struct Reader<'a> {
    file: &'a [u8],
    position: usize,
    number_size: usize,
}

/// A run of null-terminated strings. It ends at its last null, so that any offset into it starts a whole string.
struct StringTable {
    start: usize,
    size: usize,
}

impl<'a> Reader<'a> {
    fn standard_part(&mut self) -> Result<Entry, Damaged> {
        let [names_size, flag_count, number_count, string_count, table_size] = self.counts()?;
        let names = self.string_table(names_size)?;
        if names.size == 0 {
            return Err(Damaged);
        }
        let mut flags: Vec<_> = self.flags(flag_count)?.collect();
        let mut numbers: Vec<_> = self.numbers(number_count)?.collect();
        let offsets = self.take(2 * string_count)?;
        let table = self.string_table(table_size)?;
        let mut strings = Vec::with_capacity(Text::COUNT);
        strings.extend(table.locate(offsets));

        // Older files stop early, and other systems' files go on with capabilities that have no name here.
        flags.resize(Flag::COUNT, false);
        numbers.resize(Number::COUNT, -1);
        strings.resize(Text::COUNT, ABSENT);
        let names = names.start as Offset;
        let (extended_names, extended_heads) = Default::default();
        Ok(Entry { text: Vec::new(), names, flags, numbers, strings, extended_names, extended_heads })
    }

    fn extended_part(&mut self, entry: &mut Entry) -> Result<(), Damaged> {
        let [flag_count, number_count, string_count, _items, table_size] = self.counts()?;
        entry.flags.extend(self.flags(flag_count)?);
        entry.numbers.extend(self.numbers(number_count)?);
        let value_offsets = self.take(2 * string_count)?;
        let name_offsets = [self.take(2 * flag_count)?, self.take(2 * number_count)?, self.take(2 * string_count)?];
        let values = self.string_table(table_size)?;
        entry.strings.extend(values.locate(value_offsets));

        // The names follow the last value, and their offsets count from there.
        let last_value = entry.strings[Text::COUNT..].iter().filter(|&&offset| offset < CANCELLED).max();
        let start = last_value.map_or(values.start, |&offset| self.end_of_string(offset as usize));
        let names = StringTable { start, size: values.start + values.size - start };
        entry.extended_names = name_offsets.map(|offsets| names.locate(offsets).collect());
        if entry.extended_names.iter().any(|names| names.iter().any(|&name| name >= CANCELLED)) {
            return Err(Damaged);
        }
        let heads = |names: &Vec<Offset>| names.iter().map(|&name| head(&self.file[name as usize..])).collect();
        entry.extended_heads = entry.extended_names.each_ref().map(heads);
        Ok(())
    }

    fn end_of_string(&self, start: usize) -> usize {
        start + self.file[start..].iter().take_while(|&&byte| byte != 0).count() + 1
    }

    fn take(&mut self, size: usize) -> Result<&'a [u8], Damaged> {
        let bytes = self.file.get(self.position..self.position + size).ok_or(Damaged)?;
        self.position += size;
        Ok(bytes)
    }

    fn align(&mut self) {
        self.position += self.position % 2;
    }

    fn counts<const N: usize>(&mut self) -> Result<[usize; N], Damaged> {
        let mut counts = [0; N];
        for (count, value) in counts.iter_mut().zip(shorts(self.take(2 * N)?)) {
            *count = usize::try_from(value).map_err(|_| Damaged)?;
        }
        Ok(counts)
    }

    fn flags(&mut self, count: usize) -> Result<impl Iterator<Item = bool> + use<'a>, Damaged> {
        let bytes = self.take(count)?;
        self.align();
        Ok(bytes.iter().map(|&byte| byte == 1))
    }

    fn numbers(&mut self, count: usize) -> Result<impl Iterator<Item = i32> + use<'a>, Damaged> {
        let bytes = self.take(count * self.number_size)?;
        Ok(bytes.chunks_exact(self.number_size).map(|number| {
            let value = match *number {
                [a, b, c, d] => i32::from_le_bytes([a, b, c, d]),
                _ => i16::from_le_bytes([number[0], number[1]]).into(),
            };
            if value < CANCELLED_NUMBER { -1 } else { value }
        }))
    }

    fn string_table(&mut self, size: usize) -> Result<StringTable, Damaged> {
        let start = self.position;
        let last_null = self.take(size)?.iter().rposition(|&byte| byte == 0);
        Ok(StringTable { start, size: last_null.map_or(0, |last| last + 1) })
    }
}

impl StringTable {
    /// Turns offsets within this table into offsets within the file.
    fn locate(&self, offsets: &[u8]) -> impl Iterator<Item = Offset> {
        // No table is as large as a negative offset is when read without its sign.
        let (start, size) = (self.start as Offset, self.size as Offset);
        shorts(offsets).map(move |offset| match Offset::from(offset.cast_unsigned()) {
            within if within < size => start + within,
            _ if i32::from(offset) == CANCELLED_NUMBER => CANCELLED,
            _ => ABSENT,
        })
    }
}

fn shorts(bytes: &[u8]) -> impl Iterator<Item = i16> {
    bytes.as_chunks().0.iter().map(|&pair| i16::from_le_bytes(pair))
}

#[cfg(test)]
mod tests {
    use super::super::cap::{AUTO_RIGHT_MARGIN, BACK_TAB, BELL, COLUMNS};
    use super::*;

    /// `t, am, cols#80, cbt=x,` and a `bel` whose offset is past the table.
    const FILE: &[u8] = b"\x1a\x01\x02\0\x02\0\x01\0\x02\0\x02\0t\0\0\x01\x50\0\0\0\x02\0x\0";

    #[test]
    fn a_string_outside_its_table_is_only_absent() {
        let entry = Entry::from_compiled(FILE.into()).unwrap();
        assert_eq!((entry.names(), entry.flag(AUTO_RIGHT_MARGIN), entry.number(COLUMNS)), (&b"t"[..], true, Some(80)));
        assert_eq!([entry.string(BACK_TAB), entry.string(BELL)], [Some(&b"x"[..]), None]);
    }

    #[test]
    fn a_file_cut_short_anywhere_is_damaged() {
        assert!((0..FILE.len()).all(|length| Entry::from_compiled(FILE[..length].into()).is_err()));
    }
}
