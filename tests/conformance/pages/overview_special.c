/* curses(3X), the overview: special characters, added and inserted, and text in each locale. */
#include "../support/conformance.h"

/* Runs the block for the byte call and then for the wide call, each on a window of its own. */
#define EACH_WIDTH(picture)                \
    for (int widely = 0; widely < 2; widely++) \
        for (WINDOW *win = window(picture); win; win = NULL)
#define ADD(y, x, picture) (widely ? mvwaddwstr(win, y, x, wide(picture)) : mvwaddstr(win, y, x, text(picture)))
#define INSERT(y, x, picture) (widely ? mvwins_wstr(win, y, x, wide(picture)) : mvwinsstr(win, y, x, text(picture)))

ASSERTION_IN(EVERY_LOCALE, 1, "an added backspace goes back one column, but not past the first") {
    EACH_WIDTH("abcd|efgh") {
        SUCCEEDS(ADD(0, 2, "\bX"));
        SUCCEEDS(ADD(1, 0, "\bY"));
        HOLDS(win, "aXcd|Yfgh");
    }
}

ASSERTION_IN(EVERY_LOCALE, 2, "after an inserted backspace, text is inserted one column back, or at the first") {
    EACH_WIDTH("abcd##|efgh##") {
        SUCCEEDS(INSERT(0, 2, "X\bY"));
        SUCCEEDS(INSERT(1, 0, "\bZ"));
        HOLDS(win, "abYXcd|Zefgh#");
    }
}

ASSERTION_IN(EVERY_LOCALE, 3, "an added return goes to the start of the same line") {
    EACH_WIDTH("abcd|efgh") {
        SUCCEEDS(ADD(1, 2, "X\r\rY"));
        CURSOR(win, 1, 1);
        HOLDS(win, "abcd|YfXh");
    }
}

ASSERTION_IN(EVERY_LOCALE, 4, "after an inserted return, text is inserted at the start of the same line") {
    EACH_WIDTH("abcd##|efgh##") {
        SUCCEEDS(INSERT(1, 2, "X\r\rY"));
        HOLDS(win, "abcd##|YefXgh");
    }
}

ASSERTION_IN(EVERY_LOCALE, 5, "an added newline clears the rest of the line and goes to the start of the next") {
    EACH_WIDTH("abcd|efgh") {
        SUCCEEDS(ADD(0, 1, "X\nY"));
        HOLDS(win, "aX##|Yfgh");
    }
}

ASSERTION_IN(EVERY_LOCALE, 6, "an inserted newline clears the rest of the line, and text goes on in the next") {
    EACH_WIDTH("abcd#|efgh#") {
        SUCCEEDS(INSERT(0, 1, "X\nY"));
        HOLDS(win, "aX###|Yefgh");
    }
}

ASSERTION_IN(EVERY_LOCALE, 7, "a newline on the last line scrolls, added or inserted") {
    EACH_WIDTH("abcd|efgh") {
        scrollok(win, TRUE);
        SUCCEEDS(ADD(1, 2, "\nXY"));
        HOLDS(win, "ef##|XY##");
        SUCCEEDS(INSERT(1, 1, "\nZ"));
        HOLDS(win, "X###|Z###");
    }
}

ASSERTION_IN(EVERY_LOCALE, 8, "an added tab writes background up to the next multiple of 8") {
    EACH_WIDTH("abcdefghijklmnopqrst") {
        SUCCEEDS(ADD(0, 2, "\t\tX"));
        HOLDS(win, "ab##############Xrst");
    }
}

ASSERTION_IN(EVERY_LOCALE, 9, "an inserted tab inserts background up to the next multiple of 8") {
    EACH_WIDTH("abcdefghijkl") {
        SUCCEEDS(INSERT(0, 2, "\tX"));
        HOLDS(win, "ab######Xcde");
    }
}

ASSERTION_IN(EVERY_LOCALE, 10, "an added tab with no stop left wraps, and scrolls on the last line") {
    EACH_WIDTH("abcdefghijk|lmnopqrstuv") {
        SUCCEEDS(ADD(0, 9, "\tX"));
        HOLDS(win, "abcdefghi##|Xmnopqrstuv");
        scrollok(win, TRUE);
        SUCCEEDS(ADD(1, 8, "\tY"));
        HOLDS(win, "Xmnopqrs###|Y##########");
    }
}

ASSERTION_IN(EVERY_LOCALE, 11, "an inserted tab with no stop left wraps, and scrolls on the last line") {
    EACH_WIDTH("abcdefghijk|lmnopqrstuv") {
        SUCCEEDS(INSERT(0, 9, "\tX"));
        HOLDS(win, "abcdefghi##|Xlmnopqrstu");
        scrollok(win, TRUE);
        SUCCEEDS(INSERT(1, 8, "\tY"));
        HOLDS(win, "Xlmnopqr###|Y##########");
    }
}

