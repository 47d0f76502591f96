/* oxcurses_calls.h: a part of curses.h. Generated from build/headers/calls.rs by `make headers`. Do not edit.
 *
 * These calls are macros in ncurses, so a program may have its own `move` or `timeout` in a file that does without
 * curses.h. They must still reach the library, and so each goes to a second symbol, such as oxcurses_move.
 */

#ifdef OXCURSES_MACROS

/* Macros with parameters, as in ncurses: `timeout(timeout)` compiles, and `list.clear()` in C does not. */

int oxcurses_addch(chtype _ch);
#define addch(_ch) oxcurses_addch(_ch)
int oxcurses_mvaddch(int _y, int _x, chtype _ch);
#define mvaddch(_y, _x, _ch) oxcurses_mvaddch(_y, _x, _ch)
int oxcurses_mvwaddch(WINDOW *_win, int _y, int _x, chtype _ch);
#define mvwaddch(_win, _y, _x, _ch) oxcurses_mvwaddch(_win, _y, _x, _ch)
int oxcurses_echochar(chtype _ch);
#define echochar(_ch) oxcurses_echochar(_ch)
int oxcurses_addchnstr(const chtype *_chstr, int _n);
#define addchnstr(_chstr, _n) oxcurses_addchnstr(_chstr, _n)
int oxcurses_mvaddchnstr(int _y, int _x, const chtype *_chstr, int _n);
#define mvaddchnstr(_y, _x, _chstr, _n) oxcurses_mvaddchnstr(_y, _x, _chstr, _n)
int oxcurses_mvwaddchnstr(WINDOW *_win, int _y, int _x, const chtype *_chstr, int _n);
#define mvwaddchnstr(_win, _y, _x, _chstr, _n) oxcurses_mvwaddchnstr(_win, _y, _x, _chstr, _n)
int oxcurses_waddchstr(WINDOW *_win, const chtype *_chstr);
#define waddchstr(_win, _chstr) oxcurses_waddchstr(_win, _chstr)
int oxcurses_addchstr(const chtype *_chstr);
#define addchstr(_chstr) oxcurses_addchstr(_chstr)
int oxcurses_mvaddchstr(int _y, int _x, const chtype *_chstr);
#define mvaddchstr(_y, _x, _chstr) oxcurses_mvaddchstr(_y, _x, _chstr)
int oxcurses_mvwaddchstr(WINDOW *_win, int _y, int _x, const chtype *_chstr);
#define mvwaddchstr(_win, _y, _x, _chstr) oxcurses_mvwaddchstr(_win, _y, _x, _chstr)
int oxcurses_addnstr(const char *_str, int _n);
#define addnstr(_str, _n) oxcurses_addnstr(_str, _n)
int oxcurses_mvaddnstr(int _y, int _x, const char *_str, int _n);
#define mvaddnstr(_y, _x, _str, _n) oxcurses_mvaddnstr(_y, _x, _str, _n)
int oxcurses_mvwaddnstr(WINDOW *_win, int _y, int _x, const char *_str, int _n);
#define mvwaddnstr(_win, _y, _x, _str, _n) oxcurses_mvwaddnstr(_win, _y, _x, _str, _n)
int oxcurses_waddstr(WINDOW *_win, const char *_str);
#define waddstr(_win, _str) oxcurses_waddstr(_win, _str)
int oxcurses_addstr(const char *_str);
#define addstr(_str) oxcurses_addstr(_str)
int oxcurses_mvaddstr(int _y, int _x, const char *_str);
#define mvaddstr(_y, _x, _str) oxcurses_mvaddstr(_y, _x, _str)
int oxcurses_mvwaddstr(WINDOW *_win, int _y, int _x, const char *_str);
#define mvwaddstr(_win, _y, _x, _str) oxcurses_mvwaddstr(_win, _y, _x, _str)
int oxcurses_attr_on(attr_t _attrs, void *_opts);
#define attr_on(_attrs, _opts) oxcurses_attr_on(_attrs, _opts)
int oxcurses_attr_off(attr_t _attrs, void *_opts);
#define attr_off(_attrs, _opts) oxcurses_attr_off(_attrs, _opts)
int oxcurses_attr_set(attr_t _attrs, short _pair, void *_opts);
#define attr_set(_attrs, _pair, _opts) oxcurses_attr_set(_attrs, _pair, _opts)
int oxcurses_attr_get(attr_t *_attrs, short *_pair, void *_opts);
#define attr_get(_attrs, _pair, _opts) oxcurses_attr_get(_attrs, _pair, _opts)
int oxcurses_wattron(WINDOW *_win, int _attrs);
#define wattron(_win, _attrs) oxcurses_wattron(_win, NCURSES_CAST(int, _attrs))
int oxcurses_attron(int _attrs);
#define attron(_attrs) oxcurses_attron(NCURSES_CAST(int, _attrs))
int oxcurses_wattroff(WINDOW *_win, int _attrs);
#define wattroff(_win, _attrs) oxcurses_wattroff(_win, NCURSES_CAST(int, _attrs))
int oxcurses_attroff(int _attrs);
#define attroff(_attrs) oxcurses_attroff(NCURSES_CAST(int, _attrs))
int oxcurses_wattrset(WINDOW *_win, int _attrs);
#define wattrset(_win, _attrs) oxcurses_wattrset(_win, NCURSES_CAST(int, _attrs))
int oxcurses_attrset(int _attrs);
#define attrset(_attrs) oxcurses_attrset(NCURSES_CAST(int, _attrs))
int oxcurses_getattrs(const WINDOW *_win);
#define getattrs(_win) oxcurses_getattrs(_win)
int oxcurses_color_set(short _pair, void *_opts);
#define color_set(_pair, _opts) oxcurses_color_set(_pair, _opts)
int oxcurses_wstandout(WINDOW *_win);
#define wstandout(_win) oxcurses_wstandout(_win)
int oxcurses_standout(void);
#define standout() oxcurses_standout()
int oxcurses_wstandend(WINDOW *_win);
#define wstandend(_win) oxcurses_wstandend(_win)
int oxcurses_standend(void);
#define standend() oxcurses_standend()
int oxcurses_chgat(int _n, attr_t _attr, short _pair, const void *_opts);
#define chgat(_n, _attr, _pair, _opts) oxcurses_chgat(_n, _attr, _pair, _opts)
int oxcurses_mvchgat(int _y, int _x, int _n, attr_t _attr, short _pair, const void *_opts);
#define mvchgat(_y, _x, _n, _attr, _pair, _opts) oxcurses_mvchgat(_y, _x, _n, _attr, _pair, _opts)
int oxcurses_mvwchgat(WINDOW *_win, int _y, int _x, int _n, attr_t _attr, short _pair, const void *_opts);
#define mvwchgat(_win, _y, _x, _n, _attr, _pair, _opts) oxcurses_mvwchgat(_win, _y, _x, _n, _attr, _pair, _opts)
void oxcurses_bkgdset(chtype _ch);
#define bkgdset(_ch) oxcurses_bkgdset(_ch)
int oxcurses_bkgd(chtype _ch);
#define bkgd(_ch) oxcurses_bkgd(_ch)
chtype oxcurses_getbkgd(const WINDOW *_win);
#define getbkgd(_win) oxcurses_getbkgd(_win)
int oxcurses_border(chtype _ls, chtype _rs, chtype _ts, chtype _bs, chtype _tl, chtype _tr, chtype _bl, chtype _br);
#define border(_ls, _rs, _ts, _bs, _tl, _tr, _bl, _br) oxcurses_border(_ls, _rs, _ts, _bs, _tl, _tr, _bl, _br)
int oxcurses_box(WINDOW *_win, chtype _verch, chtype _horch);
#ifndef __cplusplus
#define box(_win, _verch, _horch) oxcurses_box(_win, _verch, _horch)
#endif
int oxcurses_hline(chtype _ch, int _n);
#define hline(_ch, _n) oxcurses_hline(_ch, _n)
int oxcurses_mvhline(int _y, int _x, chtype _ch, int _n);
#define mvhline(_y, _x, _ch, _n) oxcurses_mvhline(_y, _x, _ch, _n)
int oxcurses_mvwhline(WINDOW *_win, int _y, int _x, chtype _ch, int _n);
#define mvwhline(_win, _y, _x, _ch, _n) oxcurses_mvwhline(_win, _y, _x, _ch, _n)
int oxcurses_vline(chtype _ch, int _n);
#define vline(_ch, _n) oxcurses_vline(_ch, _n)
int oxcurses_mvvline(int _y, int _x, chtype _ch, int _n);
#define mvvline(_y, _x, _ch, _n) oxcurses_mvvline(_y, _x, _ch, _n)
int oxcurses_mvwvline(WINDOW *_win, int _y, int _x, chtype _ch, int _n);
#define mvwvline(_win, _y, _x, _ch, _n) oxcurses_mvwvline(_win, _y, _x, _ch, _n)
int oxcurses_erase(void);
#ifndef __cplusplus
#define erase() oxcurses_erase()
#endif
int oxcurses_clear(void);
#ifndef __cplusplus
#define clear() oxcurses_clear()
#endif
int oxcurses_clrtoeol(void);
#define clrtoeol() oxcurses_clrtoeol()
int oxcurses_clrtobot(void);
#define clrtobot() oxcurses_clrtobot()
int oxcurses_move(int _y, int _x);
#ifndef __cplusplus
#define move(_y, _x) oxcurses_move(_y, _x)
#endif
int oxcurses_getcury(const WINDOW *_win);
#define getcury(_win) oxcurses_getcury(_win)
int oxcurses_getcurx(const WINDOW *_win);
#define getcurx(_win) oxcurses_getcurx(_win)
int oxcurses_getbegy(const WINDOW *_win);
#define getbegy(_win) oxcurses_getbegy(_win)
int oxcurses_getbegx(const WINDOW *_win);
#define getbegx(_win) oxcurses_getbegx(_win)
int oxcurses_getmaxy(const WINDOW *_win);
#define getmaxy(_win) oxcurses_getmaxy(_win)
int oxcurses_getmaxx(const WINDOW *_win);
#define getmaxx(_win) oxcurses_getmaxx(_win)
int oxcurses_getpary(const WINDOW *_win);
#define getpary(_win) oxcurses_getpary(_win)
int oxcurses_getparx(const WINDOW *_win);
#define getparx(_win) oxcurses_getparx(_win)
int oxcurses_delch(void);
#define delch() oxcurses_delch()
int oxcurses_mvdelch(int _y, int _x);
#define mvdelch(_y, _x) oxcurses_mvdelch(_y, _x)
int oxcurses_mvwdelch(WINDOW *_win, int _y, int _x);
#define mvwdelch(_win, _y, _x) oxcurses_mvwdelch(_win, _y, _x)
int oxcurses_insdelln(int _n);
#define insdelln(_n) oxcurses_insdelln(_n)
int oxcurses_winsertln(WINDOW *_win);
#define winsertln(_win) oxcurses_winsertln(_win)
int oxcurses_insertln(void);
#define insertln() oxcurses_insertln()
int oxcurses_wdeleteln(WINDOW *_win);
#define wdeleteln(_win) oxcurses_wdeleteln(_win)
int oxcurses_deleteln(void);
#define deleteln() oxcurses_deleteln()
chtype oxcurses_inch(void);
#define inch() oxcurses_inch()
chtype oxcurses_mvinch(int _y, int _x);
#define mvinch(_y, _x) oxcurses_mvinch(_y, _x)
chtype oxcurses_mvwinch(WINDOW *_win, int _y, int _x);
#define mvwinch(_win, _y, _x) oxcurses_mvwinch(_win, _y, _x)
int oxcurses_inchnstr(chtype *_chstr, int _n);
#define inchnstr(_chstr, _n) oxcurses_inchnstr(_chstr, _n)
int oxcurses_mvinchnstr(int _y, int _x, chtype *_chstr, int _n);
#define mvinchnstr(_y, _x, _chstr, _n) oxcurses_mvinchnstr(_y, _x, _chstr, _n)
int oxcurses_mvwinchnstr(WINDOW *_win, int _y, int _x, chtype *_chstr, int _n);
#define mvwinchnstr(_win, _y, _x, _chstr, _n) oxcurses_mvwinchnstr(_win, _y, _x, _chstr, _n)
int oxcurses_winchstr(WINDOW *_win, chtype *_chstr);
#define winchstr(_win, _chstr) oxcurses_winchstr(_win, _chstr)
int oxcurses_inchstr(chtype *_chstr);
#define inchstr(_chstr) oxcurses_inchstr(_chstr)
int oxcurses_mvinchstr(int _y, int _x, chtype *_chstr);
#define mvinchstr(_y, _x, _chstr) oxcurses_mvinchstr(_y, _x, _chstr)
int oxcurses_mvwinchstr(WINDOW *_win, int _y, int _x, chtype *_chstr);
#define mvwinchstr(_win, _y, _x, _chstr) oxcurses_mvwinchstr(_win, _y, _x, _chstr)
void oxcurses_timeout(int _delay);
#define timeout(_delay) oxcurses_timeout(_delay)
int oxcurses_insch(chtype _ch);
#define insch(_ch) oxcurses_insch(_ch)
int oxcurses_mvinsch(int _y, int _x, chtype _ch);
#define mvinsch(_y, _x, _ch) oxcurses_mvinsch(_y, _x, _ch)
int oxcurses_mvwinsch(WINDOW *_win, int _y, int _x, chtype _ch);
#define mvwinsch(_win, _y, _x, _ch) oxcurses_mvwinsch(_win, _y, _x, _ch)
int oxcurses_insnstr(const char *_str, int _n);
#define insnstr(_str, _n) oxcurses_insnstr(_str, _n)
int oxcurses_mvinsnstr(int _y, int _x, const char *_str, int _n);
#define mvinsnstr(_y, _x, _str, _n) oxcurses_mvinsnstr(_y, _x, _str, _n)
int oxcurses_mvwinsnstr(WINDOW *_win, int _y, int _x, const char *_str, int _n);
#define mvwinsnstr(_win, _y, _x, _str, _n) oxcurses_mvwinsnstr(_win, _y, _x, _str, _n)
int oxcurses_winsstr(WINDOW *_win, const char *_str);
#define winsstr(_win, _str) oxcurses_winsstr(_win, _str)
int oxcurses_insstr(const char *_str);
#define insstr(_str) oxcurses_insstr(_str)
int oxcurses_mvinsstr(int _y, int _x, const char *_str);
#define mvinsstr(_y, _x, _str) oxcurses_mvinsstr(_y, _x, _str)
int oxcurses_mvwinsstr(WINDOW *_win, int _y, int _x, const char *_str);
#define mvwinsstr(_win, _y, _x, _str) oxcurses_mvwinsstr(_win, _y, _x, _str)
int oxcurses_innstr(char *_str, int _n);
#define innstr(_str, _n) oxcurses_innstr(_str, _n)
int oxcurses_mvinnstr(int _y, int _x, char *_str, int _n);
#define mvinnstr(_y, _x, _str, _n) oxcurses_mvinnstr(_y, _x, _str, _n)
int oxcurses_mvwinnstr(WINDOW *_win, int _y, int _x, char *_str, int _n);
#define mvwinnstr(_win, _y, _x, _str, _n) oxcurses_mvwinnstr(_win, _y, _x, _str, _n)
int oxcurses_winstr(WINDOW *_win, char *_str);
#define winstr(_win, _str) oxcurses_winstr(_win, _str)
int oxcurses_instr(char *_str);
#define instr(_str) oxcurses_instr(_str)
int oxcurses_mvinstr(int _y, int _x, char *_str);
#define mvinstr(_y, _x, _str) oxcurses_mvinstr(_y, _x, _str)
int oxcurses_mvwinstr(WINDOW *_win, int _y, int _x, char *_str);
#define mvwinstr(_win, _y, _x, _str) oxcurses_mvwinstr(_win, _y, _x, _str)
bool oxcurses_is_cleared(const WINDOW *_win);
#define is_cleared(_win) oxcurses_is_cleared(_win)
bool oxcurses_is_idcok(const WINDOW *_win);
#define is_idcok(_win) oxcurses_is_idcok(_win)
bool oxcurses_is_idlok(const WINDOW *_win);
#define is_idlok(_win) oxcurses_is_idlok(_win)
bool oxcurses_is_immedok(const WINDOW *_win);
#define is_immedok(_win) oxcurses_is_immedok(_win)
bool oxcurses_is_keypad(const WINDOW *_win);
#define is_keypad(_win) oxcurses_is_keypad(_win)
bool oxcurses_is_leaveok(const WINDOW *_win);
#define is_leaveok(_win) oxcurses_is_leaveok(_win)
bool oxcurses_is_nodelay(const WINDOW *_win);
#define is_nodelay(_win) oxcurses_is_nodelay(_win)
bool oxcurses_is_notimeout(const WINDOW *_win);
#define is_notimeout(_win) oxcurses_is_notimeout(_win)
bool oxcurses_is_scrollok(const WINDOW *_win);
#define is_scrollok(_win) oxcurses_is_scrollok(_win)
bool oxcurses_is_syncok(const WINDOW *_win);
#define is_syncok(_win) oxcurses_is_syncok(_win)
bool oxcurses_is_pad(const WINDOW *_win);
#define is_pad(_win) oxcurses_is_pad(_win)
bool oxcurses_is_subwin(const WINDOW *_win);
#define is_subwin(_win) oxcurses_is_subwin(_win)
int oxcurses_wgetdelay(const WINDOW *_win);
#define wgetdelay(_win) oxcurses_wgetdelay(_win)
WINDOW *oxcurses_wgetparent(const WINDOW *_win);
#define wgetparent(_win) oxcurses_wgetparent(_win)
int oxcurses_wgetscrreg(const WINDOW *_win, int *_top, int *_bottom);
#define wgetscrreg(_win, _top, _bottom) oxcurses_wgetscrreg(_win, _top, _bottom)
int oxcurses_setscrreg(int _top, int _bot);
#define setscrreg(_top, _bot) oxcurses_setscrreg(_top, _bot)
int oxcurses_refresh(void);
#ifndef __cplusplus
#define refresh() oxcurses_refresh()
#endif
int oxcurses_redrawwin(WINDOW *_win);
#define redrawwin(_win) oxcurses_redrawwin(_win)
int oxcurses_scrl(int _n);
#define scrl(_n) oxcurses_scrl(_n)
int oxcurses_scroll(WINDOW *_win);
#define scroll(_win) oxcurses_scroll(_win)
int oxcurses_slk_attr_on(attr_t _attrs, void *_opts);
#define slk_attr_on(_attrs, _opts) oxcurses_slk_attr_on(_attrs, _opts)
int oxcurses_slk_attr_off(attr_t _attrs, void *_opts);
#define slk_attr_off(_attrs, _opts) oxcurses_slk_attr_off(_attrs, _opts)
int oxcurses_touchline(WINDOW *_win, int _start, int _count);
#define touchline(_win, _start, _count) oxcurses_touchline(_win, _start, _count)
int oxcurses_touchwin(WINDOW *_win);
#define touchwin(_win) oxcurses_touchwin(_win)
int oxcurses_untouchwin(WINDOW *_win);
#define untouchwin(_win) oxcurses_untouchwin(_win)
bool oxcurses_is_linetouched(WINDOW *_win, int _line);
#define is_linetouched(_win, _line) oxcurses_is_linetouched(_win, _line)
int oxcurses_getch(void);
#define getch() oxcurses_getch()
int oxcurses_mvgetch(int _y, int _x);
#define mvgetch(_y, _x) oxcurses_mvgetch(_y, _x)
int oxcurses_mvwgetch(WINDOW *_win, int _y, int _x);
#define mvwgetch(_win, _y, _x) oxcurses_mvwgetch(_win, _y, _x)
int oxcurses_getnstr(char *_str, int _n);
#define getnstr(_str, _n) oxcurses_getnstr(_str, _n)
int oxcurses_mvgetnstr(int _y, int _x, char *_str, int _n);
#define mvgetnstr(_y, _x, _str, _n) oxcurses_mvgetnstr(_y, _x, _str, _n)
int oxcurses_mvwgetnstr(WINDOW *_win, int _y, int _x, char *_str, int _n);
#define mvwgetnstr(_win, _y, _x, _str, _n) oxcurses_mvwgetnstr(_win, _y, _x, _str, _n)
int oxcurses_wgetstr(WINDOW *_win, char *_str);
#define wgetstr(_win, _str) oxcurses_wgetstr(_win, _str)
int oxcurses_getstr(char *_str);
#define getstr(_str) oxcurses_getstr(_str)
int oxcurses_mvgetstr(int _y, int _x, char *_str);
#define mvgetstr(_y, _x, _str) oxcurses_mvgetstr(_y, _x, _str)
int oxcurses_mvwgetstr(WINDOW *_win, int _y, int _x, char *_str);
#define mvwgetstr(_win, _y, _x, _str) oxcurses_mvwgetstr(_win, _y, _x, _str)
bool oxcurses_mouse_trafo(int *_y, int *_x, bool _to_screen);
#define mouse_trafo(_y, _x, _to_screen) oxcurses_mouse_trafo(_y, _x, _to_screen)

