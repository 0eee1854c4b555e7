# Benchmarks. DATA names the folder of public workloads; parts that need it are skipped without.

BENCHMARKS ?= speed dense figures exact improve cluster research

.PHONY: bench

$(BUILD)/bench/%: $(BUILD)/obj/tests/bench/%.o $(BUILD)/internal.a
	@mkdir -p $(@D)
	$(call say,LINK,$@)$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBRARIES) -o $@

bench: all $(BUILD)/bench/certificate_share $(BUILD)/bench/advance ## Measure speed and quality against their targets (DATA=folder, BENCHMARKS=names)
	@failed=0; for name in $(BENCHMARKS); do \
	  echo "== $$name"; BUILD=$(BUILD) DATA='$(DATA)' $(PYTHON) -B -u tests/bench/$$name.py || failed=1; \
	done; exit $$failed
