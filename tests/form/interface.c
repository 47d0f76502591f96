/* What holds on ncurses too, and random_calls.c does not reach. */
#include "check.h"

static int hook_calls;

static void count_call(FORM *caller) { hook_calls += caller == form; }

static void null_sets_the_defaults_of_later_fields(void)
{
    FIELD *earlier = new_field(1, 4, 0, 0, 0, 0), *later;
    EQUAL(field_opts(NULL), O_STATIC * 2 - 1);
    set_field_fore(NULL, A_BOLD);
    set_field_back(NULL, A_UNDERLINE);
    set_field_pad(NULL, '.');
    set_field_just(NULL, JUSTIFY_RIGHT);
    set_field_userptr(NULL, &failures);
    set_field_type(NULL, TYPE_INTEGER, 3, 0L, 0L);
    field_opts_off(NULL, O_STATIC);
    later = new_field(1, 4, 0, 0, 0, 0);
    EQUAL(field_fore(later), A_BOLD);
    EQUAL(field_back(later), A_UNDERLINE);
    EQUAL(field_just(later), JUSTIFY_RIGHT);
    EQUAL(field_userptr(later), &failures);
    EQUAL(field_type(later), TYPE_INTEGER);
    EQUAL(field_pad(earlier), ' ');
    post(later, NULL);
    type("7");
    TEXT(entered(), "007 ");
    TEXT(shown(0, 4), "007.");
    set_field_buffer(later, 0, "12345");
    EQUAL(later->dcols, 8);
}

static void null_sets_the_defaults_of_later_forms(void)
{
    form_opts_off(NULL, O_BS_OVERLOAD);
    set_form_userptr(NULL, &failures);
    set_field_init(NULL, count_call);
    set_form_term(NULL, count_call);
    post(new_field(1, 4, 0, 0, 0, 0), NULL);
    EQUAL(form_opts(form), O_NL_OVERLOAD);
    EQUAL(form_userptr(form), &failures);
    EQUAL(field_init(form) == count_call && form_term(form) == count_call, true);
    EQUAL(field_term(form) == NULL && form_init(form) == NULL, true);
    EQUAL(hook_calls, 1);
    EQUAL(form_win(form), stdscr);
    EQUAL(form_sub(form), stdscr);
}

static void programs_can_read_the_structures(void)
{
    post(new_field(2, 5, 3, 4, 1, 2), new_field(1, 6, 0, 1, 0, 0));
    set_field_type(fields[1], TYPE_ALPHA, 2);
    type("abcdefg");
    const FIELD *field = form->current;
    const long actual[] = {field->rows,   field->cols,    field->frow,   field->fcol,        field->drows,
                           field->dcols,  field->nrow,    field->nbuf,   field->pad,         field->opts,
                           form->rows,    form->cols,     form->currow,  form->curcol,       form->maxfield,
                           form->maxpage, form->curpage,  form->opts,    ((short *)form->page)[2], fields[1]->index};
    const long wanted[] = {2, 5, 3, 4, 3, 5, 1, 2, ' ', 0x3ff, 5, 9, 1, 2, 2, 1, 0, 3, 1, 1};
    for (int index = 0; index < COUNT(wanted); index++) EQUAL(actual[index], wanted[index]);
    EQUAL(field, fields[0]);
    EQUAL(field->form, form);
    EQUAL(field->snext, fields[1]);
    EQUAL(field->link, field);
    EQUAL(fields[1]->type, TYPE_ALPHA);
    EQUAL(form->field, fields);
    EQUAL(form->sub, stdscr);
    EQUAL(getmaxy(form->w), 3);
}

static void sizes_are_reported(void)
{
    int numbers[6];
    post(new_field(2, 5, 3, 4, 1, 6), NULL);
    EQUAL(field_info(fields[0], numbers, numbers + 1, numbers + 2, numbers + 3, numbers + 4, numbers + 5), E_OK);
    EQUAL(memcmp(numbers, (int[]){2, 5, 3, 4, 1, 6}, sizeof numbers), 0);
    EQUAL(scale_form(form, numbers, NULL), E_OK);
    EQUAL(numbers[0], 5);
    EQUAL(field_count(form), 1);
    EQUAL(form_fields(form), fields);
    EQUAL(unpost_form(form), E_OK);
    EQUAL(set_form_sub(form, newwin(5, 8, 0, 0)), E_OK);
    EQUAL(post_form(form), E_NO_ROOM);
}

