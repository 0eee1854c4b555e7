#include "base/int128.h"
#include "base/memory.h"
#include "certificate/product.h"
#include "certificate/stretches.h"
#include "support/certificates.h"
#include "support/harness.h"
#include "support/oracles.h"

#define LAST_TIME (BT_TIME_LIMIT - 1)
#define ALL BT_SHARES

typedef struct {
  const bt_job *jobs;
  int64_t n;
  int64_t capacity;
} instance;

#define INSTANCE(jobs, capacity) ((instance){(jobs), BT_LENGTH(jobs), (capacity)})

static bt_certificate_result verify(instance of, bt_certificate certificate) {
  bt_certificate_result result;
  certificate.job_count += of.n;
  const bool accepted = bt_verify_certificate(of.jobs, of.n, of.capacity, &certificate, &result);
  BT_ASSERT_EQUAL(accepted, result.fault == BT_CERTIFICATE_ACCEPTED);
  BT_ASSERT_EQUAL(accepted, result.reason[0] == '\0');
  CU_ASSERT(accepted || result.bound == 0);
  return result;
}

static bt_certificate_result named(instance of, int64_t rule, int64_t parameter,
                                   bt_named_interval *intervals, int64_t count) {
  return verify(of, (bt_certificate){.rule = rule,
                                     .parameter = parameter,
                                     .intervals = intervals,
                                     .interval_count = count});
}

static int64_t weighed(instance of, int64_t rule, int64_t parameter) {
  return named(of, rule, parameter, NULL, 0).bound;
}

static bt_certificate_result stretched(instance of, bt_stretch *stretches, int64_t count,
                                       bt_term *terms, int64_t term_count) {
  return verify(of, (bt_certificate){.form = BT_FORM_STRETCHES,
                                     .stretches = stretches,
                                     .stretch_count = count,
                                     .terms = terms,
                                     .term_count = term_count});
}

static bt_certificate_result one_stretch(instance of, bt_term rigid, bt_term *terms,
                                         int64_t count) {
  return stretched(of, &(bt_stretch){-LAST_TIME, LAST_TIME, 0, count, rigid}, 1, terms, count);
}

/* Each runs for 600 slots, so that a bound shows the weights to a 600th. */
static const bt_job ladder[] = {{0, 600, 600, 20}, {0, 600, 600, 25}, {0, 600, 600, 34},
                                {0, 600, 600, 50}, {0, 600, 600, 70}, {0, 600, 600, 81},
                                {0, 600, 600, 0}};

static void each_rule_has_its_known_value(void) {
  static const struct {
    int64_t rule, parameter, bound;
  } known[] = {
      {BT_RULE_NONE, 0, 0},
      {BT_RULE_VOLUME, 0, 1680},
      {BT_RULE_HUGE, 0, 1200},
      {BT_RULE_BIG, 0, 1200},
      {BT_RULE_COUNT, 3, 800},
      {BT_RULE_STEPS, 3, 150 + 200 + 300 + 400 + 600},
      {BT_RULE_THRESHOLD, 1, 150 + 204 + 300 + 420 + 600},
      {BT_RULE_MULTIPLES, 0, 120 + 120 + 120 + 300 + 480 + 600},
      {BT_RULE_CONFLICT, 1, 1200},
      {BT_RULE_CONFLICT, 2, 1800},
      {BT_RULE_JOB, 6, 600},
  };
  const instance of = INSTANCE(ladder, 100);
  for (int64_t i = 0; i < BT_LENGTH(known); i++) {
    bt_term term = {known[i].rule, known[i].parameter, ALL};
    BT_ASSERT_EQUAL(weighed(of, term.rule, term.parameter), known[i].bound);
    BT_ASSERT_EQUAL(one_stretch(of, (bt_term){0}, &term, 1).bound, known[i].bound);
    BT_ASSERT_EQUAL(stretched(of, &(bt_stretch){0, 600, 0, 0, term}, 1, NULL, 0).bound,
                    (known[i].bound + 599) / 600 * 600);
  }
}

