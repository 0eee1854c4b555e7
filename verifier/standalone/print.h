/* Writes the verdict to standard output. */
#ifndef BT_STANDALONE_PRINT_H
#define BT_STANDALONE_PRINT_H

#include "driver/verify_schedule.h"
#include "standalone/load.h"

typedef struct {
  bt_plain_jobs jobs;
  bool has_schedule;
  bt_plain_schedule schedule;
  bt_schedule_report report;
  bool has_certificate;
  bool certificate_accepted;
  bt_certificate_result certificate;
} bt_findings;

void bt_print_findings(const bt_findings *findings);
void bt_print_findings_as_json(const bt_findings *findings);

/* The instance that the checkers would be given, as a plain jobs file. */
void bt_print_plain_jobs(const bt_plain_jobs *jobs);

#endif
