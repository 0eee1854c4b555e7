#include "cli/audit_summary.h"

#include "cli/console.h"
#include "cli/junit.h"

#include <inttypes.h>

typedef struct {
  char text[sizeof(bt_shown_ratio) + sizeof "<= "];
} short_text;

/* Zeroed if the claim has none. */
static bt_ratio bound_of(const bt_audit *audit, int claim) {
  const bt_claim_info *const info = &bt_claims[claim];
  return claim == BT_CLAIM_SOLVER_RATIO  ? audit->settings.ratio
         : info->relation == BT_NO_RATIO ? (bt_ratio){0, 0}
                                         : (bt_ratio){info->numerator, info->denominator};
}

static short_text bound_text(const bt_audit *audit, int claim) {
  static const char *const signs[] = {
      [BT_AT_MOST] = "<= ", [BT_EXACTLY] = "= ", [BT_AT_LEAST] = ">= "};
  short_text bound = {"-"};
  const bt_shown_ratio fraction = bt_ratio_text(bound_of(audit, claim));
  if (bound_of(audit, claim).denominator > 0)
    snprintf(bound.text, sizeof bound.text, "%s%s", signs[bt_claims[claim].relation],
             fraction.text);
  return bound;
}

static short_text worst_text(const bt_claim_counts *counts) {
  short_text worst = {"-"};
  if (counts->has_worst)
    snprintf(worst.text, sizeof worst.text, "%.4f", bt_ratio_value(counts->worst));
  return worst;
}

static const char *verdict_of(const bt_claim_counts *counts) {
  return counts->violated ? "violated" : counts->checked ? "holds" : "skipped";
}

/* Why the audit is not complete, or NULL. */
static const char *shortfall_of(const bt_audit_outcome *outcome) {
  return outcome->interrupted                ? "interrupted"
         : bt_audit_gave_up(&outcome->audit) ? "stopped early: the solver keeps reaching a limit"
         : outcome->lacks_optima             ? "optima out of reach"
                                             : NULL;
}

static void print_violation(FILE *stream, const bt_audit_outcome *outcome, int claim) {
  const bt_claim_counts *const counts = &outcome->audit.counts[claim];
  fprintf(stream, "\nVIOLATED %" PRId64 " time%s: %s\n", counts->violated,
          counts->violated == 1 ? "" : "s", bt_claims[claim].text);
  fprintf(stream, "  first on   %s\n", counts->violating_instance.text);
  fprintf(stream, "  shrunk to  %" PRId64 " job%s%s, where %s\n",
          counts->witness.shrunk.instance.count,
          counts->witness.shrunk.instance.count == 1 ? "" : "s",
          counts->witness.shrunk.minimal ? "" : " (shrinking was cut short)",
          counts->witness.finding.detail);
  if (outcome->saved_as[claim].text[0])
    fprintf(stream, "  saved as   %s\n", outcome->saved_as[claim].text);
}

void bt_print_audit_table(FILE *stream, const bt_audit_outcome *outcome) {
  const bt_audit *const audit = &outcome->audit;
  bt_console_clear();
  fprintf(stream, "%-40s %8s %8s  %-7s  %s\n", "claim", "checked", "skipped", "bound", "worst");
  int64_t undecided = 0;
  int64_t by_bound = 0;
  for (int claim = bt_first_claim(audit); claim < bt_claims_end(audit); claim++) {
    const bt_claim_counts *const counts = &audit->counts[claim];
    const short_text bound = bound_text(audit, claim);
    const short_text worst = worst_text(counts);
    fprintf(stream, "%-40s %8" PRId64 " %8" PRId64 "  %-7s  %s%s\n", bt_claims[claim].text,
            counts->checked, counts->skipped, bound.text, worst.text,
            counts->violated ? "  VIOLATED" : "");
    undecided += counts->undecided;
    by_bound += counts->by_bound;
  }
  fprintf(stream, "\n%" PRId64 " instance%s", audit->instances, audit->instances == 1 ? "" : "s");
  if (!audit->settings.solver)
    fprintf(stream, " and %" PRId64 " game%s", audit->games, audit->games == 1 ? "" : "s");
  fprintf(stream, ": %s.\n", bt_audit_violations(audit) ? "violations found" : "no violation");
  if (bt_audit_gave_up(audit))
    fprintf(stream, "Stopped early: the solver was cut off at a limit %d times.\n",
            BT_MOST_RUNS_CUT_OFF);
  if (by_bound > 0)
    fprintf(stream, "Checks against a certified bound in place of the optimum: %" PRId64 ".\n",
            by_bound);
  if (undecided > 0)
    fprintf(stream, "Checks skipped for want of the optimum or a schedule: %" PRId64 ".\n",
            undecided);
  for (int claim = bt_first_claim(audit); claim < bt_claims_end(audit); claim++)
    if (audit->counts[claim].violated)
      print_violation(stream, outcome, claim);
}