#if NCURSES_WIDECHAR
int oxcurses_add_wch(const cchar_t *_wch);
#define add_wch(_wch) oxcurses_add_wch(_wch)
int oxcurses_mvadd_wch(int _y, int _x, const cchar_t *_wch);
#define mvadd_wch(_y, _x, _wch) oxcurses_mvadd_wch(_y, _x, _wch)
int oxcurses_mvwadd_wch(WINDOW *_win, int _y, int _x, const cchar_t *_wch);
#define mvwadd_wch(_win, _y, _x, _wch) oxcurses_mvwadd_wch(_win, _y, _x, _wch)
int oxcurses_echo_wchar(const cchar_t *_wch);
#define echo_wchar(_wch) oxcurses_echo_wchar(_wch)
int oxcurses_add_wchnstr(const cchar_t *_wchstr, int _n);
#define add_wchnstr(_wchstr, _n) oxcurses_add_wchnstr(_wchstr, _n)
int oxcurses_mvadd_wchnstr(int _y, int _x, const cchar_t *_wchstr, int _n);
#define mvadd_wchnstr(_y, _x, _wchstr, _n) oxcurses_mvadd_wchnstr(_y, _x, _wchstr, _n)
int oxcurses_mvwadd_wchnstr(WINDOW *_win, int _y, int _x, const cchar_t *_wchstr, int _n);
#define mvwadd_wchnstr(_win, _y, _x, _wchstr, _n) oxcurses_mvwadd_wchnstr(_win, _y, _x, _wchstr, _n)
int oxcurses_wadd_wchstr(WINDOW *_win, const cchar_t *_wchstr);
#define wadd_wchstr(_win, _wchstr) oxcurses_wadd_wchstr(_win, _wchstr)
int oxcurses_add_wchstr(const cchar_t *_wchstr);
#define add_wchstr(_wchstr) oxcurses_add_wchstr(_wchstr)
int oxcurses_mvadd_wchstr(int _y, int _x, const cchar_t *_wchstr);
#define mvadd_wchstr(_y, _x, _wchstr) oxcurses_mvadd_wchstr(_y, _x, _wchstr)
int oxcurses_mvwadd_wchstr(WINDOW *_win, int _y, int _x, const cchar_t *_wchstr);
#define mvwadd_wchstr(_win, _y, _x, _wchstr) oxcurses_mvwadd_wchstr(_win, _y, _x, _wchstr)
int oxcurses_addnwstr(const wchar_t *_wstr, int _n);
#define addnwstr(_wstr, _n) oxcurses_addnwstr(_wstr, _n)
int oxcurses_mvaddnwstr(int _y, int _x, const wchar_t *_wstr, int _n);
#define mvaddnwstr(_y, _x, _wstr, _n) oxcurses_mvaddnwstr(_y, _x, _wstr, _n)
int oxcurses_mvwaddnwstr(WINDOW *_win, int _y, int _x, const wchar_t *_wstr, int _n);
#define mvwaddnwstr(_win, _y, _x, _wstr, _n) oxcurses_mvwaddnwstr(_win, _y, _x, _wstr, _n)
int oxcurses_waddwstr(WINDOW *_win, const wchar_t *_wstr);
#define waddwstr(_win, _wstr) oxcurses_waddwstr(_win, _wstr)
int oxcurses_addwstr(const wchar_t *_wstr);
#define addwstr(_wstr) oxcurses_addwstr(_wstr)
int oxcurses_mvaddwstr(int _y, int _x, const wchar_t *_wstr);
#define mvaddwstr(_y, _x, _wstr) oxcurses_mvaddwstr(_y, _x, _wstr)
int oxcurses_mvwaddwstr(WINDOW *_win, int _y, int _x, const wchar_t *_wstr);
#define mvwaddwstr(_win, _y, _x, _wstr) oxcurses_mvwaddwstr(_win, _y, _x, _wstr)
void oxcurses_bkgrndset(const cchar_t *_wch);
#define bkgrndset(_wch) oxcurses_bkgrndset(_wch)
int oxcurses_bkgrnd(const cchar_t *_wch);
#define bkgrnd(_wch) oxcurses_bkgrnd(_wch)
int oxcurses_wgetbkgrnd(const WINDOW *_win, cchar_t *_wch);
#define wgetbkgrnd(_win, _wch) oxcurses_wgetbkgrnd(_win, _wch)
int oxcurses_getbkgrnd(cchar_t *_wch);
#define getbkgrnd(_wch) oxcurses_getbkgrnd(_wch)
int oxcurses_border_set(const cchar_t *_ls, const cchar_t *_rs, const cchar_t *_ts, const cchar_t *_bs, const cchar_t *_tl, const cchar_t *_tr, const cchar_t *_bl, const cchar_t *_br);
#define border_set(_ls, _rs, _ts, _bs, _tl, _tr, _bl, _br) oxcurses_border_set(_ls, _rs, _ts, _bs, _tl, _tr, _bl, _br)
int oxcurses_box_set(WINDOW *_win, const cchar_t *_verch, const cchar_t *_horch);
#define box_set(_win, _verch, _horch) oxcurses_box_set(_win, _verch, _horch)
int oxcurses_hline_set(const cchar_t *_wch, int _n);
#define hline_set(_wch, _n) oxcurses_hline_set(_wch, _n)
int oxcurses_mvhline_set(int _y, int _x, const cchar_t *_wch, int _n);
#define mvhline_set(_y, _x, _wch, _n) oxcurses_mvhline_set(_y, _x, _wch, _n)
int oxcurses_mvwhline_set(WINDOW *_win, int _y, int _x, const cchar_t *_wch, int _n);
#define mvwhline_set(_win, _y, _x, _wch, _n) oxcurses_mvwhline_set(_win, _y, _x, _wch, _n)
int oxcurses_vline_set(const cchar_t *_wch, int _n);
#define vline_set(_wch, _n) oxcurses_vline_set(_wch, _n)
int oxcurses_mvvline_set(int _y, int _x, const cchar_t *_wch, int _n);
#define mvvline_set(_y, _x, _wch, _n) oxcurses_mvvline_set(_y, _x, _wch, _n)
int oxcurses_mvwvline_set(WINDOW *_win, int _y, int _x, const cchar_t *_wch, int _n);
#define mvwvline_set(_win, _y, _x, _wch, _n) oxcurses_mvwvline_set(_win, _y, _x, _wch, _n)
int oxcurses_in_wch(cchar_t *_wcval);
#define in_wch(_wcval) oxcurses_in_wch(_wcval)
int oxcurses_mvin_wch(int _y, int _x, cchar_t *_wcval);
#define mvin_wch(_y, _x, _wcval) oxcurses_mvin_wch(_y, _x, _wcval)
int oxcurses_mvwin_wch(WINDOW *_win, int _y, int _x, cchar_t *_wcval);
#define mvwin_wch(_win, _y, _x, _wcval) oxcurses_mvwin_wch(_win, _y, _x, _wcval)
int oxcurses_in_wchnstr(cchar_t *_wchstr, int _n);
#define in_wchnstr(_wchstr, _n) oxcurses_in_wchnstr(_wchstr, _n)
int oxcurses_mvin_wchnstr(int _y, int _x, cchar_t *_wchstr, int _n);
#define mvin_wchnstr(_y, _x, _wchstr, _n) oxcurses_mvin_wchnstr(_y, _x, _wchstr, _n)
int oxcurses_mvwin_wchnstr(WINDOW *_win, int _y, int _x, cchar_t *_wchstr, int _n);
#define mvwin_wchnstr(_win, _y, _x, _wchstr, _n) oxcurses_mvwin_wchnstr(_win, _y, _x, _wchstr, _n)
int oxcurses_win_wchstr(WINDOW *_win, cchar_t *_wchstr);
#define win_wchstr(_win, _wchstr) oxcurses_win_wchstr(_win, _wchstr)
int oxcurses_in_wchstr(cchar_t *_wchstr);
#define in_wchstr(_wchstr) oxcurses_in_wchstr(_wchstr)
int oxcurses_mvin_wchstr(int _y, int _x, cchar_t *_wchstr);
#define mvin_wchstr(_y, _x, _wchstr) oxcurses_mvin_wchstr(_y, _x, _wchstr)
int oxcurses_mvwin_wchstr(WINDOW *_win, int _y, int _x, cchar_t *_wchstr);
#define mvwin_wchstr(_win, _y, _x, _wchstr) oxcurses_mvwin_wchstr(_win, _y, _x, _wchstr)
int oxcurses_ins_wch(const cchar_t *_wch);
#define ins_wch(_wch) oxcurses_ins_wch(_wch)
int oxcurses_mvins_wch(int _y, int _x, const cchar_t *_wch);
#define mvins_wch(_y, _x, _wch) oxcurses_mvins_wch(_y, _x, _wch)
int oxcurses_mvwins_wch(WINDOW *_win, int _y, int _x, const cchar_t *_wch);
#define mvwins_wch(_win, _y, _x, _wch) oxcurses_mvwins_wch(_win, _y, _x, _wch)
int oxcurses_ins_nwstr(const wchar_t *_wstr, int _n);
#define ins_nwstr(_wstr, _n) oxcurses_ins_nwstr(_wstr, _n)
int oxcurses_mvins_nwstr(int _y, int _x, const wchar_t *_wstr, int _n);
#define mvins_nwstr(_y, _x, _wstr, _n) oxcurses_mvins_nwstr(_y, _x, _wstr, _n)
int oxcurses_mvwins_nwstr(WINDOW *_win, int _y, int _x, const wchar_t *_wstr, int _n);
#define mvwins_nwstr(_win, _y, _x, _wstr, _n) oxcurses_mvwins_nwstr(_win, _y, _x, _wstr, _n)
int oxcurses_wins_wstr(WINDOW *_win, const wchar_t *_wstr);
#define wins_wstr(_win, _wstr) oxcurses_wins_wstr(_win, _wstr)
int oxcurses_ins_wstr(const wchar_t *_wstr);
#define ins_wstr(_wstr) oxcurses_ins_wstr(_wstr)
int oxcurses_mvins_wstr(int _y, int _x, const wchar_t *_wstr);
#define mvins_wstr(_y, _x, _wstr) oxcurses_mvins_wstr(_y, _x, _wstr)
int oxcurses_mvwins_wstr(WINDOW *_win, int _y, int _x, const wchar_t *_wstr);
#define mvwins_wstr(_win, _y, _x, _wstr) oxcurses_mvwins_wstr(_win, _y, _x, _wstr)
int oxcurses_innwstr(wchar_t *_wstr, int _n);
#define innwstr(_wstr, _n) oxcurses_innwstr(_wstr, _n)
int oxcurses_mvinnwstr(int _y, int _x, wchar_t *_wstr, int _n);
#define mvinnwstr(_y, _x, _wstr, _n) oxcurses_mvinnwstr(_y, _x, _wstr, _n)
int oxcurses_mvwinnwstr(WINDOW *_win, int _y, int _x, wchar_t *_wstr, int _n);
#define mvwinnwstr(_win, _y, _x, _wstr, _n) oxcurses_mvwinnwstr(_win, _y, _x, _wstr, _n)
int oxcurses_inwstr(wchar_t *_wstr);
#define inwstr(_wstr) oxcurses_inwstr(_wstr)
int oxcurses_mvinwstr(int _y, int _x, wchar_t *_wstr);
#define mvinwstr(_y, _x, _wstr) oxcurses_mvinwstr(_y, _x, _wstr)
int oxcurses_mvwinwstr(WINDOW *_win, int _y, int _x, wchar_t *_wstr);
#define mvwinwstr(_win, _y, _x, _wstr) oxcurses_mvwinwstr(_win, _y, _x, _wstr)
int oxcurses_get_wch(wint_t *_wch);
#define get_wch(_wch) oxcurses_get_wch(_wch)
int oxcurses_mvget_wch(int _y, int _x, wint_t *_wch);
#define mvget_wch(_y, _x, _wch) oxcurses_mvget_wch(_y, _x, _wch)
int oxcurses_mvwget_wch(WINDOW *_win, int _y, int _x, wint_t *_wch);
#define mvwget_wch(_win, _y, _x, _wch) oxcurses_mvwget_wch(_win, _y, _x, _wch)
int oxcurses_getn_wstr(wint_t *_wstr, int _n);
#define getn_wstr(_wstr, _n) oxcurses_getn_wstr(_wstr, _n)
int oxcurses_mvgetn_wstr(int _y, int _x, wint_t *_wstr, int _n);
#define mvgetn_wstr(_y, _x, _wstr, _n) oxcurses_mvgetn_wstr(_y, _x, _wstr, _n)
int oxcurses_mvwgetn_wstr(WINDOW *_win, int _y, int _x, wint_t *_wstr, int _n);
#define mvwgetn_wstr(_win, _y, _x, _wstr, _n) oxcurses_mvwgetn_wstr(_win, _y, _x, _wstr, _n)
int oxcurses_wget_wstr(WINDOW *_win, wint_t *_wstr);
#define wget_wstr(_win, _wstr) oxcurses_wget_wstr(_win, _wstr)
int oxcurses_get_wstr(wint_t *_wstr);
#define get_wstr(_wstr) oxcurses_get_wstr(_wstr)
int oxcurses_mvget_wstr(int _y, int _x, wint_t *_wstr);
#define mvget_wstr(_y, _x, _wstr) oxcurses_mvget_wstr(_y, _x, _wstr)
int oxcurses_mvwget_wstr(WINDOW *_win, int _y, int _x, wint_t *_wstr);
#define mvwget_wstr(_win, _y, _x, _wstr) oxcurses_mvwget_wstr(_win, _y, _x, _wstr)
#endif

