/* Each format of jobs turns its rows into raw jobs, which job_reader.c checks and completes. */
#ifndef BT_IO_FORMATS_FORMATS_H
#define BT_IO_FORMATS_FORMATS_H

#include "base/file_facts.h"
#include "base/names.h"
#include "io/table/table.h"

typedef struct {
  bool exists;     /* False after the last row. */
  bt_substring id; /* With no text, the job is called by its `number`. */
  int64_t number;
  int64_t arrival;
  bt_int128 deadline, processing;
  bt_substring height;
  bool has_start;
  int64_t start;
  bt_substring node_list;
} bt_raw_job;

/* Where a reader is in a file of bin packing instances. */
typedef struct {
  bt_substring rest; /* Of the current line. */
  int64_t count, done;
  int64_t count_line;
  int64_t copies_left;
  bt_names *listed; /* If not NULL, opening only lists the instances here. */
  bool is_orlib, has_demands;
  char size[BT_CAPACITY_TEXT_SIZE];
} bt_bin_packing_file;

typedef struct {
  bt_input input;
  bt_stated_capacity capacity;
  bt_file_facts facts;
  bool counts_processors; /* So a capacity of 1 is no sensible default. */
  bt_table table;
  bool told_of_processing;
  bt_int128 total_processing;
  bt_bin_packing_file packing;
  int64_t row_count;
} bt_job_source;

/* `open` reads up to the first row, and finds the capacity. `next` may leave a fault with BT_OK,
   for a row that is always skipped. */
typedef struct {
  bt_status (*open)(bt_job_source *source, bt_error *error);
  bt_status (*next)(bt_job_source *source, bt_raw_job *raw, bt_error *error);
} bt_job_format;

extern const bt_job_format bt_table_format, bt_swf_format, bt_bpp_format, bt_tbpp_format;

/* Leaves BT_FORMAT_DETECT for a table, whose header tells CSV from sacct. */
bt_status bt_detect_format(bt_input *input, bt_format *format, bt_error *error);

#endif
