/* Lists a schedule's violations and counts its figures, in three passes that add to a report. */
#ifndef BT_VERIFIER_DRIVER_LIST_VIOLATIONS_H
#define BT_VERIFIER_DRIVER_LIST_VIOLATIONS_H

#include "driver/verify_schedule.h"

typedef struct {
  const bt_job *jobs;
  int64_t n;
  int64_t capacity;
  const bt_row *rows;
  int64_t m;
  bt_schedule_report *report;
} bt_listing;

/* Writes the numbers of the rows that run a known job on a known machine for some time, in rising
   order, and returns how many there are. */
int64_t bt_list_faults_of_rows(const bt_listing *listing, int32_t *usable);

/* `starts` holds the usable rows, sorted by job. */
void bt_list_faults_of_jobs(const bt_listing *listing, const int32_t *starts, int64_t count);

/* `events` holds their starts and ends, sorted by machine. Returns false when memory runs out. */
bool bt_list_faults_of_machines(const bt_listing *listing, const int32_t *events, int64_t count);

#endif
