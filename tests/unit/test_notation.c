#include "base/memory.h"
#include "base/random.h"
#include "io/values/notation.h"
#include "model.h"
#include "support/harness.h"

#include <inttypes.h>
#include <stdio.h>
#include <time.h>

typedef struct {
  const char *text;
  bt_parse_result result;
  int64_t numerator, denominator;
} example;

static bt_parse_result parse(const char *text, bt_value_kind kind, bt_notation *notation,
                             bt_value *value) {
  return kind == BT_DATE       ? bt_parse_date(bt_substring_of(text), notation, value)
         : kind == BT_DURATION ? bt_parse_duration(bt_substring_of(text), notation, value)
                               : bt_parse_number(bt_substring_of(text), notation, value);
}

static void check(const example *examples, int64_t count, bt_value_kind kind) {
  for (const example *each = examples; each < examples + count; each++) {
    bt_notation notation = {0};
    bt_value value;
    const bt_fraction expected = {each->numerator, each->denominator};
    const bt_parse_result result = parse(each->text, kind, &notation, &value);
    const bool is_right = result == each->result &&
                          (result != BT_PARSED || (!bt_fraction_exceeds(value.value, expected) &&
                                                   !bt_fraction_exceeds(expected, value.value)));
    if (!BT_ASSERT_EQUAL(is_right, true))
      fprintf(stderr, "  for '%s'\n", each->text);
  }
}

static void check_unreadable(const char *const *texts, bt_value_kind kind) {
  for (; *texts; texts++)
    check(&(example){*texts, BT_UNREADABLE, 0, 0}, 1, kind);
}

static void numbers(void) {
  static const example examples[] = {
      {"3.0", BT_PARSED, 3, 1},
      {"+3.", BT_PARSED, 3, 1},
      {"-,5", BT_PARSED, -1, 2},
      {"\u22127", BT_PARSED, -7, 1},
      {"6e-01", BT_PARSED, 3, 5},
      {"1,250E+03", BT_PARSED, 1250, 1},
      {"5.000000000000000000000000000000000000000000e-01", BT_PARSED, 1, 2},
      {"0e999999999999", BT_PARSED, 0, 1},
      {"0,125", BT_PARSED, 1, 8},
      {"1234,567", BT_PARSED, 1234567, 1000},
      {"12,5\u00a0%", BT_PARSED, 1, 8},
      {"2 / 6", BT_PARSED, 1, 3},
      {"1,234,567", BT_PARSED, 1234567, 1},
      {"1.234,5", BT_PARSED, 2469, 2},
      {"1\u202f234", BT_PARSED, 1234, 1},
      {"1'234.5", BT_PARSED, 2469, 2},
      {"12,34,567", BT_PARSED, 1234567, 1},
      {"9223372036854775807", BT_PARSED, INT64_MAX, 1},
      {"9223372036854775808", BT_TOO_LARGE, 0, 0},
      {"1e400", BT_TOO_LARGE, 0, 0},
      {"1,234", BT_AMBIGUOUS_MARK, 0, 0},
      {"1.234", BT_AMBIGUOUS_MARK, 0, 0}};
  check(examples, BT_LENGTH(examples), BT_NUMBER);
  check_unreadable((const char *const[]){"", "-", ".", "1e", "1/0", "1/", "1 1/2", "1 2", "1.2.3",
                                         "1,23.4", "0x10", "inf", "--1", "5 cores", NULL},
                   BT_NUMBER);
}

static void long_numbers_round_up(void) {
  bt_notation notation = {0};
  bt_value value;
  parse("0.50000000000000000000000000000000000000000001", BT_NUMBER, &notation, &value);
  CU_ASSERT(value.rounded && bt_fraction_exceeds(value.value, (bt_fraction){1, 2}));
  parse("0.33333333333333333333333333", BT_NUMBER, &notation, &value);
  CU_ASSERT(value.rounded && !bt_fraction_exceeds(value.value, (bt_fraction){1, 3}));
  parse("1e-400", BT_NUMBER, &notation, &value);
  CU_ASSERT(value.rounded && value.value.numerator == 1);
}

static void a_file_keeps_its_habit(void) {
  bt_notation notation = {0};
  bt_value value;
  BT_ASSERT_EQUAL(parse("0,5", BT_NUMBER, &notation, &value), BT_PARSED);
  BT_ASSERT_EQUAL(parse("1.234", BT_NUMBER, &notation, &value), BT_PARSED);
  BT_ASSERT_EQUAL(value.value.numerator / value.value.denominator, 1234);
  BT_ASSERT_EQUAL(parse("0.5", BT_NUMBER, &notation, &value), BT_OTHER_MARK);
  BT_ASSERT_EQUAL(parse("1/13/1970", BT_DATE, &notation, &value), BT_PARSED);
  BT_ASSERT_EQUAL(parse("1/2/1970", BT_DATE, &notation, &value), BT_PARSED);
  BT_ASSERT_EQUAL(value.value.numerator, 86400);
  BT_ASSERT_EQUAL(parse("13/1/1970", BT_DATE, &notation, &value), BT_OTHER_DATE_ORDER);
}

