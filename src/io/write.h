/* Writes the plain forms of spec/formats.md. Each function fails as soon as the output has. */
#ifndef BT_IO_WRITE_H
#define BT_IO_WRITE_H

#include "base/instance.h"
#include "base/output.h"

bt_status bt_write_jobs(const bt_output *output, const bt_instance *instance, bt_error *error);

bt_status bt_write_schedule(const bt_output *output, const bt_names *ids, const bt_rows *rows,
                            bt_error *error);

/* The same in pieces, for rows that are not all known yet. */
bt_status bt_write_schedule_header(const bt_output *output, bt_error *error);
bt_status bt_write_schedule_row(const bt_output *output, const char *id, int64_t machine,
                                int64_t start, int64_t end, bt_error *error);

/* One field of any other CSV file, quoted and escaped as a job's name is. */
void bt_write_text_field(FILE *stream, const char *text);

#endif
