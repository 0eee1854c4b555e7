/* What all readers share: the text, the way it writes values, and the faults of its rows. */
#ifndef BT_IO_INPUT_H
#define BT_IO_INPUT_H

#include "io/text/text.h"
#include "io/values/notation.h"

/* Why a row is not a job. */
typedef enum {
  BT_NO_FAULT,
  /* Errors, unless --skip-invalid is given. */
  BT_FAULT_SHAPE,
  BT_FAULT_EMPTY,
  BT_FAULT_UNREADABLE,
  BT_FAULT_RANGE,
  BT_FAULT_NEGATIVE,
  BT_FAULT_WINDOW,
  BT_FAULT_TOO_TALL,
  BT_FAULT_TOTALS,
  /* Rows of a log that are always skipped. */
  BT_FAULT_NO_RUN_TIME,
  BT_FAULT_NO_SIZE,
  BT_FAULT_PARTIAL_RUN,
  BT_FAULT_JOB_STEP,
  BT_FAULT_NEVER_RAN,
  BT_FAULT_UNFINISHED,
  BT_FAULT_COUNT
} bt_fault;

typedef struct {
  bt_text text;
  bt_read_options options;
  bool is_schedule;
  bool may_look_ahead;
  bt_notation notation;
  int64_t line;   /* Where the current row starts. */
  bt_fault fault; /* Set beside an error that concerns that row alone. */
  int64_t first_date_line, first_offset_line;
  int64_t rounded_times;
  bool in_seconds; /* The format says so, or a date or a duration has shown it. */
} bt_input;

/* Fails at the current row: for good, or in a way that --skip-invalid passes over. */
#define bt_refuse(input, error, ...)                                                               \
  bt_fail_at((error), (input)->text.name, (input)->line, __VA_ARGS__)
#define bt_reject(input, reason, error, ...)                                                       \
  ((input)->fault = (reason), bt_refuse((input), (error), __VA_ARGS__))

/* The options may be NULL. Close input->text whatever the status. */
bt_status bt_input_open(bt_input *input, bt_location location, const bt_read_options *options,
                        bool is_schedule, const bt_monitor *monitor, const bt_waiter *waiter,
                        bt_error *error);

/* The next line that is not blank, trimmed. Its text is NULL after the last. */
bt_status bt_input_line(bt_input *input, bt_substring *line, bt_error *error);

/* Whether the cell is empty, or holds a word such as NaN or None. */
bool bt_is_missing(bt_substring cell);

/* Learns from a cell how the file writes numbers and dates. */
void bt_input_observe(bt_input *input, bt_substring cell);

/* `what` names the cell in messages. A size beyond 63 bits comes back as the largest there is. */
bt_status bt_input_number(bt_input *input, bt_substring cell, const char *what, bt_value *value,
                          bt_error *error);

/* In the instance's unit. It lies within BT_TIME_LIMIT, unless the field is processing. */
bt_status bt_input_any_time(bt_input *input, bt_substring cell, bt_field field, int64_t *time,
                            bt_error *error);

/* The same, but quick for a plain integer in a file of plain integers. */
__attribute__((always_inline)) static inline bt_status
bt_input_time(bt_input *input, bt_substring cell, bt_field field, int64_t *time, bt_error *error) {
  const bool is_settled = input->first_offset_line || field == BT_FIELD_PROCESSING;
  if (is_settled && input->options.time_scale == 1 && bt_plain_integer(cell, time))
    return BT_OK;
  return bt_input_any_time(input, cell, field, time, error);
}

#endif
