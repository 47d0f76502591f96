/* `frames SEED CALLS REPORT`: makes random calls with wide text, and checks that no window is left with half a
 * character. After each update it sends a mark to the terminal and appends curscr to REPORT. */
#include "calls.h"

#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

struct cell {
    wchar_t text[CCHARW_MAX + 1];
    attr_t attributes;
    short pair;
};

static const char *last_call;

static struct cell cell_at(WINDOW *win, int y, int x) {
    struct cell cell;
    cchar_t complex;
    memset(&cell, 0, sizeof cell);
    mvwin_wch(win, y, x, &complex);
    getcchar(&complex, cell.text, &cell.attributes, &cell.pair, NULL);
    return cell;
}

static bool are_same(struct cell a, struct cell b) {
    return !wcscmp(a.text, b.text) && a.attributes == b.attributes && a.pair == b.pair;
}

static void check(bool holds, const char *fault, int y, int x) {
    if (holds) return;
    endwin();
    printf("%s at %d,%d after %s\n", fault, y, x, last_call);
    exit(1);
}

/* A subwindow's cells are its root's, and are checked there. */
static void check_whole_characters(WINDOW *win) {
    if (!win || is_subwin(win)) return;
    WINDOW *copy = dupwin(win);
    for (int y = 0; y < getmaxy(copy); y++)
        for (int x = 0; x < getmaxx(copy); x++) {
            struct cell cell = cell_at(copy, y, x);
            if (wcwidth(cell.text[0]) == 2)
                x++, check(x < getmaxx(copy) && are_same(cell, cell_at(copy, y, x)), "half a character", y, x - 1);
        }
    delwin(copy);
}

static void report_screen(FILE *report) {
    WINDOW *shown = dupwin(curscr), *wanted = dupwin(newscr);
    fprintf(report, "%d %d %s\n", getcury(curscr), getcurx(curscr), last_call);
    for (int y = 0; y < LINES; y++, fputc('\n', report))
        for (int x = 0; x < COLS; x++) {
            struct cell cell = cell_at(shown, y, x);
            short foreground = -1, background = -1;
            check(are_same(cell, cell_at(wanted, y, x)), "curscr is not newscr", y, x);
            if (has_colors()) pair_content(cell.pair, &foreground, &background);
            fprintf(report, "%u,%d,%d,%ls\t", cell.attributes, foreground, background, cell.text);
        }
    delwin(shown), delwin(wanted);
}

int main(int argc, char **argv) {
    setlocale(LC_ALL, "");
    FILE *report = argc == 4 ? fopen(argv[3], "w") : NULL;
    if (!report) return 2;
    initscr();
    start_calls(strtoul(argv[1], NULL, 10), true);
    for (int calls = atoi(argv[2]); calls > 0; calls--) {
        bool refreshed;
        last_call = random_call(&refreshed);
        for (int slot = 0; slot < WINDOWS; slot++) check_whole_characters(windows[slot]);
        if (!refreshed) continue;
        check_whole_characters(curscr);
        report_screen(report);
        check(write(STDOUT_FILENO, "\1", 1) == 1, "cannot write", 0, 0);
    }
    endwin();
    return fclose(report);
}
