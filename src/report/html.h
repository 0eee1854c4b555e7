/* Text in HTML, and what every page begins with. */
#ifndef BT_REPORT_HTML_H
#define BT_REPORT_HTML_H

#include "base/grouped.h"

#include <stdio.h>

/* Escapes the text, and cuts it with an ellipsis after about `most_bytes` of output. */
void bt_html_text(FILE *stream, const char *text, int most_bytes);

/* The same for a name that need not be UTF-8. */
void bt_html_file_name(FILE *stream, const char *name);

/* Everything up to the end of the heading, which is the title and then the name. */
void bt_html_begin(FILE *stream, const char *title, const char *file_name);

#endif
