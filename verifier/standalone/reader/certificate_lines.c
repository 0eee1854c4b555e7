#include "standalone/reader/certificate_lines.h"

#include "rules.h"
#include "standalone/reader/numbers.h"

enum { MAX_DIGITS = 19 };

/*@ assigns \nothing;
    ensures end_is_last: \result ==> previous != BT_PHRASE_END;
    ensures terms: \result && BT_PHRASE_RIGID <= kind <= BT_PHRASE_TERM ==>
      BT_PHRASE_STRETCH <= previous <= BT_PHRASE_TERM;
*/
static bool may_follow(int64_t previous, int64_t kind) {
  switch (previous) {
  case BT_NO_LINE:
    return kind == BT_PHRASE_VERSION;
  case BT_PHRASE_VERSION:
    return kind == BT_PHRASE_JOBS;
  case BT_PHRASE_JOBS:
    return kind == BT_PHRASE_BOUND;
  case BT_PHRASE_BOUND:
    return kind == BT_PHRASE_NAMED_SLOTS || kind == BT_PHRASE_STRETCHES;
  case BT_PHRASE_NAMED_SLOTS:
    return kind == BT_PHRASE_WEIGHTS;
  case BT_PHRASE_WEIGHTS:
  case BT_PHRASE_INTERVAL:
    return kind == BT_PHRASE_INTERVAL || kind == BT_PHRASE_END;
  case BT_PHRASE_STRETCHES:
    return kind == BT_PHRASE_STRETCH || kind == BT_PHRASE_END;
  case BT_PHRASE_STRETCH:
    return kind >= BT_PHRASE_STRETCH;
  case BT_PHRASE_RIGID:
  case BT_PHRASE_TERM:
    return kind >= BT_PHRASE_STRETCH && kind != BT_PHRASE_RIGID;
  default:
    return false;
  }
}

/* Which of the phrases from `first` up to `end` is at `at`; failing all others, the last. */
/*@ requires text: is_position(text, size, at) && \initialized(text + (0 .. size - 1));
    requires phrases: 0 <= first < end <= BT_PHRASES;
    assigns \nothing;
    ensures range: first <= \result < end;
*/
static int64_t likely_phrase(const uint8_t *text, int64_t size, int64_t at, int64_t first,
                             int64_t end) {
  int64_t phrase = first;
  /*@ loop invariant range: first <= phrase < end;
      loop assigns phrase;
      loop variant end - phrase;
  */
  while (phrase < end - 1 && bt_skip_phrase(text, size, at, phrase) == BT_NOWHERE)
    phrase++;
  return phrase;
}

/* Passes a space and an integer, if one is wanted. */
/*@ requires text: is_position(text, size, at) && \initialized(text + (0 .. size - 1));
    assigns \nothing;
    ensures inside: \result == BT_NOWHERE || 0 <= at <= \result <= size;
*/
static int64_t skip_integer(const uint8_t *text, int64_t size, int64_t at, bool wanted) {
  if (!wanted)
    return at;
  const int64_t start = 0 + bt_skip_byte(text, size, at, ' ');
  if (start == BT_NOWHERE)
    return BT_NOWHERE;
  const int64_t end = 0 + bt_skip_field(text, size, start, ' ');
  if (bt_scan_integer(text, start, end) == BT_NOT_A_NUMBER)
    return BT_NOWHERE;
  return end - start > MAX_DIGITS + (text[start] == '-') ? BT_NOWHERE : end;
}

/* The integer that skip_integer passed between two positions, or 0. */
/*@ requires text: is_position(text, end, at) && \initialized(text + (0 .. end - 1));
    requires start: 0 <= at;
    assigns \nothing;
    ensures value: -INT64_MAX <= \result &&
                   (\result == 0 || spells_integer(text, at + 1, end, \result));
*/
static int64_t passed_integer(const uint8_t *text, int64_t at, int64_t end) {
  const int64_t value = at < end ? bt_scan_integer(text, at + 1, end) : 0;
  return value == BT_NOT_A_NUMBER ? 0 : value;
}

/* Reads the rule, if one is wanted, and the line end. */
/*@ requires text: is_position(text, size, at) && \initialized(text + (0 .. size - 1));
    requires output: \valid(line);
    assigns line->rule, line->parameter;
    ensures progress: moves_on(size, at, \result);
    ensures whole: \result != BT_NOWHERE ==> text[\result - 1] == '\n';
*/
static int64_t scan_rule(const uint8_t *text, int64_t size, int64_t at, bool wanted,
                         bt_certificate_line *line) {
  int64_t rule = BT_RULE_NONE;
  if (wanted) {
    rule = likely_phrase(text, size, at, BT_PHRASE_FIRST_RULE, BT_PHRASES) - BT_PHRASE_FIRST_RULE;
    at = bt_skip_phrase(text, size, at, BT_PHRASE_FIRST_RULE + rule);
  }
  const int64_t end = 0 + skip_integer(text, size, at, rule >= BT_RULE_COUNT);
  const int64_t next = 0 + bt_skip_line_end(text, size, end);
  if (next == BT_NOWHERE)
    return BT_NOWHERE;
  line->parameter = passed_integer(text, at, end) - (rule >= BT_RULE_THRESHOLD);
  line->rule = rule;
  return next;
}

/*@ assigns \nothing; */
static int integers_in(int64_t kind) {
  if (kind == BT_PHRASE_INTERVAL)
    return 3;
  if (kind == BT_PHRASE_STRETCH)
    return 2;
  return kind == BT_PHRASE_JOBS || kind == BT_PHRASE_BOUND || kind == BT_PHRASE_RIGID ||
         kind == BT_PHRASE_TERM;
}

/*@ assigns \nothing; */
static bool has_rule(int64_t kind) {
  return kind == BT_PHRASE_WEIGHTS || kind == BT_PHRASE_RIGID || kind == BT_PHRASE_TERM;
}

int64_t bt_scan_certificate_line(const uint8_t *text, int64_t size, int64_t at, int64_t previous,
                                 bt_certificate_line *line) {
  const int64_t kind = 0 + likely_phrase(text, size, at, BT_PHRASE_VERSION, BT_PHRASE_FIRST_RULE);
  const int integers = 0 + integers_in(kind);
  const int64_t after_kind = 0 + bt_skip_phrase(text, size, at, kind);
  const int64_t after_first = 0 + skip_integer(text, size, after_kind, integers >= 1);
  const int64_t after_second = 0 + skip_integer(text, size, after_first, integers >= 2);
  const int64_t after_job = 0 + skip_integer(text, size, after_second, integers >= 3);
  if (after_job == BT_NOWHERE || !may_follow(previous, kind))
    return BT_NOWHERE;
  const int64_t first = 0 + passed_integer(text, after_kind, after_first);
  const int64_t second = 0 + passed_integer(text, after_first, after_second);
  const int64_t job = passed_integer(text, after_second, after_job) - (integers >= 3);
  const int64_t next = 0 + scan_rule(text, size, after_job, has_rule(kind), line);
  line->kind = kind;
  line->first = first;
  line->second = second;
  line->job = job;
  return next;
}
