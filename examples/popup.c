/* Wide text, and a pop-up that cuts through it and leaves no trace. Needs a UTF-8 locale. */

#define _XOPEN_SOURCE_EXTENDED 1 /* Asks for the wide-character functions. */
#include <curses.h>
#include <locale.h>
#include <panel.h>

static void draw_text(void)
{
    /* A kanji takes two columns, and a combining accent none. */
    static const wchar_t *const samples[] = {
        L"いろはにほへと ちりぬるを わかよたれそ つねならむ",
        L"天地玄黄 宇宙洪荒 日月盈昃 辰宿列张 寒来暑往",
        L"Cre\u0300me bru\u0302le\u0301e, \u03b1\u03b2\u03b3, and plain ASCII",
    };

    for (int row = 0; row < 9; row++)
        mvaddwstr(row, 0, samples[row % 3]);
    mvaddstr(10, 0, "Arrows move the pop-up, space hides it, q quits.");
}

static PANEL *make_popup(int y, int x)
{
    WINDOW *window = newwin(3, 17, y, x);

    box_set(window, WACS_VLINE, WACS_HLINE);
    mvwaddwstr(window, 1, 2, L"こんにちは!");
    return new_panel(window);
}

int main(void)
{
    int y = 2, x = 7, key = 0;

    setlocale(LC_ALL, "");
    initscr();
    cbreak();
    noecho();
    curs_set(0);
    keypad(stdscr, TRUE);
    draw_text();

    /* A panel remembers what it covers. Where its edge splits a wide character, the other half shows blank. */
    PANEL *popup = make_popup(y, x);
    while (key != 'q' && key != ERR) {
        int new_y = y + (key == KEY_DOWN) - (key == KEY_UP);
        int new_x = x + (key == KEY_RIGHT) - (key == KEY_LEFT);

        if (move_panel(popup, new_y, new_x) == OK) {
            y = new_y;
            x = new_x;
        }
        if (key == ' ')
            (panel_hidden(popup) ? show_panel : hide_panel)(popup);
        update_panels();
        doupdate();
        key = getch();
    }

    endwin();
    return 0;
}
