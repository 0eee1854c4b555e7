#include "io/text/cells.h"

#include "base/memory.h"

#include <stdlib.h>
#ifdef __SSE2__
#include <emmintrin.h>
#endif

enum { BLOCK = 16 };

typedef struct {
  bt_cells *row;
  bt_dialect dialect;
  bt_text *text;
  bt_substring rest;
  size_t copied;
  int64_t first_line;
} splitter;

static inline bool add_cell(bt_cells *row, bt_substring cell) {
  if (!BT_RESERVE(row->cells, row->room, row->count + 1))
    return false;
  row->cells[row->count++] = cell;
  return true;
}

bool bt_cells_add(bt_cells *row, bt_substring cell) {
  return add_cell(row, cell);
}

bt_dialect bt_dialect_of(bt_substring delimiter) {
  bt_dialect dialect = {.delimiter = delimiter.text[0], .literal_quotes = delimiter.length > 1};
  if (delimiter.length > 1)
    memcpy(dialect.long_delimiter, delimiter.text, delimiter.length);
  return dialect;
}

static inline void skip_padding(bt_substring *rest, char delimiter) {
  while (bt_is_blank(bt_peek(*rest)) && (delimiter != '\t' || bt_peek(*rest) != '\t'))
    bt_take(rest, 1);
}

static inline bt_substring take_bare_cell(bt_substring *rest, char delimiter) {
  if (delimiter == ' ')
    return bt_take_word(rest);
  size_t length = 0;
  while (length < rest->length && rest->text[length] != delimiter)
    length++;
  bt_substring cell = bt_take(rest, length);
  while (cell.length > 0 && bt_is_blank(cell.text[cell.length - 1]))
    cell.length--;
  return cell;
}

/* Moves past the delimiter that follows a cell. False at the end of the row. */
static inline bool has_another_cell(bt_substring *rest, char delimiter) {
  if (delimiter == ' ')
    skip_padding(rest, delimiter);
  if (rest->length == 0)
    return false;
  bt_take(rest, delimiter != ' ');
  return true;
}

static bt_status fail_open_quote(const splitter *self, bt_error *error) {
  if (!self->text) {
    self->row->malformed = true;
    return BT_OK;
  }
  return bt_fail_at(error, self->text->name, self->first_line,
                    "a quote opens here and is not closed where a cell ends, within 1 MiB; close "
                    "it, and double any quote inside the cell");
}

static bt_status copy(splitter *self, bt_substring part, bt_error *error) {
  bt_cells *const row = self->row;
  if (!BT_RESERVE(row->unquoted, row->unquoted_room, (int64_t)(self->copied + part.length) + 1))
    return bt_fail_memory(error);
  memcpy(row->unquoted + self->copied, part.text, part.length);
  self->copied += part.length;
  return BT_OK;
}

/* Goes on to the next line, and copies the line end before it. */
static bt_status join_line(splitter *self, bt_error *error) {
  const char ender = self->text->place.ender;
  const bt_status status = bt_text_line(self->text, &self->rest, error);
  if (status != BT_OK)
    return status;
  if (!self->rest.text || self->copied + (size_t)self->row->count + self->rest.length > BT_MAX_LINE)
    return fail_open_quote(self, error);
  const char *const line_end = self->text->after_crlf ? "\r\n" : ender == '\r' ? "\r" : "\n";
  return copy(self, bt_substring_of(line_end), error);
}

/* Copies from just after an opening quote up to its closing quote. */
static bt_status copy_quoted(splitter *self, bt_error *error) {
  bt_substring *const rest = &self->rest;
  for (;;) {
    const char *const quote = memchr(rest->text, '"', rest->length);
    bt_status status =
        copy(self, bt_take(rest, quote ? (size_t)(quote - rest->text) : rest->length), error);
    if (status != BT_OK)
      return status;
    if (bt_skip(rest, "\"\""))
      status = copy(self, bt_substring_of("\""), error);
    else if (bt_skip(rest, "\""))
      return BT_OK;
    else if (self->text)
      status = join_line(self, error);
    else
      return fail_open_quote(self, error);
    if (status != BT_OK)
      return status;
  }
}

static bt_status copy_cell(splitter *self, bt_error *error) {
  const char delimiter = self->dialect.delimiter;
  skip_padding(&self->rest, delimiter);
  if (!bt_skip(&self->rest, "\""))
    return copy(self, take_bare_cell(&self->rest, delimiter), error);
  const bt_status status = copy_quoted(self, error);
  if (status != BT_OK || (delimiter == ' ' && bt_is_blank(bt_peek(self->rest))))
    return status;
  if (take_bare_cell(&self->rest, delimiter).length > 0)
    self->row->malformed = true;
  /* A stray quote that swallowed other rows must not pass for one invalid row. */
  if (self->row->malformed && self->text && self->text->place.line > self->first_line)
    return fail_open_quote(self, error);
  return BT_OK;
}

