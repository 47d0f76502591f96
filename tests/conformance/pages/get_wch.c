/* curs_get_wch(3X): get_wch and unget_wch. */
#include "../support/conformance.h"

static wint_t key;

ASSERTION_IN(MULTIBYTE, 1, "each form of get_wch gives one whole character, and echoes it at the cursor") {
    EACH_FORM("abcd|efgh", 1, 1) {
        type(text("[]"));
        SUCCEEDS(CALL(get_wch, &key));
        EQUAL(key, *wide("[]"));
        HOLDS(form.win, "abcd|e[]h");
    }
}

ASSERTION(2, "get_wch fails on a null window or outside the window") { REFUSES_BAD_PLACES(get_wch, &key); }

ASSERTION_IN(MULTIBYTE, 3, "a character whose bytes arrive one at a time is still one character") {
    type_slowly(30, text("[]"));
    SUCCEEDS(get_wch(&key));
    EQUAL(key, *wide("[]"));
}

ASSERTION_IN(UTF8 | LATIN1 | EUCJP, 4, "input is decoded in the locale's encoding") {
    type(text("é"));
    SUCCEEDS(get_wch(&key));
    EQUAL(key, L'é');
}

ASSERTION(5, "KEY_CODE_YES tells a function key from the character with the same number") {
    keypad(stdscr, TRUE);
    type(UP_ARROW "\u0103");
    EQUAL(get_wch(&key), KEY_CODE_YES);
    EQUAL(key, KEY_UP);
    SUCCEEDS(get_wch(&key));
    EQUAL(key, 0x103);
}

ASSERTION(6, "get_wch fails when no input comes in time") {
    timeout(10);
    FAILS(get_wch(&key));
}

ASSERTION_IN(MULTIBYTE, 7, "unget_wch puts a character before the input") {
    type("z");
    SUCCEEDS(unget_wch(*wide("[]")));
    SUCCEEDS(get_wch(&key));
    EQUAL(key, *wide("[]"));
    EQUAL(getch(), 'z');
}
