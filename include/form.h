/* form.h: forms. See oxcurses(3). */

#ifndef FORM_H
#define FORM_H 1

#include "curses.h"
#include "eti.h"

#define FORM_IMPEXP /* The linkage of this library's names. */
#define FORM_EXPORT(type) type /* The result of one of its functions. */
#define FORM_EXPORT_VAR(type) type /* The type of one of its variables. */
#define FORM_WRAPPED_VAR(type, name) NCURSES_WRAPPED_VAR(type, name) /* A threaded ncurses's form of one. */

#ifdef __cplusplus
extern "C" {
#endif

typedef struct fieldnode FIELD; /* A place to enter text. */
typedef struct typenode FIELDTYPE; /* The rules for what a field accepts. */
typedef struct formnode FORM; /* A set of fields, on one page or several. */
typedef struct pagenode _PAGE; /* Which fields make up one page. */
typedef void *FIELD_CELL; /* The library's own. Use field_buffer. */

struct pagenode {
    short pmin, pmax; /* The indexes of its first and last fields in the form's array. */
    short smin, smax; /* The indexes of its first and last fields on the screen. */
};

/* Only the library can make a FIELDTYPE. It calls the first member of each union. */
struct typenode {
    unsigned short status; /* The library's own. */
    long ref; /* How many fields and linked types use it. */
    FIELDTYPE *left, *right; /* What link_fieldtype joined. */
    void *(*makearg)(va_list *); /* Keeps the arguments of set_field_type. */
    void *(*copyarg)(const void *); /* Copies what was kept. */
    void (*freearg)(void *); /* Frees it. */
    union {
        bool (*ofcheck)(FIELD *, const void *);
        bool (*gfcheck)(FORM *, FIELD *, const void *);
    } fieldcheck; /* Judges a whole field. */
    union {
        bool (*occheck)(int, const void *);
        bool (*gccheck)(int, FORM *, FIELD *, const void *);
    } charcheck; /* Judges one character. */
    union {
        bool (*onext)(FIELD *, const void *);
        bool (*gnext)(FORM *, FIELD *, const void *);
    } enum_next; /* Moves to the next choice. */
    union {
        bool (*oprev)(FIELD *, const void *);
        bool (*gprev)(FORM *, FIELD *, const void *);
    } enum_prev; /* Moves to the previous choice. */
    void *(*genericarg)(void *); /* Not used. */
};

/* The text stays where it was entered. */
#define NO_JUSTIFICATION 0

/* The text stands at the left. */
#define JUSTIFY_LEFT 1

/* The text stands in the middle. */
#define JUSTIFY_CENTER 2

/* The text stands at the right. */
#define JUSTIFY_RIGHT 3

/* The field is drawn. */
#define O_VISIBLE 1

/* The cursor can go to the field. */
#define O_ACTIVE 2

/* The field shows its text. */
#define O_PUBLIC 4

/* The user can change the text. */
#define O_EDIT 8

/* A word that reaches the end of a line goes to the next. */
#define O_WRAP 16

/* Typing at the start of an unchanged field clears it first. */
#define O_BLANK 32

/* Filling the field goes on to the next. */
#define O_AUTOSKIP 64

/* An empty field is valid, whatever its type. */
#define O_NULLOK 128

/* An unchanged field is not validated. */
#define O_PASSOK 256

/* The field does not grow. */
#define O_STATIC 512

/* The field is justified even if it can grow. */
#define O_DYNAMIC_JUSTIFY 1024

/* Justification keeps leading blanks. */
#define O_NO_LEFT_STRIP 2048

/* Typing in the last column in view does not scroll the field yet. */
#define O_EDGE_INSERT_STAY 4096

/* set_max_field may shrink the field. */
#define O_INPUT_LIMIT 8192

/* REQ_NEW_LINE at the start or on the last line of a field goes to the next field. */
#define O_NL_OVERLOAD 1

/* REQ_DEL_PREV at the start of a field goes to the previous field. */
#define O_BS_OVERLOAD 2

/* Go to the next page. */
#define REQ_NEXT_PAGE 512

/* Go to the previous page. */
#define REQ_PREV_PAGE 513

/* Go to the first page. */
#define REQ_FIRST_PAGE 514

/* Go to the last page. */
#define REQ_LAST_PAGE 515

/* Go to the next field. */
#define REQ_NEXT_FIELD 516

/* Go to the previous field. */
#define REQ_PREV_FIELD 517

/* Go to the first field. */
#define REQ_FIRST_FIELD 518

/* Go to the last field. */
#define REQ_LAST_FIELD 519

/* Go to the next field in reading order. */
#define REQ_SNEXT_FIELD 520

/* Go to the previous field in reading order. */
#define REQ_SPREV_FIELD 521

/* Go to the first field in reading order. */
#define REQ_SFIRST_FIELD 522

/* Go to the last field in reading order. */
#define REQ_SLAST_FIELD 523

/* Go to the field on the left. */
#define REQ_LEFT_FIELD 524

/* Go to the field on the right. */
#define REQ_RIGHT_FIELD 525

/* Go to the field above. */
#define REQ_UP_FIELD 526

/* Go to the field below. */
#define REQ_DOWN_FIELD 527

/* Go one character on. */
#define REQ_NEXT_CHAR 528

/* Go one character back. */
#define REQ_PREV_CHAR 529

/* Go to the start of the next line. */
#define REQ_NEXT_LINE 530

/* Go to the start of the previous line. */
#define REQ_PREV_LINE 531

/* Go to the next word. */
#define REQ_NEXT_WORD 532

/* Go to the previous word. */
#define REQ_PREV_WORD 533

/* Go to where the field's text starts. */
#define REQ_BEG_FIELD 534

/* Go to where the field's text ends. */
#define REQ_END_FIELD 535

/* Go to where the line's text starts. */
#define REQ_BEG_LINE 536

/* Go to where the line's text ends. */
#define REQ_END_LINE 537

/* Go left within the line. */
#define REQ_LEFT_CHAR 538

/* Go right within the line. */
#define REQ_RIGHT_CHAR 539

/* Go up within the field. */
#define REQ_UP_CHAR 540

/* Go down within the field. */
#define REQ_DOWN_CHAR 541

/* Break the line, or go on to the next field. */
#define REQ_NEW_LINE 542

/* Open a space under the cursor. */
#define REQ_INS_CHAR 543

/* Open a line above the cursor's. */
#define REQ_INS_LINE 544

/* Remove the character under the cursor. */
#define REQ_DEL_CHAR 545

/* Remove the character to the left, or go back to the previous field. */
#define REQ_DEL_PREV 546

/* Remove the cursor's line. */
#define REQ_DEL_LINE 547

/* Remove the word under the cursor. */
#define REQ_DEL_WORD 548

/* Blank the rest of the line. */
#define REQ_CLR_EOL 549

/* Blank the rest of the field. */
#define REQ_CLR_EOF 550

/* Blank the whole field. */
#define REQ_CLR_FIELD 551

/* Let typing replace text. */
#define REQ_OVL_MODE 552

/* Let typing push text aside. */
#define REQ_INS_MODE 553

/* Scroll one line on. */
#define REQ_SCR_FLINE 554

/* Scroll one line back. */
#define REQ_SCR_BLINE 555

/* Scroll on by the field's height. */
#define REQ_SCR_FPAGE 556

/* Scroll back by the field's height. */
#define REQ_SCR_BPAGE 557

/* Scroll on by half the field's height. */
#define REQ_SCR_FHPAGE 558

/* Scroll back by half the field's height. */
#define REQ_SCR_BHPAGE 559

/* Scroll one column on. */
#define REQ_SCR_FCHAR 560

/* Scroll one column back. */
#define REQ_SCR_BCHAR 561

/* Scroll on by the field's width. */
#define REQ_SCR_HFLINE 562

/* Scroll back by the field's width. */
#define REQ_SCR_HBLINE 563

/* Scroll on by half the field's width. */
#define REQ_SCR_HFHALF 564

/* Scroll back by half the field's width. */
#define REQ_SCR_HBHALF 565

/* Check the field and bring its buffer up to date. */
#define REQ_VALIDATION 566

/* Show the next value of the field's type. */
#define REQ_NEXT_CHOICE 567

/* Show the previous value of the field's type. */
#define REQ_PREV_CHOICE 568

/* The lowest code of a request. */
#define MIN_FORM_COMMAND REQ_NEXT_PAGE

/* The highest code of a request. */
#define MAX_FORM_COMMAND REQ_PREV_CHOICE

/* A function that a form calls. */
typedef void (*Form_Hook)(FORM*);

/* A set of a field's O_ options. */
typedef int Field_Options;

/* A set of a form's O_ options. */
typedef int Form_Options;

/* A place to enter text. */
struct fieldnode {
    /* Flags of the library's own. */
    unsigned short status;
    /* The rows in view. */
    short rows;
    /* The columns in view. */
    short cols;
    /* The top row, in the form's subwindow. */
    short frow;
    /* The left column, in the form's subwindow. */
    short fcol;
    /* The rows of the buffer. */
    int drows;
    /* The columns of the buffer. */
    int dcols;
    /* The limit of growth, or 0. */
    int maxgrow;
    /* The rows out of view when the field was made. */
    int nrow;
    /* The number of extra buffers. */
    short nbuf;
    /* The justification. */
    short just;
    /* The page that the field is on. */
    short page;
    /* Its place in the form's array. */
    short index;
    /* The character that shows in blank places. */
    int pad;
    /* The attributes of the text. */
    chtype fore;
    /* The attributes of the whole field. */
    chtype back;
    /* The options. */
    Field_Options opts;
    /* The next field of the page in reading order. */
    FIELD *snext;
    /* The previous field of the page in reading order. */
    FIELD *sprev;
    /* The next of the fields that share these buffers. */
    FIELD *link;
    /* The form that the field belongs to. */
    FORM *form;
    /* The type. */
    FIELDTYPE *type;
    /* The argument of the type. */
    void *arg;
    /* Null; field_buffer gives the text. */
    FIELD_CELL *buf;
    /* The program's own pointer. */
    void *usrptr;
};

/* A set of fields, on one page or several. */
struct formnode {
    /* Flags of the library's own. */
    unsigned short status;
    /* The rows that the fields need. */
    short rows;
    /* The columns that the fields need. */
    short cols;
    /* The cursor's row in the current field. */
    int currow;
    /* The cursor's column in the current field. */
    int curcol;
    /* The first row in view of the current field. */
    int toprow;
    /* The first column in view of the current field. */
    int begincol;
    /* The number of fields. */
    short maxfield;
    /* The number of pages. */
    short maxpage;
    /* The current page. */
    short curpage;
    /* The options. */
    Form_Options opts;
    /* The window around the form. */
    WINDOW *win;
    /* The window that the fields are drawn in. */
    WINDOW *sub;
    /* The window in which the current field is edited. */
    WINDOW *w;
    /* The program's array of fields. */
    FIELD **field;
    /* The current field. */
    FIELD *current;
    /* The pages. */
    _PAGE *page;
    /* The program's own pointer. */
    void *usrptr;
    /* Called when a page is entered. */
    Form_Hook forminit;
    /* Called when a page is left. */
    Form_Hook formterm;
    /* Called when a field is entered. */
    Form_Hook fieldinit;
    /* Called when a field is left. */
    Form_Hook fieldterm;
};

/* One word of letters; takes an int, its least width. */
extern FIELDTYPE *TYPE_ALPHA;

/* One word of letters and digits; takes an int, its least width. */
extern FIELDTYPE *TYPE_ALNUM;

/* One of a list; takes a char **, whether case counts, and whether an abbreviation must be unique. */
extern FIELDTYPE *TYPE_ENUM;

/* A whole number; takes an int, its least digits, and its bounds as long. */
extern FIELDTYPE *TYPE_INTEGER;

/* A decimal number; takes an int, its digits after the point, and its bounds as double. */
extern FIELDTYPE *TYPE_NUMERIC;

/* Text that, with its padding, matches a pattern; takes a char *, an extended regular expression. */
extern FIELDTYPE *TYPE_REGEXP;

/* Four numbers up to 255 with dots between; takes nothing. */
extern FIELDTYPE *TYPE_IPV4;

/* Sets the attributes of a field's text. */
int set_field_fore(FIELD *_field, chtype _attributes);

/* Returns the attributes of a field's text. */
chtype field_fore(const FIELD *_field);

/* Sets the attributes of all of a field's area. */
int set_field_back(FIELD *_field, chtype _attributes);

/* Returns the attributes of all of a field's area. */
chtype field_back(const FIELD *_field);

/* Sets the character that shows in a field's blank places. */
int set_field_pad(FIELD *_field, int _pad);

/* Returns the character that shows in a field's blank places. */
int field_pad(const FIELD *_field);

/* Sets where the text of a one-line field stands while it is not being edited. */
int set_field_just(FIELD *_field, int _justification);

/* Returns a field's justification. */
int field_just(const FIELD *_field);

/* Replaces the text in one of a field's buffers, of which number 0 is shown. */
int set_field_buffer(FIELD *_field, int _buffer, const char *_text);

/* Returns the text in one of a field's buffers, padded with blanks. */
char *field_buffer(const FIELD *_field, int _buffer);

/* Sets or clears the flag that tells that a field has changed. */
int set_field_status(FIELD *_field, bool _changed);

/* Tells whether a field has changed. */
bool field_status(const FIELD *_field);

/* Limits the columns of a growing one-line field, or the rows of another; 0 lifts the limit. */
int set_max_field(FIELD *_field, int _limit);

/* Carries out a request or a mouse click, or enters a character, which may come one byte at a time. */
int form_driver(FORM *_form, int _input);

/* Like form_driver, for what get_wch returns and stores. */
int form_driver_w(FORM *_form, int _kind, wchar_t _input);

/* Makes a field of a size, at a place, with rows out of view and extra buffers. */
FIELD *new_field(int _rows, int _columns, int _top, int _left, int _hidden_rows, int _extra_buffers);

/* Makes a copy of a field at another place. */
FIELD *dup_field(FIELD *_field, int _top, int _left);

/* Makes a field at another place that shares a field's buffers. */
FIELD *link_field(FIELD *_field, int _top, int _left);

/* Frees a field that belongs to no form. */
int free_field(FIELD *_field);

/* Moves a field that belongs to no form. */
int move_field(FIELD *_field, int _top, int _left);

/* Gives the numbers that a field was made with. */
int field_info(const FIELD *_field, int *_rows, int *_columns, int *_top, int *_left, int *_hidden_rows, int *_extra_buffers);

/* Gives the size that a field has grown to, and its limit. */
int dynamic_field_info(const FIELD *_field, int *_rows, int *_columns, int *_limit);

/* Keeps a pointer of the program's own with a field. */
int set_field_userptr(FIELD *_field, void *_pointer);

/* Returns the program's own pointer of a field. */
void *field_userptr(const FIELD *_field);

/* Makes a type from a check of the whole field, a check of each typed character, or both. */
FIELDTYPE *new_fieldtype(bool (*_check_field)(FIELD*, const void*), bool (*_check_character)(int, const void*));

/* Makes a type that accepts what either of two does, and takes the arguments of both. */
FIELDTYPE *link_fieldtype(FIELDTYPE *_first, FIELDTYPE *_second);

/* Frees a type that no field or other type uses. */
int free_fieldtype(FIELDTYPE *_fieldtype);

/* Gives a type the functions that make, copy and free its argument. */
int set_fieldtype_arg(FIELDTYPE *_fieldtype, void *(*_make)(va_list*), void *(*_copy)(const void*), void (*_free)(void*));

/* Gives a type the functions that put its next and its previous value in a field. */
int set_fieldtype_choice(FIELDTYPE *_fieldtype, bool (*_next)(FIELD*, const void*), bool (*_previous)(FIELD*, const void*));

/* Sets the function to call after a field becomes current. */
int set_field_init(FORM *_form, Form_Hook _hook);

/* Returns the function that is called after a field becomes current. */
Form_Hook field_init(const FORM *_form);

/* Sets the function to call before a field stops being current. */
int set_field_term(FORM *_form, Form_Hook _hook);

/* Returns the function that is called before a field stops being current. */
Form_Hook field_term(const FORM *_form);

/* Sets the function to call after a page is shown. */
int set_form_init(FORM *_form, Form_Hook _hook);

/* Returns the function that is called after a page is shown. */
Form_Hook form_init(const FORM *_form);

/* Sets the function to call before a page is taken away. */
int set_form_term(FORM *_form, Form_Hook _hook);

/* Returns the function that is called before a page is taken away. */
Form_Hook form_term(const FORM *_form);

/* Makes a form of the fields in an array that ends with null. */
FORM *new_form(FIELD **_fields);

/* On the given screen: makes a form of the fields in an array that ends with null. */
FORM *new_form_sp(SCREEN *_sp, FIELD **_fields);

/* Frees a form that is not posted, and leaves its fields free. */
int free_form(FORM *_form);

/* Replaces a form's fields by those in an array that ends with null. */
int set_form_fields(FORM *_form, FIELD **_fields);

/* Returns the array of a form's fields. */
FIELD **form_fields(const FORM *_form);

/* Returns how many fields a form has. */
int field_count(const FORM *_form);

/* Draws a form in its subwindow, ready for input. */
int post_form(FORM *_form);

/* Erases a form from its subwindow. */
int unpost_form(FORM *_form);

/* Keeps a pointer of the program's own with a form. */
int set_form_userptr(FORM *_form, void *_pointer);

/* Returns the program's own pointer of a form. */
void *form_userptr(const FORM *_form);

/* Replaces a field's options. */
int set_field_opts(FIELD *_field, Field_Options _options);

/* Turns on some of a field's options. */
int field_opts_on(FIELD *_field, Field_Options _options);

/* Turns off some of a field's options. */
int field_opts_off(FIELD *_field, Field_Options _options);

/* Returns a field's options. */
Field_Options field_opts(const FIELD *_field);

/* Replaces a form's options. */
int set_form_opts(FORM *_form, Form_Options _options);

/* Turns on some of a form's options. */
int form_opts_on(FORM *_form, Form_Options _options);

/* Turns off some of a form's options. */
int form_opts_off(FORM *_form, Form_Options _options);

/* Returns a form's options. */
Form_Options form_opts(const FORM *_form);

/* Goes to a field, if the current one is valid. */
int set_current_field(FORM *_form, FIELD *_field);

/* Returns a form's current field. */
FIELD *current_field(const FORM *_form);

/* Leaves a form without a current field. */
int unfocus_current_field(FORM *_form);

/* Returns the place of a field in its form's array. */
int field_index(const FIELD *_field);

/* Goes to a page, if the current field is valid. */
int set_form_page(FORM *_form, int _page);

/* Returns the number of a form's current page. */
int form_page(const FORM *_form);

/* Sets whether a field starts a page. */
int set_new_page(FIELD *_field, bool _starts_page);

/* Tells whether a field starts a page. */
bool new_page(const FIELD *_field);

/* Returns the name of a request, without its REQ_. */
const char *form_request_name(int _request);

/* Returns the request with a name, in either case, or E_NO_MATCH. */
int form_request_by_name(const char *_name);

/* Gives a field a type, which takes the arguments that follow; null takes its type away. */
int set_field_type(FIELD *_field, FIELDTYPE *_fieldtype, ...);

/* Returns a field's type. */
FIELDTYPE *field_type(const FIELD *_field);

/* Returns the argument that a field's type made. */
void *field_arg(const FIELD *_field);

/* Sets the window around a form, in which mouse clicks count; null is stdscr. */
int set_form_win(FORM *_form, WINDOW *_win);

/* Returns the window around a form. */
WINDOW *form_win(const FORM *_form);

/* Sets the window that a form's fields are drawn in; null is stdscr. */
int set_form_sub(FORM *_form, WINDOW *_win);

/* Returns the window that a form's fields are drawn in. */
WINDOW *form_sub(const FORM *_form);

/* Gives the size of the smallest subwindow that holds a form. */
int scale_form(const FORM *_form, int *_rows, int *_columns);

/* Puts the cursor back where the user is editing. */
int pos_form_cursor(FORM *_form);

/* Tells whether the current field has text past the part in view. */
bool data_ahead(const FORM *_form);

/* Tells whether the current field is scrolled from its start. */
bool data_behind(const FORM *_form);

#ifdef __cplusplus
}
#endif

#endif
