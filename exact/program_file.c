/* GLPK's own writer takes only a file name, and rounds numbers to 15 digits. */
#include "program.h"

#include "base/memory.h"
#include "driver/sort.h"

#include <inttypes.h>
#include <stdlib.h>

enum { TERMS_ON_A_LINE = 8, LARGE_VALUE = 100000000 };

static char letter_of(const bt_program *program, int64_t variable) {
  return "zxy"[program->variables[variable].kind];
}

/* The preprocessor of glpsol 5.0 aborts on many models with large integer variables. It copes if
   they are real, and tied to integer twins. Only loads have such values, and there machine time is
   whole by itself. */
static bool is_large(const bt_program *program, int64_t variable) {
  return program->variables[variable].upper >= LARGE_VALUE;
}

static bool has_twin(const bt_program *program, int64_t variable) {
  return program->variables[variable].kind == BT_VARIABLE_CHOICE && is_large(program, variable);
}

/* `place` counts the terms before this one. */
static void write_term(FILE *stream, const bt_program *program, int64_t place, int64_t value,
                       int64_t variable) {
  if (place > 0 && place % TERMS_ON_A_LINE == 0)
    fputs("\n  ", stream);
  fputs(value < 0 ? " -" : " +", stream);
  if (labs(value) != 1)
    fprintf(stream, " %" PRId64, labs(value));
  fprintf(stream, " %c%" PRId64, letter_of(program, variable), variable);
}

static void write_cost(FILE *stream, const bt_program *program) {
  fputs("Minimize\n busy_time:", stream);
  for (int64_t v = 0, place = 0; v < program->variable_count; v++)
    if (program->variables[v].cost != 0)
      write_term(stream, program, place++, program->variables[v].cost, v);
}

static bool write_constraints(FILE *stream, const bt_program *program) {
  int64_t *const keys = BT_NEW(int64_t, program->coefficient_count);
  for (int64_t k = 0; keys && k < program->coefficient_count; k++)
    keys[k] = program->coefficients[k].constraint;
  int32_t *const order =
      keys ? bt_sorted_indexes(program->coefficient_count, keys, sizeof *keys) : NULL;
  free(keys);
  if (!order)
    return false;
  fputs("\nSubject To\n", stream);
  for (int64_t k = 0, place = 0; k < program->coefficient_count; k++) {
    const bt_coefficient each = program->coefficients[order[k]];
    if (place == 0)
      fprintf(stream, " c%" PRId32 ":", each.constraint);
    write_term(stream, program, place++, each.value, each.variable);
    if (k + 1 == program->coefficient_count ||
        program->coefficients[order[k + 1]].constraint != each.constraint) {
      fprintf(stream, " >= %" PRId64 "\n", program->least[each.constraint]);
      place = 0;
    }
  }
  free(order);
  return true;
}

static void write_domains(FILE *stream, const bt_program *program) {
  for (int64_t v = 0; v < program->variable_count; v++)
    if (has_twin(program, v))
      fprintf(stream, " x%" PRId64 " - w%" PRId64 " = 0\n", v, v);
  fputs("Bounds\n", stream);
  for (int64_t v = 0; v < program->variable_count; v++)
    fprintf(stream, " %" PRId64 " <= %c%" PRId64 " <= %" PRId64 "\n", program->variables[v].lower,
            letter_of(program, v), v, program->variables[v].upper);
  /* Once the rest is whole, the work is a flow, which has a whole solution if it has any. */
  fputs("General\n", stream);
  for (int64_t v = 0; v < program->variable_count; v++)
    if (has_twin(program, v))
      fprintf(stream, " w%" PRId64 "\n", v);
    else if (program->variables[v].kind != BT_VARIABLE_WORK && !is_large(program, v))
      fprintf(stream, " %c%" PRId64 "\n", letter_of(program, v), v);
}

bt_status bt_program_write(const bt_program *program, const bt_output *output, bt_error *error) {
  FILE *const stream = output->stream;
  fputs("\\ Least busy time. In each period, z is machine time, x is the time given to a set of\n"
        "\\ jobs or to an arc, and y is the time that a job with slack runs.\n",
        stream);
  if (program->variable_count == 0) {
    /* The format has no way to write an empty model. */
    fputs("Minimize\n busy_time: z0\nSubject To\n c0: z0 >= 0\nGeneral\n z0\n", stream);
  } else {
    write_cost(stream, program);
    if (!write_constraints(stream, program))
      return bt_fail_memory(error);
    write_domains(stream, program);
  }
  fputs("End\n", stream);
  return bt_output_check(output, error);
}
