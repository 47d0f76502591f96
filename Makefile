PREFIX ?= /opt/oxcurses
LIBDIR ?= $(PREFIX)/lib
PROFILE ?= release
CARGO ?= cargo

TARGET := $(or $(CARGO_TARGET_DIR),target)
BUILT := $(TARGET)/dist/$(PROFILE)
ARCHIVE := $(TARGET)/$(patsubst dev,debug,$(PROFILE))/libcurses.a
COMPAT := tinfo ncurses ncursesw panel panelw menu menuw form formw

.PHONY: all install FORCE
all: $(BUILT)/libcurses.so.1

$(BUILT)/curses.a: FORCE
	@mkdir -p $(BUILT)
	$(CARGO) rustc --lib --profile $(PROFILE) --crate-type staticlib --message-format json-render-diagnostics >$(BUILT)/cargo.json
	@ln -sfn "$$(sed -n 's|.*"out_dir":"\([^"]*/oxcurses-[0-9a-f]*/out\)".*|\1|p' $(BUILT)/cargo.json)" $(BUILT)/generated
	@cmp -s $(ARCHIVE) $@ || cp $(ARCHIVE) $@

$(BUILT)/libcurses.so.1: $(BUILT)/curses.a packaging/link packaging/versions.txt
	packaging/link $< $(BUILT)/generated/symbols.txt $(BUILT)

install: all
	install -d $(DESTDIR)$(LIBDIR)/compat $(DESTDIR)$(PREFIX)/bin $(DESTDIR)$(PREFIX)/include
	install -m 644 $(BUILT)/libcurses.so.1 $(BUILT)/libcurses.a $(DESTDIR)$(LIBDIR)
	ln -sf libcurses.so.1 $(DESTDIR)$(LIBDIR)/libcurses.so
	install -m 644 $(BUILT)/generated/include/*.h $(DESTDIR)$(PREFIX)/include
	for name in $(COMPAT); do ln -sf ../libcurses.so.1 $(DESTDIR)$(LIBDIR)/compat/lib$$name.so.6; done
	sed 's|@LIBDIR_FROM_BINDIR@|../lib|' packaging/oxcurses-run.in >$(DESTDIR)$(PREFIX)/bin/oxcurses-run
	chmod 755 $(DESTDIR)$(PREFIX)/bin/oxcurses-run