static void plain_integers_of_every_length(void) {
  bt_random random = {1};
  BT_EACH_CASE(round, 20000, &random) {
    const int64_t number = (int64_t)(bt_random_next(&random) >> (1 + round % 63));
    char text[24];
    const int length = snprintf(text, sizeof text, "%" PRId64, number);
    int64_t value = -1;
    bt_plain_integer(bt_substring_of(text), &value);
    BT_ASSERT_EQUAL(value, number < BT_TIME_LIMIT ? number : -1);
    const char stray = (char)bt_random_between(&random, '9' + 1, '0' + 255);
    text[bt_random_between(&random, 0, length - 1)] = stray;
    CU_ASSERT_FALSE(bt_plain_integer((bt_substring){text, (size_t)length}, &value));
  }
}

static void dates(void) {
  enum { MARCH = 1772323200 };
  static const example examples[] = {{"2026-03-01", BT_PARSED, MARCH, 1},
                                     {"2026/3/1 0:01", BT_PARSED, MARCH + 60, 1},
                                     {"2026-02-28T24:00:00Z", BT_PARSED, MARCH, 1},
                                     {"2026-03-01T05:30:00+0530", BT_PARSED, MARCH, 1},
                                     {"2026-02-28 19:00:00-05", BT_PARSED, MARCH, 1},
                                     {"2026-03-01 01:00:00.000 +01:00 CET", BT_PARSED, MARCH, 1},
                                     {"01.03.2026 00:00:00 UTC", BT_PARSED, MARCH, 1},
                                     {"Mar 1, 2026, 12:00 AM", BT_PARSED, MARCH, 1},
                                     {"1-March-26 12:00:00 pm", BT_PARSED, MARCH + 43200, 1},
                                     {"1969-12-31T23:59:59,75Z", BT_PARSED, -1, 4},
                                     {"03/04/2026", BT_AMBIGUOUS_DATE, 0, 0},
                                     {"26/03/04", BT_AMBIGUOUS_DATE, 0, 0},
                                     {"2026-02-29", BT_NO_SUCH_DATE, 0, 0},
                                     {"2100-02-29", BT_NO_SUCH_DATE, 0, 0},
                                     {"2026-03-01T24:00:01", BT_NO_SUCH_DATE, 0, 0},
                                     {"2026-03-01 08:00 CST", BT_UNKNOWN_ZONE, 0, 0}};
  check(examples, BT_LENGTH(examples), BT_DATE);
  check_unreadable((const char *const[]){"2026-03", "2026-03-01T", "2026-03-01T08:60", "1 2 2026",
                                         "2026-03-01T08:00+25:00", "01-Mar", NULL},
                   BT_DATE);
}

static void dates_agree_with_the_c_library(void) {
  bt_random random = {2};
  BT_EACH_CASE(round, 20000, &random) {
    const time_t moment = bt_random_between(&random, -30000000000, 250000000000);
    struct tm parts;
    char text[32];
    strftime(text, sizeof text, "%Y-%m-%dT%H:%M:%S", gmtime_r(&moment, &parts));
    check(&(example){text, BT_PARSED, moment, 1}, 1, BT_DATE);
  }
}

static void durations(void) {
  static const example examples[] = {{"00:01:30", BT_PARSED, 90, 1},
                                     {"100:00:00", BT_PARSED, 360000, 1},
                                     {"2-03:00:01", BT_PARSED, 183601, 1},
                                     {"1-00:30", BT_PARSED, 88200, 1},
                                     {"0 days 00:00:03.500000", BT_PARSED, 7, 2},
                                     {"1 day, 0:00:01", BT_PARSED, 86401, 1},
                                     {"1h30m", BT_PARSED, 5400, 1},
                                     {"1.5 hours", BT_PARSED, 5400, 1},
                                     {"P1DT1M1S", BT_PARSED, 86461, 1},
                                     {"8:30", BT_AMBIGUOUS_CLOCK, 0, 0},
                                     {"999999999999999999:00:00", BT_TOO_LARGE, 0, 0}};
  check(examples, BT_LENGTH(examples), BT_DURATION);
  check_unreadable((const char *const[]){"P1M", "5us", "1s1h", "1h30", "00:61:00", "1-25:00:00",
                                         "1,500 s", "PT", "-00:00:01", NULL},
                   BT_DURATION);
}

BT_TEST_MAIN(BT_TEST(numbers), BT_TEST(long_numbers_round_up), BT_TEST(a_file_keeps_its_habit),
             BT_TEST(plain_integers_of_every_length), BT_TEST(dates),
             BT_TEST(dates_agree_with_the_c_library), BT_TEST(durations))
