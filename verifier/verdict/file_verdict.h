/* From the bytes of the files to the verdict: all of busytime-verify that a verdict rests on, but
   for the few lines that read the files and print it. */
#ifndef BT_VERDICT_FILE_VERDICT_H
#define BT_VERDICT_FILE_VERDICT_H

#include "reader/confirm_claim.h"
#include "reader/confirm_rows.h"
#include "verdict/verdict.h"

/* Bytes that were not given are NULL, and have no size. */
typedef struct bt_buffer {
  const uint8_t *bytes;
  int64_t size;
} bt_buffer;

/* What the user gave. */
typedef struct bt_files {
  bt_buffer jobs, schedule, certificate;
  bt_buffer capacity; /* The text of --capacity. */
  bool huge_tiny, wide, no_moves;
  int64_t machines;
} bt_files;

/*@ predicate files_allocated(bt_files *f) =
      \valid_read(f) && 0 <= f->jobs.size && 0 <= f->schedule.size && 0 <= f->certificate.size &&
      0 <= f->capacity.size && BT_IS_VALID(f->jobs.bytes, f->jobs.size) &&
      BT_IS_VALID(f->schedule.bytes, f->schedule.size) && BT_IS_VALID(f->capacity.bytes, f->capacity.size) &&
      BT_IS_VALID(f->certificate.bytes, f->certificate.size);

    predicate files_initialized(bt_files *f) =
      \initialized(f) && BT_IS_SET(f->jobs.bytes, f->jobs.size) &&
      BT_IS_SET(f->schedule.bytes, f->schedule.size) && BT_IS_SET(f->capacity.bytes, f->capacity.size) &&
      BT_IS_SET(f->certificate.bytes, f->certificate.size);

    predicate has_settings(bt_files *f, bt_evidence *e) =
      e->constraints.no_moves == f->no_moves && e->constraints.machines == f->machines &&
      (f->wide == 0 ==> BT_WHOLE(e) == \null) && (e->has_schedule != 0 <==> f->schedule.bytes != \null) &&
      (e->has_certificate != 0 <==> f->certificate.bytes != \null);

    predicate denotes_instance(bt_files *f, bt_evidence *e, integer scale) =
      \exists integer room;
        is_room(f->jobs.bytes, f->jobs.size, f->capacity.bytes, f->capacity.size, scale, room) &&
        e->capacity == (f->huge_tiny != 0 ? 1 : room) &&
        denotes_jobs(f->jobs.bytes, f->jobs.size, scale, room, f->huge_tiny != 0, e->jobs, BT_WHOLE(e), e->n);

    // The evidence is about what the files denote, under the user's settings.
    predicate denotes(bt_files *f, bt_evidence *e, integer scale) =
      has_settings(f, e) && denotes_instance(f, e, scale) &&
      (e->has_schedule != 0 ==> denotes_rows(f->schedule.bytes, f->schedule.size, f->jobs.bytes,
                                             f->jobs.size, e->n, e->rows, e->m)) &&
      (e->has_certificate != 0 ==> denotes_claim(f->certificate.bytes, f->certificate.size,
                                                 e->certificate.job_count, e->certificate.claimed_bound));
*/

/* clang-format off */
#define BT_FILES_CONTRACT \
  requires files_allocated(f); requires files_initialized(f); BT_EVIDENCE_CONTRACT; \
  BT_NAMES_CONTRACT(ids); BT_NAMES_CONTRACT(machines)
/* clang-format on */

/* All but `f` comes from unproved code, and is confirmed against it. */
/*@ BT_FILES_CONTRACT;
    assigns BT_SCRATCH(e);
    ensures verdict_sound: \result.schedule != BT_UNDECIDED ==> denotes(f, e, scale) && BT_IS_SOUND(e, \result);
*/
bt_verdict bt_decide_files(const bt_files *f, const bt_evidence *e, int64_t scale,
                           const bt_name_list *ids, const bt_name_list *machines);

#endif
