#include "core/orders.h"

bool bt_check_orders(bt_orders orders, int64_t huge_above) {
  const bt_job *jobs = orders.jobs;
  for (int32_t j = 0; j < orders.n; j++) {
    const int32_t k = orders.position[j];
    if (k < 0 || k >= orders.n || orders.by_arrival[k] != j)
      return false;
    if ((jobs[j].height > huge_above) != (orders.rank[j] != BT_NOT_HUGE))
      return false;
  }
  return true;
}
