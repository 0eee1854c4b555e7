/* Bin packing instances (OR-Library and BPPLIB), and temporal ones. */
#include "io/formats/formats.h"

#include "model.h"

#include <inttypes.h>
#include <stdio.h>

enum { SHOWN_NAME_SIZE = 96 };

/* The word is empty at the end of the file. */
static bt_status next_word(bt_job_source *source, bt_substring *word, bt_error *error) {
  bt_substring *const rest = &source->packing.rest;
  bt_status status = BT_OK;
  if (rest->length == 0)
    status = bt_input_line(&source->input, rest, error);
  *word = status == BT_OK && rest->text ? bt_take_word(rest) : (bt_substring){"", 0};
  return status;
}

static bt_status expect_word(bt_job_source *source, const char *what, bt_substring *word,
                             bt_error *error) {
  const bt_status status = next_word(source, word, error);
  if (status == BT_OK && word->length == 0)
    return bt_refuse(&source->input, error, "the file ends before %s; get a whole copy", what);
  return status;
}

static bt_status read_count(const bt_input *input, bt_substring word, const char *what,
                            int64_t *count, bt_error *error) {
  if (!bt_plain_integer(word, count))
    return bt_refuse(input, error, "%s is '%.*s', not a whole number; is --format right?", what,
                     BT_SHOW(word));
  if (*count > BT_MAX_JOBS)
    return bt_refuse(input, error, "%s is %" PRId64 ", past the limit of %d jobs", what, *count,
                     BT_MAX_JOBS);
  return BT_OK;
}

static bt_status expect_count(bt_job_source *source, const char *what, int64_t *count,
                              bt_error *error) {
  bt_substring word;
  const bt_status status = expect_word(source, what, &word, error);
  source->packing.count_line = source->input.line;
  return status == BT_OK ? read_count(&source->input, word, what, count, error) : status;
}

static bt_status expect_capacity(bt_job_source *source, bt_error *error) {
  bt_substring word;
  const bt_status status = expect_word(source, "the capacity", &word, error);
  source->capacity.line = 0;
  return status == BT_OK ? bt_state_capacity(&source->input, word, &source->capacity, error)
                         : status;
}

static bt_status fail_count(const bt_job_source *source, const char *comparison, bt_error *error) {
  return bt_refuse(&source->input, error,
                   "there are %s items than the %" PRId64 " that line %" PRId64
                   " announces; correct the count, or get a whole copy",
                   comparison, source->packing.count, source->packing.count_line);
}

/* Reads "capacity count best", and passes over the sizes unless the instance is wanted. */
static bt_status enter_instance(bt_job_source *source, bool is_wanted, bt_error *error) {
  bt_bin_packing_file *const packing = &source->packing;
  bt_substring word;
  bt_status status = expect_capacity(source, error);
  if (status == BT_OK)
    status = expect_count(source, "the number of items", &packing->count, error);
  packing->rest.length = 0;
  for (int64_t item = 0; !is_wanted && item < packing->count && status == BT_OK; item++)
    status = expect_word(source, "the last item", &word, error);
  return status;
}

/* The rest of the line is the name of the first of `instances` instances. */
static bt_status open_orlib(bt_job_source *source, int64_t instances, bt_error *error) {
  bt_input *const input = &source->input;
  bt_bin_packing_file *const packing = &source->packing;
  const char *const wanted = input->options.instance;
  char first[SHOWN_NAME_SIZE];
  char last[SHOWN_NAME_SIZE];
  snprintf(first, sizeof first, "%.*s", BT_SHOW(packing->rest));
  packing->is_orlib = true;
  int64_t seen = 0;
  while (packing->rest.length > 0) {
    const bt_substring name = bt_take(&packing->rest, packing->rest.length);
    const bool is_wanted =
        wanted ? strlen(wanted) == name.length && memcmp(wanted, name.text, name.length) == 0
               : instances == 1 && !packing->listed;
    if (packing->listed && !bt_names_add(packing->listed, name.text, name.length))
      return bt_fail_memory(error);
    snprintf(last, sizeof last, "%.*s", BT_SHOW(name));
    seen++;
    bt_status status = enter_instance(source, is_wanted, error);
    if (status != BT_OK || is_wanted)
      return status;
    if (packing->rest.length > 0)
      return fail_count(source, "more", error);
    status = bt_input_line(input, &packing->rest, error);
    if (status != BT_OK)
      return status;
  }
  if (packing->listed)
    return BT_OK;
  if (wanted)
    return bt_fail_at(error, input->text.name, 1,
                      "there is no instance '%s'; --instance takes one of the %" PRId64
                      " from %s to %s",
                      wanted, seen, first, last);
  return bt_fail_at(error, input->text.name, 1,
                    "the file holds %" PRId64 " instance%s, from %s to %s; choose one with "
                    "--instance NAME",
                    seen, seen == 1 ? "" : "s", first, last);
}

static bt_status peek_line(bt_job_source *source, bt_error *error) {
  bt_substring *const rest = &source->packing.rest;
  return rest->length == 0 ? bt_input_line(&source->input, rest, error) : BT_OK;
}

