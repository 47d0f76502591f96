/* Double-width and combining text, in a UTF-8 locale. */
#include "check.h"

#define ACUTE "\xcc\x81"

static void post_field(int rows, int columns, Field_Options off)
{
    FIELD *field = new_field(rows, columns, 0, 0, 0, 0);
    field_opts_off(field, off | O_AUTOSKIP | O_BLANK);
    post(field, NULL);
}

static void the_cursor_moves_by_characters(void)
{
    static const int steps[][2] = {{REQ_BEG_FIELD, 0}, {REQ_NEXT_CHAR, 1}, {REQ_RIGHT_CHAR, 3}, {REQ_NEXT_CHAR, 4},
                                   {REQ_END_LINE, 4},  {REQ_PREV_CHAR, 3}, {REQ_LEFT_CHAR, 1}};
    post_field(1, 6, 0);
    type("a中e" ACUTE "文");
    for (int step = 0; step < COUNT(steps); step++) {
        EQUAL(form_driver(form, steps[step][0]), E_OK);
        EQUAL(getcurx(stdscr), steps[step][1]);
    }
    TEXT(entered(), "a中e" ACUTE "文");
}

static void characters_are_deleted_and_replaced_whole(void)
{
    post_field(1, 8, 0);
    type("中文字");
    form_driver(form, REQ_DEL_PREV);
    TEXT(entered(), "中文    ");
    form_driver(form, REQ_BEG_LINE);
    form_driver(form, REQ_DEL_CHAR);
    TEXT(entered(), "文      ");
    form_driver(form, REQ_OVL_MODE);
    type("a");
    TEXT(entered(), "a       ");
}

static void a_wide_character_needs_two_columns(void)
{
    post_field(1, 3, 0);
    EQUAL(type("中文"), E_REQUEST_DENIED);
    EQUAL(type("a"), E_OK);
    TEXT(entered(), "中a");
    post_field(3, 5, 0);
    EQUAL(type("一二三四五"), E_OK);
    TEXT(entered(), "一二 三四 五   ");
    set_field_buffer(fields[0], 0, "六七八九十");
    TEXT(entered(), "六七 八九 十   ");
}

static void wide_words_wrap(void)
{
    post_field(2, 7, 0);
    type("ab 中文字");
    TEXT(entered(), "ab     中文字 ");
    post_field(2, 6, 0);
    type("ab 中文");
    TEXT(entered(), "ab    中文  ");
    post_field(2, 6, 0);
    type("a 中 文");
    TEXT(entered(), "a 中  文    ");
}

static void a_growing_field_scrolls_by_whole_characters(void)
{
    post_field(1, 4, O_STATIC);
    type("一二三");
    TEXT(shown(0, 5), "三   ");
    EQUAL(getcurx(stdscr), 2);
    form_driver(form, REQ_BEG_FIELD);
    type("a");
    TEXT(shown(0, 5), "a一  ");
    EQUAL(data_ahead(form), true);
    TEXT(entered(), "a一二三 ");
}

static void justification_counts_columns(void)
{
    post(new_field(1, 2, 1, 0, 0, 0), new_field(1, 8, 0, 0, 0, 0));
    set_field_just(fields[1], JUSTIFY_RIGHT);
    set_field_buffer(fields[1], 0, "中e" ACUTE);
    TEXT(shown(0, 8), "     中e" ACUTE);
}

static void characters_are_not_taken_for_requests(void)
{
    post_field(1, 4, 0);
    EQUAL(form_driver_w(form, OK, KEY_MOUSE), E_OK);
    EQUAL(form_driver_w(form, OK, REQ_NEXT_PAGE), E_OK);
    EQUAL(form_driver_w(form, KEY_CODE_YES, 'a'), E_UNKNOWN_COMMAND);
    TEXT(entered(), "ƙȀ  ");
}

static void controls_and_broken_characters_are_not_entered(void)
{
    post_field(1, 4, 0);
    EQUAL(form_driver_w(form, OK, 0x1b), E_UNKNOWN_COMMAND);
    EQUAL(type("\xc2\x9b"), E_UNKNOWN_COMMAND);
    EQUAL(type("\xff"), E_UNKNOWN_COMMAND);
    EQUAL(type(ACUTE), E_REQUEST_DENIED);
    EQUAL(type("\xe4\xb8z"), E_OK);
    TEXT(entered(), "z   ");
}

static void types_know_the_letters_of_the_locale(void)
{
    static const char *words[] = {"Übung", "中文", NULL};
    post_field(1, 6, 0);
    set_field_type(fields[0], TYPE_ALPHA, 1);
    EQUAL(type("é中e" ACUTE "€"), E_UNKNOWN_COMMAND);
    TEXT(entered(), "é中e" ACUTE "  ");
    form_driver(form, REQ_CLR_FIELD);
    set_field_type(fields[0], TYPE_ENUM, words, 0, 1);
    type("üB");
    TEXT(entered(), "Übung ");
    form_driver(form, REQ_NEXT_CHOICE);
    TEXT(entered(), "中文  ");
    set_field_type(fields[0], TYPE_REGEXP, "^[^ ]{3} *$");
    type("字");
    TEXT(entered(), "字中文");
}

static int columns_of(const char *text)
{
    static wchar_t wide[4096];
    return wcswidth(wide, mbstowcs(wide, text, COUNT(wide)));
}

static void edit_at_random(void)
{
    static const char *const texts[] = {"中", "文字", "a", " ", "é", ACUTE, "b 中"};
    int kind = rand() % 20;
    if (kind == 0) set_field_buffer(fields[0], 0, "a中 文字e" ACUTE "中");
    else if (kind < 10) type(texts[rand() % COUNT(texts)]);
    else form_driver(form, REQ_NEXT_CHAR + rand() % (REQ_VALIDATION - REQ_NEXT_CHAR));
}

static void random_edits_leave_no_half_characters(void)
{
    for (unsigned seed = 0; seed < 150 && failures == 0; seed++) {
        srand(seed);
        int rows = 1 + rand() % 3, columns = 1 + rand() % 7;
        post_field(rows, columns, rand() % 2 ? O_STATIC : 0);
        set_max_field(fields[0], 15);
        mvvline(0, columns, '|', rows);
        for (int step = 0; step < 100 && failures == 0; step++) {
            edit_at_random();
            EQUAL(getcury(stdscr) < rows && getcurx(stdscr) < columns, true);
            for (int row = 0; row < rows; row++) {
                EQUAL(columns_of(shown(row, columns + 1)), columns + 1);
                TEXT(strchr(shown(row, columns + 1), '|'), "|");
            }
            const char *text = entered();
            EQUAL(columns_of(text), fields[0]->drows * fields[0]->dcols);
            if (failures) printf("seed %u, step %d: '%s'\n", seed, step, text);
        }
    }
}

int main(int argc, char **argv)
{
    static const struct check checks[] = {CHECK(the_cursor_moves_by_characters),
                                          CHECK(characters_are_deleted_and_replaced_whole),
                                          CHECK(a_wide_character_needs_two_columns),
                                          CHECK(wide_words_wrap),
                                          CHECK(a_growing_field_scrolls_by_whole_characters),
                                          CHECK(justification_counts_columns),
                                          CHECK(characters_are_not_taken_for_requests),
                                          CHECK(controls_and_broken_characters_are_not_entered),
                                          CHECK(types_know_the_letters_of_the_locale),
                                          CHECK(random_edits_leave_no_half_characters)};
    return run_check(argc, argv, checks, COUNT(checks));
}
