/* curs_util(3X): names of characters and keys, filter, use_env, window files, delays and flushinp. */
#include "../support/conformance.h"

#define NAMED(key) {KEY_##key, "KEY_" #key}

static const struct {
    int code;
    const char *name;
} KEYS[] = {
    NAMED(A1),        NAMED(A3),       NAMED(B2),        NAMED(BACKSPACE), NAMED(BEG),      NAMED(BREAK),
    NAMED(BTAB),      NAMED(C1),       NAMED(C3),        NAMED(CANCEL),    NAMED(CATAB),    NAMED(CLEAR),
    NAMED(CLOSE),     NAMED(COMMAND),  NAMED(COPY),      NAMED(CREATE),    NAMED(CTAB),     NAMED(DC),
    NAMED(DL),        NAMED(DOWN),     NAMED(EIC),       NAMED(END),       NAMED(ENTER),    NAMED(EOL),
    NAMED(EOS),       NAMED(EXIT),     NAMED(FIND),      NAMED(HELP),      NAMED(HOME),     NAMED(IC),
    NAMED(IL),        NAMED(LEFT),     NAMED(LL),        NAMED(MARK),      NAMED(MESSAGE),  NAMED(MOVE),
    NAMED(NEXT),      NAMED(NPAGE),    NAMED(OPEN),      NAMED(OPTIONS),   NAMED(PPAGE),    NAMED(PREVIOUS),
    NAMED(PRINT),     NAMED(REDO),     NAMED(REFERENCE), NAMED(REFRESH),   NAMED(REPLACE),  NAMED(RESET),
    NAMED(RESTART),   NAMED(RESUME),   NAMED(RIGHT),     NAMED(SAVE),      NAMED(SBEG),     NAMED(SCANCEL),
    NAMED(SCOMMAND),  NAMED(SCOPY),    NAMED(SCREATE),   NAMED(SDC),       NAMED(SDL),      NAMED(SELECT),
    NAMED(SEND),      NAMED(SEOL),     NAMED(SEXIT),     NAMED(SF),        NAMED(SFIND),    NAMED(SHELP),
    NAMED(SHOME),     NAMED(SIC),      NAMED(SLEFT),     NAMED(SMESSAGE),  NAMED(SMOVE),    NAMED(SNEXT),
    NAMED(SOPTIONS),  NAMED(SPREVIOUS), NAMED(SPRINT),   NAMED(SR),        NAMED(SREDO),    NAMED(SREPLACE),
    NAMED(SRESET),    NAMED(SRIGHT),   NAMED(SRSUME),    NAMED(SSAVE),     NAMED(SSUSPEND), NAMED(STAB),
    NAMED(SUNDO),     NAMED(SUSPEND),  NAMED(UNDO),      NAMED(UP),        NAMED(F(1)),     NAMED(F(63)),
};

ASSERTION_IN(ASCII, 1, "unctrl gives a printable form of a byte, whatever its rendition") {
    STRING(unctrl('a' | A_BOLD), "a");
    STRING(unctrl(0), "^@");
    STRING(unctrl('\n'), "^J");
    STRING(unctrl(0177), "^?");
    STRING(unctrl(0xe1), "M-a");
}

ASSERTION(2, "wunctrl gives a printable form of a complex character") {
    WIDE_STRING(wunctrl((cchar_t *)CELL("\001")), "^A");
    WIDE_STRING(wunctrl((cchar_t *)CELL("[]'")), "[]'");
}

ASSERTION(3, "keyname names every standard key") {
    for (int i = 0; i < COUNT(KEYS); i++) STRING(keyname(KEYS[i].code), KEYS[i].name);
    EQUAL(KEY_F(0), KEY_F0);
}

ASSERTION_IN(ASCII, 4, "keyname names visible, control and meta characters, and nothing else") {
    meta(stdscr, TRUE);
    STRING(keyname('a'), "a");
    STRING(keyname(1), "^A");
    STRING(keyname(0xe1), "M-a");
    STRING(keyname(0x81), "M-^A");
    const char *unknown = keyname(100000);
    CHECK(!unknown || strcmp(unknown, "UNKNOWN KEY") == 0);
}

ASSERTION_IN(MULTIBYTE, 5, "key_name names a wide character in the locale's encoding") {
    STRING(key_name(1), "^A");
    STRING(key_name(*wide("[]")), text("[]"));
}

STARTUP_ASSERTION(6, "after filter, curses uses only the line that the cursor is on") {
    setenv("TERM", "vt100", 1);
    scribble("above\n");
    filter();
    initscr();
    EQUAL(LINES, 1);
    addstr("first");
    refresh();
    mvaddstr(0, 1, "ea");
    refresh();
    SHOWS("above|feast");
}

STARTUP_ASSERTION(7, "after use_env(FALSE), the size is the entry's") {
    use_test_terminal("basic");
    setenv("LINES", "3", 1);
    setenv("COLUMNS", "4", 1);
    use_env(FALSE);
    initscr();
    GEOMETRY(stdscr, 10, 30, 0, 0);
}

ASSERTION(8, "getwin makes the window that putwin wrote: size, place, text, renditions and cursor") {
    FILE *file = tmpfile();
    start_color();
    WINDOW *original = window_at(2, 3, "a[]d|e'#gh");
    mvwaddch(original, 1, 2, 'X' | A_BOLD | COLOR_PAIR(2));
    SUCCEEDS(putwin(original, file));
    rewind(file);
    WINDOW *copy = getwin(file);
    fclose(file);
    GEOMETRY(copy, 2, 4, 2, 3);
    CURSOR(copy, 1, 3);
    HOLDS(copy, "a[]d|e'#Xh");
    EQUAL(rendition_at(copy, 1, 2), A_BOLD | COLOR_PAIR(2));
    EQUAL(getbkgd(copy), '#');
}

ASSERTION(9, "a file may hold several windows, and getwin returns NULL after the last") {
    FILE *file = tmpfile();
    putwin(window("one"), file);
    putwin(window("two"), file);
    rewind(file);
    WINDOW *first = getwin(file), *second = getwin(file);
    CHECK(!getwin(file));
    fclose(file);
    HOLDS(first, "one");
    HOLDS(second, "two");
}

ASSERTION(10, "delay_output pauses a terminal that has no pad character") {
    TAKES_AT_LEAST(50, SUCCEEDS(delay_output(50)));
}

ASSERTION(11, "flushinp discards typed and pushed-back input") {
    type("abc");
    ungetch('d');
    SUCCEEDS(flushinp());
    type("e");
    EQUAL(getch(), 'e');
}
