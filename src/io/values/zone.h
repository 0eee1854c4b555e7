/* Time zones, from the system's TZif files (RFC 8536). The C library has only one zone, which
   belongs to the whole process. */
#ifndef BT_IO_VALUES_ZONE_H
#define BT_IO_VALUES_ZONE_H

#include "base/error.h"

typedef struct {
  int64_t from;   /* In seconds since 1970 began in UTC. */
  int64_t offset; /* Local time minus UTC. */
} bt_clock_change;

/* A zeroed zone is UTC. */
typedef struct {
  int64_t first_offset;
  bt_clock_change *changes;
  int64_t count, room;
} bt_zone;

/* Takes a name such as Europe/Oslo, or an offset such as +01:00. On failure the zone is UTC. */
bt_status bt_zone_open(bt_zone *zone, const char *name, bt_error *error);
void bt_zone_close(bt_zone *zone);

int64_t bt_zone_offset(const bt_zone *zone, int64_t instant);

/* How often the clocks showed a local time: 0 if they skipped it, and 2 if they went back over it.
   The first and the last offset that give it go to `offsets`; for 0, both are the one before. */
int bt_zone_readings(const bt_zone *zone, int64_t local, int64_t offsets[2]);

#endif
