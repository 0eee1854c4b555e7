#include "base/memory.h"
#include "report/charts.h"
#include "report/html.h"

#include <inttypes.h>
#include <math.h>

static const char style[] =
    "body{font:15px/1.45 system-ui,sans-serif;color:#1c2430;background:#fff;max-width:1100px;"
    "margin:24px auto;padding:0 16px}\n"
    "h1{font-size:24px;margin:0;overflow-wrap:anywhere}h2{font-size:17px;margin:24px 0 4px}\n"
    "p{margin:4px 0}.key,.note{color:#566070;font-size:13px}\n"
    "#verdict{margin:12px 0;padding:8px 12px;border-left:4px solid #1a7f45;background:#eaf6ee}\n"
    "#verification.bad{border-color:#c4161c;background:#fdecec}\n"
    "table{border-collapse:collapse;width:100%}td,th{padding:3px 14px 3px 0;text-align:left}\n"
    "#costs td,#costs th{white-space:nowrap;font-weight:400}#costs td:last-child{width:50%}\n"
    "#costs b{display:block;text-align:right}#costs div{height:14px;background:#aab3c0}\n"
    "#costs .ours div{background:#33415c}\n"
    "#violations td{border-top:1px solid #dde1e7}#violations "
    "td:last-child{overflow-wrap:anywhere}\n"
    "svg{width:100%;display:block}svg text{font-size:12px;fill:#566070}\n"
    "svg g{shape-rendering:crispEdges}svg g:hover,svg rect:hover{filter:brightness(.75)}\n"
    "svg text.name{fill:#10151c;pointer-events:none}\n"
    ".grid{stroke:#dde1e7}.lane{fill:#788599;fill-opacity:.1}.edged{stroke:#fff}\n"
    ".key i{display:inline-block;width:11px;height:11px;margin:0 5px 0 10px}\n"
    ".key i:first-child{margin-left:0}\n"
    ".huge{fill:#e69f00;background:#e69f00}.big{fill:#2fb58d;background:#2fb58d}\n"
    ".tiny{fill:#74b9ea;background:#74b9ea}.unknown{fill:#888}\n"
    ".mean{fill:#33415c;background:#33415c}.peak{fill:#c3cad6;background:#c3cad6}\n"
    ".violation{fill:#c4161c;fill-opacity:.3;stroke:#c4161c;stroke-width:2;background:#c4161c}\n";

static void print_file_name(FILE *stream, const char *name) {
  bt_error valid_text;
  bt_describe(&valid_text, NULL, 0, "%s", name);
  bt_html_text(stream, valid_text.message, BT_MESSAGE_SIZE);
}

static void print_head(FILE *stream, const bt_report *report) {
  fputs("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width\">\n"
        "<meta http-equiv=\"Content-Security-Policy\" "
        "content=\"default-src 'none'; style-src 'unsafe-inline'\">\n<title>busytime: ",
        stream);
  print_file_name(stream, report->verification->schedule_name);
  fprintf(stream, "</title>\n<style>\n%s</style>\n</head>\n<body>\n<h1>", style);
  print_file_name(stream, report->verification->schedule_name);
  fprintf(stream, "</h1>\n<p class=\"note\">A schedule for the %s jobs of ",
          bt_grouped(report->verification->instance.count).text);
  print_file_name(stream, report->jobs_name);
  fputs("</p>\n", stream);
}

static void print_count(FILE *stream, int64_t count, const char *noun, const char *after) {
  fprintf(stream, "%s %s%s%s", bt_grouped(count).text, noun, count == 1 ? "" : "s", after);
}

