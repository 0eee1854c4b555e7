/* An audit's findings as a table, as JSON and as JUnit XML. */
#ifndef BT_CLI_AUDIT_SUMMARY_H
#define BT_CLI_AUDIT_SUMMARY_H

#include "audit/audit.h"

#include <stdio.h>

typedef struct {
  bt_audit audit;
  bool interrupted;
  bool lacks_optima;            /* That --require-optima asked for. */
  bt_label saved_as[BT_CLAIMS]; /* Empty where no violating instance was saved. */
} bt_audit_outcome;

void bt_print_audit_table(FILE *stream, const bt_audit_outcome *outcome);
bt_status bt_print_audit_json(FILE *stream, const bt_audit_outcome *outcome, bt_error *error);
void bt_print_audit_junit(FILE *stream, const bt_audit_outcome *outcome);

#endif