#if !NCURSES_WIDECHAR
#define vid_attr(_attrs, _pair, _opts) vidattr(_attrs)
#endif

#else

/* Functions, declared again with that symbol, and macros for #ifdef to find. */

#if defined(__GNUC__) || defined(__TINYC__)
#define OXCURSES_LABEL(name) __asm__("oxcurses_" #name)
#else
#define OXCURSES_LABEL(name)
#endif

#ifdef __GNUC__
#pragma GCC system_header /* Keeps -Wredundant-decls quiet. */
#endif

#ifndef addch
int addch(chtype _ch) OXCURSES_LABEL(addch);
#define addch addch
#endif
#ifndef mvaddch
int mvaddch(int _y, int _x, chtype _ch) OXCURSES_LABEL(mvaddch);
#define mvaddch mvaddch
#endif
#ifndef mvwaddch
int mvwaddch(WINDOW *_win, int _y, int _x, chtype _ch) OXCURSES_LABEL(mvwaddch);
#define mvwaddch mvwaddch
#endif
#ifndef echochar
int echochar(chtype _ch) OXCURSES_LABEL(echochar);
#define echochar echochar
#endif
#ifndef addchnstr
int addchnstr(const chtype *_chstr, int _n) OXCURSES_LABEL(addchnstr);
#define addchnstr addchnstr
#endif
#ifndef mvaddchnstr
int mvaddchnstr(int _y, int _x, const chtype *_chstr, int _n) OXCURSES_LABEL(mvaddchnstr);
#define mvaddchnstr mvaddchnstr
#endif
#ifndef mvwaddchnstr
int mvwaddchnstr(WINDOW *_win, int _y, int _x, const chtype *_chstr, int _n) OXCURSES_LABEL(mvwaddchnstr);
#define mvwaddchnstr mvwaddchnstr
#endif
#ifndef waddchstr
int waddchstr(WINDOW *_win, const chtype *_chstr) OXCURSES_LABEL(waddchstr);
#define waddchstr waddchstr
#endif
#ifndef addchstr
int addchstr(const chtype *_chstr) OXCURSES_LABEL(addchstr);
#define addchstr addchstr
#endif
#ifndef mvaddchstr
int mvaddchstr(int _y, int _x, const chtype *_chstr) OXCURSES_LABEL(mvaddchstr);
#define mvaddchstr mvaddchstr
#endif
#ifndef mvwaddchstr
int mvwaddchstr(WINDOW *_win, int _y, int _x, const chtype *_chstr) OXCURSES_LABEL(mvwaddchstr);
#define mvwaddchstr mvwaddchstr
#endif
#ifndef addnstr
int addnstr(const char *_str, int _n) OXCURSES_LABEL(addnstr);
#define addnstr addnstr
#endif
#ifndef mvaddnstr
int mvaddnstr(int _y, int _x, const char *_str, int _n) OXCURSES_LABEL(mvaddnstr);
#define mvaddnstr mvaddnstr
#endif
#ifndef mvwaddnstr
int mvwaddnstr(WINDOW *_win, int _y, int _x, const char *_str, int _n) OXCURSES_LABEL(mvwaddnstr);
#define mvwaddnstr mvwaddnstr
#endif
#ifndef waddstr
int waddstr(WINDOW *_win, const char *_str) OXCURSES_LABEL(waddstr);
#define waddstr waddstr
#endif
#ifndef addstr
int addstr(const char *_str) OXCURSES_LABEL(addstr);
#define addstr addstr
#endif
#ifndef mvaddstr
int mvaddstr(int _y, int _x, const char *_str) OXCURSES_LABEL(mvaddstr);
#define mvaddstr mvaddstr
#endif
#ifndef mvwaddstr
int mvwaddstr(WINDOW *_win, int _y, int _x, const char *_str) OXCURSES_LABEL(mvwaddstr);
#define mvwaddstr mvwaddstr
#endif
#ifndef attr_on
int attr_on(attr_t _attrs, void *_opts) OXCURSES_LABEL(attr_on);
#define attr_on attr_on
#endif
#ifndef attr_off
int attr_off(attr_t _attrs, void *_opts) OXCURSES_LABEL(attr_off);
#define attr_off attr_off
#endif
#ifndef attr_set
int attr_set(attr_t _attrs, short _pair, void *_opts) OXCURSES_LABEL(attr_set);
#define attr_set attr_set
#endif
#ifndef attr_get
int attr_get(attr_t *_attrs, short *_pair, void *_opts) OXCURSES_LABEL(attr_get);
#define attr_get attr_get
#endif
#ifndef wattron
int wattron(WINDOW *_win, int _attrs) OXCURSES_LABEL(wattron);
#define wattron(_win, _attrs) wattron(_win, NCURSES_CAST(int, _attrs))
#endif
#ifndef attron
int attron(int _attrs) OXCURSES_LABEL(attron);
#define attron(_attrs) attron(NCURSES_CAST(int, _attrs))
#endif
#ifndef wattroff
int wattroff(WINDOW *_win, int _attrs) OXCURSES_LABEL(wattroff);
#define wattroff(_win, _attrs) wattroff(_win, NCURSES_CAST(int, _attrs))
#endif
#ifndef attroff
int attroff(int _attrs) OXCURSES_LABEL(attroff);
#define attroff(_attrs) attroff(NCURSES_CAST(int, _attrs))
#endif
#ifndef wattrset
int wattrset(WINDOW *_win, int _attrs) OXCURSES_LABEL(wattrset);
#define wattrset(_win, _attrs) wattrset(_win, NCURSES_CAST(int, _attrs))
#endif
#ifndef attrset
int attrset(int _attrs) OXCURSES_LABEL(attrset);
#define attrset(_attrs) attrset(NCURSES_CAST(int, _attrs))
#endif
#ifndef getattrs
int getattrs(const WINDOW *_win) OXCURSES_LABEL(getattrs);
#define getattrs getattrs
#endif
#ifndef color_set
int color_set(short _pair, void *_opts) OXCURSES_LABEL(color_set);
#define color_set color_set
#endif
#ifndef wstandout
int wstandout(WINDOW *_win) OXCURSES_LABEL(wstandout);
#define wstandout wstandout
#endif
#ifndef standout
int standout(void) OXCURSES_LABEL(standout);
#define standout standout
#endif
#ifndef wstandend
int wstandend(WINDOW *_win) OXCURSES_LABEL(wstandend);
#define wstandend wstandend
#endif
#ifndef standend
int standend(void) OXCURSES_LABEL(standend);
#define standend standend
#endif
#ifndef chgat
int chgat(int _n, attr_t _attr, short _pair, const void *_opts) OXCURSES_LABEL(chgat);
#define chgat chgat
#endif
#ifndef mvchgat
int mvchgat(int _y, int _x, int _n, attr_t _attr, short _pair, const void *_opts) OXCURSES_LABEL(mvchgat);
#define mvchgat mvchgat
#endif
#ifndef mvwchgat
int mvwchgat(WINDOW *_win, int _y, int _x, int _n, attr_t _attr, short _pair, const void *_opts) OXCURSES_LABEL(mvwchgat);
#define mvwchgat mvwchgat
#endif
#ifndef bkgdset
void bkgdset(chtype _ch) OXCURSES_LABEL(bkgdset);
#define bkgdset bkgdset
#endif
#ifndef bkgd
int bkgd(chtype _ch) OXCURSES_LABEL(bkgd);
#define bkgd bkgd
#endif
#ifndef getbkgd
chtype getbkgd(WINDOW *_win) OXCURSES_LABEL(getbkgd);
#define getbkgd getbkgd
#endif
#ifndef border
int border(chtype _ls, chtype _rs, chtype _ts, chtype _bs, chtype _tl, chtype _tr, chtype _bl, chtype _br) OXCURSES_LABEL(border);
#define border border
#endif
#ifndef box
int box(WINDOW *_win, chtype _verch, chtype _horch) OXCURSES_LABEL(box);
#ifndef __cplusplus
#define box box
#endif
#endif
#ifndef hline
int hline(chtype _ch, int _n) OXCURSES_LABEL(hline);
#define hline hline
#endif
#ifndef mvhline
int mvhline(int _y, int _x, chtype _ch, int _n) OXCURSES_LABEL(mvhline);
#define mvhline mvhline
#endif
#ifndef mvwhline
int mvwhline(WINDOW *_win, int _y, int _x, chtype _ch, int _n) OXCURSES_LABEL(mvwhline);
#define mvwhline mvwhline
#endif
#ifndef vline
int vline(chtype _ch, int _n) OXCURSES_LABEL(vline);
#define vline vline
#endif
#ifndef mvvline
int mvvline(int _y, int _x, chtype _ch, int _n) OXCURSES_LABEL(mvvline);
#define mvvline mvvline
#endif
#ifndef mvwvline
int mvwvline(WINDOW *_win, int _y, int _x, chtype _ch, int _n) OXCURSES_LABEL(mvwvline);
#define mvwvline mvwvline
#endif
#ifndef erase
int erase(void) OXCURSES_LABEL(erase);
#ifndef __cplusplus
#define erase erase
#endif
#endif
#ifndef clear
int clear(void) OXCURSES_LABEL(clear);
#ifndef __cplusplus
#define clear clear
#endif
#endif
#ifndef clrtoeol
int clrtoeol(void) OXCURSES_LABEL(clrtoeol);
#define clrtoeol clrtoeol
#endif
#ifndef clrtobot
int clrtobot(void) OXCURSES_LABEL(clrtobot);
#define clrtobot clrtobot
#endif
#ifndef move
int move(int _y, int _x) OXCURSES_LABEL(move);
#ifndef __cplusplus
#define move move
#endif
#endif
#ifndef getcury
int getcury(const WINDOW *_win) OXCURSES_LABEL(getcury);
#define getcury getcury
#endif
#ifndef getcurx
int getcurx(const WINDOW *_win) OXCURSES_LABEL(getcurx);
#define getcurx getcurx
#endif
#ifndef getbegy
int getbegy(const WINDOW *_win) OXCURSES_LABEL(getbegy);
#define getbegy getbegy
#endif
#ifndef getbegx
int getbegx(const WINDOW *_win) OXCURSES_LABEL(getbegx);
#define getbegx getbegx
#endif
#ifndef getmaxy
int getmaxy(const WINDOW *_win) OXCURSES_LABEL(getmaxy);
#define getmaxy getmaxy
#endif
#ifndef getmaxx
int getmaxx(const WINDOW *_win) OXCURSES_LABEL(getmaxx);
#define getmaxx getmaxx
#endif
#ifndef getpary
int getpary(const WINDOW *_win) OXCURSES_LABEL(getpary);
#define getpary getpary
#endif
#ifndef getparx
int getparx(const WINDOW *_win) OXCURSES_LABEL(getparx);
#define getparx getparx
#endif
#ifndef delch
int delch(void) OXCURSES_LABEL(delch);
#define delch delch
#endif
#ifndef mvdelch
int mvdelch(int _y, int _x) OXCURSES_LABEL(mvdelch);
#define mvdelch mvdelch
#endif
#ifndef mvwdelch
int mvwdelch(WINDOW *_win, int _y, int _x) OXCURSES_LABEL(mvwdelch);
#define mvwdelch mvwdelch
#endif
#ifndef insdelln
int insdelln(int _n) OXCURSES_LABEL(insdelln);
#define insdelln insdelln
#endif
#ifndef winsertln
int winsertln(WINDOW *_win) OXCURSES_LABEL(winsertln);
#define winsertln winsertln
#endif
#ifndef insertln
int insertln(void) OXCURSES_LABEL(insertln);
#define insertln insertln
#endif
#ifndef wdeleteln
int wdeleteln(WINDOW *_win) OXCURSES_LABEL(wdeleteln);
#define wdeleteln wdeleteln
#endif
#ifndef deleteln
int deleteln(void) OXCURSES_LABEL(deleteln);
#define deleteln deleteln
#endif
#ifndef inch
chtype inch(void) OXCURSES_LABEL(inch);
#define inch inch
#endif
#ifndef mvinch
chtype mvinch(int _y, int _x) OXCURSES_LABEL(mvinch);
#define mvinch mvinch
#endif
#ifndef mvwinch
chtype mvwinch(WINDOW *_win, int _y, int _x) OXCURSES_LABEL(mvwinch);
#define mvwinch mvwinch
#endif
#ifndef inchnstr
int inchnstr(chtype *_chstr, int _n) OXCURSES_LABEL(inchnstr);
#define inchnstr inchnstr
#endif
#ifndef mvinchnstr
int mvinchnstr(int _y, int _x, chtype *_chstr, int _n) OXCURSES_LABEL(mvinchnstr);
#define mvinchnstr mvinchnstr
#endif
#ifndef mvwinchnstr
int mvwinchnstr(WINDOW *_win, int _y, int _x, chtype *_chstr, int _n) OXCURSES_LABEL(mvwinchnstr);
#define mvwinchnstr mvwinchnstr
#endif
#ifndef winchstr
int winchstr(WINDOW *_win, chtype *_chstr) OXCURSES_LABEL(winchstr);
#define winchstr winchstr
#endif
#ifndef inchstr
int inchstr(chtype *_chstr) OXCURSES_LABEL(inchstr);
#define inchstr inchstr
#endif
#ifndef mvinchstr
int mvinchstr(int _y, int _x, chtype *_chstr) OXCURSES_LABEL(mvinchstr);
#define mvinchstr mvinchstr
#endif
#ifndef mvwinchstr
int mvwinchstr(WINDOW *_win, int _y, int _x, chtype *_chstr) OXCURSES_LABEL(mvwinchstr);
#define mvwinchstr mvwinchstr
#endif
#ifndef timeout
void timeout(int _delay) OXCURSES_LABEL(timeout);
#define timeout timeout
#endif
#ifndef insch
int insch(chtype _ch) OXCURSES_LABEL(insch);
#define insch insch
#endif
#ifndef mvinsch
int mvinsch(int _y, int _x, chtype _ch) OXCURSES_LABEL(mvinsch);
#define mvinsch mvinsch
#endif
#ifndef mvwinsch
int mvwinsch(WINDOW *_win, int _y, int _x, chtype _ch) OXCURSES_LABEL(mvwinsch);
#define mvwinsch mvwinsch
#endif
#ifndef insnstr
int insnstr(const char *_str, int _n) OXCURSES_LABEL(insnstr);
#define insnstr insnstr
#endif
#ifndef mvinsnstr
int mvinsnstr(int _y, int _x, const char *_str, int _n) OXCURSES_LABEL(mvinsnstr);
#define mvinsnstr mvinsnstr
#endif
#ifndef mvwinsnstr
int mvwinsnstr(WINDOW *_win, int _y, int _x, const char *_str, int _n) OXCURSES_LABEL(mvwinsnstr);
#define mvwinsnstr mvwinsnstr
#endif
#ifndef winsstr
int winsstr(WINDOW *_win, const char *_str) OXCURSES_LABEL(winsstr);
#define winsstr winsstr
#endif
#ifndef insstr
int insstr(const char *_str) OXCURSES_LABEL(insstr);
#define insstr insstr
#endif
#ifndef mvinsstr
int mvinsstr(int _y, int _x, const char *_str) OXCURSES_LABEL(mvinsstr);
#define mvinsstr mvinsstr
#endif
#ifndef mvwinsstr
int mvwinsstr(WINDOW *_win, int _y, int _x, const char *_str) OXCURSES_LABEL(mvwinsstr);
#define mvwinsstr mvwinsstr
#endif
#ifndef innstr
int innstr(char *_str, int _n) OXCURSES_LABEL(innstr);
#define innstr innstr
#endif
#ifndef mvinnstr
int mvinnstr(int _y, int _x, char *_str, int _n) OXCURSES_LABEL(mvinnstr);
#define mvinnstr mvinnstr
#endif
#ifndef mvwinnstr
int mvwinnstr(WINDOW *_win, int _y, int _x, char *_str, int _n) OXCURSES_LABEL(mvwinnstr);
#define mvwinnstr mvwinnstr
#endif
#ifndef winstr
int winstr(WINDOW *_win, char *_str) OXCURSES_LABEL(winstr);
#define winstr winstr
#endif
#ifndef instr
int instr(char *_str) OXCURSES_LABEL(instr);
#define instr instr
#endif
#ifndef mvinstr
int mvinstr(int _y, int _x, char *_str) OXCURSES_LABEL(mvinstr);
#define mvinstr mvinstr
#endif
#ifndef mvwinstr
int mvwinstr(WINDOW *_win, int _y, int _x, char *_str) OXCURSES_LABEL(mvwinstr);
#define mvwinstr mvwinstr
#endif
#ifndef is_cleared
bool is_cleared(const WINDOW *_win) OXCURSES_LABEL(is_cleared);
#define is_cleared is_cleared
#endif
#ifndef is_idcok
bool is_idcok(const WINDOW *_win) OXCURSES_LABEL(is_idcok);
#define is_idcok is_idcok
#endif
#ifndef is_idlok
bool is_idlok(const WINDOW *_win) OXCURSES_LABEL(is_idlok);
#define is_idlok is_idlok
#endif
#ifndef is_immedok
bool is_immedok(const WINDOW *_win) OXCURSES_LABEL(is_immedok);
#define is_immedok is_immedok
#endif
#ifndef is_keypad
bool is_keypad(const WINDOW *_win) OXCURSES_LABEL(is_keypad);
#define is_keypad is_keypad
#endif
#ifndef is_leaveok
bool is_leaveok(const WINDOW *_win) OXCURSES_LABEL(is_leaveok);
#define is_leaveok is_leaveok
#endif
#ifndef is_nodelay
bool is_nodelay(const WINDOW *_win) OXCURSES_LABEL(is_nodelay);
#define is_nodelay is_nodelay
#endif
#ifndef is_notimeout
bool is_notimeout(const WINDOW *_win) OXCURSES_LABEL(is_notimeout);
#define is_notimeout is_notimeout
#endif
#ifndef is_scrollok
bool is_scrollok(const WINDOW *_win) OXCURSES_LABEL(is_scrollok);
#define is_scrollok is_scrollok
#endif
#ifndef is_syncok
bool is_syncok(const WINDOW *_win) OXCURSES_LABEL(is_syncok);
#define is_syncok is_syncok
#endif
#ifndef is_pad
bool is_pad(const WINDOW *_win) OXCURSES_LABEL(is_pad);
#define is_pad is_pad
#endif
#ifndef is_subwin
bool is_subwin(const WINDOW *_win) OXCURSES_LABEL(is_subwin);
#define is_subwin is_subwin
#endif
#ifndef wgetdelay
int wgetdelay(const WINDOW *_win) OXCURSES_LABEL(wgetdelay);
#define wgetdelay wgetdelay
#endif
#ifndef wgetparent
WINDOW *wgetparent(const WINDOW *_win) OXCURSES_LABEL(wgetparent);
#define wgetparent wgetparent
#endif
#ifndef wgetscrreg
int wgetscrreg(const WINDOW *_win, int *_top, int *_bottom) OXCURSES_LABEL(wgetscrreg);
#define wgetscrreg wgetscrreg
#endif
#ifndef setscrreg
int setscrreg(int _top, int _bot) OXCURSES_LABEL(setscrreg);
#define setscrreg setscrreg
#endif
#ifndef refresh
int refresh(void) OXCURSES_LABEL(refresh);
#ifndef __cplusplus
#define refresh refresh
#endif
#endif
#ifndef redrawwin
int redrawwin(WINDOW *_win) OXCURSES_LABEL(redrawwin);
#define redrawwin redrawwin
#endif
#ifndef scrl
int scrl(int _n) OXCURSES_LABEL(scrl);
#define scrl scrl
#endif
#ifndef scroll
int scroll(WINDOW *_win) OXCURSES_LABEL(scroll);
#define scroll scroll
#endif
#ifndef slk_attr_on
int slk_attr_on(attr_t _attrs, void *_opts) OXCURSES_LABEL(slk_attr_on);
#define slk_attr_on slk_attr_on
#endif
#ifndef slk_attr_off
int slk_attr_off(attr_t _attrs, void *_opts) OXCURSES_LABEL(slk_attr_off);
#define slk_attr_off slk_attr_off
#endif
#ifndef touchline
int touchline(WINDOW *_win, int _start, int _count) OXCURSES_LABEL(touchline);
#define touchline touchline
#endif
#ifndef touchwin
int touchwin(WINDOW *_win) OXCURSES_LABEL(touchwin);
#define touchwin touchwin
#endif
#ifndef untouchwin
int untouchwin(WINDOW *_win) OXCURSES_LABEL(untouchwin);
#define untouchwin untouchwin
#endif
#ifndef is_linetouched
bool is_linetouched(WINDOW *_win, int _line) OXCURSES_LABEL(is_linetouched);
#define is_linetouched is_linetouched
#endif
#ifndef getch
int getch(void) OXCURSES_LABEL(getch);
#define getch getch
#endif
#ifndef mvgetch
int mvgetch(int _y, int _x) OXCURSES_LABEL(mvgetch);
#define mvgetch mvgetch
#endif
#ifndef mvwgetch
int mvwgetch(WINDOW *_win, int _y, int _x) OXCURSES_LABEL(mvwgetch);
#define mvwgetch mvwgetch
#endif
#ifndef getnstr
int getnstr(char *_str, int _n) OXCURSES_LABEL(getnstr);
#define getnstr getnstr
#endif
#ifndef mvgetnstr
int mvgetnstr(int _y, int _x, char *_str, int _n) OXCURSES_LABEL(mvgetnstr);
#define mvgetnstr mvgetnstr
#endif
#ifndef mvwgetnstr
int mvwgetnstr(WINDOW *_win, int _y, int _x, char *_str, int _n) OXCURSES_LABEL(mvwgetnstr);
#define mvwgetnstr mvwgetnstr
#endif
#ifndef wgetstr
int wgetstr(WINDOW *_win, char *_str) OXCURSES_LABEL(wgetstr);
#define wgetstr wgetstr
#endif
#ifndef getstr
int getstr(char *_str) OXCURSES_LABEL(getstr);
#define getstr getstr
#endif
#ifndef mvgetstr
int mvgetstr(int _y, int _x, char *_str) OXCURSES_LABEL(mvgetstr);
#define mvgetstr mvgetstr
#endif
#ifndef mvwgetstr
int mvwgetstr(WINDOW *_win, int _y, int _x, char *_str) OXCURSES_LABEL(mvwgetstr);
#define mvwgetstr mvwgetstr
#endif
#ifndef mouse_trafo
bool mouse_trafo(int *_y, int *_x, bool _to_screen) OXCURSES_LABEL(mouse_trafo);
#define mouse_trafo mouse_trafo
#endif

