/* curs_getstr(3X): getstr and getnstr. */
#include "../support/conformance.h"

static char line[32];

ASSERTION(1, "each form of getstr reads up to a newline, which it drops, and echoes at the cursor") {
    EACH_FORM("abcd|efgh", 1, 1) {
        type("XY\n");
        SUCCEEDS(CALL(getstr, line));
        STRING(line, "XY");
        HOLDS(form.win, "abcd|eXYh");
    }
}

ASSERTION(2, "each form of getnstr stores at most n bytes") {
    EACH_FORM("abcd|efgh", 1, 1) {
        type("WXYZ\n");
        SUCCEEDS(CALL(getnstr, line, 2));
        STRING(line, "WX");
        HOLDS(form.win, "abcd|eWXh");
        flushinp();
    }
}

ASSERTION(3, "a carriage return ends the line too") {
    nonl();
    type("ab\r");
    SUCCEEDS(getnstr(line, 9));
    STRING(line, "ab");
}

ASSERTION(4, "the erase and kill characters edit the line and its echo") {
    type("wrong\025abc\177\177d\n");
    SUCCEEDS(getnstr(line, 9));
    STRING(line, "ad");
    DISPLAYS(stdscr, "ad");
}

ASSERTION(5, "with keypad, the left and backspace keys erase, and other keys are not stored") {
    keypad(stdscr, TRUE);
    type("abc\033OD\177" F1_KEY "d\n");
    SUCCEEDS(getnstr(line, 9));
    STRING(line, "ad");
}

ASSERTION_IN(MULTIBYTE, 6, "multibyte characters are stored, and erased, whole") {
    type(text("[]()\177x\n"));
    SUCCEEDS(getnstr(line, 20));
    STRING(line, text("[]x"));
    DISPLAYS(stdscr, "[]x");
}

ASSERTION(7, "with noecho nothing is shown, and the modes are afterwards as they were") {
    noecho();
    raw();
    type("secret\n");
    SUCCEEDS(getnstr(line, 9));
    STRING(line, "secret");
    DISPLAYS(stdscr, "");
    EQUAL(LOCAL_MODE(ICANON | ISIG), 0);
}

ASSERTION(8, "the calls fail on a null window, outside the window, and when no input comes in time") {
    REFUSES_BAD_PLACES(getstr, line);
    REFUSES_BAD_PLACES(getnstr, line, 1);
    timeout(10);
    FAILS(getnstr(line, 9));
}
