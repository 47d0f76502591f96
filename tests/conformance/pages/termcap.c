/* curs_termcap(3X): the termcap interface. */
#include "../support/conformance.h"

#include <term.h>

static char entry[2048];

STARTUP_ASSERTION(1, "tgetent returns 1 for a known type and 0 for an unknown one") {
    EQUAL(tgetent(entry, "nosuchterminal"), 0);
    EQUAL(tgetent(entry, "vt100"), 1);
}

STARTUP_ASSERTION(2, "tgetflag and tgetnum take two-letter names, and give 0 and -1 for what is absent") {
    tgetent(entry, "vt100");
    EQUAL(tgetflag("am"), 1);
    EQUAL(tgetflag("ut"), 0);
    EQUAL(tgetnum("it"), 8);
    EQUAL(tgetnum("Co"), -1);
}

STARTUP_ASSERTION(3, "tgetstr copies a string to the area and advances it, or returns NULL") {
    char buffer[64], *area = buffer;
    tgetent(entry, "xterm");
    STRING(tgetstr("ce", &area), "\033[K");
    STRING(buffer, "\033[K");
    EQUAL(area - buffer, 4);
    CHECK(!tgetstr("zz", &area));
    STRING(tgetstr("bl", NULL), "\a");
}

STARTUP_ASSERTION(4, "tgoto takes the column and then the row") {
    tgetent(entry, "xterm");
    STRING(tgoto(tgetstr("cm", NULL), 9, 4), "\033[5;10H");
}
