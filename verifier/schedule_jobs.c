#include "schedule_jobs.h"

bool bt_no_job_overlaps(const bt_row *rows, int64_t m, const int32_t *order) {
  for (int64_t at = 1; at < m; at++) {
    const int32_t earlier = order[at - 1];
    const int32_t later = order[at];
    if (rows[earlier].job == rows[later].job && rows[later].start < rows[earlier].end)
      return false;
  }
  return true;
}

bool bt_processing_is_exact(const bt_job *jobs, int64_t n, const bt_row *rows, int64_t m,
                            const int32_t *order) {
  int64_t at = 0;
  for (int64_t job = 0; job < n; job++) {
    int64_t owed = jobs[job].processing;
    for (; owed >= 0 && at < m && rows[order[at]].job == job; at++)
      owed -= rows[order[at]].end - rows[order[at]].start;
    if (owed != 0)
      return false;
  }
  return true;
}
