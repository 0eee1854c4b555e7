#include "report/savings_page.h"

#include "base/memory.h"
#include "io/values/fraction.h"
#include "report/charts.h"
#include "report/html.h"
#include "savings/savings_table.h"

static void print_scope(const bt_canvas *canvas, const bt_savings *savings) {
  FILE *const stream = canvas->stream;
  fprintf(stream, "<p class=\"note\">%s jobs on ", bt_grouped(savings->jobs).text);
  for (const bt_pool *pool = savings->pools; pool < savings->pools + savings->pool_count; pool++)
    fprintf(stream, "%s%s nodes of %s cores", pool > savings->pools ? " and " : "",
            pool->nodes > 0 ? bt_grouped(pool->nodes).text : "",
            bt_node_cores(&pool->instance).text);
  if (canvas->start < canvas->end && canvas->dates->file.has_dates) {
    fprintf(stream, ", from %s to %s ", bt_show_time(canvas->dates, canvas->start).text,
            bt_show_time(canvas->dates, canvas->end).text);
    bt_html_file_name(stream, savings->file.zone[0] ? canvas->dates->file.zone : "");
  }
  fputs("</p>\n", stream);
}

static void print_finding(FILE *stream, const bt_savings *savings) {
  const int64_t logged = savings->use[BT_AS_LOGGED].node_time;
  const double without = bt_share_saved(logged, savings->use[BT_WITHOUT_MOVES].node_time);
  const double with = bt_share_saved(logged, savings->use[BT_WITH_MOVES].node_time);
  fputs("<p id=\"verdict\"><b>", stream);
  if (without > 0)
    fprintf(stream, "Nodes could have been on for %.1f%% less time, with no job paused or moved.",
            100 * without);
  else
    fputs("No saving was found without pausing or moving jobs.", stream);
  fputs("</b>", stream);
  if (with > 0)
    fprintf(stream, " With moves, the saving is %.1f%%.", 100 * with);
  if (savings->lower_bound < logged)
    fprintf(stream, " No schedule saves more than %.1f%%.",
            100 * bt_share_saved(logged, savings->lower_bound));
  fputs("</p>\n", stream);
  fputs(savings->notice_count > 0 ? "<ul id=\"notices\">\n" : "", stream);
  for (int64_t i = 0; i < savings->notice_count; i++) {
    fputs("<li>", stream);
    bt_html_text(stream, savings->notices[i].message, 2 * BT_MESSAGE_SIZE);
    fputs(i + 1 < savings->notice_count ? "</li>\n" : "</li>\n</ul>\n", stream);
  }
}

static void print_table(FILE *stream, const bt_savings *savings, double price) {
  const bt_savings_table table = bt_table_of_savings(savings, price);
  fputs("<div class=\"scroll\"><table class=\"figures\" id=\"savings\">\n", stream);
  for (int row = 0; row < BT_TABLE_ROWS; row++) {
    fputs("<tr>", stream);
    for (int column = 0; column < table.columns; column++) {
      const char *const tag = row == 0 || column == 0 ? "th" : "td";
      fprintf(stream, "<%s>%s</%s>", tag, table.cells[row][column], tag);
    }
    fputs("</tr>\n", stream);
  }
  fputs("</table></div>\n<p class=\"note\">A node-hour is one node that is on for an hour. A move "
        "pauses a running job, or sends it to another node. A proved checker has accepted both "
        "schedules and the lower bound, which no schedule beats.</p>\n",
        stream);
}

bt_status bt_write_savings_page(FILE *stream, const char *log_name, const bt_savings *savings,
                                double price, bt_error *error) {
  bt_dates dates;
  const bt_status status = bt_dates_open(&dates, &savings->file, error);
  if (status != BT_OK)
    return status;
  bt_canvas canvas = {
      .stream = stream, .dates = &dates, .start = BT_TIME_LIMIT, .end = -BT_TIME_LIMIT};
  int64_t top = 0;
  for (const bt_node_use *use = savings->use; use < savings->use + BT_SCHEDULE_KINDS; use++)
    for (int64_t i = 0; i < use->on.count; i++) {
      canvas.start = bt_min(canvas.start, use->on.steps[i].time);
      canvas.end = bt_max(canvas.end, use->on.steps[i].time);
      top = bt_max(top, use->on.steps[i].machines);
    }
  bt_html_begin(stream, "What the cluster could have saved: ", log_name);
  print_scope(&canvas, savings);
  print_finding(stream, savings);
  print_table(stream, savings, price);
  for (int kind = BT_WITHOUT_MOVES; canvas.start < canvas.end && kind < BT_SCHEDULE_KINDS; kind++) {
    fprintf(stream, "<h2>Nodes on, %s</h2>\n", bt_schedule_kind_names[kind]);
    bt_chart_machines_on(&canvas, kind == BT_WITH_MOVES ? "with-moves" : "without-moves", "nodes",
                         &savings->use[kind].on, &savings->use[BT_AS_LOGGED].on, top);
  }
  fputs("<h2>What this assumes</h2>\n<ul id=\"assumptions\">\n", stream);
  for (int64_t i = 0; i < BT_LENGTH(bt_savings_assumptions); i++)
    fprintf(stream, "<li>%s</li>\n", bt_savings_assumptions[i]);
  fputs("</ul>\n</body>\n</html>\n", stream);
  bt_dates_close(&dates);
  return BT_OK;
}
