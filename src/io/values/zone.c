#include "io/values/zone.h"

#include "base/memory.h"
#include "io/values/days.h"
#include "io/values/notation.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

enum { HEADER_SIZE = 44, COUNTS_AT = 20, TYPE_SIZE = 6, LARGEST_FILE = 1 << 16, THURSDAY = 4 };
enum { UT_FLAGS, STANDARD_FLAGS, LEAP_SECONDS, CHANGES, TYPES, LETTERS, COUNTS };

/* When in each year the clocks change, as in the "M3.5.0/3" of POSIX. */
typedef struct {
  int64_t month, week, weekday, time;
} yearly_change;

static int64_t big_endian(const char *bytes, int size) {
  uint64_t value = (unsigned char)bytes[0] >= 0x80 ? UINT64_MAX : 0;
  for (int at = 0; at < size; at++)
    value = value << 8 | (unsigned char)bytes[at];
  return (int64_t)value;
}

/* Takes a header and its block, whose times have `time_size` bytes. */
static bool take_block(bt_substring *file, int time_size, int64_t *counts, const char **block) {
  if (file->length < HEADER_SIZE || memcmp(file->text, "TZif", 4) != 0)
    return false;
  const char *const header = bt_take(file, HEADER_SIZE).text;
  for (int64_t i = 0; i < COUNTS; i++)
    counts[i] = (uint32_t)big_endian(header + COUNTS_AT + 4 * i, 4);
  const int64_t size = counts[CHANGES] * (time_size + 1) + counts[TYPES] * TYPE_SIZE +
                       counts[LETTERS] + counts[STANDARD_FLAGS] + counts[UT_FLAGS];
  if (counts[LEAP_SECONDS] > 0 || counts[TYPES] == 0 || (size_t)size > file->length)
    return false;
  *block = bt_take(file, (size_t)size).text;
  return true;
}

static bt_status add_change(bt_zone *zone, int64_t from, int64_t offset) {
  if (zone->count > 0 && from <= zone->changes[zone->count - 1].from)
    return BT_OK;
  if (!BT_RESERVE(zone->changes, zone->room, zone->count + 1))
    return BT_EXHAUSTED;
  zone->changes[zone->count++] = (bt_clock_change){from, offset};
  return BT_OK;
}

static bool take_number(bt_substring *text, int64_t most, int64_t *value) {
  return bt_plain_integer(bt_take_digits(text), value) && *value <= most;
}

static bool take_hours(bt_substring *text, int64_t *seconds) {
  enum { MOST_HOURS = 167 };
  const bool negative = !bt_skip(text, "+") && bt_skip(text, "-");
  *seconds = 0;
  for (int64_t unit = BT_HOUR; unit > 0 && (unit == BT_HOUR || bt_skip(text, ":")); unit /= 60) {
    int64_t count = 0;
    if (!take_number(text, MOST_HOURS, &count))
      return false;
    *seconds += (negative ? -count : count) * unit;
  }
  return true;
}

static void skip_abbreviation(bt_substring *text) {
  const bool is_quoted = bt_skip(text, "<");
  while (is_quoted ? text->length > 0 && !bt_skip(text, ">") : bt_is_letter(bt_peek(*text)))
    bt_take(text, 1);
}

static bool take_yearly_change(bt_substring *text, yearly_change *change) {
  change->time = 2 * (int64_t)BT_HOUR;
  return bt_skip(text, ",m") && take_number(text, 12, &change->month) && bt_skip(text, ".") &&
         take_number(text, 5, &change->week) && bt_skip(text, ".") &&
         take_number(text, 6, &change->weekday) && change->month > 0 && change->week > 0 &&
         (!bt_skip(text, "/") || take_hours(text, &change->time));
}

static int64_t local_time_of(yearly_change change, int64_t year) {
  int64_t days = 0;
  bt_count_days((bt_date){year, change.month, 1}, &days);
  const int64_t day = 1 + ((change.weekday - THURSDAY - days) % 7 + 7) % 7 + 7 * (change.week - 1);
  /* Week 5 means the last. */
  if (!bt_count_days((bt_date){year, change.month, day}, &days))
    bt_count_days((bt_date){year, change.month, day - 7}, &days);
  return days * BT_DAY + change.time;
}

