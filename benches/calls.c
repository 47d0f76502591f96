/* The cost of single calls: `calls REPORT` writes "name nanoseconds" for each, the best of five rounds. */
#define _GNU_SOURCE
#define _XOPEN_SOURCE_EXTENDED 1
#include <curses.h>
#include <fcntl.h>
#include <form.h>
#include <locale.h>
#include <menu.h>
#include <panel.h>
#include <stdlib.h>
#include <termcap.h>
#include <time.h>
#include <unistd.h>

static FILE *report;
static volatile long sink;
static int discard(int c) { return sink = c; }
static double now(void) {
    struct timespec t;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &t);
    return t.tv_sec * 1e9 + t.tv_nsec;
}

/* The arguments may use `i`, and `y` and `x`, which wander over the window. */
#define TIME(name, count, ...) \
    do { \
        double best = 1e18; \
        for (int round = 0; round < 5; round++) { \
            double start = now(); \
            for (int i = 0; i < count; i++) { \
                int y = i % 37, x = i % 53; \
                (void)y, (void)x, sink = (long)(__VA_ARGS__); \
            } \
            double each = (now() - start) / count; \
            if (each < best) best = each; \
        } \
        fprintf(report, "%s %f\n", name, best); \
    } while (0)

int main(int argc, char **argv) {
    report = fopen(argv[1], "w");
    setlocale(LC_ALL, "");
    initscr(), cbreak(), noecho(), start_color(), refresh(), endwin(), refresh();
    dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
    for (int pair = 1; pair < 64; pair++) init_pair(pair, pair, 0);
    WINDOW *w = newwin(40, 120, 0, 0), *other = newwin(40, 120, 0, 0);
    const char *text = "The quick brown fox jumps over the lazy dog, twice over.";
    const char *cup = tigetstr("cup"), *setaf = tigetstr("setaf"), *sgr = tigetstr("sgr");
    chtype row[121];
    cchar_t cells[121], letter, han;
    wchar_t wide[121];
    char bytes[512];
    attr_t attributes;
    short pair, fg, bg;
    setcchar(&letter, L"é", A_BOLD, 2, NULL), setcchar(&han, L"漢", 0, 3, NULL);
    for (int i = 0; i < 120; i++) row[i] = ('a' + i % 26) | COLOR_PAIR(i / 8), setcchar(&cells[i], (wchar_t[]){L'а' + i % 26, 0}, 0, i / 8, NULL);
    row[120] = 0, cells[120] = (cchar_t){0};

    TIME("wmove", 200000, wmove(w, y, x));
    TIME("wattr_on+off", 200000, wattr_on(w, A_BOLD, NULL), wattr_off(w, A_BOLD, NULL));
    TIME("wcolor_set", 200000, wcolor_set(w, i % 8, NULL));
    TIME("mvwaddch", 200000, mvwaddch(w, y, x, 'a' + i % 26));
    TIME("mvwaddch-acs", 200000, mvwaddch(w, y, x, ACS_HLINE));
    TIME("mvwadd_wch", 100000, mvwadd_wch(w, y, x, &letter));
    TIME("mvwadd_wch-han", 100000, mvwadd_wch(w, y, 2 * x, &han));
    TIME("mvwaddstr", 20000, mvwaddstr(w, y, x, text));
    TIME("mvwaddstr-short", 100000, mvwaddstr(w, y, x, "ok"));
    TIME("mvwaddstr-utf8", 10000, mvwaddstr(w, y, x, "Съешь же ещё этих булок, 漢字 café"));
    TIME("mvwaddwstr", 10000, mvwaddwstr(w, y, x, L"Съешь же ещё этих булок, 漢字 café"));
    TIME("mvwprintw", 20000, mvwprintw(w, y, x, "%5d %-12s %6.2f", i, "name", i / 7.0));
    TIME("mvwaddchnstr", 20000, mvwaddchnstr(w, y, 0, row, 120));
    TIME("mvwadd_wchnstr", 10000, mvwadd_wchnstr(w, y, 0, cells, 120));
    TIME("mvwinch", 200000, mvwinch(w, y, x));
    TIME("mvwin_wch", 200000, mvwin_wch(w, y, x, &cells[0]));
    TIME("mvwin_wchnstr", 10000, mvwin_wchnstr(w, y, 0, cells, 119));
    TIME("mvwinnwstr", 10000, mvwinnwstr(w, y, 0, wide, 119));
    for (int y = 0; y < 40; y++) mvwaddchnstr(w, y, 0, row, 120);
    TIME("mvwinchnstr", 20000, mvwinchnstr(w, y, 0, row, 119));
    TIME("mvwinnstr", 2000, mvwinnstr(w, y, 0, bytes, 119));
    TIME("setcchar", 200000, setcchar(&letter, L"é", A_BOLD, i % 8, NULL));
    TIME("getcchar", 200000, getcchar(&letter, wide, &attributes, &pair, NULL));
    TIME("mvwchgat", 20000, mvwchgat(w, y, 0, 100, A_REVERSE, i % 8, NULL));
    TIME("mvwinsch", 20000, mvwinsch(w, y, x, 'x'));
    TIME("mvwdelch", 20000, mvwdelch(w, y, x));
    TIME("mvwinsstr", 1000, mvwinsstr(w, y, x, "inserted"));
    TIME("mvwhline", 20000, mvwhline(w, y, 0, '-', 100));
    TIME("mvwvline", 20000, mvwvline(w, 0, x, '|', 40));
    TIME("box", 5000, box(w, 0, 0));
    TIME("wclrtoeol", 20000, wmove(w, y, x), wclrtoeol(w));
    TIME("werase", 2000, werase(w));
    scrollok(w, TRUE);
    TIME("wscrl", 2000, wscrl(w, 1));
    TIME("winsdelln", 2000, wmove(w, y, 0), winsdelln(w, i % 2 ? 1 : -1));
    TIME("wbkgd", 200, wbkgd(w, COLOR_PAIR(1 + i % 2)));
    TIME("overwrite", 200, overwrite(w, other));
    TIME("overlay", 200, overlay(w, other));
    TIME("touchwin", 50000, touchwin(w));
    TIME("newwin+delwin", 2000, delwin(newwin(10, 40, 1, 1)));
    TIME("derwin+delwin", 10000, delwin(derwin(w, 10, 40, 1, 1)));
    TIME("dupwin+delwin", 500, delwin(dupwin(w)));
    TIME("wresize", 500, wresize(other, 30 + i % 10, 100 + i % 20));
    TIME("wrefresh-idle", 20000, wrefresh(w));
    TIME("wechochar", 10000, wmove(w, y, x), wechochar(w, 'a' + i % 26));
    TIME("init_pair", 2000, init_pair(70 + i % 50, i % 7, 0));
    TIME("pair_content", 100000, pair_content(i % 60, &fg, &bg));
    TIME("alloc_pair", 5000, alloc_pair(i % 16, i % 7));
    TIME("ungetch+wgetch", 20000, ungetch('a'), wgetch(w));
    nodelay(w, TRUE), keypad(w, TRUE);
    TIME("wgetch-nodelay", 3000, wgetch(w));
    TIME("keyname", 50000, keyname(KEY_DOWN + i % 60));
    TIME("unctrl", 200000, unctrl(i % 128));
    TIME("tigetstr", 50000, tigetstr(i % 2 ? "smcup" : "el"));
    TIME("tigetnum", 50000, tigetnum("colors"));
    TIME("tgetstr", 20000, tgetstr(i % 2 ? "ti" : "ce", NULL));
    TIME("tparm-cup", 20000, tiparm(cup, y, x));
    TIME("tparm-setaf", 20000, tiparm(setaf, i % 256));
    TIME("tparm-sgr", 10000, tiparm(sgr, i % 2, 0, 1, 0, 0, i % 3, 0, 0, 0));
    TIME("tgoto", 20000, tgoto(cup, x, y));
    TIME("tputs", 50000, tputs("\033[38;5;123m", 1, discard));

    PANEL *panels[12];
    for (int i = 0; i < 12; i++) panels[i] = new_panel(newwin(10, 40, i, 3 * i));
    TIME("update_panels", 1000, top_panel(panels[i % 12]), update_panels(), 0);
    ITEM *items[201] = {0};
    for (int i = 0; i < 200; i++) items[i] = new_item(text + i % 40, "item");
    MENU *menu = new_menu(items);
    set_menu_win(menu, w), post_menu(menu);
    TIME("menu_driver", 1000, menu_driver(menu, i % 200 < 100 ? REQ_DOWN_ITEM : REQ_UP_ITEM));
    FIELD *fields[] = {new_field(1, 60, 1, 1, 0, 0), new_field(4, 60, 3, 1, 0, 0), NULL};
    FORM *form = new_form(fields);
    set_form_win(form, other), post_form(form);
    TIME("form_driver-typing", 2000, form_driver(form, i % 50 == 49 ? REQ_CLR_FIELD : 'a' + i % 26));
    TIME("form_driver-next", 1000, form_driver(form, REQ_NEXT_FIELD));
    fclose(report);
    _exit(0);
}
