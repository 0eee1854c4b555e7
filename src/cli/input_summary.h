/* The part of a summary that shows what was understood of the file of jobs. */
#ifndef BT_CLI_INPUT_SUMMARY_H
#define BT_CLI_INPUT_SUMMARY_H

#include "base/instance.h"

#include <jansson.h>
#include <stdio.h>

/* Neither does anything for jobs that came from no file. */
void bt_print_input_summary(FILE *stream, const bt_instance *instance);
/* Adds the key "input". On any failure the object becomes NULL, as with bt_json_set. */
void bt_json_input_summary(json_t **object, const bt_instance *instance);

#endif
