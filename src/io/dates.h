/* Shows an instance's times as dates in its file's zone, and reads dates as its times. */
#ifndef BT_IO_DATES_H
#define BT_IO_DATES_H

#include "base/file_facts.h"
#include "io/values/zone.h"

#include <time.h>

typedef struct {
  bt_file_facts file; /* Its zone is "UTC" if the file's is not known, or unknown to the system. */
  bt_zone zone;
} bt_dates;

/* Fails only when memory runs out, and then needs no closing. */
bt_status bt_dates_open(bt_dates *dates, const bt_file_facts *file, bt_error *error);
void bt_dates_close(bt_dates *dates);

/* What the clocks showed. False if the times are not dates, or the year is not from 1 to 9999. */
bool bt_local_time(const bt_dates *dates, int64_t time, struct tm *local);

/* The first time at which the clocks showed this. As in mktime, a field may run over its range.
   False if the times are not dates, or it is past their limit. */
bool bt_time_of_local(const bt_dates *dates, struct tm local, int64_t *time);

typedef struct {
  char text[32];
} bt_time_text;

/* As "2026-03-01 08:00:00", or as a number where bt_local_time fails. */
bt_time_text bt_show_time(const bt_dates *dates, int64_t time);

/* Reads the value of --`option`: a whole number, which is a time as it is, or a date. */
bt_status bt_parse_time_option(const bt_dates *dates, const char *option, const char *text,
                               int64_t *time, bt_error *error);

#endif