static json_t *violation_json(const bt_claim_counts *counts, const char *saved_as) {
  json_t *object = json_object();
  bt_json_set(&object, "instance", json_string(counts->violating_instance.text));
  bt_json_integer(&object, "jobs", counts->witness.shrunk.instance.count);
  bt_json_set(&object, "minimal", json_boolean(counts->witness.shrunk.minimal));
  const bt_label detail = bt_label_of(counts->witness.finding.detail);
  bt_json_set(&object, "detail", json_string(detail.text));
  bt_json_set(&object, "saved_as", saved_as[0] ? json_string(saved_as) : json_null());
  return object;
}

static json_t *claim_json(const bt_audit_outcome *outcome, int claim) {
  const bt_claim_counts *const counts = &outcome->audit.counts[claim];
  const bt_claim_info *const info = &bt_claims[claim];
  const short_text bound = bound_text(&outcome->audit, claim);
  json_t *object = json_object();
  bt_json_set(&object, "claim", json_string(info->name));
  bt_json_set(&object, "text", json_string(info->text));
  bt_json_set(&object, "verdict", json_string(verdict_of(counts)));
  bt_json_integer(&object, "checked", counts->checked);
  bt_json_integer(&object, "by_bound", counts->by_bound);
  bt_json_integer(&object, "violated", counts->violated);
  bt_json_integer(&object, "skipped", counts->skipped);
  bt_json_integer(&object, "undecided", counts->undecided);
  if (bound_of(&outcome->audit, claim).denominator > 0)
    bt_json_set(&object, "bound", json_string(bound.text));
  if (counts->has_worst) {
    const bt_shown_ratio fraction = bt_ratio_text(counts->worst);
    bt_json_set(&object, "worst_ratio", json_real(bt_ratio_value(counts->worst)));
    bt_json_set(&object, "worst_fraction", json_string(fraction.text));
    bt_json_set(&object, "worst_instance", json_string(counts->worst_instance.text));
  }
  if (counts->violated)
    bt_json_set(&object, "violation", violation_json(counts, outcome->saved_as[claim].text));
  return object;
}

bt_status bt_print_audit_json(FILE *stream, const bt_audit_outcome *outcome, bt_error *error) {
  const bt_audit *const audit = &outcome->audit;
  json_t *claims = json_array();
  for (int claim = bt_first_claim(audit); claims && claim < bt_claims_end(audit); claim++)
    bt_json_append(&claims, claim_json(outcome, claim));
  json_t *object = json_object();
  bt_json_set(&object, "passed",
              json_boolean(!bt_audit_violations(audit) && !shortfall_of(outcome)));
  bt_json_integer(&object, "instances", audit->instances);
  bt_json_integer(&object, "games", audit->games);
  bt_json_integer(&object, "violations", bt_audit_violations(audit));
  bt_json_set(&object, "interrupted", json_boolean(outcome->interrupted));
  bt_json_set(&object, "stopped_early", json_boolean(bt_audit_gave_up(audit)));
  bt_json_set(&object, "claims", claims);
  return bt_print_json(stream, object, error);
}

typedef struct {
  char details[2 * sizeof(bt_label) + sizeof "first on \nshrunk and saved as "];
  char output[2 * sizeof(bt_label)];
} case_texts;

static bt_junit_case test_case(const bt_audit_outcome *outcome, int claim, case_texts *texts) {
  const bt_claim_counts *const counts = &outcome->audit.counts[claim];
  const char *const saved_as = outcome->saved_as[claim].text;
  const int used =
      snprintf(texts->output, sizeof texts->output, "%s: %" PRId64 " checked, %" PRId64 " skipped",
               bt_claims[claim].text, counts->checked, counts->skipped);
  const short_text bound = bound_text(&outcome->audit, claim);
  if (counts->has_worst)
    snprintf(texts->output + used, sizeof texts->output - (size_t)used,
             "; bound %s, worst %.4f on %s", bound.text, bt_ratio_value(counts->worst),
             counts->worst_instance.text);
  snprintf(texts->details, sizeof texts->details, "first on %s%s%s",
           counts->violating_instance.text, saved_as[0] ? "\nshrunk and saved as " : "", saved_as);
  const char *const name = bt_claims[claim].name;
  if (counts->violated)
    return (bt_junit_case){name, BT_JUNIT_FAILED, counts->witness.finding.detail, texts->details,
                           texts->output};
  return (bt_junit_case){name, counts->checked ? BT_JUNIT_PASSED : BT_JUNIT_SKIPPED,
                         "no instance could be checked", NULL, texts->output};
}

void bt_print_audit_junit(FILE *stream, const bt_audit_outcome *outcome) {
  const bt_audit *const audit = &outcome->audit;
  case_texts texts[BT_CLAIMS];
  bt_junit_case cases[BT_CLAIMS + 1];
  int count = 0;
  for (int claim = bt_first_claim(audit); claim < bt_claims_end(audit); claim++)
    cases[count++] = test_case(outcome, claim, &texts[claim]);
  if (shortfall_of(outcome))
    cases[count++] = (bt_junit_case){"complete", BT_JUNIT_ERROR, shortfall_of(outcome), NULL, NULL};
  short_text suite = {"busytime audit"};
  if (audit->shards > 0)
    snprintf(suite.text, sizeof suite.text, "busytime audit %" PRId64 "/%" PRId64, audit->shard,
             audit->shards);
  bt_print_junit(stream, suite.text, "busytime.audit", cases, count);
}
