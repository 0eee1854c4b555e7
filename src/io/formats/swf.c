/* The Standard Workload Format of the Parallel Workloads Archive. */
#include "io/formats/formats.h"

#include <stdio.h>

enum { ID, SUBMIT, WAIT, RUN_TIME, ALLOCATED, REQUESTED = 7, STATUS = 10, FIELDS_USED };

static bt_status read_comment(bt_job_source *source, bt_substring line, bt_error *error) {
  while (bt_skip(&line, ";") || bt_skip_blanks(&line)) {
  }
  const char *const colon = memchr(line.text, ':', line.length);
  if (!colon)
    return BT_OK;
  const bt_substring label = bt_trim(bt_take(&line, (size_t)(colon - line.text)));
  bt_skip(&line, ":");
  /* More may follow, such as the sizes of partitions. */
  const bt_substring value = bt_take_word(&line);
  bt_file_facts *const facts = &source->facts;
  if (bt_is_one_of(label, "maxnodes"))
    bt_plain_integer(value, &facts->max_nodes);
  if (bt_is_one_of(label, "unixstarttime"))
    facts->has_dates = bt_plain_integer(value, &facts->epoch);
  if (bt_is_one_of(label, "timezonestring") && value.length < sizeof facts->zone)
    snprintf(facts->zone, sizeof facts->zone, "%.*s", (int)value.length, value.text);
  if (!bt_is_one_of(label, "maxprocs") || value.length == 0 || bt_peek(value) == '-')
    return BT_OK;
  bt_plain_integer(value, &facts->max_procs);
  return bt_state_capacity(&source->input, value, &source->capacity, error);
}

static bt_status open_swf(bt_job_source *source, bt_error *error) {
  bt_input *const input = &source->input;
  source->counts_processors = input->in_seconds = true;
  for (;;) {
    bt_substring line;
    bt_text_mark(&input->text);
    bt_status status = bt_text_line(&input->text, &line, error);
    input->line = input->text.place.line;
    if (status == BT_OK && !line.text && input->line == 0)
      return bt_fail_at(error, input->text.name, 1, "the file is empty; give a log with jobs");
    if (status != BT_OK || !line.text)
      return status;
    line = bt_trim(line);
    if (line.length > 0 && bt_peek(line) != ';') {
      bt_text_rewind(&input->text);
      return BT_OK;
    }
    status = read_comment(source, line, error);
    if (status != BT_OK)
      return status;
  }
}

/* -1 means unknown, and some logs write it as -1.00. */
static bt_status find_sign(bt_input *input, bt_substring field, const char *what, int *sign,
                           bt_error *error) {
  bt_value value = {.value.numerator = -1};
  bt_status status = BT_OK;
  if (!bt_plain_integer(field, &value.value.numerator) &&
      !(field.length == 2 && memcmp(field.text, "-1", 2) == 0))
    status = bt_input_number(input, field, what, &value, error);
  *sign = (value.value.numerator > 0) - (value.value.numerator < 0);
  return status;
}

static bt_status read_job(bt_input *input, const bt_substring *fields, bt_raw_job *raw,
                          bt_error *error) {
  static const char *const names[] = {[SUBMIT] = "submit time",
                                      [WAIT] = "wait time",
                                      [RUN_TIME] = "run time",
                                      [ALLOCATED] = "allocated processors"};
  int signs[FIELDS_USED] = {0};
  bt_status status = BT_OK;
  for (int field = SUBMIT; field <= ALLOCATED && status == BT_OK; field++)
    status = find_sign(input, fields[field], names[field], &signs[field], error);
  const int size = signs[ALLOCATED] > 0 ? ALLOCATED : REQUESTED;
  if (status == BT_OK && size == REQUESTED)
    status = find_sign(input, fields[size], "requested processors", &signs[size], error);
  if (status != BT_OK)
    return status;
  input->fault = bt_is_one_of(fields[STATUS], "2 3 4") ? BT_FAULT_PARTIAL_RUN
                 : signs[RUN_TIME] <= 0                ? BT_FAULT_NO_RUN_TIME
                 : signs[size] <= 0                    ? BT_FAULT_NO_SIZE
                                                       : BT_NO_FAULT;
  if (input->fault != BT_NO_FAULT)
    return BT_OK;
  if (signs[SUBMIT] < 0)
    return bt_reject(input, BT_FAULT_EMPTY, error, "the submit time is unknown; fill it in");
  int64_t wait = 0;
  int64_t run_time = 0;
  status = bt_input_time(input, fields[SUBMIT], BT_FIELD_ARRIVAL, &raw->arrival, error);
  if (status == BT_OK && signs[WAIT] > 0)
    status = bt_input_time(input, fields[WAIT], BT_FIELD_DEADLINE, &wait, error);
  if (status == BT_OK)
    status = bt_input_time(input, fields[RUN_TIME], BT_FIELD_PROCESSING, &run_time, error);
  raw->id = fields[ID];
  raw->height = fields[size];
  raw->processing = run_time;
  raw->has_start = true;
  raw->start = raw->arrival + wait;
  raw->deadline = (bt_int128)raw->arrival + wait + run_time;
  return status;
}

static bt_status next_in_swf(bt_job_source *source, bt_raw_job *raw, bt_error *error) {
  bt_input *const input = &source->input;
  bt_substring line;
  bt_status status = BT_OK;
  input->text.marked = false;
  do
    status = bt_input_line(input, &line, error);
  while (status == BT_OK && bt_peek(line) == ';');
  raw->exists = line.text != NULL;
  if (status != BT_OK || !raw->exists)
    return status;
  raw->number = ++source->row_count;
  bt_substring fields[FIELDS_USED];
  for (int field = 0; field < FIELDS_USED; field++) {
    fields[field] = bt_take_word(&line);
    if (fields[field].length == 0)
      return bt_reject(input, BT_FAULT_SHAPE, error,
                       "the row has %d of SWF's 18 fields; complete it, or give another --format",
                       field);
  }
  return read_job(input, fields, raw, error);
}

const bt_job_format bt_swf_format = {open_swf, next_in_swf};
