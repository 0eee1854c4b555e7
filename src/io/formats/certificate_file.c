#include "io/formats/certificate_file.h"

#include "base/memory.h"

#include <errno.h>
#include <inttypes.h>
#include <string.h>

enum { FORMAT_VERSION = 1, MAX_DIGITS = 19, LINE_SIZE = 128 };

static bool has_parameter(int64_t rule) {
  return rule >= BT_RULE_COUNT;
}

static bool names_job(int64_t rule) {
  return rule >= BT_RULE_THRESHOLD;
}

/* The first failure sticks, and turns every later step into nothing. */
typedef struct {
  FILE *stream;
  const char *name;
  int64_t line_number;
  char line[LINE_SIZE];
  const char *rest;
  bt_status status;
  bt_error *error;
} reader;

static void refuse(reader *in, const char *problem, const char *detail) {
  if (in->status == BT_OK) {
    in->status = bt_fail_at(in->error, in->name, in->line_number, "%s%s", problem, detail);
  }
  in->rest = "";
}

static void next_line(reader *in) {
  if (in->status != BT_OK) {
    return;
  }
  in->line_number++;
  size_t length = 0;
  int byte = getc_unlocked(in->stream);
  for (; byte >= ' ' && byte <= '~' && length < LINE_SIZE - 1; byte = getc_unlocked(in->stream)) {
    in->line[length++] = (char)byte;
  }
  in->line[length] = '\0';
  in->rest = in->line;
  byte = byte == '\r' ? getc_unlocked(in->stream) : byte;
  if (byte == EOF && ferror(in->stream)) {
    in->status = bt_fail_system(in->error, in->name, "read", errno);
    in->rest = "";
  } else if (byte == EOF) {
    refuse(in, "the certificate is cut short: it must close with a whole line \"end\"", "");
  } else if (byte != '\n') {
    refuse(in, "a certificate holds only short lines of plain ASCII text", "");
  }
}

/* Takes the text if it comes next and ends a field. */
static bool take(reader *in, const char *text) {
  const size_t length = strlen(text);
  if (strncmp(in->rest, text, length) != 0 || (in->rest[length] && in->rest[length] != ' ')) {
    return false;
  }
  in->rest += length;
  return true;
}

static void expect(reader *in, const char *word, const char *shape) {
  if (!take(in, word)) {
    refuse(in, "expected ", shape);
  }
}

static void end_line(reader *in) {
  if (*in->rest) {
    refuse(in, "unexpected text at the end of the line: ", in->rest);
  }
}

static void advance(reader *in) {
  end_line(in);
  next_line(in);
}

static int64_t read_integer(reader *in, const char *meaning) {
  const char *text = in->rest;
  if (*text++ != ' ') {
    refuse(in, "the line ends without ", meaning);
    return 0;
  }
  const bool negative = *text == '-';
  text += negative;
  uint64_t size = 0;
  int digits = 0;
  for (; *text >= '0' && *text <= '9' && digits < MAX_DIGITS; digits++) {
    size = size * 10 + (uint64_t)(*text++ - '0');
  }
  if (digits == 0 || (*text && *text != ' ') || size > INT64_MAX) {
    refuse(in, "expected one space and an integer below 2^63 in size for ", meaning);
    return 0;
  }
  in->rest = text;
  return negative ? -(int64_t)size : (int64_t)size;
}

static bt_term read_rule(reader *in, int64_t share) {
  in->rest += *in->rest == ' ';
  for (int64_t rule = 0; rule < BT_RULES; rule++) {
    if (take(in, bt_rule_word(rule))) {
      const int64_t number = has_parameter(rule) ? read_integer(in, "the rule's parameter") : 0;
      return (bt_term){rule, number - names_job(rule), share};
    }
  }
  refuse(in, "expected a rule: ",
         "none, volume, huge, big, count, steps, threshold, multiples, conflict or job");
  return (bt_term){0};
}

static bt_term read_term(reader *in) {
  const bt_term term = read_rule(in, read_integer(in, "the share"));
  advance(in);
  return term;
}

static bool has_room(reader *in, bool reserved) {
  if (!reserved) {
    in->status = bt_fail_memory(in->error);
    in->rest = "";
  }
  return reserved;
}

static void read_named_slots(reader *in, bt_certificate *into) {
  expect(in, "weights", "\"weights RULE\"");
  const bt_term weights = read_rule(in, 0);
  into->rule = weights.rule;
  into->parameter = weights.parameter;
  advance(in);
  while (take(in, "interval") &&
         has_room(in, BT_RESERVE(into->intervals, into->interval_room, into->interval_count + 1))) {
    bt_named_interval *interval = &into->intervals[into->interval_count++];
    interval->start = read_integer(in, "the start");
    interval->end = read_integer(in, "the end");
    interval->job = read_integer(in, "the job") - 1;
    advance(in);
  }
  expect(in, "end", "\"interval START END JOB\" or \"end\"");
}

static void read_stretches(reader *in, bt_certificate *into) {
  while (take(in, "stretch") &&
         has_room(in, BT_RESERVE(into->stretches, into->stretch_room, into->stretch_count + 1))) {
    bt_stretch *stretch = &into->stretches[into->stretch_count++];
    stretch->start = read_integer(in, "the start");
    stretch->end = read_integer(in, "the end");
    advance(in);
    stretch->rigid = take(in, "rigid") ? read_term(in) : (bt_term){0};
    stretch->first_term = into->term_count;
    while (take(in, "term") &&
           has_room(in, BT_RESERVE(into->terms, into->term_room, into->term_count + 1))) {
      into->terms[into->term_count++] = read_term(in);
    }
    stretch->end_term = into->term_count;
  }
  expect(
      in, "end",
      "\"stretch START END\", with at most one \"rigid\" line and then \"term\" lines, or \"end\"");
}

