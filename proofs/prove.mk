# The proof gate. Each C file of these folders is one proof unit: one run of Frama-C.

PROVED_FOLDERS := $(filter-out verifier/driver verifier/standalone, \
  $(shell find $(wildcard spec/lemmas spec/grammar src/core verifier) -type d))
PROOF_UNITS := $(wildcard $(PROVED_FOLDERS:%=%/*.c))
PROOFS := $(BUILD)/proofs
GATE := PYTHONPATH=proofs $(PYTHON) -B -m gate --build $(PROOFS)
GATE_FILES := proofs/why3.conf proofs/z3.drv proofs/tuning.txt \
  $(addprefix proofs/gate/,program.py unit_lints.py unit.py wp.py)
MUTANTS := $(basename $(notdir $(wildcard proofs/mutants/*.mutant)))
QUICK_MUTANTS := $(strip $(file < proofs/mutants/quick.txt))
IN_PARALLEL = --no-print-directory --keep-going

proof_of = $(patsubst %.c,$(PROOFS)/%.json,$(1))

.PHONY: prove prove-lint prove-units prove-test mutants mutants-quick

prove: prove-lint ## Prove the verifier and the solver; `make prove/FILE.c` proves one file
	@$(MAKE) $(IN_PARALLEL) prove-units
	@$(GATE) summary $(PROOF_UNITS)

prove-lint:
	@$(GATE) sources $(PROVED_FOLDERS)

# The largest start first, so that none is left to run alone at the end.
prove-units: $(call proof_of,$(shell ls -S $(PROOF_UNITS)))
	@:

$(PROOF_UNITS:%=prove/%): prove/%.c: $(PROOFS)/%.json

mutants: ## Show that the gate rejects each planted fault; `make mutant/NAME` tries one
	@$(MAKE) $(IN_PARALLEL) $(MUTANTS:%=mutant/%)

mutants-quick: ## The same for the few in proofs/mutants/quick.txt
	@$(MAKE) $(IN_PARALLEL) $(or $(QUICK_MUTANTS:%=mutant/%),$(error no quick mutants))

$(MUTANTS:%=mutant/%): mutant/%: $(PROOFS)/mutants/%.txt
	@cat $<

prove-test: ## Show that the gate rejects an example of each way to prove nothing
	$(PYTEST) tests/proofs

.SECONDEXPANSION:

# The scripts' folder is listed too, so that removing a script is noticed.
$(PROOFS)/%.json: %.c $(GATE_FILES) $$(wildcard proofs/scripts/$$*/script proofs/scripts/$$*/script/*)
	@mkdir -p $(@D)
	@$(CC) -MM -MP -MT $@ -MF $(@:.json=.d) -Ispec -Isrc -Iverifier $<
	@$(GATE) unit $<

# A rejection means something only if the code was proved before the fault went in. A fault in a
# header waits for every unit.
mutated_file = $(shell sed -n 's/^file: *//p' proofs/mutants/$(1).mutant)
mutated_units = $(or $(filter $(call mutated_file,$(1)),$(PROOF_UNITS)),$(PROOF_UNITS))
$(PROOFS)/mutants/%.txt: proofs/mutants/%.mutant proofs/gate/mutant.py \
  $$(call proof_of,$$(call mutated_units,$$*))
	@mkdir -p $(@D)
	@$(GATE) mutant $< $(call mutated_units,$*) > $@

-include $(wildcard $(PROOF_UNITS:%.c=$(PROOFS)/%.d))
