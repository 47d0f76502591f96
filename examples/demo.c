/* A tour of the Mandelbrot set, with colours, wide text, a menu, panels, the mouse and resizing. */

#define _XOPEN_SOURCE_EXTENDED 1
#include <curses.h>
#include <locale.h>
#include <menu.h>
#include <panel.h>
#include <stdlib.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

enum { SIDEBAR_COLUMNS = 24, MAX_ITERATIONS = 500, FLIGHT_FRAMES = 24, FRAME_MS = 16 };
enum { BAR_PAIR = 1, ACCENT_PAIR, FIRST_PICTURE_PAIR };

struct view {
    double x, y, width;
};

static const struct {
    const char *name;
    struct view view;
} places[] = {
    {"The whole set", {-0.65, 0, 3.3}},
    {"Seahorse valley", {-0.7463, 0.1102, 0.012}},
    {"Elephant valley", {0.2825, 0.0105, 0.008}},
    {"Lightning", {-0.1011, 0.9563, 0.06}},
    {"A small copy", {-1.7610, 0, 0.09}},
};

/* The first of each palette is for the inside of the set. */
static const short rich_palette[] = {16, 17, 18, 19, 26, 32, 38, 80, 159, 231, 229, 221, 214, 208, 166, 125, 90, 54};
static const short basic_palette[] = {COLOR_BLACK, COLOR_BLUE, COLOR_CYAN, COLOR_YELLOW, COLOR_RED, COLOR_MAGENTA};

static int shades;
static bool unicode;
static struct view view;
static MENU *menu;
static PANEL *sidebar;

/* Makes a pair for every two shades, since a half block shows two points in one cell. */
static void make_colours(void)
{
    start_color();
    use_default_colors();
    bool rich = COLORS >= 256 && COLOR_PAIRS > FIRST_PICTURE_PAIR + COUNT(rich_palette) * COUNT(rich_palette);
    const short *palette = rich ? rich_palette : basic_palette;

    shades = rich ? COUNT(rich_palette) : COUNT(basic_palette);
    init_pair(BAR_PAIR, COLOR_BLACK, rich ? 80 : COLOR_CYAN);
    init_pair(ACCENT_PAIR, rich ? 214 : COLOR_YELLOW, -1);
    for (int upper = 0; upper < shades; upper++)
        for (int lower = 0; lower < shades; lower++)
            init_pair(FIRST_PICTURE_PAIR + upper * shades + lower, palette[upper], palette[lower]);
}

/* The point at a place on the screen. A cell is about twice as high as it is wide. */
static struct view point_at(double row, int column)
{
    int columns = COLS > SIDEBAR_COLUMNS ? COLS - SIDEBAR_COLUMNS : 1;
    double step = view.width / columns;

    return (struct view){view.x + (column - SIDEBAR_COLUMNS - columns / 2) * step,
                         view.y - (row - LINES / 2) * 2 * step, view.width};
}

static int shade_at(double row, int column)
{
    struct view point = point_at(row, column);
    double x = 0, y = 0;

    for (int count = 0; count < MAX_ITERATIONS; count++) {
        double next_x = x * x - y * y + point.x;
        y = 2 * x * y + point.y;
        x = next_x;
        if (x * x + y * y > 4)
            return 1 + (count < 17 ? count : 17 + (count - 17) / 6) % (shades - 1);
    }
    return 0;
}

static void draw_cell(int row, int column)
{
    int upper = shade_at(row, column), lower = unicode ? shade_at(row + 0.5, column) : upper;
    cchar_t cell;

    if (!has_colors()) {
        mvaddch(row, column, " .:+*#"[upper]);
        return;
    }
    setcchar(&cell, upper == lower ? L" " : L"\u2580", A_NORMAL, FIRST_PICTURE_PAIR + upper * shades + lower, NULL);
    mvadd_wch(row, column, &cell);
}

static void draw(void)
{
    erase();
    for (int row = 1; row < LINES - 1; row++)
        for (int column = SIDEBAR_COLUMNS; column < COLS; column++)
            draw_cell(row, column);
    mvprintw(0, 1, "oxcurses   %+.6f %+.6fi   zoom %.0fx", view.x, view.y, places[0].view.width / view.width);
    mvchgat(0, 0, -1, has_colors() ? A_NORMAL : A_REVERSE, BAR_PAIR, NULL);
    mvaddnstr(LINES - 1, 1, "up/down: choose a place   click: go there   +/-: zoom   q: quit", COLS - 1);
    mvchgat(LINES - 1, 0, -1, A_DIM, 0, NULL);
    update_panels();
    doupdate();
}