static void a_job_pays_for_its_cheapest_slots(void) {
  const bt_job jobs[] = {{0, 40, 28, 5}};
  bt_term terms[] = {{BT_RULE_JOB, 0, ALL}, {BT_RULE_VOLUME, 0, ALL}, {BT_RULE_JOB, 0, ALL / 4}};
  bt_stretch stretches[] = {{-5, 10, 0, 1, {0}}, {10, 22, 1, 2, {0}}, {32, 50, 2, 3, {0}}};
  /* Ten free slots, eight at a quarter, and ten at a half. */
  BT_ASSERT_EQUAL(stretched(INSTANCE(jobs, 10), stretches, 3, terms, 3).bound, 7);
  const int64_t prices[] = {-1, 0, ALL / 4, ALL / 2, ALL, ALL + 1};
  const int64_t bounds[] = {0, 0, 5, 7, 6, 0};
  for (int64_t i = 0; i < BT_LENGTH(prices); i++) {
    bt_rigid_load loads[3] = {{0}};
    BT_ASSERT_EQUAL(
        bt_check_stretches(jobs, 1, 10, stretches, 3, terms, 3, &prices[i], loads).bound,
        bounds[i]);
  }
}

static void only_rigid_jobs_that_cover_a_stretch_count(void) {
  const bt_job jobs[] = {{0, 9, 9, 6}, {2, 5, 3, 6}, {3, 9, 6, 6}, {0, 4, 4, 6}, {0, 9, 8, 6}};
  bt_stretch stretch = {2, 5, 0, 0, {BT_RULE_HUGE, 0, ALL}};
  BT_ASSERT_EQUAL(stretched(INSTANCE(jobs, 10), &stretch, 1, NULL, 0).bound, 6);
}

static void extremes_are_exact(void) {
  const int64_t capacity = BT_CAPACITY_LIMIT - 1;
  const bt_job widest[] = {{-LAST_TIME, LAST_TIME, 2 * LAST_TIME, capacity - 1}, {0, 1, 1, 3}};
  const instance of = INSTANCE(widest, capacity);
  BT_ASSERT_EQUAL(weighed(of, BT_RULE_VOLUME, 0), INT64_MAX - 2);
  BT_ASSERT_EQUAL(weighed(of, BT_RULE_BIG, 0), LAST_TIME);
  BT_ASSERT_EQUAL(weighed(of, BT_RULE_STEPS, BT_MAX_PARTS), INT64_MAX - 1);
  BT_ASSERT_EQUAL(weighed(of, BT_RULE_CONFLICT, 1), INT64_MAX);
  BT_ASSERT_EQUAL(named(of, BT_RULE_VOLUME, 0, &(bt_named_interval){-LAST_TIME, 0, 0}, 1).bound,
                  INT64_MAX - 1);
  BT_ASSERT_EQUAL(one_stretch(of, (bt_term){BT_RULE_VOLUME, 0, ALL}, NULL, 0).bound, INT64_MAX - 1);
  BT_ASSERT_EQUAL(one_stretch(of, (bt_term){0}, &(bt_term){BT_RULE_CONFLICT, 1, ALL}, 1).bound,
                  INT64_MAX);
  const bt_job one_over[] = {{0, 1, 1, capacity}, {0, 1, 1, 1}};
  bt_stretch slot = {0, 1, 0, 0, {BT_RULE_MULTIPLES, 1, ALL}};
  BT_ASSERT_EQUAL(weighed(INSTANCE(one_over, capacity), BT_RULE_VOLUME, 0), 2);
  BT_ASSERT_EQUAL(stretched(INSTANCE(one_over, capacity), &slot, 1, NULL, 0).bound, 2);
  BT_ASSERT_EQUAL(named((instance){NULL, 0, 1}, BT_RULE_VOLUME, 0, NULL, 0).fault, 0);
  BT_ASSERT_EQUAL(stretched((instance){NULL, 0, 1}, NULL, 0, NULL, 0).fault, 0);
}

