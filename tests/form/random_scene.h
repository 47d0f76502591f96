/* The random forms that random_calls.c works on: their fields, types and hooks. */
#define _XOPEN_SOURCE 700
#define _XOPEN_SOURCE_EXTENDED 1
#include <errno.h>
#include <form.h>
#include <locale.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_FIELDS = 7, ROWS = 9, COLUMNS = 24 };

#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))
#define ANY(array) ((array)[pick(COUNT(array))])

static unsigned long long random_state;
static FIELD *fields[MAX_FIELDS + 1];
static int field_total;
static FORM *form;
static WINDOW *frame, *area;
static FIELDTYPE *letter_type, *either_type, *nested_type;

static int pick(int limit)
{
    random_state = random_state * 6364136223846793005ULL + 1442695040888963407ULL;
    return (int)((random_state >> 33) % (unsigned)limit);
}

/* ncurses 6.4 crashes when the buffer of a field from dup_field or link_field is read or set, as its types do. */
static int is_copy[MAX_FIELDS];
/* It cannot grow such a field, or one that another is linked to. */
static int is_linked[MAX_FIELDS];

static FIELD *any_field(void) { return fields[pick(field_total)]; }

static const char *any_text(void)
{
    static const char *const texts[] = {
        "", "a", "  ab", "one two three", "12", "-7 ", " 3.25", "+.5", "1.2.3.4", "1.2.3.256", "re", "RED", "gr",
        "blue", "x_y", "a\tb", "ab\ncd", "abc\rd", "ab\bc", "a\033b", "aa bb cc dd ee ff gg hh ii jj kk ll", "-",
        "abcdefghijklmnopqrstuvwxyz", "007", "green ", "1 2", "ab1", "99999999999999999999", "1..2", "dark r"};
    return ANY(texts);
}

static chtype any_rendition(void)
{
    const chtype renditions[] = {A_NORMAL, A_UNDERLINE, A_REVERSE, A_BOLD | COLOR_PAIR(1), COLOR_PAIR(2)};
    return ANY(renditions);
}

/* A type of our own: the field must not hold the letter that is its argument. */
static void *make_letter(va_list *args)
{
    int *letter = malloc(sizeof *letter);
    if (letter == NULL) abort();
    *letter = va_arg(*args, int);
    printf(" make(%c)", *letter);
    return letter;
}

static void *copy_letter(const void *original)
{
    int *letter = malloc(sizeof *letter);
    if (letter == NULL) abort();
    *letter = *(const int *)original;
    printf(" copy(%c)", *letter);
    return letter;
}

static void free_letter(void *letter)
{
    printf(" free(%c)", *(int *)letter);
    free(letter);
}

static bool lacks_letter(FIELD *field, const void *letter)
{
    printf(" check(%d,'%s')", field_index(field), field_buffer(field, 0));
    return strchr(field_buffer(field, 0), *(const int *)letter) == NULL;
}

static bool is_not_letter(int character, const void *letter)
{
    printf(" char(%c)", character);
    return character != *(const int *)letter;
}

static bool offer_text(FIELD *field, const void *letter)
{
    printf(" next(%c)", *(const int *)letter);
    return pick(2) && set_field_buffer(field, 0, any_text()) == E_OK;
}

static bool offer_nothing(FIELD *field, const void *letter)
{
    printf(" previous(%d,%c)", field_index(field), *(const int *)letter);
    return false;
}

static void make_types(void)
{
    letter_type = new_fieldtype(lacks_letter, is_not_letter);
    set_fieldtype_arg(letter_type, make_letter, copy_letter, free_letter);
    set_fieldtype_choice(letter_type, offer_text, offer_nothing);
    either_type = link_fieldtype(TYPE_INTEGER, letter_type);
    nested_type = link_fieldtype(either_type, TYPE_ENUM);
}

static int set_any_type(FIELD *field)
{
    static const char *words[] = {"red", "green", "grey", "gr", "Blue", "dark red", NULL};
    static const char *const patterns[] = {"^[a-c]* *$", "b", "^ *[0-9]+ *$", "("};
    int kind = pick(13), number = pick(5) - 1, first = pick(2), second = pick(2), letter = "ab1 "[pick(4)];
    printf(" type(%d,%d,%d,%d)", kind, number, first, second);
    switch (kind) {
    case 0: return set_field_type(field, TYPE_ALPHA, number);
    case 1: return set_field_type(field, TYPE_ALNUM, number);
    case 2: return set_field_type(field, TYPE_ENUM, words, first, second);
    case 3: return set_field_type(field, TYPE_INTEGER, number, -5L * first, 20L * second);
    case 4: return set_field_type(field, TYPE_NUMERIC, number, -5.0 * first, 2.5 * second);
    case 5: return set_field_type(field, TYPE_REGEXP, ANY(patterns));
    case 6: return set_field_type(field, TYPE_IPV4);
    case 7: return set_field_type(field, letter_type, letter);
    case 8: return set_field_type(field, either_type, number, 0L, 50L, letter);
    case 9: return set_field_type(field, nested_type, number, 0L, 0L, letter, words, first, second);
    default: return set_field_type(field, NULL);
    }
}

