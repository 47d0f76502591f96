/* Two panels that overlap each other and cut wide text. Each key is one change. */
#include <locale.h>
#include <panel.h>

static PANEL *card(int y, int x, const char *text)
{
    WINDOW *win = newwin(2, 4, y, x);
    waddstr(win, text);
    return new_panel(win);
}

int main(void)
{
    setlocale(LC_ALL, "");
    initscr();
    cbreak();
    noecho();
    for (int y = 0; y < 3; y++)
        mvaddstr(y, 0, "日本日本語日本");
    PANEL *first = card(0, 3, "aaaaaaaa"), *second = card(1, 5, "bbbbbbbb");
    for (;;) {
        update_panels();
        doupdate();
        switch (getch()) {
        case 't': top_panel(first); break;
        case 'h': hide_panel(first); break;
        case 'm': move_panel(second, 1, 10); break;
        case 'c': mvwaddch(panel_window(first), 1, 3, 'X'); break;
        default: return endwin();
        }
    }
}
