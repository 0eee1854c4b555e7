#include "io/dates.h"

#include "io/values/days.h"
#include "io/values/notation.h"
#include "model.h"

#include <inttypes.h>
#include <stdio.h>

enum { TM_FIRST_YEAR = 1900 };

bt_status bt_dates_open(bt_dates *dates, const bt_file_facts *file, bt_error *error) {
  *dates = (bt_dates){.file = *file};
  bt_error cause;
  const bt_status status =
      file->zone[0] ? bt_zone_open(&dates->zone, file->zone, &cause) : BT_BAD_INPUT;
  if (status == BT_EXHAUSTED)
    return bt_fail_memory(error);
  if (status != BT_OK)
    snprintf(dates->file.zone, sizeof dates->file.zone, "UTC");
  return BT_OK;
}

void bt_dates_close(bt_dates *dates) {
  bt_zone_close(&dates->zone);
}

bool bt_local_time(const bt_dates *dates, int64_t time, struct tm *local) {
  const bt_file_facts *const file = &dates->file;
  if (!file->has_dates)
    return false;
  const int64_t instant =
      file->epoch + time / file->units_per_second - (time % file->units_per_second < 0);
  if (instant >= BT_TIME_LIMIT)
    return false;
  const time_t shown = instant + bt_zone_offset(&dates->zone, instant);
  return gmtime_r(&shown, local) && local->tm_year > -TM_FIRST_YEAR &&
         local->tm_year <= BT_LAST_YEAR - TM_FIRST_YEAR;
}

static bool to_time(const bt_dates *dates, int64_t seconds, bool is_local, int64_t *time) {
  int64_t offsets[2] = {0};
  if (is_local)
    bt_zone_readings(&dates->zone, seconds, offsets);
  const bt_int128 units =
      ((bt_int128)seconds - offsets[0] - dates->file.epoch) * dates->file.units_per_second;
  if (!dates->file.has_dates || units >= BT_TIME_LIMIT || units <= -BT_TIME_LIMIT)
    return false;
  *time = (int64_t)units;
  return true;
}

bool bt_time_of_local(const bt_dates *dates, struct tm local, int64_t *time) {
  return to_time(dates, timegm(&local), true, time);
}

bt_time_text bt_show_time(const bt_dates *dates, int64_t time) {
  bt_time_text shown;
  struct tm local;
  if (bt_local_time(dates, time, &local))
    strftime(shown.text, sizeof shown.text, "%F %T", &local);
  else
    snprintf(shown.text, sizeof shown.text, "%" PRId64, time);
  return shown;
}

bt_status bt_parse_time_option(const bt_dates *dates, const char *option, const char *text,
                               int64_t *time, bt_error *error) {
  const bt_substring whole = bt_trim(bt_substring_of(text));
  bt_substring digits = whole;
  const bool negative = !bt_skip(&digits, "+") && bt_skip(&digits, "-");
  if (bt_plain_integer(digits, time)) {
    *time = negative ? -*time : *time;
    return BT_OK;
  }
  bt_notation notation = {0};
  bt_value date;
  if (bt_parse_date(whole, &notation, &date) == BT_PARSED && date.value.denominator == 1 &&
      to_time(dates, date.value.numerator, date.is_local, time))
    return BT_OK;
  return bt_fail(error, BT_BAD_INPUT, "--%s is '%s'; give a whole number below 2^62 in size%s",
                 option, text,
                 dates->file.has_dates ? ", or a date such as 2026-03-01T08:00"
                                       : ", as the jobs' times are not dates");
}
