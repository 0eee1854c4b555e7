/* The command line of busytime-verify. */
#ifndef BT_STANDALONE_OPTIONS_H
#define BT_STANDALONE_OPTIONS_H

#include "reader/numbers.h"

/* What was not given is NULL, false or 0. */
typedef struct {
  const char *jobs, *schedule, *certificate, *capacity, *max_violations;
  bool huge_tiny, wide, no_moves, json;
  int64_t machines;
} bt_verify_options;

/* Ends the program after --help, --version or bad usage. */
bt_verify_options bt_parse_verify_options(int count, char **words);

#endif
