#include "limits_check.h"

/*@ requires readable: \valid_read(jobs + j) && \initialized(jobs + j);
    assigns \nothing;
    ensures exact: \result <==> is_job(jobs, j, capacity);
*/
static bool is_job(const bt_job *jobs, int64_t j, int64_t capacity) {
  const int64_t arrival = jobs[j].arrival;
  const int64_t deadline = jobs[j].deadline;
  return -BT_TIME_LIMIT < arrival && arrival <= deadline && deadline < BT_TIME_LIMIT &&
         0 <= jobs[j].processing && jobs[j].processing <= deadline - arrival &&
         0 <= jobs[j].height && jobs[j].height <= capacity;
}

bool bt_is_instance(const bt_job *jobs, int64_t n, int64_t capacity) {
  if (n < 0 || n > BT_MAX_JOBS || capacity <= 0 || capacity >= BT_CAPACITY_LIMIT)
    return false;
  int64_t total = 0;
  bool too_long = false;
  /*@ loop invariant range: 0 <= j <= n;
      loop invariant jobs: \forall integer i; 0 <= i < j ==> is_job(jobs, i, capacity);
      loop invariant total: 0 <= total && (!too_long ==> total == total_processing(jobs, j));
      loop invariant too_long: too_long ==> total_processing(jobs, j) > BT_MAX_TOTAL_PROCESSING;
      loop assigns j, total, too_long;
      loop variant n - j;
  */
  for (int64_t j = 0; j < n; j++) {
    if (!is_job(jobs, j, capacity))
      return false;
    if (jobs[j].processing > BT_MAX_TOTAL_PROCESSING - total)
      too_long = true;
    else
      total += jobs[j].processing;
  }
  return !too_long;
}
