/* Makes random calls on random forms and prints all that can be observed after each.
 * Usage: random_calls FIRST_SEED SEEDS STEPS */
#include "random_scene.h"

static void print_field(int index)
{
    const FIELD *field = fields[index];
    int rows, columns, limit;
    dynamic_field_info(field, &rows, &columns, &limit);
    printf("  %d: %dx%d/%d options %x changed %d", index, rows, columns, limit, (unsigned)field->opts,
           field_status(field));
    for (int buffer = 0; buffer <= field->nbuf && !is_copy[index]; buffer++)
        printf(" '%s'", field_buffer(field, buffer));
    putchar('\n');
}

/* Each row as text, then as one letter a cell for its rendition. */
static void print_cells(void)
{
    int cursor_y, cursor_x;
    getyx(area, cursor_y, cursor_x);
    for (int y = 0; y < ROWS; y++) {
        char text[COLUMNS + 1] = "", looks[COLUMNS + 1] = "";
        for (int x = 0; x < COLUMNS; x++) {
            chtype cell = mvwinch(area, y, x);
            int attributes = !!(cell & A_UNDERLINE) + 2 * !!(cell & A_REVERSE) + 4 * !!(cell & A_BOLD);
            text[x] = (char)(cell & A_CHARTEXT);
            looks[x] = (char)('0' + attributes + 8 * PAIR_NUMBER(cell) + 32 * !!(cell & A_DIM));
        }
        printf("  |%s|%s|\n", text, looks);
    }
    wmove(area, cursor_y, cursor_x);
}

/* A digest of what a refresh would show, which differs if a change was not marked in the right window. */
static unsigned refreshed_cells(void)
{
    unsigned digest = 0;
    wnoutrefresh(field_total % 2 ? frame : area);
    for (int y = 0; y < ROWS; y++) {
        chtype cells[COLUMNS + 1];
        mvwinchnstr(newscr, getbegy(area) + y, getbegx(area), cells, COLUMNS);
        for (int x = 0; x < COLUMNS; x++) digest = digest * 31 + cells[x];
    }
    return digest;
}

static void print_state(void)
{
    printf("\n  field %d page %d at %d,%d from %d,%d", field_index(form->current), form_page(form), form->currow,
           form->curcol, form->toprow, form->begincol);
    printf(" cursor %d,%d frame %d,%d", getcury(area), getcurx(area), getcury(frame), getcurx(frame));
    printf(" ahead %d behind %d screen %x\n", data_ahead(form), data_behind(form), refreshed_cells());
    for (int index = 0; index < field_total; index++) print_field(index);
    print_cells();
}

static int is_selectable(const FIELD *field)
{
    return (field_opts(field) & (O_VISIBLE | O_ACTIVE)) == (O_VISIBLE | O_ACTIVE);
}

static int editor_has_text_at(int y, int x)
{
    chtype cell = mvwinch(form->w, y, x < 0 ? 0 : x);
    wmove(form->w, form->currow, form->curcol);
    return (int)(cell & A_CHARTEXT) != form->current->pad;
}

/* ncurses loses text or reads freed memory when a wrap pushes on a full row, when it makes the field grow from a row
 * further down, or when the first of some edits makes the field grow. */
static int is_unsafe_to_insert(void)
{
    enum { HAS_EDITS = 0x10 };
    const FIELD *field = form->current;
    if (form->w == NULL || !(field->opts & O_WRAP) || field->drows == 1) return 0;
    int row = form->currow, bottom = field->drows - 1, last = field->dcols - 1;
    if (form->curcol < last && !editor_has_text_at(row, last) && !editor_has_text_at(row, last - 1)) return 0;
    for (int y = row + 1; y <= bottom; y++)
        if (editor_has_text_at(y, last)) return 1;
    if (field->opts & O_STATIC) return 0;
    if (row == bottom) return !(form->status & HAS_EDITS);
    for (int x = 0; x < last; x++)
        if (editor_has_text_at(bottom, x)) return 1;
    return 0;
}

static int is_unsafe(int request)
{
    const FIELD *field = form->current;
    if (field == NULL) return 0;
    /* ncurses searches for ever for a neighbour of a field that cannot be selected. */
    if (request >= REQ_LEFT_FIELD && request <= REQ_DOWN_FIELD) return !is_selectable(field);
    /* It scrolls a cursor that stayed past the edge out of the buffer. */
    if (request >= REQ_SCR_FCHAR && request <= REQ_SCR_HBHALF) return form->curcol >= form->begincol + field->cols;
    return request == REQ_INS_CHAR && is_unsafe_to_insert();
}

/* ncurses's form_driver_w does not know O_EDGE_INSERT_STAY. */
static int drive(int kind, int input)
{
    int may_be_wide = !(field_opts(form->current) & O_EDGE_INSERT_STAY);
    return may_be_wide && pick(4) == 0 ? form_driver_w(form, kind, input) : form_driver(form, input);
}

static int send_request(int request)
{
    if (is_unsafe(request)) return E_OK;
    printf(" %s", form_request_name(request));
    return drive(KEY_CODE_YES, request);
}

