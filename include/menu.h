/* menu.h: menus. See oxcurses(3). */

#ifndef ETI_MENU
#define ETI_MENU 1

#include "curses.h"
#include "eti.h"

#define MENU_IMPEXP /* The linkage of this library's names. */
#define MENU_EXPORT(type) type /* The result of one of its functions. */
#define MENU_EXPORT_VAR(type) type /* The type of one of its variables. */
#define MENU_WRAPPED_VAR(type, name) NCURSES_WRAPPED_VAR(type, name) /* A threaded ncurses's form of one. */

#ifdef __cplusplus
extern "C" {
#endif

typedef struct tagTEXT TEXT; /* A string with its length. */
typedef struct tagITEM ITEM; /* One choice in a menu. */
typedef struct tagMENU MENU; /* A set of items and how they are shown. */

/* The current item is the only choice; others cannot be selected. */
#define O_ONEVALUE 1

/* Descriptions are shown. */
#define O_SHOWDESC 2

/* Items fill a row before the next, rather than a column. */
#define O_ROWMAJOR 4

/* The pattern matches names in either case. */
#define O_IGNORECASE 8

/* The cursor follows the pattern along the name. */
#define O_SHOWMATCH 16

/* Moves stop at the menu's edges. */
#define O_NONCYCLIC 32

/* A mouse event that is not for the menu is put back for the program. */
#define O_MOUSE_MENU 64

/* The item can be selected. */
#define O_SELECTABLE 1

/* Go to the item on the left. */
#define REQ_LEFT_ITEM 512

/* Go to the item on the right. */
#define REQ_RIGHT_ITEM 513

/* Go to the item above. */
#define REQ_UP_ITEM 514

/* Go to the item below. */
#define REQ_DOWN_ITEM 515

/* Scroll one row towards the start. */
#define REQ_SCR_ULINE 516

/* Scroll one row towards the end. */
#define REQ_SCR_DLINE 517

/* Scroll one page towards the end. */
#define REQ_SCR_DPAGE 518

/* Scroll one page towards the start. */
#define REQ_SCR_UPAGE 519

/* Go to the first item. */
#define REQ_FIRST_ITEM 520

/* Go to the last item. */
#define REQ_LAST_ITEM 521

/* Go to the next item. */
#define REQ_NEXT_ITEM 522

/* Go to the previous item. */
#define REQ_PREV_ITEM 523

/* Select the current item, or undo that. */
#define REQ_TOGGLE_ITEM 524

/* Empty the pattern. */
#define REQ_CLEAR_PATTERN 525

/* Take the last character off the pattern. */
#define REQ_BACK_PATTERN 526

/* Go to the next item that matches the pattern. */
#define REQ_NEXT_MATCH 527

/* Go to the previous item that matches the pattern. */
#define REQ_PREV_MATCH 528

/* The lowest code of a menu request. */
#define MIN_MENU_COMMAND REQ_LEFT_ITEM

/* The highest code of a menu request. */
#define MAX_MENU_COMMAND REQ_PREV_MATCH

/* A function that a menu calls. */
typedef void (*Menu_Hook)(MENU *menu);

/* A set of a menu's options. */
typedef int Menu_Options;

/* A set of an item's options. */
typedef int Item_Options;

/* A set of items and how they are shown. */
struct tagMENU {
    short height;
    short width;
    short rows;
    short cols;
    short frows;
    short fcols;
    short arows;
    short namelen;
    short desclen;
    short marklen;
    short itemlen;
    short spc_desc;
    short spc_cols;
    short spc_rows;
    char *pattern;
    short pindex;
    WINDOW *win;
    WINDOW *sub;
    WINDOW *userwin;
    WINDOW *usersub;
    ITEM **items;
    short nitems;
    ITEM *curitem;
    short toprow;
    chtype fore;
    chtype back;
    chtype grey;
    unsigned char pad;
    Menu_Hook menuinit;
    Menu_Hook menuterm;
    Menu_Hook iteminit;
    Menu_Hook itemterm;
    void *userptr;
    char *mark;
    Menu_Options opt;
    unsigned short status;
};

/* A string with its length. */
struct tagTEXT {
    const char *str;
    unsigned short length;
};

/* One choice in a menu. */
struct tagITEM {
    TEXT name;
    TEXT description;
    MENU *imenu;
    void *userptr;
    Item_Options opt;
    short index;
    short y;
    short x;
    bool value;
    ITEM *left;
    ITEM *right;
    ITEM *up;
    ITEM *down;
};

/* Sets the attributes of the current item and of selected ones. */
int set_menu_fore(MENU *_menu, chtype _attr);

/* Sets the attributes of the other items and of the space between them. */
int set_menu_back(MENU *_menu, chtype _attr);

/* Sets the attributes of items that cannot be selected. */
int set_menu_grey(MENU *_menu, chtype _attr);

/* Returns the attributes of the current item and of selected ones. */
chtype menu_fore(const MENU *_menu);

/* Returns the attributes of the other items. */
chtype menu_back(const MENU *_menu);

/* Returns the attributes of items that cannot be selected. */
chtype menu_grey(const MENU *_menu);

/* Sets the character between a name and its description. */
int set_menu_pad(MENU *_menu, int _pad);

/* Returns the character between a name and its description. */
int menu_pad(const MENU *_menu);

/* Sets the text before the current item and selected ones, or removes it. */
int set_menu_mark(MENU *_menu, const char *_mark);

/* Returns a menu's mark, or NULL if it has none. */
const char *menu_mark(const MENU *_menu);

/* Makes one of a menu's items the current one. */
int set_current_item(MENU *_menu, ITEM *_item);

/* Returns a menu's current item. */
ITEM *current_item(const MENU *_menu);

/* Scrolls a row to the top, and makes its first item current. */
int set_top_row(MENU *_menu, int _row);

/* Returns the first row that a menu shows, or ERR if it has no items. */
int top_row(const MENU *_menu);

/* Sets the pattern, and goes to the next item whose name begins with it. */
int set_menu_pattern(MENU *_menu, const char *_pattern);

/* Returns the characters of a name that have been typed so far. */
char *menu_pattern(const MENU *_menu);

/* Has a menu carry out a request, add a character to its pattern, or act on the click behind a KEY_MOUSE. */
int menu_driver(MENU *_menu, int _c);

/* Sets the most rows and columns of items to show; 0 keeps a value. */
int set_menu_format(MENU *_menu, int _rows, int _cols);

/* Gives the most rows and columns of items that a menu shows. */
void menu_format(const MENU *_menu, int *_rows, int *_cols);

/* Sets the columns before a description, the lines of a row, and the columns between items; 0 stands for 1. */
int set_menu_spacing(MENU *_menu, int _spc_description, int _spc_rows, int _spc_columns);

/* Gives the three numbers of set_menu_spacing. */
int menu_spacing(const MENU *_menu, int *_spc_description, int *_spc_rows, int *_spc_columns);

/* Gives the lines and columns that a menu's subwindow needs. */
int scale_menu(const MENU *_menu, int *_rows, int *_columns);

/* Sets the function to run when the menu has been posted or has scrolled. */
int set_menu_init(MENU *_menu, Menu_Hook _func);

/* Sets the function to run before the menu is unposted or scrolls. */
int set_menu_term(MENU *_menu, Menu_Hook _func);

/* Sets the function to run when the menu has been posted or another item has become current. */
int set_item_init(MENU *_menu, Menu_Hook _func);

/* Sets the function to run before the menu is unposted or another item becomes current. */
int set_item_term(MENU *_menu, Menu_Hook _func);

/* Returns the function given to set_menu_init. */
Menu_Hook menu_init(const MENU *_menu);

/* Returns the function given to set_menu_term. */
Menu_Hook menu_term(const MENU *_menu);

/* Returns the function given to set_item_init. */
Menu_Hook item_init(const MENU *_menu);

/* Returns the function given to set_item_term. */
Menu_Hook item_term(const MENU *_menu);

/* Makes an item. */
ITEM *new_item(const char *_name, const char *_description);

/* Frees an item that belongs to no menu. */
int free_item(ITEM *_item);

/* Returns an item's name. */
const char *item_name(const ITEM *_item);

/* Returns an item's description, or NULL if it has none. */
const char *item_description(const ITEM *_item);

/* Returns an item's index in its menu, or ERR if it belongs to none. */
int item_index(const ITEM *_item);

/* Says whether an item is in the rows that its posted menu shows. */
bool item_visible(const ITEM *_item);

/* Selects an item, or undoes that, unless its menu has O_ONEVALUE. */
int set_item_value(ITEM *_item, bool _value);

/* Says whether an item is selected. */
bool item_value(const ITEM *_item);

/* Keeps a pointer of the program's with an item. */
int set_item_userptr(ITEM *_item, void *_userptr);

/* Returns the pointer given to set_item_userptr. */
void *item_userptr(const ITEM *_item);

/* Makes a menu of the items in an array that ends with NULL. */
MENU *new_menu(ITEM **_items);

/* On the given screen: makes a menu of the items in an array that ends with NULL. */
MENU *new_menu_sp(SCREEN *_sp, ITEM **_items);

/* Frees a menu that is not posted, but not its items. */
int free_menu(MENU *_menu);

/* Gives a menu other items, or with NULL none. */
int set_menu_items(MENU *_menu, ITEM **_items);

/* Returns the array of a menu's items. */
ITEM **menu_items(const MENU *_menu);

/* Returns how many items a menu has. */
int item_count(const MENU *_menu);

/* Keeps a pointer of the program's with a menu. */
int set_menu_userptr(MENU *_menu, void *_userptr);

/* Returns the pointer given to set_menu_userptr. */
void *menu_userptr(const MENU *_menu);

/* Sets all of a menu's options. */
int set_menu_opts(MENU *_menu, Menu_Options _opts);

/* Turns some of a menu's options on. */
int menu_opts_on(MENU *_menu, Menu_Options _opts);

/* Turns some of a menu's options off. */
int menu_opts_off(MENU *_menu, Menu_Options _opts);

/* Returns a menu's options. */
Menu_Options menu_opts(const MENU *_menu);

/* Sets all of an item's options. */
int set_item_opts(ITEM *_item, Item_Options _opts);

/* Turns some of an item's options on. */
int item_opts_on(ITEM *_item, Item_Options _opts);

/* Turns some of an item's options off. */
int item_opts_off(ITEM *_item, Item_Options _opts);

/* Returns an item's options. */
Item_Options item_opts(const ITEM *_item);

/* Draws a menu in its subwindow, with no item selected. */
int post_menu(MENU *_menu);

/* Erases a menu's subwindow. */
int unpost_menu(MENU *_menu);

/* Puts the cursor back on the current item. */
int pos_menu_cursor(const MENU *_menu);

/* Returns the name of a menu request, without its REQ_. */
const char *menu_request_name(int _request);

/* Returns the code of the menu request with this name, in either case, or E_NO_MATCH. */
int menu_request_by_name(const char *_name);

/* Sets the window around a menu; NULL stands for stdscr. */
int set_menu_win(MENU *_menu, WINDOW *_win);

/* Sets the window that a menu's items are shown in; NULL stands for stdscr. */
int set_menu_sub(MENU *_menu, WINDOW *_sub);

/* Returns the window around a menu. */
WINDOW *menu_win(const MENU *_menu);

/* Returns the window that a menu's items are shown in. */
WINDOW *menu_sub(const MENU *_menu);

#ifdef __cplusplus
}
#endif

#endif
