/* What an assertion is written with. Each one runs in a process of its own, on a terminal of its own. */
#ifndef CONFORMANCE_H
#define CONFORMANCE_H

#include <curses.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>
#include <wchar.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

/* ---- Declaring assertions (runner.c) ---- */

enum locales {
    UTF8 = 1,
    ASCII = 2,
    LATIN1 = 4,
    EUCJP = 8,
    MULTIBYTE = UTF8 | EUCJP,
    EVERY_LOCALE = UTF8 | ASCII | LATIN1 | EUCJP,
};

struct assertion {
    const char *file;
    int number;
    const char *statement;
    int locales;
    bool calls_initscr;
    void (*body)(void);
};

void enrol(struct assertion assertion);

#define DECLARE_ASSERTION(number, statement, locales, calls_initscr)                                \
    static void assertion_##number(void);                                                           \
    __attribute__((constructor)) static void enrol_##number(void) {                                 \
        enrol((struct assertion){__FILE__, number, statement, locales, calls_initscr, assertion_##number}); \
    }                                                                                               \
    static void assertion_##number(void)

/* The body runs after initscr, in a UTF-8 locale. */
#define ASSERTION(number, statement) DECLARE_ASSERTION(number, statement, UTF8, false)
/* The body runs once in each of `locales`, and must hold in all of them. */
#define ASSERTION_IN(locales, number, statement) DECLARE_ASSERTION(number, statement, locales, false)
/* The body starts curses itself, if at all. */
#define STARTUP_ASSERTION(number, statement) DECLARE_ASSERTION(number, statement, UTF8, true)

/* Ends the assertion as failed. Line 0 stands for the support code. */
__attribute__((noreturn, format(printf, 2, 3))) void fail(int line, const char *format, ...);
/* A path that the assertion may write to. The file is removed afterwards. */
const char *scratch_path(void);

/* ---- Checking results (check.c) ---- */

void check_equal(int line, const char *expression, long actual, long expected);
void check_string(int line, const char *actual, const char *expected);
void check_cursor(int line, WINDOW *win, int y, int x);
void check_geometry(int line, WINDOW *win, int height, int width, int top, int left);
long milliseconds(void);

#define EQUAL(actual, expected) check_equal(__LINE__, #actual, (long)(actual), (long)(expected))
#define CHECK(condition) check_equal(__LINE__, #condition, !!(condition), true)
#define SUCCEEDS(call) check_equal(__LINE__, #call, (int)(call), OK)
#define FAILS(call) check_equal(__LINE__, #call, (int)(call), ERR)
#define STRING(actual, expected) check_string(__LINE__, actual, expected)
#define CURSOR(win, y, x) check_cursor(__LINE__, win, y, x)
#define GEOMETRY(win, height, width, top, left) check_geometry(__LINE__, win, height, width, top, left)
/* Only a lower bound, so that a busy machine can't fail it. */
#define TAKES_AT_LEAST(duration, statement)              \
    do {                                                 \
        long started = milliseconds();                   \
        statement;                                       \
        CHECK(milliseconds() - started >= (duration));   \
    } while (0)

/* ---- Pictures (picture.c) ----
 *
 *   [] () {}    three double-width characters
 *   ' ` ~ : ,   five non-spacing characters, each on the character before it
 *   #           the background character of a painted window
 *   |           the end of a row
 *
 * Background at the end of a row, and empty rows at the end, may be left out. What these
 * functions return lasts as long as the assertion.
 */

const wchar_t *wide(const char *picture);
/* In the encoding of the locale. */
const char *text(const char *picture);
/* Both end with a null element. */
const cchar_t *cells(const char *picture, attr_t attributes, short pair);
const chtype *chtypes(const char *ascii, chtype rendition);
#define CELL(picture) cells(picture, WA_NORMAL, 0)

/* Gives `win` the background # and the contents of the picture, with the cursor at its origin. */
WINDOW *paint(WINDOW *win, const char *picture);
/* A painted window of the size of the picture, that has not been refreshed. */
WINDOW *window_at(int top, int left, const char *picture);
#define window(picture) window_at(0, 0, picture)
/* A painted window at the origin, that is on the screen. */
WINDOW *shown_window(const char *picture);

/* The attributes and colour pair of one cell. The cursor stays where it is. */
chtype rendition_at(WINDOW *win, int y, int x);
chtype rendition_of(const cchar_t *cell);
const char *picture_of_wide(const wchar_t *string);
const char *picture_of_cells(const cchar_t *string, int count);

void check_window(int line, WINDOW *win, const char *picture);
void check_terminal(int line, int top, int height, const char *picture);

#define WIDE_STRING(actual, picture) STRING(picture_of_wide((const wchar_t *)(actual)), picture)
#define CELLS(actual, count, picture) STRING(picture_of_cells(actual, count), picture)
#define HOLDS(win, picture) check_window(__LINE__, win, picture)
#define SHOWS(picture) check_terminal(__LINE__, 0, terminal_height(), picture)
#define SHOWS_ROW(y, picture) check_terminal(__LINE__, y, 1, picture)
/* For a window at the origin: it holds the picture, and the terminal shows it after a refresh. */
#define DISPLAYS(win, picture)   \
    do {                         \
        HOLDS(win, picture);     \
        SUCCEEDS(wrefresh(win)); \
        SHOWS(picture);          \
    } while (0)

/* ---- The forms of a function (forms.c) ----
 *
 * EACH_FORM runs its block for f, wf, mvf and mvwf in turn, with `form.win` freshly painted, and
 * CALL(f, ...) calls that form so that it acts at (y, x). EACH_WINDOW and CALL_ON do so for f and wf.
 */

enum form_kind { ON_STDSCR, ON_WINDOW, MOVE_ON_STDSCR, MOVE_ON_WINDOW };

struct form {
    int kind, y, x;
    WINDOW *win;
};

bool prepare_form(struct form *form, int last_kind, const char *picture);

#define FORMS_UP_TO(last_kind, picture, y, x) \
    for (struct form form = {ON_STDSCR, y, x, NULL}; prepare_form(&form, last_kind, picture); form.kind++)
#define EACH_FORM(picture, y, x) FORMS_UP_TO(MOVE_ON_WINDOW, picture, y, x)
#define EACH_WINDOW(picture, y, x) FORMS_UP_TO(ON_WINDOW, picture, y, x)

/* The names are in parentheses so that the function is called even where there is a macro too. */
#define CALL_ON(f, ...) (form.kind == ON_STDSCR ? (f)(__VA_ARGS__) : (w##f)(form.win, ##__VA_ARGS__))
#define CALL(f, ...)                                                        \
    (form.kind == ON_STDSCR        ? (f)(__VA_ARGS__)                       \
     : form.kind == ON_WINDOW      ? (w##f)(form.win, ##__VA_ARGS__)        \
     : form.kind == MOVE_ON_STDSCR ? (mv##f)(form.y, form.x, ##__VA_ARGS__) \
                                   : (mvw##f)(form.win, form.y, form.x, ##__VA_ARGS__))

/* The forms of `f` fail on a null window and on a position outside the window, and change nothing. */
#define REFUSES_BAD_PLACES(f, ...)                         \
    do {                                                   \
        WINDOW *small = window("ab|cd");                   \
        FAILS((w##f)(NULL, ##__VA_ARGS__));                \
        FAILS((mvw##f)(NULL, 0, 0, ##__VA_ARGS__));        \
        FAILS((mv##f)(-1, 0, ##__VA_ARGS__));              \
        FAILS((mv##f)(0, COLS, ##__VA_ARGS__));            \
        FAILS((mvw##f)(small, 2, 0, ##__VA_ARGS__));       \
        FAILS((mvw##f)(small, 0, -1, ##__VA_ARGS__));      \
        CURSOR(small, 0, 0);                               \
        HOLDS(small, "ab|cd");                             \
        HOLDS(stdscr, "");                                 \
    } while (0)

/* ---- The terminal (terminal.c) ----
 *
 * Standard input and output are a pseudo-terminal of this size, whose other end is an emulator.
 * TERM is xterm-256color.
 */

enum { TERMINAL_HEIGHT = 12, TERMINAL_WIDTH = 40, DEFAULT_COLOUR = -1 };

#define UP_ARROW "\033OA"
#define F1_KEY "\033OP"

struct shown_cell {
    /* Empty in the second column of a double-width character. */
    wchar_t characters[7];
    /* Of bold, underline, blink and reverse. */
    chtype attributes;
    int foreground, background;
};

struct terminal;

/* The functions below act on the terminal that was last opened or watched. */
struct terminal *open_terminal(int height, int width);
struct terminal *watch_terminal(struct terminal *terminal);
FILE *terminal_stream(void);
void resize_terminal(int height, int width);
int terminal_height(void);
int terminal_width(void);
struct termios terminal_modes(void);
void set_terminal_modes(struct termios modes);
/* Points TERM and TERMINFO at an entry of terminals.ti. */
void use_test_terminal(const char *name);

void type(const char *keys);
/* Types one byte after each pause, while the assertion goes on. */
void type_slowly(int pause_ms, const char *keys);
/* Writes to the terminal behind the library's back. */
void scribble(const char *bytes);

const struct shown_cell *shown_row(int y);
#define shown(y, x) (shown_row(y)[x])
/* The bytes that the terminal has received since the last call. */
const char *sent(void);
void check_shown_cursor(int line, int y, int x);
bool cursor_is_visible(void);

#define SHOWN_CURSOR(y, x) check_shown_cursor(__LINE__, y, x)
#define SENDS(bytes) CHECK(strstr(sent(), bytes))
#define LOCAL_MODE(flags) (terminal_modes().c_lflag & (flags))
#define INPUT_MODE(flags) (terminal_modes().c_iflag & (flags))

/* ---- Encodings (encoding.c) ---- */

/* Converts `length` bytes between two of iconv's encodings. The result ends with a null of any width. */
void *recode(const char *from, const char *to, const void *bytes, size_t length);
/* Zeroed memory that lasts as long as the assertion. */
void *lasting(size_t size);

#endif
