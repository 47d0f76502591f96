/* Sets the stage for each form of a function. */
#include "conformance.h"

bool prepare_form(struct form *form, int last_kind, const char *picture) {
    if (form->kind > last_kind) return false;
    bool on_stdscr = form->kind == ON_STDSCR || form->kind == MOVE_ON_STDSCR;
    form->win = paint(on_stdscr ? stdscr : newwin(0, 0, 0, 0), picture);
    /* A form that should move starts from somewhere else. */
    if (form->kind >= MOVE_ON_STDSCR)
        wmove(form->win, LINES - 1, 0);
    else
        wmove(form->win, form->y, form->x);
    return true;
}
