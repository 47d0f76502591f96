// A program on ncurses's C++ classes, with a title line, soft labels, a panel and a menu.

#include <cursesapp.h>
#include <cursesm.h>
#include <cursesp.h>

struct Choice : NCursesMenuItem {
    explicit Choice(const char *name) : NCursesMenuItem(name) {}
    bool action() override { return true; }
};

class Chooser : public NCursesApplication {
    int titlesize() const override { return 1; }

    void title() override
    {
        titleWindow->addstr("title");
        titleWindow->noutrefresh();
    }

    Soft_Label_Key_Set::Label_Layout useSLKs() const override { return Soft_Label_Key_Set::Four_Four; }

    void init_labels(Soft_Label_Key_Set &labels) const override { labels[1] = const_cast<char *>("Help"); }

    int run() override
    {
        NCursesPanel panel(4, 30, 10, 2);
        panel.box();
        Choice first("first"), second("second");
        NCursesMenuItem end, *items[] = {&first, &second, &end};
        NCursesMenu menu(items, 4, 20, 1, 1, true);
        menu();
        panel.printw(1, 1, "chose %s", menu.current_item()->name());
        panel.refresh();
        panel.getch();
        return 0;
    }

public:
    Chooser() : NCursesApplication(false) {}
};

static Chooser *application = new Chooser;
