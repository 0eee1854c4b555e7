#include "base/memory.h"
#include "report/charts.h"
#include "report/html.h"

#include <inttypes.h>

enum { COLUMNS = 245, HEIGHT = 180 };

typedef struct {
  double busy_time;
  int64_t peak;
} column;

/* Gives the peak. */
static int64_t fill_columns(const bt_canvas *canvas, int64_t length, const bt_machines_on *on,
                            column *columns) {
  int64_t peak = 0;
  for (int64_t i = 0; on && i + 1 < on->count; i++) {
    const int64_t end = bt_min(on->steps[i + 1].time, canvas->end),
                  machines = on->steps[i].machines;
    for (int64_t now = bt_max(on->steps[i].time, canvas->start); now < end;) {
      column *const own = &columns[(now - canvas->start) / length];
      const int64_t until = bt_min(end, bt_column_end(canvas, length, now));
      own->busy_time += (double)machines * (double)(until - now);
      own->peak = bt_max(own->peak, machines);
      peak = bt_max(peak, machines);
      now = until;
    }
  }
  return peak;
}

static void draw_log(const bt_canvas *canvas, const column *columns, int64_t length, double unit) {
  fprintf(canvas->stream, "<path class=\"log\" d=\"M%d %d", BT_PLOT_LEFT, BT_PLOT_TOP + HEIGHT);
  for (int64_t time = canvas->start; time < canvas->end; columns++) {
    const int64_t end = bt_column_end(canvas, length, time);
    fprintf(canvas->stream, "V%.1fH%.1f",
            BT_PLOT_TOP + HEIGHT - unit * columns->busy_time / (double)(end - time),
            bt_x_of(canvas, end));
    time = end;
  }
  fputs("\"/>\n", canvas->stream);
}

static void draw_column(const bt_canvas *canvas, const char *noun, const column *own, int64_t start,
                        int64_t end, double unit) {
  const double mean = own->busy_time / (double)(end - start);
  const double left = bt_x_of(canvas, start);
  const double right = bt_x_of(canvas, end);
  const int floor = BT_PLOT_TOP + HEIGHT;
  fprintf(canvas->stream,
          "<g><title>time %s to %s\n%s on: mean %.4g, peak %" PRId64
          "</title><path class=\"peak\" d=\"M%.2f %dv-%.1fH%.2fV%dz\"/>"
          "<path class=\"mean\" d=\"M%.2f %dv-%.1fH%.2fV%dz\"/></g>\n",
          bt_show_time(canvas->dates, start).text, bt_show_time(canvas->dates, end).text, noun,
          mean, own->peak, left, floor, unit * (double)own->peak, right, floor, left, floor,
          unit * mean, right, floor);
}

void bt_chart_machines_on(const bt_canvas *canvas, const char *id, const char *noun,
                          const bt_machines_on *on, const bt_machines_on *logged, int64_t top) {
  const int64_t length = bt_column_length(canvas, COLUMNS);
  column columns[COLUMNS] = {{0, 0}}, logged_columns[COLUMNS] = {{0, 0}};
  const int64_t peak =
      bt_max(bt_max(top, 1), bt_max(fill_columns(canvas, length, on, columns),
                                    fill_columns(canvas, length, logged, logged_columns)));
  const double unit = HEIGHT / (double)peak;
  if (length > 1 || logged)
    fprintf(canvas->stream,
            "<p class=\"key\"><i class=\"mean\"></i>mean <i class=\"peak\"></i>peak%s, over each "
            "%s</p>\n",
            logged ? " <i class=\"log\"></i>mean as logged" : "",
            bt_show_length(canvas, length).text);
  bt_begin_chart(canvas, id, "How many are on, over time", HEIGHT);
  const int64_t levels[] = {0, peak / 2, peak};
  for (int64_t i = peak < 2; i < BT_LENGTH(levels); i++) {
    const double y = BT_PLOT_TOP + HEIGHT - unit * (double)levels[i];
    fprintf(canvas->stream,
            "<path class=\"grid\" d=\"M%d %.1fh%d\"/>"
            "<text x=\"%d\" y=\"%.1f\" text-anchor=\"end\">%" PRId64 "</text>\n",
            BT_PLOT_LEFT, y, BT_PLOT_WIDTH, BT_PLOT_LEFT - 8, y + 4, levels[i]);
  }
  const column *own = columns;
  for (int64_t time = canvas->start; time < canvas->end; time = bt_column_end(canvas, length, time))
    draw_column(canvas, noun, own++, time, bt_column_end(canvas, length, time), unit);
  if (logged)
    draw_log(canvas, logged_columns, length, unit);
  fputs("</svg>\n", canvas->stream);
}
