//! What the loader knows of how the program was linked.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::sync::atomic::AtomicU8;
use std::sync::atomic::Ordering::SeqCst;

const DT_NULL: isize = 0;
const DT_NEEDED: isize = 1;
const DT_STRTAB: isize = 5;
/// For relocations with and without an addend: the tags of their address and of their size, and the words of each.
const RELOCATION_TABLES: [(isize, isize, usize); 2] = [(7, 8, 3), (17, 18, 2)];

/// An entry of an ELF dynamic section.
#[repr(C)]
struct DynamicEntry {
    tag: isize,
    value: usize,
}

/// The program or one of its libraries, while the loader keeps it from going.
struct Object<'a> {
    base: usize,
    entries: &'a [DynamicEntry],
}

impl Object<'_> {
    fn values(&self, tag: isize) -> impl Iterator<Item = usize> {
        self.entries.iter().filter(move |entry| entry.tag == tag).map(|entry| entry.value)
    }

    /// Some loaders relocate an entry, and others leave it as an offset.
    fn address(&self, tag: isize) -> Option<usize> {
        self.values(tag).next().map(|value| if value < self.base { self.base.wrapping_add(value) } else { value })
    }

    fn needs(&self, prefix: &[u8]) -> bool {
        let Some(strings) = self.address(DT_STRTAB) else { return false };
        // SAFETY: each value is the offset of a C string in the table.
        let mut names = self.values(DT_NEEDED).map(|at| unsafe { CStr::from_ptr((strings + at) as *const c_char) });
        names.any(|name| name.to_bytes().starts_with(prefix))
    }

    fn relocates(&self, address: usize) -> bool {
        RELOCATION_TABLES.into_iter().any(|(start, size, words)| {
            let Some((start, size)) = self.address(start).zip(self.values(size).next()) else { return false };
            // SAFETY: the table is mapped, and that is its size.
            let table = unsafe { std::slice::from_raw_parts(start as *const usize, size / size_of::<usize>()) };
            // A place that is to hold a plain address has no symbol, which is in the high part of the second word.
            let symbol_shift = if usize::BITS == 64 { 32 } else { 8 };
            table.chunks_exact(words).any(|it| self.base.wrapping_add(it[0]) == address && it[1] >> symbol_shift != 0)
        })
    }
}

type Test<'a> = &'a dyn Fn(&Object) -> bool;

fn any_object(mut test: Test) -> bool {
    unsafe extern "C" fn visit(object: *mut libc::dl_phdr_info, _size: usize, test: *mut c_void) -> c_int {
        // SAFETY: the loader describes a loaded object with its headers, and its dynamic section ends with a null entry.
        unsafe {
            let (base, test) = ((*object).dlpi_addr as usize, *test.cast::<Test>());
            let headers = std::slice::from_raw_parts((*object).dlpi_phdr, (*object).dlpi_phnum.into());
            let Some(section) = headers.iter().find(|header| header.p_type == libc::PT_DYNAMIC) else { return 0 };
            let first = base.wrapping_add(section.p_vaddr as usize) as *const DynamicEntry;
            let count = (0..).take_while(|&index| (*first.add(index)).tag != DT_NULL).count();
            test(&Object { base, entries: std::slice::from_raw_parts(first, count) }).into()
        }
    }
    // SAFETY: `visit` gets a pointer to the test, which outlives the call.
    unsafe { libc::dl_iterate_phdr(Some(visit), (&raw mut test).cast()) != 0 }
}

/// Whether the program or one of its libraries asks for a library whose name starts with `prefix`. The list of what
/// is loaded would not tell, since one library may answer to many names.
pub fn is_needed(prefix: &[u8]) -> bool {
    any_object(&|object| object.needs(prefix))
}

/// Whether the variable at `address` is the program's copy of a library's, and not one of its own.
pub fn is_copied_into_program(address: usize) -> bool {
    any_object(&|object| object.relocates(address))
}

/// Whether the program was built on the narrow ncurses and not on the wide one.
pub fn is_narrow() -> bool {
    // 0 until it is known. Unlike a `OnceLock`, this cannot keep a signal handler waiting.
    static ANSWER: AtomicU8 = AtomicU8::new(0);
    if ANSWER.load(SeqCst) == 0 {
        ANSWER.store(1 + u8::from(is_needed(b"libncurses.so") && !is_needed(b"libncursesw.so")), SeqCst);
    }
    ANSWER.load(SeqCst) == 2
}

#[cfg(test)]
mod tests {
    use super::is_needed;

    #[test]
    fn a_test_program_needs_the_c_library_and_no_form_library() {
        assert!(is_needed(b"libc.so"));
        assert!(!is_needed(b"libformw.so"));
    }
}
