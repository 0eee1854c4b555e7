#include "cli/audit_summary.h"

#include "cli/console.h"

#include <inttypes.h>

/* Two numbers of 128 bits and a stroke fit. */
typedef struct {
  char text[96];
} short_text;

static char *prepend_number(char *at, bt_uint128 number) {
  do
    *--at = (char)('0' + (int)(number % 10));
  while (number /= 10);
  return at;
}

static short_text fraction_text(const char *prefix, bt_ratio ratio) {
  short_text digits = {""};
  char *at = digits.text + sizeof digits.text - 1;
  if (ratio.denominator != 1) {
    at = prepend_number(at, ratio.denominator);
    *--at = '/';
  }
  short_text fraction;
  snprintf(fraction.text, sizeof fraction.text, "%s%s", prefix,
           prepend_number(at, ratio.numerator));
  return fraction;
}

static short_text bound_text(const bt_claim_info *info) {
  static const char *const signs[] = {
      [BT_AT_MOST] = "<= ", [BT_EXACTLY] = "= ", [BT_AT_LEAST] = ">= "};
  if (info->relation == BT_NO_RATIO)
    return (short_text){"-"};
  return fraction_text(signs[info->relation], (bt_ratio){info->numerator, info->denominator});
}

static double worst_value(const bt_score *score) {
  return (double)score->worst.numerator / (double)score->worst.denominator;
}

static short_text worst_text(const bt_score *score) {
  short_text worst = {"-"};
  if (score->has_worst)
    snprintf(worst.text, sizeof worst.text, "%.4f", worst_value(score));
  return worst;
}

static const char *verdict_of(const bt_score *score) {
  return score->violated ? "violated" : score->checked ? "holds" : "skipped";
}

/* Why the audit is not complete, or NULL. */
static const char *shortfall_of(const bt_audit_outcome *outcome) {
  return outcome->interrupted    ? "interrupted"
         : outcome->lacks_optima ? "optima out of reach"
                                 : NULL;
}

static void print_violation(FILE *stream, const bt_audit_outcome *outcome, int claim) {
  const bt_score *const score = &outcome->audit.scores[claim];
  fprintf(stream, "\nVIOLATED %" PRId64 " time%s: %s\n", score->violated,
          score->violated == 1 ? "" : "s", bt_claims[claim].text);
  fprintf(stream, "  first on   %s\n", score->violating_instance.text);
  fprintf(stream, "  shrunk to  %" PRId64 " job%s%s, where %s\n", score->witness.instance.count,
          score->witness.instance.count == 1 ? "" : "s",
          score->witness.minimal ? "" : " (shrinking was cut short)", score->witness.detail);
  if (outcome->saved_as[claim].text[0])
    fprintf(stream, "  saved as   %s\n", outcome->saved_as[claim].text);
}

void bt_print_audit_table(FILE *stream, const bt_audit_outcome *outcome) {
  const bt_audit *const audit = &outcome->audit;
  bt_console_clear();
  fprintf(stream, "%-40s %8s %8s  %-7s  %s\n", "claim", "checked", "skipped", "bound", "worst");
  int64_t undecided = 0;
  int64_t by_bound = 0;
  for (int claim = 0; claim < BT_CLAIMS; claim++) {
    const bt_score *const score = &audit->scores[claim];
    const short_text bound = bound_text(&bt_claims[claim]);
    const short_text worst = worst_text(score);
    fprintf(stream, "%-40s %8" PRId64 " %8" PRId64 "  %-7s  %s%s\n", bt_claims[claim].text,
            score->checked, score->skipped, bound.text, worst.text,
            score->violated ? "  VIOLATED" : "");
    undecided += score->undecided;
    by_bound += score->by_bound;
  }
  fprintf(stream, "\n%" PRId64 " instance%s and %" PRId64 " game%s: %s.\n", audit->instances,
          audit->instances == 1 ? "" : "s", audit->games, audit->games == 1 ? "" : "s",
          bt_audit_violations(audit) ? "violations found" : "no violation");
  if (by_bound > 0)
    fprintf(stream, "Checks against a certified bound in place of the optimum: %" PRId64 ".\n",
            by_bound);
  if (undecided > 0)
    fprintf(stream, "Checks skipped for want of the optimum or a schedule: %" PRId64 ".\n",
            undecided);
  for (int claim = 0; claim < BT_CLAIMS; claim++)
    if (audit->scores[claim].violated)
      print_violation(stream, outcome, claim);
}

static json_t *violation_json(const bt_score *score, const char *saved_as) {
  json_t *object = json_object();
  bt_json_set(&object, "instance", json_string(score->violating_instance.text));
  bt_json_integer(&object, "jobs", score->witness.instance.count);
  bt_json_set(&object, "minimal", json_boolean(score->witness.minimal));
  const bt_label detail = bt_label_of(score->witness.detail);
  bt_json_set(&object, "detail", json_string(detail.text));
  bt_json_set(&object, "saved_as", saved_as[0] ? json_string(saved_as) : json_null());
  return object;
}