static void rounding_loses_little_on_low_jobs(void) {
  const bt_job jobs[] = {{0, 2000000000000, 1000000000000, 1}};
  bt_term thirds[] = {{BT_RULE_VOLUME, 0, ALL / 3},
                      {BT_RULE_THRESHOLD, 0, ALL / 3},
                      {BT_RULE_MULTIPLES, 0, ALL / 3}};
  const int64_t bound = one_stretch(INSTANCE(jobs, 1000), (bt_term){0}, thirds, 3).bound;
  CU_ASSERT(999999000 <= bound && bound <= 1000000000);
}

static void products_match_wide_arithmetic(void) {
  bt_random random = {1};
  BT_EACH_CASE(round, 100000, &random) {
    const int64_t scale =
        bt_random_between(&random, 1, INT64_MAX >> bt_random_between(&random, 0, 62));
    const int64_t weight = bt_random_between(&random, 0, scale);
    const int64_t amount =
        bt_random_between(&random, 0, INT64_MAX >> bt_random_between(&random, 0, 62));
    const int64_t carry = bt_random_between(&random, 0, scale - 1);
    const int64_t quotient = bt_quotient(amount, weight, carry, scale);
    const bt_int128 expected = (bt_int128)amount * weight + carry;
    BT_ASSERT_EQUAL(quotient, expected / scale);
    BT_ASSERT_EQUAL(bt_remainder(amount, weight, carry, scale, quotient), expected % scale);
  }
}

static void bad_rules_are_rejected_everywhere(void) {
  const bt_term bad[] = {{-1, 0, 1},
                         {BT_RULES, 0, 1},
                         {BT_RULE_VOLUME, 1, 1},
                         {BT_RULE_COUNT, 0, 1},
                         {BT_RULE_STEPS, BT_MAX_PARTS + 1, 1},
                         {BT_RULE_THRESHOLD, 4, 1},
                         {BT_RULE_MULTIPLES, 6, 1},
                         {BT_RULE_CONFLICT, -1, 1},
                         {BT_RULE_JOB, 7, 1}};
  const instance of = INSTANCE(ladder, 100);
  for (int64_t i = 0; i < BT_LENGTH(bad); i++) {
    bt_term term = bad[i];
    BT_ASSERT_EQUAL(named(of, term.rule, term.parameter, NULL, 0).fault,
                    BT_CERTIFICATE_BAD_WEIGHTS);
    BT_ASSERT_EQUAL(one_stretch(of, term, NULL, 0).fault, BT_CERTIFICATE_BAD_TERM);
    BT_ASSERT_EQUAL(one_stretch(of, (bt_term){0}, &term, 1).fault, BT_CERTIFICATE_BAD_TERM);
  }
}

static void bad_times_and_jobs_are_rejected(void) {
  static const struct {
    bt_named_interval second;
    bt_certificate_fault fault;
  } bad[] = {{{7, 7, 0}, BT_CERTIFICATE_BAD_TIMES},
             {{8, 7, 0}, BT_CERTIFICATE_BAD_TIMES},
             {{7, BT_TIME_LIMIT, 0}, BT_CERTIFICATE_BAD_TIMES},
             {{-BT_TIME_LIMIT, 7, 0}, BT_CERTIFICATE_BAD_TIMES},
             {{4, 7, 0}, BT_CERTIFICATE_OUT_OF_ORDER},
             {{-3, -1, 0}, BT_CERTIFICATE_OUT_OF_ORDER},
             {{5, 7, -1}, BT_CERTIFICATE_UNKNOWN_JOB},
             {{5, 7, 7}, BT_CERTIFICATE_UNKNOWN_JOB}};
  const instance of = INSTANCE(ladder, 100);
  for (int64_t i = 0; i < BT_LENGTH(bad); i++) {
    bt_named_interval intervals[] = {{0, 5, 0}, bad[i].second};
    const bt_certificate_result result = named(of, BT_RULE_NONE, 0, intervals, 2);
    BT_ASSERT_EQUAL(result.fault, bad[i].fault);
    CU_ASSERT_NSTRING_EQUAL(result.reason, "interval 2 ", 11);
    bt_stretch stretches[] = {{0, 5, 0, 0, {0}}, {intervals[1].start, intervals[1].end, 0, 0, {0}}};
    BT_ASSERT_EQUAL(stretched(of, stretches, 2, NULL, 0).fault,
                    intervals[1].job == 0 ? bad[i].fault : BT_CERTIFICATE_ACCEPTED);
  }
}

