/* Reports the fields of WINDOW, FIELD and FORM that no function or macro shows. */

#include <form.h>

static int ignore_line(WINDOW *line, int columns)
{
    return line && columns ? OK : ERR;
}

static void report_window(const char *name, const WINDOW *win)
{
    const struct pdat *pad = &win->_pad;

    fprintf(stderr, "%s: offset %d", name, win->_yoffset);
    if (is_pad(win))
        fprintf(stderr, ", pad %d %d %d %d %d %d", pad->_pad_y, pad->_pad_x, pad->_pad_top, pad->_pad_left,
                pad->_pad_bottom, pad->_pad_right);
    fprintf(stderr, "\n");
}

static void report_form(const FORM *form)
{
    fprintf(stderr, "form: %dx%d at %d %d from %d %d, %d fields, page %d of %d, current %d\n", form->rows, form->cols,
            form->currow, form->curcol, form->toprow, form->begincol, form->maxfield, form->curpage, form->maxpage,
            form->current->index);
    for (int i = 0; i < form->maxpage; i++)
        fprintf(stderr, "page: %d %d %d %d\n", form->page[i].pmin, form->page[i].pmax, form->page[i].smin,
                form->page[i].smax);
    for (int i = 0; i < form->maxfield; i++) {
        const FIELD *field = form->field[i];
        fprintf(stderr, "field %d: %dx%d at %d %d, %dx%d, page %d, between %d and %d, link %d, %d %d %d\n",
                field->index, field->rows, field->cols, field->frow, field->fcol, field->drows, field->dcols,
                field->page, field->sprev->index, field->snext->index, field->link->index, field->nbuf,
                field->form == form, field->type == TYPE_ALPHA);
    }
}

int main(void)
{
    ripoffline(1, ignore_line);
    initscr();
    WINDOW *pad = newpad(40, 30);
    report_window("stdscr", stdscr);
    report_window("window", newwin(2, 2, 3, 3));
    report_window("new pad", pad);
    prefresh(pad, 7, 2, 1, 3, 5, 9);
    report_window("shown pad", pad);

    FIELD *fields[] = {new_field(1, 4, 5, 3, 0, 1), new_field(2, 8, 1, 0, 1, 0), NULL, NULL};
    fields[2] = link_field(fields[1], 0, 0);
    set_new_page(fields[2], TRUE);
    set_field_type(fields[0], TYPE_ALPHA, 1);
    field_opts_off(fields[0], O_STATIC);
    FORM *form = new_form(fields);
    post_form(form);
    report_form(form);
    for (int i = 0; i < 6; i++)
        form_driver(form, 'x');
    report_form(form);
    form_driver(form, REQ_NEXT_PAGE);
    report_form(form);
    return endwin();
}
