/* Bad input, callbacks that call back in, and what ncurses crashes on or does against its manual. */
#include "check.h"

static FIELD *plain(int row) { return new_field(1, 6, row, 0, 0, 0); }

static void freed_objects_are_refused(void)
{
    FIELD *field = plain(0), *array[] = {field, NULL};
    FORM *freed = new_form(array);
    FIELDTYPE *fieldtype = link_fieldtype(TYPE_IPV4, TYPE_IPV4);
    EQUAL(free_form(freed) | free_field(field) | free_fieldtype(fieldtype), E_OK);
    EQUAL(free_form(freed), E_BAD_ARGUMENT);
    EQUAL(free_field(field), E_BAD_ARGUMENT);
    EQUAL(free_fieldtype(fieldtype), E_BAD_ARGUMENT);
    EQUAL(form_driver(freed, 'a'), E_BAD_ARGUMENT);
    EQUAL(set_field_fore(field, A_BOLD), E_BAD_ARGUMENT);
    EQUAL(set_field_type(NULL, fieldtype), E_BAD_ARGUMENT);
    EQUAL(field_buffer(field, 0) == NULL ? errno : 0, E_BAD_ARGUMENT);
    EQUAL(new_form(array), NULL);
}

static void extreme_numbers_are_refused(void)
{
    EQUAL(new_field(INT_MAX, 1, 0, 0, INT_MAX, 0), NULL);
    EQUAL(new_field(1, 1, 0, INT_MIN, 0, 0), NULL);
    EQUAL(new_field(1, 1, 0, 0, 0, INT_MAX), NULL);
    EQUAL(new_field(SHRT_MAX, SHRT_MAX, 0, 0, SHRT_MAX, 0) == NULL ? errno : 0, E_SYSTEM_ERROR);
    post(plain(0), NULL);
    EQUAL(dup_field(fields[0], INT_MAX, 0), NULL);
    EQUAL(set_field_buffer(fields[0], INT_MIN, ""), E_BAD_ARGUMENT);
    EQUAL(set_field_buffer(fields[0], 0, NULL), E_BAD_ARGUMENT);
    EQUAL(set_form_page(form, INT_MAX), E_BAD_ARGUMENT);
    EQUAL(form_driver(form, INT_MIN), E_UNKNOWN_COMMAND);
    EQUAL(form_driver_w(form, OK, -1), E_UNKNOWN_COMMAND);
    EQUAL(form_driver_w(form, OK, 0xd800), E_UNKNOWN_COMMAND);
    EQUAL(set_field_type(fields[0], TYPE_REGEXP, NULL), E_SYSTEM_ERROR);
    set_field_type(fields[0], TYPE_NUMERIC, INT_MAX, 0.0, 0.0);
    form->curcol = INT_MAX;
    form->currow = form->begincol = INT_MIN;
    type("1");
    TEXT(entered(), "1.0000");
}

static void growth_ends_at_the_size_of_a_window(void)
{
    static char text[40000];
    memset(text, 'x', sizeof text - 1);
    field_opts_off(NULL, O_STATIC);
    post(plain(0), new_field(2, 50, 1, 0, 0, 0));
    EQUAL(set_field_buffer(fields[0], 0, text), E_SYSTEM_ERROR);
    EQUAL(set_field_buffer(fields[1], 0, text), E_OK);
    EQUAL(strspn(field_buffer(fields[1], 0), "x"), sizeof text - 1);
}

static void a_failed_connection_changes_nothing(void)
{
    FIELD *spare = plain(2), *twice[] = {spare, spare, NULL};
    post(plain(0), NULL);
    unpost_form(form);
    EQUAL(set_form_fields(form, twice), E_CONNECTED);
    EQUAL(current_field(form), fields[0]);
    EQUAL(free_field(spare), E_OK);
}