static void add_heading(WINDOW *window, int row, const char *text)
{
    mvwhline(window, row, 1, ACS_HLINE, SIDEBAR_COLUMNS - 2);
    if (row > 0) {
        mvwaddch(window, row, 0, ACS_LTEE);
        mvwaddch(window, row, SIDEBAR_COLUMNS - 1, ACS_RTEE);
    }
    wattr_set(window, A_BOLD, ACCENT_PAIR, NULL);
    mvwprintw(window, row, 2, " %s ", text);
    wattr_set(window, A_NORMAL, 0, NULL);
}

static void draw_sidebar(WINDOW *window)
{
    static const wchar_t *const greetings[] = {L"Hello, world", L"Γειά σου, κόσμε", L"Привет, мир", L"こんにちは、世界",
                                               L"안녕, 세상", L"Ola\u0301, mundo"};
    static const struct {
        const char *name;
        attr_t attribute;
    } styles[] = {{"bold", A_BOLD},           {"italic", A_ITALIC}, {"dim", A_DIM},
                  {"underline", A_UNDERLINE}, {"reverse", A_REVERSE}};

    box(window, 0, 0);
    add_heading(window, 0, "Places");
    add_heading(window, 7, "Text");
    for (int i = 0; i < (unicode ? COUNT(greetings) : 1); i++)
        mvwaddwstr(window, 8 + i, 2, greetings[i]);
    add_heading(window, 15, "Styles");
    for (int i = 0; i < COUNT(styles); i++) {
        wattr_set(window, styles[i].attribute, 0, NULL);
        mvwaddstr(window, 16 + i, 2, styles[i].name);
    }
    wattr_set(window, A_NORMAL, 0, NULL);
}

/* Builds the sidebar for the present size of the screen. */
static void lay_out(void)
{
    WINDOW *window = panel_window(sidebar);

    unpost_menu(menu);
    wresize(window, LINES > 10 ? LINES - 2 : 8, SIDEBAR_COLUMNS);
    werase(window);
    draw_sidebar(window);
    post_menu(menu);
}

static void make_sidebar(void)
{
    static ITEM *items[COUNT(places) + 1];
    WINDOW *window = newwin(8, SIDEBAR_COLUMNS, 1, 0);

    for (int i = 0; i < COUNT(places); i++)
        items[i] = new_item(places[i].name, "");
    menu = new_menu(items);
    set_menu_win(menu, window);
    set_menu_sub(menu, derwin(window, COUNT(places), SIDEBAR_COLUMNS - 3, 1, 2));
    set_menu_mark(menu, "> ");
    sidebar = new_panel(window);
    lay_out();
}

/* Closes a quarter of the distance in each frame. */
static void fly_to(struct view goal)
{
    for (int frame = 0; frame < FLIGHT_FRAMES; frame++) {
        view.x += (goal.x - view.x) / 4;
        view.y += (goal.y - view.y) / 4;
        view.width += (goal.width - view.width) / 4;
        draw();
        napms(FRAME_MS);
    }
    view = goal;
}

static void zoom_on(struct view centre, double factor)
{
    centre.width *= factor;
    fly_to(centre);
}

static void obey(int key)
{
    MEVENT click;

    if (key == KEY_RESIZE)
        lay_out();
    else if (key == '+' || key == '-')
        zoom_on(view, key == '+' ? 0.4 : 2.5);
    else if (key == KEY_MOUSE && getmouse(&click) == OK && click.x >= SIDEBAR_COLUMNS)
        zoom_on(point_at(click.y, click.x), 0.4);
    else if ((key == KEY_UP || key == KEY_DOWN) && menu_driver(menu, key == KEY_UP ? REQ_UP_ITEM : REQ_DOWN_ITEM) == E_OK)
        fly_to(places[item_index(current_item(menu))].view);
}

int main(void)
{
    int key = 0;

    setlocale(LC_ALL, "");
    unicode = wctomb((char[16]){0}, L'\u2580') > 0;
    initscr();
    cbreak();
    noecho();
    curs_set(0);
    keypad(stdscr, TRUE);
    mousemask(BUTTON1_PRESSED, NULL);
    make_colours();
    make_sidebar();
    view = places[0].view;

    while (key != 'q' && key != ERR) {
        obey(key);
        draw();
        key = getch();
    }
    endwin();
    return 0;
}
