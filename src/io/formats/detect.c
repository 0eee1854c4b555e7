#include "io/formats/formats.h"
#include "io/formats/swf_line.h"
#include "io/formats/unread.h"
#include "io/text/json_records.h"

enum { LEAST_SWF_NUMBERS = 11, LINES_FOR_ADVICE = 100 };

static bool has_extension(const char *path, const char *extension) {
  bt_substring name = bt_substring_of(path);
  if (name.length > 3 && bt_is_one_of((bt_substring){path + name.length - 3, 3}, ".gz"))
    name.length -= 3;
  const size_t length = strlen(extension);
  return name.length > length &&
         bt_is_one_of((bt_substring){path + name.length - length, length}, extension);
}

static bool is_numeric(bt_substring word) {
  bt_skip(&word, "-");
  const bool has_digits = bt_take_digits(&word).length > 0;
  if (bt_skip(&word, ".") || bt_skip(&word, ","))
    bt_take_digits(&word);
  return has_digits && word.length == 0;
}

/* A spreadsheet's row may start with a semicolon too, but then it has more. */
static bool is_swf_comment(bt_substring line, bool *is_telling) {
  bt_substring label, value;
  if (!bt_is_swf_comment(line))
    return false;
  if (bt_read_swf_comment(line, &label, &value) && !bt_is_letter(bt_peek(line)))
    *is_telling = bt_is_one_of(label, "maxprocs maxjobs version");
  return *is_telling || (bt_skip(&line, ";") &&
                         (bt_is_blank(bt_peek(line)) || !memchr(line.text, ';', line.length)));
}

/* The next line that is not blank. Its text is NULL if none is near. */
static bt_status look_at_line(bt_input *input, bt_substring *line, bt_error *error) {
  while (bt_text_may_look_further(&input->text)) {
    const bt_status status = bt_text_line(&input->text, line, error);
    if (status != BT_OK || !line->text)
      return status;
    *line = bt_trim(*line);
    if (line->length > 0)
      return BT_OK;
  }
  *line = (bt_substring){0};
  return BT_OK;
}

/* Looks at the comments, and at the first line after them and after any rule of = signs. */
static bt_status refuse_unread_logs(bt_input *input, bt_error *error) {
  for (int i = 0; i < LINES_FOR_ADVICE; i++) {
    bt_substring line;
    const bt_status status = look_at_line(input, &line, error);
    if (status != BT_OK || !line.text)
      return status;
    const char *const advice = bt_advice_on_line(line);
    if (advice)
      return bt_fail_at(error, input->text.name, input->text.place.line, "%s", advice);
    if (bt_peek(line) != '#' && bt_peek(line) != '=')
      break;
  }
  return BT_OK;
}

static bool may_start_table(bt_substring line) {
  for (const char *mark = ",;|\t"; *mark; mark++)
    if (memchr(line.text, *mark, line.length))
      return true;
  int words = 0;
  while (bt_take_word(&line).length > 0)
    words++;
  return words > 2;
}

/* A line of JSON names its keys, so it would pass for the header of a table with no rows. */
static bt_status refuse_json_below_text(bt_input *input, bt_error *error) {
  for (int i = 0; i < LINES_FOR_ADVICE; i++) {
    bt_substring line;
    const bt_status status = look_at_line(input, &line, error);
    if (status != BT_OK || !line.text)
      return status;
    bt_substring rest = line;
    bt_skip(&rest, "[");
    bt_skip_blanks(&rest);
    if (bt_skip(&rest, "{") && bt_peek(bt_trim(rest)) == '"')
      return bt_fail_at(
          error, input->text.name, input->text.place.line,
          "this is JSON, which allows no text above it; remove the lines before this one");
    if (!bt_skip(&line, "#") && !bt_skip(&line, "/") && !bt_skip(&line, "`") &&
        may_start_table(line))
      break;
  }
  return BT_OK;
}

/* Any table without a header may have many numbers, so with delimiters it takes all 18. */
static bool is_saved_swf_row(bt_substring line) {
  bt_substring fields[BT_SWF_FIELDS + 1];
  char delimiter = ' ';
  const int count = bt_split_swf_row(line, BT_SWF_FIELDS + 1, fields, &delimiter);
  for (int field = 0; field < count; field++)
    if (!is_numeric(fields[field]))
      return false;
  return count == BT_SWF_FIELDS;
}

static bt_status detect_by_content(bt_input *input, bt_format *format, bt_error *error) {
  bt_substring line;
  bool is_swf = false;
  bt_status status = BT_OK;
  do
    status = look_at_line(input, &line, error);
  while (status == BT_OK && line.text && is_swf_comment(line, &is_swf) && !is_swf);
  if (status != BT_OK || !line.text)
    return status;
  is_swf = is_swf || is_saved_swf_row(line);
  int numbers = 0;
  int last_zeros = 0;
  bt_substring word = bt_take_word(&line);
  for (; is_numeric(word); word = bt_take_word(&line), numbers++)
    last_zeros = bt_is_one_of(word, "0") ? last_zeros + 1 : 0;
  if (is_swf || numbers >= LEAST_SWF_NUMBERS) {
    *format = BT_FORMAT_SWF;
  } else if (word.length == 0 && numbers == 4 && last_zeros == 2) {
    *format = BT_FORMAT_TBPP;
  } else if (word.length == 0 && numbers == 1) {
    /* A capacity or an instance's name follows, unless the number was a table's title. */
    status = look_at_line(input, &line, error);
    if (status != BT_OK || !line.text)
      return status;
    word = bt_take_word(&line);
    if (line.length == 0 && !memchr(word.text, ',', word.length) &&
        !memchr(word.text, ';', word.length) && !memchr(word.text, '|', word.length))
      *format = BT_FORMAT_BPP;
  }
  return BT_OK;
}

bt_status bt_detect_format(bt_input *input, bt_format *format, bt_error *error) {
  *format = input->options.format;
  for (int field = 0; field < BT_FIELD_COUNT; field++)
    if (input->options.columns[field])
      return BT_OK;
  if (*format != BT_FORMAT_DETECT)
    return BT_OK;
  bool is_json = false;
  bt_status status = bt_starts_like_json(&input->text, &is_json, error);
  if (status != BT_OK || is_json || input->options.fields || input->options.delimiter)
    return status;
  bt_text_mark(&input->text);
  status = refuse_unread_logs(input, error);
  bt_text_rewind(&input->text);
  bt_text_mark(&input->text);
  if (status == BT_OK)
    status = refuse_json_below_text(input, error);
  bt_text_rewind(&input->text);
  bt_text_mark(&input->text);
  if (status == BT_OK)
    status = detect_by_content(input, format, error);
  bt_text_rewind(&input->text);
  const char *const name = input->text.name;
  if (*format == BT_FORMAT_DETECT)
    *format = has_extension(name, ".swf")    ? BT_FORMAT_SWF
              : has_extension(name, ".bpp")  ? BT_FORMAT_BPP
              : has_extension(name, ".tbpp") ? BT_FORMAT_TBPP
                                             : BT_FORMAT_DETECT;
  return status;
}
