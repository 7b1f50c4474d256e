/* The competitive ratio by doubling and squaring on Arb's floating-point matrices, with no error
 * control. PLANT is a file of matrices as the benchmark writes them, and DIGITS the precision.
 * With the argument product, solve or riccati it prints the seconds of that one operation. */
#include <arb_mat.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

typedef arb_mat_struct *mat;
#define ROWS arb_mat_nrows
#define COLS arb_mat_ncols

static slong prec;
static mat pool[256];
static int used;

/* Matrices live on a stack, from which each loop releases what it took. */
static mat fresh(slong rows, slong cols) {
  mat x = pool[used++] = malloc(sizeof(arb_mat_struct));
  arb_mat_init(x, rows, cols);
  return x;
}

static void release(int mark) {
  while (used > mark) {
    arb_mat_clear(pool[--used]);
    free(pool[used]);
  }
}

static mat mid(mat x) {
  arb_mat_get_mid(x, x);
  return x;
}

static mat copy(mat a) {
  mat x = fresh(ROWS(a), COLS(a));
  arb_mat_set(x, a);
  return x;
}

static mat eye(slong n) {
  mat x = fresh(n, n);
  arb_mat_one(x);
  return x;
}

static mat tr(mat a) {
  mat x = fresh(COLS(a), ROWS(a));
  arb_mat_transpose(x, a);
  return x;
}

static mat mul(mat a, mat b) {
  mat x = fresh(ROWS(a), COLS(b));
  arb_mat_approx_mul(x, a, b, prec);
  return x;
}

static mat add(mat a, mat b) {
  mat x = fresh(ROWS(a), COLS(a));
  arb_mat_add(x, a, b, prec);
  return mid(x);
}

static mat sub(mat a, mat b) {
  mat x = fresh(ROWS(a), COLS(a));
  arb_mat_sub(x, a, b, prec);
  return mid(x);
}

static mat solve(mat a, mat b) {
  mat x = fresh(ROWS(b), COLS(b));
  if (!arb_mat_approx_solve(x, a, b, prec)) exit(1);
  return x;
}

static double log_norm(mat a) {
  mag_t norm;
  mag_init(norm);
  arb_mat_bound_inf_norm(norm, a);
  double size = mag_is_zero(norm) ? -1e9 : mag_get_d_log2_approx(norm);
  mag_clear(norm);
  return size;
}

/* X = h + a'X(1 + gX)^-1 a */
static mat riccati(mat a, mat g, mat h) {
  slong n = ROWS(a);
  a = copy(a), g = copy(g), h = copy(h);
  for (int mark = used; log_norm(a) > -prec / 2; release(mark)) {
    mat both = fresh(n, 2 * n), closed = fresh(n, n), spread = fresh(n, n);
    for (slong i = 0; i < n; i++) {
      _arb_vec_set(arb_mat_entry(both, i, 0), arb_mat_entry(a, i, 0), n);
      _arb_vec_set(arb_mat_entry(both, i, n), arb_mat_entry(g, i, 0), n);
    }
    both = solve(add(eye(n), mul(g, h)), both);
    for (slong i = 0; i < n; i++) {
      _arb_vec_swap(arb_mat_entry(closed, i, 0), arb_mat_entry(both, i, 0), n);
      _arb_vec_swap(arb_mat_entry(spread, i, 0), arb_mat_entry(both, i, n), n);
    }
    arb_mat_swap(h, add(h, mul(tr(a), mul(h, closed))));
    arb_mat_swap(g, add(g, mul(mul(a, spread), tr(a))));
    arb_mat_swap(a, mul(a, closed));
  }
  return h;
}

/* X = aXb + x */
static mat sylvester(mat a, mat b, mat x, int symmetric) {
  a = copy(a), b = copy(b), x = copy(x);
  for (int mark = used; log_norm(a) + log_norm(b) > -prec; release(mark)) {
    arb_mat_swap(x, add(x, mul(mul(a, x), b)));
    arb_mat_swap(a, mul(a, a));
    arb_mat_swap(b, symmetric ? tr(a) : mul(b, b));
  }
  return x;
}

