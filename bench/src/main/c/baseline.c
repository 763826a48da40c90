// What the Java kernel is held against: the Higgs + chemical-potential step in hand-fused SIMD C,
// with dx = 1 and no flux, and a loop that only reads and writes the fields.
//
//   baseline step|stream10|stream6 SECONDS      prints site-updates per second
//
// N (a multiple of TILE and of THREADS) and THREADS are compile-time constants.
#include <math.h>
#include <omp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#ifdef __AVX512F__
#define LANES 8
#define SHIFT_IN(previous, v) __builtin_shufflevector(previous, v, 7, 8, 9, 10, 11, 12, 13, 14)
#else
#define LANES 4
#define SHIFT_IN(previous, v) __builtin_shufflevector(previous, v, 3, 4, 5, 6)
#endif
#define INLINE static inline __attribute__((always_inline))
#define AT(p) (*(vec *)(p))
typedef double vec __attribute__((vector_size(8 * LANES), aligned(8)));
typedef long bits __attribute__((vector_size(8 * LANES), aligned(8)));

// Each thread owns a slab of planes with one ghost layer all round. Strides are in doubles.
#define TILE 16
#define PLANES (N / THREADS)
#define X 1L
#define Y (N + 8L)
#define Z (Y * (N + 2))
#define FIELD ((Z * (PLANES + 2) + 527) / 512 * 512 + 40)
#define AX 0
#define AY FIELD
#define AZ (2 * FIELD)
#define RE (3 * FIELD)
#define IM (4 * FIELD)
#define DOT (5 * FIELD)  // from a field to its time derivative

static const double dt = 0.1, e2 = 1, m2 = 0.1, lambda = 0.5, temperature = 1;
static double *slab[THREADS], partial[THREADS][16];

INLINE double *row(int t, int y, int z) { return slab[t] + (z + 1) * Z + (y + 1) * Y; }

// Reduced by pi; Taylor series, good to about 4e-15.
INLINE void sin_cos(vec x, vec *sine, vec *cosine) {
  vec shifted = x * M_1_PI + 0x1.8p52, k = shifted - 0x1.8p52;
  vec r = (x - k * M_PI) - k * 1.2246467991473532e-16, z = r * r;
  vec s = z * (-1 / 121645100408832000.) + 1 / 355687428096000.;
  s = ((s * z - 1 / 1307674368000.) * z + 1 / 6227020800.) * z - 1 / 39916800.;
  s = (((s * z + 1 / 362880.) * z - 1 / 5040.) * z + 1 / 120.) * z - 1 / 6.;
  vec c = z * (-1 / 6402373705728000.) + 1 / 20922789888000.;
  c = ((c * z - 1 / 87178291200.) * z + 1 / 479001600.) * z - 1 / 3628800.;
  c = (((c * z + 1 / 40320.) * z - 1 / 720.) * z + 1 / 24.) * z - 0.5;
  bits sign = (bits)shifted << 63;
  *sine = (vec)((bits)(s * z * r + r) ^ sign);
  *cosine = (vec)((bits)(c * z + 1) ^ sign);
}

typedef struct { vec forward_re, forward_im, back_re, back_im, current; } hop;

// One link: U phi(n + d) for this site, conj(U) phi(n) for the next, and the current.
INLINE hop across(double *p, long a, long d) {
  vec s, c, re = AT(p + RE), im = AT(p + IM), next_re = AT(p + RE + d), next_im = AT(p + IM + d);
  sin_cos(AT(p + a), &s, &c);
  hop h = {c * next_re + s * next_im, c * next_im - s * next_re, c * re - s * im, c * im + s * re};
  h.current = 2 * e2 * (re * h.forward_im - im * h.forward_re);
  return h;
}

INLINE vec face(double *p, long u, long v) {
  return (AT(p) + AT(p - v)) + (AT(p + u) + AT(p + u - v));
}

// -curl B + chiral * 8 B8 along u, for the cyclic triple (a, u), (b, v), (c, w).
INLINE vec gauge_force(double *a, long u, double *b, long v, double *c, long w, double chiral) {
  vec maxwell = AT(a) * -4 + (AT(a + v) + AT(a - v)) + (AT(a + w) + AT(a - w))
      - (AT(b + u) - AT(b + u - v) - (AT(b) - AT(b - v)))
      - (AT(c + u) - AT(c + u - w) - (AT(c) - AT(c - w)));
  vec b8 = face(c + v, u, w) - face(c - v, u, w) - (face(b + w, u, v) - face(b - w, u, v));
  return maxwell + chiral * b8;
}

