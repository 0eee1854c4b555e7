#include "io/text/encoding.h"

#include "base/memory.h"
#include "io/values/digits.h"

#include <errno.h>

static bool starts_with(bt_substring text, const char *bytes, size_t length) {
  return text.length >= length && memcmp(text.text, bytes, length) == 0;
}

const char *bt_evident_encoding(bt_substring start) {
  if (starts_with(start, "\xef\xbb\xbf", 3))
    return "UTF-8";
  if (starts_with(start, "\xff\xfe", 2))
    return starts_with(start, "\xff\xfe\0\0", 4) ? "UTF-32LE" : "UTF-16LE";
  if (starts_with(start, "\xfe\xff", 2))
    return "UTF-16BE";
  if (starts_with(start, "\0\0\xfe\xff", 4))
    return "UTF-32BE";
  static const char *const by_nuls[1 << BT_SIGNATURE_SIZE] = {
      [0x5] = "UTF-16LE", [0xa] = "UTF-16BE", [0x7] = "UTF-32LE", [0xe] = "UTF-32BE"};
  size_t nuls = 0;
  for (size_t at = 0; at < BT_SIGNATURE_SIZE; at++)
    nuls = 2 * nuls + (at < start.length && start.text[at] == '\0');
  return by_nuls[nuls];
}

const char *bt_advice_on_binary(bt_substring start) {
  static const char *const kinds[][2] = {
      {"PK\3\4",
       "this is a workbook (xlsx, ods) or a zip archive; save the sheet as CSV, or unzip it"},
      {"SQLite format 3", "this is an SQLite database; export its table with: sqlite3 -csv -header "
                          "FILE 'select * from TABLE'"},
      {"7z\xbc\xaf", "this is a 7z archive; pipe its log from: 7z x -so FILE"},
      {"Rar!\x1a", "this is a RAR archive; pipe its log from: unrar p -inul FILE"},
      {"\x04\x22\x4d\x18", "this is compressed with lz4; pipe it through lz4cat"},
      {"\xd0\xcf\x11\xe0", "this is an Excel workbook; save the sheet as CSV"},
      {"\x1f\x8b", "this is gzipped twice; pipe it through zcat"},
      {"\3757zX", "this is compressed with xz; pipe it through xzcat"},
      {"\x28\xb5\x2f\xfd", "this is compressed with zstd; pipe it through zstdcat"},
      {"PAR1\x15", "this is a Parquet file; export it as CSV"}};
  for (int64_t i = 0; i < BT_LENGTH(kinds); i++)
    if (starts_with(start, kinds[i][0], strlen(kinds[i][0])))
      return kinds[i][1];
  if (starts_with(start, "BZh", 3) && start.length > 3 && bt_is_digit(start.text[3]))
    return "this is compressed with bzip2; pipe it through bzcat";
  const size_t tar_mark = 257;
  if (start.length > tar_mark && memchr(start.text, '\0', tar_mark) &&
      starts_with((bt_substring){start.text + tar_mark, start.length - tar_mark}, "ustar", 5))
    return "this is a tar archive; pipe its log from: tar -xOf FILE";
  return NULL;
}

bool bt_is_ascii(bt_substring text) {
  uint64_t bits = 0;
  size_t at = 0;
  for (uint64_t words[4]; at + sizeof words <= text.length; at += sizeof words) {
    memcpy(words, text.text + at, sizeof words);
    bits |= words[0] | words[1] | words[2] | words[3];
  }
  for (; at < text.length; at++)
    bits |= (unsigned char)text.text[at];
  return (bits & BT_EACH_BYTE(0x80)) == 0;
}

/* The length of the UTF-8 character that starts the text, or 0 if there is none. */
static size_t character_length(bt_substring text) {
  static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
  const unsigned char lead = (unsigned char)text.text[0];
  if (lead < 0x80)
    return 1;
  const size_t more = lead >= 0xf0 ? 3 : lead >= 0xe0 ? 2 : 1;
  if (lead < 0xc0 || lead >= 0xf8 || more >= text.length)
    return 0;
  uint32_t code = lead & (0x3fU >> more);
  for (size_t at = 1; at <= more; at++) {
    const unsigned char byte = (unsigned char)text.text[at];
    if ((byte & 0xc0) != 0x80)
      return 0;
    code = code << 6 | (byte & 0x3fU);
  }
  return code < least[more] || code > 0x10ffff || (code >= 0xd800 && code < 0xe000) ? 0 : more + 1;
}

bool bt_is_utf8(bt_substring text) {
  if (bt_is_ascii(text))
    return true;
  for (size_t length = 0; text.length > 0; bt_take(&text, length)) {
    length = character_length(text);
    if (length == 0)
      return false;
  }
  return true;
}

bool bt_is_partly_utf8(bt_substring text) {
  for (; text.length > 0; bt_take(&text, 1))
    if (character_length(text) > 1)
      return true;
  return false;
}

bt_status bt_converter_open(bt_converter *converter, const char *encoding, bt_error *error) {
  converter->state = iconv_open("UTF-8", encoding);
  if ((intptr_t)converter->state != -1) {
    converter->encoding = encoding;
    return BT_OK;
  }
  /* The C library also calls an encoding unknown when it has no memory to load it. */
  if (errno != EINVAL ||
      bt_is_one_of(bt_substring_of(encoding), "windows-1252 utf-16le utf-16be utf-32le utf-32be"))
    return bt_fail(error, BT_EXHAUSTED, "out of memory, or the C library cannot convert %s",
                   encoding);
  return bt_fail(error, BT_BAD_INPUT, "--encoding '%s' is unknown; 'iconv -l' lists the names",
                 encoding);
}

size_t bt_convert(const bt_converter *converter, bt_substring *input, char *output, size_t room,
                  bool *invalid) {
  char *from = (char *)input->text;
  char *to = output;
  *invalid =
      iconv(converter->state, &from, &input->length, &to, &room) == (size_t)-1 && errno == EILSEQ;
  input->text = from;
  return (size_t)(to - output);
}

size_t bt_convert_finish(const bt_converter *converter, char *output, size_t room) {
  char *to = output;
  iconv(converter->state, NULL, NULL, &to, &room);
  return (size_t)(to - output);
}

void bt_converter_close(bt_converter *converter) {
  if (converter->encoding)
    iconv_close(converter->state);
  *converter = (bt_converter){0};
}
