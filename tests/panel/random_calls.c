/* Drives the panel stack with seeded random calls, and prints all that a program could observe. */
#include "../menu/trace.h"

#include <panel.h>
#include <stdio.h>

enum { PANELS = 6, STEPS = 120 };

static PANEL *panels[PANELS];

static int number_of(const PANEL *panel)
{
    for (int i = 0; panel && i < PANELS; i++)
        if (panels[i] == panel)
            return i;
    return -1;
}

static WINDOW *any_window(void)
{
    int lines = between(1, 8), columns = between(1, 30);
    int y = between(0, SCREEN_LINES - lines), x = between(0, SCREEN_COLUMNS - columns);
    WINDOW *win = newwin(lines, columns, y, x);
    wbkgd(win, (chtype)between('a', 'z'));
    return win;
}

static void scribble(WINDOW *win)
{
    int y = between(0, getmaxy(win) - 1), x = between(0, getmaxx(win) - 1);
    mvwaddch(win, y, x, (chtype)between('A', 'Z'));
}

static void replace_window(PANEL *panel)
{
    WINDOW *old = panel_window(panel);
    TRACE(replace_panel(panel, any_window()));
    delwin(old);
}

static void delete_panel(int number)
{
    WINDOW *win = panel_window(panels[number]);
    TRACE(del_panel(panels[number]));
    delwin(win);
    panels[number] = NULL;
}

static void change_panel(int number)
{
    PANEL *panel = panels[number];
    int y = between(-1, 10), x = between(-1, 45);
    switch (below(14)) {
    case 0: TRACE(hide_panel(panel)); break;
    case 1: TRACE(show_panel(panel)); break;
    case 2: TRACE(top_panel(panel)); break;
    case 3: TRACE(bottom_panel(panel)); break;
    case 4: case 5: TRACE(move_panel(panel, y, x)); break;
    case 6: replace_window(panel); break;
    case 7: delete_panel(number); break;
    case 8: TRACE(set_panel_userptr(panel, y % 2 ? panels : NULL)); break;
    case 9: wnoutrefresh(panel_window(panel)); break;
    default: scribble(panel_window(panel)); break;
    }
}

static void trace_stack(void)
{
    printf("  bottom %d, top %d\n", number_of(panel_above(NULL)), number_of(panel_below(NULL)));
    for (int i = 0; i < PANELS; i++) {
        const PANEL *panel = panels[i];
        if (!panel)
            continue;
        printf("  %d: at %d,%d, hidden %d, between %d and %d, user %d, fields %d %d", i, getbegy(panel->win),
               getbegx(panel->win), panel_hidden(panel), number_of(panel_below(panel)), number_of(panel_above(panel)),
               panel_userptr(panel) == panels, number_of(panel->above), panel->user == panels);
        trace_touched_lines(panel_window(panel));
    }
    trace_touched_lines(stdscr);
}

static void step(void)
{
    int number = between(0, PANELS - 1);
    if (below(8) == 0)
        scribble(stdscr);
    else if (panels[number])
        change_panel(number);
    else
        TRACE((panels[number] = new_panel(any_window())) != NULL);
    if (below(30) == 0)
        wnoutrefresh(stdscr);
    if (below(3) == 0) {
        update_panels();
        doupdate();
        trace_window(0, curscr);
    }
    trace_stack();
}

static void play_panels(void)
{
    for (int i = 0; i < STEPS; i++)
        step();
    for (int i = 0; i < PANELS; i++)
        if (panels[i])
            delete_panel(i);
}

int main(int argc, char **argv) { return play_rounds(argc, argv, play_panels); }