static void print_verdict(FILE *stream, const bt_report *report) {
  const bt_verification *const verification = report->verification;
  const bt_schedule_report *const checked = &verification->report;
  fprintf(stream, "<p id=\"verdict\"%s>",
          bt_verification_passes(verification) ? "" : " class=\"bad\"");
  if (checked->feasible) {
    fprintf(stream, "<b>Feasible%s.</b> ",
            checked->busy_time == report->lower_bound ? " and optimal" : "");
    print_count(stream, checked->peak_machines, "machine", " at the peak, ");
    print_count(stream, checked->migrations, "migration", ", ");
    print_count(stream, checked->preemptions, "preemption", ".");
  } else {
    fputs("<b>Infeasible.</b> ", stream);
    print_count(stream, checked->violation_count, "violation", ".");
  }
  if (verification->certificate_name &&
      verification->certificate.fault != BT_CERTIFICATE_ACCEPTED) {
    fputs(" <b>The certificate is rejected:</b> ", stream);
    bt_html_text(stream, verification->certificate.reason, BT_MESSAGE_SIZE);
  }
  fputs("</p>\n", stream);
}

static void print_cost(FILE *stream, const bt_report *report, const char *label, int64_t cost,
                       const char *noun) {
  const bt_schedule_report *const checked = &report->verification->report;
  const int64_t longest = bt_max(1, bt_max(checked->busy_time, report->asap_time));
  fprintf(stream, "<tr%s><th>%s</th><td><b>%s</b></td><td class=\"note\">",
          noun ? "" : " class=\"ours\"", label, bt_grouped(cost).text);
  if (noun && checked->feasible && checked->busy_time == cost)
    fprintf(stream, "the schedule equals %s", noun);
  else if (noun && checked->feasible)
    fprintf(stream, "the schedule is %.2f%% %s %s",
            100 * fabs((double)(checked->busy_time - cost)) / (double)bt_max(cost, 1),
            checked->busy_time < cost ? "below" : "above", noun);
  fprintf(stream, "</td><td><div style=\"width:%.1f%%\"></div></td></tr>\n",
          100 * (double)cost / (double)longest);
}

static void print_costs(FILE *stream, const bt_report *report) {
  fputs("<h2>Busy time</h2>\n<table id=\"costs\">\n", stream);
  print_cost(stream, report, "Every job at arrival (asap)", report->asap_time, "asap");
  if (report->verification->report.feasible)
    print_cost(stream, report, "This schedule", report->verification->report.busy_time, NULL);
  print_cost(stream, report, "Certified lower bound", report->lower_bound, "the bound");
  fputs("</table>\n", stream);
}

static void print_violations(FILE *stream, const bt_verification *verification) {
  const bt_schedule_report *const checked = &verification->report;
  fputs("<h2>Violations</h2>\n", stream);
  if (checked->listed < checked->violation_count)
    fprintf(stream, "<p class=\"note\">The first %" PRId64 " are listed and marked.</p>\n",
            checked->listed);
  fputs("<table id=\"violations\">\n<tr><th>Line</th><th>Kind</th><th>What is wrong</th></tr>\n",
        stream);
  for (int64_t i = 0; i < checked->listed; i++) {
    const bt_named_violation named = bt_name_violation(verification, &checked->violations[i]);
    fprintf(stream, "<tr><td>%s</td><td>%s</td><td>", named.line ? bt_grouped(named.line).text : "",
            bt_violation_kind_name(checked->violations[i].kind));
    bt_html_text(stream, named.sentence.message, BT_MESSAGE_SIZE / 2);
    fputs("</td></tr>\n", stream);
  }
  fputs("</table>\n", stream);
}

bool bt_write_report(FILE *stream, const bt_report *report) {
  print_head(stream, report);
  print_verdict(stream, report);
  print_costs(stream, report);
  bt_canvas canvas;
  bool done = bt_canvas_prepare(&canvas, stream, report);
  if (done && canvas.row_count == 0)
    fputs("<p>Nothing runs in this time.</p>\n", stream);
  else if (done)
    done = bt_chart_machines_on(&canvas) && bt_chart_machines(&canvas);
  bt_canvas_free(&canvas);
  if (!report->verification->report.feasible)
    print_violations(stream, report->verification);
  fputs("</body>\n</html>\n", stream);
  return done;
}