/* Every cell is copied, since reading another line moves the first. */
static bt_status split_quoted(bt_cells *row, bt_substring line, bt_dialect dialect, bt_text *text,
                              bt_error *error) {
  row->has_quotes = true;
  splitter self = {row, dialect, text, line, 0, text ? text->place.line : 0};
  row->count = 0;
  do {
    const size_t start = self.copied;
    const bt_status status = copy_cell(&self, error);
    if (status != BT_OK)
      return status;
    if (!add_cell(row, (bt_substring){NULL, self.copied - start}))
      return bt_fail_memory(error);
  } while (has_another_cell(&self.rest, dialect.delimiter));
  /* Only now has the copy stopped growing and moving. */
  bt_substring copied = {row->unquoted, self.copied};
  for (int64_t place = 0; place < row->count; place++)
    row->cells[place] = bt_take(&copied, row->cells[place].length);
  return BT_OK;
}

static bt_status split_long(bt_cells *row, bt_substring rest, const char *delimiter,
                            bt_error *error) {
  for (const size_t length = strlen(delimiter);; bt_take(&rest, length)) {
    const char *const end = memmem(rest.text, rest.length, delimiter, length);
    if (!add_cell(row, bt_trim(bt_take(&rest, end ? (size_t)(end - rest.text) : rest.length))))
      return bt_fail_memory(error);
    if (!end)
      return BT_OK;
  }
}

bt_status bt_split(bt_cells *row, bt_substring line, bt_dialect dialect, bt_text *text,
                   bt_error *error) {
  row->has_quotes = row->malformed = false;
  row->count = 0;
  if (dialect.long_delimiter[0])
    return split_long(row, line, dialect.long_delimiter, error);
  bt_substring rest = line;
  do {
    skip_padding(&rest, dialect.delimiter);
    if (bt_peek(rest) == '"' && !dialect.literal_quotes)
      return split_quoted(row, line, dialect, text, error);
    if (!add_cell(row, take_bare_cell(&rest, dialect.delimiter)))
      return bt_fail_memory(error);
  } while (has_another_cell(&rest, dialect.delimiter));
  return BT_OK;
}

#ifdef __SSE2__
/* A bit for each delimiter among the next bytes, and one for each other byte that is not plain. */
static inline uint64_t classify(const char *bytes, char delimiter, uint64_t *others) {
  uint64_t delimiters = 0;
  *others = 0;
#pragma GCC unroll 4
  for (int at = 0; at < BT_TEXT_PADDING; at += BLOCK) {
    const __m128i block = _mm_loadu_si128((const void *)(bytes + at));
    delimiters |= (uint64_t)_mm_movemask_epi8(_mm_cmpeq_epi8(block, _mm_set1_epi8(delimiter)))
                  << at;
    /* The comparison is signed, so it also finds every byte beyond ASCII. */
    *others |= (uint64_t)_mm_movemask_epi8(_mm_cmplt_epi8(block, _mm_set1_epi8('#' + 1))) << at;
  }
  *others &= ~delimiters;
  return delimiters;
}

bool bt_split_plain_line(bt_cells *row, bt_text *text, char delimiter, int64_t width) {
  if (delimiter == ' ' || width > row->room)
    return false;
  const char *const line = bt_text_ahead(text);
  const char *begin = line;
  const char *end = NULL;
  bt_substring *cell = row->cells;
  const bt_substring *const last = cell + width - 1;
  for (const char *bytes = line; !end; bytes += BT_TEXT_PADDING) {
    uint64_t others = 0;
    uint64_t delimiters = classify(bytes, delimiter, &others);
    if (others) {
      end = bytes + __builtin_ctzll(others);
      delimiters &= others ^ (others - 1);
    }
    for (; delimiters; delimiters &= delimiters - 1) {
      if (cell == last)
        return false;
      const char *const found = bytes + __builtin_ctzll(delimiters);
      *cell++ = (bt_substring){begin, (size_t)(found - begin)};
      begin = found + 1;
    }
  }
  const size_t length = (size_t)(end - line);
  if (cell != last || (*end != '\n' && *end != '\r') || (int64_t)length < width ||
      length > BT_MAX_LINE)
    return false;
  *cell = (bt_substring){begin, (size_t)(end - begin)};
  row->count = width;
  row->has_quotes = row->malformed = false;
  bt_text_pass(text, length);
  return true;
}
#else
bool bt_split_plain_line(bt_cells *row, bt_text *text, char delimiter, int64_t width) {
  (void)row, (void)text, (void)delimiter, (void)width;
  return false;
}
#endif

void bt_cells_free(bt_cells *row) {
  free(row->cells);
  free(row->unquoted);
  *row = (bt_cells){0};
}
