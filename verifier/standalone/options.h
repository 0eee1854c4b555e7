/* The command line of busytime-verify. */
#ifndef BT_STANDALONE_OPTIONS_H
#define BT_STANDALONE_OPTIONS_H

#include "standalone/reader/numbers.h"

typedef struct {
  const char *jobs;
  const char *schedule;    /* May be NULL. */
  const char *certificate; /* May be NULL. */
  bool has_capacity;
  bt_quotient capacity;
  bool huge_tiny;
  bool json;
  int64_t max_violations;
} bt_verify_options;

/* Ends the program after --help, --version or bad usage. */
bt_verify_options bt_parse_verify_options(int count, char **words);

#endif
