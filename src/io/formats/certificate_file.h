/* Reads and writes the text format of spec/certificates.md. */
#ifndef BT_IO_FORMATS_CERTIFICATE_FILE_H
#define BT_IO_FORMATS_CERTIFICATE_FILE_H

#include "base/output.h"
#include "driver/verify.h"

/* Checks the grammar only: bt_verify_certificate judges the rest. "-" is standard input. On
   failure the certificate is left empty. */
bt_status bt_read_certificate(const char *path, bt_certificate *certificate, bt_error *error);

/* Writes an accepted certificate to an open output, which the caller closes. */
bt_status bt_write_certificate(const bt_output *output, const bt_certificate *certificate,
                               bt_error *error);

#endif
