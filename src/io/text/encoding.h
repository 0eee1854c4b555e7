/* Telling encodings apart, and turning them into UTF-8. */
#ifndef BT_IO_TEXT_ENCODING_H
#define BT_IO_TEXT_ENCODING_H

#include "base/error.h"
#include "io/text/substring.h"

#include <iconv.h>

enum { BT_SIGNATURE_SIZE = 4, BT_MOST_GROWTH = 12 /* UTF-8 bytes for one byte, as in TSCII. */ };

/* The encoding that a byte-order mark or the place of the NULs shows, or NULL. */
const char *bt_evident_encoding(bt_substring start);

/* What to tell a user whose file starts as a known kind that is not text, or NULL. */
const char *bt_advice_on_binary(bt_substring start);

bool bt_is_ascii(bt_substring text);
bool bt_is_utf8(bt_substring text);
/* Whether it has a UTF-8 character beyond ASCII, as a Western code page hardly ever does. */
bool bt_is_partly_utf8(bt_substring text);

/* A zeroed converter is closed. */
typedef struct {
  const char *encoding;
  iconv_t state;
} bt_converter;

bt_status bt_converter_open(bt_converter *converter, const char *encoding, bt_error *error);

/* Converts as much of `input` as it can, moves past that, and returns the bytes it wrote.
   `invalid` tells whether it stopped at bytes that the encoding lacks. */
size_t bt_convert(const bt_converter *converter, bt_substring *input, char *output, size_t room,
                  bool *invalid);

/* Writes a character held back in case an accent followed, as Windows-1255 and 1258 do. */
size_t bt_convert_finish(const bt_converter *converter, char *output, size_t room);
void bt_converter_close(bt_converter *converter);

#endif
