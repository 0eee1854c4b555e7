#include "base/memory.h"
#include "base/random.h"
#include "io/dates.h"
#include "io/values/days.h"
#include "support/harness.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Both hemispheres, half hours, a negative summer time, and changes outside 0 to 24 hours. */
static const char *const names[] = {"Europe/Oslo",         "America/New_York", "Asia/Kolkata",
                                    "Europe/Dublin",       "America/Nuuk",     "Asia/Jerusalem",
                                    "Australia/Lord_Howe", "Pacific/Apia",     "America/Santiago"};

static void check_instant(const bt_zone *zone, time_t instant) {
  struct tm local;
  localtime_r(&instant, &local);
  int64_t offsets[2];
  const int readings = bt_zone_readings(zone, instant + local.tm_gmtoff, offsets);
  if (!BT_ASSERT_EQUAL(bt_zone_offset(zone, instant), local.tm_gmtoff) ||
      !BT_ASSERT_EQUAL(readings, 1 + (offsets[0] != offsets[1])) ||
      !BT_ASSERT_EQUAL(offsets[0] == local.tm_gmtoff || offsets[1] == local.tm_gmtoff, true))
    fprintf(stderr, "  in %s at %ld\n", getenv("TZ"), instant);
}

static void zones_agree_with_the_c_library(void) {
  const int64_t end = 130 * INT64_C(365) * BT_DAY;
  bt_random random = {1};
  for (int64_t i = 0; i < BT_LENGTH(names); i++) {
    bt_zone zone;
    bt_error error;
    BT_ASSERT_EQUAL(bt_zone_open(&zone, names[i], &error), BT_OK);
    setenv("TZ", names[i], 1);
    tzset();
    for (int64_t k = 0; k < zone.count && zone.changes[k].from < end; k++) {
      check_instant(&zone, zone.changes[k].from - 1);
      check_instant(&zone, zone.changes[k].from);
    }
    BT_EACH_CASE(trial, 500, &random)
      check_instant(&zone, bt_random_between(&random, 0, end));
    bt_zone_close(&zone);
  }
}

static void other_files_are_no_zones(void) {
  static const char *const others[] = {"", "Europe", "../zoneinfo/UTC", "leapseconds", "CEST"};
  for (int64_t i = 0; i < BT_LENGTH(others); i++) {
    bt_zone zone;
    bt_error error;
    BT_ASSERT_EQUAL(bt_zone_open(&zone, others[i], &error), BT_BAD_INPUT);
  }
}

static void times_and_dates_go_both_ways(void) {
  const bt_file_facts file = {
      .units_per_second = 10, .has_dates = true, .epoch = 843480031, .zone = "Europe/Stockholm"};
  bt_dates dates;
  bt_error error;
  int64_t time = 0;
  BT_ASSERT_EQUAL(bt_dates_open(&dates, &file, &error), BT_OK);
  BT_ASSERT_EQUAL(strcmp(bt_show_time(&dates, -1).text, "1996-09-23 14:00:30"), 0);
  BT_ASSERT_EQUAL(bt_parse_time_option(&dates, "to", "1996-09-23 14:01", &time, &error), BT_OK);
  BT_ASSERT_EQUAL(time, 290);
  BT_ASSERT_EQUAL(bt_parse_time_option(&dates, "to", "1996-09-23T12:02Z", &time, &error), BT_OK);
  BT_ASSERT_EQUAL(time, 890);
  struct tm local;
  BT_ASSERT_EQUAL(bt_local_time(&dates, 0, &local), true);
  local.tm_mday += 60;
  BT_ASSERT_EQUAL(bt_time_of_local(&dates, local, &time), true);
  BT_ASSERT_EQUAL(time, 10 * (60 * (int64_t)BT_DAY + BT_HOUR));
  bt_dates_close(&dates);
}

BT_TEST_MAIN(BT_TEST(zones_agree_with_the_c_library), BT_TEST(other_files_are_no_zones),
             BT_TEST(times_and_dates_go_both_ways))
