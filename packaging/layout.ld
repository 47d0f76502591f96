/* A program that only uses terminfo, as shells and pagers do, pays a page fault for each 64 KB of the library that it
 * touches. So the code that it runs is put together. A name that matches nothing does no harm. */

SECTIONS {
    .text.terminfo : {
        *(.text.tget* .text.tiget* .text.tgoto .text.tputs .text.tparm .text.tiparm .text.setupterm)
        *(.text.*guarded_tget* .text.*guarded_tiget* .text.*guarded_tgoto* .text.*guarded_tputs*)
        *(.text.*guarded_t*parm* .text.*guarded_setupterm* .text.*silence_panics*)
        *(.text.*ffi8terminfo* .text.*runtime*terminal* .text.*runtime4pool* .text.*curses3sys3* .text.*curses3sys6signal*)
        *(.text.*terminfo8compiled* .text.*terminfo5entry* .text.*terminfo6expand* .text.*terminfo5files*)
        *(.text.*terminfo10open_error* .text.*terminfo7padding* .text.*terminfo6search* .text.*terminfo7termcap*)
        *(.text.*___rustc* .text.*3std2fs* .text.*3sys2fs* .text.*2io5error* .text.*4sync4once* .text.*9once_lock*)
        *(.text.*set_hook* .text.*c_str* .text._ZN4core* .text._ZN*alloc* .text._ZN*core..iter* .text.*7raw_vec*)
    }
} INSERT BEFORE .text;
