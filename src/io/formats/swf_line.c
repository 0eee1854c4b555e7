#include "io/formats/swf_line.h"

static bool is_padding(char byte) {
  return bt_is_blank(byte) || byte == '"' || byte == ',' || byte == ';';
}

static bt_substring without_padding(bt_substring text) {
  while (is_padding(bt_peek(text)))
    bt_take(&text, 1);
  while (text.length > 0 && is_padding(text.text[text.length - 1]))
    text.length--;
  return text;
}

bool bt_is_swf_comment(bt_substring line) {
  bt_skip(&line, "\"");
  /* A spreadsheet that took the semicolon for a delimiter starts the line with an empty cell. */
  return bt_peek(line) == ';' || bt_peek(line) == ',' ||
         (bt_is_letter(bt_peek(line)) && memchr(line.text, ':', line.length));
}

bool bt_read_swf_comment(bt_substring line, bt_substring *label, bt_substring *value) {
  const char *const colon = memchr(line.text, ':', line.length);
  if (!colon)
    return false;
  *label = without_padding(bt_take(&line, (size_t)(colon - line.text)));
  bt_skip(&line, ":");
  line = without_padding(line);
  size_t length = 0;
  while (length < line.length && !is_padding(line.text[length]))
    length++;
  *value = bt_take(&line, length);
  return true;
}

int bt_split_swf_row(bt_substring line, int most, bt_substring *fields, char *delimiter) {
  line = without_padding(line);
  size_t first = 0;
  while (first < line.length && !is_padding(line.text[first]))
    first++;
  while (first < line.length && line.text[first] == '"')
    first++;
  const bool is_cell = first < line.length && (line.text[first] == ',' || line.text[first] == ';');
  *delimiter = (char)(is_cell ? line.text[first] : ' ');
  int count = 0;
  for (; count < most && line.length > 0; count++) {
    const char *const end = is_cell ? memchr(line.text, *delimiter, line.length) : NULL;
    fields[count] =
        is_cell ? without_padding(bt_take(&line, end ? (size_t)(end - line.text) + 1 : line.length))
                : bt_take_word(&line);
    if (fields[count].length == 0)
      break;
  }
  return count;
}
