/* Explains a verdict: lists a schedule's violations, and counts its figures. */
#ifndef BT_VERIFIER_DRIVER_LIST_VIOLATIONS_H
#define BT_VERIFIER_DRIVER_LIST_VIOLATIONS_H

#include "driver/find_hints.h"
#include "driver/verify.h"

typedef struct {
  const bt_job *jobs;
  int64_t n;
  int64_t capacity;
  const bt_constraints *constraints;
  const bt_row *rows;
  int64_t m;
  bt_schedule_report *report;
} bt_listing;

/* Adds to the report all but its verdict, which must be there, and its busy time. */
void bt_list_violations(const bt_listing *listing, const bt_sorted_schedule *sorted);

#endif
