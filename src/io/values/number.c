#include "base/memory.h"
#include "io/values/notation.h"

enum {
  MOST_RUNS = 16,
  LONGEST_SHORT_DECIMAL = 19,
  MOST_DIGITS = 36,
  MOST_PLACES = 37, /* 10^37 fits a bt_int128. */
  HUGE_EXPONENT = 100000000,
  SPREADSHEET_DIGITS = 11, /* Excel shows longer numbers with an exponent, and saves them so. */
  DOUBLE_DIGITS = 16
};

/* Runs of digits, and the mark before each run but the first. */
typedef struct {
  bt_substring runs[MOST_RUNS];
  char marks[MOST_RUNS];
  int count;
} numeral;

/* mantissa * 10^exponent, and a little more if digits were dropped. */
typedef struct {
  bt_int128 mantissa;
  int64_t exponent;
  int digits;
  bool dropped;
} decimal;

static char take_mark(bt_substring *text) {
  const char first = bt_peek(*text);
  if (first == '.' || first == ',') {
    bt_take(text, 1);
    return first;
  }
  bt_substring rest = *text;
  if (!first || !(bt_skip_blanks(&rest) || bt_skip(&rest, "'") || bt_skip(&rest, "\xe2\x80\x99")) ||
      !bt_is_digit(bt_peek(rest)))
    return '\0';
  *text = rest;
  return ' ';
}

static bool scan_numeral(bt_substring *text, numeral *number) {
  size_t digits = 0;
  number->count = 0;
  for (char mark = ' '; mark; mark = take_mark(text)) {
    if (number->count == MOST_RUNS)
      return false;
    number->marks[number->count] = mark;
    number->runs[number->count] = bt_take_digits(text);
    digits += number->runs[number->count++].length;
  }
  return digits > 0;
}

/* Whether the first `count` runs are a whole number in thousands, or in lakhs as in 1,00,000. */
static bool is_grouped(const numeral *number, int count) {
  if (count == 1)
    return true;
  const bt_substring first = number->runs[0];
  if (first.length < 1 || first.length > 3 || first.text[0] == '0')
    return false;
  for (int i = 1; i < count; i++) {
    const bool is_lakh = number->marks[i] == ',' && i < count - 1 && number->runs[i].length == 2;
    if (number->marks[i] != number->marks[1] || (number->runs[i].length != 3 && !is_lakh))
      return false;
  }
  return true;
}

/* Decides whether the last run follows a decimal mark. */
static bt_parse_result find_decimals(const numeral *number, bool has_exponent,
                                     bt_convention *convention, bool *has_decimals) {
  const int last = number->count - 1;
  const bool may_be_whole = is_grouped(number, number->count);
  *has_decimals = false;
  if (number->marks[last] == ' ')
    return may_be_whole ? BT_PARSED : BT_UNREADABLE;
  const int mark = number->marks[last] == '.' ? BT_DECIMAL_POINT : BT_DECIMAL_COMMA;
  if (last == 1 && may_be_whole && !has_exponent) {
    const int settled = bt_convention_settle(convention, convention->usual == mark ? mark : 0);
    *has_decimals = settled == mark;
    return settled ? BT_PARSED : BT_AMBIGUOUS_MARK;
  }
  *has_decimals = last == 1 || number->marks[1] != number->marks[last];
  if (*has_decimals ? !is_grouped(number, last) : !may_be_whole)
    return BT_UNREADABLE;
  const int other = BT_DECIMAL_POINT + BT_DECIMAL_COMMA - mark;
  return bt_convention_observe(convention, *has_decimals ? mark : other) ? BT_PARSED
                                                                         : BT_OTHER_MARK;
}

static void append_digits(decimal *number, bt_substring run) {
  for (size_t at = 0; at < run.length; at++) {
    if (number->digits < MOST_DIGITS) {
      number->mantissa = number->mantissa * 10 + (run.text[at] - '0');
      number->digits += number->mantissa > 0;
    } else {
      number->exponent++;
      number->dropped = number->dropped || run.text[at] != '0';
    }
  }
}

static bt_parse_result evaluate(decimal number, bt_value *value) {
  value->rounded = number.dropped;
  number.mantissa += number.dropped;
  if (number.mantissa == 0)
    number.exponent = 0;
  for (; number.exponent > 0; number.exponent--) {
    if (number.mantissa > INT64_MAX)
      return BT_TOO_LARGE;
    number.mantissa *= 10;
  }
  for (; number.exponent < -MOST_PLACES && number.mantissa > 1; number.exponent++) {
    value->rounded = value->rounded || number.mantissa % 10 != 0;
    number.mantissa = (number.mantissa + 9) / 10;
  }
  bt_int128 denominator = 1;
  for (int places = 0; places < -number.exponent && places < MOST_PLACES; places++)
    denominator *= 10;
  if (number.mantissa <= INT64_MAX && denominator <= INT64_MAX)
    value->value = (bt_fraction){(int64_t)number.mantissa, (int64_t)denominator};
  else if (!bt_fraction_of(number.mantissa, denominator, &value->value, &value->rounded))
    return BT_TOO_LARGE;
  return BT_PARSED;
}

static bool take_sign(bt_substring *text) {
  return !bt_skip(text, "+") && (bt_skip(text, "-") || bt_skip(text, "\xe2\x88\x92"));
}

