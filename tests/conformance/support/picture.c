/* Pictures of text: turns them into strings and windows, and draws windows and the terminal as them. */
#include "conformance.h"

#include <langinfo.h>

static const wchar_t SYMBOLS[] = L"[({'`~:,";
static const wchar_t MEANINGS[] = L"日本語\u0301\u0300\u0303\u0308\u0323";
static const wchar_t RIGHT_HALVES[] = L"])}";

enum { BACKGROUND = '#', ROW_END = '|', CELL_CAPACITY = 16, PICTURE_CAPACITY = 1 << 13 };

static bool is_non_spacing(wchar_t character) { return character >= 0x300 && character < 0x370; }

static bool is_double_width(wchar_t character) { return wmemchr(MEANINGS, character, wcslen(RIGHT_HALVES)); }

static wchar_t translate(wchar_t character, const wchar_t *from, const wchar_t *to) {
    const wchar_t *found = wcschr(from, character);
    return found ? to[found - from] : character;
}

static wchar_t *decode(const char *utf8) { return recode("UTF-8", "WCHAR_T", utf8, strlen(utf8)); }

static char *encode(const wchar_t *string, const char *encoding) {
    return recode("WCHAR_T", encoding, string, wcslen(string) * sizeof *string);
}

const wchar_t *wide(const char *picture) {
    wchar_t *string = decode(picture), *out = string;
    for (const wchar_t *in = string; *in; in++)
        if (!wcschr(RIGHT_HALVES, *in)) *out++ = translate(*in, SYMBOLS, MEANINGS);
    *out = 0;
    return string;
}

const char *text(const char *picture) { return encode(wide(picture), nl_langinfo(CODESET)); }

/* Makes a cell of the first character of `string` and its non-spacing characters; returns the rest. */
static const wchar_t *take_cell(const wchar_t *string, attr_t attributes, short pair, cchar_t *cell) {
    wchar_t characters[CELL_CAPACITY] = {*string++};
    for (int count = 1; is_non_spacing(*string); count++) characters[count] = *string++;
    if (setcchar(cell, characters, attributes, pair, NULL) == ERR)
        fail(0, "setcchar refuses \"%s\"", picture_of_wide(characters));
    return string;
}

const cchar_t *cells(const char *picture, attr_t attributes, short pair) {
    cchar_t *string = lasting((strlen(picture) + 1) * sizeof *string), *out = string;
    for (const wchar_t *in = wide(picture); *in;) in = take_cell(in, attributes, pair, out++);
    return string;
}

const chtype *chtypes(const char *ascii, chtype rendition) {
    chtype *string = lasting((strlen(ascii) + 1) * sizeof *string);
    for (int i = 0; ascii[i]; i++) string[i] = (chtype)ascii[i] | rendition;
    return string;
}

WINDOW *paint(WINDOW *win, const char *picture) {
    if (!win) fail(0, "no window for \"%s\"", picture);
    wbkgdset(win, BACKGROUND);
    werase(win);
    int y = 0, x = 0;
    for (const wchar_t *rest = wide(picture); *rest;) {
        wchar_t first = *rest;
        cchar_t cell;
        rest = take_cell(rest, WA_NORMAL, 0, &cell);
        if (first == ROW_END) {
            y++;
            x = 0;
            continue;
        }
        /* The result is ERR in the bottom right corner, where the character is stored all the same. */
        if (first != BACKGROUND) mvwadd_wch(win, y, x, &cell);
        x += is_double_width(first) ? 2 : 1;
    }
    wmove(win, 0, 0);
    return win;
}

WINDOW *window_at(int top, int left, const char *picture) {
    int height = 1, width = 0;
    for (const wchar_t *in = wide(picture); *in; in++) {
        if (*in == ROW_END)
            height++;
        else if (height == 1 && !is_non_spacing(*in))
            width += is_double_width(*in) ? 2 : 1;
    }
    return paint(newwin(height, width, top, left), picture);
}

WINDOW *shown_window(const char *picture) {
    WINDOW *win = window(picture);
    wrefresh(win);
    return win;
}

