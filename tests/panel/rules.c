/* Panels on several screens, and mistakes that crash ncurses. */
#include "../menu/expect.h"

#include <limits.h>
#include <panel.h>

static PANEL *labelled(const char *label)
{
    WINDOW *win = newwin(1, 10, 0, 0);
    waddstr(win, label);
    return new_panel(win);
}

static bool screen_shows(const char *text)
{
    update_panels();
    doupdate();
    return shows(curscr, 0, text);
}

static void refused(PANEL *panel)
{
    EXPECT(del_panel(panel), ERR);
    EXPECT(show_panel(panel), ERR);
    EXPECT(hide_panel(panel), ERR);
    EXPECT(top_panel(panel), ERR);
    EXPECT(bottom_panel(panel), ERR);
    EXPECT(move_panel(panel, 0, 0), ERR);
    EXPECT(replace_panel(panel, stdscr), ERR);
    EXPECT(panel_hidden(panel), ERR);
    EXPECT(set_panel_userptr(panel, ""), ERR);
    EXPECT(panel_userptr(panel), NULL);
    EXPECT(panel_window(panel), NULL);
    EXPECT(panel_above(panel), NULL);
    EXPECT(panel_below(panel), NULL);
}

static void a_window_is_deleted_before_its_panel(void)
{
    PANEL *under = labelled("under"), *over = labelled("over");
    WINDOW *deleted = panel_window(over);
    EXPECT(screen_shows("over "), TRUE);
    EXPECT(delwin(deleted), OK);
    update_panels();
    EXPECT(move_panel(over, 1, 1), ERR);
    EXPECT(new_panel(deleted), NULL);
    EXPECT(replace_panel(under, deleted), ERR);
    EXPECT(replace_panel(under, NULL), ERR);
    EXPECT(move_panel(under, INT_MAX, INT_MIN), ERR);
    EXPECT(del_panel(over), OK);
    EXPECT(screen_shows("under"), TRUE);
    EXPECT(del_panel(under), OK);
    refused(over);
}

static void a_shrunk_window_uncovers_what_it_hid(void)
{
    PANEL *under = labelled("under"), *over = labelled("OVER");
    EXPECT(screen_shows("OVER "), TRUE);
    wresize(panel_window(over), 1, 2);
    EXPECT(replace_panel(over, panel_window(over)), OK);
    EXPECT(screen_shows("OVder"), TRUE);
    del_panel(over);
    del_panel(under);
}

static void each_screen_has_its_own_stack(SCREEN *first)
{
    PANEL *low = labelled("low"), *high = labelled("high");
    SCREEN *second = hidden_screen();
    EXPECT(panel_above(NULL), NULL);
    PANEL *other = labelled("other");
    EXPECT(top_panel(low), OK);
    EXPECT(ground_panel(first), high);
    EXPECT(ceiling_panel(first), low);
    EXPECT(ceiling_panel(second), other);
    EXPECT(ground_panel(NULL), other);
    EXPECT(screen_shows("other"), TRUE);
    update_panels_sp(first);
    set_term(first);
    doupdate();
    EXPECT(shows(curscr, 0, "low  "), TRUE);

    delscreen(second);
    EXPECT(ceiling_panel(second), NULL);
    hidden_screen();
    EXPECT(panel_below(NULL), NULL);
    EXPECT(show_panel(other), ERR);
    EXPECT(del_panel(other), OK);
}

int main(void)
{
    update_panels();
    refused(NULL);
    EXPECT(new_panel(NULL), NULL);
    SCREEN *screen = hidden_screen();
    a_window_is_deleted_before_its_panel();
    a_shrunk_window_uncovers_what_it_hid();
    each_screen_has_its_own_stack(screen);
    return failures != 0;
}
