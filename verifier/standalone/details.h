/* What is printed beside the verdict: its reasons, and the counts of moves. */
#ifndef BT_STANDALONE_DETAILS_H
#define BT_STANDALONE_DETAILS_H

#include "standalone/findings.h"

void bt_print_schedule_details(const bt_findings *findings, bool json);
void bt_print_certificate_details(const bt_findings *findings, bool json);
void bt_end_json_with_violations(const bt_findings *findings);

/* The instance that the checkers would be given, as a plain jobs file. */
void bt_print_plain_jobs(const bt_plain_jobs *jobs);

#endif
