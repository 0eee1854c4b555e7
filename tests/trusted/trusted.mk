# The unproved code that a verdict of busytime-verify rests on; see proofs/README.md.

TRUSTED_FILES := $(addprefix verifier/standalone/,main.c options.c read_file.c print_verdict.c \
  exit_codes.h) verifier/driver/scratch.c verifier/driver/zeroed.h

.PHONY: planted-faults

planted-faults: $(call objects,$(STANDALONE_SOURCES) $(CHECKER_SOURCES)) ## Show that the tests catch each fault in the verifier's trusted files
	@$(PYTHON) -B tests/trusted/plant_faults.py --files $(TRUSTED_FILES) --objects $^ \
	  --compile '$(CC) $(LANGUAGE) -w -iquote spec -iquote verifier -DBT_VERSION=\"$(VERSION)\"'
