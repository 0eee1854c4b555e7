#include "base/memory.h"
#include "driver/sort.h"
#include "report/charts.h"
#include "report/html.h"

#include <inttypes.h>
#include <stdlib.h>

enum { COLUMNS = 490, HEIGHT = 130 };

typedef struct {
  int64_t time, change;
} step;

typedef struct {
  double busy_time;
  int64_t peak;
} column;

/* Lists when machines go on and off, and gives the count. */
static int64_t list_steps(const bt_canvas *canvas, step *steps) {
  int64_t count = 0;
  int64_t machine = -1;
  for (int64_t i = 0; i < canvas->row_count; i++) {
    const bt_row row = bt_canvas_row(canvas, i);
    if (count > 0 && row.machine == machine && row.start <= steps[count - 1].time) {
      steps[count - 1].time = bt_max(steps[count - 1].time, row.end);
    } else {
      steps[count++] = (step){row.start, 1};
      steps[count++] = (step){row.end, -1};
    }
    machine = row.machine;
  }
  return count;
}

static bool fill_columns(const bt_canvas *canvas, int64_t length, column *columns) {
  step *const steps = BT_NEW(step, 2 * canvas->row_count);
  const int64_t count = steps ? list_steps(canvas, steps) : 0;
  int32_t *const order = steps ? bt_sorted_indexes(count, &steps->time, sizeof(step)) : NULL;
  int64_t on = 0;
  for (int64_t i = 0, now = canvas->start; order && i < count; on += steps[order[i++]].change)
    while (now < steps[order[i]].time) {
      column *const own = &columns[(now - canvas->start) / length];
      const int64_t until = bt_min(steps[order[i]].time, bt_column_end(canvas, length, now));
      own->busy_time += (double)on * (double)(until - now);
      own->peak = bt_max(own->peak, on);
      now = until;
    }
  const bool filled = order != NULL;
  free(steps);
  free(order);
  return filled;
}

static void draw_column(const bt_canvas *canvas, const column *own, int64_t start, int64_t end,
                        double unit) {
  const double mean = own->busy_time / (double)(end - start);
  const double left = bt_x_of(canvas, start);
  const double right = bt_x_of(canvas, end);
  const int floor = BT_PLOT_TOP + HEIGHT;
  fprintf(canvas->stream,
          "<g><title>time %" PRId64 " to %" PRId64 "\nmachines on: mean %.4g, peak %" PRId64
          "</title><path class=\"peak\" d=\"M%.2f %dv-%.1fH%.2fV%dz\"/>"
          "<path class=\"mean\" d=\"M%.2f %dv-%.1fH%.2fV%dz\"/></g>\n",
          start, end, mean, own->peak, left, floor, unit * (double)own->peak, right, floor, left,
          floor, unit * mean, right, floor);
}

bool bt_chart_machines_on(const bt_canvas *canvas) {
  const int64_t length = bt_column_length(canvas, COLUMNS);
  column columns[COLUMNS] = {{0, 0}};
  if (!fill_columns(canvas, length, columns))
    return false;
  int64_t peak = 1;
  for (int c = 0; c < COLUMNS; c++)
    peak = bt_max(peak, columns[c].peak);
  const double unit = HEIGHT / (double)peak;
  fputs("<h2>Machines on</h2>\n", canvas->stream);
  if (length > 1)
    fprintf(canvas->stream,
            "<p class=\"key\"><i class=\"mean\"></i>mean <i class=\"peak\"></i>peak, "
            "over each %s time units</p>\n",
            bt_grouped(length).text);
  bt_begin_chart(canvas, "machines-on", "Machines on over time", HEIGHT);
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
    draw_column(canvas, own++, time, bt_column_end(canvas, length, time), unit);
  fputs("</svg>\n", canvas->stream);
  return true;
}
