/* Jobs in a table: the jobs CSV, any log with a header, and the output of Slurm's sacct. */
#include "io/formats/formats.h"

#include <inttypes.h>

static bt_status open_table(bt_job_source *source, bt_error *error) {
  bt_table *const table = &source->table;
  const bt_status status = bt_table_open(table, &source->input, error);
  if (status != BT_OK)
    return status;
  source->capacity = table->capacity;
  source->counts_processors = table->columns.kind == BT_TABLE_OF_SACCT;
  if (source->counts_processors) {
    source->facts.format = bt_format_names[BT_FORMAT_SACCT];
    source->input.in_seconds = true;
  }
  /* A column left over may be the arrival, under a name that is not known here. */
  int64_t used = 0;
  for (bt_field field = 0; field < BT_FIELD_COUNT; field++)
    used += bt_table_has(table, field);
  if (!bt_table_has(table, BT_FIELD_ARRIVAL) && table->named_width > used)
    bt_text_notice(&source->input.text, 0,
                   "no arrival column, so each job arrives at its start; --column arrival=NAME "
                   "names one");
  return BT_OK;
}

/* The 4 of "billing=4,cpu=4,mem=8G", or the whole cell if it is no such list. */
static bt_substring processors_in(bt_substring cell) {
  for (bt_substring rest = cell; rest.length > 0; bt_skip(&rest, ",")) {
    const char *const comma = memchr(rest.text, ',', rest.length);
    bt_substring item = bt_take(&rest, comma ? (size_t)(comma - rest.text) : rest.length);
    if (bt_skip(&item, "cpu="))
      return item;
  }
  return cell;
}

static bt_substring cell_at(const bt_table *table, int64_t column) {
  return column != BT_NO_COLUMN && column < table->row.count ? table->row.cells[column]
                                                             : bt_substring_of("");
}

/* As in 12.batch, 12_3.0 or 12.0+1, but not the 12.server of other schedulers. */
static bool is_step(bt_substring id) {
  const char *const point = memchr(id.text, '.', id.length);
  if (!point)
    return false;
  bt_take(&id, (size_t)(point - id.text) + 1);
  return bt_is_digit(bt_peek(id)) || bt_skip(&id, "bat") || bt_skip(&id, "ext") ||
         bt_skip(&id, "int");
}

static bool lacks(const bt_table *table, bt_field field) {
  return bt_table_has(table, field) && bt_is_missing(bt_table_cell(table, field));
}

static bt_fault sacct_fault(const bt_table *table) {
  if (is_step(cell_at(table, table->columns.step_column)))
    return BT_FAULT_JOB_STEP;
  if (lacks(table, BT_FIELD_START))
    return BT_FAULT_NEVER_RAN;
  return lacks(table, BT_FIELD_END) ? BT_FAULT_UNFINISHED : BT_NO_FAULT;
}

/* Slurm gives a job that was cancelled in the queue a start equal to its end. */
static bool never_ran(const bt_table *table, const bt_raw_job *raw) {
  bt_substring state = cell_at(table, table->columns.state_column);
  return raw->processing == 0 && (bt_skip(&state, "cancelled") || bt_skip(&state, "pending") ||
                                  raw->height.length == 0 || bt_is_one_of(raw->height, "0"));
}

static bt_status read_times(bt_job_source *source, bt_raw_job *raw, bt_error *error) {
  static const bt_field fields[] = {BT_FIELD_ARRIVAL, BT_FIELD_DEADLINE, BT_FIELD_PROCESSING,
                                    BT_FIELD_START, BT_FIELD_END};
  const bt_table *const table = &source->table;
  bt_input *const input = &source->input;
  int64_t times[BT_FIELD_COUNT] = {0};
  /* Unrolled, each column's usual length gets a branch of its own. */
#pragma GCC unroll 5
  for (size_t i = 0; i < sizeof fields / sizeof *fields; i++) {
    const bt_field field = fields[i];
    if (!bt_table_has(table, field))
      continue;
    const bt_status status =
        bt_input_time(input, bt_table_cell(table, field), field, &times[field], error);
    if (status != BT_OK)
      return status;
  }
  const int64_t start = times[BT_FIELD_START];
  const int64_t ran = times[BT_FIELD_END] - start;
  const bool has_run = bt_table_has(table, BT_FIELD_START) && bt_table_has(table, BT_FIELD_END);
  if (has_run && ran < 0)
    return bt_reject(input, BT_FAULT_WINDOW, error, "end '%.*s' is before start '%.*s'; correct it",
                     BT_SHOW(bt_table_cell(table, BT_FIELD_END)),
                     BT_SHOW(bt_table_cell(table, BT_FIELD_START)));
  raw->has_start = bt_table_has(table, BT_FIELD_START);
  raw->start = start;
  raw->arrival = bt_table_has(table, BT_FIELD_ARRIVAL) ? times[BT_FIELD_ARRIVAL] : start;
  raw->processing = bt_table_has(table, BT_FIELD_PROCESSING) ? times[BT_FIELD_PROCESSING] : ran;
  raw->deadline = bt_table_has(table, BT_FIELD_DEADLINE) ? times[BT_FIELD_DEADLINE]
                  : bt_table_has(table, BT_FIELD_END)    ? times[BT_FIELD_END]
                                                         : start + raw->processing;
  if (has_run && raw->processing != ran && !source->told_of_processing) {
    source->told_of_processing = true;
    bt_text_notice(&input->text, input->line,
                   "processing is taken from its own column, and is not end - start; --column "
                   "start=NAME with --column end=NAME takes that instead");
  }
  return BT_OK;
}

/* A spreadsheet's last row may sum the columns, and would pass for one more job. */
static bool is_row_of_totals(const bt_job_source *source, const bt_raw_job *raw) {
  return raw->processing == source->total_processing && raw->processing > 0 && raw->id.text &&
         bt_is_one_of(raw->id, "total totals total: sum summe gesamt totaal totale");
}

static bt_status next_in_table(bt_job_source *source, bt_raw_job *raw, bt_error *error) {
  bt_table *const table = &source->table;
  bt_status status = bt_table_next(table, error);
  raw->exists = table->row.count > 0;
  if (status != BT_OK || !raw->exists)
    return status;
  const bool is_sacct = table->columns.kind == BT_TABLE_OF_SACCT;
  raw->number = table->row_count;
  raw->height = bt_table_cell(table, BT_FIELD_HEIGHT);
  if (is_sacct) {
    raw->height = processors_in(raw->height);
    if (table->columns.node_column != BT_NO_COLUMN)
      raw->node_list = cell_at(table, table->columns.node_column);
    source->input.fault = sacct_fault(table);
    if (source->input.fault != BT_NO_FAULT)
      return BT_OK;
  }
  if (bt_table_has(table, BT_FIELD_ID))
    status = bt_table_name(table, BT_FIELD_ID, &raw->id, error);
  if (status == BT_OK)
    status = read_times(source, raw, error);
  if (status != BT_OK)
    return status;
  if (is_row_of_totals(source, raw))
    return bt_reject(&source->input, BT_FAULT_TOTALS, error,
                     "'%.*s' sums the rows above it; remove it, or rename it if it is a job",
                     BT_SHOW(raw->id));
  source->total_processing += raw->processing;
  if (is_sacct && never_ran(table, raw))
    source->input.fault = BT_FAULT_NEVER_RAN;
  return BT_OK;
}

const bt_job_format bt_table_format = {open_table, next_in_table};
