# Rules shared by the library and by every generated project. The including Makefile sets
#   LOADPATH  the -Q flags,
#   LIBRARY   the folder of the library Certify, and
#   FILES     the .v files outside the library.
# Set COQC to choose a `coqc` or a `rocq`.

COQC ?= $(if $(shell command -v coqc),coqc,rocq)
ifeq ($(notdir $(COQC)),rocq)
  COMPILER := $(COQC) compile
  COQDEP ?= $(COQC) dep
else
  COMPILER := $(COQC)
  COQDEP ?= $(or $(wildcard $(if $(findstring /,$(COQC)),$(dir $(COQC))coqdep)),coqdep)
endif

# Coq recurses on the depth of a term, so it gets as much stack as the system allows, up to 1 GB.
# Without -exclude-dir, the library would be bound a second time, as a part of the project.
# Each of the two warnings asks for a spelling that Coq 8.16 lacks: `From Stdlib` and `Scheme All`.
COMPILE := ulimit -s 1048576 2>/dev/null || ulimit -s "$$(ulimit -H -s)"; \
  $(COMPILER) -q -w -deprecated-from-Coq,-register-all -exclude-dir Certify $(LOADPATH)

# Coq names a module after the place of its compiled file. So whichever folder holds a source of the
# library, it is compiled into LIBRARY itself: definitions/Lambda.v gives Certify.Lambda.
LIBRARY_FILES := $(sort $(patsubst ./%,%,$(shell find $(LIBRARY) -name '*.v' ! -name 'library_*')))
FOLDERS := $(filter-out ./ $(LIBRARY)/,$(sort $(dir $(LIBRARY_FILES))))
NAMES := $(basename $(notdir $(LIBRARY_FILES)))
MODULES := $(NAMES:%=Certify.%)
LIBRARY_OBJECTS := $(patsubst ./%,%,$(NAMES:%=$(LIBRARY)/%.vo))
vpath %.v $(FOLDERS)

ifneq ($(words $(NAMES)),$(words $(sort $(NAMES))))
  $(error Two files of the library have the same name)
endif

SOURCES := $(LIBRARY_FILES) $(FILES)
OBJECTS := $(LIBRARY_OBJECTS) $(FILES:.v=.vo)
SCRATCH := library_names library_audit

.PHONY: all clean
.DELETE_ON_ERROR:

all: $(OBJECTS) library_audit.vo

# Evidence must be data before it is loaded. `Print Assumptions` only prints, so this rule turns any
# other answer into a failure.
%.vo: %.v
	@echo "COQC $<"
	@for data in $*.evidence.v $*.rows.evidence.v; do \
	  [ ! -e $$data ] || LC_ALL=C awk -f $(LIBRARY)/evidence.awk $$data || exit 1; \
	done
	@out=$$($(COMPILE) -o $@ $<) || exit 1; \
	if grep -q '^Print Assumptions' $<; then \
	  [ "$$(printf '%s\n' "$$out" | tail -n 1)" = "Closed under the global context" ] || \
	  { printf '%s\n%s\n' "$<: the audit found assumptions" "$$out" >&2; exit 1; }; \
	fi

# X.v loads X.evidence.v and X.rows.evidence.v, which coqdep does not report.
$(foreach data,$(wildcard *.evidence.v),$(eval $(firstword $(subst ., ,$(data))).vo: $(data)))

# The audit of the library: Coq lists every constant, and one definition mentions them all.
# Rocq leaves out the local ones unless told, by an option that Coq 8.16 lacks.
library_names.v: $(LIBRARY_FILES)
	@printf '%s\n' 'Require $(MODULES).' 'Set Search Output Name Only.' \
	  'Set Warnings "-unknown-option".' 'Unset Search Blacklist Locals.' \
	  'Remove Search Blacklist "_subproof" "Private_".' 'Search _ inside $(MODULES).' > $@

library_audit.v: library_names.v $(LIBRARY_OBJECTS)
	@names=$$($(COMPILE) $<) && [ -n "$$names" ] && { \
	  printf '%s\n' 'Require $(MODULES).' 'Definition audited : Type :='; \
	  printf '%s\n' "$$names" | sed 's/.*/  let _ := @& in/'; \
	  printf '%s\n' '  Prop.' 'Print Assumptions audited.'; } > $@

# coqdep expects each compiled file beside its source.
.depend: $(SOURCES) _CoqProject $(LIBRARY)/rules.mk
	@rules=$$($(COQDEP) $(LOADPATH) $(SOURCES)) && printf '%s\n' "$$rules" | \
	  sed -e '' $(foreach folder,$(FOLDERS),-e 's|$(folder)\([^/ ]*\.vo\)|\1|g') > $@

clean:
	@for base in $(OBJECTS:.vo=) $(SCRATCH); do \
	  rm -f $$base.vo $$base.vok $$base.vos $$base.glob $$(dirname $$base)/.$$(basename $$base).aux; \
	done
	@rm -f $(SCRATCH:=.v) .depend .lia.cache .nia.cache

ifneq ($(MAKECMDGOALS),clean)
  include .depend
endif
