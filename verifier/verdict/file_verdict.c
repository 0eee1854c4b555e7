#include "verdict/file_verdict.h"

/*@ requires files_allocated(f);
    requires files_initialized(f);
    BT_EVIDENCE_CONTRACT;
    assigns \nothing;
    ensures \result ==> has_settings(f, e);
*/
static bool confirm_settings(const bt_files *f, const bt_evidence *e) {
  if (e->constraints.no_moves != f->no_moves || e->constraints.machines != f->machines)
    return false;
  if (!f->wide && e->constraints.whole_machines)
    return false;
  if (f->schedule.bytes ? !e->has_schedule : e->has_schedule)
    return false;
  return f->certificate.bytes ? e->has_certificate : !e->has_certificate;
}

/*@ requires files_allocated(f);
    requires files_initialized(f);
    BT_EVIDENCE_CONTRACT;
    BT_NAMES_CONTRACT(ids);
    assigns \nothing;
    ensures \result ==> denotes_instance(f, e, scale);
    ensures \result ==> are_distinct(ids) && names_jobs(ids, f->jobs.bytes, f->jobs.size, e->n);
*/
static bool confirm_instance(const bt_files *f, const bt_evidence *e, int64_t scale,
                             const bt_name_list *ids) {
  const int64_t room = 0 + bt_scaled_capacity(f->jobs.bytes, f->jobs.size, f->capacity.bytes,
                                              f->capacity.size, scale);
  return room >= 0 && e->capacity == (f->huge_tiny ? 1 : room) && e->n >= 0 &&
         bt_confirm_jobs(f->jobs.bytes, f->jobs.size, scale, room, f->huge_tiny, e->jobs,
                         e->constraints.whole_machines, e->n, ids);
}

/*@ BT_FILES_CONTRACT;
    assigns \nothing;
    ensures \result ==> denotes(f, e, scale);
*/
static bool confirm(const bt_files *f, const bt_evidence *e, int64_t scale, const bt_name_list *ids,
                    const bt_name_list *machines) {
  if (!confirm_settings(f, e) || !confirm_instance(f, e, scale, ids))
    return false;
  if (e->has_schedule && (e->m < 0 || !bt_confirm_rows(f->schedule.bytes, f->schedule.size, e->rows,
                                                       e->m, ids, machines)
                          /*@ ghost (f->jobs.bytes, f->jobs.size, e->n) */))
    return false;
  return !e->has_certificate ||
         bt_confirm_claim(f->certificate.bytes, f->certificate.size, e->certificate.job_count,
                          e->certificate.claimed_bound);
}

bt_verdict bt_decide_files(const bt_files *f, const bt_evidence *e, int64_t scale,
                           const bt_name_list *ids, const bt_name_list *machines) {
  if (!confirm(f, e, scale, ids, machines))
    return BT_NO_VERDICT;
  return bt_decide(e);
}
