typedef unsigned chtype; /* A byte with its attributes and colour pair. */
typedef chtype attr_t; /* A set of attributes. */
typedef unsigned mmask_t; /* A set of mouse events. */
typedef struct _win_st WINDOW; /* A rectangle of cells with a cursor. */

typedef int (*NCURSES_OUTC)(int); /* Writes a byte, as putchar does. */
typedef int (*NCURSES_SCREEN_CB)(SCREEN *, void *); /* What use_screen calls. */
typedef int (*NCURSES_WINDOW_CB)(WINDOW *, void *); /* What use_window calls. */

#if NCURSES_WIDECHAR
#define CCHARW_MAX 6 /* The most wide characters in a cell: a spacing one and five non-spacing ones. */

/* The contents of a cell. Use setcchar and getcchar: the sixth character lies in spare bits. */
typedef struct {
    attr_t attr; /* The attributes. */
    wchar_t chars[5]; /* The characters, ended by a null if there are fewer. */
    int ext_color; /* The colour pair. */
} cchar_t;
#endif

/* The fields that programs have always been able to see. Only the library can make a WINDOW. */
struct _win_st {
    short _cury, _curx; /* The cursor. */
    short _maxy, _maxx; /* The last row and column. */
    short _begy, _begx; /* The position on the screen. */
    short _flags; /* _SUBWIN and the like. */
    attr_t _attrs; /* The attributes of new text. */
    chtype _bkgd; /* The background. */
    bool _notimeout; /* Set by notimeout. */
    bool _clear; /* Set by clearok. */
    bool _leaveok; /* Set by leaveok. */
    bool _scroll; /* Set by scrollok. */
    bool _idlok; /* Set by idlok. */
    bool _idcok; /* Set by idcok. */
    bool _immed; /* Set by immedok. */
    bool _sync; /* Set by syncok. */
    bool _use_keypad; /* Set by keypad. */
    int _delay; /* How many milliseconds wgetch waits; negative for no limit. */
    void *_private_pointer; /* In the place of ncurses's _line: the cells are laid out in another way. */
    short _regtop, _regbottom; /* The scrolling region. */
    int _parx, _pary; /* The position in the parent, or -1. */
    WINDOW *_parent; /* The window that this one is a view of. */
    struct pdat {
        short _pad_y, _pad_x; /* The pad's first cell that was shown. */
        short _pad_top, _pad_left, _pad_bottom, _pad_right; /* The part of the screen that showed it. */
    } _pad; /* What the last prefresh was given. */
    short _yoffset; /* How many lines were ripped off the top of the screen. */
#if NCURSES_WIDECHAR
    cchar_t _bkgrnd; /* The background, as a complex character. */
    int _color; /* The colour pair of new text. */
#endif
};

#define _SUBWIN 0x01 /* In _flags: the window is a view of another. */
#define _ENDLINE 0x02 /* In _flags: it reaches the right edge of the screen. */
#define _FULLWIN 0x04 /* In _flags: it covers the screen. */
#define _SCROLLWIN 0x08 /* In _flags: it reaches the bottom right corner. */
#define _ISPAD 0x10 /* In _flags: it is a pad. */
#define _HASMOVED 0x20 /* In _flags: its cursor has moved since the last refresh. */
#define _WRAPPED 0x40 /* In _flags: its cursor has just wrapped. */
#define _NOCHANGE (-1) /* A column number that stands for no change. */
#define _NEWINDEX (-1) /* A row number that stands for a new row. */