static void bad_terms_are_rejected(void) {
  static struct {
    int64_t rigid_share;
    bt_term terms[2];
    bt_certificate_fault fault;
  } bad[] = {
      {0, {{BT_RULE_HUGE, 0, ALL}, {BT_RULE_JOB, 0, 1}}, BT_CERTIFICATE_BAD_SHARES},
      {1, {{BT_RULE_HUGE, 0, ALL - 1}, {BT_RULE_JOB, 0, 1}}, BT_CERTIFICATE_BAD_SHARES},
      {0, {{BT_RULE_HUGE, 0, -1}, {BT_RULE_JOB, 0, ALL + 1}}, BT_CERTIFICATE_BAD_SHARES},
      {-1, {{0}, {0}}, BT_CERTIFICATE_BAD_SHARES},
      {ALL + 1, {{0}, {0}}, BT_CERTIFICATE_BAD_SHARES},
      {0, {{BT_RULE_JOB, 1, 1}, {BT_RULE_JOB, 1, 1}}, BT_CERTIFICATE_TERMS_OUT_OF_ORDER},
      {0, {{BT_RULE_JOB, 0, 1}, {BT_RULE_CONFLICT, 1, 1}}, BT_CERTIFICATE_TERMS_OUT_OF_ORDER},
      {0, {{BT_RULE_CONFLICT, 0, 1}, {BT_RULE_BIG, 0, 1}}, BT_CERTIFICATE_TERMS_OUT_OF_ORDER},
  };
  const instance of = INSTANCE(ladder, 100);
  for (int64_t i = 0; i < BT_LENGTH(bad); i++) {
    const bt_certificate_result result =
        one_stretch(of, (bt_term){BT_RULE_VOLUME, 0, bad[i].rigid_share}, bad[i].terms, 2);
    BT_ASSERT_EQUAL(result.fault, bad[i].fault);
    CU_ASSERT_NSTRING_EQUAL(result.reason, "stretch 1 ", 10);
  }
  bt_stretch ranges[] = {{0, 1, -1, 0, {0}}, {0, 1, 1, 0, {0}}, {0, 1, 0, 2, {0}}};
  for (int64_t i = 0; i < BT_LENGTH(ranges); i++) {
    BT_ASSERT_EQUAL(stretched(of, &ranges[i], 1, &(bt_term){0}, 1).fault, BT_CERTIFICATE_BAD_TERM);
  }
}

static void no_number_is_taken_on_trust(void) {
  const instance of = INSTANCE(ladder, 100);
  BT_ASSERT_EQUAL(verify(of, (bt_certificate){.rule = BT_RULE_HUGE, .claimed_bound = 1200}).bound,
                  1200);
  CU_ASSERT_STRING_EQUAL(
      verify(of, (bt_certificate){.rule = BT_RULE_HUGE, .claimed_bound = 1201}).reason,
      "it claims a bound of 1201, but shows only 1200");
  CU_ASSERT_STRING_EQUAL(verify(of, (bt_certificate){.job_count = 1}).reason,
                         "it is for 8 jobs, but the instance has 7");
  BT_ASSERT_EQUAL(named(of, BT_RULE_NONE, 0, NULL, -1).fault, BT_CERTIFICATE_BAD_SIZE);
  BT_ASSERT_EQUAL(stretched(of, NULL, 0, NULL, BT_MAX_CERTIFICATE_ITEMS + 1).fault,
                  BT_CERTIFICATE_BAD_SIZE);
  BT_ASSERT_EQUAL(named(INSTANCE(ladder, 80), BT_RULE_NONE, 0, NULL, 0).fault,
                  BT_CERTIFICATE_BAD_INSTANCE);
}

