/* curs_getch(3X): getch and ungetch. */
#include "../support/conformance.h"

ASSERTION(1, "each form of getch returns the next byte, and echoes it at the cursor") {
    EACH_FORM("abcd|efgh", 1, 2) {
        type("X");
        EQUAL(CALL(getch), 'X');
        HOLDS(form.win, "abcd|efXh");
    }
}

ASSERTION(2, "getch fails on a null window or outside the window") { REFUSES_BAD_PLACES(getch); }

ASSERTION(3, "getch refreshes a window that has changed or whose cursor has moved") {
    noecho();
    type("12");
    addstr("abc");
    getch();
    SHOWS("abc");
    mvgetch(4, 5);
    SHOWN_CURSOR(4, 5);
}

ASSERTION_IN(MULTIBYTE, 4, "a multibyte character comes one byte a call, and is echoed as one character") {
    type(text("[]"));
    for (const char *byte = text("[]"); *byte; byte++) EQUAL(getch(), (unsigned char)*byte);
    DISPLAYS(stdscr, "[]");
}

ASSERTION(5, "with keypad, the entry's keys come as their KEY_ values") {
    static const struct {
        const char *bytes;
        int code;
    } keys[] = {{"\033OB", KEY_DOWN},   {"\033OC", KEY_RIGHT},   {"\033OH", KEY_HOME},     {"\033OF", KEY_END},
                {"\033[2~", KEY_IC},    {"\033[3~", KEY_DC},     {"\033[5~", KEY_PPAGE},   {"\033[6~", KEY_NPAGE},
                {"\033[Z", KEY_BTAB},   {"\033OM", KEY_ENTER},   {"\033[24~", KEY_F(12)},  {"\033[1;2D", KEY_SLEFT},
                {"\177", KEY_BACKSPACE}};
    keypad(stdscr, TRUE);
    for (int i = 0; i < COUNT(keys); i++) type(keys[i].bytes);
    for (int i = 0; i < COUNT(keys); i++) EQUAL(getch(), keys[i].code);
}

ASSERTION(6, "with keypad, a sequence that is no key comes as its bytes") {
    keypad(stdscr, TRUE);
    type("\033x");
    EQUAL(getch(), 033);
    EQUAL(getch(), 'x');
}

ASSERTION(7, "ungetch puts a byte or a key before the input, the latest first") {
    type("c");
    SUCCEEDS(ungetch('b'));
    SUCCEEDS(ungetch(KEY_HOME));
    EQUAL(getch(), KEY_HOME);
    EQUAL(getch(), 'b');
    EQUAL(getch(), 'c');
}
