/* The Gregorian calendar. */
#ifndef BT_IO_VALUES_DAYS_H
#define BT_IO_VALUES_DAYS_H

#include <stdbool.h>
#include <stdint.h>

enum { BT_MINUTE = 60, BT_HOUR = 3600, BT_DAY = 86400, BT_LAST_YEAR = 9999 };

typedef struct {
  int64_t year, month, day;
} bt_date;

/* The days from the start of 1970 to the date. False if there is no such date. */
static inline bool bt_count_days(bt_date when, int64_t *days) {
  enum { DAYS_TO_1970 = 719162 };
  static const int64_t before[] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365};
  const bool leap = when.year % 4 == 0 && (when.year % 100 != 0 || when.year % 400 == 0);
  if (when.year < 1 || when.month < 1 || when.month > 12 || when.day < 1 ||
      when.day > before[when.month] - before[when.month - 1] + (leap && when.month == 2))
    return false;
  const int64_t years = when.year - 1;
  *days = years * 365 + years / 4 - years / 100 + years / 400 + before[when.month - 1] +
          (leap && when.month > 2) + when.day - 1 - DAYS_TO_1970;
  return true;
}

#endif
