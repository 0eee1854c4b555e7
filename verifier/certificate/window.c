#include "certificate/window.h"

int64_t bt_overlap(const bt_job *jobs, int64_t j, int64_t start, int64_t end)
/*@ ghost (int64_t n, int64_t capacity) */ {
  //@ assert is_job(jobs, j, capacity);
  const int64_t from = start > jobs[j].arrival ? start : jobs[j].arrival;
  const int64_t to = end < jobs[j].deadline ? end : jobs[j].deadline;
  return from < to ? to - from : 0;
}

int64_t bt_slack(const bt_job *jobs, int64_t j)
/*@ ghost (int64_t n, int64_t capacity) */ {
  //@ assert is_job(jobs, j, capacity);
  return jobs[j].deadline - jobs[j].arrival - jobs[j].processing;
}