static void a_window_may_go_before_its_form(void)
{
    WINDOW *window = newwin(3, 9, 0, 0);
    post(new_field(1, 6, 0, 0, 1, 0), plain(1));
    unpost_form(form);
    set_form_sub(form, window);
    post_form(form);
    EQUAL(delwin(window), OK);
    EQUAL(type("a"), E_OK);
    EQUAL(form_driver(form, REQ_NEXT_FIELD), E_SYSTEM_ERROR);
    EQUAL(unpost_form(form), E_OK);
    EQUAL(post_form(form), E_SYSTEM_ERROR);
}

static void a_copy_has_its_own_buffers(void)
{
    FIELD *original = new_field(1, 4, 0, 0, 0, 1), *copy;
    field_opts_off(original, O_STATIC);
    set_field_buffer(original, 0, "one");
    set_field_buffer(original, 1, "two");
    copy = dup_field(original, 1, 0);
    EQUAL(field_status(copy), false);
    set_field_buffer(copy, 0, "seventy");
    TEXT(field_buffer(copy, 0), "seventy ");
    TEXT(field_buffer(copy, 1), "two     ");
    TEXT(field_buffer(original, 0), "one ");
}

static void a_copy_keeps_both_arguments_of_a_linked_type(void)
{
    static const char *words[] = {"none", NULL};
    FIELD *original = plain(0);
    set_field_type(original, link_fieldtype(TYPE_INTEGER, TYPE_ENUM), 2, 1L, 9L, words, 0, 0);
    post(dup_field(original, 0, 0), NULL);
    free_field(original);
    type("7");
    TEXT(entered(), "07    ");
    type("n");
    TEXT(entered(), "none  ");
}

static void linked_fields_grow_together(void)
{
    FIELD *original = new_field(1, 4, 0, 0, 0, 0);
    field_opts_off(original, O_STATIC);
    post(original, link_field(original, 1, 0));
    type("abcde");
    TEXT(entered(), "abcde   ");
    TEXT(shown(1, 4), "abcd");
    set_field_buffer(fields[1], 0, "0123456789");
    form_driver(form, REQ_END_FIELD);
    type("x");
    TEXT(entered(), "0123456789x ");
    unpost_form(form);
    free_form(form);
    EQUAL(free_field(original), E_OK);
    TEXT(field_buffer(fields[1], 0), "0123456789x ");
    EQUAL(fields[1]->link, fields[1]);
}

static void a_field_may_shrink_while_it_is_edited(void)
{
    set_field_opts(NULL, (field_opts(NULL) | O_INPUT_LIMIT) & ~O_STATIC);
    post(plain(0), NULL);
    type("abcdefghi");
    EQUAL(set_max_field(fields[0], 3), E_OK);
    TEXT(shown(0, 6), "abc   ");
    TEXT(entered(), "abc");
}

static void wrapping_loses_no_text(void)
{
    FIELD *field = new_field(2, 4, 0, 0, 0, 0);
    field_opts_off(field, O_STATIC | O_BLANK);
    set_field_buffer(field, 0, "a b long");
    post(field, NULL);
    EQUAL(type("x"), E_OK);
    TEXT(entered(), "xa  b   long    ");
    set_field_buffer(field, 0, "            a b");
    form_driver(form, REQ_END_FIELD);
    EQUAL(type("c"), E_OK);
    TEXT(entered(), "            a   bc      ");
}

static void neighbours_of_an_inactive_field_are_found(void)
{
    field_opts_off(NULL, O_ACTIVE);
    post(plain(0), plain(1));
    for (int request = REQ_LEFT_FIELD; request <= REQ_DOWN_FIELD; request++) EQUAL(form_driver(form, request), E_OK);
    EQUAL(current_field(form), fields[1]);
}

static bool free_everything(FIELD *field, const void *argument)
{
    (void)argument;
    EQUAL(set_field_type(field, NULL) | unpost_form(form) | free_form(form) | free_field(field), E_OK);
    return true;
}

