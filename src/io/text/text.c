#include "io/text/text.h"

#include "base/memory.h"

#include <stdlib.h>

static bool names_utf8(const char *encoding) {
  return bt_is_one_of(bt_substring_of(encoding), "utf-8 utf8 utf-8-sig");
}

static bt_status fail_encoding(const bt_text *text, int64_t line, const char *encoding,
                               bt_error *error) {
  return bt_fail_at(error, text->name, line,
                    "this is not valid %s; name the file's encoding with --encoding, or save it as "
                    "UTF-8",
                    encoding);
}

static bt_status read_converted(bt_text *text, char *bytes, size_t *count, bt_error *error) {
  for (;;) {
    bt_substring rest = {text->coded, text->coded_size};
    bool invalid = false;
    *count = bt_convert(&text->whole, &rest, bytes, BT_CHUNK_SIZE, &invalid);
    memmove(text->coded, rest.text, rest.length);
    text->coded_size = rest.length;
    /* The good part goes first, so that the message names the right line. */
    if (*count > 0)
      return BT_OK;
    if (invalid)
      return fail_encoding(text, text->place.line + 1, text->whole.encoding, error);
    size_t added = 0;
    const bt_status status = bt_source_read(text->source, text->coded + rest.length,
                                            BT_CHUNK_SIZE - rest.length, &added, error);
    if (status != BT_OK)
      return status;
    if (added == 0 && rest.length > 0)
      return bt_fail_at(error, text->name, text->place.line + 1,
                        "the file ends inside a %s character; get a whole copy",
                        text->whole.encoding);
    if (added == 0) {
      *count = bt_convert_finish(&text->whole, bytes, BT_CHUNK_SIZE);
      return BT_OK;
    }
    text->coded_size += added;
  }
}

/* Drops what has been read and is not marked, and adds at most a chunk. */
static bt_status refill(bt_text *text, bt_error *error) {
  const size_t dropped = text->marked ? text->mark.at : text->place.at;
  if (dropped > 0) {
    text->size -= dropped;
    text->place.at -= dropped;
    text->mark.at = 0;
    memmove(text->buffer, text->buffer + dropped, text->size + BT_TEXT_PADDING);
    text->ascii = bt_is_ascii((bt_substring){text->buffer, text->size});
  }
  if (!BT_RESERVE(text->buffer, text->room, (int64_t)text->size + BT_CHUNK_SIZE + BT_TEXT_PADDING))
    return bt_fail_memory(error);
  char *const end = text->buffer + text->size;
  size_t count = 0;
  const bt_status status = text->whole.encoding
                               ? read_converted(text, end, &count, error)
                               : bt_source_read(text->source, end, BT_CHUNK_SIZE, &count, error);
  memset(end + count, 0, BT_TEXT_PADDING);
  text->size += count;
  text->ended = count == 0;
  text->ascii = text->ascii && bt_is_ascii((bt_substring){end, count});
  return status;
}

/* Hands the bytes read so far back, to go through a converter. */
static bt_status convert_whole(bt_text *text, const char *encoding, bt_error *error) {
  text->coded = BT_NEW(char, BT_CHUNK_SIZE + BT_SIGNATURE_SIZE);
  if (!text->coded)
    return bt_fail_memory(error);
  memcpy(text->coded, text->buffer, text->size);
  text->coded_size = text->size;
  text->size = 0;
  memset(text->buffer, 0, BT_TEXT_PADDING);
  text->ended = false;
  return bt_converter_open(&text->whole, encoding, error);
}

bt_status bt_text_open(bt_text *text, bt_location location, const char *encoding, bool prefer_utf8,
                       const bt_monitor *monitor, const bt_waiter *waiter, bt_error *error) {
  *text = (bt_text){.name = bt_source_name(location.path),
                    .monitor = monitor,
                    .code_page = encoding,
                    .ascii = true};
  bt_status status = bt_source_open(location, monitor, waiter, &text->source, error);
  while (status == BT_OK && text->size < BT_SIGNATURE_SIZE && !text->ended)
    status = refill(text, error);
  if (status != BT_OK)
    return status;
  const bt_substring start = {text->buffer, text->size};
  const char *const advice = bt_advice_on_binary(start);
  if (advice)
    return bt_fail_at(error, text->name, 0, "%s", advice);
  const char *whole = bt_evident_encoding(start);
  if (!whole && !prefer_utf8)
    whole = encoding;
  return whole && !names_utf8(whole) ? convert_whole(text, whole, error) : BT_OK;
}

