/* `painter SEED STOPS HOW WAIT`: draws seeded random frames, and stops after every few with its number at the top left.
 * HOW is `refresh`, or `plain` to send curscr at each stop cell by cell, with nothing but the entry's plainest strings.
 * WAIT is `key`, to wait for an `n`, or `dump` to have xterm save its screen as stop-NUMBER. */
#define _XOPEN_SOURCE 700
#define _XOPEN_SOURCE_EXTENDED 1
#include <curses.h>
#include <glob.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <term.h>
#include <unistd.h>
#include <wchar.h>

enum { FRAMES_PER_STOP = 3, PAIRS = 24, MAX_ROWS = 50, MAX_COLS = 100 };

struct cell {
    wchar_t base, mark;
    attr_t attributes;
    short pair;
};

/* The picture is kept here, so that both libraries are given the same whole characters. */
static struct cell picture[MAX_ROWS][MAX_COLS];
static struct cell brush;
static bool is_dumped;

static int pick(int count) { return (int)(lrand48() % count); }
static bool is_wide(wchar_t base) { return base >= 0x4e00; }

static void choose_brush(void) {
    static const attr_t choices[] = {A_BOLD, A_UNDERLINE, A_REVERSE, A_STANDOUT, A_DIM, A_ITALIC, A_BLINK, A_INVIS};
    if (!pick(3)) brush.attributes = 0;
    else brush.attributes ^= choices[pick(8)];
    /* A dump shows blinking as a background, even on blanks. */
    if (is_dumped) brush.attributes &= ~A_BLINK;
    if (pick(2)) brush.pair = (short)(has_colors() && pick(3) ? pick(PAIRS) : 0);
}

static struct cell brushed(wchar_t base) { return (struct cell){base, 0, brush.attributes, brush.pair}; }

static struct cell any_cell(void) {
    struct cell cell = brushed(pick(6) ? L'a' + pick(26) : L' ');
    /* xterm does not give an invisible wide character its two columns. */
    if (!pick(12)) cell.base = 0x4e00 + pick(40), cell.attributes &= ~A_INVIS;
    else if (!pick(20)) cell.base = L'a' + pick(26), cell.mark = 0x301;
    else if (!pick(20)) cell.base = L"lqkxmj"[pick(6)], cell.attributes |= A_ALTCHARSET;
    return cell;
}

static void write_text(int y, int x, int length) {
    for (; x < COLS && length > 0; x++, length--) {
        if (!pick(6)) choose_brush();
        picture[y][x] = any_cell();
    }
}

static void write_run(int y, int x, int length, wchar_t base) {
    choose_brush();
    for (; x < COLS && length > 0; x++, length--) picture[y][x] = brushed(base);
}

static void scroll_rows(int top, int bottom, int up) {
    int count = abs(up), kept = bottom - top - count;
    if (kept <= 0) return;
    memmove(picture[up > 0 ? top : top + count], picture[up > 0 ? top + count : top], (size_t)kept * sizeof *picture);
    for (int y = up > 0 ? top + kept : top; count > 0; y++, count--) write_run(y, 0, COLS, L' '), write_text(y, 0, pick(COLS));
}

static void shift_row(int y, int x, int by) {
    int count = abs(by), kept = COLS - x - count;
    if (kept > 0) memmove(&picture[y][by > 0 ? x + count : x], &picture[y][by > 0 ? x : x + count], (size_t)kept * sizeof brush);
}

static void change_picture(void) {
    int y = pick(LINES), x = pick(COLS), distance = pick(7) - 3;
    switch (pick(10)) {
    case 0: write_run(y, x, 3 + pick(30), L"0=- "[pick(4)]); break;
    case 1: write_run(y, x, pick(2) ? COLS : 3 + pick(20), L' '); break;
    case 2: scroll_rows(0, LINES, distance); break;
    case 3: scroll_rows(y / 2, LINES - pick(LINES / 2), distance); break;
    case 4: shift_row(y, x / 2, distance); break;
    case 5: write_text(pick(2) ? y : LINES - 1, COLS - 5, 5); break;
    case 6: if (!pick(8)) clear(); break;
    default: write_text(y, x / 2, pick(COLS));
    }
}