static bool take_exponent(bt_substring *text, int64_t *exponent) {
  const bool negative = take_sign(text);
  const bt_substring digits = bt_take_digits(text);
  for (size_t at = 0; at < digits.length && *exponent < HUGE_EXPONENT; at++)
    *exponent = *exponent * 10 + (digits.text[at] - '0');
  if (negative)
    *exponent = -*exponent;
  return digits.length > 0;
}

static bt_parse_result parse_quotient(bt_substring above, bt_substring text, bt_value *value) {
  decimal numerator = {0};
  decimal denominator = {0};
  bt_skip_blanks(&text);
  append_digits(&numerator, above);
  append_digits(&denominator, bt_take_digits(&text));
  if (text.length > 0 || denominator.mantissa == 0 || numerator.exponent || denominator.exponent)
    return BT_UNREADABLE;
  return bt_fraction_of(numerator.mantissa, denominator.mantissa, &value->value, &value->rounded)
             ? BT_PARSED
             : BT_TOO_LARGE;
}

static bt_parse_result parse_size(bt_substring text, bt_convention *convention, bt_value *value) {
  numeral written;
  if (!scan_numeral(&text, &written))
    return BT_UNREADABLE;
  decimal number = {0};
  const bool like_spreadsheet = text.length > 1 && text.text[0] == 'E' && text.text[1] == '+';
  const bool has_exponent = bt_skip(&text, "e");
  if (has_exponent && !take_exponent(&text, &number.exponent))
    return BT_UNREADABLE;
  bt_skip_blanks(&text);
  if (written.count == 1 && !has_exponent && bt_skip(&text, "/"))
    return parse_quotient(written.runs[0], text, value);
  if (bt_skip(&text, "%")) {
    value->kind = BT_PERCENTAGE;
    number.exponent -= 2;
  }
  if (text.length > 0)
    return BT_UNREADABLE;
  bool has_decimals = false;
  const bt_parse_result result = find_decimals(&written, has_exponent, convention, &has_decimals);
  if (result != BT_PARSED)
    return result;
  for (int i = 0; i < written.count; i++)
    append_digits(&number, written.runs[i]);
  if (has_decimals)
    number.exponent -= (int64_t)written.runs[written.count - 1].length;
  const int64_t whole_digits = number.digits + number.exponent;
  value->shortened = number.exponent > 0 && number.mantissa > 0 &&
                     (like_spreadsheet ? whole_digits > SPREADSHEET_DIGITS
                                       : whole_digits > DOUBLE_DIGITS && number.digits > 5);
  return evaluate(number, value);
}

/* A shortcut for the likes of 0.25 and 12.0, which cannot be whole numbers in thousands. */
static bool split_short_decimal(bt_substring text, int *mark, bt_fraction *value) {
  if (text.length > LONGEST_SHORT_DECIMAL)
    return false;
  const bt_substring whole = bt_take_digits(&text);
  *mark = bt_skip(&text, ".") ? BT_DECIMAL_POINT : bt_skip(&text, ",") ? BT_DECIMAL_COMMA : 0;
  int64_t units = 0;
  int64_t decimals = 0;
  if (!*mark || !bt_plain_integer(whole, &units) || !bt_plain_integer(text, &decimals) ||
      (text.length == 3 && whole.length <= 3 && units > 0))
    return false;
  int64_t denominator = 1;
  for (size_t place = 0; decimals > 0 && place < text.length; place++)
    denominator *= 10;
  *value = (bt_fraction){units * denominator + decimals, denominator};
  return true;
}

bt_parse_result bt_parse_number(bt_substring text, bt_notation *notation, bt_value *value) {
  *value = (bt_value){.value = {0, 1}, .kind = BT_NUMBER};
  int mark = 0;
  if (split_short_decimal(text, &mark, &value->value))
    return bt_convention_observe(&notation->decimal, mark) ? BT_PARSED : BT_OTHER_MARK;
  const bool negative = take_sign(&text);
  const bt_parse_result result = parse_size(text, &notation->decimal, value);
  if (negative)
    value->value.numerator = -value->value.numerator;
  return result;
}

bt_parse_result bt_parse_quantity(bt_substring text, bt_notation *notation, bt_value *value) {
  /* K, M and G are left out: they are powers of 1000 to some programs, and of 1024 to others. */
  static const struct {
    const char *suffix;
    bt_fraction factor;
  } units[] = {{"m", {1, 1000}},
               {"u", {1, 1000000}},
               {"n", {1, 1000000000}},
               {"Ki", {1 << 10, 1}},
               {"Mi", {1 << 20, 1}},
               {"Gi", {1 << 30, 1}},
               {"Ti", {INT64_C(1) << 40, 1}}};
  const bool has_suffix = text.length > 1 && bt_is_letter(text.text[text.length - 1]);
  for (int64_t i = 0; has_suffix && i < BT_LENGTH(units); i++) {
    const size_t length = text.length - strlen(units[i].suffix);
    if (memcmp(text.text + length, units[i].suffix, text.length - length) != 0)
      continue;
    const bt_parse_result result = bt_parse_number(bt_take(&text, length), notation, value);
    if (result != BT_PARSED || value->kind != BT_NUMBER)
      return result == BT_PARSED ? BT_UNREADABLE : result;
    return bt_fraction_of((bt_int128)value->value.numerator * units[i].factor.numerator,
                          (bt_int128)value->value.denominator * units[i].factor.denominator,
                          &value->value, &value->rounded)
               ? BT_PARSED
               : BT_TOO_LARGE;
  }
  return bt_parse_number(text, notation, value);
}
