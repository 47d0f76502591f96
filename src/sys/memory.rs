//! Questions about this process's address space.

/// Whether anything is mapped at `address`.
pub fn is_mapped(address: usize) -> bool {
    let mut residency = 0;
    // SAFETY: mincore does not touch the page that it is asked about, and writes one byte for it.
    let result = unsafe {
        let page_size = libc::sysconf(libc::_SC_PAGESIZE) as usize;
        libc::mincore(std::ptr::without_provenance_mut(address - address % page_size), 1, &mut residency)
    };
    // Any other failure means that a sandbox forbids the question.
    result == 0 || std::io::Error::last_os_error().raw_os_error() != Some(libc::ENOMEM)
}
