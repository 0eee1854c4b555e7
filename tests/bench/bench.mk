# Benchmarks. DATA names the folder of public workloads; parts that need it are skipped without.

BENCHMARKS ?= speed figures exact improve

.PHONY: bench

$(BUILD)/bench/certificate_share: $(BUILD)/obj/tests/bench/certificate_share.o $(BUILD)/internal.a
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LIBRARIES) -o $@

bench: all $(BUILD)/bench/certificate_share ## Measure speed and quality against their targets (DATA=folder, BENCHMARKS=names)
	@failed=0; for name in $(BENCHMARKS); do \
	  echo "== $$name"; BUILD=$(BUILD) DATA='$(DATA)' $(PYTHON) -B -u tests/bench/$$name.py || failed=1; \
	done; exit $$failed
