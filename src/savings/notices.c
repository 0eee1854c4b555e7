#include "savings/notices.h"

#include "io/skipped_rows.h"
#include "io/values/fraction.h"

#include <inttypes.h>

static bool about_pool(bt_savings *savings, const bt_pool *pool) {
  const bt_fraction_text cores = bt_node_cores(&pool->instance);
  bool ok = true;
  for (int kind = 0; pool->nodes > 0 && kind < BT_SCHEDULE_KINDS; kind++)
    if (pool->use[kind].peak_nodes > pool->nodes)
      ok = ok && bt_savings_notice(savings,
                                   "The schedule %s needs %" PRId64
                                   " nodes of %s cores, more nodes than the %" PRId64
                                   " that there are%s.",
                                   bt_schedule_kind_names[kind], pool->use[kind].peak_nodes,
                                   cores.text, pool->nodes,
                                   kind == BT_AS_LOGGED ? ", so the log may contradict their size"
                                   : pool->use[kind].peak_bound > pool->nodes
                                       ? "; no such schedule fits"
                                       : "; a longer --time-limit may find one that fits");
  if (savings->logged_is_measured && pool->lower_bound > pool->use[BT_AS_LOGGED].node_time)
    ok = ok && bt_savings_notice(savings,
                                 "The log contradicts the size of the nodes: those of %s cores "
                                 "cannot have done its work in the time that they were on.",
                                 cores.text);
  return ok;
}

static bool about_the_saving(bt_savings *savings) {
  const int64_t logged = savings->use[BT_AS_LOGGED].node_time;
  if (savings->lower_bound >= logged)
    return bt_savings_notice(savings, "There is nothing to save: no schedule beats the log.");
  if (savings->use[BT_WITH_MOVES].node_time >= logged)
    return bt_savings_notice(savings,
                             "The searches found nothing to save, though the bound leaves room.");
  return savings->use[BT_WITHOUT_MOVES].node_time < logged ||
         bt_savings_notice(savings, "The search found nothing to save without moves.");
}

static bool about_the_log(bt_savings *savings, bool has_starts) {
  const bt_file_facts *const file = &savings->file;
  bool ok = true;
  if (!savings->logged_is_measured)
    ok = bt_savings_notice(
        savings,
        "The baseline is an estimate. The log names no nodes, so \"as logged\" packs the jobs by "
        "first fit decreasing, with free moves, %s. The real cluster probably used more.",
        has_starts ? "at the times when they ran"
                   : "each from its arrival, as it gives no starts either");
  if (savings->nodes == 0)
    ok = ok && bt_savings_notice(savings, "The number of nodes is not known, so the schedules may "
                                          "use any number. --nodes gives it.");
  if (file->units_per_second == 0)
    ok = ok &&
         bt_savings_notice(savings, "The log's times have no unit, and are taken to be seconds.");
  if (file->skipped_work > 0)
    ok = ok && bt_savings_notice(
                   savings, "Skipped rows held %s of the work, and are left out of every figure.",
                   bt_show_skipped_share(file).text);
  return ok;
}

bool bt_add_savings_notices(bt_savings *savings, bool has_starts, const char *slack,
                            bool is_interrupted) {
  bool ok = about_the_saving(savings) && about_the_log(savings, has_starts);
  for (int64_t p = 0; p < savings->pool_count; p++)
    ok = ok && about_pool(savings, &savings->pools[p]);
  if (slack)
    ok = ok &&
         bt_savings_notice(savings, "With --slack %s, jobs may end later than they did.", slack);
  if (is_interrupted)
    ok = ok &&
         bt_savings_notice(savings, "The searches were interrupted: these are the best so far.");
  return ok;
}
