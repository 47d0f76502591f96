/* Lets pthread_cancel, pthread_exit and C++ exceptions pass through the library, as they pass through ncurses.
 *
 * The catch_unwind of the panic boundary aborts on them, with extern "C-unwind" too. This personality routine stands
 * in front of Rust's, and has them skip Rust's frames as a longjmp would, which is safe because the library holds
 * nothing across a wait or a callback. It also keeps the program's unwinder from ever meeting ours, so the shared
 * library can carry its own and need not load libgcc_s. */

#include <unwind.h>

#ifndef __ARM_EABI_UNWINDER__

/* The low half of an exception's class names its language. */
#define IS_CPP(exception_class) (((exception_class) & 0xffffff00) == ('C' << 24 | '+' << 16 | '+' << 8))

_Unwind_Reason_Code rust_eh_personality(int version, _Unwind_Action actions, _Unwind_Exception_Class exception_class,
                                        struct _Unwind_Exception *exception, struct _Unwind_Context *context);

static _Unwind_Reason_Code personality(int version, _Unwind_Action actions, _Unwind_Exception_Class exception_class,
                                       struct _Unwind_Exception *exception, struct _Unwind_Context *context)
{
    if ((actions & _UA_FORCE_UNWIND) || IS_CPP(exception_class))
        return _URC_CONTINUE_UNWIND;
    return rust_eh_personality(version, actions, exception_class, exception, context);
}

/* Every Rust frame finds its routine through this pointer, which rustc defines as a weak symbol. */
__attribute__((visibility("hidden"))) _Unwind_Personality_Fn routine __asm__("DW.ref.rust_eh_personality") = personality;

#endif
