/* curs_scr_dump(3X): screen dumps. */
#include "../support/conformance.h"

/* Leaves a dump of "saved", and the terminal showing "later". */
static void dump_and_go_on(void) {
    mvaddchstr(0, 0, chtypes("saved", A_BOLD));
    refresh();
    SUCCEEDS(scr_dump(scratch_path()));
    mvaddstr(0, 0, "later");
    refresh();
}

ASSERTION(1, "after scr_restore, doupdate shows the screen that scr_dump wrote") {
    dump_and_go_on();
    SUCCEEDS(scr_restore(scratch_path()));
    SHOWS("later");
    doupdate();
    SHOWS("saved");
    EQUAL(shown(0, 0).attributes, A_BOLD);
}

ASSERTION(2, "scr_init takes the dump as what the terminal shows") {
    dump_and_go_on();
    SUCCEEDS(scr_init(scratch_path()));
    HOLDS(curscr, "saved");
    SHOWS("later");
}

ASSERTION(3, "scr_set takes it as both shown and wanted") {
    dump_and_go_on();
    SUCCEEDS(scr_set(scratch_path()));
    doupdate();
    HOLDS(curscr, "saved");
}

ASSERTION(4, "the calls fail on a file that can't be opened") {
    FAILS(scr_dump("missing/dump"));
    FAILS(scr_restore("missing/dump"));
    FAILS(scr_init("missing/dump"));
    FAILS(scr_set("missing/dump"));
}