ASSERTION_IN(EVERY_LOCALE, 12, "other control characters are written as ^X, added or inserted") {
    EACH_WIDTH("ab#######|ab#######") {
        SUCCEEDS(ADD(0, 1, "\001\032\177"));
        CURSOR(win, 0, 7);
        SUCCEEDS(INSERT(1, 1, "\001\032\177"));
        DISPLAYS(win, "a^A^Z^?##|a^A^Z^?b#");
    }
}

ASSERTION_IN(EVERY_LOCALE, 13, "reading a window gives the ^X notation, not the control character") {
    char bytes[8];
    addch('\033');
    add_wch(CELL("\007"));
    EQUAL(mvinch(0, 0), '^');
    EQUAL(mvinnstr(0, 0, bytes, 4), 4);
    STRING(bytes, "^[^G");
}

ASSERTION_IN(ASCII, 14, "a byte with the high bit that isn't printable is written as M-X, added or inserted") {
    addch(0xe1);
    addstr("\xc2");
    mvinsch(1, 0, 0xe1);
    mvinsstr(2, 0, "\xc2\xb1");
    DISPLAYS(stdscr, "M-aM-B|M-a|M-BM-1");
}

ASSERTION_IN(ASCII | LATIN1 | UTF8, 15, "a control character with the high bit is written as M-^X") {
    addch(0x81);
    mvinsch(1, 0, 0x9a);
    DISPLAYS(stdscr, "M-^A|M-^Z");
}

ASSERTION_IN(MULTIBYTE, 16, "a byte that can start no character is written as M-X, and the text goes on") {
    addstr("a\xffz");
    DISPLAYS(stdscr, "aM-^?z");
}

ASSERTION_IN(UTF8 | LATIN1, 17, "a printable character beyond ASCII is itself, in the locale's encoding") {
    char bytes[16];
    WINDOW *win = window("###|###|###");
    mvwaddstr(win, 0, 0, text("é§"));
    mvwaddwstr(win, 1, 0, wide("é§"));
    mvwinsstr(win, 2, 0, text("é§"));
    DISPLAYS(win, "é§#|é§#|é§#");
    mvwinnstr(win, 1, 0, bytes, sizeof bytes - 1);
    STRING(bytes, text("é§#"));
}

ASSERTION_IN(LATIN1, 18, "in a single-byte locale a chtype carries a printable byte with the high bit") {
    addch(0xe9 | A_BOLD);
    insch(0xf1);
    EQUAL(mvinch(0, 0), 0xe9 | A_BOLD);
    DISPLAYS(stdscr, "éñ");
}

ASSERTION_IN(MULTIBYTE, 19, "a multibyte character may reach addch one byte a call") {
    for (const char *byte = text("a[]ｱ()"); *byte; byte++) SUCCEEDS(addch((unsigned char)*byte | A_BOLD));
    CURSOR(stdscr, 0, 6);
    DISPLAYS(stdscr, "a[]ｱ()");
    EQUAL(shown(0, 1).attributes, A_BOLD);
}

ASSERTION_IN(MULTIBYTE, 20, "a multibyte character may be split between two addnstr calls") {
    const char *bytes = text("[]x");
    SUCCEEDS(addnstr(bytes, 1));
    CURSOR(stdscr, 0, 0);
    SUCCEEDS(addstr(bytes + 1));
    DISPLAYS(stdscr, "[]x");
}

ASSERTION_IN(MULTIBYTE, 21, "each window gathers the bytes of its own character") {
    WINDOW *first = window("###"), *second = window("###");
    for (int i = 0; text("[]")[i]; i++) {
        waddch(first, (unsigned char)text("[]")[i]);
        waddch(second, (unsigned char)text("()")[i]);
    }
    HOLDS(first, "[]#");
    HOLDS(second, "()#");
}

ASSERTION_IN(MULTIBYTE, 22, "a multibyte character may reach insch one byte a call") {
    WINDOW *win = window("ab##");
    for (const char *byte = text("[]"); *byte; byte++) winsch(win, (unsigned char)*byte);
    HOLDS(win, "[]ab");
}

ASSERTION_IN(UTF8 | LATIN1 | EUCJP, 23, "a character takes as many columns as wcwidth says in the locale") {
    SUCCEEDS(addstr(text("é")));
    CURSOR(stdscr, 0, wcwidth(L'é'));
}
