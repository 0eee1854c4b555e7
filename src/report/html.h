/* Text in HTML. */
#ifndef BT_REPORT_HTML_H
#define BT_REPORT_HTML_H

#include <stdint.h>
#include <stdio.h>

/* Escapes the text, and cuts it with an ellipsis after about `most_bytes` of output. */
void bt_html_text(FILE *stream, const char *text, int most_bytes);

typedef struct {
  char text[32];
} bt_digits;

/* With commas between thousands. */
bt_digits bt_grouped(int64_t number);

#endif