static bool free_everything_on_typing(int character, const void *argument)
{
    return free_everything(fields[0], argument) && character;
}

static void a_validator_may_free_its_form(void)
{
    post(plain(0), plain(1));
    set_field_type(fields[0], new_fieldtype(free_everything, NULL));
    type("a");
    EQUAL(form_driver(form, REQ_NEXT_PAGE), E_NOT_POSTED);
    post(plain(0), NULL);
    set_field_type(fields[0], new_fieldtype(NULL, free_everything_on_typing));
    EQUAL(type("a"), E_REQUEST_DENIED);
}

static bool validate_again(FIELD *field, const void *argument)
{
    (void)argument;
    return form_driver(field->form, REQ_VALIDATION) == E_OK;
}

static void endless_validation_ends(void)
{
    post(plain(0), NULL);
    set_field_type(fields[0], new_fieldtype(validate_again, NULL));
    type("a");
    EQUAL(form_driver(form, REQ_VALIDATION), E_INVALID_FIELD);
}

static void meddle(FORM *caller)
{
    FIELD *inner_fields[] = {plain(0), NULL};
    FORM *inner = new_form(inner_fields);
    set_form_sub(inner, newwin(1, 6, 5, 0));
    EQUAL(post_form(inner) | form_driver(inner, 'a') | unpost_form(inner) | free_form(inner), E_OK);
    EQUAL(free_form(caller), E_POSTED);
    EQUAL(unfocus_current_field(caller), E_OK);
}

static void a_hook_may_run_another_form_and_drop_the_focus(void)
{
    post(plain(0), plain(1));
    set_field_term(form, meddle);
    EQUAL(form_driver(form, REQ_PREV_FIELD), E_OK);
    EQUAL(current_field(form), fields[0]);
}

static void deleting_a_word_keeps_the_rest_of_the_line(void)
{
    post(plain(0), NULL);
    type("a b c");
    form_driver(form, REQ_PREV_WORD);
    EQUAL(form_driver(form, REQ_DEL_WORD), E_OK);
    TEXT(entered(), "a c   ");
}

static void typing_must_suit_the_type(void)
{
    post(plain(0), NULL);
    set_field_type(fields[0], TYPE_INTEGER, 0, 0L, 0L);
    EQUAL(type("1a"), E_UNKNOWN_COMMAND);
    EQUAL(form_driver_w(form, OK, L'b'), E_UNKNOWN_COMMAND);
    TEXT(entered(), "1     ");
}

static void a_word_must_have_its_least_width(void)
{
    post(plain(0), NULL);
    set_field_type(fields[0], TYPE_ALNUM, 3);
    type("a1");
    TEXT(entered(), "(invalid)");
    type("b");
    TEXT(entered(), "a1b   ");
}

int main(int argc, char **argv)
{
    static const struct check checks[] = {CHECK(freed_objects_are_refused),
                                          CHECK(extreme_numbers_are_refused),
                                          CHECK(growth_ends_at_the_size_of_a_window),
                                          CHECK(a_failed_connection_changes_nothing),
                                          CHECK(a_window_may_go_before_its_form),
                                          CHECK(a_copy_has_its_own_buffers),
                                          CHECK(a_copy_keeps_both_arguments_of_a_linked_type),
                                          CHECK(linked_fields_grow_together),
                                          CHECK(a_field_may_shrink_while_it_is_edited),
                                          CHECK(wrapping_loses_no_text),
                                          CHECK(neighbours_of_an_inactive_field_are_found),
                                          CHECK(a_validator_may_free_its_form),
                                          CHECK(endless_validation_ends),
                                          CHECK(a_hook_may_run_another_form_and_drop_the_focus),
                                          CHECK(deleting_a_word_keeps_the_rest_of_the_line),
                                          CHECK(typing_must_suit_the_type),
                                          CHECK(a_word_must_have_its_least_width)};
    return run_check(argc, argv, checks, COUNT(checks));
}