#if NCURSES_WIDECHAR
#ifndef add_wch
int add_wch(const cchar_t *_wch) OXCURSES_LABEL(add_wch);
#define add_wch add_wch
#endif
#ifndef mvadd_wch
int mvadd_wch(int _y, int _x, const cchar_t *_wch) OXCURSES_LABEL(mvadd_wch);
#define mvadd_wch mvadd_wch
#endif
#ifndef mvwadd_wch
int mvwadd_wch(WINDOW *_win, int _y, int _x, const cchar_t *_wch) OXCURSES_LABEL(mvwadd_wch);
#define mvwadd_wch mvwadd_wch
#endif
#ifndef echo_wchar
int echo_wchar(const cchar_t *_wch) OXCURSES_LABEL(echo_wchar);
#define echo_wchar echo_wchar
#endif
#ifndef add_wchnstr
int add_wchnstr(const cchar_t *_wchstr, int _n) OXCURSES_LABEL(add_wchnstr);
#define add_wchnstr add_wchnstr
#endif
#ifndef mvadd_wchnstr
int mvadd_wchnstr(int _y, int _x, const cchar_t *_wchstr, int _n) OXCURSES_LABEL(mvadd_wchnstr);
#define mvadd_wchnstr mvadd_wchnstr
#endif
#ifndef mvwadd_wchnstr
int mvwadd_wchnstr(WINDOW *_win, int _y, int _x, const cchar_t *_wchstr, int _n) OXCURSES_LABEL(mvwadd_wchnstr);
#define mvwadd_wchnstr mvwadd_wchnstr
#endif
#ifndef wadd_wchstr
int wadd_wchstr(WINDOW *_win, const cchar_t *_wchstr) OXCURSES_LABEL(wadd_wchstr);
#define wadd_wchstr wadd_wchstr
#endif
#ifndef add_wchstr
int add_wchstr(const cchar_t *_wchstr) OXCURSES_LABEL(add_wchstr);
#define add_wchstr add_wchstr
#endif
#ifndef mvadd_wchstr
int mvadd_wchstr(int _y, int _x, const cchar_t *_wchstr) OXCURSES_LABEL(mvadd_wchstr);
#define mvadd_wchstr mvadd_wchstr
#endif
#ifndef mvwadd_wchstr
int mvwadd_wchstr(WINDOW *_win, int _y, int _x, const cchar_t *_wchstr) OXCURSES_LABEL(mvwadd_wchstr);
#define mvwadd_wchstr mvwadd_wchstr
#endif
#ifndef addnwstr
int addnwstr(const wchar_t *_wstr, int _n) OXCURSES_LABEL(addnwstr);
#define addnwstr addnwstr
#endif
#ifndef mvaddnwstr
int mvaddnwstr(int _y, int _x, const wchar_t *_wstr, int _n) OXCURSES_LABEL(mvaddnwstr);
#define mvaddnwstr mvaddnwstr
#endif
#ifndef mvwaddnwstr
int mvwaddnwstr(WINDOW *_win, int _y, int _x, const wchar_t *_wstr, int _n) OXCURSES_LABEL(mvwaddnwstr);
#define mvwaddnwstr mvwaddnwstr
#endif
#ifndef waddwstr
int waddwstr(WINDOW *_win, const wchar_t *_wstr) OXCURSES_LABEL(waddwstr);
#define waddwstr waddwstr
#endif
#ifndef addwstr
int addwstr(const wchar_t *_wstr) OXCURSES_LABEL(addwstr);
#define addwstr addwstr
#endif
#ifndef mvaddwstr
int mvaddwstr(int _y, int _x, const wchar_t *_wstr) OXCURSES_LABEL(mvaddwstr);
#define mvaddwstr mvaddwstr
#endif
#ifndef mvwaddwstr
int mvwaddwstr(WINDOW *_win, int _y, int _x, const wchar_t *_wstr) OXCURSES_LABEL(mvwaddwstr);
#define mvwaddwstr mvwaddwstr
#endif
#ifndef bkgrndset
void bkgrndset(const cchar_t *_wch) OXCURSES_LABEL(bkgrndset);
#define bkgrndset bkgrndset
#endif
#ifndef bkgrnd
int bkgrnd(const cchar_t *_wch) OXCURSES_LABEL(bkgrnd);
#define bkgrnd bkgrnd
#endif
#ifndef wgetbkgrnd
int wgetbkgrnd(WINDOW *_win, cchar_t *_wch) OXCURSES_LABEL(wgetbkgrnd);
#define wgetbkgrnd wgetbkgrnd
#endif
#ifndef getbkgrnd
int getbkgrnd(cchar_t *_wch) OXCURSES_LABEL(getbkgrnd);
#define getbkgrnd getbkgrnd
#endif
#ifndef border_set
int border_set(const cchar_t *_ls, const cchar_t *_rs, const cchar_t *_ts, const cchar_t *_bs, const cchar_t *_tl, const cchar_t *_tr, const cchar_t *_bl, const cchar_t *_br) OXCURSES_LABEL(border_set);
#define border_set border_set
#endif
#ifndef box_set
int box_set(WINDOW *_win, const cchar_t *_verch, const cchar_t *_horch) OXCURSES_LABEL(box_set);
#define box_set box_set
#endif
#ifndef hline_set
int hline_set(const cchar_t *_wch, int _n) OXCURSES_LABEL(hline_set);
#define hline_set hline_set
#endif
#ifndef mvhline_set
int mvhline_set(int _y, int _x, const cchar_t *_wch, int _n) OXCURSES_LABEL(mvhline_set);
#define mvhline_set mvhline_set
#endif
#ifndef mvwhline_set
int mvwhline_set(WINDOW *_win, int _y, int _x, const cchar_t *_wch, int _n) OXCURSES_LABEL(mvwhline_set);
#define mvwhline_set mvwhline_set
#endif
#ifndef vline_set
int vline_set(const cchar_t *_wch, int _n) OXCURSES_LABEL(vline_set);
#define vline_set vline_set
#endif
#ifndef mvvline_set
int mvvline_set(int _y, int _x, const cchar_t *_wch, int _n) OXCURSES_LABEL(mvvline_set);
#define mvvline_set mvvline_set
#endif
#ifndef mvwvline_set
int mvwvline_set(WINDOW *_win, int _y, int _x, const cchar_t *_wch, int _n) OXCURSES_LABEL(mvwvline_set);
#define mvwvline_set mvwvline_set
#endif
#ifndef in_wch
int in_wch(cchar_t *_wcval) OXCURSES_LABEL(in_wch);
#define in_wch in_wch
#endif
#ifndef mvin_wch
int mvin_wch(int _y, int _x, cchar_t *_wcval) OXCURSES_LABEL(mvin_wch);
#define mvin_wch mvin_wch
#endif
#ifndef mvwin_wch
int mvwin_wch(WINDOW *_win, int _y, int _x, cchar_t *_wcval) OXCURSES_LABEL(mvwin_wch);
#define mvwin_wch mvwin_wch
#endif
#ifndef in_wchnstr
int in_wchnstr(cchar_t *_wchstr, int _n) OXCURSES_LABEL(in_wchnstr);
#define in_wchnstr in_wchnstr
#endif
#ifndef mvin_wchnstr
int mvin_wchnstr(int _y, int _x, cchar_t *_wchstr, int _n) OXCURSES_LABEL(mvin_wchnstr);
#define mvin_wchnstr mvin_wchnstr
#endif
#ifndef mvwin_wchnstr
int mvwin_wchnstr(WINDOW *_win, int _y, int _x, cchar_t *_wchstr, int _n) OXCURSES_LABEL(mvwin_wchnstr);
#define mvwin_wchnstr mvwin_wchnstr
#endif
#ifndef win_wchstr
int win_wchstr(WINDOW *_win, cchar_t *_wchstr) OXCURSES_LABEL(win_wchstr);
#define win_wchstr win_wchstr
#endif
#ifndef in_wchstr
int in_wchstr(cchar_t *_wchstr) OXCURSES_LABEL(in_wchstr);
#define in_wchstr in_wchstr
#endif
#ifndef mvin_wchstr
int mvin_wchstr(int _y, int _x, cchar_t *_wchstr) OXCURSES_LABEL(mvin_wchstr);
#define mvin_wchstr mvin_wchstr
#endif
#ifndef mvwin_wchstr
int mvwin_wchstr(WINDOW *_win, int _y, int _x, cchar_t *_wchstr) OXCURSES_LABEL(mvwin_wchstr);
#define mvwin_wchstr mvwin_wchstr
#endif
#ifndef ins_wch
int ins_wch(const cchar_t *_wch) OXCURSES_LABEL(ins_wch);
#define ins_wch ins_wch
#endif
#ifndef mvins_wch
int mvins_wch(int _y, int _x, const cchar_t *_wch) OXCURSES_LABEL(mvins_wch);
#define mvins_wch mvins_wch
#endif
#ifndef mvwins_wch
int mvwins_wch(WINDOW *_win, int _y, int _x, const cchar_t *_wch) OXCURSES_LABEL(mvwins_wch);
#define mvwins_wch mvwins_wch
#endif
#ifndef ins_nwstr
int ins_nwstr(const wchar_t *_wstr, int _n) OXCURSES_LABEL(ins_nwstr);
#define ins_nwstr ins_nwstr
#endif
#ifndef mvins_nwstr
int mvins_nwstr(int _y, int _x, const wchar_t *_wstr, int _n) OXCURSES_LABEL(mvins_nwstr);
#define mvins_nwstr mvins_nwstr
#endif
#ifndef mvwins_nwstr
int mvwins_nwstr(WINDOW *_win, int _y, int _x, const wchar_t *_wstr, int _n) OXCURSES_LABEL(mvwins_nwstr);
#define mvwins_nwstr mvwins_nwstr
#endif
#ifndef wins_wstr
int wins_wstr(WINDOW *_win, const wchar_t *_wstr) OXCURSES_LABEL(wins_wstr);
#define wins_wstr wins_wstr
#endif
#ifndef ins_wstr
int ins_wstr(const wchar_t *_wstr) OXCURSES_LABEL(ins_wstr);
#define ins_wstr ins_wstr
#endif
#ifndef mvins_wstr
int mvins_wstr(int _y, int _x, const wchar_t *_wstr) OXCURSES_LABEL(mvins_wstr);
#define mvins_wstr mvins_wstr
#endif
#ifndef mvwins_wstr
int mvwins_wstr(WINDOW *_win, int _y, int _x, const wchar_t *_wstr) OXCURSES_LABEL(mvwins_wstr);
#define mvwins_wstr mvwins_wstr
#endif
#ifndef innwstr
int innwstr(wchar_t *_wstr, int _n) OXCURSES_LABEL(innwstr);
#define innwstr innwstr
#endif
#ifndef mvinnwstr
int mvinnwstr(int _y, int _x, wchar_t *_wstr, int _n) OXCURSES_LABEL(mvinnwstr);
#define mvinnwstr mvinnwstr
#endif
#ifndef mvwinnwstr
int mvwinnwstr(WINDOW *_win, int _y, int _x, wchar_t *_wstr, int _n) OXCURSES_LABEL(mvwinnwstr);
#define mvwinnwstr mvwinnwstr
#endif
#ifndef inwstr
int inwstr(wchar_t *_wstr) OXCURSES_LABEL(inwstr);
#define inwstr inwstr
#endif
#ifndef mvinwstr
int mvinwstr(int _y, int _x, wchar_t *_wstr) OXCURSES_LABEL(mvinwstr);
#define mvinwstr mvinwstr
#endif
#ifndef mvwinwstr
int mvwinwstr(WINDOW *_win, int _y, int _x, wchar_t *_wstr) OXCURSES_LABEL(mvwinwstr);
#define mvwinwstr mvwinwstr
#endif
#ifndef get_wch
int get_wch(wint_t *_wch) OXCURSES_LABEL(get_wch);
#define get_wch get_wch
#endif
#ifndef mvget_wch
int mvget_wch(int _y, int _x, wint_t *_wch) OXCURSES_LABEL(mvget_wch);
#define mvget_wch mvget_wch
#endif
#ifndef mvwget_wch
int mvwget_wch(WINDOW *_win, int _y, int _x, wint_t *_wch) OXCURSES_LABEL(mvwget_wch);
#define mvwget_wch mvwget_wch
#endif
#ifndef getn_wstr
int getn_wstr(wint_t *_wstr, int _n) OXCURSES_LABEL(getn_wstr);
#define getn_wstr getn_wstr
#endif
#ifndef mvgetn_wstr
int mvgetn_wstr(int _y, int _x, wint_t *_wstr, int _n) OXCURSES_LABEL(mvgetn_wstr);
#define mvgetn_wstr mvgetn_wstr
#endif
#ifndef mvwgetn_wstr
int mvwgetn_wstr(WINDOW *_win, int _y, int _x, wint_t *_wstr, int _n) OXCURSES_LABEL(mvwgetn_wstr);
#define mvwgetn_wstr mvwgetn_wstr
#endif
#ifndef wget_wstr
int wget_wstr(WINDOW *_win, wint_t *_wstr) OXCURSES_LABEL(wget_wstr);
#define wget_wstr wget_wstr
#endif
#ifndef get_wstr
int get_wstr(wint_t *_wstr) OXCURSES_LABEL(get_wstr);
#define get_wstr get_wstr
#endif
#ifndef mvget_wstr
int mvget_wstr(int _y, int _x, wint_t *_wstr) OXCURSES_LABEL(mvget_wstr);
#define mvget_wstr mvget_wstr
#endif
#ifndef mvwget_wstr
int mvwget_wstr(WINDOW *_win, int _y, int _x, wint_t *_wstr) OXCURSES_LABEL(mvwget_wstr);
#define mvwget_wstr mvwget_wstr
#endif
#endif

#ifdef __cplusplus
/* In ncurses these two take a const window, as its C++ binding expects. A template leaves getbkgd(NULL) unambiguous. */
extern "C++" {
template <class Window> chtype getbkgd(const Window *_win) { return getbkgd(const_cast<Window *>(_win)); }
#if NCURSES_WIDECHAR
template <class Window> int wgetbkgrnd(const Window *_win, cchar_t *_wch)
{
    return wgetbkgrnd(const_cast<Window *>(_win), _wch);
}
#endif
}
#endif

#endif
