#include "report/canvas.h"

#include "base/memory.h"
#include "driver/sort.h"
#include "report/html.h"

#include <stdlib.h>
#include <string.h>

enum { AXIS_HEIGHT = 30, LABEL_CHARACTERS = 130 };

const char *const bt_job_kind_names[BT_JOB_KINDS] = {"huge", "big", "tiny", "unknown"};

static int by_name(const void *a, const void *b, void *names) {
  return strverscmp(bt_name(names, *(const int32_t *)a), bt_name(names, *(const int32_t *)b));
}

bool bt_canvas_prepare(bt_canvas *canvas, FILE *stream, const bt_report *report) {
  const bt_rows *const rows = &report->verification->schedule.rows;
  bt_names names = report->verification->schedule.machines;
  *canvas = (bt_canvas){.stream = stream,
                        .verification = report->verification,
                        .start = BT_TIME_LIMIT,
                        .end = -BT_TIME_LIMIT,
                        .order = BT_NEW(int32_t, rows->count),
                        .machines = BT_NEW(int32_t, names.count),
                        .place = BT_NEW(int32_t, names.count)};
  if (!canvas->order || !canvas->machines || !canvas->place)
    return false;
  for (int32_t k = 0; k < names.count; k++)
    canvas->place[k] = -1;
  for (int32_t r = 0; r < rows->count; r++) {
    const int64_t start = bt_max(rows->rows[r].start, report->from);
    const int64_t end = bt_min(rows->rows[r].end, report->to);
    if (start >= end)
      continue;
    canvas->order[canvas->row_count++] = r;
    const int64_t machine = rows->rows[r].machine;
    if (canvas->place[machine] < 0)
      canvas->machines[canvas->machine_count++] = (int32_t)machine;
    canvas->place[machine] = 0;
    canvas->start = bt_min(canvas->start, start);
    canvas->end = bt_max(canvas->end, end);
  }
  qsort_r(canvas->machines, (size_t)canvas->machine_count, sizeof(int32_t), by_name, &names);
  for (int32_t i = 0; i < canvas->machine_count; i++)
    canvas->place[canvas->machines[i]] = i;
  return canvas->row_count == 0 ||
         (bt_sort_indexes(canvas->order, canvas->row_count, &rows->rows->start, sizeof(bt_row)) &&
          bt_sort_indexes(canvas->order, canvas->row_count, &rows->rows->machine, sizeof(bt_row)));
}

void bt_canvas_free(bt_canvas *canvas) {
  free(canvas->order);
  free(canvas->machines);
  free(canvas->place);
}

bt_row bt_canvas_row(const bt_canvas *canvas, int64_t i) {
  bt_row row = canvas->verification->schedule.rows.rows[canvas->order[i]];
  row.start = bt_max(row.start, canvas->start);
  row.end = bt_min(row.end, canvas->end);
  return row;
}

bt_job_kind bt_kind_of(const bt_canvas *canvas, int64_t job) {
  const bt_instance *const instance = &canvas->verification->instance;
  if (job >= instance->count)
    return BT_UNKNOWN_JOB;
  if (bt_height_is_huge(instance->jobs[job].height, instance->capacity))
    return BT_HUGE_JOB;
  return instance->jobs[job].height > instance->capacity / 3 ? BT_BIG_JOB : BT_TINY_JOB;
}

double bt_share_of(const bt_canvas *canvas, int64_t job) {
  const bt_instance *const instance = &canvas->verification->instance;
  return job < instance->count ? (double)instance->jobs[job].height / (double)instance->capacity
                               : 0;
}

double bt_x_of(const bt_canvas *canvas, int64_t time) {
  const int64_t offset = bt_min(bt_max(time, canvas->start), canvas->end) - canvas->start;
  return BT_PLOT_LEFT + BT_PLOT_WIDTH * (double)offset / (double)(canvas->end - canvas->start);
}

int64_t bt_column_length(const bt_canvas *canvas, int64_t columns) {
  return (canvas->end - canvas->start - 1) / columns + 1;
}

int64_t bt_column_end(const bt_canvas *canvas, int64_t length, int64_t time) {
  return bt_min(canvas->end, time - (time - canvas->start) % length + length);
}

/* 1, 2 or 5 times a power of ten, and far enough apart for the labels. */
static int64_t tick_step(const bt_canvas *canvas) {
  const int64_t widest = bt_max((int64_t)strlen(bt_grouped(canvas->start).text),
                                (int64_t)strlen(bt_grouped(canvas->end).text));
  const int64_t least = bt_column_length(canvas, LABEL_CHARACTERS / (widest + 5));
  int64_t power = 1;
  while (power <= least / 10)
    power *= 10;
  return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
}

void bt_begin_chart(const bt_canvas *canvas, const char *id, const char *label, double height) {
  const double floor = BT_PLOT_TOP + height;
  fprintf(canvas->stream,
          "<svg id=\"%s\" role=\"img\" aria-label=\"%s\" viewBox=\"0 0 %d %.0f\">\n", id, label,
          BT_CHART_WIDTH, floor + AXIS_HEIGHT);
  const int64_t step = tick_step(canvas);
  const int64_t rounded = canvas->start / step * step;
  for (int64_t time = rounded < canvas->start ? rounded + step : rounded; time <= canvas->end;) {
    const double x = bt_x_of(canvas, time);
    fprintf(canvas->stream,
            "<path class=\"grid\" d=\"M%.1f %dV%.1f\"/>"
            "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>\n",
            x, BT_PLOT_TOP, floor + 5, x, floor + 20,
            x > BT_PLOT_LEFT + 0.95 * BT_PLOT_WIDTH && time > 999 ? "end" : "middle",
            bt_grouped(time).text);
    if (step > canvas->end - time)
      break;
    time += step;
  }
}