static json_t *claim_json(const bt_audit_outcome *outcome, int claim) {
  const bt_score *const score = &outcome->audit.scores[claim];
  const bt_claim_info *const info = &bt_claims[claim];
  const short_text bound = bound_text(info);
  json_t *object = json_object();
  bt_json_set(&object, "claim", json_string(info->name));
  bt_json_set(&object, "text", json_string(info->text));
  bt_json_set(&object, "verdict", json_string(verdict_of(score)));
  bt_json_integer(&object, "checked", score->checked);
  bt_json_integer(&object, "by_bound", score->by_bound);
  bt_json_integer(&object, "violated", score->violated);
  bt_json_integer(&object, "skipped", score->skipped);
  bt_json_integer(&object, "undecided", score->undecided);
  if (info->relation != BT_NO_RATIO)
    bt_json_set(&object, "bound", json_string(bound.text));
  if (score->has_worst) {
    const short_text fraction = fraction_text("", score->worst);
    bt_json_set(&object, "worst_ratio", json_real(worst_value(score)));
    bt_json_set(&object, "worst_fraction", json_string(fraction.text));
    bt_json_set(&object, "worst_instance", json_string(score->worst_instance.text));
  }
  if (score->violated)
    bt_json_set(&object, "violation", violation_json(score, outcome->saved_as[claim].text));
  return object;
}

bt_status bt_print_audit_json(FILE *stream, const bt_audit_outcome *outcome, bt_error *error) {
  const bt_audit *const audit = &outcome->audit;
  json_t *claims = json_array();
  for (int claim = 0; claims && claim < BT_CLAIMS; claim++)
    if (json_array_append_new(claims, claim_json(outcome, claim)) != 0) {
      json_decref(claims);
      claims = NULL;
    }
  json_t *object = json_object();
  bt_json_set(&object, "passed",
              json_boolean(!bt_audit_violations(audit) && !shortfall_of(outcome)));
  bt_json_integer(&object, "instances", audit->instances);
  bt_json_integer(&object, "games", audit->games);
  bt_json_integer(&object, "violations", bt_audit_violations(audit));
  bt_json_set(&object, "interrupted", json_boolean(outcome->interrupted));
  bt_json_set(&object, "claims", claims);
  return bt_print_json(stream, object, error);
}

/* Safe in an element and in an attribute. */
static void print_escaped(FILE *stream, const char *text) {
  const bt_label label = bt_label_of(text);
  for (const char *at = label.text; *at; at++)
    if (*at == '<' || *at == '>' || *at == '&' || *at == '"')
      fprintf(stream, "&#%d;", *at);
    else
      fputc(*at, stream);
}

static void print_test_case(FILE *stream, const bt_audit_outcome *outcome, int claim) {
  const bt_score *const score = &outcome->audit.scores[claim];
  fprintf(stream, "    <testcase classname=\"busytime.audit\" name=\"%s\">\n",
          bt_claims[claim].name);
  if (score->violated) {
    fputs("      <failure message=\"", stream);
    print_escaped(stream, score->witness.detail);
    fputs("\">first on ", stream);
    print_escaped(stream, score->violating_instance.text);
    fputs(outcome->saved_as[claim].text[0] ? "; shrunk and saved as " : "", stream);
    print_escaped(stream, outcome->saved_as[claim].text);
    fputs("</failure>\n", stream);
  } else if (score->checked == 0) {
    fputs("      <skipped message=\"no instance could be checked\"/>\n", stream);
  }
  fputs("      <system-out>", stream);
  print_escaped(stream, bt_claims[claim].text);
  fprintf(stream, ": %" PRId64 " checked, %" PRId64 " skipped", score->checked, score->skipped);
  if (score->has_worst) {
    const short_text bound = bound_text(&bt_claims[claim]);
    fputs("; bound ", stream);
    print_escaped(stream, bound.text);
    fprintf(stream, ", worst %.4f on ", worst_value(score));
    print_escaped(stream, score->worst_instance.text);
  }
  fputs("</system-out>\n    </testcase>\n", stream);
}

void bt_print_audit_junit(FILE *stream, const bt_audit_outcome *outcome) {
  const bt_audit *const audit = &outcome->audit;
  const char *const shortfall = shortfall_of(outcome);
  const int errors = shortfall != NULL;
  int skipped = 0;
  for (int claim = 0; claim < BT_CLAIMS; claim++)
    skipped += audit->scores[claim].checked == 0;
  fputs("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n", stream);
  fputs("  <testsuite name=\"busytime audit", stream);
  if (audit->shards > 0)
    fprintf(stream, " %" PRId64 "/%" PRId64, audit->shard, audit->shards);
  fprintf(stream, "\" tests=\"%d\" failures=\"%d\" errors=\"%d\" skipped=\"%d\">\n",
          BT_CLAIMS + errors, bt_audit_violations(audit), errors, skipped);
  for (int claim = 0; claim < BT_CLAIMS; claim++)
    print_test_case(stream, outcome, claim);
  if (shortfall)
    fprintf(stream,
            "    <testcase classname=\"busytime.audit\" name=\"complete\">\n"
            "      <error message=\"%s\"/>\n    </testcase>\n",
            shortfall);
  fputs("  </testsuite>\n</testsuites>\n", stream);
}
