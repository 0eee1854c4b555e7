#include "core/cost/premise.h"

bool bt_offline_premise(const bt_cost *price, int64_t bound) {
  return price->valid && price->huge_tiny_time == bound;
}

bool bt_online_premise(const bt_cost *price, int64_t bound) {
  return price->valid && price->huge_tiny_time - price->huge_time / 2 <= bound;
}