INLINE void push_back(double *p, hop h) {
  AT(p + RE + DOT) += dt * h.back_re;
  AT(p + IM + DOT) += dt * h.back_im;
}

static void kick(double *start, double mu) {
  double chiral = -e2 * mu / (32 * M_PI * M_PI);
  hop previous = across(start - LANES, AX, X);
  for (double *p = start; p < start + N; p += LANES) {
    vec fx = gauge_force(p + AX, X, p + AY, Y, p + AZ, Z, chiral);
    vec fy = gauge_force(p + AY, Y, p + AZ, Z, p + AX, X, chiral);
    vec fz = gauge_force(p + AZ, Z, p + AX, X, p + AY, Y, chiral);
    vec re = AT(p + RE), im = AT(p + IM), local = (re * re + im * im) * (-2 * lambda) - (6 + m2);
    hop x = across(p, AX, X), y = across(p, AY, Y), z = across(p, AZ, Z);
    push_back(p + Y, y);
    push_back(p + Z, z);
    AT(p + RE + DOT) += dt * (local * re + x.forward_re + y.forward_re + z.forward_re
        + SHIFT_IN(previous.back_re, x.back_re));
    AT(p + IM + DOT) += dt * (local * im + x.forward_im + y.forward_im + z.forward_im
        + SHIFT_IN(previous.back_im, x.back_im));
    AT(p + AX + DOT) += dt * (fx + x.current);
    AT(p + AY + DOT) += dt * (fy + y.current);
    AT(p + AZ + DOT) += dt * (fz + z.current);
    previous = x;
  }
}

static void kick_from_ghosts(double *start, long a, long d) {
  for (double *p = start; p < start + N; p += LANES) push_back(p + d, across(p, a, d));
}

static void wrap_row(double *p) { p[-1] = p[N - 1], p[N] = p[0]; }

static void drift(double *start) {
  for (double *f = start; f < start + DOT; f += FIELD) {
    for (double *p = f; p < f + N; p += LANES) AT(p) += dt * AT(p + DOT);
    wrap_row(f);
  }
}

INLINE vec twist(double *a, long v, long w, double *c, long u) {
  return (AT(a) + AT(a + w)) * (AT(c + v) + AT(c + u + v))
      - (AT(a + v) + AT(a + v + w)) * (AT(c) + AT(c + u));
}

// Over the whole lattice this adds up to the sum of K0. Each term needs the edges of one cube.
static double helicity(double *start) {
  vec sum = {0};
  for (double *p = start; p < start + N; p += LANES)
    sum += twist(p + AX, Y, Z, p + AZ, X) + twist(p + AY, Z, X, p + AX, Y)
        + twist(p + AZ, X, Y, p + AY, Z);
  double total = 0;
  for (int lane = 0; lane < LANES; lane++) total += sum[lane];
  return total / 8;
}

static void copy_fields(double *to, double *from, long count) {
  for (long f = 0; f < DOT; f += FIELD) memcpy(to + f - 1, from + f - 1, 8 * count);
}

static void wrap_planes(int t) {
  for (int z = 0; z < PLANES; z++) {
    copy_fields(row(t, N, z), row(t, 0, z), N + 2);
    copy_fields(row(t, -1, z), row(t, N - 1, z), N + 2);
  }
}

static void fetch_ghost_planes(int t) {
  copy_fields(row(t, -1, PLANES), row((t + 1) % THREADS, -1, 0), Z);
  copy_fields(row(t, -1, -1), row((t + THREADS - 1) % THREADS, -1, PLANES - 1), Z);
}

// In place: the drift trails the kick by one row and one plane, and the helicity trails the drift.
static double sweep(int t, double mu) {
  double sum = 0;
  for (int y0 = 0; y0 < N; y0 += TILE) {
    int first = y0 ? y0 - 1 : 0, last = y0 + TILE == N ? N : y0 + TILE - 1;
    for (int y = y0; y < y0 + TILE; y++) kick_from_ghosts(row(t, y, -1), AZ, Z);
    for (int z = 0; z <= PLANES; z++) {
      if (z < PLANES && y0 == 0) kick_from_ghosts(row(t, -1, z), AY, Y);
      if (z < PLANES) for (int y = y0; y < y0 + TILE; y++) kick(row(t, y, z), mu);
      if (z > 0) for (int y = first; y < last; y++) drift(row(t, y, z - 1));
      if (z > 1)
        for (int y = first ? first - 1 : 0; y < last - 1; y++)
          sum += helicity(row(t, y, z - 2));
    }
  }
  wrap_planes(t);
  return sum;
}