/* Returns the attributes and colour pair. */
static chtype split_cell(const cchar_t *cell, wchar_t *characters) {
    attr_t attributes;
    short pair;
    if (getcchar(cell, characters, &attributes, &pair, NULL) == ERR) fail(0, "getcchar fails");
    return (attributes & A_ATTRIBUTES & ~A_COLOR) | COLOR_PAIR(pair);
}

static chtype read_cell(WINDOW *win, int y, int x, wchar_t *characters) {
    int cursor_y, cursor_x;
    cchar_t cell;
    getyx(win, cursor_y, cursor_x);
    if (mvwin_wch(win, y, x, &cell) == ERR) fail(0, "the cell at (%d, %d) can't be read", y, x);
    wmove(win, cursor_y, cursor_x);
    return split_cell(&cell, characters);
}

chtype rendition_of(const cchar_t *cell) { return split_cell(cell, (wchar_t[CELL_CAPACITY]){0}); }

chtype rendition_at(WINDOW *win, int y, int x) { return read_cell(win, y, x, (wchar_t[CELL_CAPACITY]){0}); }

/* Appends the symbols of `string`. Without `whole`, a double-width character is only its left half. */
static wchar_t *draw(wchar_t *out, const wchar_t *string, bool whole) {
    for (; *string; string++) {
        *out++ = translate(*string, MEANINGS, SYMBOLS);
        if (whole && is_double_width(*string)) *out++ = translate(*string, MEANINGS, RIGHT_HALVES);
    }
    *out = 0;
    return out;
}

const char *picture_of_wide(const wchar_t *string) {
    wchar_t picture[PICTURE_CAPACITY];
    if (!string) return NULL;
    draw(picture, string, true);
    return encode(picture, "UTF-8");
}

const char *picture_of_cells(const cchar_t *string, int count) {
    wchar_t characters[PICTURE_CAPACITY] = {0};
    for (int i = 0; i < count; i++) split_cell(&string[i], characters + wcslen(characters));
    return picture_of_wide(characters);
}

/* Drops `blank` from the end of each row, and empty rows from the end. */
static const char *trimmed(wchar_t *picture, wchar_t blank) {
    wchar_t *out = picture;
    for (const wchar_t *in = picture; *in; in++) {
        while (*in == ROW_END && out > picture && out[-1] == blank) out--;
        *out++ = *in;
    }
    while (out > picture && (out[-1] == blank || out[-1] == ROW_END)) out--;
    *out = 0;
    return encode(picture, "UTF-8");
}

static void compare(int line, const char *subject, wchar_t *drawn, const char *picture, wchar_t blank) {
    const char *actual = trimmed(drawn, blank), *expected = trimmed(decode(picture), blank);
    if (strcmp(actual, expected) != 0) fail(line, "%s \"%s\", not \"%s\"", subject, actual, expected);
}

void check_window(int line, WINDOW *win, const char *picture) {
    wchar_t drawn[PICTURE_CAPACITY] = {0}, *out = drawn;
    int height, width;
    if (!win) fail(line, "there is no window");
    getmaxyx(win, height, width);
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            wchar_t cell[CELL_CAPACITY] = {0}, next[CELL_CAPACITY] = {0};
            read_cell(win, y, x, cell);
            if (is_double_width(cell[0]) && x + 1 < width) read_cell(win, y, x + 1, next);
            bool whole = next[0] && next[0] == cell[0];
            out = draw(out, cell, whole);
            x += whole;
        }
        *out++ = ROW_END;
    }
    *out = 0;
    compare(line, "the window holds", drawn, picture, (getbkgd(win) & A_CHARTEXT) == BACKGROUND ? BACKGROUND : ' ');
}

void check_terminal(int line, int top, int height, const char *picture) {
    wchar_t drawn[PICTURE_CAPACITY] = {0}, *out = drawn;
    int width = terminal_width();
    for (int y = top; y < top + height; y++) {
        const struct shown_cell *row = shown_row(y);
        for (int x = 0; x < width; x++) {
            const wchar_t *cell = row[x].characters;
            bool whole = is_double_width(cell[0]) && x + 1 < width && !row[x + 1].characters[0];
            out = draw(out, cell[0] ? cell : L" ", whole);
            x += whole;
        }
        *out++ = ROW_END;
    }
    *out = 0;
    compare(line, "the terminal shows", drawn, picture, ' ');
}