static int type_text(void)
{
    static const char *const alphabets[] = {"abc  ", "ab", "0123.-", "gre_ x"};
    const char *alphabet = ANY(alphabets);
    int result = 0;
    for (int left = 1 + pick(6); left > 0 && !is_unsafe_to_insert(); left--) {
        int character = alphabet[pick((int)strlen(alphabet))];
        result = drive(OK, character);
        printf(" '%c'=%d", character, result);
    }
    return result;
}

static int click(void)
{
    const mmask_t kinds[] = {BUTTON1_CLICKED, BUTTON1_DOUBLE_CLICKED, BUTTON1_TRIPLE_CLICKED, BUTTON3_CLICKED};
    MEVENT event = {0};
    event.y = pick(ROWS + 4);
    event.x = pick(COLUMNS + 6);
    event.bstate = ANY(kinds);
    printf(" click(%d,%d,%x)", event.y, event.x, (unsigned)event.bstate);
    ungetmouse(&event);
    getch();
    return form_driver(form, KEY_MOUSE);
}

static int change_field(void)
{
    int index = pick(2) && current_field(form) ? current_field(form)->index : pick(field_total);
    int setter = pick(11), value = pick(16);
    FIELD *field = fields[index];
    Field_Options option = 1 << pick(13);
    if (option == O_STATIC && (is_linked[index] || is_copy[index])) option = O_WRAP;
    if (is_copy[index]) setter %= 8;
    printf(" set(%d,%d,%d,%x)", index, setter, value, (unsigned)option);
    switch (setter) {
    case 0: return set_field_fore(field, any_rendition());
    case 1: return set_field_back(field, any_rendition());
    /* ncurses takes the old pad characters of a field that is being edited for text. */
    case 2: return field == current_field(form) ? E_OK : set_field_pad(field, " _.\t"[value % 4]);
    case 3: return set_field_just(field, value % 5);
    case 4: return field_opts_on(field, option);
    case 5: return field_opts_off(field, option);
    case 6: return set_max_field(field, value - 1);
    case 7: return set_field_status(field, value % 2);
    case 8: return set_any_type(field);
    default: return set_field_buffer(field, value < 12 ? 0 : value % 3, any_text());
    }
}

static int rebuild_form(void)
{
    FIELD *field = any_field();
    int top = pick(ROWS - 2);
    printf(" unpost=%d", unpost_form(form));
    printf(" detach=%d", set_form_fields(form, NULL));
    printf(" move=%d", move_field(field, top, pick(15)));
    printf(" page=%d", set_new_page(field, pick(2)));
    printf(" attach=%d", set_form_fields(form, fields));
    return post_form(form);
}

static int change_form(void)
{
    static const int strangers[] = {-1, 0, '\n', 127, KEY_LEFT, MAX_FORM_COMMAND + 1, MAX_COMMAND + 1};
    int call = pick(12);
    printf(" form(%d)", call);
    switch (call) {
    case 0: return set_form_opts(form, pick(4));
    case 1: return set_form_page(form, pick(4) - 1);
    case 2: return pick(3) ? E_OK : unpost_form(form);
    case 3: return post_form(form);
    case 4: return pos_form_cursor(form);
    case 5: return form_driver(form, ANY(strangers));
    case 6: return rebuild_form();
    case 7: return free_field(any_field());
    case 8: return mvwaddstr(area, pick(ROWS), 3, "label");
    default: return set_current_field(form, any_field());
    }
}

static int make_call(void)
{
    int kind = pick(100);
    if (pos_form_cursor(form) == E_NOT_POSTED && kind % 2) return post_form(form);
    if (kind < 28) return type_text();
    if (kind < 42) return send_request(REQ_NEW_LINE + pick(REQ_INS_MODE - REQ_NEW_LINE + 1));
    if (kind < 54) return send_request(REQ_NEXT_CHAR + pick(REQ_DOWN_CHAR - REQ_NEXT_CHAR + 1));
    if (kind < 59) return send_request(REQ_VALIDATION + pick(3));
    if (kind < 83) return send_request(MIN_FORM_COMMAND + pick(MAX_FORM_COMMAND - MIN_FORM_COMMAND + 1));
    if (kind < 85) return click();
    return kind < 94 ? change_field() : change_form();
}

int main(int argc, char **argv)
{
    FILE *nowhere = fopen("/dev/null", "r+");
    if (argc != 4 || nowhere == NULL) return 2;
    setlocale(LC_ALL, "");
    newterm("xterm-256color", nowhere, nowhere);
    start_color();
    keypad(stdscr, TRUE);
    mousemask(ALL_MOUSE_EVENTS, NULL);
    mouseinterval(0);
    make_types();
    for (int seed = atoi(argv[1]); seed < atoi(argv[1]) + atoi(argv[2]); seed++) {
        random_state = (unsigned)seed * 0x9e3779b97f4a7c15ULL;
        printf("seed %d\n", seed);
        build_scene();
        print_state();
        for (int step = 0; step < atoi(argv[3]); step++) {
            printf("step %d.%d", seed, step);
            printf(" -> %d", make_call());
            print_state();
        }
        remove_scene();
    }
    endwin();
    return 0;
}
