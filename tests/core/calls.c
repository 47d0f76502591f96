#include "calls.h"

#include <stdarg.h>
#include <string.h>
#include <wchar.h>

WINDOW *windows[WINDOWS];

static unsigned long long state;
static bool is_wide, has_resized;
static char description[1024];

static int pick(int count) {
    state = state * 6364136223846793005ULL + 1442695040888963407ULL;
    return (int)((state >> 33) % (unsigned)count);
}

/* Mostly below `limit`, and now and then just outside. */
static int near(int limit) { return pick(12) ? pick(limit) : pick(limit + 4) - 2; }

static void say(const char *format, ...) {
    size_t used = strlen(description);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(description + used, sizeof description - used, format, arguments);
    va_end(arguments);
}

static void say_numbers(const long *numbers, size_t count) {
    for (size_t i = 0; i < count; i++) say(" %ld", numbers[i]);
}

/* The arguments are variables, so that describing them draws no random number. */
#define CALL(function, win, ...)                                                       \
    (say_numbers((long[]){__VA_ARGS__}, sizeof (long[]){__VA_ARGS__} / sizeof(long)), \
     say(" " #function " = %d", function(win, __VA_ARGS__)))
#define PLAIN(function, ...) say(" " #function " = %d", function(__VA_ARGS__))

static attr_t attributes(void) {
    static const attr_t choices[] = {A_BOLD, A_UNDERLINE, A_REVERSE, A_STANDOUT, A_DIM, A_ITALIC};
    attr_t chosen = 0;
    while (!pick(3)) chosen |= choices[pick(6)];
    return chosen;
}

static chtype rendition(void) {
    attr_t chosen = attributes();
    return chosen | COLOR_PAIR(pick(3) ? 0 : pick(8));
}

static short any_pair(void) { return (short)(pick(2) ? 0 : pick(4) ? pick(8) : pick(COLOR_PAIRS && COLOR_PAIRS < PAIRS ? COLOR_PAIRS : PAIRS)); }

static char letter(void) { return pick(5) ? (char)('a' + pick(26)) : ' '; }

/* The specification has an inserted tab wrap, where ncurses drops what follows. */
static char any_byte(bool inserting) {
    char control = "\n\r\b\1\33\177\t"[pick(inserting && !is_wide ? 6 : 7)];
    return pick(10) ? letter() : control;
}

static wchar_t spacing(void) {
    if (is_wide && !pick(3)) return 0x4e00 + pick(50);
    return pick(10) ? letter() : 0x3b1 + pick(20);
}

static chtype character(void) {
    chtype base = pick(12) ? (chtype)letter() : NCURSES_ACS("lqkxmj"[pick(6)]);
    return base | rendition();
}

static cchar_t complex_character(void) {
    wchar_t text[4] = {spacing()};
    for (int i = 1; is_wide && i < 3 && !pick(4); i++) text[i] = 0x300 + pick(8);
    attr_t chosen = attributes();
    cchar_t result;
    setcchar(&result, text, chosen, any_pair(), NULL);
    say(" U+%x/%x", (unsigned)text[0], (unsigned)result.attr);
    return result;
}

static const char *text(bool inserting) {
    static char bytes[64];
    int length = pick(4) ? pick(10) : pick(60);
    char repeated = pick(8) ? 0 : letter();
    say(" \"");
    for (int i = 0; i < length; i++) bytes[i] = repeated ? repeated : any_byte(inserting), say("%s", unctrl(bytes[i]));
    say("\"");
    bytes[length] = 0;
    return bytes;
}

static const wchar_t *wide_text(void) {
    static wchar_t codes[40];
    int length = pick(4) ? pick(8) : pick(39);
    for (int i = 0; i < length; i++) codes[i] = is_wide && !pick(8) ? 0x300 + pick(8) : spacing(), say(" U+%x", (unsigned)codes[i]);
    codes[length] = 0;
    return codes;
}

static void add(WINDOW *win) {
    int n = near(12);
    chtype ch = pick(2) ? character() : (chtype)any_byte(false), line[12] = {0};
    cchar_t complex_line[6] = {{0}};
    int kind = pick(8), top = 0, bottom = 0;
    wgetscrreg(win, &top, &bottom);
    /* ncurses 6.4 crashes when the wide calls wrap on a last line that is outside the scrolling region. */
    if (!is_wide && bottom < getmaxy(win) - 1 && (kind == 3 || kind == 4)) kind = 1;
    switch (kind) {
    case 0: CALL(waddch, win, ch); break;
    case 1: PLAIN(waddstr, win, text(false)); break;
    case 2: say(" %d", n), PLAIN(waddnstr, win, text(false), n); break;
    case 3: PLAIN(waddwstr, win, wide_text()); break;
    case 4: complex_line[0] = complex_character(), PLAIN(wadd_wch, win, complex_line); break;
    case 5: PLAIN(wprintw, win, "%s%3d", text(false), n); break;
    case 6:
        for (int i = pick(11); i >= 0; i--) line[i % 11] = character();
        say(" %d", n), PLAIN(waddchnstr, win, line, n);
        /* ncurses marks n columns as changed, however short the array. */
        touchline(win, getcury(win), 1);
        break;
    default:
        for (int i = pick(5); i >= 0; i--) complex_line[i] = complex_character();
        PLAIN(wadd_wchstr, win, complex_line);
    }
}

static void insert_or_delete(WINDOW *win) {
    int n = near(6) - 2;
    chtype ch = pick(2) ? character() : (chtype)any_byte(true);
    cchar_t complex;
    switch (pick(8)) {
    case 0: CALL(winsch, win, ch); break;
    case 1: say(" %d", n), PLAIN(winsnstr, win, text(true), n); break;
    case 2: PLAIN(wins_wstr, win, wide_text()); break;
    case 3: complex = complex_character(), PLAIN(wins_wch, win, &complex); break;
    case 4: CALL(winsdelln, win, n); break;
    case 5: CALL(wscrl, win, n); break;
    default: PLAIN(wdelch, win);
    }
}

static void erase_or_draw(WINDOW *win) {
    /* A line of no length leaves ncurses with a changed range that ends before it starts. */
    int n = is_wide ? near(getmaxx(win)) : 1 + pick(getmaxx(win) + 2);
    chtype ch = pick(2) ? character() : 0;
    attr_t chosen = attributes();
    short pair = any_pair();
    switch (pick(12)) {
    case 0: PLAIN(werase, win); break;
    case 1: PLAIN(wclrtobot, win); break;
    case 2: CALL(box, win, ch, 0); break;
    case 3: PLAIN(box_set, win, NULL, NULL); break;
    case 4: case 5: CALL(whline, win, ch, n); break;
    case 6: CALL(wvline, win, ch, n); break;
    case 7: case 8: say(" %d %x %d", n, chosen, pair), PLAIN(wchgat, win, n, chosen, pair, NULL); break;
    default: PLAIN(wclrtoeol, win);
    }
}

static void set_rendition(WINDOW *win) {
    chtype chosen = rendition(), background = (chtype)"  .#"[pick(4)] | chosen;
    /* ncurses draws borders in pair 255 for any higher one. */
    short pair = any_pair() % (is_wide ? PAIRS : 256);
    switch (pick(10)) {
    case 0: CALL(wattron, win, chosen); break;
    case 1: CALL(wattroff, win, chosen); break;
    case 2: CALL(wattrset, win, chosen); break;
    case 3: say(" %x %d", chosen, pair), PLAIN(wattr_set, win, chosen, pair, NULL); break;
    case 4:
        /* On ncurses, pair 0 brings back whichever pair wattron selected last. */
        wattroff(win, A_COLOR), say(" %d", pair), PLAIN(wcolor_set, win, pair, NULL);
        break;
    case 5: CALL(wbkgd, win, background); break;
    case 6: wbkgdset(win, background), say(" wbkgdset %x", background); break;
    case 7: pick(3) ? PLAIN(wstandend, win) : PLAIN(wstandout, win); break;
    default: CALL(wattrset, win, 0);
    }
}

static void set_option(WINDOW *win) {
    int y = near(getmaxy(win)), other = near(getmaxy(win)), on = pick(4) > 0;
    switch (pick(8)) {
    case 0: case 1: CALL(scrollok, win, on); break;
    case 2: CALL(wsetscrreg, win, y, other); break;
    case 3: CALL(idlok, win, on); break;
    case 4: on = !on, CALL(syncok, win, on); break;
    case 5: CALL(wtouchln, win, y, other, on); break;
    case 6: wcursyncup(win), say(" wcursyncup"); break;
    default: wsyncup(win), say(" wsyncup");
    }
}

static void copy(WINDOW *win) {
    int slot = pick(WINDOWS);
    WINDOW *source = windows[slot];
    if (!source) return;
    WINDOW *roots[] = {win, source};
    for (int i = 0; i < 2; i++)
        while (wgetparent(roots[i])) roots[i] = wgetparent(roots[i]);
    /* Where source and target share cells, ncurses reads what it has just written. */
    if (roots[0] == roots[1] && !is_wide) return;
    int y = near(getmaxy(source)), x = near(getmaxx(source)), top = near(getmaxy(win)), left = near(getmaxx(win));
    int bottom = top + pick(4), right = left + pick(8), is_overlay = pick(2);
    if (!is_wide && (y < 0 || x < 0 || top < 0 || left < 0)) return;
    /* ncurses takes a source that is short by one, and reads past its end. */
    if (!is_wide && (y + bottom - top == getmaxy(source) || x + right - left == getmaxx(source))) return;
    say(" from %d", slot);
    switch (pick(4)) {
    case 0: PLAIN(overlay, source, win); break;
    case 1: PLAIN(overwrite, source, win); break;
    default:
        say(" %d %d %d %d %d %d %d", y, x, top, left, bottom, right, is_overlay);
        PLAIN(copywin, source, win, y, x, top, left, bottom, right, is_overlay);
    }
}

static void make(int slot) {
    int parent_slot = pick(WINDOWS);
    WINDOW *parent = windows[parent_slot] ? windows[parent_slot] : stdscr;
    int kind = pick(6), height = kind < 3 ? LINES : getmaxy(parent), width = kind < 3 ? COLS : getmaxx(parent);
    int y = near(height), x = pick(3) ? near(width) : 0, rows = near(height - y > 0 ? height - y + 1 : 1);
    int cols = pick(3) ? near(width - x > 0 ? width - x + 1 : 1) : 0;
    if (kind == 2) windows[slot] = newpad(rows += 12, cols = pick(2) ? COLS : cols + 9);
    else if (kind < 2) windows[slot] = newwin(rows, cols, y, x);
    else if (kind == 3 && !is_pad(parent)) windows[slot] = dupwin(parent);
    else windows[slot] = is_pad(parent) ? subpad(parent, rows, cols, y, x) : derwin(parent, rows, cols, y, x);
    /* ncurses's dupwin loses a pair that wattr_set selected. */
    if (kind == 3) wattrset(windows[slot], A_NORMAL);
    say(" make kind %d in %d: %d %d %d %d = %d", kind, parent_slot, rows, cols, y, x, windows[slot] != NULL);
}

static void rearrange(int slot) {
    WINDOW *win = windows[slot];
    int y = near(LINES / 2), x = near(COLS / 2), rows = near(LINES), cols = near(COLS);
    switch (slot ? pick(4) : 4) {
    case 0: CALL(mvwin, win, y, x); break;
    case 1:
        y /= 2, x /= 2, CALL(mvderwin, win, y, x);
        /* ncurses leaves it to the program to mark what is now shown. */
        touchwin(win);
        break;
    case 2: CALL(wresize, win, rows, cols); break;
    case 3:
        /* ncurses frees a pad from under its subpads. */
        for (int other = 0; other < WINDOWS; other++)
            if (!is_wide && is_pad(win) && wgetparent(windows[other]) == win) return;
        if (delwin(win) == OK) windows[slot] = NULL;
        say(" delwin = %d", !windows[slot]);
    }
}

static void resize_screen(void) {
    int rows = 5 + pick(7), cols = pick(4) ? 14 + pick(12) : COLS;
    /* ncurses remembers a cursor that was off the screen, and shows it once there is room. */
    wmove(newscr, 0, 0);
    has_resized = true;
    say(" %d %d", rows, cols);
    pick(2) ? PLAIN(resizeterm, rows, cols) : PLAIN(resize_term, rows, cols);
}

/* Covers the wanted screen, so that what is refreshed next shows exactly which of its cells are touched. */
static void cover_screen(void) {
    WINDOW *cover = newwin(0, 0, 0, 0);
    wbkgd(cover, '?'), wnoutrefresh(cover), delwin(cover);
    say(" cover");
}

static bool show(WINDOW *win) {
    int y = near(getmaxy(win)), x = pick(2) ? 0 : near(getmaxx(win)), top = near(LINES / 2), left = x ? near(COLS / 2) : 0;
    int bottom = top + near(LINES), right = x ? left + near(COLS) : COLS - 1;
    /* ncurses reads past the end of its rows for a window that a resize has left over the right edge. */
    if (has_resized && !is_pad(win) && getbegx(win) + getmaxx(win) > COLS) return false;
    /* A change beside a subwindow makes ncurses widen the subwindow's own changed range. */
    for (WINDOW *inner = win; !is_wide && is_subwin(inner); inner = wgetparent(inner)) touchwin(inner);
    if (!is_wide && !pick(3)) cover_screen();
    if (is_pad(win)) CALL(pnoutrefresh, win, y, x, top, left, bottom, right);
    else PLAIN(wnoutrefresh, win);
    if (is_wide && !pick(20)) {
        short pair = (short)(1 + pick(7)), color = (short)pick(8);
        init_pair(pair, color, -1), say(" init_pair %d", pair);
    }
    if (!pick(3)) return false;
    say(" doupdate = %d", doupdate());
    return true;
}

/* What editors and pagers do, so that refresh has scrolls and shifts to find. */
static bool page(WINDOW *win) {
    static int top, left;
    top += pick(7) - 3, left = pick(3) ? left : pick(4);
    say(" page %d %d", top, left);
    werase(win);
    for (int y = pick(2); y < getmaxy(win) - pick(2); y++) {
        unsigned long long saved = state;
        size_t described = strlen(description);
        state = (unsigned)(top + y);
        wattrset(win, (int)rendition());
        mvwaddnwstr(win, y, left, wide_text(), getmaxx(win) / 2);
        state = saved, description[described] = 0;
    }
    return show(win);
}

void start_calls(unsigned long seed, bool wide) {
    state = seed, is_wide = wide;
    windows[0] = stdscr;
    start_color(), use_default_colors();
    for (short pair = 1; pair < PAIRS; pair++) init_pair(pair, (short)(pair % 8), (short)(pair % 3 ? pair / 2 % 8 : -1));
}

const char *random_call(bool *refreshed) {
    int slot = pick(WINDOWS), kind = pick(is_wide ? 40 : 42);
    WINDOW *win = windows[slot];
    description[0] = 0;
    *refreshed = false;
    say("window %d:", slot);
    if (!win) make(slot);
    else if (kind < 10) add(win);
    else if (kind < 18) {
        int y = near(getmaxy(win)), x = near(getmaxx(win));
        CALL(wmove, win, y, x);
    } else if (kind < 23) insert_or_delete(win);
    else if (kind < 26) erase_or_draw(win);
    else if (kind < 29) set_rendition(win);
    else if (kind < 32) set_option(win);
    else if (kind < 34) copy(win);
    else if (kind < 35) rearrange(slot);
    else if (kind == 40) resize_screen();
    else if (kind == 41) rearrange(slot);
    else *refreshed = is_wide && kind < 38 ? page(win) : show(win);
    /* ncurses forgets syncok in some calls, and in all that fail. */
    if (windows[slot] && is_syncok(windows[slot])) wsyncup(windows[slot]);
    return description;
}