static void report_hook(const char *name, FORM *caller)
{
    int action = pick(24);
    printf(" %s(%d,%d)", name, form_page(caller), field_index(current_field(caller)));
    if (action == 0) printf("=%d", form_driver(caller, REQ_NEXT_FIELD));
    if (action == 1) printf("=%d", set_current_field(caller, any_field()));
    if (action == 2) printf("=%d", set_form_page(caller, 0));
    if (action == 3) printf("=%d", unpost_form(caller));
    if (action == 4) printf("=%d", set_field_back(current_field(caller), any_rendition()));
    if (action == 5 && !is_copy[field_index(current_field(caller))])
        printf("=%d", set_field_buffer(current_field(caller), 0, "hook"));
}

static void on_form_init(FORM *caller) { report_hook("form_init", caller); }
static void on_form_term(FORM *caller) { report_hook("form_term", caller); }
static void on_field_init(FORM *caller) { report_hook("field_init", caller); }
static void on_field_term(FORM *caller) { report_hook("field_term", caller); }

static void decorate(int index)
{
    FIELD *field = fields[index];
    for (unsigned option = O_VISIBLE; option <= O_PASSOK; option *= 2)
        if (pick(option <= O_EDIT ? 12 : 4) == 0) field_opts_off(field, option);
    if (pick(4) == 0) field_opts_on(field, O_DYNAMIC_JUSTIFY);
    if (pick(4) == 0) field_opts_on(field, O_NO_LEFT_STRIP);
    if (pick(4) == 0) field_opts_on(field, O_EDGE_INSERT_STAY);
    if (pick(2)) set_field_just(field, pick(4));
    if (pick(2)) set_field_fore(field, any_rendition());
    if (pick(2)) set_field_back(field, any_rendition());
    if (pick(3) == 0) set_field_pad(field, "_.a"[pick(3)]);
    if (pick(5) == 0) set_new_page(field, true);
    if (is_copy[index]) {
        set_field_type(field, NULL);
        return;
    }
    if (pick(3) == 0) set_any_type(field);
    if (pick(2)) set_field_buffer(field, 0, any_text());
}

/* ncurses also crashes when it copies the arguments of a linked type. */
static int can_copy(const FIELD *field)
{
    return (field_opts(field) & O_STATIC) && field_type(field) != either_type && field_type(field) != nested_type;
}

static FIELD *make_field(int index)
{
    int rows = pick(2) ? 1 : 1 + pick(3), columns = 1 + pick(10), hidden_rows = pick(4) ? 0 : 1 + pick(3);
    int top = pick(ROWS - 2), left = pick(3) * 7, buffers = pick(2), source = index ? pick(index) : 0;
    FIELD *field;
    is_linked[index] = 0;
    is_copy[index] = 1;
    if (source != index && pick(5) == 0 && can_copy(fields[source])) {
        printf(" link(%d,%d,%d)", source, top, left);
        is_linked[index] = is_linked[source] = 1;
        return link_field(fields[source], top, left);
    }
    if (source != index && pick(6) == 0 && can_copy(fields[source])) {
        printf(" dup(%d,%d,%d)", source, top, left);
        return dup_field(fields[source], top, left);
    }
    printf(" new(%d,%d,%d,%d,%d)", rows, columns, top, left, hidden_rows);
    is_copy[index] = 0;
    field = new_field(rows, columns, top, left, hidden_rows, buffers);
    if (pick(3) == 0) field_opts_off(field, O_STATIC);
    if (pick(2)) set_max_field(field, pick(16));
    return field;
}

static void build_scene(void)
{
    frame = newwin(ROWS + 2, COLUMNS + 2, 1, 2);
    area = derwin(frame, ROWS, COLUMNS, 1, 1);
    if (pick(4) == 0) wbkgd(area, '~' | COLOR_PAIR(3));
    if (pick(4) == 0) wattrset(area, A_DIM);
    field_total = 1 + pick(MAX_FIELDS);
    for (int index = 0; index < field_total; index++) {
        fields[index] = make_field(index);
        decorate(index);
        printf(" options %x\n", (unsigned)field_opts(fields[index]));
    }
    fields[field_total] = NULL;
    form = new_form(fields);
    set_form_win(form, frame);
    set_form_sub(form, area);
    set_form_init(form, on_form_init);
    set_form_term(form, on_form_term);
    set_field_init(form, on_field_init);
    set_field_term(form, on_field_term);
    printf(" post %d", post_form(form));
}

static void remove_scene(void)
{
    printf(" unpost %d", unpost_form(form));
    printf(" free %d", free_form(form));
    for (int index = 0; index < field_total; index++) printf(" %d", free_field(fields[index]));
    printf(" %d", delwin(area));
    printf(" %d\n", delwin(frame));
}
