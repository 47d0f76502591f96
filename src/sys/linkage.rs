//! Which shared libraries the program was linked with.

use std::ffi::{CStr, c_char, c_int, c_void};

const DT_NULL: isize = 0;
const DT_NEEDED: isize = 1;
const DT_STRTAB: isize = 5;

/// An entry of an ELF dynamic section.
#[repr(C)]
struct DynamicEntry {
    tag: isize,
    value: usize,
}

/// Whether the program or one of its libraries asks for a library whose name starts with `prefix`. The list of what
/// is loaded would not tell, since one library may answer to many names.
pub fn is_needed(mut prefix: &[u8]) -> bool {
    // SAFETY: `visit` gets a pointer to the prefix, which outlives the call.
    unsafe { libc::dl_iterate_phdr(Some(visit), (&raw mut prefix).cast()) != 0 }
}

unsafe extern "C" fn visit(object: *mut libc::dl_phdr_info, _size: usize, prefix: *mut c_void) -> c_int {
    // SAFETY: the loader describes a loaded object, and `is_needed` gave the prefix.
    unsafe { needs(&*object, *prefix.cast::<&[u8]>()).into() }
}

/// # Safety
///
/// `object` is loaded, and stays so.
unsafe fn needs(object: &libc::dl_phdr_info, prefix: &[u8]) -> bool {
    let base = object.dlpi_addr as usize;
    // SAFETY: the loader gives the number of the headers with their address.
    let headers = unsafe { std::slice::from_raw_parts(object.dlpi_phdr, object.dlpi_phnum.into()) };
    let Some(section) = headers.iter().find(|header| header.p_type == libc::PT_DYNAMIC) else { return false };
    let first = base.wrapping_add(section.p_vaddr as usize) as *const DynamicEntry;
    // SAFETY: the section is mapped, and ends with a null entry, past which nothing is read.
    let entries = || (0..).map(|index| unsafe { &*first.add(index) }).take_while(|entry| entry.tag != DT_NULL);
    let Some(table) = entries().find(|entry| entry.tag == DT_STRTAB) else { return false };
    // Some loaders relocate the entry, and others leave it as an offset.
    let strings = if table.value < base { base.wrapping_add(table.value) } else { table.value };
    entries().filter(|entry| entry.tag == DT_NEEDED).any(|entry| {
        // SAFETY: the value is the offset of a C string in the table.
        unsafe { CStr::from_ptr((strings + entry.value) as *const c_char) }.to_bytes().starts_with(prefix)
    })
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