/* The file's last line, such as CET-1CEST,M3.5.0,M10.5.0/3, governs the years after its list. */
static bt_status add_later_changes(bt_zone *zone, bt_substring line) {
  int64_t winter = 0; /* POSIX counts westwards. */
  yearly_change forward;
  yearly_change back;
  bt_skip(&line, "\n");
  skip_abbreviation(&line);
  if (!take_hours(&line, &winter) || bt_peek(line) == '\n')
    return BT_OK;
  skip_abbreviation(&line);
  int64_t summer = winter - BT_HOUR;
  if ((bt_peek(line) != ',' && !take_hours(&line, &summer)) ||
      !take_yearly_change(&line, &forward) || !take_yearly_change(&line, &back))
    return BT_BAD_INPUT;
  bt_status status = BT_OK;
  for (int64_t year = 1970; year <= BT_LAST_YEAR && status == BT_OK; year++) {
    const bt_clock_change both[] = {{local_time_of(forward, year) + winter, -summer},
                                    {local_time_of(back, year) + summer, -winter}};
    const int first = both[1].from < both[0].from;
    for (int i = 0; i < 2 && status == BT_OK; i++)
      status = add_change(zone, both[i ^ first].from, both[i ^ first].offset);
  }
  return status;
}

static bt_status parse_file(bt_zone *zone, bt_substring file) {
  int64_t counts[COUNTS];
  const char *times = NULL;
  if (!take_block(&file, 4, counts, &times) || !take_block(&file, 8, counts, &times))
    return BT_BAD_INPUT;
  const char *const type_numbers = times + 8 * counts[CHANGES];
  const char *const types = type_numbers + counts[CHANGES];
  zone->first_offset = big_endian(types, 4);
  bt_status status = BT_OK;
  for (int64_t i = 0; i < counts[CHANGES] && status == BT_OK; i++) {
    const int64_t type = (unsigned char)type_numbers[i];
    status = type < counts[TYPES] ? add_change(zone, big_endian(times + 8 * i, 8),
                                               big_endian(types + TYPE_SIZE * type, 4))
                                  : BT_BAD_INPUT;
  }
  return status == BT_OK ? add_later_changes(zone, file) : status;
}

static bt_status read_file(bt_zone *zone, const char *name) {
  /* An SWF header gives a name too, which must not lead out of the folder. */
  if (strchr(name, '.'))
    return BT_BAD_INPUT;
  const char *const folder = secure_getenv("TZDIR");
  char path[PATH_MAX];
  snprintf(path, sizeof path, "%s/%s", folder && *folder ? folder : "/usr/share/zoneinfo", name);
  FILE *const file = fopen(path, "rbe");
  if (!file)
    return errno == ENOMEM ? BT_EXHAUSTED : BT_BAD_INPUT;
  char *const bytes = BT_NEW(char, LARGEST_FILE);
  const bt_status status =
      bytes ? parse_file(zone, (bt_substring){bytes, fread(bytes, 1, LARGEST_FILE, file)})
            : BT_EXHAUSTED;
  free(bytes);
  fclose(file);
  return status;
}

bt_status bt_zone_open(bt_zone *zone, const char *name, bt_error *error) {
  *zone = (bt_zone){0};
  if (*name && bt_parse_offset(bt_substring_of(name), &zone->first_offset) == BT_PARSED)
    return BT_OK;
  const bt_status status = read_file(zone, name);
  if (status == BT_OK)
    return BT_OK;
  bt_zone_close(zone);
  if (status == BT_EXHAUSTED)
    return bt_fail_memory(error);
  return bt_fail(error, BT_BAD_INPUT,
                 "--timezone '%s' is unknown; give an offset such as +01:00, or a name such as "
                 "Europe/Oslo, which needs the package tzdata",
                 name);
}

void bt_zone_close(bt_zone *zone) {
  free(zone->changes);
  *zone = (bt_zone){0};
}

int64_t bt_zone_offset(const bt_zone *zone, int64_t instant) {
  int64_t past = 0;
  for (int64_t most = zone->count; past < most;) {
    const int64_t middle = past + (most - past) / 2;
    if (zone->changes[middle].from <= instant)
      past = middle + 1;
    else
      most = middle;
  }
  return past > 0 ? zone->changes[past - 1].offset : zone->first_offset;
}

int bt_zone_readings(const bt_zone *zone, int64_t local, int64_t offsets[2]) {
  const int64_t before = bt_zone_offset(zone, local - BT_DAY);
  const int64_t after = bt_zone_offset(zone, local + BT_DAY);
  const bool fits_before = bt_zone_offset(zone, local - before) == before;
  const bool fits_after = after != before && bt_zone_offset(zone, local - after) == after;
  offsets[0] = fits_after && !fits_before ? after : before;
  offsets[1] = fits_after ? after : before;
  return fits_before + fits_after;
}