static bool is_name(bt_substring line) {
  for (size_t at = 0; at < line.length; at++)
    if (bt_is_letter(line.text[at]))
      return true;
  return false;
}

static bt_status open_bpp(bt_job_source *source, bt_error *error) {
  bt_bin_packing_file *const packing = &source->packing;
  bt_status status = peek_line(source, error);
  if (status == BT_OK && is_name(packing->rest))
    return open_orlib(source, 1, error);
  if (status == BT_OK)
    status = expect_count(source, "the count", &packing->count, error);
  if (status == BT_OK)
    status = peek_line(source, error);
  if (status != BT_OK)
    return status;
  if (is_name(packing->rest))
    return open_orlib(source, packing->count, error);
  if (source->input.options.instance)
    return bt_refuse(&source->input, error, "the instance has no name; leave out --instance");
  status = expect_capacity(source, error);
  if (status == BT_OK)
    status = peek_line(source, error);
  if (status == BT_OK && packing->rest.length > 0) {
    bt_substring line = packing->rest;
    bt_take_word(&line);
    packing->has_demands = bt_take_word(&line).length > 0 && line.length == 0;
  }
  return status;
}

/* After the last item comes the end of the file, or the name of another instance. */
static bt_status expect_end(bt_job_source *source, bt_error *error) {
  bt_bin_packing_file *const packing = &source->packing;
  bt_status status = peek_line(source, error);
  if (status != BT_OK || packing->rest.length == 0)
    return status;
  if (!packing->is_orlib || !is_name(packing->rest))
    return fail_count(source, "more", error);
  if (!source->input.options.instance)
    return bt_refuse(&source->input, error,
                     "a second instance starts here; choose one with --instance NAME");
  /* Only at its end does a gzip file show whether it is sound. */
  while (status == BT_OK && packing->rest.text)
    status = bt_input_line(&source->input, &packing->rest, error);
  return status;
}

static bt_status next_size(bt_job_source *source, bt_error *error) {
  bt_bin_packing_file *const packing = &source->packing;
  bt_substring word;
  const bt_status status = next_word(source, &word, error);
  if (status != BT_OK)
    return status;
  if (word.length == 0 || (packing->is_orlib && bt_is_letter(word.text[0])))
    return fail_count(source, "fewer", error);
  if (word.length >= sizeof packing->size)
    return bt_refuse(&source->input, error, "size '%.*s...' is too long", BT_SHOW(word));
  snprintf(packing->size, sizeof packing->size, "%.*s", (int)word.length, word.text);
  packing->done++;
  packing->copies_left = 1;
  return packing->has_demands ? read_count(&source->input, bt_take_word(&packing->rest),
                                           "the demand", &packing->copies_left, error)
                              : BT_OK;
}

static bt_status next_in_bpp(bt_job_source *source, bt_raw_job *raw, bt_error *error) {
  bt_bin_packing_file *const packing = &source->packing;
  while (packing->copies_left == 0) {
    if (packing->done == packing->count)
      return expect_end(source, error);
    const bt_status status = next_size(source, error);
    if (status != BT_OK)
      return status;
  }
  packing->copies_left--;
  const int64_t slot = source->input.options.time_scale;
  *raw = (bt_raw_job){.exists = true,
                      .number = ++source->row_count,
                      .deadline = slot,
                      .processing = slot,
                      .height = bt_substring_of(packing->size)};
  return BT_OK;
}

static bt_status open_tbpp(bt_job_source *source, bt_error *error) {
  bt_status status = expect_count(source, "the number of items", &source->packing.count, error);
  if (status == BT_OK)
    status = expect_capacity(source, error);
  source->packing.rest.length = 0;
  return status;
}

static bt_status next_in_tbpp(bt_job_source *source, bt_raw_job *raw, bt_error *error) {
  bt_input *const input = &source->input;
  bt_bin_packing_file *const packing = &source->packing;
  if (packing->done == packing->count)
    return expect_end(source, error);
  bt_substring line;
  bt_status status = bt_input_line(input, &line, error);
  if (status != BT_OK)
    return status;
  if (!line.text)
    return fail_count(source, "fewer", error);
  raw->exists = true;
  raw->number = ++packing->done;
  raw->id = bt_take_word(&line);
  const bt_substring start = bt_take_word(&line);
  const bt_substring end = bt_take_word(&line);
  raw->height = bt_take_word(&line);
  if (raw->height.length == 0 || line.length > 0)
    return bt_reject(input, BT_FAULT_SHAPE, error,
                     "an item is four numbers: index, start, end and size; correct the row");
  int64_t deadline = 0;
  status = bt_input_time(input, start, BT_FIELD_START, &raw->arrival, error);
  if (status == BT_OK)
    status = bt_input_time(input, end, BT_FIELD_END, &deadline, error);
  raw->has_start = true;
  raw->start = raw->arrival;
  raw->deadline = deadline;
  raw->processing = raw->deadline - raw->arrival;
  return status;
}

const bt_job_format bt_bpp_format = {open_bpp, next_in_bpp};
const bt_job_format bt_tbpp_format = {open_tbpp, next_in_tbpp};
