#include "io/table/delimiter.h"

bt_status bt_given_delimiter(const char *text, bt_dialect *dialect, bt_error *error) {
  *dialect = (bt_dialect){0};
  if (!text)
    return BT_OK;
  if (!*text || strlen(text) >= BT_DELIMITER_SIZE || strpbrk(text, "\r\n") ||
      strcmp(text, "\"") == 0)
    return bt_fail(error, BT_BAD_INPUT,
                   "--delimiter is '%s'; give 1 to %d bytes, with no line break, and not a quote",
                   text, BT_DELIMITER_SIZE - 1);
  const bool is_tab = bt_is_one_of(bt_substring_of(text), "\\t tab");
  *dialect = bt_dialect_of(bt_substring_of(is_tab ? "\t" : text));
  return BT_OK;
}

/* The next run of letters, digits and `others`, or with `inside` false, of anything else. */
static bt_substring take_run(bt_substring *rest, const char *others, bool inside) {
  size_t length = 0;
  for (; length < rest->length; length++) {
    const char byte = rest->text[length];
    if ((bt_is_letter(byte) || bt_is_digit(byte) || strchr(others, byte)) != inside)
      break;
  }
  return bt_take(rest, length);
}

static bool is_unusual(bt_substring marks) {
  return marks.length > 0 && marks.length < BT_DELIMITER_SIZE &&
         !memchr(marks.text, '"', marks.length) &&
         (marks.length > 1 || !strchr(",;|", marks.text[0]));
}

bt_dialect bt_unusual_delimiter(bt_substring header) {
  bt_substring marks = {0};
  for (bt_substring rest = bt_trim(header); rest.length > 0;) {
    const bt_substring word = take_run(&rest, "_", true);
    const bt_substring next = bt_trim(take_run(&rest, "_", false));
    if (!marks.text)
      marks = next;
    if (word.length == 0 || !(bt_are_equal(next, marks) || (next.length == 0 && rest.length == 0)))
      return (bt_dialect){0};
  }
  return is_unusual(marks) ? bt_dialect_of(marks) : (bt_dialect){0};
}

static int64_t count_cells(bt_substring line, bt_substring delimiter) {
  for (int64_t count = 1;; count++) {
    const char *const found = memmem(line.text, line.length, delimiter.text, delimiter.length);
    if (!found)
      return count;
    bt_take(&line, (size_t)(found - line.text) + delimiter.length);
  }
}

bt_dialect bt_delimiter_of_row(bt_substring line, int64_t cells) {
  if (!line.text)
    return (bt_dialect){.delimiter = '|'};
  /* The first cell is most likely an id, such as 12_3.batch, or a date. */
  bt_substring rest = bt_trim(line);
  take_run(&rest, "_.+-:[]", true);
  const bt_substring marks = bt_trim(take_run(&rest, "", false));
  if (is_unusual(marks) && count_cells(line, marks) >= cells)
    return bt_dialect_of(marks);
  bt_dialect best = {.delimiter = ' '};
  int64_t most = 1;
  for (const char *usual = "|\t;,"; *usual && most < cells; usual++) {
    const int64_t count = count_cells(line, (bt_substring){usual, 1});
    if (count > most && 2 * count >= cells) {
      most = count;
      best.delimiter = *usual;
    }
  }
  return best;
}

bool bt_has_closing_delimiter(bt_substring line, bt_dialect dialect, int64_t cells) {
  const bt_substring marks = dialect.long_delimiter[0] ? bt_substring_of(dialect.long_delimiter)
                                                       : (bt_substring){&dialect.delimiter, 1};
  return dialect.delimiter != ' ' && line.length >= marks.length &&
         count_cells(line, marks) > cells &&
         bt_are_equal((bt_substring){line.text + line.length - marks.length, marks.length}, marks);
}