static void errors_are_left_in_errno(void)
{
    FIELD *none[] = {NULL};
    post(new_field(1, 4, 0, 0, 0, 0), NULL);
    EQUAL(new_field(0, 1, 0, 0, 0, 0) == NULL ? errno : 0, E_BAD_ARGUMENT);
    EQUAL(new_form(fields) == NULL ? errno : 0, E_CONNECTED);
    EQUAL(new_form(none) == NULL ? errno : 0, E_BAD_ARGUMENT);
    EQUAL(new_fieldtype(NULL, NULL) == NULL ? errno : 0, E_BAD_ARGUMENT);
    EQUAL(form_request_name(0) == NULL ? errno : 0, E_BAD_ARGUMENT);
    EQUAL(free_form(form) ? errno : 0, E_POSTED);
    EQUAL(set_form_win(form, NULL) ? errno : 0, E_POSTED);
    EQUAL(set_new_page(fields[0], true) ? errno : 0, E_CONNECTED);
    EQUAL(move_field(fields[0], 1, 1) ? errno : 0, E_CONNECTED);
    EQUAL(post_form(new_form(NULL)) ? errno : 0, E_NOT_CONNECTED);
    EQUAL(type("a") ? 1 : errno, E_OK);
}

static void requests_have_names(void)
{
    for (int request = MIN_FORM_COMMAND; request <= MAX_FORM_COMMAND; request++)
        EQUAL(form_request_by_name(form_request_name(request)), request);
    TEXT(form_request_name(REQ_SCR_HBHALF), "SCR_HBHALF");
    EQUAL(form_request_by_name("del_word"), REQ_DEL_WORD);
    errno = 0;
    EQUAL(form_request_by_name("DEL"), E_NO_MATCH);
    EQUAL(errno, E_NO_MATCH);
    EQUAL(form_request_by_name(NULL), E_NO_MATCH);
}

static bool count_up(FIELD *field, const void *argument)
{
    char text[16];
    (void)argument;
    snprintf(text, sizeof text, "%d", atoi(field_buffer(field, 0)) + 1);
    return set_field_buffer(field, 0, text) == E_OK;
}

static void a_type_in_use_is_not_freed(void)
{
    FIELDTYPE *own = new_fieldtype(count_up, NULL), *linked = link_fieldtype(own, TYPE_IPV4);
    FIELD *field = new_field(1, 4, 0, 0, 0, 0);
    set_field_type(field, linked);
    EQUAL(field_arg(field), NULL);
    EQUAL(free_fieldtype(linked), E_CONNECTED);
    EQUAL(free_field(field), E_OK);
    EQUAL(free_fieldtype(own), E_CONNECTED);
    EQUAL(free_fieldtype(linked), E_OK);
    EQUAL(free_fieldtype(own), E_OK);
    EQUAL(free_fieldtype(TYPE_ENUM), E_CONNECTED);
}

static void a_predefined_type_can_be_given_choices(void)
{
    EQUAL(set_fieldtype_choice(TYPE_INTEGER, count_up, count_up), E_OK);
    post(new_field(1, 4, 0, 0, 0, 0), NULL);
    set_field_type(fields[0], TYPE_INTEGER, 0, 0L, 0L);
    type("41");
    EQUAL(form_driver(form, REQ_NEXT_CHOICE), E_OK);
    TEXT(shown(0, 4), "42  ");
}

static void a_form_can_be_without_focus(void)
{
    post(new_field(1, 4, 0, 0, 0, 0), new_field(1, 4, 1, 0, 0, 0));
    EQUAL(unfocus_current_field(form), E_OK);
    EQUAL(current_field(form), NULL);
    EQUAL(unfocus_current_field(form), E_REQUEST_DENIED);
    EQUAL(type("a"), E_NOT_CONNECTED);
    EQUAL(pos_form_cursor(form), E_SYSTEM_ERROR);
    EQUAL(set_current_field(form, fields[1]), E_OK);
    type("b");
    TEXT(shown(1, 4), "b   ");
}

static void an_input_limit_shrinks_a_field(void)
{
    FIELD *field = new_field(1, 8, 0, 0, 0, 0);
    field_opts_off(field, O_STATIC | O_AUTOSKIP);
    EQUAL(set_max_field(field, 3), E_BAD_ARGUMENT);
    field_opts_on(field, O_INPUT_LIMIT);
    EQUAL(set_max_field(field, 3), E_OK);
    post(field, NULL);
    EQUAL(type("abc"), E_OK);
    EQUAL(type("d"), E_REQUEST_DENIED);
    TEXT(entered(), "abc");
}

int main(int argc, char **argv)
{
    static const struct check checks[] = {
        CHECK(null_sets_the_defaults_of_later_fields), CHECK(null_sets_the_defaults_of_later_forms),
        CHECK(programs_can_read_the_structures),       CHECK(sizes_are_reported),
        CHECK(errors_are_left_in_errno),               CHECK(requests_have_names),
        CHECK(a_type_in_use_is_not_freed),             CHECK(a_predefined_type_can_be_given_choices),
        CHECK(a_form_can_be_without_focus),            CHECK(an_input_limit_shrinks_a_field)};
    return run_check(argc, argv, checks, COUNT(checks));
}