static double step(int t, double mu) {
  double sum = sweep(t, mu);
#pragma omp barrier
  fetch_ghost_planes(t);
  for (int z = 0; z < PLANES - 1; z++) sum += helicity(row(t, N - 1, z));
  for (int y = 0; y < N; y++) sum += helicity(row(t, y, PLANES - 1));
  partial[t][0] = sum;
#pragma omp barrier
  sum = 0;
  for (int u = 0; u < THREADS; u++) sum += partial[u][0];
  return 1 + 3 / pow(M_PI * temperature, 2) * sum / pow(N, 3);
}

// Reads and writes each of the first `pairs` fields and its time derivative once.
static void stream(int t, int pairs) {
  for (double *f = slab[t]; f < slab[t] + pairs * FIELD; f += FIELD)
    for (double *p = f; p < f + (long)N * N * PLANES; p += LANES) {
      vec velocity = AT(p + DOT) - dt * AT(p);
      AT(p + DOT) = velocity;
      AT(p) += dt * velocity;
    }
#pragma omp barrier
}

static double *site(int x, int y, int z) {
  z = (z + N) % N;
  return row(z / PLANES, (y + N) % N, z % PLANES) + (x + N) % N;
}

static int obeys_gauss_law(void) {
  long broken = 0;
#pragma omp parallel for num_threads(THREADS) reduction(+ : broken)
  for (int z = 0; z < N; z++) for (int y = 0; y < N; y++) for (int x = 0; x < N; x++) {
    double *p = site(x, y, z);
    double divergence = p[AX + DOT] - site(x - 1, y, z)[AX + DOT]
        + p[AY + DOT] - site(x, y - 1, z)[AY + DOT] + p[AZ + DOT] - site(x, y, z - 1)[AZ + DOT];
    double charge = 2 * e2 * (p[RE] * p[IM + DOT] - p[IM] * p[RE + DOT]);
    broken += !(fabs(divergence - charge) < 1e-9);
  }
  return !broken;
}

// White noise at rest. The thread that owns the slab touches it first.
static void allocate(int t) {
  long bytes = (80 * FIELD + (4 << 20)) >> 21 << 21;
  double *memory = aligned_alloc(2 << 20, bytes);
  if (!memory) perror("baseline"), exit(1);
#ifdef MADV_HUGEPAGE
  madvise(memory, bytes, MADV_HUGEPAGE);
#endif
  slab[t] = (double *)memset(memory, 0, bytes) + 512;
  unsigned short seed[3] = {1, 2, t};
  for (long f = 0; f < DOT; f += FIELD)
    for (int z = 0; z < PLANES; z++) for (int y = 0; y < N; y++) {
      for (int x = 0; x < N; x++) row(t, y, z)[f + x] = erand48(seed) - 0.5;
      wrap_row(row(t, y, z) + f);
    }
  wrap_planes(t);
}

// Steps, or with pairs > 0 streams.
static double seconds_for(long steps, int pairs) {
  double start = omp_get_wtime();
#pragma omp parallel num_threads(THREADS)
  {
    double mu = 1;
    for (long s = 0; s < steps; s++)
      if (pairs) stream(omp_get_thread_num(), pairs); else mu = step(omp_get_thread_num(), mu);
  }
  return omp_get_wtime() - start;
}

int main(int count, char **arguments) {
  const char *work = count == 3 ? arguments[1] : "";
  int pairs = !strcmp(work, "stream10") ? 5 : !strcmp(work, "stream6") ? 3 : 0;
  if (!pairs && strcmp(work, "step")) {
    fputs("usage: baseline step|stream10|stream6 SECONDS\n", stderr);
    return 2;
  }
#pragma omp parallel num_threads(THREADS)
  {
    if (omp_get_num_threads() != THREADS) fputs("OpenMP gave too few threads\n", stderr), exit(1);
    allocate(omp_get_thread_num());
#pragma omp barrier
    fetch_ghost_planes(omp_get_thread_num());
  }
  long steps = ceil(atof(arguments[2]) / (seconds_for(3, pairs) / 3));
  double seconds = seconds_for(steps, pairs);
  if (!pairs && !obeys_gauss_law()) {
    fputs("the C step broke Gauss's law\n", stderr);
    return 1;
  }
  printf("%.6e\n", steps * pow(N, 3) / seconds);
}