static void draw_jobs(bt_random *random, bt_job *jobs, instance of, int64_t horizon) {
  for (int64_t j = 0; j < of.n; j++) {
    const int64_t arrival = bt_random_between(random, 0, horizon - 1);
    const int64_t window = bt_random_between(random, 0, horizon - arrival);
    jobs[j] = (bt_job){arrival, arrival + window,
                       bt_min(window, bt_random_between(random, 0, window + window / 2)),
                       bt_random_between(random, 0, of.capacity)};
  }
}

static int64_t random_bound(bt_random *random, instance of, int64_t horizon) {
  bt_certificate certificate = bt_random_certificate(random, of.jobs, of.n, of.capacity, horizon);
  bt_certificate_result result;
  CU_ASSERT(bt_verify_certificate(of.jobs, of.n, of.capacity, &certificate, &result));
  BT_ASSERT_EQUAL(result.bound, bt_literal_bound(of.jobs, of.n, of.capacity, &certificate));
  bt_certificate_free(&certificate);
  return result.bound;
}

static void random_certificates_give_the_manuals_formula(void) {
  bt_random random = {2};
  bt_job jobs[12];
  BT_EACH_CASE(round, 6000, &random) {
    const int64_t horizon = bt_random_between(&random, 1, round % 10 ? 20 : 150);
    const instance of = {jobs, bt_random_between(&random, 1, BT_LENGTH(jobs)),
                         bt_random_between(&random, 1, round % 3 ? 24 : BT_CAPACITY_LIMIT - 1)};
    draw_jobs(&random, jobs, of, horizon);
    random_bound(&random, of, horizon);
  }
}

static void random_certificates_never_exceed_the_optimum(void) {
  enum { ROUNDS = 1000, HORIZON = 7 };
  bt_random random = {4};
  bt_job jobs[6];
  int met = 0;
  BT_EACH_CASE(round, ROUNDS, &random) {
    const int64_t capacity = bt_random_between(&random, 1, 24);
    const instance of = {jobs, bt_small_instance(&random, BT_LENGTH(jobs), HORIZON, capacity, jobs),
                         capacity};
    int64_t best = 0;
    for (int draw = 0; draw < 60; draw++) {
      best = bt_max(best, random_bound(&random, of, HORIZON));
    }
    const int64_t optimum = bt_brute_force_optimum(jobs, of.n, capacity);
    CU_ASSERT(best <= optimum);
    met += best == optimum;
  }
  /* Bounds far below the optimum would make this test empty. */
  CU_ASSERT(met > ROUNDS / 2);
}

BT_TEST_MAIN(BT_TEST(each_rule_has_its_known_value), BT_TEST(a_job_pays_for_its_cheapest_slots),
             BT_TEST(only_rigid_jobs_that_cover_a_stretch_count), BT_TEST(extremes_are_exact),
             BT_TEST(rounding_loses_little_on_low_jobs), BT_TEST(products_match_wide_arithmetic),
             BT_TEST(bad_rules_are_rejected_everywhere), BT_TEST(bad_times_and_jobs_are_rejected),
             BT_TEST(bad_terms_are_rejected), BT_TEST(no_number_is_taken_on_trust),
             BT_TEST(random_certificates_give_the_manuals_formula),
             BT_TEST(random_certificates_never_exceed_the_optimum))