static void draw_picture(void) {
    erase();
    for (int y = 0; y < LINES; y++)
        for (int x = 0; x < COLS; x++) {
            struct cell cell = picture[y][x];
            wchar_t text[] = {is_wide(cell.base) && x == COLS - 1 ? L'>' : cell.base, cell.mark, 0};
            cchar_t complex[2];
            memset(complex, 0, sizeof complex);
            setcchar(complex, text, cell.attributes, cell.pair, NULL);
            mvadd_wchnstr(y, x, complex, 1);
            x += is_wide(text[0]);
        }
}

static void send(const char *string) {
    if (string) putp(string);
}

static void send_cell(int y, int x, const cchar_t *cell) {
    wchar_t text[CCHARW_MAX + 2];
    attr_t is;
    short pair, foreground = -1, background = -1;
    getcchar(cell, text, &is, &pair, NULL);
    if (pair) pair_content(pair, &foreground, &background);
    if (is & A_ALTCHARSET) text[0] = L"┌─┐│└┘"[wcschr(L"lqkxmj", text[0]) ? wcscspn(L"lqkxmj", text) : 0];
    send(tiparm(cursor_address, y, x));
    send(tiparm(set_attributes, !!(is & A_STANDOUT), !!(is & A_UNDERLINE), !!(is & A_REVERSE), !!(is & A_BLINK),
                !!(is & A_DIM), !!(is & A_BOLD), !!(is & A_INVIS), 0, 0));
    if (is & A_ITALIC) send(enter_italics_mode);
    if (foreground >= 0) send(tiparm(set_a_foreground, foreground));
    if (background >= 0) send(tiparm(set_a_background, background));
    printf("%ls", text);
}

static void send_plainly(void) {
    WINDOW *shown = dupwin(curscr);
    send(exit_attribute_mode), send(clear_screen);
    for (int y = LINES - 1; y >= 0; y--)
        for (int x = 0; x < COLS; x++) {
            cchar_t cell;
            mvwin_wch(shown, y, x, &cell);
            send_cell(y, x, &cell);
            x += is_wide(cell.chars[0]);
        }
    send(exit_attribute_mode), send(tiparm(cursor_address, getcury(curscr), getcurx(curscr)));
    delwin(shown);
}

static bool await_n(void) {
    fflush(stdout);
    for (char key = 0; key != 'n';)
        if (read(STDIN_FILENO, &key, 1) != 1) return false;
    return true;
}

/* xterm names the file by the time. Its answer to a status request ends in `n`, and shows that it has written it. */
static bool dump_screen(int stop) {
    char name[32];
    glob_t found;
    fputs("\033[10i\033[5n", stdout);
    if (!await_n() || glob("xterm.*.xhtml", 0, NULL, &found)) return false;
    snprintf(name, sizeof name, "stop-%d", stop);
    bool is_renamed = rename(found.gl_pathv[0], name) == 0;
    globfree(&found);
    return is_renamed;
}

int main(int argc, char **argv) {
    setlocale(LC_ALL, "");
    if (argc != 5) return 2;
    bool is_plain = !strcmp(argv[3], "plain");
    is_dumped = !strcmp(argv[4], "dump");
    initscr(), cbreak(), noecho(), idlok(stdscr, TRUE), start_color(), use_default_colors();
    if (LINES > MAX_ROWS || COLS > MAX_COLS) return endwin(), 2;
    for (short pair = 1; pair < PAIRS && has_colors(); pair++)
        init_pair(pair, (short)(pair % 5 ? pair * 37 % COLORS : -1), (short)(pair % 3 ? -1 : pair * 11 % COLORS));
    srand48(atol(argv[1]));
    for (int y = 0; y < LINES; y++) write_run(y, 0, COLS, L' '), write_text(y, 0, pick(COLS));
    for (int stop = 0; stop < atoi(argv[2]); stop++) {
        for (int frame = 0; frame < FRAMES_PER_STOP; frame++) {
            for (int changes = 1 + pick(4); changes > 0; changes--) change_picture();
            draw_picture(), refresh();
        }
        mvprintw(0, 0, "<%d>%*s", stop, COLS / 2, ""), clrtoeol(), refresh();
        if (is_plain) send_plainly();
        if (!(is_dumped ? dump_screen(stop) : await_n())) return endwin(), 1;
    }
    return endwin();
}
