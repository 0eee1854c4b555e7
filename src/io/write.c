#include "io/write.h"

#include "base/memory.h"
#include "io/text/formula_escape.h"

#include <inttypes.h>
#include <string.h>

enum { MOST_NUMBERS = 4, NUMBER_SIZE = 21, SHORT_NAME = 64 };

/* Other programs split at semicolons and bars, too. */
static bool needs_quotes(const char *name, size_t length) {
  for (size_t at = 0; at < length; at++) {
    const unsigned char byte = (unsigned char)name[at];
    if (byte <= ',' ? byte < ' ' || byte == '"' || byte == ',' : byte == ';' || byte == '|')
      return true;
  }
  return length == 0 || name[0] == ' ' || name[length - 1] == ' ';
}

static void write_name(FILE *stream, const char *name, bool escaped, bool quoted) {
  if (quoted)
    putc_unlocked('"', stream);
  if (escaped)
    putc_unlocked(BT_ESCAPE, stream);
  for (; *name; name++) {
    if (*name == '"')
      putc_unlocked('"', stream);
    putc_unlocked(*name, stream);
  }
  if (quoted)
    putc_unlocked('"', stream);
}

void bt_write_text_field(FILE *stream, const char *text) {
  const size_t length = strlen(text);
  write_name(stream, text, bt_needs_escape(text, length), needs_quotes(text, length));
}

/* Puts a comma and the number just before `at`, and returns where they begin. */
static char *prepend_number(char *at, int64_t number) {
  static const char pairs[] = "00010203040506070809101112131415161718192021222324"
                              "25262728293031323334353637383940414243444546474849"
                              "50515253545556575859606162636465666768697071727374"
                              "75767778798081828384858687888990919293949596979899";
  uint64_t size = number < 0 ? -(uint64_t)number : (uint64_t)number;
  for (; size >= 10; size /= 100) {
    at -= 2;
    memcpy(at, pairs + size % 100 * 2, 2);
  }
  if (size > 0 || number == 0)
    *--at = (char)('0' + size);
  if (number < 0)
    *--at = '-';
  *--at = ',';
  return at;
}

static bt_status write_row(const bt_output *output, const char *name, const int64_t *numbers,
                           int64_t count, bt_error *error) {
  char row[SHORT_NAME + MOST_NUMBERS * NUMBER_SIZE + 1];
  char *const end = row + sizeof row;
  char *at = end;
  *--at = '\n';
  while (count > 0)
    at = prepend_number(at, numbers[--count]);
  const size_t length = strlen(name);
  const bool escaped = bt_needs_escape(name, length);
  const bool quoted = needs_quotes(name, length);
  if (escaped || quoted || length > SHORT_NAME)
    write_name(output->stream, name, escaped, quoted);
  else
    for (size_t left = length; left > 0;)
      *--at = name[--left];
  fwrite_unlocked(at, 1, (size_t)(end - at), output->stream);
  return ferror_unlocked(output->stream) ? bt_output_check(output, error) : BT_OK;
}

static bt_status find_full_height(const bt_instance *instance, int64_t j, int64_t *height,
                                  bt_error *error) {
  const int64_t whole = bt_whole_machines(instance, j);
  *height = instance->jobs[j].height;
  if (whole == 0)
    return BT_OK;
  if (*height == 0)
    return bt_fail(error, BT_BAD_INPUT,
                   "no height stands for the whole machines and the tiny rest of job '%.80s'; "
                   "leave out --model here, and give it when the file is read",
                   bt_name(&instance->ids, j));
  if (whole > (BT_CAPACITY_LIMIT - 1 - *height) / instance->capacity)
    return bt_fail(error, BT_BAD_INPUT,
                   "as a whole number, the height of job '%.80s' is past the limit of 2^62; write "
                   "the heights with fewer digits",
                   bt_name(&instance->ids, j));
  *height += whole * instance->capacity;
  return BT_OK;
}

bt_status bt_write_jobs(const bt_output *output, const bt_instance *instance, bt_error *error) {
  fprintf(output->stream, "# capacity: %" PRId64 "\nid,arrival,deadline,processing,height\n",
          instance->capacity);
  bt_status status = bt_output_check(output, error);
  for (int64_t j = 0; j < instance->count && status == BT_OK; j++) {
    const bt_job job = instance->jobs[j];
    int64_t numbers[] = {job.arrival, job.deadline, job.processing, 0};
    status = find_full_height(instance, j, &numbers[3], error);
    if (status == BT_OK)
      status = write_row(output, bt_name(&instance->ids, j), numbers, BT_LENGTH(numbers), error);
  }
  return status;
}

bt_status bt_write_schedule_header(const bt_output *output, bt_error *error) {
  fputs("job,machine,start,end\n", output->stream);
  return bt_output_check(output, error);
}

bt_status bt_write_schedule_row(const bt_output *output, const char *id, int64_t machine,
                                int64_t start, int64_t end, bt_error *error) {
  const int64_t numbers[] = {machine, start, end};
  return write_row(output, id, numbers, BT_LENGTH(numbers), error);
}

bt_status bt_write_schedule(const bt_output *output, const bt_names *ids, const bt_rows *rows,
                            bt_error *error) {
  bt_status status = bt_write_schedule_header(output, error);
  for (int64_t r = 0; r < rows->count && status == BT_OK; r++) {
    const bt_row row = rows->rows[r];
    status = bt_write_schedule_row(output, bt_name(ids, row.job), row.machine, row.start, row.end,
                                   error);
  }
  return status;
}
