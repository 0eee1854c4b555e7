# Installing, and the source tarball.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
MANDIR ?= $(PREFIX)/share/man
COMPLETIONDIR ?= $(PREFIX)/share/bash-completion/completions

COMMANDS := $(subst _,-,$(patsubst src/cli/commands/%_command.c,%,$(wildcard src/cli/commands/*_command.c)))
# busytime-verify.1 belongs to the program of that name, so a command's page has a dot.
MANUAL_PAGES := busytime.1 busytime-verify.1 $(COMMANDS:%=busytime.%.1)
TARBALL := $(BUILD)/busytime-$(VERSION).tar.gz

.PHONY: install uninstall dist

$(BUILD)/man/busytime.1: $(BUILD)/busytime
	@mkdir -p $(@D)
	$< --manual-page > $@

$(BUILD)/man/busytime.%.1: $(BUILD)/busytime
	@mkdir -p $(@D)
	$< $* --manual-page > $@

$(BUILD)/man/busytime-verify.1: verifier/standalone/busytime-verify.1
	install -D -m 644 $< $@

$(BUILD)/completion.bash: $(BUILD)/busytime
	$< --bash-completion > $@

install: all $(MANUAL_PAGES:%=$(BUILD)/man/%) $(BUILD)/completion.bash ## Install under PREFIX, staged in DESTDIR
	install -D -m 755 -t '$(DESTDIR)$(BINDIR)' $(PROGRAMS)
	install -D -m 644 -t '$(DESTDIR)$(INCLUDEDIR)' src/busytime.h
	install -D -m 644 -t '$(DESTDIR)$(MANDIR)/man1' $(MANUAL_PAGES:%=$(BUILD)/man/%)
	install -D -m 644 $(BUILD)/completion.bash '$(DESTDIR)$(COMPLETIONDIR)/busytime'
	install -D -m 644 -t '$(DESTDIR)$(LIBDIR)' $(BUILD)/libbusytime.a
	install -m 644 $(BUILD)/libbusytime.so '$(DESTDIR)$(LIBDIR)/libbusytime.so.$(VERSION)'
	ln -sf libbusytime.so.$(VERSION) '$(DESTDIR)$(LIBDIR)/$(SONAME)'
	ln -sf $(SONAME) '$(DESTDIR)$(LIBDIR)/libbusytime.so'
	printf '%s\n' 'prefix=$(PREFIX)' 'libdir=$(LIBDIR:$(PREFIX)/%=$${prefix}/%)' \
	  'includedir=$(INCLUDEDIR:$(PREFIX)/%=$${prefix}/%)' '' 'Name: busytime' \
	  'Description: Busy-time scheduling with preemption and migration' 'Version: $(VERSION)' \
	  'Cflags: -I"$${includedir}"' 'Libs: -L"$${libdir}" -lbusytime' 'Libs.private: $(LIBRARIES)' | \
	  install -D -m 644 /dev/stdin '$(DESTDIR)$(LIBDIR)/pkgconfig/busytime.pc'
	if [ -z '$(DESTDIR)' ] && [ '$(PREFIX)' = /usr/local ]; then ldconfig || true; fi

uninstall: ## Remove what `make install` put there
	rm -f $(foreach name,$(notdir $(PROGRAMS)),'$(DESTDIR)$(BINDIR)/$(name)') \
	  $(foreach name,$(MANUAL_PAGES),'$(DESTDIR)$(MANDIR)/man1/$(name)') \
	  $(foreach name,libbusytime.a libbusytime.so $(SONAME) libbusytime.so.$(VERSION) \
	    pkgconfig/busytime.pc,'$(DESTDIR)$(LIBDIR)/$(name)') \
	  '$(DESTDIR)$(INCLUDEDIR)/busytime.h' '$(DESTDIR)$(COMPLETIONDIR)/busytime'

dist: ## Pack the sources into build/busytime-VERSION.tar.gz
	@mkdir -p $(BUILD)
	tar -czf $(TARBALL).tmp --sort=name --owner=0 --group=0 --exclude=__pycache__ \
	  --transform 's,^,busytime-$(VERSION)/,' Makefile README.md spec src verifier exact tests proofs \
	  .ci .clang-format .clang-tidy .flake8 .gitattributes .gitignore
	mv $(TARBALL).tmp $(TARBALL)