static bt_status recode(bt_text *text, bt_substring *line, bt_error *error) {
  const int64_t number = text->place.line;
  if (text->code_page ? names_utf8(text->code_page) : bt_is_partly_utf8(*line))
    return fail_encoding(text, number, "UTF-8", error);
  const char *const code_page = text->code_page ? text->code_page : "Windows-1252";
  const bool is_first = !text->fallback.encoding;
  const bt_status status = is_first ? bt_converter_open(&text->fallback, code_page, error) : BT_OK;
  if (status != BT_OK)
    return status;
  const size_t room = BT_MOST_GROWTH * line->length;
  if (!BT_RESERVE(text->recoded, text->recoded_room, (int64_t)room))
    return bt_fail_memory(error);
  bool invalid = false;
  size_t length = bt_convert(&text->fallback, line, text->recoded, room, &invalid);
  if (line->length > 0)
    return fail_encoding(text, number, text->code_page ? code_page : "UTF-8 or Windows-1252",
                         error);
  length += bt_convert_finish(&text->fallback, text->recoded + length, room - length);
  *line = (bt_substring){text->recoded, length};
  if (is_first && !text->code_page)
    bt_text_notice(text, number, "not UTF-8, so read as Windows-1252; --encoding names another");
  return BT_OK;
}

/* Finds the length of the line at the text's place, reading no more than it must. */
static bt_status measure_line(bt_text *text, size_t *length, bt_error *error) {
  const bt_text_place *const place = &text->place;
  text->after_crlf = false;
  for (;;) {
    *length += strcspn(bt_text_ahead(text) + *length, "\r\n");
    if (*length > BT_MAX_LINE)
      return bt_fail_at(error, text->name, place->line + 1,
                        "the line is longer than the limit of 1 MiB; is this a text file?");
    if (place->at + *length < text->size || text->ended)
      return BT_OK;
    const bt_status status = refill(text, error);
    if (status != BT_OK)
      return status;
  }
}

bt_status bt_text_line(bt_text *text, bt_substring *line, bt_error *error) {
  *line = (bt_substring){0};
  size_t length = 0;
  const bt_status status = measure_line(text, &length, error);
  const bt_text_place *const place = &text->place;
  if (status != BT_OK || place->at == text->size)
    return status;
  *line = (bt_substring){text->buffer + place->at, length};
  bt_text_pass(text, length);
  if (!place->ender && place->at < text->size)
    return bt_fail_at(error, text->name, place->line,
                      "there is a NUL byte: the file is damaged, or is not text, or needs "
                      "--encoding");
  if (!place->ender && line->text[length - 1] == '\x1a') /* The end-of-file mark of DOS. */
    line->length--;
  if (text->ascii)
    return BT_OK;
  if (place->line == 1)
    while (bt_skip(line, "\xef\xbb\xbf")) {
    }
  return bt_is_utf8(*line) ? BT_OK : recode(text, line, error);
}

bt_status bt_text_peek_line(bt_text *text, bt_substring *line, bt_error *error) {
  const bool was_marked = text->marked;
  if (!was_marked)
    bt_text_mark(text);
  bt_text_place place = text->place;
  place.at -= text->mark.at;
  const bt_status status = bt_text_line(text, line, error);
  place.at += text->mark.at;
  text->place = place;
  text->marked = was_marked;
  return status;
}

bt_status bt_text_bytes(bt_text *text, size_t least, bt_substring *bytes, bt_error *error) {
  bt_status status = BT_OK;
  while (status == BT_OK && text->size - text->place.at < least && !text->ended)
    status = refill(text, error);
  *bytes = (bt_substring){text->buffer + text->place.at, text->size - text->place.at};
  return status;
}

void bt_text_mark(bt_text *text) {
  text->mark = text->place;
  text->marked = true;
}

void bt_text_rewind(bt_text *text) {
  text->place = text->mark;
  text->marked = false;
}

void bt_text_close(bt_text *text) {
  bt_source_close(text->source);
  bt_converter_close(&text->whole);
  bt_converter_close(&text->fallback);
  free(text->buffer);
  free(text->coded);
  free(text->recoded);
  *text = (bt_text){0};
}
