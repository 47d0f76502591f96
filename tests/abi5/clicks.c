/* Draws with colours and lines, and shows the bits of each mouse event, until q. */

#include <curses.h>
#include <locale.h>

int main(void)
{
    MEVENT event;
    int key, row = 1;

    setlocale(LC_ALL, "");
    initscr(), cbreak(), noecho(), keypad(stdscr, TRUE), start_color();
    init_pair(200, COLOR_YELLOW, COLOR_BLUE);
    mousemask(ALL_MOUSE_EVENTS | REPORT_MOUSE_POSITION, NULL), mouseinterval(0);
    attrset(A_BOLD | COLOR_PAIR(200));
    box(stdscr, 0, 0);
    while ((key = getch()) != 'q')
        if (key == KEY_MOUSE && getmouse(&event) == OK)
            mvprintw(row++, 1, "%d %d %lx", event.y, event.x, event.bstate);
    return endwin();
}