static mat trace(mat a) {
  mat x = fresh(1, 1);
  arb_mat_trace(arb_mat_entry(x, 0, 0), a, prec);
  return mid(x);
}

static mat largest(mat s) {
  mat power = copy(s), value = trace(s), change = copy(value);
  for (int mark = used; log_norm(change) > log_norm(value) - prec / 2; release(mark)) {
    mat square = mul(power, power);
    arb_mat_scalar_div_arb(power, square, arb_mat_entry(trace(square), 0, 0), prec);
    mat next = trace(mul(s, mid(power)));
    arb_mat_swap(change, sub(next, value));
    arb_mat_swap(value, next);
  }
  return value;
}

static mat next_matrix(FILE *file) {
  static char word[20001];
  long rows, cols;
  if (fscanf(file, "%ld %ld", &rows, &cols) != 2) exit(1);
  mat x = fresh(rows, cols);
  for (slong k = 0; k < rows * cols; k++) {
    if (fscanf(file, "%20000s", word) != 1) exit(1);
    arb_set_str(arb_mat_entry(x, k / cols, k % cols), word, prec);
  }
  return mid(x);
}

static mat ratio(mat a, mat bu, mat bw, mat q, mat r) {
  mat one = eye(ROWS(a)), g = mul(bu, solve(r, tr(bu))), p = riccati(a, g, q);
  mat steering = solve(add(r, mul(mul(tr(bu), p), bu)), tr(bu));
  mat ak = sub(a, mul(bu, mul(mul(steering, p), a))), akt = tr(ak);
  mat z = sylvester(ak, akt, mul(bu, steering), 1);
  mat t = riccati(tr(a), q, g), w = solve(add(solve(q, one), t), one), n = w;
  mat at = sub(a, mul(mul(a, t), w));
  if (COLS(bw) < COLS(a)) {
    mat c = mul(bw, solve(mul(mul(tr(bw), w), bw), tr(bw))), f = sub(at, mul(mul(c, w), at));
    n = add(w, riccati(f, c, mul(mul(tr(f), w), f)));
  }
  mat bn = mul(tr(bw), n), rm = mul(bn, bw), km = solve(rm, mul(bn, at)), pb = mul(p, bw);
  mat u = sylvester(akt, sub(at, mul(bw, km)), mul(pb, km), 0), e = sub(pb, mul(akt, mul(u, bw)));
  mat gram = sylvester(akt, ak, mul(e, solve(rm, tr(e))), 1), top = largest(mul(z, gram));
  arb_mat_scalar_mul_arb(one, one, arb_mat_entry(top, 0, 0), prec);
  solve(sub(one, mul(mul(mul(ak, z), akt), gram)), mul(ak, mul(z, e))); /* Kgamma */
  return add(eye(1), top);
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec + 1e-9 * time.tv_nsec;
}

int main(int argc, char **argv) {
  int digits = atoi(getenv("DIGITS"));
  prec = digits * 3.321928094887363 + 1;
  FILE *file = fopen(getenv("PLANT"), "r");
  mat a = next_matrix(file), b = next_matrix(file), result = NULL;
  if (argc == 1) {
    mat bw = next_matrix(file), q = next_matrix(file), r = next_matrix(file);
    result = ratio(a, b, bw, q, r);
  } else {
    int mark = used, runs = 0;
    double start = now();
    for (; runs < 3 || now() - start < 2; runs++) {
      release(mark);
      result = !strcmp(argv[1], "product") ? mul(a, b)
               : !strcmp(argv[1], "solve") ? solve(a, b)
                                           : riccati(a, mul(b, tr(b)), eye(ROWS(a)));
    }
    printf("%g\n", (now() - start) / runs);
  }
  arb_printn(arb_mat_entry(result, 0, 0), digits, ARB_STR_NO_RADIUS);
  printf("\n");
  return 0;
}
