#include "cli/savings_summary.h"

#include "base/grouped.h"
#include "base/memory.h"
#include "cli/console.h"
#include "io/values/fraction.h"
#include "savings/pool_files.h"
#include "savings/savings_table.h"

#include <inttypes.h>
#include <string.h>

enum { WIDTH = 80 };

static void print_table(FILE *stream, const bt_savings *savings, double price) {
  const bt_savings_table table = bt_table_of_savings(savings, price);
  int64_t widths[BT_TABLE_COLUMNS] = {0};
  for (int row = 0; row < BT_TABLE_ROWS; row++)
    for (int column = 0; column < table.columns; column++)
      widths[column] = bt_max(widths[column], (int64_t)strlen(table.cells[row][column]));
  for (int row = 0; row < BT_TABLE_ROWS; row++) {
    int columns = table.columns;
    while (!table.cells[row][columns - 1][0])
      columns--;
    fprintf(stream, "%-*s", (int)widths[0], table.cells[row][0]);
    for (int column = 1; column < columns; column++)
      fprintf(stream, "  %*s", (int)widths[column], table.cells[row][column]);
    fputc('\n', stream);
  }
}

static void print_item(FILE *stream, const char *text) {
  int column = fprintf(stream, "-");
  while (*text) {
    const int length = (int)strcspn(text, " ");
    if (column + 1 + length > WIDTH)
      column = fprintf(stream, "\n ") - 1;
    column += fprintf(stream, " %.*s", length, text);
    text += length + (text[length] == ' ');
  }
  fputc('\n', stream);
}

static void print_checks(FILE *stream, const bt_savings *savings, const char *folder) {
  fputs("\nTo confirm the figures, which are sums over the pools:\n", stream);
  for (int64_t p = 0; p < savings->pool_count; p++)
    for (int kind = BT_WITHOUT_MOVES; kind < BT_SCHEDULE_KINDS; kind++) {
      const bt_pool *const pool = &savings->pools[p];
      fprintf(stream, "  busytime-verify %s %s --wide",
              bt_path_of_pool_file(folder, p, BT_POOL_JOBS).text,
              bt_path_of_pool_file(
                  folder, p, kind == BT_WITH_MOVES ? BT_POOL_WITH_MOVES : BT_POOL_WITHOUT_MOVES)
                  .text);
      if (pool->nodes >= bt_max(pool->use[kind].peak_nodes, 1))
        fprintf(stream, " --machines %" PRId64, pool->nodes);
      if (kind == BT_WITH_MOVES)
        fprintf(stream, " --certificate %s\n",
                bt_path_of_pool_file(folder, p, BT_POOL_CERTIFICATE).text);
      else
        fputs(" --no-moves\n", stream);
    }
}

void bt_print_savings(FILE *stream, const bt_savings *savings, double price, const char *folder) {
  fprintf(stream, "%s job%s on ", bt_grouped(savings->jobs).text, savings->jobs == 1 ? "" : "s");
  for (const bt_pool *pool = savings->pools; pool < savings->pools + savings->pool_count; pool++) {
    fputs(pool > savings->pools ? " and " : "", stream);
    if (pool->nodes > 0)
      fprintf(stream, "%s ", bt_grouped(pool->nodes).text);
    fprintf(stream, "node%s of %s cores", pool->nodes == 1 ? "" : "s",
            bt_node_cores(&pool->instance).text);
  }
  fputs("\n\n", stream);
  print_table(stream, savings, price);
  fputs(savings->notice_count > 0 ? "\nNote:\n" : "", stream);
  for (int64_t i = 0; i < savings->notice_count; i++)
    print_item(stream, savings->notices[i].message);
  fputs("\nBoth schedules and the bound are verified. They assume:\n", stream);
  for (int64_t i = 0; i < BT_LENGTH(bt_savings_assumptions); i++)
    print_item(stream, bt_savings_assumptions[i]);
  if (folder)
    print_checks(stream, savings, folder);
}

static json_t *quotient(int64_t numerator, int64_t denominator) {
  denominator = bt_max(denominator, 1);
  return numerator % denominator == 0 ? json_integer(numerator / denominator)
                                      : json_real((double)numerator / (double)denominator);
}

static void add_figures(json_t **object, const bt_savings *savings, const bt_node_use *use,
                        int64_t lower_bound, double price) {
  static const char *const keys[BT_SCHEDULE_KINDS][3] = {
      {"logged_time", "logged_peak", "logged_cost"},
      {"no_moves_time", "no_moves_peak", "no_moves_cost"},
      {"busy_time", "peak_machines", "cost"}};
  for (int kind = 0; kind < BT_SCHEDULE_KINDS; kind++) {
    bt_json_set(object, keys[kind][0],
                quotient(use[kind].node_time, savings->file.units_per_second));
    bt_json_integer(object, keys[kind][1], use[kind].peak_nodes);
    if (price >= 0)
      bt_json_set(object, keys[kind][2],
                  json_real(price * bt_node_hours(savings, use[kind].node_time)));
  }
  bt_json_integer(object, "migrations", use[BT_WITH_MOVES].migrations);
  bt_json_integer(object, "preemptions", use[BT_WITH_MOVES].preemptions);
  bt_json_set(object, "lower_bound", quotient(lower_bound, savings->file.units_per_second));
}

static json_t *pool_as_json(const bt_savings *savings, int64_t p, double price,
                            const char *folder) {
  static const char *const keys[BT_POOL_FILES] = {"jobs_file", "no_moves_file", "moves_file",
                                                  "certificate_file"};
  const bt_pool *const pool = &savings->pools[p];
  json_t *object = json_object();
  bt_json_set(&object, "cores", quotient(pool->instance.capacity, pool->instance.height_scale));
  bt_json_set(&object, "nodes", pool->nodes > 0 ? json_integer(pool->nodes) : json_null());
  bt_json_integer(&object, "jobs", pool->instance.count);
  add_figures(&object, savings, pool->use, pool->lower_bound, price);
  for (bt_pool_file file = 0; folder && file < BT_POOL_FILES; file++) {
    bt_error valid_text;
    bt_describe(&valid_text, NULL, 0, "%s", bt_path_of_pool_file(folder, p, file).text);
    bt_json_set(&object, keys[file], json_string(valid_text.message));
  }
  return object;
}

json_t *bt_savings_as_json(const bt_savings *savings, double price, const char *folder) {
  json_t *object = json_object(), *pools = json_array(), *notices = json_array(),
         *assumptions = json_array();
  bt_json_integer(&object, "jobs", savings->jobs);
  bt_json_set(&object, "logged_is_measured", json_boolean(savings->logged_is_measured));
  add_figures(&object, savings, savings->use, savings->lower_bound, price);
  for (int64_t p = 0; p < savings->pool_count; p++)
    bt_json_append(&pools, pool_as_json(savings, p, price, folder));
  for (int64_t i = 0; i < savings->notice_count; i++)
    bt_json_append(&notices, json_string(savings->notices[i].message));
  for (int64_t i = 0; i < BT_LENGTH(bt_savings_assumptions); i++)
    bt_json_append(&assumptions, json_string(bt_savings_assumptions[i]));
  bt_json_set(&object, "pools", pools);
  bt_json_set(&object, "notices", notices);
  bt_json_set(&object, "assumptions", assumptions);
  return object;
}