static void read_file(reader *in, bt_certificate *into) {
  next_line(in);
  expect(in, "busytime-certificate", "\"busytime-certificate 1\": is this a certificate?");
  if (read_integer(in, "the version") != FORMAT_VERSION) {
    refuse(in, "this program reads only version 1 of the certificate format", "");
  }
  advance(in);
  expect(in, "jobs", "\"jobs COUNT\"");
  into->job_count = read_integer(in, "the number of jobs");
  advance(in);
  expect(in, "bound", "\"bound NUMBER\"");
  into->claimed_bound = read_integer(in, "the bound");
  advance(in);
  if (take(in, "form stretches")) {
    into->form = BT_FORM_STRETCHES;
    advance(in);
    read_stretches(in, into);
  } else {
    expect(in, "form named-slots", "\"form named-slots\" or \"form stretches\"");
    advance(in);
    read_named_slots(in, into);
  }
  end_line(in);
  if (in->status == BT_OK && getc_unlocked(in->stream) != EOF) {
    in->line_number++;
    refuse(in, "nothing may follow the line \"end\"", "");
  } else if (in->status == BT_OK && ferror(in->stream)) {
    in->status = bt_fail_system(in->error, in->name, "read", errno);
  }
}

bt_status bt_read_certificate(const char *path, bt_certificate *certificate, bt_error *error) {
  *certificate = (bt_certificate){0};
  const bool is_standard = strcmp(path, "-") == 0;
  reader in = {.stream = is_standard ? stdin : fopen(path, "rbe"),
               .name = is_standard ? "standard input" : path,
               .rest = "",
               .error = error};
  if (!in.stream) {
    return bt_fail_system(error, path, "open", errno);
  }
  read_file(&in, certificate);
  if (!is_standard) {
    (void)fclose(in.stream);
  }
  if (in.status != BT_OK) {
    bt_certificate_free(certificate);
  }
  return in.status;
}

/* A line at a time, by hand: fprintf would take longer than building and checking together. */
typedef struct {
  char text[LINE_SIZE];
  size_t length;
} line;

static void put_word(line *out, const char *word) {
  for (; *word; word++) {
    out->text[out->length++] = *word;
  }
  out->text[out->length++] = ' ';
}

static void put_integer(line *out, int64_t value) {
  char digits[MAX_DIGITS + 2];
  char *first = &digits[MAX_DIGITS + 1];
  *first = '\0';
  uint64_t size = value < 0 ? -(uint64_t)value : (uint64_t)value;
  do {
    *--first = (char)('0' + size % 10);
    size /= 10;
  } while (size > 0);
  if (value < 0) {
    *--first = '-';
  }
  put_word(out, first);
}

static void put_rule(line *out, int64_t rule, int64_t parameter) {
  put_word(out, bt_rule_word(rule));
  if (has_parameter(rule)) {
    put_integer(out, parameter + names_job(rule));
  }
}

static void flush_line(line *out, FILE *stream) {
  out->text[out->length - 1] = '\n';
  (void)fwrite_unlocked(out->text, 1, out->length, stream);
  out->length = 0;
}

static void write_term(FILE *stream, const char *word, bt_term term) {
  line out = {.length = 0};
  put_word(&out, word);
  put_integer(&out, term.share);
  put_rule(&out, term.rule, term.parameter);
  flush_line(&out, stream);
}

static void write_named_slots(FILE *stream, const bt_certificate *certificate) {
  line out = {.length = 0};
  put_word(&out, "form named-slots\nweights");
  put_rule(&out, certificate->rule, certificate->parameter);
  flush_line(&out, stream);
  for (int64_t i = 0; i < certificate->interval_count && !ferror_unlocked(stream); i++) {
    put_word(&out, "interval");
    put_integer(&out, certificate->intervals[i].start);
    put_integer(&out, certificate->intervals[i].end);
    put_integer(&out, certificate->intervals[i].job + 1);
    flush_line(&out, stream);
  }
}

static void write_stretches(FILE *stream, const bt_certificate *certificate) {
  line out = {.length = 0};
  (void)fputs("form stretches\n", stream);
  for (int64_t s = 0; s < certificate->stretch_count && !ferror_unlocked(stream); s++) {
    const bt_stretch *stretch = &certificate->stretches[s];
    put_word(&out, "stretch");
    put_integer(&out, stretch->start);
    put_integer(&out, stretch->end);
    flush_line(&out, stream);
    if (stretch->rigid.share != 0) {
      write_term(stream, "rigid", stretch->rigid);
    }
    for (int64_t i = stretch->first_term; i < stretch->end_term; i++) {
      write_term(stream, "term", certificate->terms[i]);
    }
  }
}

bt_status bt_write_certificate(const bt_output *output, const bt_certificate *certificate,
                               bt_error *error) {
  (void)fprintf(output->stream, "busytime-certificate %d\njobs %" PRId64 "\nbound %" PRId64 "\n",
                FORMAT_VERSION, certificate->job_count, certificate->claimed_bound);
  if (certificate->form == BT_FORM_STRETCHES) {
    write_stretches(output->stream, certificate);
  } else {
    write_named_slots(output->stream, certificate);
  }
  (void)fputs("end\n", output->stream);
  return bt_output_check(output, error);
}
